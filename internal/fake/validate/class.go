// Package validate checks a request as Nest's ValidationPipe does, with its messages in its order. It works on
// decoded JSON of any shape, because it is what finds out whether a body has the right one.
package validate

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Object is a JSON object that has not been checked yet.
type Object = map[string]any

// Class lists an object's fields in the order that their faults are reported.
type Class []Field

// Field is one property and its rules.
type Field struct {
	name     string
	rules    []Rule
	applies  func(Object) bool
	required bool
	nested   Class
	list     bool
	coerce   func(any) any
}

// Text is a field that is stored as a string.
func Text(name string, rules ...Rule) Field { return Field{name: name, rules: rules, coerce: toText} }

// Number is a field that is stored with its fraction.
func Number(name string, rules ...Rule) Field {
	return Field{name: name, rules: rules, coerce: toNumber}
}

// Whole is a field that is stored rounded.
func Whole(name string, rules ...Rule) Field { return Field{name: name, rules: rules, coerce: toWhole} }

// Flag is a field that is stored as a boolean.
func Flag(name string, rules ...Rule) Field { return Field{name: name, rules: rules, coerce: toFlag} }

// Child is a nested object.
func Child(name string, class Class, rules ...Rule) Field {
	return Field{name: name, rules: rules, nested: class}
}

// Children is a list of nested objects.
func Children(name string, class Class, rules ...Rule) Field {
	return Field{name: name, rules: append([]Rule{isArray}, rules...), nested: class, list: true}
}

// If checks the field only in objects that meet the condition.
func (f Field) If(condition func(Object) bool) Field {
	f.applies = condition
	return f
}

// Optional leaves the field unchecked when it is absent or null.
func (f Field) Optional() Field { return f.If(func(o Object) bool { return o[f.name] != nil }) }

// Unless leaves the field unchecked when one of its alternatives is truthy.
func (f Field) Unless(alternatives ...string) Field {
	return f.If(func(o Object) bool {
		return !slices.ContainsFunc(alternatives, func(name string) bool { return truthy(o[name]) })
	})
}

// Defined refuses an absent or null field, ahead of its other faults.
func (f Field) Defined() Field {
	f.required = true
	return f
}

// fault is what is wrong with one property, and with what it holds.
type fault struct {
	property string
	messages []string
	children []fault
}

func (f fault) found() bool { return len(f.messages)+len(f.children) > 0 }

// Check returns a message for each broken rule.
func (c Class) Check(object Object) []string {
	var messages []string
	for _, f := range c.faults(object) {
		// Nest forgets a top-level property's own faults when it has nested ones.
		if len(f.children) == 0 {
			messages = append(messages, f.messages...)
		}
		messages = appendNested(messages, f.property+".", f.children)
	}
	return messages
}

func appendNested(messages []string, prefix string, faults []fault) []string {
	for _, f := range faults {
		messages = appendNested(messages, prefix+f.property+".", f.children)
		for _, message := range f.messages {
			messages = append(messages, prefix+message)
		}
	}
	return messages
}

func (c Class) faults(object Object) []fault {
	var faults []fault
	for _, field := range c {
		if field.applies != nil && !field.applies(object) {
			continue
		}
		value, present := object[field.name]
		f := fault{property: field.name}
		if field.required && value == nil {
			f.messages = append(f.messages, field.name+" should not be null or undefined")
		}
		// Decorators register from the bottom up.
		for _, rule := range slices.Backward(field.rules) {
			if !rule.holds(value) {
				f.messages = append(f.messages, field.name+" "+rule.message)
			}
		}
		if present && field.nested != nil {
			field.descend(value, &f)
		}
		if f.found() {
			faults = append(faults, f)
		}
	}
	return faults
}

func (f Field) descend(value any, into *fault) {
	switch value := value.(type) {
	case Object:
		into.children = f.nested.faults(value)
	case []any:
		for i, element := range value {
			child := fault{property: strconv.Itoa(i)}
			if f.descend(element, &child); child.found() {
				into.children = append(into.children, child)
			}
		}
	default:
		message := "nested property " + f.name + " must be either object or array"
		if f.list {
			message = "each value in " + message
		}
		into.messages = append(into.messages, message)
	}
}

// Clean returns the known fields of a checked object, each with the JSON type that it is stored as. A field that no
// rule applied to may hold anything: it is converted where the database would convert it, and otherwise left out.
func (c Class) Clean(object Object) Object {
	cleaned := Object{}
	for _, field := range c {
		if value := field.clean(object[field.name]); value != nil {
			cleaned[field.name] = value
		}
	}
	return cleaned
}

func (f Field) clean(value any) any {
	if value == nil {
		return nil
	}
	if f.nested == nil {
		return f.coerce(value)
	}
	if !f.list {
		object, _ := value.(Object)
		return f.nested.Clean(object)
	}
	elements, _ := value.([]any)
	cleaned := make([]any, len(elements))
	for i, element := range elements {
		object, _ := element.(Object)
		cleaned[i] = f.nested.Clean(object)
	}
	return cleaned
}

func truthy(value any) bool {
	switch value {
	case nil, false, "", 0.0:
		return false
	}
	return true
}

func toText(value any) any {
	switch value := value.(type) {
	case string:
		return value
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
	return nil
}

func toNumber(value any) any {
	switch value := value.(type) {
	case float64:
		return value
	case string:
		if n, err := strconv.ParseFloat(strings.TrimSpace(value), 64); err == nil && !math.IsNaN(n) && !math.IsInf(n, 0) {
			return n
		}
	}
	return nil
}

func toWhole(value any) any {
	const largestExact = 1 << 53
	if n, ok := toNumber(value).(float64); ok {
		return int64(math.Round(max(min(n, largestExact), -largestExact)))
	}
	return nil
}

func toFlag(value any) any {
	if n, ok := toNumber(value).(float64); ok {
		return n != 0
	}
	return value == true
}
