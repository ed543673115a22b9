package sections

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// saveUsers merges users into one group of r. With group 0 a row matches in any group, and ends up in none.
func saveUsers(s *store.Store, r *store.Result, sent wire.InnovationUsersInput, group, userID int64) error {
	for _, actor := range sent.Actors {
		if err := saveActor(s, r, actor, group); err != nil {
			return err
		}
	}
	for _, organization := range sent.Organizations {
		if err := saveUserOrganization(s, r, organization, group, userID); err != nil {
			return err
		}
	}
	for _, measure := range sent.Measures {
		saveMeasure(s, r, measure, group)
	}
	return nil
}

// saveGroup empties a group that is undecided, and otherwise merges into it.
func saveGroup(s *store.Store, r *store.Result, sent wire.InnovationUsersInput, undecided bool, group, userID int64) error {
	if !undecided {
		return saveUsers(s, r, sent, group, userID)
	}
	users := usersOf(r, group)
	for _, actor := range users.Actors {
		actor.Active = false
	}
	store.Deactivate(s, users.Organizations, userID)
	for _, measure := range users.Measures {
		measure.Active = false
	}
	return nil
}

func usersOf(r *store.Result, group int64) store.InnovationUsers {
	if group == 0 {
		return r.Users()
	}
	return r.UsersIn(group)
}

func saveActor(s *store.Store, r *store.Result, sent wire.ActorInput, group int64) error {
	row, holder := actorRows.find(s, r, sent.ID.Value)
	if sent.Active.Is(false) {
		store.OrZero(row).Active = false
		return nil
	}
	if sent.Type.Value == 0 {
		return nil
	}
	if err := reference(&s.ActorTypes, sent.Type, "result_actors", "actor_type_id"); err != nil {
		return err
	}
	if sent.ID.Value == 0 {
		row = store.First(usersOf(r, group).Actors, func(a *store.Actor) bool {
			return a.TypeID == sent.Type.Value && (a.TypeID != store.OtherActorType || sameText(a.OtherType, sent.OtherType))
		})
	}
	actorRows.move(row, holder, r)
	if row == nil {
		row = s.AddActor(&r.Sections, store.Actor{})
	}
	row.HowMany.Merge(sent.Total)
	*row = store.Actor{
		ID: row.ID, TypeID: sent.Type.Value, Group: group, Active: true, OtherType: sent.OtherType,
		NotDisaggregated: opt.Some(sent.TotalOnly.Value), HowMany: row.HowMany,
		Women: sent.Women, WomenYouth: sent.WomenYouth, Men: sent.Men, MenYouth: sent.MenYouth,
		HasWomen: sent.HasWomen, HasWomenYouth: sent.HasWomenYouth, HasMen: sent.HasMen, HasMenYouth: sent.HasMenYouth,
		Demands: sent.Demands,
	}
	return nil
}

func saveUserOrganization(s *store.Store, r *store.Result, sent wire.UserOrganizationInput, group, userID int64) error {
	row, holder := organizationRows.find(s, r, sent.ID.Value)
	if sent.Active.Is(false) {
		s.SetActive(&store.OrZero(row).RowMeta, false, userID)
		return nil
	}
	if sent.ID.Value == 0 && sent.TypeID.Value == 0 {
		return nil
	}
	if err := reference(&s.InstitutionTypes, sent.TypeID, "results_by_institution_type", "institution_types_id"); err != nil {
		return err
	}
	if sent.ID.Value == 0 {
		row = store.First(usersOf(r, group).Organizations, func(o *store.ResultPartnerType) bool {
			return o.TypeID == sent.TypeID.Value && (o.TypeID != store.OtherOrganizationType || sameText(o.OtherInstitution, sent.OtherType))
		})
	}
	if row == nil || !row.Active {
		row, holder = s.AddPartnerType(r, store.ResultPartnerType{}, userID), nil
	}
	organizationRows.move(row, holder, r)
	s.Stamp(&row.RowMeta, userID)
	row.TypeID, row.Role, row.SectionID = sent.TypeID.Value, store.PartnerRolePackage, group
	row.OtherInstitution, row.AddressingDemands = sent.OtherType, sent.Demands
	row.GraduateStudents = opt.Widen(sent.GraduateStudents)
	row.HowMany.Merge(opt.Widen(sent.Total))
	return nil
}

func saveMeasure(s *store.Store, r *store.Result, sent wire.MeasureInput, group int64) {
	row, holder := measureRows.find(s, r, sent.ID.Value)
	if sent.Active.Is(false) {
		store.OrZero(row).Active = false
		return
	}
	if !sent.Quantity.Valid && !sent.Unit.Valid {
		return
	}
	if sent.ID.Value == 0 {
		row = store.First(usersOf(r, group).Measures, func(m *store.Measure) bool { return sameText(m.Unit, opt.NonZero(sent.Unit.Value)) })
	}
	measureRows.move(row, holder, r)
	if row == nil {
		row = s.AddMeasure(&r.Sections, store.Measure{})
	}
	*row = store.Measure{
		ID: row.ID, Group: group, Active: true, Unit: sent.Unit, Quantity: store.FloatColumn(sent.Quantity), Demands: sent.Demands,
	}
}

func sameText(a, b opt.Of[string]) bool {
	return a.Valid == b.Valid && store.SameText(a.Value, b.Value)
}

// rowsOfResults is one of PRMS's tables whose rows the mock keeps on their results. PRMS finds such a row by its id
// alone, so a request can change, and take over, a row of another result.
type rowsOfResults[T any] struct {
	of func(*store.Result) *[]*T
	id func(*T) int64
}

var (
	actorRows = rowsOfResults[store.Actor]{
		func(r *store.Result) *[]*store.Actor { return &r.Sections.Actors },
		func(a *store.Actor) int64 { return a.ID },
	}
	organizationRows = rowsOfResults[store.ResultPartnerType]{
		func(r *store.Result) *[]*store.ResultPartnerType { return &r.PartnerTypes },
		func(o *store.ResultPartnerType) int64 { return o.ID },
	}
	measureRows = rowsOfResults[store.Measure]{
		func(r *store.Result) *[]*store.Measure { return &r.Sections.Measures },
		func(m *store.Measure) int64 { return m.ID },
	}
)

// find returns the row with that id, and the result that holds it if that is not r.
func (t rowsOfResults[T]) find(s *store.Store, r *store.Result, id int64) (*T, *store.Result) {
	hasID := func(row *T) bool { return t.id(row) == id }
	if row := store.First(*t.of(r), hasID); row != nil || id == 0 {
		return row, nil
	}
	for _, other := range s.Results.All() {
		if row := store.First(*t.of(other), hasID); row != nil {
			return row, other
		}
	}
	return nil, nil
}

func (t rowsOfResults[T]) move(row *T, from, to *store.Result) {
	if from == nil {
		return
	}
	*t.of(from) = store.Filter(*t.of(from), func(other *T) bool { return other != row })
	*t.of(to) = append(*t.of(to), row)
	slices.SortFunc(*t.of(to), func(a, b *T) int { return cmp.Compare(t.id(a), t.id(b)) })
}
