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

// Measure is any other quantity of use.
type Measure struct {
	ID, Group int64
	Active    bool
	Unit      opt.Of[string]
	Quantity  opt.Of[float64] // write it through FloatColumn
	Demands   opt.Of[string]
}

// InnovationUsers lists who uses an innovation, or is expected to.
type InnovationUsers struct {
	Actors        []*Actor
	Organizations []*ResultPartnerType
	Measures      []*Measure
}

// Users returns the users of every group that were not removed.
func (r *Result) Users() InnovationUsers {
	return InnovationUsers{
		Actors:        Filter(r.Sections.Actors, func(a *Actor) bool { return a.Active }),
		Organizations: r.PartnerTypesIn(PartnerRolePackage),
		Measures:      Filter(r.Sections.Measures, func(m *Measure) bool { return m.Active }),
	}
}

// UsersIn returns the users of one group that were not removed.
func (r *Result) UsersIn(group int64) InnovationUsers {
	all := r.Users()
	return InnovationUsers{
		Actors:        Filter(all.Actors, func(a *Actor) bool { return a.Group == group }),
		Organizations: Filter(all.Organizations, func(o *ResultPartnerType) bool { return o.SectionID == group }),
		Measures:      Filter(all.Measures, func(m *Measure) bool { return m.Group == group }),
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

// AddMeasure stores an active row under the next id.
func (s *Store) AddMeasure(to *TypeSections, row Measure) *Measure {
	row.ID, row.Active, row.Quantity = s.MeasureIDs.Next(), true, FloatColumn(row.Quantity)
	to.Measures = append(to.Measures, &row)
	return &row
}
