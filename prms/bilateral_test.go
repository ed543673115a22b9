package prms_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func otherOutput(title string) prms.CreateBilateralRequest {
	return prms.CreateBilateralRequest{
		Type: prms.TypeOtherOutput, Title: title, Description: "From the project team.",
		CreatedBy:  prms.BilateralPerson{Email: string(prmstest.Member), Name: "Member Example"},
		ToC:        prms.BilateralToCInput{ProgramCode: "SP01"},
		LeadCenter: prms.BilateralInstitutionInput{Acronym: "CIAT"},
		Geography:  prms.BilateralGeographyInput{GeoScope: prms.GeoGlobal},
	}
}

func inAtlantis(title string) prms.CreateBilateralRequest {
	request := otherOutput(title)
	request.Geography = prms.BilateralGeographyInput{GeoScope: prms.GeoNational, Countries: []prms.BilateralCountryInput{{Name: "Atlantis"}}}
	return request
}

// integrator is a client that holds only an API key, with the requests that it has made.
type integrator struct {
	*prms.Client
	t        *testing.T
	server   *prmstest.Server
	requests []string
}

func newIntegrator(t *testing.T, key string) *integrator {
	i := &integrator{t: t, server: prmstest.NewServer(t)}
	var err error
	if i.Client, err = prms.NewClient(i.server.URL, prms.WithAPIKey(key), prms.WithHTTPClient(&http.Client{Transport: i})); err != nil {
		t.Fatal(err)
	}
	return i
}

func (i *integrator) RoundTrip(r *http.Request) (*http.Response, error) {
	i.requests = append(i.requests, r.URL.RequestURI())
	if !strings.HasPrefix(r.URL.Path, "/api/bilateral") || r.Header.Get("auth") != "" {
		i.t.Errorf("a client with only an API key called %s, or sent a token", r.URL.Path)
	}
	return http.DefaultTransport.RoundTrip(r)
}

func (i *integrator) create(request prms.CreateBilateralRequest) *prms.BilateralResult {
	i.t.Helper()
	result, err := i.Bilateral.Create(i.t.Context(), request)
	if err != nil {
		i.t.Fatal(err)
	}
	return result
}

func (i *integrator) titles(params *prms.ListBilateralParams) (titles []string) {
	i.t.Helper()
	for result, err := range i.Bilateral.All(i.t.Context(), params) {
		if err != nil {
			i.t.Fatal(err)
		}
		titles = append(titles, result.Title)
	}
	return titles
}

func TestBilateralUseLevelIsReadBackAsSent(t *testing.T) {
	client := newIntegrator(t, prmstest.APIKey)
	for level := range 10 {
		request := otherOutput(fmt.Sprint("Use at level ", level))
		request.Type, request.InnovationUse = 0, &prms.BilateralInnovationUseInput{
			Level: level, Actors: []prms.BilateralActorInput{{Type: prms.ActorFarmers, Women: prms.Some(3), Men: prms.Some(0)}},
		}
		result := client.create(request)
		if use := result.InnovationUse; use == nil || use.Level.Level != level || use.Current.Actors[0].Women.Value != 3 || result.Level != prms.LevelOutcome {
			t.Errorf("level %d came back as %+v", level, use)
		}
	}
}

func TestBilateralInvestmentNeedsNoAmount(t *testing.T) {
	request := otherOutput("Seed fund")
	request.Type, request.PolicyChange = 0, &prms.BilateralPolicyChangeInput{
		Type: prms.PolicyInvestment, Stage: prms.PolicyStageEnacted, AmountStatus: prms.AmountUnknown,
		Organizations: []prms.BilateralInstitutionInput{{Name: "Lowland Ministry"}},
	}
	policy := newIntegrator(t, prmstest.APIKey).create(request).PolicyChange
	if policy.Type.ID != prms.PolicyInvestment || policy.Amount.Valid || policy.AmountStatusName != "Unknown" {
		t.Errorf("got %+v", policy)
	}
	if len(policy.Organizations) != 1 || policy.Organizations[0].Acronym != "HMA" {
		t.Errorf("the name's last word found %+v, want the ministry", policy.Organizations)
	}
}

