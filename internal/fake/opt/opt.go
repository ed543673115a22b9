// Package opt holds the mock's three-state value. PRMS treats an absent field, a null and a zero differently, so
// requests, stored columns and answers all have to keep them apart.
package opt

// Of is a T that may be absent (the zero Of), null, or valid.
type Of[T comparable] struct {
	Value T `wire:"optional"` // zero unless Valid
	Valid bool
	Null  bool
}

// Some returns a valid value.
func Some[T comparable](value T) Of[T] { return Of[T]{Value: value, Valid: true} }

// Null returns an explicit null.
func Null[T comparable]() Of[T] { return Of[T]{Null: true} }

// NonZero is JavaScript's `value || null`.
func NonZero[T comparable](value T) Of[T] {
	var zero T
	if value == zero {
		return Null[T]()
	}
	return Some(value)
}

// Given reports whether the field was sent at all, null included.
func (o Of[T]) Given() bool { return o.Valid || o.Null }

// Is reports whether o is valid and equal to value.
func (o Of[T]) Is(value T) bool { return o.Valid && o.Value == value }

// Or is JavaScript's `o ?? fallback`.
func (o Of[T]) Or(fallback T) T {
	if o.Valid {
		return o.Value
	}
	return fallback
}

// Merge overwrites o with sent, unless sent is absent.
func (o *Of[T]) Merge(sent Of[T]) {
	if sent.Given() {
		*o = sent
	}
}

// MergeInto overwrites a column whose zero means null, unless o is absent.
func (o Of[T]) MergeInto(column *T) {
	if o.Given() {
		*column = o.Value
	}
}

// Either is a value that has two spellings on one route. It remembers the one it was read in.
type Either[T comparable] struct {
	Of[T] `wire:"either"`
	// Alt is the second spelling: a string for a number, 0 or 1 for a flag.
	Alt bool
}

// Plain spells o as a JSON number or boolean.
func Plain[T comparable](o Of[T]) Either[T] { return Either[T]{Of: o} }

// Alt spells a number as a string, or a flag as 0 or 1.
func Alt[T comparable](o Of[T]) Either[T] { return Either[T]{Of: o, Alt: true} }
