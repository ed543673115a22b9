package prmstest_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func Example() {
	srv := prmstest.Start() // in a test: prmstest.NewServer(t)
	defer srv.Close()
	ctx := context.Background()

	id := srv.AddResult(prmstest.ResultSeed{Title: "Seed fair report"})
	err := srv.Client(prmstest.Guest).Results.Submit(ctx, id, "")
	fmt.Println("a Guest is refused:", errors.Is(err, prms.ErrForbidden))
	fmt.Println("the Lead's error:", srv.Client(prmstest.Lead).Results.Submit(ctx, id, ""))
	// Output:
	// a Guest is refused: true
	// the Lead's error: <nil>
}

func ExampleServer_AddUser() {
	srv := prmstest.New()
	user := srv.AddUser(prmstest.UserSeed{
		Email: "coordinator2@example.org",
		Roles: []prmstest.RoleSeed{{Role: prms.RoleCoordinator, ProgramID: prmstest.ProgramSP02}},
	})
	id := srv.AddResult(prmstest.ResultSeed{ProgramID: prmstest.ProgramSP02})
	fmt.Println(srv.Client(user).Results.Submit(context.Background(), id, ""))
	// Output: <nil>
}

func ExampleServer_Advance() {
	srv := prmstest.New()
	client := srv.Client(prmstest.Lead)

	srv.Advance(2 * time.Hour) // past the token's life
	_, err := client.Catalog.Portfolios(context.Background())

	fmt.Println(err)
	for _, call := range srv.Calls() {
		fmt.Println(call.Operation, call.Status)
	}
	// Output:
	// <nil>
	// Catalog.Portfolios 401
	// Auth.Login 200
	// Catalog.Portfolios 200
}

func ExampleServer_Inject() {
	srv := prmstest.New()
	client, ctx := srv.Client(prmstest.Lead), context.Background()

	srv.Inject(prmstest.OpResultsCreate, 1, prmstest.DropAfter())
	_, err := client.Results.Create(ctx, prms.CreateResultRequest{
		OwnerID: prmstest.ProgramSP01, Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: "Soil map",
	})
	check, _ := client.Results.CheckTitle(ctx, "Soil map")

	fmt.Println("the call failed:", err != nil)
	fmt.Println("the result was stored:", !check.Free)
	// Output:
	// the call failed: true
	// the result was stored: true
}

func ExampleServer_RequireRole() {
	srv := prmstest.New()
	srv.RequireRole(prmstest.OpResultsGet, prms.RoleCoLead, prms.ScopeInitiative)
	_, err := srv.Client(prmstest.Member).Results.Get(context.Background(), 1)
	fmt.Println(errors.Is(err, prms.ErrForbidden))
	// Output: true
}

func ExampleServer_HandleRoute() {
	srv := prmstest.New()
	srv.HandleRoute("GET", "/api/greeting/{name}", func(w http.ResponseWriter, r *http.Request) {
		srv.Respond(w, r, http.StatusOK, "Successful response", "Hello, "+r.PathValue("name"))
	})
	var greeting string
	err := srv.Client(prmstest.Lead).Do(context.Background(), "GET", "/api/greeting/SP01", nil, &greeting)
	fmt.Println(greeting, err)
	// Output: Hello, SP01 <nil>
}
