package collaboration

import (
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

var programColors = []string{
	"#f59e0b", "#ef4444", "#84cc16", "#fb923c", "#10b981", "#92400e", "#3b82f6",
	"#06b6d4", "#a855f7", "#ec4899", "#8b5cf6", "#d946ef", "#65a30d",
}

func findPhase(c *api.Call, id int64) (*store.Phase, error) {
	if phase := c.Phases.Get(id); phase != nil {
		return phase, nil
	}
	return nil, api.Fail(404, "Phase not found")
}

func findOpenPhase(c *api.Call, id int64) (*store.Phase, error) {
	phase, err := findPhase(c, id)
	if err == nil && !phase.Open {
		return nil, api.Fail(400, "Phase must be open to change reporting access")
	}
	return phase, err
}

// category returns the heading that a program is listed under, or "" if it has no switch.
func category(c *api.Call, program *store.Program) string {
	kind := strings.ToLower(store.OrZero(c.EntityTypes.Get(program.EntityTypeID)).Name)
	switch {
	case strings.Contains(kind, "accelerator"), strings.Contains(kind, "genebank"):
		return "Accelerators"
	case strings.Contains(kind, "scaling"):
		return "Scaling programs"
	case strings.Contains(kind, "science"):
		return "Science programs"
	}
	return ""
}

func switches(c *api.Call, phase *store.Phase) []wire.ProgramAccess {
	var views []wire.ProgramAccess
	for _, program := range c.Programs.All() {
		heading := category(c, program)
		if !program.Active || program.PortfolioID != phase.PortfolioID || heading == "" {
			continue
		}
		views = append(views, wire.ProgramAccess{
			ID: program.ID, Code: program.Code, Name: program.Name, Category: heading, Color: programColors[len(views)%len(programColors)],
			Enabled: opt.Some(!c.ReportingClosed[store.PhaseProgram{PhaseID: phase.ID, ProgramID: program.ID}]),
		})
	}
	return views
}

func findSwitch(c *api.Call, phase *store.Phase, programID int64) (wire.ProgramAccess, error) {
	views := switches(c, phase)
	if at := slices.IndexFunc(views, func(view wire.ProgramAccess) bool { return view.ID == programID }); at >= 0 {
		return views[at], nil
	}
	return wire.ProgramAccess{}, api.Fail(404, "Initiative is not in scope for this reporting phase")
}

func listReportingAccess(c *api.Call, in wire.ReportingAccessListInput) (wire.PhaseAccess, error) {
	phase, err := findPhase(c, in.PhaseID)
	if err != nil {
		return wire.PhaseAccess{}, err
	}
	view := wire.AccessPhase{ID: phase.ID, Name: phase.Name, Year: opt.NonZero(phase.Year), Open: phase.Open, StartDate: phase.StartDate, EndDate: phase.EndDate}
	if portfolio := c.Portfolios.Get(phase.PortfolioID); portfolio != nil {
		view.Portfolio = &wire.PortfolioRef{ID: portfolio.ID, Name: portfolio.Name, Code: portfolio.Acronym}
	}
	return wire.PhaseAccess{Phase: view, Programs: switches(c, phase)}, nil
}

func reportingAccess(c *api.Call, in wire.ReportingAccessGetInput) (wire.ReportingAccess, error) {
	phase, err := findPhase(c, in.PhaseID)
	if err != nil {
		return wire.ReportingAccess{}, err
	}
	view, err := findSwitch(c, phase, in.ProgramID)
	return wire.ReportingAccess{PhaseID: phase.ID, ProgramID: view.ID, Enabled: view.Enabled.Value, PhaseOpen: phase.Open}, err
}

func setReportingAccess(c *api.Call, in wire.ReportingAccessSetInput) (wire.ProgramAccess, error) {
	phase, err := findOpenPhase(c, in.PhaseID)
	if err != nil {
		return wire.ProgramAccess{}, err
	}
	view, err := findSwitch(c, phase, in.ProgramID)
	if err != nil {
		return view, err
	}
	c.SetReporting(phase.ID, view.ID, in.Body.Enabled.Value)
	view.Enabled = in.Body.Enabled
	return view, nil
}

func setAllReportingAccess(c *api.Call, in wire.ReportingAccessSetAllInput) ([]wire.ProgramAccess, error) {
	phase, err := findOpenPhase(c, in.PhaseID)
	if err != nil {
		return nil, err
	}
	for _, view := range switches(c, phase) {
		c.SetReporting(phase.ID, view.ID, in.Body.Enabled.Value)
	}
	return switches(c, phase), nil
}
