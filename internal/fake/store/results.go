package store

import (
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// ResultData holds the results.
type ResultData struct {
	// Results holds deleted results too. Add to it with AddResult.
	Results              Table[Result] `rows:"results"`
	ContributionRequests Table[ContributionRequest]
	LegacyResults        Table[LegacyResult]
	Uploads              Table[Upload]
	RowIDs               ResultRowIDs

	resultIndex resultIndex
}

// ResultRowIDs numbers the rows that live on results, one counter for each of PRMS's tables.
type ResultRowIDs struct {
	Program, Center, Partner, Delivery, PartnerType, Project Sequence
	ProgramBudget, PartnerBudget, ProjectBudget              Sequence
	Region, Country, Subnational                             Sequence
	Evidence, EvidenceFile, Link                             Sequence
	Mapping, Indicator, Target                               Sequence
	Component, Discontinuation, Submission, Checks           Sequence
}

// Where a result came from.
const (
	SourceResult = "Result"
	SourceAPI    = "API"
)

// Impact areas, as indexes of Result.Tags.
const (
	AreaGender = iota
	AreaClimate
	AreaNutrition
	AreaEnvironment
	AreaPoverty
	AreaCount
)

// RowMeta is what nearly every row of PRMS has. Rows are deactivated rather than deleted.
type RowMeta struct {
	Active    bool
	CreatedBy int64
	UpdatedBy int64
	CreatedAt time.Time
	UpdatedAt time.Time
}

func (m *RowMeta) meta() *RowMeta { return m }

// NewMeta stamps an active row that a user makes now.
func (s *Store) NewMeta(userID int64) RowMeta {
	return RowMeta{Active: true, CreatedBy: userID, UpdatedBy: userID, CreatedAt: s.Now, UpdatedAt: s.Now}
}

// Stamp records that a user changed the row now.
func (s *Store) Stamp(m *RowMeta, userID int64) { m.UpdatedBy, m.UpdatedAt = userID, s.Now }

// SetActive activates or deactivates a row, stamping it if that changes it.
func (s *Store) SetActive(m *RowMeta, active bool, userID int64) {
	if m.Active != active {
		m.Active = active
		s.Stamp(m, userID)
	}
}

type metaRow interface{ meta() *RowMeta }

// Live returns the active rows, in a new slice.
func Live[T metaRow](rows []T) []T {
	return Filter(rows, func(row T) bool { return row.meta().Active })
}

// Deactivate deactivates every row.
func Deactivate[T metaRow](s *Store, rows []T, userID int64) {
	for _, row := range rows {
		s.SetActive(row.meta(), false, userID)
	}
}

// Result is one result in one phase. Its versions in other phases share its Code.
type Result struct {
	ID   int64
	Code int64
	RowMeta
	// Title is indexed: change it with Retitle.
	Title       string
	Description opt.Of[string]
	Type        int64
	Level       int64
	PhaseID     int64
	Year        int
	Status      int64
	Submitted   bool // the older status column
	InQA        bool
	Replicated  bool
	LegacyID    string

	LastAction    opt.Of[string]
	Justification opt.Of[string]

	Tags         [AreaCount]int64 // tag levels
	TagComponent [AreaCount]int64 // the older single component of each area; see Components
	KeyStory     opt.Of[bool]
	KeyStoryURL  opt.Of[string]
	ContactName  opt.Of[string]
	ContactID    int64 // a cached staff directory entry
	Discontinued opt.Of[bool]

	GeoScope          int64
	HasRegions        opt.Of[bool]
	HasCountries      opt.Of[bool]
	HasExtraGeoScope  opt.Of[bool]
	ExtraGeoScope     int64
	HasExtraRegions   opt.Of[bool]
	HasExtraCountries opt.Of[bool]

	NoPartners   bool
	LedByPartner opt.Of[bool]

	Source string

	// Each list is in id order and includes deactivated rows.
	Programs         []*ResultProgram
	Mappings         []*ToCMapping
	Requests         []*ContributionRequest
	Centers          []*ResultCenter
	Partners         []*ResultPartner
	PartnerTypes     []*ResultPartnerType
	Projects         []*ResultProject
	Regions          []*ResultRegion
	Countries        []*ResultCountry
	Evidence         []*Evidence
	Links            []*ResultLink
	Components       []*ResultComponent
	Discontinuations []*ResultDiscontinuation
	Submissions      []*Submission
	StoredChecks     *StoredChecks

	Sections  TypeSections
	Bilateral BilateralSection
	Report    ReportSection
	Program   ProgramSection
	Package   PackageSection
}

// InPackageModule reports whether r is an innovation package or a complementary innovation.
func (r *Result) InPackageModule() bool {
	return r.Type == TypeInnovationPackage || r.Type == TypeComplementaryInnovation
}

// ResultComponent names a component of an impact area that a result targets.
type ResultComponent struct {
	ID int64
	RowMeta
	ComponentID int64
}

// ResultDiscontinuation is one reason why investment in an innovation stopped.
type ResultDiscontinuation struct {
	ID int64
	RowMeta
	ReasonID    int64
	Description opt.Of[string]
}

// Submission records one submit or unsubmit; CreatedBy is who did it.
type Submission struct {
	ID int64
	RowMeta
	Submitted bool
	Status    int64
	Comment   opt.Of[string]
}

// StoredChecks are the section checks as last written down. No section save refreshes them.
type StoredChecks struct {
	ID                 int64
	GeneralInformation opt.Of[bool]
	TheoryOfChange     opt.Of[bool]
	Partners           opt.Of[bool]
	Geography          opt.Of[bool]
	Links              opt.Of[bool]
	Evidence           opt.Of[bool]
	TypeSection        opt.Of[bool]
}

// LegacyResult is a result reported before PRMS existed.
type LegacyResult struct {
	LegacyID      string
	IndicatorType opt.Of[string]
	Year          opt.Of[int]
	Program       opt.Of[string]
	Title         opt.Of[string]
	Description   opt.Of[string]
	GeoScope      opt.Of[string]
	DetailLink    opt.Of[string]
	Migrated      opt.Of[bool]
}

// AddResult stores r as an active result with the next id and code; r.CreatedBy is its author. Unless set, its status
// is Editing and its times are now. An ownerID other than 0 becomes its owner, with no budget row.
func (s *Store) AddResult(r Result, ownerID int64) *Result {
	index := s.indexedResults()
	index.lastCode++ // even a result that brings its own code uses one up
	if r.Code == 0 {
		r.Code = index.lastCode
	}
	if r.Status == 0 {
		r.Status = StatusEditing
	}
	if r.Source == "" {
		r.Source = SourceResult
	}
	if r.CreatedAt.IsZero() {
		r.CreatedAt, r.UpdatedAt = s.Now, s.Now
	}
	r.Active = true
	added := s.Results.Add(r)
	if ownerID != 0 {
		s.AddResultProgram(added, ownerID, ProgramOwner, r.CreatedBy)
	}
	return added
}

// ActiveResult returns the result with that id, or nil if there is none or it is deleted.
func (s *Store) ActiveResult(id int64) *Result {
	if r := s.Results.Get(id); r != nil && r.Active {
		return r
	}
	return nil
}

// RecordSubmission moves r to Submitted or back to Editing, and adds that to its history.
func (s *Store) RecordSubmission(r *Result, submitted bool, comment opt.Of[string], userID int64) *Submission {
	r.Submitted, r.Status, r.UpdatedAt = submitted, StatusEditing, s.Now
	if submitted {
		r.Status = StatusSubmitted
	}
	row := &Submission{
		ID: s.RowIDs.Submission.Next(), RowMeta: s.NewMeta(userID), Submitted: submitted, Status: r.Status, Comment: comment,
	}
	r.Submissions = append(r.Submissions, row)
	return row
}

// SetComponents replaces the impact area components of r.
func (s *Store) SetComponents(r *Result, componentIDs []int64, userID int64) {
	replaceRows(s, &r.Components, componentIDs, userID,
		func(row *ResultComponent) (int64, bool) { return row.ComponentID, true },
		func(id int64) *ResultComponent {
			return &ResultComponent{ID: s.RowIDs.Component.Next(), RowMeta: s.NewMeta(userID), ComponentID: id}
		})
}

// replaceRows is how PRMS replaces a list: rows with a listed key are reactivated, the other rows in scope are
// deactivated, and new keys get new rows. It returns one row for each key.
func replaceRows[T metaRow, K comparable](s *Store, rows *[]T, keys []K, userID int64, keyInScope func(T) (K, bool), create func(K) T) []T {
	wanted := make(map[K]bool, len(keys))
	for _, key := range keys {
		wanted[key] = true
	}
	byKey := map[K]T{}
	for _, row := range *rows {
		key, inScope := keyInScope(row)
		if !inScope {
			continue
		}
		s.SetActive(row.meta(), wanted[key], userID)
		if _, seen := byKey[key]; !seen {
			byKey[key] = row
		}
	}
	return Map(keys, func(key K) T {
		if _, found := byKey[key]; !found {
			byKey[key] = create(key)
			*rows = append(*rows, byKey[key])
		}
		return byKey[key]
	})
}
