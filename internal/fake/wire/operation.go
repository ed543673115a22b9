// Package wire holds the mock's view of the spec: each operation, and types that write PRMS's exact spellings.
package wire

import (
	"net/url"
	"strconv"
)

// Envelope is how an operation wraps its answer.
type Envelope uint8

// The three ways in which PRMS answers.
const (
	StandardEnvelope Envelope = iota // {response, statusCode, message, timestamp, path}
	StatusEnvelope                   // {response, message, status}, in a 2xx whatever happened
	NoEnvelope
)

// Operation is a route of the spec.
type Operation struct {
	Name, Method, Path string
	Status             int    // of the usual success
	Message            string // of the usual success
	Envelope           Envelope
	NeedsAPIKey        bool
	Role, Scope        int64 // what the guard asks for; zero without one
	Multipart          bool  // the body is JSON in the form field jsonData
	NumericPath        []int // positions of the path parameters that must be integers
}

// Endpoint is an operation with the types of its input and its answer.
type Endpoint[In, Out any] struct {
	Operation
	// Bind fills in the parameters and returns where the body goes, if anywhere. It is nil without input.
	Bind func(in *In, path []string, query url.Values) (body any)
}

// Nothing is the answer of a write whose echo no caller needs.
type Nothing struct{}

// QuotedID is an id that is a whole answer, and a string.
type QuotedID int64

// MarshalJSON writes the id in quotes.
func (id QuotedID) MarshalJSON() ([]byte, error) {
	return strconv.AppendQuote(nil, strconv.FormatInt(int64(id), 10)), nil
}
