package bilateral

import (
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func addSummary(s *store.Store, r *store.Result, view *wire.BilateralResult) {
	switch r.Type {
	case store.TypePolicyChange:
		view.PolicyChange = policySummary(s, r)
	case store.TypeInnovationUse:
		view.InnovationUse = useSummary(s, r)
	case store.TypeCapacitySharing:
		view.CapacitySharing = trainingSummary(s, r)
	case store.TypeKnowledgeProduct:
		if !r.Active {
			return
		}
		view.KnowledgeProduct = optional(r.Sections.KnowledgeProduct, func(p *store.KnowledgeProduct) wire.BilateralKnowledgeProduct {
			return wire.BilateralKnowledgeProduct{Handle: p.Handle}
		})
	case store.TypeInnovationDevelopment:
		view.InnovationDevelopment = developmentSummary(s, r)
	case store.TypeInnovationPackage:
		view.Package = packageSummary(s, r)
	}
}

var amountStatusNames = map[string]string{"1": "Confirmed", "2": "Estimated", "3": "Unknown"}

func policySummary(s *store.Store, r *store.Result) *wire.BilateralPolicyChange {
	summary := &wire.BilateralPolicyChange{Organizations: organizationsIn(s, r, store.PartnerRolePolicyOwner)}
	if question := s.PolicyQuestion(); question != nil {
		for _, option := range s.QuestionsUnder(question.ID, question.Level+1) {
			if store.OrZero(r.Sections.AnswerTo(option.ID)).Selected.Value {
				summary.RelatedTo = append(summary.RelatedTo, wire.BilateralPolicyAnswer{Question: question.Text, Option: option.Text})
			}
		}
	}
	section := r.Sections.PolicyChange
	if section == nil {
		return summary
	}
	summary.Amount, summary.AmountStatusName = section.Amount, opt.NonZero(amountStatusNames[section.AmountStatus.Value])
	summary.LinksInnovationDevelopment, summary.LinksInnovationUse = opt.Some(section.LinkedDevelopment), opt.Some(section.LinkedUse)
	summary.Type = optional(s.PolicyTypes.Get(section.TypeID), catalog.PolicyType)
	summary.Stage = optional(s.PolicyStages.Get(section.StageID), catalog.PolicyStage)
	return summary
}

func trainingSummary(s *store.Store, r *store.Result) *wire.BilateralCapacitySharing {
	section := store.OrZero(r.Sections.CapacitySharing)
	return &wire.BilateralCapacitySharing{
		Women: section.Women, Men: section.Men, NonBinary: section.NonBinary, GenderUnknown: section.Unknown,
		ForOrganization: section.ForOrganization, Organizations: organizationsIn(s, r, store.PartnerRoleTrainee),
		Length: optional(s.TrainingTerms.Get(section.TermID), func(t *store.TrainingTerm) wire.BilateralTrainingLength {
			return wire.BilateralTrainingLength{Name: t.Name, Term: t.Term, Description: t.Description}
		}),
		DeliveryMethod: optional(s.TrainingDeliveryMethods.Get(section.DeliveryMethodID), func(t *store.Term) wire.BilateralDeliveryMethod {
			return wire.BilateralDeliveryMethod{Name: t.Name, Description: t.Description}
		}),
	}
}

// organizationsIn leaves out the institutions that CLARISA has retired.
func organizationsIn(s *store.Store, r *store.Result, role int64) []wire.BilateralOrganization {
	var views []wire.BilateralOrganization
	for _, partner := range r.PartnersIn(role) {
		if institution := store.OrZero(s.Institutions.Get(partner.InstitutionID)); institution.Active {
			views = append(views, organizationView(s, institution))
		}
	}
	return views
}

func organizationView(s *store.Store, i *store.Institution) wire.BilateralOrganization {
	return wire.BilateralOrganization{ID: i.ID, Name: opt.Some(i.Name), Acronym: i.Acronym, TypeName: institutionTypeName(s, i.TypeID)}
}
