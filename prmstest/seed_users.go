package prmstest

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"strings"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// UserSeed is a user. With the address of an existing one, it changes what it sets of that user, and adds its roles.
type UserSeed struct {
	Email string `json:"email"`
	// FirstName is the address up to its @ by default, and LastName is "Example".
	FirstName string `json:"first_name,omitzero"`
	LastName  string `json:"last_name,omitzero"`
	// Password is [Password] by default.
	Password prms.Secret `json:"password,omitzero"`
	// OneTimePassword makes the first login a challenge to set a new password.
	OneTimePassword bool `json:"one_time_password,omitzero"`
	// CGIAR marks a member of CGIAR's staff.
	CGIAR bool `json:"cgiar,omitzero"`
	// Inactive users cannot sign in. Left false, it makes an existing user active again.
	Inactive bool `json:"inactive,omitzero"`
	// Roles are given with none of PRMS's checks. A new user with no role in the application also becomes a Guest,
	// as in PRMS; an empty, non-nil list makes a user with no role at all, who cannot sign in.
	Roles []RoleSeed `json:"roles,omitzero"`
}

// RoleSeed is a role in a program, in an action area, or, with neither id, in the application.
type RoleSeed struct {
	Role         prms.Role `json:"role"`
	ProgramID    prms.ID   `json:"program_id,omitzero"`
	ActionAreaID prms.ID   `json:"action_area_id,omitzero"`
}

// AddUser adds a user, and returns the name to give to [Server.Client].
func (s *Server) AddUser(user UserSeed) User {
	s.tb.Helper()
	s.change(user.plant)
	return User(user.address())
}

func (u UserSeed) address() string { return strings.ToLower(strings.TrimSpace(u.Email)) }

func (u UserSeed) plant(s *store.Store) error {
	name, _, isAddress := strings.Cut(u.address(), "@")
	if !isAddress {
		return badSeed("email", "%q is no e-mail address", u.Email)
	}
	hasPlatformRole := false
	for i, role := range u.Roles {
		if err := role.check(s); err != nil {
			return within(fmt.Sprintf("roles[%d]", i), err)
		}
		hasPlatformRole = hasPlatformRole || role.ProgramID == 0 && role.ActionAreaID == 0
	}
	user := s.UserByEmail(u.address())
	if user == nil {
		user = s.Users.Add(store.User{Email: u.address(), FirstName: name, LastName: "Example", CreatedAt: s.Now, UpdatedAt: s.Now})
		if !hasPlatformRole && (u.Roles == nil || len(u.Roles) > 0) {
			s.GrantRole(user.ID, store.RoleGuest, 0, 0)
		}
	}
	user.FirstName, user.LastName = cmp.Or(u.FirstName, user.FirstName), cmp.Or(u.LastName, user.LastName)
	user.CGIAR, user.Active = user.CGIAR || u.CGIAR, !u.Inactive
	for _, role := range u.Roles {
		s.GrantRole(user.ID, int64(role.Role), int64(role.ProgramID), int64(role.ActionAreaID))
	}
	credential := s.CredentialOf(user.Email)
	credential.Password = cmp.Or(u.Password.Reveal(), credential.Password)
	if u.OneTimePassword {
		credential.ChallengeSession = rand.Text()
	}
	return nil
}

func (r RoleSeed) check(s *store.Store) error {
	if r.ProgramID != 0 && r.ActionAreaID != 0 {
		return badSeed("action_area_id", "a role is held in a program or in an action area, not both")
	}
	return firstError(needs("role", r.Role), refers("role", prms.ID(r.Role), &s.Roles),
		refers("program_id", r.ProgramID, &s.Programs), refers("action_area_id", r.ActionAreaID, &s.ActionAreas))
}

// ProviderCodeSeed is a code with which the identity provider sends someone back. It works once. A person whom the
// server does not know becomes a Guest with these names.
type ProviderCodeSeed struct {
	Code      prms.Secret `json:"code"`
	Email     string      `json:"email"`
	FirstName string      `json:"first_name,omitzero"`
	LastName  string      `json:"last_name,omitzero"`
}

// ProviderCode returns a new code for prms.AuthService.ExchangeCode that signs user in.
func (s *Server) ProviderCode(user User) string {
	s.tb.Helper()
	code := rand.Text()
	s.change(ProviderCodeSeed{Code: prms.Secret(code), Email: string(user)}.plant)
	return code
}

func (c ProviderCodeSeed) plant(s *store.Store) error {
	if err := firstError(needs("code", c.Code), needs("email", c.Email)); err != nil {
		return err
	}
	s.ProviderCodes.Add(store.ProviderCode{Code: c.Code.Reveal(), Email: c.Email, FirstName: c.FirstName, LastName: c.LastName})
	return nil
}
