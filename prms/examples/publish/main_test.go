package main

import (
	"strings"
	"testing"
)

func TestRun(t *testing.T) {
	var out strings.Builder
	if err := run(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	want := `10568/700001: result 5002, "Seed fairs in the eastern highlands"
10568/700002: result 5003, "Root depth and drought tolerance in climbing beans"
10568/700001: already reported
10568/700004: Reporting knowledge products from years outside the current reporting cycle (2025) is not possible.`
	if !strings.HasPrefix(out.String(), want) {
		t.Errorf("got:\n%s\nwant it to start with:\n%s", &out, want)
	}
}
