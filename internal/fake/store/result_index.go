package store

import (
	"slices"
	"strings"
)

// resultIndex keeps look-ups by title and by code from scanning every result.
type resultIndex struct {
	indexed  int
	byTitle  map[string][]*Result
	byCode   map[int64][]*Result
	lastCode int64
	maxCode  int64
}

// indexedResults brings the index up to date with the results added since its last use, starting rows included.
func (s *Store) indexedResults() *resultIndex {
	index := &s.resultIndex
	if index.byCode == nil {
		index.byTitle, index.byCode = map[string][]*Result{}, map[int64][]*Result{}
	}
	all := s.Results.All()
	for _, r := range all[index.indexed:] {
		title := titleKey(r.Title)
		index.byTitle[title] = append(index.byTitle[title], r)
		index.byCode[r.Code] = append(index.byCode[r.Code], r)
		index.maxCode = max(index.maxCode, r.Code)
		index.lastCode = max(index.lastCode, r.Code)
		for _, program := range r.Programs {
			s.RowIDs.Program = max(s.RowIDs.Program, Sequence(program.ID))
		}
	}
	index.indexed = len(all)
	return index
}

// MaxResultCode is the highest code in use. A create reports one more than this, though after a phase copy the code
// that it stores is higher.
func (s *Store) MaxResultCode() int64 { return s.indexedResults().maxCode }

// SkipResult uses up a result id, as a rolled-back insert does.
func (s *Store) SkipResult() { s.Results.SkipID() }

// Retitle changes the title of r. It checks nothing.
func (s *Store) Retitle(r *Result, title string) {
	index := s.indexedResults()
	old, next := titleKey(r.Title), titleKey(title)
	r.Title = title
	if old == next {
		return
	}
	index.byTitle[old] = slices.DeleteFunc(index.byTitle[old], func(other *Result) bool { return other == r })
	if len(index.byTitle[old]) == 0 {
		delete(index.byTitle, old)
	}
	at, _ := slices.BinarySearchFunc(index.byTitle[next], r.ID, func(other *Result, id int64) int { return int(other.ID - id) })
	index.byTitle[next] = slices.Insert(index.byTitle[next], at, r)
}

// ResultsTitled returns the active results of every phase that have the title, in id order.
func (s *Store) ResultsTitled(title string) []*Result {
	return Live(s.indexedResults().byTitle[titleKey(title)])
}

// ResultTitled returns the first active result of a phase that has the title, or nil.
func (s *Store) ResultTitled(title string, phaseID int64) *Result {
	return First(s.ResultsTitled(title), func(r *Result) bool { return r.PhaseID == phaseID })
}

// ResultsByCode returns every version of a result, deleted ones included, in id order.
func (s *Store) ResultsByCode(code int64) []*Result {
	return slices.Clone(s.indexedResults().byCode[code])
}

// ResultByCode returns the active version of a result in a phase, or nil.
func (s *Store) ResultByCode(code, phaseID int64) *Result {
	return First(s.indexedResults().byCode[code], func(r *Result) bool { return r.Active && r.PhaseID == phaseID })
}

// titleKey is equal for titles that the database finds equal: it ignores trailing spaces too.
func titleKey(title string) string { return strings.TrimRight(Fold(title), " ") }
