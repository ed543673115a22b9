// Package reports serves the PDF reports, the flat reporting list and its export, and the Type 1 report.
package reports

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.ReportsResultPDF, resultPDF),
		api.Handle(wire.ReportsPackagePDF, packagePDF),
		api.Handle(wire.ReportsListResults, listResults),
		api.Handle(wire.ReportsStartExport, startExport),
		api.Handle(wire.ReportsExport, getExport),
		api.Handle(wire.ReportsFactSheet, factSheet),
		api.Handle(wire.ReportsListKeyResultStories, keyResultStories),
		api.Handle(wire.ReportsSetPrimaryImpactAreas, setPrimaryImpactAreas),
		api.Raw(http.MethodGet, filesPath+"{name}", download),
	}
}
