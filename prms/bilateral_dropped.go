package prms

import (
	"slices"
	"strings"
)

// Dropped describes, for people to read, what the request named that PRMS did not store on the result it created. PRMS
// drops what it does not know, and counts once what is named twice. The list is empty if nothing is missing.
func (r CreateBilateralRequest) Dropped(created *BilateralResult) []string {
	if created == nil {
		return nil
	}
	var dropped faults
	count := func(what string, sent, kept int) { dropped.need(kept >= sent, "%d of %d %s", sent-kept, sent, what) }

	dropped.need(created.Lead != nil, "the lead center")
	dropped.need(strings.TrimSpace(r.ToC.NodeTitle) == "" || created.mapped(), "the ToC node")
	sentCenters, keptCenters := r.contributingCenters(created)
	count("contributing centers", sentCenters, keptCenters)
	count("partners", len(r.Partners), len(created.Partners))
	count("projects", len(r.Projects), len(created.Projects))
	if r.KnowledgeProduct == nil {
		count("regions", len(r.Geography.Regions), len(created.Regions))
		count("countries", len(r.Geography.Countries), len(created.Countries))
		areas := 0
		if len(created.Countries) > 0 { // each country has them all
			areas = len(created.Countries[0].Areas)
		}
		count("subnational areas", len(r.Geography.Areas), areas)
	}
	if r.PolicyChange != nil {
		count("implementing organizations", len(r.PolicyChange.Organizations), len(orZero(created.PolicyChange).Organizations))
	}
	if sent := r.InnovationUse; sent != nil {
		kept := orZero(created.InnovationUse)
		dropped.need(kept.Level != nil && kept.Level.Level == sent.Level, "the use level")
		count("actors", len(sent.Actors), len(orZero(kept.Current).Actors))
		count("user organizations", len(sent.Organizations), len(orZero(kept.Current).Organizations))
		count("measures", len(sent.Measures), len(orZero(kept.Current).Measures))
	}
	return dropped
}

// contributingCenters leaves out the lead center, which senders often list again.
func (r CreateBilateralRequest) contributingCenters(created *BilateralResult) (sent, kept int) {
	lead := orZero(created.Lead)
	for _, center := range r.Centers {
		leads := center == r.LeadCenter || center.ID != 0 && center.ID == lead.InstitutionID ||
			center.Acronym != "" && strings.EqualFold(center.Acronym, lead.Acronym) ||
			center.Name != "" && strings.EqualFold(center.Name, lead.Name)
		if !leads {
			sent++
		}
	}
	for _, center := range created.Centers {
		if !center.Leading {
			kept++
		}
	}
	return sent, kept
}

func (r *BilateralResult) mapped() bool {
	return slices.ContainsFunc(r.ToC, func(program BilateralProgramToC) bool {
		return slices.ContainsFunc(program.Mappings, func(m BilateralToCMapping) bool { return m.NodeID != 0 })
	})
}
