package fake

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/auth"
	"github.com/prms-go/sdk/internal/fake/bilateral"
	"github.com/prms-go/sdk/internal/fake/carry"
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/collaboration"
	"github.com/prms-go/sdk/internal/fake/directory"
	"github.com/prms-go/sdk/internal/fake/folders"
	"github.com/prms-go/sdk/internal/fake/framework"
	"github.com/prms-go/sdk/internal/fake/packages"
	"github.com/prms-go/sdk/internal/fake/reports"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/reviews"
	"github.com/prms-go/sdk/internal/fake/sections"
	"github.com/prms-go/sdk/internal/fake/toc"
)

// Routes returns the routes of every area.
func Routes() []api.Route {
	return slices.Concat(
		auth.Routes(),
		bilateral.Routes(),
		carry.Routes(),
		catalog.Routes(),
		collaboration.Routes(),
		directory.Routes(),
		folders.Routes(),
		framework.Routes(),
		packages.Routes(),
		reports.Routes(),
		results.Routes(),
		reviews.Routes(),
		sections.Routes(),
		toc.Routes(),
	)
}
