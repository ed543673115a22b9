// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// InnovationUseService reads and saves the section that says who uses an innovation.
type InnovationUseService service

// Get returns a result's innovation use section. It is ErrNotFound until the first save.
//
// Route: GET /v2/api/innovation-use/get/result/{resultId}
func (s *InnovationUseService) Get(ctx context.Context, resultID ID) (*InnovationUse, error) {
	return fetch[InnovationUse](ctx, s.client, call{op: opInnovationUseGet, path: []argument{{name: "resultId", value: resultID}}})
}

// Save saves a result's innovation use section. The level, its explanation, the scaling studies and the linked
// results are replaced on every save; users and investments are merged. To change one field, start from
// [InnovationUse.Edit].
//
// PRMS silently drops an investment whose program, project or partner is not on the result, and the rest of its
// list. It checks neither the caller's role nor the result's type, status or phase.
//
// The section is complete once HasInnovationLink is set, with one link if it is true, and no amount is negative.
// From level 6, HasScalingStudies needs a URL. While a group's Undecided flag has never been set, the group needs
// an actor, an organization and a measure.
//
// Route: PATCH /v2/api/innovation-use/create/result/{resultId}
func (s *InnovationUseService) Save(ctx context.Context, resultID ID, request SaveInnovationUseRequest) error {
	return s.client.invoke(ctx, call{op: opInnovationUseSave, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

var (
	opInnovationUseGet  = &operation{name: "InnovationUse.Get", method: "GET", path: "/v2/api/innovation-use/get/result/{resultId}"}
	opInnovationUseSave = &operation{name: "InnovationUse.Save", method: "PATCH", path: "/v2/api/innovation-use/create/result/{resultId}"}
)
