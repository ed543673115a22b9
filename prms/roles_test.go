package prms_test

import (
	"testing"

	"github.com/prms-go/sdk/prms"
)

func TestRolesMeetARequirement(t *testing.T) {
	admin := &prms.UserRoles{Platform: prms.HeldRole{Role: prms.RoleAdmin}}
	guest := &prms.UserRoles{Platform: prms.HeldRole{Role: prms.RoleGuest}}
	staff := &prms.UserRoles{
		Platform:    prms.HeldRole{Role: prms.RoleGuest},
		Programs:    []prms.HeldRole{{Role: prms.RoleMember, ProgramID: 50}, {Role: prms.RoleCoLead, ProgramID: 51}},
		ActionAreas: []prms.HeldRole{{Role: prms.RoleActionAreaCoordinator, ActionAreaID: 1}},
	}
	for name, test := range map[string]struct{ got, want bool }{
		"an Admin, in a scope without a role":  {admin.Meets(prms.RoleLead, prms.ScopeInitiative), true},
		"an Admin, in any program":             {admin.MeetsIn(prms.RoleLead, 50), true},
		"a Guest, as an Admin":                 {guest.Meets(prms.RoleAdmin, prms.ScopeApplication), false},
		"a Guest, as a Guest":                  {guest.Meets(prms.RoleGuest, prms.ScopeApplication), true},
		"a Guest's low level, in other scopes": {guest.Meets(prms.RoleMember, prms.ScopeInitiative), false},
		"the lowest level in the scope":        {staff.Meets(prms.RoleCoordinator, prms.ScopeInitiative), true},
		"a level too high":                     {staff.Meets(prms.RoleLead, prms.ScopeInitiative), false},
		"an action area's level":               {staff.Meets(prms.RoleActionAreaCoordinator, prms.ScopeActionArea), true},
		"a program's level, in action areas":   {staff.Meets(prms.RoleActionAreaDirector, prms.ScopeActionArea), false},
		"the program with the level":           {staff.MeetsIn(prms.RoleCoordinator, 51), true},
		"the other program":                    {staff.MeetsIn(prms.RoleCoordinator, 50), false},
		"no role at all":                       {new(prms.UserRoles).Meets(prms.RoleGuest, prms.ScopeApplication), false},
		"nil":                                  {(*prms.UserRoles)(nil).Meets(prms.RoleGuest, prms.ScopeApplication), false},
	} {
		if test.got != test.want {
			t.Errorf("%s: got %t", name, test.got)
		}
	}
}
