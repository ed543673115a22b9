package reviews

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func update(c *api.Call, in wire.ReviewsUpdateInput) (wire.ReviewReceipt, error) {
	edit, common := in.Body, store.OrZero(in.Body.Common)
	receipt := wire.ReviewReceipt{ResultID: in.ResultID}
	if err := checkID(c); err != nil {
		return receipt, err
	}
	if common.ID.Alt || common.ID.Value != 0 && common.ID.Value != in.ResultID {
		return receipt, api.Fail(http.StatusBadRequest, "The result ID in commonFields must match the URL parameter.")
	}
	changes := changesOf(&edit, c.ActiveResult(in.ResultID))
	if changes != (wire.ReviewChanges{}) {
		if receipt.Changed = &changes; !store.Written(edit.Explanation) {
			return receipt, api.Fail(http.StatusBadRequest, "updateExplanation is required when ToC fields or Minimum Data Standard fields are modified")
		}
	}
	r, err := editable(c, in.ResultID)
	if err != nil {
		return receipt, err
	}
	if changes.Description != "" {
		r.Description, r.UpdatedAt = common.Description, c.Now
	}
	saveGeographyAndPartners(c, r, &edit)
	if edit.Programs != nil {
		if err := saveInvitations(c, r, edit.Programs.Pending); err != nil {
			return receipt, err
		}
	}
	if edit.Evidence != nil {
		saveEvidence(c, r, edit.Evidence)
	}
	return receipt, saveDetails(c, r, common.Type.Value, edit.Details)
}

// changesOf compares only the description with what is stored: any other section counts once it is sent.
func changesOf(edit *wire.ReviewEdit, r *store.Result) (changes wire.ReviewChanges) {
	sent := store.OrZero(edit.Common).Description
	if sent.Given() && (r == nil || sent.Valid != r.Description.Valid || sent.Value != r.Description.Value) {
		changes.Description = "updated"
	}
	if hasPartners(edit) || edit.Geography != nil || edit.Programs != nil || edit.Evidence != nil || edit.Details != nil {
		changes.Others = "updated"
	}
	return changes
}

func hasPartners(edit *wire.ReviewEdit) bool {
	return edit.Centers != nil || edit.Projects != nil || edit.Partners != nil
}

// saveGeographyAndPartners drops both failures, which PRMS only logs.
func saveGeographyAndPartners(c *api.Call, r *store.Result, edit *wire.ReviewEdit) {
	if edit.Geography != nil {
		_ = results.SaveGeography(c.Store, r.ID, *edit.Geography, c.Caller.ID)
	}
	if hasPartners(edit) {
		partners := wire.SaveContributorsRequest{Centers: edit.Centers, ProjectIDs: edit.Projects, Partners: edit.Partners}
		_ = results.SavePartners(c.Store, r, partners, c.Caller.ID)
	}
}

// saveInvitations replaces the drafts, or the open requests when an administrator edits an approved result.
func saveInvitations(c *api.Call, r *store.Result, programs []wire.ReviewEditProgram) error {
	ownerID, status := r.OwnerID(), int64(store.RequestDraft)
	if ownerID == 0 {
		return nil
	}
	if r.Status == store.StatusApproved {
		status = store.RequestPending
	}
	wanted := store.Map(programs, func(p wire.ReviewEditProgram) int64 { return p.ID.Value })
	existing := requestedPrograms(r, status)
	added := store.Filter(wanted, func(id int64) bool { return !slices.Contains(existing, id) })
	if unknown := slices.IndexFunc(added, func(id int64) bool { return c.Programs.Get(id) == nil }); unknown >= 0 {
		for range unknown + 1 {
			c.ContributionRequests.SkipID()
		}
		return api.BrokenReference("share_result_request", "shared_inititiative_id")
	}
	for _, id := range added {
		c.AddContributionRequest(r, store.ContributionRequest{
			OwnerID: ownerID, SharedID: id, RequesterID: ownerID, ApproverID: ownerID, Status: status, RequestedBy: c.Caller.ID,
		})
	}
	for _, request := range requestsIn(r, status) {
		request.Active = slices.Contains(wanted, request.SharedID)
	}
	return nil
}

// saveEvidence keeps the listed ids as they are, of whatever kind, and adds the rest. It silently does nothing if two
// items have the same link, or both have none, and stops at a link to an unknown publication.
func saveEvidence(c *api.Call, r *store.Result, items []wire.ReviewEvidenceInput) {
	links, kept := map[opt.Of[string]]bool{}, map[int64]bool{}
	for _, item := range items {
		links[item.URL], kept[item.ID.Value] = true, true
	}
	if len(links) < len(items) || results.Readable(c.Store, r.ID) == nil {
		return
	}
	store.Deactivate(c.Store, store.Filter(r.Evidence, func(e *store.Evidence) bool { return !kept[e.ID] }), c.Caller.ID)
	for _, item := range items {
		// PRMS takes anything but the number 0 as an upload, false included.
		uploaded := item.Uploaded.Value || item.Uploaded.Given() && !item.Uploaded.Alt
		if item.ID.Value == 0 && (store.Written(item.URL) || uploaded) {
			if results.CheckHandleLink(c.Store, item.URL.Value) != nil {
				return
			}
			results.SaveEvidenceItem(c, r, nil, store.EvidenceMain, wire.EvidenceInput{URL: item.URL, Uploaded: item.Uploaded})
		}
	}
}

func updateToC(c *api.Call, in wire.ReviewsUpdateToCInput) (wire.ReviewReceipt, error) {
	receipt := wire.ReviewReceipt{ResultID: in.ResultID, ToC: &wire.ReviewToCReceipt{ResultID: in.ResultID}}
	if err := checkID(c); err != nil {
		return receipt, err
	}
	r, err := editable(c, in.ResultID)
	switch {
	case err != nil:
		return receipt, err
	case !store.Written(in.Body.Explanation):
		return receipt, api.Fail(http.StatusBadRequest, "updateExplanation is required when ToC metadata is modified")
	case results.Readable(c.Store, r.ID) == nil:
		return receipt, api.Fail(http.StatusBadRequest, "Failed to update ToC metadata: Result Not Found")
	}
	toc := store.OrZero(in.Body.ToC)
	store.Deactivate(c.Store, store.Filter(r.Mappings, func(m *store.ToCMapping) bool {
		return !slices.ContainsFunc(toc.Nodes, func(node wire.NodeMappingInput) bool { return node.ID.Value == m.ID })
	}), c.Caller.ID)
	results.SaveOwnerMappings(c.Store, r, *toc, cmp.Or(toc.ProgramID.Value, r.OwnerID()), c.Caller.ID)
	hasIndicators := slices.ContainsFunc(toc.Nodes, func(node wire.NodeMappingInput) bool { return node.Indicators != nil })
	if r.Level > store.LevelActionAreaOutcome && hasIndicators {
		results.SaveOwnerIndicators(c.Store, r, toc.Nodes, c.Caller.ID)
	}
	return receipt, nil
}
