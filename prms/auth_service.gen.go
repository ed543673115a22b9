// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// AuthService starts a session by password, by a first login's challenge or through the identity provider.
type AuthService service

// login signs in with an e-mail address and a password.
//
// A first login is a 202 with a challenge and no token. An unknown or deactivated address is a 500.
//
// Route: POST /auth/login/custom
func (s *AuthService) login(ctx context.Context, request loginRequest) (*loginAnswer, error) {
	return fetch[loginAnswer](ctx, s.client, call{op: opAuthLogin, body: &request})
}

// completeChallenge sets the password that a first login asks for, and signs in.
//
// Route: POST /auth/complete-password-challenge
func (s *AuthService) completeChallenge(ctx context.Context, request challengeRequest) (*loginAnswer, error) {
	return fetch[loginAnswer](ctx, s.client, call{op: opAuthCompleteChallenge, body: &request})
}

// providerURL returns the address of the identity provider's sign-in page.
//
// Route: GET /auth/login/provider
func (s *AuthService) providerURL(ctx context.Context, provider string) (string, error) {
	var answer struct {
		Value string `json:"authUrl"`
	}
	err := s.client.invoke(ctx, call{op: opAuthProviderURL, query: []argument{{name: "provider", value: provider}}}, &answer)
	return unwrapped(answer.Value, err)
}

// exchangeCode signs in with the code from the identity provider's redirect.
//
// A person whom PRMS does not know yet becomes a Guest.
//
// Route: POST /auth/validate/code
func (s *AuthService) exchangeCode(ctx context.Context, request codeRequest) (*loginAnswer, error) {
	return fetch[loginAnswer](ctx, s.client, call{op: opAuthExchangeCode, body: &request})
}

var (
	opAuthLogin             = &operation{name: "Auth.Login", method: "POST", path: "/auth/login/custom"}
	opAuthCompleteChallenge = &operation{name: "Auth.CompleteChallenge", method: "POST", path: "/auth/complete-password-challenge"}
	opAuthProviderURL       = &operation{name: "Auth.ProviderURL", method: "GET", path: "/auth/login/provider"}
	opAuthExchangeCode      = &operation{name: "Auth.ExchangeCode", method: "POST", path: "/auth/validate/code"}
)
