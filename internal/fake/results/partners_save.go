package results

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const confidenceSetting = "kp_mqap_institutions_confidence"

// SavePartners saves the partners, centers and projects of req, in that order. A failure keeps what came before it.
func SavePartners(s *store.Store, r *store.Result, req wire.SaveContributorsRequest, userID int64) error {
	if s.ParameterByName(confidenceSetting) == nil {
		return api.Crash("Global parameter '" + confidenceSetting + "' not found")
	}
	if err := saveAffiliations(s, r, req.Affiliations, userID); err != nil {
		return err
	}
	req.NoPartners.MergeInto(&r.NoPartners)
	r.LedByPartner.Merge(req.LedByPartner)
	partners := req.Partners
	if req.NoPartners.Value {
		partners = nil
	}
	if err := saveInstitutions(s, r, partners, userID); err != nil {
		return err
	}
	if err := SaveCenters(s, r, req.Centers, userID); err != nil {
		return err
	}
	projects := req.Project
	if projects == nil {
		projects = req.ProjectIDs
	}
	if projects == nil {
		return nil
	}
	return saveProjects(s, r, projects, userID)
}

func saveAffiliations(s *store.Store, r *store.Result, affiliations []wire.AffiliationInput, userID int64) error {
	threshold, _ := strconv.ParseFloat(s.ParameterValue(confidenceSetting), 64)
	for _, partner := range r.Partners {
		at := slices.IndexFunc(affiliations, func(a wire.AffiliationInput) bool { return names(a.LinkID, partner) })
		if at < 0 || !store.OrZero(r.Sections.KnowledgeProduct.Affiliation(partner.AffiliationID)).Active {
			continue
		}
		sent := affiliations[at]
		if sent.Affiliation == nil {
			return api.ReadOfUndefined("predicted_institution_id")
		}
		if sent.InstitutionID.Valid && s.Institutions.Get(sent.InstitutionID.Value) == nil {
			return api.BrokenReference("results_by_institution", "institutions_id")
		}
		sent.Active.MergeInto(&partner.Active)
		sent.InstitutionID.MergeInto(&partner.InstitutionID)
		partner.Leading.Merge(sent.Leading)
		partner.Predicted = sent.InstitutionID == sent.Affiliation.InstitutionID && sent.Affiliation.Confidence.Value >= threshold
		s.Stamp(&partner.RowMeta, userID)
		if sent.Roles == nil {
			return api.ReadOfUndefined("filter")
		}
		if err := saveDeliveries(s, partner, sent.Roles, userID); err != nil {
			return err
		}
	}
	return nil
}

// names reports whether a sent id is that of a partner's row. PRMS's own is a string, and a number never equals it.
func names(id opt.Either[int64], partner *store.ResultPartner) bool {
	return id.Alt && id.Is(partner.ID)
}

// saveInstitutions keeps the partners that are sent with their row's id. It removes the others, with their deliveries
// and budgets, and then brings back the rows of those that are sent without it.
func saveInstitutions(s *store.Store, r *store.Result, partners []wire.PartnerInput, userID int64) error {
	var kept []*store.ResultPartner
	for _, row := range r.PartnersIn(partnerRole(r)) {
		if slices.ContainsFunc(partners, func(p wire.PartnerInput) bool { return names(p.LinkID, row) }) {
			kept = append(kept, row)
		} else {
			removePartner(s, row, userID)
		}
	}
	if slices.ContainsFunc(partners, func(p wire.PartnerInput) bool {
		return p.InstitutionID.Valid && s.Institutions.Get(p.InstitutionID.Value) == nil
	}) {
		return api.BrokenReference("results_by_institution", "institutions_id")
	}
	added := addInstitutions(s, r, store.Filter(partners, func(p wire.PartnerInput) bool {
		return !slices.ContainsFunc(kept, func(row *store.ResultPartner) bool { return names(p.LinkID, row) })
	}), userID)
	for _, row := range kept {
		sent := partners[slices.IndexFunc(partners, func(p wire.PartnerInput) bool { return names(p.LinkID, row) })]
		sent.InstitutionID.MergeInto(&row.InstitutionID)
		row.Leading.Merge(sent.Leading)
		s.Stamp(&row.RowMeta, userID)
	}
	if r.IsInnovation() || r.Type == store.TypeInnovationPackage {
		giveBudgets(s, added, kept, userID)
	}
	for _, row := range append(kept, added...) {
		at := slices.IndexFunc(partners, func(p wire.PartnerInput) bool {
			return names(p.LinkID, row) || p.InstitutionID.Value == row.InstitutionID
		})
		if at < 0 || partners[at].Roles == nil {
			continue
		}
		if err := saveDeliveries(s, row, partners[at].Roles, userID); err != nil {
			return err
		}
	}
	return nil
}

func removePartner(s *store.Store, row *store.ResultPartner, userID int64) {
	s.SetActive(&row.RowMeta, false, userID)
	store.Deactivate(s, row.Deliveries, userID)
	store.Deactivate(s, row.Budgets, userID)
}

