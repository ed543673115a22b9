// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
	"iter"
)

// ResultsService creates, finds, checks, submits and deletes results.
type ResultsService service

// ListSubmissions returns who submitted a result or took it back, newest first.
//
// An entry repeats when its author has different roles, or none, in the result's programs.
//
// Route: GET /api/results/admin-panel/report/results/{resultId}/submissions
func (s *ResultsService) ListSubmissions(ctx context.Context, resultID ID) ([]Submission, error) {
	return fetchValue[[]Submission](ctx, s.client, call{op: opResultsListSubmissions, path: []argument{{name: "resultId", value: resultID}}})
}

// Create adds a result to the open reporting phase, unplanned and with the status Editing.
//
// A title that another result of the phase has, in any case, is ErrConflict. A type that does not fit the level
// is ErrInvalid. Create a knowledge product with KnowledgeProducts.Create instead.
//
// Route: POST /v2/api/results/create/header
func (s *ResultsService) Create(ctx context.Context, request CreateResultRequest) (*CreatedResult, error) {
	return fetch[CreatedResult](ctx, s.client, call{op: opResultsCreate, body: &request})
}

// Get returns a result with its status, phase and owner. A deleted result is ErrNotFound.
//
// Route: GET /api/results/get/{id}
func (s *ResultsService) Get(ctx context.Context, resultID ID) (*Result, error) {
	return fetch[Result](ctx, s.client, call{op: opResultsGet, path: []argument{{name: "id", value: resultID}}})
}

// Checks works out which sections of a result are complete.
//
// Route: GET /v2/api/results/results-validation/get/green-checks/{resultId}
func (s *ResultsService) Checks(ctx context.Context, resultID ID) (*Checks, error) {
	return fetch[Checks](ctx, s.client, call{op: opResultsChecks, path: []argument{{name: "resultId", value: resultID}}})
}

// Submit submits a result for quality assessment. The comment may be empty.
//
// PRMS accepts an incomplete result, so look at Checks first. The caller must be an admin, or the lead, co-lead
// or coordinator of the owning program; anyone else gets ErrForbidden.
//
// Route: PATCH /api/results/submissions/submit/{resultId}. Least role: Coordinator of the program; others get
// [ErrForbidden].
func (s *ResultsService) Submit(ctx context.Context, resultID ID, comment string) error {
	return s.client.invoke(ctx, call{op: opResultsSubmit, path: []argument{{name: "resultId", value: resultID}}, body: struct{}{}, fields: []argument{{name: "comment", value: comment}}}, nil)
}

// Unsubmit returns a result to Editing, from any status. The comment must give the reason. It takes the same
// roles as Submit.
//
// Route: PATCH /api/results/submissions/unsubmit/{resultId}. Least role: Coordinator of the program; others get
// [ErrForbidden].
func (s *ResultsService) Unsubmit(ctx context.Context, resultID ID, comment string) error {
	return s.client.invoke(ctx, call{op: opResultsUnsubmit, path: []argument{{name: "resultId", value: resultID}}, body: struct{}{}, fields: []argument{{name: "comment", value: comment}}}, nil)
}

// Delete deletes a result with its sections. It takes the same roles as Submit.
//
// A quality assessed result is ErrInvalid, and one of a closed phase is ErrConflict. Deleting twice is no error.
//
// Route: DELETE /api/manage-data/result/{id}/delete. Least role: Coordinator of the program; others get
// [ErrForbidden].
func (s *ResultsService) Delete(ctx context.Context, resultID ID, params *DeleteParams) error {
	return s.client.invoke(ctx, call{op: opResultsDelete, path: []argument{{name: "id", value: resultID}}, params: params}, nil)
}

// Deactivate deletes a result by PRMS's older route, which checks neither the caller's role nor the phase. Prefer
// Delete.
//
// PRMS refuses a quality assessed result with status 500.
//
// Route: PATCH /api/results/delete/{id}
func (s *ResultsService) Deactivate(ctx context.Context, resultID ID, params *DeleteParams) error {
	return s.client.invoke(ctx, call{op: opResultsDeactivate, path: []argument{{name: "id", value: resultID}}, params: params}, nil)
}

