// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// UsersService finds and creates accounts, and manages their roles.
type UsersService service

// List returns every account, inactive ones too, in order of id.
//
// Route: GET /auth/user/get/all
func (s *UsersService) List(ctx context.Context) ([]User, error) {
	return fetchValue[[]User](ctx, s.client, call{op: opUsersList})
}

// ListSummaries returns every account as a display row, newest first.
//
// Route: GET /auth/user/get/users_list
func (s *UsersService) ListSummaries(ctx context.Context) ([]UserSummary, error) {
	return fetchValue[[]UserSummary](ctx, s.client, call{op: opUsersListSummaries})
}

// SearchUsersParams holds the options of [UsersService.Search]. Zero fields are not sent, and nil sends none.
type SearchUsersParams struct {
	// One word is sought in the names and the address, two in the first and then the last name. YYYY, YYYY-MM and
	// YYYY-MM-DD also match the creation date.
	Text        string      `query:"user"`
	Affiliation Affiliation `query:"cgIAR"`
	Status      UserStatus  `query:"status"`
	// Users with a role in any of these.
	ProgramIDs []ID `query:"entityIds"`
}

// Search returns the accounts that match every filter given, newest first.
//
// Route: GET /auth/user/search
func (s *UsersService) Search(ctx context.Context, params *SearchUsersParams) ([]UserMatch, error) {
	return fetchValue[[]UserMatch](ctx, s.client, call{op: opUsersSearch, params: params})
}

// Get returns an account, active or not.
//
// Route: GET /auth/user/{id}
func (s *UsersService) Get(ctx context.Context, userID ID) (*User, error) {
	return fetch[User](ctx, s.client, call{op: opUsersGet, path: []argument{{name: "id", value: userID}}})
}

// GetByEmail returns the account with an address, active or not, or ErrNotFound.
//
// Route: GET /auth/user/get/all/{email}
func (s *UsersService) GetByEmail(ctx context.Context, email string) (*User, error) {
	return fetch[User](ctx, s.client, call{op: opUsersGetByEmail, path: []argument{{name: "email", value: email}}})
}

// Me returns the user that the session's token names.
//
// PRMS only decodes the token here, so success does not show that it is genuine or still valid.
//
// Route: POST /auth/user/validate-token
func (s *UsersService) Me(ctx context.Context) (*Identity, error) {
	return fetch[Identity](ctx, s.client, call{op: opUsersMe})
}

// ListPrograms returns the active programs, of any portfolio, in which a user holds a role.
//
// Route: GET /auth/user/get/initiative/{userId}
func (s *UsersService) ListPrograms(ctx context.Context, userID ID) ([]UserProgram, error) {
	return fetchValue[[]UserProgram](ctx, s.client, call{op: opUsersListPrograms, path: []argument{{name: "userId", value: userID}}})
}

// ListCurrentPrograms returns the programs for which a user can report now.
//
// Route: GET /auth/user/get/initiative/current-portfolio/{userId}
func (s *UsersService) ListCurrentPrograms(ctx context.Context, userID ID) (*CurrentPrograms, error) {
	return fetch[CurrentPrograms](ctx, s.client, call{op: opUsersListCurrentPrograms, path: []argument{{name: "userId", value: userID}}})
}

// Roles returns any user's roles.
//
// A user with no roles, like an unknown one, is ErrNotFound. PRMS answers 500 for a user who has roles but no
// platform role.
//
// Route: GET /auth/role-by-user/get/user/{id}
func (s *UsersService) Roles(ctx context.Context, userID ID) (*UserRoles, error) {
	return fetch[UserRoles](ctx, s.client, call{op: opUsersRoles, path: []argument{{name: "id", value: userID}}})
}

// ListRoleAssignments returns a user's roles in the form that Update takes.
//
// Route: GET /auth/user/find/role_by_entity
func (s *UsersService) ListRoleAssignments(ctx context.Context, email string) ([]RoleAssignment, error) {
	return fetchValue[[]RoleAssignment](ctx, s.client, call{op: opUsersListRoleAssignments, query: []argument{{name: "email", value: email}}})
}

// Create opens an account and gives it roles. PRMS lets any signed-in user do this, and sends the new user an
// e-mail.
//
// An outside user can only be a Member, and so can anyone in a portfolio with no open phase (ErrInvalid). A
// program has one Lead and one Co-Lead (ErrConflict). If a role is refused, no account is made.
//
// Route: POST /auth/user/create
func (s *UsersService) Create(ctx context.Context, request CreateUserRequest) (*CreatedUser, error) {
	return fetch[CreatedUser](ctx, s.client, call{op: opUsersCreate, body: &request})
}

