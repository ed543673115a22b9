package prms_test

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// Rows that every mock starts with.
const (
	beanProgram   = 50
	kenyaID       = 404
	ethiopiaID    = 231
	easternAfrica = 14
	beanOutcome   = 103
	ministryID    = 902
	seedProject   = 1
)

// packageFixture is a mock with one new package, for Kenya.
type packageFixture struct {
	*prms.Client
	t          *testing.T
	server     *prmstest.Server
	id, coreID prms.ID
}

func newPackageFixture(t *testing.T) *packageFixture {
	t.Helper()
	server := prmstest.NewServer(t)
	f := &packageFixture{Client: server.Client(prmstest.Lead), t: t, server: server}
	f.coreID = f.innovation("Drought tolerant bean")
	created, err := f.Packages.Create(t.Context(), prms.CreatePackageRequest{
		CoreID: f.coreID, OwnerID: beanProgram, GeoScope: prms.GeoNational, Countries: []prms.PackageCountryInput{{ID: kenyaID}},
	})
	f.ok(err)
	f.id = created.ID
	return f
}

func (f *packageFixture) ok(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f *packageFixture) refused(err error, cause string) {
	f.t.Helper()
	if !errors.Is(err, prms.ErrInvalid) || !strings.Contains(err.Error(), cause) {
		f.t.Errorf("got %v, want ErrInvalid about %q", err, cause)
	}
}

func (f *packageFixture) failed(err error, status int, message string) {
	f.t.Helper()
	_ = f.failure(err, status, message)
}

func (f *packageFixture) failure(err error, status int, message string) *prms.APIError {
	f.t.Helper()
	var failure *prms.APIError
	if !errors.As(err, &failure) || failure.StatusCode != status || !strings.Contains(failure.Message, message) {
		f.t.Fatalf("got %v, want %d %q", err, status, message)
	}
	return failure
}

func (f *packageFixture) innovation(title string) prms.ID {
	f.t.Helper()
	created, err := f.Results.Create(f.t.Context(), prms.CreateResultRequest{
		OwnerID: beanProgram, Type: prms.TypeInnovationDevelopment, Level: prms.LevelOutput, Title: title,
	})
	f.ok(err)
	return created.ID
}

func (f *packageFixture) complement(title string) prms.ID {
	f.t.Helper()
	created, err := f.ComplementaryInnovations.Create(f.t.Context(), f.id, prms.CreateComplementaryInnovationRequest{
		OwnerID: beanProgram, Title: title, ShortTitle: title, FunctionIDs: []prms.ID{4},
	})
	f.ok(err)
	return created.ID
}

func (f *packageFixture) missing() []string {
	f.t.Helper()
	checks, err := f.Packages.Checks(f.t.Context(), f.id)
	f.ok(err)
	return checks.Incomplete()
}

func TestPackageFromCreationToSubmission(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	f.refused(f.failure(f.Packages.Submit(ctx, f.id, ""), http.StatusNotAcceptable, "sections are missing"), "406")
	todo := []string{"General Information", "Contributors", "Step 1", "Step 2", "Step 3", "Step 4"}
	completes := func(err error) {
		t.Helper()
		f.ok(err)
		if todo = todo[1:]; !slices.Equal(f.missing(), todo) {
			t.Fatalf("%v are missing, want %v", f.missing(), todo)
		}
	}

	completes(f.Packages.SaveGeneralInformation(ctx, f.id, prms.SavePackageInformationRequest{
		Description: prms.Some("Seed, credit and advice as one package"),
		GenderTag:   prms.TagSignificant, ClimateTag: prms.TagSignificant, NutritionTag: prms.TagNotTargeted,
		EnvironmentTag: prms.TagNotTargeted, PovertyTag: prms.TagNotTargeted,
	}))
	completes(f.Packages.SaveContributors(ctx, f.id, prms.SaveContributorsRequest{
		ToC:        &prms.ProgramMappingInput{Narrative: "Asked for by the ministry"},
		Centers:    []prms.CenterInput{{Code: "CENTER-03", Leading: true}},
		NoPartners: prms.Some(true), LedByPartner: prms.Some(false),
	}))
	completes(f.Pathway.SaveAmbition(ctx, f.id, prms.SaveAmbitionRequest{
		GeoScope: prms.GeoNational, Countries: []prms.PackageCountryInput{{ID: kenyaID}},
		OutcomeIDs: []prms.ID{beanOutcome},
		Users:      &prms.InnovationUsersInput{Measures: []prms.MeasureInput{{Unit: "Hectares", Quantity: prms.Some(2500.0)}}},
		Answers:    prms.PathwayAnswersInput{WorkshopHeld: prms.Some(false)},
	}))
	credit, err := f.ComplementaryInnovations.Create(ctx, f.id, prms.CreateComplementaryInnovationRequest{
		OwnerID: beanProgram, Title: "Village seed credit scheme", ShortTitle: "Seed credit",
	})
	completes(err)
	completes(f.Pathway.SaveAssessment(ctx, f.id, prms.SaveAssessmentRequest{
		Core:          prms.InnovationAssessmentInput{Readiness: prms.Readiness7, ReadinessURL: prms.Some("https://evidence.example/trials"), Use: prms.Use0},
		Complementary: []prms.InnovationAssessmentInput{{ResultID: credit.ID, Readiness: prms.Readiness0, Use: prms.Use0}},
	}))
	completes(f.Pathway.SaveInvestment(ctx, f.id, prms.SaveInvestmentRequest{
		Programs: []prms.InvestingProgramInput{{ProgramID: beanProgram, Amount: prms.Some(90_000.0)}},
	}))

	if err := f.server.Client(prmstest.Member).Packages.Submit(ctx, f.id, ""); !errors.Is(err, prms.ErrForbidden) {
		t.Errorf("a member's submit gave %v, want ErrForbidden", err)
	}
	f.ok(f.Packages.Submit(ctx, f.id, "Ready for review"))
	got, err := f.Packages.Get(ctx, f.id)
	f.ok(err)
	if got.Status != prms.StatusSubmitted || got.OwnerID != beanProgram {
		t.Errorf("the package is %v and owned by %d", got.Status, got.OwnerID)
	}
}

