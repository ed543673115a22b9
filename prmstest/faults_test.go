package prmstest_test

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestFaults(t *testing.T) {
	for name, c := range map[string]struct {
		fault             prmstest.Fault
		stored            bool
		status, journaled int // status is the APIError's, or 0 for an error of the network
	}{
		"status":      {prmstest.Status(500), false, 500, 500},
		"throttled":   {prmstest.TooManyRequests(time.Hour), false, 429, 429},
		"gateway":     {prmstest.GatewayPage(502), false, 502, 502},
		"drop before": {prmstest.DropBefore(), false, 0, 0},
		"drop after":  {prmstest.DropAfter(), true, 0, 0},
		"truncate":    {prmstest.Truncate(), true, 0, 201},
	} {
		t.Run(name, func(t *testing.T) {
			overBoth(t, func(t *testing.T, srv *prmstest.Server) {
				srv.Inject(prmstest.OpResultsCreate, 1, c.fault)
				_, err := srv.Client(prmstest.Lead).Results.Create(t.Context(), draft("Faulty"))
				apiErr := new(prms.APIError)
				if errors.As(err, &apiErr); err == nil || apiErr.StatusCode != c.status {
					t.Errorf("got %v, want an error of status %d", err, c.status)
				}
				if calls := srv.Calls(); len(calls) != 1 || calls[0].Status != c.journaled || calls[0].User != prmstest.Lead {
					t.Errorf("the journal has %+v, want one call of status %d", calls, c.journaled)
				}
				if isStored(t, srv, "Faulty") != c.stored {
					t.Errorf("stored is %t", !c.stored)
				}
			})
		})
	}
}

func TestFaultsQueueAndRunOut(t *testing.T) {
	srv := prmstest.New()
	token := srv.Token(prmstest.Lead)
	srv.Inject(prmstest.OpResultsGet, 2, prmstest.Status(503))
	srv.Inject(prmstest.AnyOperation, 1, prmstest.Status(418))
	srv.Inject(prmstest.OpResultsGet, prmstest.Always, prmstest.GatewayPage(504))
	const get = "/api/results/get/1"
	for i, c := range []struct {
		path   string
		status int
	}{{get, 503}, {portfolios, 418}, {portfolios, 200}, {get, 503}, {get, 504}, {get, 504}} {
		if got := send(t, srv, "GET", c.path, "", "auth", token).status; got != c.status {
			t.Errorf("call %d: got %d, want %d", i, got, c.status)
		}
	}
	srv.ClearFaults()
	send(t, srv, "GET", get, "", "auth", token).want(t, 200, "Atlas")
}

func TestDelayInFakeTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		srv := prmstest.New()
		client, start := srv.Client(prmstest.Lead), time.Now()
		srv.Inject(prmstest.OpResultsCreate, 2, prmstest.Delay(30*time.Second))
		if _, err := client.Results.Create(t.Context(), draft("Slow")); err != nil || time.Since(start) != 30*time.Second {
			t.Errorf("got %v after %v", err, time.Since(start))
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if _, err := client.Results.Create(ctx, draft("Abandoned")); !errors.Is(err, context.DeadlineExceeded) || isStored(t, srv, "Abandoned") {
			t.Errorf("got %v, want a deadline and nothing stored", err)
		}
	})
}

func TestCloseEndsADelay(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		srv, start := prmstest.New(), time.Now()
		srv.Inject(prmstest.AnyOperation, 1, prmstest.Delay(time.Hour))
		time.AfterFunc(time.Second, srv.Close)
		if _, err := srv.Client(prmstest.Lead).Results.Create(t.Context(), draft("Cut")); err == nil || time.Since(start) != time.Second {
			t.Errorf("got %v after %v", err, time.Since(start))
		}
	})
}
