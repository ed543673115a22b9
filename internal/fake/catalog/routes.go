// Package catalog serves the look-up lists and the lists of programs, and gives other areas their views of those rows.
package catalog

import (
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the catalog and program routes.
func Routes() []api.Route {
	return slices.Concat(placeRoutes(), institutionRoutes(), frameworkRoutes(), reportingRoutes(), programRoutes())
}

// found is for the lists that PRMS turns into a 404 when they are empty.
func found[View any](views []View, message string) ([]View, error) {
	if len(views) == 0 {
		return nil, api.Fail(http.StatusNotFound, message)
	}
	return views, nil
}

func term(t *store.Term) wire.Term {
	return wire.Term{ID: t.ID, Name: t.Name, Description: t.Description}
}
