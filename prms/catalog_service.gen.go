// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// CatalogService reads the look-up lists whose ids other calls take.
type CatalogService service

// Portfolios returns the portfolios of 2022-2024 and 2025-2030.
//
// Route: GET /clarisa/portfolios
func (s *CatalogService) Portfolios(ctx context.Context) ([]Portfolio, error) {
	return fetchValue[[]Portfolio](ctx, s.client, call{op: opCatalogPortfolios})
}

// EntityTypes returns the kinds of CGIAR entity.
//
// Route: GET /clarisa/cgiar-entity-types
func (s *CatalogService) EntityTypes(ctx context.Context) ([]EntityType, error) {
	return fetchValue[[]EntityType](ctx, s.client, call{op: opCatalogEntityTypes})
}

// ToCPhases returns the editions of the Theory of Change.
//
// Route: GET /clarisa/toc-phases
func (s *CatalogService) ToCPhases(ctx context.Context) ([]ToCPhase, error) {
	return fetchValue[[]ToCPhase](ctx, s.client, call{op: opCatalogToCPhases})
}

// Roles returns every role, by scope.
//
// Route: GET /auth/role-levels
func (s *CatalogService) Roles(ctx context.Context) ([]ScopeRoles, error) {
	return fetchValue[[]ScopeRoles](ctx, s.client, call{op: opCatalogRoles})
}

// ProgramRoles returns the roles that a user can hold in a program.
//
// Route: GET /auth/role
func (s *CatalogService) ProgramRoles(ctx context.Context) ([]ProgramRoleInfo, error) {
	return fetchValue[[]ProgramRoleInfo](ctx, s.client, call{op: opCatalogProgramRoles})
}

// GeoScopes returns the global, regional and country scopes. PRMS calls GeoMultiNational "Country" here.
//
// Route: GET /clarisa/geographic-scope/get/all/prms
func (s *CatalogService) GeoScopes(ctx context.Context) ([]GeoScopeInfo, error) {
	return fetchValue[[]GeoScopeInfo](ctx, s.client, call{op: opCatalogGeoScopes})
}

// Regions returns the UN regions that lie within another, by name.
//
// Route: GET /clarisa/regions/get/all
func (s *CatalogService) Regions(ctx context.Context) ([]Region, error) {
	return fetchValue[[]Region](ctx, s.client, call{op: opCatalogRegions})
}

// Countries returns the countries, by name.
//
// Route: GET /clarisa/countries/get/all
func (s *CatalogService) Countries(ctx context.Context) ([]Country, error) {
	return fetchValue[[]Country](ctx, s.client, call{op: opCatalogCountries})
}

// SubnationalAreas returns the sub-national areas of every country.
//
// Route: GET /clarisa/subnational-scope/get/all
func (s *CatalogService) SubnationalAreas(ctx context.Context) ([]SubnationalArea, error) {
	return fetchValue[[]SubnationalArea](ctx, s.client, call{op: opCatalogSubnationalAreas})
}

// SubnationalAreasOfCountry returns one country's sub-national areas, by name.
//
// Route: GET /clarisa/subnational-scope/get/by-country-iso2/{country_iso2}
func (s *CatalogService) SubnationalAreasOfCountry(ctx context.Context, iso2 string) ([]SubnationalArea, error) {
	return fetchValue[[]SubnationalArea](ctx, s.client, call{op: opCatalogSubnationalAreasOfCountry, path: []argument{{name: "country_iso2", value: iso2}}})
}

// subnationalArea returns one sub-national area, or ErrNotFound.
//
// Route: GET /clarisa/subnational-scope/{id}
func (s *CatalogService) subnationalArea(ctx context.Context, areaID ID) ([]SubnationalArea, error) {
	return fetchValue[[]SubnationalArea](ctx, s.client, call{op: opCatalogSubnationalArea, path: []argument{{name: "id", value: areaID}}})
}

// Institutions returns the active institutions. PRMS leaves out CIAT (46).
//
// Route: GET /api/results/get/institutions/all
func (s *CatalogService) Institutions(ctx context.Context) ([]Institution, error) {
	return fetchValue[[]Institution](ctx, s.client, call{op: opCatalogInstitutions})
}

