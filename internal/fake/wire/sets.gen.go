// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package wire

// AIEventType is something that a user does during a review.
const (
	AIEventOpen       = "CLICK_REVIEW"
	AIEventApply      = "APPLY_PROPOSAL"
	AIEventSave       = "SAVE_CHANGES"
	AIEventClose      = "CLOSE_MODAL"
	AIEventRegenerate = "REGENERATE"
)

// AIField is a field that a review can change.
const (
	AIFieldTitle       = "title"
	AIFieldDescription = "description"
	AIFieldShortTitle  = "short_title"
)

// ActorType is a kind of person who uses an innovation.
const (
	ActorFarmers         = 1
	ActorResearchers     = 2
	ActorExtensionAgents = 3
	ActorPolicyMakers    = 4
	ActorOther           = 5
)

// Affiliation says whether a user is CGIAR staff.
const (
	AffiliationCGIAR   = "Yes"
	AffiliationOutside = "No"
)

// AmountStatus says how certain the amount of an investment is.
const (
	AmountConfirmed = 1
	AmountEstimated = 2
	AmountUnknown   = 3
)

// BilateralSource says how a result came into PRMS, and so how it was funded.
const (
	SourcePooled    = "Result"
	SourceBilateral = "API"
)

// Decision is a reviewer's verdict.
const (
	DecisionApprove = "APPROVE"
	DecisionReject  = "REJECT"
)

// DeliveryMethod is how a training was given.
const (
	DeliveredOnline   = 1
	DeliveredInPerson = 2
	DeliveredBlended  = 3
)

// ExportStatus is how far an export job has got.
const (
	ExportQueued     = "queued"
	ExportProcessing = "processing"
	ExportCompleted  = "completed"
	ExportFailed     = "failed"
)

// FolderKind is a folder type that lists can be filtered by.
const (
	FolderTypeOneReport = "type-one-report"
)

// FolderState is whether a folder or its type is in use.
const (
	FolderActive   = "active"
	FolderInactive = "inactive"
)

// FundingSource is how a result was funded.
const (
	FundingPooled    = "W1/W2"
	FundingBilateral = "W3/Bilaterals"
)

// GeoScope is how wide an area a result concerns.
const (
	GeoGlobal         = 1
	GeoRegional       = 2
	GeoMultiNational  = 3
	GeoNational       = 4
	GeoSubnational    = 5
	GeoToBeDetermined = 50
)

// InnovationCharacter is how far an innovation departs from what came before.
const (
	CharacterIncremental = 1
	CharacterRadical     = 2
	CharacterDisruptive  = 3
)

// InnovationNature is the kind of thing that an innovation is.
const (
	NatureTechnological       = 12
	NatureCapacityDevelopment = 13
	NaturePolicy              = 14
	NatureOther               = 15
)

// Module is a part of PRMS that has phases of its own.
const (
	ModuleReporting = 1
	ModuleIPSR      = 2
)

// NodeCategory is the kind of a ToC node.
const (
	CategoryOutput      = "OUTPUT"
	CategoryOutcome     = "OUTCOME"
	Category2030Outcome = "EOI"
)

// NotificationKind is what a notification is about.
const (
	NotificationSubmitted       = 1
	NotificationUnsubmitted     = 2
	NotificationQualityAssessed = 3
	NotificationAnnouncement    = 4
	NotificationCreated         = 5
)

// PartnerRole is what a partner does for a result.
const (
	PartnerScaling    = 1
	PartnerDemand     = 2
	PartnerInnovation = 3
	PartnerOther      = 4
)

// PhaseDeletionFilter selects phases by whether they were deleted.
const (
	PhasesKept          = "active"
	PhasesDeleted       = "inactive"
	PhasesKeptOrDeleted = "all"
)

// PhaseModuleFilter selects phases by module.
const (
	PhasesOfAnyModule = "all"
	PhasesOfReporting = "reporting"
	PhasesOfIPSR      = "ipsr"
)

// PhaseStateFilter selects phases by whether they are open.
const (
	PhasesOpen         = "open"
	PhasesClosed       = "close"
	PhasesOpenOrClosed = "all"
)

// PolicyStage is how far a policy change has come.
const (
	PolicyStageTakenUp = 6
	PolicyStageEnacted = 7
	PolicyStageImpact  = 8
)

// PolicyType is the kind of policy that changed.
const (
	PolicyInvestment      = 1
	PolicyLegalInstrument = 2
	PolicyStrategy        = 3
)

// PortfolioCode names a portfolio.
const (
	PortfolioP22 = "p22"
	PortfolioP25 = "p25"
)

