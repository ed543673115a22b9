package prmstest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/prms"
)

// RequireRole puts PRMS's role guard on an operation, in place of any it has. A user passes who has, in the scope, the
// role least or one with a lower number. Admin passes everywhere, and others get a 403.
func (s *Server) RequireRole(operation Operation, least prms.Role, scope prms.Scope) {
	s.tb.Helper()
	if least < prms.RoleAdmin || least > prms.RoleActionAreaCoordinator || scope < prms.ScopeApplication || scope > prms.ScopeActionArea {
		s.check(fmt.Errorf("cannot require %v in %v", least, scope))
	}
	s.fake.RequireRole(s.nameOf(operation), int64(least), int64(scope))
}

// Handle replaces an operation's handler. Tokens, API keys, roles and the rate limit are still checked first.
// r.PathValue has the path's parameters, and the handler may call the server's methods.
func (s *Server) Handle(operation Operation, handler http.HandlerFunc) {
	s.tb.Helper()
	s.fake.Handle(s.nameOf(operation), handler)
}

// HandleRoute adds a route, which is tried before PRMS's own. The path may have {parameters}. It needs a token or
// the API key where PRMS would ask for one: a token under /api/, say.
func (s *Server) HandleRoute(method, path string, handler http.HandlerFunc) {
	s.tb.Helper()
	if !strings.HasPrefix(path, "/") || strings.Contains(path, "?") {
		s.check(fmt.Errorf("a route's path starts with a slash and has no query, unlike %q", path))
	}
	s.fake.HandleRoute(strings.ToUpper(method), path, handler)
}

// Respond writes response, as encoding/json marshals it, in PRMS's envelope. It is for a test's own handlers.
func (s *Server) Respond(w http.ResponseWriter, r *http.Request, status int, message string, response any) {
	data, err := json.Marshal(response)
	if err != nil {
		status, message = http.StatusInternalServerError, "prmstest: "+err.Error()
	}
	if err != nil || response == nil {
		data = []byte("{}")
	}
	fake.WriteEnvelope(w, r, s.Now(), status, message, data)
}

func (s *Server) nameOf(operation Operation) string {
	s.tb.Helper()
	if !slices.ContainsFunc(wire.Operations, func(op *wire.Operation) bool { return op.Name == string(operation) }) {
		s.check(fmt.Errorf("%q is no operation; use one of the Op constants", operation))
	}
	return string(operation)
}
