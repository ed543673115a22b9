// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package wire

import (
	"encoding/json"
	"net/url"
)

// AIReviewResultSummaryInput is what a call to AIReview.ResultSummary sends.
type AIReviewResultSummaryInput struct {
	ResultID Param
}

// AIReviewResultSummary is GET /v2/api/results/ai/context.
var AIReviewResultSummary = Endpoint[AIReviewResultSummaryInput, AIResultSummary]{
	Operation: Operation{
		Name: "AIReview.ResultSummary", Method: "GET", Path: "/v2/api/results/ai/context", Status: 200, Message: "AI context retrieved successfully",
	},
	Bind: func(in *AIReviewResultSummaryInput, path []string, query url.Values) (body any) {
		in.ResultID = query["resultId"]
		return nil
	},
}

// AIReviewListFieldsInput is what a call to AIReview.ListFields sends.
type AIReviewListFieldsInput struct {
	ResultID int64
}

// AIReviewListFields is GET /api/ai/result-context/{resultId}.
var AIReviewListFields = Endpoint[AIReviewListFieldsInput, []AIFieldText]{
	Operation: Operation{
		Name: "AIReview.ListFields", Method: "GET", Path: "/api/ai/result-context/{resultId}", Status: 200, Message: "Successful response", NumericPath: []int{0},
	},
	Bind: func(in *AIReviewListFieldsInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// AIReviewOpenInput is what a call to AIReview.Open sends.
type AIReviewOpenInput struct {
	Body OpenAISessionRequest
}

// AIReviewOpen is POST /api/ai/sessions.
var AIReviewOpen = Endpoint[AIReviewOpenInput, AISession]{
	Operation: Operation{
		Name: "AIReview.Open", Method: "POST", Path: "/api/ai/sessions", Status: 201, Message: "Session created successfully",
	},
	Bind: func(in *AIReviewOpenInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// AIReviewCloseInput is what a call to AIReview.Close sends.
type AIReviewCloseInput struct {
	SessionID int64
}

// AIReviewClose is POST /api/ai/sessions/{sessionId}/close.
var AIReviewClose = Endpoint[AIReviewCloseInput, AISession]{
	Operation: Operation{
		Name: "AIReview.Close", Method: "POST", Path: "/api/ai/sessions/{sessionId}/close", Status: 200, Message: "Session closed successfully", NumericPath: []int{0},
	},
	Bind: func(in *AIReviewCloseInput, path []string, query url.Values) (body any) {
		in.SessionID = int64(LeadingInt(path[0]))
		return nil
	},
}

// AIReviewListProposalsInput is what a call to AIReview.ListProposals sends.
type AIReviewListProposalsInput struct {
	SessionID int64
}

// AIReviewListProposals is GET /api/ai/sessions/{sessionId}/proposals.
var AIReviewListProposals = Endpoint[AIReviewListProposalsInput, []AIProposal]{
	Operation: Operation{
		Name: "AIReview.ListProposals", Method: "GET", Path: "/api/ai/sessions/{sessionId}/proposals", Status: 200, Message: "Proposals retrieved successfully", NumericPath: []int{0},
	},
	Bind: func(in *AIReviewListProposalsInput, path []string, query url.Values) (body any) {
		in.SessionID = int64(LeadingInt(path[0]))
		return nil
	},
}

// AIReviewAddProposalsInput is what a call to AIReview.AddProposals sends.
type AIReviewAddProposalsInput struct {
	SessionID int64
	Body      AddAIProposalsRequest
}

// AIReviewAddProposals is POST /api/ai/sessions/{sessionId}/proposals.
var AIReviewAddProposals = Endpoint[AIReviewAddProposalsInput, []AIProposal]{
	Operation: Operation{
		Name: "AIReview.AddProposals", Method: "POST", Path: "/api/ai/sessions/{sessionId}/proposals", Status: 201, Message: "Proposals created successfully", NumericPath: []int{0},
	},
	Bind: func(in *AIReviewAddProposalsInput, path []string, query url.Values) (body any) {
		in.SessionID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// AIReviewLogEventInput is what a call to AIReview.LogEvent sends.
type AIReviewLogEventInput struct {
	Body LogAIEventRequest
}

// AIReviewLogEvent is POST /api/ai/events.
var AIReviewLogEvent = Endpoint[AIReviewLogEventInput, AIEvent]{
	Operation: Operation{
		Name: "AIReview.LogEvent", Method: "POST", Path: "/api/ai/events", Status: 201, Message: "Event created successfully",
	},
	Bind: func(in *AIReviewLogEventInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// AIReviewSaveInput is what a call to AIReview.Save sends.
type AIReviewSaveInput struct {
	SessionID int64
	Body      SaveAIChangesRequest
}

// AIReviewSave is POST /api/ai/sessions/{sessionId}/save.
var AIReviewSave = Endpoint[AIReviewSaveInput, Nothing]{
	Operation: Operation{
		Name: "AIReview.Save", Method: "POST", Path: "/api/ai/sessions/{sessionId}/save", Status: 200, Message: "Changes saved successfully", NumericPath: []int{0},
	},
	Bind: func(in *AIReviewSaveInput, path []string, query url.Values) (body any) {
		in.SessionID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// AIReviewStateInput is what a call to AIReview.State sends.
type AIReviewStateInput struct {
	ResultID int64
}

// AIReviewState is GET /api/ai/results/{resultId}/state.
var AIReviewState = Endpoint[AIReviewStateInput, AIState]{
	Operation: Operation{
		Name: "AIReview.State", Method: "GET", Path: "/api/ai/results/{resultId}/state", Status: 200, Message: "Result state retrieved successfully", NumericPath: []int{0},
	},
	Bind: func(in *AIReviewStateInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// AIReviewStatsInput is what a call to AIReview.Stats sends.
type AIReviewStatsInput struct {
	ResultID int64
}

// AIReviewStats is GET /api/ai/results/{resultId}/stats.
var AIReviewStats = Endpoint[AIReviewStatsInput, AIStats]{
	Operation: Operation{
		Name: "AIReview.Stats", Method: "GET", Path: "/api/ai/results/{resultId}/stats", Status: 200, Message: "Result statistics retrieved successfully", NumericPath: []int{0},
	},
	Bind: func(in *AIReviewStatsInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// AdminCompletenessReportInput is what a call to Admin.CompletenessReport sends.
type AdminCompletenessReportInput struct {
	Body CompletenessReportRequest
}

// AdminCompletenessReport is POST /api/results/admin-panel/report/results/completeness.
var AdminCompletenessReport = Endpoint[AdminCompletenessReportInput, []CompletenessRow]{
	Operation: Operation{
		Name: "Admin.CompletenessReport", Method: "POST", Path: "/api/results/admin-panel/report/results/completeness", Status: 200, Message: "Successful response",
	},
	Bind: func(in *AdminCompletenessReportInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// AdminUserReportInput is what a call to Admin.UserReport sends.
type AdminUserReportInput struct {
}

// AdminUserReport is GET /api/results/admin-panel/report/users.
var AdminUserReport = Endpoint[AdminUserReportInput, []UserReportRow]{
	Operation: Operation{
		Name: "Admin.UserReport", Method: "GET", Path: "/api/results/admin-panel/report/users", Status: 200, Message: "Successful response",
	},
}

// AuthLoginInput is what a call to Auth.Login sends.
type AuthLoginInput struct {
	Body LoginRequest
}

// AuthLogin is POST /auth/login/custom.
var AuthLogin = Endpoint[AuthLoginInput, LoginAnswer]{
	Operation: Operation{
		Name: "Auth.Login", Method: "POST", Path: "/auth/login/custom", Status: 200, Message: "Successful login",
	},
	Bind: func(in *AuthLoginInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// AuthCompleteChallengeInput is what a call to Auth.CompleteChallenge sends.
type AuthCompleteChallengeInput struct {
	Body ChallengeRequest
}

// AuthCompleteChallenge is POST /auth/complete-password-challenge.
var AuthCompleteChallenge = Endpoint[AuthCompleteChallengeInput, LoginAnswer]{
	Operation: Operation{
		Name: "Auth.CompleteChallenge", Method: "POST", Path: "/auth/complete-password-challenge", Status: 200, Message: "Password set successfully. Login completed.",
	},
	Bind: func(in *AuthCompleteChallengeInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// AuthProviderURLInput is what a call to Auth.ProviderURL sends.
type AuthProviderURLInput struct {
	Provider Param
}

// AuthProviderURL is GET /auth/login/provider.
var AuthProviderURL = Endpoint[AuthProviderURLInput, ProviderAnswer]{
	Operation: Operation{
		Name: "Auth.ProviderURL", Method: "GET", Path: "/auth/login/provider", Status: 200, Message: "Authentication URL generated successfully",
	},
	Bind: func(in *AuthProviderURLInput, path []string, query url.Values) (body any) {
		in.Provider = query["provider"]
		return nil
	},
}

// AuthExchangeCodeInput is what a call to Auth.ExchangeCode sends.
type AuthExchangeCodeInput struct {
	Body CodeRequest
}

// AuthExchangeCode is POST /auth/validate/code.
var AuthExchangeCode = Endpoint[AuthExchangeCodeInput, LoginAnswer]{
	Operation: Operation{
		Name: "Auth.ExchangeCode", Method: "POST", Path: "/auth/validate/code", Status: 200, Message: "Successful login",
	},
	Bind: func(in *AuthExchangeCodeInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// BilateralCreateInput is what a call to Bilateral.Create sends.
type BilateralCreateInput struct {
	Body BilateralEnvelope
}

// BilateralCreate is POST /api/bilateral/create.
var BilateralCreate = Endpoint[BilateralCreateInput, BilateralResult]{
	Operation: Operation{
		Name: "Bilateral.Create", Method: "POST", Path: "/api/bilateral/create", Status: 201, Message: "Results Bilateral created successfully.", NeedsAPIKey: true,
	},
	Bind: func(in *BilateralCreateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// BilateralLatestInput is what a call to Bilateral.Latest sends.
type BilateralLatestInput struct {
	Limit Param
}

// BilateralLatest is GET /api/bilateral.
var BilateralLatest = Endpoint[BilateralLatestInput, []BilateralResult]{
	Operation: Operation{
		Name: "Bilateral.Latest", Method: "GET", Path: "/api/bilateral", Status: 200, Message: "Bilateral results retrieved successfully.", NeedsAPIKey: true,
	},
	Bind: func(in *BilateralLatestInput, path []string, query url.Values) (body any) {
		in.Limit = query["limit"]
		return nil
	},
}

// BilateralListInput is what a call to Bilateral.List sends.
type BilateralListInput struct {
	Page        Param
	Limit       Param
	Source      Param
	Portfolio   Param
	PhaseYear   Param
	TypeName    Param
	Status      Param
	StatusName  Param
	UpdatedFrom Param
	UpdatedTo   Param
	CreatedFrom Param
	CreatedTo   Param
	Center      Param
	OwnerCode   Param
	Search      Param
}

// BilateralList is GET /api/bilateral/list.
var BilateralList = Endpoint[BilateralListInput, BilateralPage]{
	Operation: Operation{
		Name: "Bilateral.List", Method: "GET", Path: "/api/bilateral/list", Status: 200, Message: "Results list retrieved successfully.", NeedsAPIKey: true,
	},
	Bind: func(in *BilateralListInput, path []string, query url.Values) (body any) {
		in.Page = query["page"]
		in.Limit = query["limit"]
		in.Source = query["source"]
		in.Portfolio = query["portfolio"]
		in.PhaseYear = query["phase_year"]
		in.TypeName = query["result_type"]
		in.Status = query["status_id"]
		in.StatusName = query["status"]
		in.UpdatedFrom = query["last_updated_from"]
		in.UpdatedTo = query["last_updated_to"]
		in.CreatedFrom = query["created_from"]
		in.CreatedTo = query["created_to"]
		in.Center = query["center"]
		in.OwnerCode = query["initiative_lead_code"]
		in.Search = query["search"]
		return nil
	},
}

// BilateralSyncInput is what a call to Bilateral.Sync sends.
type BilateralSyncInput struct {
	WithProject Param
	TypeKey     Param
}

// BilateralSync is GET /api/bilateral/results.
var BilateralSync = Endpoint[BilateralSyncInput, []BilateralSyncEntry]{
	Operation: Operation{
		Name: "Bilateral.Sync", Method: "GET", Path: "/api/bilateral/results", Status: 200, Message: "", Envelope: NoEnvelope, NeedsAPIKey: true,
	},
	Bind: func(in *BilateralSyncInput, path []string, query url.Values) (body any) {
		in.WithProject = query["bilateral"]
		in.TypeKey = query["type"]
		return nil
	},
}

// BilateralGetInput is what a call to Bilateral.Get sends.
type BilateralGetInput struct {
	ResultID int64
}

// BilateralGet is GET /api/bilateral/{id}.
var BilateralGet = Endpoint[BilateralGetInput, BilateralResult]{
	Operation: Operation{
		Name: "Bilateral.Get", Method: "GET", Path: "/api/bilateral/{id}", Status: 200, Message: "Bilateral result retrieved successfully.", NeedsAPIKey: true, NumericPath: []int{0},
	},
	Bind: func(in *BilateralGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// CapacitySharingGetInput is what a call to CapacitySharing.Get sends.
type CapacitySharingGetInput struct {
	ResultID int64
}

// CapacitySharingGet is GET /api/results/summary/capacity-developent/get/result/{resultId}.
var CapacitySharingGet = Endpoint[CapacitySharingGetInput, CapacitySharing]{
	Operation: Operation{
		Name: "CapacitySharing.Get", Method: "GET", Path: "/api/results/summary/capacity-developent/get/result/{resultId}", Status: 200, Message: "Capacity Developents has been created successfully",
	},
	Bind: func(in *CapacitySharingGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// CapacitySharingSaveInput is what a call to CapacitySharing.Save sends.
type CapacitySharingSaveInput struct {
	ResultID int64
	Body     SaveCapacitySharingRequest
}

// CapacitySharingSave is PATCH /api/results/summary/capacity-developent/create/result/{resultId}.
var CapacitySharingSave = Endpoint[CapacitySharingSaveInput, Nothing]{
	Operation: Operation{
		Name: "CapacitySharing.Save", Method: "PATCH", Path: "/api/results/summary/capacity-developent/create/result/{resultId}", Status: 201, Message: "Capacity Developents has been created successfully",
	},
	Bind: func(in *CapacitySharingSaveInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// CatalogPortfoliosInput is what a call to Catalog.Portfolios sends.
type CatalogPortfoliosInput struct {
}

// CatalogPortfolios is GET /clarisa/portfolios.
var CatalogPortfolios = Endpoint[CatalogPortfoliosInput, []Portfolio]{
	Operation: Operation{
		Name: "Catalog.Portfolios", Method: "GET", Path: "/clarisa/portfolios", Status: 200, Message: "", Envelope: NoEnvelope,
	},
}

// CatalogEntityTypesInput is what a call to Catalog.EntityTypes sends.
type CatalogEntityTypesInput struct {
}

// CatalogEntityTypes is GET /clarisa/cgiar-entity-types.
var CatalogEntityTypes = Endpoint[CatalogEntityTypesInput, []EntityType]{
	Operation: Operation{
		Name: "Catalog.EntityTypes", Method: "GET", Path: "/clarisa/cgiar-entity-types", Status: 200, Message: "Successful response",
	},
}

// CatalogToCPhasesInput is what a call to Catalog.ToCPhases sends.
type CatalogToCPhasesInput struct {
}

// CatalogToCPhases is GET /clarisa/toc-phases.
var CatalogToCPhases = Endpoint[CatalogToCPhasesInput, []ToCPhase]{
	Operation: Operation{
		Name: "Catalog.ToCPhases", Method: "GET", Path: "/clarisa/toc-phases", Status: 200, Message: "ToC phases found successfully",
	},
}

// CatalogRolesInput is what a call to Catalog.Roles sends.
type CatalogRolesInput struct {
}

// CatalogRoles is GET /auth/role-levels.
var CatalogRoles = Endpoint[CatalogRolesInput, []ScopeRoles]{
	Operation: Operation{
		Name: "Catalog.Roles", Method: "GET", Path: "/auth/role-levels", Status: 200, Message: "Successful response",
	},
}

// CatalogProgramRolesInput is what a call to Catalog.ProgramRoles sends.
type CatalogProgramRolesInput struct {
}

// CatalogProgramRoles is GET /auth/role.
var CatalogProgramRoles = Endpoint[CatalogProgramRolesInput, []ProgramRoleInfo]{
	Operation: Operation{
		Name: "Catalog.ProgramRoles", Method: "GET", Path: "/auth/role", Status: 200, Message: "Roles fetched successfully",
	},
}

// CatalogGeoScopesInput is what a call to Catalog.GeoScopes sends.
type CatalogGeoScopesInput struct {
}

// CatalogGeoScopes is GET /clarisa/geographic-scope/get/all/prms.
var CatalogGeoScopes = Endpoint[CatalogGeoScopesInput, []GeoScopeInfo]{
	Operation: Operation{
		Name: "Catalog.GeoScopes", Method: "GET", Path: "/clarisa/geographic-scope/get/all/prms", Status: 200, Message: "Successful response",
	},
}

// CatalogRegionsInput is what a call to Catalog.Regions sends.
type CatalogRegionsInput struct {
}

// CatalogRegions is GET /clarisa/regions/get/all.
var CatalogRegions = Endpoint[CatalogRegionsInput, []Region]{
	Operation: Operation{
		Name: "Catalog.Regions", Method: "GET", Path: "/clarisa/regions/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogCountriesInput is what a call to Catalog.Countries sends.
type CatalogCountriesInput struct {
}

// CatalogCountries is GET /clarisa/countries/get/all.
var CatalogCountries = Endpoint[CatalogCountriesInput, []Country]{
	Operation: Operation{
		Name: "Catalog.Countries", Method: "GET", Path: "/clarisa/countries/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogSubnationalAreasInput is what a call to Catalog.SubnationalAreas sends.
type CatalogSubnationalAreasInput struct {
}

// CatalogSubnationalAreas is GET /clarisa/subnational-scope/get/all.
var CatalogSubnationalAreas = Endpoint[CatalogSubnationalAreasInput, []SubnationalArea]{
	Operation: Operation{
		Name: "Catalog.SubnationalAreas", Method: "GET", Path: "/clarisa/subnational-scope/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogSubnationalAreasOfCountryInput is what a call to Catalog.SubnationalAreasOfCountry sends.
type CatalogSubnationalAreasOfCountryInput struct {
	Iso2 string
}

// CatalogSubnationalAreasOfCountry is GET /clarisa/subnational-scope/get/by-country-iso2/{country_iso2}.
var CatalogSubnationalAreasOfCountry = Endpoint[CatalogSubnationalAreasOfCountryInput, []SubnationalArea]{
	Operation: Operation{
		Name: "Catalog.SubnationalAreasOfCountry", Method: "GET", Path: "/clarisa/subnational-scope/get/by-country-iso2/{country_iso2}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *CatalogSubnationalAreasOfCountryInput, path []string, query url.Values) (body any) {
		in.Iso2 = path[0]
		return nil
	},
}

// CatalogSubnationalAreaInput is what a call to Catalog.SubnationalArea sends.
type CatalogSubnationalAreaInput struct {
	AreaID int64
}

// CatalogSubnationalArea is GET /clarisa/subnational-scope/{id}.
var CatalogSubnationalArea = Endpoint[CatalogSubnationalAreaInput, []SubnationalArea]{
	Operation: Operation{
		Name: "Catalog.SubnationalArea", Method: "GET", Path: "/clarisa/subnational-scope/{id}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *CatalogSubnationalAreaInput, path []string, query url.Values) (body any) {
		in.AreaID = int64(LeadingInt(path[0]))
		return nil
	},
}

// CatalogInstitutionsInput is what a call to Catalog.Institutions sends.
type CatalogInstitutionsInput struct {
}

// CatalogInstitutions is GET /api/results/get/institutions/all.
var CatalogInstitutions = Endpoint[CatalogInstitutionsInput, []Institution]{
	Operation: Operation{
		Name: "Catalog.Institutions", Method: "GET", Path: "/api/results/get/institutions/all", Status: 200, Message: "Successful response",
	},
}

// CatalogInstitutionTypesInput is what a call to Catalog.InstitutionTypes sends.
type CatalogInstitutionTypesInput struct {
}

// CatalogInstitutionTypes is GET /api/results/get/institutions-type/all.
var CatalogInstitutionTypes = Endpoint[CatalogInstitutionTypesInput, []InstitutionType]{
	Operation: Operation{
		Name: "Catalog.InstitutionTypes", Method: "GET", Path: "/api/results/get/institutions-type/all", Status: 200, Message: "Successful response",
	},
}

// CatalogCurrentInstitutionTypesInput is what a call to Catalog.CurrentInstitutionTypes sends.
type CatalogCurrentInstitutionTypesInput struct {
}

// CatalogCurrentInstitutionTypes is GET /api/results/get/institutions-type/new.
var CatalogCurrentInstitutionTypes = Endpoint[CatalogCurrentInstitutionTypesInput, []InstitutionType]{
	Operation: Operation{
		Name: "Catalog.CurrentInstitutionTypes", Method: "GET", Path: "/api/results/get/institutions-type/new", Status: 200, Message: "Successful response",
	},
}

// CatalogLegacyInstitutionTypesInput is what a call to Catalog.LegacyInstitutionTypes sends.
type CatalogLegacyInstitutionTypesInput struct {
}

// CatalogLegacyInstitutionTypes is GET /api/results/get/institutions-type/legacy.
var CatalogLegacyInstitutionTypes = Endpoint[CatalogLegacyInstitutionTypesInput, []InstitutionType]{
	Operation: Operation{
		Name: "Catalog.LegacyInstitutionTypes", Method: "GET", Path: "/api/results/get/institutions-type/legacy", Status: 200, Message: "Successful response",
	},
}

// CatalogLeafInstitutionTypesInput is what a call to Catalog.LeafInstitutionTypes sends.
type CatalogLeafInstitutionTypesInput struct {
}

// CatalogLeafInstitutionTypes is GET /api/results/get/institutions-type/childless.
var CatalogLeafInstitutionTypes = Endpoint[CatalogLeafInstitutionTypesInput, []InstitutionType]{
	Operation: Operation{
		Name: "Catalog.LeafInstitutionTypes", Method: "GET", Path: "/api/results/get/institutions-type/childless", Status: 200, Message: "Successful response",
	},
}

// CatalogInstitutionTypeTreeInput is what a call to Catalog.InstitutionTypeTree sends.
type CatalogInstitutionTypeTreeInput struct {
}

// CatalogInstitutionTypeTree is GET /clarisa/institutions-type/tree.
var CatalogInstitutionTypeTree = Endpoint[CatalogInstitutionTypeTreeInput, []InstitutionTypeNode]{
	Operation: Operation{
		Name: "Catalog.InstitutionTypeTree", Method: "GET", Path: "/clarisa/institutions-type/tree", Status: 200, Message: "Successful response",
	},
}

// CatalogCentersInput is what a call to Catalog.Centers sends.
type CatalogCentersInput struct {
}

// CatalogCenters is GET /clarisa/centers/get/all.
var CatalogCenters = Endpoint[CatalogCentersInput, []Center]{
	Operation: Operation{
		Name: "Catalog.Centers", Method: "GET", Path: "/clarisa/centers/get/all", Status: 200, Message: "Validates correctly with CLARISA",
	},
}

// CatalogProjectsInput is what a call to Catalog.Projects sends.
type CatalogProjectsInput struct {
}

// CatalogProjects is GET /clarisa/projects/get/all.
var CatalogProjects = Endpoint[CatalogProjectsInput, []Project]{
	Operation: Operation{
		Name: "Catalog.Projects", Method: "GET", Path: "/clarisa/projects/get/all", Status: 200, Message: "Successful response", Envelope: StatusEnvelope,
	},
}

// CatalogImpactAreasInput is what a call to Catalog.ImpactAreas sends.
type CatalogImpactAreasInput struct {
}

// CatalogImpactAreas is GET /clarisa/impact-area/get/all.
var CatalogImpactAreas = Endpoint[CatalogImpactAreasInput, []Term]{
	Operation: Operation{
		Name: "Catalog.ImpactAreas", Method: "GET", Path: "/clarisa/impact-area/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogImpactAreaIndicatorsInput is what a call to Catalog.ImpactAreaIndicators sends.
type CatalogImpactAreaIndicatorsInput struct {
}

// CatalogImpactAreaIndicators is GET /clarisa/impact-area-indicators/get/all.
var CatalogImpactAreaIndicators = Endpoint[CatalogImpactAreaIndicatorsInput, []ImpactAreaIndicator]{
	Operation: Operation{
		Name: "Catalog.ImpactAreaIndicators", Method: "GET", Path: "/clarisa/impact-area-indicators/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogImpactAreaComponentsInput is what a call to Catalog.ImpactAreaComponents sends.
type CatalogImpactAreaComponentsInput struct {
}

// CatalogImpactAreaComponents is GET /api/results/impact-areas-scores-components/all.
var CatalogImpactAreaComponents = Endpoint[CatalogImpactAreaComponentsInput, []ImpactAreaComponent]{
	Operation: Operation{
		Name: "Catalog.ImpactAreaComponents", Method: "GET", Path: "/api/results/impact-areas-scores-components/all", Status: 200, Message: "Result of success",
	},
}

// CatalogGlobalTargetsInput is what a call to Catalog.GlobalTargets sends.
type CatalogGlobalTargetsInput struct {
}

// CatalogGlobalTargets is GET /clarisa/global-target/get/all.
var CatalogGlobalTargets = Endpoint[CatalogGlobalTargetsInput, []GlobalTarget]{
	Operation: Operation{
		Name: "Catalog.GlobalTargets", Method: "GET", Path: "/clarisa/global-target/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogSDGTargetsInput is what a call to Catalog.SDGTargets sends.
type CatalogSDGTargetsInput struct {
}

// CatalogSDGTargets is GET /clarisa/sdgs-targets/all.
var CatalogSDGTargets = Endpoint[CatalogSDGTargetsInput, []SDGTargetGroup]{
	Operation: Operation{
		Name: "Catalog.SDGTargets", Method: "GET", Path: "/clarisa/sdgs-targets/all", Status: 200, Message: "All SDGs targets",
	},
}

// CatalogActionAreaOutcomesInput is what a call to Catalog.ActionAreaOutcomes sends.
type CatalogActionAreaOutcomesInput struct {
}

// CatalogActionAreaOutcomes is GET /clarisa/action-areas-outcomes/all.
var CatalogActionAreaOutcomes = Endpoint[CatalogActionAreaOutcomesInput, ActionAreaOutcomes]{
	Operation: Operation{
		Name: "Catalog.ActionAreaOutcomes", Method: "GET", Path: "/clarisa/action-areas-outcomes/all", Status: 200, Message: "All Action Area Outcomes targets",
	},
}

// CatalogResultLevelsInput is what a call to Catalog.ResultLevels sends.
type CatalogResultLevelsInput struct {
}

// CatalogResultLevels is GET /api/results/levels/all.
var CatalogResultLevels = Endpoint[CatalogResultLevelsInput, []ResultLevelInfo]{
	Operation: Operation{
		Name: "Catalog.ResultLevels", Method: "GET", Path: "/api/results/levels/all", Status: 200, Message: "Successful response",
	},
}

// CatalogResultTypesInput is what a call to Catalog.ResultTypes sends.
type CatalogResultTypesInput struct {
}

// CatalogResultTypes is GET /api/results/types/all.
var CatalogResultTypes = Endpoint[CatalogResultTypesInput, []ResultTypeInfo]{
	Operation: Operation{
		Name: "Catalog.ResultTypes", Method: "GET", Path: "/api/results/types/all", Status: 200, Message: "Result of success",
	},
}

// CatalogResultTypeInput is what a call to Catalog.ResultType sends.
type CatalogResultTypeInput struct {
	ResultType int64
}

// CatalogResultType is GET /api/results/types/{id}.
var CatalogResultType = Endpoint[CatalogResultTypeInput, ResultTypeInfo]{
	Operation: Operation{
		Name: "Catalog.ResultType", Method: "GET", Path: "/api/results/types/{id}", Status: 200, Message: "Result of success",
	},
	Bind: func(in *CatalogResultTypeInput, path []string, query url.Values) (body any) {
		in.ResultType = int64(LeadingInt(path[0]))
		return nil
	},
}

// CatalogResultTypesByLevelInput is what a call to Catalog.ResultTypesByLevel sends.
type CatalogResultTypesByLevelInput struct {
}

// CatalogResultTypesByLevel is GET /api/results/type-by-level/get/all.
var CatalogResultTypesByLevel = Endpoint[CatalogResultTypesByLevelInput, []LevelTypes]{
	Operation: Operation{
		Name: "Catalog.ResultTypesByLevel", Method: "GET", Path: "/api/results/type-by-level/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogResultStatusesInput is what a call to Catalog.ResultStatuses sends.
type CatalogResultStatusesInput struct {
}

// CatalogResultStatuses is GET /api/results/result-status/all.
var CatalogResultStatuses = Endpoint[CatalogResultStatusesInput, []ResultStatusInfo]{
	Operation: Operation{
		Name: "Catalog.ResultStatuses", Method: "GET", Path: "/api/results/result-status/all", Status: 200, Message: "All result status",
	},
}

// CatalogTagLevelsInput is what a call to Catalog.TagLevels sends.
type CatalogTagLevelsInput struct {
}

// CatalogTagLevels is GET /api/results/gender-tag-levels/all.
var CatalogTagLevels = Endpoint[CatalogTagLevelsInput, []TagLevelInfo]{
	Operation: Operation{
		Name: "Catalog.TagLevels", Method: "GET", Path: "/api/results/gender-tag-levels/all", Status: 200, Message: "Result of success",
	},
}

// CatalogPartnerRolesInput is what a call to Catalog.PartnerRoles sends.
type CatalogPartnerRolesInput struct {
}

// CatalogPartnerRoles is GET /api/results/partner-delivery-type/get/all.
var CatalogPartnerRoles = Endpoint[CatalogPartnerRolesInput, []PartnerRoleInfo]{
	Operation: Operation{
		Name: "Catalog.PartnerRoles", Method: "GET", Path: "/api/results/partner-delivery-type/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogDiscontinuationReasonsInput is what a call to Catalog.DiscontinuationReasons sends.
type CatalogDiscontinuationReasonsInput struct {
	ResultType int64
}

// CatalogDiscontinuationReasons is GET /api/results/investment-discontinued-options/{resultTypeId}.
var CatalogDiscontinuationReasons = Endpoint[CatalogDiscontinuationReasonsInput, []DiscontinuationReason]{
	Operation: Operation{
		Name: "Catalog.DiscontinuationReasons", Method: "GET", Path: "/api/results/investment-discontinued-options/{resultTypeId}", Status: 200, Message: "InvestmentDiscontinuedOptions found",
	},
	Bind: func(in *CatalogDiscontinuationReasonsInput, path []string, query url.Values) (body any) {
		in.ResultType = int64(LeadingInt(path[0]))
		return nil
	},
}

// CatalogPolicyStagesInput is what a call to Catalog.PolicyStages sends.
type CatalogPolicyStagesInput struct {
}

// CatalogPolicyStages is GET /clarisa/policy-stages/get/all.
var CatalogPolicyStages = Endpoint[CatalogPolicyStagesInput, []PolicyStageInfo]{
	Operation: Operation{
		Name: "Catalog.PolicyStages", Method: "GET", Path: "/clarisa/policy-stages/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogPolicyTypesInput is what a call to Catalog.PolicyTypes sends.
type CatalogPolicyTypesInput struct {
}

// CatalogPolicyTypes is GET /clarisa/policy-types/get/all.
var CatalogPolicyTypes = Endpoint[CatalogPolicyTypesInput, []PolicyTypeInfo]{
	Operation: Operation{
		Name: "Catalog.PolicyTypes", Method: "GET", Path: "/clarisa/policy-types/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogTrainingLengthsInput is what a call to Catalog.TrainingLengths sends.
type CatalogTrainingLengthsInput struct {
}

// CatalogTrainingLengths is GET /api/results/capdevs-terms/get/all.
var CatalogTrainingLengths = Endpoint[CatalogTrainingLengthsInput, []TrainingLengthInfo]{
	Operation: Operation{
		Name: "Catalog.TrainingLengths", Method: "GET", Path: "/api/results/capdevs-terms/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogDeliveryMethodsInput is what a call to Catalog.DeliveryMethods sends.
type CatalogDeliveryMethodsInput struct {
}

// CatalogDeliveryMethods is GET /api/results/capdevs-delivery-methods/get/all.
var CatalogDeliveryMethods = Endpoint[CatalogDeliveryMethodsInput, []DeliveryMethodInfo]{
	Operation: Operation{
		Name: "Catalog.DeliveryMethods", Method: "GET", Path: "/api/results/capdevs-delivery-methods/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogInnovationCharactersInput is what a call to Catalog.InnovationCharacters sends.
type CatalogInnovationCharactersInput struct {
}

// CatalogInnovationCharacters is GET /clarisa/innovation-characteristics/get/all.
var CatalogInnovationCharacters = Endpoint[CatalogInnovationCharactersInput, []InnovationCharacterInfo]{
	Operation: Operation{
		Name: "Catalog.InnovationCharacters", Method: "GET", Path: "/clarisa/innovation-characteristics/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogInnovationNaturesInput is what a call to Catalog.InnovationNatures sends.
type CatalogInnovationNaturesInput struct {
}

// CatalogInnovationNatures is GET /clarisa/innovation-type/get/all.
var CatalogInnovationNatures = Endpoint[CatalogInnovationNaturesInput, []InnovationNatureInfo]{
	Operation: Operation{
		Name: "Catalog.InnovationNatures", Method: "GET", Path: "/clarisa/innovation-type/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogReadinessLevelsInput is what a call to Catalog.ReadinessLevels sends.
type CatalogReadinessLevelsInput struct {
}

// CatalogReadinessLevels is GET /clarisa/innovation-readiness-levels/get/all.
var CatalogReadinessLevels = Endpoint[CatalogReadinessLevelsInput, []ReadinessInfo]{
	Operation: Operation{
		Name: "Catalog.ReadinessLevels", Method: "GET", Path: "/clarisa/innovation-readiness-levels/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogUseLevelsInput is what a call to Catalog.UseLevels sends.
type CatalogUseLevelsInput struct {
}

// CatalogUseLevels is GET /v2/clarisa/innovation-use-levels.
var CatalogUseLevels = Endpoint[CatalogUseLevelsInput, []UseLevelInfo]{
	Operation: Operation{
		Name: "Catalog.UseLevels", Method: "GET", Path: "/v2/clarisa/innovation-use-levels", Status: 200, Message: "All innovation use levels were found",
	},
}

// CatalogActorTypesInput is what a call to Catalog.ActorTypes sends.
type CatalogActorTypesInput struct {
}

// CatalogActorTypes is GET /api/results/actors/type/all.
var CatalogActorTypes = Endpoint[CatalogActorTypesInput, []ActorTypeInfo]{
	Operation: Operation{
		Name: "Catalog.ActorTypes", Method: "GET", Path: "/api/results/actors/type/all", Status: 200, Message: "Successful response",
	},
}

// CatalogMELIAStudyTypesInput is what a call to Catalog.MELIAStudyTypes sends.
type CatalogMELIAStudyTypesInput struct {
}

// CatalogMELIAStudyTypes is GET /clarisa/melia-study-type/get/all.
var CatalogMELIAStudyTypes = Endpoint[CatalogMELIAStudyTypesInput, []Term]{
	Operation: Operation{
		Name: "Catalog.MELIAStudyTypes", Method: "GET", Path: "/clarisa/melia-study-type/get/all", Status: 200, Message: "Successful response",
	},
}

// CatalogRequestInstitutionInput is what a call to Catalog.RequestInstitution sends.
type CatalogRequestInstitutionInput struct {
	ResultID int64
	Body     RequestInstitutionRequest
}

// CatalogRequestInstitution is POST /api/clarisa/partner-request/{resultId}.
var CatalogRequestInstitution = Endpoint[CatalogRequestInstitutionInput, InstitutionTicket]{
	Operation: Operation{
		Name: "Catalog.RequestInstitution", Method: "POST", Path: "/api/clarisa/partner-request/{resultId}", Status: 201, Message: "Partner request created",
	},
	Bind: func(in *CatalogRequestInstitutionInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// CatalogBackstoppingAnswersInput is what a call to Catalog.BackstoppingAnswers sends.
type CatalogBackstoppingAnswersInput struct {
}

// CatalogBackstoppingAnswers is GET /api/ipsr/results-innovation-package/active-backstopping.
var CatalogBackstoppingAnswers = Endpoint[CatalogBackstoppingAnswersInput, []BackstoppingAnswer]{
	Operation: Operation{
		Name: "Catalog.BackstoppingAnswers", Method: "GET", Path: "/api/ipsr/results-innovation-package/active-backstopping", Status: 200, Message: "Successful response",
	},
}

// CatalogConsensusAnswersInput is what a call to Catalog.ConsensusAnswers sends.
type CatalogConsensusAnswersInput struct {
}

// CatalogConsensusAnswers is GET /api/ipsr/results-innovation-package/consensus-initiative-work-package.
var CatalogConsensusAnswers = Endpoint[CatalogConsensusAnswersInput, []ConsensusAnswer]{
	Operation: Operation{
		Name: "Catalog.ConsensusAnswers", Method: "GET", Path: "/api/ipsr/results-innovation-package/consensus-initiative-work-package", Status: 200, Message: "Successful response",
	},
}

// CatalogRegionalInitiativeAnswersInput is what a call to Catalog.RegionalInitiativeAnswers sends.
type CatalogRegionalInitiativeAnswersInput struct {
}

// CatalogRegionalInitiativeAnswers is GET /api/ipsr/results-innovation-package/regional-integrated.
var CatalogRegionalInitiativeAnswers = Endpoint[CatalogRegionalInitiativeAnswersInput, []RegionalInitiativeAnswer]{
	Operation: Operation{
		Name: "Catalog.RegionalInitiativeAnswers", Method: "GET", Path: "/api/ipsr/results-innovation-package/regional-integrated", Status: 200, Message: "Successful response",
	},
}

// CatalogRegionalLeadershipAnswersInput is what a call to Catalog.RegionalLeadershipAnswers sends.
type CatalogRegionalLeadershipAnswersInput struct {
}

// CatalogRegionalLeadershipAnswers is GET /api/ipsr/results-innovation-package/regional-leadership.
var CatalogRegionalLeadershipAnswers = Endpoint[CatalogRegionalLeadershipAnswersInput, []RegionalLeadershipAnswer]{
	Operation: Operation{
		Name: "Catalog.RegionalLeadershipAnswers", Method: "GET", Path: "/api/ipsr/results-innovation-package/regional-leadership", Status: 200, Message: "Successful response",
	},
}

// CatalogCountryConvenerAnswersInput is what a call to Catalog.CountryConvenerAnswers sends.
type CatalogCountryConvenerAnswersInput struct {
}

// CatalogCountryConvenerAnswers is GET /api/ipsr/results-innovation-package/relevant-country.
var CatalogCountryConvenerAnswers = Endpoint[CatalogCountryConvenerAnswersInput, []CountryConvenerAnswer]{
	Operation: Operation{
		Name: "Catalog.CountryConvenerAnswers", Method: "GET", Path: "/api/ipsr/results-innovation-package/relevant-country", Status: 200, Message: "Successful response",
	},
}

// CatalogTimeUnitsInput is what a call to Catalog.TimeUnits sends.
type CatalogTimeUnitsInput struct {
}

// CatalogTimeUnits is GET /api/ipsr/results-innovation-package/unit-time.
var CatalogTimeUnits = Endpoint[CatalogTimeUnitsInput, []TimeUnitInfo]{
	Operation: Operation{
		Name: "Catalog.TimeUnits", Method: "GET", Path: "/api/ipsr/results-innovation-package/unit-time", Status: 200, Message: "Successful response",
	},
}

// CatalogWorkshopScopesInput is what a call to Catalog.WorkshopScopes sends.
type CatalogWorkshopScopesInput struct {
}

// CatalogWorkshopScopes is GET /api/ipsr/assessed-during-expert-workshop.
var CatalogWorkshopScopes = Endpoint[CatalogWorkshopScopesInput, []WorkshopScopeInfo]{
	Operation: Operation{
		Name: "Catalog.WorkshopScopes", Method: "GET", Path: "/api/ipsr/assessed-during-expert-workshop", Status: 200, Message: "Assessed during expert workshop found",
	},
}

// CatalogExpertisesInput is what a call to Catalog.Expertises sends.
type CatalogExpertisesInput struct {
}

// CatalogExpertises is GET /api/ipsr/innovation-packaging-experts/expertises.
var CatalogExpertises = Endpoint[CatalogExpertisesInput, []Expertise]{
	Operation: Operation{
		Name: "Catalog.Expertises", Method: "GET", Path: "/api/ipsr/innovation-packaging-experts/expertises", Status: 200, Message: "Successful response",
	},
}

// CatalogComplementaryFunctionsInput is what a call to Catalog.ComplementaryFunctions sends.
type CatalogComplementaryFunctionsInput struct {
}

// CatalogComplementaryFunctions is GET /api/ipsr/innovation-pathway/get/complementary-innovations-functions.
var CatalogComplementaryFunctions = Endpoint[CatalogComplementaryFunctionsInput, []ComplementaryFunction]{
	Operation: Operation{
		Name: "Catalog.ComplementaryFunctions", Method: "GET", Path: "/api/ipsr/innovation-pathway/get/complementary-innovations-functions", Status: 200, Message: "Successful response",
	},
}

// CatalogEnablerTypesInput is what a call to Catalog.EnablerTypes sends.
type CatalogEnablerTypesInput struct {
}

// CatalogEnablerTypes is GET /api/ipsr/results-innovation-packages-enabler-type.
var CatalogEnablerTypes = Endpoint[CatalogEnablerTypesInput, EnablerTypeTree]{
	Operation: Operation{
		Name: "Catalog.EnablerTypes", Method: "GET", Path: "/api/ipsr/results-innovation-packages-enabler-type", Status: 200, Message: "Sections have been successfully validated",
	},
}

// ComplementaryInnovationsListCandidatesInput is what a call to ComplementaryInnovations.ListCandidates sends.
type ComplementaryInnovationsListCandidatesInput struct {
}

// ComplementaryInnovationsListCandidates is GET /api/ipsr/innovation-pathway/get/complementary-innovations.
var ComplementaryInnovationsListCandidates = Endpoint[ComplementaryInnovationsListCandidatesInput, []ComplementaryCandidate]{
	Operation: Operation{
		Name: "ComplementaryInnovations.ListCandidates", Method: "GET", Path: "/api/ipsr/innovation-pathway/get/complementary-innovations", Status: 200, Message: "Successful response",
	},
}

// ComplementaryInnovationsCreateInput is what a call to ComplementaryInnovations.Create sends.
type ComplementaryInnovationsCreateInput struct {
	PackageID int64
	Body      CreateComplementaryInnovationRequest
}

// ComplementaryInnovationsCreate is POST /api/ipsr/innovation-pathway/save/complementary-innovation/{resultId}.
var ComplementaryInnovationsCreate = Endpoint[ComplementaryInnovationsCreateInput, CreatedComplement]{
	Operation: Operation{
		Name: "ComplementaryInnovations.Create", Method: "POST", Path: "/api/ipsr/innovation-pathway/save/complementary-innovation/{resultId}", Status: 200, Message: "The Result Complementary Innovation have been saved successfully",
	},
	Bind: func(in *ComplementaryInnovationsCreateInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ComplementaryInnovationsGetInput is what a call to ComplementaryInnovations.Get sends.
type ComplementaryInnovationsGetInput struct {
	ResultID int64
}

// ComplementaryInnovationsGet is GET /api/ipsr/innovation-pathway/get/complementary-innovation/{complementaryInnovationId}.
var ComplementaryInnovationsGet = Endpoint[ComplementaryInnovationsGetInput, ComplementaryInnovation]{
	Operation: Operation{
		Name: "ComplementaryInnovations.Get", Method: "GET", Path: "/api/ipsr/innovation-pathway/get/complementary-innovation/{complementaryInnovationId}", Status: 200, Message: "The Result Complementary Innovation have been found successfully",
	},
	Bind: func(in *ComplementaryInnovationsGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ComplementaryInnovationsUpdateInput is what a call to ComplementaryInnovations.Update sends.
type ComplementaryInnovationsUpdateInput struct {
	ResultID int64
	Body     UpdateComplementaryInnovationRequest
}

// ComplementaryInnovationsUpdate is PATCH /api/ipsr/innovation-pathway/updated/complementary-innovation/{complementaryInnovationId}.
var ComplementaryInnovationsUpdate = Endpoint[ComplementaryInnovationsUpdateInput, Nothing]{
	Operation: Operation{
		Name: "ComplementaryInnovations.Update", Method: "PATCH", Path: "/api/ipsr/innovation-pathway/updated/complementary-innovation/{complementaryInnovationId}", Status: 200, Message: "The Result Complementary Innovation have been updated successfully",
	},
	Bind: func(in *ComplementaryInnovationsUpdateInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ComplementaryInnovationsDeleteInput is what a call to ComplementaryInnovations.Delete sends.
type ComplementaryInnovationsDeleteInput struct {
	ResultID int64
}

// ComplementaryInnovationsDelete is DELETE /api/ipsr/innovation-pathway/delete/complementary-innovation/{complementaryInnovationId}.
var ComplementaryInnovationsDelete = Endpoint[ComplementaryInnovationsDeleteInput, Nothing]{
	Operation: Operation{
		Name: "ComplementaryInnovations.Delete", Method: "DELETE", Path: "/api/ipsr/innovation-pathway/delete/complementary-innovation/{complementaryInnovationId}", Status: 200, Message: "The Result Complementary Innovation have been inactive successfully",
	},
	Bind: func(in *ComplementaryInnovationsDeleteInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ContributionRequestsCreateInput is what a call to ContributionRequests.Create sends.
type ContributionRequestsCreateInput struct {
	ResultID int64
	Body     CreateContributionRequest
}

// ContributionRequestsCreate is POST /api/results/request/create/{resultId}.
var ContributionRequestsCreate = Endpoint[ContributionRequestsCreateInput, []CreatedContributionRequest]{
	Operation: Operation{
		Name: "ContributionRequests.Create", Method: "POST", Path: "/api/results/request/create/{resultId}", Status: 201, Message: "The initiative was correctly reported",
	},
	Bind: func(in *ContributionRequestsCreateInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ContributionRequestsListReceivedInput is what a call to ContributionRequests.ListReceived sends.
type ContributionRequestsListReceivedInput struct {
}

// ContributionRequestsListReceived is GET /api/results/request/get/received.
var ContributionRequestsListReceived = Endpoint[ContributionRequestsListReceivedInput, ReceivedRequests]{
	Operation: Operation{
		Name: "ContributionRequests.ListReceived", Method: "GET", Path: "/api/results/request/get/received", Status: 200, Message: "Successful response",
	},
}

// ContributionRequestsListSentInput is what a call to ContributionRequests.ListSent sends.
type ContributionRequestsListSentInput struct {
}

// ContributionRequestsListSent is GET /api/results/request/get/sent.
var ContributionRequestsListSent = Endpoint[ContributionRequestsListSentInput, SentRequests]{
	Operation: Operation{
		Name: "ContributionRequests.ListSent", Method: "GET", Path: "/api/results/request/get/sent", Status: 200, Message: "Successful response",
	},
}

// ContributionRequestsListInput is what a call to ContributionRequests.List sends.
type ContributionRequestsListInput struct {
}

// ContributionRequestsList is GET /api/results/request/get/all.
var ContributionRequestsList = Endpoint[ContributionRequestsListInput, ContributionRequestLists]{
	Operation: Operation{
		Name: "ContributionRequests.List", Method: "GET", Path: "/api/results/request/get/all", Status: 200, Message: "Successful response",
	},
}

// ContributionRequestsRespondInput is what a call to ContributionRequests.Respond sends.
type ContributionRequestsRespondInput struct {
	Body RespondRequest
}

// ContributionRequestsRespond is PATCH /v2/api/results/request/update.
var ContributionRequestsRespond = Endpoint[ContributionRequestsRespondInput, string]{
	Operation: Operation{
		Name: "ContributionRequests.Respond", Method: "PATCH", Path: "/v2/api/results/request/update", Status: 200, Message: "The requests have been updated successfully",
	},
	Bind: func(in *ContributionRequestsRespondInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// EvidenceGetInput is what a call to Evidence.Get sends.
type EvidenceGetInput struct {
	ResultID int64
}

// EvidenceGet is GET /api/results/evidences/get/{resultId}.
var EvidenceGet = Endpoint[EvidenceGetInput, EvidenceList]{
	Operation: Operation{
		Name: "Evidence.Get", Method: "GET", Path: "/api/results/evidences/get/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *EvidenceGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// EvidenceSaveInput is what a call to Evidence.Save sends.
type EvidenceSaveInput struct {
	ResultID int64
	Body     SaveEvidenceRequest
}

// EvidenceSave is POST /api/results/evidences/create/{resultId}.
var EvidenceSave = Endpoint[EvidenceSaveInput, Nothing]{
	Operation: Operation{
		Name: "Evidence.Save", Method: "POST", Path: "/api/results/evidences/create/{resultId}", Status: 200, Message: "The data was updated correctly", Multipart: true,
	},
	Bind: func(in *EvidenceSaveInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// EvidenceStartUploadInput is what a call to Evidence.StartUpload sends.
type EvidenceStartUploadInput struct {
	Body StartUploadRequest
}

// EvidenceStartUpload is POST /api/results/evidences/createUploadSession.
var EvidenceStartUpload = Endpoint[EvidenceStartUploadInput, string]{
	Operation: Operation{
		Name: "Evidence.StartUpload", Method: "POST", Path: "/api/results/evidences/createUploadSession", Status: 200, Message: "Upload session created",
	},
	Bind: func(in *EvidenceStartUploadInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// FoldersListInput is what a call to Folders.List sends.
type FoldersListInput struct {
	ID      Param
	PhaseID Param
	Kind    Param
	State   Param
}

// FoldersList is GET /api/results/result-folders.
var FoldersList = Endpoint[FoldersListInput, []Folder]{
	Operation: Operation{
		Name: "Folders.List", Method: "GET", Path: "/api/results/result-folders", Status: 200, Message: "Result folders retrieved successfully",
	},
	Bind: func(in *FoldersListInput, path []string, query url.Values) (body any) {
		in.ID = query["id"]
		in.PhaseID = query["phase"]
		in.Kind = query["type"]
		in.State = query["status"]
		return nil
	},
}

// FoldersCreateInput is what a call to Folders.Create sends.
type FoldersCreateInput struct {
	Body CreateFolderRequest
}

// FoldersCreate is POST /api/results/result-folders.
var FoldersCreate = Endpoint[FoldersCreateInput, Folder]{
	Operation: Operation{
		Name: "Folders.Create", Method: "POST", Path: "/api/results/result-folders", Status: 201, Message: "Result folder created successfully", Role: RoleAdmin, Scope: ScopeApplication,
	},
	Bind: func(in *FoldersCreateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// FoldersListTypesInput is what a call to Folders.ListTypes sends.
type FoldersListTypesInput struct {
	ID    Param
	State Param
}

// FoldersListTypes is GET /api/results/result-folders/type.
var FoldersListTypes = Endpoint[FoldersListTypesInput, []FolderType]{
	Operation: Operation{
		Name: "Folders.ListTypes", Method: "GET", Path: "/api/results/result-folders/type", Status: 200, Message: "Result folders retrieved successfully",
	},
	Bind: func(in *FoldersListTypesInput, path []string, query url.Values) (body any) {
		in.ID = query["id"]
		in.State = query["status"]
		return nil
	},
}

// FoldersCreateTypeInput is what a call to Folders.CreateType sends.
type FoldersCreateTypeInput struct {
	Body CreateFolderTypeRequest
}

// FoldersCreateType is POST /api/results/result-folders/type.
var FoldersCreateType = Endpoint[FoldersCreateTypeInput, FolderType]{
	Operation: Operation{
		Name: "Folders.CreateType", Method: "POST", Path: "/api/results/result-folders/type", Status: 201, Message: "Result folder type created successfully", Role: RoleAdmin, Scope: ScopeApplication,
	},
	Bind: func(in *FoldersCreateTypeInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// FrameworkListProgramsInput is what a call to Framework.ListPrograms sends.
type FrameworkListProgramsInput struct {
	PhaseID Param
}

// FrameworkListPrograms is GET /api/results-framework-reporting/get/science-programs/progress.
var FrameworkListPrograms = Endpoint[FrameworkListProgramsInput, ProgramProgressList]{
	Operation: Operation{
		Name: "Framework.ListPrograms", Method: "GET", Path: "/api/results-framework-reporting/get/science-programs/progress", Status: 200, Message: "Successful response",
	},
	Bind: func(in *FrameworkListProgramsInput, path []string, query url.Values) (body any) {
		in.PhaseID = query["versionId"]
		return nil
	},
}

// FrameworkProgressInput is what a call to Framework.Progress sends.
type FrameworkProgressInput struct {
	ProgramCode Param
}

// FrameworkProgress is GET /api/results-framework-reporting/clarisa-global-units.
var FrameworkProgress = Endpoint[FrameworkProgressInput, ProgramProgress]{
	Operation: Operation{
		Name: "Framework.Progress", Method: "GET", Path: "/api/results-framework-reporting/clarisa-global-units", Status: 200, Message: "Global units retrieved successfully.",
	},
	Bind: func(in *FrameworkProgressInput, path []string, query url.Values) (body any) {
		in.ProgramCode = query["programId"]
		return nil
	},
}

// FrameworkAreaOfWorkInput is what a call to Framework.AreaOfWork sends.
type FrameworkAreaOfWorkInput struct {
	ProgramCode Param
	AreaCode    Param
	Year        Param
}

// FrameworkAreaOfWork is GET /api/results-framework-reporting/toc-results.
var FrameworkAreaOfWork = Endpoint[FrameworkAreaOfWorkInput, AreaOfWork]{
	Operation: Operation{
		Name: "Framework.AreaOfWork", Method: "GET", Path: "/api/results-framework-reporting/toc-results", Status: 200, Message: "Work packages retrieved successfully.",
	},
	Bind: func(in *FrameworkAreaOfWorkInput, path []string, query url.Values) (body any) {
		in.ProgramCode = query["program"]
		in.AreaCode = query["areaOfWork"]
		in.Year = query["year"]
		return nil
	},
}

// FrameworkListIntermediateOutcomesInput is what a call to Framework.ListIntermediateOutcomes sends.
type FrameworkListIntermediateOutcomesInput struct {
	ProgramCode Param
}

// FrameworkListIntermediateOutcomes is GET /api/results-framework-reporting/toc-results/intermediate-outcomes.
var FrameworkListIntermediateOutcomes = Endpoint[FrameworkListIntermediateOutcomesInput, NodeProgressList]{
	Operation: Operation{
		Name: "Framework.ListIntermediateOutcomes", Method: "GET", Path: "/api/results-framework-reporting/toc-results/intermediate-outcomes", Status: 200, Message: "Intermediate outcomes retrieved successfully.",
	},
	Bind: func(in *FrameworkListIntermediateOutcomesInput, path []string, query url.Values) (body any) {
		in.ProgramCode = query["programId"]
		return nil
	},
}

// FrameworkList2030OutcomesInput is what a call to Framework.List2030Outcomes sends.
type FrameworkList2030OutcomesInput struct {
	ProgramCode Param
}

// FrameworkList2030Outcomes is GET /api/results-framework-reporting/toc-results/2030-outcomes.
var FrameworkList2030Outcomes = Endpoint[FrameworkList2030OutcomesInput, NodeProgressList]{
	Operation: Operation{
		Name: "Framework.List2030Outcomes", Method: "GET", Path: "/api/results-framework-reporting/toc-results/2030-outcomes", Status: 200, Message: "ToC 2030 outcomes retrieved successfully.",
	},
	Bind: func(in *FrameworkList2030OutcomesInput, path []string, query url.Values) (body any) {
		in.ProgramCode = query["programId"]
		return nil
	},
}

// FrameworkSummaryInput is what a call to Framework.Summary sends.
type FrameworkSummaryInput struct {
	ProgramCode Param
}

// FrameworkSummary is GET /api/results-framework-reporting/programs/indicator-contribution-summary.
var FrameworkSummary = Endpoint[FrameworkSummaryInput, ProgramSummary]{
	Operation: Operation{
		Name: "Framework.Summary", Method: "GET", Path: "/api/results-framework-reporting/programs/indicator-contribution-summary", Status: 200, Message: "Program indicator contribution summary retrieved successfully.",
	},
	Bind: func(in *FrameworkSummaryInput, path []string, query url.Values) (body any) {
		in.ProgramCode = query["program"]
		return nil
	},
}

// FrameworkDashboardInput is what a call to Framework.Dashboard sends.
type FrameworkDashboardInput struct {
	ProgramCode Param
}

// FrameworkDashboard is GET /api/results-framework-reporting/dashboard.
var FrameworkDashboard = Endpoint[FrameworkDashboardInput, Dashboard]{
	Operation: Operation{
		Name: "Framework.Dashboard", Method: "GET", Path: "/api/results-framework-reporting/dashboard", Status: 200, Message: "Dashboard stats retrieved successfully.",
	},
	Bind: func(in *FrameworkDashboardInput, path []string, query url.Values) (body any) {
		in.ProgramCode = query["programId"]
		return nil
	},
}

// FrameworkListProjectsInput is what a call to Framework.ListProjects sends.
type FrameworkListProjectsInput struct {
	NodeID Param
}

// FrameworkListProjects is GET /api/results-framework-reporting/bilateral-projects.
var FrameworkListProjects = Endpoint[FrameworkListProjectsInput, []NodeProject]{
	Operation: Operation{
		Name: "Framework.ListProjects", Method: "GET", Path: "/api/results-framework-reporting/bilateral-projects", Status: 200, Message: "Bilateral projects retrieved successfully.",
	},
	Bind: func(in *FrameworkListProjectsInput, path []string, query url.Values) (body any) {
		in.NodeID = query["tocResultId"]
		return nil
	},
}

// FrameworkListIndicatorResultsInput is what a call to Framework.ListIndicatorResults sends.
type FrameworkListIndicatorResultsInput struct {
	NodeID       Param
	IndicatorKey Param
}

// FrameworkListIndicatorResults is GET /api/results-framework-reporting/existing-result-contributors.
var FrameworkListIndicatorResults = Endpoint[FrameworkListIndicatorResultsInput, IndicatorResultList]{
	Operation: Operation{
		Name: "Framework.ListIndicatorResults", Method: "GET", Path: "/api/results-framework-reporting/existing-result-contributors", Status: 200, Message: "Existing result contributors retrieved successfully.",
	},
	Bind: func(in *FrameworkListIndicatorResultsInput, path []string, query url.Values) (body any) {
		in.NodeID = query["resultTocResultId"]
		in.IndicatorKey = query["tocResultIndicatorId"]
		return nil
	},
}

// FrameworkReportResultInput is what a call to Framework.ReportResult sends.
type FrameworkReportResultInput struct {
	Body ReportResultRequest
}

// FrameworkReportResult is POST /api/results-framework-reporting/create.
var FrameworkReportResult = Endpoint[FrameworkReportResultInput, ReportedResult]{
	Operation: Operation{
		Name: "Framework.ReportResult", Method: "POST", Path: "/api/results-framework-reporting/create", Status: 201, Message: "Result created successfully through the reporting workflow.",
	},
	Bind: func(in *FrameworkReportResultInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// InnovationDevelopmentGetInput is what a call to InnovationDevelopment.Get sends.
type InnovationDevelopmentGetInput struct {
	ResultID int64
}

// InnovationDevelopmentGet is GET /v2/api/innovation-development/innovation-dev/get/result/{resultId}.
var InnovationDevelopmentGet = Endpoint[InnovationDevelopmentGetInput, InnovationDevelopment]{
	Operation: Operation{
		Name: "InnovationDevelopment.Get", Method: "GET", Path: "/v2/api/innovation-development/innovation-dev/get/result/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *InnovationDevelopmentGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// InnovationDevelopmentSaveInput is what a call to InnovationDevelopment.Save sends.
type InnovationDevelopmentSaveInput struct {
	ResultID int64
	Body     SaveInnovationDevelopmentRequest
}

// InnovationDevelopmentSave is PATCH /v2/api/innovation-development/innovation-dev/create/result/{resultId}.
var InnovationDevelopmentSave = Endpoint[InnovationDevelopmentSaveInput, Nothing]{
	Operation: Operation{
		Name: "InnovationDevelopment.Save", Method: "PATCH", Path: "/v2/api/innovation-development/innovation-dev/create/result/{resultId}", Status: 201, Message: "Results Innovations Dev has been created successfully",
	},
	Bind: func(in *InnovationDevelopmentSaveInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// InnovationDevelopmentQuestionsInput is what a call to InnovationDevelopment.Questions sends.
type InnovationDevelopmentQuestionsInput struct {
	ResultID int64
}

// InnovationDevelopmentQuestions is GET /v2/api/results/questions/innovation-development/{resultId}.
var InnovationDevelopmentQuestions = Endpoint[InnovationDevelopmentQuestionsInput, Questionnaire]{
	Operation: Operation{
		Name: "InnovationDevelopment.Questions", Method: "GET", Path: "/v2/api/results/questions/innovation-development/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *InnovationDevelopmentQuestionsInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// InnovationDevelopmentDemandEvidenceInput is what a call to InnovationDevelopment.DemandEvidence sends.
type InnovationDevelopmentDemandEvidenceInput struct {
	ResultID int64
}

// InnovationDevelopmentDemandEvidence is GET /v2/api/innovation-development/evidence_demand/{resultId}.
var InnovationDevelopmentDemandEvidence = Endpoint[InnovationDevelopmentDemandEvidenceInput, EvidenceList]{
	Operation: Operation{
		Name: "InnovationDevelopment.DemandEvidence", Method: "GET", Path: "/v2/api/innovation-development/evidence_demand/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *InnovationDevelopmentDemandEvidenceInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// InnovationDevelopmentSaveDemandEvidenceInput is what a call to InnovationDevelopment.SaveDemandEvidence sends.
type InnovationDevelopmentSaveDemandEvidenceInput struct {
	ResultID int64
	Body     SaveEvidenceRequest
}

// InnovationDevelopmentSaveDemandEvidence is POST /v2/api/innovation-development/evidence_demand/create/{resultId}.
var InnovationDevelopmentSaveDemandEvidence = Endpoint[InnovationDevelopmentSaveDemandEvidenceInput, Nothing]{
	Operation: Operation{
		Name: "InnovationDevelopment.SaveDemandEvidence", Method: "POST", Path: "/v2/api/innovation-development/evidence_demand/create/{resultId}", Status: 200, Message: "The data was updated correctly", Multipart: true,
	},
	Bind: func(in *InnovationDevelopmentSaveDemandEvidenceInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// InnovationDevelopmentStartUploadInput is what a call to InnovationDevelopment.StartUpload sends.
type InnovationDevelopmentStartUploadInput struct {
	Body StartUploadRequest
}

// InnovationDevelopmentStartUpload is POST /v2/api/innovation-development/evidence_demand/createUploadSession.
var InnovationDevelopmentStartUpload = Endpoint[InnovationDevelopmentStartUploadInput, string]{
	Operation: Operation{
		Name: "InnovationDevelopment.StartUpload", Method: "POST", Path: "/v2/api/innovation-development/evidence_demand/createUploadSession", Status: 200, Message: "Upload session created",
	},
	Bind: func(in *InnovationDevelopmentStartUploadInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// InnovationUseGetInput is what a call to InnovationUse.Get sends.
type InnovationUseGetInput struct {
	ResultID int64
}

// InnovationUseGet is GET /v2/api/innovation-use/get/result/{resultId}.
var InnovationUseGet = Endpoint[InnovationUseGetInput, InnovationUse]{
	Operation: Operation{
		Name: "InnovationUse.Get", Method: "GET", Path: "/v2/api/innovation-use/get/result/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *InnovationUseGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// InnovationUseSaveInput is what a call to InnovationUse.Save sends.
type InnovationUseSaveInput struct {
	ResultID int64
	Body     SaveInnovationUseRequest
}

// InnovationUseSave is PATCH /v2/api/innovation-use/create/result/{resultId}.
var InnovationUseSave = Endpoint[InnovationUseSaveInput, Nothing]{
	Operation: Operation{
		Name: "InnovationUse.Save", Method: "PATCH", Path: "/v2/api/innovation-use/create/result/{resultId}", Status: 201, Message: "Results Innovations Use has been saved successfully",
	},
	Bind: func(in *InnovationUseSaveInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// KnowledgeProductsLookupInput is what a call to KnowledgeProducts.Lookup sends.
type KnowledgeProductsLookupInput struct {
	Handle Param
}

// KnowledgeProductsLookup is GET /api/results/results-knowledge-products/mqap.
var KnowledgeProductsLookup = Endpoint[KnowledgeProductsLookupInput, Publication]{
	Operation: Operation{
		Name: "KnowledgeProducts.Lookup", Method: "GET", Path: "/api/results/results-knowledge-products/mqap", Status: 200, Message: "The Result Knowledge Product can be updated",
	},
	Bind: func(in *KnowledgeProductsLookupInput, path []string, query url.Values) (body any) {
		in.Handle = query["handle"]
		return nil
	},
}

// KnowledgeProductsCreateInput is what a call to KnowledgeProducts.Create sends.
type KnowledgeProductsCreateInput struct {
	Body CreateKnowledgeProductRequest
}

// KnowledgeProductsCreate is POST /api/results/results-knowledge-products/create.
var KnowledgeProductsCreate = Endpoint[KnowledgeProductsCreateInput, CreatedKnowledgeProduct]{
	Operation: Operation{
		Name: "KnowledgeProducts.Create", Method: "POST", Path: "/api/results/results-knowledge-products/create", Status: 201, Message: "The Result Knowledge Product has been created successfully",
	},
	Bind: func(in *KnowledgeProductsCreateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// KnowledgeProductsGetInput is what a call to KnowledgeProducts.Get sends.
type KnowledgeProductsGetInput struct {
	ResultID int64
}

// KnowledgeProductsGet is GET /api/results/results-knowledge-products/get/result/{id}.
var KnowledgeProductsGet = Endpoint[KnowledgeProductsGetInput, KnowledgeProduct]{
	Operation: Operation{
		Name: "KnowledgeProducts.Get", Method: "GET", Path: "/api/results/results-knowledge-products/get/result/{id}", Status: 200, Message: "The Result Knowledge Product has been found.",
	},
	Bind: func(in *KnowledgeProductsGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// KnowledgeProductsResyncInput is what a call to KnowledgeProducts.Resync sends.
type KnowledgeProductsResyncInput struct {
	ResultID int64
}

// KnowledgeProductsResync is PATCH /api/results/results-knowledge-products/resync/{resultId}.
var KnowledgeProductsResync = Endpoint[KnowledgeProductsResyncInput, Nothing]{
	Operation: Operation{
		Name: "KnowledgeProducts.Resync", Method: "PATCH", Path: "/api/results/results-knowledge-products/resync/{resultId}", Status: 201, Message: "The Result Knowledge Product has been updated successfully",
	},
	Bind: func(in *KnowledgeProductsResyncInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// KnowledgeProductsSaveMELIAInput is what a call to KnowledgeProducts.SaveMELIA sends.
type KnowledgeProductsSaveMELIAInput struct {
	ResultID int64
	Body     SaveMELIARequest
}

// KnowledgeProductsSaveMELIA is PATCH /api/results/results-knowledge-products/upsert/{resultId}.
var KnowledgeProductsSaveMELIA = Endpoint[KnowledgeProductsSaveMELIAInput, Nothing]{
	Operation: Operation{
		Name: "KnowledgeProducts.SaveMELIA", Method: "PATCH", Path: "/api/results/results-knowledge-products/upsert/{resultId}", Status: 200, Message: "The section has been updated successfully.",
	},
	Bind: func(in *KnowledgeProductsSaveMELIAInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// KnowledgeProductsListPartnerMatchesInput is what a call to KnowledgeProducts.ListPartnerMatches sends.
type KnowledgeProductsListPartnerMatchesInput struct {
	Body ListPartnerMatchesRequest
}

// KnowledgeProductsListPartnerMatches is POST /api/results/results-knowledge-products/get/excel-report.
var KnowledgeProductsListPartnerMatches = Endpoint[KnowledgeProductsListPartnerMatchesInput, []PartnerMatch]{
	Operation: Operation{
		Name: "KnowledgeProducts.ListPartnerMatches", Method: "POST", Path: "/api/results/results-knowledge-products/get/excel-report", Status: 200, Message: "The MQAP matches have been retrieved successfully",
	},
	Bind: func(in *KnowledgeProductsListPartnerMatchesInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// KnowledgeProductsListMELIAStudiesInput is what a call to KnowledgeProducts.ListMELIAStudies sends.
type KnowledgeProductsListMELIAStudiesInput struct {
	ProgramID int64
}

// KnowledgeProductsListMELIAStudies is GET /v2/api/results/melia-studies/get/all/toc/{programId}.
var KnowledgeProductsListMELIAStudies = Endpoint[KnowledgeProductsListMELIAStudiesInput, []MELIAStudy]{
	Operation: Operation{
		Name: "KnowledgeProducts.ListMELIAStudies", Method: "GET", Path: "/v2/api/results/melia-studies/get/all/toc/{programId}", Status: 200, Message: "Successful response", NumericPath: []int{0},
	},
	Bind: func(in *KnowledgeProductsListMELIAStudiesInput, path []string, query url.Values) (body any) {
		in.ProgramID = int64(LeadingInt(path[0]))
		return nil
	},
}

// NotificationsAnnounceInput is what a call to Notifications.Announce sends.
type NotificationsAnnounceInput struct {
	Body AnnounceRequest
}

// NotificationsAnnounce is POST /api/notification/new-anouncement.
var NotificationsAnnounce = Endpoint[NotificationsAnnounceInput, NotificationState]{
	Operation: Operation{
		Name: "Notifications.Announce", Method: "POST", Path: "/api/notification/new-anouncement", Status: 201, Message: "Notification created successfully", Envelope: StatusEnvelope,
	},
	Bind: func(in *NotificationsAnnounceInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// NotificationsToggleReadInput is what a call to Notifications.ToggleRead sends.
type NotificationsToggleReadInput struct {
	NotificationID int64
}

// NotificationsToggleRead is PATCH /api/notification/read/{notificationId}.
var NotificationsToggleRead = Endpoint[NotificationsToggleReadInput, NotificationState]{
	Operation: Operation{
		Name: "Notifications.ToggleRead", Method: "PATCH", Path: "/api/notification/read/{notificationId}", Status: 200, Message: "Notification updated successfully", Envelope: StatusEnvelope,
	},
	Bind: func(in *NotificationsToggleReadInput, path []string, query url.Values) (body any) {
		in.NotificationID = int64(LeadingInt(path[0]))
		return nil
	},
}

// NotificationsMarkAllReadInput is what a call to Notifications.MarkAllRead sends.
type NotificationsMarkAllReadInput struct {
}

// NotificationsMarkAllRead is PATCH /api/notification/read-all.
var NotificationsMarkAllRead = Endpoint[NotificationsMarkAllReadInput, []NotificationState]{
	Operation: Operation{
		Name: "Notifications.MarkAllRead", Method: "PATCH", Path: "/api/notification/read-all", Status: 200, Message: "Notifications updated successfully", Envelope: StatusEnvelope,
	},
}

// NotificationsListInput is what a call to Notifications.List sends.
type NotificationsListInput struct {
}

// NotificationsList is GET /api/notification/updates.
var NotificationsList = Endpoint[NotificationsListInput, Inbox]{
	Operation: Operation{
		Name: "Notifications.List", Method: "GET", Path: "/api/notification/updates", Status: 200, Message: "List of all notifications retrieved successfully", Envelope: StatusEnvelope,
	},
}

// NotificationsListNewInput is what a call to Notifications.ListNew sends.
type NotificationsListNewInput struct {
}

// NotificationsListNew is GET /api/notification/updates-pop-up.
var NotificationsListNew = Endpoint[NotificationsListNewInput, []json.RawMessage]{
	Operation: Operation{
		Name: "Notifications.ListNew", Method: "GET", Path: "/api/notification/updates-pop-up", Status: 200, Message: "List of all notifications retrieved successfully", Envelope: StatusEnvelope,
	},
}

// NotificationsListActivityInput is what a call to Notifications.ListActivity sends.
type NotificationsListActivityInput struct {
	Limit Param
}

// NotificationsListActivity is GET /api/notification/recent-activity.
var NotificationsListActivity = Endpoint[NotificationsListActivityInput, []Activity]{
	Operation: Operation{
		Name: "Notifications.ListActivity", Method: "GET", Path: "/api/notification/recent-activity", Status: 200, Message: "Recent result notifications retrieved successfully", Envelope: StatusEnvelope,
	},
	Bind: func(in *NotificationsListActivityInput, path []string, query url.Values) (body any) {
		in.Limit = query["limit"]
		return nil
	},
}

// NotificationsSaveSettingsInput is what a call to Notifications.SaveSettings sends.
type NotificationsSaveSettingsInput struct {
	Body []NotificationSettingsInput
}

// NotificationsSaveSettings is PATCH /api/user-notification-settings/update.
var NotificationsSaveSettings = Endpoint[NotificationsSaveSettingsInput, string]{
	Operation: Operation{
		Name: "Notifications.SaveSettings", Method: "PATCH", Path: "/api/user-notification-settings/update", Status: 200, Message: "The user notification settings have been updated successfully", Envelope: StatusEnvelope,
	},
	Bind: func(in *NotificationsSaveSettingsInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// NotificationsListSettingsInput is what a call to Notifications.ListSettings sends.
type NotificationsListSettingsInput struct {
}

// NotificationsListSettings is GET /api/user-notification-settings/all.
var NotificationsListSettings = Endpoint[NotificationsListSettingsInput, []NotificationSettings]{
	Operation: Operation{
		Name: "Notifications.ListSettings", Method: "GET", Path: "/api/user-notification-settings/all", Status: 200, Message: "User notification settings fetched successfully", Envelope: StatusEnvelope,
	},
}

// NotificationsSettingsInput is what a call to Notifications.Settings sends.
type NotificationsSettingsInput struct {
	ProgramID int64
}

// NotificationsSettings is GET /api/user-notification-settings/{initiativeId}.
var NotificationsSettings = Endpoint[NotificationsSettingsInput, NotificationSettings]{
	Operation: Operation{
		Name: "Notifications.Settings", Method: "GET", Path: "/api/user-notification-settings/{initiativeId}", Status: 200, Message: "User notification settings fetched successfully", Envelope: StatusEnvelope,
	},
	Bind: func(in *NotificationsSettingsInput, path []string, query url.Values) (body any) {
		in.ProgramID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PackagesListCoreCandidatesInput is what a call to Packages.ListCoreCandidates sends.
type PackagesListCoreCandidatesInput struct {
	Body CoreCandidatesRequest
}

// PackagesListCoreCandidates is POST /api/ipsr/all-innovations.
var PackagesListCoreCandidates = Endpoint[PackagesListCoreCandidatesInput, []CoreCandidate]{
	Operation: Operation{
		Name: "Packages.ListCoreCandidates", Method: "POST", Path: "/api/ipsr/all-innovations", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PackagesListCoreCandidatesInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// PackagesCreateInput is what a call to Packages.Create sends.
type PackagesCreateInput struct {
	Body CreatePackageRequest
}

// PackagesCreate is POST /api/ipsr/results-innovation-package/create-header.
var PackagesCreate = Endpoint[PackagesCreateInput, CreatedPackage]{
	Operation: Operation{
		Name: "Packages.Create", Method: "POST", Path: "/api/ipsr/results-innovation-package/create-header", Status: 200, Message: "Successfully created",
	},
	Bind: func(in *PackagesCreateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// PackagesGetInput is what a call to Packages.Get sends.
type PackagesGetInput struct {
	PackageID int64
}

// PackagesGet is GET /api/ipsr/innovation-package-detail/{resultId}.
var PackagesGet = Endpoint[PackagesGetInput, Package]{
	Operation: Operation{
		Name: "Packages.Get", Method: "GET", Path: "/api/ipsr/innovation-package-detail/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PackagesGetInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PackagesListInput is what a call to Packages.List sends.
type PackagesListInput struct {
	OwnerCode      Param
	OwnerIDs       Param
	PhaseIDs       Param
	PortfolioIDs   Param
	Types          Param
	Statuses       Param
	Page           Param
	Limit          Param
	InitiativeCode Param
	Submitter      Param
	Phase          Param
	VersionID      Param
	Portfolio      Param
	PortfolioID    Param
	ResultType     Param
	Type           Param
	Status         Param
}

// PackagesList is GET /api/ipsr/all-innovation-packages/filter.
var PackagesList = Endpoint[PackagesListInput, PackagePage]{
	Operation: Operation{
		Name: "Packages.List", Method: "GET", Path: "/api/ipsr/all-innovation-packages/filter", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PackagesListInput, path []string, query url.Values) (body any) {
		in.OwnerCode = query["initiative"]
		in.OwnerIDs = query["submitter_id"]
		in.PhaseIDs = query["version_id"]
		in.PortfolioIDs = query["portfolio_id"]
		in.Types = query["result_type_id"]
		in.Statuses = query["status_id"]
		in.Page = query["page"]
		in.Limit = query["limit"]
		in.InitiativeCode = query["initiativeCode"]
		in.Submitter = query["submitter"]
		in.Phase = query["phase"]
		in.VersionID = query["versionId"]
		in.Portfolio = query["portfolio"]
		in.PortfolioID = query["portfolioId"]
		in.ResultType = query["result_type"]
		in.Type = query["type"]
		in.Status = query["status"]
		return nil
	},
}

// PackagesListUnpagedInput is what a call to Packages.ListUnpaged sends.
type PackagesListUnpagedInput struct {
}

// PackagesListUnpaged is GET /api/ipsr/all-innovation-packages.
var PackagesListUnpaged = Endpoint[PackagesListUnpagedInput, []ListedPackage]{
	Operation: Operation{
		Name: "Packages.ListUnpaged", Method: "GET", Path: "/api/ipsr/all-innovation-packages", Status: 200, Message: "Successful response",
	},
}

// PackagesChecksInput is what a call to Packages.Checks sends.
type PackagesChecksInput struct {
	PackageID int64
}

// PackagesChecks is GET /v2/api/ipsr/results-innovation-packages-validation-module/get/green-checks/{resultId}.
var PackagesChecks = Endpoint[PackagesChecksInput, PackageChecks]{
	Operation: Operation{
		Name: "Packages.Checks", Method: "GET", Path: "/v2/api/ipsr/results-innovation-packages-validation-module/get/green-checks/{resultId}", Status: 200, Message: "Sections have been successfully validated",
	},
	Bind: func(in *PackagesChecksInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PackagesSubmitInput is what a call to Packages.Submit sends.
type PackagesSubmitInput struct {
	PackageID int64
	Body      SubmitResultRequest
}

// PackagesSubmit is PATCH /api/results/submissions/submit-ipsr/{resultId}.
var PackagesSubmit = Endpoint[PackagesSubmitInput, Nothing]{
	Operation: Operation{
		Name: "Packages.Submit", Method: "PATCH", Path: "/api/results/submissions/submit-ipsr/{resultId}", Status: 200, Message: "the result has been submitted successfully",
	},
	Bind: func(in *PackagesSubmitInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PackagesUnsubmitInput is what a call to Packages.Unsubmit sends.
type PackagesUnsubmitInput struct {
	PackageID int64
	Body      SubmitResultRequest
}

// PackagesUnsubmit is PATCH /api/results/submissions/unsubmit-ipsr/{resultId}.
var PackagesUnsubmit = Endpoint[PackagesUnsubmitInput, Nothing]{
	Operation: Operation{
		Name: "Packages.Unsubmit", Method: "PATCH", Path: "/api/results/submissions/unsubmit-ipsr/{resultId}", Status: 200, Message: "the result has been unsubmitted successfully",
	},
	Bind: func(in *PackagesUnsubmitInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PackagesDeleteInput is what a call to Packages.Delete sends.
type PackagesDeleteInput struct {
	PackageID     int64
	Justification Param
}

// PackagesDelete is DELETE /api/ipsr/results-innovation-package/{resultId}.
var PackagesDelete = Endpoint[PackagesDeleteInput, Nothing]{
	Operation: Operation{
		Name: "Packages.Delete", Method: "DELETE", Path: "/api/ipsr/results-innovation-package/{resultId}", Status: 202, Message: "The result was deleted successfully",
	},
	Bind: func(in *PackagesDeleteInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		in.Justification = query["justification"]
		return nil
	},
}

// PackagesGeneralInformationInput is what a call to Packages.GeneralInformation sends.
type PackagesGeneralInformationInput struct {
	PackageID int64
}

// PackagesGeneralInformation is GET /v2/api/ipsr-framework/ipsr-general-information/innovation/{resultId}.
var PackagesGeneralInformation = Endpoint[PackagesGeneralInformationInput, PackageInformation]{
	Operation: Operation{
		Name: "Packages.GeneralInformation", Method: "GET", Path: "/v2/api/ipsr-framework/ipsr-general-information/innovation/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PackagesGeneralInformationInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PackagesSaveGeneralInformationInput is what a call to Packages.SaveGeneralInformation sends.
type PackagesSaveGeneralInformationInput struct {
	PackageID int64
	Body      SavePackageInformationRequest
}

// PackagesSaveGeneralInformation is PATCH /v2/api/ipsr-framework/ipsr-general-information/general-information/{resultId}.
var PackagesSaveGeneralInformation = Endpoint[PackagesSaveGeneralInformationInput, Nothing]{
	Operation: Operation{
		Name: "Packages.SaveGeneralInformation", Method: "PATCH", Path: "/v2/api/ipsr-framework/ipsr-general-information/general-information/{resultId}", Status: 200, Message: "Successfully updated",
	},
	Bind: func(in *PackagesSaveGeneralInformationInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PackagesContributorsInput is what a call to Packages.Contributors sends.
type PackagesContributorsInput struct {
	PackageID int64
}

// PackagesContributors is GET /v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}.
var PackagesContributors = Endpoint[PackagesContributorsInput, Contributors]{
	Operation: Operation{
		Name: "Packages.Contributors", Method: "GET", Path: "/v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}", Status: 200, Message: "Contributors and Partners fetched successfully (P25)",
	},
	Bind: func(in *PackagesContributorsInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PackagesSaveContributorsInput is what a call to Packages.SaveContributors sends.
type PackagesSaveContributorsInput struct {
	PackageID int64
	Body      SaveContributorsRequest
}

// PackagesSaveContributors is PATCH /v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}.
var PackagesSaveContributors = Endpoint[PackagesSaveContributorsInput, Nothing]{
	Operation: Operation{
		Name: "Packages.SaveContributors", Method: "PATCH", Path: "/v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}", Status: 200, Message: "ToC mapping (P25) created/updated successfully",
	},
	Bind: func(in *PackagesSaveContributorsInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PathwayAmbitionInput is what a call to Pathway.Ambition sends.
type PathwayAmbitionInput struct {
	PackageID int64
}

// PathwayAmbition is GET /v2/api/ipsr-framework/ipsr-pathway/get-step-one/{resultId}.
var PathwayAmbition = Endpoint[PathwayAmbitionInput, Ambition]{
	Operation: Operation{
		Name: "Pathway.Ambition", Method: "GET", Path: "/v2/api/ipsr-framework/ipsr-pathway/get-step-one/{resultId}", Status: 200, Message: "Result data",
	},
	Bind: func(in *PathwayAmbitionInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PathwaySaveAmbitionInput is what a call to Pathway.SaveAmbition sends.
type PathwaySaveAmbitionInput struct {
	PackageID int64
	Body      SaveAmbitionRequest
}

// PathwaySaveAmbition is PATCH /api/ipsr/innovation-pathway/save/step-one/{resultId}.
var PathwaySaveAmbition = Endpoint[PathwaySaveAmbitionInput, []*SavedPart]{
	Operation: Operation{
		Name: "Pathway.SaveAmbition", Method: "PATCH", Path: "/api/ipsr/innovation-pathway/save/step-one/{resultId}", Status: 200, Message: "The data was updated correctly",
	},
	Bind: func(in *PathwaySaveAmbitionInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PathwayComplementaryInnovationsInput is what a call to Pathway.ComplementaryInnovations sends.
type PathwayComplementaryInnovationsInput struct {
	PackageID int64
}

// PathwayComplementaryInnovations is GET /api/ipsr/innovation-pathway/get/step-two/{resultId}.
var PathwayComplementaryInnovations = Endpoint[PathwayComplementaryInnovationsInput, []PackagedInnovation]{
	Operation: Operation{
		Name: "Pathway.ComplementaryInnovations", Method: "GET", Path: "/api/ipsr/innovation-pathway/get/step-two/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PathwayComplementaryInnovationsInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PathwaySetComplementaryInnovationsInput is what a call to Pathway.SetComplementaryInnovations sends.
type PathwaySetComplementaryInnovationsInput struct {
	PackageID int64
	Body      SetComplementaryInnovationsRequest
}

// PathwaySetComplementaryInnovations is PATCH /api/ipsr/innovation-pathway/save/step-two/{resultId}.
var PathwaySetComplementaryInnovations = Endpoint[PathwaySetComplementaryInnovationsInput, Nothing]{
	Operation: Operation{
		Name: "Pathway.SetComplementaryInnovations", Method: "PATCH", Path: "/api/ipsr/innovation-pathway/save/step-two/{resultId}", Status: 200, Message: "Data was saved correctly",
	},
	Bind: func(in *PathwaySetComplementaryInnovationsInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PathwayEnablersInput is what a call to Pathway.Enablers sends.
type PathwayEnablersInput struct {
	PackageID int64
}

// PathwayEnablers is GET /api/ipsr/results-innovation-packages-enabler-type/{id}.
var PathwayEnablers = Endpoint[PathwayEnablersInput, EnablerRows]{
	Operation: Operation{
		Name: "Pathway.Enablers", Method: "GET", Path: "/api/ipsr/results-innovation-packages-enabler-type/{id}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PathwayEnablersInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PathwaySaveEnablersInput is what a call to Pathway.SaveEnablers sends.
type PathwaySaveEnablersInput struct {
	Body []EnablersInput
}

// PathwaySaveEnablers is POST /api/ipsr/results-innovation-packages-enabler-type/createInnovationEnablers.
var PathwaySaveEnablers = Endpoint[PathwaySaveEnablersInput, Nothing]{
	Operation: Operation{
		Name: "Pathway.SaveEnablers", Method: "POST", Path: "/api/ipsr/results-innovation-packages-enabler-type/createInnovationEnablers", Status: 200, Message: "Sections have been successfully validated",
	},
	Bind: func(in *PathwaySaveEnablersInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// PathwayAssessmentInput is what a call to Pathway.Assessment sends.
type PathwayAssessmentInput struct {
	PackageID int64
}

// PathwayAssessment is GET /api/ipsr/innovation-pathway/get/step-three/{resultId}.
var PathwayAssessment = Endpoint[PathwayAssessmentInput, Assessment]{
	Operation: Operation{
		Name: "Pathway.Assessment", Method: "GET", Path: "/api/ipsr/innovation-pathway/get/step-three/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PathwayAssessmentInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PathwaySaveAssessmentInput is what a call to Pathway.SaveAssessment sends.
type PathwaySaveAssessmentInput struct {
	PackageID int64
	Body      SaveAssessmentRequest
}

// PathwaySaveAssessment is PATCH /api/ipsr/innovation-pathway/save/step-three/{resultId}.
var PathwaySaveAssessment = Endpoint[PathwaySaveAssessmentInput, Nothing]{
	Operation: Operation{
		Name: "Pathway.SaveAssessment", Method: "PATCH", Path: "/api/ipsr/innovation-pathway/save/step-three/{resultId}", Status: 200, Message: "The Result Complementary Innovation have been saved successfully",
	},
	Bind: func(in *PathwaySaveAssessmentInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PathwayInvestmentInput is what a call to Pathway.Investment sends.
type PathwayInvestmentInput struct {
	PackageID int64
}

// PathwayInvestment is GET /v2/api/ipsr-framework/ipsr-pathway/get/step-four/{resultId}.
var PathwayInvestment = Endpoint[PathwayInvestmentInput, PackageInvestment]{
	Operation: Operation{
		Name: "Pathway.Investment", Method: "GET", Path: "/v2/api/ipsr-framework/ipsr-pathway/get/step-four/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PathwayInvestmentInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PathwaySaveInvestmentInput is what a call to Pathway.SaveInvestment sends.
type PathwaySaveInvestmentInput struct {
	PackageID int64
	Body      SaveInvestmentRequest
}

// PathwaySaveInvestment is PATCH /v2/api/ipsr-framework/ipsr-pathway/save/step-four/{resultId}.
var PathwaySaveInvestment = Endpoint[PathwaySaveInvestmentInput, SavedInvestment]{
	Operation: Operation{
		Name: "Pathway.SaveInvestment", Method: "PATCH", Path: "/v2/api/ipsr-framework/ipsr-pathway/save/step-four/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PathwaySaveInvestmentInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PathwayAddInvestingPartnerInput is what a call to Pathway.AddInvestingPartner sends.
type PathwayAddInvestingPartnerInput struct {
	PackageID int64
	Body      AddInvestingPartnerRequest
}

// PathwayAddInvestingPartner is PATCH /api/ipsr/innovation-pathway/save/step-four/partners/{resultId}.
var PathwayAddInvestingPartner = Endpoint[PathwayAddInvestingPartnerInput, AddedPartner]{
	Operation: Operation{
		Name: "Pathway.AddInvestingPartner", Method: "PATCH", Path: "/api/ipsr/innovation-pathway/save/step-four/partners/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PathwayAddInvestingPartnerInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PathwayAddInvestingProjectInput is what a call to Pathway.AddInvestingProject sends.
type PathwayAddInvestingProjectInput struct {
	PackageID int64
	Body      AddInvestingProjectRequest
}

// PathwayAddInvestingProject is PATCH /v2/api/ipsr-framework/ipsr-pathway/save/step-four/bilaterals/{resultId}.
var PathwayAddInvestingProject = Endpoint[PathwayAddInvestingProjectInput, AddedProject]{
	Operation: Operation{
		Name: "Pathway.AddInvestingProject", Method: "PATCH", Path: "/v2/api/ipsr-framework/ipsr-pathway/save/step-four/bilaterals/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PathwayAddInvestingProjectInput, path []string, query url.Values) (body any) {
		in.PackageID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PhasesListInput is what a call to Phases.List sends.
type PhasesListInput struct {
	Module   Param
	State    Param
	Deletion Param
}

// PhasesList is GET /api/versioning.
var PhasesList = Endpoint[PhasesListInput, []LinkedPhase]{
	Operation: Operation{
		Name: "Phases.List", Method: "GET", Path: "/api/versioning", Status: 200, Message: "Phase Retrieved Successfully",
	},
	Bind: func(in *PhasesListInput, path []string, query url.Values) (body any) {
		in.Module = query["module"]
		in.State = query["status"]
		in.Deletion = query["active"]
		return nil
	},
}

// PhasesCreateInput is what a call to Phases.Create sends.
type PhasesCreateInput struct {
	Body CreatePhaseRequest
}

// PhasesCreate is POST /api/versioning.
var PhasesCreate = Endpoint[PhasesCreateInput, Phase]{
	Operation: Operation{
		Name: "Phases.Create", Method: "POST", Path: "/api/versioning", Status: 201, Message: "Phase created successfully", Role: RoleAdmin, Scope: ScopeApplication,
	},
	Bind: func(in *PhasesCreateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// PhasesListAllInput is what a call to Phases.ListAll sends.
type PhasesListAllInput struct {
}

// PhasesListAll is GET /api/versioning/all.
var PhasesListAll = Endpoint[PhasesListAllInput, []ModulePhase]{
	Operation: Operation{
		Name: "Phases.ListAll", Method: "GET", Path: "/api/versioning/all", Status: 200, Message: "Phase Retrieved Successfully",
	},
}

// PhasesListByResultInput is what a call to Phases.ListByResult sends.
type PhasesListByResultInput struct {
	ResultID int64
}

// PhasesListByResult is GET /api/versioning/result/{resultId}.
var PhasesListByResult = Endpoint[PhasesListByResultInput, []Phase]{
	Operation: Operation{
		Name: "Phases.ListByResult", Method: "GET", Path: "/api/versioning/result/{resultId}", Status: 200, Message: "Phase Retrieved Successfully",
	},
	Bind: func(in *PhasesListByResultInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PhasesDeleteInput is what a call to Phases.Delete sends.
type PhasesDeleteInput struct {
	PhaseID int64
}

// PhasesDelete is DELETE /api/versioning/{id}.
var PhasesDelete = Endpoint[PhasesDeleteInput, Nothing]{
	Operation: Operation{
		Name: "Phases.Delete", Method: "DELETE", Path: "/api/versioning/{id}", Status: 200, Message: "Phase deleted successfully", Role: RoleAdmin, Scope: ScopeApplication,
	},
	Bind: func(in *PhasesDeleteInput, path []string, query url.Values) (body any) {
		in.PhaseID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PhasesUpdateInput is what a call to Phases.Update sends.
type PhasesUpdateInput struct {
	PhaseID int64
	Body    UpdatePhaseRequest
}

// PhasesUpdate is PATCH /api/versioning/{id}.
var PhasesUpdate = Endpoint[PhasesUpdateInput, Nothing]{
	Operation: Operation{
		Name: "Phases.Update", Method: "PATCH", Path: "/api/versioning/{id}", Status: 200, Message: "Phase updated successfully", Role: RoleAdmin, Scope: ScopeApplication,
	},
	Bind: func(in *PhasesUpdateInput, path []string, query url.Values) (body any) {
		in.PhaseID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PhasesCarryResultInput is what a call to Phases.CarryResult sends.
type PhasesCarryResultInput struct {
	ResultID int64
	Body     CarryResultRequest
}

// PhasesCarryResult is PATCH /api/versioning/phase-change/process/result/{resultId}.
var PhasesCarryResult = Endpoint[PhasesCarryResultInput, CarriedResult]{
	Operation: Operation{
		Name: "Phases.CarryResult", Method: "PATCH", Path: "/api/versioning/phase-change/process/result/{resultId}", Status: 200, Message: "The result is in the open phase",
	},
	Bind: func(in *PhasesCarryResultInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PhasesCarryInnovationsInput is what a call to Phases.CarryInnovations sends.
type PhasesCarryInnovationsInput struct {
}

// PhasesCarryInnovations is PATCH /api/versioning/execute/annual/replicate/result.
var PhasesCarryInnovations = Endpoint[PhasesCarryInnovationsInput, int]{
	Operation: Operation{
		Name: "Phases.CarryInnovations", Method: "PATCH", Path: "/api/versioning/execute/annual/replicate/result", Status: 200, Message: "The results were replicated successfully", Role: RoleAdmin, Scope: ScopeApplication,
	},
}

// PhasesCarryPackagesInput is what a call to Phases.CarryPackages sends.
type PhasesCarryPackagesInput struct {
}

// PhasesCarryPackages is PATCH /api/versioning/execute/annual/replicate/innovation-package.
var PhasesCarryPackages = Endpoint[PhasesCarryPackagesInput, int]{
	Operation: Operation{
		Name: "Phases.CarryPackages", Method: "PATCH", Path: "/api/versioning/execute/annual/replicate/innovation-package", Status: 200, Message: "The results were replicated successfully", Role: RoleAdmin, Scope: ScopeApplication,
	},
}

// PhasesCountToCarryInput is what a call to Phases.CountToCarry sends.
type PhasesCountToCarryInput struct {
	Status     int64
	ResultType int64
}

// PhasesCountToCarry is GET /api/versioning/number/results/status/{statusId}/result-type/{resultTypeId}.
var PhasesCountToCarry = Endpoint[PhasesCountToCarryInput, CarryCount]{
	Operation: Operation{
		Name: "Phases.CountToCarry", Method: "GET", Path: "/api/versioning/number/results/status/{statusId}/result-type/{resultTypeId}", Status: 200, Message: "The number of results replicated is 0",
	},
	Bind: func(in *PhasesCountToCarryInput, path []string, query url.Values) (body any) {
		in.Status = int64(LeadingInt(path[0]))
		in.ResultType = int64(LeadingInt(path[1]))
		return nil
	},
}

// PhasesListYearsInput is what a call to Phases.ListYears sends.
type PhasesListYearsInput struct {
}

// PhasesListYears is GET /api/results/years.
var PhasesListYears = Endpoint[PhasesListYearsInput, []ReportingYear]{
	Operation: Operation{
		Name: "Phases.ListYears", Method: "GET", Path: "/api/results/years", Status: 200, Message: "The years have been found successfully.",
	},
}

// PhasesActivateYearInput is what a call to Phases.ActivateYear sends.
type PhasesActivateYearInput struct {
	Year int
}

// PhasesActivateYear is PATCH /api/results/years/active/{year}.
var PhasesActivateYear = Endpoint[PhasesActivateYearInput, Nothing]{
	Operation: Operation{
		Name: "Phases.ActivateYear", Method: "PATCH", Path: "/api/results/years/active/{year}", Status: 200, Message: "The year has been activated successfully.",
	},
	Bind: func(in *PhasesActivateYearInput, path []string, query url.Values) (body any) {
		in.Year = int(LeadingInt(path[0]))
		return nil
	},
}

// PolicyChangesGetInput is what a call to PolicyChanges.Get sends.
type PolicyChangesGetInput struct {
	ResultID int64
}

// PolicyChangesGet is GET /api/results/summary/policy-changes/get/result/{resultId}.
var PolicyChangesGet = Endpoint[PolicyChangesGetInput, PolicyChange]{
	Operation: Operation{
		Name: "PolicyChanges.Get", Method: "GET", Path: "/api/results/summary/policy-changes/get/result/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PolicyChangesGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// PolicyChangesSaveInput is what a call to PolicyChanges.Save sends.
type PolicyChangesSaveInput struct {
	ResultID int64
	Body     SavePolicyChangeRequest
}

// PolicyChangesSave is PATCH /api/results/summary/policy-changes/create/result/{resultId}.
var PolicyChangesSave = Endpoint[PolicyChangesSaveInput, Nothing]{
	Operation: Operation{
		Name: "PolicyChanges.Save", Method: "PATCH", Path: "/api/results/summary/policy-changes/create/result/{resultId}", Status: 201, Message: "Results Policy Changes has been created successfully",
	},
	Bind: func(in *PolicyChangesSaveInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// PolicyChangesQuestionInput is what a call to PolicyChanges.Question sends.
type PolicyChangesQuestionInput struct {
	ResultID int64
}

// PolicyChangesQuestion is GET /api/results/questions/policy-change/{resultId}.
var PolicyChangesQuestion = Endpoint[PolicyChangesQuestionInput, PolicyQuestion]{
	Operation: Operation{
		Name: "PolicyChanges.Question", Method: "GET", Path: "/api/results/questions/policy-change/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *PolicyChangesQuestionInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ProgramsListInput is what a call to Programs.List sends.
type ProgramsListInput struct {
}

// ProgramsList is GET /clarisa/initiatives.
var ProgramsList = Endpoint[ProgramsListInput, []Program]{
	Operation: Operation{
		Name: "Programs.List", Method: "GET", Path: "/clarisa/initiatives", Status: 200, Message: "Successful response",
	},
}

// ProgramsListGroupedInput is what a call to Programs.ListGrouped sends.
type ProgramsListGroupedInput struct {
}

// ProgramsListGrouped is GET /clarisa/initiatives/entities.
var ProgramsListGrouped = Endpoint[ProgramsListGroupedInput, []ProgramGroup]{
	Operation: Operation{
		Name: "Programs.ListGrouped", Method: "GET", Path: "/clarisa/initiatives/entities", Status: 200, Message: "Successful response",
	},
}

// ProgramsListByPortfolioInput is what a call to Programs.ListByPortfolio sends.
type ProgramsListByPortfolioInput struct {
	Portfolio string
}

// ProgramsListByPortfolio is GET /clarisa/initiatives/{portfolio}.
var ProgramsListByPortfolio = Endpoint[ProgramsListByPortfolioInput, []Program]{
	Operation: Operation{
		Name: "Programs.ListByPortfolio", Method: "GET", Path: "/clarisa/initiatives/{portfolio}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ProgramsListByPortfolioInput, path []string, query url.Values) (body any) {
		in.Portfolio = path[0]
		return nil
	},
}

// ProgramsListExceptOwnerInput is what a call to Programs.ListExceptOwner sends.
type ProgramsListExceptOwnerInput struct {
	ResultID  int64
	Portfolio string
}

// ProgramsListExceptOwner is GET /clarisa/initiatives/get/all/without/result/{resultId}/{portfolio}.
var ProgramsListExceptOwner = Endpoint[ProgramsListExceptOwnerInput, []CandidateProgram]{
	Operation: Operation{
		Name: "Programs.ListExceptOwner", Method: "GET", Path: "/clarisa/initiatives/get/all/without/result/{resultId}/{portfolio}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ProgramsListExceptOwnerInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		in.Portfolio = path[1]
		return nil
	},
}

// ProgramsListSuccessorsInput is what a call to Programs.ListSuccessors sends.
type ProgramsListSuccessorsInput struct {
}

// ProgramsListSuccessors is GET /api/initiatives-entity.
var ProgramsListSuccessors = Endpoint[ProgramsListSuccessorsInput, []Succession]{
	Operation: Operation{
		Name: "Programs.ListSuccessors", Method: "GET", Path: "/api/initiatives-entity", Status: 200, Message: "The initiative-entity mappings were retrieved successfully", Envelope: StatusEnvelope,
	},
}

// ProgramsSetSuccessorsInput is what a call to Programs.SetSuccessors sends.
type ProgramsSetSuccessorsInput struct {
	Body SetSuccessorsRequest
}

// ProgramsSetSuccessors is POST /api/initiatives-entity/link.
var ProgramsSetSuccessors = Endpoint[ProgramsSetSuccessorsInput, []SuccessorLink]{
	Operation: Operation{
		Name: "Programs.SetSuccessors", Method: "POST", Path: "/api/initiatives-entity/link", Status: 201, Message: "", Envelope: NoEnvelope,
	},
	Bind: func(in *ProgramsSetSuccessorsInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// ProgramsQATokenInput is what a call to Programs.QAToken sends.
type ProgramsQATokenInput struct {
	ProgramCode string
}

// ProgramsQAToken is GET /api/clarisa/qa/token/{officialCode}.
var ProgramsQAToken = Endpoint[ProgramsQATokenInput, QAToken]{
	Operation: Operation{
		Name: "Programs.QAToken", Method: "GET", Path: "/api/clarisa/qa/token/{officialCode}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ProgramsQATokenInput, path []string, query url.Values) (body any) {
		in.ProgramCode = path[0]
		return nil
	},
}

// ReportingAccessListInput is what a call to ReportingAccess.List sends.
type ReportingAccessListInput struct {
	PhaseID int64
}

// ReportingAccessList is GET /api/results/admin-panel/phases/{phaseId}/reporting-initiatives.
var ReportingAccessList = Endpoint[ReportingAccessListInput, PhaseAccess]{
	Operation: Operation{
		Name: "ReportingAccess.List", Method: "GET", Path: "/api/results/admin-panel/phases/{phaseId}/reporting-initiatives", Status: 200, Message: "Successful response", NumericPath: []int{0},
	},
	Bind: func(in *ReportingAccessListInput, path []string, query url.Values) (body any) {
		in.PhaseID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ReportingAccessSetAllInput is what a call to ReportingAccess.SetAll sends.
type ReportingAccessSetAllInput struct {
	PhaseID int64
	Body    SetReportingAccessRequest
}

// ReportingAccessSetAll is PATCH /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/bulk.
var ReportingAccessSetAll = Endpoint[ReportingAccessSetAllInput, []ProgramAccess]{
	Operation: Operation{
		Name: "ReportingAccess.SetAll", Method: "PATCH", Path: "/api/results/admin-panel/phases/{phaseId}/reporting-initiatives/bulk", Status: 200, Message: "Successful response", NumericPath: []int{0},
	},
	Bind: func(in *ReportingAccessSetAllInput, path []string, query url.Values) (body any) {
		in.PhaseID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ReportingAccessGetInput is what a call to ReportingAccess.Get sends.
type ReportingAccessGetInput struct {
	PhaseID   int64
	ProgramID int64
}

// ReportingAccessGet is GET /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}/status.
var ReportingAccessGet = Endpoint[ReportingAccessGetInput, ReportingAccess]{
	Operation: Operation{
		Name: "ReportingAccess.Get", Method: "GET", Path: "/api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}/status", Status: 200, Message: "Successful response", NumericPath: []int{0, 1},
	},
	Bind: func(in *ReportingAccessGetInput, path []string, query url.Values) (body any) {
		in.PhaseID = int64(LeadingInt(path[0]))
		in.ProgramID = int64(LeadingInt(path[1]))
		return nil
	},
}

// ReportingAccessSetInput is what a call to ReportingAccess.Set sends.
type ReportingAccessSetInput struct {
	PhaseID   int64
	ProgramID int64
	Body      SetReportingAccessRequest
}

// ReportingAccessSet is PATCH /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}.
var ReportingAccessSet = Endpoint[ReportingAccessSetInput, ProgramAccess]{
	Operation: Operation{
		Name: "ReportingAccess.Set", Method: "PATCH", Path: "/api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}", Status: 200, Message: "Successful response", NumericPath: []int{0, 1},
	},
	Bind: func(in *ReportingAccessSetInput, path []string, query url.Values) (body any) {
		in.PhaseID = int64(LeadingInt(path[0]))
		in.ProgramID = int64(LeadingInt(path[1]))
		return &in.Body
	},
}

// ReportsResultPDFInput is what a call to Reports.ResultPDF sends.
type ReportsResultPDFInput struct {
	ResultCode int64
	PhaseID    Param
}

// ReportsResultPDF is GET /api/platform-report/result/{code}.
var ReportsResultPDF = Endpoint[ReportsResultPDFInput, PDF]{
	Operation: Operation{
		Name: "Reports.ResultPDF", Method: "GET", Path: "/api/platform-report/result/{code}", Status: 200, Message: "", Envelope: NoEnvelope,
	},
	Bind: func(in *ReportsResultPDFInput, path []string, query url.Values) (body any) {
		in.ResultCode = int64(LeadingInt(path[0]))
		in.PhaseID = query["phase"]
		return nil
	},
}

// ReportsPackagePDFInput is what a call to Reports.PackagePDF sends.
type ReportsPackagePDFInput struct {
	ResultCode int64
	PhaseID    Param
}

// ReportsPackagePDF is GET /api/platform-report/ipsr/{code}.
var ReportsPackagePDF = Endpoint[ReportsPackagePDFInput, PDF]{
	Operation: Operation{
		Name: "Reports.PackagePDF", Method: "GET", Path: "/api/platform-report/ipsr/{code}", Status: 200, Message: "", Envelope: NoEnvelope,
	},
	Bind: func(in *ReportsPackagePDFInput, path []string, query url.Values) (body any) {
		in.ResultCode = int64(LeadingInt(path[0]))
		in.PhaseID = query["phase"]
		return nil
	},
}

// ReportsListResultsInput is what a call to Reports.ListResults sends.
type ReportsListResultsInput struct {
	Body ReportQuery
}

// ReportsListResults is POST /api/results/get/reporting/list.
var ReportsListResults = Endpoint[ReportsListResultsInput, []ReportRow]{
	Operation: Operation{
		Name: "Reports.ListResults", Method: "POST", Path: "/api/results/get/reporting/list", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ReportsListResultsInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// ReportsStartExportInput is what a call to Reports.StartExport sends.
type ReportsStartExportInput struct {
	Body ReportQuery
}

// ReportsStartExport is POST /api/results/get/reporting/full-metadata-export/jobs.
var ReportsStartExport = Endpoint[ReportsStartExportInput, ExportTicket]{
	Operation: Operation{
		Name: "Reports.StartExport", Method: "POST", Path: "/api/results/get/reporting/full-metadata-export/jobs", Status: 202, Message: "Export queued",
	},
	Bind: func(in *ReportsStartExportInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// ReportsExportInput is what a call to Reports.Export sends.
type ReportsExportInput struct {
	JobID string
}

// ReportsExport is GET /api/results/get/reporting/full-metadata-export/jobs/{jobId}.
var ReportsExport = Endpoint[ReportsExportInput, Export]{
	Operation: Operation{
		Name: "Reports.Export", Method: "GET", Path: "/api/results/get/reporting/full-metadata-export/jobs/{jobId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ReportsExportInput, path []string, query url.Values) (body any) {
		in.JobID = path[0]
		return nil
	},
}

// ReportsFactSheetInput is what a call to Reports.FactSheet sends.
type ReportsFactSheetInput struct {
	InitiativeID int64
}

// ReportsFactSheet is GET /api/type-one-report/fact-sheet/initiative/{initId}.
var ReportsFactSheet = Endpoint[ReportsFactSheetInput, FactSheet]{
	Operation: Operation{
		Name: "Reports.FactSheet", Method: "GET", Path: "/api/type-one-report/fact-sheet/initiative/{initId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ReportsFactSheetInput, path []string, query url.Values) (body any) {
		in.InitiativeID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ReportsListKeyResultStoriesInput is what a call to Reports.ListKeyResultStories sends.
type ReportsListKeyResultStoriesInput struct {
	InitiativeID int64
	PhaseID      Param
}

// ReportsListKeyResultStories is GET /api/type-one-report/key-result-story/initiative/{initId}.
var ReportsListKeyResultStories = Endpoint[ReportsListKeyResultStoriesInput, []KeyResultStory]{
	Operation: Operation{
		Name: "Reports.ListKeyResultStories", Method: "GET", Path: "/api/type-one-report/key-result-story/initiative/{initId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ReportsListKeyResultStoriesInput, path []string, query url.Values) (body any) {
		in.InitiativeID = int64(LeadingInt(path[0]))
		in.PhaseID = query["phase"]
		return nil
	},
}

// ReportsSetPrimaryImpactAreasInput is what a call to Reports.SetPrimaryImpactAreas sends.
type ReportsSetPrimaryImpactAreasInput struct {
	Body []PrimaryImpactAreaInput
}

// ReportsSetPrimaryImpactAreas is PATCH /api/type-one-report/primary/primary-impact-area/create.
var ReportsSetPrimaryImpactAreas = Endpoint[ReportsSetPrimaryImpactAreasInput, []PrimaryImpactArea]{
	Operation: Operation{
		Name: "Reports.SetPrimaryImpactAreas", Method: "PATCH", Path: "/api/type-one-report/primary/primary-impact-area/create", Status: 200, Message: "Successful Response",
	},
	Bind: func(in *ReportsSetPrimaryImpactAreasInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// ResultsListSubmissionsInput is what a call to Results.ListSubmissions sends.
type ResultsListSubmissionsInput struct {
	ResultID int64
}

// ResultsListSubmissions is GET /api/results/admin-panel/report/results/{resultId}/submissions.
var ResultsListSubmissions = Endpoint[ResultsListSubmissionsInput, []Submission]{
	Operation: Operation{
		Name: "Results.ListSubmissions", Method: "GET", Path: "/api/results/admin-panel/report/results/{resultId}/submissions", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ResultsListSubmissionsInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ResultsCreateInput is what a call to Results.Create sends.
type ResultsCreateInput struct {
	Body CreateResultRequest
}

// ResultsCreate is POST /v2/api/results/create/header.
var ResultsCreate = Endpoint[ResultsCreateInput, CreatedResult]{
	Operation: Operation{
		Name: "Results.Create", Method: "POST", Path: "/v2/api/results/create/header", Status: 201, Message: "The Result has been created successfully",
	},
	Bind: func(in *ResultsCreateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// ResultsGetInput is what a call to Results.Get sends.
type ResultsGetInput struct {
	ResultID int64
}

// ResultsGet is GET /api/results/get/{id}.
var ResultsGet = Endpoint[ResultsGetInput, Result]{
	Operation: Operation{
		Name: "Results.Get", Method: "GET", Path: "/api/results/get/{id}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ResultsGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ResultsChecksInput is what a call to Results.Checks sends.
type ResultsChecksInput struct {
	ResultID int64
}

// ResultsChecks is GET /v2/api/results/results-validation/get/green-checks/{resultId}.
var ResultsChecks = Endpoint[ResultsChecksInput, Checks]{
	Operation: Operation{
		Name: "Results.Checks", Method: "GET", Path: "/v2/api/results/results-validation/get/green-checks/{resultId}", Status: 200, Message: "Validation sections calculated successfully",
	},
	Bind: func(in *ResultsChecksInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ResultsSubmitInput is what a call to Results.Submit sends.
type ResultsSubmitInput struct {
	ResultID int64
	Body     SubmitResultRequest
}

// ResultsSubmit is PATCH /api/results/submissions/submit/{resultId}.
var ResultsSubmit = Endpoint[ResultsSubmitInput, Nothing]{
	Operation: Operation{
		Name: "Results.Submit", Method: "PATCH", Path: "/api/results/submissions/submit/{resultId}", Status: 200, Message: "the result has been submitted successfully",
	},
	Bind: func(in *ResultsSubmitInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ResultsUnsubmitInput is what a call to Results.Unsubmit sends.
type ResultsUnsubmitInput struct {
	ResultID int64
	Body     SubmitResultRequest
}

// ResultsUnsubmit is PATCH /api/results/submissions/unsubmit/{resultId}.
var ResultsUnsubmit = Endpoint[ResultsUnsubmitInput, Nothing]{
	Operation: Operation{
		Name: "Results.Unsubmit", Method: "PATCH", Path: "/api/results/submissions/unsubmit/{resultId}", Status: 200, Message: "the result has been unsubmitted successfully",
	},
	Bind: func(in *ResultsUnsubmitInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ResultsDeleteInput is what a call to Results.Delete sends.
type ResultsDeleteInput struct {
	ResultID      int64
	Justification Param
}

// ResultsDelete is DELETE /api/manage-data/result/{id}/delete.
var ResultsDelete = Endpoint[ResultsDeleteInput, Nothing]{
	Operation: Operation{
		Name: "Results.Delete", Method: "DELETE", Path: "/api/manage-data/result/{id}/delete", Status: 200, Message: "The result has been deleted",
	},
	Bind: func(in *ResultsDeleteInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		in.Justification = query["justification"]
		return nil
	},
}

// ResultsDeactivateInput is what a call to Results.Deactivate sends.
type ResultsDeactivateInput struct {
	ResultID      int64
	Justification Param
}

// ResultsDeactivate is PATCH /api/results/delete/{id}.
var ResultsDeactivate = Endpoint[ResultsDeactivateInput, Nothing]{
	Operation: Operation{
		Name: "Results.Deactivate", Method: "PATCH", Path: "/api/results/delete/{id}", Status: 200, Message: "The result has been successfully deleted",
	},
	Bind: func(in *ResultsDeactivateInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		in.Justification = query["justification"]
		return nil
	},
}

// ResultsChangeTypeInput is what a call to Results.ChangeType sends.
type ResultsChangeTypeInput struct {
	ResultID int64
	Body     ChangeResultTypeRequest
}

// ResultsChangeType is PATCH /api/manage-data/change/result/{id}.
var ResultsChangeType = Endpoint[ResultsChangeTypeInput, Nothing]{
	Operation: Operation{
		Name: "Results.ChangeType", Method: "PATCH", Path: "/api/manage-data/change/result/{id}", Status: 200, Message: "The result has its type updated successfully",
	},
	Bind: func(in *ResultsChangeTypeInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ResultsListInput is what a call to Results.List sends.
type ResultsListInput struct {
	UserID         int64
	OwnerCodes     Param
	OwnerIDs       Param
	PhaseIDs       Param
	PortfolioIDs   Param
	Types          Param
	Statuses       Param
	Funding        Param
	Title          Param
	CreatedByMe    Param
	SubmittedByMe  Param
	Page           Param
	Limit          Param
	InitiativeCode Param
	Submitter      Param
	Phase          Param
	VersionID      Param
	Portfolio      Param
	PortfolioID    Param
	ResultType     Param
	Type           Param
	Status         Param
	FundingSource  Param
}

// ResultsList is GET /api/results/get/all/roles/filter/{userId}.
var ResultsList = Endpoint[ResultsListInput, ResultPage]{
	Operation: Operation{
		Name: "Results.List", Method: "GET", Path: "/api/results/get/all/roles/filter/{userId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ResultsListInput, path []string, query url.Values) (body any) {
		in.UserID = int64(LeadingInt(path[0]))
		in.OwnerCodes = query["initiative"]
		in.OwnerIDs = query["submitter_id"]
		in.PhaseIDs = query["version_id"]
		in.PortfolioIDs = query["portfolio_id"]
		in.Types = query["result_type_id"]
		in.Statuses = query["status_id"]
		in.Funding = query["funding_source"]
		in.Title = query["title"]
		in.CreatedByMe = query["filter_created_by_me"]
		in.SubmittedByMe = query["filter_submitted_by_me"]
		in.Page = query["page"]
		in.Limit = query["limit"]
		in.InitiativeCode = query["initiativeCode"]
		in.Submitter = query["submitter"]
		in.Phase = query["phase"]
		in.VersionID = query["versionId"]
		in.Portfolio = query["portfolio"]
		in.PortfolioID = query["portfolioId"]
		in.ResultType = query["result_type"]
		in.Type = query["type"]
		in.Status = query["status"]
		in.FundingSource = query["fundingSource"]
		return nil
	},
}

// ResultsListUnpagedInput is what a call to Results.ListUnpaged sends.
type ResultsListUnpagedInput struct {
	UserID    int64
	OwnerCode Param
}

// ResultsListUnpaged is GET /api/results/get/all/roles/{userId}.
var ResultsListUnpaged = Endpoint[ResultsListUnpagedInput, []ListedResult]{
	Operation: Operation{
		Name: "Results.ListUnpaged", Method: "GET", Path: "/api/results/get/all/roles/{userId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ResultsListUnpagedInput, path []string, query url.Values) (body any) {
		in.UserID = int64(LeadingInt(path[0]))
		in.OwnerCode = query["initiative"]
		return nil
	},
}

// ResultsListHeadersInput is what a call to Results.ListHeaders sends.
type ResultsListHeadersInput struct {
}

// ResultsListHeaders is GET /api/results/get/all/data.
var ResultsListHeaders = Endpoint[ResultsListHeadersInput, []ResultHeader]{
	Operation: Operation{
		Name: "Results.ListHeaders", Method: "GET", Path: "/api/results/get/all/data", Status: 200, Message: "Successful response",
	},
}

// ResultsListSummariesInput is what a call to Results.ListSummaries sends.
type ResultsListSummariesInput struct {
}

// ResultsListSummaries is GET /api/results/get/all/simplified.
var ResultsListSummaries = Endpoint[ResultsListSummariesInput, []ResultSummary]{
	Operation: Operation{
		Name: "Results.ListSummaries", Method: "GET", Path: "/api/results/get/all/simplified", Status: 200, Message: "Successful response",
	},
}

// ResultsSearchInput is what a call to Results.Search sends.
type ResultsSearchInput struct {
	Text string
}

// ResultsSearch is GET /api/results/get/depth-search/{title}.
var ResultsSearch = Endpoint[ResultsSearchInput, []ResultMatch]{
	Operation: Operation{
		Name: "Results.Search", Method: "GET", Path: "/api/results/get/depth-search/{title}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ResultsSearchInput, path []string, query url.Values) (body any) {
		in.Text = path[0]
		return nil
	},
}

// ResultsListLinkableInput is what a call to Results.ListLinkable sends.
type ResultsListLinkableInput struct {
}

// ResultsListLinkable is GET /v2/api/results/get/innov-use-linked-results.
var ResultsListLinkable = Endpoint[ResultsListLinkableInput, []LinkableResult]{
	Operation: Operation{
		Name: "Results.ListLinkable", Method: "GET", Path: "/v2/api/results/get/innov-use-linked-results", Status: 200, Message: "Results retrieved successfully",
	},
}

// ResultsCheckTitleInput is what a call to Results.CheckTitle sends.
type ResultsCheckTitleInput struct {
	Title           Param
	ExcludeResultID Param
}

// ResultsCheckTitle is GET /api/results/check-title-uniqueness.
var ResultsCheckTitle = Endpoint[ResultsCheckTitleInput, TitleCheck]{
	Operation: Operation{
		Name: "Results.CheckTitle", Method: "GET", Path: "/api/results/check-title-uniqueness", Status: 200, Message: "Title is unique for the active reporting phase.",
	},
	Bind: func(in *ResultsCheckTitleInput, path []string, query url.Values) (body any) {
		in.Title = query["title"]
		in.ExcludeResultID = query["excludeResultId"]
		return nil
	},
}

// ResultsIDByCodeInput is what a call to Results.IDByCode sends.
type ResultsIDByCodeInput struct {
	Code    int64
	PhaseID Param
}

// ResultsIDByCode is GET /api/results/get/transform/{resultCode}.
var ResultsIDByCode = Endpoint[ResultsIDByCodeInput, QuotedID]{
	Operation: Operation{
		Name: "Results.IDByCode", Method: "GET", Path: "/api/results/get/transform/{resultCode}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ResultsIDByCodeInput, path []string, query url.Values) (body any) {
		in.Code = int64(LeadingInt(path[0]))
		in.PhaseID = query["phase"]
		return nil
	},
}

// ReviewsPendingCountInput is what a call to Reviews.PendingCount sends.
type ReviewsPendingCountInput struct {
	ProgramCode Param
}

// ReviewsPendingCount is GET /api/results/pending-review.
var ReviewsPendingCount = Endpoint[ReviewsPendingCountInput, PendingReviews]{
	Operation: Operation{
		Name: "Reviews.PendingCount", Method: "GET", Path: "/api/results/pending-review", Status: 200, Message: "Pending review count retrieved successfully",
	},
	Bind: func(in *ReviewsPendingCountInput, path []string, query url.Values) (body any) {
		in.ProgramCode = query["programId"]
		return nil
	},
}

// ReviewsListInput is what a call to Reviews.List sends.
type ReviewsListInput struct {
	ProgramCode Param
	CenterCodes Param
}

// ReviewsList is GET /api/results/by-program-and-centers.
var ReviewsList = Endpoint[ReviewsListInput, []ReviewGroup]{
	Operation: Operation{
		Name: "Reviews.List", Method: "GET", Path: "/api/results/by-program-and-centers", Status: 200, Message: "Results retrieved and grouped by project successfully",
	},
	Bind: func(in *ReviewsListInput, path []string, query url.Values) (body any) {
		in.ProgramCode = query["programId"]
		in.CenterCodes = query["centerIds"]
		return nil
	},
}

// ReviewsGetInput is what a call to Reviews.Get sends.
type ReviewsGetInput struct {
	ResultID int64
}

// ReviewsGet is GET /api/results/bilateral/{resultId}.
var ReviewsGet = Endpoint[ReviewsGetInput, Review]{
	Operation: Operation{
		Name: "Reviews.Get", Method: "GET", Path: "/api/results/bilateral/{resultId}", Status: 200, Message: "Bilateral result retrieved successfully",
	},
	Bind: func(in *ReviewsGetInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ReviewsUpdateInput is what a call to Reviews.Update sends.
type ReviewsUpdateInput struct {
	ResultID int64
	Body     ReviewEdit
}

// ReviewsUpdate is PATCH /api/results/bilateral/review-update/data-standard/{resultId}.
var ReviewsUpdate = Endpoint[ReviewsUpdateInput, ReviewReceipt]{
	Operation: Operation{
		Name: "Reviews.Update", Method: "PATCH", Path: "/api/results/bilateral/review-update/data-standard/{resultId}", Status: 200, Message: "Result updated successfully",
	},
	Bind: func(in *ReviewsUpdateInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ReviewsUpdateToCInput is what a call to Reviews.UpdateToC sends.
type ReviewsUpdateToCInput struct {
	ResultID int64
	Body     UpdateReviewToCRequest
}

// ReviewsUpdateToC is PATCH /api/results/bilateral/review-update/toc-metadata/{resultId}.
var ReviewsUpdateToC = Endpoint[ReviewsUpdateToCInput, ReviewReceipt]{
	Operation: Operation{
		Name: "Reviews.UpdateToC", Method: "PATCH", Path: "/api/results/bilateral/review-update/toc-metadata/{resultId}", Status: 200, Message: "ToC metadata updated successfully",
	},
	Bind: func(in *ReviewsUpdateToCInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ReviewsDecideInput is what a call to Reviews.Decide sends.
type ReviewsDecideInput struct {
	ResultID int64
	Body     DecideReviewRequest
}

// ReviewsDecide is PATCH /api/results/bilateral/{resultId}/review-decision.
var ReviewsDecide = Endpoint[ReviewsDecideInput, ReviewReceipt]{
	Operation: Operation{
		Name: "Reviews.Decide", Method: "PATCH", Path: "/api/results/bilateral/{resultId}/review-decision", Status: 200, Message: "Result approved successfully",
	},
	Bind: func(in *ReviewsDecideInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// ReviewsRetitleInput is what a call to Reviews.Retitle sends.
type ReviewsRetitleInput struct {
	ResultID int64
	Body     RetitleRequest
}

// ReviewsRetitle is PATCH /api/results/bilateral/{resultId}/title.
var ReviewsRetitle = Endpoint[ReviewsRetitleInput, RetitledResult]{
	Operation: Operation{
		Name: "Reviews.Retitle", Method: "PATCH", Path: "/api/results/bilateral/{resultId}/title", Status: 200, Message: "Result title updated successfully.",
	},
	Bind: func(in *ReviewsRetitleInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// SectionsGeneralInformationInput is what a call to Sections.GeneralInformation sends.
type SectionsGeneralInformationInput struct {
	ResultID int64
}

// SectionsGeneralInformation is GET /v2/api/results/get/general-information/result/{id}.
var SectionsGeneralInformation = Endpoint[SectionsGeneralInformationInput, GeneralInformation]{
	Operation: Operation{
		Name: "Sections.GeneralInformation", Method: "GET", Path: "/v2/api/results/get/general-information/result/{id}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *SectionsGeneralInformationInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// SectionsSaveGeneralInformationInput is what a call to Sections.SaveGeneralInformation sends.
type SectionsSaveGeneralInformationInput struct {
	Body SaveGeneralInformationRequest
}

// SectionsSaveGeneralInformation is PATCH /v2/api/results/create/general-information.
var SectionsSaveGeneralInformation = Endpoint[SectionsSaveGeneralInformationInput, Nothing]{
	Operation: Operation{
		Name: "Sections.SaveGeneralInformation", Method: "PATCH", Path: "/v2/api/results/create/general-information", Status: 200, Message: "Updated the general information",
	},
	Bind: func(in *SectionsSaveGeneralInformationInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// SectionsGeographyInput is what a call to Sections.Geography sends.
type SectionsGeographyInput struct {
	ResultID int64
}

// SectionsGeography is GET /v2/api/geographic-location/get/geographic/{resultId}.
var SectionsGeography = Endpoint[SectionsGeographyInput, Geography]{
	Operation: Operation{
		Name: "Sections.Geography", Method: "GET", Path: "/v2/api/geographic-location/get/geographic/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *SectionsGeographyInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// SectionsSaveGeographyInput is what a call to Sections.SaveGeography sends.
type SectionsSaveGeographyInput struct {
	ResultID int64
	Body     SaveGeographyRequest
}

// SectionsSaveGeography is PATCH /v2/api/geographic-location/update/geographic/{resultId}.
var SectionsSaveGeography = Endpoint[SectionsSaveGeographyInput, Nothing]{
	Operation: Operation{
		Name: "Sections.SaveGeography", Method: "PATCH", Path: "/v2/api/geographic-location/update/geographic/{resultId}", Status: 200, Message: "Successful response (v2)",
	},
	Bind: func(in *SectionsSaveGeographyInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// SectionsLinksInput is what a call to Sections.Links sends.
type SectionsLinksInput struct {
	ResultID int64
}

// SectionsLinks is GET /api/results/linked/get/{resultId}.
var SectionsLinks = Endpoint[SectionsLinksInput, Links]{
	Operation: Operation{
		Name: "Sections.Links", Method: "GET", Path: "/api/results/linked/get/{resultId}", Status: 200, Message: "The data was updated correctly",
	},
	Bind: func(in *SectionsLinksInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// SectionsSaveLinksInput is what a call to Sections.SaveLinks sends.
type SectionsSaveLinksInput struct {
	ResultID int64
	Body     SaveLinksRequest
}

// SectionsSaveLinks is POST /api/results/linked/create/{resultId}.
var SectionsSaveLinks = Endpoint[SectionsSaveLinksInput, string]{
	Operation: Operation{
		Name: "Sections.SaveLinks", Method: "POST", Path: "/api/results/linked/create/{resultId}", Status: 200, Message: "The data was updated correctly",
	},
	Bind: func(in *SectionsSaveLinksInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// SectionsContributorsInput is what a call to Sections.Contributors sends.
type SectionsContributorsInput struct {
	ResultID int64
}

// SectionsContributors is GET /v2/api/contributors-partners/{resultId}.
var SectionsContributors = Endpoint[SectionsContributorsInput, Contributors]{
	Operation: Operation{
		Name: "Sections.Contributors", Method: "GET", Path: "/v2/api/contributors-partners/{resultId}", Status: 200, Message: "Contributors and Partners fetched successfully (P25)",
	},
	Bind: func(in *SectionsContributorsInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// SectionsSaveContributorsInput is what a call to Sections.SaveContributors sends.
type SectionsSaveContributorsInput struct {
	ResultID int64
	Body     SaveContributorsRequest
}

// SectionsSaveContributors is PATCH /v2/api/contributors-partners/{resultId}.
var SectionsSaveContributors = Endpoint[SectionsSaveContributorsInput, Nothing]{
	Operation: Operation{
		Name: "Sections.SaveContributors", Method: "PATCH", Path: "/v2/api/contributors-partners/{resultId}", Status: 200, Message: "ToC mapping (P25) created/updated successfully",
	},
	Bind: func(in *SectionsSaveContributorsInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// SectionsListCentersInput is what a call to Sections.ListCenters sends.
type SectionsListCentersInput struct {
	ResultID int64
}

// SectionsListCenters is GET /api/results/get/centers/{resultId}.
var SectionsListCenters = Endpoint[SectionsListCentersInput, []ResultCenter]{
	Operation: Operation{
		Name: "Sections.ListCenters", Method: "GET", Path: "/api/results/get/centers/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *SectionsListCentersInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// SectionsSetPlannedInput is what a call to Sections.SetPlanned sends.
type SectionsSetPlannedInput struct {
	ResultID int64
	Body     SetPlannedRequest
}

// SectionsSetPlanned is PATCH /api/contributors-partners/update/unplanned/result/{resultId}.
var SectionsSetPlanned = Endpoint[SectionsSetPlannedInput, Nothing]{
	Operation: Operation{
		Name: "Sections.SetPlanned", Method: "PATCH", Path: "/api/contributors-partners/update/unplanned/result/{resultId}", Status: 200, Message: "Planned result updated successfully",
	},
	Bind: func(in *SectionsSetPlannedInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// SettingsListInput is what a call to Settings.List sends.
type SettingsListInput struct {
}

// SettingsList is GET /api/global-parameters.
var SettingsList = Endpoint[SettingsListInput, []Setting]{
	Operation: Operation{
		Name: "Settings.List", Method: "GET", Path: "/api/global-parameters", Status: 200, Message: "Global parameters found",
	},
}

// SettingsListByCategoryInput is what a call to Settings.ListByCategory sends.
type SettingsListByCategoryInput struct {
	Category int64
}

// SettingsListByCategory is GET /api/global-parameters/category/{categoryId}.
var SettingsListByCategory = Endpoint[SettingsListByCategoryInput, []Setting]{
	Operation: Operation{
		Name: "Settings.ListByCategory", Method: "GET", Path: "/api/global-parameters/category/{categoryId}", Status: 200, Message: "Global parameters found",
	},
	Bind: func(in *SettingsListByCategoryInput, path []string, query url.Values) (body any) {
		in.Category = int64(LeadingInt(path[0]))
		return nil
	},
}

// SettingsPlatformInput is what a call to Settings.Platform sends.
type SettingsPlatformInput struct {
}

// SettingsPlatform is GET /api/global-parameters/platform/global/variables.
var SettingsPlatform = Endpoint[SettingsPlatformInput, PlatformSettings]{
	Operation: Operation{
		Name: "Settings.Platform", Method: "GET", Path: "/api/global-parameters/platform/global/variables", Status: 200, Message: "Global parameters found",
	},
}

// SettingsGetInput is what a call to Settings.Get sends.
type SettingsGetInput struct {
	Name string
}

// SettingsGet is GET /api/global-parameters/name/{name}.
var SettingsGet = Endpoint[SettingsGetInput, Setting]{
	Operation: Operation{
		Name: "Settings.Get", Method: "GET", Path: "/api/global-parameters/name/{name}", Status: 200, Message: "Global parameters found",
	},
	Bind: func(in *SettingsGetInput, path []string, query url.Values) (body any) {
		in.Name = path[0]
		return nil
	},
}

// SettingsUpdateInput is what a call to Settings.Update sends.
type SettingsUpdateInput struct {
	Body UpdateSettingRequest
}

// SettingsUpdate is PUT /api/global-parameters/update/variable.
var SettingsUpdate = Endpoint[SettingsUpdateInput, Nothing]{
	Operation: Operation{
		Name: "Settings.Update", Method: "PUT", Path: "/api/global-parameters/update/variable", Status: 200, Message: "Global parameter updated",
	},
	Bind: func(in *SettingsUpdateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// SettingsNarrativeInput is what a call to Settings.Narrative sends.
type SettingsNarrativeInput struct {
	NarrativeID int64
}

// SettingsNarrative is GET /api/global-narratives/{id}.
var SettingsNarrative = Endpoint[SettingsNarrativeInput, Narrative]{
	Operation: Operation{
		Name: "Settings.Narrative", Method: "GET", Path: "/api/global-narratives/{id}", Status: 200, Message: "Parameter found",
	},
	Bind: func(in *SettingsNarrativeInput, path []string, query url.Values) (body any) {
		in.NarrativeID = int64(LeadingInt(path[0]))
		return nil
	},
}

// SettingsNarrativeByNameInput is what a call to Settings.NarrativeByName sends.
type SettingsNarrativeByNameInput struct {
	Name string
}

// SettingsNarrativeByName is GET /api/global-narratives/name/{name}.
var SettingsNarrativeByName = Endpoint[SettingsNarrativeByNameInput, Narrative]{
	Operation: Operation{
		Name: "Settings.NarrativeByName", Method: "GET", Path: "/api/global-narratives/name/{name}", Status: 200, Message: "Parameter found",
	},
	Bind: func(in *SettingsNarrativeByNameInput, path []string, query url.Values) (body any) {
		in.Name = path[0]
		return nil
	},
}

// ToCListLevelsInput is what a call to ToC.ListLevels sends.
type ToCListLevelsInput struct {
}

// ToCListLevels is GET /v2/toc/level/get/all.
var ToCListLevels = Endpoint[ToCListLevelsInput, []ToCLevelInfo]{
	Operation: Operation{
		Name: "ToC.ListLevels", Method: "GET", Path: "/v2/toc/level/get/all", Status: 200, Message: "Successful response",
	},
}

// ToCListLevelsP22Input is what a call to ToC.ListLevelsP22 sends.
type ToCListLevelsP22Input struct {
}

// ToCListLevelsP22 is GET /toc/level/get/all.
var ToCListLevelsP22 = Endpoint[ToCListLevelsP22Input, []ToCLevelInfo]{
	Operation: Operation{
		Name: "ToC.ListLevelsP22", Method: "GET", Path: "/toc/level/get/all", Status: 200, Message: "Successful response",
	},
}

// ToCListNodesInput is what a call to ToC.ListNodes sends.
type ToCListNodesInput struct {
	ResultID  int64
	ProgramID int64
	Level     int64
	Planned   Param
}

// ToCListNodes is GET /v2/toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}.
var ToCListNodes = Endpoint[ToCListNodesInput, []Node]{
	Operation: Operation{
		Name: "ToC.ListNodes", Method: "GET", Path: "/v2/toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ToCListNodesInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		in.ProgramID = int64(LeadingInt(path[1]))
		in.Level = int64(LeadingInt(path[2]))
		in.Planned = query["planned"]
		return nil
	},
}

// ToCListNodesP22Input is what a call to ToC.ListNodesP22 sends.
type ToCListNodesP22Input struct {
	ResultID  int64
	ProgramID int64
	Level     int64
}

// ToCListNodesP22 is GET /toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}.
var ToCListNodesP22 = Endpoint[ToCListNodesP22Input, []NodeSummary]{
	Operation: Operation{
		Name: "ToC.ListNodesP22", Method: "GET", Path: "/toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ToCListNodesP22Input, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		in.ProgramID = int64(LeadingInt(path[1]))
		in.Level = int64(LeadingInt(path[2]))
		return nil
	},
}

// ToCListPlanNodesInput is what a call to ToC.ListPlanNodes sends.
type ToCListPlanNodesInput struct {
	ProgramID int64
	Level     int64
}

// ToCListPlanNodes is GET /v2/toc/result/get/all/initiative/{initiativeId}/level/{levelId}.
var ToCListPlanNodes = Endpoint[ToCListPlanNodesInput, []NodeSummary]{
	Operation: Operation{
		Name: "ToC.ListPlanNodes", Method: "GET", Path: "/v2/toc/result/get/all/initiative/{initiativeId}/level/{levelId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ToCListPlanNodesInput, path []string, query url.Values) (body any) {
		in.ProgramID = int64(LeadingInt(path[0]))
		in.Level = int64(LeadingInt(path[1]))
		return nil
	},
}

// ToCListPlanNodesP22Input is what a call to ToC.ListPlanNodesP22 sends.
type ToCListPlanNodesP22Input struct {
	ProgramID int64
	Level     int64
}

// ToCListPlanNodesP22 is GET /toc/result/get/all/initiative/{initiativeId}/level/{levelId}.
var ToCListPlanNodesP22 = Endpoint[ToCListPlanNodesP22Input, []NodeSummary]{
	Operation: Operation{
		Name: "ToC.ListPlanNodesP22", Method: "GET", Path: "/toc/result/get/all/initiative/{initiativeId}/level/{levelId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ToCListPlanNodesP22Input, path []string, query url.Values) (body any) {
		in.ProgramID = int64(LeadingInt(path[0]))
		in.Level = int64(LeadingInt(path[1]))
		return nil
	},
}

// ToCIDForResultInput is what a call to ToC.IDForResult sends.
type ToCIDForResultInput struct {
	ResultID int64
}

// ToCIDForResult is GET /toc/result/get/full-initiative-toc/result/{resultId}.
var ToCIDForResult = Endpoint[ToCIDForResultInput, []ToCReference]{
	Operation: Operation{
		Name: "ToC.IDForResult", Method: "GET", Path: "/toc/result/get/full-initiative-toc/result/{resultId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ToCIDForResultInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ToCIDForProgramInput is what a call to ToC.IDForProgram sends.
type ToCIDForProgramInput struct {
	ProgramID int64
}

// ToCIDForProgram is GET /toc/result/get/full-initiative-toc/initiative/{initiativeId}.
var ToCIDForProgram = Endpoint[ToCIDForProgramInput, []ToCReference]{
	Operation: Operation{
		Name: "ToC.IDForProgram", Method: "GET", Path: "/toc/result/get/full-initiative-toc/initiative/{initiativeId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *ToCIDForProgramInput, path []string, query url.Values) (body any) {
		in.ProgramID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ToCPhaseIDInput is what a call to ToC.PhaseID sends.
type ToCPhaseIDInput struct {
	ResultID  int64
	ProgramID int64
}

// ToCPhaseID is GET /v2/api/results/toc/get/version/{resultId}/initiative/{initiativeId}/resultToc.
var ToCPhaseID = Endpoint[ToCPhaseIDInput, ToCPhaseReference]{
	Operation: Operation{
		Name: "ToC.PhaseID", Method: "GET", Path: "/v2/api/results/toc/get/version/{resultId}/initiative/{initiativeId}/resultToc", Status: 200, Message: "Version ID retrieved successfully",
	},
	Bind: func(in *ToCPhaseIDInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		in.ProgramID = int64(LeadingInt(path[1]))
		return nil
	},
}

// ToCNodeDetailInput is what a call to ToC.NodeDetail sends.
type ToCNodeDetailInput struct {
	NodeID    int64
	ResultID  int64
	ProgramID int64
}

// ToCNodeDetail is GET /v2/api/results/toc/get/indicator/{id}/result/{resultId}/initiative/{initiativeId}.
var ToCNodeDetail = Endpoint[ToCNodeDetailInput, NodeDetail]{
	Operation: Operation{
		Name: "ToC.NodeDetail", Method: "GET", Path: "/v2/api/results/toc/get/indicator/{id}/result/{resultId}/initiative/{initiativeId}", Status: 200, Message: "The toc data indicator is successfully",
	},
	Bind: func(in *ToCNodeDetailInput, path []string, query url.Values) (body any) {
		in.NodeID = int64(LeadingInt(path[0]))
		in.ResultID = int64(LeadingInt(path[1]))
		in.ProgramID = int64(LeadingInt(path[2]))
		return nil
	},
}

// ToCImpactLinksInput is what a call to ToC.ImpactLinks sends.
type ToCImpactLinksInput struct {
	ResultID  int64
	ProgramID int64
}

// ToCImpactLinks is GET /api/results/toc/get/result/{resultId}/initiative/{initiativeId}.
var ToCImpactLinks = Endpoint[ToCImpactLinksInput, ImpactLinks]{
	Operation: Operation{
		Name: "ToC.ImpactLinks", Method: "GET", Path: "/api/results/toc/get/result/{resultId}/initiative/{initiativeId}", Status: 200, Message: "The toc data indicator is successfully",
	},
	Bind: func(in *ToCImpactLinksInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		in.ProgramID = int64(LeadingInt(path[1]))
		return nil
	},
}

// ToCMappingInput is what a call to ToC.Mapping sends.
type ToCMappingInput struct {
	ResultID int64
}

// ToCMapping is GET /api/results/toc/get/result/{resultId}.
var ToCMapping = Endpoint[ToCMappingInput, FlatMappings]{
	Operation: Operation{
		Name: "ToC.Mapping", Method: "GET", Path: "/api/results/toc/get/result/{resultId}", Status: 200, Message: "The toc data is successfully created",
	},
	Bind: func(in *ToCMappingInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return nil
	},
}

// ToCSaveMappingInput is what a call to ToC.SaveMapping sends.
type ToCSaveMappingInput struct {
	ResultID int64
	Body     SaveMappingRequest
}

// ToCSaveMapping is POST /api/results/toc/create/toc/result/{resultId}.
var ToCSaveMapping = Endpoint[ToCSaveMappingInput, Nothing]{
	Operation: Operation{
		Name: "ToC.SaveMapping", Method: "POST", Path: "/api/results/toc/create/toc/result/{resultId}", Status: 201, Message: "The toc data is successfully created",
	},
	Bind: func(in *ToCSaveMappingInput, path []string, query url.Values) (body any) {
		in.ResultID = int64(LeadingInt(path[0]))
		return &in.Body
	},
}

// UsersListInput is what a call to Users.List sends.
type UsersListInput struct {
}

// UsersList is GET /auth/user/get/all.
var UsersList = Endpoint[UsersListInput, []User]{
	Operation: Operation{
		Name: "Users.List", Method: "GET", Path: "/auth/user/get/all", Status: 200, Message: "Successful response",
	},
}

// UsersListSummariesInput is what a call to Users.ListSummaries sends.
type UsersListSummariesInput struct {
}

// UsersListSummaries is GET /auth/user/get/users_list.
var UsersListSummaries = Endpoint[UsersListSummariesInput, []UserSummary]{
	Operation: Operation{
		Name: "Users.ListSummaries", Method: "GET", Path: "/auth/user/get/users_list", Status: 200, Message: "Successful response",
	},
}

// UsersSearchInput is what a call to Users.Search sends.
type UsersSearchInput struct {
	Text        Param
	Affiliation Param
	Status      Param
	ProgramIDs  Param
}

// UsersSearch is GET /auth/user/search.
var UsersSearch = Endpoint[UsersSearchInput, []UserMatch]{
	Operation: Operation{
		Name: "Users.Search", Method: "GET", Path: "/auth/user/search", Status: 200, Message: "Successful response",
	},
	Bind: func(in *UsersSearchInput, path []string, query url.Values) (body any) {
		in.Text = query["user"]
		in.Affiliation = query["cgIAR"]
		in.Status = query["status"]
		in.ProgramIDs = query["entityIds"]
		return nil
	},
}

// UsersGetInput is what a call to Users.Get sends.
type UsersGetInput struct {
	UserID int64
}

// UsersGet is GET /auth/user/{id}.
var UsersGet = Endpoint[UsersGetInput, User]{
	Operation: Operation{
		Name: "Users.Get", Method: "GET", Path: "/auth/user/{id}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *UsersGetInput, path []string, query url.Values) (body any) {
		in.UserID = int64(LeadingInt(path[0]))
		return nil
	},
}

// UsersGetByEmailInput is what a call to Users.GetByEmail sends.
type UsersGetByEmailInput struct {
	Email string
}

// UsersGetByEmail is GET /auth/user/get/all/{email}.
var UsersGetByEmail = Endpoint[UsersGetByEmailInput, User]{
	Operation: Operation{
		Name: "Users.GetByEmail", Method: "GET", Path: "/auth/user/get/all/{email}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *UsersGetByEmailInput, path []string, query url.Values) (body any) {
		in.Email = path[0]
		return nil
	},
}

// UsersMeInput is what a call to Users.Me sends.
type UsersMeInput struct {
}

// UsersMe is POST /auth/user/validate-token.
var UsersMe = Endpoint[UsersMeInput, Identity]{
	Operation: Operation{
		Name: "Users.Me", Method: "POST", Path: "/auth/user/validate-token", Status: 200, Message: "Token is valid",
	},
}

// UsersListProgramsInput is what a call to Users.ListPrograms sends.
type UsersListProgramsInput struct {
	UserID int64
}

// UsersListPrograms is GET /auth/user/get/initiative/{userId}.
var UsersListPrograms = Endpoint[UsersListProgramsInput, []UserProgram]{
	Operation: Operation{
		Name: "Users.ListPrograms", Method: "GET", Path: "/auth/user/get/initiative/{userId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *UsersListProgramsInput, path []string, query url.Values) (body any) {
		in.UserID = int64(LeadingInt(path[0]))
		return nil
	},
}

// UsersListCurrentProgramsInput is what a call to Users.ListCurrentPrograms sends.
type UsersListCurrentProgramsInput struct {
	UserID int64
}

// UsersListCurrentPrograms is GET /auth/user/get/initiative/current-portfolio/{userId}.
var UsersListCurrentPrograms = Endpoint[UsersListCurrentProgramsInput, CurrentPrograms]{
	Operation: Operation{
		Name: "Users.ListCurrentPrograms", Method: "GET", Path: "/auth/user/get/initiative/current-portfolio/{userId}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *UsersListCurrentProgramsInput, path []string, query url.Values) (body any) {
		in.UserID = int64(LeadingInt(path[0]))
		return nil
	},
}

// UsersRolesInput is what a call to Users.Roles sends.
type UsersRolesInput struct {
	UserID int64
}

// UsersRoles is GET /auth/role-by-user/get/user/{id}.
var UsersRoles = Endpoint[UsersRolesInput, UserRoles]{
	Operation: Operation{
		Name: "Users.Roles", Method: "GET", Path: "/auth/role-by-user/get/user/{id}", Status: 200, Message: "Successful response",
	},
	Bind: func(in *UsersRolesInput, path []string, query url.Values) (body any) {
		in.UserID = int64(LeadingInt(path[0]))
		return nil
	},
}

// UsersListRoleAssignmentsInput is what a call to Users.ListRoleAssignments sends.
type UsersListRoleAssignmentsInput struct {
	Email Param
}

// UsersListRoleAssignments is GET /auth/user/find/role_by_entity.
var UsersListRoleAssignments = Endpoint[UsersListRoleAssignmentsInput, []RoleAssignment]{
	Operation: Operation{
		Name: "Users.ListRoleAssignments", Method: "GET", Path: "/auth/user/find/role_by_entity", Status: 200, Message: "Successful response",
	},
	Bind: func(in *UsersListRoleAssignmentsInput, path []string, query url.Values) (body any) {
		in.Email = query["email"]
		return nil
	},
}

// UsersCreateInput is what a call to Users.Create sends.
type UsersCreateInput struct {
	Body CreateUserRequest
}

// UsersCreate is POST /auth/user/create.
var UsersCreate = Endpoint[UsersCreateInput, CreatedUser]{
	Operation: Operation{
		Name: "Users.Create", Method: "POST", Path: "/auth/user/create", Status: 201, Message: "The user has been successfully created",
	},
	Bind: func(in *UsersCreateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// UsersUpdateInput is what a call to Users.Update sends.
type UsersUpdateInput struct {
	Body UpdateUserRequest
}

// UsersUpdate is PATCH /auth/user/update/roles.
var UsersUpdate = Endpoint[UsersUpdateInput, Nothing]{
	Operation: Operation{
		Name: "Users.Update", Method: "PATCH", Path: "/auth/user/update/roles", Status: 200, Message: "Roles updated successfully",
	},
	Bind: func(in *UsersUpdateInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// UsersSetActiveInput is what a call to Users.SetActive sends.
type UsersSetActiveInput struct {
	Body SetUserActiveRequest
}

// UsersSetActive is PATCH /auth/user/change/status.
var UsersSetActive = Endpoint[UsersSetActiveInput, Nothing]{
	Operation: Operation{
		Name: "Users.SetActive", Method: "PATCH", Path: "/auth/user/change/status", Status: 200, Message: "User activated successfully",
	},
	Bind: func(in *UsersSetActiveInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// UsersGrantRoleInput is what a call to Users.GrantRole sends.
type UsersGrantRoleInput struct {
	Body GrantRoleRequest
}

// UsersGrantRole is POST /auth/role-by-user.
var UsersGrantRole = Endpoint[UsersGrantRoleInput, Nothing]{
	Operation: Operation{
		Name: "Users.GrantRole", Method: "POST", Path: "/auth/role-by-user", Status: 201, Message: "Correct role assignment",
	},
	Bind: func(in *UsersGrantRoleInput, path []string, query url.Values) (body any) {
		return &in.Body
	},
}

// UsersSearchStaffInput is what a call to Users.SearchStaff sends.
type UsersSearchStaffInput struct {
	Query Param
}

// UsersSearchStaff is GET /api/ad-users/search.
var UsersSearchStaff = Endpoint[UsersSearchStaffInput, []StaffMember]{
	Operation: Operation{
		Name: "Users.SearchStaff", Method: "GET", Path: "/api/ad-users/search", Status: 200, Message: "Users found in local cache",
	},
	Bind: func(in *UsersSearchStaffInput, path []string, query url.Values) (body any) {
		in.Query = query["query"]
		return nil
	},
}

// Operations lists every operation of the spec.
var Operations = []*Operation{
	&AIReviewResultSummary.Operation,
	&AIReviewListFields.Operation,
	&AIReviewOpen.Operation,
	&AIReviewClose.Operation,
	&AIReviewListProposals.Operation,
	&AIReviewAddProposals.Operation,
	&AIReviewLogEvent.Operation,
	&AIReviewSave.Operation,
	&AIReviewState.Operation,
	&AIReviewStats.Operation,
	&AdminCompletenessReport.Operation,
	&AdminUserReport.Operation,
	&AuthLogin.Operation,
	&AuthCompleteChallenge.Operation,
	&AuthProviderURL.Operation,
	&AuthExchangeCode.Operation,
	&BilateralCreate.Operation,
	&BilateralLatest.Operation,
	&BilateralList.Operation,
	&BilateralSync.Operation,
	&BilateralGet.Operation,
	&CapacitySharingGet.Operation,
	&CapacitySharingSave.Operation,
	&CatalogPortfolios.Operation,
	&CatalogEntityTypes.Operation,
	&CatalogToCPhases.Operation,
	&CatalogRoles.Operation,
	&CatalogProgramRoles.Operation,
	&CatalogGeoScopes.Operation,
	&CatalogRegions.Operation,
	&CatalogCountries.Operation,
	&CatalogSubnationalAreas.Operation,
	&CatalogSubnationalAreasOfCountry.Operation,
	&CatalogSubnationalArea.Operation,
	&CatalogInstitutions.Operation,
	&CatalogInstitutionTypes.Operation,
	&CatalogCurrentInstitutionTypes.Operation,
	&CatalogLegacyInstitutionTypes.Operation,
	&CatalogLeafInstitutionTypes.Operation,
	&CatalogInstitutionTypeTree.Operation,
	&CatalogCenters.Operation,
	&CatalogProjects.Operation,
	&CatalogImpactAreas.Operation,
	&CatalogImpactAreaIndicators.Operation,
	&CatalogImpactAreaComponents.Operation,
	&CatalogGlobalTargets.Operation,
	&CatalogSDGTargets.Operation,
	&CatalogActionAreaOutcomes.Operation,
	&CatalogResultLevels.Operation,
	&CatalogResultTypes.Operation,
	&CatalogResultType.Operation,
	&CatalogResultTypesByLevel.Operation,
	&CatalogResultStatuses.Operation,
	&CatalogTagLevels.Operation,
	&CatalogPartnerRoles.Operation,
	&CatalogDiscontinuationReasons.Operation,
	&CatalogPolicyStages.Operation,
	&CatalogPolicyTypes.Operation,
	&CatalogTrainingLengths.Operation,
	&CatalogDeliveryMethods.Operation,
	&CatalogInnovationCharacters.Operation,
	&CatalogInnovationNatures.Operation,
	&CatalogReadinessLevels.Operation,
	&CatalogUseLevels.Operation,
	&CatalogActorTypes.Operation,
	&CatalogMELIAStudyTypes.Operation,
	&CatalogRequestInstitution.Operation,
	&CatalogBackstoppingAnswers.Operation,
	&CatalogConsensusAnswers.Operation,
	&CatalogRegionalInitiativeAnswers.Operation,
	&CatalogRegionalLeadershipAnswers.Operation,
	&CatalogCountryConvenerAnswers.Operation,
	&CatalogTimeUnits.Operation,
	&CatalogWorkshopScopes.Operation,
	&CatalogExpertises.Operation,
	&CatalogComplementaryFunctions.Operation,
	&CatalogEnablerTypes.Operation,
	&ComplementaryInnovationsListCandidates.Operation,
	&ComplementaryInnovationsCreate.Operation,
	&ComplementaryInnovationsGet.Operation,
	&ComplementaryInnovationsUpdate.Operation,
	&ComplementaryInnovationsDelete.Operation,
	&ContributionRequestsCreate.Operation,
	&ContributionRequestsListReceived.Operation,
	&ContributionRequestsListSent.Operation,
	&ContributionRequestsList.Operation,
	&ContributionRequestsRespond.Operation,
	&EvidenceGet.Operation,
	&EvidenceSave.Operation,
	&EvidenceStartUpload.Operation,
	&FoldersList.Operation,
	&FoldersCreate.Operation,
	&FoldersListTypes.Operation,
	&FoldersCreateType.Operation,
	&FrameworkListPrograms.Operation,
	&FrameworkProgress.Operation,
	&FrameworkAreaOfWork.Operation,
	&FrameworkListIntermediateOutcomes.Operation,
	&FrameworkList2030Outcomes.Operation,
	&FrameworkSummary.Operation,
	&FrameworkDashboard.Operation,
	&FrameworkListProjects.Operation,
	&FrameworkListIndicatorResults.Operation,
	&FrameworkReportResult.Operation,
	&InnovationDevelopmentGet.Operation,
	&InnovationDevelopmentSave.Operation,
	&InnovationDevelopmentQuestions.Operation,
	&InnovationDevelopmentDemandEvidence.Operation,
	&InnovationDevelopmentSaveDemandEvidence.Operation,
	&InnovationDevelopmentStartUpload.Operation,
	&InnovationUseGet.Operation,
	&InnovationUseSave.Operation,
	&KnowledgeProductsLookup.Operation,
	&KnowledgeProductsCreate.Operation,
	&KnowledgeProductsGet.Operation,
	&KnowledgeProductsResync.Operation,
	&KnowledgeProductsSaveMELIA.Operation,
	&KnowledgeProductsListPartnerMatches.Operation,
	&KnowledgeProductsListMELIAStudies.Operation,
	&NotificationsAnnounce.Operation,
	&NotificationsToggleRead.Operation,
	&NotificationsMarkAllRead.Operation,
	&NotificationsList.Operation,
	&NotificationsListNew.Operation,
	&NotificationsListActivity.Operation,
	&NotificationsSaveSettings.Operation,
	&NotificationsListSettings.Operation,
	&NotificationsSettings.Operation,
	&PackagesListCoreCandidates.Operation,
	&PackagesCreate.Operation,
	&PackagesGet.Operation,
	&PackagesList.Operation,
	&PackagesListUnpaged.Operation,
	&PackagesChecks.Operation,
	&PackagesSubmit.Operation,
	&PackagesUnsubmit.Operation,
	&PackagesDelete.Operation,
	&PackagesGeneralInformation.Operation,
	&PackagesSaveGeneralInformation.Operation,
	&PackagesContributors.Operation,
	&PackagesSaveContributors.Operation,
	&PathwayAmbition.Operation,
	&PathwaySaveAmbition.Operation,
	&PathwayComplementaryInnovations.Operation,
	&PathwaySetComplementaryInnovations.Operation,
	&PathwayEnablers.Operation,
	&PathwaySaveEnablers.Operation,
	&PathwayAssessment.Operation,
	&PathwaySaveAssessment.Operation,
	&PathwayInvestment.Operation,
	&PathwaySaveInvestment.Operation,
	&PathwayAddInvestingPartner.Operation,
	&PathwayAddInvestingProject.Operation,
	&PhasesList.Operation,
	&PhasesCreate.Operation,
	&PhasesListAll.Operation,
	&PhasesListByResult.Operation,
	&PhasesDelete.Operation,
	&PhasesUpdate.Operation,
	&PhasesCarryResult.Operation,
	&PhasesCarryInnovations.Operation,
	&PhasesCarryPackages.Operation,
	&PhasesCountToCarry.Operation,
	&PhasesListYears.Operation,
	&PhasesActivateYear.Operation,
	&PolicyChangesGet.Operation,
	&PolicyChangesSave.Operation,
	&PolicyChangesQuestion.Operation,
	&ProgramsList.Operation,
	&ProgramsListGrouped.Operation,
	&ProgramsListByPortfolio.Operation,
	&ProgramsListExceptOwner.Operation,
	&ProgramsListSuccessors.Operation,
	&ProgramsSetSuccessors.Operation,
	&ProgramsQAToken.Operation,
	&ReportingAccessList.Operation,
	&ReportingAccessSetAll.Operation,
	&ReportingAccessGet.Operation,
	&ReportingAccessSet.Operation,
	&ReportsResultPDF.Operation,
	&ReportsPackagePDF.Operation,
	&ReportsListResults.Operation,
	&ReportsStartExport.Operation,
	&ReportsExport.Operation,
	&ReportsFactSheet.Operation,
	&ReportsListKeyResultStories.Operation,
	&ReportsSetPrimaryImpactAreas.Operation,
	&ResultsListSubmissions.Operation,
	&ResultsCreate.Operation,
	&ResultsGet.Operation,
	&ResultsChecks.Operation,
	&ResultsSubmit.Operation,
	&ResultsUnsubmit.Operation,
	&ResultsDelete.Operation,
	&ResultsDeactivate.Operation,
	&ResultsChangeType.Operation,
	&ResultsList.Operation,
	&ResultsListUnpaged.Operation,
	&ResultsListHeaders.Operation,
	&ResultsListSummaries.Operation,
	&ResultsSearch.Operation,
	&ResultsListLinkable.Operation,
	&ResultsCheckTitle.Operation,
	&ResultsIDByCode.Operation,
	&ReviewsPendingCount.Operation,
	&ReviewsList.Operation,
	&ReviewsGet.Operation,
	&ReviewsUpdate.Operation,
	&ReviewsUpdateToC.Operation,
	&ReviewsDecide.Operation,
	&ReviewsRetitle.Operation,
	&SectionsGeneralInformation.Operation,
	&SectionsSaveGeneralInformation.Operation,
	&SectionsGeography.Operation,
	&SectionsSaveGeography.Operation,
	&SectionsLinks.Operation,
	&SectionsSaveLinks.Operation,
	&SectionsContributors.Operation,
	&SectionsSaveContributors.Operation,
	&SectionsListCenters.Operation,
	&SectionsSetPlanned.Operation,
	&SettingsList.Operation,
	&SettingsListByCategory.Operation,
	&SettingsPlatform.Operation,
	&SettingsGet.Operation,
	&SettingsUpdate.Operation,
	&SettingsNarrative.Operation,
	&SettingsNarrativeByName.Operation,
	&ToCListLevels.Operation,
	&ToCListLevelsP22.Operation,
	&ToCListNodes.Operation,
	&ToCListNodesP22.Operation,
	&ToCListPlanNodes.Operation,
	&ToCListPlanNodesP22.Operation,
	&ToCIDForResult.Operation,
	&ToCIDForProgram.Operation,
	&ToCPhaseID.Operation,
	&ToCNodeDetail.Operation,
	&ToCImpactLinks.Operation,
	&ToCMapping.Operation,
	&ToCSaveMapping.Operation,
	&UsersList.Operation,
	&UsersListSummaries.Operation,
	&UsersSearch.Operation,
	&UsersGet.Operation,
	&UsersGetByEmail.Operation,
	&UsersMe.Operation,
	&UsersListPrograms.Operation,
	&UsersListCurrentPrograms.Operation,
	&UsersRoles.Operation,
	&UsersListRoleAssignments.Operation,
	&UsersCreate.Operation,
	&UsersUpdate.Operation,
	&UsersSetActive.Operation,
	&UsersGrantRole.Operation,
	&UsersSearchStaff.Operation,
}
