package prms

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// clientHearing returns a client that gets the same answer to every request, and the last request that it sent.
func clientHearing(t *testing.T, status int, body string) (*Client, *http.Request) {
	t.Helper()
	last := new(http.Request)
	client, err := NewClient("https://prms.test", WithMaxRetries(0), WithHTTPClient(&http.Client{
		Transport: roundTripper(func(req *http.Request) (*http.Response, error) {
			*last = *req
			return &http.Response{StatusCode: status, ContentLength: -1, Body: io.NopCloser(strings.NewReader(body))}, nil
		}),
	}))
	if err != nil {
		t.Fatal(err)
	}
	return client, last
}

type envelopeRow struct {
	ID     ID     `json:"id"`
	Status string `json:"status"`
}

type envelopePage struct {
	Items []envelopeRow `json:"items"`
}

func TestEnvelopeGivesTheValue(t *testing.T) {
	wrap := func(response string) string {
		return `{"response":` + response + `,"statusCode":200,"message":"Saved"}`
	}
	for name, test := range map[string]struct {
		op     operation
		status int
		body   string
		want   any
	}{
		"statusCode":             {body: wrap(`{"id":"7"}`), want: envelopeRow{ID: 7}},
		"status":                 {body: `{"response":{"id":7},"message":"Saved","status":201}`, want: envelopeRow{ID: 7}},
		"a list in its place":    {body: ` [{"id":7}]`, want: []envelopeRow{{ID: 7}}},
		"bare":                   {op: operation{bare: true}, body: `{"id":7,"status":"queued"}`, want: envelopeRow{ID: 7, Status: "queued"}},
		"{} for a list":          {body: wrap(`{ }`), want: []envelopeRow{}},
		"null for a list":        {body: wrap(`null`), want: []envelopeRow{}},
		"{} for a number":        {body: wrap(`{}`), want: ID(0)},
		"{} for a text":          {body: wrap(`{}`), want: ""},
		"{} for a map":           {body: wrap(`{}`), want: map[string]int{}},
		"a page as a list":       {op: operation{paged: true}, body: wrap(`[{"id":7}]`), want: envelopePage{[]envelopeRow{{ID: 7}}}},
		"the message of success": {op: operation{successMessages: []string{"Saved"}}, body: wrap(`1`), want: 1},
		"an empty list's 404":    {op: operation{emptyMessages: []string{"None"}}, status: 404, body: `{"response":{},"statusCode":404,"message":"None"}`, want: []envelopeRow{}},
		"the same inside a 200":  {op: operation{emptyMessages: []string{"None"}}, body: `{"response":null,"status":404,"message":"None"}`, want: []envelopeRow{}},
	} {
		t.Run(name, func(t *testing.T) {
			client, _ := clientHearing(t, max(test.status, 200), test.body)
			test.op.method = http.MethodGet
			out := reflect.New(reflect.TypeOf(test.want))
			if err := client.core.exchange(t.Context(), &test.op, "/api/x", "", nil, out.Interface()); err != nil {
				t.Fatal(err)
			}
			if diff := cmp.Diff(test.want, out.Elem().Interface()); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestEnvelopeGivesTheFailure(t *testing.T) {
	kinds := []error{ErrLoginRequired, ErrAPIKeyRefused, ErrForbidden, ErrNotFound, ErrConflict, ErrInvalid, ErrRateLimited, ErrResponseTooLarge}
	for _, test := range []struct {
		op     operation
		status int
		body   string
		kind   error
		want   string
	}{
		{status: 400, body: `{"response":{},"statusCode":400,"message":"No title"}`, kind: ErrInvalid, want: "400 No title"},
		{status: 422, body: `{"message":"Too\n   old<br>\u001b"}`, kind: ErrInvalid, want: "422 Too old<br>"},
		{status: 403, body: `{"response":{"message":"Forbidden resource"},"message":"Forbidden resource"}`, kind: ErrForbidden, want: "403 Forbidden resource"},
		{status: 409, body: `{"response":["4"],"message":"Taken"}`, kind: ErrConflict, want: "409 Taken"},
		{status: 429, body: `{"response":"Slow down","message":"Slow down"}`, kind: ErrRateLimited, want: "429 Slow down"},
		{status: 500, body: `{"response":999,"message":"Crash"}`, want: "500 Crash"},
		{status: 400, body: `{"response":{"message":["a must be","b must be"]},"message":"Bad Request Exception"}`, kind: ErrInvalid, want: "400 Bad Request Exception: a must be; b must be"},
		{status: 400, body: `{"message":["a must be","b must be"]}`, kind: ErrInvalid, want: "400 a must be; b must be"},
		{status: 502, body: "<html><head><title>Bad &amp; broken\ngateway</title></head><body>nginx</body>", want: "502 Bad & broken gateway"},
		{status: 503, body: "<style>p{}</style><p>Back <b>soon</b></p>", want: "503 Back soon"},
		{status: 504, body: "", want: "504 Gateway Timeout"},
		{status: 200, body: `{"response":null,"message":"No user","status":404}`, kind: ErrNotFound, want: "404 No user"},
		{op: operation{bare: true}, status: 200, body: `{"response":{"error":true},"message":"No code","status":500}`, want: "500 No code"},
		{op: operation{emptyMessages: []string{"None"}}, status: 404, body: `{"message":"No such program"}`, kind: ErrNotFound, want: "404 No such program"},
		{op: operation{successMessages: []string{"Saved"}}, status: 200, body: `{"response":{},"statusCode":200,"message":"Locked"}`, want: "200 Locked (a failure, despite the status)"},
		{op: operation{emptyIsNotFound: true}, status: 200, body: `{"response":{},"statusCode":200,"message":"OK"}`, kind: ErrNotFound, want: "200 OK (not found: the answer is empty)"},
		{status: 200, body: `{"message":"Welcome"}`, want: "200 Welcome (the answer is not in PRMS's envelope)"},
		{status: 200, body: "<title>Sign in to the VPN</title>", want: "200 Sign in to the VPN (the answer is not JSON…"},
		{status: 200, body: "[gateway] down", want: "200 [gateway] down (the answer is not JSON…"},
		{status: 201, body: "", want: "201 Created (the answer is not JSON…"},
	} {
		t.Run(test.want, func(t *testing.T) {
			client, _ := clientHearing(t, test.status, test.body)
			test.op.method = http.MethodPost
			err := client.core.exchange(t.Context(), &test.op, "/api/x?q=private", "", nil, nil)
			var failure *APIError
			if !errors.As(err, &failure) || string(failure.Body) != test.body {
				t.Fatalf("error = %#v, want an APIError with the body", err)
			}
			want, open := strings.CutSuffix("prms: POST /api/x: "+test.want, "…")
			if got := err.Error(); got != want && (!open || !strings.HasPrefix(got, want)) {
				t.Errorf("error = %q, want %q", got, want)
			}
			for _, kind := range kinds {
				if errors.Is(err, kind) != errors.Is(test.kind, kind) {
					t.Errorf("errors.Is(err, %q) = %t", kind, errors.Is(err, kind))
				}
			}
		})
	}
}

func TestAnUnreadableValueNamesItsRouteAndField(t *testing.T) {
	client, _ := clientHearing(t, 200, `{"response":[{"id":1},{"id":"one"}],"statusCode":200}`)
	err := client.Do(t.Context(), "GET", "/api/x", nil, new([]envelopeRow))
	if err == nil || !strings.Contains(err.Error(), "GET /api/x") || !strings.Contains(err.Error(), "[1].id") {
		t.Errorf("error = %v", err)
	}
}

func FuzzEnvelope(f *testing.F) {
	for _, seed := range []string{
		`{"response":{"items":[{"id":"1"}]},"statusCode":200,"message":"Saved"}`, `{"response":null,"message":["a",1],"status":"404"}`,
		`{"response":{"message":["a b"],"errors":["c"]},"statusCode":400}`, `[{"id":1}]`, `{`, `{ }`, `nul`, "<title>\xff</title>", ``,
	} {
		f.Add(uint16(0), uint8(0), seed)
		f.Add(uint16(204), uint8(255), seed)
	}
	f.Fuzz(func(t *testing.T, above200 uint16, oddities uint8, body string) {
		status := 200 + int(above200%400)
		op := &operation{method: "GET", bare: oddities&1 != 0, paged: oddities&2 != 0, emptyIsNotFound: oddities&4 != 0}
		client, _ := clientHearing(t, status, body)
		for _, out := range []any{nil, new(envelopePage), new([]envelopeRow), new(*int), new(any), new(json.RawMessage)} {
			err := client.core.exchangeAs(t.Context(), reading{operation: op, byUser: oddities&8 != 0}, "/api/x", "", nil, out)
			if err == nil && (status >= 300 || strings.TrimSpace(body) != "" && !json.Valid([]byte(body))) {
				t.Errorf("%d %q into %T is a success", status, body, out)
			}
			if failure := new(APIError); errors.As(err, &failure) && strings.ContainsAny(err.Error(), "\r\n\x1b") {
				t.Errorf("the error is not one plain line: %q", err)
			}
		}
	})
}
