package directory

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

var moduleFilters = map[string]int64{wire.PhasesOfReporting: store.ModuleReporting, wire.PhasesOfIPSR: store.ModuleIPSR}

// passes applies a filter that has a word for true, which is its default, and one for false. Other words filter nothing.
func passes(filter wire.Param, value bool, yes, no string) bool {
	if !filter.Given() || filter.Text() == yes {
		return value
	}
	return filter.Text() != no || !value
}

func listPhases(c *api.Call, in wire.PhasesListInput) ([]wire.LinkedPhase, error) {
	module := moduleFilters[in.Module.Text()]
	phases := c.Phases.Where(func(p *store.Phase) bool {
		return (module == 0 || p.Module == module) &&
			passes(in.State, p.Open, wire.PhasesOpen, wire.PhasesClosed) && passes(in.Deletion, p.Active, wire.PhasesKept, wire.PhasesDeleted)
	})
	return store.Map(phases, func(p *store.Phase) wire.LinkedPhase {
		followed := c.Phases.Find(func(next *store.Phase) bool { return next.Active && next.PreviousID == p.ID }) != nil
		return wire.LinkedPhase{
			Phase: *catalog.Phase(p), Previous: catalog.Phase(c.Phases.Get(p.PreviousID)),
			ReportingPhase: catalog.Phase(c.Phases.Get(p.ReportingPhaseID)), Portfolio: catalog.Portfolio(c.Portfolios.Get(p.PortfolioID)),
			Deletable: !followed && c.Results.Find(activeIn(p)) == nil,
		}
	}), nil
}

func activeIn(p *store.Phase) func(*store.Result) bool {
	return func(r *store.Result) bool { return r.Active && r.PhaseID == p.ID }
}

func listAllPhases(c *api.Call, _ wire.PhasesListAllInput) ([]wire.ModulePhase, error) {
	return store.Map(c.Phases.All(), func(p *store.Phase) wire.ModulePhase {
		view := wire.ModulePhase{Phase: *catalog.Phase(p), Portfolio: catalog.Portfolio(c.Portfolios.Get(p.PortfolioID))}
		if module := c.Modules.Get(p.Module); module != nil {
			view.ModuleInfo = &wire.ModuleInfo{ID: module.ID, Name: module.Name, Active: true}
		}
		return view
	}), nil
}

func phasesOfResult(c *api.Call, in wire.PhasesListByResultInput) ([]wire.Phase, error) {
	result := c.Results.Get(in.ResultID)
	phases := c.Phases.Where(func(p *store.Phase) bool { return result != nil && c.ResultByCode(result.Code, p.ID) != nil })
	return store.Map(phases, func(p *store.Phase) wire.Phase { return *catalog.Phase(p) }), nil
}

// checkPhase is the database's refusal of a phase that names something unknown.
func checkPhase(c *api.Call, p *store.Phase) error {
	var column string
	switch {
	case p.PreviousID != 0 && c.Phases.Get(p.PreviousID) == nil:
		column = "previous_phase"
	case p.Module != 0 && c.Modules.Get(p.Module) == nil:
		column = "app_module_id"
	case p.ReportingPhaseID != 0 && c.Phases.Get(p.ReportingPhaseID) == nil:
		column = "reporting_phase"
	case p.PortfolioID != 0 && c.Portfolios.Get(p.PortfolioID) == nil:
		column = "portfolio_id"
	default:
		return nil
	}
	return api.BrokenReference("version", column)
}

func createPhase(c *api.Call, in wire.PhasesCreateInput) (wire.Phase, error) {
	request := in.Body
	if c.Phases.Find(func(p *store.Phase) bool {
		return p.Active && p.Year == request.Year.Or(p.Year) && p.Module == request.Module.Or(p.Module)
	}) != nil {
		return wire.Phase{}, api.Fail(http.StatusConflict, fmt.Sprintf("A phase has already been created for the module %s in the selected year %s.",
			request.Module.Printed(), request.Year.Printed())).With(json.RawMessage(c.RawBody))
	}
	if !request.Name.Valid {
		return wire.Phase{}, api.Crash("Field 'phase_name' doesn't have a default value")
	}
	phase := store.Phase{
		Name: request.Name.Value, StartDate: request.StartDate, EndDate: request.EndDate, ToCPhaseID: request.ToCPhaseID.Value,
		Year: request.Year.Value, CGSpaceYear: request.Year.Value, Active: true, Module: request.Module.Value,
		PreviousID: request.PreviousID.Value, ReportingPhaseID: request.ReportingPhaseID.Value, PortfolioID: request.PortfolioID.Value,
		CreatedBy: c.Caller.ID, CreatedAt: c.Now, UpdatedAt: c.Now,
	}
	if err := checkPhase(c, &phase); err != nil {
		c.Phases.SkipID()
		return wire.Phase{}, err
	}
	c.Say(fmt.Sprintf("Phase %s created successfully", phase.Name))
	view := *catalog.Phase(c.Phases.Add(phase))
	// These are echoed, not read back.
	view.Module.Alt, view.PreviousID.Alt, view.ReportingPhaseID.Alt = request.Module.Alt, request.PreviousID.Alt, request.ReportingPhaseID.Alt
	return view, nil
}

