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

func TestPacingFillsTheLimitOverASlowNetwork(t *testing.T) {
	const calls = 1000
	for name, offer := range map[string]func(call func()){
		"at once": func(call func()) { together(calls, func(int) { call() }) },
		"two a second": func(call func()) {
			together(calls, func(i int) { time.Sleep(time.Duration(i) * time.Second / 2); call() })
		},
		"by 50 workers": func(call func()) {
			together(50, func(int) {
				for range calls / 50 {
					call()
				}
			})
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				route := newLimiter(100, 400*time.Millisecond)
				client, _ := connect(t, route.serve)
				start := time.Now()
				var id atomic.Int32
				offer(func() {
					if err := client.Do(t.Context(), "GET", fmt.Sprint("/api/results/get/", id.Add(1)), nil, nil); err != nil {
						t.Error(err)
					}
				})
				route.wantUntripped(t)
				// The last hundred can start after nine minutes at best, and at two a second they take 50 s.
				best := 9 * time.Minute
				if name == "two a second" {
					best += 49500 * time.Millisecond
				}
				if share := best.Seconds() / time.Since(start).Seconds(); share < 0.95 {
					t.Errorf("used %.1f%% of the limit", 100*share)
				}
			})
		})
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
