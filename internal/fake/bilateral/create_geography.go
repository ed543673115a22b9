package bilateral

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func (d draft) saveGeography() error {
	if d.sent.Type == store.TypeKnowledgeProduct {
		return nil
	}
	sent := store.OrZero(d.sent.Geography)
	scope, err := d.findScope(sent)
	if err != nil {
		return err
	}
	hasRegions := scope == store.GeoRegional ||
		len(sent.Regions) > 0 && scope != store.GeoMultiNational && scope != store.GeoNational
	if hasRegions {
		if err := d.saveRegions(sent.Regions); err != nil {
			return err
		}
		d.result.GeoScope, d.result.HasRegions = scope, opt.Some(true)
	}
	if len(sent.Countries) > 0 {
		if err := d.saveCountries(sent, scope); err != nil {
			return err
		}
	}
	if scope == store.GeoMultiNational && sent.Countries != nil && len(sent.Countries) <= 1 {
		scope = store.GeoNational
	}
	d.result.GeoScope, d.result.HasRegions, d.result.HasCountries = scope, opt.Some(hasRegions), opt.Some(len(sent.Countries) > 0)
	return nil
}

func (d draft) findScope(sent *wire.BilateralGeographyInput) (int64, error) {
	if code := sent.GeoScope.Value; code != 0 {
		if d.GeoScopes.Get(code) == nil {
			return 0, notFound("No geographic scope found for code %d", code)
		}
		return code, nil
	}
	if scope := termNamed(&d.GeoScopes, sent.ScopeLabel.Value); scope != nil {
		return scope.ID, nil
	}
	return 0, notFound(`No geographic scope found for label "%s"`, sent.ScopeLabel.Value)
}

func (d draft) saveRegions(sent []wire.BilateralRegionInput) error {
	var wanted places
	for _, region := range sent {
		wanted.add(region.ID, region.Name)
	}
	if wanted.empty() {
		return badRequest("At least one region identifier (um49code or name) must be provided.")
	}
	found := d.Regions.Where(func(r *store.Region) bool { return wanted.has(r.ID, r.Name) })
	if len(found) == 0 {
		return notFound("No regions found matching the provided data (codes: %s, names: %s).", listed(wanted.ids), listed(wanted.names))
	}
	ids := store.Map(found, func(r *store.Region) int64 { return r.ID })
	slices.Sort(ids)
	d.SetRegions(d.result, noScopeRole, ids)
	return nil
}

// noScopeRole hides a place from the views that ask for the main scope.
const noScopeRole = 0

func (d draft) saveCountries(sent *wire.BilateralGeographyInput, scope int64) error {
	var wanted, iso2, iso3 places
	for _, country := range sent.Countries {
		wanted.add(country.ID, country.Name)
		iso2.add(opt.Of[int64]{}, country.ISO2)
		iso3.add(opt.Of[int64]{}, country.ISO3)
	}
	if wanted.empty() && iso2.empty() && iso3.empty() {
		return badRequest("At least one country identifier (id, name, iso_alpha_3, or iso_alpha_2) must be provided.")
	}
	found := d.Countries.Where(func(c *store.Country) bool {
		return wanted.has(c.ID, c.Name) || iso2.has(c.ID, c.ISO2) || iso3.has(c.ID, c.ISO3)
	})
	if len(found) == 0 {
		return notFound("No countries found matching any of the provided identifiers: ids=%s, names=%s.",
			listed(wanted.ids), listed(wanted.names))
	}
	ids := store.Map(found, func(c *store.Country) int64 { return c.ID })
	slices.Sort(ids)
	rows := d.SetCountries(d.result, noScopeRole, ids)
	if scope == store.GeoSubnational {
		return d.saveAreas(rows, sent.Areas)
	}
	return nil
}

// saveAreas files every area under every country, as PRMS does.
func (d draft) saveAreas(countries []*store.ResultCountry, sent []wire.BilateralAreaInput) error {
	var wanted places
	for _, area := range sent {
		wanted.add(area.ID, area.Name)
	}
	if wanted.empty() {
		return badRequest("At least one subnational area identifier (id or name) must be provided.")
	}
	found := d.SubnationalAreas.Where(func(a *store.SubnationalArea) bool { return wanted.has(a.ID, a.Name) })
	if len(found) == 0 {
		return notFound("No subnational areas found matching any of the provided identifiers: ids=%s, names=%s.",
			listed(wanted.ids), listed(wanted.names))
	}
	for _, country := range countries {
		d.SetSubnationals(country, store.Map(found, func(a *store.SubnationalArea) string { return a.Code }), d.userID)
	}
	return nil
}

// places gathers the ids and names that a list of places was sent with. Any one of them selects a place.
type places struct {
	ids   []int64
	names []string
}

func (p *places) add(id opt.Of[int64], name opt.Of[string]) {
	if id.Valid {
		p.ids = append(p.ids, id.Value)
	}
	if name.Valid {
		p.names = append(p.names, name.Value)
	}
}

func (p *places) empty() bool { return len(p.ids)+len(p.names) == 0 }

func (p *places) has(id int64, name string) bool {
	return slices.Contains(p.ids, id) || slices.ContainsFunc(p.names, func(sent string) bool { return store.SameText(sent, name) })
}

func listed[T any](values []T) string {
	return cmp.Or(strings.Join(store.Map(values, func(value T) string { return fmt.Sprint(value) }), ", "), "N/A")
}

func termNamed(terms *store.Table[store.Term], name string) *store.Term {
	return terms.Find(func(t *store.Term) bool { return store.SameText(t.Name, name) })
}
