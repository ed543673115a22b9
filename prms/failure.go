package prms

import (
	"bytes"
	"cmp"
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
	case answer.Cut != nil:
		e.hint = "the answer is cut short: " + answer.Cut.Error()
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
