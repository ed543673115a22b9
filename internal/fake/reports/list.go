package reports

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const notApplicable = "Not Applicable"

var fundingNames = map[string]string{store.SourceResult: "W1/W2", store.SourceAPI: "W3/Bilateral"}

func listResults(c *api.Call, in wire.ReportsListResultsInput) ([]wire.ReportRow, error) {
	results, err := matchingResults(c, in.Body)
	return store.Map(results, func(r *store.Result) wire.ReportRow { return reportRow(c.Store, r) }), err
}

func reportRow(s *store.Store, r *store.Result) wire.ReportRow {
	phase := s.PhaseOf(r)
	row := wire.ReportRow{
		ResultID: r.ID, ResultCode: r.Code, Title: opt.Some(r.Title), Description: printable(r.Description),
		PhaseID: r.PhaseID, PhaseYear: opt.NonZero(phase.Year), PhaseName: phase.Name, Year: opt.NonZero(r.Year),
		LevelAndType:   s.LevelName(r) + " - " + s.TypeName(r),
		KeyResultStory: yesNo(r.KeyStory, "Not provided"),
		OwnerCode:      s.Programs.Get(r.OwnerID()).Code,
		StatusName:     s.StatusName(r),
		FundingSource:  fundingNames[r.Source],
		CreatedOn:      day(r.CreatedAt),
		ToC:            tocText(s, r, phase.PortfolioID == store.PortfolioP25),
		Centers:        centersText(s, r),
		Projects:       projectsText(s, r).Or("Not provided"),
		ContributingPrograms: joined(r.Contributors(), ", ", func(p *store.ResultProgram) string {
			return store.OrZero(s.Programs.Get(p.ProgramID)).Code
		}),
		Partners: opt.Some(notApplicable), KnowledgeProductPartners: opt.Some(notApplicable),
		PDFURL: store.ResultPageURL(r.Code, r.PhaseID),
	}
	if mappings := r.MappingsOf(r.OwnerID()); len(mappings) > 0 {
		row.Planned = yesNo(mappings[0].Planned, "")
	}
	if r.Type == store.TypeKnowledgeProduct {
		row.KnowledgeProductPartners = affiliationsText(r)
	} else {
		row.Partners = partnersText(s, r)
	}
	tag := func(area int, name string) (string, opt.Of[string]) {
		level := store.OrZero(s.TagLevels.Get(r.Tags[area])).Description.Value
		if phase.PortfolioID != store.PortfolioP25 {
			return level, opt.Some("")
		}
		return level, componentsText(s, r, name)
	}
	row.GenderTagName, row.GenderImpactAreas = tag(store.AreaGender, "Gender")
	row.ClimateTagName, row.ClimateImpactAreas = tag(store.AreaClimate, "Climate")
	row.NutritionTagName, row.NutritionImpactAreas = tag(store.AreaNutrition, "Nutrition")
	row.EnvironmentTagName, row.EnvironmentImpactAreas = tag(store.AreaEnvironment, "Environmental")
	row.PovertyTagName, row.PovertyImpactAreas = tag(store.AreaPoverty, "Poverty")
	return row
}

// printable drops control characters, line breaks among them.
func printable(text opt.Of[string]) opt.Of[string] {
	text.Value = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, angleBrackets.Replace(text.Value))
	return text
}

func componentsText(s *store.Store, r *store.Result, area string) opt.Of[string] {
	return joined(store.Live(r.Components), ", ", func(row *store.ResultComponent) string {
		if component := s.ImpactAreaComponents.Get(row.ComponentID); component != nil && component.Active && component.Area == area {
			return component.Name
		}
		return ""
	})
}

func centersText(s *store.Store, r *store.Result) opt.Of[string] {
	return joined(store.Live(r.Centers), ", ", func(center *store.ResultCenter) string {
		institution := s.InstitutionOfCenter(center.Code)
		if !institution.Active || !institution.Acronym.Valid {
			return ""
		}
		return fmt.Sprintf("[%s: %s - %s]", s.CenterByCode(center.Code).Code, institution.Acronym.Value, institution.Name)
	})
}

func projectsText(s *store.Store, r *store.Result) opt.Of[string] {
	return joined(store.Live(r.Projects), ", ", func(row *store.ResultProject) string {
		project := s.Projects.Get(row.ProjectID)
		if project == nil {
			return ""
		}
		return fmt.Sprintf("(%s - %s, Lead project: %s)", project.ShortName, project.FullName, yesNo(opt.Some(row.Lead), ""))
	})
}

func partnersText(s *store.Store, r *store.Result) opt.Of[string] {
	partners := r.PartnersIn(store.PartnerRolePartner)
	deliveries := map[int64][]*store.PartnerDelivery{}
	for _, partner := range partners {
		deliveries[partner.InstitutionID] = append(deliveries[partner.InstitutionID], store.Live(partner.Deliveries)...)
	}
	return joined(partners, " ", func(partner *store.ResultPartner) string {
		institution := s.Institutions.Get(partner.InstitutionID)
		roles := joined(deliveries[partner.InstitutionID], ", ", func(delivery *store.PartnerDelivery) string {
			return store.OrZero(s.PartnerRoles.Get(delivery.TypeID)).Name
		})
		if institution == nil || !roles.Valid {
			return ""
		}
		name := institution.Name
		if institution.Acronym.Value != "" {
			name = institution.Acronym.Value + " - " + name
		}
		return "• " + name + "; Delivery type(s): " + roles.Value
	})
}

// affiliationsText finds no match for any affiliation: PRMS reads a column that its saves no longer fill.
func affiliationsText(r *store.Result) opt.Of[string] {
	return joined(store.OrZero(r.Sections.KnowledgeProduct).Affiliations, " ", func(a *store.Affiliation) string {
		if !a.Active {
			return ""
		}
		return "• CGSpace Institution: " + a.Name + "; Mapped institution: None"
	})
}
