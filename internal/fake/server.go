// Package fake is what the mock does: it routes a request as PRMS would, applies PRMS's middleware and guards, and
// hands it to the package of its area.
package fake

import (
	"crypto/rand"
	"net/http"
	"sync"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/token"
)

// Config says how a Server behaves.
type Config struct {
	SigningKey    []byte        // random if empty
	TokenLifetime time.Duration // zero for tokens without expiry
	Documented    bool
	RateLimit     bool
	Now           func() time.Time // time.Now if nil
}

// Server is one PRMS. It shares nothing with another, and is safe for concurrent use.
type Server struct {
	config Config

	mu      sync.Mutex
	store   *store.Store
	tokens  *token.Issuer
	limiter limiter
}

// New returns a server that holds the starting rows.
func New(config Config) *Server {
	if len(config.SigningKey) == 0 {
		config.SigningKey = []byte(rand.Text())
	}
	if config.Now == nil {
		config.Now = time.Now
	}
	return &Server{config: config, store: store.New(), tokens: token.NewIssuer(config.SigningKey, config.TokenLifetime)}
}

// lock starts a turn with the state, at the clock's time.
func (s *Server) lock() {
	s.mu.Lock()
	s.store.Now = s.config.Now().UTC()
}

// Update runs change between requests.
func (s *Server) Update(change func(*store.Store)) {
	s.WithTokens(func(state *store.Store, _ *token.Issuer) { change(state) })
}

// WithTokens is Update with the token issuer too.
func (s *Server) WithTokens(change func(*store.Store, *token.Issuer)) {
	s.lock()
	defer s.mu.Unlock()
	change(s.store, s.tokens)
}

// ServeHTTP answers as PRMS would.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if allowAnyOrigin(w, r) {
		return
	}
	x := &exchange{header: w.Header(), target: s.resolve(r)}
	x.Request, x.BaseURL, x.Documented = r, baseURL(r), s.config.Documented
	unreadable := x.readBody()
	if unreadable == nil && x.route != nil && x.route.ServeRaw != nil {
		s.serveStandIn(x, w)
		return
	}
	s.answer(x, unreadable).send(w)
}

// exchange is a request on its way through the server.
type exchange struct {
	api.Call
	target
	header http.Header // of the answer
	body   []byte
}

func (s *Server) enter(x *exchange) {
	s.lock()
	x.Store, x.Tokens, x.PathValues = s.store, s.tokens, x.parameters
}

func (s *Server) serveStandIn(x *exchange, w http.ResponseWriter) {
	s.enter(x)
	defer s.mu.Unlock()
	x.RawBody = x.body
	x.route.ServeRaw(&x.Call, w)
}

// answer encodes while it holds the lock, since a view may share a list with the store.
func (s *Server) answer(x *exchange, unreadable error) reply {
	s.enter(x)
	defer s.mu.Unlock()
	err := unreadable
	if err == nil {
		err = s.admit(x)
	}
	if err != nil {
		return x.refusal(err)
	}
	x.Status, x.Message = x.route.Status, x.route.Message
	response, err := x.route.Serve(&x.Call)
	if err != nil {
		return x.failure(err)
	}
	return x.success(response)
}

// admit makes the checks that stand before a handler, in PRMS's order.
func (s *Server) admit(x *exchange) error {
	if err := x.authenticate(); err != nil {
		return err
	}
	if x.route == nil {
		return x.unserved()
	}
	if s.config.RateLimit {
		if err := s.limiter.admit(x); err != nil {
			return err
		}
	}
	if err := x.guard(); err != nil {
		return err
	}
	if err := x.readForm(); err != nil {
		return err
	}
	return x.checkPath()
}

func baseURL(r *http.Request) string {
	if r.TLS != nil {
		return "https://" + r.Host
	}
	return "http://" + r.Host
}
