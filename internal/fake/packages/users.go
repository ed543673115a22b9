package packages

import (
	"cmp"
	"math"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// PRMS saves the rows of users without waiting for them. So it says nothing of one that it skips, and it looks for
// every row of a request before it has added any.

// holds reports whether a column has the text that was sent, where no text stands for null.
func holds(column, sent opt.Of[string]) bool {
	if sent.Value == "" {
		return !column.Valid
	}
	return column.Valid && store.SameText(column.Value, sent.Value)
}

// skipsActor reports whether PRMS passes over an actor, which did or did not match a saved row.
func skipsActor(s *store.Store, sent wire.ActorInput, matched bool) bool {
	return sent.TotalOnly.Value && sent.Total.Value == 0 || !known(&s.ActorTypes, sent.Type.Value) ||
		sent.Type.Value == 0 && (!matched || !sent.Active.Is(false))
}

func skipsOrganization(s *store.Store, typeID int64, active opt.Of[bool], matched bool) bool {
	return !known(&s.InstitutionTypes, typeID) || typeID == 0 && (!matched || !active.Is(false))
}

func writeActor(row *store.Actor, sent wire.ActorInput) {
	row.Active, row.TypeID, row.OtherType = sent.Active.Or(true), sent.Type.Value, sent.OtherType
	row.Women, row.WomenYouth, row.Men, row.MenYouth = sent.Women, sent.WomenYouth, sent.Men, sent.MenYouth
	row.NotDisaggregated = opt.Some(sent.TotalOnly.Value)
	row.HowMany.Merge(sent.Total)
}

// matchOrganization finds a row by its type, unless that is Other, and else by its id.
func matchOrganization[T any](rows []*T, id, typeID int64, keys func(*T) (id, typeID int64)) *T {
	byType := store.First(rows, func(row *T) bool {
		_, rowType := keys(row)
		return rowType == typeID && typeID != 0 && typeID != store.OtherOrganizationType
	})
	return cmp.Or(byType, store.First(rows, func(row *T) bool {
		rowID, _ := keys(row)
		return rowID == id
	}))
}

// saveExpectedUsers merges the users of step 1.
func saveExpectedUsers(c *api.Call, r *store.Result, users *wire.InnovationUsersInput) {
	saveExpectedActors(c.Store, r, users.Actors)
	saveExpectedOrganizations(c, r, users.Organizations)
	saveExpectedMeasures(c.Store, r, users.Measures)
}

func saveExpectedActors(s *store.Store, r *store.Result, actors []wire.ActorInput) {
	saved := r.Sections.Actors
	for _, sent := range actors {
		row := store.First(saved, func(a *store.Actor) bool { return a.ID == sent.ID.Value && (a.Active || sent.Type.Value == 0) })
		if skipsActor(s, sent, row != nil) {
			continue
		}
		if row == nil {
			row = s.AddActor(&r.Sections, store.Actor{})
		}
		writeActor(row, sent)
	}
}

func saveExpectedOrganizations(c *api.Call, r *store.Result, organizations []wire.UserOrganizationInput) {
	saved := store.Filter(r.PartnerTypes, func(o *store.ResultPartnerType) bool { return o.Role == store.PartnerRolePackage })
	for _, sent := range organizations {
		row := matchOrganization(saved, sent.ID.Value, sent.TypeID.Value, func(o *store.ResultPartnerType) (int64, int64) { return o.ID, o.TypeID })
		if skipsOrganization(c.Store, sent.TypeID.Value, sent.Active, row != nil) {
			continue
		}
		if row == nil {
			row = c.AddPartnerType(r, store.ResultPartnerType{Role: store.PartnerRolePackage}, c.Caller.ID)
		} else {
			sent.Active.MergeInto(&row.Active)
		}
		sent.TypeID.MergeInto(&row.TypeID)
		row.OtherInstitution.Merge(sent.OtherType)
		row.HowMany.Merge(opt.Widen(sent.Total))
		row.GraduateStudents.Merge(opt.Widen(sent.GraduateStudents))
	}
}

func saveExpectedMeasures(s *store.Store, r *store.Result, measures []wire.MeasureInput) {
	saved := r.Sections.Measures
	for _, sent := range measures {
		row := store.First(saved, func(m *store.Measure) bool {
			return m.ID == sent.ID.Value || sent.ID.Value == 0 && holds(m.Unit, sent.Unit)
		})
		switch named := sent.Unit.Value != ""; {
		case row != nil && (named || sent.Active.Is(false)):
			row.Active, row.Unit, row.Quantity = sent.Active.Or(true), sent.Unit, store.FloatColumn(sent.Quantity)
		case row == nil && named && sent.Quantity.Value != 0:
			s.AddMeasure(&r.Sections, store.Measure{Unit: sent.Unit, Quantity: sent.Quantity})
		}
	}
}

// currentUsers merges the users of step 3 into a link.
type currentUsers struct {
	*store.Store
	link *store.PackageLink
	// unused is set at use level 0, where a saved row that is sent again is wiped.
	unused bool
}

func (u currentUsers) saveActors(actors []wire.CurrentActorInput) {
	saved := u.link.Actors
	for _, sent := range actors {
		counts := wire.ActorInput{
			Active: sent.Active, Type: sent.Type, OtherType: sent.OtherType, TotalOnly: sent.TotalOnly, Total: sent.Total,
			Women: sent.Women, WomenYouth: sent.WomenYouth, Men: sent.Men, MenYouth: sent.MenYouth,
		}
		row := store.First(saved, func(a *store.CurrentActor) bool {
			if sent.ID.Value != 0 {
				return a.ID == sent.ID.Value
			}
			return a.TypeID == sent.Type.Value && (a.TypeID != store.OtherActorType || holds(a.OtherType, sent.OtherType))
		})
		switch {
		case skipsActor(u.Store, counts, row != nil):
			continue
		case row == nil:
			row = &store.CurrentActor{Actor: store.Actor{ID: u.PackageIDs.Actor.Next()}}
			u.link.Actors = append(u.link.Actors, row)
		case u.unused:
			*row = store.CurrentActor{Actor: store.Actor{ID: row.ID}}
			continue
		}
		writeActor(&row.Actor, counts)
		row.EvidenceURL = sent.EvidenceURL
	}
}

func (u currentUsers) saveOrganizations(organizations []wire.CurrentOrganizationInput) {
	saved := u.link.Organizations
	for _, sent := range organizations {
		row := matchOrganization(saved, sent.ID.Value, sent.TypeID.Value, func(o *store.CurrentOrganization) (int64, int64) { return o.ID, o.TypeID })
		switch {
		case skipsOrganization(u.Store, sent.TypeID.Value, sent.Active, row != nil):
			continue
		case row == nil:
			row = &store.CurrentOrganization{ID: u.PackageIDs.Organization.Next(), Active: true}
			u.link.Organizations = append(u.link.Organizations, row)
		case u.unused:
			*row = store.CurrentOrganization{ID: row.ID}
			continue
		default:
			row.Active = sent.Active.Or(true)
		}
		sent.TypeID.MergeInto(&row.TypeID)
		row.HowMany, row.EvidenceURL = sent.Total, sent.EvidenceURL
		row.OtherType.Merge(sent.OtherType)
		row.GraduateStudents.Merge(sent.GraduateStudents)
	}
}

func (u currentUsers) saveMeasures(measures []wire.CurrentMeasureInput) {
	saved := u.link.Measures
	for _, sent := range measures {
		row := cmp.Or(
			store.First(saved, func(m *store.CurrentMeasure) bool { return holds(m.Unit, sent.Unit) }),
			store.First(saved, func(m *store.CurrentMeasure) bool { return m.ID == sent.ID.Value }))
		switch {
		case row == nil && sent.Unit.Value == "":
			continue
		case row == nil:
			row = &store.CurrentMeasure{ID: u.PackageIDs.Measure.Next(), Active: true}
			u.link.Measures = append(u.link.Measures, row)
		case u.unused:
			*row = store.CurrentMeasure{ID: row.ID}
			continue
		default:
			row.Active = sent.Active.Or(true)
		}
		row.Unit.Merge(sent.Unit)
		row.EvidenceURL.Merge(sent.EvidenceURL)
		row.Quantity.Merge(opt.Of[int]{Value: int(math.Round(sent.Quantity.Value)), Valid: sent.Quantity.Valid, Null: sent.Quantity.Null})
	}
}
