package prms

import (
	"encoding/json"
	"fmt"

	"github.com/prms-go/sdk/internal/wirejson"
)

// Optional is a value that may also be absent or null, which PRMS tells apart from zero.
//
// In a request the zero Optional is left out, which usually keeps what PRMS has stored; [Some] sends a value, even
// false, 0 or ""; and [Null] sends null, which usually clears it. In an answer Valid says whether PRMS had a value.
type Optional[T any] struct {
	// Value is zero unless Valid. In a request's body, a Value without Valid is [ErrInvalid]; a query sends it.
	Value T `wire:"optional"`
	// Valid says that there is a value.
	Valid bool
	// Null says that the field is an explicit null.
	Null bool
}

// Some returns an Optional that holds value.
func Some[T any](value T) Optional[T] { return Optional[T]{Value: value, Valid: true} }

// Null returns an Optional that is sent as null.
func Null[T any]() Optional[T] { return Optional[T]{Null: true} }

// Or returns the value, or fallback if there is none.
func (o Optional[T]) Or(fallback T) T {
	if o.Valid {
		return o.Value
	}
	return fallback
}

// String returns the value as %v prints it, or else "null" or "absent".
func (o Optional[T]) String() string {
	switch {
	case o.Valid:
		return fmt.Sprint(o.Value)
	case o.Null:
		return "null"
	}
	return "absent"
}

// MarshalJSON writes the value, or null if there is none.
func (o Optional[T]) MarshalJSON() ([]byte, error) {
	if o.Valid {
		return json.Marshal(o.Value)
	}
	return wirejson.Marshal(o)
}

// UnmarshalJSON reads null, or a value in any of PRMS's spellings.
func (o *Optional[T]) UnmarshalJSON(data []byte) error { return wirejson.Unmarshal(data, o) }
