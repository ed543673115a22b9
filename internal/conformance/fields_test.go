package conformance

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/prms-go/sdk/internal/wirejson"
)

// adjusted names, by operation, the fields that the SDK changes on purpose. Each has a test of its own in prms.
var adjusted = map[string][]string{}

// returned gives the part of a whole answer that the SDK's method returns, with its schema, which may be nil.
func (s *step) returned(body any) (*openapi3.Schema, any) {
	op, schema := s.operation(), s.answerSchema()
	descend := func(name string) {
		fields, _ := body.(object)
		if field := fieldsOf(usual(schema))[name]; field != nil {
			schema, body = field.Value, fields[name]
		}
	}
	if schema == nil || op.Extensions["x-go-discard"] == true {
		return nil, nil
	}
	if op.Extensions["x-envelope"] != "none" {
		descend("response")
	}
	if list, bare := body.([]any); bare && op.Extensions["x-paged"] != nil {
		body = object{"items": list}
	}
	if name, ok := op.Extensions["x-go-unwrap"].(string); ok {
		descend(name)
	}
	return schema, body
}

// checkNothingLost looks in the SDK's value for every recorded value that the spec declares.
func checkNothingLost(s *step, value any) error {
	schema, recorded := s.returned(decode[any](s.Response.Body))
	if schema == nil || value == nil {
		return nil
	}
	return lost(schema, recorded, decode[any](must(wirejson.Marshal(value))), "answer", adjusted[s.operation().OperationID])
}

func lost(schema *openapi3.Schema, recorded, kept any, at string, skip []string) error {
	if schema.Format == "json-column" {
		recorded = unwrap(recorded)
	}
	var problems []error
	switch schema = usual(schema); recorded := recorded.(type) {
	case object:
		declared := fieldsOf(schema)
		kept, _ := kept.(object)
		for name, value := range recorded {
			field := declared[name]
			if field == nil {
				field = schema.AdditionalProperties.Schema
			}
			if field != nil && !slices.Contains(skip, name) {
				problems = append(problems, lost(field.Value, value, kept[name], at+"."+name, skip))
			}
		}
	case []any:
		kept, _ := kept.([]any)
		if len(kept) != len(recorded) {
			return fmt.Errorf("%s has %d rows, not %d", at, len(kept), len(recorded))
		}
		for i := 0; i < len(kept) && schema.Items != nil; i++ {
			problems = append(problems, lost(schema.Items.Value, recorded[i], kept[i], fmt.Sprintf("%s[%d]", at, i), skip))
		}
	default:
		if meaning(recorded) != meaning(kept) {
			return fmt.Errorf("%s is %v, not %v", at, kept, recorded)
		}
	}
	return errors.Join(problems...)
}

// meaning is a scalar without its spelling. Null and the zero values all mean "".
func meaning(value any) string {
	text := fmt.Sprint(value)
	switch text {
	case "<nil>", "false":
		text = "0"
	case "true":
		text = "1"
	}
	for _, layout := range []string{time.RFC3339, time.DateOnly, time.DateTime} {
		if t, err := time.Parse(layout, text); err == nil && t.IsZero() {
			return ""
		} else if err == nil {
			return t.UTC().String()
		}
	}
	if n, err := strconv.ParseFloat(strings.TrimSuffix(text, "%"), 64); err == nil && n == 0 {
		return ""
	} else if err == nil {
		return fmt.Sprint(n)
	}
	return text
}
