package transport

import (
	"context"
	"fmt"
	"io"
	"maps"
	"net/http"
	"sync"
)

// Header keys, as net/http spells them. HTTP ignores their case.
const (
	authHeader   = "Auth"
	apiKeyHeader = "X-Api-Key" //nolint:gosec // The header's name.
)

var userAgent = []string{"prms-go"}

// Session is the RoundTripper that knows who is signed in.
type Session struct {
	config   *Config
	attempts *attempter
	pacer    *pacer
	keeper   *keeper

	mu          sync.Mutex // never held while waiting
	credentials Credentials
	claims      Claims
	password    Password
	signedOut   bool   // by SignOut: nothing signs in again but Start
	starts      uint64 // counts Start and SignOut, after which the user may be another
	epoch       uint64 // counts those, and the renewals that gave a token
	requests    uint64 // counts tickets
	tokenFrom   uint64 // the request whose answer brought the current token
	renewals    renewals
}

// ticket is the session as one request saw it, which tells later whether its answer is old news.
type ticket struct {
	token    string
	claims   Claims
	starts   uint64
	epoch    uint64
	request  uint64
	renewals uint64
}

// endsSessionOf reports whether the user of an earlier ticket has since signed out or given way to another.
func (t ticket) endsSessionOf(earlier ticket) bool {
	return t.starts != earlier.starts && (t.token == "" || t.claims.otherUser(earlier.claims))
}

func newSession(config *Config, attempts *attempter, pacer *pacer) *Session {
	s := &Session{config: config, attempts: attempts, pacer: pacer, password: config.Password}
	s.credentials.Token, s.claims = config.Token, readClaims(config.Token)
	s.keeper = newKeeper(s)
	return s
}

// RoundTrip sends a request with the secret that its route needs.
func (s *Session) RoundTrip(req *http.Request) (*http.Response, error) {
	path, needs := s.locate(req)
	switch needs {
	case foreign:
		return s.attempts.send(req, req.Header, req.Body)
	case byToken:
		return s.sendSignedIn(req, path)
	}
	sent := s.peek()
	return s.send(req, req.Body, path, needs, &sent)
}

func (s *Session) locate(req *http.Request) (string, access) {
	path, ours := s.config.Base.relative(req.URL)
	if !ours {
		return "", foreign
	}
	return path, accessTo(path, s.config.RefreshPath)
}

// sendSignedIn sends a request with the token, and once more if the token had to be renewed. The middleware
// that sets a 401's flags runs before any handler, so the refused request had no effect.
func (s *Session) sendSignedIn(req *http.Request, path string) (*http.Response, error) {
	ctx, body := req.Context(), req.Body
	sent, err := s.current(ctx)
	if err != nil {
		closeBody(body)
		return nil, renewalError{err}
	}
	for first, renewed := true, false; ; first = false {
		resp, err := s.send(req, body, path, byToken, &sent)
		if err != nil || resp.StatusCode != http.StatusUnauthorized {
			return resp, err
		}
		asked := readFlags(bodyOf(resp).data)
		if !asked.any() {
			return resp, nil
		}
		refusal := s.config.Explain(s.answer(req, resp))
		if renewed {
			return nil, finalError{refusal}
		}
		if rotated, ok := s.rotatedSince(sent); ok && first {
			sent = rotated // it may well be good, and then nothing needs renewing
		} else if sent, err = s.renew(ctx, sent, asked.refresh, refusal); err != nil {
			return nil, renewalError{err}
		} else {
			renewed = true
		}
		if body, err = bodyAgain(req); err != nil {
			return nil, finalError{err}
		}
	}
}

// send waits for the route's turn and makes one attempt. It brings the ticket up to date if the wait was real.
func (s *Session) send(req *http.Request, body io.ReadCloser, path string, needs access, sent *ticket) (*http.Response, error) {
	var place turn
	var err error
	if needs != byAPIKey { // PRMS does not limit those routes
		place, err = s.pacer.wait(req.Context(), req.Method, path)
	}
	if err == nil && place.waited && needs == byToken {
		if err = s.update(sent); err != nil {
			place.giveBack()
		}
	}
	if err != nil {
		closeBody(body)
		return nil, finalError{err}
	}

	resp, err := place.take(func() (*http.Response, error) {
		return s.attempts.send(req, s.headerFor(req, needs, sent.token), body)
	})
	if err != nil {
		return nil, err
	}
	if token := firstValue(resp.Header, authHeader); token != "" && sent.token != "" {
		if token != sent.token {
			s.adopt(*sent, token)
		}
		s.keeper.save(req.Context())
	}
	return resp, nil
}

// headerFor puts the secret in a header of its own, which http.Client does not copy to a redirect.
func (s *Session) headerFor(req *http.Request, needs access, token string) http.Header {
	header := make(http.Header, len(req.Header)+2)
	header["User-Agent"] = userAgent
	maps.Copy(header, req.Header)
	switch {
	case needs == byToken && token != "":
		header[authHeader] = []string{token}
	case needs == byAPIKey && s.config.APIKey != "":
		header[apiKeyHeader] = []string{s.config.APIKey}
	}
	return header
}

