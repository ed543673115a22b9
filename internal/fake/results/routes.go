// Package results serves a result's life cycle and the sections that every type of result has.
package results

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.ResultsCreate, create),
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
		api.Handle(wire.SectionsSaveGeneralInformation, saveGeneralInformation),
		api.Handle(wire.SectionsGeography, geography),
		api.Handle(wire.SectionsSaveGeography, saveGeography),
		idInQuery(api.Handle(wire.SectionsLinks, links)),
		idInQuery(api.Handle(wire.SectionsSaveLinks, saveLinks)),
		idInQuery(api.Handle(wire.SectionsContributors, ServeContributors)),
		idInQuery(api.Handle(wire.SectionsSaveContributors, ServeSaveContributors)),
		api.Handle(wire.SectionsListCenters, centers),
		idInQuery(api.Handle(wire.SectionsSetPlanned, setPlanned)),
		api.Handle(wire.ContributionRequestsRespond, respond),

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
