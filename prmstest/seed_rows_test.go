package prmstest

import (
	"strings"
	"testing"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

func TestBadSeedNamesItsField(t *testing.T) {
	for _, bad := range []struct {
		field string
		seed  planter
	}{
		{"handle", PublicationSeed{Handle: "https://hdl.handle.net/10568/1", Title: "T"}},
		{"title", PublicationSeed{Handle: "10568/1"}},
		{"affiliations[0].institution_id", PublicationSeed{Handle: "10568/1", Title: "T", Affiliations: []AffiliationSeed{{Name: "N"}}}},
		{"region_ids[0]", PublicationSeed{Handle: "10568/1", Title: "T", RegionIDs: []prms.ID{9999}}},
		{"failed_checks[0]", PublicationSeed{Handle: "10568/1", Title: "T", FailedChecks: []string{"F9"}}},
		{"repeated", PublicationSeed{Handle: "10568/1", Title: "T", Repeated: map[string][]string{"License": {"a", "b"}}}},
		{"program_id", MELIAStudySeed{Title: "T", ProgramID: ProgramSP06}},
		{"parent_id", QuestionSeed{Text: "T"}},
		{"parent_id", QuestionSeed{Text: "T", ParentID: 9999}},
		{"name", CGIARRegionSeed{}},
		{"region_ids", CGIARRegionSeed{Name: "N"}},
		{"region_ids[1]", CGIARRegionSeed{Name: "N", RegionIDs: []prms.ID{14, 0}}},
		{"impact_area_ids[0]", StorySeed{ResultID: 1, NodeID: 11, ImpactAreaIDs: []prms.ID{0}}},
		{"outcomes[0].title", ProposalSeed{InitiativeID: 11, Outcomes: []ProposalOutcomeSeed{{}}}},
		{"budget[0].year", ProposalSeed{InitiativeID: 11, Budget: []ProposalBudgetSeed{{Planned: 1}}}},
		{"indicators[0].description", NodeSeed{ProgramID: ProgramSP01, Title: "T", Indicators: []IndicatorSeed{{}}}},
		{"staff[0].email", Seed{Staff: []StaffSeed{{}}}},
		{"api_keys[0]", Seed{APIKeys: []prms.Secret{""}}},
	} {
		if err := bad.seed.plant(store.New()); err == nil || !strings.HasPrefix(err.Error(), bad.field+": ") {
			t.Errorf("%+v: got %v, want an error about %s", bad.seed, err, bad.field)
		}
	}
}

func TestQuestionSeedRewordsAQuestionInPlace(t *testing.T) {
	srv := NewServer(t)
	srv.Seed(Seed{Questions: []QuestionSeed{{ID: 49, Text: "Reworded"}, {ParentID: 49, Text: "Neither"}}})
	question, err := srv.Client(Lead).PolicyChanges.Question(t.Context(), 1)
	if err != nil {
		t.Fatal(err)
	}
	if question.Text != "Reworded" || len(question.Options) != 3 || question.Options[2].Text != "Neither" {
		t.Errorf("got %+v, want the new text and a third option", question)
	}
}

func TestStaffAndLegacySeedsReplaceTheirNamesakes(t *testing.T) {
	state := store.New()
	err := Seed{
		Staff:         []StaffSeed{{Email: "a@example.org", Title: "Old"}, {Email: "a@example.org", Title: "New"}},
		LegacyResults: []LegacyResultSeed{{ID: "IN-1", Title: "Old"}, {ID: "IN-1", Title: "New"}},
	}.plant(state)
	if err != nil {
		t.Fatal(err)
	}
	if staff := state.StaffDirectory.All(); len(staff) != 1 || !staff[0].Title.Is("New") {
		t.Errorf("staff: got %+v, want only the later one", staff)
	}
	if legacy := state.LegacyResults.All(); len(legacy) != 1 || !legacy[0].Title.Is("New") {
		t.Errorf("legacy results: got %+v, want only the later one", legacy)
	}
}
