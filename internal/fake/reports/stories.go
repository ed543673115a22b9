package reports

import (
	"fmt"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func keyResultStories(c *api.Call, in wire.ReportsListKeyResultStoriesInput) ([]wire.KeyResultStory, error) {
	owner, phaseID := c.Programs.Get(in.InitiativeID), in.PhaseID.Int()
	stories := c.Results.Where(func(r *store.Result) bool {
		return owner != nil && r.Active && r.KeyStory.Value && r.Status == store.StatusQualityAssessed &&
			r.OwnerID() == owner.ID && (phaseID == 0 || r.PhaseID == phaseID)
	})
	return store.Map(stories, func(r *store.Result) wire.KeyResultStory { return story(c.Store, r, owner) }), nil
}

func story(s *store.Store, r *store.Result, owner *store.Program) wire.KeyResultStory {
	view := wire.KeyResultStory{
		ResultCode: r.Code, Heading: opt.Some(fmt.Sprintf("Result Code: %d-%s", r.Code, r.Title)),
		Impact: r.Type == store.TypeImpactContribution, Owner: owner.Code + " " + owner.Name,
		ContributingInitiatives: joined(r.Contributors(), "; ", func(row *store.ResultProgram) string {
			program := store.OrZero(s.Programs.Get(row.ProgramID))
			return program.Code + " " + program.ShortName
		}),
		Centers: storyCenters(s, r), Partners: storyPartners(s, r), Countries: countryNames(s, r.Countries),
		PrimaryImpactAreaID: s.PrimaryImpactAreas[r.Code],
	}
	if r.LegacyID != "" {
		view.LegacyURL = store.OrZero(s.LegacyResults.Find(func(l *store.LegacyResult) bool { return l.LegacyID == r.LegacyID })).DetailLink
	}
	areas, targets := impactsOf(s, r)
	view.GlobalTargets = joined(targets, "<br>", func(target string) string { return target })
	// PRMS builds this JSON as text, line breaks and all.
	view.ImpactAreas = joined(areas, ",\n", func(area *store.Term) string {
		return fmt.Sprintf("{\"id_impactArea\":%d,\n\"nameImpact\":\"%s\"}", area.ID, area.Name)
	})
	if view.ImpactAreas.Valid {
		view.ImpactAreas.Value = "[" + view.ImpactAreas.Value + "]"
	}
	others := store.Filter(areas, func(area *store.Term) bool { return area.ID != view.PrimaryImpactAreaID })
	view.OtherImpactAreas = joined(others, "<br>", func(area *store.Term) string { return area.Name })
	return view
}

// impactsOf follows every mapping that r ever had into the proposal database.
func impactsOf(s *store.Store, r *store.Result) (areas []*store.Term, targets []string) {
	for _, mapping := range r.Mappings {
		node := store.OrZero(s.ProposalNodes.Get(mapping.NodeID))
		areas = append(areas, s.ImpactAreas.Where(func(area *store.Term) bool { return slices.Contains(node.ImpactAreaIDs, area.ID) })...)
		targets = append(targets, node.GlobalTargets...)
	}
	return areas, targets
}

func storyCenters(s *store.Store, r *store.Result) opt.Of[string] {
	return joined(store.Live(r.Centers), "<br>", func(center *store.ResultCenter) string {
		institution, opening := s.InstitutionOfCenter(center.Code), "("
		if !r.Submitted || !institution.Acronym.Valid {
			return ""
		}
		if center.Primary.Value {
			opening = "(Primary: "
		}
		return opening + institution.Acronym.Value + " - " + institution.Name + ")"
	})
}

// storyPartners leaves out those that have no acronym.
func storyPartners(s *store.Store, r *store.Result) opt.Of[string] {
	return joined(r.PartnersIn(store.PartnerRolePartner), "<br>", func(partner *store.ResultPartner) string {
		institution := store.OrZero(s.Institutions.Get(partner.InstitutionID))
		if !institution.Acronym.Valid {
			return ""
		}
		return institution.Name + " (" + institution.Acronym.Value + ")"
	})
}

// setPrimaryImpactAreas changes earlier choices one by one, then stores the new ones, all or none.
func setPrimaryImpactAreas(c *api.Call, in wire.ReportsSetPrimaryImpactAreasInput) ([]wire.PrimaryImpactArea, error) {
	unknownArea := api.BrokenReference("primary_impact_area", "impact_area_id")
	var added []wire.PrimaryImpactArea
	for _, item := range in.Body {
		code, areaID := item.ResultCode.Value, item.ImpactAreaID.Value
		switch {
		case code == 0 || areaID == 0:
		case c.PrimaryImpactAreas[code] == 0:
			added = append(added, wire.PrimaryImpactArea{ResultCode: code, ImpactAreaID: areaID})
		case c.ImpactAreas.Get(areaID) == nil:
			return nil, unknownArea
		default:
			c.PrimaryImpactAreas[code] = areaID
		}
	}
	seen := map[int64]bool{}
	for _, row := range added {
		if seen[row.ResultCode] {
			return nil, api.Crash(fmt.Sprintf("Duplicate entry '%d' for key 'PRIMARY'", row.ResultCode))
		}
		if c.ImpactAreas.Get(row.ImpactAreaID) == nil {
			return nil, unknownArea
		}
		seen[row.ResultCode] = true
	}
	if c.PrimaryImpactAreas == nil {
		c.PrimaryImpactAreas = map[int64]int64{}
	}
	for _, row := range added {
		c.PrimaryImpactAreas[row.ResultCode] = row.ImpactAreaID
	}
	return added, nil
}
