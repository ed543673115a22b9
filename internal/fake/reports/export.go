package reports

import (
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// startExport accepts any filter: what is wrong with it shows only in the job.
func startExport(c *api.Call, in wire.ReportsStartExportInput) (wire.ExportTicket, error) {
	id := newUUID()
	job := &store.ExportJob{UserID: c.Caller.ID, CreatedAt: c.Now, PollsLeft: c.ExportPolls}
	if err := export(c, job, in.Body, "results_full_metadata_"+id[:8]+".xlsx"); err != nil {
		job.Failure = err.Error()
	}
	if c.ExportJobs == nil {
		c.ExportJobs = map[string]*store.ExportJob{}
	}
	c.ExportJobs[id] = job
	return wire.ExportTicket{JobID: id}, nil
}

func newUUID() string {
	var b [16]byte
	_, _ = rand.Read(b[:]) // never fails
	b[6], b[8] = b[6]&0x0f|0x40, b[8]&0x3f|0x80
	return fmt.Sprintf("%x-%x-%x-%x-%x", b[:4], b[4:6], b[6:8], b[8:10], b[10:])
}

//nolint:revive,staticcheck // The messages are PRMS's.
var (
	errNoResults   = errors.New("No results match the current filters.")
	errMixedPhases = errors.New("Full metadata export cannot mix P25 and previous phases. Please filter one phase model at a time.")
)

func export(c *api.Call, job *store.ExportJob, query wire.ReportQuery, fileName string) error {
	results, err := matchingResults(c, query)
	if err != nil {
		return err
	}
	if len(results) == 0 {
		return errNoResults
	}
	inP25 := func(r *store.Result) bool {
		year := c.PhaseOf(r).Year
		return year >= 2025 && year <= 2030
	}
	if slices.ContainsFunc(results, func(r *store.Result) bool { return inP25(r) != inP25(results[0]) }) {
		return errMixedPhases
	}
	if job.Rows = len(results); !c.ExportsStored {
		return nil
	}
	job.FileName = fileName
	file, err := workbook(sheet(c.Store, results))
	storeFile(c.Store, fileName, file)
	return err
}

// sheet stands in for PRMS's export view, which its source lacks, with some of the columns that every export has.
func sheet(s *store.Store, results []*store.Result) [][]string {
	rows := [][]string{{"Result Code", "Phase Name", "Result Type", "Submission Status", "Title", "Result Description", "Primary Submitter Acronym"}}
	for _, r := range results {
		row := reportRow(s, r)
		rows = append(rows, []string{
			strconv.FormatInt(r.Code, 10), row.PhaseName, s.TypeName(r), row.StatusName,
			r.Title, r.Description.Value, row.OwnerCode,
		})
	}
	return rows
}

// getExport moves the job on: being read is what passes its time.
func getExport(c *api.Call, in wire.ReportsExportInput) (wire.Export, error) {
	job := c.ExportJobs[in.JobID]
	if job == nil || job.UserID != c.Caller.ID {
		return wire.Export{}, api.Fail(http.StatusNotFound, "Job not found")
	}
	view := wire.Export{UserID: job.UserID, CreatedAt: job.CreatedAt}
	switch {
	case job.PollsLeft > 0:
		if view.Status = wire.ExportQueued; job.Started {
			view.Status = wire.ExportProcessing
		}
		job.PollsLeft, job.Started = job.PollsLeft-1, true
	case job.Failure != "":
		view.Status, view.Failure = wire.ExportFailed, job.Failure
	default:
		view.Status, view.RowCount = wire.ExportCompleted, job.Rows
		if job.FileName != "" {
			view.FileName, view.URL = job.FileName, fileURL(c, job.FileName)
		}
	}
	return view, nil
}
