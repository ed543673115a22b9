package prms

import (
	"cmp"
	"context"
	"slices"
)

// UpdateUserRequest changes an account's names and replaces its roles.
type UpdateUserRequest struct {
	// An empty name stays as it is.
	FirstName string `json:"first_name,omitzero"`
	LastName  string `json:"last_name,omitzero"`
	// RoleAdmin or RoleGuest. If it is zero, a platform role in Roles takes its place.
	PlatformRole Role `json:"role_platform,omitzero"`
	// Every role that the user is to hold. The list from Users.ListRoleAssignments can be edited and sent back,
	// less any action area role, which PRMS cannot keep.
	Roles []RoleAssignment `json:"role_assignments"`
	// DropAllRoles confirms that Roles is empty on purpose. The platform role goes too, unless PlatformRole is set.
	DropAllRoles bool `json:"-"`
}

func (r *UpdateUserRequest) prepare(context.Context, *Client) (err error) {
	switch {
	case len(r.Roles) == 0 && !r.DropAllRoles:
		return invalidf("PRMS would drop every role of the user: list the roles to keep in Roles, or set DropAllRoles")
	case len(r.Roles) > 0 && r.DropAllRoles:
		return invalidf("DropAllRoles is set, but Roles is not empty")
	}
	r.PlatformRole, r.Roles, err = splitRoles(r.PlatformRole, r.Roles)
	if r.Roles == nil {
		r.Roles = []RoleAssignment{}
	}
	return err
}

func (r *CreateUserRequest) prepare(context.Context, *Client) (err error) {
	r.PlatformRole, r.Roles, err = splitRoles(r.PlatformRole, r.Roles)
	forgetIDs(r.Roles)
	return err
}

func (r *SetUserActiveRequest) prepare(context.Context, *Client) (err error) {
	r.PlatformRole, r.Roles, err = splitRoles(r.PlatformRole, r.Roles)
	forgetIDs(r.Roles)
	return err
}

// forgetIDs makes new roles of those that were read from another user, who would otherwise lose them.
func forgetIDs(roles []RoleAssignment) {
	for i := range roles {
		roles[i].ID = 0
	}
}

// splitRoles takes the platform role out of a list, where PRMS wants only program roles. It refuses what PRMS would
// refuse only after it had changed the user.
func splitRoles(platform Role, roles []RoleAssignment) (Role, []RoleAssignment, error) {
	var inPrograms []RoleAssignment
	for _, a := range roles {
		onPlatform := a.Role == RoleAdmin || a.Role == RoleGuest
		switch {
		case onPlatform && a.ProgramID == 0:
			platform = cmp.Or(platform, a.Role)
		case onPlatform:
			return 0, nil, invalidf("%v is a platform role, and cannot be held in program %d", a.Role, a.ProgramID)
		case a.Role == RoleActionAreaDirector || a.Role == RoleActionAreaCoordinator:
			return 0, nil, invalidf("PRMS cannot keep or give the role %v here: leave it out, then use Users.GrantRole", a.Role)
		case a.Role == 0 || a.ProgramID == 0:
			return 0, nil, invalidf("a program role needs both Role and ProgramID")
		case slices.ContainsFunc(inPrograms, func(b RoleAssignment) bool { return b.ProgramID == a.ProgramID }):
			return 0, nil, invalidf("a user can hold only one role in program %d", a.ProgramID)
		default:
			inPrograms = append(inPrograms, a)
		}
	}
	return platform, inPrograms, nil
}
