package results

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// loss is what a result's shared rows lose when it becomes some type.
type loss struct {
	programBudgets, partnerBudgets, partnerTypes bool
	// materials are pictures and reference materials.
	materials    bool
	partnerRoles []int64
}

const (
	trainees     = store.PartnerRoleTrainee
	policyOwners = store.PartnerRolePolicyOwner
	coAuthors    = store.PartnerRoleKnowledgeProduct
)

var lossByNewType = map[int64]loss{
	store.TypePolicyChange:          {true, true, true, true, []int64{trainees, coAuthors}},
	store.TypeInnovationUse:         {true, true, false, true, []int64{trainees, policyOwners}},
	store.TypeOtherOutcome:          {true, true, true, true, []int64{trainees, policyOwners, coAuthors}},
	store.TypeCapacitySharing:       {true, true, true, true, []int64{policyOwners, coAuthors}},
	store.TypeKnowledgeProduct:      {true, true, true, true, []int64{trainees, policyOwners}},
	store.TypeInnovationDevelopment: {false, false, true, false, []int64{trainees, policyOwners, coAuthors}},
	store.TypeOtherOutput:           {true, true, true, true, []int64{trainees, policyOwners, coAuthors}},
	store.TypeImpactContribution:    {false, true, true, true, []int64{trainees, policyOwners, coAuthors}},
}

func changeType(c *api.Call, in wire.ResultsChangeTypeInput) (wire.Nothing, error) {
	req := in.Body
	if in.ResultID < 1 || req.Level.Value < 1 || req.Type.Value < 1 || req.Justification.Value == "" {
		return wire.Nothing{}, api.Fail(http.StatusBadRequest, "The result id, result level id, result type id and justification are required")
	}
	r := c.ActiveResult(in.ResultID)
	switch {
	case r == nil:
		return wire.Nothing{}, api.Fail(http.StatusNotFound, fmt.Sprintf("The result with id %d was not found", in.ResultID))
	case req.Type.Value == store.TypeKnowledgeProduct:
		return wire.Nothing{}, api.Fail(http.StatusBadRequest,
			fmt.Sprintf("The result with id %d is a knowledge product and can not be changed from the endpoint", r.ID))
	case c.ResultTypes.Get(req.Type.Value) == nil:
		return wire.Nothing{}, api.BrokenReference("result", "result_type_id")
	case c.ResultLevels.Get(req.Level.Value) == nil:
		return wire.Nothing{}, api.BrokenReference("result", "result_level_id")
	}
	ChangeType(c.Store, r, req.Type.Value, req.Level.Value, req.Justification.Value, req.Title.Value, c.Caller.ID)
	c.Say(fmt.Sprintf("The result with code %d and phase %d has its type updated successfully", r.Code, r.PhaseID))
	return wire.Nothing{}, nil
}

// ChangeType retypes a result and deletes what no longer fits. An empty title keeps the old one.
func ChangeType(s *store.Store, r *store.Result, newType, level int64, justification, title string, userID int64) {
	for _, mapping := range r.Mappings {
		mapping.Indicators, mapping.GlobalTargetIDs, mapping.SDGTargetIDs = nil, nil, nil
	}
	if s.InCurrentPortfolio(r) || level != r.Level {
		r.Mappings = nil
	}
	if level != r.Level {
		r.Programs = slices.DeleteFunc(r.Programs, func(p *store.ResultProgram) bool { return p.Role == store.ProgramContributor })
		dropProgramBudgets(r)
	}
	if level != r.Level || newType >= store.TypeCapacitySharing && newType <= store.TypeOtherOutput {
		r.Program = store.ProgramSection{}
	}
	if r.Type == store.TypeKnowledgeProduct {
		dropPartners(r, store.PartnerRolePartner)
		dropEvidence(r, store.EvidenceMain)
		movePartners(r, coAuthors, store.PartnerRolePartner)
	}
	if lost, known := lossByNewType[newType]; known {
		lost.apply(r)
		r.Sections.DropFor(newType)
	}
	switch newType {
	case store.TypeKnowledgeProduct:
		movePartners(r, store.PartnerRolePartner, coAuthors)
		r.GeoScope, r.Evidence, r.Regions, r.Countries, r.Centers = 0, nil, nil, nil, nil
	case store.TypeInnovationDevelopment:
		for _, partner := range r.PartnersIn(store.PartnerRolePartner) {
			s.AddPartnerBudget(partner, userID)
		}
	}
	r.Type, r.Level, r.UpdatedAt = newType, level, s.Now
	r.LastAction, r.Justification = opt.Some("Change Result Type"), opt.Some(justification)
	s.Retitle(r, cmp.Or(title, r.Title))
}

func (l loss) apply(r *store.Result) {
	if l.programBudgets {
		dropProgramBudgets(r)
	}
	if l.partnerBudgets {
		for _, partner := range r.Partners {
			partner.Budgets = nil
		}
	}
	if l.partnerTypes {
		r.PartnerTypes = nil
	}
	if l.materials {
		dropEvidence(r, store.EvidencePictures, store.EvidenceMaterials)
	}
	dropPartners(r, l.partnerRoles...)
}

func dropProgramBudgets(r *store.Result) {
	for _, program := range r.Programs {
		program.Budgets = nil
	}
}

func dropPartners(r *store.Result, roles ...int64) {
	r.Partners = slices.DeleteFunc(r.Partners, func(p *store.ResultPartner) bool { return slices.Contains(roles, p.Role) })
}

func dropEvidence(r *store.Result, kinds ...int64) {
	r.Evidence = slices.DeleteFunc(r.Evidence, func(e *store.Evidence) bool { return slices.Contains(kinds, e.Kind) })
}

func movePartners(r *store.Result, from, to int64) {
	for _, partner := range r.PartnersIn(from) {
		partner.Role = to
	}
}
