package prmstest

import (
	"cmp"
	"fmt"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// QuestionSeed is a question or an option of a questionnaire. With the ID of an existing one and no ParentID, it
// rewords that one.
//
// PRMS's public source lacks the question catalog, so the starting one is short and its texts are invented. Its roots
// are the policy question (49) and, for innovation developments, responsible scaling (77), intellectual property (100),
// team diversity (112) and megatrends (125). PRMS shows only the first four questions under 77 and under 100, so
// replace those by ID.
type QuestionSeed struct {
	ID prms.ID `json:"id,omitzero"`
	// ParentID is the heading, question or option that this one stands under. It is needed unless ID exists.
	ParentID    prms.ID `json:"parent_id,omitzero"`
	Text        string  `json:"text"`
	Description string  `json:"description,omitzero"`
}

func (q QuestionSeed) plant(s *store.Store) error {
	if err := firstError(needs("text", q.Text), refers("parent_id", q.ParentID, &s.Questions)); err != nil {
		return err
	}
	row := s.Questions.Get(int64(q.ID))
	if parent := s.Questions.Get(int64(q.ParentID)); parent != nil {
		sibling := store.First(s.QuestionsUnder(parent.ID, parent.Level+1), func(*store.Question) bool { return true })
		row = s.Questions.Add(store.Question{
			ID: int64(q.ID), ParentID: parent.ID, Level: parent.Level + 1, ResultType: parent.ResultType, Portfolio: parent.Portfolio,
			KindID: cmp.Or(store.OrZero(sibling).KindID, parent.KindID+1),
		})
	}
	if row == nil {
		return needs("parent_id", q.ParentID)
	}
	row.Text, row.Description = q.Text, opt.NonZero(q.Description)
	return nil
}

// SetInnovationDevelopmentComplete decides the completeness check of the innovation development section for these
// results. Given no ids, it decides for every result that was never named here, including those created later.
//
// PRMS's rule for this section is missing from its public source, so the mock does not look at what was saved, and
// answers false until it is told otherwise.
func (s *Server) SetInnovationDevelopmentComplete(complete bool, resultIDs ...prms.ID) {
	s.tb.Helper()
	s.change(func(state *store.Store) error {
		if len(resultIDs) == 0 {
			state.DevelopmentsComplete = complete
		}
		if state.DevelopmentVerdicts == nil {
			state.DevelopmentVerdicts = map[int64]bool{}
		}
		for _, id := range resultIDs {
			if state.ActiveResult(int64(id)) == nil {
				return fmt.Errorf("there is no result %d to decide the check of", id)
			}
			state.DevelopmentVerdicts[int64(id)] = complete
		}
		return nil
	})
}
