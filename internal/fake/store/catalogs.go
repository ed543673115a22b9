package store

import (
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// Catalogs holds the look-up lists.
type Catalogs struct {
	Regions          Table[Region]          `rows:"regions"`
	Countries        Table[Country]         `rows:"countries"`
	SubnationalAreas Table[SubnationalArea] `rows:"subnational_areas"`
	GeoScopes        Table[Term]            `rows:"geo_scopes"`

	InstitutionTypes Table[InstitutionType] `rows:"institution_types"`
	Institutions     Table[Institution]     `rows:"institutions"`
	Centers          Table[Center]          `rows:"centers"`
	Projects         Table[Project]         `rows:"projects"`
	EntityTypes      Table[Term]            `rows:"entity_types"`
	ToCPhases        Table[ToCPhase]        `rows:"toc_phases"`

	ActionAreas          Table[Term]                `rows:"action_areas"`
	ActionAreaOutcomes   Table[ActionAreaOutcome]   `rows:"action_area_outcomes"`
	ImpactAreas          Table[Term]                `rows:"impact_areas"`
	ImpactAreaIndicators Table[ImpactAreaIndicator] `rows:"impact_area_indicators"`
	ImpactAreaComponents Table[ImpactAreaComponent] `rows:"impact_area_components"`
	GlobalTargets        Table[GlobalTarget]        `rows:"global_targets"`
	SDGs                 Table[SDG]                 `rows:"sdgs"`
	SDGTargets           Table[SDGTarget]           `rows:"sdg_targets"`

	ResultLevels           Table[ResultLevel]           `rows:"result_levels"`
	ResultTypes            Table[ResultType]            `rows:"result_types"`
	ResultStatuses         Table[Term]                  `rows:"result_statuses"`
	TagLevels              Table[Term]                  `rows:"tag_levels"`
	PartnerRoles           Table[Term]                  `rows:"partner_roles"`
	DiscontinuationReasons Table[DiscontinuationReason] `rows:"discontinuation_reasons"`

	PolicyStages              Table[Term]            `rows:"policy_stages"`
	PolicyTypes               Table[Term]            `rows:"policy_types"`
	TrainingTerms             Table[TrainingTerm]    `rows:"training_terms"`
	TrainingDeliveryMethods   Table[Term]            `rows:"training_delivery_methods"`
	InnovationCharacteristics Table[Term]            `rows:"innovation_characteristics"`
	InnovationTypes           Table[Term]            `rows:"innovation_types"`
	ReadinessLevels           Table[InnovationLevel] `rows:"readiness_levels"`
	UseLevels                 Table[InnovationLevel] `rows:"use_levels"`
	ActorTypes                Table[Term]            `rows:"actor_types"`
	MELIAStudyTypes           Table[Term]            `rows:"melia_study_types"`

	// InstitutionRequests counts what CLARISA was asked to add.
	InstitutionRequests Sequence
}

// Term is a row of a list that has only names. Description is also what some lists call a definition.
type Term struct {
	ID          int64
	Name        string
	Description opt.Of[string]
}

// Region is a UN region; its ID is the M49 code.
type Region struct {
	ID       int64
	Name     string
	ParentID int64
}

// Country is a country; its ID is the M49 code.
type Country struct {
	ID               int64
	Name, ISO2, ISO3 string
	RegionIDs        []int64
}

// SubnationalArea is an ISO 3166-2 subdivision.
type SubnationalArea struct {
	ID                                              int64
	Code, Name                                      string
	CountryID                                       int64
	CountryISO2                                     string
	LocalName, Language, RomanizationName, Category opt.Of[string]
	OtherNames                                      []string
	Active                                          bool
}

// InstitutionType is a kind of institution; its ID is CLARISA's code.
type InstitutionType struct {
	ID       int64
	Name     string
	ParentID int64
	Legacy   bool
}

// Institution is an organization that CLARISA knows.
type Institution struct {
	ID               int64
	Name             string
	Acronym, Website opt.Of[string]
	TypeID           int64
	CountryISO2      string // of its headquarters; "" is null
	Active           bool
	UpdatedAt        time.Time
}

// Center is a CGIAR center. Its name and acronym are its institution's.
type Center struct {
	Code, FinancialCode string
	InstitutionID       int64
}

// Project is a bilateral project.
type Project struct {
	ID                                   int64
	ShortName, FullName                  string
	Summary, Description, FundingSource  opt.Of[string]
	StartDate, EndDate                   time.Time
	TotalBudget, Remaining, AnnualBudget opt.Of[float64]
	OrganizationID, FunderID             int64 // institutions
	Active                               bool
}

// ToCPhase is an edition of the Theory of Change.
type ToCPhase struct {
	ID, Name, Status string
	Year             int
	Active           bool
}

// ActionAreaOutcome is an outcome of the 2022-2024 results framework.
type ActionAreaOutcome struct {
	ID              int64
	Code, Statement string
	ActionAreaID    int64
}

// ImpactAreaIndicator measures progress in an impact area.
type ImpactAreaIndicator struct {
	ID                    int64
	Name, Statement, Unit string
	TargetYear            int
	Value                 opt.Of[float64]
	ProjectedBenefits     bool
	ImpactAreaID          int64
}

// ImpactAreaComponent is a part of an impact area's score.
type ImpactAreaComponent struct {
	ID     int64
	Name   string
	Area   string // Gender, Climate, Nutrition, Environmental or Poverty
	Active bool
}

// GlobalTarget is a 2030 target of an impact area.
type GlobalTarget struct {
	ID           int64
	Target       string
	ImpactAreaID int64
}

// SDG is a Sustainable Development Goal; its ID is the goal's number.
type SDG struct {
	ID                                 int64
	FinancialCode, FullName, ShortName string
}

// SDGTarget is a target of a goal.
type SDGTarget struct {
	ID           int64
	Code, Target string
	SDGID        int64
}

// ResultLevel is a level, with the result types that it allows.
type ResultLevel struct {
	ID                int64
	Name, Description string
	Types             []int64
}

// ResultType is a type of result.
type ResultType struct {
	ID                int64
	Name, Description string
	Active            bool
}

// DiscontinuationReason is a reason to stop investing in a result of some type.
type DiscontinuationReason struct {
	ID     int64
	Text   string
	Order  int
	Type   int64
	Active bool
}

// TrainingTerm is a length of training, or a degree.
type TrainingTerm struct {
	ID                      int64
	Name, Term, Description string
}

// InnovationLevel is a step on the readiness scale or the use scale.
type InnovationLevel struct {
	ID               int64
	Level            int
	Name, Definition string
}

// CountryByISO2 returns a country, or nil.
func (s *Store) CountryByISO2(iso2 string) *Country {
	return s.Countries.Find(func(c *Country) bool { return strings.EqualFold(c.ISO2, iso2) })
}

// SubnationalAreaByCode returns a sub-national area, or nil.
func (s *Store) SubnationalAreaByCode(code string) *SubnationalArea {
	return s.SubnationalAreas.Find(func(a *SubnationalArea) bool { return strings.EqualFold(a.Code, code) })
}

// CenterByCode returns a center, or nil.
func (s *Store) CenterByCode(code string) *Center {
	return s.Centers.Find(func(c *Center) bool { return strings.EqualFold(c.Code, code) })
}

// CenterOfInstitution returns the center that an institution is, or nil.
func (s *Store) CenterOfInstitution(institutionID int64) *Center {
	return s.Centers.Find(func(c *Center) bool { return c.InstitutionID == institutionID })
}
