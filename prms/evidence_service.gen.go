// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
)

// EvidenceService reads, saves and uploads the evidence of a result.
type EvidenceService service

// Get returns a result's evidence, oldest first, with the tags that it has to support.
//
// Route: GET /api/results/evidences/get/{resultId}
func (s *EvidenceService) Get(ctx context.Context, resultID ID) (*EvidenceList, error) {
	return fetch[EvidenceList](ctx, s.client, call{op: opEvidenceGet, path: []argument{{name: "resultId", value: resultID}}})
}

// save replaces a result's evidence. Items with an ID are updated, the others added, and those left out removed;
// to keep what is there, start from [EvidenceList.Inputs].
//
// More than [MaxEvidence] items, or one with neither a URL nor a file, is ErrInvalid: PRMS would drop them in
// silence. It does not check that links work.
//
// Route: POST /api/results/evidences/create/{resultId}
func (s *EvidenceService) save(ctx context.Context, resultID ID, items []EvidenceInput) error {
	return s.client.invoke(ctx, call{op: opEvidenceSave, path: []argument{{name: "resultId", value: resultID}}, body: struct{}{}, fields: []argument{{name: "evidences", value: items}}, multipart: true}, nil)
}

// StartUpload returns an address in the file store that takes the bytes of one file. Upload does this and the
// rest for you.
//
// The address is a credential in itself. Do not log it, and do not send PRMS's token to it.
//
// Route: POST /api/results/evidences/createUploadSession
func (s *EvidenceService) StartUpload(ctx context.Context, resultID ID, request StartUploadRequest) (Secret, error) {
	return fetchValue[Secret](ctx, s.client, call{op: opEvidenceStartUpload, body: &request, fields: []argument{{name: "resultId", value: resultID}}})
}

var (
	opEvidenceGet         = &operation{name: "Evidence.Get", method: "GET", path: "/api/results/evidences/get/{resultId}"}
	opEvidenceSave        = &operation{name: "Evidence.Save", method: "POST", path: "/api/results/evidences/create/{resultId}"}
	opEvidenceStartUpload = &operation{name: "Evidence.StartUpload", method: "POST", path: "/api/results/evidences/createUploadSession"}
)
