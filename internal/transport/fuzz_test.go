package transport

import (
	"encoding/json"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"
)

func FuzzFlags(f *testing.F) {
	for _, seed := range []string{
		`{"statusCode":401,"response":{"valid":false,"shouldRefreshToken":true}}`,
		`{"statusCode":401,"response":{"response":{"shouldRedirectToLogin":true}}}`,
		`{"statusCode":"401","response":{"shouldRefreshToken":false,"response":"text"}}`,
		`{"response":[{"shouldRefreshToken":true}]}`, `<html>`, `null`, ``,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		got := readFlags(body)
		if got.any() && (!json.Valid(body) || !strings.Contains(string(body), "true")) {
			t.Errorf("%q has flags %+v", body, got)
		}
		// Whatever stands beside the flags does not hide them.
		if json.Valid(body) && len(body) < 1000 {
			if around := `{"message":` + string(body) + `,"response":{"shouldRefreshToken":true,"response":` + string(body) + `}}`; !readFlags([]byte(around)).refresh {
				t.Errorf("%s has no flag", around)
			}
		}
	})
}

func FuzzRetryAfter(f *testing.F) {
	for _, seed := range []string{"60", " 1.5 ", "-1", "0", ".", "1e9", "NaN", "9223372036854775807", "Fri, 31 Dec 9999 23:59:59 GMT", "Sun Nov  6 08:49:37 1994"} {
		f.Add(seed, "Sat, 01 Jan 2000 00:00:00 GMT")
	}
	f.Fuzz(func(t *testing.T, value, date string) {
		got := RetryAfter(http.Header{"Retry-After": {value}, "Date": {date}})
		seconds, err := strconv.ParseUint(value, 10, 16)
		if got < 0 || err == nil && got != time.Duration(seconds)*time.Second {
			t.Errorf("Retry-After: %q is %s", value, got)
		}
	})
}

func FuzzToken(f *testing.F) {
	for _, seed := range []string{`Bearer "a.eyJpZCI6M30.c"`, "a.eyJpZCI6IjMiLCJpYXQiOjFlOTk5fQ==.c", "a.b", "“\x00”", "Bearer"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, pasted string) {
		token, _ := CleanToken(pasted)
		if strings.ContainsFunc(token, func(r rune) bool { return r <= ' ' || r > '~' }) {
			t.Errorf("%q became %q, which no header can carry", pasted, token)
		}
		if claims := readClaims(token); claims != (Claims{}) && !strings.Contains(token, ".") {
			t.Errorf("%q has claims %+v", token, claims)
		}
	})
}
