package bilateral

import (
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/packages"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func packageSummary(s *store.Store, r *store.Result) *wire.BilateralPackage {
	summary := &wire.BilateralPackage{Complementary: complements(s, r)}
	pathway := r.Package.Pathway
	if pathway == nil {
		return summary
	}
	summary.Investment = packageInvestment(s, r)
	if step, err := packages.AmbitionView(s, r); err == nil && step.CoreInnovation != nil {
		summary.Ambition, summary.Assessment = ambition(s, r, step), assessment(s, r)
	}
	return summary
}

func ambition(s *store.Store, r *store.Result, step wire.Ambition) *wire.BilateralPackageAmbition {
	return &wire.BilateralPackageAmbition{
		ResultID: r.ID, Core: wire.BilateralCoreInnovation{CoreInnovation: *step.CoreInnovation, Year: r.Year},
		Outcomes: step.Outcomes, Statement: step.Statement, TargetUsers: *usersView(s, r.Users()),
		Experts: store.Map(r.Package.Pathway.Experts, func(e *store.WorkshopExpert) wire.BilateralExpert {
			return wire.BilateralExpert{
				FirstName: strings.TrimSpace(e.FirstName), LastName: strings.TrimSpace(e.LastName), Email: e.Email, Role: e.Role,
			}
		}),
	}
}

func complements(s *store.Store, r *store.Result) []wire.BilateralComplementaryInnovation {
	views := []wire.BilateralComplementaryInnovation{}
	for _, link := range r.Package.ComplementaryLinks() {
		if linked := s.ActiveResult(link.ResultID); linked != nil {
			views = append(views, wire.BilateralComplementaryInnovation{
				ID: linked.ID, Code: linked.Code, Title: linked.Title, Description: linked.Description, PhaseID: linked.PhaseID,
				TypeName:  store.OrZero(s.ResultTypes.Get(linked.Type)).Name,
				OwnerCode: opt.NonZero(store.OrZero(s.Programs.Get(linked.OwnerID())).Code),
			})
		}
	}
	return views
}

func assessment(s *store.Store, r *store.Result) *wire.BilateralPackageAssessment {
	link := r.Package.CoreLink()
	core := s.Results.Get(link.ResultID)
	fromEvidence := func(l *store.PackageLink) wire.BilateralEvidenceLevel {
		linked, levels := store.OrZero(s.Results.Get(l.ResultID)), levelsView(s, l.ReadinessLevelID, l.UseLevelID)
		return wire.BilateralEvidenceLevel{
			Code: linked.Code, Title: linked.Title,
			Readiness: levels.Readiness, ReadinessURL: l.ReadinessURL, ReadinessDetails: l.ReadinessDetails,
			Use: levels.Use, UseURL: l.UseURL, UseDetails: l.UseDetails,
		}
	}
	return &wire.BilateralPackageAssessment{
		Core:          wire.AssessedCore{Code: core.Code, Title: core.Title, PhaseID: core.PhaseID},
		WorkshopState: wire.BilateralWorkshopState{Held: r.Package.Pathway.WorkshopHeld},
		Workshop:      workshop(s, &r.Package),
		FromEvidence: wire.BilateralEvidenceLevels{
			Core: fromEvidence(link), Complementary: store.Map(r.Package.ComplementaryLinks(), fromEvidence),
		},
		CurrentUsers: currentUsers(s, link),
	}
}

var workshopModes = map[int64]string{
	store.AssessedCurrent: "current_only", store.AssessedCurrentAndPotential: "current_and_potential", 3: "none_of_above",
}

func workshop(s *store.Store, section *store.PackageSection) *wire.BilateralWorkshop {
	if !section.Pathway.WorkshopHeld.Value {
		return nil
	}
	assessed := section.Pathway.WorkshopAssessed
	view := &wire.BilateralWorkshop{
		Mode:     opt.NonZero(workshopModes[assessed]),
		Assessed: optional(s.WorkshopAssessments.Get(assessed), func(t *store.Term) wire.Term { return wire.Term{ID: t.ID, Name: t.Name} }),
	}
	if assessed != store.AssessedCurrent && assessed != store.AssessedCurrentAndPotential {
		return view
	}
	assigned := func(l *store.PackageLink) wire.BilateralWorkshopLevel {
		linked := store.OrZero(s.Results.Get(l.ResultID))
		row := wire.BilateralWorkshopLevel{Code: linked.Code, Title: linked.Title, Current: levelsView(s, l.CurrentReadinessID, l.CurrentUseID)}
		if assessed == store.AssessedCurrentAndPotential {
			potential := levelsView(s, l.PotentialReadinessID, l.PotentialUseID)
			row.Potential = &potential
		}
		return row
	}
	view.Levels = &wire.BilateralWorkshopLevels{Core: assigned(section.CoreLink()), Complementary: store.Map(section.ComplementaryLinks(), assigned)}
	return view
}

func levelsView(s *store.Store, readinessID, useID int64) wire.BilateralLevels {
	return wire.BilateralLevels{Readiness: levelView(s.ReadinessLevels.Get(readinessID)), Use: (*wire.UseLevelInfo)(levelView(s.UseLevels.Get(useID)))}
}

func currentUsers(s *store.Store, link *store.PackageLink) wire.BilateralUsers {
	var users store.InnovationUsers
	for _, a := range link.Actors {
		if a.Active {
			users.Actors = append(users.Actors, &a.Actor)
		}
	}
	for _, o := range link.Organizations {
		if o.Active {
			users.Organizations = append(users.Organizations, &store.ResultPartnerType{
				TypeID: o.TypeID, OtherInstitution: o.OtherType, HowMany: count[int64](o.HowMany), GraduateStudents: count[int64](o.GraduateStudents),
			})
		}
	}
	for _, m := range link.Measures {
		if m.Active {
			users.Measures = append(users.Measures, &store.Measure{Unit: m.Unit, Quantity: count[float64](m.Quantity)})
		}
	}
	view := *usersView(s, users)
	for i := range view.Actors {
		view.Actors[i].TypeName = opt.Null[string]() // PRMS does not load the types here
	}
	return view
}

func packageInvestment(s *store.Store, r *store.Result) *wire.BilateralPackageInvestment {
	partners := store.Filter(r.Partners, func(p *store.ResultPartner) bool {
		return p.Role == store.PartnerRolePartner || p.Active && p.Role == store.PartnerRoleExpected
	})
	invested := investments(s, r, nil)
	for _, partner := range partners { // a package lists these by partner, not by age
		invested.PartnerInvestments = append(invested.PartnerInvestments, partnerInvestments(s, partner)...)
	}
	return &wire.BilateralPackageInvestment{
		BilateralInvestments: invested, Materials: linksOf(r, store.EvidenceMaterials),
		HasScalingStudies: r.Package.Pathway.HasScalingStudies.Value, ScalingStudyURLs: r.Package.Pathway.ScalingStudyURLs,
	}
}
