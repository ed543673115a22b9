// Package token issues and checks the mock's HS256 tokens.
package token

import (
	"errors"
	"time"

	"github.com/golang-jwt/jwt/v5"
)

// The ways in which a token fails. Their texts are PRMS's.
var (
	ErrExpired = errors.New("Token has expired")     //nolint:staticcheck // a wire message
	ErrInvalid = errors.New("Invalid token")         //nolint:staticcheck // a wire message
	ErrPayload = errors.New("Invalid token payload") //nolint:staticcheck // a wire message
)

// Caller is who a token says its holder is.
type Caller struct {
	ID        int64  `json:"id,omitempty"`
	Email     string `json:"email,omitempty"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
}

// Claims is a token's payload.
type Claims struct {
	Caller
	jwt.RegisteredClaims
	// Generation is the mock's own claim. It tells apart tokens of one second, so that expiring them needs no wait.
	Generation int64 `json:"mock_generation,omitempty"`
}

// cacheLimit bounds the tokens remembered. A session sends the same one many times a second.
const cacheLimit = 1024

// Issuer holds one mock's key. It is not safe for concurrent use.
type Issuer struct {
	key        []byte
	lifetime   time.Duration
	generation int64
	expired    cutoff
	revoked    cutoff

	known    map[string]*Claims
	issued   map[Caller]string // in this second and generation
	issuedAt int64
}

// cutoff separates the tokens issued before some moment from the later ones.
type cutoff struct {
	generation int64
	at         time.Time
}

func (c cutoff) covers(claims *Claims) bool {
	if claims.Generation != 0 {
		return claims.Generation <= c.generation
	}
	// Someone else signed it with our key.
	return claims.IssuedAt != nil && claims.IssuedAt.Unix() < c.at.Unix()
}

// NewIssuer returns an issuer whose tokens last for lifetime, or for ever if that is zero.
func NewIssuer(key []byte, lifetime time.Duration) *Issuer {
	return &Issuer{key: key, lifetime: lifetime, generation: 1, known: map[string]*Claims{}, issued: map[Caller]string{}}
}

// ClaimsFor returns the claims of a token issued now.
func (i *Issuer) ClaimsFor(caller Caller, now time.Time) Claims {
	claims := Claims{Caller: caller, Generation: i.generation}
	claims.IssuedAt = jwt.NewNumericDate(now)
	if i.lifetime > 0 {
		claims.ExpiresAt = jwt.NewNumericDate(now.Add(i.lifetime))
	}
	return claims
}

// Issue returns a fresh token.
func (i *Issuer) Issue(caller Caller, now time.Time) string {
	if now.Unix() != i.issuedAt {
		i.issuedAt = now.Unix()
		clear(i.issued)
	}
	if i.issued[caller] == "" {
		i.issued[caller] = i.Sign(i.ClaimsFor(caller, now))
	}
	return i.issued[caller]
}

// Sign returns a token with exactly these claims.
func (i *Issuer) Sign(claims Claims) string {
	signed, err := jwt.NewWithClaims(jwt.SigningMethodHS256, claims).SignedString(i.key)
	if err != nil {
		panic(err) // HMAC takes any []byte key, and Claims always marshals
	}
	i.remember(signed, &claims)
	return signed
}

func (i *Issuer) remember(token string, claims *Claims) {
	if len(i.known) >= cacheLimit {
		clear(i.known)
	}
	i.known[token] = claims
}

var parser = jwt.NewParser(jwt.WithValidMethods([]string{"HS256", "HS384", "HS512"}), jwt.WithoutClaimsValidation())

// Verify checks a token in PRMS's order: signature, start, expiry, then payload.
func (i *Issuer) Verify(token string, now time.Time) (Caller, error) {
	claims := i.known[token]
	if claims == nil {
		claims = new(Claims)
		if _, err := parser.ParseWithClaims(token, claims, func(*jwt.Token) (any, error) { return i.key, nil }); err != nil {
			return Caller{}, ErrInvalid
		}
		i.remember(token, claims)
	}
	switch {
	case i.revoked.covers(claims), claims.NotBefore != nil && now.Before(claims.NotBefore.Time):
		return Caller{}, ErrInvalid
	case i.expired.covers(claims), claims.ExpiresAt != nil && !now.Before(claims.ExpiresAt.Time):
		return Caller{}, ErrExpired
	case claims.ID() == 0 || claims.Email == "":
		return Caller{}, ErrPayload
	}
	return claims.Caller, nil
}

// ID is the user's id, which the registered claim of the same Go name would hide.
func (c *Claims) ID() int64 { return c.Caller.ID }

// ExpireAll makes every token issued so far an expired one.
func (i *Issuer) ExpireAll(now time.Time) { i.expired = i.cut(now) }

// RevokeAll makes every token issued so far an invalid one.
func (i *Issuer) RevokeAll(now time.Time) { i.revoked = i.cut(now) }

func (i *Issuer) cut(now time.Time) cutoff {
	i.generation++
	clear(i.issued)
	return cutoff{generation: i.generation - 1, at: now}
}

// Peek reads a token's caller without checking anything, as PRMS's routes outside the middleware do.
func Peek(token string) (Caller, bool) {
	var claims Claims
	_, _, err := parser.ParseUnverified(token, &claims)
	return claims.Caller, err == nil
}
