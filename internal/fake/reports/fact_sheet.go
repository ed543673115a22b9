package reports

import (
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// endOfInitiativeOutcome is a result type of the proposal database.
const endOfInitiativeOutcome = 3

func factSheet(c *api.Call, in wire.ReportsFactSheetInput) (wire.FactSheet, error) {
	p := c.Proposals.Get(in.InitiativeID)
	if p == nil {
		return wire.FactSheet{}, api.QueryFailed("TypeOneReportRepository", "TypeError: Cannot read properties of undefined (reading 'initiative_stage_id')")
	}
	place := func(name string) wire.ProposedPlace { return wire.ProposedPlace{Name: name, StageID: p.StageID} }
	submitted := c.Results.Where(func(r *store.Result) bool { return r.Active && r.Status == store.StatusSubmitted })
	return wire.FactSheet{
		InitiativeID: p.ID, StageID: p.StageID, Code: p.Code, Name: p.Name, ShortName: opt.NonZero(p.ShortName),
		ActionArea: opt.NonZero(p.ActionArea), WebPage: opt.NonZero(p.WebPage),
		StartDate: dayFirst(p.Start), EndDate: dayFirst(p.End), Lead: opt.NonZero(p.Lead), Deputy: opt.NonZero(p.Deputy),
		ProposedCountries: store.Map(distinct(p.Countries), place),
		ProposedRegions:   store.Map(distinct(p.Regions), place),
		ReportedCountries: reportedCountries(c.Store, submitted, p.ID),
		ReportedRegions:   reportedRegions(c.Store, submitted, p.ID),
		Outcomes:          outcomes(p),
		ProposedBudget:    budget(p.ProposedBudget, p.ID),
		PlannedBudget:     budget(p.PlannedBudget, 0),
		Scores:            scores(p),
	}, nil
}

// dayFirst writes a missing date as JavaScript does: as the start of 1970.
func dayFirst(t time.Time) string {
	if t.IsZero() {
		t = time.Unix(0, 0).UTC()
	}
	return t.Format("02/01/2006")
}

// reportedCountries counts the results that the initiative owns or once owned.
func reportedCountries(s *store.Store, submitted []*store.Result, initiativeID int64) []wire.ReportedCountries {
	var countries []*store.ResultCountry
	for _, r := range submitted {
		if slices.ContainsFunc(r.Programs, func(p *store.ResultProgram) bool { return p.ProgramID == initiativeID && p.Role == store.ProgramOwner }) {
			countries = append(countries, r.Countries...)
		}
	}
	names := countryNames(s, countries)
	if !names.Valid {
		return nil
	}
	return []wire.ReportedCountries{{Names: names.Value, InitiativeID: initiativeID}}
}

// reportedRegions counts the results that the initiative has or had any part in, but no continents.
func reportedRegions(s *store.Store, submitted []*store.Result, initiativeID int64) []wire.ReportedRegions {
	var regions []*store.ResultRegion
	for _, r := range submitted {
		if slices.ContainsFunc(r.Programs, func(p *store.ResultProgram) bool { return p.ProgramID == initiativeID }) {
			regions = append(regions, store.Filter(r.Regions, func(row *store.ResultRegion) bool {
				return row.Active && store.OrZero(s.Regions.Get(row.RegionID)).ParentID != 0
			})...)
		}
	}
	if len(regions) == 0 {
		return nil
	}
	names := joined(regions, "; ", func(row *store.ResultRegion) string { return s.CGIARRegions[row.RegionID] })
	return []wire.ReportedRegions{{Names: names, InitiativeID: initiativeID}}
}

func outcomes(p *store.Proposal) []wire.InitiativeOutcome {
	views := store.Map(p.Outcomes, func(o store.ProposalOutcome) wire.InitiativeOutcome {
		return wire.InitiativeOutcome{
			ID: o.ID, StageID: p.StageID, TypeID: endOfInitiativeOutcome, TypeName: "End of initiative outcome",
			Title: o.Title, Description: o.Description, Global: o.Global, Active: true,
		}
	})
	slices.SortStableFunc(views, func(a, b wire.InitiativeOutcome) int { return store.CompareText(a.Title, b.Title) })
	return views
}

func budget(totals map[string]float64, initiativeID int64) []wire.YearBudget {
	return store.Map(slices.Sorted(maps.Keys(totals)), func(year string) wire.YearBudget {
		return wire.YearBudget{Year: int(wire.LeadingInt(year)), Total: totals[year], InitiativeID: initiativeID}
	})
}

func scores(p *store.Proposal) []wire.InitiativeScores {
	if p.Scores == nil {
		return nil
	}
	score := func(n opt.Of[int]) opt.Of[string] {
		if !n.Valid {
			return opt.Null[string]()
		}
		return opt.Some("Score " + strconv.Itoa(n.Value))
	}
	return []wire.InitiativeScores{{
		InitiativeCode: p.Code, InitiativeID: p.ID,
		Adaptation: score(p.Scores.Adaptation), AdaptationText: opt.NonZero(p.Scores.AdaptationText),
		Mitigation: score(p.Scores.Mitigation), MitigationText: opt.NonZero(p.Scores.MitigationText),
		Gender: opt.NonZero(p.Scores.Gender), GenderText: opt.NonZero(p.Scores.GenderText),
	}}
}
