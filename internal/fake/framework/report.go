package framework

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/sections"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// reportResult is not atomic, as in PRMS: a refusal keeps whatever was saved before it.
func reportResult(c *api.Call, _ wire.FrameworkReportResultInput) (wire.ReportedResult, error) {
	req, err := decodeReport(c.RawBody)
	if err != nil {
		return wire.ReportedResult{}, api.Exception(400, "Invalid body: "+err.Error())
	}
	r, product, err := createResult(c, req)
	if err != nil {
		return wire.ReportedResult{}, err
	}
	reported := wire.ReportedResult{Result: results.View(c.Store, r), KnowledgeProduct: product}
	if req.NodeID.Given() {
		if reported.MappingID, err = linkNode(c, r, req); err != nil {
			return wire.ReportedResult{}, err
		}
	}

	invited := store.Map(req.InviteProgramIDs, func(i wire.InvitationInput) int64 { return i.ProgramID.Value })
	// PRMS does not report an invitation that fails.
	_, _ = results.Invite(c.Store, r, store.Filter(invited, func(id int64) bool { return id > 0 }), c.Caller.ID, nil)
	for _, project := range req.ProjectIDs {
		if project.ProjectID.Value > 0 {
			results.LinkProject(c.Store, r, project.ProjectID.Value, c.Caller.ID)
		}
	}
	if req.Centers != nil {
		err = results.SaveCenters(c.Store, r, req.Centers, c.Caller.ID)
	}
	return reported, err
}

func createResult(c *api.Call, req wire.ReportResultRequest) (*store.Result, *wire.CreatedKnowledgeProduct, error) {
	header := req.Result
	switch {
	case header == nil:
		return nil, nil, api.Fail(400, "The result header information is required.")
	case header.OwnerID.Value <= 0:
		return nil, nil, api.Fail(400, "A valid initiative identifier is required to create the result.")
	case !header.Type.Is(store.TypeKnowledgeProduct):
		r, err := results.Create(c.Store, *header, c.Caller.ID)
		return r, nil, err
	case req.KnowledgeProduct == nil:
		return nil, nil, api.Fail(400, "Knowledge product payload is required for knowledge product results.")
	}

	publication := *req.KnowledgeProduct
	if strings.TrimSpace(header.Title.Value) == "" && publication.Title.Value != "" {
		header.Title = publication.Title
	}
	publication.Result = store.OrZero(publication.Result)
	publication.Result.OwnerID, publication.Result.Type = header.OwnerID, header.Type
	publication.Result.Level.Merge(header.Level)
	publication.Result.Title.Merge(header.Title)
	product, err := sections.CreateKnowledgeProduct(c, publication)
	if err != nil {
		return nil, nil, err
	}
	r := results.Readable(c.Store, product.ResultID)
	if r == nil {
		return nil, nil, api.Fail(500, "The result could not be retrieved after creation.")
	}
	return r, &product, nil
}

// linkNode maps r to the request's node, in place of its blank mapping, and returns the mapping's id.
func linkNode(c *api.Call, r *store.Result, req wire.ReportResultRequest) (int64, error) {
	if req.NodeID.Value <= 0 {
		return 0, api.Fail(400, "The provided ToC result identifier is invalid.")
	}
	phase, err := activePhase(c)
	if err != nil {
		return 0, err
	}
	node := c.ToCNodes.Get(req.NodeID.Value)
	if node == nil || node.ToCPhaseID != phase.ToCPhaseID {
		return 0, api.Fail(404, "No ToC result was found with the provided identifier in the Integration catalogue.")
	}
	if node.Category() == "" {
		return 0, api.Fail(400, "The ToC result category is not supported for automatic level mapping.")
	}

	programID := req.Result.OwnerID.Value
	m := store.First(r.Mappings, func(m *store.ToCMapping) bool { return m.Active && m.ProgramID == programID })
	if m == nil {
		m = c.AddMapping(r, store.ToCMapping{ProgramID: programID}, c.Caller.ID)
	}
	m.NodeID, m.LevelID, m.Planned, m.Narrative = node.ID, node.Level, opt.Some(true), req.Narrative
	for _, report := range req.Indicators {
		if !report.TargetNumber.Valid {
			report.TargetNumber = req.TargetNumber
		}
		if !report.TargetYear.Valid {
			report.TargetYear = req.TargetYear
		}
		if !report.Contribution.Valid {
			report.Contribution = req.Contribution
		}
		if err := linkIndicator(c, m, report); err != nil {
			return 0, err
		}
	}
	return m.ID, nil
}

func linkIndicator(c *api.Call, m *store.ToCMapping, report wire.IndicatorReport) error {
	idText := cmp.Or(report.IndicatorID.Value, report.ID.Value)
	id, ok := positiveID(idText)
	if !ok {
		return api.Fail(400, "One of the provided ToC indicator identifiers is invalid.")
	}
	indicator := c.ToCIndicators.Get(id)
	if indicator == nil {
		return api.Fail(404, fmt.Sprintf("No ToC indicator was found with id '%s'.", idText))
	}
	if indicator.NodeID != m.NodeID {
		return api.Fail(400, fmt.Sprintf("The indicator '%d' does not belong to the provided ToC result '%d'.", id, m.NodeID))
	}
	link := store.First(m.Indicators, func(i *store.MappedIndicator) bool { return i.Active && i.IndicatorID == indicator.Key })
	if link == nil {
		link = c.AddMappedIndicator(m, store.MappedIndicator{IndicatorID: indicator.Key}, c.Caller.ID)
	}
	if strings.TrimSpace(report.TargetNumber.Value) == "" {
		return nil // the amount is dropped
	}
	return saveAmount(c, link, report)
}

func saveAmount(c *api.Call, link *store.MappedIndicator, report wire.IndicatorReport) error {
	parsed, ok := number(report.TargetNumber.Value)
	if !ok {
		return api.Fail(400, "The provided number_target value for the indicator contribution is invalid.")
	}
	if sentAsNumber := report.TargetYear.Alt; sentAsNumber && report.TargetYear.Value != "0" {
		return api.Crash("targetDate.trim is not a function")
	}
	targetNumber := int64(math.Round(parsed))
	target := store.First(link.Targets, func(t *store.MappedTarget) bool { return t.Active && t.Number == targetNumber })
	if target == nil {
		target = c.AddMappedTarget(link, store.MappedTarget{Number: targetNumber}, c.Caller.ID)
	}
	year, _ := number(report.TargetYear.Value)
	target.Year, target.Contribution = opt.NonZero(int(math.Round(year))), opt.Null[float64]()
	if amount := report.Contribution; amount.Valid && amount.Value >= 0 {
		target.Contribution = opt.Some(store.RoundCents(amount.Value))
	}
	return nil
}
