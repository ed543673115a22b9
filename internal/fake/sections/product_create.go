package sections

import (
	"fmt"
	"net/http"
	"slices"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const handleResolver = "https://hdl.handle.net/"

func createProduct(c *api.Call, in wire.KnowledgeProductsCreateInput) (wire.CreatedKnowledgeProduct, error) {
	return CreateKnowledgeProduct(c, in.Body)
}

// CreateKnowledgeProduct stores the metadata that the caller sent, on a new result or on one that it converts.
func CreateKnowledgeProduct(c *api.Call, sent wire.CreateKnowledgeProductRequest) (wire.CreatedKnowledgeProduct, error) {
	code := opt.Plain(opt.Some(c.MaxResultCode() + 1))
	r, err := resultForProduct(c, sent)
	if err != nil {
		return wire.CreatedKnowledgeProduct{}, err
	}
	if sent.ResultID.Value != 0 {
		code = opt.Alt(opt.Some(r.Code))
	}
	if err := addProduct(c.Store, r, sent, c.Caller.ID); err != nil {
		return wire.CreatedKnowledgeProduct{}, err
	}
	addHandleEvidence(c.Store, r, sent.Handle.Or("undefined"), c.Caller.ID)
	return wire.CreatedKnowledgeProduct{
		ResultID: r.ID, ResultCode: code, PhaseID: r.PhaseID, Handle: sent.Handle.Value, Title: sent.Title.Value,
	}, nil
}

func resultForProduct(c *api.Call, sent wire.CreateKnowledgeProductRequest) (*store.Result, error) {
	if sent.ResultID.Value == 0 && sent.Result == nil {
		return nil, api.Fail(http.StatusBadRequest, "Missing data needed to create a result")
	}
	if err := RefuseReported(c.Store, sent.Handle.Value); err != nil {
		return nil, err
	}
	phase := c.OpenPhase(store.ModuleReporting)
	if phase == nil {
		return nil, api.Fail(http.StatusNotFound, "Current Version Not Found")
	}
	if sent.ResultID.Value != 0 {
		r := c.ActiveResult(sent.ResultID.Value)
		if r == nil || sent.Justification.Value == "" {
			return nil, api.Crash("INTERNAL_SERVER_ERROR") // PRMS loses the reason
		}
		results.ChangeType(c.Store, r, store.TypeKnowledgeProduct, store.LevelOutput, sent.Justification.Value, sent.Title.Value, c.Caller.ID)
		return r, nil
	}
	if c.IsAdmin(c.Caller.ID) {
		var err error
		if phase, err = phaseOfPublication(c.Store, phase, sent.RepositoryMetadata); err != nil {
			return nil, err
		}
	}
	return results.CreateHeader(c.Store, *sent.Result, phase.ID, c.Caller.ID)
}

// phaseOfPublication goes back from a phase to the one that takes publications of this year.
func phaseOfPublication(s *store.Store, phase *store.Phase, metadata *wire.PublicationMetadata) (*store.Phase, error) {
	if metadata == nil {
		return nil, api.ReadOfUndefined("online_year")
	}
	year := metadata.OnlineYear.Or(metadata.IssueYear.Value)
	for range s.Phases.All() { // phases can form a loop
		if phase.CGSpaceYear == year {
			return phase, nil
		}
		if phase = s.Phases.Get(phase.PreviousID); phase == nil {
			break
		}
	}
	shown := "undefined"
	if metadata.OnlineYear.Valid || metadata.IssueYear.Valid {
		shown = strconv.Itoa(year)
	}
	return nil, api.Fail(http.StatusUnprocessableEntity, fmt.Sprintf("A phase with a cgspace year of %s was not found", shown))
}

// AttachPublication fetches a publication and makes it the knowledge product of r.
func AttachPublication(s *store.Store, r *store.Result, handle string, userID int64) error {
	handle = store.HandleOf(handle)
	publication, err := LookupPublication(s, handle, userID, 0, false)
	if err != nil {
		return err
	}
	if err := addProduct(s, r, asSent(publication), userID); err != nil {
		return err
	}
	if !slices.ContainsFunc(r.Evidence, func(e *store.Evidence) bool { return e.Link == handleResolver+handle }) {
		addHandleEvidence(s, r, handle, userID).KnowledgeProductID = r.ID
	}
	return nil
}

func addHandleEvidence(s *store.Store, r *store.Result, handle string, userID int64) *store.Evidence {
	evidence := s.AddEvidence(r, store.Evidence{Kind: store.EvidenceMain, Link: handleResolver + handle, Supplementary: opt.Some(false)}, userID)
	evidence.UpdatedBy = 0
	return evidence
}

func addProduct(s *store.Store, r *store.Result, sent wire.CreateKnowledgeProductRequest, userID int64) error {
	s.AddKnowledgeProduct(r, sent.Handle.Value, userID).Title = sent.Title
	if err := (productWrite{s: s, r: r, sent: sent, userID: userID}).apply(); err != nil {
		return err
	}
	describeResult(s, r, sent)
	return nil
}

func resyncProduct(c *api.Call, in wire.KnowledgeProductsResyncInput) (wire.Nothing, error) {
	r := store.OrZero(c.Results.Get(in.ResultID))
	product := r.Sections.KnowledgeProduct
	if product == nil {
		return wire.Nothing{}, api.ReadOfNull("name")
	}
	if product.Type.Is(store.JournalArticle) && !c.IsAdmin(c.Caller.ID) {
		return wire.Nothing{}, api.Fail(http.StatusPreconditionFailed,
			fmt.Sprintf("The Result with id %s cannot be manually updated right now", c.PathValues[0]))
	}
	publication, err := LookupPublication(c.Store, product.Handle, c.Caller.ID, c.PhaseOf(r).CGSpaceYear, false)
	if err != nil {
		return wire.Nothing{}, err
	}
	sent := asSent(publication)
	product.Touch(c.Now, c.Caller.ID)
	describeResult(c.Store, r, sent)
	return wire.Nothing{}, productWrite{s: c.Store, r: r, sent: sent, userID: c.Caller.ID, resync: true}.apply()
}

// describeResult gives r the publication's title, even if another result has it, and description.
func describeResult(s *store.Store, r *store.Result, sent wire.CreateKnowledgeProductRequest) {
	if sent.Title.Valid {
		s.Retitle(r, sent.Title.Value)
	}
	r.Description.Merge(sent.Description)
	r.UpdatedAt = s.Now
}

// asSent is a publication as a caller would send it back.
func asSent(p wire.Publication) wire.CreateKnowledgeProductRequest {
	return wire.CreateKnowledgeProductRequest{
		Handle: opt.Some(p.Handle), Title: ifAny(p.Title), Description: ifAny(p.Description), Type: ifAny(p.Type),
		DOI: ifAny(p.DOI), License: ifAny(p.License), Commodities: opt.Some(p.Commodities), Sponsors: opt.Some(p.Sponsors),
		Authors: p.Authors, Keywords: p.Keywords, AgrovocKeywords: p.AgrovocKeywords, Affiliations: p.Affiliations,
		Countries: p.Countries, RegionIDs: p.RegionIDs, Global: opt.Some(p.Global),
		Metadata: p.Metadata, Altmetric: p.Altmetric, FAIR: p.FAIR,
	}
}
