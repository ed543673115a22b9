// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// ProgramsService lists the programs of 2025-2030 and the initiatives of 2022-2024, and links the two.
type ProgramsService service

// List returns the active programs, then the active initiatives, by kind and code.
//
// Route: GET /clarisa/initiatives
func (s *ProgramsService) List(ctx context.Context) ([]Program, error) {
	return fetchValue[[]Program](ctx, s.client, call{op: opProgramsList})
}

// ListGrouped returns the active initiatives and programs, grouped by portfolio.
//
// Route: GET /clarisa/initiatives/entities
func (s *ProgramsService) ListGrouped(ctx context.Context) ([]ProgramGroup, error) {
	return fetchValue[[]ProgramGroup](ctx, s.client, call{op: opProgramsListGrouped})
}

// ListByPortfolio returns one portfolio's programs, inactive ones too, in order of id.
//
// Route: GET /clarisa/initiatives/{portfolio}
func (s *ProgramsService) ListByPortfolio(ctx context.Context, portfolio PortfolioCode) ([]Program, error) {
	return fetchValue[[]Program](ctx, s.client, call{op: opProgramsListByPortfolio, path: []argument{{name: "portfolio", value: portfolio}}})
}

// ListExceptOwner returns a portfolio's active programs other than a result's owner. An unknown result excludes
// none.
//
// Route: GET /clarisa/initiatives/get/all/without/result/{resultId}/{portfolio}
func (s *ProgramsService) ListExceptOwner(ctx context.Context, resultID ID, portfolio PortfolioCode) ([]CandidateProgram, error) {
	return fetchValue[[]CandidateProgram](ctx, s.client, call{op: opProgramsListExceptOwner, path: []argument{{name: "resultId", value: resultID}, {name: "portfolio", value: portfolio}}})
}

// ListSuccessors returns the successors of each initiative that has any. Only a successor can carry an
// initiative's result forward.
//
// Route: GET /api/initiatives-entity
func (s *ProgramsService) ListSuccessors(ctx context.Context) ([]Succession, error) {
	return fetchValue[[]Succession](ctx, s.client, call{op: opProgramsListSuccessors})
}

// SetSuccessors replaces an initiative's successors; an empty list removes them all. PRMS lets any signed-in user
// do this.
//
// The old links are lost even if PRMS then fails on an unknown program.
//
// Route: POST /api/initiatives-entity/link
func (s *ProgramsService) SetSuccessors(ctx context.Context, initiativeID ID, programIDs []ID) error {
	return s.client.invoke(ctx, call{op: opProgramsSetSuccessors, body: struct{}{}, fields: []argument{{name: "initiativeId", value: initiativeID}, {name: "entityIds", value: programIDs}}}, nil)
}

// QAToken returns the caller's token for a program's pages on the quality assessment platform.
//
// CLARISA makes the answer and PRMS passes it on, so fields other than Token and ProgramCode may be empty.
//
// Route: GET /api/clarisa/qa/token/{officialCode}
func (s *ProgramsService) QAToken(ctx context.Context, programCode string) (*QAToken, error) {
	return fetch[QAToken](ctx, s.client, call{op: opProgramsQAToken, path: []argument{{name: "officialCode", value: programCode}}})
}

var (
	opProgramsList            = &operation{name: "Programs.List", method: "GET", path: "/clarisa/initiatives"}
	opProgramsListGrouped     = &operation{name: "Programs.ListGrouped", method: "GET", path: "/clarisa/initiatives/entities"}
	opProgramsListByPortfolio = &operation{name: "Programs.ListByPortfolio", method: "GET", path: "/clarisa/initiatives/{portfolio}"}
	opProgramsListExceptOwner = &operation{name: "Programs.ListExceptOwner", method: "GET", path: "/clarisa/initiatives/get/all/without/result/{resultId}/{portfolio}", emptyMessages: []string{"Initiative Not Found"}}
	opProgramsListSuccessors  = &operation{name: "Programs.ListSuccessors", method: "GET", path: "/api/initiatives-entity"}
	opProgramsSetSuccessors   = &operation{name: "Programs.SetSuccessors", method: "POST", path: "/api/initiatives-entity/link", bare: true}
	opProgramsQAToken         = &operation{name: "Programs.QAToken", method: "GET", path: "/api/clarisa/qa/token/{officialCode}"}
)
