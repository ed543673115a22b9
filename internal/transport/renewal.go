package transport

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// A refused password rests, longer after each refusal, so that a busy program locks no account.
const (
	firstPause = 5 * time.Minute
	maxPause   = time.Hour
)

// ErrNoRefreshRoute is what Config.Refresh returns for a 404.
var ErrNoRefreshRoute = errors.New("the server has no refresh route")

// renewals is the session's record of getting new tokens. The session's mutex guards it.
type renewals struct {
	running        chan struct{} // closed when the renewal under way ends
	finished       uint64
	failure        error // of the last one
	noRefreshRoute bool
	pause          pause
}

type pause struct {
	until   time.Time
	length  time.Duration
	refusal error
}

// means is what one renewal may try, in this order.
type means struct {
	refresher    func(context.Context) (string, error)
	refreshToken string
	password     Password
}

// errNoMeans stands for the refusal that led to a renewal which had nothing to try.
var errNoMeans = errors.New("no means of renewal")

// renewalKey names its session, since a refresher may pass its context to another client.
type renewalKey struct{ session *Session }

// insideRenewal reports whether a request is made by a renewal, which must not wait for itself.
func (s *Session) insideRenewal(ctx context.Context) bool { return ctx.Value(renewalKey{s}) != nil }

// canSignIn needs s.mu.
func (s *Session) canSignIn() bool {
	return !s.signedOut && (s.config.Refresher != nil || s.password != Password{})
}

// renew returns a ticket for the token that replaces the one in stale. All who saw the same session share one
// renewal and its outcome. The refusal is the 401 that stale's token got, or nil if it was not sent.
func (s *Session) renew(ctx context.Context, stale ticket, expired bool, refusal error) (ticket, error) {
	if s.insideRenewal(ctx) {
		return ticket{}, refusal
	}
	s.mu.Lock()
	for s.epoch == stale.epoch && s.renewals.finished == stale.renewals {
		if s.renewals.running == nil {
			if refusal == nil && s.credentials.Token != "" {
				break
			}
			s.beginRenewal(ctx, expired)
		}
		running := s.renewals.running
		s.mu.Unlock()
		select {
		case <-running:
		case <-ctx.Done():
			return ticket{}, ctx.Err()
		}
		s.mu.Lock()
	}
	now, failure := s.ticket(), s.renewals.failure
	s.mu.Unlock()

	switch {
	case now.endsSessionOf(stale):
		return ticket{}, errOtherUser
	case now.epoch != stale.epoch || failure == nil:
		s.keeper.save(ctx)
		return now, nil
	case refusal == nil && now.token != "":
		return now, nil // another call's trouble: PRMS has yet to refuse this one
	case !errors.Is(failure, errNoMeans):
		return ticket{}, failure
	case refusal == nil:
		refusal = errNotSignedIn
	}
	return ticket{}, s.keeper.withLoadFailure(refusal)
}

// beginRenewal runs a renewal apart from its caller, whose cancellation must fail no other. It needs s.mu.
func (s *Session) beginRenewal(ctx context.Context, expired bool) {
	var with means
	if !s.signedOut {
		with = means{refresher: s.config.Refresher, password: s.password}
	}
	if expired && !s.renewals.noRefreshRoute {
		with.refreshToken = s.credentials.RefreshToken
	}
	done, stale := make(chan struct{}), s.ticket()
	s.renewals.running = done
	ctx = context.WithValue(context.WithoutCancel(ctx), renewalKey{s}, true)

	go func() {
		credentials, err := Credentials{}, errors.New("the refresher ended its goroutine")
		defer func() {
			s.finishRenewal(stale, credentials, err)
			s.keeper.save(ctx)
			close(done)
		}()
		credentials, err = s.obtain(ctx, with, stale)
	}()
}

func (s *Session) finishRenewal(stale ticket, credentials Credentials, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.renewals.running = nil
	if s.starts != stale.starts {
		return // a login or a sign-out meanwhile has the last word
	}
	s.renewals.finished++
	s.renewals.failure = err
	if err == nil {
		if credentials.RefreshToken == "" && !readClaims(credentials.Token).otherUser(s.claims) {
			credentials.RefreshToken = s.credentials.RefreshToken
		}
		s.replace(credentials)
	}
}

