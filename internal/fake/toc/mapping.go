package toc

import (
	"cmp"
	"math"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func mapping(c *api.Call, in wire.ToCMappingInput) (wire.FlatMappings, error) {
	r := results.Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.FlatMappings{}, api.ReadOfUndefined("result_level_id")
	}
	view := wire.FlatMappings{
		Programs: wire.ContributingPrograms{
			Accepted: results.ProgramsView(c.Store, r.Contributors()),
			Pending:  results.InvitedView(c.Store, r, store.RequestPending),
		},
		AllPrograms: results.ProgramsView(c.Store, store.Live(r.Programs)),
		ToC:         programMapping(ownerRows(c, r)),
	}
	switch r.Level {
	case store.LevelImpact:
		view.GlobalTargets, view.SDGTargets = resultGlobalTargets(c, r), resultSDGTargets(c, r)
		view.ImpactAreas = impactAreaViews(c, view.GlobalTargets)
	case store.LevelOutcome, store.LevelOutput:
		for _, program := range view.Programs.Accepted {
			view.ContributorToCs = append(view.ContributorToCs, programMapping(indicatorRows(c, r, program.ID)))
		}
		for _, program := range view.Programs.Pending {
			view.ContributorToCs = append(view.ContributorToCs,
				wire.FlatProgramMapping{ProgramID: program.ID, ProgramCode: program.Code, ProgramShortName: program.ShortName})
		}
	}
	return view, nil
}

// programMapping takes the program from the first row, so without rows it names none.
func programMapping(rows []wire.MappingRow) wire.FlatProgramMapping {
	if len(rows) == 0 {
		return wire.FlatProgramMapping{}
	}
	return wire.FlatProgramMapping{ProgramID: rows[0].ProgramID, ProgramCode: rows[0].ProgramCode, ProgramShortName: rows[0].ProgramShortName, Rows: rows}
}

func ownerRows(c *api.Call, r *store.Result) []wire.MappingRow {
	var rows []wire.MappingRow
	switch r.Level {
	case store.LevelActionAreaOutcome:
		for _, m := range r.MappingsOf(r.OwnerID()) {
			row := mappingRow(c, r, m)
			row.Level = store.ToCLevelActionAreaOutcome
			rows = append(rows, row)
		}
	case store.LevelOutcome, store.LevelOutput:
		rows = indicatorRows(c, r, r.OwnerID())
		if len(rows) > 0 && rows[0].Planned.Is(false) {
			rows[0].Level = store.ToCLevelEndOutcome
		}
	}
	if len(rows) == 0 {
		return []wire.MappingRow{blankRow(c, r, r.OwnerID())}
	}
	return rows
}

func blankRow(c *api.Call, r *store.Result, programID int64) wire.MappingRow {
	program := store.OrZero(c.Programs.Get(programID))
	return wire.MappingRow{ResultID: r.ID, ProgramID: programID, ProgramCode: program.Code, ProgramShortName: program.ShortName}
}

func mappingRow(c *api.Call, r *store.Result, m *store.ToCMapping) wire.MappingRow {
	row := blankRow(c, r, m.ProgramID)
	row.ID, row.Active, row.ProgramName = m.ID, m.Active, store.OrZero(c.Programs.Get(m.ProgramID)).Name
	row.Planned, row.NodeID, row.ActionAreaOutcomeID = m.Planned, m.NodeID, m.ActionAreaOutcomeID
	return row
}

// indicatorRows returns a row for each mapping, indicator and target of a program. PRMS's join keeps removed ones,
// and gives the rows with a target first, then those with only an indicator, each in the order they were made.
func indicatorRows(c *api.Call, r *store.Result, programID int64) []wire.MappingRow {
	type joined struct {
		wire.MappingRow
		linkID int64
	}
	var rows []joined
	for _, m := range r.MappingsOf(programID) {
		row := mappingRow(c, r, m)
		row.Level, row.Narrative = store.OrZero(c.ToCNodes.Get(m.NodeID)).Level, m.Narrative
		for _, indicator := range store.OrBlank(m.Indicators) {
			row.IndicatorKey = opt.NonZero(indicator.IndicatorID)
			for _, target := range store.OrBlank(indicator.Targets) {
				row.TargetID, row.Contribution, row.TargetYear = target.ID, target.Contribution, target.Year
				rows = append(rows, joined{row, indicator.ID})
			}
		}
	}
	slices.SortStableFunc(rows, func(a, b joined) int {
		return cmp.Or(compareMissingLast(a.TargetID, b.TargetID), compareMissingLast(a.linkID, b.linkID))
	})
	return store.Map(rows, func(row joined) wire.MappingRow { return row.MappingRow })
}

func compareMissingLast(a, b int64) int {
	return cmp.Compare(cmp.Or(a, math.MaxInt64), cmp.Or(b, math.MaxInt64))
}
