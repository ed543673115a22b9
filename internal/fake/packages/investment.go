package packages

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/sections"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func investment(c *api.Call, in wire.PathwayInvestmentInput) (wire.PackageInvestment, error) {
	r := store.OrZero(c.Results.Get(in.PackageID))
	p := r.Package.Pathway
	if p == nil {
		return wire.PackageInvestment{}, api.Fail(http.StatusInternalServerError, "Error getting step four")
	}
	return wire.PackageInvestment{
		Programs: sections.ProgramBudgets(c.Store, r), Projects: sections.ProjectBudgets(c.Store, r), Partners: partnerBudgets(c.Store, r),
		Duration: p.Duration, ProjectDuration: p.Duration, PartnerDuration: p.Duration,
		TimeUnit: p.TimeUnitID, ProjectTimeUnit: p.TimeUnitID, PartnerTimeUnit: p.TimeUnitID,
		Materials: sections.MaterialsView(r, store.EvidenceMaterials), Pictures: sections.MaterialsView(r, store.EvidencePictures),
		HasScalingStudies: p.HasScalingStudies.Value, ScalingStudyURLs: p.ScalingStudyURLs,
	}, nil
}

// partnerBudgets includes those of contributing partners that were removed, as PRMS does.
func partnerBudgets(s *store.Store, r *store.Result) []wire.PartnerBudget {
	var views []wire.PartnerBudget
	for _, partner := range r.Partners {
		if partner.Role == store.PartnerRolePartner || partner.Role == store.PartnerRoleExpected && partner.Active {
			for _, budget := range store.Live(partner.Budgets) {
				view := sections.PartnerBudgetView(s, r, partner, budget)
				view.InKind, view.InCash = opt.Of[float64]{}, opt.Of[float64]{}
				views = append(views, view)
			}
		}
	}
	return views
}
