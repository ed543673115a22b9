package sections

import (
	"cmp"
	"net/http"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func getPolicyChange(c *api.Call, in wire.PolicyChangesGetInput) (wire.PolicyChange, error) {
	r := store.OrZero(c.Results.Get(in.ResultID))
	p := r.Sections.PolicyChange
	if p == nil {
		return wire.PolicyChange{}, api.Fail(http.StatusNotFound, "Results Innovations Dev not found")
	}
	return wire.PolicyChange{
		ID: p.ID, ResultID: r.ID, Type: p.TypeID, Stage: p.StageID,
		Amount: p.Amount, AmountStatus: wire.LeadingInt(p.AmountStatus.Value), RelatedToEngagement: p.RelatedToEngagement,
		LinkedToDevelopment: p.LinkedDevelopment, LinkedToUse: p.LinkedUse,
		Organizations: organizationsView(c.Store, r, store.PartnerRolePolicyOwner),
		Active:        !r.Sections.Dropped, CreatedBy: p.CreatedBy, CreatedAt: p.CreatedAt, UpdatedBy: p.UpdatedBy, UpdatedAt: p.UpdatedAt,
	}, nil
}

func savePolicyChange(c *api.Call, in wire.PolicyChangesSaveInput) (wire.Nothing, error) {
	sent, userID := in.Body, c.Caller.ID
	r, err := resultToSave(c.Store, in.ResultID, "results_policy_changes")
	if err = cmp.Or(err,
		reference(&c.PolicyTypes, sent.Type, "results_policy_changes", "policy_type_id"),
		reference(&c.PolicyStages, sent.Stage, "results_policy_changes", "policy_stage_id"),
	); err != nil {
		return wire.Nothing{}, err
	}
	if r.Sections.PolicyChange == nil {
		r.Sections.PolicyChange = &store.PolicyChange{SectionRow: c.NewSectionRow(&c.PolicyChangeIDs, userID)}
	}
	p := r.Sections.PolicyChange
	p.Touch(c.Now, userID)
	p.Amount = store.FloatColumn(opt.NonZero(sent.Amount.Value))
	sent.Type.MergeInto(&p.TypeID)
	sent.Stage.MergeInto(&p.StageID)
	p.RelatedToEngagement.Merge(sent.RelatedToEngagement)
	p.AmountStatus.Merge(opt.Convert(sent.AmountStatus.Of, func(status int64) string { return strconv.FormatInt(status, 10) }))

	if err := saveOrganizations(c.Store, r, store.PartnerRolePolicyOwner, sent.OrganizationIDs, userID); err != nil {
		return wire.Nothing{}, err
	}
	if sent.Answers == nil {
		return wire.Nothing{}, api.Crash("optionsWithAnswers is not iterable")
	}
	for _, given := range sent.Answers {
		if err := knownQuestion(c.Store, given.OptionID.Value); err != nil {
			return wire.Nothing{}, err
		}
		answer := r.Sections.AnswerTo(given.OptionID.Value)
		if answer == nil {
			answer = &store.Answer{QuestionID: given.OptionID.Value, Active: true}
			r.Sections.Answers = append(r.Sections.Answers, answer)
		}
		answer.Selected = opt.Some(given.Selected.Value)
		answer.Text.Merge(given.Text)
	}
	c.Stamp(&r.RowMeta, userID)
	return wire.Nothing{}, nil
}
