package transport_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/prms"
)

// limiter is one route under PRMS's rate limit, behind a network that takes up to latency each way.
type limiter struct {
	limit   int
	latency time.Duration

	mu       sync.Mutex
	random   *rand.Rand
	arrivals []time.Time
	tripped  int
}

func newLimiter(limit int, latency time.Duration) *limiter {
	return &limiter{limit: limit, latency: latency, random: rand.New(rand.NewPCG(1, 2))}
}

func (l *limiter) travel() {
	l.mu.Lock()
	delay := time.Duration(l.random.Int64N(int64(l.latency) + 1))
	l.mu.Unlock()
	time.Sleep(delay)
}

func (l *limiter) serve(req *http.Request) (*http.Response, error) {
	l.travel()
	defer l.travel()
	l.mu.Lock()
	defer l.mu.Unlock()
	l.arrivals = slices.DeleteFunc(l.arrivals, func(at time.Time) bool { return time.Since(at) > time.Minute })
	if len(l.arrivals) == l.limit {
		l.tripped++
		return answers(429, "Retry-After", "60")(req)
	}
	l.arrivals = append(l.arrivals, time.Now())
	return answers(200, "X-RateLimit-Limit", strconv.Itoa(l.limit), "X-RateLimit-Remaining", strconv.Itoa(l.limit-len(l.arrivals)))(req)
}

func (l *limiter) wantUntripped(t *testing.T) {
	t.Helper()
	if l.tripped > 0 {
		t.Errorf("%d requests tripped the limit", l.tripped)
	}
}

// offers are the ways in which a test hands a client its calls.
var offers = map[string]struct {
	run func(calls int, call func())
	// lastHundred is how long the last hundred calls take to be offered, once they may start.
	lastHundred time.Duration
}{
	"at once": {run: func(calls int, call func()) { together(calls, func(int) { call() }) }},
	"two a second": {lastHundred: 49500 * time.Millisecond, run: func(calls int, call func()) {
		together(calls, func(i int) { time.Sleep(time.Duration(i) * time.Second / 2); call() })
	}},
	"by 50 workers": {run: func(calls int, call func()) {
		together(50, func(int) {
			for range calls / 50 {
				call()
			}
		})
	}},
}

// Run with -v for the figures.
func TestPacingFillsTheLimit(t *testing.T) {
	servers := map[string]func(t *testing.T) (roundTripFunc, string){
		"the mock": func(t *testing.T) (roundTripFunc, string) {
			w := newWorld(t, fake.Config{RateLimit: true})
			return w.serve, w.tokenOf(lead)
		},
		"a slow network": func(*testing.T) (roundTripFunc, string) { return newLimiter(100, 400*time.Millisecond).serve, "" },
	}
	for serverName, server := range servers {
		for offerName, offer := range offers {
			t.Run(serverName+"/"+offerName, func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					serve, jwt := server(t)
					client, _ := connect(t, serve, prms.WithToken(jwt), prms.WithMaxRetries(0)) // so that a 429 is an error
					start := time.Now()
					offer.run(1000, func() { wantError(t, list(t, client), nil) })
					// At best, the last hundred start after nine minutes.
					took := time.Since(start)
					share := (9*time.Minute + offer.lastHundred).Seconds() / took.Seconds()
					t.Logf("1000 calls took %s: %.1f%% of the best possible pace", took, 100*share)
					if share < 0.95 {
						t.Error("want at least 95%")
					}
				})
			})
		}
	}
}

func TestPacingLeavesRoomForOthersAtTheAddress(t *testing.T) {
	for _, workers := range []int{1, 8, 30} {
		synctest.Test(t, func(t *testing.T) {
			route := newLimiter(100, 400*time.Millisecond)
			other, _ := connect(t, route.serve)
			together(60, func(int) { _ = read(t, other) })
			client, _ := connect(t, route.serve)
			together(workers, func(int) {
				for range 240 / workers {
					if err := read(t, client); err != nil {
						t.Error(err)
					}
				}
			})
			route.wantUntripped(t)
		})
	}
}

func TestPacingLearnsAnotherLimit(t *testing.T) {
	for limit, want := range map[int]time.Duration{5: 59 * time.Minute, 1000: 0} {
		synctest.Test(t, func(t *testing.T) {
			route := newLimiter(limit, 0)
			client, _ := connect(t, route.serve)
			start := time.Now()
			must(t, read(t, client))
			together(299, func(int) { _ = read(t, client) })
			route.wantUntripped(t)
			if took := time.Since(start).Truncate(time.Minute); took != want {
				t.Errorf("300 calls at %d a minute took %s, want %s", limit, took, want)
			}
		})
	}
}

