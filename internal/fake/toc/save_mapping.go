package toc

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func saveMapping(c *api.Call, in wire.ToCSaveMappingInput) (wire.Nothing, error) {
	r, req := results.Readable(c.Store, in.ResultID), in.Body
	if saved := c.Results.Get(in.ResultID); saved != nil && !saved.Active {
		return wire.Nothing{}, api.ReadOfUndefined("result_level_id")
	}
	if r == nil {
		return wire.Nothing{}, api.ReadOfNull("initiative_id")
	}
	if !req.OwnerID.Is(r.OwnerID()) {
		c.Say("The Primary Submitter was changed successfully")
		_, err := results.ChangeOwner(c.Store, r, r.OwnerID(), req.OwnerID.Value)
		return wire.Nothing{}, err
	}
	if err := savePrograms(c, r, store.OrZero(req.Programs)); err != nil {
		return wire.Nothing{}, err
	}
	if r.Level == store.LevelImpact {
		return wire.Nothing{}, saveTargets(c, r, req.GlobalTargetIDs, req.SDGTargets)
	}

	saveOwnerNodes(c, r, store.OrZero(req.ToC))
	saveContributorNodes(c, r, req.ContributorToCs)
	if r.Level == store.LevelActionAreaOutcome {
		return wire.Nothing{}, saveActionAreaLinks(c, r, req.ActionAreaLinks)
	}
	if req.ToC != nil {
		if req.ToC.Nodes == nil {
			return wire.Nothing{}, api.ReadOfUndefined("map")
		}
		results.SaveOwnerIndicators(c.Store, r, req.ToC.Nodes, c.Caller.ID)
	}
	results.SaveContributorIndicators(c.Store, r, req.ContributorToCs, c.Caller.ID)
	return wire.Nothing{}, nil
}

func savePrograms(c *api.Call, r *store.Result, programs *wire.ContributingProgramsInput) error {
	if len(programs.AcceptedIDs)+len(programs.Pending) > 0 && (programs.AcceptedIDs == nil || programs.Pending == nil) {
		return api.ReadOfUndefined("map")
	}
	accepted := store.Map(programs.AcceptedIDs, func(p wire.AcceptedProgramInput) int64 { return p.ID.Value })
	pending := store.Map(programs.Pending, func(p wire.InvitedProgramInput) int64 { return p.ID.Value })
	results.KeepContributors(c.Store, r, slices.Concat(accepted, pending), c.Caller.ID)
	_, _ = results.Invite(c.Store, r, pending, c.Caller.ID, nil) // PRMS does not report an invitation that fails

	withdrawn := store.Filter(programs.Pending, func(p wire.InvitedProgramInput) bool { return !p.Active.Value })
	results.CancelRequests(c.Store, store.Map(withdrawn, func(p wire.InvitedProgramInput) int64 { return p.RequestID.Value }))
	return nil
}

// savedMapping returns the mapping of r that a node names, active or not, or nil.
func savedMapping(r *store.Result, node wire.NodeMappingInput) *store.ToCMapping {
	return store.First(r.Mappings, func(m *store.ToCMapping) bool { return node.ID.Is(m.ID) })
}

// saveOwnerNodes removes every mapping that it is not sent. Contributors' come back if they are sent by id.
func saveOwnerNodes(c *api.Call, r *store.Result, toc *wire.ProgramMappingInput) {
	if toc.Nodes == nil {
		return
	}
	store.Deactivate(c.Store, r.Mappings, c.Caller.ID)
	programID := toc.ProgramID.Or(r.OwnerID())
	for _, node := range toc.Nodes {
		m := savedMapping(r, node)
		if m == nil {
			m = c.AddMapping(r, store.ToCMapping{ProgramID: node.ProgramID.Or(programID), LevelID: node.Level.Value}, c.Caller.ID)
		} else {
			m.ProgramID = programID
		}
		node.OutcomeID.MergeInto(&m.ActionAreaOutcomeID)
		updateMapping(c, m, node, toc.Planned)
	}
}

func saveContributorNodes(c *api.Call, r *store.Result, tocs []wire.ProgramMappingInput) {
	if len(tocs) == 0 {
		return
	}
	ownerID := r.OwnerID()
	store.Deactivate(c.Store, store.Filter(r.Mappings, func(m *store.ToCMapping) bool { return m.ProgramID != ownerID }), c.Caller.ID)
	for i, toc := range tocs {
		if slices.ContainsFunc(r.Programs, func(p *store.ResultProgram) bool { return !p.Active && toc.ProgramID.Is(p.ProgramID) }) {
			tocs[i].Nodes = nil // a removed contributor's indicators are not saved either
			continue
		}
		for _, node := range toc.Nodes {
			if node.ID.Value == 0 && node.NodeID.Value == 0 {
				continue
			}
			m := savedMapping(r, node)
			if m == nil {
				m = c.AddMapping(r, store.ToCMapping{}, c.Caller.ID)
			}
			m.ProgramID, m.ActionAreaOutcomeID = cmp.Or(toc.ProgramID.Value, m.ProgramID), node.OutcomeID.Value
			updateMapping(c, m, node, toc.Planned)
		}
	}
}

func updateMapping(c *api.Call, m *store.ToCMapping, node wire.NodeMappingInput, planned opt.Of[bool]) {
	node.NodeID.MergeInto(&m.NodeID)
	m.Planned.Merge(planned)
	m.Active, m.Narrative = true, opt.NonZero(node.Narrative.Value)
	c.Stamp(&m.RowMeta, c.Caller.ID)
}

// saveTargets fails on a list that was not sent, but only after it has emptied the saved one.
func saveTargets(c *api.Call, r *store.Result, global []wire.GlobalTargetInput, sdg []wire.SDGTargetInput) error {
	const cause = "TypeError: Cannot read properties of undefined (reading 'length')"
	c.SetGlobalTargets(r, store.Map(global, func(t wire.GlobalTargetInput) int64 { return t.ID.Value }), c.Caller.ID)
	if global == nil {
		return api.QueryFailed("ResultsImpactAreaTargetRepository", cause)
	}
	c.SetSDGTargets(r, store.Map(sdg, func(t wire.SDGTargetInput) int64 { return t.ID.Value }), c.Caller.ID)
	if sdg == nil {
		return api.QueryFailed("ResultsTocResultRepository", "Error saving SDG Target "+cause)
	}
	return nil
}

func saveActionAreaLinks(c *api.Call, r *store.Result, entries []wire.ImpactLinksInput) error {
	if entries == nil {
		return api.Crash("bodyActionArea is not iterable")
	}
	for _, links := range entries {
		if err := saveTargets(c, r, links.GlobalTargetIDs, links.SDGTargets); err != nil {
			return err
		}
		if mappings := r.MappingsOf(links.ProgramID.Value); len(mappings) > 0 {
			mappings[0].OutcomeIDs = store.Map(links.OutcomeIDs, func(o wire.ActionAreaOutcomeInput) int64 { return o.ID.Value })
		}
	}
	return nil
}
