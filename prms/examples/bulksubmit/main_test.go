package main

import (
	"log"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestEveryOutcomeIsReported(t *testing.T) {
	var out strings.Builder
	if err := run(t.Context(), log.New(&out, "", 0)); err != nil {
		t.Fatal(err)
	}
	want := `1/5 Seed production course: created as 5002
2/5 Seed storage course: created as 5003, without 1 of 1 partners
3/5 Seed marketing course: prms: POST /api/bilateral/create: 404 No countries found matching any of the provided identifiers: ids=N/A, names=Kenia. (an incomplete result was left behind)
4/5 Seed production course: already reported as 5002
5/5 Seed law course: prms: Bilateral.Create: CapacitySharing has a negative count
Seed marketing course: corrected, and created as 5005
`
	if diff := cmp.Diff(want, out.String()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
