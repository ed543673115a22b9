package bilateral

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func call(s *store.Store, target, body string) *api.Call {
	return &api.Call{Store: s, Request: httptest.NewRequest(http.MethodGet, target, nil), RawBody: []byte(body)}
}

// body is a valid create in the ingest service's shape. Later fields replace earlier ones.
func body(fields string) string {
	return `{"data": {"result_type_id": 8, "result_level_id": 4, "created_date": "2025-10-06", "title": "Bulletin", "description": "Prices",
		"created_by": {"email": "member@example.org", "name": "Member"}, "lead_center": {"acronym": "CIAT"},
		"submitted_by": {"email": "member@example.org", "name": "Member", "submitted_date": "2025-11-03"},
		"toc_mapping": {"science_program_id": "SP01"}, "geo_focus": {"scope_code": 1}, "contributing_bilateral_projects": [], ` + fields + `}}`
}

func TestWhichFailuresLeaveAResultBehind(t *testing.T) {
	const policy = `"result_type_id": 1, "policy_change": {"implementing_organization": [{"institutions_id": 902}]`
	const development = `"result_type_id": 7, "innovation_development": {"innovation_developers": "Team"`
	for _, test := range []struct {
		fields, message string
		leftover        bool
	}{
		{`"title": " "`, "Result title is required.", false},
		{`"result_type_id": 99`, "foreign key constraint fails", false},
		{`"created_date": "yesterday"`, "'created_date' cannot be null", false},
		{`"result_type_id": 6, "knowledge_product": {"handle": "10568/700001", "metadataCG":
			{"source": "CGSpace", "accessibility": true, "is_isi": false, "is_peer_reviewed": false, "issue_year": 1999}}`, "issue_year (1999)", false},
		{`"geo_focus": {"scope_code": 9, "scope_label": "Global"}`, "No geographic scope found for code 9", true},
		{`"geo_focus": {"scope_code": 2, "regions": [{"um49code": 998}, {"um49code": 999}]}`, "(codes: 998, 999, names: N/A).", true},
		{`"geo_focus": {"scope_code": 5, "countries": [{"id": 404}], "subnational_areas": [{"name": "Nowhere"}]}`, "ids=N/A, names=Nowhere.", true},
		{policy + `}`, "policy_type is required", true},
		{policy + `, "policy_type": {"id": 2}, "policy_stage": {"id": 4}}`, "Invalid policy_stage id: 4.", true},
		{development + `, "innovation_typology": {"code": 16, "name": "Other"}}`, `typology code "16"`, true},
		{development + `, "innovation_typology": {"code": 12}, "innovation_readiness_level": {}}`, "must provide either level", true},
	} {
		s := store.New()
		_, err := create(call(s, "/", body(test.fields)), wire.BilateralCreateInput{})
		if leftover := len(s.Results.All()) > 1; err == nil || !strings.Contains(err.Error(), test.message) || leftover != test.leftover {
			t.Errorf("%s: got %v, leftover %t; want %q, %t", test.fields, err, leftover, test.message, test.leftover)
		}
	}
}

func TestCreateKeepsWhatPRMSKeeps(t *testing.T) {
	links := make([]string, 7)
	for i := range links {
		links[i] = fmt.Sprintf(`{"link": "https://example.org/%d", "description": ""}`, i)
	}
	s := store.New()
	view, err := create(call(s, "/", body(`"result_type_id": 7, "evidence": [`+strings.Join(links, ",")+`],
		"created_by": {"email": "New@irri.cgiar.org", "name": "New"},
		"geo_focus": {"scope_code": 3, "scope_label": "Any", "regions": [{"um49code": 14}], "countries": [{"iso_alpha_2": "ke"}]},
		"contributing_programs": [{"science_program_id": "SP02"}, {"science_program_id": " sp02 "}],
		"contributing_bilateral_projects": [{"grant_title": "Bean seed systems", "usd_budget": 5, "is_determined": true},
			{"grant_title": "DRY SEASON FODDER", "is_lead": "1", "usd_budget": 7.126}],
		"innovation_development": {"innovation_developers": "Team", "innovation_typology": {"name": " Technological Innovation"},
			"innovation_readiness_level": {"name": "idea"}}`)), wire.BilateralCreateInput{})
	if err != nil {
		t.Fatal(err)
	}
	r, invested := s.Results.Get(view.ID), view.InnovationDevelopment.ProjectInvestments
	for rule, holds := range map[string]bool{
		"six links are kept":                      len(view.Evidence) == 6,
		"a CGIAR domain makes a staff account":    view.Author.CGIAR && view.Author.Email == "new@irri.cgiar.org",
		"one country is national, with no region": view.GeoScope == store.GeoNational && len(view.Regions) == 0 && len(view.Countries) == 1,
		"a program is invited once":               len(r.Requests) == 1,
		"the flagged project leads":               !r.Projects[0].Lead && r.Projects[1].Lead,
		"an undecided budget has no amount":       !invested[0].Amount.Valid && invested[1].Amount.Is(7.13),
	} {
		if !holds {
			t.Errorf("broken: %s", rule)
		}
	}
}

