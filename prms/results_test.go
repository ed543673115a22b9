package prms_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestAllResultsWalksEveryPage(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	want := []prms.ID{d.id}
	for i := range 6 {
		want = append(want, d.create(prms.TypeOtherOutput, fmt.Sprint("Bean leaflet ", i)).ID)
	}
	var got []prms.ID
	for result, err := range d.Results.All(d.ctx, &prms.ListResultsParams{OwnerCodes: []string{"sp01"}, Limit: 3}) {
		d.ok(err)
		d.equal(result.Role, prms.RoleLead)
		got = append(got, result.ID)
	}
	d.equal(got, want)
	for _, err := range d.Results.All(d.ctx, &prms.ListResultsParams{Title: "cassava"}) {
		t.Errorf("an empty list yielded a row, or %v", err)
	}
}

func TestSubmitNeedsNoCommentButARole(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.refused(d.srv.Client(prmstest.Member).Results.Submit(d.ctx, d.id, ""), prms.ErrForbidden, "necessary role")
	d.ok(d.Results.Submit(d.ctx, d.id, ""))
	d.equal(readDraft(d, d.Results.Get).Status, prms.StatusSubmitted)
}

func TestTheMockCrashesOnASubmitWithoutABodyButSubmits(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	transport, err := prms.NewTransport(d.srv.URL, prms.WithPassword(string(prmstest.Lead), prmstest.Password))
	d.ok(err)
	request, err := http.NewRequestWithContext(d.ctx, http.MethodPatch, fmt.Sprint(d.srv.URL, "/api/results/submissions/submit/", d.id), nil)
	d.ok(err)
	response, err := transport.RoundTrip(request)
	d.ok(err)
	defer response.Body.Close()
	d.equal(response.StatusCode, http.StatusInternalServerError)
	d.equal(readDraft(d, d.Results.Get).Status, prms.StatusSubmitted)
}

func TestGeneralInformationNeedsNeitherListsNorType(t *testing.T) {
	d := newDraft(t, prms.TypeInnovationDevelopment)
	d.ok(d.Sections.SaveGeneralInformation(d.ctx, d.id, prms.SaveGeneralInformationRequest{Description: "Photos", Discontinued: prms.Some(true)}))
	result := readDraft(d, d.Results.Get)
	d.equal([]any{result.Title, result.Description, result.Type, result.Status},
		[]any{"Bean guide", "Photos", prms.TypeInnovationDevelopment, prms.StatusDiscontinued})
	d.refused(d.Sections.SaveGeneralInformation(d.ctx, d.id, prms.SaveGeneralInformationRequest{Title: "  "}), prms.ErrInvalid, "only spaces")
}

func TestEditingGeneralInformationKeepsTheRest(t *testing.T) {
	d := newDraft(t, prms.TypeInnovationDevelopment)
	d.ok(d.Sections.SaveGeneralInformation(d.ctx, d.id, prms.SaveGeneralInformationRequest{
		GenderTag: prms.TagPrincipal, GenderComponentIDs: []prms.ID{1}, PovertyTag: prms.TagSignificant,
		KeyStory: prms.Some(true), KeyStoryURL: "https://example.org/story",
		ContactName: prms.Some("Amina"), Contact: &prms.ContactInput{Email: "amina@example.org", Title: "Economist"},
		ActorIDs:     []prms.ID{draftPartner},
		Discontinued: prms.Some(true), Discontinuations: []prms.DiscontinuationInput{{ReasonID: 6, Description: "Site closed"}},
	}))
	want := readDraft(d, d.Sections.GeneralInformation)
	d.equal([]int{len(want.Actors), len(want.Discontinuations), len(want.GenderComponentIDs)}, []int{1, 1, 1})
	edit := want.Edit()
	edit.Title, want.Title = "Bean guide, second edition", "Bean guide, second edition"
	d.ok(d.Sections.SaveGeneralInformation(d.ctx, d.id, edit))
	d.equal(readDraft(d, d.Sections.GeneralInformation), want)
}

func TestARemovedReasonToDiscontinueComesBack(t *testing.T) {
	d := newDraft(t, prms.TypeInnovationDevelopment)
	for _, discontinued := range []bool{true, false, true} {
		d.ok(d.Sections.SaveGeneralInformation(d.ctx, d.id, prms.SaveGeneralInformationRequest{
			Discontinued: prms.Some(discontinued), Discontinuations: []prms.DiscontinuationInput{{ReasonID: 1}},
		}))
		d.equal(len(readDraft(d, d.Sections.GeneralInformation).Discontinuations) == 1, discontinued)
	}
}

