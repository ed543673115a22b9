package wirejson

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"strings"
)

type decoder struct {
	scanner
	foldKeys bool
	strict   bool
	in       string // the key that the current field's scalars are wrapped in
}

func (d *decoder) value(p *plan, v reflect.Value) error {
	c := d.peek()
	switch {
	case p.kind == kindRaw:
		raw, err := d.raw()
		v.SetBytes(raw)
		return err
	case p.readsItself || p.kind == kindForeign:
		return d.foreign(v)
	case p.kind == kindEither:
		isFlag := p.elem.elem.kind == kindBool
		isText := p.elem.elem.kind == kindString
		v.Field(eitherAlt).SetBool(c != 'n' && (isFlag && c != 't' && c != 'f' || !isFlag && (c == '"') != isText))
		return d.value(p.elem, v.Field(eitherValue))
	case p.kind == kindOptional:
		return d.optional(p, v)
	case c == 'n':
		v.SetZero()
		return d.literal("null")
	case p.kind == kindPointer:
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		return d.value(p.elem, v.Elem())
	case p.kind < kindRaw && c == '{' && d.in != "":
		return d.unwrap(p, v)
	case p.kind < kindRaw:
		return d.scalar(p.kind, v)
	case c == '"':
		return d.column(p, v)
	case c == '[' && p.kind == kindSlice:
		return d.list(p, v)
	case c == '{' && p.kind == kindStruct:
		return d.object(p, v)
	case c == '{' && p.kind == kindMap:
		return d.dictionary(p, v)
	}
	return d.mismatch(d.pos, p.kind)
}

var kindNames = map[kind]string{
	kindBool: "a flag", kindInt: "an integer", kindUint: "an integer", kindFloat: "a number", kindString: "text",
	kindTime: "a time such as 2025-03-01T09:00:00Z", kindSlice: "a list", kindMap: "an object", kindStruct: "an object",
}

var tokenNames = map[byte]string{'"': "this string", '{': "an object", '[': "a list", 't': "a boolean", 'f': "a boolean"}

// mismatch describes the value at start, which is no spelling of want.
func (d *decoder) mismatch(start int, want kind) error {
	d.pos = start
	if err := d.skip(); err != nil {
		return err
	}
	got, named := tokenNames[d.data[start]]
	if !named {
		got = "this number"
	}
	return &Error{Offset: start, Reason: "cannot read " + got + " as " + kindNames[want]}
}

func (d *decoder) foreign(v reflect.Value) error {
	start := d.pos
	raw, err := d.raw()
	if err != nil {
		return err
	}
	if err = json.Unmarshal(raw, v.Addr().Interface()); err == nil {
		return nil
	}
	var inner *Error
	if errors.As(err, &inner) {
		inner.Offset += start
		return inner
	}
	return &Error{Offset: start, Reason: err.Error()}
}

func (d *decoder) optional(p *plan, v reflect.Value) error {
	v.SetZero()
	switch {
	case p.elem.kind != kindString && d.blank():
		v.Field(optionalNull).SetBool(true)
		return nil
	case d.peek() == 'n':
		v.Field(optionalNull).SetBool(true)
		return d.literal("null")
	}
	v.Field(optionalValid).SetBool(true)
	return d.value(p.elem, v.Field(optionalValue))
}

// blank passes over an empty string, which is how a text column says that a value which may be unset is so.
func (d *decoder) blank() bool {
	if d.peek(); !bytes.HasPrefix(d.data[d.pos:], []byte(`""`)) {
		return false
	}
	d.pos += len(`""`)
	return true
}

// column reads a JSON column that the database gave as text.
func (d *decoder) column(p *plan, v reflect.Value) error {
	start := d.pos
	text, err := d.text()
	if err != nil {
		return err
	}
	inner := *d
	inner.data, inner.pos = text, 0
	if c := inner.peek(); c != '{' && c != '[' && string(text) != "null" {
		return d.mismatch(start, p.kind)
	}
	if err = inner.value(p, v); err == nil {
		err = inner.end()
	}
	var failure *Error
	if errors.As(err, &failure) {
		failure.Offset, failure.Syntax = start, false
	}
	return err
}

func (d *decoder) list(p *plan, v reflect.Value) error {
	v.SetZero()
	more, err := d.open(']')
	if !more {
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	}
	for i := 0; more; i++ {
		v.Grow(1)
		v.SetLen(i + 1)
		if err := d.value(p.elem, v.Index(i)); err != nil {
			return inRow(err, i)
		}
		more, err = d.next(']')
	}
	return err
}

func (d *decoder) object(p *plan, v reflect.Value) error {
	var seen []*field
	more, err := d.open('}')
	for ; more; more, err = d.next('}') {
		key, err := d.key()
		if err != nil {
			return err
		}
		switch f := d.field(p, key); {
		case d.strict && slices.Contains(seen, f):
			err = &Error{Offset: d.pos, Reason: "is given twice"}
		case f != nil && f.omitZero && f.plan.kind == kindInt && d.blank():
			f.in(v).SetZero()
		case f != nil:
			if d.strict {
				seen = append(seen, f)
			}
			d.in = f.spelling.in
			err = d.value(f.plan, f.in(v))
			d.in = ""
		case d.strict:
			err = &Error{Offset: d.pos, Reason: "no such field"}
		default:
			err = d.skip()
		}
		if err != nil {
			return inField(err, string(key))
		}
	}
	return err
}

// unwrap reads a scalar out of the object that holds it.
func (d *decoder) unwrap(p *plan, v reflect.Value) error {
	name := d.in
	err := d.object(&plan{byName: map[string]*field{name: {plan: p}}}, v)
	d.in = name
	return err
}

func (d *decoder) field(p *plan, key []byte) *field {
	if f := p.byName[string(key)]; f != nil || !d.foldKeys {
		return f
	}
	for _, f := range p.fields {
		if strings.EqualFold(f.name, string(key)) {
			return f
		}
	}
	return nil
}

func (d *decoder) dictionary(p *plan, v reflect.Value) error {
	if v.IsNil() {
		v.Set(reflect.MakeMap(v.Type()))
	}
	more, err := d.open('}')
	for ; more; more, err = d.next('}') {
		key, err := d.key()
		if err != nil {
			return err
		}
		entry := reflect.New(v.Type().Elem()).Elem()
		if err := d.value(p.elem, entry); err != nil {
			return inField(err, string(key))
		}
		v.SetMapIndex(reflect.ValueOf(string(key)).Convert(v.Type().Key()), entry)
	}
	return err
}
