package reviews

import (
	"cmp"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

var partNames = map[int64]string{store.ProgramOwner: "Owner", store.ProgramContributor: "Contributor"}

// askedProgram returns the code as PRMS echoes it, and the id of the active program that has it, or 0.
func askedProgram(s *store.Store, param wire.Param) (code string, id int64, err error) {
	if len(param) > 1 {
		return "", 0, api.Crash("programId?.trim is not a function")
	}
	if code = strings.ToUpper(strings.TrimSpace(param.Text())); code == "" {
		return "", 0, api.Fail(http.StatusBadRequest, "The programId parameter is required.")
	}
	if program := s.ProgramByCode(code); program != nil && program.Active {
		id = program.ID
	}
	return code, id, nil
}

// listable reports whether PRMS's review queries see r. They join only to the result types that are still in use.
func listable(s *store.Store, r *store.Result) bool {
	return r.Active && r.Source == store.SourceAPI && store.OrZero(s.ResultTypes.Get(r.Type)).Active
}

func leadCenters(r *store.Result) []*store.ResultCenter {
	return store.Filter(r.Centers, func(c *store.ResultCenter) bool { return c.Active && (c.Leading.Value || c.Primary.Value) })
}

func pendingCount(c *api.Call, in wire.ReviewsPendingCountInput) (wire.PendingReviews, error) {
	code, programID, err := askedProgram(c.Store, in.ProgramCode)
	view, byCenter := wire.PendingReviews{ProgramCode: code}, map[string]int{}
	if programID == 0 {
		return view, err
	}
	for _, r := range c.Results.All() {
		if r.Status != store.StatusPendingReview || !listable(c.Store, r) || r.OwnerID() != programID {
			continue
		}
		view.Total++
		centers := store.Map(leadCenters(r), func(center *store.ResultCenter) string { return center.Code })
		if len(centers) == 0 {
			centers = []string{""}
		}
		slices.Sort(centers)
		for _, center := range slices.Compact(centers) {
			byCenter[center]++
		}
	}
	view.ByCenter = store.Map(slices.Sorted(maps.Keys(byCenter)), func(center string) wire.CenterPendingReviews {
		return wire.CenterPendingReviews{CenterCode: opt.NonZero(center), Count: byCenter[center]}
	})
	return view, nil
}

func list(c *api.Call, in wire.ReviewsListInput) ([]wire.ReviewGroup, error) {
	_, programID, err := askedProgram(c.Store, in.ProgramCode)
	if programID == 0 {
		return nil, err
	}
	wanted := store.Map(in.CenterCodes.List(), store.Fold)
	byProject := map[int64][]wire.ListedReview{}
	for _, r := range c.Results.All() {
		if r.Status < store.StatusPendingReview || !listable(c.Store, r) || r.ProgramRow(programID) == nil {
			continue
		}
		centers := store.Filter(leadCenters(r), func(center *store.ResultCenter) bool {
			return len(wanted) == 0 || slices.Contains(wanted, store.Fold(center.Code))
		})
		if len(wanted) == 0 || len(centers) > 0 {
			row := listed(c.Store, r, r.ProgramRow(programID).Role, centers)
			byProject[row.ProjectID] = append(byProject[row.ProjectID], row)
		}
	}
	projectIDs := slices.Sorted(maps.Keys(byProject))
	if byProject[0] != nil {
		projectIDs = append(projectIDs[1:], 0)
	}
	return store.Map(projectIDs, func(id int64) wire.ReviewGroup {
		name := cmp.Or(byProject[id][0].ProjectName.Value, "Bilateral Project - Not specified")
		return wire.ReviewGroup{ProjectID: id, ProjectName: name, Results: byProject[id]}
	}), nil
}

// listed takes the greatest of each column on its own, as PRMS does, so a name need not belong to the id beside it.
func listed(s *store.Store, r *store.Result, part int64, centers []*store.ResultCenter) wire.ListedReview {
	row := wire.ListedReview{
		ResultID: r.ID, ResultCode: r.Code, Title: r.Title, TypeName: s.ResultTypes.Get(r.Type).Name,
		Status: r.Status, StatusName: s.StatusName(r),
		SubmittedDate: r.Bilateral.SubmittedDate, Part: part, PartName: partNames[part],
	}
	for _, link := range store.Live(r.Projects) {
		if project := s.Projects.Get(link.ProjectID); project != nil {
			row.ProjectID = max(row.ProjectID, project.ID)
			keepGreatest(&row.ProjectName, project.ShortName)
		}
	}
	var indicator, center opt.Of[string]
	for _, mapping := range store.Live(r.Mappings) {
		node := store.OrZero(s.ToCNodes.Get(mapping.NodeID))
		keepGreatest(&row.NodeTitle, node.Title)
		keepGreatest(&row.AreaAcronym, store.OrZero(s.ToCAreaOf(node)).Acronym)
		for _, mapped := range mapping.ApplicableIndicators() {
			keepGreatest(&indicator, store.OrZero(s.IndicatorOfMapping(mapping, mapped)).Description)
		}
	}
	for _, lead := range centers {
		keepGreatest(&center, s.InstitutionOfCenter(lead.Code).Acronym.Value)
	}
	row.Indicator, row.LeadCenter = indicator.Or("Not Applicable"), center.Or("Not specified")
	return row
}

// keepGreatest is MAX over texts, of which the empty one stands for null.
func keepGreatest(greatest *opt.Of[string], text string) {
	if store.CompareText(text, greatest.Value) > 0 {
		*greatest = opt.Some(text)
	}
}
