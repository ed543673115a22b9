package fake

import (
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
)

// FaultKind is a way for a call to go wrong.
type FaultKind uint8

// The kinds of fault.
const (
	_ FaultKind = iota
	Status
	GatewayPage
	Delay
	DropBefore
	DropAfter
	Truncate
)

// Fault is what happens to a call in place of, or on top of, the usual.
type Fault struct {
	Kind   FaultKind
	Status int
	Wait   time.Duration // of a Delay, or the Retry-After of a 429
}

type pendingFault struct {
	Fault
	operation string // empty for any
	calls     int    // negative for no end
}

// Inject queues a fault for an operation's next calls. A call takes the oldest fault that applies to it.
func (s *Server) Inject(operation string, calls int, fault Fault) {
	s.lock()
	defer s.mu.Unlock()
	if calls != 0 {
		s.faults = append(s.faults, &pendingFault{fault, operation, calls})
	}
}

// ClearFaults drops the faults that have not happened yet.
func (s *Server) ClearFaults() {
	s.lock()
	defer s.mu.Unlock()
	s.faults = nil
}

func (s *Server) takeFault(operation string) Fault {
	for i, pending := range s.faults {
		if pending.operation == "" || pending.operation == operation {
			if pending.calls--; pending.calls == 0 {
				s.faults = slices.Delete(s.faults, i, i+1)
			}
			return pending.Fault
		}
	}
	return Fault{}
}

// survives plays the faults that happen on the way to PRMS, and reports whether the call gets there.
func (s *Server) survives(x *exchange, w http.ResponseWriter) bool {
	switch x.fault.Kind {
	case DropBefore:
		panic(http.ErrAbortHandler)
	case Delay:
		select {
		case <-time.After(x.fault.Wait):
		case <-x.Request.Context().Done():
			panic(http.ErrAbortHandler)
		case <-s.closed:
			panic(http.ErrAbortHandler)
		}
	case GatewayPage:
		x.answered = x.fault.Status
		s.observe(x)
		w.Header().Set("Content-Type", "text/html")
		w.WriteHeader(x.fault.Status)
		_, _ = fmt.Fprintf(w, "<html>\r\n<head><title>%[1]d %[2]s</title></head>\r\n<body><h1>%[1]d %[2]s</h1></body>\r\n</html>\r\n",
			x.fault.Status, http.StatusText(x.fault.Status))
		return false
	}
	return true
}

func (x *exchange) forcedStatus() error {
	if x.fault.Status == http.StatusTooManyRequests {
		return x.throttled(x.fault.Wait)
	}
	return api.Exception(x.fault.Status, http.StatusText(x.fault.Status))
}

// deliver sends the answer, or plays the faults that happen on the way back.
func (x *exchange) deliver(answer reply, w http.ResponseWriter) {
	switch x.fault.Kind {
	case DropAfter:
		panic(http.ErrAbortHandler)
	case Truncate:
		answer.send(w, len(*answer.body)/2)
		_ = http.NewResponseController(w).Flush() // the connection is about to be cut either way
		panic(http.ErrAbortHandler)
	}
	answer.send(w, len(*answer.body))
}
