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
	if request.Scope == 0 {
		return invalidf("the geography needs a Scope")
	}
	if err := fitPlaces("", &request.Scope, &request.HasRegions, request.Regions, &request.HasCountries, request.Countries); err != nil {
		return err
	}
	err := fitPlaces("Extra", &request.ExtraScope, &request.HasExtraRegions, request.ExtraRegions, &request.HasExtraCountries, request.ExtraCountries)
	if err != nil {
		return err
	}
	if request.ExtraScope != 0 && !request.HasExtraScope.Valid {
		request.HasExtraScope = Some(true)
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
	missing := append(missingPlaces(request.Regions, after.Regions, request.Countries, after.Countries),
		missingPlaces(request.ExtraRegions, after.ExtraRegions, request.ExtraCountries, after.ExtraCountries)...)
	if len(missing) == 0 {
		return nil
	}
	err = invalidf("PRMS did not save %s: one of them is unknown, or result %d is deleted", strings.Join(missing, ", "), resultID)
	if before.Scope != 0 {
		if undo := s.saveGeography(ctx, resultID, before.Edit()); undo != nil {
			return fmt.Errorf("%w; putting the earlier geography back failed too: %w", err, undo)
		}
	}
	return err
}

// fitPlaces makes one scope and its flags agree with its lists, or says why they cannot. Its fields' names have the prefix.
func fitPlaces(prefix string, scope *GeoScope, hasRegions *Optional[bool], regions []RegionInput, hasCountries *Optional[bool], countries []CountryInput) error {
	if *scope == GeoNational {
		*scope = GeoMultiNational
	}
	if len(regions) > 0 {
		if *scope == GeoMultiNational {
			return invalidf("%sRegions do not fit a %[1]sScope of countries", prefix)
		}
		if *hasRegions = Some(hasRegions.Or(true)); !hasRegions.Value {
			return invalidf("there are %sRegions, but Has%[1]sRegions is false", prefix)
		}
	}
	if len(countries) > 0 {
		if *hasCountries = Some(hasCountries.Or(true)); !hasCountries.Value {
			return invalidf("there are %sCountries, but Has%[1]sCountries is false", prefix)
		}
	}
	if *scope != GeoSubnational && slices.ContainsFunc(countries, func(c CountryInput) bool { return len(c.Areas) > 0 }) {
		return invalidf("a country has Areas, but the %sScope is not GeoSubnational", prefix)
	}
	return nil
}

func missingPlaces(regions []RegionInput, savedRegions []ResultRegion, countries []CountryInput, savedCountries []ResultCountry) (missing []string) {
	for _, region := range regions {
		if !slices.ContainsFunc(savedRegions, func(saved ResultRegion) bool { return saved.ID == region.ID }) {
			missing = append(missing, fmt.Sprintf("region %d", region.ID))
		}
	}
	for _, country := range countries {
		at := slices.IndexFunc(savedCountries, func(saved ResultCountry) bool { return saved.ID == country.ID })
		if at < 0 {
			missing = append(missing, fmt.Sprintf("country %d", country.ID))
			continue
		}
		for _, area := range country.Areas {
			if !slices.ContainsFunc(savedCountries[at].Areas, func(saved ResultSubnationalArea) bool { return strings.EqualFold(saved.Code, area.Code) }) {
				missing = append(missing, fmt.Sprintf("area %q", area.Code))
			}
		}
	}
	return missing
}

// Edit returns a request that saves the section as it is, to be changed before it is sent.
func (g *Geography) Edit() SaveGeographyRequest {
	return SaveGeographyRequest{
		Scope:      g.Scope,
		HasRegions: g.HasRegions, Regions: mapRows(g.Regions, ResultRegion.input),
		HasCountries: g.HasCountries, Countries: mapRows(g.Countries, ResultCountry.input),

		HasExtraScope: g.HasExtraScope, ExtraScope: g.ExtraScope,
		HasExtraRegions: g.HasExtraRegions, ExtraRegions: mapRows(g.ExtraRegions, ResultRegion.input),
		HasExtraCountries: g.HasExtraCountries, ExtraCountries: mapRows(g.ExtraCountries, ResultCountry.input),
	}
}

func (r ResultRegion) input() RegionInput { return RegionInput{ID: r.ID} }

func (c ResultCountry) input() CountryInput {
	return CountryInput{
		ID:    c.ID,
		Areas: mapRows(c.Areas, func(a ResultSubnationalArea) SubnationalAreaInput { return SubnationalAreaInput{Code: a.Code} }),
	}
}
