package prms

import (
	"context"

	"github.com/prms-go/sdk/internal/transport"
)

// Credentials is a session as a [TokenStore] keeps it. It never holds a password.
type Credentials struct {
	// Token is PRMS's token.
	Token Secret
	// RefreshToken is the identity provider's, if the login gave one.
	RefreshToken Secret
}

// TokenStore keeps a session between runs of a program, and is the way to hear of each new token. One client never
// makes two calls to it at once, and its methods must not use that client.
//
// The base URL tells servers apart: a token must not be returned for another than it was saved for.
type TokenStore interface {
	// Load returns the session saved for the server, or zero Credentials and no error if there is none. A client
	// calls it once, when it first needs a session.
	Load(ctx context.Context, baseURL string) (Credentials, error)
	// Save replaces the server's session. Zero Credentials remove it.
	Save(ctx context.Context, baseURL string, credentials Credentials) error
}

// boundStore is a TokenStore as the session of one server sees it.
type boundStore struct {
	store   TokenStore
	baseURL string
}

func (b boundStore) Load(ctx context.Context) (transport.Credentials, error) {
	c, err := b.store.Load(ctx, b.baseURL)
	return transport.Credentials{Token: c.Token.Reveal(), RefreshToken: c.RefreshToken.Reveal()}, err
}

func (b boundStore) Save(ctx context.Context, c transport.Credentials) error {
	return b.store.Save(ctx, b.baseURL, Credentials{Token: Secret(c.Token), RefreshToken: Secret(c.RefreshToken)})
}
