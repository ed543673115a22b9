package prmstest_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/prmstest"
)

const portfolios = "/clarisa/portfolios"

var noon = time.Date(2025, 10, 1, 12, 0, 0, 0, time.UTC)

func TestTokensRollForAnHour(t *testing.T) {
	srv := prmstest.New()
	srv.SetTime(noon)
	first := srv.Token(prmstest.Lead)
	srv.Advance(time.Hour - time.Second)
	rotated := send(t, srv, "GET", portfolios, "", "auth", first).header.Get("auth")
	srv.Advance(time.Second)
	send(t, srv, "GET", portfolios, "", "auth", first).want(t, 401, "shouldRefreshToken")
	send(t, srv, "GET", portfolios, "", "auth", rotated).want(t, 200, "P25")
}

func TestTokensAreHS256WithPRMSsClaims(t *testing.T) {
	for lifetime, wantExpiry := range map[time.Duration]any{0: nil, time.Minute: float64(noon.Unix() + 60)} {
		srv := prmstest.New(prmstest.WithSigningKey("key"), prmstest.WithTokenLifetime(lifetime))
		srv.SetTime(noon)
		claims := jwt.MapClaims{}
		_, err := jwt.ParseWithClaims(srv.Token(prmstest.Lead), claims, func(*jwt.Token) (any, error) { return []byte("key"), nil },
			jwt.WithValidMethods([]string{"HS256"}), jwt.WithTimeFunc(srv.Now))
		got := []any{err, claims["id"], claims["email"], claims["first_name"], claims["last_name"], claims["iat"], claims["exp"]}
		if diff := cmp.Diff([]any{nil, 3.0, "lead@example.org", "Lead", "Example", float64(noon.Unix()), wantExpiry}, got); diff != "" {
			t.Errorf("lifetime %v (-want +got):\n%s", lifetime, diff)
		}
	}
}

func TestExpiringAndRevokingNeedNoWait(t *testing.T) {
	srv := prmstest.New(prmstest.WithTokenLifetime(0))
	srv.SetTime(noon)
	for flag, end := range map[string]func(){"shouldRefreshToken": srv.ExpireTokens, "shouldRedirectToLogin": srv.RevokeSessions} {
		old := srv.Token(prmstest.Lead)
		end()
		send(t, srv, "GET", portfolios, "", "auth", old).want(t, 401, flag)
		send(t, srv, "GET", portfolios, "", "auth", srv.Token(prmstest.Lead)).want(t, 200, "P25")
	}
}

func TestMintToken(t *testing.T) {
	srv := prmstest.New()
	srv.SetTime(noon)
	for want, claims := range map[string]prmstest.Claims{
		"P25":                     {UserID: 999, Email: "stranger@example.org"},
		"Token has expired":       {UserID: 3, Email: "lead@example.org", ExpiresAt: noon},
		`"Invalid token"`:         {UserID: 3, Email: "lead@example.org", NotBefore: noon.Add(time.Second)},
		`"Invalid token payload"`: {UserID: 3},
	} {
		status := map[bool]int{true: 200, false: 401}[want == "P25"]
		send(t, srv, "GET", portfolios, "", "auth", srv.MintToken(claims)).want(t, status, want)
	}
}

func TestTheClockStampsRowsAndAnswers(t *testing.T) {
	srv := prmstest.New()
	srv.SetTime(noon)
	id := srv.AddResult(prmstest.ResultSeed{})
	srv.Advance(time.Minute)
	answer := send(t, srv, "GET", fmt.Sprint("/api/results/get/", id), "", "auth", srv.Token(prmstest.Lead))
	answer.want(t, 200, `"created_date":"2025-10-01T12:00:00.000Z"`)
	answer.want(t, 200, `"timestamp":"2025-10-01T12:01:00.000Z"`)
}

func TestRateLimit(t *testing.T) {
	srv := prmstest.New(prmstest.WithRateLimit())
	srv.SetTime(noon)
	token := srv.Token(prmstest.Lead)
	// expect makes n calls, and checks the status, limit, remaining, reset and Retry-After of the last.
	expect := func(n int, path, want string) {
		t.Helper()
		var a rawAnswer
		for range n {
			a = send(t, srv, "GET", path, "", "auth", token, "X-API-Key", prmstest.APIKey)
		}
		got := fmt.Sprint(a.status, a.header["X-Ratelimit-Limit"], a.header["X-Ratelimit-Remaining"], a.header["X-Ratelimit-Reset"], a.header["Retry-After"])
		if got != want {
			t.Errorf("at %v: got %s, want %s", srv.Now().Sub(noon), got, want)
		}
	}
	expect(40, "/api/results/get/1", "200 [100] [60] [60] []")
	srv.Advance(45 * time.Second)
	expect(60, "/api/results/get/999", "404 [100] [0] [15] []") // one route, whatever the id or the outcome
	srv.Advance(15 * time.Second)
	expect(40, "/api/results/get/1", "200 [100] [0] [60] []") // only the first 40 have stopped counting
	expect(1, "/api/results/get/1", "429 [] [] [] [60]")
	expect(1, portfolios, "200 [100] [99] [60] []")
	expect(101, "/api/bilateral/list", "200 [] [] [] []")
	srv.Advance(59 * time.Second)
	expect(5, "/api/results/get/1", "429 [] [] [] [1]")
	srv.Advance(time.Second)
	expect(1, "/api/results/get/1", "200 [100] [99] [60] []")

	srv = prmstest.New()
	token = srv.Token(prmstest.Lead)
	expect(101, portfolios, "200 [] [] [] []")
}
