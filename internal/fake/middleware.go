package fake

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/token"
)

var (
	guardedPrefixes = []string{"/api/", "/clarisa/", "/toc/"}
	openPrefixes    = []string{"/api/bilateral", "/v2/api/bilateral", "/api/platform-report/"}
	// PRMS's docs mention neither these nor /v2.
	guardedUserRoutes = []string{
		"GET /auth/user/all", "GET /auth/user/all/full", "POST /auth/user/create", "PATCH /auth/user/change/status",
		"PATCH /auth/user/update/roles", "GET /auth/user/find/role_by_entity",
	}
)

func (x *exchange) needsToken() bool {
	path := strings.ToLower(x.Request.URL.Path)
	under := func(prefix string) bool { return strings.HasPrefix(path, prefix) }
	if slices.ContainsFunc(openPrefixes, under) {
		return false
	}
	if slices.ContainsFunc(guardedPrefixes, under) || strings.TrimSuffix(path, "/") == "/type-one-report" {
		return true
	}
	// The documented dialect lets these through without a token, but one that is sent is still checked: their
	// handlers must know who calls.
	undocumented := under("/v2/") || slices.Contains(guardedUserRoutes, x.Request.Method+" "+strings.TrimSuffix(path, "/"))
	return undocumented && (!x.Documented || x.Request.Header.Get("Auth") != "")
}

// authenticate is PRMS's JWT middleware. It runs before routing, and rotates every token that it accepts.
func (x *exchange) authenticate() error {
	sent := x.Request.Header.Get("Auth")
	if !x.needsToken() {
		if sent != "" {
			x.Caller, _ = token.Peek(sent)
		}
		return nil
	}
	if strings.HasPrefix(x.Request.Header.Get("Authorization"), "Basic ") {
		return &tokenRefusal{message: "Basic Auth not allowed. Use login endpoint."}
	}
	if sent == "" {
		return &tokenRefusal{message: "Authorization token is required"}
	}
	caller, err := x.Tokens.Verify(sent, x.Now)
	if err != nil {
		return &tokenRefusal{message: err.Error(), expired: errors.Is(err, token.ErrExpired)}
	}
	x.Caller = caller
	x.TouchUser(caller.ID)
	x.header["Auth"] = []string{x.Tokens.Issue(caller, x.Now)}
	return nil
}

// tokenRefusal is the middleware's 401, whose flags tell a client what to do next.
type tokenRefusal struct {
	message string
	expired bool
}

func (r *tokenRefusal) Error() string { return r.message }

// guard checks the API key and the least role.
func (x *exchange) guard(least requirement) error {
	if x.route.NeedsAPIKey && !x.Documented && !x.AcceptsAPIKey(x.Request.Header.Get("X-Api-Key")) {
		return api.Exception(http.StatusUnauthorized, "Unauthorized")
	}
	if least.role != 0 {
		if held := x.LowestRole(x.Caller.ID, least.scope); held == 0 || held > least.role {
			return api.Exception(http.StatusForbidden, "Forbidden resource")
		}
	}
	return nil
}

var anyOrigin = []string{"*"}

// allowAnyOrigin reports whether it answered a CORS preflight.
func allowAnyOrigin(w http.ResponseWriter, r *http.Request) bool {
	w.Header()["Access-Control-Allow-Origin"] = anyOrigin
	if r.Method != http.MethodOptions {
		return false
	}
	w.Header().Set("Access-Control-Allow-Methods", "GET,HEAD,PUT,PATCH,POST,DELETE")
	w.Header()["Access-Control-Allow-Headers"] = r.Header.Values("Access-Control-Request-Headers")
	w.WriteHeader(http.StatusNoContent)
	return true
}
