// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// FrameworkService reports results against a program's indicators, and reads its progress.
type FrameworkService service

// ListProgramProgressParams holds the options of [FrameworkService.ListPrograms]. Zero fields are not sent, and
// nil sends none.
type ListProgramProgressParams struct {
	// The phase whose results are counted; the open one by default. It does not change Progress.
	PhaseID ID `query:"versionId"`
}

// ListPrograms returns the science programs, the caller's own apart, each with its progress and the results it
// owns.
//
// Route: GET /api/results-framework-reporting/get/science-programs/progress
func (s *FrameworkService) ListPrograms(ctx context.Context, params *ListProgramProgressParams) (*ProgramProgressList, error) {
	return fetch[ProgramProgressList](ctx, s.client, call{op: opFrameworkListPrograms, params: params})
}

// Progress returns a program's progress this year, overall and in each area of work.
//
// Only results that are quality assessed or approved count. A program without areas of work is ErrNotFound.
//
// Route: GET /api/results-framework-reporting/clarisa-global-units
func (s *FrameworkService) Progress(ctx context.Context, programCode string) (*ProgramProgress, error) {
	return fetch[ProgramProgress](ctx, s.client, call{op: opFrameworkProgress, query: []argument{{name: "programId", value: programCode}}})
}

// AreaOfWorkParams holds the options of [FrameworkService.AreaOfWork]. Zero fields are not sent, and nil sends
// none.
type AreaOfWorkParams struct {
	// The active year by default. Only a year with an open phase is found.
	Year int `query:"year"`
}

// AreaOfWork returns the outputs and outcomes of an area of work, such as "AOW01", with their indicators, targets
// and progress.
//
// The program's nodes outside any area are listed too, with InArea false. With no node at all the error is
// ErrNotFound.
//
// Route: GET /api/results-framework-reporting/toc-results
func (s *FrameworkService) AreaOfWork(ctx context.Context, programCode, areaCode string, params *AreaOfWorkParams) (*AreaOfWork, error) {
	return fetch[AreaOfWork](ctx, s.client, call{op: opFrameworkAreaOfWork, query: []argument{{name: "program", value: programCode}, {name: "areaOfWork", value: areaCode}}, params: params})
}

// ListIntermediateOutcomes returns a program's outputs and outcomes outside any area of work, with their
// indicators and progress.
//
// Route: GET /api/results-framework-reporting/toc-results/intermediate-outcomes
func (s *FrameworkService) ListIntermediateOutcomes(ctx context.Context, programCode string) ([]NodeProgress, error) {
	var answer struct {
		Value []NodeProgress `json:"tocResults"`
	}
	err := s.client.invoke(ctx, call{op: opFrameworkListIntermediateOutcomes, query: []argument{{name: "programId", value: programCode}}}, &answer)
	return unwrapped(answer.Value, err)
}

// List2030Outcomes returns a program's 2030 outcomes, with their indicators and progress.
//
// Route: GET /api/results-framework-reporting/toc-results/2030-outcomes
func (s *FrameworkService) List2030Outcomes(ctx context.Context, programCode string) ([]NodeProgress, error) {
	var answer struct {
		Value []NodeProgress `json:"tocResults"`
	}
	err := s.client.invoke(ctx, call{op: opFrameworkList2030Outcomes, query: []argument{{name: "programId", value: programCode}}}, &answer)
	return unwrapped(answer.Value, err)
}

// Summary counts this year's outputs and outcomes that a program owns or contributes to, by type and status.
//
// Route: GET /api/results-framework-reporting/programs/indicator-contribution-summary
func (s *FrameworkService) Summary(ctx context.Context, programCode string) (*ProgramSummary, error) {
	return fetch[ProgramSummary](ctx, s.client, call{op: opFrameworkSummary, query: []argument{{name: "program", value: programCode}}})
}

