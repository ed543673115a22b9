// Package wirejson reads and writes PRMS's JSON, in which one value has several spellings: 5 or "5", true or 1,
// an object or the same object as text.
//
// Reading accepts every spelling, so that types need only plain Go fields, and names the field and row of a value
// that fits none; encoding/json can do neither. Writing spells each field as its `wire` tag says:
//
//	string   a number or flag in quotes
//	bit      a flag as 0 or 1
//	scale=N  a number with N decimals
//	percent  a number in quotes, followed by %
//	date     a time as yyyy-mm-dd
//	null     the zero value as null
//	in=KEY   a scalar, or each of a list's, as the one field of an object: {"KEY": 5}
//
// A struct whose first field is tagged `wire:"optional"` is a three-state value with the fields Value, Valid and
// Null. One whose first field is tagged `wire:"either"` holds such a value and Alt, which picks the second spelling.
package wirejson

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
)

// Raw is a JSON value left unread. It points into the input, unlike json.RawMessage.
type Raw []byte

// Unmarshal reads data into the value that out points to. Unknown keys are passed over.
func Unmarshal(data []byte, out any) error { return unmarshal(decoder{}, data, out) }

// UnmarshalLoose is Unmarshal with keys matched in any case, as callers of encoding/json expect.
func UnmarshalLoose(data []byte, out any) error { return unmarshal(decoder{foldKeys: true}, data, out) }

// UnmarshalStrict is Unmarshal for files that people type: an unknown or repeated key is an error, and a closed set's value may
// be given by name.
func UnmarshalStrict(data []byte, out any) error { return unmarshal(decoder{strict: true}, data, out) }

// Check returns an *Error unless data is one JSON value of bounded depth.
func Check(data []byte) error {
	s := scanner{data: data}
	if err := s.skip(); err != nil {
		return err
	}
	return s.end()
}

func unmarshal(d decoder, data []byte, out any) error {
	target := reflect.ValueOf(out)
	if target.Kind() != reflect.Pointer || target.IsNil() {
		return fmt.Errorf("cannot read JSON into %T: it is not a pointer to a value", out)
	}
	d.data = data
	if err := d.value(planFor(target.Type().Elem()), target.Elem()); err != nil {
		return err
	}
	return d.end()
}

// Marshal returns v as JSON.
func Marshal(v any) ([]byte, error) { return Append(nil, v) }

// Append adds v as JSON to buf.
func Append(buf []byte, v any) ([]byte, error) {
	if v == nil {
		return append(buf, "null"...), nil
	}
	value := reflect.ValueOf(v)
	e := encoder{buf: buf}
	err := e.value(planFor(value.Type()), value, spelling{})
	return e.buf, err
}

// Error is a value that could not be read or written. It never quotes the value, which may be a secret.
type Error struct {
	Offset int  // in the input
	Syntax bool // the input is not JSON at all
	Reason string

	steps []string // of the path, innermost first
}

// Path names the value, as in items[3].result_code.
func (e *Error) Path() string {
	const longest = 24
	var path strings.Builder
	for i := len(e.steps) - 1; i >= max(0, len(e.steps)-longest); i-- {
		if path.Len() > 0 && !strings.HasPrefix(e.steps[i], "[") {
			path.WriteByte('.')
		}
		path.WriteString(e.steps[i])
	}
	return path.String()
}

func (e *Error) Error() string {
	if len(e.steps) == 0 {
		return e.Reason
	}
	return e.Path() + ": " + e.Reason
}

func inField(err error, name string) error {
	if e, ok := err.(*Error); ok { //nolint:errorlint // never wrapped inside this package
		e.steps = append(e.steps, name)
	}
	return err
}

func inRow(err error, index int) error { return inField(err, "["+strconv.Itoa(index)+"]") }
