package sections

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const (
	confidenceSetting = "kp_mqap_institutions_confidence"
	// centerConfidence must be passed for an affiliation to become a contributing center.
	centerConfidence = 97
	// firstYearOfCorrections is when PRMS began to keep its predictions.
	firstYearOfCorrections = 2024
)

// saveAffiliations gives each affiliation a partner row, which names an institution if the prediction is confident
// enough. A match that was made before is never revised.
func (w productWrite) saveAffiliations(p *store.KnowledgeProduct) error {
	if i := slices.IndexFunc(w.sent.Affiliations, func(a wire.AuthorAffiliation) bool { return a.InstitutionID.Null }); i >= 0 {
		for range i { // the rows before it are rolled back
			w.s.AffiliationIDs.Next()
		}
		return api.Crash("Column 'predicted_institution_id' cannot be null")
	}
	threshold, err := strconv.ParseFloat(w.s.ParameterValue(confidenceSetting), 64)
	earlier := slices.Clone(p.Affiliations)
	for _, row := range earlier {
		row.Active = false
	}
	for _, sent := range w.sent.Affiliations {
		if err := reference(&w.s.Institutions, sent.InstitutionID, "results_kp_mqap_institutions", "predicted_institution_id"); err != nil {
			return err
		}
		row := store.First(earlier, func(a *store.Affiliation) bool { return store.Fold(a.Name) == store.Fold(sent.Name.Value) })
		if row == nil {
			row = &store.Affiliation{ID: w.s.AffiliationIDs.Next()}
			p.Affiliations = append(p.Affiliations, row)
		}
		row.Active = true
		partner := partnerOf(w.r, row)
		if partner == nil {
			partner = w.s.AddPartner(w.r, store.PartnerRolePartner, 0, w.userID)
			partner.AffiliationID, partner.UpdatedBy = row.ID, 0
		}
		if partner.InstitutionID == 0 {
			row.PublicationAffiliation = store.PublicationAffiliation{
				Name: sent.Name.Value, InstitutionID: sent.InstitutionID.Value, Confidence: store.FloatColumn(sent.Confidence),
			}
			if partner.Predicted = err == nil && sent.Confidence.Valid && sent.Confidence.Value >= threshold; partner.Predicted {
				partner.InstitutionID = row.InstitutionID
			}
		}
	}
	for _, row := range earlier {
		w.s.SetActive(&store.OrZero(partnerOf(w.r, row)).RowMeta, row.Active, w.userID)
	}
	return nil
}

func partnerOf(r *store.Result, a *store.Affiliation) *store.ResultPartner {
	return store.First(r.Partners, func(p *store.ResultPartner) bool { return p.AffiliationID == a.ID })
}

// promoteCenters makes contributing centers of the partners that surely are centers.
func (w productWrite) promoteCenters(p *store.KnowledgeProduct) {
	earlier := store.Live(w.r.Centers)
	for _, affiliation := range p.Affiliations {
		center := w.s.CenterOfInstitution(affiliation.InstitutionID)
		if !affiliation.Active || affiliation.Confidence.Value <= centerConfidence || center == nil {
			continue
		}
		store.OrZero(partnerOf(w.r, affiliation)).Active = false
		if !slices.ContainsFunc(earlier, func(row *store.ResultCenter) bool { return row.Code == center.Code }) {
			row := w.s.AddResultCenter(w.r, center.Code, w.userID)
			row.Primary, row.FromRepository, row.UpdatedBy = opt.Some(false), true, 0
		}
	}
	if !w.resync {
		return
	}
	for _, row := range earlier {
		institutionID := store.OrZero(w.s.CenterByCode(row.Code)).InstitutionID
		row.FromRepository = slices.ContainsFunc(p.Affiliations, func(a *store.Affiliation) bool { return a.InstitutionID == institutionID })
	}
}

func listPartnerMatches(c *api.Call, in wire.KnowledgeProductsListPartnerMatchesInput) ([]wire.PartnerMatch, error) {
	phase := store.OrZero(c.Phases.Get(in.Body.PhaseID.Value))
	reported := c.Results.Where(func(r *store.Result) bool {
		return r.Active && phase.Active && r.PhaseID == phase.ID && r.Sections.KnowledgeProduct != nil
	})
	slices.SortFunc(reported, func(a, b *store.Result) int {
		return cmp.Compare(a.Sections.KnowledgeProduct.ID, b.Sections.KnowledgeProduct.ID)
	})
	var matches []wire.PartnerMatch
	for _, r := range reported {
		partners := r.PartnersIn(store.PartnerRolePartner)
		if len(partners) == 0 {
			partners = append(partners, nil)
		}
		for _, partner := range partners {
			matches = append(matches, partnerMatch(c.Store, r, partner, phase.Year))
		}
	}
	return matches, nil
}

// partnerMatch describes one partner of r, or with nil that it has none.
func partnerMatch(s *store.Store, r *store.Result, partner *store.ResultPartner, year int) wire.PartnerMatch {
	const notApplicable = "<Not applicable>"
	product := r.Sections.KnowledgeProduct
	match := wire.PartnerMatch{ResultCode: r.Code, Method: "Manual matching", Confidence: opt.Some(notApplicable)}
	if product.Handle != "" {
		match.HandleURL = opt.Some(handleResolver + product.Handle)
	}
	if partner == nil {
		match.Affiliation = opt.Some("This Knowledge Product does not have partners recorded in CGSpace")
		match.PartnerRef, match.PartnerName, match.Corrected = "<Not provided>", "<Not provided>", notApplicable
		return match
	}
	affiliation := product.Affiliation(partner.AffiliationID)
	if affiliation == nil || !affiliation.Active {
		affiliation = &store.Affiliation{}
	}
	match.Affiliation = opt.NonZero(affiliation.Name)
	match.PartnerRef, match.PartnerName, match.Corrected = "<Not reviewed>", "<Not reviewed>", "No"
	if institution := s.Institutions.Get(partner.InstitutionID); institution != nil {
		match.PartnerRef, match.PartnerName = strconv.FormatInt(institution.ID, 10), institution.Name
		if year >= firstYearOfCorrections && affiliation.InstitutionID != institution.ID {
			match.Corrected = "Yes"
		}
	}
	if partner.Predicted {
		match.Method = "Prediction"
		match.Confidence = opt.Convert(affiliation.Confidence, func(percent float64) string { return strconv.FormatFloat(percent, 'f', -1, 64) })
	}
	return match
}
