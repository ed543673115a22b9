package prmstest

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/internal/fake/store"
)

// Server is a mock PRMS. Servers share nothing, and each is safe for concurrent use.
type Server struct {
	// URL is the base URL to give to prms.NewClient.
	URL string

	tb       reporter
	fake     *fake.Server
	listener *httptest.Server           // nil without a socket
	seeds    []func(*store.Store) error // not Seeds, whose secrets fmt would print from an unexported field
	clock    clock
	journal  journal
}

// reporter is the part of testing.TB that a server needs.
type reporter interface {
	Helper()
	Fatal(args ...any)
}

// panicker stands in for a test where there is none.
type panicker struct{}

func (panicker) Helper()           {}
func (panicker) Fatal(args ...any) { panic(fmt.Sprint(args...)) }

// NewServer starts a server on loopback, which closes with the test.
func NewServer(t testing.TB, options ...Option) *Server {
	t.Helper()
	s := build(t, options).listen()
	t.Cleanup(s.Close)
	return s
}

// Start starts a server on loopback outside a test. The caller closes it.
func Start(options ...Option) *Server { return build(panicker{}, options).listen() }

// New returns a server with no socket, which needs no closing. [Server.Client] and [Server.HTTPClient] reach it in
// memory, also inside testing/synctest; or serve it yourself, as the [http.Handler] that it is.
func New(options ...Option) *Server { return build(panicker{}, options) }

func build(tb reporter, options []Option) *Server {
	tb.Helper()
	chosen := settings{Config: fake.Config{TokenLifetime: time.Hour}, journalSize: defaultJournalSize}
	for _, option := range options {
		option(&chosen)
	}
	// Nothing can listen on port 0, so a client that is not given the in-memory transport fails at once.
	s := &Server{URL: "http://127.0.0.1:0", tb: tb, seeds: chosen.seeds}
	s.journal.size, s.journal.logger = chosen.journalSize, chosen.logger
	chosen.Now, chosen.Observe = s.clock.now, s.journal.add
	s.fake = fake.New(chosen.Config)
	s.change(s.plantSeeds)
	return s
}

func (s *Server) listen() *Server {
	s.listener = httptest.NewServer(s.fake)
	s.URL = s.listener.URL
	return s
}

// ServeHTTP answers a request as PRMS would.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.fake.ServeHTTP(w, r) }

// HTTPClient returns a client that reaches the server: over its socket, or else in memory.
func (s *Server) HTTPClient() *http.Client {
	if s.listener != nil {
		return s.listener.Client()
	}
	return &http.Client{Transport: fake.MemoryTransport{Handler: s.fake}}
}

// Close stops the server and ends its delays. It may be called more than once.
func (s *Server) Close() {
	s.fake.Close()
	if s.listener != nil {
		s.listener.Close()
	}
}

// Reset makes the server as it was when new, with the seeds of [WithSeed]: its data, clock, faults, handlers,
// required roles, rate limit and journal. Clients stay signed in.
func (s *Server) Reset() {
	s.tb.Helper()
	s.clock.reset()
	s.check(s.fake.Reset(s.plantSeeds))
	s.ClearCalls()
}

// change edits the store between requests.
func (s *Server) change(edit func(*store.Store) error) {
	s.tb.Helper()
	var err error
	s.fake.Update(func(state *store.Store) { err = edit(state) })
	s.check(err)
}

func (s *Server) check(err error) {
	s.tb.Helper()
	if err != nil {
		s.tb.Fatal("prmstest: " + err.Error())
	}
}
