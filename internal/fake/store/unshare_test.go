package store

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestTablesShareNoPartOfTheirStartingRows(t *testing.T) {
	type part struct{ Names []string }
	type Embedded struct{ Pointer *part }
	type row struct {
		Embedded
		Parts  []*part
		Pair   [1]part
		ByName map[string][]string
		Unset  []string
	}
	var blank Table[row]
	blank.bind([]byte(`[{"Pointer":{"Names":["a"]},"Parts":[{"Names":["a"]}],"Pair":[{"Names":["a"]}],"ByName":{"k":["a"]}}]`))
	one, other := blank, blank

	r := one.All()[0]
	r.Pointer.Names[0], r.Parts[0].Names[0], r.Pair[0].Names[0], r.ByName["k"][0], r.ByName["new"] = "x", "x", "x", "x", nil

	a := part{[]string{"a"}}
	want := []*row{{Embedded: Embedded{&a}, Parts: []*part{&a}, Pair: [1]part{a}, ByName: map[string][]string{"k": {"a"}}}}
	if diff := cmp.Diff(want, other.All()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
