package prms

import (
	"context"
	"slices"
	"strconv"
	"strings"
)

// UpdateReviewRequest is a reviewer's corrections to a bilateral result. A part that is nil or unset stays as it is.
type UpdateReviewRequest struct {
	// Explanation says why the result changes. PRMS insists on one.
	Explanation string

	Description Optional[string]
	Geography   *SaveGeographyRequest
	// Contributors replaces the centers and the partners together.
	Contributors *ReviewContributorsInput
	// InviteProgramIDs replaces the programs that are invited to contribute once the result is approved.
	InviteProgramIDs []ID
	// Evidence replaces the evidence: what is not listed is removed.
	Evidence []ReviewEvidenceInput

	// Set only the one for the result's type.
	PolicyChange          *ReviewPolicyChangeInput
	InnovationUse         *ReviewInnovationUseInput
	CapacitySharing       *ReviewCapacitySharingInput
	InnovationDevelopment *ReviewInnovationDevelopmentInput
}

// ReviewContributorsInput is everyone who contributes to a result under review.
type ReviewContributorsInput struct {
	// Centers and Partners replace the saved ones, even when nil.
	Centers  []CenterInput
	Partners []PartnerInput
	// ProjectIDs replaces the saved ones, unless it is nil.
	ProjectIDs []ID
}

// Update corrects a bilateral result's description, geography, contributors, evidence or type details.
//
// PRMS reports success even when a part fails to save, for instance over an unknown id; read the result back where
// that matters. Once the result is decided, only an administrator may edit it; others get [ErrConflict].
//
// Route: PATCH /api/results/bilateral/review-update/data-standard/{resultId}
func (s *ReviewsService) Update(ctx context.Context, resultID ID, request UpdateReviewRequest) error {
	if request.Geography != nil {
		geography := *request.Geography
		if err := geography.fit(); err != nil {
			return err
		}
		request.Geography = &geography
	}
	edit := reviewEdit{
		Explanation: request.Explanation, Geography: request.Geography, Evidence: request.Evidence,
		Common: &reviewEditCommon{ID: resultID, Description: request.Description},
	}
	if all := request.Contributors; all != nil {
		edit.Centers, edit.Partners = orEmpty(all.Centers), orEmpty(all.Partners)
		edit.Projects = all.ProjectIDs
	}
	if request.InviteProgramIDs != nil {
		edit.Programs = &reviewEditPrograms{Pending: request.InviteProgramIDs}
	}
	if err := edit.addDetails(&request); err != nil {
		return err
	}
	if err := edit.nameEvidence(); err != nil {
		return err
	}
	return s.update(ctx, resultID, edit)
}

// addDetails sets the section and the type that PRMS reads it as.
func (e *reviewEdit) addDetails(request *UpdateReviewRequest) error {
	details := reviewEditDetails{
		ReviewPolicyChangeInput:          orZero(request.PolicyChange),
		ReviewInnovationUseInput:         orZero(request.InnovationUse),
		ReviewCapacitySharingInput:       orZero(request.CapacitySharing),
		ReviewInnovationDevelopmentInput: orZero(request.InnovationDevelopment),
	}
	for resultType, set := range map[ResultType]bool{
		TypePolicyChange:          request.PolicyChange != nil,
		TypeInnovationUse:         request.InnovationUse != nil,
		TypeCapacitySharing:       request.CapacitySharing != nil,
		TypeInnovationDevelopment: request.InnovationDevelopment != nil,
	} {
		if set && e.Details != nil {
			return invalidf("UpdateReviewRequest has the details of more than one result type")
		}
		if set {
			e.Common.Type, e.Details = resultType, &details
		}
	}
	return nil
}

// nameEvidence keeps PRMS from silently skipping the whole list, which it does if two links are equal, or both absent.
// It ignores the link of saved evidence, so the id can stand in for a missing one.
func (e *reviewEdit) nameEvidence() error {
	e.Evidence = slices.Clone(e.Evidence)
	seen := map[string]bool{}
	for i, item := range e.Evidence {
		if item.ID != 0 && item.URL == "" {
			item.URL = strconv.FormatInt(int64(item.ID), 10)
			e.Evidence[i] = item
		}
		if item.ID == 0 && strings.TrimSpace(item.URL) == "" {
			return invalidf("UpdateReviewRequest.Evidence[%d] has neither an ID nor a URL", i)
		}
		if seen[item.URL] {
			return invalidf("UpdateReviewRequest.Evidence[%d] repeats an earlier URL", i)
		}
		seen[item.URL] = true
	}
	return nil
}

func (r *UpdateReviewToCRequest) prepare(context.Context, *Client) error {
	if !r.ToC.Planned && len(r.ToC.Nodes) == 0 && r.ToC.ProgramID == 0 {
		return invalidf("an unplanned ToC mapping needs its ProgramID here; without one PRMS removes the old mapping and stores none")
	}
	return nil
}

func (r *DecideReviewRequest) prepare(context.Context, *Client) error {
	if r.Decision != DecisionApprove && r.Decision != DecisionReject {
		return invalidf("the decision %q is neither DecisionApprove nor DecisionReject", string(r.Decision))
	}
	return nil
}

// PolicyChange returns the section of a policy change. It is nil for another type, or until the policy has a type and a
// stage.
func (r *Review) PolicyChange() *ReviewedPolicyChange {
	if !r.hasDetailsOf(TypePolicyChange) {
		return nil
	}
	return &r.Details[0].ReviewedPolicyChange
}

// InnovationUse returns the section of an innovation use, or nil for another type.
func (r *Review) InnovationUse() *ReviewedInnovationUse {
	if !r.hasDetailsOf(TypeInnovationUse) {
		return nil
	}
	return &r.Details[0].ReviewedInnovationUse
}

// CapacitySharing returns the section of a training. It is nil for another type, or until the training has a length
// and a delivery method.
func (r *Review) CapacitySharing() *ReviewedCapacitySharing {
	if !r.hasDetailsOf(TypeCapacitySharing) {
		return nil
	}
	return &r.Details[0].ReviewedCapacitySharing
}

// KnowledgeProduct returns the section of a knowledge product, or nil for another type.
func (r *Review) KnowledgeProduct() *ReviewedKnowledgeProduct {
	if !r.hasDetailsOf(TypeKnowledgeProduct) {
		return nil
	}
	return &r.Details[0].ReviewedKnowledgeProduct
}

// InnovationDevelopment returns the section of an innovation development, or nil for another type. It has the budget of
// the first project; Details repeats the section for each further one.
func (r *Review) InnovationDevelopment() *ReviewedInnovationDevelopment {
	if !r.hasDetailsOf(TypeInnovationDevelopment) {
		return nil
	}
	return &r.Details[0].ReviewedInnovationDevelopment
}

func (r *Review) hasDetailsOf(resultType ResultType) bool {
	return r.Result != nil && r.Result.Type == resultType && len(r.Details) > 0
}
