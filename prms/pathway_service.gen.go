// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// PathwayService reads and saves the four steps of a package's innovation use pathway.
type PathwayService service

// Ambition returns step 1: where, for whom and with whom the package is to be scaled by 2030.
//
// Route: GET /v2/api/ipsr-framework/ipsr-pathway/get-step-one/{resultId}
func (s *PathwayService) Ambition(ctx context.Context, packageID ID) (*Ambition, error) {
	return fetch[Ambition](ctx, s.client, call{op: opPathwayAmbition, path: []argument{{name: "resultId", value: packageID}}})
}

// saveAmbition saves step 1. The answer lists seven parts, of which any can be a failure with its own status and
// message. An outcome's toc_result_id must be a string, or it is dropped.
//
// Route: PATCH /api/ipsr/innovation-pathway/save/step-one/{resultId}
func (s *PathwayService) saveAmbition(ctx context.Context, packageID ID, request SaveAmbitionRequest) ([]*savedPart, error) {
	return fetchValue[[]*savedPart](ctx, s.client, call{op: opPathwaySaveAmbition, path: []argument{{name: "resultId", value: packageID}}, body: &request})
}

// ComplementaryInnovations returns step 2: the complementary innovations in a package, in no promised order. PRMS
// answers 500 for an unknown package.
//
// Route: GET /api/ipsr/innovation-pathway/get/step-two/{resultId}
func (s *PathwayService) ComplementaryInnovations(ctx context.Context, packageID ID) ([]PackagedInnovation, error) {
	return fetchValue[[]PackagedInnovation](ctx, s.client, call{op: opPathwayComplementaryInnovations, path: []argument{{name: "resultId", value: packageID}}})
}

// setComplementaryInnovations replaces the complementary innovations in a package. A result_id must be a string,
// or its link is made anew.
//
// Route: PATCH /api/ipsr/innovation-pathway/save/step-two/{resultId}
func (s *PathwayService) setComplementaryInnovations(ctx context.Context, packageID ID, request setComplementaryInnovationsRequest) error {
	return s.client.invoke(ctx, call{op: opPathwaySetComplementaryInnovations, path: []argument{{name: "resultId", value: packageID}}, body: &request}, nil)
}

// enablers returns the enabler types of each complementary innovation in a package.
//
// Route: GET /api/ipsr/results-innovation-packages-enabler-type/{id}
func (s *PathwayService) enablers(ctx context.Context, packageID ID) ([]enablerRow, error) {
	var answer struct {
		Value []enablerRow `json:"results"`
	}
	err := s.client.invoke(ctx, call{op: opPathwayEnablers, path: []argument{{name: "id", value: packageID}}}, &answer)
	return unwrapped(answer.Value, err)
}

// saveEnablers replaces the enabler types of the listed complementary innovations.
//
// PRMS answers before it has written them, so an immediate read can miss them and a wrong id brings no error.
//
// Route: POST /api/ipsr/results-innovation-packages-enabler-type/createInnovationEnablers
func (s *PathwayService) saveEnablers(ctx context.Context, request []EnablersInput) error {
	return s.client.invoke(ctx, call{op: opPathwaySaveEnablers, body: &request}, nil)
}

// Assessment returns step 3: how ready and how used each innovation in a package is, and who uses the core today.
//
// Route: GET /api/ipsr/innovation-pathway/get/step-three/{resultId}
func (s *PathwayService) Assessment(ctx context.Context, packageID ID) (*Assessment, error) {
	return fetch[Assessment](ctx, s.client, call{op: opPathwayAssessment, path: []argument{{name: "resultId", value: packageID}}})
}

// saveAssessment saves step 3. PRMS needs result_innovation_package and result_ip_result_core, each with its id.
//
// Route: PATCH /api/ipsr/innovation-pathway/save/step-three/{resultId}
func (s *PathwayService) saveAssessment(ctx context.Context, packageID ID, request SaveAssessmentRequest) error {
	return s.client.invoke(ctx, call{op: opPathwaySaveAssessment, path: []argument{{name: "resultId", value: packageID}}, body: &request}, nil)
}

// Investment returns step 4: who is expected to invest how much in a package. PRMS answers 500 for an unknown
// package.
//
// Route: GET /v2/api/ipsr-framework/ipsr-pathway/get/step-four/{resultId}
func (s *PathwayService) Investment(ctx context.Context, packageID ID) (*PackageInvestment, error) {
	return fetch[PackageInvestment](ctx, s.client, call{op: opPathwayInvestment, path: []argument{{name: "resultId", value: packageID}}})
}