// InstitutionTypes returns the current and the retired kinds of institution.
//
// Route: GET /api/results/get/institutions-type/all
func (s *CatalogService) InstitutionTypes(ctx context.Context) ([]InstitutionType, error) {
	return fetchValue[[]InstitutionType](ctx, s.client, call{op: opCatalogInstitutionTypes})
}

// CurrentInstitutionTypes returns the kinds of institution in use today.
//
// Route: GET /api/results/get/institutions-type/new
func (s *CatalogService) CurrentInstitutionTypes(ctx context.Context) ([]InstitutionType, error) {
	return fetchValue[[]InstitutionType](ctx, s.client, call{op: opCatalogCurrentInstitutionTypes})
}

// LegacyInstitutionTypes returns the retired kinds of institution.
//
// Route: GET /api/results/get/institutions-type/legacy
func (s *CatalogService) LegacyInstitutionTypes(ctx context.Context) ([]InstitutionType, error) {
	return fetchValue[[]InstitutionType](ctx, s.client, call{op: opCatalogLegacyInstitutionTypes})
}

// LeafInstitutionTypes returns the current kinds of institution that have no subtypes.
//
// Route: GET /api/results/get/institutions-type/childless
func (s *CatalogService) LeafInstitutionTypes(ctx context.Context) ([]InstitutionType, error) {
	return fetchValue[[]InstitutionType](ctx, s.client, call{op: opCatalogLeafInstitutionTypes})
}

// InstitutionTypeTree returns the top kinds of institution, each with its most specific subtypes.
//
// Route: GET /clarisa/institutions-type/tree
func (s *CatalogService) InstitutionTypeTree(ctx context.Context) ([]InstitutionTypeNode, error) {
	return fetchValue[[]InstitutionTypeNode](ctx, s.client, call{op: opCatalogInstitutionTypeTree})
}

// Centers returns the CGIAR centers. PRMS leaves out CIAT (CENTER-03).
//
// Route: GET /clarisa/centers/get/all
func (s *CatalogService) Centers(ctx context.Context) ([]Center, error) {
	return fetchValue[[]Center](ctx, s.client, call{op: opCatalogCenters})
}

// Projects returns the bilateral projects, inactive ones too.
//
// Route: GET /clarisa/projects/get/all
func (s *CatalogService) Projects(ctx context.Context) ([]Project, error) {
	return fetchValue[[]Project](ctx, s.client, call{op: opCatalogProjects})
}

// ImpactAreas returns the impact areas.
//
// Route: GET /clarisa/impact-area/get/all
func (s *CatalogService) ImpactAreas(ctx context.Context) ([]Term, error) {
	return fetchValue[[]Term](ctx, s.client, call{op: opCatalogImpactAreas})
}

// ImpactAreaIndicators returns the indicators of the impact areas.
//
// Route: GET /clarisa/impact-area-indicators/get/all
func (s *CatalogService) ImpactAreaIndicators(ctx context.Context) ([]ImpactAreaIndicator, error) {
	return fetchValue[[]ImpactAreaIndicator](ctx, s.client, call{op: opCatalogImpactAreaIndicators})
}

// ImpactAreaComponents returns the components of the impact areas.
//
// Route: GET /api/results/impact-areas-scores-components/all
func (s *CatalogService) ImpactAreaComponents(ctx context.Context) ([]ImpactAreaComponent, error) {
	return fetchValue[[]ImpactAreaComponent](ctx, s.client, call{op: opCatalogImpactAreaComponents})
}

// GlobalTargets returns the global targets of the impact areas.
//
// Route: GET /clarisa/global-target/get/all
func (s *CatalogService) GlobalTargets(ctx context.Context) ([]GlobalTarget, error) {
	return fetchValue[[]GlobalTarget](ctx, s.client, call{op: opCatalogGlobalTargets})
}

// SDGTargets returns the targets of each of the 17 Sustainable Development Goals, in order.
//
// Route: GET /clarisa/sdgs-targets/all
func (s *CatalogService) SDGTargets(ctx context.Context) ([]SDGTargetGroup, error) {
	return fetchValue[[]SDGTargetGroup](ctx, s.client, call{op: opCatalogSDGTargets})
}

