package packages

import (
	"cmp"

	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func programCode(s *store.Store, id int64) opt.Of[string] {
	return opt.NonZero(store.OrZero(s.Programs.Get(id)).Code)
}

func recordView(r *store.Result) wire.ResultRecord {
	return wire.ResultRecord{
		ID: r.ID, Code: r.Code, Title: r.Title, Description: r.Description, Type: r.Type, Level: r.Level,
		Status: r.Status, Submitted: r.Submitted, PhaseID: r.PhaseID, Year: opt.NonZero(r.Year),
		Source:    opt.Some(cmp.Or(r.Source, store.SourceResult)),
		GenderTag: r.Tags[store.AreaGender], ClimateTag: r.Tags[store.AreaClimate], NutritionTag: r.Tags[store.AreaNutrition],
		EnvironmentTag: r.Tags[store.AreaEnvironment], PovertyTag: r.Tags[store.AreaPoverty],
		GeoScope: r.GeoScope, HasRegions: r.HasRegions, HasCountries: r.HasCountries,
		ContactName: r.ContactName, NoPartners: r.NoPartners, LedByPartner: r.LedByPartner,
		Discontinued: r.Discontinued, Carried: r.Replicated, InQA: r.InQA, Active: r.Active,
	}
}

func answersView(r *store.Result) wire.PathwayAnswers {
	p := r.Package.Pathway
	return wire.PathwayAnswers{
		PackageID: r.ID, Active: true,
		WorkshopHeld: p.WorkshopHeld, WorkshopScope: p.WorkshopAssessed, ParticipantsConsent: p.ParticipantsConsent,
		ConsensusID: p.ConsensusID, CountryConvenerID: p.CountryConvenerID, RegionalLeadershipID: p.RegionalLeadershipID,
		RegionalInitiativeID: p.RegionalInitiativeID, BackstoppingID: p.BackstoppingID,
		Readiness: p.ReadinessLevelID, Use: p.UseLevelID, StoredStatement: p.Statement,
		Duration: p.Duration, TimeUnit: p.TimeUnitID, HasScalingStudies: p.HasScalingStudies,
	}
}

func expertsView(r *store.Result) []wire.WorkshopExpert {
	return store.Map(r.Package.Pathway.Experts, func(e *store.WorkshopExpert) wire.WorkshopExpert {
		return wire.WorkshopExpert{
			ID: e.ID, ResultID: r.ID, FirstName: e.FirstName, LastName: e.LastName, Email: e.Email, Role: e.Role, Active: true,
		}
	})
}

// Roles of an innovation in a package.
const (
	roleCore = iota + 1
	roleComplementary
)

func linkView(s *store.Store, l *store.PackageLink) wire.InnovationAssessment {
	view := wire.InnovationAssessment{
		LinkID: l.ID, PackageID: l.PackageID, ResultID: l.ResultID, RoleID: roleComplementary, Active: l.Active,
		Result:    recordView(store.OrZero(s.Results.Get(l.ResultID))),
		Readiness: l.ReadinessLevelID, ReadinessURL: l.ReadinessURL, ReadinessDetails: l.ReadinessDetails,
		Use: l.UseLevelID, UseURL: l.UseURL, UseDetails: l.UseDetails,
		CurrentReadiness: l.CurrentReadinessID, CurrentUse: l.CurrentUseID,
		PotentialReadiness: l.PotentialReadinessID, PotentialUse: l.PotentialUseID,
	}
	if l.Core {
		view.RoleID = roleCore
	}
	if level := s.ReadinessLevels.Get(l.ReadinessLevelID); level != nil {
		info := catalog.ReadinessLevel(level)
		view.ReadinessInfo = &info
	}
	if level := s.UseLevels.Get(l.UseLevelID); level != nil {
		info := catalog.UseLevel(level)
		view.UseInfo = &info
	}
	return view
}
