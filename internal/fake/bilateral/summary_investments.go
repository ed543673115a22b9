package bilateral

import (
	"maps"
	"slices"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func investments(s *store.Store, r *store.Result, partners []*store.ResultPartner) wire.BilateralInvestments {
	return wire.BilateralInvestments{
		ProgramInvestments: byBudget(store.Live(r.Programs),
			func(row *store.ResultProgram) []*store.Budget { return row.Budgets },
			func(row *store.ResultProgram, b *store.Budget) wire.BilateralProgramInvestment {
				return wire.BilateralProgramInvestment{
					Program: optional(s.Programs.Get(row.ProgramID), func(p *store.Program) wire.ProgramRef {
						return wire.ProgramRef{ID: p.ID, Code: p.Code, Name: p.Name}
					}),
					Amount: b.Amount, Undecided: b.Undecided, CurrentYear: b.CurrentYear, NextYear: b.NextYear,
				}
			}),
		ProjectInvestments: byBudget(store.Live(r.Projects),
			func(row *store.ResultProject) []*store.Budget { return row.Budgets },
			func(row *store.ResultProject, b *store.Budget) wire.BilateralProjectInvestment {
				return wire.BilateralProjectInvestment{
					Project: optional(s.Projects.Get(row.ProjectID), func(p *store.Project) wire.BilateralInvestingProject {
						return wire.BilateralInvestingProject{ID: p.ID, ShortName: p.ShortName, FullName: p.FullName}
					}),
					Amount: b.Amount, Undecided: b.Undecided, InCash: b.InCash, InKind: b.InKind,
				}
			}),
		PartnerInvestments: partnerInvestments(s, partners...),
	}
}

func partnerInvestments(s *store.Store, partners ...*store.ResultPartner) []wire.BilateralPartnerInvestment {
	return byBudget(partners,
		func(row *store.ResultPartner) []*store.Budget { return row.Budgets },
		func(row *store.ResultPartner, b *store.Budget) wire.BilateralPartnerInvestment {
			return wire.BilateralPartnerInvestment{
				InstitutionID: row.InstitutionID,
				Institution: optional(s.Institutions.Get(row.InstitutionID), func(i *store.Institution) wire.BilateralOrganization {
					return organizationView(s, i)
				}),
				Amount: b.Amount, Undecided: b.Undecided, InCash: b.InCash, InKind: b.InKind,
			}
		})
}

// byBudget returns a view of each active budget of the rows, oldest first. It is never nil.
func byBudget[Row, View any](rows []Row, budgets func(Row) []*store.Budget, view func(Row, *store.Budget) View) []View {
	byID := map[int64]View{}
	for _, row := range rows {
		for _, budget := range store.Live(budgets(row)) {
			byID[budget.ID] = view(row, budget)
		}
	}
	views := []View{}
	for _, id := range slices.Sorted(maps.Keys(byID)) {
		views = append(views, byID[id])
	}
	return views
}
