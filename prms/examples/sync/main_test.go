package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"log"
	"path/filepath"
	"slices"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestEachResultIsWrittenOnce(t *testing.T) {
	var lines, notes bytes.Buffer
	if err := run(t.Context(), &lines, log.New(&notes, "", 0)); err != nil {
		t.Fatal(err)
	}
	var titles []string
	for line := range bytes.Lines(lines.Bytes()) {
		var result prms.BilateralResult
		if err := json.Unmarshal(line, &result); err != nil {
			t.Fatal(err)
		}
		titles = append(titles, result.Title)
	}
	if want := []string{"Bean price bulletin", "Atlas of bean growing areas", "Fodder price bulletin"}; !slices.Equal(titles, want) {
		t.Errorf("wrote %q, want %q", titles, want)
	}
	if want := "new or changed: 2\nnew or changed: 1\n"; notes.String() != want {
		t.Errorf("said %q, want %q", &notes, want)
	}
}

func TestAFailedRunLosesNothing(t *testing.T) {
	client, path := prmstest.NewServer(t).Client(prmstest.Guest), filepath.Join(t.TempDir(), "checkpoint.json")
	reader, closed := io.Pipe()
	_ = reader.Close()
	if _, err := syncOnce(t.Context(), client, closed, path); !errors.Is(err, io.ErrClosedPipe) {
		t.Fatalf("got %v, want the writer's error", err)
	}
	if written, err := syncOnce(t.Context(), client, io.Discard, path); written != 1 || err != nil {
		t.Errorf("the next run wrote %d results (%v), want the one that was missed", written, err)
	}
}
