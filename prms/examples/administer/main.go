// Administer does an administrator's yearly chores on the mock: it brings in a colleague, changes their roles, opens
// the next reporting phase and carries the innovations into it.
package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer) error {
	srv := prmstest.Start()
	defer srv.Close()
	srv.Seed(prmstest.Seed{Staff: []prmstest.StaffSeed{{Email: "a.okoth@cgiar.org.example", FirstName: "Amara", LastName: "Okoth"}}})
	client := srv.Client(prmstest.Admin)

	programs, err := client.Programs.ListByPortfolio(ctx, prms.PortfolioP25)
	if err != nil {
		return err
	}
	if err := onboard(ctx, client, programs[0], programs[1], out); err != nil {
		return err
	}
	if _, err := client.Results.Create(ctx, prms.CreateResultRequest{
		OwnerID: programs[0].ID, Type: prms.TypeInnovationDevelopment, Level: prms.LevelOutput, Title: "Iron rich bean",
	}); err != nil {
		return err
	}
	return openNextPhase(ctx, client, out)
}

func onboard(ctx context.Context, client *prms.Client, first, second prms.Program, out io.Writer) error {
	staff, err := client.Users.SearchStaff(ctx, "okoth")
	if err != nil {
		return err
	}
	email := staff[0].Email
	if _, err := client.Users.Create(ctx, prms.CreateUserRequest{
		Email: email, CGIAR: true, Roles: []prms.RoleAssignment{{ProgramID: first.ID, Role: prms.RoleMember}},
	}); err != nil {
		return err
	}

	// An update replaces the roles, so start from those that the user has.
	roles, err := client.Users.ListRoleAssignments(ctx, email)
	if err != nil {
		return err
	}
	roles = append(roles, prms.RoleAssignment{ProgramID: second.ID, Role: prms.RoleCoordinator})
	if err := client.Users.Update(ctx, email, prms.UpdateUserRequest{Roles: roles}); err != nil {
		return err
	}

	found, err := client.Users.Search(ctx, &prms.SearchUsersParams{Text: email})
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(out, "%s %s: %s\n", found[0].FirstName, found[0].LastName, strings.Join(found[0].ProgramRoles, ", "))
	return err
}

func openNextPhase(ctx context.Context, client *prms.Client, out io.Writer) error {
	current, err := client.Phases.Current(ctx, prms.ModuleReporting)
	if err != nil {
		return err
	}
	next, err := client.Phases.Create(ctx, prms.CreatePhaseRequest{
		Name: fmt.Sprint("Reporting ", current.Year+1), Year: current.Year + 1, Module: prms.ModuleReporting,
		PreviousID: current.ID, PortfolioID: current.PortfolioID, ToCPhaseID: current.ToCPhaseID,
	})
	if err != nil {
		return err
	}
	if err := client.Phases.Update(ctx, next.ID, prms.UpdatePhaseRequest{Open: prms.Some(true)}); err != nil {
		return err
	}
	carried, err := client.Phases.CarryInnovations(ctx)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(out, "%s is open; innovations carried forward: %d\n", next.Name, carried)
	return err
}