// ActionAreaOutcomes returns the outcomes of the action areas of 2022-2024.
//
// Route: GET /clarisa/action-areas-outcomes/all
func (s *CatalogService) ActionAreaOutcomes(ctx context.Context) (*ActionAreaOutcomes, error) {
	return fetch[ActionAreaOutcomes](ctx, s.client, call{op: opCatalogActionAreaOutcomes})
}

// ResultLevels returns the result levels.
//
// Route: GET /api/results/levels/all
func (s *CatalogService) ResultLevels(ctx context.Context) ([]ResultLevelInfo, error) {
	return fetchValue[[]ResultLevelInfo](ctx, s.client, call{op: opCatalogResultLevels})
}

// ResultTypes returns the result types in use.
//
// Route: GET /api/results/types/all
func (s *CatalogService) ResultTypes(ctx context.Context) ([]ResultTypeInfo, error) {
	return fetchValue[[]ResultTypeInfo](ctx, s.client, call{op: opCatalogResultTypes})
}

// ResultType returns one result type, even a retired one.
//
// Route: GET /api/results/types/{id}
func (s *CatalogService) ResultType(ctx context.Context, resultType ResultType) (*ResultTypeInfo, error) {
	return fetch[ResultTypeInfo](ctx, s.client, call{op: opCatalogResultType, path: []argument{{name: "id", value: resultType}}})
}

// ResultTypesByLevel returns the result levels with the types that each allows.
//
// Route: GET /api/results/type-by-level/get/all
func (s *CatalogService) ResultTypesByLevel(ctx context.Context) ([]LevelTypes, error) {
	return fetchValue[[]LevelTypes](ctx, s.client, call{op: opCatalogResultTypesByLevel})
}

// ResultStatuses returns the result statuses.
//
// Route: GET /api/results/result-status/all
func (s *CatalogService) ResultStatuses(ctx context.Context) ([]ResultStatusInfo, error) {
	return fetchValue[[]ResultStatusInfo](ctx, s.client, call{op: opCatalogResultStatuses})
}

// TagLevels returns the scores with which impact areas are tagged.
//
// Route: GET /api/results/gender-tag-levels/all
func (s *CatalogService) TagLevels(ctx context.Context) ([]TagLevelInfo, error) {
	return fetchValue[[]TagLevelInfo](ctx, s.client, call{op: opCatalogTagLevels})
}

// PartnerRoles returns the parts that a partner can play in a result.
//
// Route: GET /api/results/partner-delivery-type/get/all
func (s *CatalogService) PartnerRoles(ctx context.Context) ([]PartnerRoleInfo, error) {
	return fetchValue[[]PartnerRoleInfo](ctx, s.client, call{op: opCatalogPartnerRoles})
}

// DiscontinuationReasons returns the reasons for discontinuing a result of a type. Innovation use shares those of
// innovation development.
//
// Route: GET /api/results/investment-discontinued-options/{resultTypeId}
func (s *CatalogService) DiscontinuationReasons(ctx context.Context, resultType ResultType) ([]DiscontinuationReason, error) {
	return fetchValue[[]DiscontinuationReason](ctx, s.client, call{op: opCatalogDiscontinuationReasons, path: []argument{{name: "resultTypeId", value: resultType}}})
}

// PolicyStages returns the stages of a policy change.
//
// Route: GET /clarisa/policy-stages/get/all
func (s *CatalogService) PolicyStages(ctx context.Context) ([]PolicyStageInfo, error) {
	return fetchValue[[]PolicyStageInfo](ctx, s.client, call{op: opCatalogPolicyStages})
}

// PolicyTypes returns the kinds of policy.
//
// Route: GET /clarisa/policy-types/get/all
func (s *CatalogService) PolicyTypes(ctx context.Context) ([]PolicyTypeInfo, error) {
	return fetchValue[[]PolicyTypeInfo](ctx, s.client, call{op: opCatalogPolicyTypes})
}

// TrainingLengths returns the lengths of training, and the degrees.
//
// Route: GET /api/results/capdevs-terms/get/all
func (s *CatalogService) TrainingLengths(ctx context.Context) ([]TrainingLengthInfo, error) {
	return fetchValue[[]TrainingLengthInfo](ctx, s.client, call{op: opCatalogTrainingLengths})
}

