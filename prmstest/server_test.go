package prmstest_test

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestServersShareNothing(t *testing.T) {
	one, other := prmstest.NewServer(t), prmstest.NewServer(t)
	one.AddResult(prmstest.ResultSeed{Title: "Mine"})
	one.AddUser(prmstest.UserSeed{Email: string(prmstest.Lead), Inactive: true})
	if !isStored(t, one, "Mine") || isStored(t, other, "Mine") {
		t.Error("a result is not in its own server alone")
	}
	if _, err := other.Client(prmstest.Lead).Auth.Login(t.Context(), string(prmstest.Lead), prmstest.Password); err != nil {
		t.Errorf("a change to a starting row reached another server: %v", err)
	}
	send(t, other, "GET", "/clarisa/portfolios", "", "auth", one.Token(prmstest.Admin)).want(t, 401, "Invalid token")
}

func TestConcurrentCreatesGetTheirOwnIDs(t *testing.T) {
	srv := prmstest.NewServer(t)
	client := srv.Client(prmstest.Lead)
	var ids sync.Map
	var callers sync.WaitGroup
	for i := range 32 {
		callers.Go(func() {
			srv.Advance(time.Second)
			created, err := client.Results.Create(t.Context(), draft(fmt.Sprint("Result ", i)))
			if err != nil {
				t.Error(err)
			} else if _, taken := ids.LoadOrStore(created.ID, true); taken {
				t.Errorf("id %d was given twice", created.ID)
			}
			srv.Calls()
		})
	}
	callers.Wait()
}

func TestReset(t *testing.T) {
	srv := prmstest.New(prmstest.WithSeed(prmstest.Seed{Results: []prmstest.ResultSeed{{Title: "Kept"}}}))
	client := srv.Client(prmstest.Lead)
	srv.AddResult(prmstest.ResultSeed{Title: "Dropped"})
	srv.SetTime(time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC))
	srv.RequireRole(prmstest.OpResultsCreate, prms.RoleAdmin, prms.ScopeApplication)
	srv.Handle(prmstest.OpResultsCreate, http.NotFound)
	srv.Inject(prmstest.AnyOperation, prmstest.Always, prmstest.Status(500))
	send(t, srv, "GET", "/clarisa/portfolios", "")

	srv.Reset()

	if created, err := client.Results.Create(t.Context(), draft("Dropped")); err != nil || created.ID != 3 {
		t.Errorf("created %+v, %v; want id 3", created, err)
	}
	srv.AssertCalls(t, prmstest.Call{Operation: prmstest.OpResultsCreate, Status: 201})
	if !isStored(t, srv, "Kept") || srv.Now().Year() == 2030 {
		t.Errorf("the seed is gone, or the clock still says %v", srv.Now())
	}
}

func TestDocumentedDialect(t *testing.T) {
	srv := prmstest.New(prmstest.AsDocumented())
	token := srv.Token(prmstest.Guest)
	id := srv.AddResult(prmstest.ResultSeed{Title: "Listed"})

	send(t, srv, "GET", "/api/results", "", "auth", token).want(t, 200, `"title":"Listed"`)
	send(t, srv, "GET", "/api/bilateral/list", "").want(t, 200, `"items"`)
	send(t, srv, "PATCH", fmt.Sprint("/api/results/submissions/submit/", id), "{}", "auth", token).want(t, 403, `"statusCode":403`)
	send(t, srv, "POST", "/auth/login/provider", `{"code":"`+srv.ProviderCode(prmstest.Member)+`"}`).want(t, 200, `"email":"member@example.org"`)
	send(t, srv, "POST", "/auth/refresh", `{"refreshToken":"unknown"}`).want(t, 401, `"valid":false`)
	send(t, srv, "GET", "/clarisa/portfolios", "", "auth", "junk").
		want(t, 401, `{"response":{"valid":false,"shouldRedirectToLogin":true},"statusCode":401,"message":"Invalid token"}`)
	srv.ExpireTokens()
	send(t, srv, "GET", "/clarisa/portfolios", "", "auth", token).
		want(t, 401, `{"response":{"valid":false,"shouldRefreshToken":true},"statusCode":401,"message":"Token has expired"}`)
}

