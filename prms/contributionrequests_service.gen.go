// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// ContributionRequestsService invites programs to contribute to results, and answers them.
type ContributionRequestsService service

// Create invites programs to contribute to a result, or asks its owner to let them, and returns the requests that
// it made.
//
// Programs that already contribute or have a pending request are skipped. Naming the owner is ErrInvalid. PRMS
// does not check that a program exists, and answers an unknown result with status 500.
//
// Route: POST /api/results/request/create/{resultId}
func (s *ContributionRequestsService) Create(ctx context.Context, resultID ID, request CreateContributionRequest) ([]CreatedContributionRequest, error) {
	return fetchValue[[]CreatedContributionRequest](ctx, s.client, call{op: opContributionRequestsCreate, path: []argument{{name: "resultId", value: resultID}}, body: &request})
}

// ListReceived returns the requests addressed to the caller's programs. An admin receives every pending request.
//
// Route: GET /api/results/request/get/received
func (s *ContributionRequestsService) ListReceived(ctx context.Context) (*ReceivedRequests, error) {
	return fetch[ReceivedRequests](ctx, s.client, call{op: opContributionRequestsListReceived})
}

// ListSent returns the requests that the caller sent.
//
// Route: GET /api/results/request/get/sent
func (s *ContributionRequestsService) ListSent(ctx context.Context) (*SentRequests, error) {
	return fetch[SentRequests](ctx, s.client, call{op: opContributionRequestsListSent})
}

// List returns the requests of the caller's programs as flat rows, sorted by status. An admin sees every request
// in both lists.
//
// Route: GET /api/results/request/get/all
func (s *ContributionRequestsService) List(ctx context.Context) (*ContributionRequestLists, error) {
	return fetch[ContributionRequestLists](ctx, s.client, call{op: opContributionRequestsList})
}

// respond accepts or declines a request. Accepting an invitation can map the result to the invited program's
// Theory of Change.
//
// PRMS checks neither the caller's role nor that the request is pending. A program that declines after it had
// accepted stays a contributor, with its mappings. It answers 500 for an unknown request.
//
// Route: PATCH /v2/api/results/request/update
func (s *ContributionRequestsService) respond(ctx context.Context, request respondRequest) error {
	return s.client.invoke(ctx, call{op: opContributionRequestsRespond, body: &request}, nil)
}

var (
	opContributionRequestsCreate       = &operation{name: "ContributionRequests.Create", method: "POST", path: "/api/results/request/create/{resultId}"}
	opContributionRequestsListReceived = &operation{name: "ContributionRequests.ListReceived", method: "GET", path: "/api/results/request/get/received"}
	opContributionRequestsListSent     = &operation{name: "ContributionRequests.ListSent", method: "GET", path: "/api/results/request/get/sent"}
	opContributionRequestsList         = &operation{name: "ContributionRequests.List", method: "GET", path: "/api/results/request/get/all"}
	opContributionRequestsRespond      = &operation{name: "ContributionRequests.Respond", method: "PATCH", path: "/v2/api/results/request/update"}
)
