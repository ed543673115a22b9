// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"strconv"
)

// AIEventType is something that a user does during a review.
type AIEventType string

// The values of AIEventType that this SDK knows. Others are read and sent as they are.
const (
	AIEventOpen       AIEventType = "CLICK_REVIEW"
	AIEventApply      AIEventType = "APPLY_PROPOSAL"
	AIEventSave       AIEventType = "SAVE_CHANGES"
	AIEventClose      AIEventType = "CLOSE_MODAL"
	AIEventRegenerate AIEventType = "REGENERATE"
)

// String returns the value's name, for people to read.
func (v AIEventType) String() string {
	switch v {
	case AIEventOpen:
		return "CLICK_REVIEW"
	case AIEventApply:
		return "APPLY_PROPOSAL"
	case AIEventSave:
		return "SAVE_CHANGES"
	case AIEventClose:
		return "CLOSE_MODAL"
	case AIEventRegenerate:
		return "REGENERATE"
	}
	return string(v)
}

// AIField is a field that a review can change.
type AIField string

// The values of AIField that this SDK knows. Others are read and sent as they are.
const (
	AIFieldTitle       AIField = "title"
	AIFieldDescription AIField = "description"
	AIFieldShortTitle  AIField = "short_title"
)

// String returns the value's name, for people to read.
func (v AIField) String() string {
	switch v {
	case AIFieldTitle:
		return "title"
	case AIFieldDescription:
		return "description"
	case AIFieldShortTitle:
		return "short_title"
	}
	return string(v)
}

// ActorType is a kind of person who uses an innovation.
type ActorType int

// The values of ActorType that this SDK knows. Others are read and sent as they are.
const (
	ActorFarmers         ActorType = 1
	ActorResearchers     ActorType = 2
	ActorExtensionAgents ActorType = 3
	ActorPolicyMakers    ActorType = 4
	ActorOther           ActorType = 5
)

// String returns the value's name, for people to read.
func (v ActorType) String() string {
	switch v {
	case ActorFarmers:
		return "Farmers, herders and fishers"
	case ActorResearchers:
		return "Researchers"
	case ActorExtensionAgents:
		return "Extension agents"
	case ActorPolicyMakers:
		return "Policy actors"
	case ActorOther:
		return "Other"
	}
	return "ActorType(" + strconv.Itoa(int(v)) + ")"
}

// Affiliation says whether a user is CGIAR staff.
type Affiliation string

// The values of Affiliation that this SDK knows. Others are read and sent as they are.
const (
	AffiliationCGIAR   Affiliation = "Yes"
	AffiliationOutside Affiliation = "No"
)

// String returns the value's name, for people to read.
func (v Affiliation) String() string {
	switch v {
	case AffiliationCGIAR:
		return "CGIAR"
	case AffiliationOutside:
		return "Outside"
	}
	return string(v)
}

// AmountStatus says how certain the amount of an investment is.
type AmountStatus int

// The values of AmountStatus that this SDK knows. Others are read and sent as they are.
const (
	AmountConfirmed AmountStatus = 1
	AmountEstimated AmountStatus = 2
	AmountUnknown   AmountStatus = 3
)

// String returns the value's name, for people to read.
func (v AmountStatus) String() string {
	switch v {
	case AmountConfirmed:
		return "Confirmed"
	case AmountEstimated:
		return "Estimated"
	case AmountUnknown:
		return "Unknown"
	}
	return "AmountStatus(" + strconv.Itoa(int(v)) + ")"
}

// BilateralSource says how a result came into PRMS, and so how it was funded.
type BilateralSource string

// The values of BilateralSource that this SDK knows. Others are read and sent as they are.
const (
	SourcePooled    BilateralSource = "Result"
	SourceBilateral BilateralSource = "API"
)

// String returns the value's name, for people to read.
func (v BilateralSource) String() string {
	switch v {
	case SourcePooled:
		return "W1/W2"
	case SourceBilateral:
		return "W3/Bilateral"
	}
	return string(v)
}

// Decision is a reviewer's verdict.
type Decision string

// The values of Decision that this SDK knows. Others are read and sent as they are.
const (
	DecisionApprove Decision = "APPROVE"
	DecisionReject  Decision = "REJECT"
)

// String returns the value's name, for people to read.
func (v Decision) String() string {
	switch v {
	case DecisionApprove:
		return "Approve"
	case DecisionReject:
		return "Reject"
	}
	return string(v)
}

