package collaboration

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func createRequests(c *api.Call, in wire.ContributionRequestsCreateInput) ([]wire.CreatedContributionRequest, error) {
	if len(in.Body.ProgramIDs) == 0 {
		c.Say("No initiatives to share were provided")
		return nil, nil
	}
	r := c.Results.Get(in.ResultID)
	if r == nil {
		return nil, api.Crash("Column 'owner_initiative_id' cannot be null")
	}
	var join func()
	if in.Body.Joining.Value {
		join = func() { addMappings(c, r, in.Body.ToCs) }
	}
	made, err := results.Invite(c.Store, r, in.Body.ProgramIDs, c.Caller.ID, join)
	return store.Map(made, func(q *request) wire.CreatedContributionRequest {
		return wire.CreatedContributionRequest{
			ID: q.ID, ResultID: q.ResultID, Status: q.Status, OwnerID: q.OwnerID, ContributorID: q.SharedID, Joining: in.Body.Joining.Value,
		}
	}), err
}

// addMappings saves the mappings of programs that ask to join, before the owner has answered.
func addMappings(c *api.Call, r *store.Result, tocs []wire.ProgramMappingInput) {
	for _, toc := range tocs {
		for _, node := range toc.Nodes {
			if node.ID.Value == 0 && node.NodeID.Value == 0 {
				continue
			}
			m := c.AddMapping(r, store.ToCMapping{
				ProgramID: toc.ProgramID.Value, Planned: toc.Planned, NodeID: node.NodeID.Value, LevelID: node.Level.Value,
				Narrative: node.Narrative, ActionAreaOutcomeID: node.OutcomeID.Value,
			}, c.Caller.ID)
			results.SaveIndicators(c.Store, r, m, node.Indicators, c.Caller.ID)
		}
	}
}