// ProgramPart is the part that a program has in a result.
const (
	ProgramOwner       = 1
	ProgramContributor = 2
)

// Readiness is a step of the readiness scale. The values are PRMS's ids, so use the constants rather than 0 to 9.
const (
	Readiness0 = 11
	Readiness1 = 12
	Readiness2 = 13
	Readiness3 = 14
	Readiness4 = 15
	Readiness5 = 16
	Readiness6 = 17
	Readiness7 = 18
	Readiness8 = 19
	Readiness9 = 20
)

// RequestStatus is how far a contribution request has come.
const (
	RequestPending  = 1
	RequestAccepted = 2
	RequestRejected = 3
	RequestDraft    = 4
)

// ResultLevel is how far along the way from research to impact a result lies.
const (
	LevelImpact            = 1
	LevelActionAreaOutcome = 2
	LevelOutcome           = 3
	LevelOutput            = 4
)

// ResultStatus is where a result stands in reporting or, for the last three, in bilateral review.
const (
	StatusEditing         = 1
	StatusQualityAssessed = 2
	StatusSubmitted       = 3
	StatusDiscontinued    = 4
	StatusPendingReview   = 5
	StatusApproved        = 6
	StatusRejected        = 7
)

// ResultType is the kind of thing that a result reports.
const (
	TypePolicyChange            = 1
	TypeInnovationUse           = 2
	TypeCapacityChange          = 3
	TypeOtherOutcome            = 4
	TypeCapacitySharing         = 5
	TypeKnowledgeProduct        = 6
	TypeInnovationDevelopment   = 7
	TypeOtherOutput             = 8
	TypeImpactContribution      = 9
	TypeInnovationPackage       = 10
	TypeComplementaryInnovation = 11
)

// Role is one of PRMS's eight role levels. Within a scope, a lower level may do more.
const (
	RoleAdmin                 = 1
	RoleGuest                 = 2
	RoleLead                  = 3
	RoleCoLead                = 4
	RoleCoordinator           = 5
	RoleMember                = 6
	RoleActionAreaDirector    = 7
	RoleActionAreaCoordinator = 8
)

// Scope is where a role is held: in the whole application, in a program (an initiative) or in an action area.
const (
	ScopeApplication = 1
	ScopeInitiative  = 2
	ScopeActionArea  = 3
)

// Section is a part of a result that is checked for completeness.
const (
	SectionGeneralInformation    = "general-information"
	SectionGeography             = "geographic-location"
	SectionEvidence              = "evidences"
	SectionContributors          = "contributor-partners"
	SectionPolicyChange          = "policy-change1-info"
	SectionInnovationUse         = "innovation-use-info"
	SectionCapacitySharing       = "cap-dev-info"
	SectionKnowledgeProduct      = "knowledge-product-info"
	SectionInnovationDevelopment = "innovation-dev-info"
	SectionLinks                 = "links-to-results"
	SectionToC                   = "theory-of-change"
	SectionPartners              = "partners"
)

// SettingCategory is a group of settings.
const (
	CategoryFileStore = 1
	CategoryPlatform  = 2
	CategoryGeneral   = 3
)

// TagLevel is how much a result aims at an impact area.
const (
	TagNotTargeted = 1
	TagSignificant = 2
	TagPrincipal   = 3
)

// TimeUnit is the unit of an investment's duration.
const (
	TimeMonths = 1
	TimeYears  = 2
)

// ToCLevel is the level of a node in a Theory of Change.
const (
	ToCOutput            = 1
	ToCOutcome           = 2
	ToC2030Outcome       = 3
	ToCActionAreaOutcome = 4
)

// TrainingLength is how long a training lasted, or the degree that it led to.
const (
	TrainingPhD       = 1
	TrainingMaster    = 2
	TrainingShortTerm = 3
	TrainingLongTerm  = 4
)

// UseLevel is a step of the use scale. The values are PRMS's ids, so use the constants rather than 0 to 9.
const (
	Use0 = 1
	Use1 = 2
	Use2 = 3
	Use3 = 4
	Use4 = 5
	Use5 = 6
	Use6 = 7
	Use7 = 8
	Use8 = 9
	Use9 = 10
)

// UserStatus says whether an account can sign in.
const (
	UserActive   = "Active"
	UserInactive = "Inactive"
)

// WorkshopScope is what an expert workshop assessed.
const (
	WorkshopCurrent             = 1
	WorkshopCurrentAndPotential = 2
	WorkshopNeither             = 3
)
