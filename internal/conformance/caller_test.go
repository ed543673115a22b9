package conformance

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/prms-go/sdk/internal/routes"
	"github.com/prms-go/sdk/internal/wirejson"
	"github.com/prms-go/sdk/prms"
)

// adapter calls a hand-written method with the arguments of a recorded request. It returns the method's value if
// that has the shape of the answer, and otherwise nil.
type adapter func(ctx context.Context, client *prms.Client, s *step) (any, error)

// adapters are for the methods whose arguments do not follow from the spec, by operation.
var adapters = map[string]adapter{}

// sdkCall is what happened when a step's request was made through the SDK.
type sdkCall struct {
	value any
	err   error
	sent  *http.Request // nil if the SDK sent nothing to the route
	body  []byte
}

// callSDK makes asked's request through its SDK method, and has PRMS reply with answered's status and this body.
// Whatever else the SDK asks on the way goes to the player's mock.
func (p *player) callSDK(asked, answered *step, body []byte) (call sdkCall) {
	token := p.token(cmp.Or(asked.As, "lead"))
	network := roundTripper(func(r *http.Request) (*http.Response, error) {
		answer := httptest.NewRecorder()
		if route, _ := routes.Match(r.Method, r.URL.EscapedPath()); route != asked.route() {
			p.server.ServeHTTP(answer, r)
			return answer.Result(), nil
		}
		if call.sent = r; r.Body != nil {
			call.body = must(io.ReadAll(r.Body))
		}
		for name, value := range answered.Response.Headers {
			answer.Header().Set(name, value)
		}
		if answered.Response.Rotated {
			answer.Header().Set("auth", token)
		}
		answer.Code, answer.Body = answered.Response.Status, bytes.NewBuffer(body)
		return answer.Result(), nil
	})
	client := must(prms.NewClient("https://prms.example",
		prms.WithToken(token), prms.WithAPIKey("test-api-key"), prms.WithHTTPClient(&http.Client{Transport: network})))
	// Shorter than PRMS's Retry-After, so that a 429 comes back at once.
	ctx, cancel := context.WithTimeout(p.t.Context(), 30*time.Second)
	defer cancel()
	invoke := adapters[asked.operation().OperationID]
	if invoke == nil {
		invoke = invokeBySpec
	}
	call.value, call.err = invoke(ctx, client, asked)
	return call
}

type roundTripper func(*http.Request) (*http.Response, error)

func (f roundTripper) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

func methodOf(client *prms.Client, op *openapi3.Operation) reflect.Value {
	service, name, _ := strings.Cut(op.OperationID, ".")
	return reflect.ValueOf(client).Elem().FieldByName(service).MethodByName(name)
}

func invokeBySpec(ctx context.Context, client *prms.Client, s *step) (any, error) {
	method := methodOf(client, s.operation())
	if !method.IsValid() {
		return nil, fmt.Errorf("the SDK has no method %s", s.operation().OperationID)
	}
	arguments, values := []reflect.Value{reflect.ValueOf(ctx)}, s.argumentValues()
	for i := 1; i < method.Type().NumIn(); i++ {
		argument := reflect.New(method.Type().In(i)).Elem()
		var err error
		switch {
		case strings.HasSuffix(argument.Type().String(), "Params"):
			err = s.fillParams(argument)
		case len(values) == 0:
			err = fmt.Errorf("%s needs an adapter", s.operation().OperationID)
		default:
			err, values = fill(argument, values[0]), values[1:]
		}
		if err != nil {
			return nil, fmt.Errorf("the request has no typed form: %w", err)
		}
		arguments = append(arguments, argument)
	}
	results := method.Call(arguments)
	err, _ := results[len(results)-1].Interface().(error)
	if len(results) == 1 {
		return nil, err
	}
	return results[0].Interface(), err
}

// argumentValues lists a request's values in the order of the generated method's arguments, the body last.
func (s *step) argumentValues() (values []any) {
	op, target := s.operation(), must(url.ParseRequestURI(s.Request.Path))
	segments := strings.Split(target.EscapedPath(), "/")
	for i, segment := range strings.Split(s.route().Path, "/") {
		if routes.IsParameter(segment) && op.Parameters.GetByInAndName("path", strings.Trim(segment, "{}")).Extensions["x-go-from"] != "session" {
			values = append(values, must(url.PathUnescape(segments[i])))
		}
	}
	for _, ref := range op.Parameters {
		p := ref.Value
		if from := p.Extensions["x-go-from"]; p.In == "query" && p.Extensions["x-go-hidden"] == nil && (from == "argument" || p.Required && from == nil) {
			values = append(values, target.Query()[p.Name])
		}
	}
	schema, body := requestSchema(op), decode[any](s.sentJSON())
	if schema == nil {
		return values
	}
	var lifted []string
	for name, field := range schema.Properties {
		if field.Value.Extensions["x-go-from"] == "argument" {
			lifted = append(lifted, name)
		}
	}
	slices.SortFunc(lifted, func(a, b string) int { return positionInSpec(op, a) - positionInSpec(op, b) })
	for _, name := range lifted {
		fields, _ := body.(object)
		values = append(values, fields[name])
	}
	return append(values, body)
}

func (s *step) fillParams(params reflect.Value) error {
	params.Set(reflect.New(params.Type().Elem()))
	query := must(url.ParseRequestURI(s.Request.Path)).Query()
	for i := range params.Elem().NumField() {
		name, _, _ := strings.Cut(params.Type().Elem().Field(i).Tag.Get("query"), ",")
		if err := fill(params.Elem().Field(i), query[name]); err != nil {
			return err
		}
	}
	return nil
}

// fill reads recorded JSON, or the values of a query parameter, into a typed argument.
func fill(argument reflect.Value, value any) error {
	if texts, inQuery := value.([]string); inQuery && texts != nil {
		if value = texts[0]; argument.Kind() == reflect.Slice {
			value = strings.Split(strings.Join(texts, ","), ",")
		}
	}
	return wirejson.Unmarshal(must(json.Marshal(value)), argument.Addr().Interface())
}
