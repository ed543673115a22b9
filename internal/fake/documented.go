package fake

import (
	"net/http"
	"strconv"
	"sync"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/auth"
	"github.com/prms-go/sdk/internal/routes"
)

// documentedRoutes are the routes that PRMS's docs name and its server lacks. Their shapes are our assumptions.
var documentedRoutes = sync.OnceValue(func() []*api.Route {
	served := func(method, path string) *api.Route {
		known, _ := routes.Match(method, path)
		return table().served[known.Index]
	}
	list := served(http.MethodGet, "/api/results/get/all/roles/filter/1")
	ownList := moved(list, "/api/results")
	ownList.Serve = func(c *api.Call) (any, error) {
		c.PathValues = []string{strconv.FormatInt(c.Caller.ID, 10)}
		return list.Serve(c)
	}
	refresh := auth.RefreshRoute()
	return []*api.Route{&refresh, moved(served(http.MethodPost, "/auth/validate/code"), "/auth/login/provider"), ownList}
})

// moved returns a route at another path, which has no parameters.
func moved(route *api.Route, path string) *api.Route {
	operation := *route.Operation
	operation.Path, operation.NumericPath = path, nil
	return &api.Route{Operation: &operation, Serve: route.Serve}
}
