package prmstest

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// AssertCalls fails the test with a diff unless the server got exactly these calls, in order. Only the fields that a
// wanted call sets are compared, and JSON bodies are compared by value.
func (s *Server) AssertCalls(t testing.TB, want ...Call) {
	t.Helper()
	assertCalls(t, want, s.Calls())
}

// AssertCallsTo is [Server.AssertCalls] for the calls of one operation. With no want, it asserts that there were none.
func (s *Server) AssertCallsTo(t testing.TB, operation Operation, want ...Call) {
	t.Helper()
	assertCalls(t, want, s.Calls(Operation(s.nameOf(operation))))
}

func assertCalls(t testing.TB, want, got []Call) {
	t.Helper()
	for i := range min(len(want), len(got)) {
		wanted, seen := reflect.ValueOf(want[i]), reflect.ValueOf(&got[i]).Elem()
		for f := range wanted.NumField() {
			if wanted.Field(f).IsZero() {
				seen.Field(f).SetZero()
			}
		}
	}
	if diff := cmp.Diff(append([]Call{}, want...), append([]Call{}, got...), jsonBodies); diff != "" {
		t.Errorf("prmstest: calls differ (-want +got):\n%s", diff)
	}
}

var jsonBodies = cmp.FilterPath(
	func(p cmp.Path) bool { return p.Last().String() == ".Body" },
	cmp.Transformer("JSON", func(body string) (value any) {
		decoder := json.NewDecoder(strings.NewReader(body))
		decoder.UseNumber()
		if !json.Valid([]byte(body)) || decoder.Decode(&value) != nil {
			return body
		}
		return value
	}),
)

// IgnoreTimestamps is a go-cmp option under which all times are equal, for comparing the SDK's values or calls.
func IgnoreTimestamps() cmp.Option {
	return cmp.Comparer(func(_, _ time.Time) bool { return true })
}
