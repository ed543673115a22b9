// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// ReportingAccessService opens and closes reporting for the programs of a phase. The switch is advisory: PRMS's
// API does not enforce it.
type ReportingAccessService service

// List returns a phase's programs and whether each may report. The switch is advisory: PRMS's API does not
// enforce it.
//
// Route: GET /api/results/admin-panel/phases/{phaseId}/reporting-initiatives
func (s *ReportingAccessService) List(ctx context.Context, phaseID ID) (*PhaseAccess, error) {
	return fetch[PhaseAccess](ctx, s.client, call{op: opReportingAccessList, path: []argument{{name: "phaseId", value: phaseID}}})
}

// SetAll opens or closes reporting for every program of an open phase.
//
// Route: PATCH /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/bulk
func (s *ReportingAccessService) SetAll(ctx context.Context, phaseID ID, enabled bool) ([]ProgramAccess, error) {
	return fetchValue[[]ProgramAccess](ctx, s.client, call{op: opReportingAccessSetAll, path: []argument{{name: "phaseId", value: phaseID}}, body: struct{}{}, fields: []argument{{name: "reporting_enabled", value: enabled}}})
}

// Get returns whether a program may report in a phase. A program of another portfolio is ErrNotFound.
//
// Route: GET /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}/status
func (s *ReportingAccessService) Get(ctx context.Context, phaseID, programID ID) (*ReportingAccess, error) {
	return fetch[ReportingAccess](ctx, s.client, call{op: opReportingAccessGet, path: []argument{{name: "phaseId", value: phaseID}, {name: "initiativeId", value: programID}}})
}

// Set opens or closes reporting for one program in an open phase.
//
// Route: PATCH /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}
func (s *ReportingAccessService) Set(ctx context.Context, phaseID, programID ID, enabled bool) (*ProgramAccess, error) {
	return fetch[ProgramAccess](ctx, s.client, call{op: opReportingAccessSet, path: []argument{{name: "phaseId", value: phaseID}, {name: "initiativeId", value: programID}}, body: struct{}{}, fields: []argument{{name: "reporting_enabled", value: enabled}}})
}

var (
	opReportingAccessList   = &operation{name: "ReportingAccess.List", method: "GET", path: "/api/results/admin-panel/phases/{phaseId}/reporting-initiatives"}
	opReportingAccessSetAll = &operation{name: "ReportingAccess.SetAll", method: "PATCH", path: "/api/results/admin-panel/phases/{phaseId}/reporting-initiatives/bulk"}
	opReportingAccessGet    = &operation{name: "ReportingAccess.Get", method: "GET", path: "/api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}/status"}
	opReportingAccessSet    = &operation{name: "ReportingAccess.Set", method: "PATCH", path: "/api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}"}
)
