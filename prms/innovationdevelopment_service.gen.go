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

// Save saves a result's innovation development section. ReferenceMaterials is replaced on every save; other
// fields, answers, users and investments that are left out keep their values. To change one field, start from
// InnovationDevelopment.SaveRequest.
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

var (
	opInnovationDevelopmentGet       = &operation{name: "InnovationDevelopment.Get", method: "GET", path: "/v2/api/innovation-development/innovation-dev/get/result/{resultId}"}
	opInnovationDevelopmentSave      = &operation{name: "InnovationDevelopment.Save", method: "PATCH", path: "/v2/api/innovation-development/innovation-dev/create/result/{resultId}"}
	opInnovationDevelopmentQuestions = &operation{name: "InnovationDevelopment.Questions", method: "GET", path: "/v2/api/results/questions/innovation-development/{resultId}"}
)
