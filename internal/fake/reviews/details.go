package reviews

import (
	"bytes"
	"cmp"
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/sections"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
)

// details returns the rows of the section of r's type. They are written here, as each type has a shape of its own.
func details(s *store.Store, r *store.Result) ([]byte, error) {
	switch {
	case r.Type == store.TypeInnovationUse:
		return wirejson.Marshal(innovationUse(s, r))
	case !r.Active:
	case r.Type == store.TypePolicyChange:
		return wirejson.Marshal(policyChange(s, r))
	case r.Type == store.TypeCapacitySharing:
		return wirejson.Marshal(capacitySharing(s, r))
	case r.Type == store.TypeKnowledgeProduct:
		return wirejson.Marshal(knowledgeProduct(r))
	case r.Type == store.TypeInnovationDevelopment:
		return wirejson.Marshal(innovationDevelopment(s, r))
	}
	return []byte("[]"), nil
}

func policyChange(s *store.Store, r *store.Result) []wire.ReviewedPolicyChange {
	policy := store.OrZero(r.Sections.PolicyChange)
	kind, stage := s.PolicyTypes.Get(policy.TypeID), s.PolicyStages.Get(policy.StageID)
	if kind == nil || stage == nil {
		return nil
	}
	view := wire.ReviewedPolicyChange{PolicyChangeID: policy.ID, PolicyType: kind.ID, PolicyTypeName: kind.Name, Stage: stage.ID, StageName: stage.Name}
	seen := map[int64]bool{}
	for _, partner := range r.PartnersIn(store.PartnerRolePolicyOwner) {
		if institution := store.OrZero(s.Institutions.Get(partner.InstitutionID)); institution.Acronym.Value != "" && !seen[institution.ID] {
			seen[institution.ID] = true
			view.Organizations = append(view.Organizations, wire.ReviewedImplementer{
				InstitutionID: institution.ID, Acronym: institution.Acronym.Value, Name: institution.Name,
			})
		}
	}
	return []wire.ReviewedPolicyChange{view}
}

func innovationUse(s *store.Store, r *store.Result) []wire.ReviewedInnovationUse {
	users := sections.CountedUsersView(s, r, store.UsersNow)
	view := wire.ReviewedInnovationUse{
		Actors: users.Actors, Organizations: users.Organizations, Measures: users.Measures,
		PartnerInvestments: sections.PartnerInvestmentsView(s, r),
	}
	for _, link := range store.Live(r.Projects) {
		id, name := projectOf(s, link)
		for _, budget := range store.Live(link.Budgets) {
			view.ProjectInvestments = append(view.ProjectInvestments, wire.ReviewedInvestment{
				BudgetID: budget.ID, ProjectID: id, ProjectName: name, Amount: budget.Amount, Undecided: budget.Undecided,
			})
		}
	}
	slices.SortFunc(view.ProjectInvestments, func(a, b wire.ReviewedInvestment) int { return cmp.Compare(a.BudgetID, b.BudgetID) })
	return []wire.ReviewedInnovationUse{view}
}

func capacitySharing(s *store.Store, r *store.Result) []wire.ReviewedCapacitySharing {
	training := store.OrZero(r.Sections.CapacitySharing)
	term, method := s.TrainingTerms.Get(training.TermID), s.TrainingDeliveryMethods.Get(training.DeliveryMethodID)
	if term == nil || method == nil {
		return nil
	}
	return []wire.ReviewedCapacitySharing{{
		CapacitySharingID: training.ID,
		Women:             training.Women, Men: training.Men, NonBinary: training.NonBinary, GenderUnknown: training.Unknown,
		Length: term.ID, LengthName: term.Name, LengthTerm: term.Term, DeliveryMethod: method.ID, DeliveryMethodName: method.Name,
	}}
}

func knowledgeProduct(r *store.Result) []wire.ReviewedKnowledgeProduct {
	product := r.Sections.KnowledgeProduct
	if product == nil {
		return nil
	}
	return []wire.ReviewedKnowledgeProduct{{
		KnowledgeProductID: product.ID, ProductType: product.Type, License: product.License,
		Metadata: store.Map(product.CurrentMetadata(), func(m *store.ProductMetadata) wire.ReviewedMetadata {
			accessible := "no"
			if m.Accessible {
				accessible = "yes"
			}
			return wire.ReviewedMetadata{Source: m.Source, Year: m.Year, PeerReviewed: m.PeerReviewed, ISI: m.ISI, Accessible: opt.Some(accessible)}
		}),
		Keywords: store.Map(product.Keywords, func(k store.ProductKeyword) wire.ReviewedKeyword {
			return wire.ReviewedKeyword{Text: k.Text, Agrovoc: k.Agrovoc}
		}),
	}}
}

// innovationDevelopment repeats the section for each budget, oldest first, and then for each project that has none.
func innovationDevelopment(s *store.Store, r *store.Result) (rows []wire.ReviewedInnovationDevelopment) {
	innovation := r.Sections.InnovationDevelopment
	if innovation == nil {
		return nil
	}
	row := wire.ReviewedInnovationDevelopment{InnovationDevelopmentID: innovation.ID, Developers: innovation.Developers}
	if nature := s.InnovationTypes.Get(innovation.NatureID); nature != nil {
		row.Nature, row.NatureID, row.NatureName = nature.ID, nature.ID, opt.Some(nature.Name)
	}
	if level := s.ReadinessLevels.Get(innovation.ReadinessID); level != nil {
		row.Readiness, row.ReadinessID, row.ReadinessLevel, row.ReadinessName = level.ID, level.ID, opt.Some(level.Level), opt.Some(level.Name)
	}
	for _, link := range store.OrBlank(store.Live(r.Projects)) {
		row.ProjectID, row.ProjectName = projectOf(s, link)
		for _, budget := range store.OrBlank(store.Live(link.Budgets)) {
			row.BudgetID, row.Amount, row.Undecided = budget.ID, budget.Amount, budget.Undecided
			rows = append(rows, row)
		}
	}
	return store.ByJoinedID(rows, func(row wire.ReviewedInnovationDevelopment) int64 { return row.BudgetID })
}

// saveDetails saves the section of the type that the caller named, which need not be the result's.
func saveDetails(c *api.Call, r *store.Result, resultType int64, raw []byte) error {
	if raw == nil {
		return nil
	}
	var sent wire.ReviewEditDetails
	var err error
	if bytes.HasPrefix(raw, []byte("[")) {
		// A review reads the section as a list, but only an innovation use may be sent back as one.
		var rows []wire.ReviewEditDetails
		if err = wirejson.Unmarshal(raw, &rows); len(rows) > 0 && resultType == store.TypeInnovationUse {
			sent = rows[0]
		}
	} else {
		err = wirejson.Unmarshal(raw, &sent)
	}
	if err != nil {
		return api.Exception(http.StatusBadRequest, "Invalid body: resultTypeResponse: "+err.Error())
	}
	return sections.SaveReviewed(c.Store, r, resultType, &sent, c.Caller.ID)
}