// DeliveryMethod is how a training was given.
type DeliveryMethod int

// The values of DeliveryMethod that this SDK knows. Others are read and sent as they are.
const (
	DeliveredOnline   DeliveryMethod = 1
	DeliveredInPerson DeliveryMethod = 2
	DeliveredBlended  DeliveryMethod = 3
)

// String returns the value's name, for people to read.
func (v DeliveryMethod) String() string {
	switch v {
	case DeliveredOnline:
		return "Online"
	case DeliveredInPerson:
		return "In person"
	case DeliveredBlended:
		return "Blended"
	}
	return "DeliveryMethod(" + strconv.Itoa(int(v)) + ")"
}

// ExportStatus is how far an export job has got.
type ExportStatus string

// The values of ExportStatus that this SDK knows. Others are read and sent as they are.
const (
	ExportQueued     ExportStatus = "queued"
	ExportProcessing ExportStatus = "processing"
	ExportCompleted  ExportStatus = "completed"
	ExportFailed     ExportStatus = "failed"
)

// String returns the value's name, for people to read.
func (v ExportStatus) String() string {
	switch v {
	case ExportQueued:
		return "Queued"
	case ExportProcessing:
		return "Processing"
	case ExportCompleted:
		return "Completed"
	case ExportFailed:
		return "Failed"
	}
	return string(v)
}

// FolderKind is a folder type that lists can be filtered by.
type FolderKind string

// The values of FolderKind that this SDK knows. Others are read and sent as they are.
const (
	FolderTypeOneReport FolderKind = "type-one-report"
)

// String returns the value's name, for people to read.
func (v FolderKind) String() string {
	switch v {
	case FolderTypeOneReport:
		return "Type 1 report"
	}
	return string(v)
}

// FolderState is whether a folder or its type is in use.
type FolderState string

// The values of FolderState that this SDK knows. Others are read and sent as they are.
const (
	FolderActive   FolderState = "active"
	FolderInactive FolderState = "inactive"
)

// String returns the value's name, for people to read.
func (v FolderState) String() string {
	switch v {
	case FolderActive:
		return "Active"
	case FolderInactive:
		return "Inactive"
	}
	return string(v)
}

// FundingSource is how a result was funded.
type FundingSource string

// The values of FundingSource that this SDK knows. Others are read and sent as they are.
const (
	FundingPooled    FundingSource = "W1/W2"
	FundingBilateral FundingSource = "W3/Bilaterals"
)

// String returns the value's name, for people to read.
func (v FundingSource) String() string {
	switch v {
	case FundingPooled:
		return "W1/W2"
	case FundingBilateral:
		return "W3/Bilaterals"
	}
	return string(v)
}

// GeoScope is how wide an area a result concerns.
type GeoScope int

// The values of GeoScope that this SDK knows. Others are read and sent as they are.
const (
	GeoGlobal         GeoScope = 1
	GeoRegional       GeoScope = 2
	GeoMultiNational  GeoScope = 3
	GeoNational       GeoScope = 4
	GeoSubnational    GeoScope = 5
	GeoToBeDetermined GeoScope = 50
)

// String returns the value's name, for people to read.
func (v GeoScope) String() string {
	switch v {
	case GeoGlobal:
		return "Global"
	case GeoRegional:
		return "Regional"
	case GeoMultiNational:
		return "Multi-national"
	case GeoNational:
		return "National"
	case GeoSubnational:
		return "Sub-national"
	case GeoToBeDetermined:
		return "To be determined"
	}
	return "GeoScope(" + strconv.Itoa(int(v)) + ")"
}

// InnovationCharacter is how far an innovation departs from what came before.
type InnovationCharacter int

// The values of InnovationCharacter that this SDK knows. Others are read and sent as they are.
const (
	CharacterIncremental InnovationCharacter = 1
	CharacterRadical     InnovationCharacter = 2
	CharacterDisruptive  InnovationCharacter = 3
)

// String returns the value's name, for people to read.
func (v InnovationCharacter) String() string {
	switch v {
	case CharacterIncremental:
		return "Incremental"
	case CharacterRadical:
		return "Radical"
	case CharacterDisruptive:
		return "Disruptive"
	}
	return "InnovationCharacter(" + strconv.Itoa(int(v)) + ")"
}

// InnovationNature is the kind of thing that an innovation is.
type InnovationNature int

