package routes

import (
	"regexp"
	"strings"
	"testing"
)

func TestMatch(t *testing.T) {
	for request, want := range map[string]string{
		"GET /api/results/get/7":            "/api/results/get/{id}",
		"GET /API/Results/get/7/":           "/api/results/get/{id}",
		"GET /api/results/get/a%2Fb":        "/api/results/get/{id}",
		"GET /clarisa/initiatives/entities": "/clarisa/initiatives/entities",
		"GET /clarisa/initiatives/p25":      "/clarisa/initiatives/{portfolio}",
		"GET /":                             "/",
		"GET /api/results/get//":            "",
		"GET /api/results":                  "",
		"DELETE /clarisa/portfolios":        "",
		"GET *":                             "",
	} {
		method, path, _ := strings.Cut(request, " ")
		var got string
		if route, ok := Match(method, path); ok {
			got = route.Path
		}
		if got != want {
			t.Errorf("%s reaches %q, want %q", request, got, want)
		}
	}
}

// FuzzMatch holds the tree to the plain rule: the first route whose pattern fits.
func FuzzMatch(f *testing.F) {
	parameter := regexp.MustCompile(`\{\w+\}`)
	var patterns []*regexp.Regexp
	for _, route := range All() {
		patterns = append(patterns, regexp.MustCompile(`^`+strings.ToLower(parameter.ReplaceAllString(strings.TrimSuffix(route.Path, "/"), `[^/]+`))+`/?$`))
		f.Add(route.Method, parameter.ReplaceAllString(route.Path, "all"))
	}
	f.Fuzz(func(t *testing.T, method, path string) {
		var want *Route
		for i, route := range All() {
			if path != "" && route.Method == method && patterns[i].MatchString(strings.ToLower(path)) {
				want = &All()[i]
				break
			}
		}
		if got, _ := Match(method, path); got != want {
			t.Errorf("%s %q reaches %v, want %v", method, path, got, want)
		}
	})
}
