package store

import "slices"

// First returns the first row that matches, or nil.
func First[T any](rows []*T, match func(*T) bool) *T {
	if i := slices.IndexFunc(rows, match); i >= 0 {
		return rows[i]
	}
	return nil
}

// Filter returns the rows that match, in a new slice.
func Filter[T any](rows []T, match func(T) bool) []T {
	kept := []T{}
	for _, row := range rows {
		if match(row) {
			kept = append(kept, row)
		}
	}
	return kept
}

// Map returns each row's view. The answer is never nil.
func Map[T, V any](rows []T, view func(T) V) []V {
	views := make([]V, len(rows))
	for i, row := range rows {
		views[i] = view(row)
	}
	return views
}

// OrZero lets a view read through a missing row, as a left join does.
func OrZero[T any](row *T) *T {
	if row == nil {
		return new(T)
	}
	return row
}

// OrBlank gives one empty row for none, as a left join does.
func OrBlank[T any](rows []*T) []*T {
	if len(rows) == 0 {
		return []*T{new(T)}
	}
	return rows
}

// Allows reports whether a filter is empty or has the value.
func Allows[T comparable](values []T, value T) bool {
	return len(values) == 0 || slices.Contains(values, value)
}
