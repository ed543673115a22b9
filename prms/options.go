package prms

import (
	"context"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/transport"
)

const (
	defaultTimeout          = time.Minute
	defaultMaxRetries       = 3
	defaultMaxResponseBytes = 256 << 20
	defaultRefreshPath      = "/auth/refresh"
)

// Option configures [NewClient], [NewClientFromEnv] or [NewTransport]. Of two that set the same thing, the later
// one counts. The zero Option does nothing.
type Option struct{ apply func(*settings) }

type settings struct {
	transport.Config
	store                   TokenStore
	insecureHTTP            bool
	timeoutSet              bool
	emailName, passwordName string // as the user knows them, for errors
}

// WithPassword signs in with an e-mail address and password: at first need, and whenever the session cannot be
// renewed otherwise. A password that PRMS refuses is not sent again for five minutes, doubling up to an hour, so
// that the account is not locked.
func WithPassword(email, password string) Option {
	return Option{func(s *settings) {
		s.Password = transport.Password{Email: email, Password: password}
		s.emailName, s.passwordName = "the e-mail address of WithPassword", "the password of WithPassword"
	}}
}

// WithToken starts the session with a token, such as one copied from a browser. Spaces, quotes and "Bearer "
// around it are removed. Together with [WithPassword], the token is used until PRMS refuses it.
func WithToken(token string) Option { return Option{func(s *settings) { s.Token = token }} }

// WithAPIKey sets the key that the routes under /api/bilateral need. It is sent to no other route.
func WithAPIKey(key string) Option { return Option{func(s *settings) { s.APIKey = key }} }

// WithRefresher sets a function that returns a new token. It is asked first whenever the client has no token or
// PRMS refuses the one it has. It is never called twice at once. Its context has the values of the call that
// needed the token, and a deadline of five minutes instead of that call's.
//
// It may sign in through the client's own [AuthService]. For any other call on the same client it must pass on
// its context, or that call would wait for the refresher itself.
func WithRefresher(refresh func(ctx context.Context) (token string, err error)) Option {
	return Option{func(s *settings) { s.Refresher = refresh }}
}

// WithRefreshPath sets the path, below the base URL, that a refresh token is posted to. The default is
// /auth/refresh. After one 404 from it, the client does not try it again.
func WithRefreshPath(path string) Option { return Option{func(s *settings) { s.RefreshPath = path }} }

// WithTokenStore resumes the session from store, and saves it there whenever it changes. A stored session of
// another user than that of [WithPassword] or [WithToken] is not used.
//
// A store that fails never fails a call: see [WithTokenStoreErrorHandler].
func WithTokenStore(store TokenStore) Option { return Option{func(s *settings) { s.store = store }} }

// WithTokenStoreErrorHandler calls handle with each failure of the token store, which is otherwise only logged.
// It may be called from any goroutine.
func WithTokenStoreErrorHandler(handle func(error)) Option {
	return Option{func(s *settings) { s.StoreFailed = handle }}
}

// WithHTTPClient sends requests through client's Transport, which sees every attempt with its secrets. The
// client's Jar and CheckRedirect are used too, and its Timeout bounds each attempt unless [WithTimeout] does.
// The client is not changed.
func WithHTTPClient(client *http.Client) Option {
	return Option{func(s *settings) { s.HTTPClient = client }}
}

// WithLogger logs requests and pacing at level Debug, retries and sign-ins at Info, and failures of the token
// store at Warn. No header, query or body is logged. Without a logger the client is silent.
func WithLogger(logger *slog.Logger) Option { return Option{func(s *settings) { s.Logger = logger }} }

// WithTimeout bounds each attempt, from connecting to the answer's last byte. The default is a minute. To bound
// a whole call, with its retries and waits, give its context a deadline.
func WithTimeout(timeout time.Duration) Option {
	return Option{func(s *settings) { s.Timeout, s.timeoutSet = timeout, true }}
}

// WithMaxRetries sets how often a call is tried again after a passing failure. The default is 3; 0 turns retries
// off. Sending a request again with a renewed token is not a retry.
func WithMaxRetries(retries int) Option { return Option{func(s *settings) { s.MaxRetries = retries }} }

// WithMaxResponseBytes sets the size, after decompression, over which an answer is [ErrResponseTooLarge]. The
// default is 256 MiB. The answer to a failed request is always cut at 1 MiB.
func WithMaxResponseBytes(limit int64) Option {
	return Option{func(s *settings) { s.MaxResponseBytes = limit }}
}

// WithoutPacing sends every call at once, even one that will trip PRMS's rate limit.
func WithoutPacing() Option { return Option{func(s *settings) { s.Pace = false }} }

// WithInsecureHTTP allows a base URL with plain http on a host that is not loopback. Passwords, tokens and keys
// then cross the network unencrypted.
func WithInsecureHTTP() Option { return Option{func(s *settings) { s.insecureHTTP = true }} }

var silent = slog.New(slog.DiscardHandler)

func newSettings(baseURL string, options []Option) (*settings, error) {
	s := &settings{Config: transport.Config{
		Timeout:          defaultTimeout,
		MaxRetries:       defaultMaxRetries,
		MaxResponseBytes: defaultMaxResponseBytes,
		RefreshPath:      defaultRefreshPath,
		Pace:             true,
	}}
	for _, option := range options {
		if option.apply != nil {
			option.apply(s)
		}
	}
	if err := s.check(baseURL); err != nil {
		return nil, err
	}
	if s.Logger == nil {
		s.Logger = silent
	}
	if s.StoreFailed == nil {
		s.StoreFailed = func(error) {}
	}
	if s.HTTPClient != nil && s.HTTPClient.Timeout > 0 && !s.timeoutSet {
		s.Timeout = s.HTTPClient.Timeout
	}
	if s.store != nil {
		s.Store = boundStore{s.store, s.Base.String()}
	}
	return s, nil
}

// check refuses what cannot work, and cleans what was pasted.
func (s *settings) check(baseURL string) (err error) {
	if s.Base, err = transport.ParseBase(baseURL, s.insecureHTTP); err != nil {
		return invalidf("%v", err)
	}
	if s.Token, err = transport.CleanToken(s.Token); err != nil {
		return invalidf("the token is unusable: %v", err)
	}
	if s.APIKey, err = transport.CleanKey(s.APIKey); err != nil {
		return invalidf("the API key is unusable: %v", err)
	}
	if s.RefreshPath, err = escapeTarget(s.RefreshPath); err != nil || strings.Contains(s.RefreshPath, "?") {
		return invalidf("WithRefreshPath needs a path such as %s", defaultRefreshPath)
	}
	s.Password.Email = strings.TrimSpace(s.Password.Email)
	switch {
	case s.Password.Email == "" && s.Password.Password != "":
		return invalidf("%s is empty", s.emailName)
	case s.Password.Email != "" && s.Password.Password == "":
		return invalidf("%s is empty", s.passwordName)
	case s.Timeout <= 0:
		return invalidf("WithTimeout needs a positive duration, not %s", s.Timeout)
	case s.MaxRetries < 0:
		return invalidf("WithMaxRetries needs zero or more, not %d", s.MaxRetries)
	case s.MaxResponseBytes <= 0:
		return invalidf("WithMaxResponseBytes needs a positive size, not %d", s.MaxResponseBytes)
	}
	return nil
}