// addInstitutions returns the rows that it brought back, then those that it made.
func addInstitutions(s *store.Store, r *store.Result, partners []wire.PartnerInput, userID int64) []*store.ResultPartner {
	role := partnerRole(r)
	former := map[int64]*store.ResultPartner{}
	for _, row := range r.Partners {
		if row.Role == role && row.InstitutionID != 0 {
			former[row.InstitutionID] = row
		}
	}
	var revived, created []*store.ResultPartner
	for _, sent := range partners {
		row := former[sent.InstitutionID.Value]
		if row != nil {
			s.SetActive(&row.RowMeta, true, userID)
			revived = append(revived, row)
		} else {
			row = s.AddPartner(r, role, sent.InstitutionID.Value, userID)
			created = append(created, row)
		}
		row.Leading.Merge(sent.Leading)
	}
	return append(revived, created...)
}

// giveBudgets gives each added partner a new budget row, and leaves each kept one with exactly one.
func giveBudgets(s *store.Store, added, kept []*store.ResultPartner, userID int64) {
	for _, row := range added {
		s.AddPartnerBudget(row, userID)
	}
	for _, row := range kept {
		if budgets := store.Live(row.Budgets); len(budgets) > 0 {
			store.Deactivate(s, budgets[1:], userID)
		} else {
			s.AddPartnerBudget(row, userID)
		}
	}
}

// saveDeliveries replaces a partner's roles. One that was removed before gets a new row.
func saveDeliveries(s *store.Store, partner *store.ResultPartner, roles []wire.PartnerRoleInput, userID int64) error {
	typeIDs := store.Map(roles, func(role wire.PartnerRoleInput) int64 { return role.Role.Value })
	held := map[int64]bool{}
	for _, row := range store.Live(partner.Deliveries) {
		s.SetActive(&row.RowMeta, slices.Contains(typeIDs, row.TypeID), userID)
		held[row.TypeID] = true
	}
	if !allKnown(&s.PartnerRoles, typeIDs) {
		return api.BrokenReference("result_by_institutions_by_deliveries_type", "partner_delivery_type_id")
	}
	for _, typeID := range typeIDs {
		if !held[typeID] {
			held[typeID] = true
			s.AddDelivery(partner, typeID, userID)
		}
	}
	return nil
}

// SaveCenters replaces the centers of r. Every row that it keeps or removes stops being primary.
func SaveCenters(s *store.Store, r *store.Result, centers []wire.CenterInput, userID int64) error {
	for _, row := range r.Centers {
		listed := slices.ContainsFunc(centers, func(c wire.CenterInput) bool { return strings.EqualFold(c.Code.Value, row.Code) })
		if listed || row.Active {
			row.Active, row.Primary = listed, opt.Some(false)
			s.Stamp(&row.RowMeta, userID)
		}
	}
	if slices.ContainsFunc(centers, func(c wire.CenterInput) bool { return s.CenterByCode(c.Code.Value) == nil }) {
		return api.BrokenReference("results_center", "center_id")
	}
	former := r.Centers
	for _, sent := range centers {
		row := store.First(former, func(c *store.ResultCenter) bool { return strings.EqualFold(c.Code, sent.Code.Value) })
		if row == nil {
			row = s.AddResultCenter(r, sent.Code.Value, userID)
		}
		row.Leading.Merge(sent.Leading)
	}
	return nil
}

func saveProjects(s *store.Store, r *store.Result, projects []wire.ProjectInput, userID int64) error {
	ids := store.Map(projects, func(p wire.ProjectInput) int64 { return p.ProjectID.Value })
	store.Deactivate(s, store.Filter(r.Projects, func(row *store.ResultProject) bool { return !slices.Contains(ids, row.ProjectID) }), userID)
	for _, id := range ids {
		if id > 0 && LinkProject(s, r, id, userID) == nil {
			return api.Crash(fmt.Sprintf("Failed linking project %d: %s", id, store.BrokenReference("results_by_projects", "project_id")))
		}
	}
	for _, row := range store.Live(r.Projects) {
		if len(row.Budgets) == 0 {
			s.AddProjectBudget(row, userID)
		}
		for _, budget := range row.Budgets {
			s.SetActive(&budget.RowMeta, true, userID)
		}
	}
	return nil
}

// LinkProject ties a project to r, reusing its old row if there is one. It returns nil for an unknown project.
func LinkProject(s *store.Store, r *store.Result, projectID, userID int64) *store.ResultProject {
	if s.Projects.Get(projectID) == nil {
		return nil
	}
	row := store.First(r.Projects, func(p *store.ResultProject) bool { return p.ProjectID == projectID })
	if row == nil {
		return s.AddResultProject(r, projectID, userID)
	}
	row.Active = true
	s.Stamp(&row.RowMeta, userID)
	return row
}
