package store

import "github.com/prms-go/sdk/internal/fake/opt"

// Groups of an innovation's users. Those of an innovation development or a package have none.
const (
	UsersNow    = 1
	UsersBy2030 = 2
)

// Types whose rows are told apart by a free text.
const (
	OtherActorType        = 5
	OtherOrganizationType = 78
)

// InnovationUsers lists who uses an innovation, or is expected to.
type InnovationUsers struct {
	Actors        []*Actor
	Organizations []*Organization
	Measures      []*Measure
}

// Actor counts the users of one kind.
type Actor struct {
	ID, TypeID, Group                            int64
	Active                                       bool
	OtherType                                    opt.Of[string]
	NotDisaggregated                             opt.Of[bool] // sex_and_age_disaggregation
	HowMany, Women, WomenYouth, Men, MenYouth    opt.Of[int]
	HasWomen, HasWomenYouth, HasMen, HasMenYouth opt.Of[bool]
	Demands                                      opt.Of[string]
}

// Organization counts the using organizations of one institution type.
type Organization struct {
	ID, TypeID, Group         int64
	Active                    bool
	OtherType                 opt.Of[string]
	HowMany, GraduateStudents opt.Of[int]
	Demands                   opt.Of[string]
}

// Measure is any other quantity of use.
type Measure struct {
	ID, Group int64
	Active    bool
	Unit      opt.Of[string]
	Quantity  opt.Of[float64] // write it through FloatColumn
	Demands   opt.Of[string]
}

// Current returns the rows that were not removed.
func (u *InnovationUsers) Current() InnovationUsers {
	return InnovationUsers{
		Actors:        Filter(u.Actors, func(a *Actor) bool { return a.Active }),
		Organizations: Filter(u.Organizations, func(o *Organization) bool { return o.Active }),
		Measures:      Filter(u.Measures, func(m *Measure) bool { return m.Active }),
	}
}

// InGroup returns the rows of a group that were not removed.
func (u *InnovationUsers) InGroup(group int64) InnovationUsers {
	return InnovationUsers{
		Actors:        Filter(u.Actors, func(a *Actor) bool { return a.Active && a.Group == group }),
		Organizations: Filter(u.Organizations, func(o *Organization) bool { return o.Active && o.Group == group }),
		Measures:      Filter(u.Measures, func(m *Measure) bool { return m.Active && m.Group == group }),
	}
}

// AddActor stores an active row under the next id.
func (s *Store) AddActor(to *TypeSections, row Actor) *Actor {
	row.ID, row.Active = s.ActorIDs.Next(), true
	if !row.NotDisaggregated.Given() {
		row.NotDisaggregated = opt.Some(false)
	}
	to.Actors = append(to.Actors, &row)
	return &row
}

// AddOrganization stores an active row under the next id.
func (s *Store) AddOrganization(to *TypeSections, row Organization) *Organization {
	row.ID, row.Active = s.OrganizationIDs.Next(), true
	to.Organizations = append(to.Organizations, &row)
	return &row
}

// AddMeasure stores an active row under the next id.
func (s *Store) AddMeasure(to *TypeSections, row Measure) *Measure {
	row.ID, row.Active, row.Quantity = s.MeasureIDs.Next(), true, FloatColumn(row.Quantity)
	to.Measures = append(to.Measures, &row)
	return &row
}
