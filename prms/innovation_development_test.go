package prms_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func selectedOptions(q *prms.Question) (ids []prms.ID) {
	for _, option := range q.Options {
		for _, o := range append([]prms.QuestionOption{option}, option.SubOptions...) {
			if o.Selected.Value {
				ids = append(ids, o.ID)
			}
		}
	}
	return ids
}

func TestInnovationDevelopmentIsNotFoundUntilAnEmptySave(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationDevelopment)
	if _, err := r.InnovationDevelopment.Get(r.ctx, r.id); !errors.Is(err, prms.ErrNotFound) {
		t.Errorf("got %v, want ErrNotFound", err)
	}
	r.ok(r.InnovationDevelopment.Save(r.ctx, r.id, prms.SaveInnovationDevelopmentRequest{}))
	r.same("result", readTyped(r, r.InnovationDevelopment.Get).Result.ID, r.id)
}

func TestInnovationDevelopmentSaveWithoutItsQuestionsFailsHalfway(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationDevelopment)
	err := r.Do(r.ctx, "PATCH", fmt.Sprint("/v2/api/innovation-development/innovation-dev/create/result/", r.id), map[string]string{"short_title": "Kept"}, nil)
	if err == nil || !strings.Contains(err.Error(), "reading 'q1'") {
		t.Errorf("got %v, want PRMS's 500", err)
	}
	r.same("short title", readTyped(r, r.InnovationDevelopment.Get).ShortTitle, "Kept")
}

func TestChangedAnswersAreReadBack(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationDevelopment)
	r.srv.Seed(prmstest.Seed{Questions: []prmstest.QuestionSeed{{ID: 200, ParentID: 125, Text: "Migration"}}})
	form := readTyped(r, r.InnovationDevelopment.Questions)
	first, trends := form.ResponsibleScaling.Q1, form.Megatrends
	yes, no, how := first.Options[0].ID, first.Options[1].ID, first.Options[0].SubOptions[0].ID
	for _, step := range []struct {
		answer         *prms.QuestionInput
		chosen, trends []prms.ID
	}{
		{first.Choose(yes, how), []prms.ID{yes, how}, []prms.ID{trends.Options[0].ID, 200}},
		{first.Choose(no), []prms.ID{no}, []prms.ID{200}},
		{&prms.QuestionInput{ChoiceID: yes, Options: []prms.AnswerInput{{OptionID: yes}, {OptionID: no}}}, []prms.ID{yes}, nil},
	} {
		group := &prms.QuestionGroupInput{Q1: step.answer}
		r.ok(r.InnovationDevelopment.Save(r.ctx, r.id, prms.SaveInnovationDevelopmentRequest{ResponsibleScaling: group, Megatrends: trends.Select(step.trends...)}))
		form = readTyped(r, r.InnovationDevelopment.Questions)
		r.same("choice", selectedOptions(form.ResponsibleScaling.Q1), step.chosen)
		r.same("trends", selectedOptions(form.Megatrends), step.trends)
		r.same("the caller's group", group, &prms.QuestionGroupInput{Q1: step.answer})
	}
}

func TestQuestionIDsSentAsNumbersKeepTheFirstAnswer(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationDevelopment)
	type object = map[string]any
	none := object{"options": []int{}}
	group := object{"q1": none, "q2": none, "q3": none, "q4": none}
	for _, selected := range []bool{true, false} {
		r.ok(r.Do(r.ctx, "PATCH", fmt.Sprint("/v2/api/innovation-development/innovation-dev/create/result/", r.id), object{
			"responsible_innovation_and_scaling": group, "intellectual_property_rights": group, "innovation_team_diversity": none,
			"megatrends":          object{"options": []object{{"result_question_id": 126, "answer_boolean": selected}}},
			"reference_materials": []int{}, "innovatonUse": object{},
		}, nil))
	}
	r.same("trends", selectedOptions(readTyped(r, r.InnovationDevelopment.Questions).Megatrends), []prms.ID{126})
}

