package store

import (
	"slices"
	"strings"
)

// What the identity provider and the key service accept until a test says otherwise.
const (
	DefaultPassword = "correct-horse"
	DefaultAPIKey   = "test-api-key"
)

// Identity is the identity provider and key service that PRMS asks.
type Identity struct {
	// Credentials are those of the users who do not have DefaultPassword.
	Credentials   Table[Credential]
	ProviderCodes Table[ProviderCode]
	// RefreshTokens gives each refresh token's user. Only the documented dialect takes them.
	RefreshTokens map[string]int64
	// APIKeys are accepted beside DefaultAPIKey.
	APIKeys []string
}

// Credential is a user's password.
type Credential struct {
	Email, Password string
	// ChallengeSession is set while the password is a one-time one.
	ChallengeSession string
}

// ProviderCode is a code that the identity provider has sent someone back with. It works once.
type ProviderCode struct {
	Code, Email, FirstName, LastName string
}

// CredentialOf returns a user's credential, to read or to change.
func (s *Store) CredentialOf(email string) *Credential {
	if c := s.Credentials.Find(func(c *Credential) bool { return strings.EqualFold(c.Email, email) }); c != nil {
		return c
	}
	return s.Credentials.Add(Credential{Email: email, Password: DefaultPassword})
}

// AcceptsAPIKey reports whether the key service knows a key.
func (s *Store) AcceptsAPIKey(key string) bool {
	key = strings.TrimSpace(key)
	return key == DefaultAPIKey || key != "" && slices.Contains(s.APIKeys, key)
}
