package store

import "time"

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
	ReportingSwitches    Table[ReportingSwitch]
}

// ProgramSection is what program reporting keeps about a result.
type ProgramSection struct{}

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
	Text        string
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

// ReportingSwitch says whether a program may report in a phase. Without one, it may.
type ReportingSwitch struct {
	PhaseID   int64
	ProgramID int64
	Enabled   bool
}
