package validate

import (
	"encoding/json"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var (
	pet    = Class{Whole("id", IsNumber, Min(1)).Unless("name"), Text("name", IsString).Unless("id")}
	family = Class{Child("home", Class{Children("pets", pet), Child("favorite", pet, IsObject).Defined()}, IsObject)}
)

func object(t *testing.T, text string) (o Object) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &o); err != nil {
		t.Fatal(err)
	}
	return o
}

func TestFaultsComeInNestsOrder(t *testing.T) {
	for body, want := range map[string][]string{
		`{"home": {"pets": [], "favorite": {"name": "Rex", "id": "unchecked"}}}`: nil,
		`{"home": 3}`: {"home must be an object", "nested property home must be either object or array"},
		`{"home": {"pets": [{"id": -1}, null], "favorite": null}}`: {
			"home.pets.0.id must not be less than 1",
			"home.pets.each value in nested property pets must be either object or array",
			"home.favorite should not be null or undefined",
			"home.favorite must be an object",
			"home.nested property favorite must be either object or array",
		},
		`{"home": [{"pets": {"id": -1}, "favorite": {"id": 1}}]}`: {"home.0.pets.id must not be less than 1", "home.0.pets must be an array"},
	} {
		if diff := cmp.Diff(want, family.Check(object(t, body))); diff != "" {
			t.Errorf("%s (-want +got):\n%s", body, diff)
		}
	}
}

func TestCleanGivesUncheckedFieldsTheirStoredType(t *testing.T) {
	got := Class{Children("pets", pet)}.Clean(object(t, `{"pets": [{"id": "2.6", "name": 7, "age": 3}, {"id": {}, "name": []}]}`))
	if diff := cmp.Diff(Object{"pets": []any{Object{"id": int64(3), "name": "7"}, Object{}}}, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestFormats(t *testing.T) {
	for _, format := range []struct {
		rule      Rule
		good, bad []string
	}{
		{IsEmail, []string{"a.b+c@d.org", "é@d.org", `"a b"@d.org`}, []string{"a@b", "a..b@d.org", "a@-d.org", "@d.org"}},
		{IsURL, []string{"www.example.org", "ftp://a.org/x", "u:p@a.org:80/x?y#z", "http://[2001:db8::1]:80/"},
			[]string{"http://localhost", "a.org:99999", "file://a.org", "//a.org", "a_b.org", "a.org/b c", "10568/1"}},
		{IsDateString, []string{"2025", "20250101", "2025-W01-1", "2025-01-01 10:00", "2025-02-31T10:00:00.5+02:00"},
			[]string{"", "202501", "2025-13-01", "2025-0101", "2025-01-01T10:0000"}},
	} {
		for want, texts := range map[bool][]string{true: format.good, false: format.bad} {
			for _, text := range texts {
				if format.rule.holds(text) != want {
					t.Errorf("%q %s: want %t", text, format.rule.message, want)
				}
			}
		}
	}
}
