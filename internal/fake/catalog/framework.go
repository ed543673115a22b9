package catalog

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func frameworkRoutes() []api.Route {
	return []api.Route{
		api.Handle(wire.CatalogPortfolios, portfolios),
		api.Handle(wire.CatalogEntityTypes, entityTypes),
		api.Handle(wire.CatalogToCPhases, tocPhases),
		api.Handle(wire.CatalogImpactAreas, impactAreas),
		api.Handle(wire.CatalogImpactAreaIndicators, impactAreaIndicators),
		api.Handle(wire.CatalogImpactAreaComponents, impactAreaComponents),
		api.Handle(wire.CatalogGlobalTargets, globalTargets),
		api.Handle(wire.CatalogSDGTargets, sdgTargets),
		api.Handle(wire.CatalogActionAreaOutcomes, actionAreaOutcomes),
		api.Handle(wire.CatalogProgramRoles, programRoles),
		api.Handle(wire.CatalogRoles, roles),
	}
}

const sdgCount = 17

// Portfolio shows a portfolio, or nil for none.
func Portfolio(p *store.Portfolio) *wire.Portfolio {
	if p == nil {
		return nil
	}
	return &wire.Portfolio{
		ID: p.ID, Name: p.Name, Code: opt.NonZero(p.Acronym), StartYear: opt.NonZero(p.StartYear),
		EndYear: opt.NonZero(p.EndYear), Active: opt.Some(p.Active),
	}
}

// Phase shows a phase as PRMS reads it from its table, or nil for none.
func Phase(p *store.Phase) *wire.Phase {
	if p == nil {
		return nil
	}
	return &wire.Phase{
		ID: p.ID, Name: p.Name, Year: opt.NonZero(p.Year), Module: opt.Alt(opt.NonZero(p.Module)), Open: p.Open, Active: p.Active,
		StartDate: p.StartDate, EndDate: p.EndDate, ToCPhaseID: opt.NonZero(p.ToCPhaseID), CGSpaceYear: opt.NonZero(p.CGSpaceYear),
		PreviousID: opt.Alt(opt.NonZero(p.PreviousID)), ReportingPhaseID: opt.Alt(opt.NonZero(p.ReportingPhaseID)),
		PortfolioID: p.PortfolioID,
	}
}

// EntityType shows a kind of entity with its code as a string, or nil for none.
func EntityType(t *store.Term) *wire.EntityType {
	if t == nil {
		return nil
	}
	return &wire.EntityType{ID: opt.Alt(opt.Some(t.ID)), Name: t.Name}
}

// sdgTargetView shows a goal's target.
func sdgTargetView(t *store.SDGTarget) wire.SDGTarget {
	return wire.SDGTarget{ID: t.ID, Code: t.Code, Statement: t.Target, GoalNumber: t.SDGID}
}

func role(r *store.Role) wire.RoleInfo {
	return wire.RoleInfo{ID: r.ID, Name: r.Name, Scope: r.Scope, Active: true}
}

func rolesIn(c *api.Call, scope int64) []*store.Role {
	return c.Roles.Where(func(r *store.Role) bool { return r.Scope == scope })
}

func portfolios(c *api.Call, _ wire.CatalogPortfoliosInput) ([]wire.Portfolio, error) {
	shown := c.Portfolios.Where(func(p *store.Portfolio) bool { return p.ID == store.PortfolioP22 || p.ID == store.PortfolioP25 })
	return store.Map(shown, func(p *store.Portfolio) wire.Portfolio { return *Portfolio(p) }), nil
}

func entityTypes(c *api.Call, _ wire.CatalogEntityTypesInput) ([]wire.EntityType, error) {
	return store.Map(c.EntityTypes.All(), func(t *store.Term) wire.EntityType { return *EntityType(t) }), nil
}

func tocPhases(c *api.Call, _ wire.CatalogToCPhasesInput) ([]wire.ToCPhase, error) {
	return store.Map(c.ToCPhases.All(), func(row *store.ToCPhase) wire.ToCPhase {
		return wire.ToCPhase{ID: row.ID, Name: row.Name, Year: opt.NonZero(row.Year), Status: row.Status, Active: row.Active}
	}), nil
}

