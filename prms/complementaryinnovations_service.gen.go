// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// ComplementaryInnovationsService keeps the innovations that a package's core innovation needs in order to scale.
type ComplementaryInnovationsService service

// ListCandidates returns the results that can complement a core innovation, newest first: submitted or quality
// assessed innovations, and complementary innovations.
//
// Route: GET /api/ipsr/innovation-pathway/get/complementary-innovations
func (s *ComplementaryInnovationsService) ListCandidates(ctx context.Context) ([]ComplementaryCandidate, error) {
	return fetchValue[[]ComplementaryCandidate](ctx, s.client, call{op: opComplementaryInnovationsListCandidates})
}

// Create adds a complementary innovation to the open IPSR phase, and puts it in a package.
//
// Route: POST /api/ipsr/innovation-pathway/save/complementary-innovation/{resultId}
func (s *ComplementaryInnovationsService) Create(ctx context.Context, packageID ID, request CreateComplementaryInnovationRequest) (*CreatedResult, error) {
	var answer struct {
		Value *CreatedResult `json:"createResult"`
	}
	err := s.client.invoke(ctx, call{op: opComplementaryInnovationsCreate, path: []argument{{name: "resultId", value: packageID}}, body: &request}, &answer)
	return unwrapped(answer.Value, err)
}

// Get returns a complementary innovation with its functions.
//
// Route: GET /api/ipsr/innovation-pathway/get/complementary-innovation/{complementaryInnovationId}
func (s *ComplementaryInnovationsService) Get(ctx context.Context, resultID ID) (*ComplementaryInnovation, error) {
	return fetch[ComplementaryInnovation](ctx, s.client, call{op: opComplementaryInnovationsGet, path: []argument{{name: "complementaryInnovationId", value: resultID}}})
}

// update changes a complementary innovation. Fields that are left out stay as they are. PRMS needs
// complementaryFunctions, which replaces the saved ones.
//
// Route: PATCH /api/ipsr/innovation-pathway/updated/complementary-innovation/{complementaryInnovationId}
func (s *ComplementaryInnovationsService) update(ctx context.Context, resultID ID, request UpdateComplementaryInnovationRequest) error {
	return s.client.invoke(ctx, call{op: opComplementaryInnovationsUpdate, path: []argument{{name: "complementaryInnovationId", value: resultID}}, body: &request}, nil)
}

// delete deletes a complementary innovation, and takes it out of every package. Given a result of another type,
// PRMS deletes that too, and then answers 500.
//
// Route: DELETE /api/ipsr/innovation-pathway/delete/complementary-innovation/{complementaryInnovationId}
func (s *ComplementaryInnovationsService) delete(ctx context.Context, resultID ID) error {
	return s.client.invoke(ctx, call{op: opComplementaryInnovationsDelete, path: []argument{{name: "complementaryInnovationId", value: resultID}}}, nil)
}

var (
	opComplementaryInnovationsListCandidates = &operation{name: "ComplementaryInnovations.ListCandidates", method: "GET", path: "/api/ipsr/innovation-pathway/get/complementary-innovations"}
	opComplementaryInnovationsCreate         = &operation{name: "ComplementaryInnovations.Create", method: "POST", path: "/api/ipsr/innovation-pathway/save/complementary-innovation/{resultId}"}
	opComplementaryInnovationsGet            = &operation{name: "ComplementaryInnovations.Get", method: "GET", path: "/api/ipsr/innovation-pathway/get/complementary-innovation/{complementaryInnovationId}"}
	opComplementaryInnovationsUpdate         = &operation{name: "ComplementaryInnovations.Update", method: "PATCH", path: "/api/ipsr/innovation-pathway/updated/complementary-innovation/{complementaryInnovationId}"}
	opComplementaryInnovationsDelete         = &operation{name: "ComplementaryInnovations.Delete", method: "DELETE", path: "/api/ipsr/innovation-pathway/delete/complementary-innovation/{complementaryInnovationId}"}
)
