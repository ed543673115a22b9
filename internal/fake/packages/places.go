package packages

import (
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const titlePrefix = "Innovation Package and Scaling Readiness assessment for "

// places is where a request wants a package scaled.
type places struct {
	scope     int64
	regions   []wire.PackageRegionInput
	countries []wire.PackageCountryInput
}

func (p places) ofCountries() bool {
	return p.scope == store.GeoMultiNational || p.scope == store.GeoNational || p.scope == store.GeoSubnational
}

// title words a package's title from the names that were sent, not from the catalog's.
func (p places) title(coreTitle string) string {
	var names []opt.Of[string]
	switch {
	case p.scope == store.GeoRegional:
		names = store.Map(p.regions, func(r wire.PackageRegionInput) opt.Of[string] { return r.Name })
	case p.ofCountries():
		names = store.Map(p.countries, func(c wire.PackageCountryInput) opt.Of[string] { return c.Name })
		coreTitle = strings.ToLower(coreTitle)
	default:
		return titlePrefix + strings.ToLower(coreTitle) + "."
	}
	if len(names) == 0 {
		return titlePrefix + coreTitle + " in undefined"
	}
	last := len(names) - 1
	list := names[last].Printed()
	if last > 0 {
		list = strings.Join(store.Map(names[:last], func(name opt.Of[string]) string { return name.Value }), ", ") + " and " + list
	}
	return titlePrefix + coreTitle + " in " + list
}

// addTo stores the places as new rows, which have neither the main nor the extra role.
func (p places) addTo(c *api.Call, r *store.Result) *api.Failure {
	switch {
	case p.scope == store.GeoRegional:
		return addRegions(c, r, p.regions)
	case p.ofCountries():
		for _, country := range p.countries {
			if failure := addCountry(c, r, country, p.scope == store.GeoSubnational); failure != nil {
				return failure
			}
		}
	}
	return nil
}

func addRegions(c *api.Call, r *store.Result, regions []wire.PackageRegionInput) *api.Failure {
	if slices.ContainsFunc(regions, func(region wire.PackageRegionInput) bool { return c.Regions.Get(region.ID.Value) == nil }) {
		return api.BrokenReference("result_region", "region_id")
	}
	for _, region := range regions {
		r.Regions = append(r.Regions, &store.ResultRegion{ID: c.RowIDs.Region.Next(), RowMeta: c.NewMeta(0), RegionID: region.ID.Value})
	}
	return nil
}

func addCountry(c *api.Call, r *store.Result, country wire.PackageCountryInput, withAreas bool) *api.Failure {
	row := &store.ResultCountry{ID: c.RowIDs.Country.Next(), RowMeta: c.NewMeta(0), CountryID: country.ID.Value}
	if c.Countries.Get(row.CountryID) == nil {
		return api.BrokenReference("result_country", "country_id")
	}
	r.Countries = append(r.Countries, row)
	if !withAreas {
		return nil
	}
	codes := store.Map(country.AreaCodes, func(area wire.SubnationalAreaInput) string { return area.Code.Value })
	if slices.ContainsFunc(codes, func(code string) bool { return c.SubnationalAreaByCode(code) == nil }) {
		return api.BrokenReference("result_country_subnational", "clarisa_subnational_scope_code")
	}
	c.SetSubnationals(row, codes, c.Caller.ID)
	return nil
}

func regionsView(s *store.Store, r *store.Result) []wire.PackageRegion {
	return store.Map(store.Live(r.Regions), func(row *store.ResultRegion) wire.PackageRegion {
		return wire.PackageRegion{ID: row.RegionID, Name: store.OrZero(s.Regions.Get(row.RegionID)).Name, LinkID: row.ID, ResultID: r.ID}
	})
}

func countriesView(s *store.Store, r *store.Result, withAreas bool) []wire.PackageCountry {
	return store.Map(store.Live(r.Countries), func(row *store.ResultCountry) wire.PackageCountry {
		country := store.OrZero(s.Countries.Get(row.CountryID))
		view := wire.PackageCountry{ID: row.CountryID, Name: country.Name, ISO2: country.ISO2, LinkID: row.ID, ResultID: r.ID}
		if withAreas {
			view.Areas = store.Map(store.Live(row.Subnationals), func(area *store.ResultSubnational) wire.SubnationalArea {
				return catalog.SubnationalArea(store.OrZero(s.SubnationalAreaByCode(area.Code)))
			})
		}
		return view
	})
}
