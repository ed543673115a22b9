package transport_test

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prms-go/sdk/prms"
)

func TestWhatIsRepeated(t *testing.T) {
	for name, test := range map[string]struct {
		first       roundTripFunc
		read, write bool
	}{
		"refused connection": {fails(errRefused), true, true},
		"429":                {answers(429), true, true},
		"reset connection":   {fails(errReset), true, false},
		"closed connection":  {fails(io.EOF), true, false},
		"timeout":            {hangs, true, false},
		"broken-off answer":  {breaksOff, true, false},
		"502":                {answers(502), true, false},
		"503":                {answers(503, "Retry-After", "1"), true, false},
		"504":                {answers(504), true, false},
		"500":                {answers(500), false, false},
		"400":                {answers(400), false, false},
		"bad certificate":    {fails(&tls.CertificateVerificationError{Err: errors.New("unknown authority")}), false, false},
	} {
		for _, method := range []string{"GET", "POST", "PATCH", "PUT", "DELETE"} {
			t.Run(name+"/"+method, func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) {
					client, network := connect(t, inTurn(test.first, answers(200)))
					err := client.Do(t.Context(), method, "/api/x", map[string]int{"n": 1}, nil)
					repeated := test.write || test.read && method == "GET"
					if seen := network.to(""); repeated != (len(seen) == 2) || repeated != (err == nil) {
						t.Fatalf("%d requests and error %v, want repeated = %t", len(seen), err, repeated)
					}
					for _, request := range network.to("") {
						if request.body != `{"n":1}` {
							t.Errorf("body = %q", request.body)
						}
					}
				})
			})
		}
	}
}

func TestAnUnconfirmedWriteSaysSo(t *testing.T) {
	for _, failure := range []roundTripFunc{fails(errReset), breaksOff} {
		client, _ := connect(t, failure)
		err := client.Do(t.Context(), "POST", writePath, nil, nil)
		wantText(t, err, "may have applied")
		if !errors.As(err, new(*url.Error)) {
			t.Errorf("%v is no *url.Error", err)
		}
	}
}

func TestAWriteThatItsCallerGaveUpOn(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, network := connect(t, hangs)
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		for _, sent := range []bool{true, false} {
			err := client.Do(ctx, "POST", writePath, nil, nil)
			if !errors.Is(err, context.DeadlineExceeded) || strings.Contains(err.Error(), "may have applied") != sent {
				t.Errorf("sent = %t, and error = %v", sent, err)
			}
		}
		network.wantCount(t, "", 1)
	})
}

func TestBackoffGrowsWithJitterAndKeepsTheLastAnswer(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		firstWaits := map[time.Duration]bool{}
		for range 10 {
			client, network := connect(t, answers(503))
			if failure := failureWith(t, read(t, client), 503); failure.Message != "PRMS says 503" {
				t.Errorf("message = %q", failure.Message)
			}
			network.wantCount(t, "", 4)
			seen := network.to("")
			for i, ceiling := range []time.Duration{500 * time.Millisecond, time.Second, 2 * time.Second} {
				if wait := seen[i+1].at.Sub(seen[i].at); wait < ceiling/2 || wait > ceiling {
					t.Errorf("wait %d = %s, want half to all of %s", i+1, wait, ceiling)
				}
			}
			firstWaits[seen[1].at.Sub(seen[0].at)] = true
		}
		if len(firstWaits) < 5 {
			t.Errorf("ten clients waited only %v", firstWaits)
		}
	})
}

func TestWithMaxRetries(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for _, retries := range []int{0, 1, 70} {
			client, network := connect(t, fails(errRefused), prms.WithMaxRetries(retries))
			wantError(t, read(t, client), errRefused)
			network.wantCount(t, "", retries+1)
		}
	})
}

