// Package catalog serves the look-up lists and the lists of programs, and gives other areas their views of those rows.
package catalog

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the catalog and program routes.
func Routes() []api.Route {
	return slices.Concat(placeRoutes(), institutionRoutes(), frameworkRoutes(), reportingRoutes(), programRoutes())
}

func term(t *store.Term) wire.Term {
	return wire.Term{ID: t.ID, Name: t.Name, Description: t.Description}
}
