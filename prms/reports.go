package prms

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"
)

// ErrExportFailed means that an export job ended without a spreadsheet. The error has PRMS's reason.
var ErrExportFailed = errors.New("export failed")

// ReportFilter chooses the results of a list or an export. Its fields combine with AND, and the values of one field
// with OR. The zero value chooses every result.
type ReportFilter struct {
	PhaseIDs     []ID
	PortfolioIDs []ID
	// OwnerIDs and OwnerCodes together name the owning programs.
	OwnerIDs   []ID
	OwnerCodes []string
	Types      []ResultType
	Statuses   []ResultStatus
	Funding    []FundingSource
	// LeadCenterCodes are such as CENTER-03.
	LeadCenterCodes []string
	// Search is part of the title or of the result code.
	Search string
	// CreatedFrom and CreatedTo are the first and the last day of creation, each read in its own time zone. Either
	// may be left out.
	CreatedFrom, CreatedTo time.Time
	// CreatedByMe and SubmittedByMe keep the signed-in user's results. With both, a result needs only one.
	CreatedByMe, SubmittedByMe bool
}

func (f ReportFilter) query() (reportQuery, error) {
	query := reportQuery{
		Search: f.Search, CreatedByMe: f.CreatedByMe, SubmittedByMe: f.SubmittedByMe, Phases: f.PhaseIDs, Portfolios: f.PortfolioIDs,
		Types: f.Types, Statuses: f.Statuses, Funding: f.Funding, LeadCenters: f.LeadCenterCodes,
	}
	for _, id := range f.OwnerIDs {
		query.Programs = append(query.Programs, reportQueryProgram{ID: id})
	}
	for _, code := range f.OwnerCodes {
		query.Programs = append(query.Programs, reportQueryProgram{Code: code})
	}
	// PRMS ignores a date that lacks its pair.
	if !f.CreatedFrom.IsZero() || !f.CreatedTo.IsZero() {
		query.From, query.To = dayOr(f.CreatedFrom, "1970-01-01"), dayOr(f.CreatedTo, "9999-12-31")
	}
	return query, errors.Join(
		refuseZero("PhaseIDs", f.PhaseIDs), refuseZero("PortfolioIDs", f.PortfolioIDs), refuseZero("OwnerIDs", f.OwnerIDs),
		refuseZero("OwnerCodes", f.OwnerCodes), refuseZero("Types", f.Types), refuseZero("Statuses", f.Statuses),
		refuseZero("Funding", f.Funding), refuseZero("LeadCenterCodes", f.LeadCenterCodes))
}

// refuseZero catches a value that PRMS would drop, and so widen the filter to every result.
func refuseZero[T comparable](field string, values []T) error {
	var zero T
	for i, value := range values {
		if value == zero {
			return invalidf("ReportFilter.%s[%d] is empty", field, i)
		}
	}
	return nil
}

func dayOr(t time.Time, fallback string) string {
	if t.IsZero() {
		return fallback
	}
	return t.Format(time.DateOnly)
}

// ListResults returns a flat row for each result that matches, newest day first, whichever program owns it. The list
// is not paged, and omits innovation packages and complementary innovations.
//
// Route: POST /api/results/get/reporting/list
func (s *ReportsService) ListResults(ctx context.Context, filter ReportFilter) ([]ReportRow, error) {
	query, err := filter.query()
	if err != nil {
		return nil, err
	}
	return s.listResults(ctx, query)
}

// StartExport starts to export the matching results to a spreadsheet, and returns the job's id for
// [ReportsService.WaitForExport]. PRMS also e-mails the link to the user.
//
// The columns, such as "s7_cd_female_using", add to the ten that every export from 2025 on has. The job fails if no
// result matches, or if results from 2025 on match together with earlier ones.
//
// Route: POST /api/results/get/reporting/full-metadata-export/jobs
func (s *ReportsService) StartExport(ctx context.Context, filter ReportFilter, columns ...string) (jobID string, err error) {
	query, err := filter.query()
	if err != nil {
		return "", err
	}
	query.Columns = columns
	ticket, err := s.startExport(ctx, query)
	return orZero(ticket).JobID, err
}

// The waits between reads of an export job double from the first to the longest.
const (
	firstExportWait   = 100 * time.Millisecond
	longestExportWait = 5 * time.Second
)

// WaitForExport reads an export job until it ends or ctx is done, at intervals that grow to five seconds. A job that
// failed is [ErrExportFailed]. Giving up does not stop the job, and a later call can wait for it again.
//
// A completed job has no URL if PRMS could not store the file.
func (s *ReportsService) WaitForExport(ctx context.Context, jobID string) (*Export, error) {
	for wait := firstExportWait; ; wait = min(2*wait, longestExportWait) {
		job, err := s.Export(ctx, jobID)
		switch {
		case err != nil:
			return nil, err
		case job.Status == ExportCompleted:
			return job, nil
		case job.Status == ExportFailed:
			return nil, fmt.Errorf("prms: %w: %s", ErrExportFailed, oneLine(job.Failure, maxShownMessage))
		}
		select {
		case <-ctx.Done():
			return nil, fmt.Errorf("prms: the export is still %s: %w", oneLine(string(job.Status), maxShownMessage), ctx.Err())
		case <-time.After(wait):
		}
	}
}

// SetPrimaryImpactAreas chooses the primary impact area of key result stories. PRMS skips a choice that lacks either
// field.
//
// Route: PATCH /api/type-one-report/primary/primary-impact-area/create
func (s *ReportsService) SetPrimaryImpactAreas(ctx context.Context, choices []PrimaryImpactAreaInput) error {
	return s.setPrimaryImpactAreas(ctx, choices)
}

func (p *PDF) finish() error {
	if p.URL == "" {
		return &APIError{StatusCode: http.StatusOK, Message: "the answer has no link to the report"}
	}
	return nil
}

// Period returns the initiative's first and last day. Each is zero if PRMS has none.
func (f *FactSheet) Period() (start, end time.Time) {
	parse := func(text string) time.Time {
		day, err := time.Parse("02/01/2006", text)
		if err != nil || day.Unix() == 0 { // PRMS writes a missing date as the start of 1970
			return time.Time{}
		}
		return day
	}
	return parse(f.StartDate), parse(f.EndDate)
}
