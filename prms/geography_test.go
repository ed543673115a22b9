package prms_test

import (
	"testing"

	"github.com/prms-go/sdk/prms"
)

func TestPlacesImplyTheirFlags(t *testing.T) {
	d := newDraft(t, prms.TypeInnovationDevelopment)
	d.ok(d.Sections.SaveGeography(d.ctx, d.id, prms.SaveGeographyRequest{
		Scope: prms.GeoSubnational, Countries: []prms.CountryInput{{ID: draftKenya, Areas: []prms.SubnationalAreaInput{{Code: "KE-30"}}}},
		ExtraScope: prms.GeoRegional, ExtraRegions: []prms.RegionInput{{ID: draftRegion}},
	}))
	d.equal(d.complete(prms.SectionGeography), true)
	want := readDraft(d, d.Sections.Geography)
	d.ok(d.Sections.SaveGeography(d.ctx, d.id, want.Edit()))
	d.equal(readDraft(d, d.Sections.Geography), want)
}

func TestANationalScopeKeepsItsCountry(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.ok(d.Sections.SaveGeography(d.ctx, d.id, prms.SaveGeographyRequest{Scope: prms.GeoNational, Countries: []prms.CountryInput{{ID: draftIndia}}}))
	d.equal(readDraft(d, d.Sections.Geography).Countries[0].ISO2, "IN")
}

func TestAGeographyThatPRMSWouldDropIsAnErrorAndLosesNothing(t *testing.T) {
	kenya := []prms.CountryInput{{ID: draftKenya}}
	area := func(code string) []prms.CountryInput {
		return []prms.CountryInput{{ID: draftKenya, Areas: []prms.SubnationalAreaInput{{Code: code}}}}
	}
	for cause, request := range map[string]prms.SaveGeographyRequest{
		"needs a Scope":         {Countries: kenya},
		"Regions do not fit":    {Scope: prms.GeoMultiNational, Regions: []prms.RegionInput{{ID: draftRegion}}},
		"HasCountries is false": {Scope: prms.GeoGlobal, HasCountries: prms.Some(false), Countries: kenya},
		"not GeoSubnational":    {Scope: prms.GeoMultiNational, Countries: area("KE-30")},
		"country 999":           {Scope: prms.GeoMultiNational, Countries: []prms.CountryInput{{ID: 999}}},
		"region 998":            {Scope: prms.GeoRegional, Regions: []prms.RegionInput{{ID: 998}}},
		`area "KE-99"`:          {Scope: prms.GeoSubnational, Countries: area("KE-99")},
		"country 997":           {Scope: prms.GeoGlobal, ExtraScope: prms.GeoNational, ExtraCountries: []prms.CountryInput{{ID: 997}}},
	} {
		t.Run(cause, func(t *testing.T) {
			d := newDraft(t, prms.TypeOtherOutput)
			d.ok(d.Sections.SaveGeography(d.ctx, d.id, prms.SaveGeographyRequest{Scope: prms.GeoMultiNational, Countries: []prms.CountryInput{{ID: draftIndia}}}))
			before := readDraft(d, d.Sections.Geography)
			d.refused(d.Sections.SaveGeography(d.ctx, d.id, request), prms.ErrInvalid, cause)
			after := readDraft(d, d.Sections.Geography)
			d.equal([]any{after.Scope, after.Countries, after.Regions}, []any{before.Scope, before.Countries, before.Regions})
		})
	}
}

func TestTheGeographyOfAnUnknownResultIsNotFound(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.refused(d.Sections.SaveGeography(d.ctx, 999, prms.SaveGeographyRequest{Scope: prms.GeoGlobal}), prms.ErrNotFound, "Results Not Found")
}
