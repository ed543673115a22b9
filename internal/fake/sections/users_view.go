package sections

import (
	"cmp"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// UsersView shows users of r as they are stored.
func UsersView(s *store.Store, r *store.Result, users store.InnovationUsers) wire.InnovationUsers {
	return wire.InnovationUsers{
		Actors:        store.Map(users.Actors, func(a *store.Actor) wire.Actor { return actorView(s, r, a) }),
		Organizations: store.Map(users.Organizations, func(o *store.ResultPartnerType) wire.UserOrganization { return OrganizationView(s, r, o) }),
		Measures:      store.Map(users.Measures, func(m *store.Measure) wire.Measure { return measureView(r, m) }),
	}
}

// CountedUsersView shows one group of an innovation use, with the totals of the actors that are split by sex and age.
func CountedUsersView(s *store.Store, r *store.Result, group int64) wire.InnovationUsers {
	view := UsersView(s, r, r.UsersIn(group))
	for i := range view.Actors {
		actor := &view.Actors[i]
		if actor.TotalOnly.Value {
			continue
		}
		actor.Total = opt.Plain(opt.Some(actor.Women.Value + actor.Men.Value))
		actor.WomenNonYouth = opt.Some(max(0, actor.Women.Value-actor.WomenYouth.Value))
		actor.MenNonYouth = opt.Some(max(0, actor.Men.Value-actor.MenYouth.Value))
		if !actor.Women.Valid && actor.WomenYouth.Value > 0 {
			actor.Women = opt.Plain(actor.WomenYouth)
		}
		if !actor.Men.Valid && actor.MenYouth.Value > 0 {
			actor.Men = opt.Plain(actor.MenYouth)
		}
	}
	return view
}

// actorView shows an actor of r as it is stored.
func actorView(s *store.Store, r *store.Result, a *store.Actor) wire.Actor {
	view := wire.Actor{
		ID: a.ID, ResultID: r.ID, GroupID: a.Group, Type: a.TypeID, OtherType: a.OtherType, TotalOnly: a.NotDisaggregated,
		Total: opt.Alt(a.HowMany), Women: opt.Alt(a.Women), WomenYouth: a.WomenYouth, Men: opt.Alt(a.Men), MenYouth: a.MenYouth,
		HasWomen: a.HasWomen, HasWomenYouth: a.HasWomenYouth, HasMen: a.HasMen, HasMenYouth: a.HasMenYouth,
		Demands: a.Demands, Active: a.Active,
	}
	if kind := s.ActorTypes.Get(a.TypeID); kind != nil {
		view.TypeInfo = &wire.ActorTypeInfo{ID: kind.ID, Name: kind.Name}
	}
	return view
}

// OrganizationView shows a using organization of r.
func OrganizationView(s *store.Store, r *store.Result, o *store.ResultPartnerType) wire.UserOrganization {
	narrow := func(n int64) int { return int(n) }
	kind := institutionTypeView(s, o.TypeID, 2)
	parent := store.OrZero(store.OrZero(kind).Parent)
	return wire.UserOrganization{
		ID: o.ID, ResultID: r.ID, GroupID: o.SectionID, RoleID: o.Role, Active: o.Active,
		TypeID: o.TypeID, Type: kind, TopTypeID: cmp.Or(store.OrZero(parent.Parent).ID, parent.ID), OtherType: o.OtherInstitution,
		Total: opt.Convert(o.HowMany, narrow), GraduateStudents: opt.Convert(o.GraduateStudents, narrow), Demands: o.AddressingDemands,
	}
}

// institutionTypeView shows an institution type with up to that many ancestors, or is nil if there is no such type.
func institutionTypeView(s *store.Store, id int64, ancestors int) *wire.InstitutionTypeChain {
	kind := s.InstitutionTypes.Get(id)
	if kind == nil {
		return nil
	}
	view := &wire.InstitutionTypeChain{ID: kind.ID, Name: kind.Name, ParentID: kind.ParentID, Legacy: kind.Legacy}
	if ancestors > 0 {
		view.Parent = institutionTypeView(s, kind.ParentID, ancestors-1)
	}
	return view
}

// measureView shows a measure of r.
func measureView(r *store.Result, m *store.Measure) wire.Measure {
	return wire.Measure{ID: m.ID, ResultID: r.ID, GroupID: m.Group, Unit: m.Unit, Quantity: m.Quantity, Demands: m.Demands, Active: m.Active}
}
