package transport

import (
	"context"
	"fmt"
	"sync/atomic"
)

// Store holds a session between runs of a program. Zero Credentials stand for none.
type Store interface {
	Load(context.Context) (Credentials, error)
	Save(context.Context, Credentials) error
}

// keeper keeps a Store in step with the session. The store's failures are reported, and fail no call.
// A nil keeper does nothing.
type keeper struct {
	session     *Session
	busy        chan struct{} // holds a value while the store is in use
	loaded      atomic.Bool
	loadFailure atomic.Pointer[error]
	stored      atomic.Pointer[Credentials] // what was last loaded or given to Save
}

func newKeeper(s *Session) *keeper {
	if s.config.Store == nil {
		return nil
	}
	return &keeper{session: s, busy: make(chan struct{}, 1)}
}

// use runs one job on the store, alone. Once begun, the job outlives its caller's cancellation, which ends the wait.
func (k *keeper) use(ctx context.Context, job func(context.Context) error) (failure, cancelled error) {
	select {
	case k.busy <- struct{}{}:
	default:
		select {
		case k.busy <- struct{}{}:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	done := make(chan error, 1)
	go func() { done <- k.run(context.WithoutCancel(ctx), job) }()
	select {
	case failure = <-done:
		return failure, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// run does a job and frees the store. It reports a failure only then, since the report's handler may use the client.
func (k *keeper) run(ctx context.Context, job func(context.Context) error) (failure error) {
	config := k.session.config
	ctx, cancel := context.WithTimeout(ctx, config.Timeout)
	defer func() {
		// This goroutine is ours, so the caller could not recover a panic on it.
		if cause := recover(); cause != nil {
			failure = fmt.Errorf("the token store panicked: %v", cause)
		}
		cancel()
		<-k.busy
		if failure != nil {
			config.Logger.WarnContext(ctx, "prms: the token store failed", "error", failure)
			config.StoreFailed(failure)
		}
	}()
	return job(ctx)
}

// load reads the store, the first time that the session is needed. Only cancellation is an error.
func (k *keeper) load(ctx context.Context) error {
	if k == nil || k.loaded.Load() {
		return nil
	}
	_, cancelled := k.use(ctx, func(ctx context.Context) error {
		if k.loaded.Load() {
			return nil
		}
		defer k.loaded.Store(true)
		credentials, err := k.session.config.Store.Load(ctx)
		if err == nil {
			credentials.Token, err = CleanToken(credentials.Token)
		}
		if err != nil {
			err = fmt.Errorf("loading the stored token: %w", err)
			k.loadFailure.Store(&err)
			return err
		}
		k.stored.Store(&credentials)
		k.session.resume(credentials)
		return nil
	})
	return cancelled
}

// resume takes up a stored session, unless the client was set up for another user or has a newer token.
func (s *Session) resume(stored Credentials) {
	claims := readClaims(stored.Token)
	s.mu.Lock()
	defer s.mu.Unlock()
	given := s.credentials.Token != ""
	switch {
	case stored.Token == "" || s.epoch > 0:
	case !given && claims.otherEmail(s.password.Email):
	case given && (claims.ID == 0 || claims.ID != s.claims.ID):
	case given && claims.IssuedAt <= s.claims.IssuedAt:
		s.credentials.RefreshToken = stored.RefreshToken
	default:
		s.credentials, s.claims = stored, claims
	}
}

// unsaved returns the session's credentials, and whether the store has yet to be given them.
func (k *keeper) unsaved() (Credentials, bool) {
	k.session.mu.Lock()
	credentials := k.session.credentials
	k.session.mu.Unlock()
	stored := k.stored.Load()
	return credentials, credentials.Token != "" && (stored == nil || *stored != credentials)
}

// save writes the session if it has changed. Calls that arrive during a write share the next one.
func (k *keeper) save(ctx context.Context) {
	if k == nil {
		return
	}
	if _, changed := k.unsaved(); !changed || k.load(ctx) != nil {
		return
	}
	_, _ = k.use(ctx, func(ctx context.Context) error {
		credentials, changed := k.unsaved()
		if !changed {
			return nil
		}
		defer k.stored.Store(&credentials) // even on failure: one report for each token is enough
		if err := k.session.config.Store.Save(ctx, credentials); err != nil {
			return fmt.Errorf("saving the token: %w", err)
		}
		return nil
	})
}

// clear empties the store.
func (k *keeper) clear(ctx context.Context) error {
	if k == nil {
		return nil
	}
	failure, cancelled := k.use(ctx, func(ctx context.Context) error {
		k.loaded.Store(true)
		k.stored.Store(new(Credentials))
		if err := k.session.config.Store.Save(ctx, Credentials{}); err != nil {
			return fmt.Errorf("removing the stored token: %w", err)
		}
		return nil
	})
	if cancelled != nil {
		return cancelled
	}
	return failure
}

// withLoadFailure adds the likely reason to an error that says nobody is signed in.
func (k *keeper) withLoadFailure(err error) error {
	if k != nil {
		if failure := k.loadFailure.Load(); failure != nil {
			return fmt.Errorf("%w (%w)", err, *failure)
		}
	}
	return err
}
