// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
	"iter"
)

// PackagesService creates, reads and submits innovation packages, the results of PRMS's IPSR module.
type PackagesService service

// ListCoreCandidates returns the quality assessed innovations that the programs, or the initiatives before them,
// own or contribute to, oldest first. An innovation is listed once for each such program. PRMS answers 500 if no
// program is named.
//
// Route: POST /api/ipsr/all-innovations
func (s *PackagesService) ListCoreCandidates(ctx context.Context, programIDs []ID) ([]CoreCandidate, error) {
	return fetchValue[[]CoreCandidate](ctx, s.client, call{op: opPackagesListCoreCandidates, body: struct{}{}, fields: []argument{{name: "initiativeId", value: programIDs}}})
}

// Create adds a package around a core innovation to the open IPSR phase.
//
// PRMS makes the title from the core's title and the places, and answers ErrInvalid if it is taken. The
// description, contact name, gender tag and climate tag are copied from the core, whose status is not checked.
//
// Route: POST /api/ipsr/results-innovation-package/create-header
func (s *PackagesService) Create(ctx context.Context, request CreatePackageRequest) (*CreatedResult, error) {
	var answer struct {
		Value *CreatedResult `json:"newInnovationHeader"`
	}
	err := s.client.invoke(ctx, call{op: opPackagesCreate, body: &request}, &answer)
	return unwrapped(answer.Value, err)
}

// Get returns a package with its status, phase and owner. PRMS answers 500 for an unknown or deleted one.
//
// Route: GET /api/ipsr/innovation-package-detail/{resultId}
func (s *PackagesService) Get(ctx context.Context, packageID ID) (*Package, error) {
	return fetch[Package](ctx, s.client, call{op: opPackagesGet, path: []argument{{name: "resultId", value: packageID}}})
}

// ListPackagesParams holds the options of [PackagesService.List]. Zero fields are not sent, and nil sends none.
type ListPackagesParams struct {
	// The code of the owning program, such as SP01.
	OwnerCode    string         `query:"initiative"`
	OwnerIDs     []ID           `query:"submitter_id"`
	PhaseIDs     []ID           `query:"version_id"`
	PortfolioIDs []ID           `query:"portfolio_id"`
	Types        []ResultType   `query:"result_type_id"`
	Statuses     []ResultStatus `query:"status_id"`
	// Starts at 1, and needs a Limit.
	Page  int `query:"page"`
	Limit int `query:"limit"`
}

// List returns the packages that match, by code. Without a Limit it returns them all.
//
// Route: GET /api/ipsr/all-innovation-packages/filter
func (s *PackagesService) List(ctx context.Context, params *ListPackagesParams) (*PackagePage, error) {
	return fetch[PackagePage](ctx, s.client, call{op: opPackagesList, params: params})
}

// All iterates over the rows of [PackagesService.List], from params.Page to the end. It holds one page of
// params.Limit rows (100 by default) at a time, fetches the next only when needed, and stops after yielding an
// error.
func (s *PackagesService) All(ctx context.Context, params *ListPackagesParams) iter.Seq2[ListedPackage, error] {
	filter := orZero(params)
	return paginate(filter.Page, filter.Limit, func(page, limit int) ([]ListedPackage, PageMeta, error) {
		params := filter
		params.Page, params.Limit = page, limit
		answer, err := s.List(ctx, &params)
		if err != nil {
			return nil, PageMeta{}, err
		}
		return answer.Items, orZero(answer.Meta), nil
	})
}

// ListUnpaged returns every package by code, with the caller's role on each. List has filters.
//
// Route: GET /api/ipsr/all-innovation-packages
func (s *PackagesService) ListUnpaged(ctx context.Context) ([]ListedPackage, error) {
	return fetchValue[[]ListedPackage](ctx, s.client, call{op: opPackagesListUnpaged})
}

// Checks works out which sections and pathway steps of a package are complete. An unknown package is ErrInvalid.
//
// Route: GET /v2/api/ipsr/results-innovation-packages-validation-module/get/green-checks/{resultId}
func (s *PackagesService) Checks(ctx context.Context, packageID ID) (*PackageChecks, error) {
	return fetch[PackageChecks](ctx, s.client, call{op: opPackagesChecks, path: []argument{{name: "resultId", value: packageID}}})
}

// Submit submits a package for quality assessment. The comment may be empty.
//
// An incomplete package is ErrInvalid; [PackageChecks.Incomplete] says why. The caller must be an admin, or the
// lead, co-lead or coordinator of the owning program; anyone else gets ErrForbidden.
//
// Route: PATCH /api/results/submissions/submit-ipsr/{resultId}. Least role: Coordinator of the program; others
// get [ErrForbidden].
func (s *PackagesService) Submit(ctx context.Context, packageID ID, comment string) error {
	return s.client.invoke(ctx, call{op: opPackagesSubmit, path: []argument{{name: "resultId", value: packageID}}, body: struct{}{}, fields: []argument{{name: "comment", value: comment}}}, nil)
}

// Unsubmit returns a package to Editing, from any status. The comment must give the reason. It takes the same
// roles as Submit.
//
// Route: PATCH /api/results/submissions/unsubmit-ipsr/{resultId}. Least role: Coordinator of the program; others
// get [ErrForbidden].
func (s *PackagesService) Unsubmit(ctx context.Context, packageID ID, comment string) error {
	return s.client.invoke(ctx, call{op: opPackagesUnsubmit, path: []argument{{name: "resultId", value: packageID}}, body: struct{}{}, fields: []argument{{name: "comment", value: comment}}}, nil)
}

