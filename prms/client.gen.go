// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

// Client calls PRMS. Make one with [NewClient]; it is safe for concurrent use.
type Client struct {
	// AIReview keeps the record of a review of a result's wording. PRMS calls no model: the caller brings the
	// proposals.
	AIReview *AIReviewService
	// Admin reads the reports of the admin panel. PRMS checks no role on them.
	Admin *AdminService
	// Auth starts a session by password, by a first login's challenge or through the identity provider.
	Auth *AuthService
	// Bilateral reports the results of bilateral projects, and reads results of every funding source. It needs only
	// an API key.
	Bilateral *BilateralService
	// CapacitySharing reads and saves the section that describes a training.
	CapacitySharing *CapacitySharingService
	// Catalog reads the look-up lists whose ids other calls take.
	Catalog *CatalogService
	// ComplementaryInnovations keeps the innovations that a package's core innovation needs in order to scale.
	ComplementaryInnovations *ComplementaryInnovationsService
	// ContributionRequests invites programs to contribute to results, and answers them.
	ContributionRequests *ContributionRequestsService
	// Evidence reads, saves and uploads the evidence of a result.
	Evidence *EvidenceService
	// Folders keeps the links to the folders that hold each phase's reports.
	Folders *FoldersService
	// Framework reports results against a program's indicators, and reads its progress.
	Framework *FrameworkService
	// InnovationDevelopment reads and saves the section that describes an innovation being developed.
	InnovationDevelopment *InnovationDevelopmentService
	// InnovationUse reads and saves the section that says who uses an innovation.
	InnovationUse *InnovationUseService
	// KnowledgeProducts reports publications as results.
	KnowledgeProducts *KnowledgeProductsService
	// Notifications reads notifications and announcements, and keeps the caller's e-mail choices.
	Notifications *NotificationsService
	// Packages creates, reads and submits innovation packages, the results of PRMS's IPSR module.
	Packages *PackagesService
	// Pathway reads and saves the four steps of a package's innovation use pathway.
	Pathway *PathwayService
	// Phases manages reporting phases and years, and carries results from one phase into the next.
	Phases *PhasesService
	// PolicyChanges reads and saves the section that describes a policy change.
	PolicyChanges *PolicyChangesService
	// Programs lists the programs of 2025-2030 and the initiatives of 2022-2024, and links the two.
	Programs *ProgramsService
	// ReportingAccess opens and closes reporting for the programs of a phase. The switch is advisory: PRMS's API does
	// not enforce it.
	ReportingAccess *ReportingAccessService
	// Reports produces PDFs, flat lists, spreadsheet exports and the Type 1 report of the 2022-2024 initiatives.
	Reports *ReportsService
	// Results creates, finds, checks, submits and deletes results.
	Results *ResultsService
	// Reviews lets a program correct, approve and reject the bilateral results that centers report to it. It needs a
	// token, not an API key; PRMS checks no role.
	Reviews *ReviewsService
	// Sections reads and saves the sections that every type of result has.
	Sections *SectionsService
	// Settings reads and changes the platform's settings and display texts.
	Settings *SettingsService
	// ToC reads the programs' Theories of Change, and maps results to them.
	ToC *ToCService
	// Users finds and creates accounts, and manages their roles.
	Users *UsersService

	core *core
}

func newClient(core *core) *Client {
	c := &Client{core: core}
	// Every service has the same one field, so they share one allocation.
	shared := &service{client: c}
	c.AIReview = (*AIReviewService)(shared)
	c.Admin = (*AdminService)(shared)
	c.Auth = (*AuthService)(shared)
	c.Bilateral = (*BilateralService)(shared)
	c.CapacitySharing = (*CapacitySharingService)(shared)
	c.Catalog = (*CatalogService)(shared)
	c.ComplementaryInnovations = (*ComplementaryInnovationsService)(shared)
	c.ContributionRequests = (*ContributionRequestsService)(shared)
	c.Evidence = (*EvidenceService)(shared)
	c.Folders = (*FoldersService)(shared)
	c.Framework = (*FrameworkService)(shared)
	c.InnovationDevelopment = (*InnovationDevelopmentService)(shared)
	c.InnovationUse = (*InnovationUseService)(shared)
	c.KnowledgeProducts = (*KnowledgeProductsService)(shared)
	c.Notifications = (*NotificationsService)(shared)
	c.Packages = (*PackagesService)(shared)
	c.Pathway = (*PathwayService)(shared)
	c.Phases = (*PhasesService)(shared)
	c.PolicyChanges = (*PolicyChangesService)(shared)
	c.Programs = (*ProgramsService)(shared)
	c.ReportingAccess = (*ReportingAccessService)(shared)
	c.Reports = (*ReportsService)(shared)
	c.Results = (*ResultsService)(shared)
	c.Reviews = (*ReviewsService)(shared)
	c.Sections = (*SectionsService)(shared)
	c.Settings = (*SettingsService)(shared)
	c.ToC = (*ToCService)(shared)
	c.Users = (*UsersService)(shared)
	return c
}