// saveInvestment saves step 4. The answer has a part for the materials and for each kind of investor, of which
// any can be a failure with its own status and message. A save that fails as a whole is a 200 with the message
// "Unknown message".
//
// Route: PATCH /v2/api/ipsr-framework/ipsr-pathway/save/step-four/{resultId}
func (s *PathwayService) saveInvestment(ctx context.Context, packageID ID, request SaveInvestmentRequest) (*savedInvestment, error) {
	return fetch[savedInvestment](ctx, s.client, call{op: opPathwaySaveInvestment, path: []argument{{name: "resultId", value: packageID}}, body: &request})
}

// AddInvestingPartner adds a partner that is expected to invest in a package; SaveInvestment sets how much. One
// that was added before is ErrInvalid. Partners from Packages.SaveContributors need no adding.
//
// Route: PATCH /api/ipsr/innovation-pathway/save/step-four/partners/{resultId}
func (s *PathwayService) AddInvestingPartner(ctx context.Context, packageID ID, request AddInvestingPartnerRequest) error {
	return s.client.invoke(ctx, call{op: opPathwayAddInvestingPartner, path: []argument{{name: "resultId", value: packageID}}, body: &request}, nil)
}

// addInvestingProject adds a bilateral project that is expected to invest in a package; SaveInvestment sets how
// much. PRMS answers 200 even if it could not, with {"error": true}.
//
// Route: PATCH /v2/api/ipsr-framework/ipsr-pathway/save/step-four/bilaterals/{resultId}
func (s *PathwayService) addInvestingProject(ctx context.Context, packageID, projectID ID) (*addedProject, error) {
	return fetch[addedProject](ctx, s.client, call{op: opPathwayAddInvestingProject, path: []argument{{name: "resultId", value: packageID}}, body: struct{}{}, fields: []argument{{name: "id", value: projectID}}})
}

var (
	opPathwayAmbition                    = &operation{name: "Pathway.Ambition", method: "GET", path: "/v2/api/ipsr-framework/ipsr-pathway/get-step-one/{resultId}"}
	opPathwaySaveAmbition                = &operation{name: "Pathway.SaveAmbition", method: "PATCH", path: "/api/ipsr/innovation-pathway/save/step-one/{resultId}"}
	opPathwayComplementaryInnovations    = &operation{name: "Pathway.ComplementaryInnovations", method: "GET", path: "/api/ipsr/innovation-pathway/get/step-two/{resultId}"}
	opPathwaySetComplementaryInnovations = &operation{name: "Pathway.SetComplementaryInnovations", method: "PATCH", path: "/api/ipsr/innovation-pathway/save/step-two/{resultId}"}
	opPathwayEnablers                    = &operation{name: "Pathway.Enablers", method: "GET", path: "/api/ipsr/results-innovation-packages-enabler-type/{id}"}
	opPathwaySaveEnablers                = &operation{name: "Pathway.SaveEnablers", method: "POST", path: "/api/ipsr/results-innovation-packages-enabler-type/createInnovationEnablers"}
	opPathwayAssessment                  = &operation{name: "Pathway.Assessment", method: "GET", path: "/api/ipsr/innovation-pathway/get/step-three/{resultId}"}
	opPathwaySaveAssessment              = &operation{name: "Pathway.SaveAssessment", method: "PATCH", path: "/api/ipsr/innovation-pathway/save/step-three/{resultId}"}
	opPathwayInvestment                  = &operation{name: "Pathway.Investment", method: "GET", path: "/v2/api/ipsr-framework/ipsr-pathway/get/step-four/{resultId}"}
	opPathwaySaveInvestment              = &operation{name: "Pathway.SaveInvestment", method: "PATCH", path: "/v2/api/ipsr-framework/ipsr-pathway/save/step-four/{resultId}", successMessages: []string{"Successful response"}}
	opPathwayAddInvestingPartner         = &operation{name: "Pathway.AddInvestingPartner", method: "PATCH", path: "/api/ipsr/innovation-pathway/save/step-four/partners/{resultId}"}
	opPathwayAddInvestingProject         = &operation{name: "Pathway.AddInvestingProject", method: "PATCH", path: "/v2/api/ipsr-framework/ipsr-pathway/save/step-four/bilaterals/{resultId}"}
)
