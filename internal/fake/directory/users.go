package directory

import (
	"cmp"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/token"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func userView(u *store.User) wire.User {
	return wire.User{
		ID: u.ID, FirstName: u.FirstName, LastName: u.LastName, Email: u.Email, CGIAR: u.CGIAR,
		LastLogin: u.LastLogin, Active: u.Active, CreatedAt: u.CreatedAt, UpdatedAt: u.UpdatedAt,
	}
}

func summary(u *store.User) wire.UserSummary {
	view := wire.UserSummary{
		FirstName: u.FirstName, LastName: u.LastName, Email: u.Email,
		Affiliation: wire.AffiliationOutside, Status: wire.UserInactive, CreatedAt: u.CreatedAt,
	}
	if u.CGIAR {
		view.Affiliation = wire.AffiliationCGIAR
	}
	if u.Active {
		view.Status = wire.UserActive
	}
	return view
}

// newestFirst keeps the starting users, who were inserted together, in id order. Those created through the API
// never tie in PRMS, so they must not tie under a stopped clock either.
func newestFirst(users []*store.User) []*store.User {
	sequence := func(u *store.User) int64 {
		if u.CreatedBy == 0 {
			return 0
		}
		return u.ID
	}
	return slices.SortedStableFunc(slices.Values(users), func(a, b *store.User) int {
		return cmp.Or(b.CreatedAt.Compare(a.CreatedAt), cmp.Compare(sequence(b), sequence(a)))
	})
}

func listUsers(c *api.Call, _ wire.UsersListInput) ([]wire.User, error) {
	return store.Map(c.Users.All(), userView), nil
}

func listSummaries(c *api.Call, _ wire.UsersListSummariesInput) ([]wire.UserSummary, error) {
	return store.Map(newestFirst(c.Users.All()), summary), nil
}

func getUser(c *api.Call, in wire.UsersGetInput) (wire.User, error) {
	user := c.Users.Get(in.UserID)
	if user == nil {
		return wire.User{}, api.Fail(http.StatusNotFound, "User Not found").With("User Not found")
	}
	return userView(user), nil
}

func getUserByEmail(c *api.Call, in wire.UsersGetByEmailInput) (wire.User, error) {
	user := c.UserByEmail(in.Email)
	if user == nil {
		return wire.User{}, api.Fail(http.StatusOK, "Successful response")
	}
	return userView(user), nil
}

func me(c *api.Call, _ wire.UsersMeInput) (wire.Identity, error) {
	if err := needToken(c); err != nil {
		return wire.Identity{}, err
	}
	if c.Caller.ID == 0 || c.Caller.Email == "" {
		return wire.Identity{}, api.Fail(http.StatusUnauthorized, "Invalid or missing token")
	}
	return identity(c), nil
}

// needToken is for the routes that decode a token which nothing has checked, and crash without one.
func needToken(c *api.Call) error {
	sent := c.Request.Header.Values("Auth")
	switch {
	case len(sent) == 0:
		return api.ReadOfUndefined("split").Uncaught()
	case !strings.Contains(sent[0], "."):
		return api.Crash("The first argument must be of type string or an instance of Buffer, ArrayBuffer, or Array or an Array-like Object. Received undefined").Uncaught()
	}
	if _, readable := token.Peek(sent[0]); !readable {
		return api.Crash("Unexpected end of JSON input").Uncaught()
	}
	return nil
}

func identity(c *api.Call) wire.Identity {
	return wire.Identity{ID: c.Caller.ID, Email: c.Caller.Email, FirstName: c.Caller.FirstName, LastName: c.Caller.LastName}
}

