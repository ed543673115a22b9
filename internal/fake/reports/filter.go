package reports

import (
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// filter is a query without the entries that PRMS ignores. An empty list lets everything through.
type filter struct {
	from, to                                   time.Time
	pattern                                    string
	phases, types, statuses, portfolios, owner []int64
	ownerCodes, sources, leadCenters           []string
	userID                                     int64
	createdByUser, submittedByUser             bool
}

// matchingResults returns the rows of the reporting list, newest day first.
func matchingResults(c *api.Call, query wire.ReportQuery) ([]*store.Result, error) {
	f, err := newFilter(query, c.Caller.ID)
	if err != nil {
		return nil, err
	}
	results := c.Results.Where(func(r *store.Result) bool { return f.keeps(c.Store, r) })
	slices.SortStableFunc(results, func(a, b *store.Result) int { return day(b.CreatedAt).Compare(day(a.CreatedAt)) })
	return results, nil
}

func day(t time.Time) time.Time { return t.UTC().Truncate(24 * time.Hour) }

func newFilter(query wire.ReportQuery, userID int64) (f filter, err error) {
	id := func(row wire.ReportQueryID) opt.Of[int64] { return row.ID.Of }
	f = filter{
		phases: given(query.Phases, id), types: given(query.Types, id), portfolios: given(query.Portfolios, id),
		statuses:    given(query.Statuses, func(row wire.ReportQueryStatus) opt.Of[int64] { return row.ID.Of }),
		owner:       given(query.Programs, func(row wire.ReportQueryProgram) opt.Of[int64] { return row.ID.Of }),
		ownerCodes:  given(query.Programs, func(row wire.ReportQueryProgram) opt.Of[string] { return foldedCode(row.Code) }),
		leadCenters: given(query.LeadCenters, func(row wire.ReportQueryCenter) opt.Of[string] { return foldedCode(row.Code) }),
		sources:     given(query.Funding, sourceOf),
		userID:      userID, createdByUser: query.CreatedByMe.Value, submittedByUser: query.SubmittedByMe.Value,
	}
	if search := strings.TrimSpace(query.Search.Value); search != "" {
		f.pattern = "%" + strings.NewReplacer("%", `\%`, "_", `\_`).Replace(search) + "%"
	}
	if f.from, err = parseDay(query.From.Value, "initDate"); err != nil {
		return f, err
	}
	if f.to, err = parseDay(query.To.Value, "endDate"); err != nil {
		return f, err
	}
	if !f.to.IsZero() && f.from.After(f.to) {
		return f, api.Exception(http.StatusBadRequest, "initDate must be before or equal to endDate")
	}
	return f, nil
}

func given[T any, V comparable](rows []T, value func(T) opt.Of[V]) (values []V) {
	for _, row := range rows {
		if v := value(row); v.Valid {
			values = append(values, v.Value)
		}
	}
	return values
}

func foldedCode(code opt.Of[string]) opt.Of[string] { return opt.NonZero(store.Fold(code.Value)) }

func sourceOf(funding wire.ReportQueryFunding) opt.Of[string] {
	switch name := strings.ToLower(funding.Name.Value); {
	case strings.Contains(name, "w1"), strings.Contains(name, "w2"):
		return opt.Some(store.SourceResult)
	case strings.Contains(name, "w3"), strings.Contains(name, "bilateral"):
		return opt.Some(store.SourceAPI)
	}
	return opt.Null[string]()
}

// dayLayouts are the common forms among those that JavaScript reads as a date.
var dayLayouts = []string{"2006-1-2", time.RFC3339, "2006-01-02T15:04:05", time.DateTime, "2006/1/2", "1/2/2006", "2006-01", "2006"}

func parseDay(text, field string) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	for _, layout := range dayLayouts {
		if t, err := time.Parse(layout, text); err == nil {
			return day(t), nil
		}
	}
	return time.Time{}, api.Exception(http.StatusBadRequest, "Invalid date for "+field+". Use format YYYY-MM-DD.")
}

func (f *filter) keeps(s *store.Store, r *store.Result) bool {
	owner := s.Programs.Get(r.OwnerID())
	return r.Active && !r.InPackageModule() && owner != nil &&
		store.Allows(f.phases, r.PhaseID) && store.Allows(f.types, r.Type) && store.Allows(f.statuses, r.Status) && store.Allows(f.sources, r.Source) &&
		store.Allows(f.portfolios, s.PortfolioOfPhase(r.PhaseID).ID) &&
		f.keepsOwner(owner) && f.keepsDay(day(r.CreatedAt)) && f.keepsText(r) && f.keepsLeadCenter(r) && f.keepsAuthor(r)
}

func (f *filter) keepsOwner(owner *store.Program) bool {
	return len(f.owner)+len(f.ownerCodes) == 0 ||
		slices.Contains(f.owner, owner.ID) || slices.Contains(f.ownerCodes, store.Fold(owner.Code))
}

// keepsDay ignores a date that lacks its pair.
func (f *filter) keepsDay(created time.Time) bool {
	return f.from.IsZero() || f.to.IsZero() || !created.Before(f.from) && !created.After(f.to)
}

func (f *filter) keepsText(r *store.Result) bool {
	return f.pattern == "" || store.Like(r.Title, f.pattern) || store.Like(strconv.FormatInt(r.Code, 10), f.pattern)
}

func (f *filter) keepsLeadCenter(r *store.Result) bool {
	return len(f.leadCenters) == 0 || slices.ContainsFunc(r.Centers, func(center *store.ResultCenter) bool {
		return center.Active && center.Leading.Value && slices.Contains(f.leadCenters, store.Fold(center.Code))
	})
}

// keepsAuthor counts an unsubmit as a submission, since PRMS keeps both in one table.
func (f *filter) keepsAuthor(r *store.Result) bool {
	byUser := func(row *store.Submission) bool { return row.Active && row.CreatedBy == f.userID }
	return !f.createdByUser && !f.submittedByUser ||
		f.createdByUser && r.CreatedBy == f.userID ||
		f.submittedByUser && slices.ContainsFunc(r.Submissions, byUser)
}
