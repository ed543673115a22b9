package store

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// IndicatorProgress is what results have achieved towards one indicator's targets of a year.
type IndicatorProgress struct {
	Node             *ToCNode
	Indicator        *ToCIndicator
	Target, Achieved float64
}

// Percent is Achieved over Target, to one decimal. A target of 0 counts as 1.
func (p *IndicatorProgress) Percent() float64 {
	switch {
	case p.Target > 0:
		return roundTenths(p.Achieved / p.Target * 100)
	case p.Target == 0 && p.Achieved > 0:
		return roundTenths(p.Achieved * 100)
	}
	return 0
}

// MeanPercent is the progress of a group of indicators. Each weighs the same, whatever its target.
func MeanPercent(group []*IndicatorProgress) float64 {
	if len(group) == 0 {
		return 0
	}
	var sum float64
	for _, p := range group {
		sum += p.Percent()
	}
	return roundTenths(sum / float64(len(group)))
}

// roundTenths rounds halves up, as JavaScript does. The conversion keeps the compiler from fusing the two steps.
func roundTenths(x float64) float64 { return math.Floor(float64(x*10)+0.5) / 10 }

// RoundCents rounds as a column with two decimals does: from the decimal text, so 1.005 goes up.
func RoundCents(x float64) float64 {
	cents, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'f', -1, 64)+"e2", 64)
	return math.Round(cents) / 100
}

// ProgramResultTypes are the types of result that program figures count.
var ProgramResultTypes = []int64{
	TypePolicyChange, TypeInnovationUse, TypeOtherOutcome, TypeCapacitySharing,
	TypeKnowledgeProduct, TypeInnovationDevelopment, TypeOtherOutput, TypeInnovationPackage,
}

// InProgramFigures reports whether r is of a type and level that program figures count.
func (r *Result) InProgramFigures() bool {
	return r.Active && (r.Level == LevelOutcome || r.Level == LevelOutput) && slices.Contains(ProgramResultTypes, r.Type)
}

// Passed reports whether r has passed quality assessment or a bilateral review.
func (r *Result) Passed() bool {
	return r.Status == StatusQualityAssessed || r.Status == StatusApproved
}

// ReportedIndicators returns the indicators that a mapping reports against.
func (m *ToCMapping) ReportedIndicators() []*MappedIndicator {
	return Filter(m.Indicators, func(i *MappedIndicator) bool { return i.Active && !i.NotApplicable })
}

// ProgramProgress returns the progress of each of a program's indicators that has a target in the phase's year.
func (s *Store) ProgramProgress(programCode string, phase *Phase) []*IndicatorProgress {
	var all []*IndicatorProgress
	byNode := map[int64][]*IndicatorProgress{}
	for _, node := range s.ToCNodesOf(programCode, phase.ToCPhaseID) {
		for _, indicator := range s.ToCIndicatorsOf(node.ID) {
			targets := s.ToCTargetsIn(indicator.ID, phase.Year)
			if len(targets) == 0 {
				continue
			}
			p := &IndicatorProgress{Node: node, Indicator: indicator}
			for _, target := range targets {
				p.Target = RoundCents(p.Target + target.Amount())
			}
			all, byNode[node.ID] = append(all, p), append(byNode[node.ID], p)
		}
	}
	for _, r := range s.Results.All() {
		if !r.Passed() || !r.InProgramFigures() {
			continue
		}
		for _, m := range Live(r.Mappings) {
			for _, p := range byNode[m.NodeID] {
				p.Achieved = RoundCents(p.Achieved + m.amountFor(p.Indicator.Key, phase.Year))
			}
		}
	}
	return all
}

func (m *ToCMapping) amountFor(indicatorKey string, year int) (sum float64) {
	for _, indicator := range m.ReportedIndicators() {
		if !strings.EqualFold(indicator.IndicatorID, indicatorKey) {
			continue
		}
		for _, target := range indicator.Targets {
			if target.Active && target.Year.Is(year) {
				sum += target.Contribution.Value
			}
		}
	}
	return sum
}

// ResultMapping is a mapping with the result that it belongs to.
type ResultMapping struct {
	*ToCMapping
	Result *Result
}

// MappingsTo returns the active mappings of active results to a node, oldest first.
func (s *Store) MappingsTo(nodeID int64) []ResultMapping {
	var found []ResultMapping
	for _, r := range s.Results.All() {
		for _, m := range r.Mappings {
			if r.Active && m.Active && m.NodeID != 0 && m.NodeID == nodeID {
				found = append(found, ResultMapping{m, r})
			}
		}
	}
	slices.SortFunc(found, func(a, b ResultMapping) int { return cmp.Compare(a.ID, b.ID) })
	return found
}
