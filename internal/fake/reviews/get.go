package reviews

import (
	"net/http"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const notBilateral = "Bilateral result not found"

// get serves a deleted result too, with only the parts whose queries do not ask whether it is.
func get(c *api.Call, in wire.ReviewsGetInput) (wire.Review, error) {
	if id, err := strconv.ParseFloat(c.PathValues[0], 64); err == nil && id <= 0 {
		return wire.Review{}, api.Fail(http.StatusBadRequest, "Invalid resultId. Must be a positive number.")
	}
	r := c.Results.Get(in.ResultID)
	if r == nil || r.Source != store.SourceAPI {
		return wire.Review{}, api.Fail(http.StatusNotFound, notBilateral)
	}
	geography := results.GeographyView(c.Store, r)
	view := wire.Review{
		Geography: &geography,
		Result:    summary(c.Store, r),
		Centers:   results.CentersView(c.Store, r),
		Programs:  wire.ReviewedPrograms{All: results.ProgramsView(c.Store, store.Live(r.Programs)), Accepted: results.ProgramsView(c.Store, r.Contributors())},
	}
	if r.Active {
		view.Projects = results.ProjectsView(c.Store, r)
		view.Programs.Pending = results.InvitedView(c.Store, r, shownRequestStatus(r))
		view.Evidence = store.Map(store.Live(r.Evidence), func(e *store.Evidence) wire.ReviewedEvidence {
			return wire.ReviewedEvidence{ID: e.ID, URL: e.Link, Uploaded: e.Uploaded}
		})
	}
	if results.Readable(c.Store, r.ID) != nil {
		mappings := results.MappingsView(c.Store, r)
		view.ToC, view.ContributorToCs = &mappings.ToC, mappings.ContributorToCs
		view.Partners = results.PartnersView(c.Store, r).Partners
	}
	var err error
	view.Details, err = details(c.Store, r)
	return view, err
}

func shownRequestStatus(r *store.Result) int64 {
	if r.Status == store.StatusPendingReview {
		return store.RequestDraft
	}
	return store.RequestPending
}

func summary(s *store.Store, r *store.Result) *wire.ReviewedResult {
	if !listable(s, r) {
		return nil
	}
	view := &wire.ReviewedResult{
		ID: r.ID, Code: r.Code, Title: r.Title, Description: r.Description, Level: r.Level, Status: r.Status,
		Type: r.Type, TypeName: s.ResultTypes.Get(r.Type).Name, SubmitterID: r.Bilateral.SubmitterID,
	}
	if submitter := s.Users.Get(view.SubmitterID); submitter != nil {
		view.SubmitterName = opt.Some(submitter.FullName())
	}
	if projects := store.Live(r.Projects); len(projects) > 0 {
		view.ProjectID, view.ProjectName = projectOf(s, projects[0])
	}
	if centers := store.Live(r.Centers); len(centers) > 0 {
		institution := s.InstitutionOfCenter(centers[0].Code)
		view.CenterInstitutionID, view.CenterAcronym = institution.ID, institution.Acronym
	}
	return view
}

func projectOf(s *store.Store, link *store.ResultProject) (id int64, shortName opt.Of[string]) {
	project := store.OrZero(s.Projects.Get(link.ProjectID))
	return project.ID, opt.NonZero(project.ShortName)
}
