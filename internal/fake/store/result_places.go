package store

// Which of a result's two geographic scopes a place belongs to.
const (
	PlaceMain = iota + 1
	PlaceExtra
)

// ResultRegion ties a region to a result.
type ResultRegion struct {
	ID int64
	RowMeta
	RegionID int64
	Role     int64
}

// ResultCountry ties a country to a result.
type ResultCountry struct {
	ID int64
	RowMeta
	CountryID    int64
	Role         int64
	Subnationals []*ResultSubnational
}

// ResultSubnational ties a subnational area to a result's country.
type ResultSubnational struct {
	ID int64
	RowMeta
	Code string
}

// RegionsIn returns the active regions of the main or the extra scope.
func (r *Result) RegionsIn(role int64) []*ResultRegion {
	return Filter(r.Regions, func(row *ResultRegion) bool { return row.Active && row.Role == role })
}

// CountriesIn returns the active countries of the main or the extra scope.
func (r *Result) CountriesIn(role int64) []*ResultCountry {
	return Filter(r.Countries, func(row *ResultCountry) bool { return row.Active && row.Role == role })
}

// SetRegions replaces the regions of the main or the extra scope.
func (s *Store) SetRegions(r *Result, role int64, regionIDs []int64) []*ResultRegion {
	return replaceRows(s, &r.Regions, regionIDs, 0,
		func(row *ResultRegion) (int64, bool) { return row.RegionID, row.Role == role },
		func(id int64) *ResultRegion {
			return &ResultRegion{ID: s.RowIDs.Region.Next(), RowMeta: s.NewMeta(0), RegionID: id, Role: role}
		})
}

// SetCountries replaces the countries of the main or the extra scope, and returns their rows in the order given.
func (s *Store) SetCountries(r *Result, role int64, countryIDs []int64) []*ResultCountry {
	return replaceRows(s, &r.Countries, countryIDs, 0,
		func(row *ResultCountry) (int64, bool) { return row.CountryID, row.Role == role },
		func(id int64) *ResultCountry {
			return &ResultCountry{ID: s.RowIDs.Country.Next(), RowMeta: s.NewMeta(0), CountryID: id, Role: role}
		})
}

// SetSubnationals replaces the subnational areas of a result's country.
func (s *Store) SetSubnationals(country *ResultCountry, codes []string, userID int64) []*ResultSubnational {
	return replaceRows(s, &country.Subnationals, codes, userID,
		func(row *ResultSubnational) (string, bool) { return row.Code, true },
		func(code string) *ResultSubnational {
			return &ResultSubnational{ID: s.RowIDs.Subnational.Next(), RowMeta: s.NewMeta(userID), Code: code}
		})
}

// ShownGeoScope is the scope as reads give it: they do not tell one country from several.
func ShownGeoScope(scope int64) int64 {
	if scope == GeoNational {
		return GeoMultiNational
	}
	return scope
}
