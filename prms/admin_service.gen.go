// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// AdminService reads the reports of the admin panel. PRMS checks no role on them.
type AdminService service

// CompletenessReport returns the section checks last stored for each result, by program and result code. Packages
// are left out.
//
// It computes nothing: a result that was never checked has no values.
//
// Route: POST /api/results/admin-panel/report/results/completeness
func (s *AdminService) CompletenessReport(ctx context.Context, request CompletenessReportRequest) ([]CompletenessRow, error) {
	return fetchValue[[]CompletenessRow](ctx, s.client, call{op: opAdminCompletenessReport, body: &request})
}

// UserReport returns the active users with their roles, one row for each user and program.
//
// Route: GET /api/results/admin-panel/report/users
func (s *AdminService) UserReport(ctx context.Context) ([]UserReportRow, error) {
	return fetchValue[[]UserReportRow](ctx, s.client, call{op: opAdminUserReport})
}

var (
	opAdminCompletenessReport = &operation{name: "Admin.CompletenessReport", method: "POST", path: "/api/results/admin-panel/report/results/completeness"}
	opAdminUserReport         = &operation{name: "Admin.UserReport", method: "GET", path: "/api/results/admin-panel/report/users"}
)
