// Package fake is what the mock does: it routes a request as PRMS would, applies PRMS's middleware and guards, and
// hands it to the package of its area.
package fake

import (
	"crypto/rand"
	"sync"
	"time"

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
	Observe       func(Entry)      // told of every request, outside the lock
}

// Server is one PRMS. It shares nothing with another, and is safe for concurrent use.
type Server struct {
	config  Config
	closed  chan struct{}
	closing sync.Once

	mu     sync.Mutex
	tokens *token.Issuer
	state
}

// state is what Reset puts back.
type state struct {
	store     *store.Store
	limiter   limiter
	faults    []*pendingFault
	overrides overrides
}

// New returns a server that holds the starting rows.
func New(config Config) *Server {
	if len(config.SigningKey) == 0 {
		config.SigningKey = []byte(rand.Text())
	}
	if config.Now == nil {
		config.Now = time.Now
	}
	return &Server{
		config: config, closed: make(chan struct{}), state: state{store: store.New()},
		tokens: token.NewIssuer(config.SigningKey, config.TokenLifetime),
	}
}

// Close ends the delays that are under way.
func (s *Server) Close() { s.closing.Do(func() { close(s.closed) }) }

// Reset returns to the starting rows, on which it runs seed. Sessions outlive it.
func (s *Server) Reset(seed func(*store.Store) error) error {
	s.lock()
	defer s.mu.Unlock()
	fresh := store.New()
	fresh.Now, fresh.RefreshTokens = s.store.Now, s.store.RefreshTokens
	s.state = state{store: fresh}
	return seed(fresh)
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
