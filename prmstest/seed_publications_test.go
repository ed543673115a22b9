package prmstest

import (
	"strings"
	"testing"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

func TestBadPublicationStudyOrQuestionSeedNamesItsField(t *testing.T) {
	for _, bad := range []struct {
		field string
		seed  planter
	}{
		{"handle", PublicationSeed{Handle: "https://hdl.handle.net/10568/1", Title: "T"}},
		{"title", PublicationSeed{Handle: "10568/1"}},
		{"affiliations[0].institution_id", PublicationSeed{Handle: "10568/1", Title: "T", Affiliations: []AffiliationSeed{{Name: "N"}}}},
		{"region_ids", PublicationSeed{Handle: "10568/1", Title: "T", RegionIDs: []prms.ID{9999}}},
		{"failed_checks", PublicationSeed{Handle: "10568/1", Title: "T", FailedChecks: []string{"F9"}}},
		{"repeated", PublicationSeed{Handle: "10568/1", Title: "T", Repeated: map[string][]string{"License": {"a", "b"}}}},
		{"program_id", MELIAStudySeed{Title: "T", ProgramID: ProgramSP06}},
		{"parent_id", QuestionSeed{Text: "T"}},
		{"parent_id", QuestionSeed{Text: "T", ParentID: 9999}},
	} {
		if err := bad.seed.plant(store.New()); err == nil || !strings.HasPrefix(err.Error(), bad.field+": ") {
			t.Errorf("%+v: got %v, want an error about %s", bad.seed, err, bad.field)
		}
	}
}

func TestQuestionSeedRewordsAQuestionInPlace(t *testing.T) {
	srv := NewServer(t)
	srv.AddQuestions(QuestionSeed{ID: 49, Text: "Reworded"}, QuestionSeed{ParentID: 49, Text: "Neither"})
	question, err := srv.Client(Lead).PolicyChanges.Question(t.Context(), 1)
	if err != nil {
		t.Fatal(err)
	}
	if question.Text != "Reworded" || len(question.Options) != 3 || question.Options[2].Text != "Neither" {
		t.Errorf("got %+v, want the new text and a third option", question)
	}
}