func TestPackageTitleNamesPlacesGivenByID(t *testing.T) {
	f := newPackageFixture(t)
	request := prms.CreatePackageRequest{
		CoreID: f.coreID, OwnerID: beanProgram, GeoScope: prms.GeoNational,
		Countries: []prms.PackageCountryInput{{ID: kenyaID, Name: "western Kenya"}, {ID: ethiopiaID}},
	}
	created, err := f.Packages.Create(t.Context(), request)
	f.ok(err)
	if !strings.HasSuffix(created.Title, "drought tolerant bean in western Kenya and Ethiopia") {
		t.Errorf("the title is %q", created.Title)
	}
	if request.Countries[1].Name != "" {
		t.Error("the caller's list was changed")
	}

	for cause, request := range map[string]prms.CreatePackageRequest{
		"needs a GeoScope": {},
		"needs a region":   {GeoScope: prms.GeoRegional},
		"no country 9999":  {GeoScope: prms.GeoNational, Countries: []prms.PackageCountryInput{{ID: 9999}}},
		"already exists":   request,
		"is not primary":   {CoreID: f.coreID, OwnerID: beanProgram + 1, GeoScope: prms.GeoGlobal},
	} {
		_, err := f.Packages.Create(t.Context(), request)
		f.refused(err, cause)
	}
}

func TestAllPackagesCrossesPages(t *testing.T) {
	f := newPackageFixture(t)
	want := []prms.ID{f.id}
	for _, title := range []string{"Solar dryer", "Hermetic bag", "Seed drill", "Soil app"} {
		created, err := f.Packages.Create(t.Context(), prms.CreatePackageRequest{CoreID: f.innovation(title), OwnerID: beanProgram, GeoScope: prms.GeoGlobal})
		f.ok(err)
		want = append(want, created.ID)
	}
	f.ok(f.Packages.Delete(t.Context(), want[1], nil))
	f.ok(f.Results.Delete(t.Context(), want[2], nil))
	want = slices.Delete(want, 1, 3)

	var got []prms.ID
	for p, err := range f.Packages.All(t.Context(), &prms.ListPackagesParams{Limit: 2}) {
		f.ok(err)
		got = append(got, p.ID)
	}
	if !slices.Equal(got, want) {
		t.Errorf("listed %v, want %v", got, want)
	}
	for p, err := range f.Packages.All(t.Context(), &prms.ListPackagesParams{Statuses: []prms.ResultStatus{prms.StatusSubmitted}}) {
		t.Errorf("no package is submitted, but got %d, %v", p.ID, err)
	}
}

func TestEditingPackageInformationKeepsTheRest(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	f.ok(f.Packages.SaveGeneralInformation(ctx, f.id, prms.SavePackageInformationRequest{
		GenderTag: prms.TagPrincipal, GenderComponentIDs: []prms.ID{1, 2}, Contact: &prms.ContactInput{Email: "amina@example.org"},
		Discontinued: prms.Some(true), Discontinuations: []prms.PackageDiscontinuationInput{{ReasonID: 12, Description: "Funding ended"}},
	}))
	saved, err := f.Packages.GeneralInformation(ctx, f.id)
	f.ok(err)
	request := saved.Edit()
	request.Title = "Scaling beans"
	f.ok(f.Packages.SaveGeneralInformation(ctx, f.id, request))

	got, err := f.Packages.GeneralInformation(ctx, f.id)
	f.ok(err)
	if got.Title != "Scaling beans" || len(got.GenderComponentIDs) != 2 || got.Contact == nil ||
		len(got.Discontinuations) != 1 || got.Discontinuations[0].Description != "Funding ended" {
		t.Errorf("got %+v", got)
	}
}

func TestPackageKeepsItsOwnerThroughAToCPart(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	f.refused(f.Packages.SaveContributors(ctx, f.id, prms.SaveContributorsRequest{OwnerID: beanProgram + 1}), "cannot own")
	f.ok(f.Packages.SaveContributors(ctx, f.id, prms.SaveContributorsRequest{InviteProgramIDs: []prms.ID{beanProgram + 1}}))
	got, err := f.Packages.Contributors(ctx, f.id)
	f.ok(err)
	if got.Owner.ID != beanProgram || len(got.Programs.Pending) != 1 {
		t.Errorf("the owner is %d, with %d invitations", got.Owner.ID, len(got.Programs.Pending))
	}
}

func TestAPackageTakesOneComponentWithoutAList(t *testing.T) {
	f, ctx := newPackageFixture(t), t.Context()
	path := fmt.Sprintf("/v2/api/ipsr-framework/ipsr-general-information/general-information/%d", f.id)
	f.ok(f.Do(ctx, http.MethodPatch, path, map[string]int{"gender_tag_level_id": 3, "gender_impact_area_id": 2}, nil))
	got, err := f.Packages.GeneralInformation(ctx, f.id)
	f.ok(err)
	if !slices.Equal(got.GenderComponentIDs, []prms.ID{2}) {
		t.Errorf("got the components %v, want [2]", got.GenderComponentIDs)
	}
}
