package sections

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func getPolicyQuestion(c *api.Call, in wire.PolicyChangesQuestionInput) (wire.PolicyQuestion, error) {
	question := policyQuestionView(c.Store, store.OrZero(c.Results.Get(in.ResultID)))
	if question == nil {
		return wire.PolicyQuestion{}, api.Fail(c.Status, c.Message)
	}
	return *question, nil
}

// policyQuestionView returns the policy question with the answers of r, or nil if the catalog lacks it.
func policyQuestionView(s *store.Store, r *store.Result) *wire.PolicyQuestion {
	root := s.PolicyQuestion()
	if root == nil {
		return nil
	}
	return &wire.PolicyQuestion{QuestionInfo: questionInfo(root), Options: optionsView(s, r, root, 0)}
}

func getQuestionnaire(c *api.Call, in wire.InnovationDevelopmentQuestionsInput) (wire.Questionnaire, error) {
	return questionnaireView(c.Store, store.OrZero(c.Results.Get(in.ResultID))), nil
}

// questionnaireView returns the 2025-2030 questionnaire with the answers of r. Parts that the catalog lacks are nil.
func questionnaireView(s *store.Store, r *store.Result) wire.Questionnaire {
	return wire.Questionnaire{
		ResponsibleScaling:   groupView(s, r, s.Questions.Get(store.QuestionResponsibleScaling)),
		IntellectualProperty: groupView(s, r, s.Questions.Get(store.QuestionIntellectualProperty)),
		TeamDiversity:        questionView(s, r, s.Questions.Get(store.QuestionTeamDiversity), 1),
		Megatrends:           questionView(s, r, s.Questions.Get(store.QuestionMegatrends), 0),
	}
}

func groupView(s *store.Store, r *store.Result, heading *store.Question) *wire.QuestionGroup {
	if heading == nil {
		return nil
	}
	var questions [4]*store.Question
	copy(questions[:], s.QuestionsUnder(heading.ID, heading.Level+1))
	return &wire.QuestionGroup{
		QuestionInfo: questionInfo(heading),
		Q1:           questionView(s, r, questions[0], 1), Q2: questionView(s, r, questions[1], 1),
		Q3: questionView(s, r, questions[2], 1), Q4: questionView(s, r, questions[3], 1),
	}
}

func questionView(s *store.Store, r *store.Result, q *store.Question, nesting int) *wire.Question {
	if q == nil {
		return nil
	}
	return &wire.Question{QuestionInfo: questionInfo(q), Options: optionsView(s, r, q, nesting)}
}

// optionsView lists the options under parent, each with that many levels of sub-options.
func optionsView(s *store.Store, r *store.Result, parent *store.Question, nesting int) []wire.QuestionOption {
	return store.Map(s.QuestionsUnder(parent.ID, parent.Level+1), func(option *store.Question) wire.QuestionOption {
		answer := store.OrZero(r.Sections.AnswerTo(option.ID))
		view := wire.QuestionOption{QuestionInfo: questionInfo(option), Selected: answer.Selected, AnswerText: answer.Text}
		if nesting > 0 {
			view.SubOptions = optionsView(s, r, option, nesting-1)
		}
		return view
	})
}

func questionInfo(q *store.Question) wire.QuestionInfo {
	return wire.QuestionInfo{
		ID: q.ID, Text: q.Text, Description: q.Description, ResultType: q.ResultType, ParentID: q.ParentID,
		KindID: q.KindID, Depth: q.Level, PortfolioCode: opt.NonZero(q.Portfolio), PreviousID: q.PreviousID,
	}
}

func knownQuestion(s *store.Store, id int64) error {
	return reference(&s.Questions, opt.Some(id), "result_answers", "result_question_id")
}

func saveQuestionnaire(s *store.Store, t *store.TypeSections, sent wire.SaveInnovationDevelopmentRequest) error {
	for _, group := range []*wire.QuestionGroupInput{sent.ResponsibleScaling, sent.IntellectualProperty} {
		if group == nil {
			return api.ReadOfUndefined("q1")
		}
		if err := saveQuestions(s, t, group.Q1, group.Q2, group.Q3, group.Q4); err != nil {
			return err
		}
	}
	return saveQuestions(s, t, sent.TeamDiversity, sent.Megatrends)
}

func saveQuestions(s *store.Store, t *store.TypeSections, questions ...*wire.QuestionInput) error {
	for _, question := range questions {
		if question == nil {
			return api.ReadOfUndefined("radioButtonValue")
		}
		if question.Options == nil {
			return api.Crash("options is not iterable")
		}
		earlier := slices.Clone(t.Answers)
		for _, option := range question.Options {
			for _, answer := range append([]wire.AnswerInput{option}, option.SubOptions...) {
				if err := knownQuestion(s, answer.OptionID.Value); err != nil {
					return err
				}
				saveAnswer(t, earlier, answer, question.ChoiceID)
			}
		}
	}
	return nil
}

// saveAnswer compares ids with their spelling, as PRMS does. An id sent as a number matches no earlier answer, so it adds
// a second one, which reads never reach.
func saveAnswer(t *store.TypeSections, earlier []*store.Answer, sent wire.AnswerInput, choice opt.Either[int64]) {
	if sent.SubOptions != nil {
		sent.Selected = opt.Some(choice.Valid && sent.OptionID == choice)
	}
	if !sent.Selected.Valid && !sent.Text.Valid {
		return
	}
	id := sent.OptionID.Value
	answer := store.First(earlier, func(a *store.Answer) bool { return sent.OptionID.Alt && a.Active && a.QuestionID == id })
	if answer == nil {
		answer = &store.Answer{QuestionID: id}
		t.Answers = append(t.Answers, answer)
	}
	for _, other := range t.Answers {
		if other.QuestionID == id {
			other.Active = other == answer
		}
	}
	answer.Selected.Merge(sent.Selected)
	answer.Text = opt.NonZero(sent.Text.Value)
}
