package prms

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func TestPathParametersStayText(t *testing.T) {
	search := &operation{name: "Search", method: "GET", path: "/api/results/get/depth-search/{title}"}
	for text, want := range map[string]string{
		"a/b?c#d": "a%2Fb%3Fc%23d", "100% é": "100%25%20%C3%A9", "{title}": "%7Btitle%7D", "../x": "..%2Fx", "": "", ".": "", "..": "",
	} {
		got, err := call{op: search, path: []argument{{name: "title", value: text}}}.target()
		if want == "" && !errors.Is(err, ErrInvalid) || want != "" && got != "/api/results/get/depth-search/"+want {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
	byPortfolio := &operation{method: "GET", path: "/clarisa/initiatives/{portfolio}"}
	if _, err := (call{op: byPortfolio, path: []argument{{value: "Entities"}}}).target(); !errors.Is(err, ErrInvalid) {
		t.Errorf("a text that names another route: %v", err)
	}
}

func TestQuery(t *testing.T) {
	type params struct {
		Text     string         `query:"text"`
		Statuses []ResultStatus `query:"status"`
		Repeated []ID           `query:"id,repeat"`
		Flag     Optional[bool] `query:"flag"`
		Null     Optional[bool] `query:"null"`
		Since    time.Time      `query:"since"`
		Day      time.Time      `query:"day,date"`
		Zero     int            `query:"zero"`
	}
	at := time.Date(2025, 3, 1, 1, 0, 0, 0, time.FixedZone("", 7200))
	full := &params{"a+b &c=d", []ResultStatus{StatusEditing, StatusSubmitted}, []ID{1, 2}, Some(false), Null[bool](), at, at, 0}
	for given, want := range map[*params]string{
		nil: "/p", {}: "/p",
		full: "/p?day=2025-03-01&flag=false&id=1&id=2&since=2025-02-28T23%3A00%3A00.000Z&status=1%2C3&text=a%2Bb%20%26c%3Dd",
	} {
		if got, err := (call{op: &operation{path: "/p"}, params: given}).target(); err != nil || got != want {
			t.Errorf("%v\n got %s\nwant %s", err, got, want)
		}
	}
}

func TestBodyKeepsAbsentNullZeroAndEmptyApart(t *testing.T) {
	type request struct {
		Absent Optional[int] `json:"absent,omitzero"`
		Null   Optional[int] `json:"null,omitzero"`
		Zero   Optional[int] `json:"zero,omitzero"`
		None   []ID          `json:"none,omitzero"`
		Empty  []ID          `json:"empty,omitzero"`
		Needed []ID          `json:"needed"`
		Secret Secret        `json:"secret"`
	}
	fields := []argument{{name: "id", value: ID(7), quoted: true}}
	for want, body := range map[string]any{
		`{"null":null,"zero":0,"empty":[],"needed":[],"secret":"s","id":"7"}`: &request{Null: Null[int](), Zero: Some(0), Empty: []ID{}, Secret: "s"},
		`{"id":"7"}`: struct{}{},
	} {
		if _, got, err := (call{op: &operation{}, body: body, fields: fields}).encodeBody(); err != nil || string(got) != want {
			t.Errorf("%v\n got %s\nwant %s", err, got, want)
		}
	}
}

func TestPaginate(t *testing.T) {
	failure := errors.New("failure")
	honest := func(page int) ([]int, PageMeta, error) {
		return []int{page * 10, page*10 + 1}, PageMeta{Page: page, TotalPages: 3}, nil
	}
	for name, c := range map[string]struct {
		first, stopAfter int
		serve            func(page int) ([]int, PageMeta, error)
		want             string
	}{
		"every page":       {0, 0, honest, "[10 11 20 21 30 31] in 3 calls"},
		"from a page":      {3, 0, honest, "[30 31] in 1 calls"},
		"the caller stops": {0, 2, honest, "[10 11] in 1 calls"},
		"an empty page":    {0, 0, func(int) ([]int, PageMeta, error) { return nil, PageMeta{TotalPages: 9}, nil }, "[] in 1 calls"},
		"a failure":        {0, 0, func(int) ([]int, PageMeta, error) { return nil, PageMeta{}, failure }, "[error] in 1 calls"},
		"the same rows": {0, 0, func(page int) ([]int, PageMeta, error) {
			return []int{1, 2}, PageMeta{Page: page, TotalPages: 9}, nil
		}, "[1 2 error] in 2 calls"},
		"the same page": {0, 0, func(page int) ([]int, PageMeta, error) {
			return []int{page}, PageMeta{Page: 1, TotalPages: 9}, nil
		}, "[1 error] in 2 calls"},
	} {
		var seen []any
		calls := 0
		for row, err := range paginate(c.first, 0, func(page, _ int) ([]int, PageMeta, error) { calls++; return c.serve(page) }) {
			if err != nil {
				seen = append(seen, "error")
			} else if seen = append(seen, row); len(seen) == c.stopAfter {
				break
			}
		}
		if diff := cmp.Diff(c.want, fmt.Sprint(seen, " in ", calls, " calls")); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}
