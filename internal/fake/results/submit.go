package results

import (
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// MaySubmit refuses a user who is neither an admin nor a lead, co-lead or coordinator of a result's owner.
// Like PRMS it also counts roles that were taken away, and so crashes for a user who has had two in that program.
func MaySubmit(s *store.Store, userID, resultID int64) error {
	refusal := api.Fail(http.StatusUnauthorized, "The user does not have the necessary role for this action.")
	if !store.OrZero(s.Users.Get(userID)).Active {
		return refusal
	}
	roles := s.UserRoles.Where(func(role *store.UserRole) bool { return role.UserID == userID })
	if slices.ContainsFunc(roles, func(role *store.UserRole) bool { return role.OnPlatform() && role.Role == store.RoleAdmin }) {
		return nil
	}
	owner := ownerRow(store.OrZero(s.Results.Get(resultID)))
	if owner == nil {
		return refusal
	}
	roles = store.Filter(roles, func(role *store.UserRole) bool { return role.ProgramID == owner.ProgramID })
	if len(roles) > 1 {
		return api.QueryFailed("RoleByUserRepository", "QueryFailedError: Subquery returns more than 1 row")
	}
	if len(roles) == 0 || roles[0].Role < store.RoleLead || roles[0].Role > store.RoleCoordinator {
		return refusal
	}
	return nil
}

// ownerRow returns the owner's row even if it is deactivated, or nil.
func ownerRow(r *store.Result) *store.ResultProgram {
	return store.First(r.Programs, func(p *store.ResultProgram) bool { return p.Role == store.ProgramOwner })
}

func submit(c *api.Call, in wire.ResultsSubmitInput) (wire.Nothing, error) {
	if err := MaySubmit(c.Store, c.Caller.ID, in.ResultID); err != nil {
		return wire.Nothing{}, err
	}
	r := Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.Nothing{}, notFound()
	}
	if len(c.RawBody) == 0 {
		r.Submitted, r.Status, r.UpdatedAt = true, store.StatusSubmitted, c.Now
		return wire.Nothing{}, api.ReadOfUndefined("comment")
	}
	c.RecordSubmission(r, true, in.Body.Comment, c.Caller.ID)
	return wire.Nothing{}, nil
}

func unsubmit(c *api.Call, in wire.ResultsUnsubmitInput) (wire.Nothing, error) {
	r := Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.Nothing{}, api.ReadOfUndefined("id")
	}
	if err := MaySubmit(c.Store, c.Caller.ID, r.ID); err != nil {
		return wire.Nothing{}, err
	}
	if in.Body.Comment.Value == "" {
		return wire.Nothing{}, api.Fail(http.StatusBadRequest, "No justification provided")
	}
	c.RecordSubmission(r, false, in.Body.Comment, c.Caller.ID)
	return wire.Nothing{}, nil
}
