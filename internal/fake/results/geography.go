package results

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func geography(c *api.Call, in wire.SectionsGeographyInput) (wire.Geography, error) {
	r := c.Results.Get(in.ResultID)
	if r == nil {
		return wire.Geography{}, notFound()
	}
	return GeographyView(c.Store, r), nil
}

// GeographyView describes where r applies.
func GeographyView(s *store.Store, r *store.Result) wire.Geography {
	return wire.Geography{
		GeoScope: store.ShownGeoScope(r.GeoScope), HasRegions: r.HasRegions, HasCountries: r.HasCountries,
		Regions:   regionsView(s, r, r.RegionsIn(store.PlaceMain)),
		Countries: countriesView(s, r, r.CountriesIn(store.PlaceMain)),

		HasExtraGeoScope: r.HasExtraGeoScope, ExtraGeoScope: store.ShownGeoScope(r.ExtraGeoScope),
		HasExtraRegions: r.HasExtraRegions, HasExtraCountries: r.HasExtraCountries,
		ExtraRegions:   regionsView(s, r, r.RegionsIn(store.PlaceExtra)),
		ExtraCountries: countriesView(s, r, r.CountriesIn(store.PlaceExtra)),
	}
}

// regionsView describes regions of r.
func regionsView(s *store.Store, r *store.Result, rows []*store.ResultRegion) []wire.ResultRegion {
	return store.Map(rows, func(row *store.ResultRegion) wire.ResultRegion {
		return wire.ResultRegion{
			ID: row.RegionID, Name: store.OrZero(s.Regions.Get(row.RegionID)).Name,
			LinkID: row.ID, ResultID: r.ID, ScopeRoleID: row.Role, Active: row.Active,
		}
	})
}

// countriesView describes countries of r, with their subnational areas.
func countriesView(s *store.Store, r *store.Result, rows []*store.ResultCountry) []wire.ResultCountry {
	// A publication can name a country that the catalog lacks.
	rows = store.Filter(rows, func(row *store.ResultCountry) bool { return s.Countries.Get(row.CountryID) != nil })
	return store.Map(rows, func(row *store.ResultCountry) wire.ResultCountry {
		country := s.Countries.Get(row.CountryID)
		return wire.ResultCountry{
			ID: row.CountryID, Name: country.Name, ISO2: country.ISO2,
			LinkID: row.ID, ResultID: r.ID, ScopeRoleID: row.Role, Active: row.Active,
			Areas: store.Map(store.Live(row.Subnationals), func(area *store.ResultSubnational) wire.ResultSubnationalArea {
				return wire.ResultSubnationalArea{
					SubnationalArea: catalog.SubnationalArea(store.OrZero(s.SubnationalAreaByCode(area.Code))),
					LinkID:          area.ID, CountryLinkID: row.ID, ScopeRoleID: row.Role,
				}
			}),
		}
	})
}

func saveGeography(c *api.Call, in wire.SectionsSaveGeographyInput) (wire.Nothing, error) {
	return wire.Nothing{}, SaveGeography(c.Store, in.ResultID, in.Body, c.Caller.ID)
}

// SaveGeography saves the lists, then the scopes and flags. As in PRMS, a failure in the lists goes unreported.
func SaveGeography(s *store.Store, resultID int64, req wire.SaveGeographyRequest, userID int64) error {
	r := s.Results.Get(resultID)
	if r == nil {
		return nil
	}
	if req.GeoScope.Value != 0 && Readable(s, resultID) != nil {
		saveAllRegions(s, r, req)
		saveAllCountries(s, r, req, userID)
	}
	for _, scope := range []opt.Of[int64]{req.GeoScope, req.ExtraGeoScope} {
		if scope.Valid && s.GeoScopes.Get(scope.Value) == nil && scope.Value != store.GeoToBeDetermined {
			return api.BrokenReference("result", "geographic_scope_id")
		}
	}
	req.GeoScope.MergeInto(&r.GeoScope)
	r.ExtraGeoScope = req.ExtraGeoScope.Value
	r.HasExtraGeoScope.Merge(req.HasExtraGeoScope)
	r.HasRegions.Merge(req.HasRegions)
	r.HasExtraRegions.Merge(req.HasExtraRegions)
	r.HasCountries.Merge(req.HasCountries)
	r.HasExtraCountries.Merge(req.HasExtraCountries)
	s.Stamp(&r.RowMeta, userID)
	return nil
}

