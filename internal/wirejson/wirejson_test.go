package wirejson

import (
	"bytes"
	"encoding/json"
	"errors"
	"log/slog"
	"math"
	"math/big"
	"net/netip"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

type optional[T any] struct {
	Value       T `wire:"optional"`
	Valid, Null bool
}

type either[T any] struct {
	Of  optional[T] `wire:"either"`
	Alt bool
}

type row struct {
	ID     int64             `json:"id,omitzero"`
	Needed int64             `json:"needed"`
	Flag   bool              `json:"flag,omitzero"`
	Amount float64           `json:"amount,omitzero"`
	Text   string            `json:"text,omitzero"`
	At     time.Time         `json:"at,omitzero"`
	Count  optional[int]     `json:"count,omitzero"`
	Either either[int64]     `json:"either,omitzero"`
	Rows   []row             `json:"rows,omitzero"`
	Inner  *row              `json:"inner,omitzero"`
	ByName map[string]string `json:"by_name,omitzero"`
}

func TestEverySpellingReadsTheSame(t *testing.T) {
	day := time.Date(2025, 3, 1, 0, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		key       string
		spellings []string
		want      row
	}{
		{"id", []string{`12`, `"12"`, `12.0`, `"12.00"`, `1.2e1`}, row{ID: 12}},
		{"id", []string{`9007199254740993`, `"9007199254740993"`}, row{ID: 1<<53 + 1}},
		{"id", []string{`null`, `""`}, row{}},
		{"flag", []string{`true`, `1`, `"1"`, `"true"`}, row{Flag: true}},
		{"flag", []string{`false`, `0`, `"0"`, `"false"`, `null`}, row{}},
		{"amount", []string{`37.5`, `"37.50"`, `"37.5%"`}, row{Amount: 37.5}},
		{"text", []string{`2025`, `"2025"`, `"\u0032025"`}, row{Text: "2025"}},
		{"at", []string{`"2025-03-01"`, `"2025/03/01"`, `"2025-03-01 00:00:00Z"`, `"2025-03-01T02:00:00+0200"`, `"2025-03-01 00:00:00"`, `"2025-03-01T00:00:00.000Z"`}, row{At: day}},
		{"count", []string{`0`, `"0"`}, row{Count: optional[int]{Valid: true}}},
		{"count", []string{`null`, `""`}, row{Count: optional[int]{Null: true}}},
		{"either", []string{`"7"`}, row{Either: either[int64]{Of: optional[int64]{Value: 7, Valid: true}, Alt: true}}},
		{"inner", []string{`{"id":1}`, `"{\"id\": \"1\"}"`}, row{Inner: &row{ID: 1}}},
		{"rows", []string{`[{"id":1}]`, `"[{\"id\":1}]"`, `["{\"id\":1}"]`}, row{Rows: []row{{ID: 1}}}},
		{"rows", []string{`[]`, `"[]"`}, row{Rows: []row{}}},
		{"unknown", []string{`{"a":[1,"b",null]}`}, row{}},
		{"ID", []string{`12`}, row{}},
	} {
		for _, spelling := range c.spellings {
			var got row
			if err := Unmarshal([]byte(`{"`+c.key+`": `+spelling+`}`), &got); err != nil || !cmp.Equal(c.want, got) {
				t.Errorf("%s: %s: %v\n%s", c.key, spelling, err, cmp.Diff(c.want, got))
			}
		}
	}
}

func TestAnUnreadableValueIsNamedAndNotQuoted(t *testing.T) {
	for input, want := range map[string]string{
		`{"rows":[{},{"inner":{"id":"SECRET"}}]}`: "rows[1].inner.id: cannot read this string as an integer",
		`{"id":1.5}`:                  "id: cannot read this number as an integer",
		`{"needed":""}`:               "needed: cannot read this string as an integer",
		`{"id":true}`:                 "id: cannot read a boolean as an integer",
		`{"id":99999999999999999999}`: "id: cannot read this number as an integer",
		`{"flag":2}`:                  "flag: cannot read this number as a flag",
		`{"amount":"NaN"}`:            "amount: cannot read this string as a number",
		`{"amount":"1,5"}`:            "amount: cannot read this string as a number",
		`{"text":{}}`:                 "text: cannot read an object as text",
		`{"at":"01/02/2025"}`:         "at: cannot read this string as a time such as 2025-03-01T09:00:00Z",
		`{"rows":{}}`:                 "rows: cannot read an object as a list",
		`{"inner":"SECRET"}`:          "inner: cannot read this string as an object",
		`{"inner":"{\"id\":[]}"}`:     "inner.id: cannot read a list as an integer",
		`{"by_name":{"a":[]}}`:        "by_name.a: cannot read a list as text",
		`{"rows":[{"id":1`:            "rows[0]: unexpected end of JSON input",
	} {
		if err := Unmarshal([]byte(input), new(row)); err == nil || err.Error() != want {
			t.Errorf("%s:\n got %v\nwant %s", input, err, want)
		}
	}
}

func TestDepthIsBounded(t *testing.T) {
	for _, opener := range []string{`{"inner":`, `{"unknown":[`} {
		err := Unmarshal([]byte(strings.Repeat(opener, 1e6)), new(row))
		if err == nil || !strings.Contains(err.Error(), "nested more than") || len(err.Error()) > 300 {
			t.Errorf("%s: %.400v", opener, err)
		}
	}
}

func TestLooseReadsUsersOwnTypes(t *testing.T) {
	type Audit struct{ By uint8 }
	type own struct {
		Audit
		Title string
		Rest  any
		Raw   json.RawMessage
		Pair  [2]int
		Never string `json:"-"`
	}
	var got own
	err := UnmarshalLoose([]byte(`{"by":"3","title":"T","rest":{"a":1},"raw":[1, 2],"pair":[4,5],"never":"x"}`), &got)
	if diff := cmp.Diff(own{Audit{3}, "T", map[string]any{"a": 1.0}, json.RawMessage(`[1, 2]`), [2]int{4, 5}, ""}, got); err != nil || diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
}

func TestMarshalSpellsAsTagged(t *testing.T) {
	at := time.Date(2025, 3, 1, 2, 0, 0, 0, time.FixedZone("", 3*3600))
	got, err := Marshal(struct {
		A int64     `wire:"string"`
		B []int64   `wire:"string"`
		C bool      `wire:"bit"`
		D float64   `wire:"string,scale=2"`
		E float64   `wire:"percent"`
		F time.Time `wire:"date"`
		G int64     `wire:"null"`
		H optional[int]
		I time.Time
		J []int
		K []int         `json:",omitzero"`
		L []int         `json:",omitzero"`
		M optional[int] `json:",omitzero"`
		N optional[int] `json:",omitzero"`
		O optional[int] `json:",omitzero"`
		P optional[int] `json:",omitzero"`
		Q either[bool]
	}{
		A: 1, B: []int64{2}, C: true, D: 2, E: 37.5, F: at, I: at, L: []int{},
		N: optional[int]{Null: true}, O: optional[int]{Valid: true}, P: optional[int]{Value: 3, Valid: true},
		Q: either[bool]{Of: optional[bool]{Valid: true}, Alt: true},
	})
	const want = `{"A":"1","B":["2"],"C":1,"D":"2.00","E":"37.5%","F":"2025-03-01","G":null,"H":null,` +
		`"I":"2025-02-28T23:00:00.000Z","J":[],"L":[],"N":null,"O":0,"P":3,"Q":0}`
	if err != nil || string(got) != want {
		t.Errorf("%v\n got %s\nwant %s", err, got, want)
	}
}

func TestUsersOwnTypesAreWrittenAsEncodingJSONWritesThem(t *testing.T) {
	value := &struct {
		Big     *big.Int
		Held    big.Int
		Address netip.Addr
		Level   slog.Level
		Number  json.Number
		ID      int64 `json:"id,string"`
		Bytes   []byte
		Any     any
	}{big.NewInt(5), *big.NewInt(6), netip.IPv6Loopback(), slog.LevelWarn, "12", 7, []byte("a"), map[string]int{"a": 1}}
	want, _ := json.Marshal(value)
	if got, err := Marshal(value); err != nil || string(got) != string(want) {
		t.Errorf("%v\n got %s\nwant %s", err, got, want)
	}
}

func TestScalarsInsideObjects(t *testing.T) {
	type request struct {
		List []int64 `json:"list" wire:"string,in=id"`
		One  string  `json:"one" wire:"in=code"`
	}
	const text = `{"list":[{"id":"1"},{"id":"2"}],"one":{"code":"a"}}`
	want := request{[]int64{1, 2}, "a"}
	if written, err := Marshal(want); err != nil || string(written) != text {
		t.Errorf("wrote %s, %v", written, err)
	}
	var got request
	if err := Unmarshal([]byte(text), &got); err != nil || !cmp.Equal(want, got) {
		t.Errorf("read %+v, %v", got, err)
	}
}

func TestMarshalRefusesWhatJSONCannotHold(t *testing.T) {
	loop := new(row)
	loop.Inner = loop
	for want, value := range map[string]any{
		"rows[0].amount: JSON has no NaN": row{Rows: []row{{Amount: math.NaN()}}}, "contains itself": loop,
		"count: has a Value but is not Valid": row{Count: optional[int]{Value: 3, Null: true}},
	} {
		if _, err := Marshal(value); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// FuzzAgainstEncodingJSON holds the scanner and the strings to the standard library, and the scalars to a round trip.
func FuzzAgainstEncodingJSON(f *testing.F) {
	for _, seed := range []string{
		`{"id":"1e3","flag":"1","amount":"-.5%","at":"2025-03-01","count":"","either":"4","rows":"[{}]"}`,
		`"\ud83d\ude00 \ud83d \u00e9\n\/"`, "\"\xff\x01\"", `-01`, `[1,]`, ` {"a" : nul}`, `"\u+123"`, "1\x00",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		valid, checked := json.Valid(data), Check(data)
		if valid != (checked == nil) && bytes.Count(data, []byte("["))+bytes.Count(data, []byte("{")) <= maxDepth {
			t.Fatalf("json.Valid is %t, and Check says %v", valid, checked)
		}
		var theirs, ours, again string
		if json.Unmarshal(data, &theirs) == nil && (Unmarshal(data, &ours) != nil || ours != theirs) {
			t.Fatalf("read %q, want %q", ours, theirs)
		}
		if err := json.Unmarshal(appendString(nil, string(data)), &again); err != nil || again != string([]rune(string(data))) {
			t.Fatalf("wrote %q as %q: %v", data, again, err)
		}
		var first, second row
		if err := Unmarshal(data, &first); err != nil {
			if !errors.As(err, new(*Error)) {
				t.Fatalf("an error of type %T", err)
			}
			return
		}
		written, err := Marshal(first)
		if !valid || err != nil {
			t.Fatalf("valid: %t, written: %v", valid, err)
		}
		// Times are left out: they are written to the millisecond, and in UTC may leave the years that can be read.
		if err := Unmarshal(written, &second); !bytes.Contains(written, []byte(`"at":`)) && (err != nil || first.ID != second.ID ||
			first.Flag != second.Flag || first.Amount != second.Amount || first.Text != second.Text || first.Count != second.Count) {
			t.Fatalf("%s came back as %+v: %v", written, second, err)
		}
	})
}
