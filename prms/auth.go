package prms

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/prms-go/sdk/internal/transport"
)

// Identity is the user that a session belongs to, as its token says.
type Identity struct {
	ID        ID     `json:"id"`
	Email     string `json:"email"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
}

func identityOf(claims transport.Claims) *Identity {
	return &Identity{ID: ID(claims.ID), Email: claims.Email, FirstName: claims.FirstName, LastName: claims.LastName}
}

// ChallengeError is PRMS's answer to a login with a one-time password: the user must choose their own, with
// [AuthService.CompleteChallenge]. It is [ErrLoginRequired].
type ChallengeError struct {
	// Name is the identity provider's name for the challenge: NEW_PASSWORD_REQUIRED.
	Name string
	// Email is the address that tried to sign in.
	Email string
	// Session ties the new password to that attempt.
	Session Secret
}

// Error says who must do what.
func (e *ChallengeError) Error() string {
	return fmt.Sprintf("prms: login required: %s must set a new password (%s): see Auth.CompleteChallenge", e.Email, e.Name)
}

// Unwrap returns [ErrLoginRequired].
func (e *ChallengeError) Unwrap() error { return ErrLoginRequired }

// Login signs in with an e-mail address and a password, which replace any that the client had and are kept in
// memory to renew the session. A client made with [WithPassword] needs no call to Login.
//
// A refusal is [ErrLoginRequired], also the 500 that PRMS gives for an unknown or deactivated address, and leaves
// the current session as it was. A first login is a [*ChallengeError].
//
// Route: POST /auth/login/custom
func (s *AuthService) Login(ctx context.Context, email, password string) (*Identity, error) {
	with := transport.Password{Email: email, Password: password}
	credentials, err := s.sendPassword(ctx, with)
	return s.start(ctx, credentials, with, err)
}

// CompleteChallenge answers a first login's challenge with the user's new password, and signs in as
// [AuthService.Login] does. A password that the identity provider rejects, or a stale challenge, is [ErrInvalid].
//
// Route: POST /auth/complete-password-challenge
func (s *AuthService) CompleteChallenge(ctx context.Context, challenge *ChallengeError, newPassword string) (*Identity, error) {
	if challenge == nil {
		return nil, invalidf("Auth.CompleteChallenge needs the challenge that a login returned")
	}
	answer, err := s.completeChallenge(ctx, challengeRequest{Username: challenge.Email, NewPassword: Secret(newPassword), Session: challenge.Session})
	credentials, err := answer.credentials(challenge.Email, masked(err, newPassword, challenge.Session.Reveal()))
	return s.start(ctx, credentials, transport.Password{Email: challenge.Email, Password: newPassword}, err)
}

// ProviderURL returns the address at which a person signs in with an identity provider, such as "AzureAD". The
// provider then redirects to PRMS's web application with a code for [AuthService.ExchangeCode].
//
// Route: GET /auth/login/provider
func (s *AuthService) ProviderURL(ctx context.Context, provider string) (string, error) {
	return s.providerURL(ctx, provider)
}

// ExchangeCode signs in with the code from the identity provider's redirect. A person whom PRMS does not know yet
// becomes a Guest. A code that is refused is [ErrLoginRequired].
//
// Route: POST /auth/validate/code
func (s *AuthService) ExchangeCode(ctx context.Context, code string) (*Identity, error) {
	answer, err := s.exchangeCode(ctx, codeRequest{Code: Secret(code)})
	credentials, err := answer.credentials("", masked(err, code))
	return s.start(ctx, credentials, transport.Password{}, err)
}

// Token returns the session's current token, after signing in if there is none. It may have expired since PRMS
// last saw it. If the client has no way to sign in, the error is [ErrLoginRequired].
func (s *AuthService) Token(ctx context.Context) (Secret, error) {
	token, err := s.client.core.stack.Session.Token(ctx)
	if err != nil {
		return "", prefixed(err)
	}
	return Secret(token), nil
}

// Identity returns the user that the session's token names, after signing in as [AuthService.Token] does.
func (s *AuthService) Identity(ctx context.Context) (*Identity, error) {
	claims, err := s.client.core.stack.Session.User(ctx)
	if err != nil {
		return nil, prefixed(err)
	}
	return identityOf(claims), nil
}

// SignOut forgets the session and the password, and removes the session from the token store, whose failure is the
// only error. Until the next login, calls that need a token are [ErrLoginRequired]; the API key stays.
//
// PRMS has no way to revoke a token, so a copy of it remains valid.
func (s *AuthService) SignOut(ctx context.Context) error {
	if err := s.client.core.stack.Session.SignOut(ctx); err != nil {
		return prefixed(err)
	}
	return nil
}

func (s *AuthService) start(ctx context.Context, credentials transport.Credentials, password transport.Password, err error) (*Identity, error) {
	if err != nil {
		return nil, err
	}
	return identityOf(s.client.core.stack.Session.Start(ctx, credentials, password)), nil
}

func (s *AuthService) sendPassword(ctx context.Context, with transport.Password) (transport.Credentials, error) {
	answer, err := s.login(ctx, loginRequest{Email: with.Email, Password: Secret(with.Password)})
	var failure *APIError
	if errors.As(err, &failure) {
		switch {
		case failure.StatusCode == http.StatusInternalServerError && strings.Contains(failure.Message, "'active'"):
			// PRMS crashes on reading that field of a user whom it did not find.
			failure.kind, failure.hint = ErrLoginRequired, "login required: PRMS has no active user with this address"
		case failure.refusesCredentials() || failure.StatusCode == http.StatusNotFound && !failure.noSuchRoute():
			failure.kind, failure.hint = ErrLoginRequired, "login required"
		}
	}
	return answer.credentials(with.Email, masked(err, with.Password))
}

// renewByPassword is the session's own login.
func (s *AuthService) renewByPassword(ctx context.Context, with transport.Password) (transport.Credentials, error) {
	credentials, err := s.sendPassword(ctx, with)
	return credentials, forRenewal(err)
}

// renewByRefreshToken uses the route that PRMS documents and does not have, which is why the spec lacks it.
func (s *AuthService) renewByRefreshToken(ctx context.Context, path, refreshToken string) (transport.Credentials, error) {
	request := struct {
		RefreshToken string `json:"refreshToken"`
	}{refreshToken}
	var answer loginAnswer
	err := s.client.Do(ctx, http.MethodPost, path, request, &answer)
	var failure *APIError
	if errors.As(err, &failure) {
		if failure.StatusCode == http.StatusNotFound {
			return transport.Credentials{}, transport.ErrNoRefreshRoute
		}
		if failure.refusesCredentials() {
			failure.kind, failure.hint = ErrLoginRequired, "login required: the refresh token was refused"
		}
	}
	return answer.credentials("", forRenewal(masked(err, refreshToken)))
}

// credentials returns the session in the outcome of a login.
func (a *loginAnswer) credentials(email string, err error) (transport.Credentials, error) {
	if err != nil {
		return transport.Credentials{}, err
	}
	if a.ChallengeRequired {
		if a.LocalUser != nil {
			email = cmp.Or(a.LocalUser.Email, email)
		}
		return transport.Credentials{}, &ChallengeError{Name: a.ChallengeName, Email: strings.TrimSpace(email), Session: a.Session}
	}
	token, err := transport.CleanToken(a.Token.Reveal())
	if err != nil || token == "" {
		return transport.Credentials{}, fmt.Errorf("prms: %w: the answer to the login holds no usable token", ErrLoginRequired)
	}
	credentials := transport.Credentials{Token: token}
	if a.AuthTokens != nil {
		credentials.RefreshToken = a.AuthTokens.RefreshToken.Reveal()
	}
	return credentials, nil
}

func (e *APIError) refusesCredentials() bool {
	return e.StatusCode == http.StatusBadRequest || e.StatusCode == http.StatusUnauthorized || e.StatusCode == http.StatusForbidden
}

// noSuchRoute tells the 404 of PRMS's router, or of another server, from that of a handler.
func (e *APIError) noSuchRoute() bool {
	env := readEnvelope(e.Body)
	return env.Response == nil || strings.HasPrefix(e.Message, "Cannot "+e.Method)
}

// forRenewal readies a login's error for the call that needed the login, which a 429 lets try again.
func forRenewal(err error) error {
	var failure *APIError
	if !errors.As(err, &failure) {
		return err
	}
	failure.ofRenewal = true
	if failure.StatusCode == http.StatusTooManyRequests {
		return &transport.Throttled{Wait: failure.RetryAfter, Err: err}
	}
	return err
}
