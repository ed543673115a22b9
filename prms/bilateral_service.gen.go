// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
	"time"
)

// BilateralService reports the results of bilateral projects, and reads results of every funding source. It needs
// only an API key.
type BilateralService service

// create stores one or more bilateral results, which then await review.
//
// A batch answers for its last result only, and stops at its first failure. Nothing is rolled back: a result that
// fails after it was stored stays, and its title blocks a retry.
//
// Route: POST /api/bilateral/create
func (s *BilateralService) create(ctx context.Context, request bilateralEnvelope) (*BilateralResult, error) {
	return fetch[BilateralResult](ctx, s.client, call{op: opBilateralCreate, body: &request})
}

// LatestBilateralParams holds the options of [BilateralService.Latest]. Zero fields are not sent, and nil sends
// none.
type LatestBilateralParams struct {
	// How many to return; 10 if zero.
	Limit int `query:"limit"`
}

// Latest returns the bilateral results that were created last, newest first.
//
// Route: GET /api/bilateral
func (s *BilateralService) Latest(ctx context.Context, params *LatestBilateralParams) ([]BilateralResult, error) {
	return fetchValue[[]BilateralResult](ctx, s.client, call{op: opBilateralLatest, params: params})
}

// bilateralListQuery holds the options of [BilateralService.List]. Zero fields are not sent, and nil sends none.
type bilateralListQuery struct {
	// Counts from 1.
	Page int `query:"page"`
	// From 1 to 500; 10 by default.
	Limit  int             `query:"limit"`
	Source BilateralSource `query:"source"`
	// A portfolio's acronym, such as P25.
	Portfolio string `query:"portfolio"`
	PhaseYear int    `query:"phase_year"`
	// The name of a result type, such as "Policy change".
	TypeName string       `query:"result_type"`
	Status   ResultStatus `query:"status_id"`
	// An ISO 8601 instant. All four bounds are inclusive.
	UpdatedFrom time.Time `query:"last_updated_from"`
	UpdatedTo   time.Time `query:"last_updated_to"`
	CreatedFrom time.Time `query:"created_from"`
	CreatedTo   time.Time `query:"created_to"`
	// The lead center's code or acronym.
	Center string `query:"center"`
	// The owning program's code.
	OwnerCode string `query:"initiative_lead_code"`
	// Part of the title.
	Search string `query:"search"`
}

// list returns one page of the active results of every funding source, highest result code first.
//
// Route: GET /api/bilateral/list
func (s *BilateralService) list(ctx context.Context, params *bilateralListQuery) (*BilateralPage, error) {
	return fetch[BilateralPage](ctx, s.client, call{op: opBilateralList, params: params})
}

// bilateralSyncQuery holds the options of [BilateralService.Sync]. Zero fields are not sent, and nil sends none.
type bilateralSyncQuery struct {
	// Keeps the results that are, or were, linked to a project.
	WithProject bool `query:"bilateral"`
	// Such as policy_change. An unknown type is ignored.
	TypeKey string `query:"type"`
}

// sync returns every active bilateral result in one answer, newest first.
//
// Route: GET /api/bilateral/results
func (s *BilateralService) sync(ctx context.Context, params *bilateralSyncQuery) ([]bilateralSyncEntry, error) {
	return fetchValue[[]bilateralSyncEntry](ctx, s.client, call{op: opBilateralSync, params: params})
}

// Get returns one bilateral result, even a deleted one.
//
// A result that was made in PRMS itself is ErrNotFound here, although List shows it.
//
// Route: GET /api/bilateral/{id}
func (s *BilateralService) Get(ctx context.Context, resultID ID) (*BilateralResult, error) {
	return fetch[BilateralResult](ctx, s.client, call{op: opBilateralGet, path: []argument{{name: "id", value: resultID}}})
}

var (
	opBilateralCreate = &operation{name: "Bilateral.Create", method: "POST", path: "/api/bilateral/create"}
	opBilateralLatest = &operation{name: "Bilateral.Latest", method: "GET", path: "/api/bilateral"}
	opBilateralList   = &operation{name: "Bilateral.List", method: "GET", path: "/api/bilateral/list"}
	opBilateralSync   = &operation{name: "Bilateral.Sync", method: "GET", path: "/api/bilateral/results", bare: true}
	opBilateralGet    = &operation{name: "Bilateral.Get", method: "GET", path: "/api/bilateral/{id}"}
)
