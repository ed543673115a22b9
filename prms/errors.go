package prms

import (
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/transport"
)

// Kinds of failure, for [errors.Is].
var (
	// ErrLoginRequired means that nobody is signed in and the client cannot change that: it has no credentials, or
	// PRMS refused them. The error holds the cause, which may be a [*ChallengeError].
	ErrLoginRequired = transport.ErrLoginRequired
	// ErrAPIKeyRefused means that a route under /api/bilateral got no API key, or one that PRMS does not accept.
	ErrAPIKeyRefused = errors.New("API key refused")
	// ErrForbidden means that the user's roles do not allow the call. PRMS says so with a 403 or a 401.
	ErrForbidden = errors.New("forbidden")
	// ErrNotFound means that there is no such record or route.
	ErrNotFound = errors.New("not found")
	// ErrConflict means that the call clashes with what PRMS holds (409).
	ErrConflict = errors.New("conflict")
	// ErrInvalid means that PRMS refused the request's content (400, 406, 413 or 422), or that the client refused
	// it before sending.
	ErrInvalid = errors.New("invalid")
	// ErrRateLimited means that the call would have had to wait too long for the server to take it.
	ErrRateLimited = transport.ErrRateLimited
	// ErrResponseTooLarge means that the answer passed the limit of [WithMaxResponseBytes].
	ErrResponseTooLarge = transport.ErrResponseTooLarge
)

// APIError is a failure that the server answered with. [errors.Is] matches it to its kind, such as [ErrNotFound].
type APIError struct {
	// StatusCode is the HTTP status, or the status in the body where PRMS reports a failure inside a 2xx. It is
	// a 2xx if only the answer's content shows the failure.
	StatusCode int
	// Message is PRMS's message, or the title of a gateway's page.
	Message string
	// Details lists the single causes where PRMS gives them, such as each field that failed validation.
	Details []string
	// Method and Path are the request's. The path is below the base URL, without the query.
	Method, Path string
	// Body is the answer, up to 1 MiB, with any token or key masked.
	Body []byte
	// RetryAfter is how long the server asked the caller to wait, or zero.
	RetryAfter time.Duration

	kind error // where the status does not tell it
	cut  error // why Body is not whole
	// ofRenewal marks the failure of a sign-in that another call needed. Its status says nothing of that call.
	ofRenewal bool
	hint      string // what PRMS's message leaves out
}

// Error describes the failure on one line.
func (e *APIError) Error() string {
	var b strings.Builder
	b.WriteString("prms: ")
	if e.Path != "" {
		b.WriteString(e.Method + " " + e.Path + ": ")
	}
	b.WriteString(strconv.Itoa(e.StatusCode) + " " + oneLine(e.Message, maxShownMessage))
	if len(e.Details) > 0 {
		b.WriteString(": " + oneLine(strings.Join(e.Details, "; "), maxShownMessage))
	}
	if e.hint != "" {
		b.WriteString(" (" + e.hint + ")")
	}
	return b.String()
}

// Unwrap returns the kinds of failure that e is.
func (e *APIError) Unwrap() []error {
	var kinds []error
	for _, kind := range [...]error{e.kind, e.kindByStatus(), e.cut} {
		if kind != nil {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

func (e *APIError) kindByStatus() error {
	if e.ofRenewal && e.StatusCode != http.StatusTooManyRequests {
		return nil
	}
	switch e.StatusCode {
	case http.StatusBadRequest, http.StatusNotAcceptable, http.StatusRequestEntityTooLarge, http.StatusUnprocessableEntity:
		return ErrInvalid
	case http.StatusForbidden:
		return ErrForbidden
	case http.StatusNotFound:
		return ErrNotFound
	case http.StatusConflict:
		return ErrConflict
	case http.StatusTooManyRequests:
		return ErrRateLimited
	}
	return nil
}

// invalidError is input that the client refuses before sending anything.
type invalidError struct{ cause error }

func invalidf(format string, args ...any) error { return &invalidError{fmt.Errorf(format, args...)} }

func (e *invalidError) Error() string   { return "prms: " + e.cause.Error() }
func (e *invalidError) Unwrap() []error { return []error{ErrInvalid, e.cause} }

// prefixed makes an error from below read "prms: ...", with that prefix only once.
func prefixed(err error) error {
	if _, ours := err.(*APIError); ours { //nolint:errorlint // A wrapped one has other text before it.
		return err
	}
	return &prefixedError{err}
}

type prefixedError struct{ cause error }

func (e *prefixedError) Error() string {
	return "prms: " + strings.ReplaceAll(strings.TrimPrefix(e.cause.Error(), "prms: "), ": prms: ", ": ")
}

func (e *prefixedError) Unwrap() error { return e.cause }