// The values of InnovationNature that this SDK knows. Others are read and sent as they are.
const (
	NatureTechnological       InnovationNature = 12
	NatureCapacityDevelopment InnovationNature = 13
	NaturePolicy              InnovationNature = 14
	NatureOther               InnovationNature = 15
)

// String returns the value's name, for people to read.
func (v InnovationNature) String() string {
	switch v {
	case NatureTechnological:
		return "Technological"
	case NatureCapacityDevelopment:
		return "Capacity development"
	case NaturePolicy:
		return "Policy, organizational or institutional"
	case NatureOther:
		return "Other"
	}
	return "InnovationNature(" + strconv.Itoa(int(v)) + ")"
}

// Module is a part of PRMS that has phases of its own.
type Module int

// The values of Module that this SDK knows. Others are read and sent as they are.
const (
	ModuleReporting Module = 1
	ModuleIPSR      Module = 2
)

// String returns the value's name, for people to read.
func (v Module) String() string {
	switch v {
	case ModuleReporting:
		return "Reporting"
	case ModuleIPSR:
		return "IPSR"
	}
	return "Module(" + strconv.Itoa(int(v)) + ")"
}

// NodeCategory is the kind of a ToC node.
type NodeCategory string

// The values of NodeCategory that this SDK knows. Others are read and sent as they are.
const (
	CategoryOutput      NodeCategory = "OUTPUT"
	CategoryOutcome     NodeCategory = "OUTCOME"
	Category2030Outcome NodeCategory = "EOI"
)

// String returns the value's name, for people to read.
func (v NodeCategory) String() string {
	switch v {
	case CategoryOutput:
		return "Output"
	case CategoryOutcome:
		return "Outcome"
	case Category2030Outcome:
		return "2030 outcome"
	}
	return string(v)
}

// NotificationKind is what a notification is about.
type NotificationKind int

// The values of NotificationKind that this SDK knows. Others are read and sent as they are.
const (
	NotificationSubmitted       NotificationKind = 1
	NotificationUnsubmitted     NotificationKind = 2
	NotificationQualityAssessed NotificationKind = 3
	NotificationAnnouncement    NotificationKind = 4
	NotificationCreated         NotificationKind = 5
)

// String returns the value's name, for people to read.
func (v NotificationKind) String() string {
	switch v {
	case NotificationSubmitted:
		return "Result Submitted"
	case NotificationUnsubmitted:
		return "Result Unsubmitted"
	case NotificationQualityAssessed:
		return "Result QAed"
	case NotificationAnnouncement:
		return "Announcement"
	case NotificationCreated:
		return "Result Created"
	}
	return "NotificationKind(" + strconv.Itoa(int(v)) + ")"
}

// PartnerRole is what a partner does for a result.
type PartnerRole int

// The values of PartnerRole that this SDK knows. Others are read and sent as they are.
const (
	PartnerScaling    PartnerRole = 1
	PartnerDemand     PartnerRole = 2
	PartnerInnovation PartnerRole = 3
	PartnerOther      PartnerRole = 4
)

// String returns the value's name, for people to read.
func (v PartnerRole) String() string {
	switch v {
	case PartnerScaling:
		return "Scaling"
	case PartnerDemand:
		return "Demand"
	case PartnerInnovation:
		return "Innovation"
	case PartnerOther:
		return "Other"
	}
	return "PartnerRole(" + strconv.Itoa(int(v)) + ")"
}

// PhaseDeletionFilter selects phases by whether they were deleted.
type PhaseDeletionFilter string

// The values of PhaseDeletionFilter that this SDK knows. Others are read and sent as they are.
const (
	PhasesKept          PhaseDeletionFilter = "active"
	PhasesDeleted       PhaseDeletionFilter = "inactive"
	PhasesKeptOrDeleted PhaseDeletionFilter = "all"
)

// String returns the value's name, for people to read.
func (v PhaseDeletionFilter) String() string {
	switch v {
	case PhasesKept:
		return "kept"
	case PhasesDeleted:
		return "deleted"
	case PhasesKeptOrDeleted:
		return "kept or deleted"
	}
	return string(v)
}

// PhaseModuleFilter selects phases by module.
type PhaseModuleFilter string

// The values of PhaseModuleFilter that this SDK knows. Others are read and sent as they are.
const (
	PhasesOfAnyModule PhaseModuleFilter = "all"
	PhasesOfReporting PhaseModuleFilter = "reporting"
	PhasesOfIPSR      PhaseModuleFilter = "ipsr"
)

