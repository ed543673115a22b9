package transport

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"strconv"
	"sync"
	"time"

	"github.com/prms-go/sdk/internal/routes"
)

const (
	// window is how long a request counts against its route: PRMS's minute, and a little for its timers.
	window = time.Minute + 250*time.Millisecond
	// usualLimit bounds a burst on a route that has not answered yet.
	usualLimit = 100
	// maxLimit is the highest limit that is worth the memory to follow.
	maxLimit = 100_000
	// tidyLanes is how many lanes there may be before idle ones are dropped. Only unknown routes make more.
	tidyLanes = 1024
)

// pacer keeps each route under PRMS's rate limit: tripping it blocks the route for a minute, for everyone at
// our address. A nil pacer lets everything through.
type pacer struct {
	logger *slog.Logger
	mu     sync.Mutex // guards the lanes too
	lanes  map[laneKey]*lane
	tidyAt int
}

type laneKey struct{ method, path string }

// lane follows PRMS's count for one route. PRMS counts a request from its arrival, which we cannot see, so we
// count it from when it is sent until a window after its answer.
type lane struct {
	pacer    *pacer
	limit    int
	known    bool        // the limit is PRMS's word, not usualLimit
	free     bool        // the route answers without a limit
	inFlight int         // sent and not yet answered
	expiries []time.Time // of answered requests, ours and others', soonest first
	expired  int         // how many expiries have passed, ever
	peak     int         // the highest count that PRMS reported, plus expired as it was when that request left
	queue    []*waiter
	timer    *time.Timer
}

type waiter struct {
	deadline time.Time
	ready    chan struct{} // closed once turn or err is set
	turn     turn
	err      error
}

// turn is the permission to send one request. The zero turn counts nowhere.
type turn struct {
	lane    *lane
	expired int
	waited  bool
}

func newPacer(enabled bool, logger *slog.Logger) *pacer {
	if !enabled {
		return nil
	}
	return &pacer{logger: logger, lanes: map[laneKey]*lane{}, tidyAt: tidyLanes}
}

// wait returns when the route has room, first come first served, or at once if that would be past the deadline.
func (p *pacer) wait(ctx context.Context, method, path string) (turn, error) {
	if p == nil {
		return turn{}, nil
	}
	if route, ok := routes.Match(method, path); ok {
		path = route.Path
	}
	now := time.Now()
	p.mu.Lock()
	l := p.lane(laneKey{method, path}, now)
	l.expire(now)
	if len(l.queue) == 0 && l.hasRoom() {
		defer p.mu.Unlock()
		return l.admit(), nil
	}
	w := &waiter{ready: make(chan struct{})}
	w.deadline, _ = ctx.Deadline()
	if err := l.tooLate(w, len(l.queue), now); err != nil {
		p.mu.Unlock()
		return turn{}, err
	}
	l.queue = append(l.queue, w)
	l.dispatch(now)
	p.mu.Unlock()

	p.logger.DebugContext(ctx, "prms: waiting for the rate limit", "method", method, "route", path)
	select {
	case <-w.ready:
		return w.turn, w.err
	case <-ctx.Done():
		l.leave(w)
		return turn{}, ctx.Err()
	}
}

func (p *pacer) lane(key laneKey, now time.Time) *lane {
	if l := p.lanes[key]; l != nil {
		return l
	}
	if len(p.lanes) >= p.tidyAt {
		for key, l := range p.lanes {
			if l.expire(now); l.used() == 0 && len(l.queue) == 0 {
				delete(p.lanes, key)
			}
		}
		p.tidyAt = max(tidyLanes, 2*len(p.lanes))
	}
	l := &lane{pacer: p, limit: usualLimit}
	p.lanes[key] = l
	return l
}

// take uses the turn for one attempt.
func (t turn) take(attempt func() (*http.Response, error)) (resp *http.Response, err error) {
	if t.lane != nil {
		defer func() { t.count(resp) }() // also if the network's RoundTripper panics
	}
	return attempt()
}

// giveBack returns a turn that was waited for and is not used.
func (t turn) giveBack() {
	t.lane.pacer.mu.Lock()
	defer t.lane.pacer.mu.Unlock()
	t.lane.inFlight--
	t.lane.dispatch(time.Now())
}

