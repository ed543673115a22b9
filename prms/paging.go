package prms

import (
	"cmp"
	"fmt"
	"iter"
	"reflect"
)

const defaultPageSize = 100

// paginate yields the rows of each page from first on. An empty page ends it, whatever the totals claim.
func paginate[T any](first, limit int, fetchPage func(page, limit int) ([]T, PageMeta, error)) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		var none T
		var previousEnds []T
		for page := cmp.Or(first, 1); ; page++ {
			rows, meta, err := fetchPage(page, cmp.Or(limit, defaultPageSize))
			if err != nil {
				yield(none, err)
				return
			}
			if len(rows) == 0 {
				return
			}
			ends := []T{rows[0], rows[len(rows)-1]}
			if previousEnds != nil && (meta.Page != 0 && meta.Page < page || reflect.DeepEqual(ends, previousEnds)) {
				yield(none, fmt.Errorf("prms: page %d of %d repeats an earlier page, so the list is incomplete", page, meta.TotalPages))
				return
			}
			for _, row := range rows {
				if !yield(row, nil) {
					return
				}
			}
			if page >= meta.TotalPages {
				return
			}
			previousEnds = ends
		}
	}
}