func TestEveryRoleAgainstEveryRequirement(t *testing.T) {
	srv := prmstest.New()
	scopes := []prms.Scope{prms.ScopeApplication, prms.ScopeInitiative, prms.ScopeActionArea}
	for held := prms.RoleAdmin; held <= prms.RoleActionAreaCoordinator; held++ {
		for i, role := range []prmstest.RoleSeed{{Role: held}, {Role: held, ProgramID: prmstest.ProgramSP02}, {Role: held, ActionAreaID: 1}} {
			client := srv.Client(srv.AddUser(prmstest.UserSeed{Email: fmt.Sprintf("user-%d-%d@example.org", held, i), Roles: []prmstest.RoleSeed{role}}))
			for least := prms.RoleAdmin; least <= prms.RoleActionAreaCoordinator; least++ {
				for _, scope := range scopes {
					srv.RequireRole(prmstest.OpCatalogPortfolios, least, scope)
					asGuest := scopes[i] != prms.ScopeApplication && scope == prms.ScopeApplication && prms.RoleGuest <= least
					want := held == prms.RoleAdmin || scope == scopes[i] && held <= least || asGuest
					_, err := client.Catalog.Portfolios(t.Context())
					if (err == nil) != want || err != nil && !errors.Is(err, prms.ErrForbidden) {
						t.Errorf("%v in %v against %v in %v: %v, want to pass: %t", held, scopes[i], least, scope, err, want)
					}
				}
			}
		}
	}
}

func TestOwnHandlers(t *testing.T) {
	overBoth(t, func(t *testing.T, srv *prmstest.Server) {
		token := srv.Token(prmstest.Lead)
		srv.Handle(prmstest.OpResultsGet, func(w http.ResponseWriter, r *http.Request) {
			srv.Respond(w, r, 200, "Mine", map[string]string{"id": r.PathValue("id"), "title": "Replaced"})
		})
		if result, err := srv.Client(prmstest.Lead).Results.Get(t.Context(), 77); err != nil || result.ID != 77 || result.Title != "Replaced" {
			t.Errorf("got %+v, %v", result, err)
		}
		send(t, srv, "GET", "/api/results/get/77", "").want(t, 401, "token is required")

		const unserved = "/api/home/"
		send(t, srv, "GET", unserved+"1", "", "auth", token).want(t, 501, `srv.HandleRoute(\"GET\", \"`+unserved+`{id}\", handler)`)
		srv.HandleRoute("GET", unserved+"{id}", func(w http.ResponseWriter, r *http.Request) { _, _ = fmt.Fprint(w, "result ", r.PathValue("id")) })
		answer := send(t, srv, "GET", unserved+"a%2Fb", "", "auth", token)
		if answer.want(t, 200, "result a/b"); answer.header.Get("auth") == "" {
			t.Error("the token did not rotate")
		}
	})
}

func TestUnreadableBodiesChangeNothing(t *testing.T) {
	srv := prmstest.NewServer(t)
	token := srv.Token(prmstest.Lead)
	evidence := fmt.Sprint("/api/results/evidences/create/", srv.AddResult(prmstest.ResultSeed{}))
	const (
		create = "/v2/api/results/create/header"
		fields = `{"initiative_id":50,"result_type_id":8,"result_level_id":4,"result_name":"Bad"`
		form   = "--b\r\nContent-Disposition: form-data; name=\"jsonData\"\r\n\r\n" + `{"evidences":[{"link":"https://bad.example"}]`
	)
	for name, c := range map[string]struct {
		path, contentType, body string
		status                  int
	}{
		"cut JSON":           {create, "application/json", fields, 400},
		"text after JSON":    {create, "application/json", fields + "} x", 400},
		"a bare string":      {create, "application/json", `"Bad"`, 400},
		"a wrong type":       {create, "application/json", fields + `,"result_type_id":[]}`, 400},
		"deep JSON":          {create, "application/json", strings.Repeat("[", 100_000), 400},
		"past 50 MB":         {create, "application/json", fields + strings.Repeat(" ", 50<<20) + "}", 413},
		"cut form":           {evidence, "multipart/form-data; boundary=b", form + "}", 400},
		"no boundary":        {evidence, "multipart/form-data", form + "}\r\n--b--\r\n", 400},
		"cut JSON in a form": {evidence, "multipart/form-data; boundary=b", form + "\r\n--b--\r\n", 400},
	} {
		t.Run(name, func(t *testing.T) {
			send(t, srv, "POST", c.path, c.body, "auth", token, "Content-Type", c.contentType).want(t, c.status, fmt.Sprintf(`"statusCode":%d`, c.status))
		})
	}
	saved := send(t, srv, "GET", strings.Replace(evidence, "create", "get", 1), "", "auth", token)
	if isStored(t, srv, "Bad") || saved.status != 200 || strings.Contains(saved.body, "bad.example") {
		t.Errorf("a refused body changed something: %s", saved.body)
	}
}

