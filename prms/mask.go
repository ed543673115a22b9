package prms

import (
	"errors"
	"regexp"
	"strings"
	"unicode"
)

// minMaskedSecret spares PRMS's own words from a secret so short that it turns up in them.
const minMaskedSecret = 6

var (
	anyToken    = regexp.MustCompile(`eyJ[\w-]+\.[\w-]+\.[\w-]*`)
	secretField = regexp.MustCompile(`("(?i:\w*token|\w*password|session)"\s*:\s*)"(?:[^"\\]|\\.)*"`)
)

// masked hides the secrets of a request in the server's answer to it.
func masked(err error, secrets ...string) error {
	var failure *APIError
	if errors.As(err, &failure) {
		failure.mask(secrets...)
	}
	return err
}

// mask hides the given secrets, and whatever else looks like one, since a server may echo what it was sent. It
// also cuts the body to the size that an error keeps.
func (e *APIError) mask(secrets ...string) {
	hide := func(text string) string {
		for _, secret := range secrets {
			if len(secret) >= minMaskedSecret {
				text = hideSecret(text, secret)
			}
		}
		text = anyToken.ReplaceAllLiteralString(text, redactedSecret)
		// The pattern is slow on a large body, and seldom needed.
		if lower := strings.ToLower(text); !strings.Contains(lower, `token"`) && !strings.Contains(lower, `password"`) && !strings.Contains(lower, `session"`) {
			return text
		}
		return secretField.ReplaceAllString(text, `$1"`+redactedSecret+`"`)
	}
	// Masking a little more than is kept leaves no half of a secret at the cut.
	body := hide(string(e.Body[:min(len(e.Body), maxKeptBody+maxKeptBody/16)]))
	e.Body = []byte(body[:min(len(body), maxKeptBody)])
	e.Message = hide(e.Message)
	for i, detail := range e.Details {
		e.Details[i] = hide(detail)
	}
}

// hideSecret also finds the secret where JSON, HTML or a URL has escaped some of its characters.
func hideSecret(text, secret string) string {
	text = strings.ReplaceAll(text, secret, redactedSecret)
	if !strings.ContainsFunc(secret, mayBeEscaped) {
		return text
	}
	var pattern strings.Builder
	for _, r := range secret {
		if literal := regexp.QuoteMeta(string(r)); mayBeEscaped(r) {
			pattern.WriteString(`(?:(?:\\+u[[:xdigit:]]{4})+|&#?\w+;|(?:%[[:xdigit:]]{2})+|\\*` + literal + `)`)
		} else {
			pattern.WriteString(literal)
		}
	}
	escaped, err := regexp.Compile(pattern.String())
	if err != nil { // only for a secret of megabytes
		return redactedSecret
	}
	return escaped.ReplaceAllLiteralString(text, redactedSecret)
}

func mayBeEscaped(r rune) bool {
	return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-._", r)
}