func TestPacingCostsNothing(t *testing.T) {
	full := answers(200, "X-RateLimit-Limit", "100", "X-RateLimit-Remaining", "0")
	for name, test := range map[string]struct {
		server  roundTripFunc
		path    string
		calls   int
		options []prms.Option
	}{
		"while there is room":     {server: newLimiter(100, 0).serve, path: readPath, calls: 100},
		"without the headers":     {server: answers(200), path: readPath, calls: 500},
		"with unreadable headers": {server: answers(200, "X-RateLimit-Limit", "-1", "X-RateLimit-Remaining", "x"), path: readPath, calls: 500},
		"with only failures":      {server: answers(404), path: readPath, calls: 500},
		"on the bilateral routes": {server: full, path: "/api/bilateral/1", calls: 500},
		"when it is off":          {server: full, path: readPath, calls: 500, options: []prms.Option{prms.WithoutPacing()}},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				client, network := connect(t, test.server, test.options...)
				start := time.Now()
				together(test.calls, func(int) { _ = client.Do(t.Context(), "GET", test.path, nil, nil) })
				network.wantCount(t, "", test.calls)
				if took := time.Since(start); took != 0 {
					t.Errorf("waited %s", took)
				}
			})
		})
	}
}

func TestAFullRouteHoldsNoOther(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, _ := connect(t, answers(200, "X-RateLimit-Limit", "100", "X-RateLimit-Remaining", "0"))
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		must(t, client.Do(ctx, "GET", "/api/results/get/1", nil, nil))
		for i := range 3000 { // enough unknown routes to have the pacer tidy up
			must(t, client.Do(ctx, "GET", fmt.Sprint("/api/unknown/", i), nil, nil))
		}
		wantError(t, client.Do(ctx, "GET", "/api/results/get/2?x=1", nil, nil), prms.ErrRateLimited)
	})
}

func TestPacingFailsAtOncePastTheDeadline(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		route := newLimiter(100, 0)
		client, network := connect(t, after(time.Second, route.serve))
		ctx, cancel := context.WithTimeout(t.Context(), 150*time.Second)
		defer cancel()
		start := time.Now()
		var refused atomic.Int32
		together(1000, func(int) {
			err := client.Do(ctx, "GET", readPath, nil, nil)
			switch {
			case err == nil:
			case errors.Is(err, prms.ErrRateLimited) && time.Since(start) == time.Second: // when the limit became known
				refused.Add(1)
			default:
				t.Errorf("after %s: %v", time.Since(start), err)
			}
		})
		network.wantCount(t, "", 300)
		if refused.Load() != 700 {
			t.Errorf("%d calls were refused, want 700", refused.Load())
		}
	})
}

func TestACancelledWaiterGivesUpItsPlace(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, network := connect(t, newLimiter(1, 0).serve)
		must(t, read(t, client))
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(10*time.Second, cancel)
		start := time.Now()
		together(2, func(i int) {
			if i == 0 {
				wantError(t, client.Do(ctx, "GET", readPath, nil, nil), context.Canceled)
				return
			}
			time.Sleep(time.Second)
			wantError(t, read(t, client), nil)
		})
		network.wantCount(t, "", 2)
		if took := time.Since(start); took > 61*time.Second {
			t.Errorf("took %s", took)
		}
	})
}

func TestAQueueMayOutlastAToken(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		w := newWorld(t, fake.Config{RateLimit: true})
		client, network := w.connect(prms.WithToken(w.tokenOf(lead)))
		time.Sleep(59 * time.Minute)
		together(400, func(int) { wantError(t, list(t, client), nil) })
		network.wantCount(t, "", 400)
	})
}

func TestSigningOutEmptiesTheQueue(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		w := newWorld(t, fake.Config{RateLimit: true})
		client, network := w.connect(prms.WithToken(w.tokenOf(lead)))
		together(100, func(int) { wantError(t, list(t, client), nil) })
		time.AfterFunc(time.Second, func() { _ = client.Auth.SignOut(t.Context()) })
		together(300, func(int) { wantError(t, list(t, client), prms.ErrLoginRequired) })
		network.wantCount(t, "", 100)
	})
}