func saveAllRegions(s *store.Store, r *store.Result, req wire.SaveGeographyRequest) {
	has, saved := saveRegions(s, r, store.PlaceMain, req.GeoScope.Value, req.HasRegions.Value, req.RegionIDs)
	if !saved {
		return
	}
	if hasExtra, saved := saveRegions(s, r, store.PlaceExtra, req.ExtraGeoScope.Value, req.HasExtraRegions.Value, req.ExtraRegionIDs); saved {
		r.HasRegions, r.HasExtraRegions = opt.Some(has), opt.Some(hasExtra)
	}
}

func saveAllCountries(s *store.Store, r *store.Result, req wire.SaveGeographyRequest, userID int64) {
	has, saved := saveCountries(s, r, store.PlaceMain, req.GeoScope.Value, req.HasCountries.Value, req.Countries, userID)
	if !saved {
		return
	}
	if req.ExtraGeoScope.Value != 0 || req.HasExtraCountries.Value || len(req.ExtraCountries) > 0 {
		hasExtra, saved := saveCountries(s, r, store.PlaceExtra, req.ExtraGeoScope.Value, req.HasExtraCountries.Value, req.ExtraCountries, userID)
		if !saved {
			return
		}
		r.HasExtraCountries = opt.Some(hasExtra)
	}
	r.HasCountries = opt.Some(has)
}

// saveRegions replaces the regions of the main or the extra scope; nil keeps them if they still apply. It reports
// whether regions apply, and whether all were saved: with an unknown one, none is added but the others are still removed.
func saveRegions(s *store.Store, r *store.Result, role, scope int64, has bool, regions []wire.RegionInput) (apply, saved bool) {
	if !has && scope != store.GeoRegional || scope == store.GeoMultiNational || scope == store.GeoNational {
		s.SetRegions(r, role, nil)
		return false, true
	}
	if regions == nil {
		return true, true
	}
	ids := store.Map(regions, func(region wire.RegionInput) int64 { return region.ID.Value })
	saved = allKnown(&s.Regions, ids)
	if !saved {
		ids = store.Filter(ids, func(id int64) bool {
			return slices.ContainsFunc(r.Regions, func(row *store.ResultRegion) bool { return row.Role == role && row.RegionID == id })
		})
	}
	s.SetRegions(r, role, ids)
	return true, saved
}

// saveCountries is SaveRegions for countries and their subnational areas, except that nil removes them.
func saveCountries(s *store.Store, r *store.Result, role, scope int64, has bool, countries []wire.CountryInput, userID int64) (apply, saved bool) {
	if !has && scope != store.GeoMultiNational || scope == store.GeoNational {
		s.SetCountries(r, role, nil)
		return false, true
	}
	ids := store.Map(countries, func(country wire.CountryInput) int64 { return country.ID.Value })
	isOld := func(id int64) bool {
		return slices.ContainsFunc(r.Countries, func(row *store.ResultCountry) bool { return row.Role == role && row.CountryID == id })
	}
	oldIDs := store.Filter(ids, isOld)
	if !allKnown(&s.Countries, ids) {
		s.SetCountries(r, role, oldIDs)
		return true, false
	}
	newIDs := store.Filter(ids, func(id int64) bool { return !isOld(id) })
	rows := s.SetCountries(r, role, append(newIDs, oldIDs...))
	codes := map[int64][]string{}
	if scope == store.GeoSubnational {
		for _, country := range slices.Backward(countries) {
			codes[country.ID.Value] = store.Map(country.AreaCodes, func(area wire.SubnationalAreaInput) string { return area.Code.Value })
		}
	}
	// PRMS saves the countries' areas side by side, so the shortest list gets its ids first.
	slices.SortStableFunc(rows, func(a, b *store.ResultCountry) int { return len(codes[a.CountryID]) - len(codes[b.CountryID]) })
	saved = true
	for _, row := range rows {
		saved = saveAreas(s, row, codes[row.CountryID], userID) && saved
	}
	return true, saved
}

func saveAreas(s *store.Store, country *store.ResultCountry, codes []string, userID int64) bool {
	known := !slices.ContainsFunc(codes, func(code string) bool { return s.SubnationalAreaByCode(code) == nil })
	if !known {
		codes = store.Filter(codes, func(code string) bool {
			return slices.ContainsFunc(country.Subnationals, func(row *store.ResultSubnational) bool { return row.Code == code })
		})
	}
	s.SetSubnationals(country, codes, userID)
	return known
}

func allKnown[T any](table *store.Table[T], ids []int64) bool {
	return !slices.ContainsFunc(ids, func(id int64) bool { return table.Get(id) == nil })
}
