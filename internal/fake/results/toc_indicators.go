package results

import (
	"cmp"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// SaveOwnerIndicators saves the indicators and impact links of nodes, and stops at one that r is not mapped to.
// PRMS finds each mapping by its node alone, whichever program it belongs to.
func SaveOwnerIndicators(s *store.Store, r *store.Result, nodes []wire.NodeMappingInput, userID int64) {
	for _, node := range nodes {
		mapping := store.First(r.Mappings, func(m *store.ToCMapping) bool {
			return m.Active && (!node.NodeID.Valid || m.NodeID == node.NodeID.Value)
		})
		if mapping == nil {
			return
		}
		saveImpactLinks(mapping, node)
		SaveIndicators(s, r, mapping, node.Indicators, userID)
	}
}

// SaveContributorIndicators saves the indicators and impact links of the contributors' nodes that list indicators.
func SaveContributorIndicators(s *store.Store, r *store.Result, tocs []wire.ProgramMappingInput, userID int64) {
	for _, toc := range tocs {
		for _, node := range toc.Nodes {
			if node.NodeID.Value == 0 || node.Indicators == nil {
				continue
			}
			mapping := mappingByID(r, node.ID.Value)
			if mapping == nil || !mapping.Active {
				mapping = store.First(r.MappingsOf(node.ProgramID.Or(toc.ProgramID.Value)), func(m *store.ToCMapping) bool {
					return m.ProgramID != 0 && m.NodeID == node.NodeID.Value
				})
			}
			if mapping != nil {
				saveImpactLinks(mapping, node)
				SaveIndicators(s, r, mapping, node.Indicators, userID)
			}
		}
	}
}

func saveImpactLinks(mapping *store.ToCMapping, node wire.NodeMappingInput) {
	node.LinksImpacts.MergeInto(&mapping.SDGActionImpact)
	mapping.GlobalTargetIDs = store.Map(node.GlobalTargetIDs, func(t wire.GlobalTargetInput) int64 { return t.ID.Value })
	mapping.SDGTargetIDs = store.Map(node.SDGTargets, func(t wire.SDGTargetInput) int64 { return t.ID.Value })
	mapping.OutcomeIDs = store.Map(node.OutcomeIDs, func(o wire.ActionAreaOutcomeInput) int64 { return o.ID.Value })
}

// SaveIndicators replaces the indicators of a mapping, and their targets.
func SaveIndicators(s *store.Store, r *store.Result, mapping *store.ToCMapping, indicators []wire.MappedIndicatorInput, userID int64) {
	store.Deactivate(s, mapping.Indicators, userID)
	year := s.PhaseOf(r).Year
	for _, sent := range indicators {
		key := cmp.Or(sent.Key.Value, sent.NodeKey.Value)
		if key == "" {
			continue
		}
		indicator := store.First(mapping.Indicators, func(i *store.MappedIndicator) bool { return strings.EqualFold(i.IndicatorID, key) })
		isNew := indicator == nil
		if isNew {
			indicator = s.AddMappedIndicator(mapping, store.MappedIndicator{IndicatorID: key}, userID)
		}
		s.SetActive(&indicator.RowMeta, true, userID)
		store.Deactivate(s, indicator.Targets, userID)
		planned := plannedTarget(s, key, year)
		for _, target := range sent.Targets {
			row, lost := savedTarget(s, indicator, target)
			if isNew || row == nil && !lost {
				row = s.AddMappedTarget(indicator, store.MappedTarget{}, userID)
			}
			if row != nil {
				fillTarget(row, target, planned, year)
				s.Stamp(&row.RowMeta, userID)
			}
		}
	}
}

// savedTarget finds the row that a target updates. It is lost if its id is that of another indicator's row.
func savedTarget(s *store.Store, indicator *store.MappedIndicator, sent wire.MappedTargetInput) (row *store.MappedTarget, lost bool) {
	if id := sent.ID.Value; id > 0 && id <= int64(s.RowIDs.Target) {
		row = store.First(indicator.Targets, func(t *store.MappedTarget) bool { return t.ID == id })
		return row, row == nil
	}
	return store.First(indicator.Targets, func(t *store.MappedTarget) bool {
		return !sent.Number.Valid || t.Number == int64(sent.Number.Value)
	}), false
}

func fillTarget(row *store.MappedTarget, sent wire.MappedTargetInput, planned *store.ToCTarget, year int) {
	row.Active, row.Question, row.Narrative = true, sent.Contributes.OrNull(), sent.Narrative.OrNull()
	row.Number, row.Year = int64(sent.Number.Value), opt.NonZero(cmp.Or(year, store.OrZero(planned).Year(), sent.Year.Value))
	if planned != nil {
		row.Number = planned.Number
	}
	row.Contribution = sent.OlderContribution.OrNull()
	if sent.Contribution.Valid {
		row.Contribution = sent.Contribution
	}
	row.Contribution.Value = store.RoundCents(row.Contribution.Value)
}

// plannedTarget returns an indicator's latest target of the year, else its latest of all, or nil.
func plannedTarget(s *store.Store, indicatorKey string, year int) *store.ToCTarget {
	indicator := s.ToCIndicatorByKey(indicatorKey)
	if indicator == nil {
		return nil
	}
	targets := s.ToCTargetsIn(indicator.ID, year)
	if len(targets) == 0 {
		targets = s.ToCTargetsOf(indicator.ID)
	}
	if len(targets) == 0 {
		return nil
	}
	return slices.MaxFunc(targets, func(a, b *store.ToCTarget) int { return cmp.Compare(a.Date, b.Date) })
}
