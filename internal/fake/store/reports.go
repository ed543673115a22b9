package store

import (
	"strconv"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// ReportData holds the state of reviews, reports and exports.
type ReportData struct {
	// Proposals and ProposalNodes stand in for the proposal database (OST) of the 2022-2024 initiatives.
	Proposals     Table[Proposal] `rows:"proposals"`
	ProposalNodes Table[ProposalNode]

	// CGIARRegions maps a UN region to the name of the CGIAR region that it lies in.
	CGIARRegions map[int64]string

	// PrimaryImpactAreas maps a key result story's result code to an impact area.
	PrimaryImpactAreas map[int64]int64

	ExportJobs map[string]*ExportJob
	// ExportPolls is how many times a new job is read before it ends.
	ExportPolls int
	// ExportsStored says whether file storage takes the workbooks, which gives a job its link.
	ExportsStored bool

	// ReportFiles holds the generated PDFs and workbooks by file name.
	ReportFiles map[string][]byte
}

// ReportSection says who reviewed a bilateral result. A new phase starts without it; a change of type keeps it.
type ReportSection struct {
	ReviewedBy int64
	ReviewedAt time.Time
}

// Proposal is an initiative at its current stage in the proposal database. ID is the program's.
type Proposal struct {
	ID, StageID           int64
	Code, Name, ShortName string
	ActionArea, WebPage   string
	Start, End            time.Time
	// Lead and Deputy read "First Last - email".
	Lead, Deputy       string
	Countries, Regions []string
	Outcomes           []ProposalOutcome
	// ProposedBudget and PlannedBudget map a year to its total.
	ProposedBudget, PlannedBudget map[string]float64
	Scores                        *ProposalScores
}

// ProposalOutcome is an end-of-initiative outcome.
type ProposalOutcome struct {
	ID                 int64
	Title, Description string
	Global             bool
}

// ProposalScores are an initiative's climate and gender markers, each with its meaning.
type ProposalScores struct {
	Adaptation, Mitigation                     opt.Of[int]
	Gender                                     string
	AdaptationText, MitigationText, GenderText string
}

// ProposalNode is what a 2022-2024 ToC node leads to. ID is the node id that results are mapped to.
type ProposalNode struct {
	ID            int64
	ImpactAreaIDs []int64
	GlobalTargets []string
}

// ExportJob is an export whose outcome is settled when it starts, and shown once PollsLeft reads have passed.
type ExportJob struct {
	UserID    int64
	CreatedAt time.Time
	PollsLeft int
	Started   bool

	Failure  string
	Rows     int
	FileName string // empty unless the file is stored
}

// ApplicableIndicators returns the active indicators of m that are not marked as not applicable.
func (m *ToCMapping) ApplicableIndicators() []*MappedIndicator {
	return Filter(m.Indicators, func(i *MappedIndicator) bool { return i.Active && !i.NotApplicable })
}

// IndicatorOfMapping returns the indicator of m's node that mapped names by its text id or its number, or nil.
func (s *Store) IndicatorOfMapping(m *ToCMapping, mapped *MappedIndicator) *ToCIndicator {
	return First(s.ToCIndicatorsOf(m.NodeID), func(i *ToCIndicator) bool {
		return strings.EqualFold(i.Key, mapped.IndicatorID) || strconv.FormatInt(i.ID, 10) == mapped.IndicatorID
	})
}

// InstitutionOfCenter returns the institution that a center is, or an empty one.
func (s *Store) InstitutionOfCenter(code string) *Institution {
	return OrZero(s.Institutions.Get(OrZero(s.CenterByCode(code)).InstitutionID))
}