func TestBilateralChecksBeforeSending(t *testing.T) {
	type request = prms.CreateBilateralRequest
	link := prms.BilateralEvidenceInput{URL: "https://example.org/a"}
	farmers := prms.BilateralActorInput{Type: prms.ActorFarmers}
	client := newIntegrator(t, prmstest.APIKey)
	for want, spoil := range map[string]func(*request){
		"neither a Type nor details":      func(r *request) { r.Type = 0 },
		"cannot be of the type":           func(r *request) { r.Type = prms.TypeInnovationPackage },
		`"Policy change" are missing`:     func(r *request) { r.Type = prms.TypePolicyChange },
		"but the details are of":          func(r *request) { r.KnowledgeProduct = &prms.BilateralKnowledgeProductInput{Handle: "1/2"} },
		"Title is empty; Description is":  func(r *request) { r.Title, r.Description = " ", "" },
		"SubmittedBy.Email":               func(r *request) { r.SubmittedBy = prms.BilateralPerson{Email: "ada", Name: "Ada"} },
		"ToC.ProgramCode":                 func(r *request) { r.ToC.ProgramCode = " " },
		"Partners[0] is empty":            func(r *request) { r.Partners = make([]prms.BilateralInstitutionInput, 1) },
		"Geography.Areas is empty":        func(r *request) { r.Geography.GeoScope = prms.GeoSubnational },
		"Evidence[1].URL repeats":         func(r *request) { r.Evidence = []prms.BilateralEvidenceInput{link, link} },
		"7 links, and PRMS keeps 6":       func(r *request) { r.Evidence = make([]prms.BilateralEvidenceInput, 7) },
		"CapacitySharing.Length":          func(r *request) { r.CapacitySharing = &prms.BilateralCapacitySharingInput{} },
		"InnovationDevelopment.Readiness": func(r *request) { r.InnovationDevelopment = &prms.BilateralInnovationDevelopmentInput{Readiness: 4} },
		"only PolicyInvestment keeps":     func(r *request) { r.PolicyChange = &prms.BilateralPolicyChangeInput{Amount: prms.Some(5.0)} },
		"neither Actors nor":              func(r *request) { r.InnovationUse = &prms.BilateralInnovationUseInput{} },
		"Level is not from 0 to 9":        func(r *request) { r.InnovationUse = &prms.BilateralInnovationUseInput{Level: 10} },
		"Actors[1] would overwrite": func(r *request) {
			r.InnovationUse = &prms.BilateralInnovationUseInput{Actors: []prms.BilateralActorInput{farmers, farmers}}
		},
	} {
		r := otherOutput("Bulletin")
		spoil(&r)
		if _, err := client.Bilateral.Create(t.Context(), r); !errors.Is(err, prms.ErrInvalid) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want ErrInvalid with %q", err, want)
		}
	}
	if len(client.requests) > 0 {
		t.Errorf("sent %q", client.requests)
	}
}

func TestBilateralCreateManyTellsLeftoversFromOlderResults(t *testing.T) {
	client := newIntegrator(t, prmstest.APIKey)
	unknownProgram := otherOutput("Bulletin")
	unknownProgram.ToC.ProgramCode = "SP99"
	longTitle := strings.Repeat("Île 100% ", 30)
	var reported []int
	outcomes, err := client.Bilateral.CreateMany(t.Context(),
		[]prms.CreateBilateralRequest{otherOutput("Bulletin"), inAtlantis("BULLETIN"), unknownProgram, inAtlantis(longTitle), {}, otherOutput("Map")},
		func(o prms.BilateralOutcome) { reported = append(reported, o.Index) })
	if !errors.Is(err, prms.ErrConflict) || !strings.Contains(err.Error(), "4 of 6") || !slices.Equal(reported, []int{0, 1, 2, 3, 4, 5}) {
		t.Fatalf("got %v after reporting %v", err, reported)
	}
	for i, want := range []struct {
		err      error
		existing prms.ID
	}{{nil, 0}, {prms.ErrConflict, 2}, {prms.ErrInvalid, 0}, {prms.ErrLeftover, 3}, {prms.ErrInvalid, 0}, {nil, 0}} {
		o := outcomes[i]
		if !errors.Is(o.Err, want.err) || errors.Is(o.Err, prms.ErrLeftover) != (i == 3) || (o.Created != nil) != (want.err == nil) ||
			cmp.Or(o.Existing, &prms.BilateralResult{}).ID != want.existing {
			t.Errorf("outcome %d is %+v, want %+v", i, o, want)
		}
	}

	leftover := outcomes[3].Existing
	if _, err := client.Bilateral.Create(t.Context(), otherOutput(longTitle)); !errors.Is(err, prms.ErrConflict) || leftover.Owner() != nil {
		t.Errorf("the retry gave %v, and the leftover's owner is %v", err, leftover.Owner())
	}
	if err := client.server.Client(prmstest.Lead).Results.Delete(t.Context(), leftover.ID, nil); !errors.Is(err, prms.ErrForbidden) {
		t.Errorf("a lead's delete of an ownerless leftover gave %v", err)
	}
	if err := client.server.Client(prmstest.Admin).Results.Delete(t.Context(), leftover.ID, nil); err != nil {
		t.Fatal(err)
	}
	if owner := client.create(otherOutput(longTitle)).Owner(); owner.Code != "SP01" {
		t.Errorf("the owner is %+v", owner)
	}
}

