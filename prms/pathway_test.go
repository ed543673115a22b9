package prms_test

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func (f *packageFixture) ambition() *prms.Ambition {
	f.t.Helper()
	step, err := f.Pathway.Ambition(f.t.Context(), f.id)
	f.ok(err)
	return step
}

func (f *packageFixture) assessment() *prms.Assessment {
	f.t.Helper()
	step, err := f.Pathway.Assessment(f.t.Context(), f.id)
	f.ok(err)
	return step
}

func (f *packageFixture) investment() *prms.PackageInvestment {
	f.t.Helper()
	step, err := f.Pathway.Investment(f.t.Context(), f.id)
	f.ok(err)
	return step
}

func workshopAmbition() prms.SaveAmbitionRequest {
	return prms.SaveAmbitionRequest{
		GeoScope:   prms.GeoSubnational,
		Countries:  []prms.PackageCountryInput{{ID: kenyaID, AreaCodes: []string{"KE-17"}}},
		OutcomeIDs: []prms.ID{beanOutcome},
		Partners:   []prms.ScalingPartnerInput{{InstitutionID: ministryID, Roles: []prms.PartnerRole{prms.PartnerScaling}}},
		Answers:    prms.PathwayAnswersInput{WorkshopHeld: prms.Some(true), WorkshopScope: prms.WorkshopCurrent},
		Experts:    []prms.WorkshopExpertInput{{FirstName: "Amina", LastName: "Example", Role: prms.Some("Facilitator")}},
		Core:       prms.InnovationAssessmentInput{CurrentReadiness: prms.Readiness6, CurrentUse: prms.Use2},
	}
}

