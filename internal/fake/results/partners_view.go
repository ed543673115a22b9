package results

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func centers(c *api.Call, in wire.SectionsListCentersInput) ([]wire.ResultCenter, error) {
	return CentersView(c.Store, store.OrZero(c.Results.Get(in.ResultID))), nil
}

// partnerRole is the role of the partners that users list. A knowledge product keeps the usual one for affiliations.
func partnerRole(r *store.Result) int64 {
	if r.Sections.KnowledgeProduct != nil {
		return store.PartnerRoleKnowledgeProduct
	}
	return store.PartnerRolePartner
}

// PartnersView describes the centers, partners and projects of r.
func PartnersView(s *store.Store, r *store.Result) wire.ResultPartners {
	view := wire.ResultPartners{
		Centers: CentersView(s, r), Projects: ProjectsView(s, r), NoPartners: r.NoPartners, LedByPartner: r.LedByPartner.Value,
	}
	for _, partner := range r.PartnersIn(partnerRole(r)) {
		if institution := s.Institutions.Get(partner.InstitutionID); institution == nil || institution.Active {
			view.Partners = append(view.Partners, partnerView(s, r, partner))
		}
	}
	if r.Sections.KnowledgeProduct != nil {
		matched := store.Filter(r.PartnersIn(store.PartnerRolePartner), func(p *store.ResultPartner) bool { return p.AffiliationID != 0 })
		for _, predicted := range []bool{false, true} {
			for _, partner := range store.Filter(matched, func(p *store.ResultPartner) bool { return p.Predicted == predicted }) {
				view.Affiliations = append(view.Affiliations, affiliationView(s, r, partner))
			}
		}
	}
	return view
}

// partnerView describes one partner of r.
func partnerView(s *store.Store, r *store.Result, p *store.ResultPartner) wire.Partner {
	view := wire.Partner{
		LinkID: p.ID, ResultID: r.ID, InstitutionID: p.InstitutionID, Leading: p.Leading, RoleID: p.Role,
		Predicted: p.Predicted, AffiliationID: p.AffiliationID, Active: p.Active,
		Roles: store.Map(store.Live(p.Deliveries), func(d *store.PartnerDelivery) wire.PartnerDelivery {
			return wire.PartnerDelivery{Role: d.TypeID, LinkID: d.ID, PartnerLinkID: p.ID, Active: true}
		}),
	}
	if institution := s.Institutions.Get(p.InstitutionID); institution != nil {
		view.Institution = &wire.PartnerInstitution{
			Name: institution.Name, Website: institution.Website,
			Type: wire.PartnerInstitutionType{ID: institution.TypeID, Name: store.OrZero(s.InstitutionTypes.Get(institution.TypeID)).Name},
		}
	}
	return view
}

func affiliationView(s *store.Store, r *store.Result, p *store.ResultPartner) wire.Partner {
	view := partnerView(s, r, p)
	if view.Institution != nil {
		view.Institution.Type.ID = 0
	}
	if a := r.Sections.KnowledgeProduct.Affiliation(p.AffiliationID); a != nil {
		view.Affiliation = &wire.MatchedAffiliation{Name: opt.Some(a.Name), InstitutionID: opt.NonZero(a.InstitutionID), Confidence: a.Confidence}
	}
	return view
}

// CentersView describes the centers of r.
func CentersView(s *store.Store, r *store.Result) []wire.ResultCenter {
	return store.Map(store.Live(r.Centers), func(center *store.ResultCenter) wire.ResultCenter {
		view := wire.ResultCenter{
			Code: center.Code, Leading: center.Leading, Primary: center.Primary, FromRepository: center.FromRepository,
			LinkID: center.ID, ResultID: r.ID, Active: true,
		}
		if institution := s.InstitutionOfCenter(center.Code); institution.Active {
			view.Name, view.Acronym = opt.Some(institution.Name), institution.Acronym
		}
		return view
	})
}

// ProjectsView describes the bilateral projects of r.
func ProjectsView(s *store.Store, r *store.Result) []wire.ResultProject {
	return store.Map(store.Live(r.Projects), func(row *store.ResultProject) wire.ResultProject {
		view := wire.ResultProject{ProjectID: row.ProjectID, Leading: opt.Some(row.Lead), LinkID: row.ID, ResultID: r.ID, Active: true}
		if project := s.Projects.Get(row.ProjectID); project != nil {
			details := catalog.Project(project)
			view.Project = &details
		}
		return view
	})
}