// Update changes a user's names and replaces their roles. PRMS lets any signed-in user do this.
//
// Every program and action area role that is not listed is dropped, so start from ListRoleAssignments. A request
// that lists no role is ErrInvalid unless it sets DropAllRoles.
//
// The rules of Create apply. PRMS saves the names and drops the unlisted roles before it checks them, and does
// not undo that when it refuses a role.
//
// Route: PATCH /auth/user/update/roles
func (s *UsersService) Update(ctx context.Context, email string, request UpdateUserRequest) error {
	return s.client.invoke(ctx, call{op: opUsersUpdate, body: &request, fields: []argument{{name: "email", value: email}}}, nil)
}

// SetActive closes an account and drops all its roles, or opens it again with only the roles in the request. PRMS
// lets any signed-in user do this.
//
// An account that is already in that state stays as it is, and the roles are ignored. If a role is refused, the
// account is open all the same.
//
// PRMS leaks a database connection each time an account is opened with program roles, and about nine such calls
// hung it. Prefer to send only PlatformRole here, and the rest with Update.
//
// Route: PATCH /auth/user/change/status
func (s *UsersService) SetActive(ctx context.Context, email string, active bool, request SetUserActiveRequest) error {
	return s.client.invoke(ctx, call{op: opUsersSetActive, body: &request, fields: []argument{{name: "email", value: email}, {name: "activate", value: active}}}, nil)
}

// GrantRole adds one role to a user. It is the only way to give an action area role, and none of the rules of
// Create apply.
//
// It is ErrConflict if the user has, or once had, that role in that program, or if anyone holds a role in that
// action area.
//
// Route: POST /auth/role-by-user
func (s *UsersService) GrantRole(ctx context.Context, userID ID, request GrantRoleRequest) error {
	return s.client.invoke(ctx, call{op: opUsersGrantRole, body: &request, fields: []argument{{name: "user", value: userID}}}, nil)
}

// SearchStaff finds people in CGIAR's staff directory. The query needs at least two characters.
//
// PRMS keeps a copy of everyone it has found, and asks the directory (for at most ten people) only when no copy
// matches. A short query can therefore miss people that a full address finds.
//
// Route: GET /api/ad-users/search
func (s *UsersService) SearchStaff(ctx context.Context, query string) ([]StaffMember, error) {
	return fetchValue[[]StaffMember](ctx, s.client, call{op: opUsersSearchStaff, query: []argument{{name: "query", value: query}}})
}

var (
	opUsersList                = &operation{name: "Users.List", method: "GET", path: "/auth/user/get/all"}
	opUsersListSummaries       = &operation{name: "Users.ListSummaries", method: "GET", path: "/auth/user/get/users_list"}
	opUsersSearch              = &operation{name: "Users.Search", method: "GET", path: "/auth/user/search", emptyMessages: []string{"No users match the entered criteria"}}
	opUsersGet                 = &operation{name: "Users.Get", method: "GET", path: "/auth/user/{id}"}
	opUsersGetByEmail          = &operation{name: "Users.GetByEmail", method: "GET", path: "/auth/user/get/all/{email}", emptyIsNotFound: true}
	opUsersMe                  = &operation{name: "Users.Me", method: "POST", path: "/auth/user/validate-token"}
	opUsersListPrograms        = &operation{name: "Users.ListPrograms", method: "GET", path: "/auth/user/get/initiative/{userId}"}
	opUsersListCurrentPrograms = &operation{name: "Users.ListCurrentPrograms", method: "GET", path: "/auth/user/get/initiative/current-portfolio/{userId}"}
	opUsersRoles               = &operation{name: "Users.Roles", method: "GET", path: "/auth/role-by-user/get/user/{id}"}
	opUsersListRoleAssignments = &operation{name: "Users.ListRoleAssignments", method: "GET", path: "/auth/user/find/role_by_entity"}
	opUsersCreate              = &operation{name: "Users.Create", method: "POST", path: "/auth/user/create"}
	opUsersUpdate              = &operation{name: "Users.Update", method: "PATCH", path: "/auth/user/update/roles"}
	opUsersSetActive           = &operation{name: "Users.SetActive", method: "PATCH", path: "/auth/user/change/status"}
	opUsersGrantRole           = &operation{name: "Users.GrantRole", method: "POST", path: "/auth/role-by-user"}
	opUsersSearchStaff         = &operation{name: "Users.SearchStaff", method: "GET", path: "/api/ad-users/search", emptyMessages: []string{"No users found in Active Directory"}}
)
