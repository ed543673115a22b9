package prms_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// underReview is one result that awaits review, as its program's lead sees it.
type underReview struct {
	*testing.T
	srv     *prmstest.Server
	reviews *prms.ReviewsService
	id      prms.ID
}

func newReview(t *testing.T, resultType prms.ResultType) underReview {
	srv := prmstest.NewServer(t)
	id := srv.AddResult(prmstest.ResultSeed{Title: "Seed drill", Type: resultType, Status: prms.StatusPendingReview})
	return underReview{T: t, srv: srv, reviews: srv.Client(prmstest.Lead).Reviews, id: id}
}

func (r underReview) get() *prms.Review {
	r.Helper()
	review, err := r.reviews.Get(r.Context(), r.id)
	if err != nil {
		r.Fatal(err)
	}
	return review
}

func (r underReview) update(request prms.UpdateReviewRequest) *prms.Review {
	r.Helper()
	request.Explanation = "Checked with the project."
	if err := r.reviews.Update(r.Context(), r.id, request); err != nil {
		r.Fatal(err)
	}
	return r.get()
}

func (r underReview) decide(decision prms.Decision) error {
	return r.reviews.Decide(r.Context(), r.id, prms.DecideReviewRequest{Decision: decision, Justification: "Discussed."})
}

func TestDecideRefusesWhatPRMSWouldTakeAsARejection(t *testing.T) {
	r := newReview(t, prms.TypeOtherOutput)
	for _, decision := range []prms.Decision{"", "approve"} {
		if err := r.decide(decision); !errors.Is(err, prms.ErrInvalid) {
			t.Errorf("%q: %v", string(decision), err)
		}
	}
	if status := r.get().Result.Status; status != prms.StatusPendingReview {
		t.Errorf("the result is %v", status)
	}
}

func TestDecisionSettlesTheInvitations(t *testing.T) {
	for decision, want := range map[prms.Decision]int{prms.DecisionApprove: 1, prms.DecisionReject: 0} {
		r := newReview(t, prms.TypeOtherOutput)
		r.update(prms.UpdateReviewRequest{InviteProgramIDs: []prms.ID{prmstest.ProgramSP02, prmstest.ProgramSP06}})
		r.update(prms.UpdateReviewRequest{InviteProgramIDs: []prms.ID{prmstest.ProgramSP06}})
		if err := r.decide(decision); err != nil {
			t.Fatal(err)
		}
		if pending := r.get().Programs.Pending; len(pending) != want || want > 0 && pending[0].ID != prmstest.ProgramSP06 {
			t.Errorf("%v leaves %+v", decision, pending)
		}
		if err := r.decide(decision); !errors.Is(err, prms.ErrConflict) {
			t.Errorf("%v again: %v", decision, err)
		}
	}
}

func TestAdministratorInvitesAfterApproval(t *testing.T) {
	r := newReview(t, prms.TypeOtherOutput)
	if err := r.decide(prms.DecisionApprove); err != nil {
		t.Fatal(err)
	}
	request := prms.UpdateReviewRequest{Explanation: "Forgotten.", InviteProgramIDs: []prms.ID{prmstest.ProgramSP02}}
	if err := r.reviews.Update(t.Context(), r.id, request); !errors.Is(err, prms.ErrConflict) {
		t.Errorf("as the lead: %v", err)
	}
	r.reviews = r.srv.Client(prmstest.Admin).Reviews
	if pending := r.update(request).Programs.Pending; len(pending) != 1 || pending[0].Status != prms.RequestPending {
		t.Errorf("got %+v", pending)
	}
}

func TestRetitleClashesWithItsOwnTitle(t *testing.T) {
	r := newReview(t, prms.TypeOtherOutput)
	if err := r.reviews.Retitle(t.Context(), r.id, "Seed Drill"); !errors.Is(err, prms.ErrConflict) {
		t.Errorf("got %v", err)
	}
}

func TestReviewKeepsEvidenceByIDAlone(t *testing.T) {
	r := newReview(t, prms.TypeOtherOutput)
	link := func(name string) prms.ReviewEvidenceInput {
		return prms.ReviewEvidenceInput{URL: "https://example.org/" + name}
	}
	saved := r.update(prms.UpdateReviewRequest{Evidence: []prms.ReviewEvidenceInput{link("a"), link("b"), link("c")}}).Evidence

	items := []prms.ReviewEvidenceInput{{ID: saved[0].ID}, {ID: saved[2].ID}, link("d")}
	var got []string
	for _, evidence := range r.update(prms.UpdateReviewRequest{Evidence: items}).Evidence {
		got = append(got, evidence.URL)
	}
	if want := []string{link("a").URL, link("c").URL, link("d").URL}; !slices.Equal(got, want) || items[0].URL != "" {
		t.Errorf("got %q from %+v, want %q", got, items, want)
	}
	if left := r.update(prms.UpdateReviewRequest{Evidence: []prms.ReviewEvidenceInput{}}).Evidence; len(left) != 0 {
		t.Errorf("an empty list leaves %+v", left)
	}
}

