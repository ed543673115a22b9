package directory

import (
	"bytes"
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const nullObject = "Cannot convert undefined or null to object"

func userRoles(c *api.Call, in wire.UsersRolesInput) (wire.UserRoles, error) {
	roles := c.RolesOf(in.UserID)
	if len(roles) == 0 {
		return wire.UserRoles{}, api.Fail(http.StatusNotFound, "No roles found for this user")
	}
	view := wire.UserRoles{UserID: in.UserID}
	for _, held := range roles {
		role := store.OrZero(c.Roles.Get(held.Role))
		row := wire.HeldRole{Role: role.ID, RoleName: role.Name, Scope: role.Scope, ScopeName: store.OrZero(c.Scopes.Get(role.Scope)).Name}
		switch {
		case role.Scope == store.ScopeInitiative:
			row.ProgramID = held.ProgramID
			view.Programs = append(view.Programs, row)
		case role.Scope == store.ScopeActionArea:
			row.ActionAreaID = held.ActionAreaID
			view.ActionAreas = append(view.ActionAreas, row)
		case view.Platform.Role == 0:
			view.Platform = row
		}
	}
	if view.Platform.Role == 0 {
		return wire.UserRoles{}, api.Crash(nullObject)
	}
	return view, nil
}

func roleAssignments(c *api.Call, in wire.UsersListRoleAssignmentsInput) ([]wire.RoleAssignment, error) {
	user := userAt(c, opt.Of[string]{Value: in.Email.Text(), Valid: in.Email.Given()})
	if user == nil {
		return nil, api.Fail(http.StatusNotFound, "User not found").With([]wire.RoleAssignment{})
	}
	return store.Map(c.RolesOf(user.ID), func(r *store.UserRole) wire.RoleAssignment {
		return wire.RoleAssignment{ID: opt.Some(r.ID), Role: opt.Some(r.Role), ProgramID: opt.NonZero(r.ProgramID)}
	}), nil
}

type targetFailure struct {
	Error *wire.RoleTarget `json:"error"`
}

func grantRole(c *api.Call, in wire.UsersGrantRoleInput) (wire.Nothing, error) {
	if err := needToken(c); err != nil {
		return wire.Nothing{}, err
	}
	target, role := in.Body.Target, in.Body.Role.Value
	if target == nil {
		return wire.Nothing{}, api.Crash(nullObject)
	}
	user := c.Users.Get(in.Body.UserID.Value)
	if user == nil {
		return wire.Nothing{}, api.Fail(http.StatusNotFound, "User Not Found")
	}
	if secondTargetSet(target, c.RawBody) {
		return wire.Nothing{}, api.Fail(http.StatusBadRequest, "There are two or more targets to assign in the role").With(targetFailure{target})
	}
	programID, actionAreaID := target.ProgramID.Value, target.ActionAreaID.Value
	if c.UserRoles.Find(func(r *store.UserRole) bool {
		return programID != 0 && r.ProgramID == programID && r.UserID == user.ID && r.Role == role ||
			actionAreaID != 0 && r.ActionAreaID == actionAreaID && r.Active
	}) != nil {
		return wire.Nothing{}, api.Fail(http.StatusConflict, "The user already has this role assignment")
	}
	return wire.Nothing{}, addRole(c, user.ID, role, programID, actionAreaID)
}

// secondTargetSet is how PRMS counts targets: of two keys it looks only at the one that was written last.
func secondTargetSet(target *wire.RoleTarget, body []byte) bool {
	first, second := target.ProgramID, target.ActionAreaID
	if bytes.LastIndex(body, []byte(`"initiative_id"`)) > bytes.LastIndex(body, []byte(`"action_area_id"`)) {
		first, second = second, first
	}
	return first.Given() && second.Value != 0
}
