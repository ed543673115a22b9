package fake

import (
	"bytes"
	"regexp"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/token"
)

// Entry is a request and how it ended.
type Entry struct {
	Time                           time.Time
	Operation, Method, Path, Query string
	User                           string
	Body                           []byte
	Status                         int // 0 if no answer was sent
}

// observe reports a request once.
func (s *Server) observe(x *exchange) {
	if s.config.Observe == nil || x.observed {
		return
	}
	x.observed = true
	body := x.body
	if x.RawBody != nil && x.route != nil && x.route.Multipart {
		body = x.RawBody
	}
	user := x.Caller
	if user.Email == "" && x.Request.Header.Get("Auth") != "" {
		user, _ = token.Peek(x.Request.Header.Get("Auth"))
	}
	s.config.Observe(Entry{
		Time: x.arrived, Operation: x.operation(), Method: x.Request.Method, Path: x.Request.URL.Path,
		Query: x.Request.URL.RawQuery, User: user.Email, Body: withoutSecrets(x.Request.URL.Path, body), Status: x.answered,
	})
}

// A secret's value, to its closing quote or to the end of a body that was cut short.
var secretField = regexp.MustCompile(`("(?i:password|newPassword|session|code|refreshToken|token)"\s*:\s*)("(\\.|[^"\\])*"?|[^\s,}]+)`)

func withoutSecrets(path string, body []byte) []byte {
	if len(body) == 0 || !strings.HasPrefix(strings.ToLower(path), "/auth/") {
		return body
	}
	if body = bytes.TrimSpace(body); !bytes.HasPrefix(body, []byte("{")) {
		return []byte("[redacted]")
	}
	return secretField.ReplaceAll(body, []byte(`$1"[redacted]"`))
}