// String returns the value's name, for people to read.
func (v PhaseModuleFilter) String() string {
	switch v {
	case PhasesOfAnyModule:
		return "any module"
	case PhasesOfReporting:
		return "reporting"
	case PhasesOfIPSR:
		return "IPSR"
	}
	return string(v)
}

// PhaseStateFilter selects phases by whether they are open.
type PhaseStateFilter string

// The values of PhaseStateFilter that this SDK knows. Others are read and sent as they are.
const (
	PhasesOpen         PhaseStateFilter = "open"
	PhasesClosed       PhaseStateFilter = "close"
	PhasesOpenOrClosed PhaseStateFilter = "all"
)

// String returns the value's name, for people to read.
func (v PhaseStateFilter) String() string {
	switch v {
	case PhasesOpen:
		return "open"
	case PhasesClosed:
		return "closed"
	case PhasesOpenOrClosed:
		return "open or closed"
	}
	return string(v)
}

// PolicyStage is how far a policy change has come.
type PolicyStage int

// The values of PolicyStage that this SDK knows. Others are read and sent as they are.
const (
	PolicyStageTakenUp PolicyStage = 6
	PolicyStageEnacted PolicyStage = 7
	PolicyStageImpact  PolicyStage = 8
)

// String returns the value's name, for people to read.
func (v PolicyStage) String() string {
	switch v {
	case PolicyStageTakenUp:
		return "Research taken up"
	case PolicyStageEnacted:
		return "Policy enacted"
	case PolicyStageImpact:
		return "Impact shown"
	}
	return "PolicyStage(" + strconv.Itoa(int(v)) + ")"
}

// PolicyType is the kind of policy that changed.
type PolicyType int

// The values of PolicyType that this SDK knows. Others are read and sent as they are.
const (
	PolicyInvestment      PolicyType = 1
	PolicyLegalInstrument PolicyType = 2
	PolicyStrategy        PolicyType = 3
)

// String returns the value's name, for people to read.
func (v PolicyType) String() string {
	switch v {
	case PolicyInvestment:
		return "Program, budget or investment"
	case PolicyLegalInstrument:
		return "Legal instrument"
	case PolicyStrategy:
		return "Policy or strategy"
	}
	return "PolicyType(" + strconv.Itoa(int(v)) + ")"
}

// PortfolioCode names a portfolio.
type PortfolioCode string

// The values of PortfolioCode that this SDK knows. Others are read and sent as they are.
const (
	PortfolioP22 PortfolioCode = "p22"
	PortfolioP25 PortfolioCode = "p25"
)

// String returns the value's name, for people to read.
func (v PortfolioCode) String() string {
	switch v {
	case PortfolioP22:
		return "P22"
	case PortfolioP25:
		return "P25"
	}
	return string(v)
}

// ProgramPart is the part that a program has in a result.
type ProgramPart int

// The values of ProgramPart that this SDK knows. Others are read and sent as they are.
const (
	ProgramOwner       ProgramPart = 1
	ProgramContributor ProgramPart = 2
)

// String returns the value's name, for people to read.
func (v ProgramPart) String() string {
	switch v {
	case ProgramOwner:
		return "Owner"
	case ProgramContributor:
		return "Contributor"
	}
	return "ProgramPart(" + strconv.Itoa(int(v)) + ")"
}

// Readiness is a step of the readiness scale. The values are PRMS's ids, so use the constants rather than 0 to 9.
type Readiness int

// The values of Readiness that this SDK knows. Others are read and sent as they are.
const (
	Readiness0 Readiness = 11
	Readiness1 Readiness = 12
	Readiness2 Readiness = 13
	Readiness3 Readiness = 14
	Readiness4 Readiness = 15
	Readiness5 Readiness = 16
	Readiness6 Readiness = 17
	Readiness7 Readiness = 18
	Readiness8 Readiness = 19
	Readiness9 Readiness = 20
)

// String returns the value's name, for people to read.
func (v Readiness) String() string {
	switch v {
	case Readiness0:
		return "Idea"
	case Readiness1:
		return "Basic research"
	case Readiness2:
		return "Formulation"
	case Readiness3:
		return "Proof of concept"
	case Readiness4:
		return "Controlled testing"
	case Readiness5:
		return "Model or early prototype"
	case Readiness6:
		return "Semi-controlled testing"
	case Readiness7:
		return "Prototype"
	case Readiness8:
		return "Uncontrolled testing"
	case Readiness9:
		return "Proven innovation"
	}
	return "Readiness(" + strconv.Itoa(int(v)) + ")"
}

