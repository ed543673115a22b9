package results

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// MappingsView describes the programs of r, and its place in the Theory of Change of each.
func MappingsView(s *store.Store, r *store.Result) wire.ResultMappings {
	view := wire.ResultMappings{
		Programs:    wire.ContributingPrograms{Accepted: ProgramsView(s, r.Contributors()), Pending: InvitedView(s, r, store.RequestPending)},
		AllPrograms: ProgramsView(s, store.Live(r.Programs)),
		ToC:         programMappingView(s, r, r.OwnerID(), r.MappingsOf(r.OwnerID())),
	}
	for _, program := range view.Programs.Accepted {
		view.ContributorToCs = append(view.ContributorToCs, programMappingView(s, r, program.ID, r.MappingsOf(program.ID)))
	}
	for _, program := range view.Programs.Pending {
		if !slices.ContainsFunc(view.ContributorToCs, func(m wire.ProgramMapping) bool { return m.ProgramID == program.ID }) {
			view.ContributorToCs = append(view.ContributorToCs, programMappingView(s, r, program.ID, nil))
		}
	}
	return view
}

func programMappingView(s *store.Store, r *store.Result, programID int64, mappings []*store.ToCMapping) wire.ProgramMapping {
	program := store.OrZero(s.Programs.Get(programID))
	view := wire.ProgramMapping{ProgramID: programID, ProgramCode: opt.NonZero(program.Code), ProgramShortName: opt.NonZero(program.ShortName)}
	if answered := store.First(mappings, func(m *store.ToCMapping) bool { return m.Planned.Valid }); answered != nil {
		view.Planned = answered.Planned
		year := s.PhaseOf(r).Year
		view.Nodes = store.Map(mappings, func(m *store.ToCMapping) wire.NodeMapping {
			return wire.NodeMapping{
				ID: m.ID, NodeID: m.NodeID, Level: m.LevelID, ProgramID: m.ProgramID, Planned: m.Planned, Narrative: m.Narrative,
				Indicators: indicatorsView(s, m, year),
			}
		})
	}
	if !view.Planned.Value {
		view.Narrative = opt.Null[string]()
		if len(mappings) > 0 {
			view.Narrative, view.Level = mappings[0].Narrative.OrNull(), mappings[0].LevelID
		}
	}
	return view
}

// indicatorsView shows a blank indicator or target where there is none, as PRMS's outer joins do.
func indicatorsView(s *store.Store, mapping *store.ToCMapping, year int) []wire.MappedIndicator {
	indicators := mapping.Applicable()
	if len(indicators) == 0 {
		return []wire.MappedIndicator{{Targets: []wire.MappedTarget{{}}}}
	}
	return store.Map(indicators, func(indicator *store.MappedIndicator) wire.MappedIndicator {
		targets := store.Map(store.Live(indicator.Targets), func(t *store.MappedTarget) wire.MappedTarget {
			return wire.MappedTarget{
				ID: t.ID, Number: opt.Some(int(t.Number)), Year: t.Year,
				Contribution: t.Contribution, Narrative: t.Narrative, Contributes: t.Question,
			}
		})
		if len(targets) == 0 {
			targets = []wire.MappedTarget{{}}
		}
		return wire.MappedIndicator{
			ID: indicator.ID, Key: opt.Some(indicator.IndicatorID), Note: indicator.Contributing, StatusID: indicator.Status.Value,
			Targets: withPlannedTargets(s, targets, strings.TrimSpace(indicator.IndicatorID), year),
		}
	})
}

// withPlannedTargets gives saved targets the value that the Theory of Change plans, and adds the year's other targets.
func withPlannedTargets(s *store.Store, targets []wire.MappedTarget, indicatorKey string, year int) []wire.MappedTarget {
	indicator := s.ToCIndicatorByKey(indicatorKey)
	if indicator == nil {
		return targets
	}
	plan := s.ToCTargetsIn(indicator.ID, year)
	slices.SortStableFunc(plan, func(a, b *store.ToCTarget) int { return cmp.Compare(a.Number, b.Number) })
	for _, planned := range plan {
		plannedYear, _ := strconv.Atoi(planned.Date) // 0 for a full date, which PRMS cannot read here
		at := slices.IndexFunc(targets, func(t wire.MappedTarget) bool {
			return t.Number.Is(int(planned.Number)) && (plannedYear == 0 || t.Year.Is(plannedYear))
		})
		if at < 0 {
			at = len(targets)
			targets = append(targets, wire.MappedTarget{ID: planned.ID, Number: opt.Some(int(planned.Number)), Year: opt.NonZero(plannedYear)})
		}
		if !targets[at].Target.Valid {
			targets[at].Target = opt.Some(planned.Amount())
		}
	}
	return targets
}
