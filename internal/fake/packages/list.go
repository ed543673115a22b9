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

// listed returns the packages that match, by code.
func listed(s *store.Store, match func(r *store.Result, owner *store.Program) bool) []*store.Result {
	rows := s.Results.Where(func(r *store.Result) bool {
		return r.Active && len(r.Package.Links) > 0 && r.Owner() != nil && match(r, s.OwnerOf(r))
	})
	slices.SortStableFunc(rows, func(a, b *store.Result) int { return cmp.Compare(a.Code, b.Code) })
	return rows
}

func readFilter(in wire.PackagesListInput) func(*store.Result, *store.Program) bool {
	code := results.FirstGiven(in.OwnerCode, in.InitiativeCode).Text()
	ownerIDs := results.FirstGiven(in.Submitter, in.OwnerIDs).IDs()
	portfolioIDs := results.FirstGiven(in.Portfolio, in.PortfolioIDs, in.PortfolioID).IDs()
	phaseIDs := results.FirstGiven(in.Phase, in.PhaseIDs, in.VersionID).IDs()
	types := results.FirstGiven(in.ResultType, in.Types, in.Type).IDs()
	statuses := results.FirstGiven(in.Statuses, in.Status).IDs()
	return func(r *store.Result, owner *store.Program) bool {
		return (code == "" || store.SameText(owner.Code, code)) && store.Allows(ownerIDs, owner.ID) && store.Allows(portfolioIDs, owner.PortfolioID) &&
			store.Allows(phaseIDs, r.PhaseID) && store.Allows(types, r.Type) && store.Allows(statuses, r.Status)
	}
}

func list(c *api.Call, in wire.PackagesListInput) (wire.PackagePage, error) {
	rows := listed(c.Store, readFilter(in))
	var answer wire.PackagePage
	if limit, total := int(in.Limit.Int()), len(rows); limit > 0 && total > 0 {
		page, pages := max(1, int(in.Page.Int())), (total-1)/limit+1
		answer.Meta = &wire.PageMeta{Total: opt.Alt(opt.Some(total)), Page: page, Limit: limit, TotalPages: pages}
		if page > pages {
			rows = nil
		} else {
			rows = rows[(page-1)*limit:]
			rows = rows[:min(limit, len(rows))]
		}
	}
	if len(rows) == 0 {
		return wire.PackagePage{}, api.Fail(http.StatusNotFound, "Results Not Found")
	}
	callerRoles := results.CallerRolesView(c.Store, c.Caller.ID)
	answer.Items = store.Map(rows, func(r *store.Result) wire.ListedPackage { return listedView(c.Store, r, callerRoles) })
	return answer, nil
}

// bareUnlessPaged makes the list answer with only its items when there is no limit.
func bareUnlessPaged(route api.Route) api.Route {
	serve := route.Serve
	route.Serve = func(c *api.Call) (any, error) {
		answer, err := serve(c)
		if page, ok := answer.(*wire.PackagePage); ok && page.Meta == nil {
			return &page.Items, err
		}
		return answer, err
	}
	return route
}

// listUnpaged repeats a package for each role that the caller has in its owner, as PRMS's join does.
func listUnpaged(c *api.Call, _ wire.PackagesListUnpagedInput) ([]wire.ListedPackage, error) {
	held, callerRoles := c.RolesOf(c.Caller.ID), results.CallerRolesView(c.Store, c.Caller.ID)
	var items []wire.ListedPackage
	for _, r := range listed(c.Store, func(*store.Result, *store.Program) bool { return true }) {
		item := listedView(c.Store, r, callerRoles)
		roles := store.Filter(held, func(role *store.UserRole) bool { return role.ProgramID == item.OwnerID })
		if len(roles) == 0 {
			items = append(items, item)
		}
		for _, role := range roles {
			item.Role = role.Role
			items = append(items, item)
		}
	}
	return items, nil
}

func listedView(s *store.Store, r *store.Result, callerRoles []wire.CallerProgramRole) wire.ListedPackage {
	owner, phase := s.OwnerOf(r), s.PhaseOf(r)
	portfolio, creator := store.OrZero(s.Portfolios.Get(owner.PortfolioID)), store.OrZero(s.Users.Get(r.CreatedBy))
	item := wire.ListedPackage{
		ID: r.ID, Code: r.Code, Title: r.Title, StatusName: s.StatusName(r),
		Type: r.Type, TypeName: s.TypeName(r), Level: r.Level, LevelName: s.LevelName(r),
		OwnerID: owner.ID, SubmitterID: owner.ID, OwnerCode: owner.Code,
		PhaseID: r.PhaseID, PhaseYear: opt.NonZero(phase.Year), PhaseOpen: phase.Open,
		Year: opt.NonZero(r.Year), ReportedYear: opt.NonZero(r.Year),
		PortfolioID: owner.PortfolioID, PortfolioName: opt.NonZero(portfolio.Name), PortfolioCode: opt.NonZero(portfolio.Acronym),
		GeoScope: store.ShownGeoScope(r.GeoScope), NoPartners: r.NoPartners, InQA: r.InQA, CreatedAt: r.CreatedAt,
		CreatorFirstName: opt.NonZero(creator.FirstName), CreatorLastName: opt.NonZero(creator.LastName),
		Successors: results.SuccessorsView(s, owner), CallerRoles: callerRoles,
	}
	for i, successor := range item.Successors {
		if successor.LinkID == 0 { // this list names a program that is its own successor by its code
			item.Successors[i].ProgramName = opt.Some(owner.Code)
		}
	}
	if portfolio.Acronym != "" {
		item.PhaseName = opt.Some(phase.Name + " - " + portfolio.Acronym)
	}
	if r.Year != 0 && r.Year == s.ActiveYear() {
		item.Badge = "New"
	}
	return item
}
