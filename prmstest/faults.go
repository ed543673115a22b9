package prmstest

import (
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/prms-go/sdk/internal/fake"
)

// AnyOperation makes a fault apply to every request, sign-ins included.
const AnyOperation Operation = "*"

// Always, as a number of calls, keeps a fault on until [Server.ClearFaults].
const Always = -1

// Fault is a way for a call to go wrong.
type Fault struct{ fault fake.Fault }

// Status answers with an error status in PRMS's envelope, and the handler does not run. A valid token still rotates,
// so a 401 reads as a role refusal. A 429 asks for PRMS's wait of 60 seconds.
func Status(code int) Fault {
	return Fault{fake.Fault{Kind: fake.Status, Status: code, Wait: time.Minute}}
}

// TooManyRequests answers with PRMS's 429 and this Retry-After, rounded up to seconds. The handler does not run.
func TooManyRequests(retryAfter time.Duration) Fault {
	return Fault{fake.Fault{Kind: fake.Status, Status: http.StatusTooManyRequests, Wait: retryAfter}}
}

// GatewayPage answers with an HTML page, as a proxy that cannot reach PRMS does.
func GatewayPage(code int) Fault { return Fault{fake.Fault{Kind: fake.GatewayPage, Status: code}} }

// Delay holds a call back for d of real time, or of testing/synctest's, and then serves it. If the caller gives up
// first, the handler does not run.
func Delay(d time.Duration) Fault { return Fault{fake.Fault{Kind: fake.Delay, Wait: d}} }

// DropBefore cuts the connection before the handler runs. On a reused connection net/http itself sends a GET again.
func DropBefore() Fault { return Fault{fake.Fault{Kind: fake.DropBefore}} }

// DropAfter cuts the connection after the handler ran: a write is stored, and the caller never hears of it.
func DropAfter() Fault { return Fault{fake.Fault{Kind: fake.DropAfter}} }

// Truncate runs the handler, and cuts the connection half-way through the answer's body.
func Truncate() Fault { return Fault{fake.Fault{Kind: fake.Truncate}} }

// Inject makes the next calls of an operation meet a fault. Faults queue: a call meets the oldest that applies to it.
// Each attempt of a retrying client is a call.
func (s *Server) Inject(operation Operation, calls int, fault Fault) {
	s.tb.Helper()
	switch f := fault.fault; {
	case f.Kind == 0:
		s.check(errors.New("Inject needs a fault, such as Status(503)"))
	case (f.Kind == fake.Status || f.Kind == fake.GatewayPage) && (f.Status < 200 || f.Status > 599):
		s.check(fmt.Errorf("%d is no HTTP status to answer with", f.Status))
	}
	name := ""
	if operation != AnyOperation {
		name = s.nameOf(operation)
	}
	s.fake.Inject(name, calls, fault.fault)
}

// ClearFaults drops the faults that have not happened yet.
func (s *Server) ClearFaults() { s.fake.ClearFaults() }