// DeliveryMethods returns the ways to deliver training.
//
// Route: GET /api/results/capdevs-delivery-methods/get/all
func (s *CatalogService) DeliveryMethods(ctx context.Context) ([]DeliveryMethodInfo, error) {
	return fetchValue[[]DeliveryMethodInfo](ctx, s.client, call{op: opCatalogDeliveryMethods})
}

// InnovationCharacters returns the degrees of novelty that an innovation can have.
//
// Route: GET /clarisa/innovation-characteristics/get/all
func (s *CatalogService) InnovationCharacters(ctx context.Context) ([]InnovationCharacterInfo, error) {
	return fetchValue[[]InnovationCharacterInfo](ctx, s.client, call{op: opCatalogInnovationCharacters})
}

// InnovationNatures returns the kinds of innovation.
//
// Route: GET /clarisa/innovation-type/get/all
func (s *CatalogService) InnovationNatures(ctx context.Context) ([]InnovationNatureInfo, error) {
	return fetchValue[[]InnovationNatureInfo](ctx, s.client, call{op: opCatalogInnovationNatures})
}

// ReadinessLevels returns the scale of innovation readiness.
//
// Route: GET /clarisa/innovation-readiness-levels/get/all
func (s *CatalogService) ReadinessLevels(ctx context.Context) ([]ReadinessInfo, error) {
	return fetchValue[[]ReadinessInfo](ctx, s.client, call{op: opCatalogReadinessLevels})
}

// UseLevels returns the scale of innovation use.
//
// Route: GET /v2/clarisa/innovation-use-levels
func (s *CatalogService) UseLevels(ctx context.Context) ([]UseLevelInfo, error) {
	return fetchValue[[]UseLevelInfo](ctx, s.client, call{op: opCatalogUseLevels})
}

// ActorTypes returns the kinds of people who use an innovation.
//
// Route: GET /api/results/actors/type/all
func (s *CatalogService) ActorTypes(ctx context.Context) ([]ActorTypeInfo, error) {
	return fetchValue[[]ActorTypeInfo](ctx, s.client, call{op: opCatalogActorTypes})
}

// MELIAStudyTypes returns the kinds of monitoring, evaluation, learning and impact assessment study.
//
// Route: GET /clarisa/melia-study-type/get/all
func (s *CatalogService) MELIAStudyTypes(ctx context.Context) ([]Term, error) {
	return fetchValue[[]Term](ctx, s.client, call{op: opCatalogMELIAStudyTypes})
}

// RequestInstitution asks CLARISA, in the name of the caller and of the result's owner, to add an institution
// that the result needs as a partner.
//
// CLARISA makes the answer and PRMS passes it on. Its fields were not checked against CLARISA and may be empty.
//
// Route: POST /api/clarisa/partner-request/{resultId}
func (s *CatalogService) RequestInstitution(ctx context.Context, resultID ID, request RequestInstitutionRequest) (*InstitutionTicket, error) {
	return fetch[InstitutionTicket](ctx, s.client, call{op: opCatalogRequestInstitution, path: []argument{{name: "resultId", value: resultID}}, body: &request})
}

// BackstoppingAnswers returns the answers to whether a package needs active backstopping.
//
// Route: GET /api/ipsr/results-innovation-package/active-backstopping
func (s *CatalogService) BackstoppingAnswers(ctx context.Context) ([]BackstoppingAnswer, error) {
	return fetchValue[[]BackstoppingAnswer](ctx, s.client, call{op: opCatalogBackstoppingAnswers})
}

// ConsensusAnswers returns the answers to whether a program agrees on a package.
//
// Route: GET /api/ipsr/results-innovation-package/consensus-initiative-work-package
func (s *CatalogService) ConsensusAnswers(ctx context.Context) ([]ConsensusAnswer, error) {
	return fetchValue[[]ConsensusAnswer](ctx, s.client, call{op: opCatalogConsensusAnswers})
}