func TestLinksOfAPolicyChangeNeedNoFlags(t *testing.T) {
	d := newDraft(t, prms.TypePolicyChange)
	other := d.create(prms.TypeOtherOutput, "Bean atlas")
	d.ok(d.Sections.SaveLinks(d.ctx, d.id, prms.SaveLinksRequest{ResultCodes: []prms.ID{other.Code}}))
	d.equal(readDraft(d, d.Sections.Links).Results[0].ID, other.ID)

	d.ok(d.Sections.SaveLinks(d.ctx, d.id, prms.SaveLinksRequest{LegacyURLs: []string{"https://example.org/2019"}}))
	links := readDraft(d, d.Sections.Links)
	d.equal([]int{len(links.Results), len(links.Legacy)}, []int{1, 1})
}

func TestANewLevelDropsContributors(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.bringIn(farmingProgram)
	for _, change := range []struct {
		to           prms.ResultType
		level        prms.ResultLevel
		contributors int
	}{{prms.TypeCapacitySharing, prms.LevelOutput, 1}, {prms.TypeOtherOutcome, prms.LevelOutcome, 0}} {
		d.ok(d.Results.ChangeType(d.ctx, d.id, prms.ChangeResultTypeRequest{Type: change.to, Level: change.level, Justification: "Fits better"}))
		section := readDraft(d, d.Sections.Contributors)
		d.equal([]int{len(section.Programs.Accepted), len(section.ToC.Nodes)}, []int{change.contributors, 0})
	}
}

func TestSearchSendsItsTextAsText(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.create(prms.TypeOtherOutput, "Yield in t/ha? #2 & more")
	matches, err := d.Results.Search(d.ctx, "t/ha? #2 &")
	d.ok(err)
	d.equal(len(matches), 1)
}

func TestListsHoldResultsFromBeforePRMS(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.srv.Seed(prmstest.Seed{LegacyResults: []prmstest.LegacyResultSeed{
		{ID: "IN-12", Title: "Old guide", Year: 2019},
		{ID: "IN-13", Title: "Adopted guide", Migrated: true},
	}})
	matches, err := d.Results.Search(d.ctx, "guide")
	d.ok(err)
	d.equal([]any{len(matches), matches[0].ID, matches[0].Legacy, matches[1].Legacy}, []any{2, "IN-12", true, false})
	summaries, err := d.Results.ListSummaries(d.ctx)
	d.ok(err)
	d.equal([]any{len(summaries), summaries[2].Year, summaries[2].Legacy}, []any{4, 2019, true})
}

func TestAResultOfAClosedPhaseCannotBeDeleted(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	old := d.srv.AddResult(prmstest.ResultSeed{PhaseID: 1})
	d.refused(d.Results.Delete(d.ctx, old, nil), prms.ErrConflict, "closed phase")
}

func TestTheDocumentedListIsTheCallers(t *testing.T) {
	client := prmstest.NewServer(t, prmstest.AsDocumented()).Client(prmstest.Lead)
	var page prms.ResultPage
	if err := client.Do(t.Context(), http.MethodGet, "/api/results?initiative=INIT-01", nil, &page); err != nil {
		t.Fatal(err)
	}
	if len(page.Items) != 1 || page.Items[0].Role != prms.RoleLead {
		t.Errorf("got %+v, want the one result with the role Lead", page.Items)
	}
}

func BenchmarkResultsAmong100000(b *testing.B) {
	srv := prmstest.NewServer(b)
	var last prms.ID
	for range 100_000 {
		last = srv.AddResult(prmstest.ResultSeed{})
	}
	client, n := srv.Client(prmstest.Lead), 0
	for name, call := range map[string]func() error{
		"Get": func() error { _, err := client.Results.Get(b.Context(), last); return err },
		"List": func() error {
			_, err := client.Results.List(b.Context(), &prms.ListResultsParams{Page: 500, Limit: 100})
			return err
		},
		"Create": func() error {
			n++
			_, err := client.Results.Create(b.Context(), prms.CreateResultRequest{
				OwnerID: breedingProgram, Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: fmt.Sprint("Leaflet ", n),
			})
			return err
		},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if err := call(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