func TestLaterSavesKeepTheWorkshop(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	f.ok(f.Pathway.SaveAmbition(ctx, f.id, workshopAmbition()))
	f.ok(f.Pathway.SaveAmbition(ctx, f.id, f.ambition().Edit()))
	f.ok(f.Pathway.SaveAssessment(ctx, f.id, prms.SaveAssessmentRequest{Core: prms.InnovationAssessmentInput{Use: prms.Use1}}))

	got := f.ambition()
	if got.Answers.WorkshopScope != prms.WorkshopCurrent || got.Core.CurrentReadiness != prms.Readiness6 || got.Core.Use != prms.Use1 {
		t.Errorf("the scope is %v, and the core %+v", got.Answers.WorkshopScope, got.Core)
	}
	if len(got.Experts) != 1 || got.Experts[0].Role != "Facilitator" || len(got.Outcomes) != 1 ||
		len(got.Partners) != 1 || len(got.Partners[0].Roles) != 1 || len(got.Countries[0].Areas) != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestFailedPartsOfAnAmbitionAreErrors(t *testing.T) {
	f := newPackageFixture(t)
	request := workshopAmbition()
	request.Answers.ConsensusID, request.Countries[0].AreaCodes[0] = 99, "KE-99"
	failure := f.failure(f.Pathway.SaveAmbition(t.Context(), f.id, request), http.StatusInternalServerError, "consensus")
	if len(failure.Details) != 1 || !strings.Contains(failure.Details[0], "foreign key") || !strings.HasSuffix(failure.Path, "/step-one/3") {
		t.Errorf("got %v", failure)
	}
	if len(f.ambition().Outcomes) != 1 {
		t.Error("the other parts were not saved")
	}
}

func TestRowsThatPRMSWouldSkipAreRefused(t *testing.T) {
	f := newPackageFixture(t)
	for cause, users := range map[string]prms.InnovationUsersInput{
		"Actors[0] needs a Type":          {Actors: []prms.ActorInput{{Total: prms.Some(4)}}},
		"needs a Total":                   {Actors: []prms.ActorInput{{Type: prms.ActorFarmers, TotalOnly: true}}},
		"Organizations[0] needs a TypeID": {Organizations: []prms.UserOrganizationInput{{}}},
		"Measures[0] needs":               {Measures: []prms.MeasureInput{{Unit: "Hectares"}}},
	} {
		f.refused(f.Pathway.SaveAmbition(t.Context(), f.id, prms.SaveAmbitionRequest{GeoScope: prms.GeoGlobal, Users: &users}), cause)
	}
	for cause, request := range map[string]prms.SaveAssessmentRequest{
		"Measures[0] needs":      {Users: &prms.CurrentUsersInput{Measures: []prms.CurrentMeasureInput{{}}}},
		"the core's Use level":   {Users: &prms.CurrentUsersInput{Actors: []prms.CurrentActorInput{{Type: prms.ActorFarmers}}}},
		"Complementary[0] names": {Complementary: []prms.InnovationAssessmentInput{{ResultID: f.coreID}}},
	} {
		f.refused(f.Pathway.SaveAssessment(t.Context(), f.id, request), cause)
	}
}

func TestARemovedOrganizationCanComeBack(t *testing.T) {
	f := newPackageFixture(t)
	for i, active := range []prms.Optional[bool]{{}, prms.Some(false), {}} {
		f.ok(f.Pathway.SaveAmbition(t.Context(), f.id, prms.SaveAmbitionRequest{GeoScope: prms.GeoGlobal, Users: &prms.InnovationUsersInput{
			Organizations: []prms.UserOrganizationInput{{TypeID: 58, Total: prms.Some(3), Active: active}},
		}}))
		if got := f.ambition().Users.Organizations; (len(got) == 1) != active.Or(true) {
			t.Errorf("after save %d the organizations are %+v", i, got)
		}
	}
}

func TestStatementListsThreeOfAKind(t *testing.T) {
	f := newPackageFixture(t)
	users := prms.InnovationUsersInput{Actors: []prms.ActorInput{{Type: prms.ActorResearchers, Women: prms.Some(0), Men: prms.Some(5)}}}
	for _, unit := range []string{"hectares", "tonnes", "villages"} {
		users.Measures = append(users.Measures, prms.MeasureInput{Unit: unit, Quantity: prms.Some(1.5)})
	}
	f.ok(f.Pathway.SaveAmbition(t.Context(), f.id, prms.SaveAmbitionRequest{
		GeoScope: prms.GeoRegional, Regions: []prms.PackageRegionInput{{ID: easternAfrica}}, Users: &users,
	}))
	want := "by  0 women (null youth / 0 non-youth) & 5 men (null youth / 5 non-youth) Researchers " +
		"1.5 hectares, 1.5 tonnes and 1.5 villages, in   Eastern Africa to"
	if got := f.ambition().Statement.Text; !strings.Contains(got, want) {
		t.Errorf("got %q, want it to hold %q", got, want)
	}
}

func TestEnablersSurviveANewListOfInnovations(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	f.server.Seed(prmstest.Seed{EnablerTypes: []prmstest.EnablerTypeSeed{
		{ID: 1, Name: "Market"}, {ID: 2, Name: "Inputs", ParentID: 1}, {Name: "Seed", ParentID: 2}, {Name: "Credit", ParentID: 1},
	}})
	groups, err := f.Catalog.EnablerTypes(ctx)
	f.ok(err)
	inputs, loans := groups[0].Children[0], groups[0].Children[1]
	credit, dryer := f.complement("Seed credit"), f.innovation("Solar dryer")
	before, err := f.Pathway.Enablers(ctx, f.id)
	f.ok(err)
	chosen := prms.EnablersInput{LinkID: before[0].LinkID, TypeIDs: []prms.ID{inputs.ID, loans.ID}, SubtypeIDs: []prms.ID{inputs.Children[0].ID}}
	f.ok(f.Pathway.SaveEnablers(ctx, []prms.EnablersInput{chosen}))
	f.ok(f.Pathway.SetComplementaryInnovations(ctx, f.id, nil))
	f.ok(f.Pathway.SetComplementaryInnovations(ctx, f.id, []prms.ID{dryer, credit, dryer}))

	got, err := f.Pathway.Enablers(ctx, f.id)
	f.ok(err)
	if len(got) != 2 || !slices.Equal(got[0].TypeIDs, chosen.TypeIDs) || !slices.Equal(got[0].SubtypeIDs, chosen.SubtypeIDs) || len(got[1].TypeIDs) != 0 {
		t.Errorf("got %+v, want %+v and one without enablers", got, chosen)
	}
}

func TestUpdatingAComplementKeepsItsFunctions(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	id := f.complement("Seed credit")
	f.ok(f.ComplementaryInnovations.Update(ctx, id, prms.UpdateComplementaryInnovationRequest{Title: "Seed loans"}))
	got, err := f.ComplementaryInnovations.Get(ctx, id)
	f.ok(err)
	if got.Result.Title != "Seed loans" || len(got.Functions) != 1 || got.Functions[0].LinkID != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestOtherResultsAreNotTakenForComplements(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	id := f.complement("Seed credit")
	f.refused(f.ComplementaryInnovations.Delete(ctx, f.coreID), "not a complementary innovation")
	core, err := f.ComplementaryInnovations.Get(ctx, f.coreID)
	f.ok(err)
	if core.Details != nil || len(core.Functions) != 0 {
		t.Errorf("the core has %+v and %+v", core.Details, core.Functions)
	}
	f.ok(f.ComplementaryInnovations.Delete(ctx, id))
	if err := f.ComplementaryInnovations.Delete(ctx, id); !errors.Is(err, prms.ErrNotFound) {
		t.Errorf("a second delete gave %v", err)
	}
}

func TestAssessmentNeedsEvidencedUsersAboveLevelZero(t *testing.T) {
	f := newPackageFixture(t)
	farmers := prms.CurrentActorInput{Type: prms.ActorFarmers, TotalOnly: true, Total: prms.Some(40)}
	evidenced := farmers
	evidenced.EvidenceURL = "https://evidence.example/survey"
	for i, step := range []struct {
		use      prms.UseLevel
		actors   []prms.CurrentActorInput
		rows     int
		complete bool
	}{
		{prms.Use3, nil, 0, false},
		{prms.Use3, []prms.CurrentActorInput{farmers}, 1, false},
		{prms.Use3, []prms.CurrentActorInput{evidenced}, 1, true},
		{prms.Use0, []prms.CurrentActorInput{evidenced}, 0, true},
	} {
		f.ok(f.Pathway.SaveAssessment(t.Context(), f.id, prms.SaveAssessmentRequest{
			Core:  prms.InnovationAssessmentInput{Use: step.use, UseURL: prms.Some("https://evidence.example/use")},
			Users: &prms.CurrentUsersInput{Actors: step.actors},
		}))
		if rows, complete := len(f.assessment().Users.Actors), !slices.Contains(f.missing(), "Step 3"); rows != step.rows || complete != step.complete {
			t.Errorf("after save %d there are %d actors, and complete is %t", i, rows, complete)
		}
	}
}

func TestEveryInvestorNeedsAnAmountOrToBeUndecided(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	f.ok(f.Pathway.AddInvestingProject(ctx, f.id, seedProject))
	f.ok(f.Pathway.AddInvestingPartner(ctx, f.id, prms.AddInvestingPartnerRequest{InstitutionID: ministryID}))
	f.ok(f.Pathway.SaveInvestment(ctx, f.id, prms.SaveInvestmentRequest{
		Programs:     []prms.InvestingProgramInput{{ProgramID: beanProgram, Amount: prms.Some(10.456)}},
		Projects:     []prms.InvestingProjectInput{{ProjectID: seedProject, Undecided: prms.Some(true)}},
		MaterialURLs: []string{"https://files.example/brief"}, ScalingStudyURLs: []string{"https://studies.example/one"},
	}))
	if !slices.Contains(f.missing(), "Step 4") {
		t.Error("complete without the partner's amount")
	}
	request := f.investment().Edit()
	request.Partners = []prms.InvestingPartnerInput{{InstitutionID: ministryID, Undecided: prms.Some(true)}}
	f.ok(f.Pathway.SaveInvestment(ctx, f.id, request))

	got := f.investment()
	if slices.Contains(f.missing(), "Step 4") || got.Programs[0].Amount.Value != 10.46 || len(got.Materials) != 1 || !got.HasScalingStudies {
		t.Errorf("%v are missing from %+v", f.missing(), got)
	}
}

func TestFailuresOfAnInvestmentAreErrors(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	failure := f.failure(f.Pathway.SaveInvestment(ctx, f.id, prms.SaveInvestmentRequest{
		Programs: []prms.InvestingProgramInput{{ProgramID: beanProgram, Amount: prms.Some(1e8)}},
		Projects: []prms.InvestingProjectInput{{ProjectID: seedProject}},
	}), http.StatusInternalServerError, "Out of range")
	if len(failure.Details) != 1 || !strings.Contains(failure.Details[0], "ResultByProject not found") {
		t.Errorf("got %v", failure)
	}
	f.failed(f.Pathway.SaveInvestment(ctx, 999, prms.SaveInvestmentRequest{}), http.StatusOK, "Unknown message")
	f.failed(f.Pathway.AddInvestingProject(ctx, f.id, 999), http.StatusOK, "not added")
	f.refused(f.Pathway.SaveInvestment(ctx, f.id, prms.SaveInvestmentRequest{Partners: []prms.InvestingPartnerInput{{}}}), "names no partner")
	f.refused(f.Pathway.SaveInvestment(ctx, f.id, prms.SaveInvestmentRequest{
		HasScalingStudies: prms.Some(false), ScalingStudyURLs: []string{"https://studies.example/one"},
	}), "would drop")
}

func TestAGatewaysNotFoundDoesNotLetAnotherTypeBeDeleted(t *testing.T) {
	srv := prmstest.New()
	id := srv.AddResult(prmstest.ResultSeed{})
	srv.Inject(prmstest.OpComplementaryInnovationsGet, 1, prmstest.GatewayPage(404))
	if err := srv.Client(prmstest.Lead).ComplementaryInnovations.Delete(t.Context(), id); err == nil {
		t.Error("no error")
	}
	srv.AssertCallsTo(t, prmstest.OpComplementaryInnovationsDelete)
}
