// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// FoldersService keeps the links to the folders that hold each phase's reports.
type FoldersService service

// ListFoldersParams holds the options of [FoldersService.List]. Zero fields are not sent, and nil sends none.
type ListFoldersParams struct {
	ID      ID `query:"id"`
	PhaseID ID `query:"phase"`
	// PRMS can filter by no other type.
	Kind  FolderKind  `query:"type"`
	State FolderState `query:"status"`
}

// List returns the folder links, oldest first.
//
// Route: GET /api/results/result-folders
func (s *FoldersService) List(ctx context.Context, params *ListFoldersParams) ([]Folder, error) {
	return fetchValue[[]Folder](ctx, s.client, call{op: opFoldersList, params: params})
}

// Create registers a folder link for a phase.
//
// Route: POST /api/results/result-folders. Least role: Admin; others get [ErrForbidden].
func (s *FoldersService) Create(ctx context.Context, request CreateFolderRequest) (*Folder, error) {
	return fetch[Folder](ctx, s.client, call{op: opFoldersCreate, body: &request})
}

// ListFolderTypesParams holds the options of [FoldersService.ListTypes]. Zero fields are not sent, and nil sends
// none.
type ListFolderTypesParams struct {
	ID    ID          `query:"id"`
	State FolderState `query:"status"`
}

// ListTypes returns the types of folder, oldest first.
//
// Route: GET /api/results/result-folders/type
func (s *FoldersService) ListTypes(ctx context.Context, params *ListFolderTypesParams) ([]FolderType, error) {
	return fetchValue[[]FolderType](ctx, s.client, call{op: opFoldersListTypes, params: params})
}

// CreateType adds a type of folder.
//
// Route: POST /api/results/result-folders/type. Least role: Admin; others get [ErrForbidden].
func (s *FoldersService) CreateType(ctx context.Context, request CreateFolderTypeRequest) (*FolderType, error) {
	return fetch[FolderType](ctx, s.client, call{op: opFoldersCreateType, body: &request})
}

var (
	opFoldersList       = &operation{name: "Folders.List", method: "GET", path: "/api/results/result-folders"}
	opFoldersCreate     = &operation{name: "Folders.Create", method: "POST", path: "/api/results/result-folders"}
	opFoldersListTypes  = &operation{name: "Folders.ListTypes", method: "GET", path: "/api/results/result-folders/type"}
	opFoldersCreateType = &operation{name: "Folders.CreateType", method: "POST", path: "/api/results/result-folders/type"}
)
