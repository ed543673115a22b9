package results

import (
	"errors"
	"net/http"
	"strings"
	"testing"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func TestAnIDThatIsNoWholeNumber(t *testing.T) {
	for _, test := range []struct {
		path, id string
		status   int
		message  string
	}{
		{wire.ResultsGet.Path, "abc", 500, "Unknown column 'abc'"},
		{wire.ResultsGet.Path, "1abc", 500, "Unknown column '1abc'"},
		{wire.ResultsGet.Path, "null", 404, "Results Not Found"},
		{wire.ResultsGet.Path, "1.5", 404, "Results Not Found"},
		{wire.EvidenceGet.Path, "undefined", 500, "Unknown column 'undefined'"},
		{wire.ResultsChecks.Path, "null", 500, "Unknown column 'NaN'"},
		{wire.ResultsDelete.Path, "abc", 500, "Unknown column 'NaN'"},
		{wire.SectionsGeography.Path, "abc", 404, "Results Not Found"},
	} {
		routes := store.Filter(Routes(), func(route api.Route) bool { return route.Path == test.path })
		request, _ := http.NewRequestWithContext(t.Context(), routes[0].Method, "/", nil)
		_, err := routes[0].Serve(&api.Call{Store: store.New(), Request: request, PathValues: []string{test.id}})
		var failure *api.Failure
		if !errors.As(err, &failure) || failure.Status != test.status || !strings.Contains(failure.Message, test.message) {
			t.Errorf("%s with %q: got %#v; want %d %s", test.path, test.id, err, test.status, test.message)
		}
	}
}
