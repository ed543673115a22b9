// Report takes one result from creation through every section to submission, on the mock.
package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"strings"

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

	programs, err := client.Programs.ListByPortfolio(ctx, prms.PortfolioP25)
	if err != nil {
		return err
	}
	owner := programs[slices.IndexFunc(programs, func(p prms.Program) bool { return p.Code == "SP01" })]
	created, err := client.Results.Create(ctx, prms.CreateResultRequest{
		OwnerID: owner.ID, Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: "Field guide to bean diseases",
	})
	if err != nil {
		return err
	}

	r := report{client: client, resultID: created.ID, ownerID: owner.ID}
	for _, save := range []func(context.Context) error{r.describe, r.locate, r.support, r.credit} {
		if err := save(ctx); err != nil {
			return err
		}
		checks, err := client.Results.Checks(ctx, created.ID)
		if err != nil {
			return err
		}
		if _, err := fmt.Fprintln(out, "Still to do:", checks.Incomplete()); err != nil {
			return err
		}
	}

	if err := client.Results.Submit(ctx, created.ID, "Ready for review"); err != nil {
		return err
	}
	result, err := client.Results.Get(ctx, created.ID)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(out, "Result %d is %s\n", result.Code, result.Status)
	return err
}

// report fills in the sections of one result.
type report struct {
	client            *prms.Client
	resultID, ownerID prms.ID
}

func (r report) describe(ctx context.Context) error {
	return r.client.Sections.SaveGeneralInformation(ctx, r.resultID, prms.SaveGeneralInformationRequest{
		Description:    "A photo guide for extension workers",
		GenderTag:      prms.TagSignificant,
		ClimateTag:     prms.TagSignificant,
		NutritionTag:   prms.TagNotTargeted,
		EnvironmentTag: prms.TagNotTargeted,
		PovertyTag:     prms.TagNotTargeted,
	})
}

func (r report) locate(ctx context.Context) error {
	countries, err := r.client.Catalog.Countries(ctx)
	if err != nil {
		return err
	}
	geography := prms.SaveGeographyRequest{GeoScope: prms.GeoMultiNational}
	for _, country := range countries {
		if country.ISO2 == "KE" || country.ISO2 == "ET" {
			geography.Countries = append(geography.Countries, prms.CountryInput{ID: country.ID})
		}
	}
	return r.client.Sections.SaveGeography(ctx, r.resultID, geography)
}

func (r report) support(ctx context.Context) error {
	err := r.client.Evidence.Save(ctx, r.resultID, []prms.EvidenceInput{
		{URL: "https://example.org/bean-guide", Description: "The guide", OtherOutput: prms.Some(true)},
	})
	if err != nil {
		return err
	}
	_, err = r.client.Evidence.Upload(ctx, r.resultID, prms.UploadEvidenceRequest{
		Name:    "workshops.csv",
		Content: strings.NewReader("place,women,men\nKisumu,21,17\n"),
		Details: prms.EvidenceInput{Description: "Who was trained with it", Gender: prms.Some(true)},
	})
	return err
}

func (r report) credit(ctx context.Context) error {
	nodes, err := r.client.ToC.ListNodes(ctx, r.resultID, r.ownerID, prms.ToCOutput, nil)
	if err != nil {
		return err
	}
	institutions, err := r.client.Catalog.Institutions(ctx)
	if err != nil {
		return err
	}
	node := nodes[0]
	university := institutions[slices.IndexFunc(institutions, func(i prms.Institution) bool { return i.Acronym == "LAU" })]
	return r.client.Sections.SaveContributors(ctx, r.resultID, prms.SaveContributorsRequest{
		ToC: &prms.ProgramMappingInput{
			Planned: true,
			Nodes: []prms.NodeMappingInput{{
				NodeID: node.ID, Level: node.Level, Narrative: "Helps trials to spot disease early",
				Indicators: []prms.MappedIndicatorInput{{
					Key:     node.Indicators[0].Key,
					Targets: []prms.MappedTargetInput{{Contribution: prms.Some(linesScreened)}},
				}},
			}},
		},
		Centers: []prms.CenterInput{{Code: "CENTER-03", Leading: true}},
		Partners: []prms.PartnerInput{
			{InstitutionID: university.ID, Roles: []prms.PartnerRole{prms.PartnerScaling}},
		},
		LedByPartner: prms.Some(false),
	})
}

const linesScreened = 2.0
