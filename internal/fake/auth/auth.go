// Package auth serves the login routes, and plays the identity provider behind them.
package auth

import (
	"cmp"
	"net/http"
	"net/url"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the login routes.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.AuthLogin, login).NeedsBody(api.ReadOfUndefined("email")),
		api.Handle(wire.AuthCompleteChallenge, completeChallenge).NeedsBody(api.ReadOfUndefined("username")),
		api.Handle(wire.AuthProviderURL, providerURL),
		api.Handle(wire.AuthExchangeCode, exchangeCode).NeedsBody(api.ReadOfUndefined("code")),
	}
}

const providerRefusal = "Authentication failed"

type refusal struct {
	Valid      bool `json:"valid"`
	NeedsRoles bool `json:"needsRoles,omitzero"`
}

func refuse(status int, message string) (wire.LoginAnswer, error) {
	return wire.LoginAnswer{}, api.Fail(status, message).With(refusal{})
}

// relay passes on the identity provider's refusal, which is only a text.
func relay(status int, message string) (wire.LoginAnswer, error) {
	return wire.LoginAnswer{}, api.Fail(status, message).With(message)
}

func activeUser(c *api.Call, email string) *store.User {
	if user := c.UserByEmail(strings.TrimSpace(email)); user != nil && user.Active {
		return user
	}
	return nil
}

func login(c *api.Call, in wire.AuthLoginInput) (wire.LoginAnswer, error) {
	if in.Body.Email == "" || in.Body.Password == "" {
		return refuse(http.StatusBadRequest, "Missing required fields: email or password.")
	}
	user := activeUser(c, in.Body.Email)
	if user == nil {
		return refuse(http.StatusInternalServerError, "Cannot read properties of null (reading 'active')")
	}
	credential := c.CredentialOf(user.Email)
	if credential.Password != in.Body.Password {
		return refuse(http.StatusUnauthorized, providerRefusal)
	}
	if credential.ChallengeSession == "" {
		return startSession(c, user, "Bearer")
	}
	c.SetStatus(http.StatusAccepted)
	c.Say("Password change required. Please set a new password.")
	return wire.LoginAnswer{
		ChallengeRequired: true, ChallengeName: "NEW_PASSWORD_REQUIRED", Session: credential.ChallengeSession,
		Username: user.Email, UserAttributes: map[string]string{"email": user.Email},
		LocalUser: &wire.ChallengedUser{ID: user.ID, Email: user.Email, FirstName: user.FirstName, LastName: user.LastName},
	}, nil
}

func completeChallenge(c *api.Call, in wire.AuthCompleteChallengeInput) (wire.LoginAnswer, error) {
	user := activeUser(c, in.Body.Username)
	if user == nil {
		return wire.LoginAnswer{}, api.Flagged(http.StatusNotFound, "User not found in local database")
	}
	credential := c.CredentialOf(user.Email)
	if credential.ChallengeSession == "" || credential.ChallengeSession != in.Body.Session {
		return relay(http.StatusBadRequest, "Invalid session for the user.")
	}
	if in.Body.NewPassword == "" {
		return relay(http.StatusBadRequest, "The new password is empty.")
	}
	credential.Password, credential.ChallengeSession = in.Body.NewPassword, ""
	return startSession(c, user, "Bearer")
}

func providerURL(_ *api.Call, in wire.AuthProviderURLInput) (wire.ProviderAnswer, error) {
	return wire.ProviderAnswer{AuthURL: "https://idp.example/oauth2/authorize?identity_provider=" + url.QueryEscape(in.Provider.Text())}, nil
}

func exchangeCode(c *api.Call, in wire.AuthExchangeCodeInput) (wire.LoginAnswer, error) {
	sent := func(code *store.ProviderCode) bool { return code.Code == in.Body.Code }
	code := c.ProviderCodes.Find(sent)
	if code == nil {
		return relay(http.StatusUnauthorized, providerRefusal)
	}
	c.ProviderCodes.Remove(sent)
	email := strings.ToLower(strings.TrimSpace(code.Email))
	if email == "" {
		return wire.LoginAnswer{}, api.Flagged(http.StatusBadRequest, "The user does not have an email address.")
	}
	user := c.UserByEmail(email)
	if user == nil {
		user = c.AddUser(store.User{
			Email: email, FirstName: cmp.Or(code.FirstName, "User"), LastName: code.LastName,
			CGIAR: strings.HasSuffix(email, "@cgiar.org"),
		}, store.RoleGuest)
	}
	if !user.Active {
		return wire.LoginAnswer{}, api.Crash("Failed to create or update user: User is inactive. Please contact support.")
	}
	return startSession(c, user, "")
}
