package fake

import (
	"net/http"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
)

// exchange is a request on its way through the server.
type exchange struct {
	api.Call
	target
	header   http.Header // of the answer
	body     []byte
	fault    Fault
	arrived  time.Time
	answered int // the status; 0 while there is no answer
	observed bool
}

// ServeHTTP answers as PRMS would, unless a test has asked for something else.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if allowAnyOrigin(w, r) {
		return
	}
	x := &exchange{header: w.Header()}
	x.Request, x.BaseURL, x.Documented = r, baseURL(r), s.config.Documented
	s.route(x)
	defer s.observe(x)
	unreadable := x.readBody()
	if !s.survives(x, w) {
		return
	}
	answer := s.answer(x, unreadable)
	if answer.body == nil {
		answer = x.runOwnHandler()
	}
	x.answered = answer.status
	if x.fault.Kind == DropAfter {
		x.answered = 0
	}
	// A test may read the journal as soon as its call returns.
	s.observe(x)
	x.deliver(answer, w)
}

func (s *Server) route(x *exchange) {
	s.lock()
	defer s.mu.Unlock()
	x.target = s.resolve(x.Request)
	if x.route != nil && x.handler == nil {
		x.handler = s.overrides.handlers[x.route.Name]
	}
	x.fault, x.arrived = s.takeFault(x.operation()), s.store.Now
}

// operation is empty for a route that the spec lacks.
func (x *exchange) operation() string {
	if x.route == nil {
		return ""
	}
	return x.route.Name
}

// answer returns the zero reply where a test's own handler is to run, which must not be under the lock. Others it
// encodes under the lock, since a view may share a list with the store.
func (s *Server) answer(x *exchange, unreadable error) reply {
	s.lock()
	defer s.mu.Unlock()
	x.Store, x.Tokens, x.PathValues = s.store, s.tokens, x.parameters
	err := unreadable
	if err == nil {
		err = s.admit(x)
	}
	switch {
	case err != nil:
		return x.refusal(err)
	case x.handler != nil:
		return reply{}
	case x.route.ServeRaw != nil:
		x.RawBody = x.body
		return x.record(func(w http.ResponseWriter) { x.route.ServeRaw(&x.Call, w) })
	}
	x.Status, x.Message = x.route.Status, x.route.Message
	response, err := x.route.Serve(&x.Call)
	if err != nil {
		return x.failure(err)
	}
	return x.success(response)
}

// admit makes the checks that stand before a handler, in PRMS's order.
func (s *Server) admit(x *exchange) error {
	err := x.authenticate()
	switch {
	case x.fault.Kind == Status:
		return x.forcedStatus()
	case err != nil:
		return err
	case x.route == nil:
		return x.unserved()
	case x.route.ServeRaw != nil:
		return nil
	}
	if s.config.RateLimit {
		if err := s.limiter.admit(x); err != nil {
			return err
		}
	}
	if err := x.guard(s.overrides.leastRole(x.route)); err != nil || x.handler != nil {
		return err
	}
	if err := x.readForm(); err != nil {
		return err
	}
	return x.checkPath()
}

func baseURL(r *http.Request) string {
	if r.TLS != nil {
		return "https://" + r.Host
	}
	return "http://" + r.Host
}
