package store

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// The roots of the 2025-2030 innovation development questionnaire, which PRMS knows by id.
const (
	QuestionResponsibleScaling   = 77
	QuestionIntellectualProperty = 100
	QuestionTeamDiversity        = 112
	QuestionMegatrends           = 125
)

// Question is a heading, a question or an option of a questionnaire.
type Question struct {
	ID, ParentID, PreviousID int64
	ResultType, KindID       int64
	Level                    int // depth, from 1
	Text                     string
	Description              opt.Of[string]
	Portfolio                string // P22 or P25
}

// Answer is a result's answer to one option.
type Answer struct {
	QuestionID int64
	Active     bool
	Selected   opt.Of[bool]
	Text       opt.Of[string]
}

// QuestionsUnder returns a question's children of one level, by id.
func (s *Store) QuestionsUnder(parentID int64, level int) []*Question {
	children := s.Questions.Where(func(q *Question) bool { return q.ParentID == parentID && q.Level == level })
	slices.SortFunc(children, func(a, b *Question) int { return cmp.Compare(a.ID, b.ID) })
	return children
}

// PolicyQuestion returns the question that a policy change answers, or nil.
func (s *Store) PolicyQuestion() *Question {
	return First(s.QuestionsUnder(0, 1), func(q *Question) bool { return q.ResultType == TypePolicyChange })
}

// AnswerTo returns the answer that PRMS reads, or nil. That is the oldest, even if a later save replaced it.
func (t *TypeSections) AnswerTo(questionID int64) *Answer {
	return First(t.Answers, func(a *Answer) bool { return a.QuestionID == questionID })
}
