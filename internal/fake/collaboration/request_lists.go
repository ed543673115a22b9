package collaboration

import (
	"cmp"
	"math"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

type request = store.ContributionRequest

// answeringProgram is the invited program, or the owner when another asks to join.
func answeringProgram(q *request) int64 {
	if q.MapsToToC {
		return q.OwnerID
	}
	return q.SharedID
}

func sendingProgram(q *request) int64 {
	if q.MapsToToC {
		return q.SharedID
	}
	return q.OwnerID
}

func liveRequests(c *api.Call) []*request {
	return c.ContributionRequests.Where(func(q *request) bool { return q.Active && c.ActiveResult(q.ResultID) != nil })
}

// byFirstCenter returns the live requests as PRMS's join to their results' centers orders them: those without one last.
func byFirstCenter(c *api.Call) []*request {
	firstCenter := func(q *request) int64 {
		if centers := c.Results.Get(q.ResultID).Centers; len(centers) > 0 {
			return centers[0].ID
		}
		return math.MaxInt64
	}
	requests := liveRequests(c)
	slices.SortStableFunc(requests, func(a, b *request) int { return cmp.Compare(firstCenter(a), firstCenter(b)) })
	return requests
}

func callerIsAdmin(c *api.Call) bool {
	return slices.ContainsFunc(c.RolesOf(c.Caller.ID), func(r *store.UserRole) bool { return r.OnPlatform() && r.Role == store.RoleAdmin })
}

// pendingFor returns the pending requests in which the caller has a role on one side: invitations, then requests to
// join. An admin gets them all.
func pendingFor(c *api.Call, requests []*request, side func(*request) int64) []*request {
	pending := store.Filter(requests, func(q *request) bool { return q.Status == store.RequestPending })
	if callerIsAdmin(c) {
		return pending
	}
	own := store.Filter(pending, func(q *request) bool { return c.RoleIn(c.Caller.ID, side(q)) != 0 })
	return slices.Concat(
		store.Filter(own, func(q *request) bool { return !q.MapsToToC }),
		store.Filter(own, func(q *request) bool { return q.MapsToToC }))
}

func answeredFor(c *api.Call, requests []*request, side func(*request) int64) []*request {
	return store.Filter(requests, func(q *request) bool {
		return (q.Status == store.RequestAccepted || q.Status == store.RequestRejected) && c.RoleIn(c.Caller.ID, side(q)) != 0
	})
}

func listReceived(c *api.Call, _ wire.ContributionRequestsListReceivedInput) (wire.ReceivedRequests, error) {
	requests := byFirstCenter(c)
	return wire.ReceivedRequests{
		Pending:  requestViews(c, pendingFor(c, requests, answeringProgram)),
		Answered: requestViews(c, answeredFor(c, requests, answeringProgram)),
	}, nil
}

func listSent(c *api.Call, _ wire.ContributionRequestsListSentInput) (wire.SentRequests, error) {
	requests := store.Filter(byFirstCenter(c), func(q *request) bool { return q.RequestedBy == c.Caller.ID })
	return wire.SentRequests{
		Pending:  requestViews(c, pendingFor(c, requests, sendingProgram)),
		Answered: requestViews(c, answeredFor(c, requests, sendingProgram)),
	}, nil
}

func listRequests(c *api.Call, _ wire.ContributionRequestsListInput) (wire.ContributionRequestLists, error) {
	requests := liveRequests(c)
	slices.SortStableFunc(requests, func(a, b *request) int { // the order of levels comes from PRMS's join
		return cmp.Or(cmp.Compare(a.Status, b.Status), cmp.Compare(c.Results.Get(a.ResultID).Level, c.Results.Get(b.ResultID).Level))
	})
	admin := callerIsAdmin(c)
	sees := func(programID int64) bool { // a role that was taken away still counts here
		return admin || c.UserRoles.Find(func(r *store.UserRole) bool {
			return r.UserID == c.Caller.ID && r.ProgramID != 0 && r.ProgramID == programID
		}) != nil
	}
	var lists wire.ContributionRequestLists
	for _, q := range requests {
		if sees(q.ApproverID) {
			lists.Sent = append(lists.Sent, sentRow(c, q))
		}
		if sees(q.RequesterID) {
			row := requestRow(c, q)
			row.Received = true
			lists.Received = append(lists.Received, row)
		}
	}
	return lists, nil
}

func requestRow(c *api.Call, q *request) wire.ContributionRequestRow {
	r := c.Results.Get(q.ResultID)
	sender, answerer := store.OrZero(c.Users.Get(q.RequestedBy)), store.OrZero(c.Users.Get(q.AnsweredBy))
	return wire.ContributionRequestRow{
		ID: q.ID, Status: q.Status, Active: q.Active, SentAt: q.RequestedAt, AnsweredAt: q.AnsweredAt,
		OwnerID: q.OwnerID, ContributorID: q.SharedID,
		SenderID: q.ApproverID, SenderCode: opt.NonZero(store.OrZero(c.Programs.Get(q.ApproverID)).Code),
		RecipientID: q.RequesterID, RecipientCode: opt.NonZero(store.OrZero(c.Programs.Get(q.RequesterID)).Code),
		SentBy: q.RequestedBy, SentByFirstName: opt.NonZero(sender.FirstName), SentByLastName: opt.NonZero(sender.LastName),
		AnsweredBy: q.AnsweredBy, AnsweredByFirstName: opt.NonZero(answerer.FirstName), AnsweredByLastName: opt.NonZero(answerer.LastName),
		ResultID: r.ID, ResultCode: r.Code, Title: r.Title, Description: r.Description,
		Type: r.Type, TypeName: c.TypeName(r),
		Level: r.Level, LevelName: c.LevelName(r),
		PhaseID: r.PhaseID, PhaseOpen: c.PhaseOf(r).Open,
	}
}

func sentRow(c *api.Call, q *request) wire.ContributionRequestRow {
	r, row := c.Results.Get(q.ResultID), requestRow(c, q)
	row.SenderName = store.OrZero(c.Programs.Get(q.ApproverID)).ShortName
	row.RecipientName = store.OrZero(c.Programs.Get(q.RequesterID)).ShortName
	row.ResultStatus, row.ResultStatusName = r.Status, c.StatusName(r)
	row.PhaseYear = c.PhaseOf(r).Year
	return row
}