// RegionalInitiativeAnswers returns the answers to whether the regional initiative knows of a package.
//
// Route: GET /api/ipsr/results-innovation-package/regional-integrated
func (s *CatalogService) RegionalInitiativeAnswers(ctx context.Context) ([]RegionalInitiativeAnswer, error) {
	return fetchValue[[]RegionalInitiativeAnswer](ctx, s.client, call{op: opCatalogRegionalInitiativeAnswers})
}

// RegionalLeadershipAnswers returns the answers to whether the regional leaders know of a package.
//
// Route: GET /api/ipsr/results-innovation-package/regional-leadership
func (s *CatalogService) RegionalLeadershipAnswers(ctx context.Context) ([]RegionalLeadershipAnswer, error) {
	return fetchValue[[]RegionalLeadershipAnswer](ctx, s.client, call{op: opCatalogRegionalLeadershipAnswers})
}

// CountryConvenerAnswers returns the answers to whether the country convener knows of a package.
//
// Route: GET /api/ipsr/results-innovation-package/relevant-country
func (s *CatalogService) CountryConvenerAnswers(ctx context.Context) ([]CountryConvenerAnswer, error) {
	return fetchValue[[]CountryConvenerAnswer](ctx, s.client, call{op: opCatalogCountryConvenerAnswers})
}

// TimeUnits returns the units of an investment's duration.
//
// Route: GET /api/ipsr/results-innovation-package/unit-time
func (s *CatalogService) TimeUnits(ctx context.Context) ([]TimeUnitInfo, error) {
	return fetchValue[[]TimeUnitInfo](ctx, s.client, call{op: opCatalogTimeUnits})
}

// WorkshopScopes returns the answers to what an expert workshop assessed.
//
// Route: GET /api/ipsr/assessed-during-expert-workshop
func (s *CatalogService) WorkshopScopes(ctx context.Context) ([]WorkshopScopeInfo, error) {
	return fetchValue[[]WorkshopScopeInfo](ctx, s.client, call{op: opCatalogWorkshopScopes})
}

// Expertises returns the kinds of expertise that a packaging expert can have, in PRMS's order.
//
// Route: GET /api/ipsr/innovation-packaging-experts/expertises
func (s *CatalogService) Expertises(ctx context.Context) ([]Expertise, error) {
	return fetchValue[[]Expertise](ctx, s.client, call{op: opCatalogExpertises})
}

// ComplementaryFunctions returns the functions that a complementary innovation can serve.
//
// Route: GET /api/ipsr/innovation-pathway/get/complementary-innovations-functions
func (s *CatalogService) ComplementaryFunctions(ctx context.Context) ([]ComplementaryFunction, error) {
	return fetchValue[[]ComplementaryFunction](ctx, s.client, call{op: opCatalogComplementaryFunctions})
}

// EnablerTypes returns the groups of enabler types, each with its types, each with its subtypes.
//
// Route: GET /api/ipsr/results-innovation-packages-enabler-type
func (s *CatalogService) EnablerTypes(ctx context.Context) ([]EnablerType, error) {
	var answer struct {
		Value []EnablerType `json:"comentaryPrincipals"`
	}
	err := s.client.invoke(ctx, call{op: opCatalogEnablerTypes}, &answer)
	return unwrapped(answer.Value, err)
}