// ChangeType gives a result another type and level.
//
// The ToC mappings and the old type's section are lost, and with a new level the contributing programs too. PRMS
// checks neither that the type fits the level nor that a new title is free. No result can become a knowledge
// product this way.
//
// Route: PATCH /api/manage-data/change/result/{id}
func (s *ResultsService) ChangeType(ctx context.Context, resultID ID, request ChangeResultTypeRequest) error {
	return s.client.invoke(ctx, call{op: opResultsChangeType, path: []argument{{name: "id", value: resultID}}, body: &request}, nil)
}

// ListResultsParams holds the options of [ResultsService.List]. Zero fields are not sent, and nil sends none.
type ListResultsParams struct {
	// Codes of owning programs, such as SP01.
	OwnerCodes   []string        `query:"initiative"`
	OwnerIDs     []ID            `query:"submitter_id"`
	PhaseIDs     []ID            `query:"version_id"`
	PortfolioIDs []ID            `query:"portfolio_id"`
	Types        []ResultType    `query:"result_type_id"`
	Statuses     []ResultStatus  `query:"status_id"`
	Funding      []FundingSource `query:"funding_source"`
	// Part of the title, in any case. % and _ are wildcards.
	Title       string `query:"title"`
	CreatedByMe bool   `query:"filter_created_by_me"`
	// Taking a result back counts too. With CreatedByMe, either is enough.
	SubmittedByMe bool `query:"filter_submitted_by_me"`
	// Starts at 1, and needs a Limit.
	Page  int `query:"page"`
	Limit int `query:"limit"`
}

// List returns the results that match, with the caller's role on each. Innovation packages are listed by
// Packages.List.
//
// Without a Limit it returns them all. PRMS promises no order, even across pages.
//
// Route: GET /api/results/get/all/roles/filter/{userId}
func (s *ResultsService) List(ctx context.Context, params *ListResultsParams) (*ResultPage, error) {
	return fetch[ResultPage](ctx, s.client, call{op: opResultsList, path: []argument{{name: "userId", value: sessionUser{}}}, params: params})
}

// All iterates over the rows of [ResultsService.List], from params.Page to the end. It holds one page of
// params.Limit rows (100 by default) at a time, fetches the next only when needed, and stops after yielding an
// error.
func (s *ResultsService) All(ctx context.Context, params *ListResultsParams) iter.Seq2[ListedResult, error] {
	filter := orZero(params)
	return paginate(filter.Page, filter.Limit, func(page, limit int) ([]ListedResult, PageMeta, error) {
		params := filter
		params.Page, params.Limit = page, limit
		answer, err := s.List(ctx, &params)
		if err != nil {
			return nil, PageMeta{}, err
		}
		return answer.Items, orZero(answer.Meta), nil
	})
}

// ListUnpagedResultsParams holds the options of [ResultsService.ListUnpaged]. Zero fields are not sent, and nil
// sends none.
type ListUnpagedResultsParams struct {
	// The code of the owning program, such as SP01.
	OwnerCode string `query:"initiative"`
}

// ListUnpaged returns every result, or those of one owner, with the caller's role on each. List has more filters
// and fields.
//
// Route: GET /api/results/get/all/roles/{userId}
func (s *ResultsService) ListUnpaged(ctx context.Context, params *ListUnpagedResultsParams) ([]ListedResult, error) {
	return fetchValue[[]ListedResult](ctx, s.client, call{op: opResultsListUnpaged, path: []argument{{name: "userId", value: sessionUser{}}}, params: params})
}

// ListHeaders returns every result of every type and phase, innovation packages included, in one answer.
//
// Route: GET /api/results/get/all/data
func (s *ResultsService) ListHeaders(ctx context.Context) ([]ResultHeader, error) {
	return fetchValue[[]ResultHeader](ctx, s.client, call{op: opResultsListHeaders})
}

// ListSummaries returns a short row for every result, those from before PRMS included, in one answer. It leaves
// out innovation packages.
//
// Route: GET /api/results/get/all/simplified
func (s *ResultsService) ListSummaries(ctx context.Context) ([]ResultSummary, error) {
	return fetchValue[[]ResultSummary](ctx, s.client, call{op: opResultsListSummaries})
}

