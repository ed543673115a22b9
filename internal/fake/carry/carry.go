// Package carry serves the routes that copy results into the open phase.
package carry

import (
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the routes that carry results forward.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.PhasesCarryResult, carryResult),
		api.Handle(wire.PhasesCarryInnovations, carryInnovations),
		api.Handle(wire.PhasesCarryPackages, carryPackages),
		api.Handle(wire.PhasesCountToCarry, countToCarry),
	}
}

var null = json.RawMessage("null")

func moduleOf(resultType int64) int64 {
	if resultType >= store.TypePolicyChange && resultType <= store.TypeImpactContribution {
		return store.ModuleReporting
	}
	return store.ModuleIPSR
}

func carryResult(c *api.Call, in wire.PhasesCarryResultInput) (wire.CarriedResult, error) {
	old, plan, err := planCarry(c, in.ResultID, in.Body.ProgramID.Value)
	if err != nil {
		return wire.CarriedResult{}, err
	}
	phase := c.OpenPhase(moduleOf(old.Type))
	switch {
	case old.Type == store.TypeKnowledgeProduct:
		return wire.CarriedResult{}, api.Fail(http.StatusConflict, fmt.Sprintf(
			"Result ID: %d is a Knowledge Product, this type of result is not possible to phase shift it contact support", old.ID)).With(old.ID)
	case phase == nil:
		return wire.CarriedResult{}, api.Fail(http.StatusConflict, "No active phases").With(null)
	case c.ResultByCode(old.Code, phase.ID) != nil:
		return wire.CarriedResult{}, api.Fail(http.StatusConflict, fmt.Sprintf("The result %d is already in the %s phase", old.Code, phase.Name)).With(old.ID)
	case lacksCore(old):
		c.SkipResult()
		return wire.CarriedResult{}, api.Crash(noCore).Uncaught()
	}
	r := copyInto(c, phase, old, plan)
	c.Say(fmt.Sprintf("The result %d is in the %s phase with id %d", r.Code, phase.Name, r.ID))
	return wire.CarriedResult{
		ID: r.ID, Code: r.Code, Title: opt.Some(r.Title), Type: r.Type, Level: r.Level, Status: r.Status,
		PhaseID: r.PhaseID, Year: opt.NonZero(r.Year),
	}, nil
}

// keepOwner is the plan of a copy that names no program. Only the reporting module asks the contributors again.
func keepOwner(old *store.Result) store.CopyPlan {
	return store.CopyPlan{InviteContributors: !old.InPackageModule()}
}

type unrelatedProgram struct {
	ProgramID    int64 `json:"entity_id"`
	InitiativeID int64 `json:"initiative_id"`
}

// planCarry checks that a program may take a result forward, and decides what happens to its programs.
func planCarry(c *api.Call, resultID, programID int64) (*store.Result, store.CopyPlan, error) {
	if programID != 0 && !isCurrentProgram(c, programID) {
		return nil, store.CopyPlan{}, api.Fail(http.StatusForbidden,
			fmt.Sprintf("Replication is only allowed for entities with portfolio_id = %d", store.PortfolioP25)).With(programID)
	}
	old := c.ActiveResult(resultID)
	if old == nil {
		return nil, store.CopyPlan{}, api.Fail(http.StatusNotFound, fmt.Sprintf("Result ID: %d not found", resultID)).With(resultID)
	}
	if programID == 0 {
		return old, keepOwner(old), nil
	}
	// PRMS takes the first owner that the result ever had.
	owner := store.First(old.Programs, func(p *store.ResultProgram) bool { return p.Role == store.ProgramOwner })
	if owner == nil {
		return nil, store.CopyPlan{}, api.Fail(http.StatusForbidden, "No main initiative (role 1) found for this result").With(resultID)
	}
	succeeds := func(s *store.Successor) bool { return s.InitiativeID == owner.ProgramID && s.ProgramID == programID }
	if owner.ProgramID != programID && c.Successors.Find(succeeds) == nil {
		return nil, store.CopyPlan{}, api.Fail(http.StatusForbidden,
			fmt.Sprintf("The entity %d is not related to initiative %d", programID, owner.ProgramID)).With(unrelatedProgram{programID, owner.ProgramID})
	}
	if isCurrentProgram(c, owner.ProgramID) {
		return old, store.CopyPlan{KeepContributors: true, InviteContributors: true}, nil
	}
	return old, store.CopyPlan{NewOwnerID: programID}, nil
}

func isCurrentProgram(c *api.Call, programID int64) bool {
	program := store.OrZero(c.Programs.Get(programID))
	return program.Active && program.PortfolioID == store.PortfolioP25
}

const noCore = "Cannot read properties of undefined (reading 'result_by_innovation_package_id')"

// lacksCore is true of every complementary innovation: PRMS copies each IPSR result as a package, and needs its core innovation.
func lacksCore(r *store.Result) bool {
	return r.InPackageModule() && r.Package.CoreLink() == nil
}

func copyInto(c *api.Call, phase *store.Phase, old *store.Result, plan store.CopyPlan) *store.Result {
	plan.PhaseID, plan.Year, plan.UserID = phase.ID, phase.Year, c.Caller.ID
	var r *store.Result
	c.InBulk(func() {
		r = c.CopyResult(old, plan)
		c.CopyTypeSections(old, r, c.Caller.ID)
		if old.InPackageModule() {
			r.Package = c.CopyPackageSection(&old.Package, r.ID)
		}
	})
	return r
}
