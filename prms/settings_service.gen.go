// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// SettingsService reads and changes the platform's settings and display texts.
type SettingsService service

// List returns every setting. They include the file store's credentials, so take care where you print them.
//
// Route: GET /api/global-parameters
func (s *SettingsService) List(ctx context.Context) ([]Setting, error) {
	return fetchValue[[]Setting](ctx, s.client, call{op: opSettingsList})
}

// ListByCategory returns the settings of one category.
//
// Route: GET /api/global-parameters/category/{categoryId}
func (s *SettingsService) ListByCategory(ctx context.Context, category SettingCategory) ([]Setting, error) {
	return fetchValue[[]Setting](ctx, s.client, call{op: opSettingsListByCategory, path: []argument{{name: "categoryId", value: category}}})
}

// Platform returns the platform's switches.
//
// Route: GET /api/global-parameters/platform/global/variables
func (s *SettingsService) Platform(ctx context.Context) (*PlatformSettings, error) {
	return fetch[PlatformSettings](ctx, s.client, call{op: opSettingsPlatform})
}

// Get returns a setting by its full name, such as "pgv_in_qa", or ErrNotFound.
//
// Route: GET /api/global-parameters/name/{name}
func (s *SettingsService) Get(ctx context.Context, name string) (*Setting, error) {
	return fetch[Setting](ctx, s.client, call{op: opSettingsGet, path: []argument{{name: "name", value: name}}})
}

// Update changes a setting, given its full name, such as "pgv_in_qa".
//
// Route: PUT /api/global-parameters/update/variable. Least role: Admin; others get [ErrForbidden].
func (s *SettingsService) Update(ctx context.Context, name, value string) error {
	return s.client.invoke(ctx, call{op: opSettingsUpdate, body: struct{}{}, fields: []argument{{name: "name", value: name}, {name: "value", value: value}}}, nil)
}

// Narrative returns a display text. PRMS answers 500 for an unknown one.
//
// Route: GET /api/global-narratives/{id}
func (s *SettingsService) Narrative(ctx context.Context, narrativeID ID) (*Narrative, error) {
	return fetch[Narrative](ctx, s.client, call{op: opSettingsNarrative, path: []argument{{name: "id", value: narrativeID}}})
}

// NarrativeByName returns a display text by name. PRMS answers 500 for an unknown one.
//
// Route: GET /api/global-narratives/name/{name}
func (s *SettingsService) NarrativeByName(ctx context.Context, name string) (*Narrative, error) {
	return fetch[Narrative](ctx, s.client, call{op: opSettingsNarrativeByName, path: []argument{{name: "name", value: name}}})
}

var (
	opSettingsList            = &operation{name: "Settings.List", method: "GET", path: "/api/global-parameters"}
	opSettingsListByCategory  = &operation{name: "Settings.ListByCategory", method: "GET", path: "/api/global-parameters/category/{categoryId}"}
	opSettingsPlatform        = &operation{name: "Settings.Platform", method: "GET", path: "/api/global-parameters/platform/global/variables"}
	opSettingsGet             = &operation{name: "Settings.Get", method: "GET", path: "/api/global-parameters/name/{name}", emptyIsNotFound: true}
	opSettingsUpdate          = &operation{name: "Settings.Update", method: "PUT", path: "/api/global-parameters/update/variable"}
	opSettingsNarrative       = &operation{name: "Settings.Narrative", method: "GET", path: "/api/global-narratives/{id}"}
	opSettingsNarrativeByName = &operation{name: "Settings.NarrativeByName", method: "GET", path: "/api/global-narratives/name/{name}"}
)
