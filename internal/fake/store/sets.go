package store

// Result types.
const (
	TypePolicyChange = iota + 1
	TypeInnovationUse
	TypeCapacityChange
	TypeOtherOutcome
	TypeCapacitySharing
	TypeKnowledgeProduct
	TypeInnovationDevelopment
	TypeOtherOutput
	TypeImpactContribution
	TypeInnovationPackage
	TypeComplementaryInnovation
)

// Result levels.
const (
	LevelImpact = iota + 1
	LevelActionAreaOutcome
	LevelOutcome
	LevelOutput
)

// Result statuses.
const (
	StatusEditing = iota + 1
	StatusQualityAssessed
	StatusSubmitted
	StatusDiscontinued
	StatusPendingReview
	StatusApproved
	StatusRejected
)

// Roles; a lower number may do more.
const (
	RoleAdmin = iota + 1
	RoleGuest
	RoleLead
	RoleCoLead
	RoleCoordinator
	RoleMember
	RoleActionAreaDirector
	RoleActionAreaCoordinator
)

// Scopes in which a role is held.
const (
	ScopeApplication = iota + 1
	ScopeInitiative
	ScopeActionArea
)

// Geographic scopes.
const (
	GeoGlobal = iota + 1
	GeoRegional
	GeoMultiNational
	GeoNational
	GeoSubnational
	GeoToBeDetermined = 50
)

// Impact area tag levels.
const (
	TagNotTargeted = iota + 1
	TagSignificant
	TagPrincipal
)