// RequestStatus is how far a contribution request has come.
type RequestStatus int

// The values of RequestStatus that this SDK knows. Others are read and sent as they are.
const (
	RequestPending  RequestStatus = 1
	RequestAccepted RequestStatus = 2
	RequestRejected RequestStatus = 3
	RequestDraft    RequestStatus = 4
)

// String returns the value's name, for people to read.
func (v RequestStatus) String() string {
	switch v {
	case RequestPending:
		return "Pending"
	case RequestAccepted:
		return "Accepted"
	case RequestRejected:
		return "Rejected"
	case RequestDraft:
		return "Draft"
	}
	return "RequestStatus(" + strconv.Itoa(int(v)) + ")"
}

// ResultLevel is how far along the way from research to impact a result lies.
type ResultLevel int

// The values of ResultLevel that this SDK knows. Others are read and sent as they are.
const (
	LevelImpact            ResultLevel = 1
	LevelActionAreaOutcome ResultLevel = 2
	LevelOutcome           ResultLevel = 3
	LevelOutput            ResultLevel = 4
)

// String returns the value's name, for people to read.
func (v ResultLevel) String() string {
	switch v {
	case LevelImpact:
		return "Impact"
	case LevelActionAreaOutcome:
		return "Action Area outcome"
	case LevelOutcome:
		return "Outcome"
	case LevelOutput:
		return "Output"
	}
	return "ResultLevel(" + strconv.Itoa(int(v)) + ")"
}

// ResultStatus is where a result stands in reporting or, for the last three, in bilateral review.
type ResultStatus int

// The values of ResultStatus that this SDK knows. Others are read and sent as they are.
const (
	StatusEditing         ResultStatus = 1
	StatusQualityAssessed ResultStatus = 2
	StatusSubmitted       ResultStatus = 3
	StatusDiscontinued    ResultStatus = 4
	StatusPendingReview   ResultStatus = 5
	StatusApproved        ResultStatus = 6
	StatusRejected        ResultStatus = 7
)

// String returns the value's name, for people to read.
func (v ResultStatus) String() string {
	switch v {
	case StatusEditing:
		return "Editing"
	case StatusQualityAssessed:
		return "Quality Assessed"
	case StatusSubmitted:
		return "Submitted"
	case StatusDiscontinued:
		return "Discontinued"
	case StatusPendingReview:
		return "Pending Review"
	case StatusApproved:
		return "Approved"
	case StatusRejected:
		return "Rejected"
	}
	return "ResultStatus(" + strconv.Itoa(int(v)) + ")"
}

// ResultType is the kind of thing that a result reports.
type ResultType int

// The values of ResultType that this SDK knows. Others are read and sent as they are.
const (
	TypePolicyChange            ResultType = 1
	TypeInnovationUse           ResultType = 2
	TypeCapacityChange          ResultType = 3
	TypeOtherOutcome            ResultType = 4
	TypeCapacitySharing         ResultType = 5
	TypeKnowledgeProduct        ResultType = 6
	TypeInnovationDevelopment   ResultType = 7
	TypeOtherOutput             ResultType = 8
	TypeImpactContribution      ResultType = 9
	TypeInnovationPackage       ResultType = 10
	TypeComplementaryInnovation ResultType = 11
)

// String returns the value's name, for people to read.
func (v ResultType) String() string {
	switch v {
	case TypePolicyChange:
		return "Policy change"
	case TypeInnovationUse:
		return "Innovation use"
	case TypeCapacityChange:
		return "Capacity change"
	case TypeOtherOutcome:
		return "Other outcome"
	case TypeCapacitySharing:
		return "Capacity sharing for development"
	case TypeKnowledgeProduct:
		return "Knowledge product"
	case TypeInnovationDevelopment:
		return "Innovation development"
	case TypeOtherOutput:
		return "Other output"
	case TypeImpactContribution:
		return "Impact contribution"
	case TypeInnovationPackage:
		return "Innovation Package"
	case TypeComplementaryInnovation:
		return "Complementary innovation"
	}
	return "ResultType(" + strconv.Itoa(int(v)) + ")"
}

// Role is one of PRMS's eight role levels. Within a scope, a lower level may do more.
type Role int

