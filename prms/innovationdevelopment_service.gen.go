// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// InnovationDevelopmentService reads and saves the section that describes an innovation being developed.
type InnovationDevelopmentService service

// get returns a result's innovation development section. PRMS answers 500 until the first save.
//
// Route: GET /v2/api/innovation-development/innovation-dev/get/result/{resultId}
func (s *InnovationDevelopmentService) get(ctx context.Context, resultID ID) (*InnovationDevelopment, error) {
	return fetch[InnovationDevelopment](ctx, s.client, call{op: opInnovationDevelopmentGet, path: []argument{{name: "resultId", value: resultID}}})
}

// Save saves a result's innovation development section. MaterialURLs is replaced on every save; other fields,
// answers, users and investments that are left out keep their values. To change one field, start from
// [InnovationDevelopment.Edit].
//
// PRMS checks neither the caller's role nor the result's type, status or phase. When it counts this section as
// complete is unknown: the rule is missing from its public source.
//
// Route: PATCH /v2/api/innovation-development/innovation-dev/create/result/{resultId}
func (s *InnovationDevelopmentService) Save(ctx context.Context, resultID ID, request SaveInnovationDevelopmentRequest) error {
	return s.client.invoke(ctx, call{op: opInnovationDevelopmentSave, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// Questions returns the 2025-2030 questionnaire with this result's answers. An unknown result reads as
// unanswered.
//
// Route: GET /v2/api/results/questions/innovation-development/{resultId}
func (s *InnovationDevelopmentService) Questions(ctx context.Context, resultID ID) (*Questionnaire, error) {
	return fetch[Questionnaire](ctx, s.client, call{op: opInnovationDevelopmentQuestions, path: []argument{{name: "resultId", value: resultID}}})
}

// DemandEvidence returns the evidence that users want the innovation, oldest first.
//
// Route: GET /v2/api/innovation-development/evidence_demand/{resultId}
func (s *InnovationDevelopmentService) DemandEvidence(ctx context.Context, resultID ID) (*EvidenceList, error) {
	return fetch[EvidenceList](ctx, s.client, call{op: opInnovationDevelopmentDemandEvidence, path: []argument{{name: "resultId", value: resultID}}})
}

// saveDemandEvidence replaces the evidence that users want the innovation. PRMS keeps six items, and answers 500
// for an unknown result.
//
// Route: POST /v2/api/innovation-development/evidence_demand/create/{resultId}
func (s *InnovationDevelopmentService) saveDemandEvidence(ctx context.Context, resultID ID, items []EvidenceInput) error {
	return s.client.invoke(ctx, call{op: opInnovationDevelopmentSaveDemandEvidence, path: []argument{{name: "resultId", value: resultID}}, body: struct{}{}, fields: []argument{{name: "evidences", value: items}}, multipart: true}, nil)
}

// StartUpload returns an address in the file store that takes the bytes of one file. UploadDemandEvidence does
// this and the rest for you.
//
// The address is a credential in itself. Do not log it, and do not send PRMS's token to it.
//
// Route: POST /v2/api/innovation-development/evidence_demand/createUploadSession
func (s *InnovationDevelopmentService) StartUpload(ctx context.Context, resultID ID, request StartUploadRequest) (Secret, error) {
	return fetchValue[Secret](ctx, s.client, call{op: opInnovationDevelopmentStartUpload, body: &request, fields: []argument{{name: "resultId", value: resultID}}})
}

var (
	opInnovationDevelopmentGet                = &operation{name: "InnovationDevelopment.Get", method: "GET", path: "/v2/api/innovation-development/innovation-dev/get/result/{resultId}"}
	opInnovationDevelopmentSave               = &operation{name: "InnovationDevelopment.Save", method: "PATCH", path: "/v2/api/innovation-development/innovation-dev/create/result/{resultId}"}
	opInnovationDevelopmentQuestions          = &operation{name: "InnovationDevelopment.Questions", method: "GET", path: "/v2/api/results/questions/innovation-development/{resultId}"}
	opInnovationDevelopmentDemandEvidence     = &operation{name: "InnovationDevelopment.DemandEvidence", method: "GET", path: "/v2/api/innovation-development/evidence_demand/{resultId}"}
	opInnovationDevelopmentSaveDemandEvidence = &operation{name: "InnovationDevelopment.SaveDemandEvidence", method: "POST", path: "/v2/api/innovation-development/evidence_demand/create/{resultId}"}
	opInnovationDevelopmentStartUpload        = &operation{name: "InnovationDevelopment.StartUpload", method: "POST", path: "/v2/api/innovation-development/evidence_demand/createUploadSession"}
)
