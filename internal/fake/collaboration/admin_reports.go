package collaboration

import (
	"cmp"
	"math"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

var typeSectionNames = map[int64]string{
	store.TypePolicyChange:          "Policy Change Info",
	store.TypeInnovationUse:         "Innovation Use Info",
	store.TypeCapacitySharing:       "CapDev Info",
	store.TypeKnowledgeProduct:      "Knowledge Product Info",
	store.TypeInnovationDevelopment: "Innovation Dev Info",
}

func completenessReport(c *api.Call, in wire.AdminCompletenessReportInput) ([]wire.CompletenessRow, error) {
	allows := func(ids []int64, id int64) bool { return len(ids) == 0 || slices.Contains(ids, id) }
	results := c.Results.Where(func(r *store.Result) bool {
		return r.Active && !r.InPackageModule() && r.Owner() != nil && allows(in.Body.ProgramIDs, r.OwnerID()) && allows(in.Body.PhaseIDs, r.PhaseID)
	})
	slices.SortStableFunc(results, func(a, b *store.Result) int {
		return cmp.Or(cmp.Compare(a.OwnerID(), b.OwnerID()), cmp.Compare(a.Code, b.Code))
	})
	return store.Map(results, func(r *store.Result) wire.CompletenessRow { return completenessRow(c, r) }), nil
}

func completenessRow(c *api.Call, r *store.Result) wire.CompletenessRow {
	checks := store.OrZero(r.StoredChecks)
	check := func(name string, complete opt.Of[bool]) wire.StoredCheck {
		return wire.StoredCheck{Name: opt.NonZero(name), Complete: complete}
	}
	row := wire.CompletenessRow{
		CheckID: checks.ID, ResultID: r.ID, ResultCode: r.Code, Title: r.Title, Status: r.Status, Active: r.Active, Year: opt.NonZero(r.Year),
		TypeName:           c.TypeName(r),
		OwnerCode:          c.OwnerOf(r).Code,
		PhaseName:          c.PhaseOf(r).Name,
		GeneralInformation: check("General Information", checks.GeneralInformation),
		ToC:                check("Theory of change", checks.TheoryOfChange),
		Geography:          check("Geographic location", checks.Geography),
		Partners:           check("Partners", checks.Partners),
		Evidence:           check("Evidence", checks.Evidence),
		Links:              check("Links to results", checks.Links),
		TypeSection:        check(typeSectionNames[r.Type], checks.TypeSection),
		Submitted:          r.Status == store.StatusSubmitted || r.Status == store.StatusQualityAssessed,
		HasSubmissions:     len(store.Live(r.Submissions)) > 0,
		PDFURL:             store.ResultPageURL(r.Code, 1),
	}
	row.Complete, row.Percent = scoreChecks(checks)
	return row
}

// scoreChecks returns 1 if every section is complete, and the share that is. One unknown section makes both unknown.
func scoreChecks(checks *store.StoredChecks) (complete, percent opt.Of[int]) {
	sections := []opt.Of[bool]{checks.GeneralInformation, checks.TheoryOfChange, checks.Partners, checks.Geography, checks.Links, checks.Evidence}
	if slices.ContainsFunc(sections, func(section opt.Of[bool]) bool { return !section.Valid }) {
		return opt.Null[int](), opt.Null[int]()
	}
	done, total := len(store.Filter(sections, func(section opt.Of[bool]) bool { return section.Value })), len(sections)
	complete = opt.Some(0)
	if done == total && checks.TypeSection.Or(true) {
		complete = opt.Some(1)
	}
	if checks.TypeSection.Valid { // counted as done even when it is not
		done, total = done+1, total+1
	}
	return complete, opt.Some(int(math.Round(float64(done) * 100 / float64(total))))
}

// roleNames returns the distinct names of a user's roles in a program, or with 0 on the platform.
func roleNames(c *api.Call, userID, programID int64) []string {
	var names []string
	for _, role := range c.RolesOf(userID) {
		name := store.OrZero(c.Roles.Get(role.Role)).Name
		if role.ProgramID == programID && role.ActionAreaID == 0 && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func userReport(c *api.Call, _ wire.AdminUserReportInput) ([]wire.UserReportRow, error) {
	var rows []wire.UserReportRow
	for _, user := range c.Users.Where(func(u *store.User) bool { return u.Active }) {
		row := wire.UserReportRow{UserID: user.ID, FirstName: user.FirstName, LastName: user.LastName, Email: user.Email}
		if names := roleNames(c, user.ID, 0); len(names) > 0 {
			row.ApplicationRoleName = opt.Some(slices.Min(names))
		}
		held := store.Filter(c.RolesOf(user.ID), func(r *store.UserRole) bool { return r.ProgramID != 0 && r.ActionAreaID == 0 })
		if len(held) == 0 {
			rows = append(rows, row)
		}
		for _, role := range held {
			program := store.OrZero(c.Programs.Get(role.ProgramID))
			row.ProgramID, row.ProgramCode, row.ProgramName = role.ProgramID, opt.NonZero(program.Code), opt.NonZero(program.Name)
			row.ProgramRoleName = opt.NonZero(store.OrZero(c.Roles.Get(role.Role)).Name)
			rows = append(rows, row)
		}
	}
	slices.SortFunc(rows, func(a, b wire.UserReportRow) int {
		return cmp.Or(cmp.Compare(a.UserID, b.UserID), cmp.Compare(a.ProgramID, b.ProgramID), cmp.Compare(a.ProgramRoleName.Value, b.ProgramRoleName.Value))
	})
	return slices.Compact(rows), nil
}

func listSubmissions(c *api.Call, in wire.ResultsListSubmissionsInput) ([]wire.Submission, error) {
	r := store.OrZero(c.Results.Get(in.ResultID))
	var rows []wire.Submission
	for _, submission := range slices.Backward(r.Submissions) {
		user := store.OrZero(c.Users.Get(submission.CreatedBy))
		for _, programRole := range rolesOnResult(c, user.ID, r) {
			for _, applicationRole := range roleNames(c, user.ID, 0) {
				rows = append(rows, wire.Submission{
					ID: submission.ID, Submitted: submission.Submitted, Comment: submission.Comment, CreatedAt: submission.CreatedAt,
					ResultID: r.ID, ResultCode: r.Code, Title: r.Title,
					UserID: user.ID, FirstName: user.FirstName, LastName: user.LastName, Email: user.Email,
					ProgramRoleName: opt.NonZero(programRole), ApplicationRoleName: applicationRole,
				})
			}
		}
	}
	return rows, nil
}

// rolesOnResult returns the distinct names of a user's roles in every program that was ever on r, with "" for none.
func rolesOnResult(c *api.Call, userID int64, r *store.Result) []string {
	var distinct []string
	for _, program := range r.Programs {
		names := roleNames(c, userID, program.ProgramID)
		if len(names) == 0 {
			names = []string{""}
		}
		distinct = append(distinct, store.Filter(names, func(name string) bool { return !slices.Contains(distinct, name) })...)
	}
	return distinct
}
