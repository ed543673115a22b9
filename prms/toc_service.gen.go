// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// ToCService reads the programs' Theories of Change, and maps results to them.
type ToCService service

// ListLevels returns the three ToC levels of the 2025-2030 portfolio.
//
// Route: GET /v2/toc/level/get/all
func (s *ToCService) ListLevels(ctx context.Context) ([]ToCLevelInfo, error) {
	return fetchValue[[]ToCLevelInfo](ctx, s.client, call{op: opToCListLevels})
}

// ListLevelsP22 returns the four ToC levels of the 2022-2024 portfolio.
//
// Route: GET /toc/level/get/all
func (s *ToCService) ListLevelsP22(ctx context.Context) ([]ToCLevelInfo, error) {
	return fetchValue[[]ToCLevelInfo](ctx, s.client, call{op: opToCListLevelsP22})
}

// ListNodesParams holds the options of [ToCService.ListNodes]. Zero fields are not sent, and nil sends none.
type ListNodesParams struct {
	// True by default, which leaves out nodes whose indicators all count other types of result.
	Planned Optional[bool] `query:"planned"`
}

// ListNodes returns a program's nodes of one level that a result can be mapped to, with their indicators and the
// result's mapping.
//
// PRMS answers an unknown result, and a level above 3, with status 500.
//
// Route: GET /v2/toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}
func (s *ToCService) ListNodes(ctx context.Context, resultID, programID ID, level ToCLevel, params *ListNodesParams) ([]Node, error) {
	return fetchValue[[]Node](ctx, s.client, call{op: opToCListNodes, path: []argument{{name: "resultId", value: resultID}, {name: "initiativeId", value: programID}, {name: "levelId", value: level}}, params: params})
}

// ListNodesP22 returns a program's nodes of one level in a result's phase, without indicators.
//
// Route: GET /toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}
func (s *ToCService) ListNodesP22(ctx context.Context, resultID, programID ID, level ToCLevel) ([]NodeSummary, error) {
	return fetchValue[[]NodeSummary](ctx, s.client, call{op: opToCListNodesP22, path: []argument{{name: "resultId", value: resultID}, {name: "initiativeId", value: programID}, {name: "levelId", value: level}}})
}

// ListPlanNodes returns the nodes of one level in an initiative's 2022-2024 plan. Science programs have none; use
// ListNodes.
//
// Route: GET /v2/toc/result/get/all/initiative/{initiativeId}/level/{levelId}
func (s *ToCService) ListPlanNodes(ctx context.Context, programID ID, level ToCLevel) ([]NodeSummary, error) {
	return fetchValue[[]NodeSummary](ctx, s.client, call{op: opToCListPlanNodes, path: []argument{{name: "initiativeId", value: programID}, {name: "levelId", value: level}}})
}

// ListPlanNodesP22 returns the same as ListPlanNodes, from the older route.
//
// Route: GET /toc/result/get/all/initiative/{initiativeId}/level/{levelId}
func (s *ToCService) ListPlanNodesP22(ctx context.Context, programID ID, level ToCLevel) ([]NodeSummary, error) {
	return fetchValue[[]NodeSummary](ctx, s.client, call{op: opToCListPlanNodesP22, path: []argument{{name: "initiativeId", value: programID}, {name: "levelId", value: level}}})
}

// idForResult returns the id of the Theory of Change of the program that owns a result.
//
// Route: GET /toc/result/get/full-initiative-toc/result/{resultId}
func (s *ToCService) idForResult(ctx context.Context, resultID ID) ([]tocReference, error) {
	return fetchValue[[]tocReference](ctx, s.client, call{op: opToCIDForResult, path: []argument{{name: "resultId", value: resultID}}})
}

// idForProgram returns the id of a program's Theory of Change.
//
// Route: GET /toc/result/get/full-initiative-toc/initiative/{initiativeId}
func (s *ToCService) idForProgram(ctx context.Context, programID ID) ([]tocReference, error) {
	return fetchValue[[]tocReference](ctx, s.client, call{op: opToCIDForProgram, path: []argument{{name: "initiativeId", value: programID}}})
}

// PhaseID returns the id of the ToC phase that applies to a result. For an unknown result PRMS gives the
// program's code.
//
// Route: GET /v2/api/results/toc/get/version/{resultId}/initiative/{initiativeId}/resultToc
func (s *ToCService) PhaseID(ctx context.Context, resultID, programID ID) (string, error) {
	var answer struct {
		Value string `json:"version_id"`
	}
	err := s.client.invoke(ctx, call{op: opToCPhaseID, path: []argument{{name: "resultId", value: resultID}, {name: "initiativeId", value: programID}}}, &answer)
	return unwrapped(answer.Value, err)
}

