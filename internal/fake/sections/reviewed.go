package sections

import (
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// SaveReviewed saves a reviewer's corrections to the section of one type, adding the section if r lacks it. PRMS passes
// on a failure only for an innovation use; the others just stop where they fail.
func SaveReviewed(s *store.Store, r *store.Result, resultType int64, sent *wire.ReviewEditDetails, userID int64) error {
	switch resultType {
	case store.TypePolicyChange:
		reviewPolicyChange(s, r, sent.ReviewPolicyChangeInput, userID)
	case store.TypeCapacitySharing:
		reviewCapacitySharing(s, r, sent.ReviewCapacitySharingInput, userID)
	case store.TypeInnovationDevelopment:
		reviewInnovationDevelopment(s, r, sent.ReviewInnovationDevelopmentInput, userID)
	case store.TypeInnovationUse:
		return reviewInnovationUse(s, r, sent.ReviewInnovationUseInput, userID)
	}
	return nil
}

func reviewPolicyChange(s *store.Store, r *store.Result, sent wire.ReviewPolicyChangeInput, userID int64) {
	if r.Sections.PolicyChange == nil {
		r.Sections.PolicyChange = &store.PolicyChange{SectionRow: s.NewSectionRow(&s.PolicyChangeIDs, userID)}
	}
	if unknownIn(&s.PolicyTypes, sent.PolicyType) || unknownIn(&s.PolicyStages, sent.Stage) {
		return
	}
	policy := r.Sections.PolicyChange
	policy.Touch(s.Now, userID)
	sent.PolicyType.MergeInto(&policy.TypeID)
	sent.Stage.MergeInto(&policy.StageID)
	if sent.OrganizationIDs == nil {
		return
	}
	var organizations []wire.SectionOrganizationInput
	for _, implementer := range sent.OrganizationIDs {
		if implementer.InstitutionID.Valid {
			organizations = append(organizations, wire.SectionOrganizationInput{InstitutionID: implementer.InstitutionID.Value})
		}
	}
	_ = saveOrganizations(s, r, store.PartnerRolePolicyOwner, organizations, userID)
}

func reviewCapacitySharing(s *store.Store, r *store.Result, sent wire.ReviewCapacitySharingInput, userID int64) {
	if r.Sections.CapacitySharing == nil {
		r.Sections.CapacitySharing = &store.CapacitySharing{SectionRow: s.NewSectionRow(&s.CapacitySharingIDs, userID)}
	}
	_ = saveTraining(s, r, wire.SaveCapacitySharingRequest{
		Women: sent.Women, Men: sent.Men, NonBinary: sent.NonBinary, GenderUnknown: sent.GenderUnknown,
		Length: sent.Length, DeliveryMethod: sent.DeliveryMethod, ForOrganization: opt.Some(false),
	}, userID)
}

func reviewInnovationDevelopment(s *store.Store, r *store.Result, sent wire.ReviewInnovationDevelopmentInput, userID int64) {
	innovation := s.EnsureInnovationDevelopment(r, userID)
	if unknownIn(&s.InnovationTypes, sent.Nature) || unknownIn(&s.ReadinessLevels, sent.Readiness) {
		return
	}
	innovation.Touch(s.Now, userID)
	sent.Nature.MergeInto(&innovation.NatureID)
	sent.Readiness.MergeInto(&innovation.ReadinessID)
	innovation.Developers.Merge(sent.Developers)
	innovation.ReadinessText.Merge(sent.ReadinessText.Of)
	if sent.ProjectID.Valid {
		saveProjectBudgets(s, r, []wire.ProjectBudgetInput{{ProjectID: sent.ProjectID, Amount: sent.Amount, Undecided: sent.Undecided}}, userID)
	} else if sent.ProjectID.Null {
		dropProjectBudgets(s, r, userID)
	}
}

func reviewInnovationUse(s *store.Store, r *store.Result, sent wire.ReviewInnovationUseInput, userID int64) error {
	if r.Sections.InnovationUse == nil {
		r.Sections.InnovationUse = &store.InnovationUse{SectionRow: s.NewSectionRow(&s.InnovationUseIDs, userID)}
	}
	users := wire.InnovationUsersInput{Actors: sent.Actors, Organizations: sent.Organizations, Measures: sent.Measures}
	if err := saveGroup(s, r, users, sent.UsersUndecided.Value, store.UsersNow, userID); err != nil {
		return err
	}
	savePartnerInvestments(s, r, sent.PartnerInvestments, userID)
	if len(sent.ProjectInvestments) == 0 {
		dropProjectBudgets(s, r, userID)
	}
	saveProjectInvestments(s, r, sent.ProjectInvestments, userID)
	return nil
}

func dropProjectBudgets(s *store.Store, r *store.Result, userID int64) {
	for _, project := range store.Live(r.Projects) {
		store.Deactivate(s, project.Budgets, userID)
	}
}
