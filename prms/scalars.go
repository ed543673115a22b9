package prms

import (
	"fmt"
	"io"
	"log/slog"
)

// ID identifies a row in PRMS: a result, a user, a phase. PRMS sends ids as numbers on some routes and as strings
// on others; the SDK reads both and sends whichever the route needs. Zero means none.
type ID int64

// Secret is a token, password or key. It prints, logs and marshals as "[redacted]"; [Secret.Reveal] gives its text.
type Secret string

const redactedSecret = "[redacted]"

// Reveal returns the secret itself.
func (s Secret) Reveal() string { return string(s) }

// String returns "[redacted]".
func (Secret) String() string { return redactedSecret }

// Format prints "[redacted]" for every verb.
func (Secret) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, redactedSecret) }

// LogValue returns "[redacted]".
func (Secret) LogValue() slog.Value { return slog.StringValue(redactedSecret) }

// MarshalText returns "[redacted]", so that a struct logged as JSON gives nothing away.
func (Secret) MarshalText() ([]byte, error) { return []byte(redactedSecret), nil }
