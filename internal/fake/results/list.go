package results

import (
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// listFilter holds the filters of the result list. An empty one lets everything through.
type listFilter struct {
	ownerCodes, sources                               []string
	ownerIDs, phaseIDs, portfolioIDs, types, statuses []int64
	titlePattern                                      string
	// createdBy and submittedBy are alternatives when both are set.
	createdBy, submittedBy int64
}

var sourceByFunding = map[string]string{wire.FundingPooled: store.SourceResult, wire.FundingBilateral: store.SourceAPI}

func readFilter(in wire.ResultsListInput, callerID int64) listFilter {
	f := listFilter{
		ownerCodes:   store.Map(FirstGiven(in.OwnerCodes, in.InitiativeCode).List(), store.Fold),
		ownerIDs:     FirstGiven(in.Submitter, in.OwnerIDs).IDs(),
		phaseIDs:     FirstGiven(in.Phase, in.PhaseIDs, in.VersionID).IDs(),
		portfolioIDs: FirstGiven(in.Portfolio, in.PortfolioIDs, in.PortfolioID).IDs(),
		types:        FirstGiven(in.ResultType, in.Types, in.Type).IDs(),
		statuses:     FirstGiven(in.Statuses, in.Status).IDs(),
	}
	for _, name := range FirstGiven(in.Funding, in.FundingSource).List() {
		if source, known := sourceByFunding[name]; known {
			f.sources = append(f.sources, source)
		}
	}
	if title := strings.TrimSpace(in.Title.Text()); title != "" {
		f.titlePattern = "%" + title + "%"
	}
	if isTrue(in.CreatedByMe) {
		f.createdBy = callerID
	}
	if isTrue(in.SubmittedByMe) {
		f.submittedBy = callerID
	}
	return f
}

// FirstGiven picks among the aliases of a query parameter.
func FirstGiven(aliases ...wire.Param) wire.Param {
	return aliases[max(0, slices.IndexFunc(aliases, wire.Param.Given))]
}

func isTrue(p wire.Param) bool { return p.Text() == "true" || p.Text() == "1" }

func (f *listFilter) allowsOwner(owner *store.Program) bool {
	return owner.Active && store.Allows(f.ownerIDs, owner.ID) && store.Allows(f.portfolioIDs, owner.PortfolioID) &&
		store.Allows(f.ownerCodes, store.Fold(owner.Code))
}

func (f *listFilter) allowsResult(r *store.Result) bool {
	return r.Active && !r.InPackageModule() &&
		store.Allows(f.phaseIDs, r.PhaseID) && store.Allows(f.types, r.Type) && store.Allows(f.statuses, r.Status) && store.Allows(f.sources, r.Source) &&
		f.allowsActivity(r) && (f.titlePattern == "" || store.Like(r.Title, f.titlePattern))
}

func (f *listFilter) allowsActivity(r *store.Result) bool {
	return f.createdBy == 0 && f.submittedBy == 0 || f.createdBy != 0 && r.CreatedBy == f.createdBy ||
		f.submittedBy != 0 && slices.ContainsFunc(r.Submissions, func(s *store.Submission) bool { return s.CreatedBy == f.submittedBy })
}

// lister makes the rows of the role lists. As in PRMS's joins, a result repeats for each role that the user has in its
// owner, and in the filtered list for each leading center.
type lister struct {
	*store.Store
	owners      map[int64]*listedOwner // those that the filter allows
	callerRoles []wire.CallerProgramRole
	year        int
}

type listedOwner struct {
	*store.Program
	roles      []int64
	successors []wire.OwnerSuccessor
}

func newLister(s *store.Store, userID int64, f *listFilter) *lister {
	l := &lister{Store: s, owners: map[int64]*listedOwner{}, year: s.ActiveYear()}
	for _, program := range s.Programs.Where(f.allowsOwner) {
		l.owners[program.ID] = &listedOwner{Program: program, successors: SuccessorsView(s, program)}
	}
	for _, role := range s.RolesOf(userID) {
		if owner := l.owners[role.ProgramID]; owner != nil {
			owner.roles = append(owner.roles, role.Role)
		}
	}
	for _, owner := range l.owners {
		if len(owner.roles) == 0 {
			owner.roles = []int64{0}
		}
	}
	l.callerRoles = CallerRolesView(s, userID)
	return l
}

// each calls row for every result that the filter allows, once for each role.
func (l *lister) each(f *listFilter, row func(r *store.Result, owner *listedOwner, role int64)) {
	for _, r := range l.Results.All() {
		if owner := l.owners[r.OwnerID()]; owner != nil && f.allowsResult(r) {
			for _, role := range owner.roles {
				row(r, owner, role)
			}
		}
	}
}

// list serves the filtered and paged list, with the roles of the user that in names.
func list(c *api.Call, in wire.ResultsListInput) (wire.ResultPage, error) {
	limit, page := positive(in.Limit), max(1, positive(in.Page))
	filter := readFilter(in, c.Caller.ID)
	l := newLister(c.Store, in.UserID, &filter)
	var answer wire.ResultPage
	total := 0
	add := func(r *store.Result, owner *listedOwner, role int64, center string) {
		if limit == 0 || total/limit == page-1 {
			item := l.view(r, owner, role)
			item.Funding = Funding(r)
			item.HasDiscontinuationReasons = opt.Some(len(store.Live(r.Discontinuations)) > 0)
			item.LeadCenter = c.InstitutionOfCenter(center).Acronym.OrNull()
			answer.Items = append(answer.Items, item)
		}
		total++
	}
	l.each(&filter, func(r *store.Result, owner *listedOwner, role int64) {
		before := total
		for _, center := range r.Centers {
			if center.Active && center.Leading.Value {
				add(r, owner, role, center.Code)
			}
		}
		if total == before {
			add(r, owner, role, "")
		}
	})
	if len(answer.Items) == 0 {
		return answer, notFound()
	}
	if limit > 0 {
		answer.Meta = &wire.PageMeta{Total: opt.Alt(opt.Some(total)), Page: page, Limit: limit, TotalPages: (total-1)/limit + 1}
	}
	return answer, nil
}

func listUnpaged(c *api.Call, in wire.ResultsListUnpagedInput) ([]wire.ListedResult, error) {
	var filter listFilter
	if code := in.OwnerCode.Text(); code != "" {
		filter.ownerCodes = []string{store.Fold(code)}
	}
	l := newLister(c.Store, in.UserID, &filter)
	var items []wire.ListedResult
	l.each(&filter, func(r *store.Result, owner *listedOwner, role int64) { items = append(items, l.view(r, owner, role)) })
	return api.Found(items, noResults)
}

func (l *lister) view(r *store.Result, owner *listedOwner, role int64) wire.ListedResult {
	phase := l.PhaseOf(r)
	portfolio := store.OrZero(l.Portfolios.Get(owner.PortfolioID))
	creator := store.OrZero(l.Users.Get(r.CreatedBy))
	item := wire.ListedResult{
		ID: r.ID, Code: r.Code, Title: r.Title,
		Type: r.Type, TypeName: l.TypeName(r), Level: r.Level, LevelName: l.LevelName(r),
		Status: r.Status, StatusName: l.StatusName(r), Submitted: r.Submitted,
		OwnerID: owner.ID, OwnerCode: owner.Code, OwnerName: owner.Name, OwnerShortName: owner.ShortName,
		Role: role, RoleName: opt.NonZero(store.OrZero(l.Roles.Get(role)).Name),
		PhaseID: r.PhaseID, PhaseYear: opt.NonZero(phase.Year), PhaseOpen: phase.Open, Year: opt.NonZero(r.Year),
		PortfolioID: owner.PortfolioID, PortfolioName: opt.NonZero(portfolio.Name), PortfolioCode: opt.NonZero(portfolio.Acronym),
		GeoScope: store.ShownGeoScope(r.GeoScope), NoPartners: r.NoPartners, InQA: r.InQA, LegacyID: opt.NonZero(r.LegacyID),
		CreatedBy: r.CreatedBy, CreatedAt: r.CreatedAt,
		CreatorFirstName: opt.NonZero(creator.FirstName), CreatorLastName: opt.NonZero(creator.LastName),
		Successors: owner.successors, CallerRoles: l.callerRoles,
	}
	if portfolio.Acronym != "" {
		item.PhaseName = opt.Some(phase.Name + " - " + portfolio.Acronym)
	}
	if r.Year != 0 && r.Year == l.year {
		item.Badge = "New"
	}
	return item
}

// SuccessorsView lists the programs that carry on an owner's work. A current program with none is its own.
func SuccessorsView(s *store.Store, owner *store.Program) []wire.OwnerSuccessor {
	rows := s.Successors.Where(func(row *store.Successor) bool { return row.InitiativeID == owner.ID })
	if len(rows) == 0 && owner.PortfolioID == store.PortfolioP25 {
		rows = []*store.Successor{{InitiativeID: owner.ID, ProgramID: owner.ID}}
	}
	return store.Map(rows, func(row *store.Successor) wire.OwnerSuccessor {
		return wire.OwnerSuccessor{
			LinkID: row.ID, OwnerID: row.InitiativeID, ProgramID: row.ProgramID,
			ProgramName: opt.NonZero(store.OrZero(s.Programs.Get(row.ProgramID)).Name),
		}
	})
}

// CallerRolesView lists a user's roles in the 2025-2030 portfolio.
func CallerRolesView(s *store.Store, userID int64) []wire.CallerProgramRole {
	var views []wire.CallerProgramRole
	for _, role := range s.RolesOf(userID) {
		if program := s.Programs.Get(role.ProgramID); program != nil && program.PortfolioID == store.PortfolioP25 {
			views = append(views, wire.CallerProgramRole{
				ID: role.ID, Role: role.Role, UserID: userID, ProgramID: program.ID, Active: true, Program: catalog.Program(program),
			})
		}
	}
	return views
}

// positive reads a count, or 0 for anything else.
func positive(p wire.Param) int { return max(0, int(p.Int())) }
