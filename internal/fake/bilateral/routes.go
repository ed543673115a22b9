// Package bilateral serves the routes that outside systems call with an API key.
package bilateral

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	return []api.Route{
		api.HandleRaw(wire.BilateralCreate, create),
		api.Handle(wire.BilateralLatest, latest),
		api.Handle(wire.BilateralList, list),
		api.Handle(wire.BilateralSync, syncFeed),
		api.Handle(wire.BilateralGet, get),
	}
}
