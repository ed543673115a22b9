package packages

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

var errNoInnovation = invalid(http.StatusNotFound, "The Result was not found")

func complementaryCandidates(c *api.Call, _ wire.ComplementaryInnovationsListCandidatesInput) ([]wire.ComplementaryCandidate, error) {
	var candidates []wire.ComplementaryCandidate
	for _, r := range slices.Backward(c.Results.All()) {
		if !mayComplement(r) {
			continue
		}
		owner, name := c.OwnerOf(r), c.TypeName(r)
		if r.Type == store.TypeInnovationDevelopment {
			name += " (QAed)"
		}
		candidates = append(candidates, wire.ComplementaryCandidate{
			ID: r.ID, Code: r.Code, Title: r.Title, Description: r.Description, Type: r.Type, TypeName: name,
			Level: r.Level, LevelName: c.LevelName(r), Status: r.Status, StatusName: c.StatusName(r), Submitted: r.Submitted,
			PhaseID: r.PhaseID, Year: opt.NonZero(r.Year), CreatedAt: r.CreatedAt, Active: true,
			OwnerID: owner.ID, OwnerCode: owner.Code, OwnerName: owner.Name, OwnerShortName: owner.ShortName,
			GenderTag: r.Tags[store.AreaGender], ClimateTag: r.Tags[store.AreaClimate], ContactName: r.ContactName,
			GeoScope: r.GeoScope, HasRegions: r.HasRegions, HasCountries: r.HasCountries, NoPartners: r.NoPartners,
		})
	}
	return candidates, nil
}

func mayComplement(r *store.Result) bool {
	handedIn := r.Status == store.StatusQualityAssessed || r.Status == store.StatusSubmitted
	return r.Active && r.Owner() != nil && (r.Type == store.TypeInnovationDevelopment && handedIn ||
		r.Type == store.TypeComplementaryInnovation && (handedIn || r.Status == store.StatusEditing))
}

// createComplement keeps what it has stored when it fails midway, as PRMS does.
func createComplement(c *api.Call, in wire.ComplementaryInnovationsCreateInput) (wire.CreatedComplement, error) {
	req := in.Body
	if err := phaseOpen(c.Store); err != nil {
		return wire.CreatedComplement{}, err
	}
	if req.Title.Value == "" || req.ShortTitle.Value == "" {
		return wire.CreatedComplement{}, invalid(http.StatusNotFound, "The fields Title and Short Title are required")
	}
	if c.ActiveYear() == 0 {
		return wire.CreatedComplement{}, api.ReadOfNull("year")
	}
	code, pack := c.MaxResultCode()+1, c.Results.Get(in.PackageID)
	r := c.AddResult(store.Result{
		RowMeta: c.NewMeta(c.Caller.ID), Source: store.SourceResult, Type: store.TypeComplementaryInnovation, Level: store.LevelOutput,
		PhaseID: c.OpenPhase(store.ModuleIPSR).ID, Title: req.Title.Value, Description: req.Description,
	}, 0)
	if c.Programs.Get(req.OwnerID.Value) == nil {
		return wire.CreatedComplement{}, api.BrokenReference("results_by_inititiative", "inititiative_id")
	}
	c.AddResultProgram(r, req.OwnerID.Value, store.ProgramOwner, c.Caller.ID)
	if pack == nil {
		return wire.CreatedComplement{}, api.ReadOfUndefined("id")
	}
	link := c.AddPackageLink(&pack.Package, pack.ID, store.PackageLink{ResultID: r.ID})
	return wire.CreatedComplement{Innovation: results.CreatedView(r, code), Link: createdLink(link)}, describe(c.Store, r, req)
}

func describe(s *store.Store, r *store.Result, req wire.CreateComplementaryInnovationRequest) error {
	if req.OthersInvolved.Null {
		return invalid(http.StatusNotFound, "The field Project Organization Working on Innovation answer is required")
	}
	complement := &store.Complement{
		ID: s.PackageIDs.Complement.Next(), ShortTitle: req.ShortTitle, OtherFunctions: req.OtherFunctions, OthersInvolved: opt.Some(req.OthersInvolved.Value),
	}
	if req.OthersInvolved.Value {
		complement.Others = req.Others
	}
	r.Package.Complement = complement
	if req.FunctionIDs == nil {
		return api.ReadOfUndefined("map")
	}
	for _, function := range req.FunctionIDs {
		if err := addFunction(s, complement, function.ID.Value); err != nil {
			return err
		}
	}
	return nil
}

