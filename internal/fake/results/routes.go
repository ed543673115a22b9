// Package results serves a result's life cycle and the sections that every type of result has.
package results

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	noBodyForID := api.Crash("Cannot set properties of undefined (setting 'result_id')").Uncaught()
	return []api.Route{
		api.Handle(wire.ResultsCreate, create).
			NeedsBody(api.ReadOfUndefined("initiative_id").Uncaught()),
		idInQuery(api.Handle(wire.ResultsGet, get)),
		idAsNumber(api.Handle(wire.ResultsChecks, checks), api.Flagged),
		idInQuery(api.Handle(wire.ResultsSubmit, submit)),
		idInQuery(api.Handle(wire.ResultsUnsubmit, unsubmit)),
		idAsNumber(api.Handle(wire.ResultsDelete, deleteResult), api.Fail),
		api.Handle(wire.ResultsDeactivate, deactivate),
		api.Handle(wire.ResultsChangeType, changeType),

		api.Handle(wire.ResultsList, list),
		api.Handle(wire.ResultsListUnpaged, listUnpaged),
		api.Handle(wire.ResultsListHeaders, listHeaders),
		api.Handle(wire.ResultsListSummaries, listSummaries),
		api.Handle(wire.ResultsListLinkable, listLinkable),
		api.Handle(wire.ResultsSearch, search),
		api.Handle(wire.ResultsCheckTitle, checkTitle),
		api.Handle(wire.ResultsIDByCode, idByCode),

		api.Handle(wire.SectionsGeneralInformation, generalInformation),
		AcceptSingleComponents(api.Handle(wire.SectionsSaveGeneralInformation, saveGeneralInformation)).
			NeedsBody(noBodyFor("gender_impact_area_id", "resultGeneralInformation")),
		api.Handle(wire.SectionsGeography, geography),
		api.Handle(wire.SectionsSaveGeography, saveGeography).
			NeedsBody(noBodyForID),
		idInQuery(api.Handle(wire.SectionsLinks, links)),
		idInQuery(api.Handle(wire.SectionsSaveLinks, saveLinks)).
			NeedsBody(noBodyForID),
		idInQuery(api.Handle(wire.SectionsContributors, ServeContributors)),
		idInQuery(api.Handle(wire.SectionsSaveContributors, ServeSaveContributors)),
		api.Handle(wire.SectionsListCenters, centers),
		idInQuery(api.Handle(wire.SectionsSetPlanned, setPlanned)).
			NeedsBody(api.ReadOfUndefined("planned_result").Uncaught()),
		api.Handle(wire.ContributionRequestsRespond, respond).
			NeedsBody(noBodyFor("result_request", "createShareResultsRequestDto")),

		idInQuery(api.Handle(wire.EvidenceGet, evidence)),
		idInQuery(api.Handle(wire.EvidenceSave, saveEvidence)),
		api.Handle(wire.EvidenceStartUpload, startUpload),
		api.Raw(http.MethodPut, uploadPath+"{key}", receivePiece),
		api.Raw(http.MethodGet, documentPath+"{key}", serveDocument),
	}
}

const noResults = "Results Not Found"

func notFound() error { return api.Fail(http.StatusNotFound, noResults) }

const badSQL = "QueryFailedError: You have an error in your SQL syntax"

// noBodyFor is JavaScript's error for taking a property out of a body that was not sent.
func noBodyFor(property, body string) *api.Failure {
	return api.Crash("Cannot destructure property '" + property + "' of '" + body + "' as it is undefined.")
}
