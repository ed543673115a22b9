package prms_test

import (
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestEmptyAnswersForOneThingAreNotFound(t *testing.T) {
	ctx, client := t.Context(), prmstest.NewServer(t).Client(prmstest.Guest)
	_, err := client.Catalog.SubnationalArea(ctx, 99)
	expectOutcome(t, err, prms.ErrNotFound)
	_, err = client.Settings.Get(ctx, "in_qa")
	expectOutcome(t, err, prms.ErrNotFound)
	_, err = client.Users.GetByEmail(ctx, "nobody@example.org")
	expectOutcome(t, err, prms.ErrNotFound)
}

func TestPlatformSwitchesFollowTheirSettings(t *testing.T) {
	ctx, admin := t.Context(), prmstest.NewServer(t).Client(prmstest.Admin)
	expectOutcome(t, admin.Settings.Update(ctx, "pgv_result_is_closed", "1"), nil)
	got, err := admin.Settings.Platform(ctx)
	if want := (prms.PlatformSettings{ReportingClosed: true, SGP02ToCPhaseID: "toc-2025"}); err != nil || *got != want {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}

func TestACatalogRowsIDGoesStraightIntoARequest(t *testing.T) {
	d := newDraft(t, prms.TypeCapacitySharing)
	lengths, err := d.Catalog.TrainingLengths(d.ctx)
	d.ok(err)
	methods, err := d.Catalog.DeliveryMethods(d.ctx)
	d.ok(err)
	d.ok(d.CapacitySharing.Save(d.ctx, d.id, prms.SaveCapacitySharingRequest{
		Length: prms.Some(lengths[1].ID), DeliveryMethod: prms.Some(methods[1].ID),
	}))
	saved := readDraft(d, d.CapacitySharing.Get)
	d.equal([]any{saved.LengthName, saved.DeliveryMethod}, []any{lengths[1].Name, methods[1].ID})
}
