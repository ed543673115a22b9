package conformance

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/google/go-cmp/cmp"
)

// change is given each declared, non-null scalar and JSON column of an answer, and returns what stands in its place.
type change func(meaning, at string, value any) any

// rewrite returns a step's answer with a change made to the part that the SDK returns.
func (s *step) rewrite(apply change) []byte {
	body := decode[any](s.Response.Body)
	schema, part := s.returned(body)
	rewriteInside(schema, part, "", apply)
	return must(json.Marshal(body))
}

func rewriteInside(schema *openapi3.Schema, value any, at string, apply change) {
	if schema == nil {
		return
	}
	switch schema = usual(schema); value := value.(type) {
	case object:
		declared := fieldsOf(schema)
		for _, name := range slices.Sorted(maps.Keys(value)) {
			if declared[name] != nil {
				value[name] = rewritten(declared[name].Value, value[name], at+"."+name, apply)
			}
		}
	case []any:
		for i := 0; i < len(value) && schema.Items != nil; i++ {
			value[i] = rewritten(schema.Items.Value, value[i], fmt.Sprintf("%s[%d]", at, i), apply)
		}
	}
}

func rewritten(schema *openapi3.Schema, value any, at string, apply change) any {
	meaning := strings.TrimPrefix(usual(schema).Format, "either-")
	switch kind := usual(schema).Type; {
	case value == nil || value == "" || meaning == "json":
		return value
	case schema.Format == "json-column":
		value = unwrap(value)
		rewriteInside(schema, value, at, apply)
		return apply("column", at, value)
	case kind.Is("object"), kind.Is("array"):
		rewriteInside(schema, value, at, apply)
		return value
	case meaning == "flag", kind.Is("boolean"):
		return apply("flag", at, value)
	case slices.Contains([]string{"id", "count", "amount"}, meaning), kind.Is("integer"), kind.Is("number"):
		return apply("number", at, value)
	}
	return apply("text", at, value)
}

// respell writes numbers as strings or not, flags in one of their forms, and JSON columns as text or not.
func respell(asText bool, yes, no any) change {
	return func(meaning, _ string, value any) any {
		text, isText := value.(string)
		switch {
		case meaning == "flag" && slices.Contains([]any{true, 1.0, "1", "true"}, value):
			return yes
		case meaning == "flag":
			return no
		case meaning == "text", isText == asText:
			return value
		case isText:
			return must(strconv.ParseFloat(text, 64))
		}
		return string(must(json.Marshal(value)))
	}
}

// eachValue visits the successful answers that the SDK returns something of.
func eachValue(t *testing.T, visit func(t *testing.T, s *step, call func([]byte) sdkCall, original sdkCall)) {
	eachScenario(t, func(t *testing.T, s *scenario) {
		eachAnswer(t, s, func(step *step, call func([]byte) sdkCall) {
			if original := call(step.Response.Body); step.succeeded() && original.err == nil && original.value != nil {
				visit(t, step, call, original)
			}
		})
	}, nil)
}

// Production runs MySQL, which spells some values differently from the MariaDB of the recordings.
func TestSDKReadsEverySpelling(t *testing.T) {
	spellings := []change{respell(false, true, false), respell(true, 1, 0), respell(true, "1", "0"), respell(false, "true", "false")}
	eachValue(t, func(t *testing.T, s *step, call func([]byte) sdkCall, original sdkCall) {
		want := call(s.rewrite(func(_, _ string, value any) any { return value })) // with raw fields in the same key order
		for i, spelling := range spellings {
			if got := call(s.rewrite(spelling)); got.err != nil || !reflect.DeepEqual(want.value, got.value) {
				t.Errorf("%v, spelling %d: %v\n%s", s, i, got.err, cmp.Diff(original.value, got.value))
			}
		}
		nulls := s.rewrite(func(string, string, any) any { return nil })
		if got := call(nulls); got.err != nil && strings.Contains(got.err.Error(), "cannot read") {
			t.Errorf("%v, with nulls: %v", s, got.err)
		}
	})
}

func TestAnUnreadableValueNamesItsFieldAndRow(t *testing.T) {
	rows := regexp.MustCompile(`\[\d+\]`)
	tried := map[string]bool{}
	eachValue(t, func(t *testing.T, s *step, call func([]byte) sdkCall, _ sdkCall) {
		var places []string
		s.rewrite(func(meaning, at string, value any) any {
			if meaning != "text" {
				places = append(places, at)
			}
			return value
		})
		// From the end, so that each field is spoilt in its last row.
		for _, place := range slices.Backward(places) {
			field := s.operation().OperationID + rows.ReplaceAllString(place, "")
			if tried[field] {
				continue
			}
			tried[field] = true
			got := call(s.rewrite(func(_, at string, value any) any {
				if at == place {
					return "garbled"
				}
				return value
			}))
			if got.err == nil || !strings.Contains(got.err.Error(), strings.TrimPrefix(place, ".")+": cannot read") {
				t.Errorf("%v, with %s garbled: %v", s, place, got.err)
			}
		}
	})
}
