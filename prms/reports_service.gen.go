// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// ReportsService produces PDFs, flat lists, spreadsheet exports and the Type 1 report of the 2022-2024
// initiatives.
type ReportsService service

// PDFParams holds the options of [ReportsService.ResultPDF] and [ReportsService.PackagePDF]. Zero fields are not
// sent, and nil sends none.
type PDFParams struct {
	// The result's latest phase by default.
	PhaseID ID `query:"phase"`
}

// ResultPDF generates a result's PDF report and returns its link. It takes the result's code, not its id, and
// needs no credentials.
//
// PRMS reports failures inside a 200; they come back as errors here. An unknown code, or that of an innovation
// package, is ErrNotFound.
//
// Route: GET /api/platform-report/result/{code}
func (s *ReportsService) ResultPDF(ctx context.Context, resultCode ID, params *PDFParams) (*PDF, error) {
	return fetch[PDF](ctx, s.client, call{op: opReportsResultPDF, path: []argument{{name: "code", value: resultCode}}, params: params})
}

// PackagePDF generates an innovation package's PDF report and returns its link. It takes the package's result
// code, and needs no credentials.
//
// PRMS reports failures inside a 200; they come back as errors here.
//
// Route: GET /api/platform-report/ipsr/{code}
func (s *ReportsService) PackagePDF(ctx context.Context, resultCode ID, params *PDFParams) (*PDF, error) {
	return fetch[PDF](ctx, s.client, call{op: opReportsPackagePDF, path: []argument{{name: "code", value: resultCode}}, params: params})
}

// listResults returns a flat row for each result that matches, newest day first, whichever program owns it. The
// list is not paged, and omits innovation packages and complementary innovations.
//
// Route: POST /api/results/get/reporting/list
func (s *ReportsService) listResults(ctx context.Context, request reportQuery) ([]ReportRow, error) {
	return fetchValue[[]ReportRow](ctx, s.client, call{op: opReportsListResults, body: &request})
}

// startExport starts to export the matching results to a spreadsheet, and returns the job's id.
//
// Route: POST /api/results/get/reporting/full-metadata-export/jobs
func (s *ReportsService) startExport(ctx context.Context, request reportQuery) (*exportTicket, error) {
	return fetch[exportTicket](ctx, s.client, call{op: opReportsStartExport, body: &request})
}

// Export returns the state of an export job. A job that failed is not an error here; see WaitForExport.
//
// Another user's job is ErrNotFound. So is one that PRMS has forgotten: it keeps jobs in memory only.
//
// Route: GET /api/results/get/reporting/full-metadata-export/jobs/{jobId}
func (s *ReportsService) Export(ctx context.Context, jobID string) (*Export, error) {
	return fetch[Export](ctx, s.client, call{op: opReportsExport, path: []argument{{name: "jobId", value: jobID}}})
}

// FactSheet returns the leads, geography, budget and scores of a 2022-2024 initiative.
//
// PRMS answers 500 for a program that its proposal database lacks, such as a Science Program.
//
// Route: GET /api/type-one-report/fact-sheet/initiative/{initId}
func (s *ReportsService) FactSheet(ctx context.Context, initiativeID ID) (*FactSheet, error) {
	return fetch[FactSheet](ctx, s.client, call{op: opReportsFactSheet, path: []argument{{name: "initId", value: initiativeID}}})
}

// ListKeyResultStoriesParams holds the options of [ReportsService.ListKeyResultStories]. Zero fields are not
// sent, and nil sends none.
type ListKeyResultStoriesParams struct {
	// Every phase by default.
	PhaseID ID `query:"phase"`
}

// ListKeyResultStories returns the quality-assessed key result stories that an initiative owns.
//
// Route: GET /api/type-one-report/key-result-story/initiative/{initId}
func (s *ReportsService) ListKeyResultStories(ctx context.Context, initiativeID ID, params *ListKeyResultStoriesParams) ([]KeyResultStory, error) {
	return fetchValue[[]KeyResultStory](ctx, s.client, call{op: opReportsListKeyResultStories, path: []argument{{name: "initId", value: initiativeID}}, params: params})
}

// setPrimaryImpactAreas chooses the primary impact area of key result stories. PRMS skips an item that lacks
// either field.
//
// Route: PATCH /api/type-one-report/primary/primary-impact-area/create
func (s *ReportsService) setPrimaryImpactAreas(ctx context.Context, request []PrimaryImpactAreaInput) error {
	return s.client.invoke(ctx, call{op: opReportsSetPrimaryImpactAreas, body: &request}, nil)
}

var (
	opReportsResultPDF             = &operation{name: "Reports.ResultPDF", method: "GET", path: "/api/platform-report/result/{code}", bare: true}
	opReportsPackagePDF            = &operation{name: "Reports.PackagePDF", method: "GET", path: "/api/platform-report/ipsr/{code}", bare: true}
	opReportsListResults           = &operation{name: "Reports.ListResults", method: "POST", path: "/api/results/get/reporting/list"}
	opReportsStartExport           = &operation{name: "Reports.StartExport", method: "POST", path: "/api/results/get/reporting/full-metadata-export/jobs"}
	opReportsExport                = &operation{name: "Reports.Export", method: "GET", path: "/api/results/get/reporting/full-metadata-export/jobs/{jobId}"}
	opReportsFactSheet             = &operation{name: "Reports.FactSheet", method: "GET", path: "/api/type-one-report/fact-sheet/initiative/{initId}"}
	opReportsListKeyResultStories  = &operation{name: "Reports.ListKeyResultStories", method: "GET", path: "/api/type-one-report/key-result-story/initiative/{initId}"}
	opReportsSetPrimaryImpactAreas = &operation{name: "Reports.SetPrimaryImpactAreas", method: "PATCH", path: "/api/type-one-report/primary/primary-impact-area/create"}
)
