package prmstest_test

import (
	"encoding/binary"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// A file that users may have. It must load in every release, so never edit it: add another.
const seedV1 = "testdata/seed-v1.json"

func readSeed(t testing.TB, content []byte) (prmstest.Seed, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "seed.json")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return prmstest.ReadSeed(path)
}

func TestSeedFileVersion1(t *testing.T) {
	seed, err := prmstest.ReadSeed(seedV1)
	if err != nil {
		t.Fatal(err)
	}
	srv := prmstest.New(prmstest.WithSeed(seed))
	token := srv.Token("ines@example.org")
	// A fact sheet shows a CGIAR region only once a submitted result lies in it.
	send(t, srv, "PATCH", "/v2/api/geographic-location/update/geographic/3", `{"geo_scope_id":2,"has_regions":true,"regions":[{"id":18}],"has_countries":false,"countries":[]}`,
		"auth", srv.Token(prmstest.Admin)).want(t, 200, "")
	for path, want := range map[string]string{
		"/clarisa/policy-types/get/all":                     `"name":"Treaty"`,
		"/clarisa/regions/get/all":                          "Southern Africa",
		"/clarisa/countries/get/all":                        "Moçambique",
		"/clarisa/subnational-scope/get/by-country-iso2/MZ": "Zambézia",
		"/api/results/get/institutions/all":                 "https://cri.example",
		"/clarisa/centers/get/all":                          "CENTER-20",
		"/clarisa/projects/get/all":                         "Salt tolerant rice",
		"/clarisa/initiatives":                              "Coastal Farming",
		"/api/versioning?module=reporting":                  `"phase_name":"Reporting 2026"`,
		"/auth/role-by-user/get/user/13":                    "Action Area Coordinator",
		"/api/results/get/transform/7001?phase=9":           `"response":"2"`,
		"/api/results/get/2":                                `"status_name":"Quality Assessed"`,
		"/api/bilateral/list":                               "Rice for salty soil",

		"/api/ad-users/search?query=okoth":                                           "Okoth, Amara",
		"/api/results-framework-reporting/toc-results?program=SP20&areaOfWork=AOW01": "Farmers reached",
		"/v2/api/results/melia-studies/get/all/toc/60":                               "Rice adoption survey",
		"/api/results/results-knowledge-products/mqap?handle=10568/800001":           "Salinity and rice yields",
		"/api/results/questions/policy-change/2":                                     "A treaty was signed",
		"/api/ipsr/results-innovation-packages-enabler-type":                         "Seed supply",
		"/api/type-one-report/fact-sheet/initiative/11":                              "Better soil advice",
		"/api/results/get/depth-search/Mangrove":                                     "Mangrove guide",
		"/api/type-one-report/key-result-story/initiative/60":                        "End hunger on the coast",
		"/api/notification/updates":                                                  "2026-03-02T09:00:00",
	} {
		send(t, srv, "GET", path, "", "auth", token, "X-API-Key", "another-key").want(t, 200, want)
	}
	send(t, srv, "GET", "/api/type-one-report/fact-sheet/initiative/11", "", "auth", token).want(t, 200, "Southern Coast")
	checks, err := srv.Client(prmstest.Admin).Results.Checks(t.Context(), 2)
	if err != nil || !checks.Sections[len(checks.Sections)-1].Complete {
		t.Errorf("checks %+v, %v; want the innovation development section complete", checks, err)
	}
	send(t, srv, "POST", "/auth/login/custom", `{"email":"ines@example.org","password":"pässword"}`).want(t, 200, "Inês Example")
	send(t, srv, "POST", "/auth/login/custom", `{"email":"new@example.org","password":"correct-horse"}`).want(t, 202, "NEW_PASSWORD_REQUIRED")
	send(t, srv, "POST", "/auth/validate/code", `{"code":"code-1"}`).want(t, 200, "Visitor Example")
	send(t, srv, "POST", "/auth/validate/code", `{"code":"code-1"}`).want(t, 401, "Authentication failed")
	if created, err := srv.Client("ines@example.org").Results.Create(t.Context(), draft("Next")); err != nil || created.PhaseID != 9 {
		t.Errorf("created %+v, %v; want it in the seeded phase", created, err)
	}
}

// The file guards the format only as far as it uses it.
func TestSeedFileVersion1SetsEveryField(t *testing.T) {
	seed, err := prmstest.ReadSeed(seedV1)
	if err != nil {
		t.Fatal(err)
	}
	set := map[string]bool{}
	noteFields(reflect.ValueOf(seed), set)
	for _, field := range slices.Sorted(maps.Keys(set)) {
		if !set[field] {
			t.Errorf("%s never sets %s", seedV1, field)
		}
	}
}

// noteFields records, for each field of each seed type in v, whether any row sets it.
func noteFields(v reflect.Value, set map[string]bool) {
	switch {
	case v.Kind() == reflect.Pointer:
		noteFields(v.Elem(), set)
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			noteFields(v.Index(i), set)
		}
	case v.Kind() == reflect.Struct && v.Type().PkgPath() == reflect.TypeFor[prmstest.Seed]().PkgPath():
		for i := range v.NumField() {
			name, value := v.Type().Name()+"."+v.Type().Field(i).Name, v.Field(i)
			empty := value.IsZero() || (value.Kind() == reflect.Slice || value.Kind() == reflect.Map) && value.Len() == 0
			set[name] = set[name] || !empty
			noteFields(value, set)
		}
	}
}

