package store

import (
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// Roles of a program on a result.
const (
	ProgramOwner = iota + 1
	ProgramContributor
)

// Statuses of a contribution request.
const (
	RequestPending = iota + 1
	RequestAccepted
	RequestRejected
	RequestDraft
)

// ResultProgram ties a program to a result, as its owner or as an accepted contributor.
type ResultProgram struct {
	ID int64
	RowMeta
	ProgramID int64
	Role      int64
	Budgets   []*Budget
}

// Budget is what a program, partner or project invests in a result.
type Budget struct {
	ID int64
	RowMeta
	Amount      opt.Of[float64] // kind_cash
	Undecided   opt.Of[bool]    // is_determined, which means the opposite of its name
	InKind      opt.Of[float64] // partners and projects only
	InCash      opt.Of[float64]
	CurrentYear opt.Of[float64] // programs only
	NextYear    opt.Of[float64]
}

// ToCMapping places a result in one program's Theory of Change.
type ToCMapping struct {
	ID int64
	RowMeta
	ProgramID int64
	NodeID    int64
	LevelID   int64
	Planned   opt.Of[bool]
	Narrative opt.Of[string]

	Indicators []*MappedIndicator

	// The rest serves the 2022-2024 portfolio.
	ActionAreaID        int64
	ActionAreaOutcomeID int64
	SDGActionImpact     bool
	GlobalTargetIDs     []int64
	SDGTargetIDs        []int64
	OutcomeIDs          []int64 // of action areas
}

// MappedIndicator is an indicator of a mapping's node that the result contributes to.
type MappedIndicator struct {
	ID int64
	RowMeta
	IndicatorID   string // the ToC's text id
	Status        opt.Of[int64]
	Contributing  opt.Of[string]
	NotApplicable bool
	Targets       []*MappedTarget
}

// MappedTarget is a result's contribution to one target of an indicator.
type MappedTarget struct {
	ID int64
	RowMeta
	Number       int64           // number_target
	Contribution opt.Of[float64] // contributing_indicator, two decimals
	Question     opt.Of[bool]
	Narrative    opt.Of[string]
	Year         opt.Of[int] // target_date
}

// ContributionRequest invites a program to contribute to a result, or asks the owner to let it.
type ContributionRequest struct {
	ID                  int64
	ResultID            int64
	OwnerID             int64
	SharedID            int64 // the contributing program
	RequesterID         int64
	ApproverID          int64
	Status              int64
	Active              bool
	MapsToToC           bool
	NodeID              int64
	ActionAreaOutcomeID int64
	Planned             opt.Of[bool]
	RequestedBy         int64
	RequestedAt         time.Time
	AnsweredBy          int64
	AnsweredAt          time.Time
}

// Owner returns the row of the program that owns r, or nil: a faulty save can leave a result without one.
func (r *Result) Owner() *ResultProgram {
	return First(r.Programs, func(p *ResultProgram) bool { return p.Active && p.Role == ProgramOwner })
}

// OwnerID returns the id of the program that owns r, or 0.
func (r *Result) OwnerID() int64 {
	if owner := r.Owner(); owner != nil {
		return owner.ProgramID
	}
	return 0
}

// Contributors returns the rows of the accepted contributing programs.
func (r *Result) Contributors() []*ResultProgram {
	return Filter(r.Programs, func(p *ResultProgram) bool { return p.Active && p.Role == ProgramContributor })
}

// ProgramRow returns a program's active row on r, in either role, or nil.
func (r *Result) ProgramRow(programID int64) *ResultProgram {
	return First(r.Programs, func(p *ResultProgram) bool { return p.Active && p.ProgramID == programID })
}

// MappingsOf returns one program's active mappings.
func (r *Result) MappingsOf(programID int64) []*ToCMapping {
	return Filter(r.Mappings, func(m *ToCMapping) bool { return m.Active && m.ProgramID == programID })
}

// AddResultProgram adds a row that ties a program to r.
func (s *Store) AddResultProgram(r *Result, programID, role, userID int64) *ResultProgram {
	s.indexedResults() // counts the starting rows
	row := &ResultProgram{ID: s.RowIDs.Program.Next(), RowMeta: s.NewMeta(userID), ProgramID: programID, Role: role}
	row.UpdatedBy = 0
	r.Programs = append(r.Programs, row)
	return row
}

// AddProgramBudget adds an empty budget row.
func (s *Store) AddProgramBudget(p *ResultProgram, userID int64) *Budget {
	return s.addBudget(&p.Budgets, &s.RowIDs.ProgramBudget, userID)
}

func (s *Store) addBudget(rows *[]*Budget, ids *Sequence, userID int64) *Budget {
	row := &Budget{ID: ids.Next(), RowMeta: s.NewMeta(userID)}
	*rows = append(*rows, row)
	return row
}

// LiveBudget returns the first active budget row, or nil.
func LiveBudget(rows []*Budget) *Budget {
	return First(rows, func(b *Budget) bool { return b.Active })
}

// AddMapping stores row on r as a new active mapping.
func (s *Store) AddMapping(r *Result, row ToCMapping, userID int64) *ToCMapping {
	row.ID, row.RowMeta = s.RowIDs.Mapping.Next(), s.NewMeta(userID)
	r.Mappings = append(r.Mappings, &row)
	return &row
}

// AddMappedIndicator stores row on m as a new active indicator.
func (s *Store) AddMappedIndicator(m *ToCMapping, row MappedIndicator, userID int64) *MappedIndicator {
	row.ID, row.RowMeta = s.RowIDs.Indicator.Next(), s.NewMeta(userID)
	m.Indicators = append(m.Indicators, &row)
	return &row
}

// AddMappedTarget stores row on i as a new active target.
func (s *Store) AddMappedTarget(i *MappedIndicator, row MappedTarget, userID int64) *MappedTarget {
	row.ID, row.RowMeta = s.RowIDs.Target.Next(), s.NewMeta(userID)
	i.Targets = append(i.Targets, &row)
	return &row
}

// AddContributionRequest stores row as a new active request on r, made now.
func (s *Store) AddContributionRequest(r *Result, row ContributionRequest) *ContributionRequest {
	row.ResultID, row.Active, row.RequestedAt = r.ID, true, s.Now
	added := s.ContributionRequests.Add(row)
	r.Requests = append(r.Requests, added)
	return added
}

// UnlessUndecided is the amount that a budget keeps: none while it is still to be decided.
func UnlessUndecided(amount opt.Of[float64], undecided opt.Of[bool]) opt.Of[float64] {
	if undecided.Value {
		return opt.Null[float64]()
	}
	return amount
}
