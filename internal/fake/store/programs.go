package store

import (
	"fmt"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// ProgramData holds the Theory of Change, notifications and the reporting switches.
type ProgramData struct {
	ToCLevels       Table[ToCLevel]       `rows:"toc_levels"`
	ToCLevelsP22    Table[ToCLevel]       `rows:"toc_levels_p22"`
	ToCAreas        Table[ToCArea]        `rows:"toc_areas"`
	ToCWorkPackages Table[ToCWorkPackage] `rows:"toc_work_packages"`
	ToCNodes        Table[ToCNode]        `rows:"toc_nodes"`
	ToCIndicators   Table[ToCIndicator]   `rows:"toc_indicators"`
	ToCTargets      Table[ToCTarget]      `rows:"toc_targets"`
	ToCProjects     Table[ToCProject]     `rows:"toc_projects"`
	ToCStudies      Table[ToCStudy]       `rows:"toc_studies"`
	// ToCOutcomes are the action area outcomes that the ToC store knows. It starts empty.
	ToCOutcomes Table[ToCOutcome]

	// The planning store of the 2022-2024 initiatives starts empty.
	PlanNodes        Table[PlanNode]
	PlanWorkPackages Table[PlanWorkPackage]
	PlanOutcomes     Table[PlanOutcome]

	Notifications        Table[Notification]
	NotificationSettings Table[NotificationSetting]
	// ReportingClosed holds the reporting switches that are off. Change it with SetReporting.
	ReportingClosed map[PhaseProgram]bool

	globalTargetLinks, sdgTargetLinks Sequence
}

// ProgramSection is the targets that an impact or an action area outcome is linked to.
type ProgramSection struct {
	GlobalTargets []*TargetLink
	SDGTargets    []*TargetLink
}

// TargetLink ties a result to a global target or an SDG target.
type TargetLink struct {
	ID int64
	RowMeta
	TargetID int64
}

// SetGlobalTargets replaces the global targets of r.
func (s *Store) SetGlobalTargets(r *Result, targetIDs []int64, userID int64) {
	s.setTargets(&r.Program.GlobalTargets, &s.globalTargetLinks, targetIDs, userID)
}

// SetSDGTargets replaces the SDG targets of r.
func (s *Store) SetSDGTargets(r *Result, targetIDs []int64, userID int64) {
	s.setTargets(&r.Program.SDGTargets, &s.sdgTargetLinks, targetIDs, userID)
}

func (s *Store) setTargets(links *[]*TargetLink, ids *Sequence, targetIDs []int64, userID int64) {
	replaceRows(s, links, targetIDs, userID,
		func(link *TargetLink) (int64, bool) { return link.TargetID, true },
		func(id int64) *TargetLink {
			return &TargetLink{ID: ids.Next(), RowMeta: s.NewMeta(userID), TargetID: id}
		})
}

// ResultPageURL is the address of a result's printable page in PRMS's web client.
func ResultPageURL(code, phaseID int64) string {
	return fmt.Sprintf("https://prms.example/reports/result-details/%d?phase=%d", code, phaseID)
}

// Notification kinds.
const (
	NotifySubmitted = iota + 1
	NotifyUnsubmitted
	NotifyQualityAssessed
	NotifyAnnouncement
	NotifyCreated
)

// Notification tells one user about a result, or everyone an announcement.
type Notification struct {
	ID          int64
	Kind        int64
	RecipientID int64
	SenderID    int64
	ResultID    int64
	Text        opt.Of[string]
	Read        bool
	CreatedAt   time.Time
	ReadAt      time.Time
}

// NotificationSetting is a user's e-mail choices for one program.
type NotificationSetting struct {
	ID            int64
	UserID        int64
	ProgramID     int64
	EmailRequests bool
	EmailUpdates  bool
}

// PhaseProgram is a program in one phase.
type PhaseProgram struct{ PhaseID, ProgramID int64 }

// SetReporting opens or closes reporting for a program in a phase.
func (s *Store) SetReporting(phaseID, programID int64, open bool) {
	if s.ReportingClosed == nil {
		s.ReportingClosed = map[PhaseProgram]bool{}
	}
	s.ReportingClosed[PhaseProgram{phaseID, programID}] = !open
}
