package prms

import "context"

// RespondRequest is the answer to a contribution request.
type RespondRequest struct {
	// Status is RequestAccepted or RequestRejected.
	Status RequestStatus `json:"request_status_id"`
	// ToC, with an accepted invitation, maps the result to the invited program's Theory of Change.
	ToC *ProgramMappingInput `json:"result_toc_result,omitzero"`
}

// Respond accepts or declines one of a result's contribution requests.
//
// PRMS checks neither the caller's role nor that the request is pending. A program that declines after it had
// accepted stays a contributor, with its mappings. It answers 500 for an unknown request.
//
// Route: PATCH /v2/api/results/request/update
func (s *ContributionRequestsService) Respond(ctx context.Context, resultID, requestID ID, request RespondRequest) error {
	return s.respond(ctx, respondRequest{Request: requestKey{ID: requestID, ResultID: resultID}, Status: request.Status, ToC: request.ToC})
}
