package prms

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"
)

// unsavedDevelopment is the message of PRMS's 500 for a section that it does not have.
const unsavedDevelopment = "Cannot read properties of undefined (reading 'innovation_readiness_level_id')"

// Get returns a result's innovation development section. It is ErrNotFound until the first save, although PRMS's
// status for that is 500.
//
// Route: GET /v2/api/innovation-development/innovation-dev/get/result/{resultId}
func (s *InnovationDevelopmentService) Get(ctx context.Context, resultID ID) (*InnovationDevelopment, error) {
	section, err := s.get(ctx, resultID)
	if apiErr := new(APIError); errors.As(err, &apiErr) && apiErr.StatusCode == http.StatusInternalServerError && apiErr.Message == unsavedDevelopment {
		apiErr.kind, apiErr.hint = ErrNotFound, "the section has not been saved, or there is no such result"
	}
	return section, err
}

// SaveDemandEvidence replaces the evidence that users want the innovation, by the rules of [EvidenceService.Save].
//
// Route: POST /v2/api/innovation-development/evidence_demand/create/{resultId}
func (s *InnovationDevelopmentService) SaveDemandEvidence(ctx context.Context, resultID ID, items []EvidenceInput) error {
	if err := checkEvidence(items); err != nil {
		return err
	}
	return s.saveDemandEvidence(ctx, resultID, items)
}

// UploadDemandEvidence adds a file to the evidence that users want the innovation, as [EvidenceService.Upload] does to
// a result's main evidence.
func (s *InnovationDevelopmentService) UploadDemandEvidence(ctx context.Context, resultID ID, request UploadEvidenceRequest) (*Evidence, error) {
	return s.client.uploadEvidence(ctx, resultID, request, evidenceRoutes{get: s.DemandEvidence, start: s.StartUpload, save: s.SaveDemandEvidence})
}

// Edit returns the request that saves the section as it is, to be changed before it is sent. It holds what
// PRMS would otherwise clear, and what it needs in order to accept new ScalingStudyURLs.
func (d *InnovationDevelopment) Edit() SaveInnovationDevelopmentRequest {
	return SaveInnovationDevelopmentRequest{
		Readiness:         Optional[Readiness]{Value: d.Readiness, Valid: d.Readiness != 0},
		HasScalingStudies: d.HasScalingStudies, ScalingStudyURLs: slices.Clone(d.ScalingStudyURLs),
		MaterialURLs: materialURLs(d.ReferenceMaterials),
	}
}

func materialURLs(materials []ReferenceMaterial) []string {
	return mapRows(materials, func(m ReferenceMaterial) string { return m.URL })
}

// prepare adds the empty parts without which PRMS fails halfway through the save.
func (r *SaveInnovationDevelopmentRequest) prepare(context.Context, *Client) error {
	if r.Readiness.Valid && r.Readiness.Value < Readiness0 {
		return invalidf("the readiness %d is not one of PRMS's ids; use a constant from Readiness0 to Readiness9", r.Readiness.Value)
	}
	r.Users = cmp.Or(r.Users, &InnovationUsersInput{})
	r.ResponsibleScaling, r.IntellectualProperty = copyOf(r.ResponsibleScaling), copyOf(r.IntellectualProperty)
	questions := []**QuestionInput{&r.TeamDiversity, &r.Megatrends}
	for _, group := range []*QuestionGroupInput{r.ResponsibleScaling, r.IntellectualProperty} {
		questions = append(questions, &group.Q1, &group.Q2, &group.Q3, &group.Q4)
	}
	for _, question := range questions {
		*question = copyOf(*question)
		if err := (*question).applyChoice(); err != nil {
			return err
		}
	}
	return cmp.Or(r.Users.check(), r.checkBudgets())
}

// checkBudgets refuses the rows that PRMS would drop in silence, along with the rest of their list.
func (r *SaveInnovationDevelopmentRequest) checkBudgets() error {
	var problems []error
	for _, budget := range r.ProgramBudgets {
		problems = append(problems, checkBudget(budget.Amount))
	}
	for i, budget := range r.ProjectBudgets {
		if !budget.Amount.Valid && !budget.Amount.Null && !budget.Undecided.Value {
			return invalidf("project budget %d needs an Amount unless it is Undecided", i+1)
		}
		problems = append(problems, checkBudget(budget.Amount))
	}
	for i, budget := range r.PartnerBudgets {
		if budget.BudgetID == 0 {
			return invalidf("partner budget %d needs a BudgetID, from the section's PartnerBudgets", i+1)
		}
		problems = append(problems, checkBudget(budget.Amount))
	}
	return cmp.Or(problems...)
}
