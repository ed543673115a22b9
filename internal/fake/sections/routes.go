// Package sections serves the section that a result has by its type, knowledge products and the AI review.
package sections

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's routes.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.PolicyChangesGet, getPolicyChange),
		api.Handle(wire.PolicyChangesSave, savePolicyChange),
		api.Handle(wire.PolicyChangesQuestion, getPolicyQuestion),
		api.Handle(wire.CapacitySharingGet, getCapacitySharing),
		api.Handle(wire.CapacitySharingSave, saveCapacitySharing),
		api.Handle(wire.InnovationUseGet, getInnovationUse),
		api.Handle(wire.InnovationUseSave, saveInnovationUse),
		api.Handle(wire.InnovationDevelopmentGet, getDevelopment),
		api.Handle(wire.InnovationDevelopmentSave, saveDevelopment),
		api.Handle(wire.InnovationDevelopmentQuestions, getQuestionnaire),
		api.Handle(wire.InnovationDevelopmentDemandEvidence, getDemandEvidence),
		api.Handle(wire.InnovationDevelopmentSaveDemandEvidence, saveDemandEvidence),
		api.Handle(wire.InnovationDevelopmentStartUpload, startUpload),
		api.Handle(wire.KnowledgeProductsLookup, lookup),
		api.Handle(wire.KnowledgeProductsCreate, createProduct),
		api.Handle(wire.KnowledgeProductsGet, getProduct),
		api.Handle(wire.KnowledgeProductsResync, resyncProduct),
		api.Handle(wire.KnowledgeProductsSaveMELIA, saveMELIA),
		api.Handle(wire.KnowledgeProductsListPartnerMatches, listPartnerMatches),
		api.Handle(wire.KnowledgeProductsListMELIAStudies, listMELIAStudies),
		api.Handle(wire.AIReviewResultSummary, summarizeResult),
		api.Handle(wire.AIReviewListFields, listReviewFields),
		api.Handle(wire.AIReviewOpen, openSession),
		api.Handle(wire.AIReviewClose, closeSession),
		api.Handle(wire.AIReviewAddProposals, addProposals),
		api.Handle(wire.AIReviewListProposals, listProposals),
		api.Handle(wire.AIReviewLogEvent, logEvent),
		api.Handle(wire.AIReviewSave, saveReviewedFields),
		api.Handle(wire.AIReviewState, reviewState),
		api.Handle(wire.AIReviewStats, reviewStats),
	}
}
