package prms

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/prms-go/sdk/internal/transport"
)

const (
	maxKeptBody     = 1 << 20
	maxShownMessage = 1000
	maxPageSummary  = 200
	// minMaskedSecret spares PRMS's own words from a secret so short that it turns up in them.
	minMaskedSecret = 6
	mask            = "[redacted]"
)

// failure builds the error for an answer that is one.
func (c *core) failure(answer transport.Answer, env envelope) *APIError {
	e := &APIError{
		StatusCode: answer.Status,
		Message:    env.message(),
		Details:    env.details(),
		Method:     answer.Method,
		Path:       answer.Path,
		Body:       answer.Body,
		RetryAfter: transport.RetryAfter(answer.Header),
		cut:        answer.Cut,
	}
	refusal := answer.Refusal
	if status := env.status(); answer.Status < http.StatusMultipleChoices && status >= http.StatusBadRequest {
		e.StatusCode = status
		if status == http.StatusUnauthorized {
			refusal = transport.RefusedRole // it came from a handler
		}
	}
	e.mask(c.stack.Session.Secrets()...)
	if len(e.Body) > maxKeptBody {
		e.Body = bytes.Clone(e.Body[:maxKeptBody])
	}
	if e.Message == "" {
		e.Message = cmp.Or(summarize(e.Body), http.StatusText(e.StatusCode))
	}
	switch {
	case refusal == transport.RefusedSession:
		e.kind, e.hint = ErrLoginRequired, "login required"
	case refusal == transport.RefusedRole:
		e.kind = ErrForbidden
	case refusal == transport.RefusedAPIKey:
		e.kind, e.hint = ErrAPIKeyRefused, "PRMS refused the API key"
	case refusal == transport.MissingAPIKey:
		e.kind, e.hint = ErrAPIKeyRefused, "this route needs an API key: use WithAPIKey or PRMS_API_KEY"
	case e.RetryAfter > 0 && (e.StatusCode == http.StatusTooManyRequests || e.StatusCode == http.StatusServiceUnavailable):
		e.kind, e.hint = ErrRateLimited, "try again in "+e.RetryAfter.String()
	case answer.Status/100 == 3:
		e.hint = "the redirect was not followed: check the base URL"
	}
	return e
}

// brokenOff is the error for a success whose body did not arrive whole.
func brokenOff(answer transport.Answer) error {
	if errors.Is(answer.Cut, ErrResponseTooLarge) {
		return fmt.Errorf("prms: %s %s: %w (see WithMaxResponseBytes)", answer.Method, answer.Path, answer.Cut)
	}
	note := "the answer broke off"
	if answer.Method != http.MethodGet {
		note += "; PRMS may have applied the request, so it was not repeated"
	}
	return fmt.Errorf("prms: %w (%s)", &url.Error{Op: answer.Method, URL: answer.Path, Err: answer.Cut}, note)
}

var (
	anyToken    = regexp.MustCompile(`eyJ[\w-]+\.[\w-]+\.[\w-]*`)
	secretField = regexp.MustCompile(`("(?i:\w*token|\w*password|session)"\s*:\s*)"(?:[^"\\]|\\.)*"`)
)

// mask hides the given secrets, and whatever else looks like one, since a server may echo what it was sent.
func (e *APIError) mask(secrets ...string) {
	hide := func(text string) string {
		for _, secret := range secrets {
			if len(secret) < minMaskedSecret {
				continue
			}
			quoted, _ := json.Marshal(secret)
			for _, spelling := range [...]string{secret, string(quoted[1 : len(quoted)-1]), jsonEscaper.Replace(secret), html.EscapeString(secret)} {
				text = strings.ReplaceAll(text, spelling, mask)
			}
		}
		return secretField.ReplaceAllString(anyToken.ReplaceAllString(text, mask), `$1"`+mask+`"`)
	}
	// A little more than is kept, so that the cut leaves no half of a secret.
	e.Body = []byte(hide(string(e.Body[:min(len(e.Body), maxKeptBody+maxKeptBody/16)])))
	e.Message = hide(e.Message)
	for i, detail := range e.Details {
		e.Details[i] = hide(detail)
	}
}

// jsonEscaper spells a string as JavaScript's JSON does, which unlike Go's leaves <, > and & alone.
var jsonEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

var (
	pageTitle = regexp.MustCompile(`(?is)<title[^>]*>(.*?)</title`)
	markup    = regexp.MustCompile(`(?is)<(?:script|style).*?</(?:script|style)>|<[^>]*>`)
)

// summarize returns the gist of an answer that has no message: a page's title, or the start of its text.
func summarize(body []byte) string {
	body = body[:min(len(body), 16<<10)]
	if title := pageTitle.FindSubmatch(body); title != nil && len(bytes.TrimSpace(title[1])) > 0 {
		body = title[1]
	}
	if bytes.IndexByte(body, 0) >= 0 {
		return ""
	}
	return oneLine(html.UnescapeString(markup.ReplaceAllString(string(body), " ")), maxPageSummary)
}

// oneLine makes a server's text fit for a log or a terminal: no control characters, and at most about limit bytes.
func oneLine(text string, limit int) string {
	text = strings.Join(strings.FieldsFunc(strings.ToValidUTF8(text, "?"), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r)
	}), " ")
	if len(text) <= limit {
		return text
	}
	for !utf8.RuneStart(text[limit]) {
		limit--
	}
	return text[:limit] + "…"
}
