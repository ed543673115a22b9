package toc

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// listNodes reports each of its refusals as a 500, as PRMS does.
func listNodes(c *api.Call, in wire.ToCListNodesInput) ([]wire.Node, error) {
	r := c.ActiveResult(in.ResultID)
	if r == nil {
		return nil, api.Fail(500, "The result was not found.")
	}
	phase := c.PhaseOf(r)
	if phase.ToCPhaseID == "" {
		return nil, api.Fail(500, fmt.Sprintf("No TOC phase is configured for the result reporting year %d.", phase.Year))
	}
	if store.ToCCategory(in.Level) == "" {
		level := c.PathValues[2]
		if _, err := strconv.ParseFloat(level, 64); err != nil {
			level = "NaN"
		}
		return nil, api.Fail(500, fmt.Sprintf("Invalid toc level: %s. Valid levels are 1 (OUTPUT), 2 (OUTCOME), 3 (EOI)", level))
	}

	planned := !in.Planned.Given() || in.Planned.Text() == "true"
	nodes := store.Filter(programNodes(c, in.ProgramID, phase), func(n *store.ToCNode) bool {
		return n.Level == in.Level && (!planned || suitsResult(c, n, r))
	})
	mappings := r.MappingsOf(in.ProgramID)
	listed := indicatorFilter(c, r, mappings, nodes)
	views := store.Map(nodes, func(n *store.ToCNode) wire.Node {
		view := wire.Node{NodeSummary: nodeSummary(n, in.ProgramID)}
		view.AreaKey, view.AreaCode = opt.Plain(opt.NonZero(n.AreaKey)), opt.NonZero(store.OrZero(c.ToCAreaIn(n, phase.Year)).Acronym)
		own := store.Filter(mappings, func(m *store.ToCMapping) bool { return m.NodeID == n.ID })
		if len(own) > 0 {
			view.MappingID, view.Planned, view.Narrative = own[0].ID, own[0].Planned, own[0].Narrative
		}
		for _, indicator := range store.Filter(c.ToCIndicatorsOf(n.ID), listed) {
			view.Indicators = append(view.Indicators, nodeIndicator(c, indicator, own, phase.Year))
		}
		return view
	})
	slices.SortStableFunc(views, func(a, b wire.Node) int { return compareNodes(a.NodeSummary, b.NodeSummary) })
	return views, nil
}

// programNodes returns a program's nodes for a phase. SGP-02 follows a setting instead of the phase.
func programNodes(c *api.Call, programID int64, phase *store.Phase) []*store.ToCNode {
	program := c.Programs.Get(programID)
	if program == nil {
		return nil
	}
	if program.Code == "SGP-02" {
		version := c.ParameterValue("sgp_02_toc_version")
		return c.ToCNodes.Where(func(n *store.ToCNode) bool { return n.ProgramCode == program.Code && n.Version == version })
	}
	return c.ToCNodesOf(program.Code, phase.ToCPhaseID)
}

// IndicatorView returns what every list says of an indicator.
func IndicatorView(i *store.ToCIndicator) wire.Indicator {
	return wire.Indicator{
		ID: i.ID, Key: i.Key, SourceKey: i.Key, Description: i.Description, Unit: i.Unit,
		Kind: i.TypeValue, KindName: opt.NonZero(i.TypeName), Location: i.Location,
	}
}

func nodeIndicator(c *api.Call, indicator *store.ToCIndicator, mappings []*store.ToCMapping, year int) wire.NodeIndicator {
	view := wire.NodeIndicator{Indicator: IndicatorView(indicator)}
	for _, m := range mappings {
		for _, link := range m.ReportedIndicators() {
			if names(link.IndicatorID, indicator) {
				view.LinkID = link.ID
			}
		}
	}
	for _, target := range c.ToCTargetsIn(indicator.ID, year) {
		if value := (wire.TargetValue{Value: opt.Plain(opt.Some(target.Value))}); !slices.Contains(view.Targets, value) {
			view.Targets = append(view.Targets, value)
		}
	}
	if len(view.Targets) == 0 {
		view.Targets = []wire.TargetValue{{}}
	}
	view.Target = view.Targets[0].Value
	return view
}

// names reports whether a mapping's text is an indicator's key or its id.
func names(text string, indicator *store.ToCIndicator) bool {
	return text == indicator.Key || text == strconv.FormatInt(indicator.ID, 10)
}

// typePatterns returns the LIKE pattern of the indicators that count a type of result, then those of the other types.
// It returns none for a type that no indicator counts.
func typePatterns(resultType int64) []string {
	var own string
	var others []string
	for _, kind := range []struct {
		resultType int64
		pattern    string
	}{
		{store.TypePolicyChange, "%Number of Policy%"},
		{store.TypeInnovationUse, "%Innovation Use%"},
		{store.TypeCapacitySharing, "%Number of people trained%"},
		{store.TypeKnowledgeProduct, "%Number of knowledge products%"},
		{store.TypeInnovationDevelopment, "%Number of innovations%"},
		{store.TypeInnovationPackage, "%Innovation Use%"},
	} {
		if kind.resultType == resultType {
			own = kind.pattern
		} else if !slices.Contains(others, kind.pattern) {
			others = append(others, kind.pattern)
		}
	}
	if own == "" {
		return nil
	}
	return slices.Insert(others, 0, own)
}

// suits reports whether one of the indicators matches the first pattern, or none matches any other.
func suits(patterns []string, indicators ...*store.ToCIndicator) bool {
	matched := func(pattern string) bool {
		return slices.ContainsFunc(indicators, func(i *store.ToCIndicator) bool { return store.Like(i.TypeValue, pattern) })
	}
	return matched(patterns[0]) || !slices.ContainsFunc(patterns[1:], matched)
}

func suitsResult(c *api.Call, n *store.ToCNode, r *store.Result) bool {
	patterns := typePatterns(r.Type)
	return patterns == nil || suits(patterns, c.ToCIndicatorsOf(n.ID)...) ||
		slices.ContainsFunc(r.Mappings, func(m *store.ToCMapping) bool { return m.Active && m.NodeID == n.ID })
}

// indicatorFilter returns the test of which indicators to list, given one program's mappings of r.
func indicatorFilter(c *api.Call, r *store.Result, mappings []*store.ToCMapping, nodes []*store.ToCNode) func(*store.ToCIndicator) bool {
	var linked []string
	for _, m := range mappings {
		if !slices.ContainsFunc(nodes, func(n *store.ToCNode) bool { return n.ID == m.NodeID }) {
			continue
		}
		for _, link := range m.ReportedIndicators() {
			if key := strings.TrimSpace(link.IndicatorID); key != "" && !slices.Contains(linked, key) {
				linked = append(linked, key)
			}
		}
	}
	var patterns []string
	if len(mappings) == 0 || !mappings[0].Planned.Is(false) {
		patterns = typePatterns(r.Type)
	}
	if patterns != nil && c.PhaseOf(r).Year >= c.ActiveYear() {
		// PRMS binds this query's values out of order: each linked key pushes three patterns out and takes their places.
		patterns = slices.Concat(patterns, slices.Repeat(linked, 3))[3*len(linked):]
	}
	return func(indicator *store.ToCIndicator) bool {
		if slices.ContainsFunc(linked, func(key string) bool { return names(key, indicator) }) {
			return true
		}
		if patterns == nil {
			return len(linked) == 0
		}
		return suits(patterns, indicator)
	}
}
