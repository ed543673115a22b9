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
	const want = `Still to do: [Geography Evidence Contributors and partners]
Still to do: [Evidence Contributors and partners]
Still to do: [Contributors and partners]
Still to do: []
Result 5002 is Submitted
`
	if out.String() != want {
		t.Errorf("got:\n%s\nwant:\n%s", out.String(), want)
	}
}
