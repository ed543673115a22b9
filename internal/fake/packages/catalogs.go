package packages

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func catalogRoutes() []api.Route {
	return []api.Route{
		api.Handle(wire.CatalogBackstoppingAnswers, func(c *api.Call, _ wire.CatalogBackstoppingAnswersInput) ([]wire.BackstoppingAnswer, error) {
			return terms[wire.BackstoppingAnswer](&c.BackstoppingAnswers)
		}),
		api.Handle(wire.CatalogConsensusAnswers, func(c *api.Call, _ wire.CatalogConsensusAnswersInput) ([]wire.ConsensusAnswer, error) {
			return terms[wire.ConsensusAnswer](&c.ConsensusAnswers)
		}),
		api.Handle(wire.CatalogRegionalInitiativeAnswers, func(c *api.Call, _ wire.CatalogRegionalInitiativeAnswersInput) ([]wire.RegionalInitiativeAnswer, error) {
			return terms[wire.RegionalInitiativeAnswer](&c.RegionalInitiativeAnswers)
		}),
		api.Handle(wire.CatalogRegionalLeadershipAnswers, func(c *api.Call, _ wire.CatalogRegionalLeadershipAnswersInput) ([]wire.RegionalLeadershipAnswer, error) {
			return terms[wire.RegionalLeadershipAnswer](&c.RegionalLeadershipAnswers)
		}),
		api.Handle(wire.CatalogCountryConvenerAnswers, func(c *api.Call, _ wire.CatalogCountryConvenerAnswersInput) ([]wire.CountryConvenerAnswer, error) {
			return terms[wire.CountryConvenerAnswer](&c.CountryConvenerAnswers)
		}),
		api.Handle(wire.CatalogTimeUnits, func(c *api.Call, _ wire.CatalogTimeUnitsInput) ([]wire.TimeUnitInfo, error) {
			return terms[wire.TimeUnitInfo](&c.TimeUnits)
		}),
		api.Handle(wire.CatalogWorkshopScopes, func(c *api.Call, _ wire.CatalogWorkshopScopesInput) ([]wire.WorkshopScopeInfo, error) {
			return terms[wire.WorkshopScopeInfo](&c.WorkshopAssessments)
		}),
		api.Handle(wire.CatalogComplementaryFunctions, func(c *api.Call, _ wire.CatalogComplementaryFunctionsInput) ([]wire.ComplementaryFunction, error) {
			return terms[wire.ComplementaryFunction](&c.ComplementaryFunctions)
		}),
		api.Handle(wire.CatalogExpertises, expertises),
		api.Handle(wire.CatalogEnablerTypes, enablerTypes),
	}
}

// namedTerm is the lists that differ only in what they call their id.
type namedTerm interface {
	wire.BackstoppingAnswer | wire.ConsensusAnswer | wire.RegionalInitiativeAnswer | wire.RegionalLeadershipAnswer |
		wire.CountryConvenerAnswer | wire.TimeUnitInfo | wire.WorkshopScopeInfo | wire.ComplementaryFunction
}

func terms[T namedTerm](table *store.Table[store.Term]) ([]T, error) {
	return store.Map(table.All(), func(t *store.Term) T { return T(wire.ConsensusAnswer{ID: t.ID, Name: t.Name}) }), nil
}

func expertises(c *api.Call, _ wire.CatalogExpertisesInput) ([]wire.Expertise, error) {
	rows := store.Map(c.Expertises.All(), func(e *store.Expertise) wire.Expertise {
		return wire.Expertise{ID: e.ID, Name: e.Name, Description: e.Description, Order: e.Order}
	})
	slices.SortStableFunc(rows, func(a, b wire.Expertise) int { return cmp.Compare(a.Order, b.Order) })
	return rows, nil
}

func enablerTypes(c *api.Call, _ wire.CatalogEnablerTypesInput) (wire.EnablerTypeTree, error) {
	return wire.EnablerTypeTree{Groups: enablerBranch(c.Store, 0, store.EnablerLevelGroup)}, nil
}

func enablerBranch(s *store.Store, parentID int64, level int) []wire.EnablerType {
	if level > store.EnablerLevelSubtype {
		return nil
	}
	rows := s.EnablerTypes.Where(func(t *store.EnablerType) bool { return t.Level == level && t.ParentID == parentID })
	slices.SortFunc(rows, func(a, b *store.EnablerType) int { return cmp.Compare(a.ID, b.ID) })
	return store.Map(rows, func(t *store.EnablerType) wire.EnablerType {
		return wire.EnablerType{ID: t.ID, Name: t.Name, ParentID: t.ParentID, Children: enablerBranch(s, t.ID, level+1)}
	})
}
