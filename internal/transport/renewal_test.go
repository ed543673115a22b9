package transport_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

func (w *wire) wantPaths(t *testing.T, want ...string) {
	t.Helper()
	var got []string
	for _, request := range w.to("") {
		got = append(got, request.path)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("requests (-want +got):\n%s", diff)
	}
	w.seen = nil
}

func TestSignInAtFirstNeed(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.connect(prms.WithPassword(lead, password))
		for _, open := range []string{"/api/bilateral/list", "/api/platform-report/result/1"} {
			_ = client.Do(t.Context(), "GET", open, nil, nil)
			network.wantPaths(t, open)
		}
		together(20, func(int) { wantError(t, list(t, client), nil) })
		network.wantCount(t, loginPath, 1)
		network.wantCount(t, listPath, 20)
	})
}

func TestATokenIsUsedBeforeThePassword(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.connect(prms.WithPassword(lead, password), prms.WithToken(w.tokenOf(lead)))
		must(t, list(t, client))
		network.wantPaths(t, listPath)
		w.expire()
		must(t, list(t, client))
		network.wantPaths(t, listPath, loginPath, listPath)
	})
}

func TestARollingTokenOutlivesItsHour(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.connect(prms.WithToken(w.tokenOf(lead)))
		for range 3 {
			time.Sleep(50 * time.Minute)
			wantError(t, create(t, client, "refused, yet rotated"), prms.ErrForbidden)
		}
		must(t, list(t, client))
		network.seen = nil

		time.Sleep(2 * time.Hour)
		err := list(t, client)
		wantError(t, err, prms.ErrLoginRequired)
		wantText(t, failureWith(t, err, 401), "Token has expired")
		network.wantPaths(t, listPath) // it was PRMS that said so, not our clock
	})
}

func TestWithoutCredentials(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, _ := w.connect()
		wantError(t, list(t, client), prms.ErrLoginRequired)
		_, err := client.Auth.Token(t.Context())
		wantError(t, err, prms.ErrLoginRequired)
		_, err = client.Auth.Identity(t.Context())
		wantError(t, err, prms.ErrLoginRequired)
	})
}

func TestAnExpiredTokenIsRenewedAndTheWriteReplayed(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(admin)
		for round := range 2 {
			w.expire()
			name := fmt.Sprint("round ", round)
			must(t, create(t, client, name))
			if sent := network.to(createPath); sent[0].body != sent[1].body || w.created()[name] != 1 {
				t.Errorf("sent %q, then %q, and created %v", sent[0].body, sent[1].body, w.created())
			}
			switch {
			case w.documented:
				network.wantPaths(t, createPath, refreshPath, createPath)
			case round == 0:
				network.wantPaths(t, createPath, refreshPath, loginPath, createPath)
			default: // after one 404, never again
				network.wantPaths(t, createPath, loginPath, createPath)
			}
		}
	})
}

func TestARevokedTokenIsNotRefreshed(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(lead)
		w.revoke()
		must(t, list(t, client))
		network.wantPaths(t, listPath, loginPath, listPath)
	})
}

func TestTheRefreshPathCanBeSet(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(lead, prms.WithRefreshPath("/api/renew"))
		for range 2 { // an answer without a refresh token leaves the old one in use
			w.expire()
			w.answer("/api/renew", signsIn(w.tokenOf(lead)))
			must(t, list(t, client))
			network.wantPaths(t, listPath, "/api/renew", listPath)
		}
	})
}

func TestAFailedRefreshFallsBackToThePassword(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(lead)
		for _, failure := range []roundTripFunc{answers(401), answers(503), fails(errReset), answers(200)} {
			w.answer(refreshPath, failure)
			w.expire()
			must(t, list(t, client))
			network.wantPaths(t, listPath, refreshPath, loginPath, listPath)
		}
	})
}

func TestTheRefresherComesFirst(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		type key struct{}
		client, network := w.connect(prms.WithPassword(lead, password), prms.WithRefresher(func(ctx context.Context) (string, error) {
			if ctx.Value(key{}) == nil {
				t.Error("the refresher's context lacks the call's values")
			}
			return "Bearer " + w.tokenOf(lead), nil
		}))
		ctx := context.WithValue(t.Context(), key{}, true)
		must(t, client.Do(ctx, "GET", listPath, nil, nil))
		network.wantPaths(t, listPath)
		for _, spoil := range []func(){w.expire, w.revoke} {
			spoil()
			must(t, client.Do(ctx, "GET", listPath, nil, nil))
			network.wantPaths(t, listPath, listPath)
		}
	})
}

func TestAFailedRefresher(t *testing.T) {
	errVault := errors.New("the vault is sealed")
	inBothDialects(t, func(t *testing.T, w *world) {
		dead := w.tokenOf(lead)
		w.revoke()
		for cause, refresher := range map[string]func(context.Context) (string, error){
			"the vault is sealed": func(context.Context) (string, error) { return "", errVault },
			"no token":            func(context.Context) (string, error) { return " ", nil },
			"that PRMS refused":   func(context.Context) (string, error) { return dead, nil },
			"panic: oops":         func(context.Context) (string, error) { panic("oops") },
			"deadline exceeded":   func(ctx context.Context) (string, error) { <-ctx.Done(); return "", ctx.Err() },
		} {
			client, _ := w.connect(prms.WithToken(dead), prms.WithRefresher(refresher))
			err := list(t, client)
			wantError(t, err, prms.ErrLoginRequired)
			wantText(t, err, cause)

			client, network := w.connect(prms.WithToken(dead), prms.WithRefresher(refresher), prms.WithPassword(lead, password))
			must(t, list(t, client))
			network.wantPaths(t, listPath, loginPath, listPath)
		}
	})
}