func keptPhase(c *api.Call, id int64) (*store.Phase, error) {
	if phase := c.Phases.Get(id); phase != nil && phase.Active {
		return phase, nil
	}
	return nil, api.Fail(http.StatusNotFound, fmt.Sprintf("Phase ID: %d not found", id)).With(id)
}

func updatePhase(c *api.Call, in wire.PhasesUpdateInput) (wire.Nothing, error) {
	phase, err := keptPhase(c, in.PhaseID)
	if err != nil {
		return wire.Nothing{}, err
	}
	request := in.Body
	if request.Open.Value {
		if phase.Module == 0 {
			return wire.Nothing{}, api.Fail(http.StatusConflict,
				fmt.Sprintf("The phase %s does not have a module associated to it. Contact with support", phase.Name)).With(catalog.Phase(phase))
		}
		for _, other := range c.Phases.Where(func(p *store.Phase) bool { return p.Active && p.Module == phase.Module }) {
			other.Open = false
		}
	}
	changed := *phase
	changed.Name, changed.Open, changed.UpdatedAt = request.Name.Or(phase.Name), request.Open.Or(phase.Open), c.Now
	request.PreviousID.MergeInto(&changed.PreviousID)
	request.PortfolioID.MergeInto(&changed.PortfolioID)
	if err := checkPhase(c, &changed); err != nil {
		return wire.Nothing{}, err
	}
	c.Say(fmt.Sprintf("Phase %s updated successfully", phase.Name))
	*phase = changed
	return wire.Nothing{}, nil
}

func deletePhase(c *api.Call, in wire.PhasesDeleteInput) (wire.Nothing, error) {
	phase, err := keptPhase(c, in.PhaseID)
	if err != nil {
		return wire.Nothing{}, err
	}
	if results := len(c.Results.Where(activeIn(phase))); results > 0 {
		return wire.Nothing{}, api.Fail(http.StatusConflict, "The phase has active results therefore cannot be eliminated").With(results)
	}
	phase.Active, phase.UpdatedAt = false, c.Now
	c.Say(fmt.Sprintf("Phase %s deleted successfully", phase.Name))
	return wire.Nothing{}, nil
}

func yearView(y *store.Year) wire.ReportingYear {
	return wire.ReportingYear{Year: y.Year, Active: y.Active, StartDate: y.StartDate, EndDate: y.EndDate}
}

func years(c *api.Call, _ wire.PhasesListYearsInput) ([]wire.ReportingYear, error) {
	views := store.Map(c.Years.All(), yearView)
	slices.SortFunc(views, func(a, b wire.ReportingYear) int { return a.Year - b.Year })
	return views, nil
}

func activateYear(c *api.Call, in wire.PhasesActivateYearInput) (wire.Nothing, error) {
	// An Admin role counts here even after it was taken away.
	if c.UserRoles.Find(func(r *store.UserRole) bool {
		return r.UserID == c.Caller.ID && r.Role == store.RoleAdmin && r.OnPlatform()
	}) == nil {
		return wire.Nothing{}, api.Fail(http.StatusUnauthorized,
			"The user does not have the necessary permissions for this action, please contact the technical team.").With(identity(c))
	}
	year := c.Years.Find(func(y *store.Year) bool { return int64(y.Year) == int64(in.Year) })
	switch {
	case year == nil:
		return wire.Nothing{}, api.Flagged(http.StatusNotFound, "The year does not exist.")
	case year.Active:
		return wire.Nothing{}, api.Fail(http.StatusBadRequest, "The year is already active.").With(yearView(year))
	}
	for _, y := range c.Years.All() {
		y.Active = y == year
	}
	return wire.Nothing{}, nil
}
