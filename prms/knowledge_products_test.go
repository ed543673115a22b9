package prms_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

const seededHandle = "10568/42"

func (r *typed) lookUp(handle string) *prms.Publication {
	r.t.Helper()
	publication, err := r.KnowledgeProducts.Lookup(r.ctx, handle)
	r.ok(err)
	return publication
}

func (r *typed) publish(handle string) {
	r.t.Helper()
	created, err := r.KnowledgeProducts.Create(r.ctx, r.lookUp(handle).CreateRequest(prmstest.ProgramSP01))
	r.ok(err)
	r.id = created.ResultID
}

func (r *typed) seed(publication prmstest.PublicationSeed) {
	publication.Handle, publication.Title = seededHandle, "A seeded publication"
	r.srv.Seed(prmstest.Seed{Publications: []prmstest.PublicationSeed{publication}})
}

func TestEveryKnowledgeProductMethodSucceedsOnANewServer(t *testing.T) {
	r := newTyped(t, 0)
	for _, handle := range []string{prmstest.HandleArticle, prmstest.HandleDataset, "https://hdl.handle.net/" + prmstest.HandleReport} {
		r.publish(handle)
		r.same(handle+" is complete", r.complete(prms.SectionKnowledgeProduct), true)
		r.same("warnings", readTyped(r, r.KnowledgeProducts.Get).Warnings, []string{})
	}
	r.ok(r.KnowledgeProducts.Resync(r.ctx, r.id))
	studies, err := r.KnowledgeProducts.ListMELIAStudies(r.ctx, prmstest.ProgramSP01)
	r.ok(err)
	r.ok(r.KnowledgeProducts.SaveMELIA(r.ctx, r.id, prms.SaveMELIARequest{MELIA: true, Planned: prms.Some(true), ToCStudyID: studies[0].ID}))
	r.same("study", readTyped(r, r.KnowledgeProducts.Get).ToCStudyID, studies[0].ID)

	matches, err := r.KnowledgeProducts.ListPartnerMatches(r.ctx, readTyped(r, r.Results.Get).PhaseID)
	r.ok(err)
	var partners []string
	for _, match := range matches {
		partners = append(partners, fmt.Sprint(match.PartnerID(), " ", match.PartnerName))
	}
	r.same("matches", partners, []string{"0 <Not reviewed>", "0 <Not provided>", "900 Lakeside Agricultural University"})
}

func TestPublicationsPlacesBecomeTheGeography(t *testing.T) {
	for want, publication := range map[string]prmstest.PublicationSeed{
		"Global||":                 {Global: true, RegionIDs: []prms.ID{14}},
		"Regional|Eastern Africa|": {RegionIDs: []prms.ID{2, 14}},
		"Regional|Western Africa, Eastern Africa|": {RegionIDs: []prms.ID{2}},
		"National||Kenya":                          {Countries: []string{" kenya"}},
		"Multi-national||Ethiopia":                 {Countries: []string{"ET", "Atlantis"}},
	} {
		r := newTyped(t, 0)
		r.seed(publication)
		r.publish(seededHandle)
		summary := readTyped(r, r.AIReview.ResultSummary)
		r.same("geography", strings.Join([]string{summary.GeoScopeName, summary.Regions, summary.Countries}, "|"), want)
	}
}

func TestResyncFollowsTheRepositoryButNeverDropsARegion(t *testing.T) {
	r := newTyped(t, 0)
	r.seed(prmstest.PublicationSeed{
		Authors: []string{"B", "C"}, RegionIDs: []prms.ID{14}, Countries: []string{"KE"},
		Affiliations: []prmstest.AffiliationSeed{{InstitutionID: 900}, {InstitutionID: 902, Confidence: 50}},
	})
	r.publish(seededHandle)
	r.seed(prmstest.PublicationSeed{
		Authors: []string{"A", "C"}, RegionIDs: []prms.ID{34}, Countries: []string{"ET"}, FailedChecks: []string{"I1"},
		Affiliations: []prmstest.AffiliationSeed{{InstitutionID: 902, Confidence: 90}, {InstitutionID: 46}},
	})
	r.ok(r.KnowledgeProducts.Resync(r.ctx, r.id))

	product, summary := readTyped(r, r.KnowledgeProducts.Get), readTyped(r, r.AIReview.ResultSummary)
	r.same("authors", product.Authors, []prms.Author{{Name: "C"}, {Name: "A"}})
	r.same("interoperable", product.FAIR.Interoperable.Score.Value, 0.5)
	r.same("places", []string{summary.Regions, summary.Countries}, []string{"Eastern Africa, Southern Asia", "Ethiopia"})
	r.same("center", summary.Centers[0].Acronym, "CIAT")
	matches, err := r.KnowledgeProducts.ListPartnerMatches(r.ctx, readTyped(r, r.Results.Get).PhaseID)
	r.ok(err)
	r.same("partners", []any{len(matches), matches[0].PartnerID(), matches[0].Confidence}, []any{1, prms.ID(902), "90"})
}

