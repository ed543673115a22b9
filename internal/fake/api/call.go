// Package api is what the mock's handlers are written against: a call, its failures, and the routes that join
// handlers to the spec's operations.
package api

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/token"
)

// Call is one request, and the state that it may read and change. Only one is served at a time.
type Call struct {
	*store.Store
	// Caller is zero without a token. Outside the middleware it is unverified, as in PRMS.
	Caller  token.Caller
	Request *http.Request
	// RawBody is the JSON that was sent, or nil.
	RawBody []byte
	// PathValues are the path's parameters as text, in order.
	PathValues []string
	// BaseURL is where the caller reached the mock.
	BaseURL string
	Tokens  *token.Issuer
	// Documented selects PRMS as its docs describe it.
	Documented bool

	// Status and Message start as the operation's usual ones.
	Status  int
	Message string
}

// Say sets the message of a success.
func (c *Call) Say(message string) { c.Message = message }

// SetStatus sets the status of a success.
func (c *Call) SetStatus(status int) { c.Status = status }
