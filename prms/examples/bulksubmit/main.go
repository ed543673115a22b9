// Bulksubmit reports a center's trainings to PRMS, shows what became of each, and recovers from one that fails half-way.
//
// It runs against the embedded mock. For a real PRMS, get the clients from prms.NewClientFromEnv.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// training is a row of the center's own records.
type training struct {
	title, country, partner string
	women, men              int
}

var trainings = []training{
	{"Seed production course", "Kenya", "Lakeside Agricultural University", 22, 18},
	{"Seed storage course", "Ethiopia", "Hillside College", 9, 14},
	{"Seed marketing course", "Kenia", "Lakeside Agricultural University", 11, 7},
	{"Seed production course", "Kenya", "Lakeside Agricultural University", 22, 18},
	{"Seed law course", "Kenya", "Lakeside Agricultural University", -1, 5},
}

func (t training) request() prms.CreateBilateralRequest {
	return prms.CreateBilateralRequest{
		Title:       t.title,
		Description: "A one-week course for seed producers.",
		CreatedBy:   prms.BilateralPerson{Email: "ada@center.example", Name: "Ada Sample"},
		ToC:         prms.BilateralToCInput{ProgramCode: "SP01", NodeTitle: "Drought tolerant bean lines"},
		LeadCenter:  prms.BilateralInstitutionInput{Acronym: "CIAT"},
		Partners:    []prms.BilateralInstitutionInput{{Name: t.partner}},
		Projects:    []prms.BilateralProjectInput{{Name: "Bean seed systems"}},
		Geography: prms.BilateralGeographyInput{
			GeoScope: prms.GeoNational, Countries: []prms.BilateralCountryInput{{Name: t.country}},
		},
		CapacitySharing: &prms.BilateralCapacitySharingInput{
			Women: t.women, Men: t.men, Length: prms.TrainingShortTerm, DeliveryMethod: prms.DeliveredInPerson,
		},
	}
}

func main() {
	if err := run(context.Background(), log.New(os.Stdout, "", 0)); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out *log.Logger) error {
	server := prmstest.Start()
	defer server.Close()
	client, err := prms.NewClient(server.URL, prms.WithAPIKey(prmstest.APIKey))
	if err != nil {
		return err
	}

	var requests []prms.CreateBilateralRequest
	for _, t := range trainings {
		requests = append(requests, t.request())
	}
	outcomes, err := client.Bilateral.CreateMany(ctx, requests, func(o prms.BilateralOutcome) {
		out.Printf("%d/%d %s: %s", o.Index+1, len(requests), requests[o.Index].Title, describe(o))
	})
	if err == nil {
		return nil
	}

	// A leftover blocks its title. The API key cannot delete it; an administrator can.
	admin := server.Client(prmstest.Admin)
	for _, o := range outcomes {
		if !errors.Is(o.Err, prms.ErrLeftover) || o.Existing == nil {
			continue
		}
		if err := admin.Results.Delete(ctx, o.Existing.ID, nil); err != nil {
			return err
		}
		corrected := trainings[o.Index]
		corrected.country = "Kenya"
		result, err := client.Bilateral.Create(ctx, corrected.request())
		if err != nil {
			return err
		}
		out.Printf("%s: corrected, and created as %d", result.Title, result.Code)
	}
	return nil
}

func describe(o prms.BilateralOutcome) string {
	switch {
	case o.Err == nil && len(o.Dropped) > 0:
		return fmt.Sprintf("created as %d, without %s", o.Created.Code, strings.Join(o.Dropped, " and "))
	case o.Err == nil:
		return fmt.Sprintf("created as %d", o.Created.Code)
	case errors.Is(o.Err, prms.ErrConflict) && o.Existing != nil:
		return fmt.Sprintf("already reported as %d", o.Existing.Code)
	}
	return o.Err.Error()
}