func bodyAgain(req *http.Request) (io.ReadCloser, error) {
	if req.GetBody == nil { // only if there is no body: see makeRepeatable
		return req.Body, nil
	}
	return req.GetBody()
}

func closeBody(body io.Closer) {
	if body != nil {
		_ = body.Close()
	}
}

// ticket needs s.mu.
func (s *Session) ticket() ticket {
	s.requests++
	return ticket{s.credentials.Token, s.claims, s.starts, s.epoch, s.requests, s.renewals.finished}
}

// peek returns a ticket for the session as it is, signed in or not.
func (s *Session) peek() ticket {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.ticket()
}

// current returns a ticket for a new request, after signing in if that is needed and possible.
func (s *Session) current(ctx context.Context) (ticket, error) {
	if err := s.keeper.load(ctx); err != nil {
		return ticket{}, err
	}
	s.mu.Lock()
	now := s.ticket()
	ready := s.renewals.running == nil && (now.token != "" || !s.canSignIn())
	s.mu.Unlock()
	if ready || s.insideRenewal(ctx) {
		return now, nil
	}
	return s.renew(ctx, now, false, nil)
}

// update swaps a ticket for a new one of the same user. A long queue can outlast a token.
func (s *Session) update(sent *ticket) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	now := s.ticket()
	if now.endsSessionOf(*sent) {
		return errOtherUser
	}
	*sent = now
	return nil
}

// rotatedSince returns a ticket for the current token if another answer has brought one since.
func (s *Session) rotatedSince(sent ticket) (ticket, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.epoch != sent.epoch || s.credentials.Token == sent.token || s.renewals.running != nil || s.renewals.finished != sent.renewals {
		return ticket{}, false
	}
	return s.ticket(), true
}

// adopt takes the token that came with an answer, unless it is older than the current one or someone else's.
// Tokens are dated to the second; within one, the order of the requests decides.
func (s *Session) adopt(sent ticket, token string) {
	claims := readClaims(token)
	s.mu.Lock()
	defer s.mu.Unlock()
	older := claims.IssuedAt < s.claims.IssuedAt || claims.IssuedAt == s.claims.IssuedAt && sent.request < s.tokenFrom
	if s.epoch == sent.epoch && !older && !claims.otherUser(s.claims) {
		s.credentials.Token, s.claims, s.tokenFrom = token, claims, sent.request
	}
}

// replace begins a new epoch. It needs s.mu.
func (s *Session) replace(credentials Credentials) {
	s.credentials, s.claims = credentials, readClaims(credentials.Token)
	s.epoch++
}

// Start begins a session that the caller signed in to, and returns its user. A password replaces the one held
// for renewals. Without one, the held password stays only if it is this user's.
func (s *Session) Start(ctx context.Context, credentials Credentials, password Password) Claims {
	s.mu.Lock()
	s.replace(credentials)
	s.starts++
	s.signedOut = false
	if password != (Password{}) || s.claims.otherEmail(s.password.Email) {
		s.password, s.renewals.pause = password, pause{}
	}
	claims := s.claims
	s.mu.Unlock()
	s.keeper.save(ctx)
	return claims
}

// SignOut forgets the token and every means of getting another, and empties the store.
func (s *Session) SignOut(ctx context.Context) error {
	s.mu.Lock()
	s.replace(Credentials{})
	s.starts++
	s.signedOut, s.password, s.renewals.pause = true, Password{}, pause{}
	s.mu.Unlock()
	return s.keeper.clear(ctx)
}

// Token returns the current token, after signing in if there is none.
func (s *Session) Token(ctx context.Context) (string, error) {
	now, err := s.current(ctx)
	if err == nil && now.token == "" {
		err = s.keeper.withLoadFailure(errNotSignedIn)
	}
	return now.token, err
}

// User returns the claims of the current token, after signing in if there is none that names a user.
func (s *Session) User(ctx context.Context) (Claims, error) {
	now, err := s.current(ctx)
	switch {
	case err != nil || now.claims.ID != 0:
		return now.claims, err
	case now.token == "":
		return Claims{}, s.keeper.withLoadFailure(errNotSignedIn)
	}
	if now, err = s.renew(ctx, now, false, errNoUser); err == nil && now.claims.ID == 0 {
		err = errNoUser
	}
	return now.claims, err
}

var (
	errNotSignedIn = fmt.Errorf("%w: nobody is signed in", ErrLoginRequired)
	errNoUser      = fmt.Errorf("%w: the token is not one of PRMS's: it names no user", ErrLoginRequired)
	errOtherUser   = fmt.Errorf("%w: the user who made this call is no longer signed in", ErrLoginRequired)
)

// Secrets lists what the session holds that a server's answer might echo and no error may show.
func (s *Session) Secrets() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return []string{s.credentials.Token, s.credentials.RefreshToken, s.config.Token, s.config.APIKey}
}
