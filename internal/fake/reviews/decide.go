package reviews

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// checkID refuses a path that is not a positive number.
func checkID(c *api.Call) error {
	if id, err := strconv.ParseFloat(strings.TrimSpace(c.PathValues[0]), 64); err == nil && id > 0 {
		return nil
	}
	return api.Fail(http.StatusBadRequest, "The resultId parameter must be a valid positive number.")
}

func activeBilateral(s *store.Store, id int64) (*store.Result, error) {
	r := s.ActiveResult(id)
	if r == nil || r.Source != store.SourceAPI {
		return nil, api.Fail(http.StatusBadRequest, notBilateral)
	}
	return r, nil
}

func notPending(verb string, r *store.Result) error {
	return api.Fail(http.StatusConflict, fmt.Sprintf("Cannot %s result. Current status is not PENDING_REVIEW (status_id: %d)", verb, r.Status))
}

// editable returns a bilateral result that awaits review, or any for an administrator.
func editable(c *api.Call, id int64) (*store.Result, error) {
	r, err := activeBilateral(c.Store, id)
	if err == nil && r.Status != store.StatusPendingReview && c.LowestRole(c.Caller.ID, store.ScopeApplication) != store.RoleAdmin {
		return nil, notPending("update", r)
	}
	return r, err
}

func decide(c *api.Call, in wire.ReviewsDecideInput) (wire.ReviewReceipt, error) {
	receipt := wire.ReviewReceipt{ResultID: in.ResultID}
	if err := checkID(c); err != nil {
		return receipt, err
	}
	if in.Body.Decision.Is(wire.DecisionReject) && !store.Written(in.Body.Justification) {
		return receipt, api.Fail(http.StatusBadRequest, "Justification is required when decision is REJECT")
	}
	r, err := activeBilateral(c.Store, in.ResultID)
	if err != nil {
		return receipt, err
	}
	if r.Status != store.StatusPendingReview {
		return receipt, notPending("review", r)
	}
	r.Report.ReviewedBy, r.Report.ReviewedAt, r.UpdatedAt = c.Caller.ID, c.Now, c.Now
	if in.Body.Decision.Is(wire.DecisionApprove) {
		approve(c, r)
		return receipt, nil
	}
	r.Status = store.StatusRejected
	for _, request := range r.Requests {
		request.Active = false
	}
	c.Say("Result rejected successfully")
	return receipt, nil
}

// approve turns the drafts into requests, and drops any contributor that no request stands for.
func approve(c *api.Call, r *store.Result) {
	r.Status = store.StatusApproved
	drafts := requestedPrograms(r, store.RequestDraft)
	results.KeepContributors(c.Store, r, append(requestedPrograms(r, store.RequestAccepted), drafts...), c.Caller.ID)
	_, _ = results.Invite(c.Store, r, drafts, c.Caller.ID, nil) // PRMS does not look at how this went
}

func requestsIn(r *store.Result, status int64) []*store.ContributionRequest {
	return store.Filter(r.Requests, func(request *store.ContributionRequest) bool { return request.Active && request.Status == status })
}

func requestedPrograms(r *store.Result, status int64) []int64 {
	return store.Map(requestsIn(r, status), func(request *store.ContributionRequest) int64 { return request.SharedID })
}

func retitle(c *api.Call, in wire.ReviewsRetitleInput) (wire.RetitledResult, error) {
	answer := wire.RetitledResult{ID: in.ResultID, Title: strings.TrimSpace(in.Body.Title.Value)}
	if err := checkID(c); err != nil {
		return answer, err
	}
	if answer.Title == "" {
		return answer, api.Fail(http.StatusBadRequest, "The title cannot be empty.")
	}
	r := c.ActiveResult(in.ResultID)
	if r == nil {
		return answer, api.Fail(http.StatusNotFound, "The result does not exist")
	}
	// PRMS means to excuse the result itself, but compares its id as text with a number.
	if c.ResultTitled(answer.Title, r.PhaseID) != nil {
		return answer, api.Fail(http.StatusConflict, "A result with this title already exists.")
	}
	if _, err := editable(c, r.ID); err != nil {
		return answer, err
	}
	c.Retitle(r, answer.Title)
	r.UpdatedAt = c.Now
	return answer, nil
}
