package transport

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net"
	"net/http"
	"net/url"
	"syscall"
	"time"

	"github.com/hashicorp/go-retryablehttp"
)

const (
	firstBackoff = 500 * time.Millisecond
	maxBackoff   = 8 * time.Second
	// maxRetryAfter leaves room for the minute that PRMS asks for.
	maxRetryAfter = 2 * time.Minute
)

// retrier is the retry policy of one call. Each call has its own retryablehttp.Client, because that library's
// hooks are told neither the method nor, when they choose a wait, the deadline.
type retrier struct {
	client  retryablehttp.Client
	stack   *Stack
	request *http.Request
	began   ticket // who made the call
	retries int
	wait    time.Duration
}

func (s *Stack) retry(client *http.Client, req *retryablehttp.Request) (*http.Response, error) {
	if err := req.Context().Err(); err != nil {
		return nil, err
	}
	r := &retrier{stack: s, request: req.Request, began: s.Session.peek()}
	r.client.HTTPClient = client
	r.client.RetryMax = s.maxRetries
	r.client.CheckRetry = r.check
	r.client.Backoff = r.backoff
	r.client.PrepareRetry = r.checkUser
	r.client.ErrorHandler = retryablehttp.PassthroughErrorHandler
	resp, err := r.client.Do(req)
	if err == nil {
		return resp, nil
	}
	if own := (finalError{}); errors.As(err, &own) {
		return nil, own.err
	}
	if renewal := (renewalError{}); errors.As(err, &renewal) {
		return nil, renewal.err
	}
	if !isRead(req.Method) && errors.As(err, new(*url.Error)) && !neverSent(err) {
		return nil, &unconfirmedError{err}
	}
	return nil, err
}

func (r *retrier) check(ctx context.Context, resp *http.Response, err error) (bool, error) {
	return r.planRetry(ctx, resp, err), nil // an error here would hide the last attempt's own outcome
}

// planRetry reports whether to try again, and if so sets the wait.
func (r *retrier) planRetry(ctx context.Context, resp *http.Response, err error) bool {
	repeatable, asked := r.repeatable(ctx, resp, err)
	// A renewal's requests are not repeated here: each call that waits for it decides, by its own deadline.
	if !repeatable || r.retries >= r.client.RetryMax || asked > maxRetryAfter || ctx.Err() != nil || r.stack.Session.insideRenewal(ctx) {
		return false
	}
	r.wait = asked
	if asked == 0 {
		ceiling := min(firstBackoff<<min(r.retries, 10), maxBackoff)
		r.wait = ceiling/2 + rand.N(ceiling/2) //nolint:gosec // Jitter is no secret.
	}
	if deadline, ok := ctx.Deadline(); ok && r.wait >= time.Until(deadline) {
		return false
	}
	if r.began.token == "" {
		r.began = r.stack.Session.peek() // the attempt may have signed in
	}
	r.retries++
	r.stack.logger.InfoContext(ctx, "prms: retrying", "method", r.request.Method, "path", r.request.URL.EscapedPath(), "retry", r.retries, "wait", r.wait)
	return true
}

// checkUser keeps a call from running as someone who signed in while it waited.
func (r *retrier) checkUser(req *http.Request) error {
	session := r.stack.Session
	if _, needs := session.locate(req); needs == byToken && session.peek().endsSessionOf(r.began) {
		return finalError{errOtherUser}
	}
	return nil
}

func (r *retrier) backoff(_, _ time.Duration, _ int, _ *http.Response) time.Duration { return r.wait }

// repeatable reports whether trying again is safe and might help, and how long the server asked us to wait.
func (r *retrier) repeatable(ctx context.Context, resp *http.Response, err error) (bool, time.Duration) {
	read := isRead(r.request.Method)
	if err != nil {
		var throttled *Throttled
		switch {
		case errors.As(err, &throttled):
			return true, throttled.Wait
		case errors.As(err, new(finalError)):
			return false, 0
		case neverSent(err):
			return true, 0
		case errors.As(err, new(renewalError)):
			return false, 0
		}
		passing, _ := retryablehttp.DefaultRetryPolicy(ctx, nil, err) // not a bad certificate, for one
		return read && passing, 0
	}
	switch resp.StatusCode {
	case http.StatusTooManyRequests:
		return true, RetryAfter(resp.Header)
	case http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout:
		return read, RetryAfter(resp.Header)
	}
	cut := bodyOf(resp).err
	return read && cut != nil && !errors.Is(cut, ErrResponseTooLarge), 0
}

func isRead(method string) bool {
	return method == http.MethodGet || method == http.MethodHead || method == ""
}

// neverSent reports whether there was no connection to send the request on.
func neverSent(err error) bool {
	var op *net.OpError
	return errors.As(err, &op) && (op.Op == "dial" || op.Op == "proxyconnect") || errors.Is(err, syscall.ECONNREFUSED)
}

// Throttled is a 429 to a login. The call that needed the login has not run, so it can wait and try again.
type Throttled struct {
	Wait time.Duration
	Err  error
}

func (e *Throttled) Error() string { return e.Err.Error() }
func (e *Throttled) Unwrap() error { return e.Err }

// finalError carries a lower layer's own verdict through http.Client, past the retries.
type finalError struct{ err error }

func (e finalError) Error() string { return e.err.Error() }
func (e finalError) Unwrap() error { return e.err }

// renewalError carries the reason why a request got no token, and so did not run.
type renewalError struct{ err error }

func (e renewalError) Error() string { return e.err.Error() }
func (e renewalError) Unwrap() error { return e.err }

// unconfirmedError is the failure of a write that may have reached PRMS.
type unconfirmedError struct{ err error }

func (e *unconfirmedError) Error() string {
	return fmt.Sprintf("%v (PRMS may have applied the request, so it was not repeated)", e.err)
}

func (e *unconfirmedError) Unwrap() error { return e.err }

// withoutURL strips what http.Client wraps around a RoundTripper's error.
func withoutURL(err error) error {
	switch e := err.(type) { //nolint:errorlint // Only the outermost layer is http.Client's.
	case *url.Error:
		return e.Err
	case *unconfirmedError:
		return withoutURL(e.err)
	}
	return err
}
