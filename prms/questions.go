package prms

import (
	"cmp"
	"slices"
)

// Choose returns the answer to a question that takes one option: it selects that option, with any of its sub-options,
// and deselects all the others. A selected option keeps its text.
func (q *Question) Choose(optionID ID, subOptionIDs ...ID) *QuestionInput {
	answer := q.Select(append([]ID{optionID}, subOptionIDs...)...)
	answer.ChoiceID = cmp.Or(answer.ChoiceID, optionID)
	return answer
}

// Select returns the answer to a question that takes several options: it selects these options and sub-options, and
// deselects all the others. A selected option keeps its text. An id that the question lacks makes the save ErrInvalid.
func (q *Question) Select(optionIDs ...ID) *QuestionInput {
	answerTo := func(option QuestionOption) AnswerInput {
		if slices.Contains(optionIDs, option.ID) {
			return AnswerInput{OptionID: option.ID, Selected: Some(true), Text: option.AnswerText}
		}
		return AnswerInput{OptionID: option.ID, Selected: Some(false)}
	}
	// PRMS takes any option at the top of the list. Only there does it read Selected for one that has sub-options.
	var answers []AnswerInput
	for _, option := range q.Options {
		answers = append(append(answers, answerTo(option)), mapRows(option.SubOptions, answerTo)...)
	}
	answer := &QuestionInput{Options: answers}
	for _, id := range optionIDs {
		if !answer.lists(id) {
			answer.ChoiceID = id // for applyChoice to refuse
		}
	}
	return answer
}

func (q *QuestionInput) lists(optionID ID) bool {
	return slices.ContainsFunc(q.Options, func(a AnswerInput) bool { return a.OptionID == optionID })
}

// applyChoice makes ChoiceID count: PRMS applies it only to the options that come with a list of sub-options.
func (q *QuestionInput) applyChoice() error {
	if q.ChoiceID == 0 {
		return nil
	}
	if !q.lists(q.ChoiceID) {
		return invalidf("the choice %d is not among its question's options", q.ChoiceID)
	}
	q.Options = slices.Clone(q.Options)
	for i, answer := range q.Options {
		if answer.SubOptions == nil && !answer.Selected.Valid {
			q.Options[i].SubOptions = []AnswerInput{}
		}
	}
	return nil
}
