package prms_test

import (
	"errors"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func openPhaseAfter(t *testing.T, admin *prms.Client, module prms.Module, previousID prms.ID) prms.ID {
	t.Helper()
	next, err := admin.Phases.Create(t.Context(), prms.CreatePhaseRequest{Name: "2026", Year: 2026, Module: module, PreviousID: previousID})
	expectOutcome(t, err, nil)
	expectOutcome(t, admin.Phases.Update(t.Context(), next.ID, prms.UpdatePhaseRequest{Open: prms.Some(true)}), nil)
	return next.ID
}

func TestCurrentPhaseFollowsOpeningAndClosing(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	next := openPhaseAfter(t, admin, prms.ModuleReporting, reporting2025)
	for module, want := range map[prms.Module]prms.ID{prms.ModuleReporting: next, prms.ModuleIPSR: ipsr2025} {
		if got, err := admin.Phases.Current(t.Context(), module); err != nil || got.ID != want {
			t.Errorf("%v: got %+v, %v; want phase %d", module, got, err, want)
		}
	}
	expectOutcome(t, admin.Phases.Update(t.Context(), next, prms.UpdatePhaseRequest{Open: prms.Some(false)}), nil)
	_, err := admin.Phases.Current(t.Context(), prms.ModuleReporting)
	expectOutcome(t, err, prms.ErrNotFound)
}

func TestUpdatePhaseClearsOnlyWhatIsNull(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	expectOutcome(t, admin.Phases.Update(t.Context(), reporting2025, prms.UpdatePhaseRequest{PreviousID: prms.Null[prms.ID]()}), nil)
	got, err := admin.Phases.Current(t.Context(), prms.ModuleReporting)
	if err != nil || got.Previous != nil || got.Portfolio == nil || got.Name != "Reporting 2025" {
		t.Errorf("got %+v, %v; want only the previous phase gone", got, err)
	}
}

func TestCarryPackagesReportsAFailureSentWithA200(t *testing.T) {
	admin := prmstest.NewServer(t).Client(prmstest.Admin)
	if count, err := admin.Phases.CarryPackages(t.Context()); count != 0 || err != nil {
		t.Fatalf("with nothing to copy got %d, %v", count, err)
	}
	openPhaseAfter(t, admin, prms.ModuleIPSR, 0)
	_, err := admin.Phases.CarryPackages(t.Context())
	if failure := new(prms.APIError); !errors.As(err, &failure) {
		t.Errorf("with no previous phase got %v, want an *APIError", err)
	}
}

func TestCarriedResultKeepsCountriesButNotTheirAreas(t *testing.T) {
	ctx, admin := t.Context(), prmstest.NewServer(t).Client(prmstest.Admin)
	old, err := admin.Results.Create(ctx, prms.CreateResultRequest{
		OwnerID: breedingProgram, Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: "County maps",
	})
	expectOutcome(t, err, nil)
	const kenya = 404
	expectOutcome(t, admin.Sections.SaveGeography(ctx, old.ID, prms.SaveGeographyRequest{
		GeoScope: prms.GeoSubnational, Countries: []prms.CountryInput{{ID: kenya, AreaCodes: []string{"KE-30"}}},
	}), nil)
	next := openPhaseAfter(t, admin, prms.ModuleReporting, reporting2025)
	carried, err := admin.Phases.CarryResult(ctx, old.ID, prms.CarryResultRequest{ProgramID: breedingProgram})
	if err != nil || carried.Code != old.Code || carried.PhaseID != next || carried.Status != prms.StatusEditing {
		t.Fatalf("got %+v, %v", carried, err)
	}
	for id, areas := range map[prms.ID]int{old.ID: 1, carried.ID: 0} {
		got, err := admin.Sections.Geography(ctx, id)
		if err != nil || len(got.Countries) != 1 || len(got.Countries[0].Areas) != areas {
			t.Errorf("result %d: got %+v, %v; want Kenya with %d areas", id, got, err, areas)
		}
	}
	expectOutcome(t, admin.Phases.Delete(ctx, next), prms.ErrConflict)
}

func TestOnlyASuccessorCarriesAnInitiativesResult(t *testing.T) {
	ctx, client := t.Context(), prmstest.NewServer(t).Client(prmstest.Guest)
	expectOutcome(t, client.Programs.SetSuccessors(ctx, breedingInitiative, nil), nil)
	_, err := client.Phases.CarryResult(ctx, atlas2024, prms.CarryResultRequest{ProgramID: breedingProgram})
	expectOutcome(t, err, prms.ErrForbidden)
	expectOutcome(t, client.Programs.SetSuccessors(ctx, breedingInitiative, []prms.ID{climateProgram}), nil)
	carried, err := client.Phases.CarryResult(ctx, atlas2024, prms.CarryResultRequest{ProgramID: climateProgram})
	expectOutcome(t, err, nil)
	if got, err := client.Results.Get(ctx, carried.ID); err != nil || got.OwnerID != climateProgram || !got.Carried {
		t.Errorf("got %+v, %v; want a carried result of program %d", got, err, climateProgram)
	}
	if phases, err := client.Phases.ListByResult(ctx, carried.ID); err != nil || len(phases) != 2 || phases[0].ID != reporting2024 {
		t.Errorf("got %+v, %v; want both phases", phases, err)
	}
}

func TestActivateYearRefusalIsNotALostSession(t *testing.T) {
	expectOutcome(t, prmstest.NewServer(t).Client(prmstest.Lead).Phases.ActivateYear(t.Context(), 2024), prms.ErrForbidden)
}
