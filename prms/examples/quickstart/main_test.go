package main

import (
	"context"
	"fmt"
	"testing"

	"github.com/prms-go/sdk/prmstest"
)

func Example() {
	if err := tourMock(context.Background()); err != nil {
		fmt.Println(err)
	}
	// Output:
	// Started a mock PRMS.
	// Signed in as lead@example.org.
	// Created result 5002, "Seed fair report".
	// The token expired, and the next call still worked. The client renewed it unseen:
	//   401  GET /api/results/get/2
	//   404  POST /auth/refresh
	//   200  POST /auth/login/custom
	//   200  GET /api/results/get/2
	// A Guest tried to submit it, and was refused:
	//   prms: PATCH /api/results/submissions/submit/2: 401 The user does not have the necessary role for this action.
	// The Lead submitted it.
	// The first results, at most 10:
	//   5001  Quality Assessed  Atlas of bean growing areas
	//   5002  Submitted         Seed fair report
}

func TestAServerIsOnlyRead(t *testing.T) {
	srv := prmstest.NewServer(t)
	t.Setenv("PRMS_URL", srv.URL)
	t.Setenv("PRMS_EMAIL", string(prmstest.Member))
	t.Setenv("PRMS_PASSWORD", prmstest.Password)
	t.Setenv("PRMS_TOKEN", "")
	if err := readServer(t.Context()); err != nil {
		t.Fatal(err)
	}
	srv.AssertCalls(t, prmstest.Call{Operation: prmstest.OpAuthLogin}, prmstest.Call{Operation: prmstest.OpResultsList, User: prmstest.Member})
}