func TestBilateralCreateManyStopsSendingWhenNothingCanSucceed(t *testing.T) {
	requests := []prms.CreateBilateralRequest{otherOutput("One"), otherOutput("Two"), otherOutput("Three")}
	for key, want := range map[string]error{"wrong-key": prms.ErrAPIKeyRefused, prmstest.APIKey: context.Canceled} {
		client := newIntegrator(t, key)
		ctx, cancel := context.WithCancel(t.Context())
		outcomes, err := client.Bilateral.CreateMany(ctx, requests, func(prms.BilateralOutcome) { cancel() })
		cancel()
		if !errors.Is(err, want) || !errors.Is(outcomes[2].Err, want) || len(client.requests) != 1 {
			t.Errorf("got %v and %v after %d requests, want %v after one", err, outcomes[2].Err, len(client.requests), want)
		}
	}
}

func TestBilateralDroppedNamesWhatPRMSDidNotKnow(t *testing.T) {
	client := newIntegrator(t, prmstest.APIKey)
	request := otherOutput("Known")
	request.ToC.NodeTitle, request.Projects = "bean lines", []prms.BilateralProjectInput{{Name: "bean seed systems"}}
	request.Centers = []prms.BilateralInstitutionInput{{ID: 46}, {Name: "Livestock"}}
	request.Geography = prms.BilateralGeographyInput{GeoScope: prms.GeoMultiNational, Countries: []prms.BilateralCountryInput{{ISO2: "KE"}, {ISO3: "ETH"}}}
	if dropped := request.Dropped(client.create(request)); dropped != nil {
		t.Errorf("dropped %q", dropped)
	}
	request.Title, request.ToC.NodeTitle, request.LeadCenter.Acronym = "Unknown", "No such node", "LAU"
	request.Centers[0].ID, request.Projects[0].Name, request.Geography.Countries[1].ISO3 = 1, "Bean", "ATL"
	want := []string{"the lead center", "the ToC node", "1 of 2 contributing centers", "1 of 1 projects", "1 of 2 countries"}
	if dropped := request.Dropped(client.create(request)); !slices.Equal(dropped, want) {
		t.Errorf("dropped %q, want %q", dropped, want)
	}
}

func TestBilateralAllKeepsEveryFilterOnEveryPage(t *testing.T) {
	client := newIntegrator(t, prmstest.APIKey)
	created := time.Date(2025, 10, 6, 1, 0, 0, 0, time.FixedZone("Nairobi", 3*60*60))
	for title, vary := range map[string]func(*prms.CreateBilateralRequest){
		"50% by another center":  func(r *prms.CreateBilateralRequest) { r.LeadCenter.Acronym = "ILRI" },
		"50% of another program": func(r *prms.CreateBilateralRequest) { r.ToC.ProgramCode = "SP02" },
		"50% of another type":    func(r *prms.CreateBilateralRequest) { r.Type = prms.TypeOtherOutcome },
		"50% a second earlier":   func(r *prms.CreateBilateralRequest) { r.CreatedAt = created.Add(-time.Second) },
		"50% a second later":     func(r *prms.CreateBilateralRequest) { r.CreatedAt = created.Add(time.Second) },
		"500 without the sign":   func(*prms.CreateBilateralRequest) {},
	} {
		request := otherOutput(title)
		request.CreatedAt = created
		vary(&request)
		client.create(request)
	}
	var last *prms.BilateralResult
	for _, title := range []string{"50% a", "50% b", "50% c"} {
		request := otherOutput(title)
		request.CreatedAt = created
		last = client.create(request)
	}
	params := &prms.ListBilateralParams{
		Limit: 1, Source: prms.SourceBilateral, Type: prms.TypeOtherOutput, Status: prms.StatusPendingReview, PortfolioCode: "p25", PhaseYear: 2025,
		Center: "ciat", OwnerCode: "SP01", Search: "50%", CreatedFrom: created, CreatedTo: created, UpdatedFrom: created, UpdatedTo: last.UpdatedAt,
	}
	if got, want := client.titles(params), []string{"50% c", "50% b", "50% a"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := client.titles(&prms.ListBilateralParams{UpdatedFrom: last.UpdatedAt.Add(time.Second)}); got != nil {
		t.Errorf("%q were updated after the last update", got)
	}

	client.requests = nil
	for _, err := range client.Bilateral.All(t.Context(), params) {
		if err != nil {
			t.Fatal(err)
		}
		break
	}
	if len(client.requests) != 1 || params.Page != 0 {
		t.Errorf("a loop that stopped at once made %d requests, and left its params at page %d", len(client.requests), params.Page)
	}
}

func TestBilateralSyncFiltersForEveryType(t *testing.T) {
	client := newIntegrator(t, prmstest.APIKey)
	client.create(otherOutput("Bulletin"))
	for resultType, want := range map[prms.ResultType]int{0: 1, prms.TypeOtherOutput: 1, prms.TypeOtherOutcome: 0, prms.TypeImpactContribution: 0} {
		if results, err := client.Bilateral.Sync(t.Context(), &prms.SyncBilateralParams{Type: resultType}); len(results) != want || err != nil {
			t.Errorf("%v: got %d results (%v), want %d", resultType, len(results), err, want)
		}
	}
}
