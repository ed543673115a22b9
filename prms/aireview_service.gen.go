// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// AIReviewService keeps the record of a review of a result's wording. PRMS calls no model: the caller brings the
// proposals.
type AIReviewService service

// ResultSummary returns a flat summary of a result, meant as input for a writing assistant.
//
// Route: GET /v2/api/results/ai/context
func (s *AIReviewService) ResultSummary(ctx context.Context, resultID ID) (*AIResultSummary, error) {
	return fetch[AIResultSummary](ctx, s.client, call{op: opAIReviewResultSummary, query: []argument{{name: "resultId", value: resultID}}})
}

// ListFields returns the current text of the fields that a review can change. Only an innovation development has
// a short title.
//
// Route: GET /api/ai/result-context/{resultId}
func (s *AIReviewService) ListFields(ctx context.Context, resultID ID) ([]AIFieldText, error) {
	return fetchValue[[]AIFieldText](ctx, s.client, call{op: opAIReviewListFields, path: []argument{{name: "resultId", value: resultID}}})
}

// Open opens a review session for a result.
//
// Route: POST /api/ai/sessions
func (s *AIReviewService) Open(ctx context.Context, resultID ID) (*AISession, error) {
	return fetch[AISession](ctx, s.client, call{op: opAIReviewOpen, body: struct{}{}, fields: []argument{{name: "result_id", value: resultID}}})
}

// Close marks a session closed. A closed session still accepts proposals and saves.
//
// Route: POST /api/ai/sessions/{sessionId}/close
func (s *AIReviewService) Close(ctx context.Context, sessionID ID) (*AISession, error) {
	return fetch[AISession](ctx, s.client, call{op: opAIReviewClose, path: []argument{{name: "sessionId", value: sessionID}}})
}

// ListProposals returns a session's proposals, oldest first. An unknown session has none.
//
// Route: GET /api/ai/sessions/{sessionId}/proposals
func (s *AIReviewService) ListProposals(ctx context.Context, sessionID ID) ([]AIProposal, error) {
	return fetchValue[[]AIProposal](ctx, s.client, call{op: opAIReviewListProposals, path: []argument{{name: "sessionId", value: sessionID}}})
}

// AddProposals adds proposed wordings to a session, and returns them with their ids.
//
// Route: POST /api/ai/sessions/{sessionId}/proposals
func (s *AIReviewService) AddProposals(ctx context.Context, sessionID ID, proposals []AIProposalInput) ([]AIProposal, error) {
	return fetchValue[[]AIProposal](ctx, s.client, call{op: opAIReviewAddProposals, path: []argument{{name: "sessionId", value: sessionID}}, body: struct{}{}, fields: []argument{{name: "proposals", value: proposals}}})
}

// LogEvent records something that the user did. Open, Close and Save record their own events.
//
// Route: POST /api/ai/events
func (s *AIReviewService) LogEvent(ctx context.Context, request LogAIEventRequest) (*AIEvent, error) {
	return fetch[AIEvent](ctx, s.client, call{op: opAIReviewLogEvent, body: &request})
}

// Save writes the chosen texts to the session's result. If PRMS refuses a field, those before it stay saved. It
// does not check a title for duplicates.
//
// Route: POST /api/ai/sessions/{sessionId}/save
func (s *AIReviewService) Save(ctx context.Context, sessionID ID, changes []AIChangeInput) error {
	return s.client.invoke(ctx, call{op: opAIReviewSave, path: []argument{{name: "sessionId", value: sessionID}}, body: struct{}{}, fields: []argument{{name: "fields", value: changes}}}, nil)
}

// State returns the fields of a result that were saved from a suggestion. An unknown result has none.
//
// Route: GET /api/ai/results/{resultId}/state
func (s *AIReviewService) State(ctx context.Context, resultID ID) (*AIState, error) {
	return fetch[AIState](ctx, s.client, call{op: opAIReviewState, path: []argument{{name: "resultId", value: resultID}}})
}

// Stats counts a result's review sessions and events. An unknown result has none.
//
// Route: GET /api/ai/results/{resultId}/stats
func (s *AIReviewService) Stats(ctx context.Context, resultID ID) (*AIStats, error) {
	return fetch[AIStats](ctx, s.client, call{op: opAIReviewStats, path: []argument{{name: "resultId", value: resultID}}})
}

var (
	opAIReviewResultSummary = &operation{name: "AIReview.ResultSummary", method: "GET", path: "/v2/api/results/ai/context"}
	opAIReviewListFields    = &operation{name: "AIReview.ListFields", method: "GET", path: "/api/ai/result-context/{resultId}"}
	opAIReviewOpen          = &operation{name: "AIReview.Open", method: "POST", path: "/api/ai/sessions"}
	opAIReviewClose         = &operation{name: "AIReview.Close", method: "POST", path: "/api/ai/sessions/{sessionId}/close"}
	opAIReviewListProposals = &operation{name: "AIReview.ListProposals", method: "GET", path: "/api/ai/sessions/{sessionId}/proposals"}
	opAIReviewAddProposals  = &operation{name: "AIReview.AddProposals", method: "POST", path: "/api/ai/sessions/{sessionId}/proposals"}
	opAIReviewLogEvent      = &operation{name: "AIReview.LogEvent", method: "POST", path: "/api/ai/events"}
	opAIReviewSave          = &operation{name: "AIReview.Save", method: "POST", path: "/api/ai/sessions/{sessionId}/save"}
	opAIReviewState         = &operation{name: "AIReview.State", method: "GET", path: "/api/ai/results/{resultId}/state"}
	opAIReviewStats         = &operation{name: "AIReview.Stats", method: "GET", path: "/api/ai/results/{resultId}/stats"}
)
