package prms_test

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// The result that every mock starts with, in the 2024 phase, and its owner.
const (
	oldResultID, oldResultCode prms.ID = 1, 5001
	oldInitiativeID            prms.ID = 1
)

func downloadReport(t *testing.T, srv *prmstest.Server, url string) []byte {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	if err != nil {
		t.Fatal(err)
	}
	answer, err := srv.HTTPClient().Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer answer.Body.Close()
	file, err := io.ReadAll(answer.Body)
	if err != nil || answer.StatusCode != http.StatusOK {
		t.Fatalf("download: status %d, %v", answer.StatusCode, err)
	}
	return file
}

func TestPDFNeedsNoCredentials(t *testing.T) {
	srv := prmstest.NewServer(t)
	srv.SetTime(time.Date(2025, 12, 31, 23, 30, 0, 0, time.UTC))
	client, err := prms.NewClient(srv.URL)
	if err != nil {
		t.Fatal(err)
	}
	pdf, err := client.Reports.ResultPDF(t.Context(), oldResultCode, nil)
	if err != nil {
		t.Fatal(err)
	}
	if want := "PRMS-Result-5001_P22_20260101_0130.pdf"; pdf.FileName != want {
		t.Errorf("FileName = %q, want %q", pdf.FileName, want)
	}
	if file := downloadReport(t, srv, pdf.URL); !bytes.HasPrefix(file, []byte("%PDF-")) {
		t.Errorf("the link serves %.20q", file)
	}
}

func TestPDFFailuresInsideA200(t *testing.T) {
	srv := prmstest.NewServer(t)
	reports := srv.Client(prmstest.Lead).Reports
	if _, err := reports.ResultPDF(t.Context(), 9999, nil); !errors.Is(err, prms.ErrNotFound) {
		t.Errorf("an unknown code: %v", err)
	}
	var failure *prms.APIError
	if _, err := reports.ResultPDF(t.Context(), oldResultCode, &prms.PDFParams{PhaseID: 3}); !errors.As(err, &failure) || failure.StatusCode != 500 {
		t.Errorf("a phase that the result is not in: %v", err)
	}
	for _, body := range []string{"", "{}"} {
		srv.Handle(prmstest.OpReportsResultPDF, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, body) })
		if pdf, err := reports.ResultPDF(t.Context(), oldResultCode, nil); !errors.As(err, &failure) {
			t.Errorf("the answer %q: got %v, %v", body, pdf, err)
		}
	}
}

func TestReportFilter(t *testing.T) {
	srv := prmstest.NewServer(t)
	march := func(day int) time.Time { return time.Date(2025, 3, day, 23, 0, 0, 0, time.UTC) }
	early := srv.AddResult(prmstest.ResultSeed{Title: "Yields up 10%", CreatedAt: march(1), CreatedBy: prmstest.Member})
	late := srv.AddResult(prmstest.ResultSeed{Title: "Yields up 100", CreatedAt: march(9), ProgramID: prmstest.ProgramSP02, Status: prms.StatusApproved})
	srv.AddResult(prmstest.ResultSeed{Type: prms.TypeInnovationPackage})
	reports := srv.Client(prmstest.Member).Reports
	for name, test := range map[string]struct {
		filter prms.ReportFilter
		want   []prms.ID
	}{
		"none":             {prms.ReportFilter{}, []prms.ID{late, early, oldResultID}},
		"only a first day": {prms.ReportFilter{CreatedFrom: march(9)}, []prms.ID{late}},
		"only a last day":  {prms.ReportFilter{CreatedTo: march(1)}, []prms.ID{early, oldResultID}},
		"a percent sign":   {prms.ReportFilter{Search: "UP 10%"}, []prms.ID{early}},
		"id or code":       {prms.ReportFilter{OwnerIDs: []prms.ID{oldInitiativeID}, OwnerCodes: []string{"sp02"}}, []prms.ID{late, oldResultID}},
		"funding":          {prms.ReportFilter{Funding: []prms.FundingSource{prms.FundingBilateral}}, []prms.ID{late}},
		"mine":             {prms.ReportFilter{CreatedByMe: true, SubmittedByMe: true}, []prms.ID{early}},
	} {
		rows, err := reports.ListResults(t.Context(), test.filter)
		var got []prms.ID
		for _, row := range rows {
			got = append(got, row.ResultID)
		}
		if err != nil || !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, test.want)
		}
	}
	_, err := reports.ListResults(t.Context(), prms.ReportFilter{PhaseIDs: []prms.ID{0}})
	if !errors.Is(err, prms.ErrInvalid) || !strings.Contains(err.Error(), "PhaseIDs[0]") {
		t.Errorf("a zero id, which would match every result: %v", err)
	}
}

func startExport(t *testing.T, client *prms.Client, filter prms.ReportFilter) string {
	t.Helper()
	jobID, err := client.Reports.StartExport(t.Context(), filter)
	if err != nil {
		t.Fatal(err)
	}
	return jobID
}

