package results

import (
	"fmt"
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// ProgramsView describes the programs of rows, leaving out those that are no longer active.
func ProgramsView(s *store.Store, rows []*store.ResultProgram) []wire.ResultProgram {
	var views []wire.ResultProgram
	for _, row := range rows {
		if p := s.Programs.Get(row.ProgramID); p != nil && p.Active {
			views = append(views, wire.ResultProgram{ID: p.ID, Code: p.Code, Name: p.Name, ShortName: p.ShortName, Part: row.Role, Active: true})
		}
	}
	return views
}

// InvitedView describes the programs whose requests on r have the status.
func InvitedView(s *store.Store, r *store.Result, status int64) []wire.InvitedProgram {
	var views []wire.InvitedProgram
	for _, request := range r.Requests {
		if p := s.Programs.Get(request.SharedID); p != nil && request.Active && request.Status == status {
			views = append(views, wire.InvitedProgram{
				ID: p.ID, Code: p.Code, Name: p.Name, ShortName: p.ShortName, RequestID: request.ID, Status: status, Active: true,
			})
		}
	}
	return views
}

// ChangeOwner demotes one program and promotes another, and returns the row that PRMS takes for the new owner's.
// If newID is 0 or was never on r, r is left without an owner; only the latter is an error.
func ChangeOwner(s *store.Store, r *store.Result, oldID, newID int64) (*store.ResultProgram, error) {
	for _, row := range r.Programs {
		if row.ProgramID == newID {
			row.Role, row.Active, row.UpdatedAt = store.ProgramOwner, true, s.Now
		} else if row.Active && row.ProgramID == oldID {
			row.Role, row.UpdatedAt = store.ProgramContributor, s.Now
		}
	}
	if row := store.First(r.Programs, func(p *store.ResultProgram) bool { return newID == 0 || p.ProgramID == newID }); row != nil {
		return row, nil
	}
	return nil, api.QueryFailed("ResultByInitiativesRepository",
		fmt.Sprintf("updateResultByInitiativeSubmitter Error: Primary submitter initiative %d not found for result %d", newID, r.ID))
}

// KeepContributors removes the contributing programs of r that are not listed, with their mappings.
func KeepContributors(s *store.Store, r *store.Result, programIDs []int64, userID int64) {
	for _, row := range r.Contributors() {
		if slices.Contains(programIDs, row.ProgramID) {
			continue
		}
		s.SetActive(&row.RowMeta, false, userID)
		for _, mapping := range r.MappingsOf(row.ProgramID) {
			s.SetActive(&mapping.RowMeta, false, userID)
			mapping.Planned = opt.Null[bool]()
		}
	}
}

// Invite makes a pending request for each program that neither contributes nor has one, and returns the requests.
// For a program's own request to join, mapToToC is not nil and is called once for each.
func Invite(s *store.Store, r *store.Result, programIDs []int64, userID int64, mapToToC func()) ([]*store.ContributionRequest, error) {
	ownerID := r.OwnerID()
	var requests []*store.ContributionRequest
	for _, programID := range programIDs {
		request := openRequest(r, ownerID, programID)
		contributes := slices.ContainsFunc(r.Contributors(), func(p *store.ResultProgram) bool { return p.ProgramID == programID })
		if contributes || request != nil && request.Status != store.RequestDraft {
			continue
		}
		if programID == ownerID {
			return nil, api.Flagged(http.StatusBadRequest, "The owner initiative cannot be shared with itself")
		}
		if request == nil {
			request = &store.ContributionRequest{OwnerID: ownerID, SharedID: programID, RequesterID: programID, ApproverID: ownerID}
			if mapToToC != nil {
				request.RequesterID, request.ApproverID, request.MapsToToC = ownerID, programID, true
			}
		}
		requests = append(requests, request)
		if mapToToC != nil {
			mapToToC()
		}
	}
	if ownerID == 0 && len(requests) > 0 {
		return nil, api.Crash("Column 'owner_initiative_id' cannot be null")
	}
	for i, request := range requests {
		request.Status, request.RequestedBy = store.RequestPending, userID
		if request.ID == 0 {
			requests[i] = s.AddContributionRequest(r, *request)
		}
	}
	return requests, nil
}

// openRequest returns a program's pending request, or nil. While r has any draft, PRMS looks at drafts instead.
func openRequest(r *store.Result, ownerID, programID int64) *store.ContributionRequest {
	status := int64(store.RequestPending)
	if slices.ContainsFunc(r.Requests, func(q *store.ContributionRequest) bool { return q.Active && q.Status == store.RequestDraft }) {
		status = store.RequestDraft
	}
	return store.First(r.Requests, func(q *store.ContributionRequest) bool {
		return q.Active && q.Status == status && q.OwnerID == ownerID && q.SharedID == programID
	})
}

// CancelRequests deactivates requests, whichever result they are for.
func CancelRequests(s *store.Store, ids []int64) {
	for _, id := range ids {
		if request := s.ContributionRequests.Get(id); request != nil {
			request.Active = false
		}
	}
}

func respond(c *api.Call, in wire.ContributionRequestsRespondInput) (string, error) {
	s, req, userID := c.Store, in.Body, c.Caller.ID
	switch {
	case req.Request == nil:
		return "", api.ReadOfUndefined("result_id")
	case req.Request.ResultID.Valid && s.ActiveResult(req.Request.ResultID.Value) == nil:
		return "", api.Fail(http.StatusBadRequest, "The result was not found")
	case req.Request.ID.Value == 0:
		return "", api.Fail(http.StatusBadRequest, "No valid share_result_request_id found")
	}
	request := s.ContributionRequests.Get(req.Request.ID.Value)
	if request == nil {
		return "", api.Crash("Cannot destructure property 'shared_inititiative_id' of 'findShare' as it is null.")
	}
	if req.Status.Given() && (req.Status.Value < store.RequestPending || req.Status.Value > store.RequestDraft) {
		return "", api.BrokenReference("share_result_request", "request_status_id")
	}
	req.Status.MergeInto(&request.Status)
	request.AnsweredBy, request.AnsweredAt = userID, s.Now
	// PRMS means any other answer to remove the program's mappings, but its update matches no row.
	if req.Status.Is(store.RequestAccepted) {
		accept(s, s.Results.Get(request.ResultID), request, req.ToC, userID)
	}
	return "requestData", nil
}

func accept(s *store.Store, r *store.Result, request *store.ContributionRequest, toc *wire.ProgramMappingInput, userID int64) {
	row := store.First(r.Programs, func(p *store.ResultProgram) bool {
		return p.ProgramID == request.SharedID && p.Role == store.ProgramContributor
	})
	returning := row != nil
	if !returning {
		row = s.AddResultProgram(r, request.SharedID, store.ProgramContributor, userID)
	}
	row.Active = true
	s.Stamp(&row.RowMeta, userID)
	if len(row.Budgets) == 0 {
		s.AddProgramBudget(row, userID)
	}
	if toc == nil {
		return
	}
	if !request.MapsToToC {
		for _, node := range toc.Nodes {
			s.AddMapping(r, store.ToCMapping{
				ProgramID: request.SharedID, NodeID: node.NodeID.Value, LevelID: node.Level.Value, Planned: toc.Planned,
				Narrative: node.Narrative, ActionAreaOutcomeID: node.OutcomeID.Value,
			}, userID)
		}
	}
	if returning || !request.MapsToToC {
		SaveOwnerIndicators(s, r, toc.Nodes, userID)
	}
}
