package bilateral

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func TestQuestionnaireHoldsOnlyWhatWasChosen(t *testing.T) {
	s := store.New()
	s.Questions.Replace([]store.Question{
		{ID: 78, ParentID: store.QuestionResponsibleScaling, Level: 2, Text: "Acted?"},
		{ID: 79, ParentID: store.QuestionResponsibleScaling, Level: 2, Text: "Unanswered?"},
		{ID: 80, ParentID: 78, Level: 3, Text: "<b>Yes</b>"},
		{ID: 81, ParentID: 78, Level: 3, Text: "No"},
		{ID: 82, ParentID: 80, Level: 4, Text: "How?"},
		{ID: store.QuestionMegatrends, Level: 1, Text: "Trends?"},
		{ID: 126, ParentID: store.QuestionMegatrends, Level: 2, Text: "Other"},
	})
	r := s.AddResult(store.Result{Type: store.TypeInnovationDevelopment, PhaseID: 3}, 50)
	r.Sections.Answers = []*store.Answer{
		{QuestionID: 80, Selected: opt.Some(true)}, {QuestionID: 81, Selected: opt.Some(false)},
		{QuestionID: 82, Text: opt.Some(" By survey ")}, {QuestionID: 126, Selected: opt.Some(true), Text: opt.Some("Migration")},
	}
	want := wire.BilateralQuestionnaire{
		ResponsibleScaling: []wire.BilateralQuestion{{
			ID: 78, Text: "Acted?", Answer: &wire.BilateralAnswer{Text: "Yes"},
			Options: []wire.BilateralQuestion{{ID: 82, Text: "How?", Answer: &wire.BilateralAnswer{Text: "By survey"}}},
		}},
		Megatrends: []wire.BilateralQuestion{{
			ID: store.QuestionMegatrends, Text: "Trends?", Answer: &wire.BilateralAnswer{Selections: []string{"Other (Migration)"}},
		}},
	}
	if diff := cmp.Diff(want, resultView(s, r).InnovationDevelopment.Questionnaire); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
