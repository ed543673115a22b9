package toc

import (
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func nodeDetail(c *api.Call, in wire.ToCNodeDetailInput) (wire.NodeDetail, error) {
	r, node := store.OrZero(c.ActiveResult(in.ResultID)), c.ToCNodes.Get(in.NodeID)
	if saved := c.Results.Get(in.ResultID); saved != nil && !saved.Active && len(c.ToCIndicatorsOf(in.NodeID)) > 0 {
		return wire.NodeDetail{}, api.QueryFailed("ResultsTocResultRepository",
			"updateResultByInitiative TypeError: Cannot read properties of undefined (reading 'version_id')")
	}
	detail := wire.NodeDetail{ResultID: in.ResultID, ProgramID: in.ProgramID, HasImpactLinks: opt.Plain(opt.Some(false))}
	for _, mapped := range c.MappingsTo(in.NodeID) {
		view := mappedResult(c, mapped.Result)
		view.Narrative = mapped.Narrative
		detail.Use.Results = append(detail.Use.Results, view)
	}
	m := store.First(r.MappingsOf(in.ProgramID), func(m *store.ToCMapping) bool { return m.NodeID != 0 && m.NodeID == in.NodeID })
	if m != nil {
		detail.HasImpactLinks = opt.Alt(opt.Some(m.SDGActionImpact))
		detail.GlobalTargets, detail.SDGTargets = globalTargetViews(c, m.GlobalTargetIDs), sdgTargetViews(c, m.SDGTargetIDs)
		detail.ActionAreaOutcomes = outcomeViews(c, m.OutcomeIDs)
		detail.Use.Place = &wire.NodePlace{
			Title: opt.NonZero(store.OrZero(node).Title), AreaCode: opt.NonZero(store.OrZero(c.ToCAreaOf(node)).Acronym),
		}
	}
	if node != nil && node.ToCPhaseID == c.PhaseOf(r).ToCPhaseID {
		detail.Indicators = indicatorDetails(c, r, node, store.OrZero(m))
	}
	return detail, nil
}

func mappedResult(c *api.Call, r *store.Result) wire.MappedResult {
	return wire.MappedResult{
		Code: r.Code, Title: r.Title, Description: r.Description, PhaseID: r.PhaseID, PhaseName: c.PhaseOf(r).Name,
		TypeName: c.TypeName(r),
	}
}

func linkTo(m *store.ToCMapping, indicator *store.ToCIndicator) *store.MappedIndicator {
	return store.First(m.Indicators, func(link *store.MappedIndicator) bool { return strings.EqualFold(link.IndicatorID, indicator.Key) })
}

func indicatorDetails(c *api.Call, r *store.Result, node *store.ToCNode, m *store.ToCMapping) []wire.IndicatorDetail {
	indicators := c.ToCIndicatorsOf(node.ID)
	// PRMS reads the result's own amounts only if the mapping has, or had, every indicator of the node.
	allLinked := !slices.ContainsFunc(indicators, func(i *store.ToCIndicator) bool { return linkTo(m, i) == nil })
	everyAnswer := m.ID != 0 && !allLinked
	return store.Map(indicators, func(indicator *store.ToCIndicator) wire.IndicatorDetail {
		view := wire.IndicatorDetail{
			Key: indicator.Key, Description: indicator.Description, Unit: indicator.Unit, ToCPhaseID: node.ToCPhaseID,
			Kind: indicator.TypeValue, KindName: indicator.TypeName, Result: subjectView(c, r),
		}
		view.Location, view.Places = locationOf(indicator, allLinked)
		view.ResultType, view.ResultTypeName = olderType(indicator.TypeValue)
		for _, target := range c.ToCTargetsIn(indicator.ID, c.PhaseOf(r).Year) {
			if !strings.Contains(target.Date, "-") { // a bare year is no date to this query
				continue
			}
			detail := wire.TargetDetail{
				Number: opt.Plain(opt.Some(int(target.Number))), Value: opt.Plain(opt.Some(target.Value)), Date: opt.Plain(opt.Some(target.Date)),
				Results: targetResults(c, indicator, target.Number, everyAnswer),
			}
			if allLinked {
				own := store.OrZero(store.First(linkTo(m, indicator).Targets, func(t *store.MappedTarget) bool { return t.Number == target.Number }))
				detail.Narrative, detail.Contributes = own.Narrative, own.Question
				if own.Contribution.Valid {
					detail.Contribution = opt.Some(strconv.FormatFloat(own.Contribution.Value, 'f', 2, 64))
				}
			} else {
				detail.Contribution = opt.Some("")
			}
			if view.Calculable = opt.Some(target.Amount() != 0); view.Calculable.Value {
				view.Total = opt.Some(totalOf(detail.Results))
			}
			view.Targets = append(view.Targets, detail)
		}
		return view
	})
}

func totalOf(results []wire.MappedResult) (total float64) {
	for _, r := range results {
		total += r.Contribution.Value
	}
	return total
}

// targetResults returns the results that report against a target: those that say they contribute, or with everyAnswer all.
func targetResults(c *api.Call, indicator *store.ToCIndicator, number int64, everyAnswer bool) []wire.MappedResult {
	var views []wire.MappedResult
	for _, mapped := range c.MappingsTo(indicator.NodeID) {
		link := linkTo(mapped.ToCMapping, indicator)
		if link == nil || !link.Active {
			continue
		}
		for _, target := range store.Live(link.Targets) {
			if target.Number == number && (everyAnswer || target.Question.Value) {
				view := mappedResult(c, mapped.Result)
				view.Contribution, view.TargetNarrative = target.Contribution, target.Narrative
				views = append(views, view)
			}
		}
	}
	return views
}

// locationOf words an indicator's location. The mock's ToC store names no countries or regions.
func locationOf(indicator *store.ToCIndicator, allLinked bool) (location string, places opt.Of[string]) {
	switch {
	case indicator.Location == "country":
		return "Country/ies", opt.Some("No country/ies provided")
	case indicator.Location == "regional":
		return "Regional", opt.Some(" No region(s) provided")
	case indicator.Location == "global" && !allLinked:
		return "Global", opt.Some("")
	}
	return indicator.Location, opt.Null[string]()
}

// olderType returns the type of result that an indicator of the 2022-2024 portfolio counts.
func olderType(kind string) (resultType int64, name string) {
	for _, known := range []struct {
		pattern    string
		resultType int64
		name       string
	}{
		{"Change in the capacity of key (a) Individuals, %", store.TypeCapacityChange, "Capacity change"},
		{"Number of innovations", store.TypeInnovationDevelopment, "Innovation Development"},
		{"Number of people trained, long-term %", store.TypeCapacitySharing, "Capacity Sharing for Development"},
		{"Number of peer reviewed journal papers", store.TypeKnowledgeProduct, "Knowledge Product"},
		{"Number of other information products/data assets %", store.TypeKnowledgeProduct, "Knowledge Product"},
		{"Number of policies/ strategies/ laws/ %", store.TypePolicyChange, "Policy change"},
		{"Number of beneficiaries using the CGIAR innovation, %", store.TypeInnovationUse, "Innovation use"},
		{"Other quantitative measure of CGIAR innovation use %", store.TypeInnovationUse, "Innovation use"},
		{"Altmetric score", store.TypeOtherOutcome, "Other outcome"},
	} {
		if store.Like(kind, known.pattern) {
			return known.resultType, known.name
		}
	}
	return 0, "N/A"
}

func subjectView(c *api.Call, r *store.Result) *wire.IndicatorSubject {
	phase := c.PhaseOf(r)
	return &wire.IndicatorSubject{
		Code: r.Code, Title: r.Title, Type: r.Type, TypeName: c.TypeName(r), Level: r.Level,
		Status: r.Status, Source: r.Source, Year: r.Year, Active: r.Active, InQA: r.InQA, Carried: r.Replicated, NoPartners: r.NoPartners,
		PhaseID: phase.ID, PhaseName: phase.Name, PhaseYear: phase.Year, PhaseOpen: phase.Open,
		ToCPhaseID: opt.NonZero(phase.ToCPhaseID), PortfolioID: phase.PortfolioID,
	}
}