func TestARefresherMayUseItsOwnClient(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		var client *prms.Client
		client, _ = w.connect(prms.WithToken(w.tokenOf(lead)), prms.WithRefresher(func(ctx context.Context) (string, error) {
			wantError(t, client.Do(ctx, "GET", listPath, nil, nil), prms.ErrLoginRequired)
			if _, err := client.Auth.Login(ctx, lead, password); err != nil {
				return "", err
			}
			token, err := client.Auth.Token(ctx)
			return token.Reveal(), err
		}))
		w.expire()
		must(t, list(t, client))
	})
}

func TestARefresherMayUseAnotherClient(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		other, _ := w.connect(prms.WithPassword(lead, password))
		client, _ := w.connect(prms.WithRefresher(func(ctx context.Context) (string, error) {
			token, err := other.Auth.Token(ctx)
			return token.Reveal(), err
		}))
		must(t, list(t, client))
	})
}

func TestASecond401EndsTheCall(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.connect(prms.WithToken(w.tokenOf(lead)), prms.WithRefresher(func(context.Context) (string, error) {
			w.expire()
			defer w.expire()
			return w.tokenOf(lead), nil
		}))
		w.expire()
		wantError(t, list(t, client), prms.ErrLoginRequired)
		network.wantPaths(t, listPath, listPath)
	})
}

// staggered makes the 401s of concurrent calls arrive before, during and after the renewal that the first causes.
func (w *world) staggered(login roundTripFunc) {
	var calls atomic.Int64
	w.answer(loginPath, after(time.Second, login), w.serve)
	w.answer(listPath, func(req *http.Request) (*http.Response, error) {
		defer time.Sleep(time.Duration(calls.Add(1)%64+1) * 50 * time.Millisecond)
		return w.serve(req)
	})
}

func TestConcurrent401sCauseOneRenewal(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(lead)
		w.staggered(w.serve)
		w.expire()
		together(64, func(int) { wantError(t, list(t, client), nil) })
		network.wantCount(t, refreshPath, 1)
		network.wantCount(t, loginPath, map[bool]int{true: 0, false: 1}[w.documented])
	})
}

func TestAPassingFailureIsSharedAndThenTriedAgain(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(lead)
		for _, failure := range []roundTripFunc{answers(503), answers(500), fails(errReset)} {
			w.staggered(failure)
			w.revoke()
			network.seen = nil
			together(64, func(int) {
				if err := list(t, client); err == nil || errors.Is(err, prms.ErrLoginRequired) {
					t.Errorf("error = %v, want the login's own failure", err)
				}
			})
			network.wantCount(t, loginPath, 1)
			must(t, list(t, client))
		}
	})
}

func TestOneCallersCancellationFailsNoOther(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(lead)
		w.answer(loginPath, after(10*time.Second, func(req *http.Request) (*http.Response, error) {
			wantError(t, req.Context().Err(), nil)
			return w.serve(req)
		}))
		w.revoke()
		start := time.Now()
		together(5, func(i int) {
			if i > 0 {
				time.Sleep(time.Second)
				wantError(t, list(t, client), nil)
				return
			}
			ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second)
			defer cancel()
			wantError(t, client.Do(ctx, "GET", listPath, nil, nil), context.DeadlineExceeded)
			if took := time.Since(start); took != 2*time.Second {
				t.Errorf("the call that began the renewal took %s", took)
			}
		})
		network.wantCount(t, loginPath, 1)
		network.wantCount(t, listPath, 5) // those that came during the renewal did not send the dead token
	})
}

func TestARefusedPasswordRests(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		for email, status := range map[string]int{lead: 401, "nobody@example.org": 500, "inactive@example.org": 500, "noroles@example.org": 403} {
			w.Update(func(s *store.Store) { s.CredentialOf(lead).Password = "changed" })
			client, network := w.connect(prms.WithPassword(email, password))
			for logins, rest := range []time.Duration{5 * time.Minute, 10 * time.Minute, 20 * time.Minute, 40 * time.Minute, time.Hour, time.Hour} {
				for range 5 {
					err := list(t, client)
					wantError(t, err, prms.ErrLoginRequired)
					wantStatus(t, err, status)
					time.Sleep(rest / 5)
				}
				network.wantCount(t, "", logins+1)
			}
			if email == lead {
				w.Update(func(s *store.Store) { s.CredentialOf(lead).Password = password })
				must(t, list(t, client))
			}
		}
	})
}

func TestARoleRefusalRenewsNothing(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(lead)
		const activateYear = "/api/results/years/active/2024" // refuses with a 401 where PRMS is as observed
		for path, method := range map[string]string{createPath: "POST", activateYear: "PATCH"} {
			err := client.Do(t.Context(), method, path, struct{}{}, nil)
			if !errors.Is(err, prms.ErrForbidden) || errors.Is(err, prms.ErrLoginRequired) {
				t.Errorf("%s: error = %v, want only ErrForbidden", path, err)
			}
			network.wantPaths(t, path)
		}
	})
}

func TestARefusedAPIKeySaysSo(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		for key, want := range map[string]string{"": "needs an API key", "wrong-key": "refused the API key", store.DefaultAPIKey: ""} {
			client, network := w.signedIn(lead, prms.WithAPIKey(key))
			err := client.Do(t.Context(), "GET", "/api/bilateral/list", nil, nil)
			network.wantPaths(t, "/api/bilateral/list")
			if want == "" || w.documented { // the documentation knows of no key
				must(t, err)
				continue
			}
			wantError(t, err, prms.ErrAPIKeyRefused)
			wantText(t, err, want)
		}
	})
}
