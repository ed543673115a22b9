package sections

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func programInvestments(s *store.Store, r *store.Result) []wire.Investment {
	return store.Map(ProgramBudgets(s, r), func(b wire.ProgramBudget) wire.Investment {
		program := b.Link.Program
		return investment(b.BudgetAmount, opt.Plain(opt.NonZero(program.ID)), opt.NonZero(program.Code), program.Name)
	})
}

func projectInvestments(s *store.Store, r *store.Result) []wire.Investment {
	return store.Map(ProjectBudgets(s, r), func(b wire.ProjectBudget) wire.Investment {
		project := store.OrZero(s.Projects.Get(b.Link.ProjectID))
		return investment(b.BudgetAmount, opt.Alt(opt.NonZero(project.ID)), opt.Null[string](), project.ShortName)
	})
}

// PartnerInvestmentsView lists what the partners of r put into an innovation's use.
func PartnerInvestmentsView(s *store.Store, r *store.Result) []wire.Investment {
	return store.Map(partnerBudgetsView(s, r), func(b wire.PartnerBudget) wire.Investment {
		institution := store.OrZero(s.Institutions.Get(b.Link.InstitutionID))
		return investment(b.BudgetAmount, opt.Plain(opt.NonZero(institution.ID)), institution.Acronym, institution.Name)
	})
}

func investment(budget wire.BudgetAmount, id opt.Either[int64], code opt.Of[string], name string) wire.Investment {
	return wire.Investment{InvestorID: id, Code: code, Name: opt.NonZero(name), Amount: budget.Amount, Undecided: budget.Undecided}
}

// ProgramBudgets lists the active budgets of the active programs of r.
func ProgramBudgets(s *store.Store, r *store.Result) []wire.ProgramBudget {
	var views []wire.ProgramBudget
	for _, program := range store.Live(r.Programs) {
		for _, budget := range store.Live(program.Budgets) {
			views = append(views, programBudgetView(s, r, program, budget))
		}
	}
	slices.SortFunc(views, func(a, b wire.ProgramBudget) int { return cmp.Compare(a.ID, b.ID) })
	return views
}

// programBudgetView shows one budget of a program.
func programBudgetView(s *store.Store, r *store.Result, p *store.ResultProgram, b *store.Budget) wire.ProgramBudget {
	return wire.ProgramBudget{
		BudgetAmount: budgetAmount(b), ID: b.ID, ProgramLinkID: p.ID, CurrentYear: b.CurrentYear, NextYear: b.NextYear,
		Link: wire.ProgramLink{
			ID: p.ID, ResultID: r.ID, ProgramID: p.ProgramID, Part: p.Role, Active: p.Active,
			Program: catalog.Program(store.OrZero(s.Programs.Get(p.ProgramID))),
		},
	}
}

// ProjectBudgets lists the active budgets of the active projects of r.
func ProjectBudgets(s *store.Store, r *store.Result) []wire.ProjectBudget {
	var views []wire.ProjectBudget
	links := results.ProjectsView(s, r)
	for i, project := range store.Live(r.Projects) {
		for _, b := range store.Live(project.Budgets) {
			views = append(views, wire.ProjectBudget{
				BudgetAmount: budgetAmount(b), ID: b.ID, ProjectLinkID: project.ID, InKind: b.InKind, InCash: b.InCash, Link: links[i],
			})
		}
	}
	slices.SortFunc(views, func(a, b wire.ProjectBudget) int { return cmp.Compare(a.ID, b.ID) })
	return views
}

// partnerBudgetsView lists the active budgets of the active partners of r, whatever their role.
func partnerBudgetsView(s *store.Store, r *store.Result) []wire.PartnerBudget {
	var views []wire.PartnerBudget
	for _, partner := range store.Live(r.Partners) {
		for _, budget := range store.Live(partner.Budgets) {
			views = append(views, PartnerBudgetView(s, r, partner, budget))
		}
	}
	slices.SortFunc(views, func(a, b wire.PartnerBudget) int { return cmp.Compare(a.ID, b.ID) })
	return views
}

// PartnerBudgetView shows one budget of a partner.
func PartnerBudgetView(s *store.Store, r *store.Result, p *store.ResultPartner, b *store.Budget) wire.PartnerBudget {
	view := wire.PartnerBudget{
		BudgetAmount: budgetAmount(b), ID: b.ID, PartnerLinkID: p.ID, InKind: b.InKind, InCash: b.InCash,
		Link: wire.BudgetPartnerLink{
			ID: p.ID, ResultID: r.ID, InstitutionID: p.InstitutionID, RoleID: p.Role, Predicted: p.Predicted, Leading: p.Leading, Active: p.Active,
		},
	}
	if institution := s.Institutions.Get(p.InstitutionID); institution != nil {
		view.Link.Institution = &wire.BudgetInstitution{
			Organization: *catalog.Organization(institution), Type: institutionTypeView(s, institution.TypeID, 0),
		}
	}
	return view
}

func budgetAmount(b *store.Budget) wire.BudgetAmount {
	return wire.BudgetAmount{Amount: b.Amount, Undecided: b.Undecided, Active: b.Active}
}