// The values of Role that this SDK knows. Others are read and sent as they are.
const (
	RoleAdmin                 Role = 1
	RoleGuest                 Role = 2
	RoleLead                  Role = 3
	RoleCoLead                Role = 4
	RoleCoordinator           Role = 5
	RoleMember                Role = 6
	RoleActionAreaDirector    Role = 7
	RoleActionAreaCoordinator Role = 8
)

// String returns the value's name, for people to read.
func (v Role) String() string {
	switch v {
	case RoleAdmin:
		return "Admin"
	case RoleGuest:
		return "Guest"
	case RoleLead:
		return "Lead"
	case RoleCoLead:
		return "Co-Lead"
	case RoleCoordinator:
		return "Coordinator"
	case RoleMember:
		return "Member"
	case RoleActionAreaDirector:
		return "Action Area Global Director"
	case RoleActionAreaCoordinator:
		return "Action Area Coordinator"
	}
	return "Role(" + strconv.Itoa(int(v)) + ")"
}

// Scope is where a role is held: in the whole application, in a program (an initiative) or in an action area.
type Scope int

// The values of Scope that this SDK knows. Others are read and sent as they are.
const (
	ScopeApplication Scope = 1
	ScopeInitiative  Scope = 2
	ScopeActionArea  Scope = 3
)

// String returns the value's name, for people to read.
func (v Scope) String() string {
	switch v {
	case ScopeApplication:
		return "Application"
	case ScopeInitiative:
		return "Initiative"
	case ScopeActionArea:
		return "Action Area"
	}
	return "Scope(" + strconv.Itoa(int(v)) + ")"
}

// Section is a part of a result that is checked for completeness.
type Section string

// The values of Section that this SDK knows. Others are read and sent as they are.
const (
	SectionGeneralInformation    Section = "general-information"
	SectionGeography             Section = "geographic-location"
	SectionEvidence              Section = "evidences"
	SectionContributors          Section = "contributor-partners"
	SectionPolicyChange          Section = "policy-change1-info"
	SectionInnovationUse         Section = "innovation-use-info"
	SectionCapacitySharing       Section = "cap-dev-info"
	SectionKnowledgeProduct      Section = "knowledge-product-info"
	SectionInnovationDevelopment Section = "innovation-dev-info"
	SectionLinks                 Section = "links-to-results"
	SectionToC                   Section = "theory-of-change"
	SectionPartners              Section = "partners"
)

// String returns the value's name, for people to read.
func (v Section) String() string {
	switch v {
	case SectionGeneralInformation:
		return "General information"
	case SectionGeography:
		return "Geography"
	case SectionEvidence:
		return "Evidence"
	case SectionContributors:
		return "Contributors and partners"
	case SectionPolicyChange:
		return "Policy change"
	case SectionInnovationUse:
		return "Innovation use"
	case SectionCapacitySharing:
		return "Capacity sharing"
	case SectionKnowledgeProduct:
		return "Knowledge product"
	case SectionInnovationDevelopment:
		return "Innovation development"
	case SectionLinks:
		return "Links to results"
	case SectionToC:
		return "Theory of Change"
	case SectionPartners:
		return "Partners"
	}
	return string(v)
}

// SettingCategory is a group of settings.
type SettingCategory int

// The values of SettingCategory that this SDK knows. Others are read and sent as they are.
const (
	CategoryFileStore SettingCategory = 1
	CategoryPlatform  SettingCategory = 2
	CategoryGeneral   SettingCategory = 3
)

// String returns the value's name, for people to read.
func (v SettingCategory) String() string {
	switch v {
	case CategoryFileStore:
		return "File store"
	case CategoryPlatform:
		return "Platform"
	case CategoryGeneral:
		return "General"
	}
	return "SettingCategory(" + strconv.Itoa(int(v)) + ")"
}

// TagLevel is how much a result aims at an impact area.
type TagLevel int

// The values of TagLevel that this SDK knows. Others are read and sent as they are.
const (
	TagNotTargeted TagLevel = 1
	TagSignificant TagLevel = 2
	TagPrincipal   TagLevel = 3
)

// String returns the value's name, for people to read.
func (v TagLevel) String() string {
	switch v {
	case TagNotTargeted:
		return "Not targeted"
	case TagSignificant:
		return "Significant"
	case TagPrincipal:
		return "Principal"
	}
	return "TagLevel(" + strconv.Itoa(int(v)) + ")"
}

