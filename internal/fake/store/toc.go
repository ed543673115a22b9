package store

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Levels of a ToC node.
const (
	ToCLevelOutput = iota + 1
	ToCLevelOutcome
	ToCLevelEndOutcome
	ToCLevelActionAreaOutcome
)

// ToCLevel names a level.
type ToCLevel struct {
	ID          int64
	Name        string
	Description string
}

// ToCArea is an area of work of the 2025-2030 portfolio (toc_work_packages).
type ToCArea struct {
	ID           int64
	Key          string // toc_id
	Acronym      string
	Name         string
	OfficialCode string // "SP01-AOW01"
	ProgramCode  string
	Year         int
}

// ToCWorkPackage is a work package of the 2022-2024 portfolio (work_packages).
type ToCWorkPackage struct {
	ID      int64
	Acronym string
	Name    string
}

// ToCNode is an output or outcome in a program's Theory of Change (toc_results).
type ToCNode struct {
	ID            int64
	Key           string // both toc_result_id and related_node_id
	Title         string
	Description   string
	Level         int64  // result_type
	ProgramCode   string // official_code
	ProgramToCID  string // id_toc_initiative
	ToCPhaseID    string // phase
	Version       string // version_id
	AreaKey       string // wp_id; empty outside any area of work
	WorkPackageID int64  // work_packages_id
}

// Category is the word for the node's level: OUTPUT, OUTCOME or EOI.
func (n *ToCNode) Category() string { return ToCCategory(n.Level) }

// ToCCategory returns the word for a level, or "" if it has none.
func ToCCategory(level int64) string {
	switch level {
	case ToCLevelOutput:
		return "OUTPUT"
	case ToCLevelOutcome:
		return "OUTCOME"
	case ToCLevelEndOutcome:
		return "EOI"
	}
	return ""
}

// ToCIndicator measures a node (toc_results_indicators).
type ToCIndicator struct {
	ID          int64
	NodeID      int64
	Key         string // both toc_result_indicator_id and related_node_id
	Description string
	Unit        string
	TypeValue   string
	TypeName    string
	Location    string
}

// ToCTarget is what an indicator should reach by a date (toc_result_indicator_target).
type ToCTarget struct {
	ID          int64
	IndicatorID int64
	Number      int64
	Value       string
	Date        string  // a year, or a full date
	CenterIDs   []int64 // ids of the centers' institutions
}

// Year is the year that the target's date starts with, which is how the database compares it to a number.
func (t *ToCTarget) Year() int {
	text, _, _ := strings.Cut(t.Date, "-")
	year, _ := strconv.Atoi(text)
	return year
}

// Amount is the target's value as a number, or 0 if it is not one.
func (t *ToCTarget) Amount() float64 {
	amount, _ := strconv.ParseFloat(t.Value, 64)
	return amount
}

// ToCProject is a bilateral project planned under a node (toc_result_projects).
type ToCProject struct {
	ProjectID int64
	NodeID    int64
	Name      string
	Summary   string
}

// ToCStudy is a MELIA study planned under a node (toc_results_melias).
type ToCStudy struct {
	Key    string // melia_id
	NodeID int64
	Title  string
}

// ToCOutcome is the ToC store's copy of an action area outcome (clarisa_action_areas_outcomes_indicators).
type ToCOutcome struct {
	ID           int64
	ActionAreaID int64
	Code         string
	Statement    string
}

// PlanNode is an output or outcome in an initiative's 2022-2024 plan (toc_result).
type PlanNode struct {
	ID              int64
	Key             string
	Title           string
	Description     string
	Level           int64
	ProgramID       int64
	WorkPackageCode string
}

// PlanWorkPackage is a work package in the planning store.
type PlanWorkPackage struct {
	ID      int64
	Code    string
	Acronym string
	Name    string
	// Approved is set when the package belongs to the initiative's last planning stage.
	Approved bool
}

// PlanOutcome is an action area outcome that an initiative planned for.
type PlanOutcome struct {
	ProgramID      int64
	OutcomeID      int64
	ActionAreaID   int64
	ActionAreaName string
}

// ToCNodeByKey returns the node with that text id, or nil.
func (s *Store) ToCNodeByKey(key string) *ToCNode {
	return s.ToCNodes.Find(func(n *ToCNode) bool { return strings.EqualFold(n.Key, key) })
}

// ToCNodesOf returns a program's nodes in one ToC phase, in id order.
func (s *Store) ToCNodesOf(programCode, tocPhaseID string) []*ToCNode {
	nodes := s.ToCNodes.Where(func(n *ToCNode) bool {
		return strings.EqualFold(n.ProgramCode, programCode) && strings.EqualFold(n.ToCPhaseID, tocPhaseID)
	})
	slices.SortFunc(nodes, func(a, b *ToCNode) int { return cmp.Compare(a.ID, b.ID) })
	return nodes
}

// ToCAreaOf returns a node's area of work, or nil. The node may be nil.
func (s *Store) ToCAreaOf(n *ToCNode) *ToCArea {
	if n == nil || n.AreaKey == "" {
		return nil
	}
	return s.ToCAreas.Find(func(a *ToCArea) bool { return a.Key == n.AreaKey })
}

// ToCIndicatorByKey returns the indicator with that text id, or nil.
func (s *Store) ToCIndicatorByKey(key string) *ToCIndicator {
	return s.ToCIndicators.Find(func(i *ToCIndicator) bool { return strings.EqualFold(i.Key, key) })
}

// ToCIndicatorsOf returns a node's indicators, in id order.
func (s *Store) ToCIndicatorsOf(nodeID int64) []*ToCIndicator {
	indicators := s.ToCIndicators.Where(func(i *ToCIndicator) bool { return i.NodeID == nodeID })
	slices.SortFunc(indicators, func(a, b *ToCIndicator) int { return cmp.Compare(a.ID, b.ID) })
	return indicators
}

// ToCTargetsOf returns an indicator's targets of every year.
func (s *Store) ToCTargetsOf(indicatorID int64) []*ToCTarget {
	return s.ToCTargets.Where(func(t *ToCTarget) bool { return t.IndicatorID == indicatorID })
}

// ToCTargetsIn returns an indicator's targets for one year.
func (s *Store) ToCTargetsIn(indicatorID int64, year int) []*ToCTarget {
	return s.ToCTargets.Where(func(t *ToCTarget) bool { return t.IndicatorID == indicatorID && t.Year() == year })
}

// ToCAreaIn returns a node's area of work in one year, or nil.
func (s *Store) ToCAreaIn(n *ToCNode, year int) *ToCArea {
	return s.ToCAreas.Find(func(a *ToCArea) bool { return a.Key == n.AreaKey && a.Year == year })
}
