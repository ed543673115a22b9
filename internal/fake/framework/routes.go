// Package framework serves reporting against a program's indicators, and the figures computed from it.
package framework

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.FrameworkListPrograms, listPrograms),
		api.Handle(wire.FrameworkProgress, progress),
		api.Handle(wire.FrameworkAreaOfWork, areaOfWork),
		api.Handle(wire.FrameworkListIntermediateOutcomes, listIntermediateOutcomes),
		api.Handle(wire.FrameworkList2030Outcomes, list2030Outcomes),
		api.Handle(wire.FrameworkSummary, summary),
		api.Handle(wire.FrameworkDashboard, dashboard),
		api.Handle(wire.FrameworkListProjects, listProjects),
		api.HandleRaw(wire.FrameworkReportResult, reportResult),
		api.Handle(wire.FrameworkListIndicatorResults, listIndicatorResults),
	}
}

func programCode(param wire.Param) (string, error) {
	code := strings.ToUpper(strings.TrimSpace(param.Text()))
	if code == "" {
		return "", api.Fail(400, "The program identifier is required in the query params.")
	}
	return code, nil
}

func activeProgram(c *api.Call, param wire.Param) (*store.Program, error) {
	code, err := programCode(param)
	if err != nil {
		return nil, err
	}
	program := c.ProgramByCode(code)
	if program == nil || !program.Active {
		return nil, api.Fail(404, "No initiative was found with the provided program identifier.")
	}
	return program, nil
}

func activeYear(c *api.Call) (int, error) {
	if year := c.ActiveYear(); year != 0 {
		return year, nil
	}
	return 0, api.Fail(404, "No active reporting year was found.")
}

// activePhase returns the open reporting phase of the active year, whose ToC the figures come from.
func activePhase(c *api.Call) (*store.Phase, error) {
	year, err := activeYear(c)
	if err != nil {
		return nil, err
	}
	return phaseOfYear(c, float64(year))
}

func phaseOfYear(c *api.Call, year float64) (*store.Phase, error) {
	phase := c.Phases.Find(func(p *store.Phase) bool {
		return p.Active && p.Open && p.Module == store.ModuleReporting && float64(p.Year) == year
	})
	if phase == nil || strings.TrimSpace(phase.ToCPhaseID) == "" {
		return nil, api.Fail(404, fmt.Sprintf("No TOC phase is configured for reporting year %v.", year))
	}
	return phase, nil
}

// number reads text as a finite number. As in JavaScript, blank text is 0.
func number(text string) (float64, bool) {
	if text = strings.TrimSpace(text); text == "" {
		return 0, true
	}
	n, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
		return 0, false
	}
	return n, true
}

// positiveID reads an id that PRMS insists is above 0. A fraction passes, and then matches no row.
func positiveID(text string) (int64, bool) {
	n, _ := number(text)
	if n != math.Trunc(n) {
		return -1, n > 0
	}
	return int64(n), n > 0
}
