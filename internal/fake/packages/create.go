package packages

import (
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func coreCandidates(c *api.Call, in wire.PackagesListCoreCandidatesInput) ([]wire.CoreCandidate, error) {
	if in.Body.ProgramIDs == nil {
		return nil, api.Fail(http.StatusInternalServerError, "initiativeId is not iterable")
	}
	if len(in.Body.ProgramIDs) == 0 {
		return nil, api.Fail(http.StatusInternalServerError, "You have an error in your SQL syntax")
	}
	programIDs := slices.Concat(in.Body.ProgramIDs, predecessors(c.Store, in.Body.ProgramIDs...))
	var candidates []wire.CoreCandidate
	for _, r := range c.Results.All() {
		if !r.Active || r.Type != store.TypeInnovationDevelopment || r.Status != store.StatusQualityAssessed {
			continue
		}
		first := len(candidates)
		for _, row := range r.Programs { // PRMS does not leave out programs that were removed
			listed := func(other wire.CoreCandidate) bool { return other.ProgramID == row.ProgramID && other.Part == row.Role }
			if slices.Contains(programIDs, row.ProgramID) && !slices.ContainsFunc(candidates[first:], listed) {
				candidates = append(candidates, coreCandidate(c.Store, r, row))
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b wire.CoreCandidate) int { return a.CreatedAt.Compare(b.CreatedAt) })
	return candidates, nil
}

func coreCandidate(s *store.Store, r *store.Result, through *store.ResultProgram) wire.CoreCandidate {
	ownerID := through.ProgramID
	if through.Role != store.ProgramOwner {
		ownerID = r.OwnerID()
	}
	return wire.CoreCandidate{
		ID: r.ID, Code: r.Code, Title: r.Title, Description: r.Description, CreatedAt: r.CreatedAt,
		Type: r.Type, TypeName: s.TypeName(r), Level: r.Level, PhaseID: r.PhaseID,
		OwnerCode: programCode(s, ownerID), ProgramID: through.ProgramID, Part: through.Role,
	}
}

// predecessors returns the initiatives whose work the programs carry on.
func predecessors(s *store.Store, programIDs ...int64) []int64 {
	links := s.Successors.Where(func(link *store.Successor) bool { return slices.Contains(programIDs, link.ProgramID) })
	return store.Map(links, func(link *store.Successor) int64 { return link.InitiativeID })
}

func create(c *api.Call, in wire.PackagesCreateInput) (wire.CreatedPackage, error) {
	req, userID := in.Body, c.Caller.ID
	where := places{req.GeoScope.Value, req.Regions, req.Countries}
	core, err := chosenCore(c.Store, req)
	if err != nil {
		return wire.CreatedPackage{}, err
	}
	title, err := freeTitle(c.Store, core, where)
	if err != nil {
		return wire.CreatedPackage{}, err
	}
	if c.ActiveYear() == 0 {
		return wire.CreatedPackage{}, api.Fail(http.StatusNotFound, "Active year Not Found")
	}

	code := c.MaxResultCode() + 1
	r := c.AddResult(store.Result{
		RowMeta: c.NewMeta(userID), Source: store.SourceResult, Type: store.TypeInnovationPackage, Level: store.LevelOutcome,
		PhaseID: c.OpenPhase(store.ModuleIPSR).ID, Year: c.ActiveYear(),
		Title: title, Description: core.Description, ContactName: core.ContactName,
		Tags:     [store.AreaCount]int64{store.AreaGender: core.Tags[store.AreaGender], store.AreaClimate: core.Tags[store.AreaClimate]},
		GeoScope: createdScope(where), HasRegions: opt.Some(req.Regions != nil), HasCountries: opt.Some(req.Countries != nil),
		Package: store.PackageSection{Pathway: &store.Pathway{}},
	}, req.OwnerID.Value)
	c.AddProgramBudget(r.Owner(), userID)
	link := c.AddPackageLink(&r.Package, r.ID, store.PackageLink{ResultID: core.ID, Core: true})
	c.AddLink(r, store.ResultLink{ResultID: core.ID}, userID)
	if failure := where.addTo(c, r); failure != nil {
		return wire.CreatedPackage{}, failure
	}
	return wire.CreatedPackage{Package: results.CreatedView(r, code), Link: createdLink(link)}, nil
}

func createdLink(link *store.PackageLink) wire.CreatedPackageLink {
	return wire.CreatedPackageLink{ID: link.ID, PackageID: link.PackageID, ResultID: link.ResultID}
}

// chosenCore returns the innovation that a new package is built around, after the checks that come before its title's.
func chosenCore(s *store.Store, req wire.CreatePackageRequest) (*store.Result, error) {
	core := results.Readable(s, req.CoreID.Value)
	if core == nil {
		return nil, api.Flagged(http.StatusNotFound, notFound)
	}
	entitled := append(predecessors(s, req.OwnerID.Value), req.OwnerID.Value)
	if !slices.ContainsFunc(entitled, func(id int64) bool { return core.ProgramRow(id) != nil && store.OrZero(s.Programs.Get(id)).Active }) {
		return nil, api.Fail(http.StatusBadRequest,
			"If your initiative is not primary or does not contribute to the Core Innovation, you cannot create an Innovatio Package with the result.")
	}
	if req.GeoScope.Value == 0 {
		return nil, api.Fail(http.StatusBadRequest, "Please enter a Geo Scope to create a new Innovation Package").
			With("Geo Scope id: " + req.GeoScope.Printed())
	}
	if err := phaseOpen(s); err != nil {
		return nil, err
	}
	if core.Type != store.TypeInnovationDevelopment {
		return nil, api.Fail(http.StatusBadRequest,
			"This is not a valid result type. Only Innovation Develpments can be used to create a new Innovation Package.").With(core.Type)
	}
	return core, nil
}

func freeTitle(s *store.Store, core *store.Result, where places) (string, error) {
	if where.scope == store.GeoRegional && where.regions == nil || where.ofCountries() && where.countries == nil {
		return "", api.ReadOfUndefined("map")
	}
	title := where.title(strings.TrimSuffix(core.Title, "."))
	if holders := resultsLike(s, title); len(holders) > 0 {
		return "", titleTaken("The title already exists, in the following result: %s. Please change the Regions or Countries.", holders)
	}
	return title, nil
}

func createdScope(where places) int64 {
	switch {
	case where.scope == store.GeoGlobal || where.scope == store.GeoRegional || where.scope == store.GeoSubnational:
		return where.scope
	case len(where.countries) > 1:
		return store.GeoMultiNational
	}
	return store.GeoNational
}

// resultsLike returns the active results of any phase whose title matches. PRMS uses the title as a LIKE pattern.
func resultsLike(s *store.Store, title string) []*store.Result {
	candidates := s.ResultsTitled(title)
	if strings.ContainsAny(title, "%_") {
		candidates = store.Live(s.Results.All())
	}
	return store.Filter(candidates, func(r *store.Result) bool { return store.Like(r.Title, title) })
}

func titleTaken(format string, holders []*store.Result) error {
	ids := store.Map(holders, func(r *store.Result) string { return strconv.FormatInt(r.ID, 10) })
	codes := store.Map(holders, func(r *store.Result) string { return strconv.FormatInt(r.Code, 10) })
	return api.Fail(http.StatusBadRequest, fmt.Sprintf(format, strings.Join(codes, ","))).With(ids)
}
