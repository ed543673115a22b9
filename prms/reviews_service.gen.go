// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// ReviewsService lets a program correct, approve and reject the bilateral results that centers report to it. It
// needs a token, not an API key; PRMS checks no role.
type ReviewsService service

// PendingCount counts the bilateral results that a program owns and has yet to review. An unknown program has
// none.
//
// Route: GET /api/results/pending-review
func (s *ReviewsService) PendingCount(ctx context.Context, programCode string) (*PendingReviews, error) {
	return fetch[PendingReviews](ctx, s.client, call{op: opReviewsPendingCount, query: []argument{{name: "programId", value: programCode}}})
}

// ListReviewsParams holds the options of [ReviewsService.List]. Zero fields are not sent, and nil sends none.
type ListReviewsParams struct {
	// Keeps the results that one of these centers leads.
	CenterCodes []string `query:"centerIds"`
}

// List returns the pending, approved and rejected bilateral results that a program owns or contributes to,
// grouped by project.
//
// A result with several projects is under the one with the highest id. Results with none come last.
//
// Route: GET /api/results/by-program-and-centers
func (s *ReviewsService) List(ctx context.Context, programCode string, params *ListReviewsParams) ([]ReviewGroup, error) {
	return fetchValue[[]ReviewGroup](ctx, s.client, call{op: opReviewsList, query: []argument{{name: "programId", value: programCode}}, params: params})
}

// Get returns a bilateral result as its reviewer sees it. Any other result is ErrNotFound.
//
// The geography lacks the regions and countries that came with Bilateral.Create; Bilateral.Get has them.
//
// Route: GET /api/results/bilateral/{resultId}
func (s *ReviewsService) Get(ctx context.Context, resultID ID) (*Review, error) {
	return fetch[Review](ctx, s.client, call{op: opReviewsGet, path: []argument{{name: "resultId", value: resultID}}})
}

// update corrects a bilateral result's description, geography, contributors, evidence or type details. Sections
// that are not sent stay, but sending any of the centers, projects and partners clears the centers and partners
// that are not sent.
//
// PRMS answers 200 even when a section fails to save. Once the result is decided, only an administrator may edit
// it; others get a 409.
//
// Route: PATCH /api/results/bilateral/review-update/data-standard/{resultId}
func (s *ReviewsService) update(ctx context.Context, resultID ID, request reviewEdit) error {
	return s.client.invoke(ctx, call{op: opReviewsUpdate, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// UpdateToC replaces the Theory of Change mapping of a result under review. Every saved mapping whose ID is not
// sent is removed, the contributors' too.
//
// An unplanned mapping with no nodes must name its program. Once the result is decided, only an administrator may
// edit it; others get ErrConflict.
//
// Route: PATCH /api/results/bilateral/review-update/toc-metadata/{resultId}
func (s *ReviewsService) UpdateToC(ctx context.Context, resultID ID, request UpdateReviewToCRequest) error {
	return s.client.invoke(ctx, call{op: opReviewsUpdateToC, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// Decide approves or rejects a bilateral result. Approval invites the contributing programs; rejection cancels
// their invitations.
//
// There is no way back: a second decision is ErrConflict. PRMS takes any value but APPROVE as a rejection, so the
// SDK refuses to send one that it does not know.
//
// Route: PATCH /api/results/bilateral/{resultId}/review-decision
func (s *ReviewsService) Decide(ctx context.Context, resultID ID, request DecideReviewRequest) error {
	return s.client.invoke(ctx, call{op: opReviewsDecide, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// Retitle changes a bilateral result's title. A title that any result of the phase has is ErrConflict, even if it
// is this result's own or differs only in case.
//
// Once the result is decided, only an administrator may edit it; others get ErrConflict.
//
// Route: PATCH /api/results/bilateral/{resultId}/title
func (s *ReviewsService) Retitle(ctx context.Context, resultID ID, title string) error {
	return s.client.invoke(ctx, call{op: opReviewsRetitle, path: []argument{{name: "resultId", value: resultID}}, body: struct{}{}, fields: []argument{{name: "title", value: title}}}, nil)
}

var (
	opReviewsPendingCount = &operation{name: "Reviews.PendingCount", method: "GET", path: "/api/results/pending-review"}
	opReviewsList         = &operation{name: "Reviews.List", method: "GET", path: "/api/results/by-program-and-centers"}
	opReviewsGet          = &operation{name: "Reviews.Get", method: "GET", path: "/api/results/bilateral/{resultId}"}
	opReviewsUpdate       = &operation{name: "Reviews.Update", method: "PATCH", path: "/api/results/bilateral/review-update/data-standard/{resultId}"}
	opReviewsUpdateToC    = &operation{name: "Reviews.UpdateToC", method: "PATCH", path: "/api/results/bilateral/review-update/toc-metadata/{resultId}"}
	opReviewsDecide       = &operation{name: "Reviews.Decide", method: "PATCH", path: "/api/results/bilateral/{resultId}/review-decision"}
	opReviewsRetitle      = &operation{name: "Reviews.Retitle", method: "PATCH", path: "/api/results/bilateral/{resultId}/title"}
)
