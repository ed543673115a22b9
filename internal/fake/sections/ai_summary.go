package sections

import (
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func summarizeResult(c *api.Call, in wire.AIReviewResultSummaryInput) (wire.AIResultSummary, error) {
	r := c.ActiveResult(wire.LeadingInt(in.ResultID.Text()))
	if !in.ResultID.Given() {
		r = c.Results.Find(func(r *store.Result) bool { return r.Active })
	}
	if r == nil {
		return wire.AIResultSummary{}, api.Fail(http.StatusNotFound, "Result not found")
	}
	owner, scope := c.OwnerOf(r), store.OrZero(c.GeoScopes.Get(r.GeoScope))
	summary := wire.AIResultSummary{
		ID: r.ID, Code: r.Code, Title: r.Title, Description: r.Description,
		TypeName: opt.NonZero(c.TypeName(r)),
		Level:    r.Level, LevelName: opt.NonZero(c.LevelName(r)),
		OwnerName: opt.NonZero(owner.Name), OwnerCode: opt.NonZero(owner.Code),
		GeoScopeName: opt.NonZero(scope.Name), GeoScopeDescription: opt.NonZero(scope.Description.Value),
		Regions: joinNames(r.Regions, func(row *store.ResultRegion) (string, bool) {
			return store.OrZero(c.Regions.Get(row.RegionID)).Name, row.Active
		}),
		Countries: joinNames(r.Countries, func(row *store.ResultCountry) (string, bool) {
			return store.OrZero(c.Countries.Get(row.CountryID)).Name, row.Active
		}),
		Evidence: summaryEvidence(r), Centers: summaryCenters(c.Store, r), Nodes: summaryNodes(c.Store, r),
	}
	if r.Type == store.TypeInnovationDevelopment {
		summary.ShortTitle = opt.NonZero(store.OrZero(r.Sections.InnovationDevelopment).ShortTitle.Value)
	}
	tag := func(area int) (description, component opt.Of[string]) {
		return opt.NonZero(store.OrZero(c.TagLevels.Get(r.Tags[area])).Description.Value),
			opt.NonZero(store.OrZero(c.ImpactAreaComponents.Get(r.TagComponent[area])).Area)
	}
	summary.GenderTagDescription, summary.GenderArea = tag(store.AreaGender)
	summary.ClimateTagDescription, summary.ClimateArea = tag(store.AreaClimate)
	summary.NutritionTagDescription, summary.NutritionArea = tag(store.AreaNutrition)
	summary.EnvironmentTagDescription, summary.EnvironmentArea = tag(store.AreaEnvironment)
	summary.PovertyTagDescription, summary.PovertyArea = tag(store.AreaPoverty)
	return summary, nil
}

func joinNames[T any](rows []T, nameIfActive func(T) (string, bool)) opt.Of[string] {
	var names []string
	for _, row := range rows {
		if name, active := nameIfActive(row); active && name != "" {
			names = append(names, name)
		}
	}
	return opt.NonZero(strings.Join(names, ", "))
}

func summaryEvidence(r *store.Result) []wire.AISummaryEvidence {
	shown := store.Filter(r.Evidence, func(e *store.Evidence) bool { return e.Active && e.Link+e.Description.Value != "" })
	return store.Map(shown, func(e *store.Evidence) wire.AISummaryEvidence {
		view := wire.AISummaryEvidence{URL: e.Link, Description: e.Description, Uploaded: e.Uploaded}
		if len(e.Files) > 0 {
			view.Public = opt.Some(e.Files[0].Public)
		}
		return view
	})
}

func summaryCenters(s *store.Store, r *store.Result) []wire.AISummaryCenter {
	var views []wire.AISummaryCenter
	for _, row := range store.Live(r.Centers) {
		center := s.CenterByCode(row.Code)
		if center == nil {
			continue
		}
		institution := store.OrZero(s.Institutions.Get(center.InstitutionID))
		views = append(views, wire.AISummaryCenter{
			Code: center.Code, FinancialCode: opt.NonZero(center.FinancialCode), Primary: row.Primary.Value,
			Name: opt.NonZero(institution.Name), Acronym: opt.NonZero(institution.Acronym.Value), Website: opt.NonZero(institution.Website.Value),
		})
	}
	return views
}

// summaryNodes lists each node once, with the indicators of its last mapping. A node without indicators has no title.
func summaryNodes(s *store.Store, r *store.Result) []wire.AISummaryNode {
	year := s.PhaseOf(r).Year
	var nodes []wire.AISummaryNode
	for _, mapping := range store.Live(r.Mappings) {
		planned := s.ToCIndicatorsOf(mapping.NodeID)
		node := wire.AISummaryNode{
			ID: mapping.NodeID,
			Indicators: store.Map(store.Live(mapping.Indicators), func(mapped *store.MappedIndicator) wire.AISummaryIndicator {
				return summaryIndicator(s, mapped, planned, year)
			}),
		}
		if len(planned) > 0 {
			node.Title = opt.NonZero(store.OrZero(s.ToCNodes.Get(mapping.NodeID)).Title)
		}
		if i := slices.IndexFunc(nodes, func(other wire.AISummaryNode) bool { return other.ID == node.ID }); i >= 0 {
			nodes[i] = node
		} else {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

func summaryIndicator(s *store.Store, mapped *store.MappedIndicator, planned []*store.ToCIndicator, year int) wire.AISummaryIndicator {
	indicator := store.OrZero(store.First(planned, func(i *store.ToCIndicator) bool { return i.Key == mapped.IndicatorID }))
	view := wire.AISummaryIndicator{
		Description: opt.NonZero(indicator.Description), TypeName: opt.NonZero(indicator.TypeName), Unit: opt.NonZero(indicator.Unit),
	}
	if targets := s.ToCTargetsIn(indicator.ID, year); len(targets) > 0 {
		view.TargetDate, view.TargetValue = opt.NonZero(targets[0].Date), opt.NonZero(targets[0].Value)
	}
	for _, target := range store.Live(mapped.Targets) {
		view.Contribution += target.Contribution.Value
	}
	return view
}