func TestUpdateRefusesWhatPRMSWouldSkipSilently(t *testing.T) {
	r := newReview(t, prms.TypePolicyChange)
	for name, request := range map[string]prms.UpdateReviewRequest{
		"a repeated link": {Evidence: []prms.ReviewEvidenceInput{{URL: "https://example.org/a"}, {URL: "https://example.org/a"}}},
		"empty evidence":  {Evidence: []prms.ReviewEvidenceInput{{URL: " "}}},
		"two types":       {PolicyChange: &prms.ReviewPolicyChangeInput{}, InnovationUse: &prms.ReviewInnovationUseInput{}},
	} {
		request.Explanation = "Checked."
		if err := r.reviews.Update(t.Context(), r.id, request); !errors.Is(err, prms.ErrInvalid) {
			t.Errorf("%s: %v", name, err)
		}
	}
	if calls := r.srv.Calls(prmstest.OpReviewsUpdate); len(calls) > 0 {
		t.Errorf("sent %v", calls)
	}
}

func TestReviewContributorsChangeTogether(t *testing.T) {
	r := newReview(t, prms.TypeOtherOutput)
	r.update(prms.UpdateReviewRequest{Contributors: &prms.ReviewContributorsInput{
		Centers:  []prms.CenterInput{{Code: "CENTER-12", Leading: true}},
		Partners: []prms.PartnerInput{{InstitutionID: 900}}, ProjectIDs: []prms.ID{2, 1},
	}})
	if got := r.update(prms.UpdateReviewRequest{Description: prms.Some("New.")}); len(got.Centers) != 1 || len(got.Partners) != 1 {
		t.Errorf("another part's update left %+v", got)
	}
	groups, err := r.reviews.List(t.Context(), "sp01", &prms.ListReviewsParams{CenterCodes: []string{"CENTER-12"}})
	if err != nil || len(groups) != 1 || groups[0].ProjectID != 2 || groups[0].Results[0].LeadCenter != "ILRI" {
		t.Errorf("List: %+v, %v", groups, err)
	}
	got := r.update(prms.UpdateReviewRequest{Contributors: &prms.ReviewContributorsInput{}})
	if len(got.Centers)+len(got.Partners) != 0 || len(got.Projects) != 2 {
		t.Errorf("no contributors left %+v", got)
	}
}

func TestReviewOfAPolicyChange(t *testing.T) {
	r := newReview(t, prms.TypePolicyChange)
	if policy := r.get().PolicyChange(); policy != nil {
		t.Errorf("before any save: %+v", policy)
	}
	r.update(prms.UpdateReviewRequest{PolicyChange: &prms.ReviewPolicyChangeInput{
		PolicyType: prms.PolicyStrategy, Stage: prms.PolicyStageTakenUp, OrganizationIDs: []prms.ID{900},
	}})
	r.update(prms.UpdateReviewRequest{PolicyChange: &prms.ReviewPolicyChangeInput{Stage: prms.PolicyStageEnacted}})
	// A section that fails to save is still a success.
	review := r.update(prms.UpdateReviewRequest{PolicyChange: &prms.ReviewPolicyChangeInput{Stage: 99}})
	if got := review.PolicyChange(); got.PolicyType != prms.PolicyStrategy || got.Stage != prms.PolicyStageEnacted || len(got.Organizations) != 1 {
		t.Errorf("got %+v", got)
	}
	if review.InnovationUse() != nil || review.CapacitySharing() != nil || review.KnowledgeProduct() != nil || review.InnovationDevelopment() != nil {
		t.Error("a policy change has another type's section")
	}
}

func TestReviewOfATrainingZeroesOmittedCounts(t *testing.T) {
	r := newReview(t, prms.TypeCapacitySharing)
	r.update(prms.UpdateReviewRequest{CapacitySharing: &prms.ReviewCapacitySharingInput{
		Women: 5, Men: 7, Length: prms.TrainingShortTerm, DeliveryMethod: prms.DeliveredOnline,
	}})
	got := r.update(prms.UpdateReviewRequest{CapacitySharing: &prms.ReviewCapacitySharingInput{Women: 6}}).CapacitySharing()
	if got.Women != prms.Some(6) || got.Men != prms.Some(0) || got.Length != prms.TrainingShortTerm {
		t.Errorf("got %+v", got)
	}
}

