package prmstest

import (
	"log/slog"
	"slices"
	"sync"
	"time"

	"github.com/prms-go/sdk/internal/fake"
)

const (
	defaultJournalSize = 1000
	maxJournalBody     = 64 << 10
)

// Call is a request that the server got. Sign-ins and a client's retries are calls too.
type Call struct {
	// Time is the server's, when the request arrived.
	Time time.Time
	// Operation is empty for a route that is none of the SDK's.
	Operation           Operation
	Method, Path, Query string
	// User is who the token names, even if it was refused; empty without one.
	User User
	// Body is the first 64 KiB of what was sent: of a multipart form, its JSON. Credentials read "[redacted]".
	Body string
	// Status is 0 if the connection was dropped before an answer.
	Status int
}

// Calls returns the latest calls, in the order they were answered: all of them, or those of the given operations.
func (s *Server) Calls(operations ...Operation) []Call {
	j := &s.journal
	j.mu.Lock()
	defer j.mu.Unlock()
	return slices.DeleteFunc(slices.Concat(j.calls[j.oldest:], j.calls[:j.oldest]), func(c Call) bool {
		return len(operations) > 0 && !slices.Contains(operations, c.Operation) && !slices.Contains(operations, AnyOperation)
	})
}

// ClearCalls empties the journal.
func (s *Server) ClearCalls() {
	j := &s.journal
	j.mu.Lock()
	defer j.mu.Unlock()
	j.calls, j.oldest = nil, 0
}

// journal is a ring of the latest calls.
type journal struct {
	size   int
	logger *slog.Logger

	mu     sync.Mutex
	calls  []Call
	oldest int
}

func (j *journal) add(e fake.Entry) {
	if j.logger != nil {
		j.logger.Info("request", "method", e.Method, "path", e.Path, "operation", e.Operation, "user", e.User, "status", e.Status)
	}
	call := Call{
		Time: e.Time, Operation: Operation(e.Operation), Method: e.Method, Path: e.Path, Query: e.Query,
		User: User(e.User), Body: string(e.Body[:min(len(e.Body), maxJournalBody)]), Status: e.Status,
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	switch {
	case len(j.calls) < j.size:
		j.calls = append(j.calls, call)
	case j.size > 0:
		j.calls[j.oldest], j.oldest = call, (j.oldest+1)%j.size
	}
}
