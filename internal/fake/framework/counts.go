package framework

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// countedResults returns a program, and this year's results that it owns or contributes to.
func countedResults(c *api.Call, programParam wire.Param) (*store.Program, []*store.Result, error) {
	program, err := activeProgram(c, programParam)
	if err != nil {
		return nil, nil, err
	}
	year, err := activeYear(c)
	if err != nil {
		return nil, nil, err
	}
	return program, c.Results.Where(func(r *store.Result) bool {
		return r.InProgramFigures() && r.Status <= store.StatusSubmitted && r.ProgramRow(program.ID) != nil &&
			cmp.Or(r.Year, c.PhaseOf(r).Year) == year
	}), nil
}

func summary(c *api.Call, in wire.FrameworkSummaryInput) (wire.ProgramSummary, error) {
	program, results, err := countedResults(c, in.ProgramCode)
	if err != nil {
		return wire.ProgramSummary{}, err
	}
	types := store.Map(store.ProgramResultTypes, func(resultType int64) wire.TypeCounts {
		own := store.Filter(results, func(r *store.Result) bool { return r.Type == resultType })
		return wire.TypeCounts{
			StatusCounts: countStatuses(own), Type: resultType, TypeName: store.OrZero(c.ResultTypes.Get(resultType)).Name, Total: len(own),
		}
	})
	slices.SortFunc(types, func(a, b wire.TypeCounts) int { return store.CompareText(a.TypeName, b.TypeName) })
	return wire.ProgramSummary{
		Program: wire.ProgressProgram{ID: program.ID, Code: program.Code, Name: program.Name},
		Types:   types,
		Totals:  wire.SummaryTotals{StatusCounts: countStatuses(results), Total: len(results)},
	}, nil
}

func countStatuses(results []*store.Result) (counts wire.StatusCounts) {
	for _, r := range results {
		switch r.Status {
		case store.StatusEditing:
			counts.Editing++
		case store.StatusSubmitted:
			counts.Submitted++
		case store.StatusQualityAssessed:
			counts.QualityAssessed++
		}
	}
	return counts
}

func dashboard(c *api.Call, in wire.FrameworkDashboardInput) (wire.Dashboard, error) {
	_, results, err := countedResults(c, in.ProgramCode)
	if err != nil {
		return wire.Dashboard{}, err
	}
	return wire.Dashboard{
		Editing:         dashboardGroup(results, store.StatusEditing, "Editing results"),
		Submitted:       dashboardGroup(results, store.StatusSubmitted, "Submitted results"),
		QualityAssessed: dashboardGroup(results, store.StatusQualityAssessed, "Quality assessed results"),
	}, nil
}

func dashboardGroup(results []*store.Result, status int64, label string) wire.DashboardGroup {
	group := wire.DashboardGroup{Label: label}
	outputs, outcomes := &group.Levels.Outputs, &group.Levels.Outcomes
	cells := map[[2]int64]*int{
		{store.LevelOutput, store.TypeKnowledgeProduct}:      &outputs.KnowledgeProducts,
		{store.LevelOutput, store.TypeInnovationDevelopment}: &outputs.InnovationDevelopment,
		{store.LevelOutput, store.TypeCapacitySharing}:       &outputs.CapacitySharing,
		{store.LevelOutput, store.TypeOtherOutput}:           &outputs.Other,
		{store.LevelOutcome, store.TypePolicyChange}:         &outcomes.PolicyChanges,
		{store.LevelOutcome, store.TypeInnovationUse}:        &outcomes.InnovationUse,
		{store.LevelOutcome, store.TypeInnovationPackage}:    &outcomes.Packages,
		{store.LevelOutcome, store.TypeOtherOutcome}:         &outcomes.Other,
	}
	for _, r := range results {
		if cell := cells[[2]int64{r.Level, r.Type}]; cell != nil && r.Status == status {
			*cell++
			group.Total++
		}
	}
	return group
}
