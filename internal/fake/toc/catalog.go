package toc

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func listLevels(c *api.Call, _ wire.ToCListLevelsInput) ([]wire.ToCLevelInfo, error) {
	return store.Map(c.ToCLevels.All(), levelView), nil
}

func listLevelsP22(c *api.Call, _ wire.ToCListLevelsP22Input) ([]wire.ToCLevelInfo, error) {
	return store.Map(c.ToCLevelsP22.All(), levelView), nil
}

func levelView(level *store.ToCLevel) wire.ToCLevelInfo {
	return wire.ToCLevelInfo{ID: level.ID, Name: level.Name, Description: level.Description}
}

func idForResult(c *api.Call, in wire.ToCIDForResultInput) ([]wire.ToCReference, error) {
	var references []wire.ToCReference
	for _, row := range store.OrZero(c.Results.Get(in.ResultID)).Programs { // a deleted result is found too
		if program := c.Programs.Get(row.ProgramID); program != nil && row.Role == store.ProgramOwner {
			references = append(references, wire.ToCReference{ResultID: in.ResultID, ProgramID: program.ID, ToCID: opt.NonZero(program.ToCID)})
		}
	}
	if len(references) == 0 {
		return nil, api.Fail(404, "ToC Results Not Found")
	}
	return references, nil
}

func idForProgram(c *api.Call, in wire.ToCIDForProgramInput) ([]wire.ToCReference, error) {
	program := c.Programs.Get(in.ProgramID)
	if program == nil || !program.Active {
		return nil, api.Fail(404, "ToC by Initiative Not Found")
	}
	return []wire.ToCReference{{ToCID: opt.NonZero(program.ToCID)}}, nil
}

func phaseID(c *api.Call, in wire.ToCPhaseIDInput) (wire.ToCPhaseReference, error) {
	program := c.Programs.Get(in.ProgramID)
	if program == nil {
		return wire.ToCPhaseReference{}, api.Fail(404, "Initiative not found or missing official code").With(wire.ToCPhaseReference{})
	}
	return wire.ToCPhaseReference{ID: opt.Some(cmp.Or(c.PhaseOf(c.Results.Get(in.ResultID)).ToCPhaseID, program.Code))}, nil
}

func listNodesP22(c *api.Call, in wire.ToCListNodesP22Input) ([]wire.NodeSummary, error) {
	if in.Level == store.ToCLevelActionAreaOutcome {
		return plannedOutcomes(c, in.ProgramID), nil
	}
	tocID, tocPhaseID := store.OrZero(c.Programs.Get(in.ProgramID)).ToCID, c.PhaseOf(c.ActiveResult(in.ResultID)).ToCPhaseID
	nodes := c.ToCNodes.Where(func(n *store.ToCNode) bool {
		return tocID != "" && n.ProgramToCID == tocID && n.ToCPhaseID == tocPhaseID && n.Level == in.Level
	})
	views := store.Map(nodes, func(n *store.ToCNode) wire.NodeSummary {
		view := nodeSummary(n, in.ProgramID)
		if n.WorkPackageID != 0 {
			view.AreaKey = opt.Alt(opt.Some(strconv.FormatInt(n.WorkPackageID, 10)))
			view.AreaCode = opt.NonZero(store.OrZero(c.ToCWorkPackages.Get(n.WorkPackageID)).Acronym)
		}
		return view
	})
	slices.SortStableFunc(views, compareNodes)
	return views, nil
}

func nodeSummary(n *store.ToCNode, programID int64) wire.NodeSummary {
	return wire.NodeSummary{ID: n.ID, Key: n.Key, Title: n.Title, Description: n.Description, Level: n.Level, TypeID: n.Level, ProgramID: programID}
}

func compareNodes(a, b wire.NodeSummary) int {
	return cmp.Or(store.CompareText(a.AreaCode.Value, b.AreaCode.Value), store.CompareText(a.Title, b.Title))
}

func listPlanNodes(c *api.Call, in wire.ToCListPlanNodesInput) ([]wire.NodeSummary, error) {
	return planNodes(c, in.ProgramID, in.Level)
}

func listPlanNodesP22(c *api.Call, in wire.ToCListPlanNodesP22Input) ([]wire.NodeSummary, error) {
	return planNodes(c, in.ProgramID, in.Level)
}

func planNodes(c *api.Call, programID, level int64) ([]wire.NodeSummary, error) {
	var views []wire.NodeSummary
	if level == store.ToCLevelActionAreaOutcome {
		views = plannedOutcomes(c, programID)
	} else {
		views = plannedNodes(c, programID, level)
	}
	if len(views) == 0 {
		return nil, api.Fail(404, "ToC Results Not Found")
	}
	return views, nil
}

func plannedNodes(c *api.Call, programID, level int64) []wire.NodeSummary {
	var views []wire.NodeSummary
	for _, n := range c.PlanNodes.Where(func(n *store.PlanNode) bool { return n.ProgramID == programID && n.Level == level }) {
		workPackage := c.PlanWorkPackages.Find(func(p *store.PlanWorkPackage) bool { return p.Approved && p.Code == n.WorkPackageCode })
		if workPackage == nil {
			continue
		}
		views = append(views, wire.NodeSummary{
			ID: n.ID, Key: n.Key, Title: n.Title, Description: n.Description, Level: n.Level, ProgramID: programID,
			AreaKey: opt.Plain(opt.Some(n.WorkPackageCode)), AreaCode: opt.Some(workPackage.Acronym),
		})
	}
	slices.SortStableFunc(views, compareNodes)
	return views
}

func plannedOutcomes(c *api.Call, programID int64) []wire.NodeSummary {
	var views []wire.NodeSummary
	for _, planned := range c.PlanOutcomes.All() {
		if outcome := c.ActionAreaOutcomes.Get(planned.OutcomeID); outcome != nil && planned.ProgramID == programID {
			views = append(views, wire.NodeSummary{
				Title: outcome.Code, Description: outcome.Statement, Level: store.ToCLevelActionAreaOutcome, ProgramID: programID,
				ActionAreaOutcomeID: outcome.ID, OutcomeID: outcome.ID, ActionAreaID: planned.ActionAreaID, ActionAreaName: planned.ActionAreaName,
			})
		}
	}
	slices.SortStableFunc(views, compareNodes)
	return views
}
