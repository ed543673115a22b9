// Publish reports a list of publications as knowledge products, on the mock. It skips those that are already reported
// and says why PRMS refuses the others.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"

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
	client := srv.Client(prmstest.Lead)

	for _, handle := range []string{prmstest.HandleReport, prmstest.HandleArticle, prmstest.HandleReport, prmstest.HandleOldBrief} {
		created, err := report(ctx, client, handle)
		var refusal *prms.APIError
		switch {
		case err == nil:
			_, err = fmt.Fprintf(out, "%s: result %d, %q\n", handle, created.ResultCode, created.Title)
		case errors.Is(err, prms.ErrConflict):
			_, err = fmt.Fprintf(out, "%s: already reported\n", handle)
		case errors.Is(err, prms.ErrInvalid) && errors.As(err, &refusal):
			_, err = fmt.Fprintf(out, "%s: %s\n", handle, refusal.Message)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func report(ctx context.Context, client *prms.Client, handle string) (*prms.CreatedKnowledgeProduct, error) {
	publication, err := client.KnowledgeProducts.Lookup(ctx, handle)
	if err != nil {
		return nil, err
	}
	return client.KnowledgeProducts.Create(ctx, publication.CreateRequest(prmstest.ProgramSP01))
}
