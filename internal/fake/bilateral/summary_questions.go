package bilateral

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// questionRoots are the ids that PRMS knows a portfolio's questionnaire by, and how many questions it reads of a group.
type questionRoots struct {
	scaling, property, diversity, megatrends int64
	scalingCount, propertyCount              int
}

var (
	rootsP22 = questionRoots{1, 26, 38, 52, 2, 3}
	rootsP25 = questionRoots{
		store.QuestionResponsibleScaling, store.QuestionIntellectualProperty, store.QuestionTeamDiversity, store.QuestionMegatrends, 4, 4,
	}
)

func questionnaire(s *store.Store, r *store.Result) wire.BilateralQuestionnaire {
	if len(r.Sections.Answers) == 0 {
		return wire.BilateralQuestionnaire{}
	}
	roots := rootsP22
	if s.PortfolioOfPhase(r.PhaseID).ID == store.PortfolioP25 {
		roots = rootsP25
	}
	form := answeredForm{s, &r.Sections}
	group := func(rootID int64, count int) []wire.BilateralQuestion {
		questions := s.QuestionsUnder(rootID, 2)
		return form.singleChoices(questions[:min(count, len(questions))]...)
	}
	view := wire.BilateralQuestionnaire{
		ResponsibleScaling:   group(roots.scaling, roots.scalingCount),
		IntellectualProperty: group(roots.property, roots.propertyCount),
	}
	if root := s.Questions.Get(roots.diversity); root != nil {
		view.TeamDiversity = form.singleChoices(root)
	}
	if root := s.Questions.Get(roots.megatrends); root != nil {
		if labels := store.Map(form.chosenUnder(root), form.label); len(labels) > 0 {
			view.Megatrends = []wire.BilateralQuestion{{ID: root.ID, Text: root.Text, Answer: &wire.BilateralAnswer{Selections: labels}}}
		}
	}
	return view
}

type answeredForm struct {
	store   *store.Store
	answers *store.TypeSections
}

// singleChoices returns the questions that have an answer, each with what was chosen under that answer.
func (f answeredForm) singleChoices(questions ...*store.Question) []wire.BilateralQuestion {
	var views []wire.BilateralQuestion
	for _, question := range questions {
		chosen := f.chosenUnder(question)
		if len(chosen) == 0 {
			continue
		}
		view := wire.BilateralQuestion{
			ID: question.ID, Text: strings.TrimSpace(question.Text),
			Answer: &wire.BilateralAnswer{Text: strings.Join(store.Map(chosen, f.label), " | ")},
		}
		for _, option := range chosen {
			for _, detail := range f.chosenUnder(option) {
				answer := &wire.BilateralAnswer{Text: f.written(detail)}
				if selected := f.answers.AnswerTo(detail.ID).Selected; selected.Valid {
					answer.Selected = selected
				}
				view.Options = append(view.Options, wire.BilateralQuestion{ID: detail.ID, Text: strings.TrimSpace(detail.Text), Answer: answer})
			}
		}
		views = append(views, view)
	}
	return views
}

// chosenUnder returns the options that were ticked or written in.
func (f answeredForm) chosenUnder(question *store.Question) []*store.Question {
	return store.Filter(f.store.QuestionsUnder(question.ID, question.Level+1), func(option *store.Question) bool {
		return store.OrZero(f.answers.AnswerTo(option.ID)).Selected.Value || f.written(option) != ""
	})
}

func (f answeredForm) written(option *store.Question) string {
	return strings.TrimSpace(store.OrZero(f.answers.AnswerTo(option.ID)).Text.Value)
}

var markup = regexp.MustCompile(`<[^>]*>`)

func (f answeredForm) label(option *store.Question) string {
	label, written := strings.Join(strings.Fields(markup.ReplaceAllString(option.Text, "")), " "), f.written(option)
	if label != "" && written != "" && written != label {
		return label + " (" + written + ")"
	}
	return cmp.Or(label, written)
}
