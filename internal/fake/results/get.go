package results

import (
	"net/http"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Readable returns the result that most routes start from, or nil: one that is active and has an owner.
func Readable(s *store.Store, id int64) *store.Result {
	if r := s.ActiveResult(id); r != nil && s.Programs.Get(r.OwnerID()) != nil {
		return r
	}
	return nil
}

func get(c *api.Call, in wire.ResultsGetInput) (wire.Result, error) {
	r := Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.Result{}, notFound()
	}
	return View(c.Store, r), nil
}

func idByCode(c *api.Call, in wire.ResultsIDByCodeInput) (wire.QuotedID, error) {
	phaseID, _ := strconv.ParseInt(in.PhaseID.Text(), 10, 64)
	if phase := c.Phases.Get(phaseID); phase != nil && phase.Active {
		if r := c.ResultByCode(in.Code, phaseID); r != nil {
			return wire.QuotedID(r.ID), nil
		}
	}
	return 0, api.Fail(http.StatusNotFound, "Result Not Found").With(c.PathValues[0])
}

// View describes a result with its owner and phase.
func View(s *store.Store, r *store.Result) wire.Result {
	phase := s.PhaseOf(r)
	owner := s.OwnerOf(r)
	return wire.Result{
		ResultHeader:   headerView(s, r),
		Funding:        Funding(r),
		ClimateTag:     r.Tags[store.AreaClimate],
		NutritionTag:   r.Tags[store.AreaNutrition],
		EnvironmentTag: r.Tags[store.AreaEnvironment],
		PovertyTag:     r.Tags[store.AreaPoverty],

		HasExtraGeoScope: r.HasExtraGeoScope, ExtraGeoScope: r.ExtraGeoScope,
		HasExtraRegions: r.HasExtraRegions, HasExtraCountries: r.HasExtraCountries,

		ContactName: r.ContactName, LedByPartner: r.LedByPartner, Discontinued: r.Discontinued,
		Carried: opt.Some(r.Replicated), InQA: r.InQA,

		PhaseName: phase.Name, PhaseYear: opt.NonZero(phase.Year), PhaseOpen: phase.Open,
		PortfolioID: phase.PortfolioID, PortfolioCode: opt.NonZero(s.PortfolioOfPhase(r.PhaseID).Acronym),
		OwnerTypeID: owner.EntityTypeID,
		OwnerType:   wire.EntityType{ID: opt.Plain(opt.Some(owner.EntityTypeID)), Name: store.OrZero(s.EntityTypes.Get(owner.EntityTypeID)).Name},
	}
}

func headerView(s *store.Store, r *store.Result) wire.ResultHeader {
	owner := s.OwnerOf(r)
	return wire.ResultHeader{
		ID: r.ID, Code: r.Code, Title: r.Title, Description: r.Description,
		Type: r.Type, TypeName: s.TypeName(r), Level: r.Level, LevelName: s.LevelName(r),
		Status: r.Status, StatusName: s.StatusName(r), Submitted: r.Submitted,
		PhaseID: r.PhaseID, Year: opt.NonZero(r.Year),
		OwnerID: owner.ID, OwnerCode: owner.Code, OwnerName: owner.Name, OwnerShortName: owner.ShortName,
		GenderTag: r.Tags[store.AreaGender],
		GeoScope:  r.GeoScope, HasRegions: r.HasRegions, HasCountries: r.HasCountries,
		NoPartners: r.NoPartners, LegacyID: opt.NonZero(r.LegacyID),
		Active: r.Active, CreatedBy: r.CreatedBy, UpdatedBy: r.UpdatedBy, CreatedAt: r.CreatedAt, UpdatedAt: r.UpdatedAt,
	}
}

// Funding names the source of r as answers do.
func Funding(r *store.Result) string {
	if r.Source == store.SourceResult {
		return wire.FundingPooled
	}
	return wire.FundingBilateral
}

var typeSections = map[int64]string{
	store.TypePolicyChange:          wire.SectionPolicyChange,
	store.TypeInnovationUse:         wire.SectionInnovationUse,
	store.TypeCapacitySharing:       wire.SectionCapacitySharing,
	store.TypeKnowledgeProduct:      wire.SectionKnowledgeProduct,
	store.TypeInnovationDevelopment: wire.SectionInnovationDevelopment,
}

func checks(c *api.Call, in wire.ResultsChecksInput) (wire.Checks, error) {
	r := c.ActiveResult(in.ResultID)
	if r == nil {
		return wire.Checks{}, api.Exception(http.StatusNotFound, "Result not found")
	}
	answer := wire.Checks{Complete: true}
	add := func(section string, complete bool) {
		answer.Sections = append(answer.Sections, wire.SectionCheck{Section: section, Complete: complete})
		answer.Complete = answer.Complete && complete
	}
	add(wire.SectionGeneralInformation, c.GeneralInformationComplete(r))
	add(wire.SectionGeography, c.GeographyComplete(r))
	add(wire.SectionEvidence, c.EvidenceComplete(r))
	if c.InCurrentPortfolio(r) {
		add(wire.SectionContributors, c.ContributorsComplete(r))
	} else {
		add(wire.SectionLinks, true)
		add(wire.SectionToC, r.ToCCompleteP22())
		add(wire.SectionPartners, r.PartnersComplete())
	}
	if section, has := typeSections[r.Type]; has {
		add(section, c.TypeSectionComplete(r))
	}
	return answer, nil
}
