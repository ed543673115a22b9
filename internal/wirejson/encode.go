package wirejson

import (
	"encoding/json"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

// TimeLayout is how JavaScript writes a time in UTC.
const TimeLayout = "2006-01-02T15:04:05.000Z"

type encoder struct {
	buf   []byte
	depth int
}

func (e *encoder) write(s string) { e.buf = append(e.buf, s...) }

func (e *encoder) value(p *plan, v reflect.Value, s spelling) error {
	switch {
	case p.kind == kindEither:
		if v.Field(eitherAlt).Bool() {
			return e.alternative(p.elem, v.Field(eitherValue), s)
		}
		return e.value(p.elem, v.Field(eitherValue), s)
	case p.kind == kindOptional:
		return e.optional(p, v, s)
	case s.null && v.IsZero(), p.kind == kindPointer && v.IsNil(), p.kind == kindRaw && v.Len() == 0:
		e.write("null")
		return nil
	case p.writesItself || p.kind == kindForeign:
		if v.CanAddr() {
			v = v.Addr() // for a method on the pointer
		}
		data, err := json.Marshal(v.Interface())
		if err != nil {
			return &Error{Reason: err.Error()}
		}
		e.buf = append(e.buf, data...)
		return nil
	case p.kind <= kindRaw && s.in != "":
		e.buf = append(appendString(append(e.buf, '{'), s.in), ':')
		err := e.scalar(p.kind, v, s)
		e.write("}")
		return err
	case p.kind <= kindRaw:
		return e.scalar(p.kind, v, s)
	}
	if e.depth++; e.depth > maxDepth {
		return &Error{Reason: "the value contains itself"}
	}
	s.null = false
	var err error
	switch p.kind {
	case kindPointer:
		err = e.value(p.elem, v.Elem(), s)
	case kindSlice:
		err = e.list(p, v, s)
	case kindMap:
		err = e.dictionary(p, v, s)
	default:
		err = e.object(p, v)
	}
	e.depth--
	return err
}

// alternative writes an optional in its second spelling.
func (e *encoder) alternative(p *plan, v reflect.Value, s spelling) error {
	switch p.elem.kind {
	case kindBool:
		s.bit = true
	case kindString:
		text := scanner{data: []byte(v.Field(optionalValue).String())}
		if number, err := text.number(); err == nil && len(number) == len(text.data) {
			e.buf = append(e.buf, number...)
			return nil
		}
	default:
		s.quoted = true
	}
	return e.optional(p, v, s)
}

func (e *encoder) optional(p *plan, v reflect.Value, s spelling) error {
	switch value := v.Field(optionalValue); {
	case !v.Field(optionalValid).Bool() && !value.IsZero():
		return &Error{Reason: "has a Value but is not Valid: make it with Some"}
	case v.Field(optionalValid).Bool() && !v.Field(optionalNull).Bool():
		s.null = false
		return e.value(p.elem, value, s)
	default:
		e.write("null")
	}
	return nil
}

func (e *encoder) scalar(k kind, v reflect.Value, s spelling) error {
	switch k {
	case kindRaw:
		e.buf = append(e.buf, v.Bytes()...)
		return nil
	case kindString:
		e.buf = appendString(e.buf, v.String())
		return nil
	case kindTime:
		s.quoted = true
	}
	if s.quoted {
		e.write(`"`)
	}
	switch {
	case k == kindTime:
		t, _ := reflect.TypeAssert[time.Time](v)
		if s.date {
			e.buf = t.AppendFormat(e.buf, time.DateOnly)
		} else {
			e.buf = t.UTC().AppendFormat(e.buf, TimeLayout)
		}
	case k == kindInt:
		e.buf = strconv.AppendInt(e.buf, v.Int(), 10)
	case k == kindUint:
		e.buf = strconv.AppendUint(e.buf, v.Uint(), 10)
	case k == kindFloat:
		if math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0) {
			return &Error{Reason: "JSON has no NaN or infinity"}
		}
		decimals := -1
		if s.scale > 0 {
			decimals = s.scale
		}
		e.buf = strconv.AppendFloat(e.buf, v.Float(), 'f', decimals, v.Type().Bits())
	case !s.bit:
		e.buf = strconv.AppendBool(e.buf, v.Bool())
	case v.Bool():
		e.write("1")
	default:
		e.write("0")
	}
	if s.percent {
		e.write("%")
	}
	if s.quoted {
		e.write(`"`)
	}
	return nil
}

// separate puts a comma before every member but the first, which begins at start.
func (e *encoder) separate(start int) {
	if len(e.buf) > start {
		e.buf = append(e.buf, ',')
	}
}

func (e *encoder) list(p *plan, v reflect.Value, s spelling) error {
	e.write("[")
	start := len(e.buf)
	for i := range v.Len() {
		e.separate(start)
		if err := e.value(p.elem, v.Index(i), s); err != nil {
			return inRow(err, i)
		}
	}
	e.write("]")
	return nil
}

func (e *encoder) object(p *plan, v reflect.Value) error {
	e.write("{")
	start := len(e.buf)
	for _, f := range p.fields {
		value := f.in(v)
		if (f.omitZero || f.omitEmpty) && f.omits(value) {
			continue
		}
		e.separate(start)
		e.write(f.key)
		if err := e.value(f.plan, value, f.spelling); err != nil {
			return inField(err, f.name)
		}
	}
	e.write("}")
	return nil
}

func (f *field) omits(v reflect.Value) bool {
	switch f.plan.kind {
	case kindEither:
		return v.Field(eitherValue).IsZero()
	case kindSlice, kindMap:
		return v.IsNil() || f.omitEmpty && v.Len() == 0
	}
	return v.IsZero()
}

func (e *encoder) dictionary(p *plan, v reflect.Value, s spelling) error {
	keys := v.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
	e.write("{")
	start := len(e.buf)
	for _, key := range keys {
		e.separate(start)
		e.buf = append(appendString(e.buf, key.String()), ':')
		if err := e.value(p.elem, v.MapIndex(key), s); err != nil {
			return inField(err, key.String())
		}
	}
	e.write("}")
	return nil
}

var escapes = [utf8.RuneSelf]byte{'"': '"', '\\': '\\', '\n': 'n', '\r': 'r', '\t': 't'}

func appendString(buf []byte, s string) []byte {
	const hex = "0123456789abcdef"
	buf = append(slices.Grow(buf, len(s)+2), '"')
	start := 0
	for i := 0; i < len(s); i++ {
		c := s[i]
		if ordinary[c] {
			continue
		}
		if r, size := utf8.DecodeRuneInString(s[i:]); r >= utf8.RuneSelf && size > 1 {
			i += size - 1
			continue
		}
		buf = append(buf, s[start:i]...)
		start = i + 1
		switch {
		case c >= utf8.RuneSelf:
			buf = utf8.AppendRune(buf, utf8.RuneError)
		case escapes[c] != 0:
			buf = append(buf, '\\', escapes[c])
		default:
			buf = append(buf, '\\', 'u', '0', '0', hex[c>>4], hex[c&0xf])
		}
	}
	return append(append(buf, s[start:]...), '"')
}
