// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// CapacitySharingService reads and saves the section that describes a training.
type CapacitySharingService service

// Get returns a result's capacity sharing section. Its ID is 0 until the first save, and for an unknown result.
//
// Route: GET /api/results/summary/capacity-developent/get/result/{resultId}
func (s *CapacitySharingService) Get(ctx context.Context, resultID ID) (*CapacitySharing, error) {
	return fetch[CapacitySharing](ctx, s.client, call{op: opCapacitySharingGet, path: []argument{{name: "resultId", value: resultID}}})
}

// Save saves a result's capacity sharing section. The counts and OrganizationIDs are replaced on every save;
// other fields that are left unset keep their values. To change one field, start from [CapacitySharing.Edit].
//
// The section is complete once Length, DeliveryMethod and ForOrganization are set, with one organization if that
// is true. PRMS checks neither the caller's role nor the result's type, status or phase.
//
// Route: PATCH /api/results/summary/capacity-developent/create/result/{resultId}
func (s *CapacitySharingService) Save(ctx context.Context, resultID ID, request SaveCapacitySharingRequest) error {
	return s.client.invoke(ctx, call{op: opCapacitySharingSave, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

var (
	opCapacitySharingGet  = &operation{name: "CapacitySharing.Get", method: "GET", path: "/api/results/summary/capacity-developent/get/result/{resultId}"}
	opCapacitySharingSave = &operation{name: "CapacitySharing.Save", method: "PATCH", path: "/api/results/summary/capacity-developent/create/result/{resultId}"}
)