// DeleteParams holds the options of [PackagesService.Delete] and [ResultsService.Delete] and
// [ResultsService.Deactivate]. Zero fields are not sent, and nil sends none.
type DeleteParams struct {
	// Why it is deleted. Results.Delete and Results.Deactivate take these options too.
	Justification string `query:"justification"`
}

// Delete deletes a package. It takes the same roles as Submit, and one of a closed phase is ErrConflict.
//
// PRMS also deactivates unrelated rows whose own id equals the package's, such as another package's link to its
// core innovation. Results.Delete deletes a package without that harm.
//
// Route: DELETE /api/ipsr/results-innovation-package/{resultId}. Least role: Coordinator of the program; others
// get [ErrForbidden].
func (s *PackagesService) Delete(ctx context.Context, packageID ID, params *DeleteParams) error {
	return s.client.invoke(ctx, call{op: opPackagesDelete, path: []argument{{name: "resultId", value: packageID}}, params: params}, nil)
}

// GeneralInformation returns a package's title, description, impact area tags, contact person and places. PRMS
// answers 500 for an unknown package.
//
// Route: GET /v2/api/ipsr-framework/ipsr-general-information/innovation/{resultId}
func (s *PackagesService) GeneralInformation(ctx context.Context, packageID ID) (*PackageInformation, error) {
	return fetch[PackageInformation](ctx, s.client, call{op: opPackagesGeneralInformation, path: []argument{{name: "resultId", value: packageID}}})
}

// SaveGeneralInformation saves a package's title, description, impact area tags and contact person, or
// discontinues it.
//
// Texts that are left out stay as they are, but tags, components and Contact are cleared, and a discontinued
// package returns to Editing. To change only some, start from [PackageInformation.Edit].
//
// Route: PATCH /v2/api/ipsr-framework/ipsr-general-information/general-information/{resultId}
func (s *PackagesService) SaveGeneralInformation(ctx context.Context, packageID ID, request SavePackageInformationRequest) error {
	return s.client.invoke(ctx, call{op: opPackagesSaveGeneralInformation, path: []argument{{name: "resultId", value: packageID}}, body: &request}, nil)
}

// Contributors returns a package's ToC mappings, contributing programs, centers, partners and projects.
//
// Route: GET /v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}
func (s *PackagesService) Contributors(ctx context.Context, packageID ID) (*Contributors, error) {
	return fetch[Contributors](ctx, s.client, call{op: opPackagesContributors, path: []argument{{name: "resultId", value: packageID}}})
}

// saveContributors saves a package's ToC mappings and programs, and its centers, partners and projects. A ToC
// part without changePrimaryInit leaves the package without an owner.
//
// Route: PATCH /v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}
func (s *PackagesService) saveContributors(ctx context.Context, packageID ID, request SaveContributorsRequest) error {
	return s.client.invoke(ctx, call{op: opPackagesSaveContributors, path: []argument{{name: "resultId", value: packageID}}, body: &request}, nil)
}

var (
	opPackagesListCoreCandidates     = &operation{name: "Packages.ListCoreCandidates", method: "POST", path: "/api/ipsr/all-innovations"}
	opPackagesCreate                 = &operation{name: "Packages.Create", method: "POST", path: "/api/ipsr/results-innovation-package/create-header"}
	opPackagesGet                    = &operation{name: "Packages.Get", method: "GET", path: "/api/ipsr/innovation-package-detail/{resultId}"}
	opPackagesList                   = &operation{name: "Packages.List", method: "GET", path: "/api/ipsr/all-innovation-packages/filter", emptyMessages: []string{"Results Not Found"}, paged: true}
	opPackagesListUnpaged            = &operation{name: "Packages.ListUnpaged", method: "GET", path: "/api/ipsr/all-innovation-packages"}
	opPackagesChecks                 = &operation{name: "Packages.Checks", method: "GET", path: "/v2/api/ipsr/results-innovation-packages-validation-module/get/green-checks/{resultId}"}
	opPackagesSubmit                 = &operation{name: "Packages.Submit", method: "PATCH", path: "/api/results/submissions/submit-ipsr/{resultId}"}
	opPackagesUnsubmit               = &operation{name: "Packages.Unsubmit", method: "PATCH", path: "/api/results/submissions/unsubmit-ipsr/{resultId}"}
	opPackagesDelete                 = &operation{name: "Packages.Delete", method: "DELETE", path: "/api/ipsr/results-innovation-package/{resultId}"}
	opPackagesGeneralInformation     = &operation{name: "Packages.GeneralInformation", method: "GET", path: "/v2/api/ipsr-framework/ipsr-general-information/innovation/{resultId}"}
	opPackagesSaveGeneralInformation = &operation{name: "Packages.SaveGeneralInformation", method: "PATCH", path: "/v2/api/ipsr-framework/ipsr-general-information/general-information/{resultId}"}
	opPackagesContributors           = &operation{name: "Packages.Contributors", method: "GET", path: "/v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}"}
	opPackagesSaveContributors       = &operation{name: "Packages.SaveContributors", method: "PATCH", path: "/v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}"}
)