// count notes an answer, which is nil if none came.
func (t turn) count(resp *http.Response) {
	l := t.lane
	limit, remaining, reported := readRateLimit(resp)
	l.pacer.mu.Lock()
	defer l.pacer.mu.Unlock()
	now := time.Now()
	l.inFlight--
	worse := false
	switch {
	case reported && limit <= maxLimit:
		worse = !l.known || limit < l.limit
		l.limit, l.known, l.free = limit, true, false
		l.expiries = append(l.expiries, now.Add(window))
		count := limit - remaining + t.expired
		l.peak = max(l.peak, count)
		// What PRMS counted beyond all that we sent is someone else's, and may be as recent as this answer.
		for l.expired+l.used() < count {
			l.expiries, worse = append(l.expiries, now.Add(window)), true
		}
	case reported || resp != nil && resp.StatusCode < http.StatusMultipleChoices:
		l.free = l.free || reported || !l.known
	case resp != nil && (resp.StatusCode == http.StatusUnauthorized || resp.StatusCode == http.StatusTooManyRequests):
		// Refused before it was counted.
	case l.known:
		l.expiries = append(l.expiries, now.Add(window)) // it may have been counted
	}
	if worse {
		l.dismissLate(now)
	}
	l.dispatch(now)
}

func readRateLimit(resp *http.Response) (limit, remaining int, ok bool) {
	if resp == nil || len(resp.Header["X-Ratelimit-Limit"]) == 0 {
		return 0, 0, false
	}
	limit, limitErr := strconv.Atoi(firstValue(resp.Header, "X-Ratelimit-Limit"))
	remaining, remainingErr := strconv.Atoi(firstValue(resp.Header, "X-Ratelimit-Remaining"))
	return limit, min(max(remaining, 0), limit), limitErr == nil && remainingErr == nil && limit > 0
}

func (l *lane) used() int { return l.inFlight + len(l.expiries) }

// hasRoom also assumes that no request in flight is in PRMS's highest count yet: while others share the limit,
// our own count can be short by that many.
func (l *lane) hasRoom() bool {
	return l.free || l.used() < l.limit && min(l.peak-l.expired, l.used())+l.inFlight < l.limit
}

func (l *lane) admit() turn {
	l.inFlight++
	return turn{lane: l, expired: l.expired}
}

func (l *lane) expire(now time.Time) {
	for len(l.expiries) > 0 && !l.expiries[0].After(now) {
		l.expiries = l.expiries[1:]
		l.expired++
	}
}

// dispatch admits the waiters that fit, and arranges to be called again when more will.
func (l *lane) dispatch(now time.Time) {
	l.expire(now)
	for len(l.queue) > 0 && l.hasRoom() {
		w := l.queue[0]
		l.queue[0], l.queue = nil, l.queue[1:]
		w.turn = l.admit()
		w.turn.waited = true
		close(w.ready)
	}
	if l.timer != nil {
		l.timer.Stop()
		l.timer = nil
	}
	if len(l.queue) > 0 && len(l.expiries) > 0 {
		l.timer = time.AfterFunc(l.expiries[0].Sub(now), func() {
			l.pacer.mu.Lock()
			defer l.pacer.mu.Unlock()
			l.dispatch(time.Now())
		})
	}
}

// tooLate returns an error if the waiter, with so many ahead of it, cannot be admitted before its deadline.
func (l *lane) tooLate(w *waiter, ahead int, now time.Time) error {
	if w.deadline.IsZero() || !l.known {
		return nil
	}
	// It needs the place of the request that is a limit ahead of it. If that one is waiting too, that is a
	// window after its own turn, and so on back to one that has been sent.
	at, place := now, l.used()+ahead-l.limit
	var rounds time.Duration
	for ; place >= l.used(); place -= l.limit {
		rounds++
	}
	switch {
	case place >= len(l.expiries):
		rounds++
	case place >= 0:
		at = l.expiries[place]
	}
	if at = at.Add(rounds * window); at.Before(w.deadline) {
		return nil
	}
	return fmt.Errorf("%w: PRMS allows this route %d calls a minute, and the next free one is in %s, past the context's deadline",
		ErrRateLimited, l.limit, at.Sub(now).Round(time.Second))
}

// dismissLate fails the waiters whose deadline can no longer be met.
func (l *lane) dismissLate(now time.Time) {
	kept := l.queue[:0]
	for _, w := range l.queue {
		if w.err = l.tooLate(w, len(kept), now); w.err != nil {
			close(w.ready)
		} else {
			kept = append(kept, w)
		}
	}
	clear(l.queue[len(kept):])
	l.queue = kept
}

// leave takes a cancelled waiter out of the queue, or gives back the turn that it was handed meanwhile.
func (l *lane) leave(w *waiter) {
	l.pacer.mu.Lock()
	defer l.pacer.mu.Unlock()
	if i := slices.Index(l.queue, w); i >= 0 {
		l.queue = slices.Delete(l.queue, i, i+1)
	} else if w.err == nil {
		l.inFlight--
	}
	l.dispatch(time.Now())
}
