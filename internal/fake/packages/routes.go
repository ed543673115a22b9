// Package packages serves innovation packages: their sections, their four pathway steps and their complementary
// innovations.
package packages

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the routes of the IPSR module.
func Routes() []api.Route {
	return append(catalogRoutes(),
		api.Handle(wire.PackagesListCoreCandidates, coreCandidates),
		api.Handle(wire.PackagesCreate, create),
		api.Handle(wire.PackagesGet, get),
		bareUnlessPaged(api.Handle(wire.PackagesList, list)),
		api.Handle(wire.PackagesListUnpaged, listUnpaged),
		api.Handle(wire.PackagesChecks, checks),
		api.Handle(wire.PackagesSubmit, submit),
		api.Handle(wire.PackagesUnsubmit, unsubmit),
		api.Handle(wire.PackagesDelete, deletePackage),
		api.Handle(wire.PackagesGeneralInformation, generalInformation),
		results.AcceptSingleComponents(api.Handle(wire.PackagesSaveGeneralInformation, saveGeneralInformation)),
		api.Handle(wire.PackagesContributors, contributors),
		api.Handle(wire.PackagesSaveContributors, saveContributors),

		api.Handle(wire.PathwayAmbition, ambition),
		api.Handle(wire.PathwaySaveAmbition, saveAmbition),
		api.Handle(wire.PathwayComplementaryInnovations, innovations),
		api.Handle(wire.PathwaySetComplementaryInnovations, setInnovations),
		api.Handle(wire.PathwayEnablers, enablers),
		api.Handle(wire.PathwaySaveEnablers, saveEnablers),
		api.Handle(wire.PathwayAssessment, assessment),
		api.Handle(wire.PathwaySaveAssessment, saveAssessment),
		api.Handle(wire.PathwayInvestment, investment),
		api.Handle(wire.PathwaySaveInvestment, saveInvestment),
		api.Handle(wire.PathwayAddInvestingPartner, addInvestingPartner),
		api.Handle(wire.PathwayAddInvestingProject, addInvestingProject),

		api.Handle(wire.ComplementaryInnovationsListCandidates, complementaryCandidates),
		api.Handle(wire.ComplementaryInnovationsCreate, createComplement),
		api.Handle(wire.ComplementaryInnovationsGet, getComplement),
		api.Handle(wire.ComplementaryInnovationsUpdate, updateComplement),
		api.Handle(wire.ComplementaryInnovationsDelete, deleteComplement),
	)
}
