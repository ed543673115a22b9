package conformance

import (
	"context"
	"errors"
	"fmt"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

func init() {
	givens["guest@example.org has the one-time password"] = inStore(func(s *store.Store, data struct{ Email, TemporaryPassword, Session string }) {
		credential := s.CredentialOf(data.Email)
		credential.Password, credential.ChallengeSession = data.TemporaryPassword, data.Session
	})
	type person struct {
		Email     string
		FirstName string `json:"given_name"`
		LastName  string `json:"family_name"`
	}
	givens["the identity provider has issued"] = inStore(func(s *store.Store, codes map[string]person) {
		for code, p := range codes {
			s.ProviderCodes.Add(store.ProviderCode{Code: code, Email: p.Email, FirstName: p.FirstName, LastName: p.LastName})
		}
	})
	givens["98 more calls"] = func(p *player, data []byte) {
		for range decode[struct{ Repeat int }](data).Repeat {
			p.play(p.previous)
		}
	}
	type assessment struct {
		ResultIDs []int64 `json:"result_ids"`
		Status    int64   `json:"status_id"`
	}
	assess := inStore(func(s *store.Store, data assessment) {
		for _, id := range data.ResultIDs {
			store.OrZero(s.Results.Get(id)).Status = data.Status
		}
	})
	givens["These results are Quality Assessed"], givens["Quality assessment, which happens outside"] = assess, assess
}

// login is the union of the login routes' bodies.
type login struct{ Email, Password, Username, NewPassword, Session, Code string }

func init() {
	adapters["Auth.Login"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		sent := decode[login](s.sentJSON())
		identity, err := client.Auth.Login(ctx, sent.Email, sent.Password)
		return nil, checkSession(ctx, client, s, identity, err)
	}
	adapters["Auth.CompleteChallenge"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		sent := decode[login](s.sentJSON())
		challenge := &prms.ChallengeError{Email: sent.Username, Session: prms.Secret(sent.Session)}
		identity, err := client.Auth.CompleteChallenge(ctx, challenge, sent.NewPassword)
		return nil, checkSession(ctx, client, s, identity, err)
	}
	adapters["Auth.ExchangeCode"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		identity, err := client.Auth.ExchangeCode(ctx, decode[login](s.sentJSON()).Code)
		return nil, checkSession(ctx, client, s, identity, err)
	}
}

// checkSession stands in for the check of fields: a login's answer becomes the session, not a value.
func checkSession(ctx context.Context, client *prms.Client, s *step, identity *prms.Identity, err error) error {
	if err != nil {
		return err
	}
	recorded := decode[struct {
		Response struct {
			Token string
			User  struct{ Email string }
		}
	}](s.Response.Body).Response
	token, err := client.Auth.Token(ctx)
	if err == nil && (token.Reveal() != recorded.Token || identity.Email != recorded.User.Email) {
		return fmt.Errorf("the session of %s is not the one that PRMS gave", identity.Email)
	}
	return err
}

func checkChallenge(err error) error {
	if challenge := new(prms.ChallengeError); errors.As(err, &challenge) && challenge.Session != "" {
		return nil
	}
	return fmt.Errorf("got %v, want a *ChallengeError with its session", err) //nolint:errorlint // may be nil
}