func TestExportAdvancesAsItIsRead(t *testing.T) {
	srv := prmstest.NewServer(t)
	srv.SetExportPolls(2)
	client := srv.Client(prmstest.Lead)
	jobID := startExport(t, client, prms.ReportFilter{})
	for _, want := range []prms.ExportStatus{prms.ExportQueued, prms.ExportProcessing, prms.ExportCompleted, prms.ExportCompleted} {
		if job, err := client.Reports.Export(t.Context(), jobID); err != nil || job.Status != want {
			t.Fatalf("got %+v, %v; want %v", job, err, want)
		}
	}
	if _, err := srv.Client(prmstest.Admin).Reports.WaitForExport(t.Context(), jobID); !errors.Is(err, prms.ErrNotFound) {
		t.Errorf("another user's job: %v", err)
	}
}

func TestWaitForExport(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		srv := prmstest.New()
		srv.SetExportPolls(30)
		client := srv.Client(prmstest.Lead)
		jobID := startExport(t, client, prms.ReportFilter{})

		start := time.Now()
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		if _, err := client.Reports.WaitForExport(ctx, jobID); !errors.Is(err, context.DeadlineExceeded) || time.Since(start) != time.Minute {
			t.Fatalf("after %v: %v", time.Since(start), err)
		}
		if job, err := client.Reports.WaitForExport(t.Context(), jobID); err != nil || job.RowCount != 1 || job.URL != "" {
			t.Errorf("waiting again: %+v, %v", job, err)
		}

		_, err := client.Reports.WaitForExport(t.Context(), startExport(t, client, prms.ReportFilter{Search: "no such title"}))
		if !errors.Is(err, prms.ErrExportFailed) || !strings.Contains(err.Error(), "No results match") {
			t.Errorf("an export of nothing: %v", err)
		}
	})
}

func TestStoredExportIsAWorkbook(t *testing.T) {
	srv := prmstest.NewServer(t)
	srv.SetExportStorage(true)
	const title = "Beans & <maize>"
	srv.AddResult(prmstest.ResultSeed{Title: title})
	client := srv.Client(prmstest.Lead)
	job, err := client.Reports.WaitForExport(t.Context(), startExport(t, client, prms.ReportFilter{Search: "maize"}))
	if err != nil {
		t.Fatal(err)
	}
	if !strings.HasPrefix(job.FileName, "results_full_metadata_") {
		t.Errorf("FileName = %q", job.FileName)
	}
	file := downloadReport(t, srv, job.URL)
	workbook, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	part, err := workbook.Open("xl/worksheets/sheet1.xml")
	if err != nil {
		t.Fatal(err)
	}
	var sheet struct {
		Cells []string `xml:"sheetData>row>c>is>t"`
	}
	if err := xml.NewDecoder(part).Decode(&sheet); err != nil || !slices.Contains(sheet.Cells, title) {
		t.Errorf("got %q, %v", sheet.Cells, err)
	}
}

func TestFactSheet(t *testing.T) {
	srv := prmstest.NewServer(t)
	reports := srv.Client(prmstest.Guest).Reports
	sheet, err := reports.FactSheet(t.Context(), oldInitiativeID)
	if err != nil {
		t.Fatal(err)
	}
	if start, end := sheet.Period(); start.Format(time.DateOnly) != "2022-01-01" || end.Format(time.DateOnly) != "2024-12-31" {
		t.Errorf("Period = %v, %v", start, end)
	}

	const otherInitiativeID = 11
	var failure *prms.APIError
	if _, err := reports.FactSheet(t.Context(), otherInitiativeID); !errors.As(err, &failure) || failure.StatusCode != 500 {
		t.Errorf("without a proposal: %v", err)
	}
	srv.Seed(prmstest.Seed{Proposals: []prmstest.ProposalSeed{{
		InitiativeID: otherInitiativeID, Countries: []string{"Peru", "Ghana"},
		Budget: []prmstest.ProposalBudgetSeed{{Year: 2023, Proposed: 10.5, Planned: 8}},
	}}})
	if sheet, err = reports.FactSheet(t.Context(), otherInitiativeID); err != nil {
		t.Fatal(err)
	}
	if start, _ := sheet.Period(); !start.IsZero() || sheet.Code != "INIT-11" || sheet.ProposedCountries[0].Name != "Ghana" ||
		sheet.ProposedBudget[0].Total != 10.5 || sheet.PlannedBudget[0].Year != 2023 {
		t.Errorf("got %+v", sheet)
	}
}

func TestKeyResultStories(t *testing.T) {
	srv := prmstest.NewServer(t)
	srv.Seed(prmstest.Seed{Stories: []prmstest.StorySeed{{ResultID: oldResultID, NodeID: 11, ImpactAreaIDs: []prms.ID{4, 1}}}})
	reports := srv.Client(prmstest.Lead).Reports
	choose := func(areaID prms.ID) error {
		return reports.SetPrimaryImpactAreas(t.Context(), []prms.PrimaryImpactAreaInput{{ResultCode: oldResultCode, ImpactAreaID: areaID}})
	}
	if err := choose(4); err != nil {
		t.Fatal(err)
	}
	if err := choose(99); err == nil {
		t.Error("an unknown impact area was accepted")
	}
	stories, err := reports.ListKeyResultStories(t.Context(), oldInitiativeID, nil)
	if err != nil || len(stories) != 1 {
		t.Fatalf("got %v, %v", stories, err)
	}
	if got := stories[0]; got.PrimaryImpactAreaID != 4 || len(got.ImpactAreas) != 2 || got.OtherImpactAreas != got.ImpactAreas[0].Name {
		t.Errorf("got %+v", got)
	}
}
