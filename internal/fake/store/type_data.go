package store

import (
	"math"
	"strconv"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// TypeData holds what the sections of each result type draw on.
type TypeData struct {
	Publications Table[Publication] `rows:"publications"`
	Questions    Table[Question]    `rows:"questions"`
	AISessions   Table[AISession]

	// These stand in for the completeness rule of innovation developments, which PRMS's source lacks.
	DevelopmentsComplete bool
	DevelopmentVerdicts  map[int64]bool // exceptions, by result

	PolicyChangeIDs, CapacitySharingIDs, InnovationUseIDs, InnovationDevelopmentIDs Sequence
	ActorIDs, MeasureIDs                                                            Sequence
	KnowledgeProductIDs, AffiliationIDs                                             Sequence
	AIProposalIDs, AIEventIDs                                                       Sequence

	productsByHandle map[string][]*Result
}

// TypeSections is the section that a result has by its type. PRMS lets any section be saved on any result, so a result
// can have several. A section is nil until its first save.
type TypeSections struct {
	PolicyChange          *PolicyChange
	CapacitySharing       *CapacitySharing
	InnovationUse         *InnovationUse
	InnovationDevelopment *InnovationDevelopment
	KnowledgeProduct      *KnowledgeProduct

	// Actors and Measures include removed rows. Using organizations are partner types of the result.
	Actors   []*Actor
	Measures []*Measure
	Answers  []*Answer
	AI       AIReview

	// Dropped is set when the result is deleted with its sections, rather than only deactivated.
	Dropped bool
}

// Drop deactivates the sections and their rows, as deleting their result does.
func (t *TypeSections) Drop() {
	t.Dropped = true
	for _, answer := range t.Answers {
		answer.Active = false
	}
	for _, actor := range t.Actors {
		actor.Active = false
	}
	for _, measure := range t.Measures {
		measure.Active = false
	}
}

// SectionRow is the key and audit columns of a section.
type SectionRow struct {
	ID                   int64
	CreatedAt, UpdatedAt time.Time
	CreatedBy, UpdatedBy int64
}

// NewSectionRow uses up an id for a section that the user creates now.
func (s *Store) NewSectionRow(ids *Sequence, userID int64) SectionRow {
	return SectionRow{ID: ids.Next(), CreatedAt: s.Now, UpdatedAt: s.Now, CreatedBy: userID, UpdatedBy: userID}
}

// Touch records a change.
func (row *SectionRow) Touch(now time.Time, userID int64) { row.UpdatedAt, row.UpdatedBy = now, userID }

// PolicyChange is the section of a policy change. Its organizations are partner rows of the result.
type PolicyChange struct {
	SectionRow
	TypeID, StageID     int64
	Amount              opt.Of[float64] // write it through FloatColumn
	AmountStatus        opt.Of[string]
	RelatedToEngagement opt.Of[bool]

	LinkedDevelopment, LinkedUse bool
}

// CapacitySharing is the section of a training. Its organizations are partner rows of the result.
type CapacitySharing struct {
	SectionRow
	Women, Men, NonBinary, Unknown opt.Of[int]
	TermID, DeliveryMethodID       int64
	ForOrganization                opt.Of[bool]
}

// InnovationUse is the section of an innovation in use.
type InnovationUse struct {
	SectionRow
	LevelID           int64 // the catalog's id, not the level
	LevelExplanation  opt.Of[string]
	HasInnovationLink opt.Of[bool]
	HasScalingStudies opt.Of[bool]
	ScalingStudyURLs  []string
	CurrentUndecided  opt.Of[bool]
	FutureUndecided   opt.Of[bool]
}

// InnovationDevelopment is the section of an innovation being developed.
type InnovationDevelopment struct {
	SectionRow
	ShortTitle                                 opt.Of[string]
	CharacterizationID, NatureID, ReadinessID  int64
	ReadinessText, ReadinessJustification      opt.Of[string]
	NewVariety                                 opt.Of[bool]
	Varieties                                  opt.Of[int]
	Developers, Collaborators, Acknowledgement opt.Of[string]
	PublishPDF, UsersUndecided                 opt.Of[bool]
	HasScalingStudies                          opt.Of[bool]
	ScalingStudyURLs                           []string
	IPSupportCenter                            string // a center's code

	HasInnovationLink opt.Of[bool]
}

// EnsureInnovationDevelopment returns the section of r, adding an empty one if it has none.
func (s *Store) EnsureInnovationDevelopment(r *Result, userID int64) *InnovationDevelopment {
	if r.Sections.InnovationDevelopment == nil {
		r.Sections.InnovationDevelopment = &InnovationDevelopment{SectionRow: s.NewSectionRow(&s.InnovationDevelopmentIDs, userID)}
	}
	return r.Sections.InnovationDevelopment
}

// PreviousReadinessID returns the readiness that r had in the phase before its own, or 0.
func (s *Store) PreviousReadinessID(r *Result) int64 {
	previousID := s.PhaseOf(r).PreviousID
	previous := First(s.ResultsByCode(r.Code), func(version *Result) bool { return version.PhaseID == previousID })
	return OrZero(OrZero(previous).Sections.InnovationDevelopment).ReadinessID
}

// FloatColumn keeps the six significant digits that a FLOAT column gives back. A value beyond its range becomes the limit.
func FloatColumn(value opt.Of[float64]) opt.Of[float64] {
	if value.Valid {
		value.Value = max(-math.MaxFloat32, min(value.Value, math.MaxFloat32))
		value.Value, _ = strconv.ParseFloat(strconv.FormatFloat(float64(float32(value.Value)), 'g', 6, 64), 64)
	}
	return value
}