func impactAreas(c *api.Call, _ wire.CatalogImpactAreasInput) ([]wire.Term, error) {
	return store.Map(c.ImpactAreas.All(), term), nil
}

func impactAreaIndicators(c *api.Call, _ wire.CatalogImpactAreaIndicatorsInput) ([]wire.ImpactAreaIndicator, error) {
	return store.Map(c.ImpactAreaIndicators.All(), func(row *store.ImpactAreaIndicator) wire.ImpactAreaIndicator {
		return wire.ImpactAreaIndicator{
			ID: row.ID, Name: row.Name, Statement: row.Statement, ImpactAreaID: row.ImpactAreaID, TargetYear: row.TargetYear,
			TargetUnit: row.Unit, TargetValue: row.Value, ProjectedBenefits: row.ProjectedBenefits,
		}
	}), nil
}

func impactAreaComponents(c *api.Call, _ wire.CatalogImpactAreaComponentsInput) ([]wire.ImpactAreaComponent, error) {
	return api.Found(store.Map(c.ImpactAreaComponents.All(), func(row *store.ImpactAreaComponent) wire.ImpactAreaComponent {
		return wire.ImpactAreaComponent{ID: row.ID, Name: row.Name, ImpactArea: row.Area, Active: row.Active}
	}), "Gender Tag not found")
}

func globalTargets(c *api.Call, _ wire.CatalogGlobalTargetsInput) ([]wire.GlobalTarget, error) {
	return store.Map(c.GlobalTargets.All(), func(row *store.GlobalTarget) wire.GlobalTarget {
		return wire.GlobalTarget{
			ID: row.ID, Statement: row.Target, ImpactAreaID: row.ImpactAreaID,
			ImpactAreaName: store.OrZero(c.ImpactAreas.Get(row.ImpactAreaID)).Name,
		}
	}), nil
}

func sdgTargets(c *api.Call, _ wire.CatalogSDGTargetsInput) ([]wire.SDGTargetGroup, error) {
	groups := make([]wire.SDGTargetGroup, sdgCount)
	for i := range groups {
		number := int64(i + 1)
		if goal := c.SDGs.Get(number); goal != nil {
			groups[i].Goal = &wire.SDG{Number: number, ShortName: goal.ShortName}
		}
		groups[i].Targets = store.Map(c.SDGTargets.Where(func(t *store.SDGTarget) bool { return t.SDGID == number }), sdgTargetView)
	}
	return groups, nil
}

func actionAreaOutcomes(c *api.Call, _ wire.CatalogActionAreaOutcomesInput) (wire.ActionAreaOutcomes, error) {
	of := func(areaID int64) []wire.ActionAreaOutcome {
		outcomes := c.ActionAreaOutcomes.Where(func(o *store.ActionAreaOutcome) bool { return o.ActionAreaID == areaID })
		return store.Map(outcomes, func(o *store.ActionAreaOutcome) wire.ActionAreaOutcome {
			return wire.ActionAreaOutcome{ID: o.ID, Code: o.Code, Statement: o.Statement, ActionAreaID: areaID}
		})
	}
	return wire.ActionAreaOutcomes{SystemsTransformation: of(1), ResilientAgrifoodSystems: of(2), GeneticInnovation: of(3)}, nil
}

func programRoles(c *api.Call, _ wire.CatalogProgramRolesInput) ([]wire.ProgramRoleInfo, error) {
	return store.Map(rolesIn(c, store.ScopeInitiative), func(row *store.Role) wire.ProgramRoleInfo {
		return wire.ProgramRoleInfo{ID: row.ID, Name: row.Name}
	}), nil
}

func roles(c *api.Call, _ wire.CatalogRolesInput) ([]wire.ScopeRoles, error) {
	return store.Map(c.Scopes.All(), func(row *store.Term) wire.ScopeRoles {
		return wire.ScopeRoles{ID: row.ID, Name: row.Name, Roles: store.Map(rolesIn(c, row.ID), role)}
	}), nil
}
