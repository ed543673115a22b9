package transport_test

import (
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
)

func TestEachRouteGetsOnlyItsSecret(t *testing.T) {
	const key = "the-key"
	jwt := token(3, 1, "a")
	for path, want := range map[string][2]string{
		readPath:                        {jwt, ""},
		"/auth/user/validate-token":     {jwt, ""},
		"/api/results/bilateral/1":      {jwt, ""},
		"/api/bilateral":                {"", key},
		"/api/bilateral/list":           {"", key},
		"/api/platform-report/result/1": {"", ""},
		"/auth/login/provider":          {"", ""},
	} {
		client, network := connect(t, answers(200), prms.WithToken(jwt), prms.WithAPIKey(key))
		must(t, client.Do(t.Context(), "GET", path, nil, nil))
		header := network.to(path)[0].header
		if got := [2]string{header.Get("auth"), header.Get("X-API-Key")}; got != want || header["Authorization"] != nil {
			t.Errorf("%s got %v, want token and key %q", path, header, want)
		}
	}
}

func TestRedirectsCarrySecretsOnlyWithinTheOrigin(t *testing.T) {
	jwt, planted := token(3, 1, "ours"), token(3, 2, "planted")
	for location, ours := range map[string]bool{
		"/moved":                       true,
		"https://PRMS.test:443/moved":  true,
		"https://other.test/moved":     false,
		"https://sub.prms.test/moved":  false,
		"https://prms.test:8443/moved": false,
		"http://prms.test/moved":       false,
	} {
		for _, path := range []string{readPath, "/api/bilateral/1"} {
			client, network := connect(t, byPath(map[string]roundTripFunc{
				"/moved": answers(200, "auth", planted),
				"":       answers(302, "Location", location),
			}), prms.WithToken(jwt), prms.WithAPIKey("the-key"))
			must(t, client.Do(t.Context(), "GET", path, nil, nil))
			header := network.to("/moved")[0].header
			if header.Get("X-API-Key") != "" || (header.Get("auth") != "") != ours {
				t.Errorf("%s, redirected to %s, sent %v", path, location, header)
			}
			wantToken(t, client, map[bool]string{true: planted, false: jwt}[ours])
		}
	}
}

func TestAnotherHostCannotAskForALogin(t *testing.T) {
	client, network := connect(t, byPath(map[string]roundTripFunc{
		"/moved": expired,
		"":       answers(302, "Location", "https://other.test/moved"),
	}), prms.WithToken(token(3, 1, "a")), prms.WithPassword("user3@example.org", "secret"))
	if err := read(t, client); errors.Is(failureWith(t, err, 401), prms.ErrLoginRequired) {
		t.Errorf("error = %v", err)
	}
	network.wantCount(t, loginPath, 0)
}

func TestAWriteIsRedirectedOnlyAsItselfAndWithinTheOrigin(t *testing.T) {
	for _, test := range []struct {
		status   int
		location string
		followed bool
	}{
		{307, "/moved", true},
		{307, "https://other.test/moved", false},
		{308, "http://prms.test/moved", false},
		{301, "/moved", false},
		{303, "/moved", false},
	} {
		client, network := connect(t, byPath(map[string]roundTripFunc{
			"/moved": signsIn(token(3, 1, "a")),
			"":       says(test.status, "", "Location", test.location),
		}))
		_, err := client.Auth.Login(t.Context(), "user3@example.org", "secret")
		if moved := network.to("/moved"); test.followed != (len(moved) == 1 && strings.Contains(moved[0].body, "secret")) {
			t.Errorf("%d to %s: sent %v", test.status, test.location, moved)
		}
		if !test.followed {
			wantText(t, failureWith(t, err, test.status), "redirect was not followed")
			network.wantCount(t, "", 1)
		}
	}
}

func TestARedirectLoopEnds(t *testing.T) {
	client, network := connect(t, answers(302, "Location", readPath))
	wantStatus(t, read(t, client), 302)
	network.wantCount(t, "", 10)
}

func TestTheUsersRedirectPolicyHolds(t *testing.T) {
	errNo := errors.New("no redirects")
	network := &wire{next: answers(302, "Location", "/moved")}
	client, err := prms.NewClient(baseURL, prms.WithHTTPClient(&http.Client{
		Transport:     network,
		CheckRedirect: func(*http.Request, []*http.Request) error { return errNo },
	}))
	must(t, err)
	wantError(t, read(t, client), errNo)
	network.wantCount(t, "", 1)
}

