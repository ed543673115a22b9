// Package reviews serves a program's review of bilateral results: its queue, corrections and decisions.
package reviews

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.ReviewsPendingCount, pendingCount),
		api.Handle(wire.ReviewsList, list),
		api.Handle(wire.ReviewsGet, get),
		api.Handle(wire.ReviewsUpdate, update),
		api.Handle(wire.ReviewsUpdateToC, updateToC),
		api.Handle(wire.ReviewsDecide, decide),
		api.Handle(wire.ReviewsRetitle, retitle),
	}
}
