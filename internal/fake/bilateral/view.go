package bilateral

import (
	"cmp"

	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func resultView(s *store.Store, r *store.Result) wire.BilateralResult {
	view := wire.BilateralResult{
		ID: r.ID, Code: r.Code, Title: r.Title, Description: r.Description, Type: r.Type, Level: r.Level, Status: r.Status,
		Source: r.Source, PhaseID: r.PhaseID, Year: opt.NonZero(r.Year),
		Active: r.Active, Submitted: r.Submitted, InQA: r.InQA, Carried: r.Replicated, Discontinued: r.Discontinued,
		KeyStory: r.KeyStory, KeyStoryURL: r.KeyStoryURL, LegacyID: opt.NonZero(r.LegacyID),
		ContactName: r.ContactName, ContactID: r.ContactID, LastAction: r.LastAction, LastActionReason: r.Justification,
		CreatedAt: r.CreatedAt, CreatedBy: r.CreatedBy, UpdatedAt: r.UpdatedAt, UpdatedBy: r.UpdatedBy,
		SubmitterID: r.Bilateral.SubmitterID, SubmittedDate: r.Bilateral.SubmittedDate, SubmittedComment: r.Bilateral.SubmittedComment,
		ReviewedBy: r.Report.ReviewedBy, ReviewedAt: r.Report.ReviewedAt,
		Author:         optional(s.Users.Get(r.CreatedBy), userView),
		Submitter:      optional(s.Users.Get(r.Bilateral.SubmitterID), userView),
		LastSubmission: lastSubmission(s, r),
		Evidence:       store.Map(uploadsFirst(r.EvidenceOf(store.EvidenceMain)), func(e *store.Evidence) wire.BilateralEvidence { return evidenceView(r, e) }),
		GenderTag:      r.Tags[store.AreaGender], ClimateTag: r.Tags[store.AreaClimate], NutritionTag: r.Tags[store.AreaNutrition],
		EnvironmentTag: r.Tags[store.AreaEnvironment], PovertyTag: r.Tags[store.AreaPoverty],
		ImpactScores: wire.BilateralImpactScores{
			Gender:      impactScore(s, r, store.AreaGender, "Gender"),
			Climate:     impactScore(s, r, store.AreaClimate, "Climate"),
			Nutrition:   impactScore(s, r, store.AreaNutrition, "Nutrition"),
			Environment: impactScore(s, r, store.AreaEnvironment, "Environmental"),
			Poverty:     impactScore(s, r, store.AreaPoverty, "Poverty"),
		},
	}
	addCatalogRows(s, r, &view)
	addContributors(s, r, &view)
	addPlaces(s, r, &view)
	addSummary(s, r, &view)
	return view
}

// optional returns a row's view, or nil for no row.
func optional[T, V any](row *T, view func(*T) V) *V {
	if row == nil {
		return nil
	}
	viewed := view(row)
	return &viewed
}

func addCatalogRows(s *store.Store, r *store.Result, view *wire.BilateralResult) {
	view.Phase = optional(s.Phases.Get(r.PhaseID), func(p *store.Phase) wire.BilateralPhase {
		return wire.BilateralPhase{ID: p.ID, Year: opt.NonZero(p.Year), Name: p.Name}
	})
	view.TypeInfo = optional(s.ResultTypes.Get(r.Type), func(t *store.ResultType) wire.ResultTypeInfo {
		return wire.ResultTypeInfo{ID: t.ID, Name: t.Name, Description: opt.Some(t.Description), Active: opt.Some(t.Active)}
	})
	view.LevelInfo = optional(s.ResultLevels.Get(r.Level), func(l *store.ResultLevel) wire.ResultLevelInfo {
		return wire.ResultLevelInfo{ID: l.ID, Name: l.Name, Description: opt.Some(l.Description)}
	})
	view.StatusInfo = optional(s.ResultStatuses.Get(r.Status), func(t *store.Term) wire.BilateralStatusInfo {
		return wire.BilateralStatusInfo{ID: t.ID, Name: t.Name, Description: t.Description}
	})
}

func userView(u *store.User) wire.User {
	return wire.User{
		ID: u.ID, FirstName: u.FirstName, LastName: u.LastName, Email: u.Email, CGIAR: u.CGIAR, Active: u.Active,
		LastLogin: u.LastLogin, CreatedAt: u.CreatedAt, UpdatedAt: u.UpdatedAt,
	}
}

func lastSubmission(s *store.Store, r *store.Result) *wire.BilateralSubmission {
	history := store.Live(r.Submissions)
	if len(history) == 0 || r.Status != store.StatusSubmitted && r.Status != store.StatusQualityAssessed {
		return nil
	}
	last := history[len(history)-1]
	user := store.OrZero(s.Users.Get(last.CreatedBy))
	return &wire.BilateralSubmission{
		ID: last.ID, CreatedAt: last.CreatedAt, Comment: last.Comment, Submitted: last.Submitted, Status: last.Status,
		SubmittedBy: wire.BilateralSubmitter{ID: last.CreatedBy, FirstName: opt.NonZero(user.FirstName), LastName: opt.NonZero(user.LastName)},
	}
}

func uploadsFirst(evidence []*store.Evidence) []*store.Evidence {
	return store.ByJoinedID(evidence, func(e *store.Evidence) int64 { return store.OrBlank(e.Files)[0].ID })
}

func evidenceView(r *store.Result, e *store.Evidence) wire.BilateralEvidence {
	return wire.BilateralEvidence{
		ID: e.ID, ResultID: r.ID, URL: e.Link, Description: e.Description, KindID: e.Kind, Active: e.Active,
		Supplementary: e.Supplementary, Uploaded: e.Uploaded,
		Gender: e.Gender, Climate: e.Youth, Nutrition: e.Nutrition, Environment: e.Environment, Poverty: e.Poverty,
		InnovationReadiness: e.InnovationReadiness, InnovationUse: e.InnovationUse, PolicyChange: e.PolicyChange,
		CapacitySharing: e.CapacitySharing, OtherOutput: e.OtherOutput, OtherOutcome: e.OtherOutcome, ProductMetadata: e.ProductMetadata,
		Files: store.Map(e.Files, func(f *store.EvidenceFile) wire.BilateralFile {
			return wire.BilateralFile{
				ID: f.ID, EvidenceID: e.ID, DocumentID: f.DocumentID, Name: f.Name, Folder: f.Folder, Public: opt.Some(f.Public), Active: f.Active,
			}
		}),
	}
}

func impactScore(s *store.Store, r *store.Result, area int, areaName string) wire.BilateralImpactScore {
	var score wire.BilateralImpactScore
	if level := s.TagLevels.Get(r.Tags[area]); level != nil {
		score.TagName = opt.Some(level.Description.Value)
	}
	if r.Tags[area] != store.TagPrincipal {
		return score
	}
	for _, row := range store.Live(r.Components) {
		if component := store.OrZero(s.ImpactAreaComponents.Get(row.ComponentID)); component.Active && component.Area == areaName {
			score.Components = append(score.Components, component.Name)
		}
	}
	return score
}

func addPlaces(s *store.Store, r *store.Result, view *wire.BilateralResult) {
	view.GeoScope, view.HasRegions, view.HasCountries = r.GeoScope, r.HasRegions, r.HasCountries
	view.HasExtraGeoScope, view.ExtraGeoScope = r.HasExtraGeoScope, r.ExtraGeoScope
	view.HasExtraRegions, view.HasExtraCountries = r.HasExtraRegions, r.HasExtraCountries
	view.GeoScopeInfo = optional(s.GeoScopes.Get(r.GeoScope), func(t *store.Term) wire.GeoScopeInfo {
		return wire.GeoScopeInfo{ID: t.ID, Name: t.Name, Description: t.Description}
	})
	for _, row := range store.Live(r.Regions) {
		region := store.OrZero(s.Regions.Get(row.RegionID))
		view.Regions = append(view.Regions, wire.BilateralRegionLink{
			RegionID: row.RegionID, ScopeRoleID: row.Role,
			Region: wire.BilateralRegion{ID: region.ID, Name: region.Name, ParentID: region.ParentID},
		})
	}
	firstArea := func(row *store.ResultCountry) int64 { return store.OrBlank(row.Subnationals)[0].ID }
	for _, row := range store.ByJoinedID(store.Live(r.Countries), firstArea) {
		areaRole := row.Role
		if !r.InPackageModule() {
			areaRole = cmp.Or(areaRole, store.PlaceMain)
		}
		view.Countries = append(view.Countries, wire.BilateralCountryLink{
			CountryID: row.CountryID, ScopeRoleID: row.Role, Country: catalog.Country(store.OrZero(s.Countries.Get(row.CountryID))),
			Areas: store.Map(store.Live(row.Subnationals), func(a *store.ResultSubnational) wire.BilateralAreaLink {
				return wire.BilateralAreaLink{
					AreaCode: a.Code, ScopeRoleID: areaRole,
					Area: catalog.SubnationalArea(store.OrZero(s.SubnationalAreaByCode(a.Code))),
				}
			}),
		})
	}
}