func TestInnovationDevelopmentRefusesWhatPRMSWouldSkipOrCrashOn(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationDevelopment)
	trends := readTyped(r, r.InnovationDevelopment.Questions).Megatrends
	for cause, request := range map[string]prms.SaveInnovationDevelopmentRequest{
		"Readiness0":             {Readiness: prms.Some(prms.Readiness(6))},
		"needs an Amount":        {ProjectBudgets: []prms.ProjectBudgetInput{{ProjectID: 1}}},
		"needs a BudgetID":       {PartnerBudgets: []prms.PartnerBudgetInput{{Amount: prms.Some(5.0)}}},
		"choice 80 is not among": {Megatrends: trends.Choose(80)},
		"choice 81 is not among": {Megatrends: trends.Select(126, 81)},
		"that PRMS can store":    {ProgramBudgets: []prms.ProgramBudgetInput{{Amount: prms.Some(1e8)}}},
		"actor 1 needs a Type":   {Users: &prms.InnovationUsersInput{Actors: []prms.ActorInput{{}}}},
	} {
		r.refused(r.InnovationDevelopment.Save(r.ctx, r.id, request), cause)
	}
	r.refused(r.InnovationDevelopment.SaveDemandEvidence(r.ctx, r.id, make([]prms.EvidenceInput, 7)), "keeps only 6")
}

func TestInnovationDevelopmentSurvivesAnEditAndMostlyANewPhase(t *testing.T) {
	r := newTyped(t, 0)
	r.id = r.srv.AddResult(prmstest.ResultSeed{Type: prms.TypeInnovationDevelopment, Status: prms.StatusQualityAssessed})
	r.ok(r.InnovationDevelopment.Save(r.ctx, r.id, prms.SaveInnovationDevelopmentRequest{
		ShortTitle: prms.Some("Dry bean"), Readiness: prms.Some(prms.Readiness7),
		HasScalingStudies: prms.Some(true), ScalingStudyURLs: []string{"https://example.org/study"},
		MaterialURLs: []string{"https://example.org/manual"},
		Megatrends:   readTyped(r, r.InnovationDevelopment.Questions).Megatrends.Select(127),
		Users:        &prms.InnovationUsersInput{Actors: []prms.ActorInput{{Type: prms.ActorFarmers, Demands: "Yield"}}},
	}))
	before := readTyped(r, r.InnovationDevelopment.Get)
	r.ok(r.InnovationDevelopment.Save(r.ctx, r.id, before.Edit()))
	r.same("section", readTyped(r, r.InnovationDevelopment.Get), before)

	admin := r.srv.Client(prmstest.Admin)
	openPhaseAfter(t, admin, prms.ModuleReporting, before.Result.PhaseID)
	carried, err := admin.Phases.CarryResult(r.ctx, r.id, prms.CarryResultRequest{})
	r.ok(err)
	r.id = carried.ID
	after := readTyped(r, r.InnovationDevelopment.Get)
	r.same("kept", []any{after.ShortTitle, after.Readiness, after.PreviousReadiness, after.Users.Actors[0].Type},
		[]any{"Dry bean", prms.Readiness7, prms.Readiness7, prms.ActorFarmers})
	r.same("forgotten", []any{len(after.ScalingStudyURLs), after.Users.Actors[0].Demands}, []any{0, ""})
	r.same("answers", selectedOptions(readTyped(r, r.InnovationDevelopment.Questions).Megatrends), []prms.ID{127})
}

func TestATestDecidesWhetherAnInnovationDevelopmentIsComplete(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationDevelopment)
	r.same("by default", r.complete(prms.SectionInnovationDevelopment), false)
	r.srv.SetInnovationDevelopmentComplete(true)
	r.same("for all", r.complete(prms.SectionInnovationDevelopment), true)
	r.srv.SetInnovationDevelopmentComplete(false, r.id)
	r.same("as an exception", r.complete(prms.SectionInnovationDevelopment), false)
	r.id = r.srv.AddResult(prmstest.ResultSeed{Type: prms.TypeInnovationDevelopment})
	r.same("a later result", r.complete(prms.SectionInnovationDevelopment), true)
}

func TestUploadedDemandEvidenceStaysOutOfTheMainEvidence(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationDevelopment)
	r.ok(r.InnovationDevelopment.SaveDemandEvidence(r.ctx, r.id, []prms.EvidenceInput{{URL: "https://example.org/survey"}}))
	uploaded, err := r.InnovationDevelopment.UploadDemandEvidence(r.ctx, r.id, prms.UploadEvidenceRequest{Name: "answers.csv", Content: strings.NewReader("yes,no")})
	r.ok(err)
	demand := readTyped(r, r.InnovationDevelopment.DemandEvidence).Items
	r.same("demand evidence", []any{len(demand), demand[1].ID, demand[1].Uploaded}, []any{2, uploaded.ID, true})
	r.same("main evidence", len(readTyped(r, r.Evidence.Get).Items), 0)
}
