package store

import (
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// Directory holds users, roles, programs, phases and settings.
type Directory struct {
	Users               Table[User]      `rows:"users"`
	Roles               Table[Role]      `rows:"roles"`
	Scopes              Table[Term]      `rows:"scopes"`
	UserRoles           Table[UserRole]  `rows:"user_roles"`
	Portfolios          Table[Portfolio] `rows:"portfolios"`
	Programs            Table[Program]   `rows:"programs"`
	Successors          Table[Successor] `rows:"successors"`
	Modules             Table[Module]    `rows:"modules"`
	Phases              Table[Phase]     `rows:"phases"`
	Years               Table[Year]      `rows:"years"`
	Parameters          Table[Parameter] `rows:"parameters"`
	ParameterCategories Table[Term]      `rows:"parameter_categories"`
	Narratives          Table[Narrative] `rows:"narratives"`

	// StaffDirectory stands in for CGIAR's Active Directory. CachedStaff is the part that PRMS has copied.
	StaffDirectory Table[StaffMember]
	CachedStaff    Table[StaffMember]
}

// Modules, each of which has its own phases.
const (
	ModuleReporting = iota + 1
	ModuleIPSR
)

// Portfolios.
const (
	PortfolioP22 = 2
	PortfolioP25 = 3
)

// Portfolio is a funding period and its programs.
type Portfolio struct {
	ID                 int64
	Name, Acronym      string
	StartYear, EndYear int
	Active             bool
}

// Program is a program of the 2025-2030 portfolio or an initiative of the one before.
type Program struct {
	ID                    int64
	Code, Name, ShortName string
	Active                bool
	PortfolioID           int64
	ToCID                 string // "" is null
	EntityTypeID          int64
	ActionAreaID          int64
}

// Successor says that a program carries on an initiative's work.
type Successor struct {
	ID, InitiativeID, ProgramID int64
}

// Module is a part of PRMS that has phases.
type Module struct {
	ID        int64
	Name      string
	CreatedAt time.Time
}

// Phase is one reporting round of a module.
type Phase struct {
	ID                   int64
	Name                 string
	StartDate, EndDate   opt.Of[string] // text in PRMS, usually YYYY-MM-DD
	ToCPhaseID           string         // "" is null
	Year, CGSpaceYear    int            // 0 is null
	Open                 bool
	Active               bool // false once deleted
	Module               int64
	PreviousID           int64
	ReportingPhaseID     int64
	PortfolioID          int64
	CreatedBy            int64
	CreatedAt, UpdatedAt time.Time
}

// Year is a reporting year.
type Year struct {
	Year               int
	Active             bool
	StartDate, EndDate time.Time
}

// Parameter is a platform setting.
type Parameter struct {
	ID                 int64
	Name               string
	Value, Description opt.Of[string]
	CategoryID         int64
}

// Narrative is a text that the web client shows.
type Narrative struct {
	ID          int64
	Name, Value string
}

// ProgramByCode returns the program with that code, active or not, or nil. Like MySQL it ignores case.
func (s *Store) ProgramByCode(code string) *Program {
	return s.Programs.Find(func(p *Program) bool { return strings.EqualFold(p.Code, code) })
}

// OpenPhase returns the module's open phase, or nil.
func (s *Store) OpenPhase(module int64) *Phase {
	return s.Phases.Find(func(p *Phase) bool { return p.Open && p.Active && p.Module == module })
}

// PortfolioOfPhase returns a phase's portfolio, or an empty one.
func (s *Store) PortfolioOfPhase(phaseID int64) *Portfolio {
	return OrZero(s.Portfolios.Get(OrZero(s.Phases.Get(phaseID)).PortfolioID))
}

// ActiveYear returns the active reporting year, or 0.
func (s *Store) ActiveYear() int {
	return OrZero(s.Years.Find(func(y *Year) bool { return y.Active })).Year
}

// ParameterByName returns a setting, or nil.
func (s *Store) ParameterByName(name string) *Parameter {
	return s.Parameters.Find(func(p *Parameter) bool { return strings.EqualFold(p.Name, name) })
}

// ParameterValue returns a setting's value, or "".
func (s *Store) ParameterValue(name string) string {
	return OrZero(s.ParameterByName(name)).Value.Value
}
