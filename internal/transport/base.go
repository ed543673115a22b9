package transport

import (
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"path"
	"strings"
)

// Base is where one PRMS lives: the only place that secrets go to and that tokens come from.
type Base struct {
	text   string // in one spelling, without a trailing slash
	scheme string
	host   string // lower case, without the scheme's default port
	prefix string // escaped
}

// ParseBase checks a base URL. Its errors never quote the URL, which may hold a password.
func ParseBase(raw string, allowPlainHTTP bool) (*Base, error) {
	u, err := url.Parse(strings.TrimSpace(raw))
	switch {
	case err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "":
		return nil, errors.New("the base URL must look like https://host or https://host/prefix")
	case u.User != nil:
		return nil, errors.New("the base URL holds a user name, which would be sent as Basic authentication and refused: use WithPassword")
	case u.RawQuery != "" || u.Fragment != "":
		return nil, errors.New("the base URL must have no query or fragment")
	case hasDotSegment(u.Path):
		return nil, errors.New("the base URL's path must have no . or .. segment")
	case u.Scheme == "http" && !allowPlainHTTP && !isLoopback(u.Hostname()):
		return nil, fmt.Errorf("plain http would show credentials to the network on the way to %s: use https, or WithInsecureHTTP", u.Hostname())
	}
	b := &Base{scheme: u.Scheme, host: canonicalHost(u), prefix: strings.TrimRight(u.EscapedPath(), "/")}
	b.text = (&url.URL{Scheme: b.scheme, Host: b.host}).String() + b.prefix
	return b, nil
}

// String returns the base URL, in the same spelling however it was given.
func (b *Base) String() string { return b.text }

func isLoopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && address.IsLoopback()
}

func canonicalHost(u *url.URL) string {
	defaultPort := ":443"
	if u.Scheme == "http" {
		defaultPort = ":80"
	}
	return strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(u.Host), defaultPort), ":")
}

func hasDotSegment(p string) bool {
	if !strings.Contains(p, "/.") {
		return false
	}
	p += "/"
	return strings.Contains(p, "/./") || strings.Contains(p, "/../")
}

// relative returns the escaped path of u below the base URL, and whether u is there at all.
func (b *Base) relative(u *url.URL) (string, bool) {
	if u.Scheme != b.scheme || u.Host != b.host && canonicalHost(u) != b.host {
		return "", false
	}
	escaped := u.EscapedPath()
	if hasDotSegment(u.Path) {
		// A gateway may resolve the dots, so the place they lead to decides which secret is sent.
		escaped = (&url.URL{Path: path.Clean(u.Path)}).EscapedPath()
	}
	rest, ok := strings.CutPrefix(escaped, b.prefix)
	return rest, ok && (rest == "" || rest[0] == '/')
}

const maxRedirects = 10

// redirectPolicy follows a read anywhere, since the session adds secrets hop by hop. It follows a write only
// within PRMS and only as the same write: its body may hold a password, and net/http turns a redirected POST
// into a GET, whose 200 would pass for success.
func (b *Base) redirectPolicy(own func(*http.Request, []*http.Request) error) func(*http.Request, []*http.Request) error {
	return func(req *http.Request, via []*http.Request) error {
		if first := via[0]; !isRead(first.Method) {
			if _, ours := b.relative(req.URL); !ours || req.Method != first.Method {
				return http.ErrUseLastResponse
			}
		}
		if len(via) >= maxRedirects {
			return http.ErrUseLastResponse
		}
		if own != nil {
			if err := own(req, via); errors.Is(err, http.ErrUseLastResponse) {
				return http.ErrUseLastResponse
			} else if err != nil {
				return finalError{err}
			}
		}
		return nil
	}
}

func stopAtRedirect(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }

// access is what a route needs from its caller.
type access int

const (
	foreign access = iota // not PRMS
	open
	byAPIKey
	byToken
)

func accessTo(relativePath, refreshPath string) access {
	lower := strings.TrimSuffix(strings.ToLower(relativePath), "/") // as PRMS's router reads it
	switch {
	case strings.HasPrefix(lower, "/api/bilateral"):
		return byAPIKey
	case strings.HasPrefix(lower, "/api/platform-report/"), strings.HasPrefix(lower, "/auth/login/"),
		lower == "/auth/validate/code", lower == "/auth/complete-password-challenge", relativePath == refreshPath:
		return open
	}
	return byToken
}
