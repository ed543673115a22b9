package store

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// PackageData holds what innovation packages draw on.
type PackageData struct {
	BackstoppingAnswers       Table[Term]      `rows:"backstopping_answers"`
	ConsensusAnswers          Table[Term]      `rows:"consensus_answers"`
	RegionalInitiativeAnswers Table[Term]      `rows:"regional_initiative_answers"`
	RegionalLeadershipAnswers Table[Term]      `rows:"regional_leadership_answers"`
	CountryConvenerAnswers    Table[Term]      `rows:"country_convener_answers"`
	WorkshopAssessments       Table[Term]      `rows:"workshop_assessments"`
	TimeUnits                 Table[Term]      `rows:"time_units"`
	ComplementaryFunctions    Table[Term]      `rows:"complementary_functions"`
	Expertises                Table[Expertise] `rows:"expertises"`
	// EnablerTypes starts empty, as it does in a new PRMS database.
	EnablerTypes Table[EnablerType]

	// PackageLinks holds the links of every package. Add to it with AddPackageLink.
	PackageLinks Table[PackageLink]
	PackageIDs   PackageRowIDs
}

// PackageRowIDs numbers the rows that live on packages and complementary innovations.
type PackageRowIDs struct {
	Expert, Actor, Organization, Measure, Complement, Function Sequence
}

// What an expert workshop assessed.
const (
	AssessedCurrent = iota + 1
	AssessedCurrentAndPotential
)

// Expertise is a kind of expertise that a packaging expert can have.
type Expertise struct {
	ID                int64
	Name, Description string
	Order             int
}

// Levels of the catalog of enabler types.
const (
	EnablerLevelGroup = iota
	EnablerLevelType
	EnablerLevelSubtype
)

// EnablerType classifies complementary innovations.
type EnablerType struct {
	ID, ParentID int64
	Name         string
	Level        int
}

// PackageSection is what only an innovation package or complementary innovation has.
type PackageSection struct {
	// Pathway is nil unless the result is a package. The users that step 1 expects are in the result's Sections.
	Pathway *Pathway
	// Links is in id order and includes deactivated rows.
	Links []*PackageLink
	// Complement is nil unless the result is a complementary innovation.
	Complement *Complement
}

// Pathway holds a package's answers to the four steps.
type Pathway struct {
	ConsensusID, CountryConvenerID, RegionalLeadershipID int64
	RegionalInitiativeID, BackstoppingID                 int64
	ReadinessLevelID, UseLevelID                         int64

	WorkshopHeld        opt.Of[bool]
	WorkshopAssessed    int64
	ParticipantsConsent opt.Of[bool]
	Experts             []*WorkshopExpert

	// Statement is the scaling ambition as the last read of step 1 worded it.
	Statement opt.Of[string]

	Duration          opt.Of[string]
	TimeUnitID        int64
	HasScalingStudies opt.Of[bool]
	ScalingStudyURLs  []string
}

// WorkshopExpert took part in a package's expert workshop.
type WorkshopExpert struct {
	ID                  int64
	FirstName, LastName string
	Email, Role         opt.Of[string]
}

// PackageLink puts an innovation in a package, with its assessment there.
type PackageLink struct {
	ID, PackageID, ResultID int64
	Active, Core            bool

	ReadinessLevelID, UseLevelID         int64
	ReadinessURL, ReadinessDetails       opt.Of[string]
	UseURL, UseDetails                   opt.Of[string]
	CurrentReadinessID, CurrentUseID     int64
	PotentialReadinessID, PotentialUseID int64
	OutcomeIDs                           []int64 // ToC nodes
	EnablerTypeIDs                       []int64
	Actors                               []*CurrentActor
	Organizations                        []*CurrentOrganization
	Measures                             []*CurrentMeasure
}

// CurrentActor counts the people of one kind who use the core innovation today.
type CurrentActor struct {
	Actor
	EvidenceURL opt.Of[string]
}