func TestRetryAfter(t *testing.T) {
	for name, test := range map[string]struct {
		first    roundTripFunc
		deadline time.Duration
		wait     time.Duration // zero for ErrRateLimited at once
	}{
		"a minute":           {answers(429, "Retry-After", "60"), time.Hour, time.Minute},
		"the bound":          {answers(429, "Retry-After", "120"), time.Hour, 2 * time.Minute},
		"a date":             {answers(429, "Retry-After", "Sat, 01 Jan 2000 00:00:30 GMT"), time.Hour, 30 * time.Second},
		"by its own clock":   {answers(503, "Retry-After", "Mon, 01 Jan 2024 00:00:45 GMT", "Date", "Mon, 01 Jan 2024 00:00:00 GMT"), time.Hour, 45 * time.Second},
		"past the bound":     {answers(429, "Retry-After", "121"), time.Hour, 0},
		"503 past the bound": {answers(503, "Retry-After", "3000"), time.Hour, 0},
		"absurd":             {answers(429, "Retry-After", "99999999999999999999999"), time.Hour, 0},
		"past the deadline":  {answers(429, "Retry-After", "60"), 59 * time.Second, 0},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				client, _ := connect(t, inTurn(test.first, answers(200)))
				ctx, cancel := context.WithTimeout(t.Context(), test.deadline)
				defer cancel()
				start := time.Now()
				err := client.Do(ctx, "GET", readPath, nil, nil)
				if took := time.Since(start); took != test.wait {
					t.Errorf("took %s, want %s", took, test.wait)
				}
				if test.wait > 0 {
					must(t, err)
					return
				}
				wantError(t, err, prms.ErrRateLimited)
				if failure := new(prms.APIError); !errors.As(err, &failure) || failure.RetryAfter < time.Minute {
					t.Errorf("%v does not say how long to wait", err)
				}
			})
		})
	}
}

func TestCancellingEndsAWait(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		client, network := connect(t, answers(429, "Retry-After", "60"))
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(time.Second, cancel)
		start := time.Now()
		wantError(t, client.Do(ctx, "POST", writePath, nil, nil), context.Canceled)
		if took := time.Since(start); took != time.Second {
			t.Errorf("took %s", took)
		}
		network.wantCount(t, "", 1)
	})
}

func TestEveryAttemptHasATimeout(t *testing.T) {
	own := prms.WithHTTPClient(&http.Client{Transport: roundTripFunc(hangs), Timeout: 7 * time.Second})
	for want, options := range map[time.Duration][]prms.Option{
		time.Minute:     {prms.WithHTTPClient(&http.Client{Transport: roundTripFunc(hangs)})},
		7 * time.Second: {own},
		9 * time.Second: {prms.WithTimeout(9 * time.Second), own},
	} {
		synctest.Test(t, func(t *testing.T) {
			client, err := prms.NewClient(baseURL, options...)
			must(t, err)
			start := time.Now()
			err = client.Do(t.Context(), "POST", writePath, nil, nil)
			wantError(t, err, context.DeadlineExceeded)
			wantText(t, err, "no answer within "+want.String())
			if took := time.Since(start); took != want {
				t.Errorf("took %s, want %s", took, want)
			}
		})
	}
}

func TestAThrottledLoginWaitsLikeAnyCall(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		limited := answers(429, "Retry-After", "60")
		client, network := connect(t, byPath(map[string]roundTripFunc{
			loginPath: inTurn(limited, fails(errRefused), limited, signsIn(token(3, 1, "a"))),
			"":        answers(201),
		}), prms.WithPassword("user3@example.org", "secret"))

		ctx, cancel := context.WithTimeout(t.Context(), 10*time.Second)
		defer cancel()
		start := time.Now()
		wantError(t, client.Do(ctx, "POST", writePath, nil, nil), prms.ErrRateLimited)
		if took := time.Since(start); took != 0 {
			t.Errorf("a call that could not wait took %s", took)
		}
		must(t, client.Do(t.Context(), "POST", writePath, nil, nil))
		network.wantCount(t, writePath, 1)
	})
}

func TestConnectionsAreReusedAfterErrors(t *testing.T) {
	var connections atomic.Int32
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		status, _ := strconv.Atoi(r.URL.Query().Get("status"))
		w.WriteHeader(status)
		_, _ = w.Write([]byte(`{"response":{"shouldRefreshToken":true},"pad":"` + string(make([]byte, 100<<10)) + `"}`))
	}))
	server.Config.ConnState = func(_ net.Conn, state http.ConnState) {
		if state == http.StateNew {
			connections.Add(1)
		}
	}
	server.Start()
	defer server.Close()
	client, err := prms.NewClient(server.URL, prms.WithToken(token(3, 1, "a")), prms.WithMaxRetries(0))
	must(t, err)
	for _, status := range []int{200, 400, 401, 404, 429, 500, 503, 200} {
		wantStatus(t, client.Do(t.Context(), "GET", "/api/x?status="+strconv.Itoa(status), nil, nil), status)
	}
	if got := connections.Load(); got != 1 {
		t.Errorf("%d connections, want 1", got)
	}
}