func TestAFormIsReadLikeJSON(t *testing.T) {
	form := "email=lead%40example.org&password=" + prmstest.Password
	send(t, prmstest.New(), "POST", "/auth/login/custom", form, "Content-Type", "application/x-www-form-urlencoded").want(t, 200, `"valid":true`)
}

func TestASettingStoresABooleanAsADigit(t *testing.T) {
	srv := prmstest.New()
	token := srv.Token("admin@example.org")
	for flag, digit := range map[string]string{"true": "1", "false": "0"} {
		body := `{"name":"pgv_in_qa","value":` + flag + "}"
		send(t, srv, "PUT", "/api/global-parameters/update/variable", body, "auth", token, "Content-Type", "application/json").want(t, 200, "")
		send(t, srv, "GET", "/api/global-parameters/name/pgv_in_qa", "", "auth", token).want(t, 200, `"value":"`+digit+`"`)
	}
}

func TestANewFolderEchoesIDsAsTheyWereSpelt(t *testing.T) {
	srv := prmstest.New()
	const ids = `"folder_type_id":1,"phase_id":"3"`
	send(t, srv, "POST", "/api/results/result-folders", `{"folder_path":"https://files.example/a",`+ids+"}", "auth", srv.Token("admin@example.org")).want(t, 201, ids)
}

func TestAnyOriginIsAllowed(t *testing.T) {
	answer := send(t, prmstest.New(), "OPTIONS", "/api/results/get/1", "", "Access-Control-Request-Headers", "auth")
	if answer.status != 204 || answer.header.Get("Access-Control-Allow-Origin") != "*" || answer.header.Get("Access-Control-Allow-Headers") != "auth" {
		t.Errorf("got %d %v", answer.status, answer.header)
	}
}

func TestSetUpMistakesNameTheirCause(t *testing.T) {
	srv := prmstest.New()
	for want, mistake := range map[string]func(){
		"there is no user nobody@example.org":     func() { srv.Client("nobody@example.org") },
		`"Results.Fetch" is no operation`:         func() { srv.Inject("Results.Fetch", 1, prmstest.DropAfter()) },
		"42 is no HTTP status":                    func() { srv.Inject(prmstest.AnyOperation, 1, prmstest.Status(42)) },
		"needs a fault":                           func() { srv.Inject(prmstest.AnyOperation, 1, prmstest.Fault{}) },
		"cannot require Role(9)":                  func() { srv.RequireRole(prmstest.OpResultsGet, 9, prms.ScopeApplication) },
		"starts with a slash":                     func() { srv.HandleRoute("GET", "mine", http.NotFound) },
		"results[0].phase_id: nothing has the id": func() { srv.Seed(prmstest.Seed{Results: []prmstest.ResultSeed{{PhaseID: 99}}}) },
	} {
		if got := panicOf(mistake); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestFormattingShowsNoSeededSecret(t *testing.T) {
	seed := prmstest.Seed{Users: []prmstest.UserSeed{{Email: "a@example.org", Password: "MARK"}}, APIKeys: []prms.Secret{"MARK"}}
	srv := prmstest.New(prmstest.WithSeed(seed), prmstest.WithSigningKey("MARK"))
	for _, verb := range []string{"%v", "%+v", "%#v"} {
		if text := fmt.Sprintf(verb+verb, srv, seed); strings.Contains(text, "MARK") {
			t.Errorf("%s shows %s", verb, text)
		}
	}
}
