package sections

import (
	"math"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// PRMS swallows any failure while it saves a list of investments, so a bad row silently ends its list. A missing amount
// is such a failure wherever PRMS converts it to a number first.

// fitsBudget reports whether an amount fits the column, which has eight digits before the point.
func fitsBudget(amount opt.Of[float64]) bool { return math.Abs(store.RoundCents(amount.Value)) < 1e8 }

func saveProgramInvestments(s *store.Store, r *store.Result, sent []wire.InvestmentInput, userID int64) {
	for _, investment := range sent {
		program := store.First(store.Live(r.Programs), func(p *store.ResultProgram) bool { return investment.InvestorID.Selects(p.ProgramID) })
		amount := store.UnlessUndecided(investment.Amount, investment.Undecided)
		if program == nil || !amount.Given() || !fitsBudget(amount) {
			return
		}
		setBudget(s, programBudget(s, program, userID), amount, investment.Undecided, userID)
	}
}

// saveProjectInvestments saves what projects put into an innovation's use.
func saveProjectInvestments(s *store.Store, r *store.Result, sent []wire.InvestmentInput, userID int64) {
	for _, investment := range sent {
		id := firstID(investment.ProjectID, investment.InvestorID)
		if !id.Valid {
			continue
		}
		project := projectOf(r, id)
		amount := store.UnlessUndecided(investment.Amount, investment.Undecided)
		if project == nil || !fitsBudget(amount) {
			return
		}
		amount.Null = !amount.Valid
		setBudget(s, projectBudget(s, project, userID), amount, investment.Undecided, userID)
	}
}

// savePartnerInvestments saves what partners put into an innovation's use.
func savePartnerInvestments(s *store.Store, r *store.Result, sent []wire.InvestmentInput, userID int64) {
	for _, investment := range sent {
		partner := store.First(store.Live(r.Partners), func(p *store.ResultPartner) bool { return investment.InvestorID.Selects(p.InstitutionID) })
		if partner == nil || !investment.Amount.Given() || !fitsBudget(investment.Amount) {
			return
		}
		budget := store.LiveBudget(partner.Budgets)
		if budget == nil {
			budget = s.AddPartnerBudget(partner, userID)
		}
		setBudget(s, budget, investment.Amount, investment.Undecided, userID)
	}
}

func saveProgramBudgets(s *store.Store, r *store.Result, sent []wire.ProgramBudgetInput, userID int64) {
	for _, budget := range sent {
		program := store.First(store.Live(r.Programs), func(p *store.ResultProgram) bool { return budget.ProgramLinkID.Selects(p.ID) })
		if program == nil {
			continue
		}
		if !fitsBudget(budget.Amount) {
			return
		}
		setBudget(s, programBudget(s, program, userID), budget.Amount, budget.Undecided, userID)
	}
}

// saveProjectBudgets saves what projects expect to invest in an innovation's development.
func saveProjectBudgets(s *store.Store, r *store.Result, sent []wire.ProjectBudgetInput, userID int64) {
	for _, budget := range sent {
		project := projectOf(r, firstID(store.OrZero(budget.Link).ProjectID, budget.ProjectID, budget.FallbackID))
		if budget.Amount.Null {
			budget.Amount = opt.Some(0.0)
		}
		amount := store.UnlessUndecided(budget.Amount, budget.Undecided)
		if project == nil || !amount.Given() || !fitsBudget(amount) {
			return
		}
		setBudget(s, projectBudget(s, project, userID), amount, budget.Undecided, userID)
	}
}

var partnerRows = rowsOfResults[store.ResultPartner]{
	func(r *store.Result) *[]*store.ResultPartner { return &r.Partners },
	func(p *store.ResultPartner) int64 { return p.ID },
}

func savePartnerBudgets(s *store.Store, r *store.Result, sent []wire.PartnerBudgetInput, userID int64) {
	for _, given := range sent {
		if !fitsBudget(given.Amount) {
			return
		}
		budget := partnerBudgetByID(s, r, given.BudgetID.Value)
		if budget == nil {
			// PRMS takes the id of a budget that it cannot find for that of a partner's row.
			partner, _ := partnerRows.find(s, r, given.BudgetID.Value)
			if partner == nil {
				return
			}
			budget = s.AddPartnerBudget(partner, userID)
		}
		setBudget(s, budget, given.Amount, given.Undecided, userID)
	}
}

// partnerBudgetByID looks on r first, but finds a budget of any result.
func partnerBudgetByID(s *store.Store, r *store.Result, id int64) *store.Budget {
	for _, results := range [][]*store.Result{{r}, s.Results.All()} {
		for _, holder := range results {
			for _, partner := range holder.Partners {
				if budget := store.First(partner.Budgets, func(b *store.Budget) bool { return b.ID == id }); budget != nil {
					return budget
				}
			}
		}
	}
	return nil
}

// openProjectBudgets gives every project of r a budget row.
func openProjectBudgets(s *store.Store, r *store.Result, userID int64) {
	for _, project := range store.Live(r.Projects) {
		projectBudget(s, project, userID)
	}
}

func programBudget(s *store.Store, program *store.ResultProgram, userID int64) *store.Budget {
	if budget := store.LiveBudget(program.Budgets); budget != nil {
		return budget
	}
	return s.AddProgramBudget(program, userID)
}

func projectBudget(s *store.Store, project *store.ResultProject, userID int64) *store.Budget {
	if budget := store.LiveBudget(project.Budgets); budget != nil {
		return budget
	}
	return s.AddProjectBudget(project, userID)
}

func setBudget(s *store.Store, budget *store.Budget, amount opt.Of[float64], undecided opt.Of[bool], userID int64) {
	budget.Amount.Merge(opt.Convert(amount, store.RoundCents))
	budget.Undecided.Merge(undecided)
	s.Stamp(&budget.RowMeta, userID)
}

func projectOf(r *store.Result, id opt.Of[int64]) *store.ResultProject {
	return store.First(store.Live(r.Projects), func(p *store.ResultProject) bool { return id.Selects(p.ProjectID) })
}

func firstID(ids ...opt.Of[int64]) opt.Of[int64] {
	for _, id := range ids {
		if id.Value != 0 {
			return id
		}
	}
	return opt.Of[int64]{}
}
