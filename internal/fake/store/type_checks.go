package store

import (
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// firstLevelWithStudies is the use level from which claimed scaling studies need a link.
const firstLevelWithStudies = 6

// TypeSectionComplete applies the rule for the section of r's own type. A type without a section passes.
func (s *Store) TypeSectionComplete(r *Result) bool {
	switch r.Type {
	case TypePolicyChange:
		return policyChangeComplete(r)
	case TypeCapacitySharing:
		return capacitySharingComplete(r)
	case TypeInnovationUse:
		return s.innovationUseComplete(r)
	case TypeKnowledgeProduct:
		return knowledgeProductComplete(r.Sections.KnowledgeProduct)
	case TypeInnovationDevelopment:
		if complete, set := s.DevelopmentVerdicts[r.ID]; set {
			return complete
		}
		return s.DevelopmentsComplete
	}
	return true
}

func policyChangeComplete(r *Result) bool {
	policy := OrZero(r.Sections.PolicyChange)
	answered := slices.ContainsFunc(r.Sections.Answers, func(a *Answer) bool { return a.Active && a.Selected.Value })
	return policy.TypeID != 0 && policy.StageID != 0 && answered && len(r.PartnersIn(PartnerRolePolicyOwner)) > 0
}

func capacitySharingComplete(r *Result) bool {
	t := OrZero(r.Sections.CapacitySharing)
	counted := t.Women.Valid && t.Men.Valid && t.NonBinary.Valid && t.Unknown.Valid
	return counted && t.TermID != 0 && t.DeliveryMethodID != 0 && t.ForOrganization.Valid &&
		(!t.ForOrganization.Value || len(r.PartnersIn(PartnerRoleTrainee)) > 0)
}

func knowledgeProductComplete(p *KnowledgeProduct) bool {
	switch {
	case p == nil,
		p.MELIA && p.MELIAPlanned.Value && p.MELIAStudyID == 0,
		p.MELIA && !p.MELIAPlanned.Value && p.MELIATypeID == 0:
		return false
	case Like(p.Type.Value, "%journal%article%"):
		repository := First(p.CurrentMetadata(), func(m *ProductMetadata) bool { return Like(m.Source.Value, "%cgspace%") })
		return OrZero(repository).ISI.Valid
	}
	return true
}

func (s *Store) innovationUseComplete(r *Result) bool {
	if !s.InCurrentPortfolio(r) {
		return r.Users().complete()
	}
	use := OrZero(r.Sections.InnovationUse)
	if !use.HasInnovationLink.Valid || use.LevelID == 0 || use.HasInnovationLink.Value && len(Live(r.Links)) == 0 {
		return false
	}
	if OrZero(s.UseLevels.Get(use.LevelID)).Level >= firstLevelWithStudies {
		unanswered := !use.HasScalingStudies.Valid && !Written(use.LevelExplanation)
		if unanswered || use.HasScalingStudies.Value && len(use.ScalingStudyURLs) == 0 {
			return false
		}
	}
	return (use.CurrentUndecided.Valid || r.UsersIn(UsersNow).complete()) &&
		(use.FutureUndecided.Valid || r.UsersIn(UsersBy2030).complete()) &&
		!hasNegativeBudget(r)
}

func (u InnovationUsers) complete() bool {
	return slices.ContainsFunc(u.Actors, (*Actor).counted) && !slices.ContainsFunc(u.Actors, (*Actor).blank) &&
		someAndAll(u.Organizations, func(o *ResultPartnerType) bool {
			return o.TypeID != 0 && (o.TypeID != OtherOrganizationType || Written(o.OtherInstitution))
		}) &&
		someAndAll(u.Measures, func(m *Measure) bool { return m.Unit.Valid && m.Quantity.Valid })
}

func (a *Actor) counted() bool {
	if a.NotDisaggregated.Value {
		return true
	}
	if a.TypeID == OtherActorType {
		return Written(a.OtherType)
	}
	return a.Women.Valid && a.WomenYouth.Valid && a.Men.Valid && a.MenYouth.Valid
}

func (a *Actor) blank() bool {
	if a.TypeID == OtherActorType && !Written(a.OtherType) {
		return true
	}
	if a.NotDisaggregated.Value {
		return !a.HowMany.Valid
	}
	return !a.Women.Valid && !a.WomenYouth.Valid && !a.Men.Valid && !a.MenYouth.Valid
}

func hasNegativeBudget(r *Result) bool {
	var budgets []*Budget
	for _, program := range Live(r.Programs) {
		budgets = append(budgets, program.Budgets...)
	}
	for _, project := range Live(r.Projects) {
		budgets = append(budgets, project.Budgets...)
	}
	for _, partner := range Live(r.Partners) {
		budgets = append(budgets, partner.Budgets...)
	}
	return slices.ContainsFunc(budgets, func(b *Budget) bool { return b.Active && !b.Undecided.Value && b.Amount.Value < 0 })
}

func someAndAll[T any](rows []T, ok func(T) bool) bool {
	return len(rows) > 0 && len(Filter(rows, ok)) == len(rows)
}

// Written reports whether a text holds more than white space.
func Written(text opt.Of[string]) bool { return strings.TrimSpace(text.Value) != "" }
