package prmstest

import (
	"fmt"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// User names a user of the mock by e-mail address.
type User string

// The ready users, one for each role. Those with a role in a program have it in SP01 ([ProgramSP01]).
const (
	Admin                 User = "admin@example.org"
	Guest                 User = "guest@example.org"
	Lead                  User = "lead@example.org"
	CoLead                User = "colead@example.org"
	Coordinator           User = "coordinator@example.org"
	Member                User = "member@example.org"
	ActionAreaDirector    User = "director@example.org"
	ActionAreaCoordinator User = "areacoordinator@example.org"
	// OtherLead leads SP02, and has no say in SP01.
	OtherLead User = "otherlead@example.org"
)

const (
	// Password is the password of every user who was not given another: "correct-horse".
	Password = store.DefaultPassword
	// APIKey is a key that every server accepts: "test-api-key".
	APIKey = store.DefaultAPIKey
)

// The starting programs of the 2025-2030 portfolio.
const (
	ProgramSP01 prms.ID = 50
	ProgramSP02 prms.ID = 51
	ProgramSP06 prms.ID = 55
)

// Client returns a client that is signed in as user and holds the API key. It also knows the user's password, so it
// outlives an expired token. Options are applied last.
func (s *Server) Client(user User, options ...prms.Option) *prms.Client {
	s.tb.Helper()
	var password string
	s.change(func(state *store.Store) error {
		password = state.CredentialOf(string(user)).Password
		return nil
	})
	client, err := prms.NewClient(s.URL, append([]prms.Option{
		prms.WithToken(s.Token(user)), prms.WithPassword(string(user), password), prms.WithAPIKey(APIKey),
		prms.WithHTTPClient(s.HTTPClient()),
	}, options...)...)
	s.check(err)
	return client
}

// UserID returns a user's id.
func (s *Server) UserID(user User) (id prms.ID) {
	s.tb.Helper()
	s.change(func(state *store.Store) error {
		found, err := user.in(state)
		id = prms.ID(store.OrZero(found).ID)
		return err
	})
	return id
}

func (u User) in(state *store.Store) (*store.User, error) {
	if found := state.UserByEmail(string(u)); found != nil {
		return found, nil
	}
	return nil, fmt.Errorf("there is no user %s; add one with AddUser or a seed", string(u))
}