func TestAnyJSONInAnyFieldGetsAnAnswer(t *testing.T) {
	valid := body(`"geo_focus": {"scope_code": 1, "scope_label": "Global", "regions": [{"name": "Eastern Africa"}], "countries": [{"id": 404, "name": "Kenya"}]},
		"knowledge_product": {"handle": "10568/700001"},
		"policy_change": {"policy_type": {"name": "Legal instrument", "amount": 1, "status_amount": {"id": 1}}, "policy_stage": {"id": 1},
			"implementing_organization": [{"institutions_id": 902, "institutions_name": "Ministry"}]},
		"innovation_use": {"current_innovation_use_numbers": {"innov_use_to_be_determined": false, "actors": [{"actor_type_id": 1, "women": 2}],
			"organization": [{"institution_types_id": 58}], "measures": [{"unit_of_measure": "Hectares", "quantity": 1}]}}`)
	for _, resultType := range []string{"1", "2", "6"} {
		typed := strings.Replace(valid, `"result_type_id": 8`, `"result_type_id": `+resultType, 1)
		for _, key := range regexp.MustCompile(`"\w+": `).FindAllStringIndex(typed, -1) {
			for _, junk := range []string{`null`, `"x"`, `1e99`, `[]`, `[[{}], 1]`, `{}`} {
				spoiled := typed[:key[1]] + junk + `, "was": ` + typed[key[1]:]
				var failure *api.Failure
				if _, err := create(call(store.New(), "/", spoiled), wire.BilateralCreateInput{}); err != nil && !errors.As(err, &failure) {
					t.Errorf("%s%s: %v", typed[key[0]:key[1]], junk, err)
				}
			}
		}
	}
}

func TestListQueryFaults(t *testing.T) {
	_, err := list(call(store.New(), "/?page=&limit=x&status=&center="+strings.Repeat("c", 51)+"&created_to=", ""), wire.BilateralListInput{})
	want := invalid([]string{
		"page must not be less than 1",
		"limit must not be greater than 500", "limit must not be less than 1", "limit must be an integer number",
		"created_to must be a valid ISO 8601 date string", "center must be shorter than or equal to 50 characters",
	})
	if diff := cmp.Diff(want, err); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestListOrdersACopyByItsCode(t *testing.T) {
	s := store.New()
	ids := func() []int64 {
		page, _ := list(call(s, "/", ""), wire.BilateralListInput{})
		return store.Map(page.Items, func(r wire.BilateralResult) int64 { return r.ID })
	}
	s.AddResult(store.Result{Title: "Newer", PhaseID: 3}, 50)
	before := ids()
	s.CopyResult(s.Results.Get(1), store.CopyPlan{PhaseID: 3})
	if after := ids(); !slices.Equal(before, []int64{2, 1}) || !slices.Equal(after, []int64{2, 1, 3}) {
		t.Errorf("listed %v, and then %v", before, after)
	}
}

func BenchmarkListPage(b *testing.B) {
	for _, size := range []int{1_000, 10_000, 100_000} {
		s := store.New()
		for i := range size {
			s.AddResult(store.Result{Title: fmt.Sprint("Result ", i), Type: store.TypeOtherOutput, PhaseID: 3}, 50)
		}
		s.ResultsInCodeOrder()
		for _, query := range []string{"page=50", "search=7&portfolio=P25"} {
			b.Run(fmt.Sprint(size, "/", query), func(b *testing.B) {
				c := call(s, "/?"+query, "")
				for b.Loop() {
					if _, err := list(c, wire.BilateralListInput{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
