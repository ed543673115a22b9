package main

import (
	"encoding/json"
	"net/http"
	"strings"
	"sync"

	"github.com/swaggest/swgui"
	"github.com/swaggest/swgui/v5emb"
	"go.yaml.in/yaml/v4"

	sdk "github.com/prms-go/sdk"
	"github.com/prms-go/sdk/prmstest"
)

// swaggerAssets lies outside /api/, where every path needs a token.
const swaggerAssets = "/_mock/swagger/"

// withTools adds Swagger UI and the control routes to the mock. It uses no ServeMux, which would redirect the
// unclean paths that PRMS answers with a 404.
func withTools(mock *prmstest.Server) http.Handler {
	swagger := v5emb.NewHandlerWithConfig(swgui.Config{
		Title: "PRMS mock", SwaggerJSON: "/api-json", BasePath: swaggerAssets,
		SettingsUI: map[string]string{"filter": "true", "docExpansion": `"none"`, "defaultModelsExpandDepth": "-1"},
	})
	controls := map[string]func(){
		"/_mock/reset": mock.Reset, "/_mock/expire-tokens": mock.ExpireTokens, "/_mock/revoke-sessions": mock.RevokeSessions,
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		path := strings.TrimSuffix(r.URL.Path, "/")
		switch {
		case controls[path] != nil && r.Method == http.MethodPost:
			controls[path]()
			w.WriteHeader(http.StatusNoContent)
		case controls[path] != nil:
			w.Header().Set("Allow", http.MethodPost)
			mock.Respond(w, r, http.StatusMethodNotAllowed, "Use POST", nil)
		case r.Method == http.MethodGet && path == "/api":
			page := r.Clone(r.Context())
			page.URL.Path = swaggerAssets
			swagger.ServeHTTP(w, page)
		case r.Method == http.MethodGet && path == "/api-json":
			serveSpec(w)
		case strings.HasPrefix(r.URL.Path, swaggerAssets):
			swagger.ServeHTTP(w, r)
		default:
			mock.ServeHTTP(w, r)
		}
	})
}

var specAsJSON = sync.OnceValues(func() ([]byte, error) {
	var document any
	if err := yaml.Unmarshal([]byte(sdk.Spec()), &document); err != nil {
		return nil, err
	}
	return json.Marshal(document)
})

func serveSpec(w http.ResponseWriter) {
	spec, err := specAsJSON()
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Access-Control-Allow-Origin", "*")
	_, _ = w.Write(spec) // the caller has gone
}
