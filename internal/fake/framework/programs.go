package framework

import (
	"cmp"
	"maps"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// listedKinds are the entity types of science programs, scaling programs and accelerators.
var listedKinds = []int64{22, 23, 24}

// statusTally counts a program's results by phase, then by status.
type statusTally map[int64]map[int64]int

func listPrograms(c *api.Call, in wire.FrameworkListProgramsInput) (wire.ProgramProgressList, error) {
	tallies := tallyOwnedResults(c, in.PhaseID)
	programs := c.Programs.Where(func(p *store.Program) bool {
		return p.Active && p.PortfolioID == store.PortfolioP25 && (slices.Contains(listedKinds, p.EntityTypeID) || tallies[p.ID] != nil)
	})
	slices.SortStableFunc(programs, func(a, b *store.Program) int { return store.CompareText(a.Code, b.Code) })

	phase, _ := activePhase(c) // without one, every program's progress is 0
	var list wire.ProgramProgressList
	for _, program := range programs {
		overview := overviewOf(c, program, tallies[program.ID])
		if phase != nil {
			overview.Percent = store.MeanPercent(c.ProgramProgress(program.Code, phase))
		}
		if slices.ContainsFunc(rolesIn(c, program.ID), func(r *store.UserRole) bool { return r.Role != store.RoleGuest }) {
			list.Mine = append(list.Mine, overview)
		} else {
			list.Others = append(list.Others, overview)
		}
	}
	return list, nil
}

func rolesIn(c *api.Call, programID int64) []*store.UserRole {
	return store.Filter(c.RolesOf(c.Caller.ID), func(r *store.UserRole) bool { return r.ProgramID == programID })
}

func tallyOwnedResults(c *api.Call, phaseParam wire.Param) map[int64]statusTally {
	phaseID, filtered := number(phaseParam.Text())
	if !filtered || !phaseParam.Given() {
		phaseID = float64(store.OrZero(c.OpenPhase(store.ModuleReporting)).ID)
		filtered = phaseID != 0
	}
	roles := map[int64]int{}
	for _, role := range c.RolesOf(c.Caller.ID) {
		roles[role.ProgramID]++
	}
	tallies := map[int64]statusTally{}
	for _, r := range c.Results.All() {
		if !r.Active || r.InPackageModule() || filtered && float64(r.PhaseID) != phaseID {
			continue
		}
		ownerID := r.OwnerID()
		if tallies[ownerID] == nil {
			tallies[ownerID] = statusTally{}
		}
		if tallies[ownerID][r.PhaseID] == nil {
			tallies[ownerID][r.PhaseID] = map[int64]int{}
		}
		// PRMS counts joined rows: one for each leading center and each of the caller's roles.
		leaders := store.Filter(r.Centers, func(center *store.ResultCenter) bool { return center.Active && center.Leading.Value })
		tallies[ownerID][r.PhaseID][r.Status] += max(1, len(leaders)) * max(1, roles[ownerID])
	}
	return tallies
}

func overviewOf(c *api.Call, program *store.Program, tally statusTally) wire.ProgramOverview {
	portfolio := store.OrZero(c.Portfolios.Get(program.PortfolioID))
	overview := wire.ProgramOverview{
		ID: program.ID, Code: program.Code, Name: program.Name, ShortName: program.ShortName,
		PortfolioID: portfolio.ID, PortfolioName: portfolio.Name, PortfolioCode: portfolio.Acronym,
		TypeID: program.EntityTypeID, TypeName: store.OrZero(c.EntityTypes.Get(program.EntityTypeID)).Name,
	}
	total := 0
	for phaseID, byStatus := range tally {
		phase := store.OrZero(c.Phases.Get(phaseID))
		count := wire.PhaseCount{PhaseID: phaseID, PhaseName: phase.Name + " - " + portfolio.Acronym, Year: opt.NonZero(phase.Year)}
		for _, status := range slices.Sorted(maps.Keys(byStatus)) {
			count.Results += byStatus[status]
			count.Statuses = append(count.Statuses, wire.StatusCount{
				Status: status, StatusName: store.OrZero(c.ResultStatuses.Get(status)).Name, Count: byStatus[status],
			})
		}
		total += count.Results
		overview.Phases = append(overview.Phases, count)
	}
	slices.SortFunc(overview.Phases, func(a, b wire.PhaseCount) int {
		return cmp.Or(cmp.Compare(b.Year.Value, a.Year.Value), cmp.Compare(b.PhaseID, a.PhaseID))
	})
	overview.Results = opt.NonZero(total)
	return overview
}
