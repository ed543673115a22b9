package prms

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
)

// MaxEvidence is how many pieces of evidence PRMS keeps for a result.
const MaxEvidence = 6

// Save replaces a result's evidence. Items with an ID are updated, the others added, and those left out removed; to
// keep what is there, start from [EvidenceList.Inputs].
//
// More than [MaxEvidence] items, or one with neither a URL nor a file, is ErrInvalid: PRMS would drop them in silence.
// It does not check that links work, and answers 500 for an unknown result.
//
// Route: POST /api/results/evidences/create/{resultId}
func (s *EvidenceService) Save(ctx context.Context, resultID ID, items []EvidenceInput) error {
	if err := checkEvidence(items); err != nil {
		return err
	}
	return s.save(ctx, resultID, items)
}

func checkEvidence(items []EvidenceInput) error {
	if len(items) > MaxEvidence {
		return invalidf("there are %d pieces of evidence, and PRMS keeps only %d", len(items), MaxEvidence)
	}
	for i, item := range items {
		if item.URL == "" && !item.Uploaded.Value {
			return invalidf("evidence %d of %d has neither a URL nor an uploaded file", i+1, len(items))
		}
	}
	return nil
}

// Inputs returns the items as [EvidenceService.Save] takes them, to be changed before they are sent.
func (l *EvidenceList) Inputs() []EvidenceInput {
	return mapRows(l.Items, func(e Evidence) EvidenceInput {
		input := EvidenceInput{
			ID: e.ID, URL: e.URL, Description: e.Description,
			Gender: Some(e.Gender), Climate: Some(e.Climate), Nutrition: Some(e.Nutrition),
			Environment: Some(e.Environment), Poverty: Some(e.Poverty),
			InnovationReadiness: Some(e.InnovationReadiness), InnovationUse: Some(e.InnovationUse),
			PolicyChange: Some(e.PolicyChange), CapacitySharing: Some(e.CapacitySharing),
			OtherOutput: Some(e.OtherOutput), OtherOutcome: Some(e.OtherOutcome), ProductMetadata: Some(e.ProductMetadata),
		}
		if e.Uploaded {
			input.Uploaded, input.Public, input.FileID = Some(true), Some(e.Public), e.FileID
			input.DocumentID, input.FileName, input.Folder = e.DocumentID, e.FileName, e.Folder
		}
		return input
	})
}

// UploadEvidenceRequest is a file to add to a result's evidence.
type UploadEvidenceRequest struct {
	// Name is the file's name. PRMS keeps only its extension.
	Name string
	// Content is read to its end, from where it stands.
	Content io.Reader
	// Size is how many bytes Content holds. Left out, it is found by seeking, or else by copying Content to a temporary file.
	Size int64
	// Public lets anyone who has the link read the file. Otherwise it takes a CGIAR account.
	Public bool
	// Details gives the description and the flags. With the ID of a saved item, the file replaces that item's link or file.
	Details EvidenceInput
	// Progress, unless nil, is called with the bytes that the file store has so far: first 0, and last the total.
	Progress func(sent, total int64)
}

// Upload sends a file to PRMS's file store, adds it to the result's evidence, and returns the new item. The store is
// another host, and gets neither the token nor the API key.
//
// A result that already has [MaxEvidence] items is ErrInvalid, before anything is sent. PRMS can only replace the
// whole list, so two changes to one result's evidence at the same moment may lose one of them.
func (s *EvidenceService) Upload(ctx context.Context, resultID ID, request UploadEvidenceRequest) (*Evidence, error) {
	return s.client.uploadEvidence(ctx, resultID, request, evidenceRoutes{get: s.Get, start: s.StartUpload, save: s.Save})
}

// evidenceRoutes are the routes of one kind of evidence.
type evidenceRoutes struct {
	get   func(context.Context, ID) (*EvidenceList, error)
	start func(context.Context, ID, StartUploadRequest) (Secret, error)
	save  func(context.Context, ID, []EvidenceInput) error
}

func (c *Client) uploadEvidence(ctx context.Context, resultID ID, request UploadEvidenceRequest, routes evidenceRoutes) (*Evidence, error) {
	if request.Name == "" || request.Content == nil {
		return nil, invalidf("an upload needs a Name and Content")
	}
	// withItem reads the list afresh, since an upload can take long.
	withItem := func(item EvidenceInput) ([]EvidenceInput, error) {
		saved, err := routes.get(ctx, resultID)
		if err != nil {
			return nil, err
		}
		return placeEvidence(saved.Inputs(), item)
	}
	item := request.Details
	item.Uploaded, item.Public = Some(true), Some(request.Public)
	if _, err := withItem(item); err != nil {
		return nil, err
	}
	content, size, release, err := measure(request.Content, request.Size)
	if err != nil {
		return nil, err
	}
	defer release()
	address, err := routes.start(ctx, resultID, StartUploadRequest{FileName: request.Name, Number: 1})
	if err != nil {
		return nil, err
	}
	file, err := c.core.putFile(ctx, address.Reveal(), content, size, request.Progress)
	if err != nil {
		return nil, err
	}
	item.URL, item.DocumentID, item.FileName, item.Folder = file.URL, file.ID, file.Name, file.folder()
	items, err := withItem(item)
	if err == nil {
		err = routes.save(ctx, resultID, items)
	}
	if err != nil {
		return nil, fmt.Errorf("%w (while adding the uploaded file to the evidence)", err)
	}
	saved, err := routes.get(ctx, resultID)
	if err != nil {
		return nil, fmt.Errorf("%w (the file was added to the evidence, but could not be read back)", err)
	}
	at := slices.IndexFunc(saved.Items, func(e Evidence) bool { return e.DocumentID == file.ID })
	if at < 0 {
		return nil, fmt.Errorf("prms: the uploaded file is missing from the evidence of result %d, which was changed meanwhile", resultID)
	}
	return &saved.Items[at], nil
}

// placeEvidence puts item in the place of the one with its ID, or else last.
func placeEvidence(items []EvidenceInput, item EvidenceInput) ([]EvidenceInput, error) {
	if item.ID == 0 {
		items = append(items, item)
		return items, checkEvidence(items)
	}
	at := slices.IndexFunc(items, func(saved EvidenceInput) bool { return saved.ID == item.ID })
	if at < 0 {
		return nil, invalidf("the result has no evidence with the ID %d", item.ID)
	}
	item.FileID, item.Description = items[at].FileID, cmp.Or(item.Description, items[at].Description)
	items[at] = item
	return items, checkEvidence(items)
}
