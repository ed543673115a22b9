package prmstest

import (
	"log/slog"
	"time"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/internal/fake/store"
)

// Option changes how a new server behaves.
type Option func(*settings)

type settings struct {
	fake.Config
	seeds       []func(*store.Store) error
	journalSize int
	logger      *slog.Logger
}

// AsDocumented makes the server behave as PRMS's documentation says, not as PRMS does: a 401's flags lie one level
// higher, a wrong role is always a 403, the bilateral routes need no API key, and POST /auth/refresh,
// POST /auth/login/provider and GET /api/results exist. The documentation gives no shapes for those three, so theirs
// are our assumptions.
func AsDocumented() Option { return func(s *settings) { s.Documented = true } }

// WithTokenLifetime sets how long a token lasts, an hour by default. With zero, tokens have no expiry, like those of
// PRMS's public source; [Server.ExpireTokens] still works.
func WithTokenLifetime(lifetime time.Duration) Option {
	return func(s *settings) { s.TokenLifetime = lifetime }
}

// WithSigningKey sets the HS256 key of the tokens, for a test that signs its own. By default it is random.
func WithSigningKey(key string) Option { return func(s *settings) { s.SigningKey = []byte(key) } }

// WithRateLimit turns on PRMS's rate limit: 100 requests in any 60 seconds for each route and client address, the
// bilateral routes aside. The 101st blocks the route for 60 seconds of the server's clock.
func WithRateLimit() Option { return func(s *settings) { s.RateLimit = true } }

// WithSeed adds to the starting data, now and at each [Server.Reset].
func WithSeed(seed Seed) Option { return func(s *settings) { s.seeds = append(s.seeds, seed.plant) } }

// WithJournalSize sets how many of the latest calls [Server.Calls] keeps, 1,000 by default.
func WithJournalSize(calls int) Option { return func(s *settings) { s.journalSize = calls } }

// WithLogger logs a line for each request, without its body or any credential.
func WithLogger(logger *slog.Logger) Option { return func(s *settings) { s.logger = logger } }
