package prms

import (
	"cmp"
	"context"
	"math"
	"slices"
)

const (
	maxUseLevel = 9
	// maxBudget is the most that PRMS's budget columns hold.
	maxBudget = 99_999_999.99
)

// Edit returns the request that saves the section as it is, to be changed before it is sent. It lists no users
// or investments, since those stay unless they are listed.
func (u *InnovationUse) Edit() SaveInnovationUseRequest {
	return SaveInnovationUseRequest{
		Level: u.Level, LevelExplanation: u.LevelExplanation,
		HasInnovationLink: u.HasInnovationLink, LinkedResultIDs: slices.Clone(u.LinkedResultIDs),
		HasScalingStudies: Some(u.HasScalingStudies), ScalingStudyURLs: slices.Clone(u.ScalingStudyURLs),
	}
}

// finish drops the null that PRMS lists for each link to an older report.
func (u *InnovationUse) finish() error {
	u.LinkedResultIDs = slices.DeleteFunc(u.LinkedResultIDs, func(id ID) bool { return id == 0 })
	return nil
}

func (r *SaveInnovationUseRequest) prepare(context.Context, *Client) error {
	if r.Level < 0 || r.Level > maxUseLevel {
		return invalidf("the use level is %d, and must be from 0 to %d; it is the level itself, not its id in the catalog", r.Level, maxUseLevel)
	}
	for _, investment := range slices.Concat(r.ProgramInvestments, r.ProjectInvestments, r.PartnerInvestments) {
		if err := checkBudget(investment.Amount); err != nil {
			return err
		}
	}
	r.ProgramInvestments, r.PartnerInvestments = withAmounts(r.ProgramInvestments), withAmounts(r.PartnerInvestments)
	now := InnovationUsersInput{Actors: r.Actors, Organizations: r.Organizations, Measures: r.Measures}
	return cmp.Or(now.check(), r.By2030.check())
}

func checkBudget(amount Optional[float64]) error {
	if math.Abs(amount.Value) > maxBudget {
		return invalidf("the amount %.2f is beyond the %.2f that PRMS can store, and it would drop it in silence", amount.Value, maxBudget)
	}
	return nil
}

// withAmounts sends null for a missing amount, over which PRMS would silently drop the rest of the list.
func withAmounts(investments []InvestmentInput) []InvestmentInput {
	investments = slices.Clone(investments)
	for i := range investments {
		investments[i].Amount.Null = !investments[i].Amount.Valid
	}
	return investments
}

// check refuses the rows that PRMS would skip in silence. The users may be nil.
func (u *InnovationUsersInput) check() error {
	if u == nil {
		return nil
	}
	for i, a := range u.Actors {
		if err := checkUserRow("actor", i, a.ID, a.Active, a.Type != 0, "a Type"); err != nil {
			return err
		}
	}
	for i, o := range u.Organizations {
		if err := checkUserRow("organization", i, o.ID, o.Active, o.TypeID != 0, "a TypeID"); err != nil {
			return err
		}
	}
	for i, m := range u.Measures {
		if err := checkUserRow("measure", i, m.ID, m.Active, m.Unit != "" || m.Quantity.Valid, "a Unit or a Quantity"); err != nil {
			return err
		}
	}
	return nil
}

func checkUserRow(kind string, index int, id ID, active Optional[bool], identified bool, needed string) error {
	switch removed := !active.Or(true); {
	case removed && id == 0:
		return invalidf("%s %d needs an ID to be removed", kind, index+1)
	case !removed && !identified:
		return invalidf("%s %d needs %s", kind, index+1, needed)
	}
	return nil
}
