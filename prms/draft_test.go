package prms_test

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// Starting rows of the mock.
const (
	draftKenya   prms.ID = 404
	draftIndia   prms.ID = 356
	draftRegion  prms.ID = 14
	draftPartner prms.ID = 900
)

// draft is a new result of SP01, in the hands of its lead.
type draft struct {
	*prms.Client
	t   *testing.T
	ctx context.Context //nolint:containedctx // the test's own
	srv *prmstest.Server
	id  prms.ID
}

func newDraft(t *testing.T, resultType prms.ResultType, options ...prms.Option) *draft {
	t.Helper()
	srv := prmstest.NewServer(t)
	d := &draft{Client: srv.Client(prmstest.Lead, options...), t: t, ctx: t.Context(), srv: srv}
	d.id = d.create(resultType, "Bean guide").ID
	return d
}

func (d *draft) create(resultType prms.ResultType, title string) *prms.CreatedResult {
	d.t.Helper()
	level := prms.LevelOutput
	if resultType <= prms.TypeOtherOutcome {
		level = prms.LevelOutcome
	}
	created, err := d.Results.Create(d.ctx, prms.CreateResultRequest{OwnerID: breedingProgram, Type: resultType, Level: level, Title: title})
	d.ok(err)
	return created
}

func (d *draft) ok(err error) {
	d.t.Helper()
	if err != nil {
		d.t.Fatal(err)
	}
}

func (d *draft) refused(err, want error, cause string) {
	d.t.Helper()
	if !errors.Is(err, want) || !strings.Contains(err.Error(), cause) {
		d.t.Errorf("got %v, want %v naming %q", err, want, cause)
	}
}

func (d *draft) equal(got, want any) {
	d.t.Helper()
	if !reflect.DeepEqual(got, want) {
		d.t.Errorf("got %+v\nwant %+v", got, want)
	}
}

// readDraft calls a getter for the draft.
func readDraft[T any](d *draft, get func(context.Context, prms.ID) (T, error)) T {
	d.t.Helper()
	value, err := get(d.ctx, d.id)
	d.ok(err)
	return value
}

func (d *draft) complete(section prms.Section) bool {
	d.t.Helper()
	return !slices.Contains(readDraft(d, d.Results.Checks).Incomplete(), section)
}