// TimeUnit is the unit of an investment's duration.
type TimeUnit int

// The values of TimeUnit that this SDK knows. Others are read and sent as they are.
const (
	TimeMonths TimeUnit = 1
	TimeYears  TimeUnit = 2
)

// String returns the value's name, for people to read.
func (v TimeUnit) String() string {
	switch v {
	case TimeMonths:
		return "Months"
	case TimeYears:
		return "Years"
	}
	return "TimeUnit(" + strconv.Itoa(int(v)) + ")"
}

// ToCLevel is the level of a node in a Theory of Change.
type ToCLevel int

// The values of ToCLevel that this SDK knows. Others are read and sent as they are.
const (
	ToCOutput            ToCLevel = 1
	ToCOutcome           ToCLevel = 2
	ToC2030Outcome       ToCLevel = 3
	ToCActionAreaOutcome ToCLevel = 4
)

// String returns the value's name, for people to read.
func (v ToCLevel) String() string {
	switch v {
	case ToCOutput:
		return "Output"
	case ToCOutcome:
		return "Outcome"
	case ToC2030Outcome:
		return "2030 outcome"
	case ToCActionAreaOutcome:
		return "Action area outcome"
	}
	return "ToCLevel(" + strconv.Itoa(int(v)) + ")"
}

// TrainingLength is how long a training lasted, or the degree that it led to.
type TrainingLength int

// The values of TrainingLength that this SDK knows. Others are read and sent as they are.
const (
	TrainingPhD       TrainingLength = 1
	TrainingMaster    TrainingLength = 2
	TrainingShortTerm TrainingLength = 3
	TrainingLongTerm  TrainingLength = 4
)

// String returns the value's name, for people to read.
func (v TrainingLength) String() string {
	switch v {
	case TrainingPhD:
		return "PhD"
	case TrainingMaster:
		return "Master"
	case TrainingShortTerm:
		return "Short-term"
	case TrainingLongTerm:
		return "Long-term"
	}
	return "TrainingLength(" + strconv.Itoa(int(v)) + ")"
}

// UseLevel is a step of the use scale. The values are PRMS's ids, so use the constants rather than 0 to 9.
type UseLevel int

// The values of UseLevel that this SDK knows. Others are read and sent as they are.
const (
	Use0 UseLevel = 1
	Use1 UseLevel = 2
	Use2 UseLevel = 3
	Use3 UseLevel = 4
	Use4 UseLevel = 5
	Use5 UseLevel = 6
	Use6 UseLevel = 7
	Use7 UseLevel = 8
	Use8 UseLevel = 9
	Use9 UseLevel = 10
)

// String returns the value's name, for people to read.
func (v UseLevel) String() string {
	switch v {
	case Use0:
		return "Use level 0"
	case Use1:
		return "Use level 1"
	case Use2:
		return "Use level 2"
	case Use3:
		return "Use level 3"
	case Use4:
		return "Use level 4"
	case Use5:
		return "Use level 5"
	case Use6:
		return "Use level 6"
	case Use7:
		return "Use level 7"
	case Use8:
		return "Use level 8"
	case Use9:
		return "Use level 9"
	}
	return "UseLevel(" + strconv.Itoa(int(v)) + ")"
}

// UserStatus says whether an account can sign in.
type UserStatus string

// The values of UserStatus that this SDK knows. Others are read and sent as they are.
const (
	UserActive   UserStatus = "Active"
	UserInactive UserStatus = "Inactive"
)

// String returns the value's name, for people to read.
func (v UserStatus) String() string {
	switch v {
	case UserActive:
		return "Active"
	case UserInactive:
		return "Inactive"
	}
	return string(v)
}

// WorkshopScope is what an expert workshop assessed.
type WorkshopScope int

// The values of WorkshopScope that this SDK knows. Others are read and sent as they are.
const (
	WorkshopCurrent             WorkshopScope = 1
	WorkshopCurrentAndPotential WorkshopScope = 2
	WorkshopNeither             WorkshopScope = 3
)

// String returns the value's name, for people to read.
func (v WorkshopScope) String() string {
	switch v {
	case WorkshopCurrent:
		return "Current levels"
	case WorkshopCurrentAndPotential:
		return "Current and potential levels"
	case WorkshopNeither:
		return "Neither"
	}
	return "WorkshopScope(" + strconv.Itoa(int(v)) + ")"
}