func TestABaseURLWithAPrefix(t *testing.T) {
	for _, base := range []string{"https://prms.test/a%20b/prms", " HTTPS://prms.test:443/a%20b/prms//\n"} {
		network := &wire{next: byPath(map[string]roundTripFunc{"/a b/prms" + loginPath: signsIn(token(3, 1, "a")), "": answers(200)})}
		client, err := prms.NewClient(base, network.option(), prms.WithPassword("user3@example.org", "secret"), prms.WithAPIKey("the-key"))
		must(t, err)
		must(t, read(t, client))
		must(t, client.Do(t.Context(), "GET", "api/bilateral", nil, nil))
		if network.to("/a%20b/prms" + readPath)[0].header.Get("auth") == "" || network.to("/a%20b/prms/api/bilateral")[0].header.Get("X-API-Key") == "" {
			t.Errorf("%q: sent %v", base, network.to(""))
		}
	}
}

func TestTransportKeepsSecretsFromOtherPlaces(t *testing.T) {
	network := &wire{next: answers(200)}
	rt, err := prms.NewTransport(baseURL+"/prms", network.option(), prms.WithToken(token(3, 1, "a")), prms.WithAPIKey("the-key"))
	must(t, err)
	for _, url := range []string{
		"https://other.test/prms/api/bilateral",
		"https://prms.test/prms-other/api/results",
		"https://prms.test/prms/../other",
		"https://prms.test/prms/api/bilateral/%2e%2e/%2e%2e/%2e%2e/other",
	} {
		req, _ := http.NewRequestWithContext(t.Context(), "GET", url, nil)
		resp, err := rt.RoundTrip(req)
		must(t, err)
		_ = resp.Body.Close()
	}
	for _, request := range network.to("") {
		if len(request.header) > 0 {
			t.Errorf("%s%s got %v", request.host, request.path, request.header)
		}
	}
}

// watchedBody can be read once, and notes that it was closed.
type watchedBody struct {
	io.Reader
	closed bool
}

func (b *watchedBody) Close() error { b.closed = true; return nil }

func TestTransportReplaysABodyAndLeavesTheRequestAlone(t *testing.T) {
	network := &wire{next: byPath(map[string]roundTripFunc{
		loginPath: signsIn(token(3, 2, "new")),
		"":        inTurn(expired, answers(409), expired, answers(409)),
	})}
	rt, err := prms.NewTransport(baseURL, network.option(), prms.WithToken(token(3, 1, "old")), prms.WithPassword("user3@example.org", "secret"))
	must(t, err)
	for _, rewindable := range []bool{false, true} {
		body := &watchedBody{Reader: strings.NewReader("payload")}
		req, _ := http.NewRequestWithContext(t.Context(), "POST", baseURL+writePath, body)
		if rewindable {
			req.GetBody = func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("payload")), nil }
		}
		resp, err := rt.RoundTrip(req)
		must(t, err)
		text, _ := io.ReadAll(resp.Body)
		_ = resp.Body.Close()
		if resp.StatusCode != 409 || !strings.Contains(string(text), "PRMS says 409") || resp.Request != req {
			t.Errorf("answer = %d %s", resp.StatusCode, text)
		}
		if len(req.Header) > 0 || req.Body != body || !body.closed {
			t.Errorf("the request has header %v and body %+v", req.Header, req.Body)
		}
	}
	network.wantCount(t, writePath, 4)
	for _, request := range network.to(writePath) {
		if request.body != "payload" {
			t.Errorf("sent %q", request.body)
		}
	}
}

func TestTransportReportsALostSession(t *testing.T) {
	rt, err := prms.NewTransport(baseURL, (&wire{next: expired}).option(), prms.WithToken(token(3, 1, "a")))
	must(t, err)
	req, _ := http.NewRequestWithContext(t.Context(), "GET", baseURL+readPath, nil)
	_, err = (&http.Client{Transport: rt}).Do(req) //nolint:bodyclose // There is no response.
	wantError(t, err, prms.ErrLoginRequired)
}
