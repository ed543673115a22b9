package packages

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/sections"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func assessment(c *api.Call, in wire.PathwayAssessmentInput) (wire.Assessment, error) {
	// PRMS looks only for the pathway, which a package keeps when it is merely deactivated.
	r := store.OrZero(c.Results.Get(in.PackageID))
	if r.Package.Pathway != nil {
		return assessmentView(c.Store, r)
	}
	missing := api.Fail(http.StatusNotFound, notFound)
	if in.PackageID != 0 {
		missing = missing.With(in.PackageID)
	}
	return wire.Assessment{}, missing
}

func assessmentView(s *store.Store, r *store.Result) (wire.Assessment, error) {
	link := r.Package.CoreLink()
	if link == nil {
		return wire.Assessment{}, api.ReadOfNull("result_id")
	}
	core := s.ActiveResult(link.ResultID)
	if core == nil {
		return wire.Assessment{}, api.ReadOfNull("result_code")
	}
	answers, record := answersView(r), recordView(r)
	answers.Package = &record
	return wire.Assessment{
		Core: linkView(s, link), Users: currentUsersView(s, r, link), Answers: answers, Experts: expertsView(r),
		Complementary:  store.Map(r.Package.ComplementaryLinks(), func(l *store.PackageLink) wire.InnovationAssessment { return linkView(s, l) }),
		CoreInnovation: wire.AssessedCore{Code: core.Code, Title: core.Title, PhaseID: core.PhaseID},
	}, nil
}

func currentUsersView(s *store.Store, r *store.Result, link *store.PackageLink) wire.CurrentUsers {
	var users wire.CurrentUsers
	for _, a := range link.Actors {
		if a.Active {
			users.Actors = append(users.Actors, wire.CurrentActor{
				ID: a.ID, LinkID: link.ID, Type: a.TypeID, OtherType: a.OtherType, TotalOnly: a.NotDisaggregated, Total: a.HowMany,
				Women: a.Women, WomenYouth: a.WomenYouth, WomenNonYouth: a.Women.Value - a.WomenYouth.Value,
				Men: a.Men, MenYouth: a.MenYouth, MenNonYouth: a.Men.Value - a.MenYouth.Value,
				EvidenceURL: a.EvidenceURL, Active: true,
			})
		}
	}
	for _, o := range link.Organizations {
		if o.Active {
			typed := sections.OrganizationView(s, r, &store.ResultPartnerType{TypeID: o.TypeID})
			users.Organizations = append(users.Organizations, wire.CurrentOrganization{
				ID: o.ID, LinkID: link.ID, TypeID: o.TypeID, TopTypeID: typed.TopTypeID, Type: typed.Type, OtherType: o.OtherType,
				Total: o.HowMany, GraduateStudents: o.GraduateStudents, EvidenceURL: o.EvidenceURL,
				RoleID: store.PartnerRoleCorePackage, Active: true,
			})
		}
	}
	for _, m := range link.Measures {
		if m.Active {
			users.Measures = append(users.Measures, wire.CurrentMeasure{
				ID: m.ID, LinkID: link.ID, Unit: m.Unit, Quantity: m.Quantity, EvidenceURL: m.EvidenceURL, Active: true,
			})
		}
	}
	return users
}

func saveAssessment(c *api.Call, in wire.PathwaySaveAssessmentInput) (wire.Nothing, error) {
	if c.ActiveResult(in.PackageID) == nil {
		return wire.Nothing{}, api.Fail(http.StatusInternalServerError, notFound)
	}
	if err := phaseOpen(c.Store); err != nil {
		return wire.Nothing{}, err
	}
	if failure := assess(c.Store, in.Body); failure != nil {
		return wire.Nothing{}, api.Fail(failure.Status, failure.Message)
	}
	return wire.Nothing{}, nil
}

// assess goes by the ids in the request, whichever package the path names, and ignores levels that it cannot save.
func assess(s *store.Store, req wire.SaveAssessmentRequest) *api.Failure {
	if req.Workshop == nil {
		return api.ReadOfUndefined("result_innovation_package_id")
	}
	if _, failure := saveWorkshopAnswers(s, *req.Workshop); failure != nil {
		return failure
	}
	if req.Core == nil {
		return api.ReadOfUndefined("result_by_innovation_package_id")
	}
	_ = saveLevels(s, req.Core, req.Workshop.Scope.Value)
	if failure := saveCurrentUsers(s, req.Core.LinkID.Value, req.Users); failure != nil {
		return failure
	}
	for i := range req.Complementary {
		_ = saveLevels(s, &req.Complementary[i], req.Workshop.Scope.Value)
	}
	return nil
}

