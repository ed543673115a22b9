package fake

import (
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"sync"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/routes"
)

// target is where a request leads.
type target struct {
	known      *routes.Route // nil if PRMS has no such route
	route      *api.Route    // nil if the mock does not serve it
	parameters []string
	handler    http.Handler // a test's own, in place of the route's
}

type routeTable struct {
	served   []*api.Route // by the index of PRMS's route
	standIns []*api.Route
}

var table = sync.OnceValue(func() routeTable {
	t := routeTable{served: make([]*api.Route, len(routes.All()))}
	index := map[string]int{}
	for _, known := range routes.All() {
		index[known.Method+known.Path] = known.Index
	}
	for _, route := range Routes() {
		if i, ok := index[route.Method+route.Path]; ok {
			t.served[i] = &route
		} else {
			t.standIns = append(t.standIns, &route)
		}
	}
	return t
})

func (s *Server) resolve(r *http.Request) target {
	method, path := r.Method, r.URL.EscapedPath()
	if method == http.MethodHead {
		method = http.MethodGet
	}
	if t := s.overrides.addedRoute(method, path); t.route != nil {
		return t
	}
	if s.config.Documented {
		if t := firstFit(documentedRoutes(), method, path); t.route != nil {
			return t
		}
	}
	known, ok := routes.Match(method, path)
	if !ok {
		return firstFit(table().standIns, method, path)
	}
	t := target{known: known, route: table().served[known.Index]}
	if strings.Contains(known.Path, "{") {
		t.parameters, _ = fit(known.Path, path)
	}
	return t
}

func firstFit(candidates []*api.Route, method, path string) target {
	for _, route := range candidates {
		if parameters, ok := fit(route.Path, path); ok && route.Method == method {
			return target{route: route, parameters: parameters}
		}
	}
	return target{}
}

// fit returns the values that an escaped path gives to a template's parameters.
func fit(template, path string) (parameters []string, ok bool) {
	template, path = strings.TrimSuffix(template, "/"), strings.TrimSuffix(path, "/")
	for template != "" || path != "" {
		var want, got string
		want, template, _ = strings.Cut(template, "/")
		got, path, _ = strings.Cut(path, "/")
		if routes.IsParameter(want) && got != "" {
			value, _ := url.PathUnescape(got) // net/http has refused what does not unescape
			parameters = append(parameters, value)
		} else if !strings.EqualFold(want, got) {
			return nil, false
		}
	}
	return parameters, true
}

func (x *exchange) unserved() error {
	if x.known == nil {
		return api.Exception(http.StatusNotFound, "Cannot "+x.Request.Method+" "+x.Request.URL.RequestURI())
	}
	return api.Exception(http.StatusNotImplemented, fmt.Sprintf(
		"prmstest does not serve %[1]s %[2]s, a route of PRMS (%[3]s). Add a handler with srv.HandleRoute(%[1]q, %[2]q, handler).",
		x.known.Method, x.known.Path, x.known.State))
}

var integer = regexp.MustCompile(`^-?\d+$`)

func (x *exchange) checkPath() error {
	for _, i := range x.route.NumericPath {
		if !integer.MatchString(x.parameters[i]) {
			return api.Exception(http.StatusBadRequest, "Validation failed (numeric string is expected)")
		}
	}
	return nil
}
