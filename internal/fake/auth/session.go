package auth

import (
	"crypto/rand"
	"net/http"
	"net/url"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/token"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// CallerOf returns what a user's token says of them.
func CallerOf(user *store.User) token.Caller {
	return token.Caller{ID: user.ID, Email: user.Email, FirstName: user.FirstName, LastName: user.LastName}
}

func startSession(c *api.Call, user *store.User, tokenType string) (wire.LoginAnswer, error) {
	c.TouchUser(user.ID)
	// A role that was taken away still counts here.
	if c.UserRoles.Find(func(r *store.UserRole) bool { return r.UserID == user.ID }) == nil {
		message := "The user " + user.Email + " does not have any roles assigned. Please contact the administrator."
		return wire.LoginAnswer{}, api.Fail(http.StatusForbidden, message).With(refusal{NeedsRoles: true})
	}
	return wire.LoginAnswer{
		Valid: true, Token: c.Tokens.Issue(CallerOf(user), c.Now), AuthTokens: providerTokens(c, user, tokenType),
		User: &wire.LoginUser{ID: user.ID, Name: user.FullName(), Initials: initial(user.FirstName) + initial(user.LastName), Email: user.Email},
	}, nil
}

// providerTokens are placeholders, since no route of PRMS takes them. Only the documented dialect has one that does.
func providerTokens(c *api.Call, user *store.User, tokenType string) *wire.ProviderTokens {
	tokens := &wire.ProviderTokens{
		AccessToken: "idp-access-token", IDToken: "idp-id-token", RefreshToken: "idp-refresh-token", ExpiresIn: 3600, TokenType: tokenType,
	}
	if c.Documented {
		tokens.RefreshToken += "-" + rand.Text()
		if c.RefreshTokens == nil {
			c.RefreshTokens = map[string]int64{}
		}
		c.RefreshTokens[tokens.RefreshToken] = user.ID
	}
	return tokens
}

func initial(name string) string {
	for _, first := range name {
		return string(first)
	}
	return ""
}

type refreshInput struct {
	RefreshToken string `json:"refreshToken"`
}

// RefreshRoute returns the refresh route that PRMS's docs promise and its server lacks, so the spec does too.
func RefreshRoute() api.Route {
	return api.Handle(wire.Endpoint[refreshInput, wire.LoginAnswer]{
		Operation: wire.Operation{Method: http.MethodPost, Path: "/auth/refresh", Status: http.StatusOK, Message: wire.AuthLogin.Message},
		Bind:      func(in *refreshInput, _ []string, _ url.Values) any { return in },
	}, func(c *api.Call, in refreshInput) (wire.LoginAnswer, error) {
		user := c.Users.Get(c.RefreshTokens[in.RefreshToken])
		if user == nil || !user.Active {
			return refuse(http.StatusUnauthorized, "Invalid refresh token")
		}
		return startSession(c, user, "Bearer")
	})
}
