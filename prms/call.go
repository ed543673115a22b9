package prms

import (
	"context"
	"net/url"
)

// operation is a route and its oddities, as the spec states them.
type operation struct {
	name, method, path             string
	bare, emptyIsNotFound, paged   bool
	emptyMessages, successMessages []string
}

// ID identifies a row in PRMS.
type ID int64

// Secret is a token, password or key.
type Secret string

// Reveal returns the secret itself.
func (s Secret) Reveal() string { return string(s) }

// AuthService starts a session.
type AuthService struct{ client *Client }

type loginRequest struct {
	Email    string `json:"email"`
	Password Secret `json:"password"`
}

type challengeRequest struct {
	Username    string `json:"username"`
	NewPassword Secret `json:"newPassword"`
	Session     Secret `json:"session"`
}

type codeRequest struct {
	Code Secret `json:"code"`
}

type loginAnswer struct {
	Token, Session    Secret
	ChallengeRequired bool
	ChallengeName     string
	LocalUser         *struct{ Email string }
	AuthTokens        *struct{ RefreshToken Secret } `json:"auth_tokens"`
}

func (s *AuthService) login(ctx context.Context, request loginRequest) (answer *loginAnswer, err error) {
	err = s.client.Do(ctx, "POST", "/auth/login/custom", request, &answer)
	return answer, err
}

func (s *AuthService) completeChallenge(ctx context.Context, request challengeRequest) (answer *loginAnswer, err error) {
	err = s.client.Do(ctx, "POST", "/auth/complete-password-challenge", request, &answer)
	return answer, err
}

func (s *AuthService) exchangeCode(ctx context.Context, request codeRequest) (answer *loginAnswer, err error) {
	err = s.client.Do(ctx, "POST", "/auth/validate/code", request, &answer)
	return answer, err
}

func (s *AuthService) providerURL(ctx context.Context, provider string) (string, error) {
	var answer struct{ AuthURL string }
	err := s.client.Do(ctx, "GET", "/auth/login/provider?provider="+url.QueryEscape(provider), nil, &answer)
	return answer.AuthURL, err
}
