package results

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// saveToC saves the owner, programs and mappings of req. Without an OwnerID it saves the rest, leaves r ownerless and crashes.
func saveToC(s *store.Store, r *store.Result, req wire.SaveContributorsRequest, sent sentKeys, userID int64) error {
	owner := ownerRow(r)
	if owner != nil && owner.ProgramID != req.OwnerID.Value {
		var err error
		if owner, err = ChangeOwner(s, r, owner.ProgramID, req.OwnerID.Value); err != nil {
			return err
		}
	}
	ownerID := store.OrZero(owner).ProgramID
	if err := savePrograms(s, r, req, ownerID, userID); err != nil {
		return err
	}
	if string(sent["contributors_result_toc_result"]) == "null" {
		return api.ReadOfNull("flatMap")
	}

	toc := store.OrZero(req.ToC)
	kept := map[int64]bool{}
	for _, mapping := range append([]wire.ProgramMappingInput{*toc}, req.ContributorToCs...) {
		for _, node := range mapping.Nodes {
			kept[node.ID.Value] = true
		}
	}
	store.Deactivate(s, store.Filter(r.Mappings, func(m *store.ToCMapping) bool { return !kept[m.ID] }), userID)
	SaveOwnerMappings(s, r, *toc, cmp.Or(toc.ProgramID.Value, req.OwnerID.Value, ownerID), userID)
	for _, mapping := range req.ContributorToCs {
		saveContributorMappings(s, r, mapping, userID)
	}
	if r.Level > store.LevelActionAreaOutcome {
		if slices.ContainsFunc(toc.Nodes, func(node wire.NodeMappingInput) bool { return node.Indicators != nil }) {
			SaveOwnerIndicators(s, r, toc.Nodes, userID)
		}
		SaveContributorIndicators(s, r, req.ContributorToCs, userID)
	}
	if !req.OwnerID.Valid {
		return api.QueryFailed("ResultsTocResultRepository", badSQL)
	}
	return nil
}

func savePrograms(s *store.Store, r *store.Result, req wire.SaveContributorsRequest, ownerID, userID int64) error {
	accepted, invited, cancelled := req.ContributorIDs, req.InviteProgramIDs, req.CancelRequestIDs
	nested := store.OrZero(req.Programs)
	if len(nested.AcceptedIDs) > 0 {
		accepted = store.Map(nested.AcceptedIDs, func(p wire.AcceptedProgramInput) int64 { return p.ID.Value })
	}
	if len(nested.Pending) > 0 {
		invited = store.Map(nested.Pending, func(p wire.InvitedProgramInput) int64 { return p.ID.Value })
	}
	if cancelled == nil {
		withdrawn := store.Filter(nested.Pending, func(p wire.InvitedProgramInput) bool { return !p.Active.Value })
		cancelled = store.Map(withdrawn, func(p wire.InvitedProgramInput) int64 { return p.RequestID.Value })
	}
	accepted = store.Filter(accepted, func(id int64) bool { return id != ownerID })
	KeepContributors(s, r, append(accepted, invited...), userID)
	_, _ = Invite(s, r, invited, userID, nil)                         // PRMS does not look at how this went
	if req.CancelRequestIDs == nil && slices.Contains(cancelled, 0) { // an invitation that is not active and names no request
		return api.QueryFailed("ShareResultRequestRepository", badSQL)
	}
	CancelRequests(s, cancelled)
	return nil
}

// SaveOwnerMappings saves the mappings of toc for a program. An unplanned toc first removes every mapping of r.
func SaveOwnerMappings(s *store.Store, r *store.Result, toc wire.ProgramMappingInput, programID, userID int64) {
	if !toc.Planned.Valid {
		return
	}
	if !toc.Planned.Value {
		store.Deactivate(s, r.Mappings, userID)
	}
	for _, node := range toc.Nodes {
		if !toc.Planned.Value {
			node.Narrative = toc.Narrative
		}
		saveMapping(s, r, node, cmp.Or(node.ProgramID.Value, programID), toc.Planned, userID)
	}
	if len(toc.Nodes) > 0 {
		return
	}
	switch existing := r.MappingsOf(programID); {
	case toc.Planned.Value && len(existing) > 0:
		existing[0].Planned = toc.Planned
		s.Stamp(&existing[0].RowMeta, userID)
	case toc.Planned.Value:
		s.AddMapping(r, store.ToCMapping{ProgramID: programID, Planned: toc.Planned}, userID)
	case toc.ProgramID.Value != 0:
		s.AddMapping(r, store.ToCMapping{ProgramID: toc.ProgramID.Value, Planned: toc.Planned, Narrative: toc.Narrative}, userID)
	}
}

// saveContributorMappings passes over a program that was ever removed from r and has not come back.
func saveContributorMappings(s *store.Store, r *store.Result, toc wire.ProgramMappingInput, userID int64) {
	if slices.ContainsFunc(r.Programs, func(p *store.ResultProgram) bool {
		return !p.Active && (!toc.ProgramID.Valid || p.ProgramID == toc.ProgramID.Value)
	}) {
		return
	}
	for _, node := range toc.Nodes {
		saveMapping(s, r, node, toc.ProgramID.Value, toc.Planned, userID)
	}
}

func saveMapping(s *store.Store, r *store.Result, node wire.NodeMappingInput, programID int64, planned opt.Of[bool], userID int64) {
	mapping := mappingByID(r, node.ID.Value)
	if node.ID.Value == 0 && node.NodeID.Value != 0 {
		mapping = s.AddMapping(r, store.ToCMapping{}, userID)
	}
	if mapping == nil {
		return
	}
	mapping.Active, mapping.ProgramID = true, cmp.Or(programID, mapping.ProgramID)
	mapping.NodeID, mapping.LevelID, mapping.ActionAreaOutcomeID = node.NodeID.Value, node.Level.Value, 0
	mapping.Planned, mapping.Narrative = planned.OrNull(), node.Narrative.OrNull()
	s.Stamp(&mapping.RowMeta, userID)
}

func mappingByID(r *store.Result, id int64) *store.ToCMapping {
	return store.First(r.Mappings, func(m *store.ToCMapping) bool { return m.ID == id })
}

func setPlanned(c *api.Call, in wire.SectionsSetPlannedInput) (wire.Nothing, error) {
	r := Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.Nothing{}, missingResult("Result not found", in.ResultID)
	}
	if !c.OwnerOf(r).Active {
		return wire.Nothing{}, missingResult("Owner initiative not found for this result", r.ID)
	}
	store.Deactivate(c.Store, r.MappingsOf(r.OwnerID()), c.Caller.ID)
	c.AddMapping(r, store.ToCMapping{ProgramID: r.OwnerID(), Planned: opt.Some(in.Body.Planned.Value)}, c.Caller.ID)
	return wire.Nothing{}, nil
}
