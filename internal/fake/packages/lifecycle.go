package packages

import (
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// PRMS words this one with a full stop, unlike the steps.
var errNoPackage = api.Crash(notFound + ".")

func get(c *api.Call, in wire.PackagesGetInput) (wire.Package, error) {
	r := c.ActiveResult(in.PackageID)
	if r == nil {
		return wire.Package{}, errNoPackage
	}
	owner, phase := c.OwnerOf(r), c.PhaseOf(r)
	return wire.Package{
		ID: r.ID, Code: r.Code, Title: r.Title, TypeName: c.TypeName(r), LevelName: c.LevelName(r),
		Status: r.Status, StatusName: c.StatusName(r), Submitted: r.Submitted,
		OwnerID: owner.ID, OwnerCode: opt.NonZero(owner.Code), OwnerName: opt.NonZero(owner.Name), OwnerShortName: opt.NonZero(owner.ShortName),
		PhaseID: r.PhaseID, PhaseName: phase.Name, PhaseYear: opt.NonZero(phase.Year), PhaseOpen: phase.Open,
		PortfolioCode: opt.NonZero(c.PortfolioOfPhase(r.PhaseID).Acronym),
		Discontinued:  r.Discontinued, Carried: r.Replicated, InQA: r.InQA,
	}, nil
}

func checks(c *api.Call, in wire.PackagesChecksInput) (wire.PackageChecks, error) {
	r := c.ActiveResult(in.PackageID)
	if r == nil {
		return wire.PackageChecks{}, api.Fail(http.StatusBadRequest, "Result not found").With(struct {
			Sections []wire.PackageCheck `json:"mainSection"`
			Steps    []wire.PackageCheck `json:"stepSections"`
			Complete int                 `json:"validResult"`
		}{Sections: []wire.PackageCheck{}, Steps: []wire.PackageCheck{}})
	}
	return checksView(c.Store, r), nil
}

func checksView(s *store.Store, r *store.Result) wire.PackageChecks {
	// PRMS has rules for the steps and the contributors of the 2025-2030 portfolio only.
	current := s.InCurrentPortfolio(r)
	complemented := current && len(r.Package.ComplementaryLinks()) > 0
	steps := []wire.PackageCheck{
		{Step: 1, Name: "Step 1", Complete: current && r.AmbitionComplete()},
		{Step: 2, Name: "Step 2", Complete: complemented, Parts: []wire.PackageCheck{
			{Part: "2.1", Name: "Step 2.1", Complete: complemented},
			{Part: "2.2", Name: "Step 2.2", Complete: complemented},
		}},
		{Step: 3, Name: "Step 3", Complete: current && s.AssessmentComplete(r)},
		{Step: 4, Name: "Step 4", Complete: current && r.InvestmentComplete()},
	}
	parts := []wire.PackageCheck{
		{Name: "General Information", Complete: s.GeneralInformationComplete(r)},
		{Name: "Contributors", Complete: current && s.ContributorsComplete(r)},
		{Name: "IPSR Innovation use pathway", Complete: allComplete(steps)},
	}
	return wire.PackageChecks{Complete: allComplete(parts), Sections: parts, Steps: steps}
}

func allComplete(parts []wire.PackageCheck) bool {
	return !slices.ContainsFunc(parts, func(part wire.PackageCheck) bool { return !part.Complete })
}

// submittable returns a package that the caller may submit or take back.
func submittable(c *api.Call, id int64) (*store.Result, error) {
	r := results.Readable(c.Store, id)
	if r == nil {
		return nil, api.ReadOfUndefined("id")
	}
	return r, results.MaySubmit(c.Store, c.Caller.ID, id)
}

func submit(c *api.Call, in wire.PackagesSubmitInput) (wire.Nothing, error) {
	r, err := submittable(c, in.PackageID)
	if err != nil {
		return wire.Nothing{}, err
	}
	if !checksView(c.Store, r).Complete {
		return wire.Nothing{}, api.Fail(http.StatusNotAcceptable, "This result cannot be submit, sections are missing to complete")
	}
	if len(c.RawBody) == 0 { // PRMS changes the status before it reads the comment
		r.Submitted, r.Status, r.UpdatedAt = true, store.StatusSubmitted, c.Now
		return wire.Nothing{}, api.ReadOfUndefined("comment")
	}
	c.RecordSubmission(r, true, in.Body.Comment, c.Caller.ID)
	return wire.Nothing{}, nil
}

func unsubmit(c *api.Call, in wire.PackagesUnsubmitInput) (wire.Nothing, error) {
	r, err := submittable(c, in.PackageID)
	if err != nil {
		return wire.Nothing{}, err
	}
	if in.Body.Comment.Value == "" {
		return wire.Nothing{}, api.Fail(http.StatusBadRequest, "No justification provided")
	}
	c.RecordSubmission(r, false, in.Body.Comment, c.Caller.ID)
	return wire.Nothing{}, nil
}

// deletePackage spares the unrelated rows that PRMS deactivates because their own id equals the package's.
func deletePackage(c *api.Call, in wire.PackagesDeleteInput) (wire.Nothing, error) {
	r := c.Results.Get(in.PackageID)
	if r == nil {
		return wire.Nothing{}, invalid(http.StatusNotFound, notFound)
	}
	if err := results.MaySubmit(c.Store, c.Caller.ID, r.ID); err != nil {
		return wire.Nothing{}, err
	}
	if phase := c.PhaseOf(r); !phase.Open || !phase.Active {
		return wire.Nothing{}, api.Fail(http.StatusConflict, "The result belongs to an inactive or closed phase").With(wire.QuotedID(r.PhaseID))
	}
	if !slices.ContainsFunc(r.Package.Links, func(link *store.PackageLink) bool { return link.Active }) {
		return wire.Nothing{}, api.ReadOfUndefined("result_by_innovation_package_id").With(nil)
	}
	c.SetActive(&r.RowMeta, false, c.Caller.ID)
	r.Package.Pathway = nil
	return wire.Nothing{}, nil
}
