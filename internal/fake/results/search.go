package results

import (
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// linkablePhase is written into PRMS's query by name.
const linkablePhase = "Reporting 2025"

func listHeaders(c *api.Call, _ wire.ResultsListHeadersInput) ([]wire.ResultHeader, error) {
	rows := c.Results.Where(func(r *store.Result) bool { return r.Active && r.Owner() != nil })
	return api.Found(store.Map(rows, func(r *store.Result) wire.ResultHeader { return headerView(c.Store, r) }), noResults)
}

func listSummaries(c *api.Call, _ wire.ResultsListSummariesInput) ([]wire.ResultSummary, error) {
	rows := c.Results.Where(func(r *store.Result) bool { return r.Active && !r.InPackageModule() })
	summaries := store.Map(rows, func(r *store.Result) wire.ResultSummary { return summaryView(c.Store, r) })
	for _, l := range c.LegacyResults.All() {
		if l.IndicatorType.Valid && !strings.EqualFold(l.IndicatorType.Value, "MELIA") {
			summaries = append(summaries, wire.ResultSummary{
				ID: l.LegacyID, Code: l.LegacyID, Title: l.Title, Description: l.Description, Owner: l.Program,
				TypeName: l.IndicatorType, Year: l.Year, Legacy: true,
			})
		}
	}
	return api.Found(summaries, noResults)
}

func summaryView(s *store.Store, r *store.Result) wire.ResultSummary {
	summary := wire.ResultSummary{
		ID: strconv.FormatInt(r.ID, 10), Code: strconv.FormatInt(r.Code, 10), PhaseID: r.PhaseID,
		Title: opt.Some(r.Title), Description: r.Description, TypeName: opt.Some(s.TypeName(r)), Year: opt.NonZero(r.Year),
		Countries: joinNames(store.Live(r.Countries), func(row *store.ResultCountry) string {
			return store.OrZero(s.Countries.Get(row.CountryID)).Name
		}),
		Regions: joinNames(store.Live(r.Regions), func(row *store.ResultRegion) string {
			return store.OrZero(s.Regions.Get(row.RegionID)).Name
		}),
	}
	if owner := s.Programs.Get(r.OwnerID()); owner != nil {
		summary.Owner = opt.Some(owner.Code + "-" + owner.ShortName)
	}
	return summary
}

func joinNames[T any](rows []T, name func(T) string) opt.Of[string] {
	names := store.Filter(store.Map(rows, name), func(name string) bool { return name != "" })
	slices.SortFunc(names, store.CompareText)
	return opt.NonZero(strings.Join(slices.Compact(names), ";"))
}

func search(c *api.Call, in wire.ResultsSearchInput) ([]wire.ResultMatch, error) {
	pattern := "%" + in.Text + "%"
	var matches []wire.ResultMatch
	for _, l := range c.LegacyResults.All() {
		if l.Migrated.Is(false) && l.Title.Valid && store.Like(l.Title.Value, pattern) {
			matches = append(matches, wire.ResultMatch{
				ID: l.LegacyID, Code: l.LegacyID, Title: l.Title, Description: l.Description, OwnerCode: l.Program, Year: l.Year, Legacy: true,
			})
		}
	}
	for _, r := range c.Results.All() {
		if owner := c.Programs.Get(r.OwnerID()); r.Active && owner != nil && owner.Active && store.Like(r.Title, pattern) {
			matches = append(matches, wire.ResultMatch{
				ID: strconv.FormatInt(r.ID, 10), Code: strconv.FormatInt(r.Code, 10), Title: opt.Some(r.Title),
				Description: r.Description, OwnerCode: opt.Some(owner.Code), Year: opt.NonZero(r.Year),
				Level: r.Level, TypeName: opt.Some(c.TypeName(r)),
			})
		}
	}
	return api.Found(matches, noResults)
}

func listLinkable(c *api.Call, _ wire.ResultsListLinkableInput) ([]wire.LinkableResult, error) {
	var current, older []wire.LinkableResult
	for _, r := range c.Results.All() {
		phase := c.PhaseOf(r)
		portfolio := c.Portfolios.Get(phase.PortfolioID)
		if !r.Active || !phase.Active || portfolio == nil || !store.OrZero(c.ResultTypes.Get(r.Type)).Active {
			continue
		}
		view := wire.LinkableResult{
			ID: r.ID, Code: r.Code, Title: r.Title, TypeName: c.TypeName(r),
			PhaseYear: opt.NonZero(phase.Year), PortfolioCode: portfolio.Acronym,
		}
		if strings.EqualFold(phase.Name, linkablePhase) {
			current = append(current, view)
		}
		if portfolio.ID == store.PortfolioP22 && r.IsInnovation() {
			older = append(older, view)
		}
	}
	return append(current, older...), nil
}
