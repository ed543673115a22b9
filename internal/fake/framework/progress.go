package framework

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const (
	unitLevelProgram = 1
	unitLevelArea    = 2
)

func progress(c *api.Call, in wire.FrameworkProgressInput) (wire.ProgramProgress, error) {
	program, err := activeProgram(c, in.ProgramCode)
	if err != nil {
		return wire.ProgramProgress{}, err
	}
	phase, err := activePhase(c)
	if err != nil {
		return wire.ProgramProgress{}, err
	}
	nodes := c.ToCNodesOf(program.Code, phase.ToCPhaseID)
	areas := areasOf(c, program.Code, nodes, phase.Year)
	if len(areas) == 0 {
		return wire.ProgramProgress{}, api.Fail(404, "No work packages were found for the provided program in the active reporting phase.")
	}

	indicators := c.ProgramProgress(program.Code, phase)
	counts := countAreaResults(c, program.ID, phase)
	return wire.ProgramProgress{
		Program: wire.ProgressProgram{ID: program.ID, Code: program.Code, Name: program.Name, ShortName: program.ShortName},
		Unit: wire.ProgressUnit{
			ID: program.ID, Code: program.Code, FullCode: program.Code, Name: cmp.Or(program.ShortName, program.Name),
			Level: unitLevelProgram, Year: phase.Year,
		},
		Areas: store.Map(areas, func(area *store.ToCArea) wire.AreaProgress {
			code := strings.ToUpper(area.Acronym)
			own := store.Filter(indicators, func(p *store.IndicatorProgress) bool { return areaCode(c, p.Node, phase.Year) == code })
			id, _ := strconv.ParseInt(area.Key, 10, 64)
			return wire.AreaProgress{
				ProgressUnit: wire.ProgressUnit{ID: id, Code: code, FullCode: area.OfficialCode, Name: area.Name, Level: unitLevelArea, Year: area.Year},
				ProgramID:    program.ID, Percent: store.MeanPercent(own), Totals: totalsOf(own), Results: counts[code],
			}
		}),
		IntermediateOutcomes: countNodes(nodes, isIntermediate),
		Outcomes2030:         countNodes(nodes, is2030Outcome),
		Period:               wire.ProgressPeriod{Year: phase.Year, ToCPhaseID: phase.ToCPhaseID, PortfolioID: program.PortfolioID},
		Overall:              wire.OverallProgress{ProgressTotals: totalsOf(indicators), Percent: store.MeanPercent(indicators)},
	}, nil
}

func isOutputOrOutcome(n *store.ToCNode) bool {
	return n.Level == store.ToCLevelOutput || n.Level == store.ToCLevelOutcome
}
func isIntermediate(n *store.ToCNode) bool { return isOutputOrOutcome(n) && n.AreaKey == "" }
func is2030Outcome(n *store.ToCNode) bool  { return n.Level == store.ToCLevelEndOutcome }

func countNodes(nodes []*store.ToCNode, match func(*store.ToCNode) bool) wire.NodeCount {
	count := len(store.Filter(nodes, match))
	return wire.NodeCount{Count: count, Any: count > 0}
}

// areaCode returns the code of a node's area of work in a year, or "".
func areaCode(c *api.Call, node *store.ToCNode, year int) string {
	return strings.ToUpper(store.OrZero(c.ToCAreaIn(node, year)).Acronym)
}

// ownArea returns a node's area of work in a year, unless that is another program's.
func ownArea(c *api.Call, programCode string, node *store.ToCNode, year int) *store.ToCArea {
	if area := c.ToCAreaIn(node, year); area != nil && store.Like(area.OfficialCode, programCode+"-%") {
		return area
	}
	return nil
}

// areasOf returns the areas that hold an output or outcome, sorted by code.
func areasOf(c *api.Call, programCode string, nodes []*store.ToCNode, year int) []*store.ToCArea {
	var areas []*store.ToCArea
	for _, node := range store.Filter(nodes, isOutputOrOutcome) {
		if area := ownArea(c, programCode, node, year); area != nil {
			areas = append(areas, area)
		}
	}
	slices.SortStableFunc(areas, func(a, b *store.ToCArea) int { return store.CompareText(a.Acronym, b.Acronym) })
	return slices.CompactFunc(areas, func(a, b *store.ToCArea) bool { return strings.EqualFold(a.Acronym, b.Acronym) })
}

func totalsOf(indicators []*store.IndicatorProgress) (totals wire.ProgressTotals) {
	for _, p := range indicators {
		totals.Target += p.Target
		totals.Achieved += p.Achieved
	}
	return totals
}

// countAreaResults counts, by area code, the results under way in which the program reports an amount.
func countAreaResults(c *api.Call, programID int64, phase *store.Phase) map[string]wire.AreaResultCounts {
	counts := map[string]wire.AreaResultCounts{}
	for _, r := range c.Results.All() {
		if !r.Active || r.Status != store.StatusEditing && r.Status != store.StatusSubmitted {
			continue
		}
		var counted []string
		for _, m := range r.MappingsOf(programID) {
			node := c.ToCNodes.Get(m.NodeID)
			if node == nil || node.ToCPhaseID != phase.ToCPhaseID || !hasAmount(m) {
				continue
			}
			code := areaCode(c, node, phase.Year)
			if slices.Contains(counted, code) {
				continue
			}
			counted = append(counted, code)
			count := counts[code]
			if r.Status == store.StatusEditing {
				count.Editing++
			} else {
				count.Submitted++
			}
			counts[code] = count
		}
	}
	return counts
}

func hasAmount(m *store.ToCMapping) bool {
	return slices.ContainsFunc(m.ReportedIndicators(), func(i *store.MappedIndicator) bool {
		return slices.ContainsFunc(i.Targets, func(t *store.MappedTarget) bool { return t.Active && t.Contribution.Valid })
	})
}