func TestArticleIsWarnedAboutItsYearInTheIndex(t *testing.T) {
	for indexYear, warnings := range map[int]int{2025: 0, 2024: 1, 0: 2} {
		r := newTyped(t, 0)
		r.seed(prmstest.PublicationSeed{Type: "Journal Article", IndexYear: indexYear})
		r.publish(seededHandle)
		r.same(fmt.Sprint("warnings for ", indexYear), len(readTyped(r, r.KnowledgeProducts.Get).Warnings), warnings)
	}
}

func TestLookupNamesEveryRepeatedField(t *testing.T) {
	r := newTyped(t, 0)
	r.seed(prmstest.PublicationSeed{Repeated: map[string][]string{"Title": {"a", "b"}, "DOI": {"c", "d"}, "Rights": {"e", "f"}}})
	if _, err := r.KnowledgeProducts.Lookup(r.ctx, seededHandle); !errors.Is(err, prms.ErrInvalid) || !strings.Contains(err.Error(), "DOI, Rights, and Title.") {
		t.Errorf("got %v, want ErrInvalid naming the three fields", err)
	}
}

func TestCreateWithoutFAIRScoresIsRefusedSinceItWouldBlockTheHandle(t *testing.T) {
	r := newTyped(t, 0)
	request := r.lookUp(prmstest.HandleReport).CreateRequest(prmstest.ProgramSP01)
	request.FAIR = nil
	_, err := r.KnowledgeProducts.Create(r.ctx, request)
	r.refused(err, "FAIR")

	if err := r.Do(r.ctx, "POST", "/api/results/results-knowledge-products/create", request, nil); err == nil {
		t.Fatal("the mock took a product without FAIR scores")
	}
	if _, err := r.KnowledgeProducts.Lookup(r.ctx, prmstest.HandleReport); !errors.Is(err, prms.ErrConflict) {
		t.Errorf("got %v, want ErrConflict from the half-made product", err)
	}
}

func TestConvertedResultHoldsItsHandleUntilItIsDeleted(t *testing.T) {
	r := newTyped(t, prms.TypeOtherOutput)
	publication := r.lookUp(prmstest.HandleReport)
	_, err := r.KnowledgeProducts.Create(r.ctx, publication.ConvertRequest(r.id, ""))
	r.refused(err, "Justification")
	_, err = r.KnowledgeProducts.Create(r.ctx, publication.ConvertRequest(r.id, "Now published"))
	r.ok(err)
	result := readTyped(r, r.Results.Get)
	r.same("result", []any{result.Type, result.Title}, []any{prms.TypeKnowledgeProduct, publication.Title})

	if _, err := r.KnowledgeProducts.Lookup(r.ctx, prmstest.HandleReport); !errors.Is(err, prms.ErrConflict) {
		t.Errorf("got %v, want ErrConflict", err)
	}
	r.ok(r.Results.Delete(r.ctx, r.id, nil))
	r.publish(prmstest.HandleReport)
}

func TestSeededMELIAStudiesAreListedByProgram(t *testing.T) {
	r := newTyped(t, 0)
	studies, err := r.KnowledgeProducts.ListMELIAStudies(r.ctx, prmstest.ProgramSP02)
	r.ok(err)
	r.same("before", len(studies), 0)
	r.srv.Seed(prmstest.Seed{MELIAStudies: []prmstest.MELIAStudySeed{{ProgramID: prmstest.ProgramSP02, Title: "Soil survey"}}})
	studies, err = r.KnowledgeProducts.ListMELIAStudies(r.ctx, prmstest.ProgramSP02)
	r.ok(err)
	r.same("after", studies, []prms.MELIAStudy{{ID: "melia-2", Title: "Soil survey", ProgramCode: "SP02"}})
}
