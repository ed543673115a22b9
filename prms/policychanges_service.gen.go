// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// PolicyChangesService reads and saves the section that describes a policy change.
type PolicyChangesService service

// Get returns a result's policy change section. It is ErrNotFound until the first save.
//
// Route: GET /api/results/summary/policy-changes/get/result/{resultId}
func (s *PolicyChangesService) Get(ctx context.Context, resultID ID) (*PolicyChange, error) {
	return fetch[PolicyChange](ctx, s.client, call{op: opPolicyChangesGet, path: []argument{{name: "resultId", value: resultID}}})
}

// Save saves a result's policy change section. Amount and OrganizationIDs are replaced on every save; other
// fields that are left unset keep their values. To change one field, start from [PolicyChange.Edit].
//
// The section is complete with a type, a stage, one selected answer and one organization. PRMS checks neither the
// caller's role nor the result's type, status or phase.
//
// Route: PATCH /api/results/summary/policy-changes/create/result/{resultId}
func (s *PolicyChangesService) Save(ctx context.Context, resultID ID, request SavePolicyChangeRequest) error {
	return s.client.invoke(ctx, call{op: opPolicyChangesSave, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// Question returns the question that a policy change answers, with this result's answers. An unknown result reads
// as unanswered.
//
// Route: GET /api/results/questions/policy-change/{resultId}
func (s *PolicyChangesService) Question(ctx context.Context, resultID ID) (*PolicyQuestion, error) {
	return fetch[PolicyQuestion](ctx, s.client, call{op: opPolicyChangesQuestion, path: []argument{{name: "resultId", value: resultID}}})
}

var (
	opPolicyChangesGet      = &operation{name: "PolicyChanges.Get", method: "GET", path: "/api/results/summary/policy-changes/get/result/{resultId}"}
	opPolicyChangesSave     = &operation{name: "PolicyChanges.Save", method: "PATCH", path: "/api/results/summary/policy-changes/create/result/{resultId}"}
	opPolicyChangesQuestion = &operation{name: "PolicyChanges.Question", method: "GET", path: "/api/results/questions/policy-change/{resultId}"}
)
