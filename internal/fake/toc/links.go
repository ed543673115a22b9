package toc

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func impactLinks(c *api.Call, in wire.ToCImpactLinksInput) (wire.ImpactLinks, error) {
	r := store.OrZero(c.ActiveResult(in.ResultID))
	links := wire.ImpactLinks{GlobalTargets: resultGlobalTargets(c, r), SDGTargets: resultSDGTargets(c, r)}
	if mappings := r.MappingsOf(in.ProgramID); len(mappings) > 0 {
		links.ActionAreaOutcomes = outcomeViews(c, mappings[0].OutcomeIDs)
	}
	return links, nil
}

// globalTargetViews, like the two views below it, leaves out an id that the catalog lacks.
func globalTargetViews(c *api.Call, ids []int64) []wire.LinkedGlobalTarget {
	targets := c.GlobalTargets.Where(func(t *store.GlobalTarget) bool { return slices.Contains(ids, t.ID) })
	return store.Map(targets, func(t *store.GlobalTarget) wire.LinkedGlobalTarget {
		return wire.LinkedGlobalTarget{GlobalTarget: wire.GlobalTarget{
			ID: t.ID, Statement: t.Target, ImpactAreaID: t.ImpactAreaID, ImpactAreaName: store.OrZero(c.ImpactAreas.Get(t.ImpactAreaID)).Name,
		}}
	})
}

func sdgTargetViews(c *api.Call, ids []int64) []wire.LinkedSDGTarget {
	targets := c.SDGTargets.Where(func(t *store.SDGTarget) bool { return slices.Contains(ids, t.ID) })
	return store.Map(targets, func(t *store.SDGTarget) wire.LinkedSDGTarget {
		goal := store.OrZero(c.SDGs.Get(t.SDGID))
		return wire.LinkedSDGTarget{
			SDGTarget: wire.SDGTarget{ID: t.ID, Code: t.Code, Statement: t.Target, GoalNumber: t.SDGID},
			GoalCode:  goal.FinancialCode, GoalName: goal.FullName, GoalShortName: goal.ShortName,
		}
	})
}

func outcomeViews(c *api.Call, ids []int64) []wire.ActionAreaOutcome {
	outcomes := c.ToCOutcomes.Where(func(o *store.ToCOutcome) bool { return slices.Contains(ids, o.ID) })
	return store.Map(outcomes, func(o *store.ToCOutcome) wire.ActionAreaOutcome {
		return wire.ActionAreaOutcome{ID: o.ID, Code: o.Code, Statement: o.Statement, ActionAreaID: o.ActionAreaID}
	})
}

func resultGlobalTargets(c *api.Call, r *store.Result) []wire.LinkedGlobalTarget {
	views := []wire.LinkedGlobalTarget{}
	for _, link := range store.Live(r.Program.GlobalTargets) {
		for _, view := range globalTargetViews(c, []int64{link.TargetID}) {
			view.LinkID, view.ResultID = link.ID, r.ID
			views = append(views, view)
		}
	}
	return views
}

func resultSDGTargets(c *api.Call, r *store.Result) []wire.LinkedSDGTarget {
	views := []wire.LinkedSDGTarget{}
	for _, link := range store.Live(r.Program.SDGTargets) {
		for _, view := range sdgTargetViews(c, []int64{link.TargetID}) {
			view.LinkID, view.ResultID = link.ID, r.ID
			views = append(views, view)
		}
	}
	return views
}

func impactAreaViews(c *api.Call, targets []wire.LinkedGlobalTarget) []wire.MappedImpactArea {
	return store.Map(c.ImpactAreas.All(), func(area *store.Term) wire.MappedImpactArea {
		view := wire.MappedImpactArea{ID: area.ID, Name: area.Name, Description: area.Description}
		for _, t := range targets {
			if t.ImpactAreaID == area.ID {
				view.Targets = append(view.Targets, wire.MappedGlobalTarget{
					ID: t.ID, Statement: t.Statement, ImpactAreaID: area.ID, LinkID: t.LinkID, ResultID: t.ResultID,
				})
			}
		}
		return view
	})
}
