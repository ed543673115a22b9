package bilateral

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func addContributors(s *store.Store, r *store.Result, view *wire.BilateralResult) {
	view.NoPartners, view.LedByPartner, view.Lead, view.ToC = r.NoPartners, r.LedByPartner, leadView(s, r), tocView(s, r)
	for _, row := range r.Programs {
		view.Programs = append(view.Programs, wire.ProgramLink{
			ID: row.ID, ResultID: r.ID, ProgramID: row.ProgramID, Part: row.Role, Active: row.Active,
			Program: catalog.Program(store.OrZero(s.Programs.Get(row.ProgramID))),
		})
	}
	for _, row := range store.Live(r.Centers) {
		center := store.OrZero(s.CenterByCode(row.Code))
		view.Centers = append(view.Centers, wire.BilateralCenterLink{
			ID: row.ID, ResultID: r.ID, CenterCode: row.Code, Active: row.Active,
			Primary: row.Primary, Leading: row.Leading, FromRepository: row.FromRepository,
			Center: wire.BilateralCenter{
				Code: center.Code, InstitutionID: center.InstitutionID, FinancialCode: center.FinancialCode,
				Institution: *catalog.Organization(store.OrZero(s.Institutions.Get(center.InstitutionID))),
			},
		})
	}
	if !r.Active {
		return
	}
	for _, row := range r.PartnersIn(store.PartnerRolePartner) {
		if institution := s.Institutions.Get(row.InstitutionID); institution != nil {
			view.Partners = append(view.Partners, wire.BilateralPartner{
				InstitutionID: institution.ID, Name: institution.Name, Acronym: institution.Acronym,
				TypeName: institutionTypeName(s, institution.TypeID), Leading: row.Leading.Value, Predicted: row.Predicted,
			})
		}
	}
	for _, row := range store.Live(r.Projects) {
		if project := s.Projects.Get(row.ProjectID); project != nil {
			view.Projects = append(view.Projects, wire.BilateralProject{
				ShortName: project.ShortName, OrganizationAcronym: store.OrZero(s.Institutions.Get(project.OrganizationID)).Acronym,
			})
		}
	}
}

func institutionTypeName(s *store.Store, typeID int64) opt.Of[string] {
	return opt.NonZero(store.OrZero(s.InstitutionTypes.Get(typeID)).Name)
}

func leadView(s *store.Store, r *store.Result) *wire.BilateralLead {
	lead := wire.BilateralLead{Kind: "partner"}
	if r.LedByPartner.Value {
		partner := store.First(r.PartnersIn(store.PartnerRolePartner), func(p *store.ResultPartner) bool { return p.Leading.Value })
		lead.InstitutionID = store.OrZero(partner).InstitutionID
	} else {
		center := store.OrZero(s.CenterByCode(store.OrZero(r.LeadCenter()).Code))
		lead = wire.BilateralLead{Kind: "center", InstitutionID: center.InstitutionID, CenterCode: opt.Some(center.Code)}
	}
	return optional(s.Institutions.Get(lead.InstitutionID), func(i *store.Institution) wire.BilateralLead {
		lead.Name, lead.Acronym = i.Name, i.Acronym.Value
		return lead
	})
}

var (
	programRoleNames = map[int64]string{store.ProgramOwner: "Owner", store.ProgramContributor: "Contributor"}
	nodeLevelNames   = map[int64]string{
		store.ToCLevelOutput: "High Level Output", store.ToCLevelOutcome: "Intermediate Outcome", store.ToCLevelEndOutcome: "2030 Outcome",
	}
)

// tocView groups by program and role, removed programs included. A program with no mapping shows an empty one.
func tocView(s *store.Store, r *store.Result) []wire.BilateralProgramToC {
	var groups []wire.BilateralProgramToC
	for _, row := range r.Programs {
		program := store.OrZero(s.Programs.Get(row.ProgramID))
		group := wire.BilateralProgramToC{ProgramCode: program.Code, ProgramName: program.Name, PartName: programRoleNames[row.Role]}
		at, found := slices.BinarySearchFunc(groups, group, func(a, b wire.BilateralProgramToC) int {
			return cmp.Or(store.CompareText(a.ProgramCode, b.ProgramCode), store.CompareText(a.PartName, b.PartName))
		})
		if !found {
			groups = slices.Insert(groups, at, group)
		}
		mappings := s.MappingsByArea(r, row.ProgramID)
		if len(mappings) == 0 {
			mappings = []*store.ToCMapping{{}}
		}
		for _, mapping := range mappings {
			groups[at].Mappings = append(groups[at].Mappings, mappingView(s, program, mapping))
		}
	}
	return groups
}

func mappingView(s *store.Store, program *store.Program, mapping *store.ToCMapping) wire.BilateralToCMapping {
	node := store.OrZero(s.ToCNodes.Get(mapping.NodeID))
	view := wire.BilateralToCMapping{
		NodeID: mapping.NodeID, NodeTitle: opt.NonZero(node.Title), LevelName: opt.NonZero(nodeLevelNames[node.Level]),
		ProgramCode: opt.NonZero(node.ProgramCode), ProgramName: program.Name,
		AreaAcronym: opt.NonZero(store.OrZero(s.ToCAreaOf(node)).Acronym), PlannedText: "No",
	}
	if mapping.Planned.Value {
		view.PlannedText = "Yes"
	}
	return view
}
