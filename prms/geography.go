package prms

import (
	"context"
	"fmt"
	"slices"
	"strings"
)

// SaveGeography replaces where a result applies. GeoNational is sent as GeoMultiNational, since PRMS throws away the
// countries of the former. Places that do not fit the scope, which PRMS would drop, are ErrInvalid.
//
// PRMS answers 200 even when it saves nothing, so SaveGeography reads the section before and after. An unknown result
// is ErrNotFound. A place that was not saved, because PRMS does not know it or the result is deleted, is ErrInvalid,
// and the earlier geography, if there was one, is put back.
//
// Route: PATCH /v2/api/geographic-location/update/geographic/{resultId}
func (s *SectionsService) SaveGeography(ctx context.Context, resultID ID, request SaveGeographyRequest) error {
	if err := request.fit(); err != nil {
		return err
	}
	before, err := s.Geography(ctx, resultID)
	if err != nil {
		return err
	}
	if err := s.saveGeography(ctx, resultID, request); err != nil {
		return err
	}
	after, err := s.Geography(ctx, resultID)
	if err != nil {
		return fmt.Errorf("%w (the geography was sent, but could not be checked)", err)
	}
	missing := append(missingPlaces(request.RegionIDs, after.Regions, request.Countries, after.Countries),
		missingPlaces(request.ExtraRegionIDs, after.ExtraRegions, request.ExtraCountries, after.ExtraCountries)...)
	if len(missing) == 0 {
		return nil
	}
	err = invalidf("PRMS did not save %s: one of them is unknown, or result %d is deleted", strings.Join(missing, ", "), resultID)
	if before.GeoScope != 0 {
		if undo := s.saveGeography(ctx, resultID, before.Edit()); undo != nil {
			return fmt.Errorf("%w; putting the earlier geography back failed too: %w", err, undo)
		}
	}
	return err
}

// fit makes both scopes agree with their lists, on every route that takes a geography.
func (r *SaveGeographyRequest) fit() error {
	if r.GeoScope == 0 {
		return invalidf("the geography needs a GeoScope")
	}
	if err := fitPlaces("", &r.GeoScope, &r.HasRegions, r.RegionIDs, &r.HasCountries, r.Countries); err != nil {
		return err
	}
	err := fitPlaces("Extra", &r.ExtraGeoScope, &r.HasExtraRegions, r.ExtraRegionIDs, &r.HasExtraCountries, r.ExtraCountries)
	if err != nil {
		return err
	}
	if r.ExtraGeoScope != 0 && !r.HasExtraGeoScope.Valid {
		r.HasExtraGeoScope = Some(true)
	}
	return nil
}

// fitPlaces makes one scope and its flags agree with its lists, or says why they cannot. Its fields' names have the prefix.
func fitPlaces(prefix string, scope *GeoScope, hasRegions *Optional[bool], regionIDs []ID, hasCountries *Optional[bool], countries []CountryInput) error {
	if *scope == GeoNational {
		*scope = GeoMultiNational
	}
	if len(regionIDs) > 0 {
		if *scope == GeoMultiNational {
			return invalidf("%sRegionIDs do not fit a %[1]sGeoScope of countries", prefix)
		}
		if *hasRegions = Some(hasRegions.Or(true)); !hasRegions.Value {
			return invalidf("there are %sRegionIDs, but Has%[1]sRegions is false", prefix)
		}
	}
	if len(countries) > 0 {
		if *hasCountries = Some(hasCountries.Or(true)); !hasCountries.Value {
			return invalidf("there are %sCountries, but Has%[1]sCountries is false", prefix)
		}
	}
	if *scope != GeoSubnational && slices.ContainsFunc(countries, func(c CountryInput) bool { return len(c.AreaCodes) > 0 }) {
		return invalidf("a country has AreaCodes, but the %sGeoScope is not GeoSubnational", prefix)
	}
	return nil
}

func missingPlaces(regionIDs []ID, savedRegions []ResultRegion, countries []CountryInput, savedCountries []ResultCountry) (missing []string) {
	for _, id := range regionIDs {
		if !slices.ContainsFunc(savedRegions, func(saved ResultRegion) bool { return saved.ID == id }) {
			missing = append(missing, fmt.Sprintf("region %d", id))
		}
	}
	for _, country := range countries {
		at := slices.IndexFunc(savedCountries, func(saved ResultCountry) bool { return saved.ID == country.ID })
		if at < 0 {
			missing = append(missing, fmt.Sprintf("country %d", country.ID))
			continue
		}
		for _, code := range country.AreaCodes {
			if !slices.ContainsFunc(savedCountries[at].Areas, func(saved ResultSubnationalArea) bool { return strings.EqualFold(saved.Code, code) }) {
				missing = append(missing, fmt.Sprintf("area %q", code))
			}
		}
	}
	return missing
}

// Edit returns a request that saves the section as it is, to be changed before it is sent.
func (g *Geography) Edit() SaveGeographyRequest {
	return SaveGeographyRequest{
		GeoScope:   g.GeoScope,
		HasRegions: g.HasRegions, RegionIDs: mapRows(g.Regions, ResultRegion.id),
		HasCountries: g.HasCountries, Countries: mapRows(g.Countries, ResultCountry.input),

		HasExtraGeoScope: g.HasExtraGeoScope, ExtraGeoScope: g.ExtraGeoScope,
		HasExtraRegions: g.HasExtraRegions, ExtraRegionIDs: mapRows(g.ExtraRegions, ResultRegion.id),
		HasExtraCountries: g.HasExtraCountries, ExtraCountries: mapRows(g.ExtraCountries, ResultCountry.input),
	}
}

func (r ResultRegion) id() ID { return r.ID }

func (c ResultCountry) input() CountryInput {
	return CountryInput{
		ID:        c.ID,
		AreaCodes: mapRows(c.Areas, func(a ResultSubnationalArea) string { return a.Code }),
	}
}
