package directory

import (
	"fmt"
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// inTransaction undoes a failed change to the roles. The ids that it took stay used.
func inTransaction(c *api.Call, change func() error) error {
	before := map[int64]store.UserRole{}
	for _, r := range c.UserRoles.All() {
		before[r.ID] = *r
	}
	err := change()
	if err != nil {
		c.UserRoles.Remove(func(r *store.UserRole) bool { return before[r.ID].ID == 0 })
		for _, r := range c.UserRoles.All() {
			*r = before[r.ID]
		}
	}
	return err
}

func brokenRole(column string) error {
	return api.BrokenReference("role_by_user", column)
}

// checkReferences is the database's refusal of a role row that names something unknown.
func checkReferences(c *api.Call, role, programID, actionAreaID int64) error {
	switch {
	case c.Roles.Get(role) == nil:
		return brokenRole("role")
	case programID != 0 && c.Programs.Get(programID) == nil:
		return brokenRole("initiative_id")
	case actionAreaID != 0 && c.ActionAreas.Get(actionAreaID) == nil:
		return brokenRole("action_area_id")
	}
	return nil
}

func addRole(c *api.Call, userID, role, programID, actionAreaID int64) error {
	if err := checkReferences(c, role, programID, actionAreaID); err != nil {
		c.UserRoles.SkipID()
		return err
	}
	c.GrantRole(userID, role, programID, actionAreaID)
	return nil
}

func dropRoles(c *api.Call, user *store.User) {
	for _, held := range c.RolesOf(user.ID) {
		held.Active = false
	}
}

// isPlatformRole goes by the role alone, wherever it is held.
func isPlatformRole(r *store.UserRole) bool {
	return r.Role == store.RoleAdmin || r.Role == store.RoleGuest
}

func setPlatformRole(c *api.Call, user *store.User, role int64) error {
	if role == 0 {
		return nil
	}
	held := store.Filter(c.RolesOf(user.ID), isPlatformRole)
	if len(held) == 0 {
		return addRole(c, user.ID, role, 0, 0)
	}
	for _, r := range held {
		r.Role = role
	}
	return checkReferences(c, role, 0, 0)
}

func refuseRepeats(assignments []wire.RoleAssignment) error {
	seen := map[int64]bool{}
	for _, a := range assignments {
		if seen[a.ProgramID.Value] {
			return api.Exception(http.StatusBadRequest, "Each user can only have one role per entity.")
		}
		seen[a.ProgramID.Value] = true
	}
	return nil
}

func assignRoles(c *api.Call, user *store.User, assignments []wire.RoleAssignment) error {
	for _, a := range assignments {
		if err := assignRole(c, user, a); err != nil {
			return err
		}
	}
	return nil
}

func assignRole(c *api.Call, user *store.User, a wire.RoleAssignment) error {
	rowID, role, programID := a.ID.Value, a.Role.Value, a.ProgramID.Value
	held := store.First(c.RolesOf(user.ID), func(r *store.UserRole) bool { return r.ProgramID == programID })
	heldHigher := held != nil && held.Role != store.RoleMember
	if rowID == 0 && heldHigher {
		rowID = held.ID
	}
	switch {
	case programID == 0:
		return api.Exception(http.StatusBadRequest, "An entity must be selected for the assigned role.")
	case held != nil && rowID == 0:
		return api.Exception(http.StatusBadRequest, "The user already has a role in the selected entity.")
	case role != store.RoleMember && !user.CGIAR:
		return api.Exception(http.StatusBadRequest, `External users can only be assigned the "Member" role.`)
	case role != store.RoleMember && !heldHigher && !inOpenPortfolio(c, programID):
		return api.Exception(http.StatusBadRequest, `Only "Member" role is allowed in portfolios without an open phase.`)
	}
	if err := vacateLead(c, user, a); err != nil {
		return err
	}
	row := c.UserRoles.Get(rowID)
	if row == nil {
		return addRole(c, user.ID, role, programID, 0)
	}
	if err := checkReferences(c, role, programID, 0); err != nil {
		return err
	}
	// PRMS overwrites the row that was named, whoever it belonged to.
	row.UserID, row.Role, row.ProgramID, row.Active = user.ID, role, programID, true
	return nil
}

func inOpenPortfolio(c *api.Call, programID int64) bool {
	program := store.OrZero(c.Programs.Get(programID))
	return program.Active && c.Phases.Find(func(p *store.Phase) bool {
		return p.Active && p.Open && p.PortfolioID != 0 && p.PortfolioID == program.PortfolioID
	}) != nil
}

// vacateLead makes room for a program's one Lead or one Co-Lead.
func vacateLead(c *api.Call, user *store.User, a wire.RoleAssignment) error {
	role, programID := a.Role.Value, a.ProgramID.Value
	if role != store.RoleLead && role != store.RoleCoLead {
		return nil
	}
	taken := c.UserRoles.Find(func(r *store.UserRole) bool { return r.Active && r.Role == role && r.ProgramID == programID })
	if taken == nil || taken.UserID == user.ID {
		return nil
	}
	if a.Displace.Value {
		taken.Role = store.RoleCoordinator
		return nil
	}
	holder := store.OrZero(c.Users.Get(taken.UserID))
	return api.Exception(http.StatusConflict, fmt.Sprintf(
		"The entity %s already has a %s assigned: %s – %s. If you continue, the other user will be set as a Coordinator. Do you want to continue?",
		store.OrZero(c.Programs.Get(programID)).Code, store.OrZero(c.Roles.Get(role)).Name, holder.FullName(), holder.Email))
}