// Search finds the results of any phase, and those from before PRMS, whose title holds the text. % and _ are
// wildcards.
//
// Route: GET /api/results/get/depth-search/{title}
func (s *ResultsService) Search(ctx context.Context, text string) ([]ResultMatch, error) {
	return fetchValue[[]ResultMatch](ctx, s.client, call{op: opResultsSearch, path: []argument{{name: "title", value: text}}})
}

// ListLinkable returns the results that an innovation may be linked to: those of the phase named "Reporting
// 2025", and the innovations of the 2022-2024 portfolio.
//
// Route: GET /v2/api/results/get/innov-use-linked-results
func (s *ResultsService) ListLinkable(ctx context.Context) ([]LinkableResult, error) {
	return fetchValue[[]LinkableResult](ctx, s.client, call{op: opResultsListLinkable})
}

// CheckTitle tells whether a title is free in the open reporting phase. A result's own title counts as taken.
//
// Route: GET /api/results/check-title-uniqueness
func (s *ResultsService) CheckTitle(ctx context.Context, title string) (*TitleCheck, error) {
	return fetch[TitleCheck](ctx, s.client, call{op: opResultsCheckTitle, query: []argument{{name: "title", value: title}}})
}

// IDByCode returns the id that a result has in a phase.
//
// Route: GET /api/results/get/transform/{resultCode}
func (s *ResultsService) IDByCode(ctx context.Context, code, phaseID ID) (ID, error) {
	return fetchValue[ID](ctx, s.client, call{op: opResultsIDByCode, path: []argument{{name: "resultCode", value: code}}, query: []argument{{name: "phase", value: phaseID}}})
}

var (
	opResultsListSubmissions = &operation{name: "Results.ListSubmissions", method: "GET", path: "/api/results/admin-panel/report/results/{resultId}/submissions"}
	opResultsCreate          = &operation{name: "Results.Create", method: "POST", path: "/v2/api/results/create/header"}
	opResultsGet             = &operation{name: "Results.Get", method: "GET", path: "/api/results/get/{id}"}
	opResultsChecks          = &operation{name: "Results.Checks", method: "GET", path: "/v2/api/results/results-validation/get/green-checks/{resultId}"}
	opResultsSubmit          = &operation{name: "Results.Submit", method: "PATCH", path: "/api/results/submissions/submit/{resultId}"}
	opResultsUnsubmit        = &operation{name: "Results.Unsubmit", method: "PATCH", path: "/api/results/submissions/unsubmit/{resultId}"}
	opResultsDelete          = &operation{name: "Results.Delete", method: "DELETE", path: "/api/manage-data/result/{id}/delete"}
	opResultsDeactivate      = &operation{name: "Results.Deactivate", method: "PATCH", path: "/api/results/delete/{id}"}
	opResultsChangeType      = &operation{name: "Results.ChangeType", method: "PATCH", path: "/api/manage-data/change/result/{id}"}
	opResultsList            = &operation{name: "Results.List", method: "GET", path: "/api/results/get/all/roles/filter/{userId}", emptyMessages: []string{"Results Not Found"}, paged: true}
	opResultsListUnpaged     = &operation{name: "Results.ListUnpaged", method: "GET", path: "/api/results/get/all/roles/{userId}", emptyMessages: []string{"Results Not Found"}}
	opResultsListHeaders     = &operation{name: "Results.ListHeaders", method: "GET", path: "/api/results/get/all/data", emptyMessages: []string{"Results Not Found"}}
	opResultsListSummaries   = &operation{name: "Results.ListSummaries", method: "GET", path: "/api/results/get/all/simplified", emptyMessages: []string{"Results Not Found"}}
	opResultsSearch          = &operation{name: "Results.Search", method: "GET", path: "/api/results/get/depth-search/{title}", emptyMessages: []string{"Results Not Found"}}
	opResultsListLinkable    = &operation{name: "Results.ListLinkable", method: "GET", path: "/v2/api/results/get/innov-use-linked-results"}
	opResultsCheckTitle      = &operation{name: "Results.CheckTitle", method: "GET", path: "/api/results/check-title-uniqueness"}
	opResultsIDByCode        = &operation{name: "Results.IDByCode", method: "GET", path: "/api/results/get/transform/{resultCode}"}
)
