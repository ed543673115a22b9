package store

import (
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// otherReason is the reason for discontinuing that needs a description.
const otherReason = 6

// areaNames are the impact areas as the catalog of components names them.
var areaNames = [AreaCount]string{"Gender", "Climate", "Nutrition", "Environmental", "Poverty"}

// InCurrentPortfolio reports whether the phase of r belongs to the 2025-2030 portfolio.
func (s *Store) InCurrentPortfolio(r *Result) bool {
	return s.PortfolioOfPhase(r.PhaseID).Acronym == "P25"
}

// IsInnovation reports whether r is an innovation, in development or in use.
func (r *Result) IsInnovation() bool {
	return r.Type == TypeInnovationUse || r.Type == TypeInnovationDevelopment
}

// ComponentIDs returns the components of one impact area that r targets.
func (s *Store) ComponentIDs(r *Result, area int) []int64 {
	ids := Map(Live(r.Components), func(c *ResultComponent) int64 { return c.ComponentID })
	return Filter(ids, func(id int64) bool { return OrZero(s.ImpactAreaComponents.Get(id)).Area == areaNames[area] })
}

// GeneralInformationComplete checks the title, description and tags of r.
func (s *Store) GeneralInformationComplete(r *Result) bool {
	if !Written(opt.Some(r.Title)) || slices.Contains(r.Tags[:], 0) || r.Type != TypeKnowledgeProduct && !Written(r.Description) {
		return false
	}
	if !s.InCurrentPortfolio(r) {
		if r.Type != TypeInnovationDevelopment || !r.Discontinued.Value || !r.Replicated {
			return true
		}
		return someAndAll(Live(r.Discontinuations), func(d *ResultDiscontinuation) bool {
			return d.ReasonID != otherReason || Written(d.Description)
		})
	}
	for area, tag := range r.Tags {
		if tag == TagPrincipal && len(s.ComponentIDs(r, area)) == 0 {
			return false
		}
	}
	return true
}

// GeographyComplete checks that r has the places that its scope calls for.
func (s *Store) GeographyComplete(r *Result) bool {
	current := s.InCurrentPortfolio(r)
	regions, countries := Live(r.Regions), Live(r.Countries)
	if current {
		regions, countries = r.RegionsIn(PlaceMain), r.CountriesIn(PlaceMain)
	}
	complete := r.GeoScope != 0
	switch r.GeoScope {
	case GeoGlobal:
		complete = listed(r.HasRegions, regions) && listed(r.HasCountries, countries)
	case GeoRegional:
		complete = len(regions) > 0 && listed(r.HasCountries, countries)
	case GeoMultiNational, GeoNational:
		complete = len(countries) > 0
	case GeoSubnational:
		complete = !slices.ContainsFunc(countries, s.lacksSubnationalArea)
	}
	if !complete || !current || !r.IsInnovation() || r.GeoScope == GeoGlobal || r.GeoScope == GeoToBeDetermined {
		return complete
	}
	return r.HasExtraGeoScope.Is(false) || r.HasExtraGeoScope.Value &&
		listed(r.HasExtraRegions, r.RegionsIn(PlaceExtra)) && listed(r.HasExtraCountries, r.CountriesIn(PlaceExtra))
}

// listed reports whether a flag is answered, with rows behind it if it is true.
func listed[T any](flag opt.Of[bool], rows []T) bool {
	return flag.Is(false) || flag.Value && len(rows) > 0
}

func (s *Store) lacksSubnationalArea(country *ResultCountry) bool {
	iso2 := OrZero(s.Countries.Get(country.CountryID)).ISO2
	return len(Live(country.Subnationals)) == 0 &&
		s.SubnationalAreas.Find(func(a *SubnationalArea) bool { return a.CountryISO2 == iso2 }) != nil
}

// EvidenceComplete checks the evidence of r, of every kind. PRMS's rule never reads the environment and poverty tags.
func (s *Store) EvidenceComplete(r *Result) bool {
	all := Live(r.Evidence)
	if r.Type == TypeCapacitySharing && len(all) == 0 {
		return true
	}
	var readiness *InnovationLevel
	if r.Type == TypeInnovationDevelopment {
		readiness = s.ReadinessLevels.Get(OrZero(r.Sections.InnovationDevelopment).ReadinessID)
	}
	if readiness != nil && readiness.Level == 0 && !slices.Contains(r.Tags[:], 0) && !slices.Contains(r.Tags[:], TagPrincipal) {
		return true
	}
	main := Filter(all, func(e *Evidence) bool { return e.Supplementary.Is(false) })
	supports := func(area int, flag func(*Evidence) bool) bool {
		return r.Tags[area] != TagPrincipal || slices.ContainsFunc(main, flag)
	}
	return len(main) > 0 &&
		!slices.ContainsFunc(all, func(e *Evidence) bool { return e.Supplementary.Valid && strings.Trim(e.Link, " ") == "" }) &&
		supports(AreaGender, func(e *Evidence) bool { return e.Gender.Value }) &&
		supports(AreaClimate, func(e *Evidence) bool { return e.Youth.Value }) &&
		supports(AreaNutrition, func(e *Evidence) bool { return e.Nutrition.Value }) &&
		(readiness == nil || readiness.Level == 0 ||
			slices.ContainsFunc(all, func(e *Evidence) bool { return e.InnovationReadiness.Value && Written(opt.Some(e.Link)) }))
}

// ContributorsComplete checks the ToC mappings, partners and innovation links of a 2025-2030 result.
func (s *Store) ContributorsComplete(r *Result) bool {
	linked := OrZero(r.Sections.InnovationDevelopment).HasInnovationLink.Value || OrZero(r.Sections.InnovationUse).HasInnovationLink.Value
	return mappingsComplete(Live(r.Mappings)) && (!linked || len(Live(r.Links)) > 0) && r.PartnersComplete()
}

// mappingsComplete passes over an indicator that has no target, as SQL passes over a null.
func mappingsComplete(mappings []*ToCMapping) bool {
	if len(mappings) > 0 && mappings[0].Planned.Is(false) {
		return Written(mappings[0].Narrative)
	}
	var targets []*MappedTarget
	for _, m := range mappings {
		indicators := m.Applicable()
		if m.NodeID == 0 || !Written(m.Narrative) || len(indicators) == 0 {
			return false
		}
		for _, indicator := range indicators {
			targets = append(targets, Live(indicator.Targets)...)
		}
	}
	return someAndAll(targets, func(t *MappedTarget) bool { return t.Number > 0 })
}

// Applicable returns the indicators of m that are active and apply.
func (m *ToCMapping) Applicable() []*MappedIndicator {
	return Filter(m.Indicators, func(i *MappedIndicator) bool { return i.Active && !i.NotApplicable })
}

// PartnersComplete checks that r has centers, partners with roles, and a leader.
func (r *Result) PartnersComplete() bool {
	partners := append(r.PartnersIn(PartnerRolePartner), r.PartnersIn(PartnerRoleKnowledgeProduct)...)
	if !r.LedByPartner.Valid || len(partners) == 0 && !r.NoPartners || len(Live(r.Centers)) == 0 ||
		slices.ContainsFunc(partners, func(p *ResultPartner) bool { return len(Live(p.Deliveries)) == 0 }) {
		return false
	}
	if r.LedByPartner.Value {
		return len(Filter(r.Partners, func(p *ResultPartner) bool { return p.Active && p.Leading.Value })) == 1
	}
	return r.LeadCenter() != nil
}

// ToCCompleteP22 checks that the owner and every contributor of a 2022-2024 result has a node.
func (r *Result) ToCCompleteP22() bool {
	ownerID := r.OwnerID()
	if ownerID == 0 || r.Level <= LevelActionAreaOutcome {
		return ownerID != 0
	}
	answered, placed, mapped := 0, 0, map[int64]bool{}
	for _, m := range Live(r.Mappings) {
		if m.Planned.Valid {
			answered++
		}
		if m.NodeID != 0 {
			placed++
			mapped[m.ProgramID] = true
		}
	}
	return answered == placed && mapped[ownerID] && len(mapped)-1 == len(r.Contributors())
}