// NodeDetail returns a node's indicators and the results mapped to it, with what one result and program link to
// it.
//
// Route: GET /v2/api/results/toc/get/indicator/{id}/result/{resultId}/initiative/{initiativeId}
func (s *ToCService) NodeDetail(ctx context.Context, nodeID, resultID, programID ID) (*NodeDetail, error) {
	return fetch[NodeDetail](ctx, s.client, call{op: opToCNodeDetail, path: []argument{{name: "id", value: nodeID}, {name: "resultId", value: resultID}, {name: "initiativeId", value: programID}}})
}

// ImpactLinks returns the global and SDG targets of a result, and the action area outcomes of a program's first
// mapping of it.
//
// Route: GET /api/results/toc/get/result/{resultId}/initiative/{initiativeId}
func (s *ToCService) ImpactLinks(ctx context.Context, resultID, programID ID) (*ImpactLinks, error) {
	return fetch[ImpactLinks](ctx, s.client, call{op: opToCImpactLinks, path: []argument{{name: "resultId", value: resultID}, {name: "initiativeId", value: programID}}})
}

// Mapping returns a result's programs and its ToC mappings as flat rows, as the 2022-2024 form shows them.
// Sections.Contributors nests the same mappings. PRMS answers an unknown result with status 500.
//
// Route: GET /api/results/toc/get/result/{resultId}
func (s *ToCService) Mapping(ctx context.Context, resultID ID) (*FlatMappings, error) {
	return fetch[FlatMappings](ctx, s.client, call{op: opToCMapping, path: []argument{{name: "resultId", value: resultID}}})
}

// saveMapping replaces a result's ToC mappings and contributing programs, or changes its owner. Without
// changePrimaryInit the result is left without an owner.
//
// Route: POST /api/results/toc/create/toc/result/{resultId}
func (s *ToCService) saveMapping(ctx context.Context, resultID ID, request SaveMappingRequest) error {
	return s.client.invoke(ctx, call{op: opToCSaveMapping, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

var (
	opToCListLevels       = &operation{name: "ToC.ListLevels", method: "GET", path: "/v2/toc/level/get/all"}
	opToCListLevelsP22    = &operation{name: "ToC.ListLevelsP22", method: "GET", path: "/toc/level/get/all"}
	opToCListNodes        = &operation{name: "ToC.ListNodes", method: "GET", path: "/v2/toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}"}
	opToCListNodesP22     = &operation{name: "ToC.ListNodesP22", method: "GET", path: "/toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}"}
	opToCListPlanNodes    = &operation{name: "ToC.ListPlanNodes", method: "GET", path: "/v2/toc/result/get/all/initiative/{initiativeId}/level/{levelId}", emptyMessages: []string{"ToC Results Not Found"}}
	opToCListPlanNodesP22 = &operation{name: "ToC.ListPlanNodesP22", method: "GET", path: "/toc/result/get/all/initiative/{initiativeId}/level/{levelId}", emptyMessages: []string{"ToC Results Not Found"}}
	opToCIDForResult      = &operation{name: "ToC.IDForResult", method: "GET", path: "/toc/result/get/full-initiative-toc/result/{resultId}"}
	opToCIDForProgram     = &operation{name: "ToC.IDForProgram", method: "GET", path: "/toc/result/get/full-initiative-toc/initiative/{initiativeId}"}
	opToCPhaseID          = &operation{name: "ToC.PhaseID", method: "GET", path: "/v2/api/results/toc/get/version/{resultId}/initiative/{initiativeId}/resultToc"}
	opToCNodeDetail       = &operation{name: "ToC.NodeDetail", method: "GET", path: "/v2/api/results/toc/get/indicator/{id}/result/{resultId}/initiative/{initiativeId}"}
	opToCImpactLinks      = &operation{name: "ToC.ImpactLinks", method: "GET", path: "/api/results/toc/get/result/{resultId}/initiative/{initiativeId}"}
	opToCMapping          = &operation{name: "ToC.Mapping", method: "GET", path: "/api/results/toc/get/result/{resultId}"}
	opToCSaveMapping      = &operation{name: "ToC.SaveMapping", method: "POST", path: "/api/results/toc/create/toc/result/{resultId}"}
)
