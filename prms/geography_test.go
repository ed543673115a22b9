package prms_test

import (
	"testing"

	"github.com/prms-go/sdk/prms"
)

func TestPlacesImplyTheirFlags(t *testing.T) {
	d := newDraft(t, prms.TypeInnovationDevelopment)
	d.ok(d.Sections.SaveGeography(d.ctx, d.id, prms.SaveGeographyRequest{
		GeoScope: prms.GeoSubnational, Countries: []prms.CountryInput{{ID: draftKenya, AreaCodes: []string{"KE-30"}}},
		ExtraGeoScope: prms.GeoRegional, ExtraRegionIDs: []prms.ID{draftRegion},
	}))
	d.equal(d.complete(prms.SectionGeography), true)
	want := readDraft(d, d.Sections.Geography)
	d.ok(d.Sections.SaveGeography(d.ctx, d.id, want.Edit()))
	d.equal(readDraft(d, d.Sections.Geography), want)
}

func TestANationalScopeKeepsItsCountry(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.ok(d.Sections.SaveGeography(d.ctx, d.id, prms.SaveGeographyRequest{GeoScope: prms.GeoNational, Countries: []prms.CountryInput{{ID: draftIndia}}}))
	d.equal(readDraft(d, d.Sections.Geography).Countries[0].ISO2, "IN")
}

func TestAGeographyThatPRMSWouldDropIsAnErrorAndLosesNothing(t *testing.T) {
	kenya := []prms.CountryInput{{ID: draftKenya}}
	area := func(code string) []prms.CountryInput {
		return []prms.CountryInput{{ID: draftKenya, AreaCodes: []string{code}}}
	}
	for cause, request := range map[string]prms.SaveGeographyRequest{
		"needs a GeoScope":      {Countries: kenya},
		"RegionIDs do not fit":  {GeoScope: prms.GeoMultiNational, RegionIDs: []prms.ID{draftRegion}},
		"HasCountries is false": {GeoScope: prms.GeoGlobal, HasCountries: prms.Some(false), Countries: kenya},
		"not GeoSubnational":    {GeoScope: prms.GeoMultiNational, Countries: area("KE-30")},
		"country 999":           {GeoScope: prms.GeoMultiNational, Countries: []prms.CountryInput{{ID: 999}}},
		"region 998":            {GeoScope: prms.GeoRegional, RegionIDs: []prms.ID{998}},
		`area "KE-99"`:          {GeoScope: prms.GeoSubnational, Countries: area("KE-99")},
		"country 997":           {GeoScope: prms.GeoGlobal, ExtraGeoScope: prms.GeoNational, ExtraCountries: []prms.CountryInput{{ID: 997}}},
	} {
		t.Run(cause, func(t *testing.T) {
			d := newDraft(t, prms.TypeOtherOutput)
			d.ok(d.Sections.SaveGeography(d.ctx, d.id, prms.SaveGeographyRequest{GeoScope: prms.GeoMultiNational, Countries: []prms.CountryInput{{ID: draftIndia}}}))
			before := readDraft(d, d.Sections.Geography)
			d.refused(d.Sections.SaveGeography(d.ctx, d.id, request), prms.ErrInvalid, cause)
			after := readDraft(d, d.Sections.Geography)
			d.equal([]any{after.GeoScope, after.Countries, after.Regions}, []any{before.GeoScope, before.Countries, before.Regions})
		})
	}
}

func TestTheGeographyOfAnUnknownResultIsNotFound(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.refused(d.Sections.SaveGeography(d.ctx, 999, prms.SaveGeographyRequest{GeoScope: prms.GeoGlobal}), prms.ErrNotFound, "Results Not Found")
}
