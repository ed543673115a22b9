package store

import (
	"cmp"
	"math"
	"slices"
)

// ByJoinedID returns rows in the order of a left join that PRMS does not sort: by the id of the row that each is joined
// to, and last those that have none, for which joinedID gives 0.
func ByJoinedID[T any](rows []T, joinedID func(T) int64) []T {
	return slices.SortedStableFunc(slices.Values(rows), func(a, b T) int {
		return cmp.Compare(cmp.Or(joinedID(a), math.MaxInt64), cmp.Or(joinedID(b), math.MaxInt64))
	})
}

// MappingsByArea returns a program's active mappings, those whose node is in an area of work first.
func (s *Store) MappingsByArea(r *Result, programID int64) []*ToCMapping {
	return ByJoinedID(r.MappingsOf(programID), func(m *ToCMapping) int64 {
		return OrZero(s.ToCAreaOf(OrZero(s.ToCNodes.Get(m.NodeID)))).ID
	})
}
