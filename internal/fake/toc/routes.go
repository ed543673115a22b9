// Package toc serves the programs' Theories of Change, and the 2022-2024 form that maps a result to them.
package toc

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.ToCListLevels, listLevels),
		api.Handle(wire.ToCListLevelsP22, listLevelsP22),
		api.Handle(wire.ToCListNodes, listNodes),
		api.Handle(wire.ToCListNodesP22, listNodesP22),
		api.Handle(wire.ToCListPlanNodes, listPlanNodes),
		api.Handle(wire.ToCListPlanNodesP22, listPlanNodesP22),
		api.Handle(wire.ToCIDForResult, idForResult),
		api.Handle(wire.ToCIDForProgram, idForProgram),
		api.Handle(wire.ToCPhaseID, phaseID),
		api.Handle(wire.ToCNodeDetail, nodeDetail),
		api.Handle(wire.ToCImpactLinks, impactLinks),
		api.Handle(wire.ToCMapping, mapping),
		api.Handle(wire.ToCSaveMapping, saveMapping),
	}
}
