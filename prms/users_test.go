package prms_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// The ids of starting rows that the tests of the directory use.
const (
	breedingInitiative, agronomyInitiative            prms.ID = 1, 11
	breedingProgram, farmingProgram, climateProgram   prms.ID = 50, 51, 55
	reporting2024, reporting2025, ipsr2025, atlas2024 prms.ID = 1, 3, 4, 1
)

// expectOutcome stops the test unless err is want, which may be nil.
func expectOutcome(t *testing.T, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Fatalf("got error %v, want %v", err, want)
	}
}

func expectRoles(t *testing.T, client *prms.Client, user prmstest.User, want ...string) {
	t.Helper()
	roles, err := client.Users.ListRoleAssignments(t.Context(), string(user))
	expectOutcome(t, err, nil)
	var got []string
	for _, a := range roles {
		got = append(got, fmt.Sprintf("%v@%d", a.Role, a.ProgramID))
	}
	if !slices.Equal(got, want) {
		t.Errorf("%s holds %v, want %v", user, got, want)
	}
}

func TestUpdateUserRefusesWhatWouldLoseRoles(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	member := prms.RoleAssignment{ProgramID: farmingProgram, Role: prms.RoleMember}
	for name, request := range map[string]prms.UpdateUserRequest{
		"no list":                    {FirstName: "Mira"},
		"an empty list":              {Roles: []prms.RoleAssignment{}},
		"only a platform role field": {PlatformRole: prms.RoleAdmin},
		"roles and the flag":         {Roles: []prms.RoleAssignment{member}, DropAllRoles: true},
		"a program twice":            {Roles: []prms.RoleAssignment{member, member}},
		"no program":                 {Roles: []prms.RoleAssignment{{Role: prms.RoleLead}}},
		"no role":                    {Roles: []prms.RoleAssignment{{ProgramID: farmingProgram}}},
		"an action area role":        {Roles: []prms.RoleAssignment{{Role: prms.RoleActionAreaDirector}}},
		"Admin of a program":         {Roles: []prms.RoleAssignment{{ProgramID: farmingProgram, Role: prms.RoleAdmin}}},
	} {
		t.Run(name, func(t *testing.T) {
			expectOutcome(t, admin.Users.Update(t.Context(), string(prmstest.Member), request), prms.ErrInvalid)
			expectRoles(t, admin, prmstest.Member, "Guest@0", "Member@50")
		})
	}
}

func TestRolesReadAndSentBackAreKept(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	for user, want := range map[prmstest.User][]string{
		prmstest.Admin:  {"Admin@0"},
		prmstest.Member: {"Guest@0", "Member@50"},
		prmstest.Lead:   {"Guest@0", "Lead@50", "Lead@1"},
	} {
		roles, err := admin.Users.ListRoleAssignments(t.Context(), string(user))
		expectOutcome(t, err, nil)
		sent := slices.Clone(roles)
		expectOutcome(t, admin.Users.Update(t.Context(), string(user), prms.UpdateUserRequest{FirstName: "Mira", Roles: sent}), nil)
		expectRoles(t, admin, user, want...)
		if account, err := admin.Users.GetByEmail(t.Context(), string(user)); err != nil || account.FirstName != "Mira" || account.LastName != "Example" {
			t.Errorf("got %+v, %v; want Mira Example", account, err)
		}
		if !slices.Equal(sent, roles) {
			t.Errorf("Update changed the caller's list to %v", sent)
		}
	}
}

func TestDropAllRoles(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	expectOutcome(t, admin.Users.Update(t.Context(), string(prmstest.Lead), prms.UpdateUserRequest{DropAllRoles: true}), nil)
	expectRoles(t, admin, prmstest.Lead)
	keepPlatform := prms.UpdateUserRequest{DropAllRoles: true, PlatformRole: prms.RoleGuest}
	expectOutcome(t, admin.Users.Update(t.Context(), string(prmstest.ActionAreaDirector), keepPlatform), nil)
	expectRoles(t, admin, prmstest.ActionAreaDirector, "Guest@0")
}

func TestRefusedRoleUndoesOnlyWhatWasGranted(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	expectOutcome(t, admin.Users.Update(t.Context(), string(prmstest.Coordinator), prms.UpdateUserRequest{
		PlatformRole: prms.RoleAdmin,
		Roles: []prms.RoleAssignment{
			{ProgramID: farmingProgram, Role: prms.RoleLead, Displace: true},
			{ProgramID: agronomyInitiative, Role: prms.RoleLead},
		},
	}), prms.ErrInvalid)
	expectRoles(t, admin, prmstest.Coordinator, "Guest@0")
	expectRoles(t, admin, prmstest.OtherLead, "Guest@0", "Lead@51")
}

