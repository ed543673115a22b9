package store

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// BilateralData holds the state of the bilateral API.
type BilateralData struct {
	codeOrder []*Result
}

// BilateralSection is what only a bilateral result has: who handed it in at the center that sent it.
type BilateralSection struct {
	SubmitterID int64
	// SubmittedDate is the sender's own text. PRMS never parses it.
	SubmittedDate    opt.Of[string]
	SubmittedComment opt.Of[string]
}

// ResultsInCodeOrder returns every result, deleted ones included, by ascending code and then descending id. The order
// is kept between calls, so that a page of a long list needs no sort.
func (s *Store) ResultsInCodeOrder() []*Result {
	if added := s.Results.All()[len(s.codeOrder):]; len(added) > 0 {
		s.codeOrder = append(s.codeOrder, added...)
		slices.SortFunc(s.codeOrder, func(a, b *Result) int { return cmp.Or(cmp.Compare(a.Code, b.Code), cmp.Compare(b.ID, a.ID)) })
	}
	return slices.Clip(s.codeOrder)
}
