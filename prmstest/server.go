// Package prmstest runs a whole PRMS in the process, for tests.
package prmstest

import (
	"net/http/httptest"
	"testing"
	"time"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/internal/fake/auth"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/token"
	"github.com/prms-go/sdk/prms"
)

// The password of every ready user, and the API key that every server accepts.
const (
	Password = store.DefaultPassword
	APIKey   = store.DefaultAPIKey
)

// User names a user of the mock by e-mail address.
type User string

// The ready users.
const (
	Admin           User = "admin@example.org"
	Guest           User = "guest@example.org"
	Lead            User = "lead@example.org"
	CoLead          User = "colead@example.org"
	Coordinator     User = "coordinator@example.org"
	Member          User = "member@example.org"
	Director        User = "director@example.org"
	AreaCoordinator User = "areacoordinator@example.org"
	OtherLead       User = "otherlead@example.org"
)

// Server is a mock PRMS.
type Server struct {
	// URL is the server's base URL.
	URL string

	fake     *fake.Server
	listener *httptest.Server
}

// Option changes how a Server behaves.
type Option func(*fake.Config)

// AsDocumented makes the server behave as PRMS's docs say, not as PRMS does.
func AsDocumented() Option { return func(c *fake.Config) { c.Documented = true } }

// NewServer starts a server on loopback that closes with the test.
func NewServer(t testing.TB, opts ...Option) *Server {
	s := Start(opts...)
	t.Cleanup(s.Close)
	return s
}

// Start starts a server on loopback outside a test. The caller closes it.
func Start(opts ...Option) *Server {
	config := fake.Config{TokenLifetime: time.Hour}
	for _, opt := range opts {
		opt(&config)
	}
	s := &Server{fake: fake.New(config)}
	s.listener = httptest.NewServer(s.fake)
	s.URL = s.listener.URL
	return s
}

// Close stops the server.
func (s *Server) Close() { s.listener.Close() }

// Client returns a client that is signed in as user and holds the API key.
func (s *Server) Client(user User, opts ...prms.Option) *prms.Client {
	var signed string
	s.fake.WithTokens(func(state *store.Store, tokens *token.Issuer) {
		signed = tokens.Issue(auth.CallerOf(state.UserByEmail(string(user))), state.Now)
	})
	client, err := prms.NewClient(s.URL, append([]prms.Option{prms.WithToken(signed), prms.WithPassword(string(user), Password), prms.WithAPIKey(APIKey)}, opts...)...)
	if err != nil {
		panic(err)
	}
	return client
}

// ExpireTokens makes every token issued so far an expired one.
func (s *Server) ExpireTokens() {
	s.fake.WithTokens(func(state *store.Store, tokens *token.Issuer) { tokens.ExpireAll(state.Now) })
}
