package framework

import (
	"cmp"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func listProjects(c *api.Call, in wire.FrameworkListProjectsInput) ([]wire.NodeProject, error) {
	nodeID, ok := positiveID(in.NodeID.Text())
	if !ok {
		return nil, api.Fail(400, "A valid tocResultId query parameter is required (must be a positive integer).")
	}
	phase, err := activePhase(c)
	if err != nil {
		return nil, err
	}
	node := c.ToCNodes.Get(nodeID)
	if node == nil || node.ToCPhaseID != phase.ToCPhaseID {
		return nil, nil
	}
	planned := c.ToCProjects.Where(func(p *store.ToCProject) bool { return p.NodeID == nodeID })
	return store.Map(planned, func(p *store.ToCProject) wire.NodeProject {
		organizationID := store.OrZero(c.Projects.Get(p.ProjectID)).OrganizationID
		institution := store.OrZero(c.Institutions.Get(organizationID))
		return wire.NodeProject{
			ID: opt.Plain(opt.Some(p.ProjectID)), Name: p.Name, Summary: opt.NonZero(p.Summary), NodeID: nodeID, ProgramCode: node.ProgramCode,
			OrganizationCode: organizationID, InstitutionID: institution.ID, InstitutionName: opt.NonZero(institution.Name),
			InstitutionAcronym: institution.Acronym, InstitutionURL: institution.Website,
		}
	}), nil
}

func listIndicatorResults(c *api.Call, in wire.FrameworkListIndicatorResultsInput) (wire.IndicatorResultList, error) {
	nodeID, ok := positiveID(in.NodeID.Text())
	list := wire.IndicatorResultList{NodeID: nodeID, IndicatorKey: in.IndicatorKey.Text()}
	if !ok {
		return list, api.Fail(400, "Invalid resultTocResultId provided.")
	}
	if strings.TrimSpace(list.IndicatorKey) == "" {
		return list, api.Fail(400, "Invalid tocResultIndicatorId provided.")
	}
	for _, mapped := range c.MappingsTo(nodeID) {
		r := mapped.Result
		indicator := store.First(mapped.ReportedIndicators(), func(i *store.MappedIndicator) bool {
			return strings.EqualFold(i.IndicatorID, list.IndicatorKey) && len(store.Live(i.Targets)) > 0
		})
		if !r.Passed() || indicator == nil {
			continue
		}
		row := wire.IndicatorResult{
			ID: r.ID, Code: r.Code, Title: r.Title, PhaseID: r.PhaseID,
			Status: r.Status, StatusName: c.StatusName(r),
			Role: cmp.Or(c.RoleIn(c.Caller.ID, r.OwnerID()), c.PlatformRole(c.Caller.ID)),
		}
		if indicator.IndicatorID == list.IndicatorKey { // the search ignores case; the sum does not
			row.Contribution = amountOf(indicator)
		}
		list.Results = append(list.Results, row)
	}
	if len(list.Results) == 0 {
		return list, api.Fail(404, "No result contribution record was found with the provided resultTocResultId.")
	}
	return list, nil
}

func amountOf(indicator *store.MappedIndicator) opt.Of[float64] {
	targets := store.Live(indicator.Targets)
	if !slices.ContainsFunc(targets, func(t *store.MappedTarget) bool { return t.Contribution.Valid }) {
		return opt.Null[float64]()
	}
	var sum float64
	for _, target := range targets {
		sum += target.Contribution.Value
	}
	return opt.Some(sum)
}
