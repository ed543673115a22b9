package fake

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/auth"
	"github.com/prms-go/sdk/internal/fake/folders"
)

// Routes returns the routes of every area.
func Routes() []api.Route {
	return slices.Concat(
		auth.Routes(),
		folders.Routes(),
	)
}
