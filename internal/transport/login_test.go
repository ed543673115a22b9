package transport_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

func TestLoginStartsASessionThatRenewsAsItsOwnUser(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, _ := w.signedIn(admin)
		me, err := client.Auth.Login(t.Context(), " LEAD@Example.org", password)
		must(t, err)
		if want := (prms.Identity{ID: 3, Email: lead, FirstName: "Lead", LastName: "Example"}); *me != want {
			t.Errorf("signed in as %+v", me)
		}
		wantToken(t, client, w.tokenOf(lead))
		for _, spoil := range []func(){w.expire, w.revoke} {
			spoil()
			must(t, list(t, client))
			wantUser(t, client, lead)
		}
	})
}

func TestARefusedLoginLeavesTheSession(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, _ := w.signedIn(admin)
		for _, refused := range [][2]string{{lead, "wrong"}, {lead, ""}, {"nobody@example.org", password}, {"noroles@example.org", password}} {
			_, err := client.Auth.Login(t.Context(), refused[0], refused[1])
			wantError(t, err, prms.ErrLoginRequired)
		}
		w.revoke()
		must(t, create(t, client, "still the Admin"))
	})
}

func TestALoginAtTheWrongAddressIsNoRefusal(t *testing.T) {
	for _, notPRMS := range []roundTripFunc{
		says(404, "<title>Not Found</title>"),
		says(404, `{"response":{"error":"Not Found"},"statusCode":404,"message":"Cannot POST /x/auth/login/custom"}`),
	} {
		client, _ := connect(t, notPRMS, prms.WithPassword(lead, password))
		err := list(t, client)
		// Nor does it say that what the call asked for is missing.
		if wantStatus(t, err, 404); errors.Is(err, prms.ErrNotFound) || errors.Is(err, prms.ErrLoginRequired) {
			t.Errorf("error = %v", err)
		}
	}
}

func TestAFirstLoginsChallenge(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		w.Update(func(s *store.Store) {
			*s.CredentialOf(lead) = store.Credential{Email: lead, Password: "one-time", ChallengeSession: "the-session"}
		})
		client, network := w.connect(prms.WithPassword(lead, "one-time"))
		_, byLogin := client.Auth.Login(t.Context(), lead, "one-time")
		var challenge *prms.ChallengeError
		for _, err := range []error{byLogin, list(t, client), list(t, client)} {
			if !errors.As(err, &challenge) || !errors.Is(err, prms.ErrLoginRequired) || challenge.Name != "NEW_PASSWORD_REQUIRED" {
				t.Fatalf("error = %v, want the challenge", err)
			}
		}
		network.wantCount(t, "", 2)

		for _, bad := range []*prms.ChallengeError{nil, {Email: lead, Session: "stale"}} {
			_, err := client.Auth.CompleteChallenge(t.Context(), bad, "my own")
			wantError(t, err, prms.ErrInvalid)
		}
		_, err := client.Auth.CompleteChallenge(t.Context(), challenge, "my own")
		must(t, err)
		must(t, list(t, client))
		w.revoke()
		must(t, list(t, client)) // with the new password, and no rest
	})
}

func TestProviderLogin(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, _ := w.connect(prms.WithPassword(admin, password))
		if address, err := client.Auth.ProviderURL(t.Context(), "Azure AD"); !strings.HasSuffix(address, "=Azure+AD") {
			t.Errorf("address = %q, %v", address, err)
		}
		_, err := client.Auth.ExchangeCode(t.Context(), "the-code")
		wantError(t, err, prms.ErrLoginRequired)

		w.Update(func(s *store.Store) { s.ProviderCodes.Add(store.ProviderCode{Code: "the-code", Email: lead}) })
		_, err = client.Auth.ExchangeCode(t.Context(), "the-code")
		must(t, err)
		must(t, list(t, client))
		wantUser(t, client, lead)

		// The Admin's password must not take over, so only a refresh route can renew this session.
		w.expire()
		wantError(t, list(t, client), map[bool]error{true: nil, false: prms.ErrLoginRequired}[w.documented])
		wantUser(t, client, lead)
	})
}

func TestSignOut(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, network := w.signedIn(lead)
		must(t, client.Auth.SignOut(t.Context()))
		wantError(t, list(t, client), prms.ErrLoginRequired)
		if sent := network.to(""); len(sent) != 1 || sent[0].header.Get("auth") != "" {
			t.Errorf("sent %v", sent)
		}
		_, err := client.Auth.Login(t.Context(), admin, password)
		must(t, err)
		must(t, create(t, client, "signed in again"))
	})
}

func TestSignOutOutranksARenewalUnderWay(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, _ := w.signedIn(lead)
		w.answer(loginPath, after(10*time.Second, w.serve))
		w.revoke()
		time.AfterFunc(time.Second, func() { _ = client.Auth.SignOut(t.Context()) })
		wantError(t, list(t, client), prms.ErrLoginRequired)
		wantToken(t, client, "")
	})
}

func TestIdentityReplacesATokenThatNamesNobody(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		client, _ := w.connect(prms.WithToken("garbage"))
		_, err := client.Auth.Identity(t.Context())
		wantError(t, err, prms.ErrLoginRequired)
		client, _ = w.connect(prms.WithToken("garbage"), prms.WithPassword(lead, password))
		wantUser(t, client, lead)
	})
}