// obtain tries each means in turn. If all fail, the error is ErrLoginRequired unless one of PRMS's own failed
// for a passing reason.
func (s *Session) obtain(ctx context.Context, with means, stale ticket) (Credentials, error) {
	steps := []struct {
		name      string
		available bool
		try       func(context.Context) (Credentials, error)
	}{
		{"the refresher", with.refresher != nil, func(ctx context.Context) (Credentials, error) {
			return askRefresher(ctx, with.refresher, stale.token)
		}},
		{"the refresh token", with.refreshToken != "", func(ctx context.Context) (Credentials, error) {
			return s.useRefreshToken(ctx, with.refreshToken)
		}},
		{"the password", with.password != Password{}, func(ctx context.Context) (Credentials, error) {
			return s.usePassword(ctx, with.password)
		}},
	}
	var refused, passing error
	for _, step := range steps {
		if !step.available {
			continue
		}
		credentials, err := step.try(ctx)
		if err == nil {
			s.config.Logger.InfoContext(ctx, "prms: signed in", "with", step.name)
			return credentials, nil
		}
		// The error stays out of the log: a refresher's may hold secrets that we do not know.
		s.config.Logger.InfoContext(ctx, "prms: could not sign in", "with", step.name)
		switch {
		case errors.Is(err, ErrNoRefreshRoute):
		case !errors.Is(err, ErrLoginRequired):
			passing = fmt.Errorf("signing in with %s: %w", step.name, err)
		case refused == nil:
			refused = err
		default:
			refused = fmt.Errorf("%w; before that: %w", err, refused)
		}
	}
	switch {
	case passing != nil:
		return Credentials{}, passing
	case refused != nil:
		return Credentials{}, refused
	}
	return Credentials{}, errNoMeans
}

// refresherTimeout is long enough for a person to sign in through a browser.
const refresherTimeout = 5 * time.Minute

func askRefresher(ctx context.Context, refresher func(context.Context) (string, error), refused string) (_ Credentials, err error) {
	ctx, cancel := context.WithTimeout(ctx, refresherTimeout)
	defer cancel()
	defer func() {
		// This goroutine is ours, so the caller could not recover a panic on it.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v", cause)
		}
		if err != nil {
			err = fmt.Errorf("%w: the refresher failed: %w", ErrLoginRequired, err)
		}
	}()
	token, err := refresher(ctx)
	if err != nil {
		return Credentials{}, err
	}
	switch token, err = CleanToken(token); {
	case err != nil:
		return Credentials{}, fmt.Errorf("its token is unusable: %w", err)
	case token == "":
		return Credentials{}, errors.New("it returned no token")
	case token == refused:
		return Credentials{}, errors.New("it returned the token that PRMS refused")
	}
	return Credentials{Token: token}, nil
}

func (s *Session) useRefreshToken(ctx context.Context, refreshToken string) (Credentials, error) {
	credentials, err := s.config.Refresh(ctx, refreshToken)
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case errors.Is(err, ErrNoRefreshRoute):
		s.renewals.noRefreshRoute = true
	case errors.Is(err, ErrLoginRequired) && s.credentials.RefreshToken == refreshToken:
		s.credentials.RefreshToken = ""
	}
	return credentials, err
}

func (s *Session) usePassword(ctx context.Context, password Password) (Credentials, error) {
	s.mu.Lock()
	last, replaced := s.renewals.pause, s.password != password
	s.mu.Unlock()
	if replaced {
		return Credentials{}, errOtherUser
	}
	if wait := time.Until(last.until); wait > 0 {
		return Credentials{}, fmt.Errorf("%w (the password will not be sent again for %s)", last.refusal, wait.Round(time.Second))
	}
	credentials, err := s.config.Login(ctx, password)

	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.password != password:
	case err == nil:
		s.renewals.pause = pause{}
	case errors.Is(err, ErrLoginRequired):
		length := min(max(2*last.length, firstPause), maxPause)
		s.renewals.pause = pause{until: time.Now().Add(length), length: length, refusal: err}
	}
	return credentials, err
}
