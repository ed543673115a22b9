package main

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/prms-go/sdk/prmstest"
)

type program struct {
	t             *testing.T
	url, greeting string
	stop          func() (log string)
}

func start(t *testing.T, arguments ...string) *program {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	stdout, printed := io.Pipe()
	var log strings.Builder
	done := make(chan error, 1)
	go func() {
		done <- run(ctx, append([]string{"-addr", "127.0.0.1:0"}, arguments...), printed, &log)
		_ = printed.Close()
	}()
	greeting := make([]byte, 4096)
	n, _ := stdout.Read(greeting)
	p := &program{t: t, greeting: string(greeting[:n]), stop: sync.OnceValue(func() string {
		cancel()
		if err := <-done; err != nil {
			t.Errorf("run: %v", err)
		}
		return log.String()
	})}
	t.Cleanup(func() { p.stop() })
	p.url, _, _ = strings.Cut(p.greeting, "\n")
	return p
}

func (p *program) expect(status int, method, path, token, body string) string {
	p.t.Helper()
	request, err := http.NewRequestWithContext(p.t.Context(), method, p.url+path, strings.NewReader(body))
	if err != nil {
		p.t.Fatal(err)
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("auth", token)
	answer, err := http.DefaultClient.Do(request)
	if err != nil {
		p.t.Fatal(err)
	}
	defer answer.Body.Close()
	text, err := io.ReadAll(answer.Body)
	if err != nil || answer.StatusCode != status {
		p.t.Fatalf("%s %s: %d %.200s (%v), want %d", method, path, answer.StatusCode, text, err, status)
	}
	return string(text)
}

// signIn makes the call of the curl line that the program printed.
func (p *program) signIn() string {
	p.t.Helper()
	curl := regexp.MustCompile(`curl -s (\S+) -H 'Content-Type: application/json' -d '(.*)'`).FindStringSubmatch(p.greeting)
	var login struct{ Response struct{ Token string } }
	if err := json.Unmarshal([]byte(p.expect(200, "POST", strings.TrimPrefix(curl[1], p.url), "", curl[2])), &login); err != nil {
		p.t.Fatal(err)
	}
	return login.Response.Token
}

func TestControlRoutesAndLog(t *testing.T) {
	p := start(t)
	token := p.signIn()
	p.expect(201, "POST", "/v2/api/results/create/header", token, `{"initiative_id":50,"result_type_id":8,"result_level_id":4,"result_name":"A"}`)
	p.expect(405, "GET", "/_mock/reset", "", "")
	p.expect(200, "GET", "/api/results/get/2", token, "")
	p.expect(204, "POST", "/_mock/reset", "", "")
	p.expect(404, "GET", "/api/results/get/2", token, "")
	for path, flag := range map[string]string{"/_mock/expire-tokens": "shouldRefreshToken", "/_mock/revoke-sessions": "shouldRedirectToLogin"} {
		token = p.signIn()
		p.expect(204, "POST", path, "", "")
		if answer := p.expect(401, "GET", "/clarisa/portfolios", token, ""); !strings.Contains(answer, flag) {
			t.Errorf("after %s: %s, want %s", path, answer, flag)
		}
	}
	log := p.stop()
	if !strings.Contains(log, "path=/api/results/get/2 operation=Results.Get user=lead@example.org status=404") {
		t.Errorf("the log lacks a request:\n%s", log)
	}
	if strings.Contains(log, token) || strings.Contains(log, prmstest.Password) {
		t.Errorf("the log has a credential:\n%s", log)
	}
}

func TestSwaggerUIAndSpec(t *testing.T) {
	p := start(t)
	if page := p.expect(200, "GET", "/api", "", ""); !strings.Contains(page, swaggerAssets+"swagger-ui-bundle.js") {
		t.Errorf("the page does not load its own assets:\n%s", page)
	}
	p.expect(200, "GET", swaggerAssets+"swagger-ui-bundle.js", "", "")
	var spec struct{ Paths map[string]json.RawMessage }
	if err := json.Unmarshal([]byte(p.expect(200, "GET", "/api-json", "", "")), &spec); err != nil || spec.Paths["/auth/login/custom"] == nil {
		t.Errorf("the spec has %d paths: %v", len(spec.Paths), err)
	}
}

func TestFlags(t *testing.T) {
	seed := filepath.Join(t.TempDir(), "seed.json")
	content := `{"version":1,"users":[{"email":"lead@example.org","password":"private"}],"results":[{"title":"Seeded"}]}`
	if err := os.WriteFile(seed, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	p := start(t, "-dialect", "documented", "-rate-limit", "-quiet", "-token-lifetime", "0", "-seed", seed)
	token := p.signIn()
	p.expect(204, "POST", "/_mock/reset", "", "")
	for range 100 {
		if list := p.expect(200, "GET", "/api/results", token, ""); !strings.Contains(list, "Seeded") {
			t.Fatalf("the seed did not outlive a reset: %s", list)
		}
	}
	p.expect(429, "GET", "/api/results", token, "")
	if log := p.stop(); log != "" || strings.Contains(p.greeting, "private") {
		t.Errorf("printed %s and logged %s", p.greeting, log)
	}
}

func TestDefaultsAndBadFlags(t *testing.T) {
	if c, err := parseFlags(nil, io.Discard); err != nil || c.address != "127.0.0.1:3000" {
		t.Errorf("the default address is %q: %v", c.address, err)
	}
	for arguments, want := range map[string]string{
		"-dialect real": "observed or documented", "-token-lifetime -1s": "at least 1s", "seed.json": "after -seed", "-seed missing.json": "missing.json",
	} {
		if _, err := parseFlags(strings.Fields(arguments), io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", arguments, err, want)
		}
	}
}
