// Package transport carries requests to PRMS. A request passes through four layers, a file or two each:
//
//	retry → session → pacing → attempt
//
// Retry repeats what is safe to repeat. The session adds the secrets, adopts each new token and renews a
// refused one. Pacing keeps every route under PRMS's rate limit. An attempt is one exchange on the network,
// bounded in time and size, whose answer is read whole before any layer above sees it.
//
// Whatever waits, waits on a channel and heeds its context, so that all of it runs under testing/synctest.
package transport

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"time"

	"github.com/hashicorp/go-retryablehttp"
)

var (
	// ErrLoginRequired marks a refusal that only new credentials can mend.
	ErrLoginRequired = errors.New("login required")
	// ErrRateLimited marks a call that could not wait for PRMS's rate limit.
	ErrRateLimited = errors.New("rate limited")
	// ErrResponseTooLarge marks an answer over the size limit.
	ErrResponseTooLarge = errors.New("response too large")
)

// Config is everything that a Stack is made from. Its owner checks it and fills in the defaults.
type Config struct {
	Base             *Base
	HTTPClient       *http.Client // nil for a shared pool of connections
	Logger           *slog.Logger
	Timeout          time.Duration // of one attempt
	MaxRetries       int
	MaxResponseBytes int64
	Pace             bool

	APIKey      string
	Token       string
	Password    Password
	RefreshPath string
	Refresher   func(context.Context) (string, error)
	Store       Store
	StoreFailed func(error)

	// Login and Refresh ask PRMS for a session. Their error is ErrLoginRequired if PRMS refused the
	// credentials, a *Throttled for a 429, and ErrNoRefreshRoute if there is no such route.
	Login   func(context.Context, Password) (Credentials, error)
	Refresh func(ctx context.Context, refreshToken string) (Credentials, error)
	// Explain turns a 401 that the session cannot mend into the error that callers see.
	Explain func(Answer) error
}

// Stack is the four layers, joined. It is safe for concurrent use.
type Stack struct {
	Session *Session
	// Plain is the configured HTTP client without any of the layers, for other hosts.
	Plain *http.Client

	base       *Base
	logger     *slog.Logger
	maxRetries int
	following  *http.Client // follows redirects, for Send
	direct     *http.Client // leaves redirects to the caller, as a RoundTripper must
}

// New joins the layers.
func New(config Config) *Stack {
	plain := config.HTTPClient
	if plain == nil {
		plain = &http.Client{Transport: sharedPool()}
	}
	network := plain.Transport
	if network == nil {
		network = http.DefaultTransport
	}
	attempts := &attempter{network: network, timeout: config.Timeout, maxBytes: config.MaxResponseBytes, logger: config.Logger}
	session := newSession(&config, attempts, newPacer(config.Pace, config.Logger))
	return &Stack{
		Session:    session,
		Plain:      plain,
		base:       config.Base,
		logger:     config.Logger,
		maxRetries: config.MaxRetries,
		following:  &http.Client{Transport: session, Jar: plain.Jar, CheckRedirect: config.Base.redirectPolicy(plain.CheckRedirect)},
		direct:     &http.Client{Transport: session, Jar: plain.Jar, CheckRedirect: stopAtRedirect},
	}
}

// Send makes one call. The target is an escaped path and query under the base URL. The body is not copied.
// An error means that there is no answer to show: a failure that PRMS answered is an Answer.
func (s *Stack) Send(ctx context.Context, method, target, contentType string, body []byte) (Answer, error) {
	var payload any
	if len(body) > 0 {
		payload = body
	}
	req, err := retryablehttp.NewRequestWithContext(ctx, method, s.base.text+target, payload)
	if err != nil {
		return Answer{}, err
	}
	if contentType != "" {
		req.Header["Content-Type"] = []string{contentType}
	}
	resp, err := s.retry(s.following, req) //nolint:bodyclose // The body is already in memory.
	if err != nil {
		return Answer{}, err
	}
	return s.Session.answer(req.Request, resp), nil
}

// RoundTrip sends a request that someone else made, and leaves it unchanged. A request that is not for PRMS
// goes straight to the network.
func (s *Stack) RoundTrip(req *http.Request) (*http.Response, error) {
	if _, ours := s.base.relative(req.URL); !ours {
		return s.Session.attempts.network.RoundTrip(req)
	}
	repeatable, err := makeRepeatable(req, s.direct.Jar != nil)
	if err != nil {
		return nil, err
	}
	resp, err := s.retry(s.direct, repeatable)
	if err != nil {
		return nil, withoutURL(err) // the caller's client adds it again
	}
	resp.Request = req // the request as sent holds the secrets
	return resp, nil
}

// makeRepeatable copies a request so that its body can be sent more than once, and closes the original's.
func makeRepeatable(req *http.Request, ownHeader bool) (*retryablehttp.Request, error) {
	repeatable := &retryablehttp.Request{Request: req.WithContext(req.Context())}
	repeatable.RequestURI = "" // set on a proxied request, and refused by http.Client
	if ownHeader {
		repeatable.Header = req.Header.Clone()
	}
	if req.Body == nil || req.Body == http.NoBody {
		return repeatable, nil
	}
	defer req.Body.Close()
	if req.GetBody != nil {
		err := repeatable.SetBody(retryablehttp.ReaderFunc(func() (io.Reader, error) { return req.GetBody() }))
		repeatable.ContentLength = req.ContentLength
		return repeatable, err
	}
	if err := repeatable.SetBody(struct{ io.Reader }{req.Body}); err != nil {
		return nil, fmt.Errorf("reading the request's body: %w", err)
	}
	return repeatable, nil
}
