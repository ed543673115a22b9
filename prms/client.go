package prms

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"strings"

	"github.com/prms-go/sdk/internal/transport"
)

// core is what every service of a Client sends its calls through.
type core struct {
	stack *transport.Stack
	// plain is the user's HTTP client without our secrets, retries or timeout, for other hosts.
	plain *http.Client
}

// NewClient returns a client for the PRMS at baseURL, which may have a path prefix. It does no I/O: the client
// signs in when it first needs to. A Client is safe for concurrent use, and needs no closing.
//
// A base URL or an option that cannot work is [ErrInvalid].
func NewClient(baseURL string, options ...Option) (*Client, error) {
	s, err := newSettings(baseURL, options)
	if err != nil {
		return nil, err
	}
	c := new(core)
	client := newClient(c)
	s.Login = client.Auth.renewByPassword
	s.Refresh = func(ctx context.Context, refreshToken string) (transport.Credentials, error) {
		return client.Auth.renewByRefreshToken(ctx, s.RefreshPath, refreshToken)
	}
	s.Explain = func(answer transport.Answer) error { return c.failure(answer, readEnvelope(answer.Body)) }
	c.stack = transport.New(s.Config)
	c.plain = c.stack.Plain
	return client, nil
}

// NewClientFromEnv returns a client for the PRMS at PRMS_URL, with whichever of PRMS_EMAIL and PRMS_PASSWORD,
// PRMS_TOKEN and PRMS_API_KEY are set. Options override the environment.
func NewClientFromEnv(options ...Option) (*Client, error) {
	baseURL := os.Getenv("PRMS_URL")
	if strings.TrimSpace(baseURL) == "" {
		return nil, invalidf("PRMS_URL is not set")
	}
	fromEnv := func(s *settings) {
		s.Password = transport.Password{Email: os.Getenv("PRMS_EMAIL"), Password: os.Getenv("PRMS_PASSWORD")}
		s.emailName, s.passwordName = "PRMS_EMAIL", "PRMS_PASSWORD"
		s.Token, s.APIKey = os.Getenv("PRMS_TOKEN"), os.Getenv("PRMS_API_KEY")
	}
	return NewClient(baseURL, append([]Option{{fromEnv}}, options...)...)
}

// NewTransport returns the client's session, retries and pacing as an [http.RoundTripper], for code that makes
// its own requests. Their URLs are whole; one that is not under baseURL is sent as it is, with no secret.
//
// Answers are not unwrapped, and a failure that PRMS answers is a response as usual. The exceptions are a
// session that cannot be started or renewed ([ErrLoginRequired], or whatever made the login fail) and a call
// that cannot wait for its turn ([ErrRateLimited]). An answer is read into memory before it is returned.
func NewTransport(baseURL string, options ...Option) (http.RoundTripper, error) {
	client, err := NewClient(baseURL, options...)
	if err != nil {
		return nil, err
	}
	return roundTripper(client.core.stack.RoundTrip), nil
}

// roundTripper is a function so that formatting it can show nothing of the session.
type roundTripper func(*http.Request) (*http.Response, error)

func (f roundTripper) RoundTrip(req *http.Request) (*http.Response, error) { return f(req) }

// userID returns the id of the signed-in user, after signing in if nobody is.
func (c *core) userID(ctx context.Context) (ID, error) {
	claims, err := c.stack.Session.User(ctx)
	if err != nil {
		return 0, prefixed(err)
	}
	return ID(claims.ID), nil
}

// exchange sends one call and reads its answer into out, which may be nil. The target is an escaped path and query.
func (c *core) exchange(ctx context.Context, op *operation, target, contentType string, body []byte, out any) error {
	return c.exchangeAs(ctx, reading{operation: op}, target, contentType, body, out)
}

func (c *core) exchangeAs(ctx context.Context, how reading, target, contentType string, body []byte, out any) error {
	answer, err := c.stack.Send(ctx, how.method, target, contentType, body)
	if err != nil {
		return prefixed(err)
	}
	if answer.Cut != nil && answer.Status < http.StatusMultipleChoices {
		return brokenOff(answer)
	}
	how.decoded = out != nil
	payload, err := c.unwrap(how, answer)
	if err != nil || out == nil {
		return err
	}
	if err := how.decode(payload, out); err != nil {
		return fmt.Errorf("prms: %s %s: PRMS answered %d, but the answer cannot be read: %w", answer.Method, answer.Path, answer.Status, err)
	}
	return nil
}
