package sections

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// organizationsView lists the active institutions that have a role on r.
func organizationsView(s *store.Store, r *store.Result, role int64) []wire.SectionOrganization {
	var views []wire.SectionOrganization
	for _, partner := range r.PartnersIn(role) {
		institution := store.OrZero(s.Institutions.Get(partner.InstitutionID))
		kind := s.InstitutionTypes.Get(institution.TypeID)
		if !institution.Active || kind == nil {
			continue
		}
		views = append(views, wire.SectionOrganization{
			ID: partner.ID, ResultID: r.ID, InstitutionID: institution.ID, RoleID: role, Active: true,
			Name: institution.Name, Acronym: institution.Acronym, TypeName: kind.Name,
		})
	}
	return views
}

func saveOrganizations(s *store.Store, r *store.Result, role int64, sent []wire.SectionOrganizationInput, userID int64) error {
	ids := store.Map(sent, func(o wire.SectionOrganizationInput) int64 { return o.InstitutionID })
	for _, id := range ids {
		if s.Institutions.Get(id) == nil {
			return api.BrokenReference("results_by_institution", "institutions_id")
		}
	}
	// PRMS looks every id up before it adds any, so a new one that is sent twice gets two rows.
	hasRow := func(id int64) bool {
		return slices.ContainsFunc(r.Partners, func(p *store.ResultPartner) bool { return p.Role == role && p.InstitutionID == id })
	}
	for _, id := range store.Filter(ids, func(id int64) bool { return !hasRow(id) }) {
		s.AddPartner(r, role, id, userID)
	}
	for _, partner := range s.SetPartners(r, role, ids, userID) {
		s.Stamp(&partner.RowMeta, userID)
	}
	return nil
}
