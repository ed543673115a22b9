package prms

import (
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestDoFindsTheAnswer(t *testing.T) {
	type own struct {
		ID       int
		Active   bool
		Response string
		Status   int
	}
	for body, want := range map[string]any{
		`{"response":{"id":"7","active":1},"statusCode":200,"message":"OK"}`: own{ID: 7, Active: true},
		`{"response":{"id":7},"message":"OK","status":200}`:                  own{ID: 7},
		`{"id":7,"response":"yes"}`:                                          own{ID: 7, Response: "yes"},
		`{"id":7,"status":404}`:                                              own{ID: 7, Status: 404},
		`{"response":{},"statusCode":200}`:                                   json.RawMessage(`{}`),
		`{"response":[1, 2],"statusCode":200}`:                               json.RawMessage(`[1, 2]`),
		`[{"id":7}]`:                                                         []own{{ID: 7}},
		`"text"`:                                                             "text",
		``:                                                                   own{},
	} {
		client, _ := clientHearing(t, 200, body)
		out := reflect.New(reflect.TypeOf(want))
		if err := client.Do(t.Context(), "get", "/api/x", nil, out.Interface()); err != nil {
			t.Errorf("%s: %v", body, err)
		}
		if diff := cmp.Diff(want, out.Elem().Interface()); diff != "" {
			t.Errorf("%s: %s", body, diff)
		}
	}
}

func TestDoKnowsEveryOperation(t *testing.T) {
	for _, op := range operations {
		if got := operationAt(op.method, strings.NewReplacer("{", "", "}", "1").Replace(op.path)+"?a=/b"); got != op {
			t.Errorf("%s is taken for %+v", op.name, got)
		}
	}
}

func TestDoSendsEachKindOfBody(t *testing.T) {
	type own struct {
		N int `json:"n"`
	}
	for _, body := range []any{own{1}, &own{1}, map[string]any{"n": 1}, []byte(`{"n":1}`), json.RawMessage(`{"n":1}`), strings.NewReader(`{"n":1}`)} {
		client, sent := clientHearing(t, 204, "")
		if err := client.Do(t.Context(), "POST", "/api/x", body, nil); err != nil {
			t.Fatal(err)
		}
		if got, _ := io.ReadAll(sent.Body); string(got) != `{"n":1}` || sent.Header.Get("Content-Type") != "application/json" || sent.ContentLength != 7 {
			t.Errorf("a %T was sent as %q with %v", body, got, sent.Header)
		}
	}
	client, sent := clientHearing(t, 204, "")
	if err := client.Do(t.Context(), "POST", "/api/x", (*own)(nil), nil); err != nil || sent.Body != nil {
		t.Errorf("a nil pointer sent %v: %v", sent.Body, err)
	}
}

func TestDoKeepsTextAsText(t *testing.T) {
	for path, want := range map[string]string{
		"/":                            "/",
		"api/x/":                       "/api/x/",
		"/api/a%2Fb?q=%26&u=http://x/": "/api/a%2Fb?q=%26&u=http://x/",
		"/api/a b#c?q=é \r\n#1":        "/api/a%20b%23c?q=%C3%A9%20%0D%0A%231",
		"@other.test/x":                "/@other.test/x",
	} {
		client, sent := clientHearing(t, 204, "")
		if err := client.Do(t.Context(), "GET", path, nil, nil); err != nil || sent.URL.String() != "https://prms.test"+want {
			t.Errorf("%q went to %v: %v", path, sent.URL, err)
		}
	}
}

func TestDoRefusesBadInputUnsent(t *testing.T) {
	client, sent := clientHearing(t, 204, "")
	calls := map[string]error{
		"no method":     client.Do(t.Context(), "", "/api/x", nil, nil),
		"swapped":       client.Do(t.Context(), "/api/x", "GET", nil, nil),
		"out by value":  client.Do(t.Context(), "POST", "/api/x", nil, envelopeRow{}),
		"out to nil":    client.Do(t.Context(), "POST", "/api/x", nil, (*envelopeRow)(nil)),
		"body not JSON": client.Do(t.Context(), "POST", "/api/x", make(chan int), nil),
	}
	for _, path := range []string{"", "?q=1", "https://other.test/x", "//other.test", "/api//x", "/api/./x", "/api/x/..", "/api/%2e%2E/x", "/api/100%"} {
		calls["path "+path] = client.Do(t.Context(), "GET", path, nil, nil)
	}
	for name, err := range calls {
		if !errors.Is(err, ErrInvalid) {
			t.Errorf("%s: error = %v, want ErrInvalid", name, err)
		}
	}
	if sent.URL != nil {
		t.Errorf("sent %s", sent.URL)
	}
}