var operations = []*operation{
	opAIReviewResultSummary,
	opAIReviewListFields,
	opAIReviewOpen,
	opAIReviewClose,
	opAIReviewListProposals,
	opAIReviewAddProposals,
	opAIReviewLogEvent,
	opAIReviewSave,
	opAIReviewState,
	opAIReviewStats,
	opAdminCompletenessReport,
	opAdminUserReport,
	opAuthLogin,
	opAuthCompleteChallenge,
	opAuthProviderURL,
	opAuthExchangeCode,
	opBilateralCreate,
	opBilateralLatest,
	opBilateralList,
	opBilateralSync,
	opBilateralGet,
	opCapacitySharingGet,
	opCapacitySharingSave,
	opCatalogPortfolios,
	opCatalogEntityTypes,
	opCatalogToCPhases,
	opCatalogRoles,
	opCatalogProgramRoles,
	opCatalogGeoScopes,
	opCatalogRegions,
	opCatalogCountries,
	opCatalogSubnationalAreas,
	opCatalogSubnationalAreasOfCountry,
	opCatalogSubnationalArea,
	opCatalogInstitutions,
	opCatalogInstitutionTypes,
	opCatalogCurrentInstitutionTypes,
	opCatalogLegacyInstitutionTypes,
	opCatalogLeafInstitutionTypes,
	opCatalogInstitutionTypeTree,
	opCatalogCenters,
	opCatalogProjects,
	opCatalogImpactAreas,
	opCatalogImpactAreaIndicators,
	opCatalogImpactAreaComponents,
	opCatalogGlobalTargets,
	opCatalogSDGTargets,
	opCatalogActionAreaOutcomes,
	opCatalogResultLevels,
	opCatalogResultTypes,
	opCatalogResultType,
	opCatalogResultTypesByLevel,
	opCatalogResultStatuses,
	opCatalogTagLevels,
	opCatalogPartnerRoles,
	opCatalogDiscontinuationReasons,
	opCatalogPolicyStages,
	opCatalogPolicyTypes,
	opCatalogTrainingLengths,
	opCatalogDeliveryMethods,
	opCatalogInnovationCharacters,
	opCatalogInnovationNatures,
	opCatalogReadinessLevels,
	opCatalogUseLevels,
	opCatalogActorTypes,
	opCatalogMELIAStudyTypes,
	opCatalogRequestInstitution,
	opCatalogBackstoppingAnswers,
	opCatalogConsensusAnswers,
	opCatalogRegionalInitiativeAnswers,
	opCatalogRegionalLeadershipAnswers,
	opCatalogCountryConvenerAnswers,
	opCatalogTimeUnits,
	opCatalogWorkshopScopes,
	opCatalogExpertises,
	opCatalogComplementaryFunctions,
	opCatalogEnablerTypes,
	opComplementaryInnovationsListCandidates,
	opComplementaryInnovationsCreate,
	opComplementaryInnovationsGet,
	opComplementaryInnovationsUpdate,
	opComplementaryInnovationsDelete,
	opContributionRequestsCreate,
	opContributionRequestsListReceived,
	opContributionRequestsListSent,
	opContributionRequestsList,
	opContributionRequestsRespond,
	opEvidenceGet,
	opEvidenceSave,
	opEvidenceStartUpload,
	opFoldersList,
	opFoldersCreate,
	opFoldersListTypes,
	opFoldersCreateType,
	opFrameworkListPrograms,
	opFrameworkProgress,
	opFrameworkAreaOfWork,
	opFrameworkListIntermediateOutcomes,
	opFrameworkList2030Outcomes,
	opFrameworkSummary,
	opFrameworkDashboard,
	opFrameworkListProjects,
	opFrameworkListIndicatorResults,
	opFrameworkReportResult,
	opInnovationDevelopmentGet,
	opInnovationDevelopmentSave,
	opInnovationDevelopmentQuestions,
	opInnovationDevelopmentDemandEvidence,
	opInnovationDevelopmentSaveDemandEvidence,
	opInnovationDevelopmentStartUpload,
	opInnovationUseGet,
	opInnovationUseSave,
	opKnowledgeProductsLookup,
	opKnowledgeProductsCreate,
	opKnowledgeProductsGet,
	opKnowledgeProductsResync,
	opKnowledgeProductsSaveMELIA,
	opKnowledgeProductsListPartnerMatches,
	opKnowledgeProductsListMELIAStudies,
	opNotificationsAnnounce,
	opNotificationsToggleRead,
	opNotificationsMarkAllRead,
	opNotificationsList,
	opNotificationsListNew,
	opNotificationsListActivity,
	opNotificationsSaveSettings,
	opNotificationsListSettings,
	opNotificationsSettings,
	opPackagesListCoreCandidates,
	opPackagesCreate,
	opPackagesGet,
	opPackagesList,
	opPackagesListUnpaged,
	opPackagesChecks,
	opPackagesSubmit,
	opPackagesUnsubmit,
	opPackagesDelete,
	opPackagesGeneralInformation,
	opPackagesSaveGeneralInformation,
	opPackagesContributors,
	opPackagesSaveContributors,
	opPathwayAmbition,
	opPathwaySaveAmbition,
	opPathwayComplementaryInnovations,
	opPathwaySetComplementaryInnovations,
	opPathwayEnablers,
	opPathwaySaveEnablers,
	opPathwayAssessment,
	opPathwaySaveAssessment,
	opPathwayInvestment,
	opPathwaySaveInvestment,
	opPathwayAddInvestingPartner,
	opPathwayAddInvestingProject,
	opPhasesList,
	opPhasesCreate,
	opPhasesListAll,
	opPhasesListByResult,
	opPhasesDelete,
	opPhasesUpdate,
	opPhasesCarryResult,
	opPhasesCarryInnovations,
	opPhasesCarryPackages,
	opPhasesCountToCarry,
	opPhasesListYears,
	opPhasesActivateYear,
	opPolicyChangesGet,
	opPolicyChangesSave,
	opPolicyChangesQuestion,
	opProgramsList,
	opProgramsListGrouped,
	opProgramsListByPortfolio,
	opProgramsListExceptOwner,
	opProgramsListSuccessors,
	opProgramsSetSuccessors,
	opProgramsQAToken,
	opReportingAccessList,
	opReportingAccessSetAll,
	opReportingAccessGet,
	opReportingAccessSet,
	opReportsResultPDF,
	opReportsPackagePDF,
	opReportsListResults,
	opReportsStartExport,
	opReportsExport,
	opReportsFactSheet,
	opReportsListKeyResultStories,
	opReportsSetPrimaryImpactAreas,
	opResultsListSubmissions,
	opResultsCreate,
	opResultsGet,
	opResultsChecks,
	opResultsSubmit,
	opResultsUnsubmit,
	opResultsDelete,
	opResultsDeactivate,
	opResultsChangeType,
	opResultsList,
	opResultsListUnpaged,
	opResultsListHeaders,
	opResultsListSummaries,
	opResultsSearch,
	opResultsListLinkable,
	opResultsCheckTitle,
	opResultsIDByCode,
	opReviewsPendingCount,
	opReviewsList,
	opReviewsGet,
	opReviewsUpdate,
	opReviewsUpdateToC,
	opReviewsDecide,
	opReviewsRetitle,
	opSectionsGeneralInformation,
	opSectionsSaveGeneralInformation,
	opSectionsGeography,
	opSectionsSaveGeography,
	opSectionsLinks,
	opSectionsSaveLinks,
	opSectionsContributors,
	opSectionsSaveContributors,
	opSectionsListCenters,
	opSectionsSetPlanned,
	opSettingsList,
	opSettingsListByCategory,
	opSettingsPlatform,
	opSettingsGet,
	opSettingsUpdate,
	opSettingsNarrative,
	opSettingsNarrativeByName,
	opToCListLevels,
	opToCListLevelsP22,
	opToCListNodes,
	opToCListNodesP22,
	opToCListPlanNodes,
	opToCListPlanNodesP22,
	opToCIDForResult,
	opToCIDForProgram,
	opToCPhaseID,
	opToCNodeDetail,
	opToCImpactLinks,
	opToCMapping,
	opToCSaveMapping,
	opUsersList,
	opUsersListSummaries,
	opUsersSearch,
	opUsersGet,
	opUsersGetByEmail,
	opUsersMe,
	opUsersListPrograms,
	opUsersListCurrentPrograms,
	opUsersRoles,
	opUsersListRoleAssignments,
	opUsersCreate,
	opUsersUpdate,
	opUsersSetActive,
	opUsersGrantRole,
	opUsersSearchStaff,
}
