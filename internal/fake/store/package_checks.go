package store

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// AmbitionComplete reports whether step 1 of a package is complete.
func (r *Result) AmbitionComplete() bool {
	pathway, core := r.Package.Pathway, r.Package.CoreLink()
	if pathway == nil || core == nil || len(core.OutcomeIDs) == 0 {
		return false
	}
	undelivering := func(p *ResultPartner) bool { return len(Live(p.Deliveries)) == 0 }
	return r.expectedUsersComplete() && r.workshopComplete() &&
		!slices.ContainsFunc(r.PartnersIn(PartnerRolePackage), undelivering)
}

func (r *Result) expectedUsersComplete() bool {
	// Unlike the reads, the check sees institution types of every role.
	users, organizations := r.Users(), Live(r.PartnerTypes)
	return len(users.Actors)+len(organizations)+len(users.Measures) > 0 &&
		each(users.Actors, (*Actor).fullyCounted) &&
		each(organizations, func(o *ResultPartnerType) bool {
			return organizationCounted(o.TypeID, o.HowMany.Valid, o.OtherInstitution)
		}) &&
		each(users.Measures, func(m *Measure) bool { return m.Unit.Valid && m.Quantity.Valid })
}

func (r *Result) workshopComplete() bool {
	pathway := r.Package.Pathway
	if !pathway.WorkshopHeld.Value {
		return pathway.WorkshopHeld.Valid
	}
	if pathway.WorkshopAssessed != AssessedCurrent {
		return pathway.WorkshopAssessed != 0
	}
	return each(r.Package.Links, func(l *PackageLink) bool {
		return !l.Active || l.CurrentReadinessID != 0 && l.CurrentUseID != 0
	})
}

// AssessmentComplete reports whether step 3 of a package is complete.
func (s *Store) AssessmentComplete(r *Result) bool {
	core := r.Package.CoreLink()
	if core == nil || core.ReadinessLevelID == 0 && core.UseLevelID == 0 {
		return false
	}
	ready, used := OrZero(s.ReadinessLevels.Get(core.ReadinessLevelID)).Level > 0, OrZero(s.UseLevels.Get(core.UseLevelID)).Level > 0
	if ready && !Written(core.ReadinessURL) || used && (!Written(core.UseURL) || !core.hasEvidencedUsers()) {
		return false
	}
	// A complementary innovation needs evidence for a level that is unset, too.
	supported := func(level *InnovationLevel, url opt.Of[string]) bool {
		return level != nil && level.Level == 0 || Written(url)
	}
	return core.usersComplete() && each(r.Package.ComplementaryLinks(), func(l *PackageLink) bool {
		return supported(s.ReadinessLevels.Get(l.ReadinessLevelID), l.ReadinessURL) && supported(s.UseLevels.Get(l.UseLevelID), l.UseURL)
	})
}

// hasEvidencedUsers relies on usersComplete, which asks every row but a measure for evidence.
func (l *PackageLink) hasEvidencedUsers() bool {
	return slices.ContainsFunc(l.Actors, func(a *CurrentActor) bool { return a.Active }) ||
		slices.ContainsFunc(l.Organizations, func(o *CurrentOrganization) bool { return o.Active }) ||
		slices.ContainsFunc(l.Measures, func(m *CurrentMeasure) bool { return m.Active && m.EvidenceURL.Valid })
}

func (l *PackageLink) usersComplete() bool {
	return each(l.Actors, func(a *CurrentActor) bool { return !a.Active || a.fullyCounted() && Written(a.EvidenceURL) }) &&
		each(l.Organizations, func(o *CurrentOrganization) bool {
			return !o.Active || organizationCounted(o.TypeID, o.HowMany.Valid, o.OtherType) && Written(o.EvidenceURL)
		}) &&
		each(l.Measures, func(m *CurrentMeasure) bool { return !m.Active || m.Unit.Valid && m.Quantity.Valid })
}

// InvestmentComplete reports whether step 4 of a package is complete.
func (r *Result) InvestmentComplete() bool {
	pathway := r.Package.Pathway
	if pathway == nil || !pathway.HasScalingStudies.Valid {
		return false
	}
	settled := func(budgets []*Budget) bool {
		return each(Live(budgets), func(b *Budget) bool { return b.Undecided.Value || b.Amount.Valid })
	}
	studied := len(pathway.ScalingStudyURLs) > 0 && !slices.Contains(pathway.ScalingStudyURLs, "")
	return (studied || !pathway.HasScalingStudies.Value) &&
		each(Live(r.Programs), func(p *ResultProgram) bool { return settled(p.Budgets) }) &&
		each(Live(r.Projects), func(p *ResultProject) bool { return settled(p.Budgets) }) &&
		each(Live(r.Partners), func(p *ResultPartner) bool { return settled(p.Budgets) })
}

func (a *Actor) fullyCounted() bool {
	if a.TypeID == OtherActorType && !Written(a.OtherType) {
		return false
	}
	if a.NotDisaggregated.Value {
		return a.HowMany.Valid
	}
	return a.Women.Valid && a.WomenYouth.Valid && a.Men.Valid && a.MenYouth.Valid
}

func organizationCounted(typeID int64, hasTotal bool, otherType opt.Of[string]) bool {
	return typeID != 0 && hasTotal && (typeID != OtherOrganizationType || Written(otherType))
}

func each[T any](rows []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(rows, func(row T) bool { return !holds(row) })
}
