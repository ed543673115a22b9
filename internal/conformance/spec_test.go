package conformance

import (
	"fmt"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/internal/routes"
	"github.com/prms-go/sdk/prms"
)

// TestSpec checks that recorded answers, and the requests that succeeded, are valid against the spec.
func TestSpec(t *testing.T) {
	eachScenario(t, func(t *testing.T, s *scenario) {
		for _, step := range s.Steps {
			if step.operation() == nil {
				continue
			}
			if err := validateAnswer(step); err != nil {
				t.Errorf("%v: answer: %v", step, err)
			}
			if err := validateRequest(step); err != nil && step.succeeded() {
				t.Errorf("%v: request: %v", step, err)
			}
		}
	}, nil)
}

func validateAnswer(s *step) error {
	schema, body := s.answerSchema(), decode[any](s.Response.Body)
	if schema == nil {
		return fmt.Errorf("the spec lists no %d", s.Response.Status)
	}
	// The envelope sends null and 0 as {}, and a failure inside a 2xx has a response of its own.
	if top, ok := body.(object); ok && (!s.succeeded() || reflect.DeepEqual(top["response"], object{})) {
		delete(top, "response")
	}
	return schema.VisitJSON(body, openapi3.MultiErrors(), openapi3.DisableSchemaErrorDetails())
}

func validateRequest(s *step) error {
	op := s.operation()
	query := must(url.ParseRequestURI(s.Request.Path)).Query()
	for name := range query {
		if op.Parameters.GetByInAndName("query", name) == nil {
			return fmt.Errorf("the spec has no query parameter %s", name)
		}
	}
	schema, body := requestSchema(op), decode[any](s.sentJSON())
	switch {
	case body == nil && schema != nil && op.RequestBody.Value.Required:
		return fmt.Errorf("the spec requires a body")
	case body == nil, schema == nil && reflect.DeepEqual(body, object{}):
		return nil
	case schema == nil:
		return fmt.Errorf("the spec has no body")
	}
	return schema.VisitJSON(body, openapi3.MultiErrors(), openapi3.DisableSchemaErrorDetails())
}

func TestSpecIsValidOpenAPI(t *testing.T) {
	if err := spec().Validate(t.Context()); err != nil {
		t.Fatal(err)
	}
}

func TestEveryLiveRouteIsInTheSpecTheSDKAndTheMock(t *testing.T) {
	var live, specified, handled []string
	for _, route := range routes.All() {
		if route.State == routes.Live {
			live = append(live, route.Method+" "+route.Path)
		}
	}
	client := must(prms.NewClient("https://prms.example"))
	for path, item := range spec().Paths.Map() {
		for method, op := range item.Operations() {
			specified = append(specified, method+" "+path)
			if !methodOf(client, op).IsValid() {
				t.Errorf("the SDK has no method %s", op.OperationID)
			}
		}
	}
	for _, route := range fake.Routes() {
		if !strings.HasPrefix(route.Path, "/_mock/") {
			handled = append(handled, route.Method+" "+route.Path)
		}
	}
	slices.Sort(live)
	for name, got := range map[string][]string{"spec": specified, "mock": handled} {
		if diff := cmp.Diff(live, slices.Sorted(slices.Values(got))); diff != "" {
			t.Errorf("(-live +%s):\n%s", name, diff)
		}
	}
}
