package sections

import (
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
)

// savePlaces makes the publication's places the result's geography. PRMS counts removed rows too when it picks the scope.
func (w productWrite) savePlaces() error {
	r := w.r
	w.saveCountries()
	regions, err := w.saveRegions()
	if err != nil {
		return err
	}
	r.HasRegions, r.HasCountries = opt.Some(regions > 0), opt.Some(len(r.Countries) > 0)
	switch {
	case w.sent.Global.Value:
		r.GeoScope = store.GeoGlobal
	case regions > 0:
		r.GeoScope = store.GeoRegional
	case len(r.Countries) > 1:
		r.GeoScope = store.GeoMultiNational
	case len(r.Countries) == 1:
		r.GeoScope = store.GeoNational
	default:
		r.GeoScope = store.GeoToBeDetermined
	}
	return nil
}

// saveCountries never brings back a country that was removed. One that the catalog lacks gets a row without a country.
func (w productWrite) saveCountries() {
	s, r := w.s, w.r
	earlier := slices.Clone(r.Countries)
	kept := map[*store.ResultCountry]bool{}
	for _, text := range w.sent.Countries {
		name := store.Fold(strings.TrimSpace(text))
		id := store.OrZero(s.Countries.Find(func(c *store.Country) bool { return c.ISO2 == name || store.Fold(c.Name) == name })).ID
		if row := store.First(earlier, func(row *store.ResultCountry) bool { return row.CountryID == id }); w.resync && id != 0 && row != nil {
			kept[row] = true
			continue
		}
		r.Countries = append(r.Countries, &store.ResultCountry{ID: s.RowIDs.Country.Next(), RowMeta: s.NewMeta(0), CountryID: id, Role: store.PlaceMain})
	}
	for _, row := range earlier {
		row.Role = store.PlaceMain
		s.SetActive(&row.RowMeta, row.Active && kept[row], 0)
	}
}

// saveRegions returns how many rows it wrote. A resync only adds to the regions that the result ever had.
func (w productWrite) saveRegions() (int, error) {
	s, r := w.s, w.r
	var earlier []*store.ResultRegion
	if w.resync {
		earlier = slices.Clone(r.Regions)
	}
	named := slices.Concat(w.sent.RegionIDs, store.Map(earlier, func(row *store.ResultRegion) int64 { return row.RegionID }))
	if slices.ContainsFunc(named, func(id int64) bool { return id != 0 && id != worldRegion && s.Regions.Get(id) == nil }) {
		return 0, api.ReadOfUndefined("um49Code")
	}
	wanted := narrowestRegions(s, named)
	for _, row := range earlier {
		row.Role = store.PlaceMain
		s.SetActive(&row.RowMeta, slices.Contains(wanted, row.RegionID), 0)
		wanted = store.Filter(wanted, func(id int64) bool { return id != row.RegionID })
	}
	// Regions that the publication names get their rows before those that stand in for a continent.
	isNamed := func(id int64) bool { return slices.Contains(named, id) }
	for _, id := range slices.Concat(store.Filter(wanted, isNamed), store.Filter(wanted, func(id int64) bool { return !isNamed(id) })) {
		r.Regions = append(r.Regions, &store.ResultRegion{ID: s.RowIDs.Region.Next(), RowMeta: s.NewMeta(0), RegionID: id, Role: store.PlaceMain})
	}
	return len(earlier) + len(wanted), nil
}

// narrowestRegions drops each region that contains another of the list, and replaces a continent with its regions.
func narrowestRegions(s *store.Store, ids []int64) []int64 {
	var narrowest []int64
	for i, id := range ids {
		region := s.Regions.Get(id)
		if region == nil || slices.Contains(ids[:i], id) || slices.ContainsFunc(ids, func(other int64) bool { return within(s, other, id) }) {
			continue
		}
		if region.ParentID != 0 {
			narrowest = append(narrowest, id)
			continue
		}
		for _, child := range s.Regions.Where(func(child *store.Region) bool { return child.ParentID == id }) {
			narrowest = append(narrowest, child.ID)
		}
	}
	return narrowest
}

func within(s *store.Store, id, ancestorID int64) bool {
	for range s.Regions.All() { // seeded regions can form a loop
		if id = store.OrZero(s.Regions.Get(id)).ParentID; id == ancestorID || id == 0 {
			break
		}
	}
	return id == ancestorID
}