func TestRefusedAccountUsesUpAnID(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	create := func(email string, role prms.Role) (*prms.CreatedUser, error) {
		return admin.Users.Create(t.Context(), prms.CreateUserRequest{
			Email: email, FirstName: "Pat", LastName: "Lee", Roles: []prms.RoleAssignment{{ProgramID: climateProgram, Role: role}},
		})
	}
	first, err := create("first@example.org", prms.RoleMember)
	expectOutcome(t, err, nil)
	_, err = create("not an address", prms.RoleMember)
	expectOutcome(t, err, prms.ErrInvalid)
	_, err = create("second@example.org", prms.RoleLead)
	expectOutcome(t, err, prms.ErrInvalid)
	second, err := create("second@example.org", prms.RoleMember)
	if err != nil || second.ID != first.ID+2 {
		t.Fatalf("got %+v, %v; want id %d", second, err, first.ID+2)
	}
	if all, err := admin.Users.ListSummaries(t.Context()); err != nil || all[0].Email != "second@example.org" || all[1].Email != "first@example.org" {
		t.Errorf("got %v, %v; want the newest first", all, err)
	}
}

func TestSearchUsersByText(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	created, err := admin.Users.Create(t.Context(), prms.CreateUserRequest{Email: "ana@example.org", FirstName: "Ana María", LastName: "Núñez"})
	expectOutcome(t, err, nil)
	account, err := admin.Users.Get(t.Context(), created.ID)
	expectOutcome(t, err, nil)
	for text, want := range map[string]int{
		"NUNEZ": 1, "ana nun": 1, "ana maria": 1, "nunez ana": 0, "a&b=c": 0, account.CreatedAt.Format(time.DateOnly): 1,
	} {
		if found, err := admin.Users.Search(t.Context(), &prms.SearchUsersParams{Text: text}); err != nil || len(found) != want {
			t.Errorf("%q found %d, %v; want %d", text, len(found), err, want)
		}
	}
}

func TestARoleOnceHeldCannotBeGrantedAgain(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	lead, err := admin.Users.GetByEmail(t.Context(), string(prmstest.Lead))
	expectOutcome(t, err, nil)
	expectOutcome(t, admin.Users.SetActive(t.Context(), lead.Email, false, prms.SetUserActiveRequest{}), nil)
	_, err = admin.Users.Roles(t.Context(), lead.ID)
	expectOutcome(t, err, prms.ErrNotFound)
	expectOutcome(t, admin.Users.SetActive(t.Context(), lead.Email, true, prms.SetUserActiveRequest{PlatformRole: prms.RoleGuest}), nil)
	grant := prms.GrantRoleRequest{Role: prms.RoleLead, Target: prms.RoleTarget{ProgramID: breedingProgram}}
	expectOutcome(t, admin.Users.GrantRole(t.Context(), lead.ID, grant), prms.ErrConflict)
	grant.Role = prms.RoleCoordinator
	expectOutcome(t, admin.Users.GrantRole(t.Context(), lead.ID, grant), nil)
	expectRoles(t, admin, prmstest.Lead, "Guest@0", "Coordinator@50")
}

func TestStaffSearchAsksTheDirectoryForTenAtMost(t *testing.T) {
	srv := prmstest.NewServer(t)
	for i := range 12 {
		srv.Seed(prmstest.Seed{Staff: []prmstest.StaffSeed{{Email: fmt.Sprintf("okoth%02d@cgiar.org.example", i), FirstName: "Amara", LastName: "Okoth"}}})
	}
	client := srv.Client(prmstest.Guest)
	for _, step := range []struct {
		query string
		want  int
	}{{"okoth amara", 10}, {"okoth", 10}, {"okoth11", 1}, {"okoth", 11}, {"prado", 0}} {
		if found, err := client.Users.SearchStaff(t.Context(), step.query); err != nil || len(found) != step.want {
			t.Errorf("%q found %d, %v; want %d", step.query, len(found), err, step.want)
		}
	}
}

func TestCopyingRolesToAnotherAccountLeavesTheOriginals(t *testing.T) {
	const newcomer, returning = "pat@example.org", "inactive@example.org"
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	roles, err := admin.Users.ListRoleAssignments(t.Context(), string(prmstest.Member))
	expectOutcome(t, err, nil)
	_, err = admin.Users.Create(t.Context(), prms.CreateUserRequest{Email: newcomer, FirstName: "Pat", LastName: "Lee", Roles: roles})
	expectOutcome(t, err, nil)
	expectOutcome(t, admin.Users.SetActive(t.Context(), returning, true, prms.SetUserActiveRequest{Roles: roles[1:]}), nil)
	for _, user := range []prmstest.User{prmstest.Member, newcomer, returning} {
		expectRoles(t, admin, user, "Guest@0", "Member@50")
	}
}
