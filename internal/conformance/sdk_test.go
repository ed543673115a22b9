package conformance

import (
	"errors"
	"fmt"
	"mime"
	"mime/multipart"
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/prms"
)

// eachAnswer gives visit every recorded answer of an operation, with a way to put a body through its SDK method.
func eachAnswer(t *testing.T, s *scenario, visit func(s *step, call func(body []byte) sdkCall)) {
	p := newPlayer(t, s)
	for _, answered := range s.Steps {
		if answered.operation() != nil {
			visit(answered, func(body []byte) sdkCall {
				call := p.callSDK(answered, answered, body)
				// The SDK would not make some recorded requests, but must read their answers all the same.
				for _, other := range successes()[answered.operation()] {
					if call.sent != nil {
						break
					}
					call = p.callSDK(other, answered, body)
				}
				return call
			})
		}
		p.play(answered)
	}
}

// TestSDKReadsAnswers puts every recorded answer through its SDK method.
func TestSDKReadsAnswers(t *testing.T) {
	eachScenario(t, func(t *testing.T, s *scenario) {
		eachAnswer(t, s, func(step *step, call func([]byte) sdkCall) {
			if err := checkOutcome(step, call(step.Response.Body)); err != nil {
				t.Errorf("%v: %v", step, err)
			}
		})
	}, nil)
}

var sentinels = map[int]error{
	400: prms.ErrInvalid, 403: prms.ErrForbidden, 404: prms.ErrNotFound, 406: prms.ErrInvalid, 409: prms.ErrConflict, 429: prms.ErrRateLimited,
}

func checkOutcome(s *step, call sdkCall) error {
	op := s.operation()
	status, message := s.failure()
	emptyMessages, _ := op.Extensions["x-empty-404"].([]any)
	switch response := s.envelope()["response"]; {
	case call.sent == nil:
		return fmt.Errorf("the SDK sent nothing: %w", call.err)
	case status == 404 && slices.Contains(emptyMessages, any(message)):
		return checkEmpty(call)
	case status == 0 && op.Extensions["x-empty-is-not-found"] == true && (response == nil || reflect.DeepEqual(response, object{})):
		return wantError(call.err, prms.ErrNotFound)
	case status == 0 && op.OperationID == "Auth.Login" && s.Response.Status == 202:
		return checkChallenge(call.err)
	case status == 0 && call.err != nil:
		return call.err
	case status == 0:
		return checkNothingLost(s, call.value)
	}
	var apiErr *prms.APIError
	if !errors.As(call.err, &apiErr) {
		return fmt.Errorf("got %v, want an *APIError", call.err) //nolint:errorlint // may be nil
	}
	if status >= 400 && (apiErr.StatusCode != status || !strings.HasPrefix(apiErr.Message, message)) {
		return fmt.Errorf("got %d %q, want %d %q", apiErr.StatusCode, apiErr.Message, status, message)
	}
	switch {
	case status == 401 && s.Response.Rotated:
		return wantError(call.err, prms.ErrForbidden)
	case status == 401 && !strings.HasPrefix(s.Request.Path, "/api/bilateral"):
		return wantError(call.err, prms.ErrLoginRequired)
	case sentinels[status] != nil:
		return wantError(call.err, sentinels[status])
	}
	return nil
}

func wantError(got, want error) error {
	if errors.Is(got, want) {
		return nil
	}
	return fmt.Errorf("got %v, want %v", got, want) //nolint:errorlint // got may be nil
}

func checkEmpty(call sdkCall) error {
	if call.err != nil {
		return call.err
	}
	value := reflect.Indirect(reflect.ValueOf(call.value))
	if value.Kind() == reflect.Slice && (value.IsNil() || value.Len() > 0) || !value.IsValid() {
		return fmt.Errorf("got %#v, want an empty list", call.value)
	}
	return nil
}

// TestSDKMakesRequests checks that for each operation typed arguments produce a request that PRMS accepted.
func TestSDKMakesRequests(t *testing.T) {
	diffs := map[*openapi3.Operation][]string{}
	eachScenario(t, func(t *testing.T, s *scenario) {
		p := newPlayer(t, s)
		for _, step := range s.Steps {
			if op := step.operation(); op != nil && step.succeeded() && !slices.Contains(diffs[op], "") {
				diffs[op] = append(diffs[op], requestDiff(s, step, p.callSDK(step, step, step.Response.Body)))
				if len(diffs[op]) == len(successes()[op]) && !slices.Contains(diffs[op], "") {
					closest := slices.MinFunc(diffs[op], func(a, b string) int { return len(a) - len(b) })
					t.Errorf("%s: no recorded request can be made; the closest is %s", op.OperationID, closest)
				}
			}
			p.play(step)
		}
	}, nil)
}

func TestEveryOperationHasARecordedSuccess(t *testing.T) {
	for _, item := range spec().Paths.Map() {
		for _, op := range item.Operations() {
			if len(successes()[op]) == 0 {
				t.Errorf("no recording shows %s succeed", op.OperationID)
			}
		}
	}
}

type request struct {
	Path  string
	Query url.Values
	Body  any
}

func newRequest(target *url.URL, body []byte) request {
	r := request{Path: target.Path, Query: target.Query(), Body: respellIDs(decode[any](body))}
	if r.Body == nil {
		r.Body = object{}
	}
	return r
}

func requestDiff(in *scenario, s *step, call sdkCall) string {
	if call.sent == nil {
		return fmt.Sprintf("%s %v, for which the SDK sent nothing: %v", in.Name, s, call.err)
	}
	if _, parameters, _ := mime.ParseMediaType(call.sent.Header.Get("Content-Type")); parameters["boundary"] != "" {
		form := must(multipart.NewReader(strings.NewReader(string(call.body)), parameters["boundary"]).ReadForm(1 << 20))
		call.body = []byte(form.Value["jsonData"][0])
	}
	diff := cmp.Diff(newRequest(must(url.ParseRequestURI(s.Request.Path)), s.sentJSON()), newRequest(call.sent.URL, call.body))
	if diff == "" {
		return ""
	}
	return fmt.Sprintf("%s %v (-recorded +SDK):\n%s", in.Name, s, diff)
}

// respellIDs makes numbers of the strings that are integers.
func respellIDs(value any) any {
	switch value := value.(type) {
	case object:
		for name := range value {
			value[name] = respellIDs(value[name])
		}
	case []any:
		for i := range value {
			value[i] = respellIDs(value[i])
		}
	case string:
		if n, err := strconv.Atoi(value); err == nil {
			return float64(n)
		}
	}
	return value
}
