package store

// CopyPlan says how a result moves to another phase.
type CopyPlan struct {
	PhaseID int64
	Year    int
	UserID  int64
	// NewOwnerID, unless 0, owns the copy in place of the original's owner. Budgets then stay behind.
	NewOwnerID int64
	// KeepContributors copies the contributing programs.
	KeepContributors bool
	// InviteContributors sends each contributing program a new pending request.
	InviteContributors bool
}

// CopyResult adds a version of old in another phase, with the rows that every type of result has. The caller copies
// the sections of its type. Columns that are left out here are those that PRMS forgets.
func (s *Store) CopyResult(old *Result, plan CopyPlan) *Result {
	r := s.AddResult(Result{
		Code: old.Code, RowMeta: s.NewMeta(plan.UserID), PhaseID: plan.PhaseID, Year: plan.Year,
		Replicated: true,
		Title:      old.Title, Description: old.Description, Type: old.Type, Level: old.Level, LegacyID: old.LegacyID,
		Tags: old.Tags, KeyStory: old.KeyStory, KeyStoryURL: old.KeyStoryURL, ContactName: old.ContactName,
		GeoScope: old.GeoScope, HasRegions: old.HasRegions, HasCountries: old.HasCountries, NoPartners: old.NoPartners,
	}, 0)
	s.copyPrograms(old, r, plan)
	s.copyPartners(old, r, plan)
	s.copyPlaces(old, r, plan.UserID)
	s.copyLinks(old, r, plan.UserID)
	s.copyEvidence(old, r, plan)
	return r
}

func (s *Store) copyPrograms(old, r *Result, plan CopyPlan) {
	for _, from := range Live(old.Programs) {
		if from.Role != ProgramOwner {
			if plan.KeepContributors {
				s.AddResultProgram(r, from.ProgramID, from.Role, plan.UserID)
			}
			continue
		}
		if plan.NewOwnerID != 0 {
			s.AddProgramBudget(s.AddResultProgram(r, plan.NewOwnerID, ProgramOwner, plan.UserID), plan.UserID)
			continue
		}
		owner := s.AddResultProgram(r, from.ProgramID, ProgramOwner, plan.UserID)
		for _, budget := range from.Budgets {
			copyAmounts(budget, s.AddProgramBudget(owner, plan.UserID))
		}
		if len(from.Budgets) == 0 {
			s.AddProgramBudget(owner, plan.UserID)
		}
	}
	if ownerID := old.OwnerID(); plan.InviteContributors && ownerID != 0 {
		for _, contributor := range old.Contributors() {
			s.AddContributionRequest(r, ContributionRequest{
				OwnerID: ownerID, RequesterID: ownerID, SharedID: contributor.ProgramID, ApproverID: contributor.ProgramID,
				Status: RequestPending, RequestedBy: plan.UserID,
			})
		}
	}
}

func copyAmounts(from, to *Budget) {
	id, meta := to.ID, to.RowMeta
	*to = *from
	to.ID, to.RowMeta = id, meta
}

func (s *Store) copyPartners(old, r *Result, plan CopyPlan) {
	for _, from := range Live(old.Centers) {
		s.AddResultCenter(r, from.Code, plan.UserID).Primary = from.Primary
	}
	for _, from := range Live(old.Partners) {
		partner := s.AddPartner(r, from.Role, from.InstitutionID, plan.UserID)
		for _, delivery := range Live(from.Deliveries) {
			s.AddDelivery(partner, delivery.TypeID, plan.UserID)
		}
	}
	if plan.NewOwnerID == 0 {
		s.copyPartnerBudgets(old, r, plan.UserID)
	}
	for _, from := range Live(old.PartnerTypes) {
		s.AddPartnerType(r, ResultPartnerType{
			TypeID: from.TypeID, Role: from.Role, HowMany: from.HowMany,
			OtherInstitution: from.OtherInstitution, GraduateStudents: from.GraduateStudents,
		}, plan.UserID)
	}
}

// copyPartnerBudgets gives each budget to its institution in every role that it has.
func (s *Store) copyPartnerBudgets(old, r *Result, userID int64) {
	for _, from := range Live(old.Partners) {
		for _, budget := range Live(from.Budgets) {
			for _, partner := range r.Partners {
				if partner.InstitutionID == from.InstitutionID {
					copyAmounts(budget, s.AddPartnerBudget(partner, userID))
				}
			}
		}
	}
}

func (s *Store) copyPlaces(old, r *Result, userID int64) {
	for _, from := range Live(old.Regions) {
		r.Regions = append(r.Regions,
			&ResultRegion{ID: s.RowIDs.Region.Next(), RowMeta: s.NewMeta(0), RegionID: from.RegionID, Role: from.Role})
	}
	for _, from := range Live(old.Countries) {
		country := &ResultCountry{ID: s.RowIDs.Country.Next(), RowMeta: s.NewMeta(0), CountryID: from.CountryID, Role: from.Role}
		r.Countries = append(r.Countries, country)
		if r.InPackageModule() { // other results lose their subnational areas
			s.SetSubnationals(country, Map(Live(from.Subnationals), func(a *ResultSubnational) string { return a.Code }), userID)
		}
	}
}

// copyLinks points each link at the newest quality assessed version of its target, else the newest being edited.
func (s *Store) copyLinks(old, r *Result, userID int64) {
	for _, from := range Live(old.Links) {
		best := &Result{}
		if target := s.Results.Get(from.ResultID); target != nil {
			for _, version := range s.ResultsByCode(target.Code) {
				if version.Status <= StatusQualityAssessed && version.Status >= best.Status {
					best = version
				}
			}
		}
		s.AddLink(r, ResultLink{ResultID: best.ID, LegacyLink: from.LegacyLink}, userID)
	}
}

func (s *Store) copyEvidence(old, r *Result, plan CopyPlan) {
	for _, from := range Live(old.Evidence) {
		evidence := s.AddEvidence(r, Evidence{
			Kind: from.Kind, Link: from.Link, Description: from.Description, Supplementary: from.Supplementary,
			Uploaded: from.Uploaded, KnowledgeProductID: from.KnowledgeProductID,
			Gender: from.Gender, Youth: from.Youth, Nutrition: from.Nutrition, Environment: from.Environment, Poverty: from.Poverty,
		}, plan.UserID)
		if product := s.ActiveResult(from.KnowledgeProductID); product != nil {
			if version := s.ResultByCode(product.Code, plan.PhaseID); version != nil {
				evidence.KnowledgeProductID = version.ID
			}
		}
		if file := from.File(); file != nil && !r.InPackageModule() {
			s.AddEvidenceFile(evidence, *file, plan.UserID)
		}
	}
}
