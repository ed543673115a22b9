package prms

import "slices"

// Meets reports whether the user passes PRMS's guard on a route that needs at least a role in a scope: they hold
// that level or a lower one anywhere in the scope, or are an Admin.
//
// Some routes also need the role in one particular program: see [UserRoles.MeetsIn].
func (r *UserRoles) Meets(least Role, scope Scope) bool {
	if r == nil {
		return false
	}
	var held []HeldRole
	switch scope {
	case ScopeApplication:
		held = []HeldRole{r.Platform}
	case ScopeInitiative:
		held = r.Programs
	case ScopeActionArea:
		held = r.ActionAreas
	}
	return r.Platform.Role == RoleAdmin || slices.ContainsFunc(held, func(h HeldRole) bool { return h.atLeast(least) })
}

// MeetsIn reports whether the user holds at least a role in one program, or is an Admin.
func (r *UserRoles) MeetsIn(least Role, programID ID) bool {
	return r != nil && (r.Platform.Role == RoleAdmin ||
		slices.ContainsFunc(r.Programs, func(h HeldRole) bool { return h.ProgramID == programID && h.atLeast(least) }))
}

func (h HeldRole) atLeast(least Role) bool { return h.Role >= RoleAdmin && h.Role <= least }
