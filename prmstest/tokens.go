package prmstest

import (
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/prms-go/sdk/internal/fake/auth"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/token"
	"github.com/prms-go/sdk/prms"
)

// Token returns a fresh token of user's, for the auth header.
func (s *Server) Token(user User) (signed string) {
	s.tb.Helper()
	var err error
	s.fake.WithTokens(func(state *store.Store, tokens *token.Issuer) {
		var found *store.User
		if found, err = user.in(state); err == nil {
			signed = tokens.Issue(auth.CallerOf(found), state.Now)
		}
	})
	s.check(err)
	return signed
}

// Claims is the payload of a token. A zero field is left out, except IssuedAt, which is the server's time by default.
type Claims struct {
	UserID                         prms.ID
	Email, FirstName, LastName     string
	IssuedAt, NotBefore, ExpiresAt time.Time
}

// MintToken signs any claims with the server's key. Like PRMS, the server does not look the user up.
func (s *Server) MintToken(claims Claims) (signed string) {
	date := func(t time.Time) *jwt.NumericDate {
		if t.IsZero() {
			return nil
		}
		return jwt.NewNumericDate(t)
	}
	s.fake.WithTokens(func(state *store.Store, tokens *token.Issuer) {
		caller := token.Caller{ID: int64(claims.UserID), Email: claims.Email, FirstName: claims.FirstName, LastName: claims.LastName}
		payload := tokens.ClaimsFor(caller, state.Now)
		payload.NotBefore, payload.ExpiresAt = date(claims.NotBefore), date(claims.ExpiresAt)
		if !claims.IssuedAt.IsZero() {
			payload.IssuedAt = date(claims.IssuedAt)
		}
		signed = tokens.Sign(payload)
	})
	return signed
}

// ExpireTokens makes every token issued so far an expired one, which gets a 401 with shouldRefreshToken.
func (s *Server) ExpireTokens() {
	s.fake.WithTokens(func(state *store.Store, tokens *token.Issuer) { tokens.ExpireAll(state.Now) })
}

// RevokeSessions makes every token and refresh token issued so far invalid. A token then gets a 401 with
// shouldRedirectToLogin. Passwords still work.
func (s *Server) RevokeSessions() {
	s.fake.WithTokens(func(state *store.Store, tokens *token.Issuer) {
		tokens.RevokeAll(state.Now)
		clear(state.RefreshTokens)
	})
}
