package fake

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/routes"
)

// overrides are a test's changes to the routes.
type overrides struct {
	handlers map[string]http.Handler // by operation
	roles    map[string]requirement  // by operation
	added    []target                // the latest last
}

type requirement struct{ role, scope int64 }

// Handle replaces an operation's handler. The middleware and the guards still run first.
func (s *Server) Handle(operation string, handler http.Handler) {
	s.lock()
	defer s.mu.Unlock()
	put(&s.overrides.handlers, operation, handler)
}

// HandleRoute adds a route, which is tried before all others.
func (s *Server) HandleRoute(method, path string, handler http.Handler) {
	s.lock()
	defer s.mu.Unlock()
	operation := &wire.Operation{Method: method, Path: path, NeedsAPIKey: strings.HasPrefix(path, "/api/bilateral")}
	s.overrides.added = append(s.overrides.added, target{route: &api.Route{Operation: operation}, handler: handler})
}

// RequireRole puts PRMS's role guard on an operation, in place of any it has.
func (s *Server) RequireRole(operation string, role, scope int64) {
	s.lock()
	defer s.mu.Unlock()
	put(&s.overrides.roles, operation, requirement{role, scope})
}

func put[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}

func (o *overrides) addedRoute(method, path string) target {
	for _, t := range slices.Backward(o.added) {
		var ok bool
		if t.parameters, ok = fit(t.route.Path, path); ok && t.route.Method == method {
			return t
		}
	}
	return target{}
}

func (o *overrides) leastRole(route *api.Route) requirement {
	if least, ok := o.roles[route.Name]; ok {
		return least
	}
	return requirement{route.Role, route.Scope}
}

func (x *exchange) runOwnHandler() reply {
	r := x.Request.Clone(x.Request.Context())
	r.Body = io.NopCloser(bytes.NewReader(x.body))
	values := x.parameters
	for segment := range strings.SplitSeq(x.route.Path, "/") {
		if routes.IsParameter(segment) {
			r.SetPathValue(strings.Trim(segment, "{}"), values[0])
			values = values[1:]
		}
	}
	return x.record(func(w http.ResponseWriter) { x.handler.ServeHTTP(w, r) })
}

// record holds back what a plain handler writes, so that faults and the journal apply to it as to any other.
func (x *exchange) record(write func(http.ResponseWriter)) reply {
	recorder := httptest.NewRecorder()
	write(headerSharer{recorder, x.header})
	body := recorder.Body.Bytes()
	return reply{status: recorder.Code, body: &body, foreign: true}
}

type headerSharer struct {
	http.ResponseWriter
	header http.Header
}

func (h headerSharer) Header() http.Header { return h.header }