// CurrentOrganization counts the organizations of one type that use the core innovation today.
type CurrentOrganization struct {
	ID, TypeID                int64
	Active                    bool
	OtherType, EvidenceURL    opt.Of[string]
	HowMany, GraduateStudents opt.Of[int]
}

// CurrentMeasure is any other quantity of the core innovation's use today.
type CurrentMeasure struct {
	ID                int64
	Active            bool
	Unit, EvidenceURL opt.Of[string]
	Quantity          opt.Of[int]
}

// Complement describes a complementary innovation.
type Complement struct {
	ID                         int64
	ShortTitle, OtherFunctions opt.Of[string]
	OthersInvolved             opt.Of[bool]
	Others                     opt.Of[string]
	Functions                  []*ComplementFunction
}

// ComplementFunction is one function that a complementary innovation serves.
type ComplementFunction struct {
	ID, FunctionID int64
}

// CoreLink returns the link to the package's core innovation, or nil.
func (p *PackageSection) CoreLink() *PackageLink {
	return First(p.Links, func(l *PackageLink) bool { return l.Active && l.Core })
}

// ComplementaryLinks returns the active links to complementary innovations.
func (p *PackageSection) ComplementaryLinks() []*PackageLink {
	return Filter(p.Links, func(l *PackageLink) bool { return l.Active && !l.Core })
}

// Drop removes the section, as deleting a result or changing its type does.
func (p *PackageSection) Drop() {
	for _, link := range p.Links {
		link.Active = false
	}
	p.Pathway, p.Complement = nil, nil
}

// AddPackageLink stores row as a new active link of the package with that id.
func (s *Store) AddPackageLink(to *PackageSection, packageID int64, row PackageLink) *PackageLink {
	row.ID, row.PackageID, row.Active = 0, packageID, true
	link := s.PackageLinks.Add(row)
	to.Links = append(to.Links, link)
	return link
}

// CopyPackageSection returns the section for the copy of a package in another phase, whose result id is copyID.
// As in PRMS, consent, scaling studies and enablers stay behind.
func (s *Store) CopyPackageSection(from *PackageSection, copyID int64) PackageSection {
	var to PackageSection
	if from.Pathway != nil {
		pathway := *from.Pathway
		pathway.ParticipantsConsent, pathway.HasScalingStudies, pathway.ScalingStudyURLs = opt.Of[bool]{}, opt.Of[bool]{}, nil
		pathway.Experts = Map(pathway.Experts, func(e *WorkshopExpert) *WorkshopExpert {
			expert := *e
			expert.ID = s.PackageIDs.Expert.Next()
			return &expert
		})
		to.Pathway = &pathway
	}
	for _, old := range from.Links {
		if old.Active {
			s.AddPackageLink(&to, copyID, s.copyPackageLink(*old))
		}
	}
	return to
}

func (s *Store) copyPackageLink(link PackageLink) PackageLink {
	link.OutcomeIDs, link.EnablerTypeIDs = slices.Clone(link.OutcomeIDs), nil
	link.Actors = renumbered(link.Actors, &s.PackageIDs.Actor,
		func(a *CurrentActor) (*int64, bool) { return &a.ID, a.Active })
	link.Organizations = renumbered(link.Organizations, &s.PackageIDs.Organization,
		func(o *CurrentOrganization) (*int64, bool) { return &o.ID, o.Active })
	link.Measures = renumbered(link.Measures, &s.PackageIDs.Measure,
		func(m *CurrentMeasure) (*int64, bool) { return &m.ID, m.Active })
	return link
}

// renumbered returns copies of the active rows under new ids.
func renumbered[T any](rows []*T, ids *Sequence, key func(*T) (id *int64, active bool)) []*T {
	var copies []*T
	for _, row := range rows {
		copied := *row
		if id, active := key(&copied); active {
			*id = ids.Next()
			copies = append(copies, &copied)
		}
	}
	return copies
}
