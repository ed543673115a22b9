package fake

import (
	"math"
	"net"
	"net/http"
	"strconv"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
)

const (
	rateLimit  = 100
	ratePeriod = time.Minute
)

// limiter is PRMS's throttler: a count for each route and client address.
type limiter map[limiterKey]*bucket

type limiterKey struct {
	route   *api.Route
	address string
}

type bucket struct {
	arrivals     []time.Time
	blockedUntil time.Time
	periodEnd    time.Time // only for X-RateLimit-Reset, which is not when room comes back
}

func (l *limiter) admit(x *exchange) error {
	if x.route.NeedsAPIKey {
		return nil
	}
	address, _, _ := net.SplitHostPort(x.Request.RemoteAddr)
	key := limiterKey{x.route, address}
	if *l == nil {
		*l = limiter{}
	}
	if (*l)[key] == nil {
		(*l)[key] = new(bucket)
	}
	b, now := (*l)[key], x.Now
	if !now.Before(b.periodEnd) {
		b.periodEnd = now.Add(ratePeriod)
	}
	for len(b.arrivals) > 0 && now.Sub(b.arrivals[0]) >= ratePeriod {
		b.arrivals = b.arrivals[1:]
	}
	if len(b.arrivals) == rateLimit {
		b.arrivals, b.blockedUntil = nil, now.Add(ratePeriod)
	}
	if now.Before(b.blockedUntil) {
		return x.throttled(b.blockedUntil.Sub(now))
	}
	b.arrivals = append(b.arrivals, now)
	x.header.Set("X-RateLimit-Limit", strconv.Itoa(rateLimit))
	x.header.Set("X-RateLimit-Remaining", strconv.Itoa(rateLimit-len(b.arrivals)))
	x.header.Set("X-RateLimit-Reset", seconds(b.periodEnd.Sub(now)))
	return nil
}

func (x *exchange) throttled(wait time.Duration) error {
	const message = "ThrottlerException: Too Many Requests"
	x.header.Set("Retry-After", seconds(wait))
	return api.Fail(http.StatusTooManyRequests, message).With(message)
}

func seconds(d time.Duration) string { return strconv.Itoa(int(math.Ceil(d.Seconds()))) }
