// Package results serves a result's life cycle and the sections that every type of result has.
package results

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.ResultsCreate, create),
		api.Handle(wire.ResultsGet, get),
		api.Handle(wire.ResultsChecks, checks),
		api.Handle(wire.ResultsSubmit, submit),
		api.Handle(wire.ResultsUnsubmit, unsubmit),
		api.Handle(wire.ResultsDelete, deleteResult),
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
		api.Handle(wire.SectionsLinks, links),
		api.Handle(wire.SectionsSaveLinks, saveLinks),
		api.Handle(wire.SectionsContributors, ServeContributors),
		api.Handle(wire.SectionsSaveContributors, ServeSaveContributors),
		api.Handle(wire.SectionsListCenters, centers),
		api.Handle(wire.SectionsSetPlanned, setPlanned),
		api.Handle(wire.ContributionRequestsRespond, respond),

		api.Handle(wire.EvidenceGet, evidence),
		api.Handle(wire.EvidenceSave, saveEvidence),
		api.Handle(wire.EvidenceStartUpload, startUpload),
		api.Raw(http.MethodPut, uploadPath+"{key}", receivePiece),
		api.Raw(http.MethodGet, documentPath+"{key}", serveDocument),
	}
}

func notFound() error { return api.Fail(http.StatusNotFound, "Results Not Found") }

// undefined is the crash of reading a property of something that is missing.
func undefined(property string) error {
	return api.Crash("Cannot read properties of undefined (reading '" + property + "')")
}

// unknownReference is the crash of storing an id that its catalog lacks.
func unknownReference(table, column string) error {
	return api.Crash(store.BrokenReference(table, column))
}

// queryFailed is the crash of a query that one of PRMS's repositories made.
func queryFailed(repository, reason string) error {
	return api.Crash("[" + repository + "] => error: " + reason)
}

const badSQL = "QueryFailedError: You have an error in your SQL syntax"

// orNull turns an absent value into null, for a column that is overwritten either way.
func orNull[T comparable](value opt.Of[T]) opt.Of[T] {
	if value.Valid {
		return value
	}
	return opt.Null[T]()
}

func nonEmpty[T any](rows []T) ([]T, error) {
	if len(rows) == 0 {
		return nil, notFound()
	}
	return rows, nil
}
