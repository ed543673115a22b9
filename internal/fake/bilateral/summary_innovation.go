package bilateral

import (
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Scaling studies show from this level of readiness or use.
const scalingLevel = 6

func useSummary(s *store.Store, r *store.Result) *wire.BilateralInnovationUse {
	section := r.Sections.InnovationUse
	if section == nil {
		return nil
	}
	summary := &wire.BilateralInnovationUse{
		Level: optional(s.UseLevels.Get(section.LevelID), catalog.UseLevel), LevelExplanation: section.LevelExplanation,
		UsersUndecided: section.CurrentUndecided.Value, By2030Undecided: section.FutureUndecided.Value,
		HasInnovationLink: section.HasInnovationLink.Value, HasScalingStudies: section.HasScalingStudies.Value,
		BilateralInvestments: investments(s, r, store.Live(r.Partners)),
	}
	if summary.Level != nil && summary.Level.Level.Value >= scalingLevel {
		summary.ScalingStudyURLs = section.ScalingStudyURLs
	}
	if summary.UsersUndecided {
		summary.CurrentTotals = &wire.BilateralUserTotals{}
	} else {
		summary.Current = usersView(s, r.UsersIn(store.UsersNow))
	}
	if !summary.By2030Undecided {
		summary.By2030 = usersView(s, r.UsersIn(store.UsersBy2030))
	}
	for _, id := range r.LinkedResultIDs() {
		linked := store.OrZero(s.ActiveResult(id))
		summary.LinkedResults = append(summary.LinkedResults, wire.BilateralLinkedResult{
			ID: id, Title: opt.NonZero(linked.Title), Type: linked.Type, TypeName: opt.NonZero(store.OrZero(s.ResultTypes.Get(linked.Type)).Name),
		})
	}
	return summary
}

func developmentSummary(s *store.Store, r *store.Result) *wire.BilateralInnovationDevelopment {
	section := r.Sections.InnovationDevelopment
	if section == nil {
		return &wire.BilateralInnovationDevelopment{Questionnaire: questionnaire(s, r)}
	}
	invested := investments(s, r, store.Live(r.Partners))
	summary := &wire.BilateralInnovationDevelopment{
		ShortTitle: section.ShortTitle, Developers: section.Developers, Collaborators: section.Collaborators,
		Characterization: optional(s.InnovationCharacteristics.Get(section.CharacterizationID), catalog.InnovationCharacter),
		Nature: optional(s.InnovationTypes.Get(section.NatureID), func(t *store.Term) wire.InnovationNatureInfo {
			return wire.InnovationNatureInfo{ID: t.ID, Name: t.Name, Definition: t.Description}
		}),
		Readiness: levelView(s.ReadinessLevels.Get(section.ReadinessID)), ReadinessJustification: section.ReadinessJustification,
		UsersUndecided: opt.Some(section.UsersUndecided.Value), UserDemand: demandView(s, r.Users()),
		DemandEvidence: linksOf(r, store.EvidenceUserDemand), Materials: linksOf(r, store.EvidenceMaterials),
		HasScalingStudies: opt.Some(section.HasScalingStudies.Value), ScalingStudyURLs: []string{},
		ProgramInvestments: invested.ProgramInvestments, ProjectInvestments: invested.ProjectInvestments,
		PartnerInvestments: invested.PartnerInvestments, Questionnaire: questionnaire(s, r),
	}
	if summary.Readiness != nil && summary.Readiness.Level.Value >= scalingLevel {
		summary.ScalingStudyURLs = append(summary.ScalingStudyURLs, section.ScalingStudyURLs...)
	}
	return summary
}

func levelView(level *store.InnovationLevel) *wire.ReadinessInfo {
	return optional(level, func(l *store.InnovationLevel) wire.ReadinessInfo {
		return wire.ReadinessInfo{
			ID: opt.Plain(opt.Some(l.ID)), Level: opt.Plain(opt.Some(l.Level)), Name: l.Name, Definition: opt.Some(l.Definition),
		}
	})
}

func linksOf(r *store.Result, kind int64) []wire.BilateralDocument {
	return store.Map(r.EvidenceOf(kind), func(e *store.Evidence) wire.BilateralDocument { return wire.BilateralDocument{URL: e.Link} })
}

// usersView counts an innovation's users.
func usersView(s *store.Store, users store.InnovationUsers) *wire.BilateralUsers {
	return &wire.BilateralUsers{
		Actors: store.Map(users.Actors, func(a *store.Actor) wire.BilateralActor {
			view := actorView(s, a)
			if a.NotDisaggregated.Value {
				view.Total = a.HowMany.OrNull()
			} else {
				view.Women, view.WomenYouth, view.Men, view.MenYouth = a.Women.OrNull(), a.WomenYouth.OrNull(), a.Men.OrNull(), a.MenYouth.OrNull()
			}
			return view
		}),
		Organizations: store.Map(users.Organizations, func(o *store.ResultPartnerType) wire.BilateralUserOrganization {
			view := userOrganizationView(s, o)
			view.Total, view.GraduateStudents = count[int](o.HowMany), count[int](o.GraduateStudents)
			return view
		}),
		Measures: store.Map(users.Measures, measureView),
	}
}

// demandView describes an innovation's expected users, without counting them.
func demandView(s *store.Store, users store.InnovationUsers) *wire.BilateralUserDemand {
	return &wire.BilateralUserDemand{
		Actors: store.Map(users.Actors, func(a *store.Actor) wire.BilateralActor {
			view := actorView(s, a)
			if !a.NotDisaggregated.Value {
				view.HasWomen, view.HasWomenYouth = a.HasWomen.OrNull(), a.HasWomenYouth.OrNull()
				view.HasMen, view.HasMenYouth = a.HasMen.OrNull(), a.HasMenYouth.OrNull()
			}
			return view
		}),
		Organizations: store.Map(users.Organizations, func(o *store.ResultPartnerType) wire.BilateralUserOrganization {
			return userOrganizationView(s, o)
		}),
		Measures: store.Map(users.Measures, measureView),
	}
}

func actorView(s *store.Store, a *store.Actor) wire.BilateralActor {
	view := wire.BilateralActor{
		TypeName: opt.NonZero(store.OrZero(s.ActorTypes.Get(a.TypeID)).Name), TotalOnly: a.NotDisaggregated, Demands: a.Demands,
	}
	if a.TypeID == store.OtherActorType {
		view.OtherType = a.OtherType.OrNull()
	}
	return view
}

func userOrganizationView(s *store.Store, o *store.ResultPartnerType) wire.BilateralUserOrganization {
	view := wire.BilateralUserOrganization{TypeName: institutionTypeName(s, o.TypeID), Demands: o.AddressingDemands}
	if o.TypeID == store.OtherOrganizationType {
		view.OtherType = o.OtherInstitution.OrNull()
	}
	return view
}

func measureView(m *store.Measure) wire.BilateralMeasure {
	return wire.BilateralMeasure{Unit: m.Unit, Quantity: m.Quantity, Demands: m.Demands}
}

// count converts a column to another type of number.
func count[To, From int | int64 | float64](column opt.Of[From]) opt.Of[To] {
	return opt.Of[To]{Value: To(column.Value), Valid: column.Valid, Null: !column.Valid}
}
