package wirejson

import (
	"encoding"
	"encoding/json"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

type kind uint8

const (
	kindForeign kind = iota // left to encoding/json
	kindBool
	kindInt
	kindUint
	kindFloat
	kindString
	kindTime
	kindRaw
	kindPointer
	kindSlice
	kindMap
	kindStruct
	kindOptional
	kindEither
)

// The positions of the fields of an optional and of an either.
const (
	optionalValue, optionalValid, optionalNull = 0, 1, 2
	eitherValue, eitherAlt                     = 0, 1
)

// plan is what reflection has to say about a type, worked out once.
type plan struct {
	kind         kind
	elem         *plan
	fields       []*field
	byName       map[string]*field
	readsItself  bool
	writesItself bool
}

type field struct {
	name      string
	key       string // `"name":`
	index     []int
	plan      *plan
	omitZero  bool
	omitEmpty bool
	spelling  spelling
}

type spelling struct {
	quoted, bit, percent, date, null bool
	scale                            int
	in                               string
}

var (
	plans    sync.Map // reflect.Type → *plan
	planning sync.Mutex
)

func planFor(t reflect.Type) *plan {
	if known, ok := plans.Load(t); ok {
		return known.(*plan)
	}
	planning.Lock()
	defer planning.Unlock()
	// Plans refer to each other in cycles, so none is shared until all are whole.
	drafts := planner{}
	p := drafts.plan(t)
	for t, draft := range drafts {
		plans.Store(t, draft)
	}
	return p
}

type planner map[reflect.Type]*plan

func (drafts planner) plan(t reflect.Type) *plan {
	if known, ok := plans.Load(t); ok {
		return known.(*plan)
	}
	if draft := drafts[t]; draft != nil {
		return draft
	}
	p := &plan{kind: kindOf(t)}
	drafts[t] = p
	switch p.kind {
	case kindOptional, kindEither:
		p.elem = drafts.plan(t.Field(0).Type)
		return p
	case kindTime, kindRaw:
		return p
	case kindPointer, kindSlice, kindMap:
		p.elem = drafts.plan(t.Elem())
	case kindStruct:
		p.byName = map[string]*field{}
		drafts.addFields(p, t, nil)
	}
	pointer := reflect.PointerTo(t)
	p.readsItself = pointer.Implements(reflect.TypeFor[json.Unmarshaler]()) ||
		pointer.Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
	p.writesItself = pointer.Implements(reflect.TypeFor[json.Marshaler]()) ||
		pointer.Implements(reflect.TypeFor[encoding.TextMarshaler]())
	if p.kind == kindString && t.Implements(reflect.TypeFor[interface{ Reveal() string }]()) {
		p.writesItself = false // a secret hides from logs, not from PRMS
	}
	return p
}

func kindOf(t reflect.Type) kind {
	switch t {
	case reflect.TypeFor[time.Time]():
		return kindTime
	case reflect.TypeFor[Raw]():
		return kindRaw
	case reflect.TypeFor[json.Number]():
		return kindForeign
	}
	switch t.Kind() {
	case reflect.Bool:
		return kindBool
	case reflect.Int, reflect.Int8, reflect.Int16, reflect.Int32, reflect.Int64:
		return kindInt
	case reflect.Uint, reflect.Uint8, reflect.Uint16, reflect.Uint32, reflect.Uint64:
		return kindUint
	case reflect.Float32, reflect.Float64:
		return kindFloat
	case reflect.String:
		return kindString
	case reflect.Pointer:
		return kindPointer
	case reflect.Slice:
		if t.Elem().Kind() != reflect.Uint8 {
			return kindSlice
		}
	case reflect.Map:
		if t.Key().Kind() == reflect.String {
			return kindMap
		}
	case reflect.Struct:
		return structKind(t)
	}
	return kindForeign
}

func structKind(t reflect.Type) kind {
	for i := range t.NumField() {
		switch f := t.Field(i); {
		case f.Tag.Get("wire") == "optional":
			return kindOptional
		case f.Tag.Get("wire") == "either":
			return kindEither
		case f.Anonymous && f.Type.Kind() == reflect.Pointer:
			return kindForeign
		}
	}
	return kindStruct
}

// addFields flattens embedded structs; of two fields with one name the shallower wins.
func (drafts planner) addFields(p *plan, t reflect.Type, prefix []int) {
	for i := range t.NumField() {
		f := t.Field(i)
		tag := f.Tag.Get("json")
		name, rest, _ := strings.Cut(tag, ",")
		index := append(slices.Clone(prefix), i)
		if f.Anonymous && tag == "" && kindOf(f.Type) == kindStruct {
			drafts.addFields(p, f.Type, index)
			continue
		}
		if tag == "-" || !f.IsExported() {
			continue
		}
		if name == "" {
			name = f.Name
		}
		if rival := p.byName[name]; rival != nil {
			if len(rival.index) <= len(index) {
				continue
			}
			p.fields = slices.DeleteFunc(p.fields, func(f *field) bool { return f == rival })
		}
		options := strings.Split(rest, ",")
		added := &field{
			name: name, key: string(appendString(nil, name)) + ":", index: index, plan: drafts.plan(f.Type),
			omitZero: slices.Contains(options, "omitzero"), omitEmpty: slices.Contains(options, "omitempty"),
			spelling: parseSpelling(f.Tag.Get("wire")),
		}
		added.spelling.quoted = added.spelling.quoted || slices.Contains(options, "string")
		p.byName[name] = added
		p.fields = append(p.fields, added)
	}
}

func parseSpelling(tag string) spelling {
	var s spelling
	for option := range strings.SplitSeq(tag, ",") {
		switch name, value, _ := strings.Cut(option, "="); name {
		case "string":
			s.quoted = true
		case "bit":
			s.bit = true
		case "percent":
			s.quoted, s.percent = true, true
		case "date":
			s.date = true
		case "null":
			s.null = true
		case "in":
			s.in = value
		case "scale":
			s.scale, _ = strconv.Atoi(value)
		}
	}
	return s
}

func (f *field) in(parent reflect.Value) reflect.Value {
	for _, i := range f.index {
		parent = parent.Field(i)
	}
	return parent
}