func searchUsers(c *api.Call, in wire.UsersSearchInput) ([]wire.UserMatch, error) {
	if len(c.Request.URL.Query()["entityIds"]) > 1 {
		return nil, api.Crash("entityIdsRaw.split is not a function").Uncaught()
	}
	roles := map[int64][]*store.UserRole{}
	for _, r := range c.UserRoles.All() {
		if r.Active {
			roles[r.UserID] = append(roles[r.UserID], r)
		}
	}
	affiliation, status := in.Affiliation.Text(), in.Status.Text()
	programIDs := store.Filter(in.ProgramIDs.IDs(), func(id int64) bool { return id != 0 })
	inPrograms := func(r *store.UserRole) bool { return slices.Contains(programIDs, r.ProgramID) }
	users := c.Users.Where(func(u *store.User) bool {
		return matchesText(u, in.Text.Text()) &&
			(affiliation == "" || u.CGIAR == strings.EqualFold(affiliation, "yes")) &&
			(status == "" || strings.EqualFold(status, summary(u).Status)) &&
			(len(programIDs) == 0 || slices.ContainsFunc(roles[u.ID], inPrograms))
	})
	if len(users) == 0 {
		return nil, api.Fail(http.StatusNotFound, "No users match the entered criteria").With([]wire.UserMatch{})
	}
	return store.Map(newestFirst(users), func(u *store.User) wire.UserMatch { return userMatch(c, u, roles[u.ID]) }), nil
}

func matchesText(u *store.User, text string) bool {
	has := func(column string, words ...string) bool { return store.Like(column, "%"+strings.Join(words, " ")+"%") }
	switch words := strings.Fields(text); len(words) {
	case 0:
		return true
	case 1:
		created := u.CreatedAt.UTC()
		return has(u.FirstName, words[0]) || has(u.LastName, words[0]) || has(u.Email, words[0]) ||
			text == created.Format("2006") || text == created.Format("2006-01") || text == created.Format(time.DateOnly)
	default:
		return has(u.FirstName, words[0]) && has(u.LastName, words[1]) || has(u.FirstName, words[:2]...)
	}
}

func userMatch(c *api.Call, u *store.User, roles []*store.UserRole) wire.UserMatch {
	view := wire.UserMatch{UserSummary: summary(u)}
	for _, held := range roles {
		role := store.OrZero(c.Roles.Get(held.Role))
		// Of several platform roles PRMS shows the last in the alphabet.
		if role.Scope == store.ScopeApplication && role.Name > view.PlatformRoleName.Value {
			view.PlatformRoleName = opt.Some(role.Name)
		}
		if program := c.Programs.Get(held.ProgramID); program != nil {
			view.ProgramRoles = append(view.ProgramRoles, program.Code+" - "+role.Name)
		}
	}
	slices.SortFunc(view.ProgramRoles, store.CompareText)
	view.ProgramRoles = slices.Compact(view.ProgramRoles)
	if creator := c.Users.Get(u.CreatedBy); creator != nil {
		view.CreatedByFirstName, view.CreatedByLastName = opt.Some(creator.FirstName), opt.Some(creator.LastName)
		view.CreatedByEmail = opt.Some(creator.Email)
	}
	return view
}

// programsOf has one entry for each role, so a program can repeat.
func programsOf(c *api.Call, userID int64) []wire.UserProgram {
	views := []wire.UserProgram{}
	for _, held := range c.RolesOf(userID) {
		if p := c.Programs.Get(held.ProgramID); p != nil && p.Active {
			views = append(views, wire.UserProgram{
				ID: p.ID, Code: p.Code, Name: p.Name, ShortName: p.ShortName, EntityTypeID: p.EntityTypeID,
				PortfolioID: p.PortfolioID, EntityType: catalog.EntityType(c.EntityTypes.Get(p.EntityTypeID)),
			})
		}
	}
	return views
}

func userPrograms(c *api.Call, in wire.UsersListProgramsInput) ([]wire.UserProgram, error) {
	views := store.Filter(programsOf(c, in.UserID), func(p wire.UserProgram) bool { return p.EntityType != nil })
	for _, view := range views {
		view.EntityType.ID.Alt = false // the database builds this object, and keeps the code a number
	}
	slices.SortStableFunc(views, func(a, b wire.UserProgram) int { return cmp.Compare(a.ID, b.ID) })
	return views, nil
}

func currentPrograms(c *api.Call, in wire.UsersListCurrentProgramsInput) (wire.CurrentPrograms, error) {
	of := func(module int64) []wire.UserProgram {
		portfolioID := store.OrZero(c.OpenPhase(module)).PortfolioID
		if portfolioID == 0 {
			return nil
		}
		return store.Filter(programsOf(c, in.UserID), func(p wire.UserProgram) bool { return p.PortfolioID == portfolioID })
	}
	return wire.CurrentPrograms{Reporting: of(store.ModuleReporting), IPSR: of(store.ModuleIPSR)}, nil
}
