package catalog

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func placeRoutes() []api.Route {
	return []api.Route{
		api.Handle(wire.CatalogGeoScopes, geoScopes),
		api.Handle(wire.CatalogRegions, regions),
		api.Handle(wire.CatalogCountries, countries),
		api.Handle(wire.CatalogSubnationalAreas, subnationalAreas),
		api.Handle(wire.CatalogSubnationalAreasOfCountry, subnationalAreasOfCountry),
		api.Handle(wire.CatalogSubnationalArea, subnationalArea),
	}
}

// regionView shows a region.
func regionView(r *store.Region) wire.Region {
	return wire.Region{ID: r.ID, Name: r.Name, ParentID: r.ParentID}
}

// Country shows a country.
func Country(c *store.Country) wire.Country {
	return wire.Country{ID: c.ID, Name: c.Name, ISO2: c.ISO2, ISO3: c.ISO3}
}

// SubnationalArea shows a sub-national area.
func SubnationalArea(a *store.SubnationalArea) wire.SubnationalArea {
	otherNames, _ := json.Marshal(append([]string{}, a.OtherNames...)) // strings always encode
	return wire.SubnationalArea{
		ID: a.ID, Code: a.Code, Name: a.Name, CountryID: a.CountryID, CountryISO2: opt.NonZero(a.CountryISO2),
		Category: a.Category, LocalName: a.LocalName, OtherNames: otherNames, Language: a.Language,
		RomanizationSystem: a.RomanizationName, Active: a.Active,
	}
}

func geoScopes(c *api.Call, _ wire.CatalogGeoScopesInput) ([]wire.GeoScopeInfo, error) {
	offered := c.GeoScopes.Where(func(t *store.Term) bool { return t.ID <= store.GeoMultiNational })
	return store.Map(offered, func(t *store.Term) wire.GeoScopeInfo {
		view := wire.GeoScopeInfo{ID: t.ID, Name: t.Name, Description: t.Description}
		if t.ID == store.GeoMultiNational {
			view.Name = "Country"
		}
		return view
	}), nil
}

func regions(c *api.Call, _ wire.CatalogRegionsInput) ([]wire.Region, error) {
	views := store.Map(c.Regions.Where(func(r *store.Region) bool { return r.ParentID != 0 }), regionView)
	slices.SortStableFunc(views, func(a, b wire.Region) int { return store.CompareText(a.Name, b.Name) })
	return views, nil
}

func countries(c *api.Call, _ wire.CatalogCountriesInput) ([]wire.Country, error) {
	views := store.Map(c.Countries.All(), Country)
	slices.SortStableFunc(views, func(a, b wire.Country) int { return store.CompareText(a.Name, b.Name) })
	return views, nil
}

func activeAreas(c *api.Call, match func(*store.SubnationalArea) bool) []wire.SubnationalArea {
	return store.Map(c.SubnationalAreas.Where(func(a *store.SubnationalArea) bool { return a.Active && match(a) }), SubnationalArea)
}

func subnationalAreas(c *api.Call, _ wire.CatalogSubnationalAreasInput) ([]wire.SubnationalArea, error) {
	return activeAreas(c, func(*store.SubnationalArea) bool { return true }), nil
}

func subnationalAreasOfCountry(c *api.Call, in wire.CatalogSubnationalAreasOfCountryInput) ([]wire.SubnationalArea, error) {
	views := activeAreas(c, func(a *store.SubnationalArea) bool { return strings.EqualFold(a.CountryISO2, in.Iso2) })
	slices.SortStableFunc(views, func(a, b wire.SubnationalArea) int { return store.CompareText(a.Name, b.Name) })
	return views, nil
}

func subnationalArea(c *api.Call, in wire.CatalogSubnationalAreaInput) ([]wire.SubnationalArea, error) {
	return activeAreas(c, func(a *store.SubnationalArea) bool { return a.ID == in.AreaID }), nil
}
