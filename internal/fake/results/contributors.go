package results

import (
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// ServeContributors serves the whole section.
func ServeContributors(c *api.Call, in wire.SectionsContributorsInput) (wire.Contributors, error) {
	r := Readable(c.Store, in.ResultID)
	if r == nil || !c.OwnerOf(r).Active {
		return wire.Contributors{}, missingResult("Result or Initiative not found", in.ResultID)
	}
	answer := wire.Contributors{
		ResultID: r.ID, ResultCode: r.Code, Title: r.Title, Level: r.Level,
		Owner:          ProgramsView(c.Store, []*store.ResultProgram{r.Owner()})[0],
		ResultMappings: MappingsView(c.Store, r),
		ResultPartners: PartnersView(c.Store, r),
	}
	if r.IsInnovation() {
		linked := store.OrZero(r.Sections.InnovationUse).HasInnovationLink
		if r.Type == store.TypeInnovationDevelopment {
			linked = store.OrZero(r.Sections.InnovationDevelopment).HasInnovationLink
		}
		answer.HasInnovationLink, answer.LinkedResultIDs = opt.Some(linked.Value), activeLinkedIDs(c.Store, r)
	}
	return answer, nil
}

func missingResult(message string, resultID int64) error {
	return api.Fail(http.StatusNotFound, message).With(map[string]string{"resultId": strconv.FormatInt(resultID, 10)})
}

// ServeSaveContributors serves the save of the whole section.
func ServeSaveContributors(c *api.Call, in wire.SectionsSaveContributorsInput) (wire.Nothing, error) {
	r := Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.Nothing{}, missingResult("Result not found.", in.ResultID)
	}
	return wire.Nothing{}, saveContributors(c, r, in.Body)
}

// saveContributors saves each part of req that has a key. One part's failure neither stops nor undoes another:
// the messages are joined, and the highest status wins.
func saveContributors(c *api.Call, r *store.Result, req wire.SaveContributorsRequest) error {
	var messages []string
	status := 0
	report := func(err error, partStatus int, message string) {
		var failure *api.Failure
		if errors.As(err, &failure) {
			partStatus, message = failure.Status, failure.Message
		}
		status, messages = max(status, partStatus), append(messages, message)
	}
	var sent sentKeys
	_ = json.Unmarshal(c.RawBody, &sent) // what is no object has no keys
	if sent.hasAny("changePrimaryInit", "email_template", "result_toc_result", "contributors_result_toc_result", "contributing_initiatives",
		"accepted_contributing_initiatives", "pending_contributing_initiatives", "cancel_pending_requests") {
		report(saveToC(c.Store, r, req, sent, c.Caller.ID), http.StatusCreated, "ToC mapping (P25) created/updated successfully")
	}
	if sent.hasAny("institutions", "mqap_institutions", "contributing_center", "bilateral_projects", "bilateral_project",
		"no_applicable_partner", "is_lead_by_partner") {
		report(SavePartners(c.Store, r, req, c.Caller.ID), http.StatusOK, "Successfully updated partners (P25)")
	}
	if r.IsInnovation() && sent.hasAny("has_innovation_link", "linked_results") {
		saveLinkage(c.Store, r, req, c.Caller.ID)
		report(nil, http.StatusOK, "Innovation linkage updated.")
	}
	if status == 0 {
		return api.Fail(http.StatusBadRequest, "No payload provided to update.")
	}
	c.Stamp(&r.RowMeta, c.Caller.ID)
	message := strings.Join(messages, " | ")
	if status >= http.StatusBadRequest {
		return api.Fail(status, message)
	}
	c.SetStatus(status)
	c.Say(message)
	return nil
}

// sentKeys holds the top-level keys of a body. A key runs its part even if its value is null.
type sentKeys map[string]json.RawMessage

func (sent sentKeys) hasAny(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return sent[key] != nil })
}

func saveLinkage(s *store.Store, r *store.Result, req wire.SaveContributorsRequest, userID int64) {
	var ids []int64
	if req.HasInnovationLink.Value || !req.HasInnovationLink.Given() {
		ids = store.Filter(req.LinkedResultIDs, func(id int64) bool { return s.ActiveResult(id) != nil })
		slices.Sort(ids)
	}
	SaveInnovationLinks(s, r, ids, userID)
	linked := opt.Some(len(ids) > 0)
	if r.Type == store.TypeInnovationDevelopment {
		s.EnsureInnovationDevelopment(r, userID).HasInnovationLink = linked
		return
	}
	if r.Sections.InnovationUse == nil {
		r.Sections.InnovationUse = &store.InnovationUse{SectionRow: s.NewSectionRow(&s.InnovationUseIDs, userID)}
	}
	r.Sections.InnovationUse.HasInnovationLink = linked
}