func addFunction(s *store.Store, to *store.Complement, functionID int64) error {
	id := s.PackageIDs.Function.Next()
	if s.ComplementaryFunctions.Get(functionID) == nil {
		return api.BrokenReference("results_complementary_innovations_function", "complementary_innovation_function_id")
	}
	to.Functions = append(to.Functions, &store.ComplementFunction{ID: id, FunctionID: functionID})
	return nil
}

func getComplement(c *api.Call, in wire.ComplementaryInnovationsGetInput) (wire.ComplementaryInnovation, error) {
	r := c.ActiveResult(in.ResultID)
	if r == nil {
		return wire.ComplementaryInnovation{}, errNoInnovation
	}
	view := wire.ComplementaryInnovation{Result: recordView(r)}
	if d := r.Package.Complement; d != nil {
		view.Functions = functionsView(d)
		view.Details = &wire.ComplementaryDetails{
			ID: d.ID, ResultID: r.ID, ShortTitle: d.ShortTitle, OtherFunctions: d.OtherFunctions,
			OthersInvolved: d.OthersInvolved.Value, Others: d.Others, Active: true,
		}
		return view, nil
	}
	// With no id to look for, PRMS finds the functions of every complementary innovation.
	for _, other := range c.Results.All() {
		if d := other.Package.Complement; d != nil {
			view.Functions = append(view.Functions, functionsView(d)...)
		}
	}
	slices.SortFunc(view.Functions, func(a, b wire.ServedFunction) int { return cmp.Compare(a.LinkID, b.LinkID) })
	return view, nil
}

func functionsView(d *store.Complement) []wire.ServedFunction {
	return store.Map(d.Functions, func(f *store.ComplementFunction) wire.ServedFunction {
		return wire.ServedFunction{FunctionID: f.FunctionID, LinkID: f.ID, DetailsID: d.ID, Active: true}
	})
}

func updateComplement(c *api.Call, in wire.ComplementaryInnovationsUpdateInput) (wire.Nothing, error) {
	r, req := c.ActiveResult(in.ResultID), in.Body
	if err := phaseOpen(c.Store); err != nil {
		return wire.Nothing{}, err
	}
	if r == nil {
		return wire.Nothing{}, errNoInnovation
	}
	complement := r.Package.Complement
	if complement == nil {
		return wire.Nothing{}, invalid(http.StatusNotFound, "The Complementary Innovation was not found")
	}
	if req.Title.Given() {
		c.Retitle(r, req.Title.Value)
	}
	r.Description.Merge(req.Description)
	c.Stamp(&r.RowMeta, c.Caller.ID)
	if req.OthersInvolved.Null {
		return wire.Nothing{}, api.Crash("Column 'projects_organizations_working_on_innovation' cannot be null")
	}
	complement.ShortTitle.Merge(req.ShortTitle)
	complement.OtherFunctions.Merge(req.OtherFunctions)
	complement.OthersInvolved.Merge(req.OthersInvolved)
	complement.Others.Merge(req.Others)
	return wire.Nothing{}, replaceFunctions(c.Store, complement, req.FunctionIDs)
}

func replaceFunctions(s *store.Store, complement *store.Complement, sent []wire.ComplementaryFunctionInput) error {
	switch {
	case sent == nil && len(complement.Functions) > 0:
		return api.ReadOfUndefined("some")
	case sent == nil:
		return api.ReadOfUndefined("length")
	}
	// PRMS compares with the stored id, which is a string, so a function that is sent as a number gets a new row.
	complement.Functions = store.Filter(complement.Functions, func(f *store.ComplementFunction) bool {
		return slices.ContainsFunc(sent, func(row wire.ComplementaryFunctionInput) bool { return row.ID.Alt && row.ID.Value == f.FunctionID })
	})
	for _, row := range sent {
		if slices.ContainsFunc(complement.Functions, func(f *store.ComplementFunction) bool { return f.FunctionID == row.ID.Value }) {
			continue
		}
		if err := addFunction(s, complement, row.ID.Value); err != nil {
			return err
		}
	}
	return nil
}

func deleteComplement(c *api.Call, in wire.ComplementaryInnovationsDeleteInput) (wire.Nothing, error) {
	r := c.ActiveResult(in.ResultID)
	if r == nil {
		return wire.Nothing{}, errNoInnovation
	}
	c.SetActive(&r.RowMeta, false, c.Caller.ID)
	for _, link := range c.PackageLinks.All() {
		if link.ResultID == r.ID && !link.Core {
			link.Active = false
		}
	}
	if r.Package.Complement == nil {
		return wire.Nothing{}, api.ReadOfNull("result_complementary_innovation_id")
	}
	return wire.Nothing{}, nil
}
