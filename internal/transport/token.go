package transport

import (
	"encoding/base64"
	"errors"
	"strings"
	"unicode"

	"github.com/prms-go/sdk/internal/wirejson"
)

// Credentials is what a session is made of.
type Credentials struct{ Token, RefreshToken string }

// Password is what a user signs in with.
type Password struct{ Email, Password string }

// Claims is what a token says of itself. Only PRMS can verify it. The token of an unknown format says nothing.
type Claims struct {
	ID        int64   `json:"id"`
	Email     string  `json:"email"`
	FirstName string  `json:"first_name"`
	LastName  string  `json:"last_name"`
	IssuedAt  float64 `json:"iat"`
}

func readClaims(token string) Claims {
	_, rest, _ := strings.Cut(token, ".")
	encoded, _, _ := strings.Cut(rest, ".")
	payload, err := base64.RawURLEncoding.DecodeString(strings.TrimRight(encoded, "="))
	var claims Claims
	if err != nil || wirejson.Unmarshal(payload, &claims) != nil {
		return Claims{}
	}
	return claims
}

// otherUser reports whether the two are known to be different people.
func (c Claims) otherUser(d Claims) bool { return c.ID != 0 && d.ID != 0 && c.ID != d.ID }

// otherEmail reports whether the claims are known to be of someone else than this address's owner.
func (c Claims) otherEmail(email string) bool {
	return c.Email != "" && email != "" && !strings.EqualFold(c.Email, strings.TrimSpace(email))
}

// CleanToken removes what pasting adds to a token: spaces, line breaks, quotes and "Bearer ".
func CleanToken(pasted string) (string, error) {
	token := trimPasted(pasted)
	if words := strings.Fields(token); len(words) > 0 && strings.EqualFold(words[0], "Bearer") {
		token = trimPasted(token[len(words[0]):])
	}
	return CleanKey(strings.Join(strings.Fields(token), ""))
}

// CleanKey removes the spaces and quotes around a pasted secret, and checks that a header can carry it.
func CleanKey(pasted string) (string, error) {
	key := trimPasted(pasted)
	if strings.ContainsFunc(key, func(r rune) bool { return r < ' ' || r > '~' }) {
		return "", errors.New("it holds a character that is not printable ASCII")
	}
	return key, nil
}

func trimPasted(text string) string {
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.In(r, unicode.Quotation_Mark, unicode.Cf) || r == '`'
	})
}
