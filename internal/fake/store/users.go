package store

import (
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// User is an account.
type User struct {
	ID                   int64
	Email                string
	FirstName, LastName  string
	CGIAR                bool
	Active               bool
	LastLogin            time.Time
	CreatedBy            int64
	CreatedAt, UpdatedAt time.Time
}

// FullName joins the user's names.
func (u *User) FullName() string { return u.FirstName + " " + u.LastName }

// Role is one of the roles that a user can be given.
type Role struct {
	ID    int64
	Name  string
	Scope int64
}

// UserRole is a role that a user holds or once held. With neither a program nor an action area it is a platform role.
type UserRole struct {
	ID, UserID, Role        int64
	ProgramID, ActionAreaID int64
	Active                  bool
}

// OnPlatform reports whether the role is held in no program and no action area.
func (r *UserRole) OnPlatform() bool { return r.ProgramID == 0 && r.ActionAreaID == 0 }

// StaffMember is a person in CGIAR's staff directory.
type StaffMember struct {
	ID                                                    int64
	Email                                                 string
	CommonName, DisplayName, FirstName, LastName          opt.Of[string]
	AccountName, PrincipalName                            opt.Of[string]
	Title, Department, Company, Manager                   opt.Of[string]
	EmployeeID, EmployeeNumber, EmployeeType, Description opt.Of[string]
	SyncedAt                                              time.Time
}

// UserByEmail returns the user with that address, active or not, or nil. Like MySQL it ignores case.
func (s *Store) UserByEmail(email string) *User {
	return s.Users.Find(func(u *User) bool { return strings.EqualFold(u.Email, email) })
}

// TouchUser stamps an active user's last login, as verifying their token does.
func (s *Store) TouchUser(userID int64) {
	if user := s.Users.Get(userID); user != nil && user.Active {
		user.LastLogin, user.UpdatedAt = s.Now, s.Now
	}
}

// RolesOf returns the roles that a user holds now, oldest first.
func (s *Store) RolesOf(userID int64) []*UserRole {
	return s.UserRoles.Where(func(r *UserRole) bool { return r.Active && r.UserID == userID })
}

// RoleIn returns the first role that a user holds in a program, or 0.
func (s *Store) RoleIn(userID, programID int64) int64 {
	return OrZero(s.UserRoles.Find(func(r *UserRole) bool {
		return r.Active && r.UserID == userID && r.ProgramID != 0 && r.ProgramID == programID
	})).Role
}

// PlatformRole returns the first platform role that a user holds, or 0.
func (s *Store) PlatformRole(userID int64) int64 {
	return OrZero(First(s.RolesOf(userID), (*UserRole).OnPlatform)).Role
}

// IsAdmin reports whether a user's first platform role is Admin. PRMS looks no further than that one.
func (s *Store) IsAdmin(userID int64) bool { return s.PlatformRole(userID) == RoleAdmin }

// LowestRole returns what PRMS's guard compares: the user's lowest role number in a scope, or 0 for none.
// An Admin role counts in every scope, even after it was taken away.
func (s *Store) LowestRole(userID, scope int64) int64 {
	var lowest int64
	for _, r := range s.UserRoles.All() {
		inScope := (r.ProgramID != 0) == (scope == ScopeInitiative) && (r.ActionAreaID != 0) == (scope == ScopeActionArea)
		if r.UserID == userID && (r.Active && inScope || r.Role == RoleAdmin) && (lowest == 0 || r.Role < lowest) {
			lowest = r.Role
		}
	}
	return lowest
}

// GrantRole adds a role without any check. With neither a program nor an action area it is a platform role.
func (s *Store) GrantRole(userID, role, programID, actionAreaID int64) *UserRole {
	return s.UserRoles.Add(UserRole{UserID: userID, Role: role, ProgramID: programID, ActionAreaID: actionAreaID, Active: true})
}

// CachedStaffByEmail returns PRMS's copy of a staff member, or nil.
func (s *Store) CachedStaffByEmail(email string) *StaffMember {
	return s.CachedStaff.Find(func(m *StaffMember) bool { return strings.EqualFold(m.Email, email) })
}

// CacheStaff stores a copy of a staff member, over any copy with the same address.
func (s *Store) CacheStaff(member StaffMember) *StaffMember {
	member.ID, member.SyncedAt = OrZero(s.CachedStaffByEmail(member.Email)).ID, s.Now
	return s.CachedStaff.Add(member)
}

// AddUser opens an account with one platform role. The address is stored in lower case.
func (s *Store) AddUser(user User, platformRole int64) *User {
	user.Email = strings.ToLower(strings.TrimSpace(user.Email))
	user.Active, user.CreatedAt, user.UpdatedAt = true, s.Now, s.Now
	added := s.Users.Add(user)
	s.GrantRole(added.ID, platformRole, 0, 0)
	return added
}

// DirectoryEntry returns the person in the staff directory with that address, account or principal name, or nil.
func (s *Store) DirectoryEntry(identifier string) *StaffMember {
	return s.StaffDirectory.Find(func(m *StaffMember) bool { return m.knownAs(identifier) })
}

// StaffByIdentifier returns PRMS's copy of a staff member, making it from the directory if need be, or nil.
func (s *Store) StaffByIdentifier(identifier string) *StaffMember {
	if cached := s.CachedStaff.Find(func(m *StaffMember) bool { return m.knownAs(identifier) }); cached != nil {
		return cached
	}
	if entry := s.DirectoryEntry(identifier); entry != nil && entry.Email != "" {
		return s.CacheStaff(*entry)
	}
	return nil
}

func (m *StaffMember) knownAs(identifier string) bool {
	return identifier != "" && (strings.EqualFold(m.Email, identifier) ||
		strings.EqualFold(m.AccountName.Value, identifier) || strings.EqualFold(m.PrincipalName.Value, identifier))
}