var (
	opCatalogPortfolios                = &operation{name: "Catalog.Portfolios", method: "GET", path: "/clarisa/portfolios", bare: true}
	opCatalogEntityTypes               = &operation{name: "Catalog.EntityTypes", method: "GET", path: "/clarisa/cgiar-entity-types"}
	opCatalogToCPhases                 = &operation{name: "Catalog.ToCPhases", method: "GET", path: "/clarisa/toc-phases"}
	opCatalogRoles                     = &operation{name: "Catalog.Roles", method: "GET", path: "/auth/role-levels"}
	opCatalogProgramRoles              = &operation{name: "Catalog.ProgramRoles", method: "GET", path: "/auth/role"}
	opCatalogGeoScopes                 = &operation{name: "Catalog.GeoScopes", method: "GET", path: "/clarisa/geographic-scope/get/all/prms"}
	opCatalogRegions                   = &operation{name: "Catalog.Regions", method: "GET", path: "/clarisa/regions/get/all"}
	opCatalogCountries                 = &operation{name: "Catalog.Countries", method: "GET", path: "/clarisa/countries/get/all"}
	opCatalogSubnationalAreas          = &operation{name: "Catalog.SubnationalAreas", method: "GET", path: "/clarisa/subnational-scope/get/all"}
	opCatalogSubnationalAreasOfCountry = &operation{name: "Catalog.SubnationalAreasOfCountry", method: "GET", path: "/clarisa/subnational-scope/get/by-country-iso2/{country_iso2}"}
	opCatalogSubnationalArea           = &operation{name: "Catalog.SubnationalArea", method: "GET", path: "/clarisa/subnational-scope/{id}"}
	opCatalogInstitutions              = &operation{name: "Catalog.Institutions", method: "GET", path: "/api/results/get/institutions/all", emptyMessages: []string{"Institutions Not Found"}}
	opCatalogInstitutionTypes          = &operation{name: "Catalog.InstitutionTypes", method: "GET", path: "/api/results/get/institutions-type/all", emptyMessages: []string{"Institutions Type Not Found"}}
	opCatalogCurrentInstitutionTypes   = &operation{name: "Catalog.CurrentInstitutionTypes", method: "GET", path: "/api/results/get/institutions-type/new", emptyMessages: []string{"Institutions Type Not Found"}}
	opCatalogLegacyInstitutionTypes    = &operation{name: "Catalog.LegacyInstitutionTypes", method: "GET", path: "/api/results/get/institutions-type/legacy", emptyMessages: []string{"Institutions Type Not Found"}}
	opCatalogLeafInstitutionTypes      = &operation{name: "Catalog.LeafInstitutionTypes", method: "GET", path: "/api/results/get/institutions-type/childless"}
	opCatalogInstitutionTypeTree       = &operation{name: "Catalog.InstitutionTypeTree", method: "GET", path: "/clarisa/institutions-type/tree"}
	opCatalogCenters                   = &operation{name: "Catalog.Centers", method: "GET", path: "/clarisa/centers/get/all", emptyMessages: []string{"Centers Not Found"}}
	opCatalogProjects                  = &operation{name: "Catalog.Projects", method: "GET", path: "/clarisa/projects/get/all"}
	opCatalogImpactAreas               = &operation{name: "Catalog.ImpactAreas", method: "GET", path: "/clarisa/impact-area/get/all"}
	opCatalogImpactAreaIndicators      = &operation{name: "Catalog.ImpactAreaIndicators", method: "GET", path: "/clarisa/impact-area-indicators/get/all"}
	opCatalogImpactAreaComponents      = &operation{name: "Catalog.ImpactAreaComponents", method: "GET", path: "/api/results/impact-areas-scores-components/all", emptyMessages: []string{"Gender Tag not found"}}
	opCatalogGlobalTargets             = &operation{name: "Catalog.GlobalTargets", method: "GET", path: "/clarisa/global-target/get/all"}
	opCatalogSDGTargets                = &operation{name: "Catalog.SDGTargets", method: "GET", path: "/clarisa/sdgs-targets/all"}
	opCatalogActionAreaOutcomes        = &operation{name: "Catalog.ActionAreaOutcomes", method: "GET", path: "/clarisa/action-areas-outcomes/all"}
	opCatalogResultLevels              = &operation{name: "Catalog.ResultLevels", method: "GET", path: "/api/results/levels/all", emptyMessages: []string{"Results Levels Not Found "}}
	opCatalogResultTypes               = &operation{name: "Catalog.ResultTypes", method: "GET", path: "/api/results/types/all", emptyMessages: []string{"Results Types Not Found "}}
	opCatalogResultType                = &operation{name: "Catalog.ResultType", method: "GET", path: "/api/results/types/{id}"}
	opCatalogResultTypesByLevel        = &operation{name: "Catalog.ResultTypesByLevel", method: "GET", path: "/api/results/type-by-level/get/all"}
	opCatalogResultStatuses            = &operation{name: "Catalog.ResultStatuses", method: "GET", path: "/api/results/result-status/all"}
	opCatalogTagLevels                 = &operation{name: "Catalog.TagLevels", method: "GET", path: "/api/results/gender-tag-levels/all", emptyMessages: []string{"Gender Tag not found"}}
	opCatalogPartnerRoles              = &operation{name: "Catalog.PartnerRoles", method: "GET", path: "/api/results/partner-delivery-type/get/all"}
	opCatalogDiscontinuationReasons    = &operation{name: "Catalog.DiscontinuationReasons", method: "GET", path: "/api/results/investment-discontinued-options/{resultTypeId}"}
	opCatalogPolicyStages              = &operation{name: "Catalog.PolicyStages", method: "GET", path: "/clarisa/policy-stages/get/all"}
	opCatalogPolicyTypes               = &operation{name: "Catalog.PolicyTypes", method: "GET", path: "/clarisa/policy-types/get/all"}
	opCatalogTrainingLengths           = &operation{name: "Catalog.TrainingLengths", method: "GET", path: "/api/results/capdevs-terms/get/all"}
	opCatalogDeliveryMethods           = &operation{name: "Catalog.DeliveryMethods", method: "GET", path: "/api/results/capdevs-delivery-methods/get/all"}
	opCatalogInnovationCharacters      = &operation{name: "Catalog.InnovationCharacters", method: "GET", path: "/clarisa/innovation-characteristics/get/all"}
	opCatalogInnovationNatures         = &operation{name: "Catalog.InnovationNatures", method: "GET", path: "/clarisa/innovation-type/get/all"}
	opCatalogReadinessLevels           = &operation{name: "Catalog.ReadinessLevels", method: "GET", path: "/clarisa/innovation-readiness-levels/get/all"}
	opCatalogUseLevels                 = &operation{name: "Catalog.UseLevels", method: "GET", path: "/v2/clarisa/innovation-use-levels", emptyMessages: []string{"No innovation use levels were found in findAllV2"}}
	opCatalogActorTypes                = &operation{name: "Catalog.ActorTypes", method: "GET", path: "/api/results/actors/type/all"}
	opCatalogMELIAStudyTypes           = &operation{name: "Catalog.MELIAStudyTypes", method: "GET", path: "/clarisa/melia-study-type/get/all"}
	opCatalogRequestInstitution        = &operation{name: "Catalog.RequestInstitution", method: "POST", path: "/api/clarisa/partner-request/{resultId}"}
	opCatalogBackstoppingAnswers       = &operation{name: "Catalog.BackstoppingAnswers", method: "GET", path: "/api/ipsr/results-innovation-package/active-backstopping"}
	opCatalogConsensusAnswers          = &operation{name: "Catalog.ConsensusAnswers", method: "GET", path: "/api/ipsr/results-innovation-package/consensus-initiative-work-package"}
	opCatalogRegionalInitiativeAnswers = &operation{name: "Catalog.RegionalInitiativeAnswers", method: "GET", path: "/api/ipsr/results-innovation-package/regional-integrated"}
	opCatalogRegionalLeadershipAnswers = &operation{name: "Catalog.RegionalLeadershipAnswers", method: "GET", path: "/api/ipsr/results-innovation-package/regional-leadership"}
	opCatalogCountryConvenerAnswers    = &operation{name: "Catalog.CountryConvenerAnswers", method: "GET", path: "/api/ipsr/results-innovation-package/relevant-country"}
	opCatalogTimeUnits                 = &operation{name: "Catalog.TimeUnits", method: "GET", path: "/api/ipsr/results-innovation-package/unit-time"}
	opCatalogWorkshopScopes            = &operation{name: "Catalog.WorkshopScopes", method: "GET", path: "/api/ipsr/assessed-during-expert-workshop"}
	opCatalogExpertises                = &operation{name: "Catalog.Expertises", method: "GET", path: "/api/ipsr/innovation-packaging-experts/expertises"}
	opCatalogComplementaryFunctions    = &operation{name: "Catalog.ComplementaryFunctions", method: "GET", path: "/api/ipsr/innovation-pathway/get/complementary-innovations-functions"}
	opCatalogEnablerTypes              = &operation{name: "Catalog.EnablerTypes", method: "GET", path: "/api/ipsr/results-innovation-packages-enabler-type"}
)
