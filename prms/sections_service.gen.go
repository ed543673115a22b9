// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// SectionsService reads and saves the sections that every type of result has.
type SectionsService service

// GeneralInformation returns a result's title, description, impact area tags and contact person.
//
// Route: GET /v2/api/results/get/general-information/result/{id}
func (s *SectionsService) GeneralInformation(ctx context.Context, resultID ID) (*GeneralInformation, error) {
	return fetch[GeneralInformation](ctx, s.client, call{op: opSectionsGeneralInformation, path: []argument{{name: "id", value: resultID}}})
}

// saveGeneralInformation saves a result's title, description, impact area tags and contact person.
//
// Texts and flags that are left out stay as they are, but tags, components, Contact, KeyStoryURL and the lists
// are cleared, and a discontinued innovation returns to Editing. To change only some, start from
// [GeneralInformation.Edit]. A title that is taken is ErrConflict.
//
// Route: PATCH /v2/api/results/create/general-information
func (s *SectionsService) saveGeneralInformation(ctx context.Context, resultID ID, request SaveGeneralInformationRequest) error {
	return s.client.invoke(ctx, call{op: opSectionsSaveGeneralInformation, body: &request, fields: []argument{{name: "result_id", value: resultID}}}, nil)
}

// Geography returns where a result applies. It answers for a deleted result too.
//
// Route: GET /v2/api/geographic-location/get/geographic/{resultId}
func (s *SectionsService) Geography(ctx context.Context, resultID ID) (*Geography, error) {
	return fetch[Geography](ctx, s.client, call{op: opSectionsGeography, path: []argument{{name: "resultId", value: resultID}}})
}

// saveGeography replaces where a result applies. PRMS answers 200 even when it saves nothing.
//
// Route: PATCH /v2/api/geographic-location/update/geographic/{resultId}
func (s *SectionsService) saveGeography(ctx context.Context, resultID ID, request SaveGeographyRequest) error {
	return s.client.invoke(ctx, call{op: opSectionsSaveGeography, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// Links returns a result's links to other results and to reports from before PRMS. PRMS answers 500 for an
// unknown result.
//
// Route: GET /api/results/linked/get/{resultId}
func (s *SectionsService) Links(ctx context.Context, resultID ID) (*Links, error) {
	return fetch[Links](ctx, s.client, call{op: opSectionsLinks, path: []argument{{name: "resultId", value: resultID}}})
}

// saveLinks replaces a result's links.
//
// An unknown code is stored as a blank legacy link, and the old links to results stay; ahead of the known codes
// it gives status 500. They also stay if ResultCodes is empty and LegacyURLs is not: save both empty first to
// drop them.
//
// Route: POST /api/results/linked/create/{resultId}
func (s *SectionsService) saveLinks(ctx context.Context, resultID ID, request SaveLinksRequest) error {
	return s.client.invoke(ctx, call{op: opSectionsSaveLinks, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// Contributors returns a result's ToC mappings, contributing programs, centers, partners and projects.
//
// Route: GET /v2/api/contributors-partners/{resultId}
func (s *SectionsService) Contributors(ctx context.Context, resultID ID) (*Contributors, error) {
	return fetch[Contributors](ctx, s.client, call{op: opSectionsContributors, path: []argument{{name: "resultId", value: resultID}}})
}

// saveContributors saves a result's ToC mappings and programs, its centers, partners and projects, and an
// innovation's links. A ToC part without changePrimaryInit leaves the result without an owner.
//
// Route: PATCH /v2/api/contributors-partners/{resultId}
func (s *SectionsService) saveContributors(ctx context.Context, resultID ID, request SaveContributorsRequest) error {
	return s.client.invoke(ctx, call{op: opSectionsSaveContributors, path: []argument{{name: "resultId", value: resultID}}, body: &request}, nil)
}

// ListCenters returns the centers that contribute to a result. An unknown result has none.
//
// Route: GET /api/results/get/centers/{resultId}
func (s *SectionsService) ListCenters(ctx context.Context, resultID ID) ([]ResultCenter, error) {
	return fetchValue[[]ResultCenter](ctx, s.client, call{op: opSectionsListCenters, path: []argument{{name: "resultId", value: resultID}}})
}

// SetPlanned marks a result as planned or unplanned. Either way, the owner's ToC mappings are replaced with a
// blank one.
//
// Route: PATCH /api/contributors-partners/update/unplanned/result/{resultId}
func (s *SectionsService) SetPlanned(ctx context.Context, resultID ID, planned bool) error {
	return s.client.invoke(ctx, call{op: opSectionsSetPlanned, path: []argument{{name: "resultId", value: resultID}}, body: struct{}{}, fields: []argument{{name: "planned_result", value: planned}}}, nil)
}

var (
	opSectionsGeneralInformation     = &operation{name: "Sections.GeneralInformation", method: "GET", path: "/v2/api/results/get/general-information/result/{id}"}
	opSectionsSaveGeneralInformation = &operation{name: "Sections.SaveGeneralInformation", method: "PATCH", path: "/v2/api/results/create/general-information"}
	opSectionsGeography              = &operation{name: "Sections.Geography", method: "GET", path: "/v2/api/geographic-location/get/geographic/{resultId}"}
	opSectionsSaveGeography          = &operation{name: "Sections.SaveGeography", method: "PATCH", path: "/v2/api/geographic-location/update/geographic/{resultId}"}
	opSectionsLinks                  = &operation{name: "Sections.Links", method: "GET", path: "/api/results/linked/get/{resultId}"}
	opSectionsSaveLinks              = &operation{name: "Sections.SaveLinks", method: "POST", path: "/api/results/linked/create/{resultId}"}
	opSectionsContributors           = &operation{name: "Sections.Contributors", method: "GET", path: "/v2/api/contributors-partners/{resultId}"}
	opSectionsSaveContributors       = &operation{name: "Sections.SaveContributors", method: "PATCH", path: "/v2/api/contributors-partners/{resultId}"}
	opSectionsListCenters            = &operation{name: "Sections.ListCenters", method: "GET", path: "/api/results/get/centers/{resultId}"}
	opSectionsSetPlanned             = &operation{name: "Sections.SetPlanned", method: "PATCH", path: "/api/contributors-partners/update/unplanned/result/{resultId}"}
)
