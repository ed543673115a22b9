// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// PhasesService manages reporting phases and years, and carries results from one phase into the next.
type PhasesService service

// ListPhasesParams holds the options of [PhasesService.List]. Zero fields are not sent, and nil sends none.
type ListPhasesParams struct {
	// The default is any module.
	Module PhaseModuleFilter `query:"module"`
	// The default is open.
	State PhaseStateFilter `query:"status"`
	// The default is kept.
	Deletion PhaseDeletionFilter `query:"active"`
}

// List returns phases in order of id: by default the open phase of each module.
//
// Route: GET /api/versioning
func (s *PhasesService) List(ctx context.Context, params *ListPhasesParams) ([]LinkedPhase, error) {
	return fetchValue[[]LinkedPhase](ctx, s.client, call{op: opPhasesList, params: params})
}

// Create adds a closed phase. A module has one phase a year (ErrConflict).
//
// Route: POST /api/versioning. Least role: Admin; others get [ErrForbidden].
func (s *PhasesService) Create(ctx context.Context, request CreatePhaseRequest) (*Phase, error) {
	return fetch[Phase](ctx, s.client, call{op: opPhasesCreate, body: &request})
}

// ListAll returns every phase, closed and deleted ones too.
//
// Route: GET /api/versioning/all
func (s *PhasesService) ListAll(ctx context.Context) ([]ModulePhase, error) {
	return fetchValue[[]ModulePhase](ctx, s.client, call{op: opPhasesListAll})
}

// ListByResult returns the phases in which a result's code appears. An unknown result has none.
//
// Route: GET /api/versioning/result/{resultId}
func (s *PhasesService) ListByResult(ctx context.Context, resultID ID) ([]Phase, error) {
	return fetchValue[[]Phase](ctx, s.client, call{op: opPhasesListByResult, path: []argument{{name: "resultId", value: resultID}}})
}

// Delete deletes a phase. One that has results is ErrConflict.
//
// Route: DELETE /api/versioning/{id}. Least role: Admin; others get [ErrForbidden].
func (s *PhasesService) Delete(ctx context.Context, phaseID ID) error {
	return s.client.invoke(ctx, call{op: opPhasesDelete, path: []argument{{name: "id", value: phaseID}}}, nil)
}

// Update renames, relinks, opens or closes a phase.
//
// Route: PATCH /api/versioning/{id}. Least role: Admin; others get [ErrForbidden].
func (s *PhasesService) Update(ctx context.Context, phaseID ID, request UpdatePhaseRequest) error {
	return s.client.invoke(ctx, call{op: opPhasesUpdate, path: []argument{{name: "id", value: phaseID}}, body: &request}, nil)
}

// CarryResult copies a result into its module's open phase, with a new id and the same code, back in Editing. The
// Theory of Change mapping is not copied.
//
// It is ErrForbidden if the program is not the owner or its successor, and ErrConflict for a knowledge product,
// for a result that is already there, and when no phase is open. PRMS answers 500 for a complementary innovation.
//
// Each copy uses up a result code, so the next create may report a code other than the one that is stored: read
// that result back.
//
// Route: PATCH /api/versioning/phase-change/process/result/{resultId}
func (s *PhasesService) CarryResult(ctx context.Context, resultID ID, request CarryResultRequest) (*CarriedResult, error) {
	return fetch[CarriedResult](ctx, s.client, call{op: opPhasesCarryResult, path: []argument{{name: "resultId", value: resultID}}, body: &request})
}

// CarryInnovations copies into the open reporting phase every innovation development of its previous phase that
// is not there yet, whatever its status, and returns how many.
//
// Route: PATCH /api/versioning/execute/annual/replicate/result. Least role: Admin; others get [ErrForbidden].
func (s *PhasesService) CarryInnovations(ctx context.Context) (int, error) {
	return fetchValue[int](ctx, s.client, call{op: opPhasesCarryInnovations})
}

// CarryPackages copies into the open IPSR phase every innovation package of its previous phase that is not there
// yet, whatever its status, and returns how many.
//
// Route: PATCH /api/versioning/execute/annual/replicate/innovation-package. Least role: Admin; others get
// [ErrForbidden].
func (s *PhasesService) CarryPackages(ctx context.Context) (int, error) {
	return fetchValue[int](ctx, s.client, call{op: opPhasesCarryPackages})
}

// CountToCarry counts the results of a type in the previous phase that have no copy in the open one.
//
// The status only chooses StatusName: it does not filter. PRMS answers 500 unless a phase is open and has a
// previous one.
//
// Route: GET /api/versioning/number/results/status/{statusId}/result-type/{resultTypeId}
func (s *PhasesService) CountToCarry(ctx context.Context, status ResultStatus, resultType ResultType) (*CarryCount, error) {
	return fetch[CarryCount](ctx, s.client, call{op: opPhasesCountToCarry, path: []argument{{name: "statusId", value: status}, {name: "resultTypeId", value: resultType}}})
}

// ListYears returns the reporting years.
//
// Route: GET /api/results/years
func (s *PhasesService) ListYears(ctx context.Context) ([]ReportingYear, error) {
	return fetchValue[[]ReportingYear](ctx, s.client, call{op: opPhasesListYears})
}

// ActivateYear makes a year the active reporting year. The year that is already active is ErrInvalid.
//
// PRMS refuses anyone but an administrator with a 401, although their token is good.
//
// Route: PATCH /api/results/years/active/{year}. Least role: Admin; others get [ErrForbidden].
func (s *PhasesService) ActivateYear(ctx context.Context, year int) error {
	return s.client.invoke(ctx, call{op: opPhasesActivateYear, path: []argument{{name: "year", value: year}}}, nil)
}

var (
	opPhasesList             = &operation{name: "Phases.List", method: "GET", path: "/api/versioning"}
	opPhasesCreate           = &operation{name: "Phases.Create", method: "POST", path: "/api/versioning"}
	opPhasesListAll          = &operation{name: "Phases.ListAll", method: "GET", path: "/api/versioning/all"}
	opPhasesListByResult     = &operation{name: "Phases.ListByResult", method: "GET", path: "/api/versioning/result/{resultId}"}
	opPhasesDelete           = &operation{name: "Phases.Delete", method: "DELETE", path: "/api/versioning/{id}"}
	opPhasesUpdate           = &operation{name: "Phases.Update", method: "PATCH", path: "/api/versioning/{id}"}
	opPhasesCarryResult      = &operation{name: "Phases.CarryResult", method: "PATCH", path: "/api/versioning/phase-change/process/result/{resultId}"}
	opPhasesCarryInnovations = &operation{name: "Phases.CarryInnovations", method: "PATCH", path: "/api/versioning/execute/annual/replicate/result"}
	opPhasesCarryPackages    = &operation{name: "Phases.CarryPackages", method: "PATCH", path: "/api/versioning/execute/annual/replicate/innovation-package", successMessages: []string{"The results were replicated successfully"}}
	opPhasesCountToCarry     = &operation{name: "Phases.CountToCarry", method: "GET", path: "/api/versioning/number/results/status/{statusId}/result-type/{resultTypeId}"}
	opPhasesListYears        = &operation{name: "Phases.ListYears", method: "GET", path: "/api/results/years"}
	opPhasesActivateYear     = &operation{name: "Phases.ActivateYear", method: "PATCH", path: "/api/results/years/active/{year}"}
)
