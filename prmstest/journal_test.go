package prmstest_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/prmstest"
)

func TestJournal(t *testing.T) {
	srv := prmstest.NewServer(t)
	token := srv.Token(prmstest.Guest)
	send(t, srv, "GET", "/api/results/get/999?a=b", "", "auth", token)
	send(t, srv, "POST", "/nowhere", `{"a":1}`)
	want := []prmstest.Call{
		{Operation: prmstest.OpResultsGet, Method: "GET", Path: "/api/results/get/999", Query: "a=b", User: prmstest.Guest, Status: 404},
		{Method: "POST", Path: "/nowhere", Body: `{"a":1}`, Status: 404},
	}
	if diff := cmp.Diff(want, srv.Calls(), prmstest.IgnoreTimestamps()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if cmp.Equal(want, srv.Calls()) || len(srv.Calls(prmstest.OpResultsGet)) != 1 {
		t.Errorf("calls have no time, or are not filtered: %+v", srv.Calls(prmstest.OpResultsGet))
	}
}

func TestJournalIsBounded(t *testing.T) {
	srv := prmstest.New(prmstest.WithJournalSize(3))
	for i := range 7 {
		send(t, srv, "POST", fmt.Sprint("/", i), strings.Repeat("x", 100_000))
	}
	body := strings.Repeat("x", 64<<10)
	srv.AssertCalls(t, prmstest.Call{Path: "/4", Body: body}, prmstest.Call{Path: "/5"}, prmstest.Call{Path: "/6"})
}

func TestJournalHoldsNoCredential(t *testing.T) {
	srv := prmstest.New()
	for _, body := range []string{
		`{"email":"a@b","password":"MARK\"MARK"}`, `{"password" : "MARK`, `{"newPassword":"MARK","session":"MARK"}`,
		`{"code":"MARK"}`, `{"refreshToken":"MARK"}`, `email=a&password=MARK`,
	} {
		send(t, srv, "POST", "/auth/login/custom", body)
	}
	if all := fmt.Sprintf("%+v", srv.Calls()); strings.Contains(all, "MARK") || !strings.Contains(all, "a@b") {
		t.Error(all)
	}
}

// failures collects what an assertion reports.
type failures struct {
	testing.TB
	text string
}

func (f *failures) Errorf(format string, args ...any) { f.text += fmt.Sprintf(format, args...) }

func TestAssertions(t *testing.T) {
	srv := prmstest.New()
	if _, err := srv.Client(prmstest.Lead).Results.Create(t.Context(), draft("Sent")); err != nil {
		t.Fatal(err)
	}
	body := `{"result_name": "Sent", "result_level_id": 4, "result_type_id": 8, "initiative_id": 50}`
	srv.AssertCalls(t, prmstest.Call{Body: body, Status: 201})
	srv.AssertCallsTo(t, prmstest.OpResultsDelete)
	for want, assert := range map[string]func(testing.TB){
		"Other":          func(t testing.TB) { srv.AssertCalls(t, prmstest.Call{Body: strings.Replace(body, "Sent", "Other", 1)}) },
		"guest@":         func(t testing.TB) { srv.AssertCalls(t, prmstest.Call{User: prmstest.Guest}) },
		"Results.Create": func(t testing.TB) { srv.AssertCallsTo(t, prmstest.OpResultsCreate) },
	} {
		reported := &failures{TB: t}
		if assert(reported); !strings.Contains(reported.text, "(-want +got)") || !strings.Contains(reported.text, want) {
			t.Errorf("reported %q, want a diff with %q", reported.text, want)
		}
	}
}
