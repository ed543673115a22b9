package prms_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net/http"
	"os"
	"path/filepath"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func ExampleNewClient() {
	srv := prmstest.Start()
	defer srv.Close()
	ctx := context.Background()

	client, err := prms.NewClient(srv.URL, prms.WithPassword("lead@example.org", prmstest.Password))
	if err != nil {
		log.Fatal(err)
	}
	me, err := client.Auth.Identity(ctx) // the first call signs in
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(me.FirstName, me.LastName)

	srv.ExpireTokens()
	portfolios, err := client.Catalog.Portfolios(ctx) // and this one renews the session
	fmt.Println(len(portfolios), err)
	// Output:
	// Lead Example
	// 2 <nil>
}

func ExampleNewTransport() {
	srv := prmstest.Start()
	defer srv.Close()

	transport, err := prms.NewTransport(srv.URL, prms.WithPassword("lead@example.org", prmstest.Password))
	if err != nil {
		log.Fatal(err)
	}
	client := &http.Client{Transport: transport}
	resp, err := client.Get(srv.URL + "/clarisa/portfolios")
	if err != nil {
		log.Fatal(err)
	}
	defer resp.Body.Close()
	fmt.Println(resp.Status)
	// Output: 200 OK
}

func ExampleClient_Do() {
	srv := prmstest.Start()
	defer srv.Close()
	client := srv.Client(prmstest.Admin)

	var created struct {
		ID   int `json:"result_folders_type_id"` // PRMS sends "2"
		Name string
	}
	err := client.Do(context.Background(), http.MethodPost, "/api/results/result-folders/type", map[string]string{"name": "Photos"}, &created)
	fmt.Println(created.ID, created.Name, err)
	// Output: 2 Photos <nil>
}

func ExampleAPIError() {
	srv := prmstest.Start()
	defer srv.Close()
	client := srv.Client(prmstest.Guest)

	_, err := client.Folders.CreateType(context.Background(), prms.CreateFolderTypeRequest{Name: "Photos"})
	fmt.Println(err)
	fmt.Println(errors.Is(err, prms.ErrForbidden))
	var apiErr *prms.APIError
	if errors.As(err, &apiErr) {
		fmt.Println(apiErr.StatusCode, apiErr.Message)
	}
	// Output:
	// prms: POST /api/results/result-folders/type: 403 Forbidden resource
	// true
	// 403 Forbidden resource
}

func ExampleNewFileTokenStore() {
	srv := prmstest.Start()
	defer srv.Close()
	ctx := context.Background()
	dir, err := os.MkdirTemp("", "prms")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()
	store := prms.NewFileTokenStore(filepath.Join(dir, "session.json"))

	today, err := prms.NewClient(srv.URL, prms.WithTokenStore(store))
	if err != nil {
		log.Fatal(err)
	}
	if _, err := today.Auth.Login(ctx, "lead@example.org", prmstest.Password); err != nil {
		log.Fatal(err)
	}

	tomorrow, err := prms.NewClient(srv.URL, prms.WithTokenStore(store)) // needs no password
	if err != nil {
		log.Fatal(err)
	}
	me, err := tomorrow.Auth.Identity(ctx)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(me.Email)
	// Output: lead@example.org
}

func ExampleUserRoles_Meets() {
	srv := prmstest.Start()
	defer srv.Close()
	ctx := context.Background()
	client := srv.Client(prmstest.Lead)

	me, err := client.Auth.Identity(ctx)
	if err != nil {
		log.Fatal(err)
	}
	roles, err := client.Users.Roles(ctx, me.ID)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(roles.Meets(prms.RoleCoordinator, prms.ScopeInitiative))
	fmt.Println(roles.Meets(prms.RoleAdmin, prms.ScopeApplication))
	// Output:
	// true
	// false
}