// Dashboard counts this year's results that a program owns or contributes to, by status, level and type.
//
// Route: GET /api/results-framework-reporting/dashboard
func (s *FrameworkService) Dashboard(ctx context.Context, programCode string) (*Dashboard, error) {
	return fetch[Dashboard](ctx, s.client, call{op: opFrameworkDashboard, query: []argument{{name: "programId", value: programCode}}})
}

// ListProjects returns the bilateral projects planned under a ToC node of the open phase.
//
// Route: GET /api/results-framework-reporting/bilateral-projects
func (s *FrameworkService) ListProjects(ctx context.Context, nodeID ID) ([]NodeProject, error) {
	return fetchValue[[]NodeProject](ctx, s.client, call{op: opFrameworkListProjects, query: []argument{{name: "tocResultId", value: nodeID}}})
}

// ListIndicatorResults returns the quality assessed or approved results that report against an indicator.
// indicatorKey is the indicator's Key, not its ID.
//
// Route: GET /api/results-framework-reporting/existing-result-contributors
func (s *FrameworkService) ListIndicatorResults(ctx context.Context, nodeID ID, indicatorKey string) ([]IndicatorResult, error) {
	var answer struct {
		Value []IndicatorResult `json:"contributors"`
	}
	err := s.client.invoke(ctx, call{op: opFrameworkListIndicatorResults, query: []argument{{name: "resultTocResultId", value: nodeID}, {name: "tocResultIndicatorId", value: indicatorKey}}}, &answer)
	return unwrapped(answer.Value, err)
}

// ReportResult creates a result and links it to a ToC node, its indicators, centers and projects. Only Result is
// needed.
//
// An amount that PRMS would drop or never count is ErrInvalid, and nothing is sent. PRMS itself saves the result
// first and keeps it when a node or indicator is then refused, so the same title is ErrConflict on a second try:
// find that result with Results.CheckTitle. The amounts count once the result is quality assessed or approved.
//
// Route: POST /api/results-framework-reporting/create
func (s *FrameworkService) ReportResult(ctx context.Context, request ReportResultRequest) (*ReportedResult, error) {
	return fetch[ReportedResult](ctx, s.client, call{op: opFrameworkReportResult, body: &request})
}

var (
	opFrameworkListPrograms             = &operation{name: "Framework.ListPrograms", method: "GET", path: "/api/results-framework-reporting/get/science-programs/progress"}
	opFrameworkProgress                 = &operation{name: "Framework.Progress", method: "GET", path: "/api/results-framework-reporting/clarisa-global-units"}
	opFrameworkAreaOfWork               = &operation{name: "Framework.AreaOfWork", method: "GET", path: "/api/results-framework-reporting/toc-results"}
	opFrameworkListIntermediateOutcomes = &operation{name: "Framework.ListIntermediateOutcomes", method: "GET", path: "/api/results-framework-reporting/toc-results/intermediate-outcomes"}
	opFrameworkList2030Outcomes         = &operation{name: "Framework.List2030Outcomes", method: "GET", path: "/api/results-framework-reporting/toc-results/2030-outcomes", emptyMessages: []string{"No ToC 2030 outcomes were found for the provided program identifier."}}
	opFrameworkSummary                  = &operation{name: "Framework.Summary", method: "GET", path: "/api/results-framework-reporting/programs/indicator-contribution-summary"}
	opFrameworkDashboard                = &operation{name: "Framework.Dashboard", method: "GET", path: "/api/results-framework-reporting/dashboard"}
	opFrameworkListProjects             = &operation{name: "Framework.ListProjects", method: "GET", path: "/api/results-framework-reporting/bilateral-projects"}
	opFrameworkListIndicatorResults     = &operation{name: "Framework.ListIndicatorResults", method: "GET", path: "/api/results-framework-reporting/existing-result-contributors", emptyMessages: []string{"No result contribution record was found with the provided resultTocResultId."}}
	opFrameworkReportResult             = &operation{name: "Framework.ReportResult", method: "POST", path: "/api/results-framework-reporting/create"}
)
