package conformance

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const module = "github.com/prms-go/sdk"

// compiledIn lists the packages outside the standard library that a program gets by importing pkg.
func compiledIn(t *testing.T, pkg string) []string {
	t.Helper()
	list, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}", pkg).Output()
	if err != nil {
		t.Fatal(err)
	}
	return slices.Sorted(strings.FieldsSeq(string(list)))
}

func TestTheSDKHoldsNothingOfTheMockOrTheGenerator(t *testing.T) {
	want := []string{
		"github.com/hashicorp/go-cleanhttp", "github.com/hashicorp/go-retryablehttp",
		module + "/internal/routes", module + "/internal/transport", module + "/internal/wirejson", module + "/prms",
	}
	if diff := cmp.Diff(want, compiledIn(t, module+"/prms")); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestTheMockIsLightAndIndependentOfTheSDK(t *testing.T) {
	allowed := []string{module + "/", "github.com/hashicorp/", "github.com/golang-jwt/", "github.com/google/go-cmp/"}
	for _, pkg := range compiledIn(t, module+"/prmstest") {
		if !slices.ContainsFunc(allowed, func(prefix string) bool { return strings.HasPrefix(pkg, prefix) }) {
			t.Errorf("prmstest compiles in %s", pkg)
		}
	}
	if slices.Contains(compiledIn(t, module+"/internal/fake"), module+"/prms") {
		t.Error("internal/fake imports prms, so the two could share a mistake")
	}
}