func TestSeedFilesSavedOnWindows(t *testing.T) {
	plain, err := os.ReadFile(seedV1)
	if err != nil {
		t.Fatal(err)
	}
	want, _ := readSeed(t, plain)
	crlf := strings.ReplaceAll(string(plain), "\n", "\r\n")
	wide := func(order binary.AppendByteOrder, text string) (data []byte) {
		for _, unit := range utf16.Encode([]rune(text)) {
			data = order.AppendUint16(data, unit)
		}
		return data
	}
	for name, content := range map[string][]byte{
		"CRLF": []byte(crlf), "BOM": []byte("\ufeff" + crlf),
		"UTF-16LE": wide(binary.LittleEndian, "\ufeff"+crlf), "UTF-16BE": wide(binary.BigEndian, "\ufeff"+crlf),
		"UTF-16LE without a mark": wide(binary.LittleEndian, crlf),
	} {
		if got, err := readSeed(t, content); err != nil || !cmp.Equal(want, got) {
			t.Errorf("%s: %v\n%s", name, err, cmp.Diff(want, got))
		}
	}
}

func TestSeedFileMistakesGetTheLineAndField(t *testing.T) {
	const head = "{\r\n\"version\": 1,\r\n\"users\": [\r\n{\"email\": \"a@b\"},\r\n"
	for content, want := range map[string]string{
		`{"version": 1, "countries": [{"name": "Peru", "iso2": "PE."}]}`: `line 1: countries[0].iso2: "PE." is not two letters`,
		"":                                  "line 1: unexpected end of JSON input",
		"{}":                                `line 1: version: is needed: add "version": 1`,
		"{\"novelty\": 1,\n\"version\": 2}": "line 2: version: is 2, and this release reads version 1",
		head + `{"emial": "c@d"}]}`:         "line 5: users[1].emial: no such field",
		head + `{"email": "c@d"},]}`:        "line 5: users: invalid JSON",
		head + `{"email": "nobody"}]}`:      `line 5: users[1].email: "nobody" is no e-mail address`,
		head + "{}],\n\"users\": []}":       "line 6: users: is given twice",
		head + "{\"email\": \"\xe9@d\"}]}":  "line 5: the text is neither UTF-8 nor UTF-16",
		head + "{\"email\": \"c@d\", \"roles\": [\n{\"role\": \"Boss\"}]}]}":             "line 6: users[1].roles[0].role: cannot read this string",
		head + "{\"email\": \"c@d\", \"roles\": [{\"role\": 3,\n\"program_id\": 99}]}]}": "line 6: users[1].roles[0].program_id: nothing has the id 99",
		"{\"version\": 1, \"countries\": [\n\n{\"name\": \"Nowhere\"}]}":                 "line 3: countries[0].iso2: is needed",
		"{\"version\": 1, \"results\": [{},\n{\"created_by\": \"nobody@example.org\"}]}": "line 2: results[1].created_by: there is no user",
	} {
		if _, err := readSeed(t, []byte(content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q:\n got %v\nwant %s", content, err, want)
		}
	}
}

func FuzzSeedFile(f *testing.F) {
	whole, err := os.ReadFile(seedV1)
	if err != nil {
		f.Fatal(err)
	}
	f.Add(whole)
	f.Add([]byte("\xff\xfe{\x00}"))
	f.Add([]byte(`{"version":1,"phases":[{"id":3,"year":-1}],"results":[{"code":-5,"type":10}]}`))
	f.Fuzz(func(t *testing.T, content []byte) {
		if seed, err := readSeed(t, content); err == nil {
			prmstest.NewServer(t, prmstest.WithSeed(seed)) // fails the test if what was read cannot be used
		}
	})
}

func TestAddResultInEveryStatusAndPhase(t *testing.T) {
	srv := prmstest.New()
	client := srv.Client(prmstest.Guest)
	for status := prms.StatusEditing; status <= prms.StatusRejected; status++ {
		for _, phase := range []prms.ID{1, 3} {
			got, err := client.Results.Get(t.Context(), srv.AddResult(prmstest.ResultSeed{Status: status, PhaseID: phase, Type: prms.TypePolicyChange}))
			if err != nil || got.Status != status || got.PhaseID != phase || got.Level != prms.LevelOutcome {
				t.Errorf("%v in phase %d: %+v, %v", status, phase, got, err)
			}
		}
	}
}

func TestUsersWhoCannotSignIn(t *testing.T) {
	srv := prmstest.New()
	for _, seed := range []prmstest.UserSeed{
		{Email: "roleless@example.org", Roles: []prmstest.RoleSeed{}}, {Email: "gone@example.org", Inactive: true},
		{Email: "other@example.org", Password: "another"},
	} {
		if _, err := srv.Client(srv.AddUser(seed)).Auth.Login(t.Context(), seed.Email, prmstest.Password); !errors.Is(err, prms.ErrLoginRequired) {
			t.Errorf("%s: %v", seed.Email, err)
		}
	}
}
