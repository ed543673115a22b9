package transport

import (
	"encoding/json"
	"math"
	"net/http"
	"strconv"
	"strings"
	"time"
)

// Answer is what the server said to a call.
type Answer struct {
	Method string
	Path   string // escaped, below the base URL
	Status int
	Header http.Header
	Body   []byte
	// Cut is why Body is not whole: ErrResponseTooLarge, or the connection's error.
	Cut error
	// Refusal says what a 401 refused.
	Refusal Refusal
}

// Refusal is the meaning of a 401, which PRMS uses for three things.
type Refusal int

// The meanings of a 401.
const (
	NotRefused     Refusal = iota // or not known
	RefusedSession                // nobody is signed in
	RefusedRole                   // the token is good, but its user may not do this
	RefusedAPIKey
	MissingAPIKey
)

func (s *Session) answer(req *http.Request, resp *http.Response) Answer {
	body := bodyOf(resp)
	answer := Answer{Method: req.Method, Status: resp.StatusCode, Header: resp.Header, Body: body.data, Cut: body.err}
	answer.Path, _ = s.config.Base.relative(req.URL)
	if resp.StatusCode == http.StatusUnauthorized {
		answer.Refusal = s.refusal(resp)
	}
	return answer
}

func (s *Session) refusal(resp *http.Response) Refusal {
	path, needs := s.locate(resp.Request)
	switch {
	case needs == foreign:
		return NotRefused
	case needs == byAPIKey && s.config.APIKey == "":
		return MissingAPIKey
	case needs == byAPIKey:
		return RefusedAPIKey
	case needs == open:
		return RefusedSession
	}
	body := bodyOf(resp)
	flags := readFlags(body.data)
	// The middleware shows that it accepted a token by rotating it. Should a proxy drop that header, PRMS's
	// envelope without flags says as much, but not under /auth, where there may be no middleware.
	accepted := firstValue(resp.Header, authHeader) != "" || flags.enveloped && !strings.HasPrefix(path, "/auth/")
	switch {
	case flags.any():
	case accepted:
		return RefusedRole
	case body.err != nil:
		return NotRefused // its flags were lost on the way, so a renewal may yet help
	}
	return RefusedSession
}

// flags is what the body of a 401 asks the client to do.
type flags struct{ refresh, login, enveloped bool }

func (f flags) any() bool { return f.refresh || f.login }

// readFlags looks where PRMS's documentation puts the flags, and one level deeper, where PRMS does.
func readFlags(body []byte) flags {
	var found flags
	for depth := range 3 {
		var level struct {
			Refresh    bool            `json:"shouldRefreshToken"`
			Login      bool            `json:"shouldRedirectToLogin"`
			StatusCode int             `json:"statusCode"`
			Response   json.RawMessage `json:"response"`
		}
		_ = json.Unmarshal(body, &level) // what is not of this shape holds no flag
		found.refresh = found.refresh || level.Refresh
		found.login = found.login || level.Login
		found.enveloped = found.enveloped || depth == 0 && level.StatusCode != 0
		body = level.Response
	}
	return found
}

// RetryAfter reads a Retry-After header, in seconds or as a date. It returns zero if there is none to read.
func RetryAfter(header http.Header) time.Duration {
	value := strings.TrimSpace(firstValue(header, "Retry-After"))
	if value == "" {
		return 0
	}
	if strings.Trim(value, "0123456789.") == "" {
		seconds, _ := strconv.ParseFloat(value, 64) // zero if malformed, and infinite if too long
		return time.Duration(min(seconds, math.MaxInt32) * float64(time.Second))
	}
	date, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	now, err := http.ParseTime(firstValue(header, "Date")) // the server's clock may not be ours
	if err != nil {
		now = time.Now()
	}
	return min(max(date.Sub(now), 0), math.MaxInt32*time.Second)
}

// firstValue is Header.Get for a key that is already canonical.
func firstValue(header http.Header, key string) string {
	if values := header[key]; len(values) > 0 {
		return values[0]
	}
	return ""
}
