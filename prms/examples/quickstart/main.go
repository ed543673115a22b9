// Command quickstart reports a result to an embedded mock of PRMS, and outlives an expired token on the way.
//
// With PRMS_URL set it only reads, from that server, as PRMS_EMAIL and PRMS_PASSWORD or as PRMS_TOKEN.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func main() {
	run := tourMock
	if os.Getenv("PRMS_URL") != "" {
		run = readServer
	}
	if err := run(context.Background()); err != nil {
		fmt.Fprintln(os.Stderr, "quickstart:", err)
		os.Exit(1)
	}
}

func tourMock(ctx context.Context) error {
	srv := prmstest.Start()
	defer srv.Close()
	fmt.Println("Started a mock PRMS.")

	client, err := prms.NewClient(srv.URL, prms.WithPassword(string(prmstest.Lead), prmstest.Password))
	if err != nil {
		return err
	}
	if err := greet(ctx, client); err != nil {
		return err
	}

	result, err := client.Results.Create(ctx, prms.CreateResultRequest{
		OwnerID: prmstest.ProgramSP01, Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: "Seed fair report",
	})
	if err != nil {
		return err
	}
	fmt.Printf("Created result %d, %q.\n", result.Code, result.Title)

	srv.ExpireTokens()
	srv.ClearCalls()
	if _, err := client.Results.Get(ctx, result.ID); err != nil {
		return err
	}
	fmt.Println("The token expired, and the next call still worked. The client renewed it unseen:")
	for _, call := range srv.Calls() {
		fmt.Printf("  %d  %s %s\n", call.Status, call.Method, call.Path)
	}

	refusal := srv.Client(prmstest.Guest).Results.Submit(ctx, result.ID, "")
	if !errors.Is(refusal, prms.ErrForbidden) {
		return errors.Join(errors.New("a Guest should have been refused"), refusal)
	}
	fmt.Printf("A Guest tried to submit it, and was refused:\n  %v\n", refusal)

	if err := client.Results.Submit(ctx, result.ID, "Ready for quality assessment"); err != nil {
		return err
	}
	fmt.Println("The Lead submitted it.")
	return list(ctx, client)
}

func readServer(ctx context.Context) error {
	client, err := prms.NewClientFromEnv()
	if err != nil {
		return err
	}
	fmt.Println("PRMS_URL is set, so this only reads.")
	if err := greet(ctx, client); err != nil {
		return err
	}
	return list(ctx, client)
}

func greet(ctx context.Context, client *prms.Client) error {
	me, err := client.Auth.Identity(ctx)
	if err != nil {
		return err
	}
	fmt.Printf("Signed in as %s.\n", me.Email)
	return nil
}

func list(ctx context.Context, client *prms.Client) error {
	const most = 10
	fmt.Printf("The first results, at most %d:\n", most)
	shown := 0
	for result, err := range client.Results.All(ctx, &prms.ListResultsParams{Limit: most}) {
		if err != nil {
			return err
		}
		fmt.Printf("  %d  %-16s  %s\n", result.Code, result.Status, result.Title)
		if shown++; shown == most {
			break
		}
	}
	return nil
}
