// Package opt holds the mock's three-state value. PRMS treats an absent field, a null and a zero differently, so
// requests, stored columns and answers all have to keep them apart.
package opt

import "fmt"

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

// OrNull turns an absent value into null.
func (o Of[T]) OrNull() Of[T] {
	o.Null = !o.Valid
	return o
}

// Selects reports whether a look-up by o finds a row with that value. PRMS drops a condition whose value is missing.
func (o Of[T]) Selects(value T) bool { return !o.Valid || o.Value == value }

// Printed is o as JavaScript puts it in a text.
func (o Of[T]) Printed() string {
	switch {
	case o.Valid:
		return fmt.Sprint(o.Value)
	case o.Null:
		return "null"
	}
	return "undefined"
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

// Convert changes the type of a value, and keeps it absent or null if it is.
func Convert[From, To comparable](value Of[From], to func(From) To) Of[To] {
	if !value.Valid {
		return Of[To]{Null: value.Null}
	}
	return Some(to(value.Value))
}

// Widen fits a sent count to its column.
func Widen(count Of[int]) Of[int64] { return Convert(count, func(n int) int64 { return int64(n) }) }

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
