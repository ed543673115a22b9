package conformance

import (
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/internal/fake/auth"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/token"
)

// givens set up the state that no route can make. A key is the start of a given step's text.
var givens = map[string]func(p *player, data []byte){}

// inStore makes a given of a change to the store, whose data is a T.
func inStore[T any](change func(s *store.Store, data T)) func(*player, []byte) {
	return func(p *player, data []byte) {
		p.server.Update(func(s *store.Store) { change(s, decode[T](data)) })
	}
}

// player sends one scenario to a fresh mock, at the times at which it was recorded.
type player struct {
	t        *testing.T
	server   *fake.Server
	now      time.Time
	previous *step
	renames  []string // pairs of a recorded id and the mock's
}

func newPlayer(t *testing.T, s *scenario) *player {
	p := &player{t: t, now: s.day()}
	p.server = fake.New(fake.Config{
		SigningKey: []byte("local-recording-key"), RateLimit: true, Now: func() time.Time { return p.now },
	})
	return p
}

func (p *player) token(name string) (signed string) {
	p.server.WithTokens(func(s *store.Store, tokens *token.Issuer) {
		// The recorder signed what it knew of the starting users, whatever the scenario then did to them.
		signed = tokens.Issue(auth.CallerOf(store.New().UserByEmail(name+"@example.org")), s.Now)
	})
	return signed
}

// play returns the mock's answer to a step, or nil for a given.
func (p *player) play(s *step) *httptest.ResponseRecorder {
	if s.Given != "" {
		p.give(s)
		return nil
	}
	p.now = p.now.Add(time.Millisecond)
	if at := s.time(); at.After(p.now) {
		p.now = at
	}
	p.previous = s
	request := s.httpRequest(strings.NewReplacer(p.renames...))
	if s.As != "" {
		request.Header.Set("auth", p.token(s.As))
	}
	answer := httptest.NewRecorder()
	p.server.ServeHTTP(answer, request)
	return answer
}

func (p *player) give(s *step) {
	for start, setUp := range givens {
		if strings.HasPrefix(s.Given, start) {
			setUp(p, s.Data)
			return
		}
	}
	p.t.Fatalf("step %d: nothing sets up %q", s.number, s.Given)
}
