package conformance

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/getkin/kin-openapi/openapi3"

	sdk "github.com/prms-go/sdk"
)

var spec = sync.OnceValue(func() *openapi3.T { return must(openapi3.NewLoader().LoadFromData([]byte(sdk.Spec()))) })

// operation is the spec's word on a step's route, or nil.
func (s *step) operation() *openapi3.Operation {
	if route := s.route(); route != nil && spec().Paths.Value(route.Path) != nil {
		return spec().Paths.Value(route.Path).GetOperation(route.Method)
	}
	return nil
}

// failsInside tells, for operations whose answers hold the outcomes of their parts, whether a 2xx is a failure.
var failsInside = map[string]func(response any) bool{}

// failure returns the status and message of a step that failed, in whichever way. The status is 0 for a success.
func (s *step) failure() (status int, message string) {
	op, top := s.operation(), s.envelope()
	message, _ = top["message"].(string)
	inner, _ := top["status"].(float64)
	messages, listed := op.Extensions["x-success-messages"].([]any)
	switch fails := failsInside[op.OperationID]; {
	case s.Response.Status >= 400:
		return s.Response.Status, message
	case inner >= 400:
		return int(inner), message
	case listed && !slices.Contains(messages, any(message)), fails != nil && fails(top["response"]):
		return s.Response.Status, message
	}
	return 0, message
}

func (s *step) succeeded() bool {
	status, _ := s.failure()
	return status == 0
}

// answerSchema describes the whole body of a step's answer. It is nil for a 2xx that the spec does not list.
func (s *step) answerSchema() *openapi3.Schema {
	response := s.operation().Responses.Value(strconv.Itoa(s.Response.Status))
	if s.Response.Status >= 400 {
		response = s.operation().Responses.Default()
	}
	if response == nil {
		return nil
	}
	return response.Value.Content["application/json"].Schema.Value
}

// requestSchema describes an operation's JSON, wherever it travels, or is nil.
func requestSchema(op *openapi3.Operation) *openapi3.Schema {
	if op.RequestBody == nil {
		return nil
	}
	if form := op.RequestBody.Value.Content["multipart/form-data"]; form != nil {
		return form.Schema.Value.Properties["jsonData"].Value
	}
	return op.RequestBody.Value.Content["application/json"].Schema.Value
}

// fieldsOf returns an object's fields, the embedded ones too.
func fieldsOf(schema *openapi3.Schema) openapi3.Schemas {
	fields := openapi3.Schemas{}
	for _, part := range schema.AllOf {
		maps.Copy(fields, fieldsOf(part.Value))
	}
	maps.Copy(fields, schema.Properties)
	return fields
}

// usual looks through the wrappers around a schema, to the shape that the SDK reads.
func usual(schema *openapi3.Schema) *openapi3.Schema {
	switch {
	case len(schema.AnyOf) > 0:
		return usual(schema.AnyOf[0].Value)
	case schema.Format == "json-column":
		return usual(schema.OneOf[0].Value)
	case len(schema.AllOf) == 1 && len(schema.Properties) == 0:
		return usual(schema.AllOf[0].Value)
	}
	return schema
}

// positionInSpec orders the fields of an operation's request as they were written, which the loader forgets.
func positionInSpec(op *openapi3.Operation, field string) int {
	for name, schema := range spec().Components.Schemas {
		if schema.Value == requestSchema(op) {
			_, text, _ := strings.Cut(sdk.Spec(), "\n    "+name+":\n")
			return strings.Index(text, "\n        "+field+":")
		}
	}
	return 0
}

// successes lists the steps in which each operation succeeded.
var successes = sync.OnceValue(func() map[*openapi3.Operation][]*step {
	steps := map[*openapi3.Operation][]*step{}
	for _, s := range scenarios() {
		for _, step := range s.Steps {
			if op := step.operation(); op != nil && step.succeeded() {
				steps[op] = append(steps[op], step)
			}
		}
	}
	return steps
})
