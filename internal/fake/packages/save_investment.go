package packages

import (
	"cmp"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// errUnreported is the answer to a save of step 4 that fails as a whole: PRMS forgets to return the error.
var errUnreported = api.Fail(http.StatusOK, "Unknown message")

// Limits of PRMS's columns.
const (
	amountLimit    = 1e8
	durationLength = 45
)

func saveInvestment(c *api.Call, in wire.PathwaySaveInvestmentInput) (wire.SavedInvestment, error) {
	r, req := c.ActiveResult(in.PackageID), in.Body
	if r == nil || phaseOpen(c.Store) != nil {
		return wire.SavedInvestment{}, errUnreported
	}
	saved := wire.SavedInvestment{
		Materials: cmp.Or(failedPart(saveMaterials(c, r, req.MaterialURLs)), &wire.SavedPart{}),
		Programs:  saveInvestors(c, r, req.Programs, saveProgramBudget),
		Projects:  cmp.Or(saveInvestors(c, r, req.Projects, saveProjectBudget), &wire.SavedPart{Valid: true}),
		Partners:  saveInvestors(c, r, req.Partners, savePartnerBudget),
	}
	if req.ScalingStudyURLs == nil {
		return wire.SavedInvestment{}, errUnreported
	}
	pathway := store.OrZero(r.Package.Pathway)
	pathway.ScalingStudyURLs = replacedURLs(pathway.ScalingStudyURLs, store.Map(req.ScalingStudyURLs, strings.TrimSpace))
	if !req.HasScalingStudies.Value {
		pathway.ScalingStudyURLs = nil
	}
	if !known(&c.TimeUnits, req.TimeUnit.Value) || utf8.RuneCountInString(req.Duration.Value) > durationLength {
		return wire.SavedInvestment{}, errUnreported
	}
	pathway.HasScalingStudies.Merge(req.HasScalingStudies)
	pathway.Duration.Merge(req.Duration)
	req.TimeUnit.MergeInto(&pathway.TimeUnitID)
	return saved, nil
}

// replacedURLs keeps the saved URLs that are wanted, and adds a new one as often as it is sent.
func replacedURLs(saved, wanted []string) []string {
	kept := store.Filter(saved, func(url string) bool { return slices.Contains(wanted, url) })
	return append(kept, store.Filter(wanted, func(url string) bool { return !slices.Contains(saved, url) })...)
}

func saveMaterials(c *api.Call, r *store.Result, materials []wire.PackageMaterialInput) *api.Failure {
	if materials == nil {
		return api.ReadOfUndefined("length")
	}
	links := store.Map(materials, func(m wire.PackageMaterialInput) string { return m.Link.Value })
	if slices.Contains(links, "") {
		return api.Fail(http.StatusNotAcceptable, "Please provide a link")
	}
	saved := store.Filter(r.Evidence, func(e *store.Evidence) bool { return e.Kind == store.EvidenceMaterials })
	for _, material := range saved {
		if wanted := slices.Contains(links, material.Link); wanted != material.Active {
			c.SetActive(&material.RowMeta, wanted, c.Caller.ID)
		}
	}
	for _, link := range links { // a new link that is sent twice is stored twice
		if !slices.ContainsFunc(saved, func(e *store.Evidence) bool { return e.Link == link }) {
			c.AddEvidence(r, store.Evidence{Kind: store.EvidenceMaterials, Link: link}, c.Caller.ID)
		}
	}
	return nil
}

// saveInvestors stops at the first row that fails. It returns nil once it has saved rows.
func saveInvestors[T any](c *api.Call, r *store.Result, rows []T, save func(*api.Call, *store.Result, T) *api.Failure) *wire.SavedPart {
	if len(rows) == 0 {
		return &wire.SavedPart{Valid: true}
	}
	for _, row := range rows {
		if failure := save(c, r, row); failure != nil {
			return failedPart(failure)
		}
	}
	return nil
}

func saveProgramBudget(c *api.Call, r *store.Result, sent wire.InvestingProgramInput) *api.Failure {
	if sent.ProgramID == nil {
		return api.ReadOfUndefined("initiative_id")
	}
	program := store.First(r.Programs, func(p *store.ResultProgram) bool { return p.Active && sent.ProgramID.ID.Selects(p.ProgramID) })
	if program == nil {
		return investorNotFound("Initiative relation not found for resultId: %d, initiativeId: %s", r, sent.LinkID)
	}
	if store.LiveBudget(program.Budgets) == nil {
		return api.ReadOfNull("kind_cash")
	}
	return budgetChange{store.UnlessUndecided(sent.Amount, sent.Undecided), sent.Undecided, sent.Active}.apply(c, program.Budgets, nil)
}

func saveProjectBudget(c *api.Call, r *store.Result, sent wire.InvestingProjectInput) *api.Failure {
	if sent.ProjectID == nil {
		return api.ReadOfUndefined("project_id")
	}
	project := store.First(r.Projects, func(p *store.ResultProject) bool { return p.Active && sent.ProjectID.ID.Selects(p.ProjectID) })
	if project == nil {
		return investorNotFound("ResultByProject not found for resultId: %d, project_id: %s", r, sent.LinkID)
	}
	return budgetChange{store.UnlessUndecided(sent.Amount, sent.Undecided), sent.Undecided, sent.Active}.
		apply(c, project.Budgets, func() *store.Budget { return c.AddProjectBudget(project, c.Caller.ID) })
}

func savePartnerBudget(c *api.Call, r *store.Result, sent wire.InvestingPartnerInput) *api.Failure {
	linkID := sent.LinkID.Or(store.OrZero(sent.InstitutionID).LinkID.Value)
	if linkID == 0 && sent.InstitutionID == nil {
		return api.ReadOfUndefined("institutions_id")
	}
	partner := store.First(r.Partners, func(p *store.ResultPartner) bool {
		if linkID != 0 {
			return p.ID == linkID
		}
		return sent.InstitutionID.InstitutionID.Selects(p.InstitutionID) && (p.Role == store.PartnerRolePartner || p.Role == store.PartnerRoleExpected)
	})
	if partner == nil {
		return investorNotFound("Partner relation not found for resultId: %d, partnerId: %s", r, sent.LinkID)
	}
	return budgetChange{sent.Amount, sent.Undecided, sent.Active}.
		apply(c, partner.Budgets, func() *store.Budget { return c.AddPartnerBudget(partner, c.Caller.ID) })
}

func investorNotFound(format string, r *store.Result, linkID opt.Of[int64]) *api.Failure {
	return api.Fail(http.StatusNotFound, fmt.Sprintf(format, r.ID, linkID.Printed()))
}

type budgetChange struct {
	amount            opt.Of[float64]
	undecided, active opt.Of[bool]
}

// apply changes the active one of budgets, or else the one that add makes.
func (change budgetChange) apply(c *api.Call, budgets []*store.Budget, add func() *store.Budget) *api.Failure {
	change.amount.Value = store.RoundCents(change.amount.Value)
	switch {
	case !change.amount.Given():
		return api.Crash("Unknown column 'NaN' in 'field list'")
	case math.Abs(change.amount.Value) >= amountLimit:
		return api.Crash("Out of range value for column 'kind_cash' at row 1")
	}
	budget := store.LiveBudget(budgets)
	if budget == nil {
		budget = add()
	} else {
		budget.Active = change.active.Or(true)
	}
	budget.Amount = change.amount
	budget.Undecided.Merge(change.undecided)
	c.Stamp(&budget.RowMeta, c.Caller.ID)
	return nil
}

func addInvestingPartner(c *api.Call, in wire.PathwayAddInvestingPartnerInput) (wire.AddedPartner, error) {
	r, req := c.Results.Get(in.PackageID), in.Body
	if err := phaseOpen(c.Store); err != nil {
		return wire.AddedPartner{}, err
	}
	if r == nil {
		return wire.AddedPartner{}, api.BrokenReference("results_by_institution", "result_id")
	}
	added := store.First(r.Partners, func(p *store.ResultPartner) bool {
		return p.Role == store.PartnerRoleExpected && req.InstitutionID.Selects(p.InstitutionID)
	})
	if added != nil {
		c.SetActive(&added.RowMeta, true, c.Caller.ID)
		return wire.AddedPartner{}, api.Fail(http.StatusNotAcceptable, "The institution already exists")
	}
	if err := checkPartner(c.Store, req.InstitutionID.Value, req.Roles); err != nil {
		return wire.AddedPartner{}, err
	}
	partner := c.AddPartner(r, store.PartnerRoleExpected, req.InstitutionID.Value, c.Caller.ID)
	c.SetDeliveries(partner, req.Roles, c.Caller.ID)
	return wire.AddedPartner{ID: c.AddPartnerBudget(partner, c.Caller.ID).ID, PartnerLinkID: partner.ID}, nil
}

func addInvestingProject(c *api.Call, in wire.PathwayAddInvestingProjectInput) (wire.AddedProject, error) {
	r, projectID := c.Results.Get(in.PackageID), in.Body.ProjectID.Value
	if projectID <= 0 {
		return wire.AddedProject{}, nil
	}
	if r == nil || c.Projects.Get(projectID) == nil {
		return wire.AddedProject{Failed: true}, nil
	}
	project := results.LinkProject(c.Store, r, projectID, c.Caller.ID)
	if store.LiveBudget(project.Budgets) == nil {
		c.AddProjectBudget(project, c.Caller.ID)
	}
	return wire.AddedProject{LinkID: project.ID}, nil
}
