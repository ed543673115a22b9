// Sync copies PRMS's results to JSON Lines, fetching only what changed since its last run.
//
// It runs twice against the embedded mock, and writes the lines to standard output. For a real PRMS, get the client
// from prms.NewClientFromEnv and keep the checkpoint file between runs.
package main

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func main() {
	if err := run(context.Background(), os.Stdout, log.New(os.Stderr, "", 0)); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, lines io.Writer, notes *log.Logger) error {
	server := prmstest.Start()
	defer server.Close()
	client, err := prms.NewClient(server.URL, prms.WithAPIKey(prmstest.APIKey))
	if err != nil {
		return err
	}
	directory, err := os.MkdirTemp("", "prms-sync")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(directory) }()

	for _, title := range []string{"Bean price bulletin", "Fodder price bulletin"} {
		if _, err := client.Bilateral.Create(ctx, bulletin(title)); err != nil {
			return err
		}
		written, err := syncOnce(ctx, client, lines, filepath.Join(directory, "checkpoint.json"))
		if err != nil {
			return err
		}
		notes.Printf("new or changed: %d", written)
	}
	return nil
}

// overlap is how far each run reaches back into the last. It covers clocks that differ, and saves that were under way.
const overlap = 5 * time.Minute

// checkpoint is what one run leaves for the next.
type checkpoint struct {
	Since time.Time
	// Written holds a digest of each result that the overlap will bring again. Update times cannot stand in for it,
	// because PRMS records them to the second.
	Written map[prms.ID]string
}

// syncOnce writes a line for each result that is new or changed; the last line for an id is its current state. The
// checkpoint moves only after a whole run, so a failed run loses nothing and the next one repeats its lines.
func syncOnce(ctx context.Context, client *prms.Client, lines io.Writer, checkpointPath string) (written int, err error) {
	last, err := load(checkpointPath)
	if err != nil {
		return 0, err
	}
	next := checkpoint{Since: time.Now().Add(-overlap), Written: map[prms.ID]string{}}
	for result, err := range client.Bilateral.All(ctx, &prms.ListBilateralParams{UpdatedFrom: last.Since}) {
		if err != nil {
			return written, err
		}
		line, err := json.Marshal(result)
		if err != nil {
			return written, err
		}
		digest := fmt.Sprintf("%x", sha256.Sum256(line))
		if digest != last.Written[result.ID] {
			if _, err := fmt.Fprintf(lines, "%s\n", line); err != nil {
				return written, err
			}
			written++
		}
		if !result.UpdatedAt.Before(next.Since) {
			next.Written[result.ID] = digest
		}
	}
	return written, save(checkpointPath, next)
}

func load(path string) (checkpoint, error) {
	var c checkpoint
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return c, nil
	}
	if err != nil {
		return c, err
	}
	return c, json.Unmarshal(data, &c)
}

// save replaces the file in one step, so that a crash leaves the old checkpoint whole.
func save(path string, c checkpoint) error {
	data, err := json.Marshal(c)
	if err != nil {
		return err
	}
	if err := os.WriteFile(path+".new", data, 0o600); err != nil {
		return err
	}
	return os.Rename(path+".new", path)
}

func bulletin(title string) prms.CreateBilateralRequest {
	return prms.CreateBilateralRequest{
		Type:        prms.TypeOtherOutput,
		Title:       title,
		Description: "Weekly prices from twelve markets.",
		CreatedBy:   prms.BilateralPerson{Email: "ada@center.example", Name: "Ada Sample"},
		LeadCenter:  prms.BilateralInstitutionInput{Acronym: "CIAT"},
		ToC:         prms.BilateralToCInput{ProgramCode: "SP01"},
		Geography:   prms.BilateralGeographyInput{GeoScope: prms.GeoGlobal},
	}
}
