package transport_test

import (
	"errors"
	"io"
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prms-go/sdk/prms"
)

func TestWhichTokenIsAdopted(t *testing.T) {
	current := token(3, 100, "current")
	for name, test := range map[string]struct {
		status  int
		offered string
		adopted bool
	}{
		"newer":              {200, token(3, 101, "x"), true},
		"of the same second": {200, token(3, 100, "x"), true},
		"with a 403":         {403, token(3, 101, "x"), true},
		"with a 404":         {404, token(3, 101, "x"), true},
		"with a 429":         {429, token(3, 101, "x"), true},
		"with a role's 401":  {401, token(3, 101, "x"), true},
		"older":              {200, token(3, 99, "x"), false},
		"another user's":     {200, token(4, 101, "x"), false},
		"no token at all":    {200, "undefined", false},
	} {
		t.Run(name, func(t *testing.T) {
			client, _ := connect(t, answers(test.status, "auth", test.offered), prms.WithToken(current), prms.WithMaxRetries(0))
			_ = read(t, client)
			wantToken(t, client, map[bool]string{true: test.offered, false: current}[test.adopted])
		})
	}
}

func TestALateTokenReplacesNothing(t *testing.T) {
	// Meanwhile, another answer brings token(3, 200, "quick") or a login starts another session.
	for name, test := range map[string]struct {
		late, login string
		signOut     bool
	}{
		"older":                     {late: token(3, 150, "late")},
		"of the same second":        {late: token(3, 200, "late")},
		"of the previous user":      {late: token(3, 900, "late"), login: token(4, 1, "login")},
		"of the session before":     {late: token(3, 900, "late"), login: token(3, 1, "login")},
		"of a session that is over": {late: token(3, 900, "late"), signOut: true},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				want := token(3, 200, "quick")
				client, _ := connect(t, byPath(map[string]roundTripFunc{
					"/api/slow": after(5*time.Second, answers(200, "auth", test.late)),
					loginPath:   signsIn(test.login),
					"":          answers(200, "auth", want),
				}), prms.WithToken(token(3, 100, "first")))
				go func() { wantError(t, client.Do(t.Context(), "GET", "/api/slow", nil, nil), nil) }()
				synctest.Wait()
				must(t, read(t, client))
				if test.login != "" {
					_, err := client.Auth.Login(t.Context(), "someone@example.org", "secret")
					must(t, err)
					want = test.login
				}
				if test.signOut {
					must(t, client.Auth.SignOut(t.Context()))
					want = ""
				}
				time.Sleep(time.Minute)
				wantToken(t, client, want)
			})
		})
	}
}

func TestARenewalsTokenIsAdoptedHoweverOld(t *testing.T) {
	client, _ := connect(t, byPath(map[string]roundTripFunc{loginPath: signsIn(token(3, 1, "renewed")), "": inTurn(expired, answers(200))}),
		prms.WithToken(token(3, 900, "first")), prms.WithPassword("user3@example.org", "secret"))
	must(t, read(t, client))
	wantToken(t, client, token(3, 1, "renewed"))
}

func TestALate401UsesTheTokenThatCameMeanwhile(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, network := connect(t, byPath(map[string]roundTripFunc{
			"/api/slow": inTurn(after(5*time.Second, expired), answers(200)),
			"":          answers(200, "auth", token(3, 200, "rotated")),
		}), prms.WithToken(token(3, 100, "first")))
		time.AfterFunc(time.Second, func() { _ = read(t, client) })
		must(t, client.Do(t.Context(), "GET", "/api/slow", nil, nil))
		if got := network.to("/api/slow")[1].header.Get("auth"); got != token(3, 200, "rotated") {
			t.Errorf("sent again with %q", got)
		}
	})
}

func TestAWriteIsNotReplayedAsAnotherUser(t *testing.T) {
	for _, refusal := range []roundTripFunc{after(5*time.Second, expired), answers(429, "Retry-After", "60")} {
		synctest.Test(t, func(t *testing.T) {
			client, network := connect(t, byPath(map[string]roundTripFunc{loginPath: signsIn(token(4, 200, "other")), "": refusal}),
				prms.WithToken(token(3, 100, "first")))
			time.AfterFunc(time.Second, func() { _, _ = client.Auth.Login(t.Context(), "user4@example.org", "secret") })
			wantError(t, client.Do(t.Context(), "POST", writePath, nil, nil), prms.ErrLoginRequired)
			network.wantCount(t, writePath, 1)
		})
	}
}

func TestTheMeaningOfA401WithoutFlags(t *testing.T) {
	for name, test := range map[string]struct {
		path   string
		answer roundTripFunc
		want   error
	}{
		"rotated":                    {readPath, answers(401, "auth", token(3, 2, "b")), prms.ErrForbidden},
		"rotation lost on the way":   {readPath, answers(401), prms.ErrForbidden},
		"inside a 200":               {readPath, says(200, `{"response":{},"message":"No","status":401}`), prms.ErrForbidden},
		"from a gateway":             {readPath, says(401, "<h1>Sign in</h1>"), prms.ErrLoginRequired},
		"where no middleware stands": {"/auth/user/validate-token", answers(401), prms.ErrLoginRequired},
	} {
		t.Run(name, func(t *testing.T) {
			client, network := connect(t, test.answer, prms.WithToken(token(3, 1, "a")), prms.WithPassword("user3@example.org", "secret"))
			err := client.Do(t.Context(), "GET", test.path, nil, nil)
			wantError(t, err, test.want)
			if errors.Is(err, prms.ErrForbidden) && errors.Is(err, prms.ErrLoginRequired) {
				t.Errorf("%v is of both kinds", err)
			}
			network.wantCount(t, "", 1)
		})
	}
}

func TestA401ThatBrokeOffIsNoVerdict(t *testing.T) {
	client, _ := connect(t, func(req *http.Request) (*http.Response, error) {
		resp, err := breaksOff(req)
		resp.StatusCode = http.StatusUnauthorized
		return resp, err
	}, prms.WithToken(token(3, 1, "a")))
	err := client.Do(t.Context(), "POST", writePath, nil, nil)
	if !errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, prms.ErrLoginRequired) || errors.Is(err, prms.ErrForbidden) {
		t.Errorf("error = %v", err)
	}
}

func TestAPastedTokenIsCleaned(t *testing.T) {
	jwt := token(3, 1, "a")
	for _, pasted := range []string{
		" " + jwt + "\r\n", `"` + jwt + `"`, "'" + jwt + "'", "“" + jwt + "”", "\ufeff" + jwt + "\u00a0",
		"Bearer " + jwt, `"bearer  ` + jwt + `"`, `Bearer "` + jwt + `"`, jwt[:30] + "\n" + jwt[30:],
	} {
		client, network := connect(t, answers(200), prms.WithToken(pasted))
		must(t, read(t, client))
		if got := network.to("")[0].header.Get("auth"); got != jwt {
			t.Errorf("%q was sent as %q", pasted, got)
		}
	}
}