func saveCurrentUsers(s *store.Store, linkID int64, sent *wire.CurrentUsersInput) *api.Failure {
	if sent == nil {
		return nil
	}
	users := currentUsers{Store: s, link: store.OrZero(s.PackageLinks.Get(linkID))}
	if level := s.UseLevels.Get(users.link.UseLevelID); level != nil {
		users.unused = level.Level == 0
	}
	users.saveActors(sent.Actors)
	if sent.Organizations == nil {
		return api.ReadOfUndefined("length")
	}
	users.saveOrganizations(sent.Organizations)
	if sent.Measures == nil {
		return api.ReadOfUndefined("length")
	}
	users.saveMeasures(sent.Measures)
	return nil
}

// saveWorkshopAnswers changes the package that sent names, and returns its pathway. An unknown one is no failure.
func saveWorkshopAnswers(s *store.Store, sent wire.WorkshopInput) (*store.Pathway, *api.Failure) {
	var assessed int64
	if sent.Held.Value {
		assessed = sent.Scope.Value
	}
	switch {
	case !sent.PackageID.Valid:
		return nil, errNoCriteria
	case !known(&s.WorkshopAssessments, assessed):
		return nil, api.BrokenReference("result_innovation_package", "assessed_during_expert_workshop_id")
	case !known(&s.ReadinessLevels, sent.Readiness.Value):
		return nil, api.BrokenReference("result_innovation_package", "readiness_level_evidence_based")
	case !known(&s.UseLevels, sent.Use.Value):
		return nil, api.BrokenReference("result_innovation_package", "use_level_evidence_based")
	}
	pathway := store.OrZero(store.OrZero(s.Results.Get(sent.PackageID.Value)).Package.Pathway)
	pathway.WorkshopHeld.Merge(sent.Held)
	sent.Readiness.MergeInto(&pathway.ReadinessLevelID)
	sent.Use.MergeInto(&pathway.UseLevelID)
	if !sent.Held.Value || sent.Scope.Given() {
		pathway.WorkshopAssessed = assessed
	}
	return pathway, nil
}

// saveLevels changes the link that sent names, clearing the workshop's levels that lie outside what it assessed.
func saveLevels(s *store.Store, sent *wire.InnovationAssessmentInput, assessed int64) *api.Failure {
	switch {
	case sent == nil:
		return api.ReadOfUndefined("result_by_innovation_package_id")
	case !sent.LinkID.Valid:
		return errNoCriteria
	}
	link := store.OrZero(s.PackageLinks.Get(sent.LinkID.Value))
	next := *link
	sent.Readiness.MergeInto(&next.ReadinessLevelID)
	sent.Use.MergeInto(&next.UseLevelID)
	next.ReadinessURL.Merge(sent.ReadinessURL)
	next.ReadinessDetails.Merge(sent.ReadinessDetails)
	next.UseURL.Merge(sent.UseURL)
	next.UseDetails.Merge(sent.UseDetails)
	sent.CurrentReadiness.MergeInto(&next.CurrentReadinessID)
	sent.CurrentUse.MergeInto(&next.CurrentUseID)
	sent.PotentialReadiness.MergeInto(&next.PotentialReadinessID)
	sent.PotentialUse.MergeInto(&next.PotentialUseID)
	if assessed != store.AssessedCurrentAndPotential {
		next.PotentialReadinessID, next.PotentialUseID = 0, 0
		if assessed != store.AssessedCurrent {
			next.CurrentReadinessID, next.CurrentUseID = 0, 0
		}
	}
	if !known(&s.ReadinessLevels, next.ReadinessLevelID, next.CurrentReadinessID, next.PotentialReadinessID) {
		return api.BrokenReference("result_by_innovation_package", "readiness_level_evidence_based")
	}
	if !known(&s.UseLevels, next.UseLevelID, next.CurrentUseID, next.PotentialUseID) {
		return api.BrokenReference("result_by_innovation_package", "use_level_evidence_based")
	}
	*link = next
	return nil
}