func TestReviewOfProjectBudgets(t *testing.T) {
	projects := &prms.ReviewContributorsInput{ProjectIDs: []prms.ID{1, 2}}

	r := newReview(t, prms.TypeInnovationDevelopment)
	review := r.update(prms.UpdateReviewRequest{Contributors: projects, InnovationDevelopment: &prms.ReviewInnovationDevelopmentInput{
		Readiness: prms.Readiness3, ProjectID: prms.Some[prms.ID](2), Amount: prms.Some(250.5),
	}})
	if first := review.InnovationDevelopment(); first.ReadinessLevel != prms.Some(3) || first.Amount.Valid || review.Details[1].Amount != prms.Some(250.5) {
		t.Errorf("got %+v", review.Details)
	}

	r = newReview(t, prms.TypeInnovationUse)
	use := r.update(prms.UpdateReviewRequest{Contributors: projects, InnovationUse: &prms.ReviewInnovationUseInput{
		ProjectInvestments: []prms.InvestmentInput{{InvestorID: 1, Amount: prms.Some(90.0)}},
	}}).InnovationUse()
	if len(use.ProjectInvestments) == 0 || use.ProjectInvestments[0].Amount != prms.Some(90.0) {
		t.Errorf("got %+v", use)
	}
	use = r.update(prms.UpdateReviewRequest{InnovationUse: &prms.ReviewInnovationUseInput{
		Measures: []prms.MeasureInput{{Unit: "Hectares", Quantity: prms.Some(4.0)}},
	}}).InnovationUse()
	if len(use.Measures) != 1 || len(use.ProjectInvestments) != 0 {
		t.Errorf("without investments: %+v", use)
	}
}

func TestReviewedToCOfAnUnplannedResultNeedsItsProgram(t *testing.T) {
	r := newReview(t, prms.TypeOtherOutput)
	request := prms.UpdateReviewToCRequest{Explanation: "Not in the plan.", ToC: prms.ProgramMappingInput{Narrative: "Asked for."}}
	if err := r.reviews.UpdateToC(t.Context(), r.id, request); !errors.Is(err, prms.ErrInvalid) {
		t.Errorf("without a program: %v", err)
	}
	request.ToC.ProgramID = prmstest.ProgramSP01
	if err := r.reviews.UpdateToC(t.Context(), r.id, request); err != nil {
		t.Fatal(err)
	}
	if got := r.get().ToC; got.Planned != prms.Some(false) || got.Narrative != "Asked for." {
		t.Errorf("got %+v", got)
	}
}

func TestMockReadsTheWebClientsFormsOfAReview(t *testing.T) {
	r := newReview(t, prms.TypeInnovationUse)
	body := json.RawMessage(`{"updateExplanation": "Checked.", "commonFields": {"result_type_id": 2},
		"contributingProjects": [1, "2"], "resultTypeResponse": [{"measures": [{"unit_of_measure": "Tonnes"}]}]}`)
	path := fmt.Sprintf("/api/results/bilateral/review-update/data-standard/%d", r.id)
	if err := r.srv.Client(prmstest.Lead).Do(t.Context(), http.MethodPatch, path, body, nil); err != nil {
		t.Fatal(err)
	}
	if got := r.get(); len(got.Projects) != 2 || len(got.InnovationUse().Measures) != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestAReviewersNationalScopeKeepsItsCountry(t *testing.T) {
	const kenya, easternAfrica = 404, 14
	r := newReview(t, prms.TypeOtherOutput)
	geography := &prms.SaveGeographyRequest{GeoScope: prms.GeoNational, Countries: []prms.CountryInput{{ID: kenya}}}
	saved := r.update(prms.UpdateReviewRequest{Geography: geography}).Geography
	if len(saved.Countries) != 1 || saved.Countries[0].ID != kenya || geography.GeoScope != prms.GeoNational {
		t.Errorf("saved %+v from %+v", saved, geography)
	}
	geography.RegionIDs = []prms.ID{easternAfrica}
	if err := r.reviews.Update(t.Context(), r.id, prms.UpdateReviewRequest{Explanation: "Wider.", Geography: geography}); !errors.Is(err, prms.ErrInvalid) {
		t.Errorf("a region that PRMS would drop: %v", err)
	}
}
