// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// KnowledgeProductsService reports publications as results.
type KnowledgeProductsService service

// Lookup fetches a publication's metadata by its handle or URL, and checks that it can be reported. It stores
// nothing.
//
// An unknown handle is a 400, and one that is already reported is ErrConflict. A publication of another year than
// the open phase's (unless an admin asks), or with a repeated field, is a 422.
//
// Route: GET /api/results/results-knowledge-products/mqap
func (s *KnowledgeProductsService) Lookup(ctx context.Context, handle string) (*Publication, error) {
	return fetch[Publication](ctx, s.client, call{op: opKnowledgeProductsLookup, query: []argument{{name: "handle", value: handle}}})
}

// Create reports a publication as a new result, or turns an existing result into a knowledge product. Build the
// request with [Publication.CreateRequest] or [Publication.ConvertRequest]: PRMS trusts it, and repeats no check
// of the year.
//
// The handle becomes evidence, the places become the result's geography, and the affiliations become partners or
// centers. An admin's new result goes to the phase of the publication's year. A reported handle is ErrConflict.
//
// Route: POST /api/results/results-knowledge-products/create
func (s *KnowledgeProductsService) Create(ctx context.Context, request CreateKnowledgeProductRequest) (*CreatedKnowledgeProduct, error) {
	return fetch[CreatedKnowledgeProduct](ctx, s.client, call{op: opKnowledgeProductsCreate, body: &request})
}

// Get returns a result's knowledge product. It is ErrNotFound for a result that was not made from a publication.
//
// Route: GET /api/results/results-knowledge-products/get/result/{id}
func (s *KnowledgeProductsService) Get(ctx context.Context, resultID ID) (*KnowledgeProduct, error) {
	return fetch[KnowledgeProduct](ctx, s.client, call{op: opKnowledgeProductsGet, path: []argument{{name: "id", value: resultID}}})
}

// Resync refreshes a knowledge product from the repository. The result takes the new title, but Get keeps the old
// one.
//
// Only an admin may refresh a journal article; others get a 412. A result without a knowledge product is a 500.
//
// Route: PATCH /api/results/results-knowledge-products/resync/{resultId}
func (s *KnowledgeProductsService) Resync(ctx context.Context, resultID ID) error {
	return s.client.invoke(ctx, call{op: opKnowledgeProductsResync, path: []argument{{name: "resultId", value: resultID}}}, nil)
}

// SaveMELIA saves whether a knowledge product is a study of monitoring, evaluation, learning or impact (MELIA),
// and which.
//
// The section is complete if it is not one, is planned and has a ProposalStudyID, or is unplanned and has a
// TypeID.
//
// Route: PATCH /api/results/results-knowledge-products/upsert/{resultId}
func (s *KnowledgeProductsService) SaveMELIA(ctx context.Context, resultID ID, request SaveMELIARequest) error {
	return s.client.invoke(ctx, call{op: opKnowledgeProductsSaveMELIA, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// ListPartnerMatches returns how the author affiliations of a phase's knowledge products were matched to
// partners.
//
// Route: POST /api/results/results-knowledge-products/get/excel-report
func (s *KnowledgeProductsService) ListPartnerMatches(ctx context.Context, phaseID ID) ([]PartnerMatch, error) {
	return fetchValue[[]PartnerMatch](ctx, s.client, call{op: opKnowledgeProductsListPartnerMatches, body: struct{}{}, fields: []argument{{name: "phase_id", value: phaseID}}})
}

// ListMELIAStudies returns the MELIA studies that a program's Theory of Change plans.
//
// Route: GET /v2/api/results/melia-studies/get/all/toc/{programId}
func (s *KnowledgeProductsService) ListMELIAStudies(ctx context.Context, programID ID) ([]MELIAStudy, error) {
	return fetchValue[[]MELIAStudy](ctx, s.client, call{op: opKnowledgeProductsListMELIAStudies, path: []argument{{name: "programId", value: programID}}})
}

var (
	opKnowledgeProductsLookup             = &operation{name: "KnowledgeProducts.Lookup", method: "GET", path: "/api/results/results-knowledge-products/mqap"}
	opKnowledgeProductsCreate             = &operation{name: "KnowledgeProducts.Create", method: "POST", path: "/api/results/results-knowledge-products/create"}
	opKnowledgeProductsGet                = &operation{name: "KnowledgeProducts.Get", method: "GET", path: "/api/results/results-knowledge-products/get/result/{id}"}
	opKnowledgeProductsResync             = &operation{name: "KnowledgeProducts.Resync", method: "PATCH", path: "/api/results/results-knowledge-products/resync/{resultId}"}
	opKnowledgeProductsSaveMELIA          = &operation{name: "KnowledgeProducts.SaveMELIA", method: "PATCH", path: "/api/results/results-knowledge-products/upsert/{resultId}"}
	opKnowledgeProductsListPartnerMatches = &operation{name: "KnowledgeProducts.ListPartnerMatches", method: "POST", path: "/api/results/results-knowledge-products/get/excel-report"}
	opKnowledgeProductsListMELIAStudies   = &operation{name: "KnowledgeProducts.ListMELIAStudies", method: "GET", path: "/v2/api/results/melia-studies/get/all/toc/{programId}", emptyMessages: []string{"Melia Studies Not Found"}}
)
