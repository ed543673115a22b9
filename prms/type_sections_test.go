package prms_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// typed is a result whose type's section is under test.
type typed struct {
	*prms.Client
	t   *testing.T
	ctx context.Context //nolint:containedctx // the test's
	srv *prmstest.Server
	id  prms.ID
}

func newTyped(t *testing.T, resultType prms.ResultType) *typed {
	srv := prmstest.NewServer(t)
	r := &typed{Client: srv.Client(prmstest.Lead, prms.WithMaxRetries(0)), t: t, ctx: t.Context(), srv: srv}
	if resultType != 0 {
		r.id = srv.AddResult(prmstest.ResultSeed{Type: resultType})
	}
	return r
}

func (r *typed) ok(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *typed) same(what string, got, want any) {
	r.t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty(), prmstest.IgnoreTimestamps()); diff != "" {
		r.t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// refused checks that the client refused a request, naming the cause.
func (r *typed) refused(err error, cause string) {
	r.t.Helper()
	if apiErr := new(prms.APIError); !errors.Is(err, prms.ErrInvalid) || errors.As(err, &apiErr) || !strings.Contains(err.Error(), cause) {
		r.t.Errorf("got %v, want the client's own ErrInvalid about %q", err, cause)
	}
}

func (r *typed) complete(section prms.Section) bool {
	r.t.Helper()
	return !slices.Contains(readTyped(r, r.Results.Checks).Incomplete(), section)
}

func readTyped[T any](r *typed, get func(context.Context, prms.ID) (T, error)) T {
	r.t.Helper()
	value, err := get(r.ctx, r.id)
	r.ok(err)
	return value
}

// invest links a partner and a project, so that they can have budgets.
func (r *typed) invest() {
	r.t.Helper()
	r.ok(r.Sections.SaveContributors(r.ctx, r.id, prms.SaveContributorsRequest{
		Partners: []prms.PartnerInput{{InstitutionID: 900}, {InstitutionID: 901}}, ProjectIDs: []prms.ID{1},
		Centers: []prms.CenterInput{}, NoPartners: prms.Some(false),
	}))
}

func TestPolicyChangeIsCompletedOnANewServerAndSurvivesAnEdit(t *testing.T) {
	r := newTyped(t, prms.TypePolicyChange)
	question := readTyped(r, r.PolicyChanges.Question)
	r.ok(r.PolicyChanges.Save(r.ctx, r.id, prms.SavePolicyChangeRequest{
		Type: prms.Some(prms.PolicyInvestment), Stage: prms.Some(prms.PolicyStageTakenUp), Amount: 1234567.89,
		AmountStatus: prms.Some(prms.AmountEstimated), OrganizationIDs: []prms.ID{902},
		Answers: question.Choose(question.Options[0].ID),
	}))
	before := readTyped(r, r.PolicyChanges.Get)
	r.same("amount", before.Amount.Value, 1234570.0)

	edit := before.Edit()
	edit.Stage, edit.Answers = prms.Some(prms.PolicyStageEnacted), question.Choose(question.Options[1].ID)
	r.ok(r.PolicyChanges.Save(r.ctx, r.id, edit))
	before.Stage = prms.PolicyStageEnacted
	r.same("section", readTyped(r, r.PolicyChanges.Get), before)
	options := readTyped(r, r.PolicyChanges.Question).Options
	r.same("answers", []bool{options[0].Selected.Value, options[1].Selected.Value}, []bool{false, true})
	r.same("complete", r.complete(prms.SectionPolicyChange), true)
}

func TestSectionSavesFailOnUnknownIDs(t *testing.T) {
	r := newTyped(t, prms.TypePolicyChange)
	for column, err := range map[string]error{
		"result_id":          r.PolicyChanges.Save(r.ctx, 999, prms.SavePolicyChangeRequest{}),
		"policy_stage_id":    r.PolicyChanges.Save(r.ctx, r.id, prms.SavePolicyChangeRequest{Stage: prms.Some(prms.PolicyStage(1))}),
		"result_question_id": r.PolicyChanges.Save(r.ctx, r.id, prms.SavePolicyChangeRequest{Answers: []prms.PolicyAnswerInput{{OptionID: 9999}}}),
		"institutions_id":    r.CapacitySharing.Save(r.ctx, r.id, prms.SaveCapacitySharingRequest{OrganizationIDs: []prms.ID{9999}}),
		"actor_type_id":      r.InnovationUse.Save(r.ctx, r.id, prms.SaveInnovationUseRequest{Actors: []prms.ActorInput{{Type: 99}}}),
	} {
		if apiErr := new(prms.APIError); !errors.As(err, &apiErr) || apiErr.StatusCode != 500 || !strings.Contains(apiErr.Message, column) {
			t.Errorf("got %v, want a 500 that names %s", err, column)
		}
	}
}

func TestCapacitySharingSurvivesAnEditButNotAChangeOfType(t *testing.T) {
	r := newTyped(t, prms.TypeCapacitySharing)
	r.ok(r.CapacitySharing.Save(r.ctx, r.id, prms.SaveCapacitySharingRequest{
		Women: 8, Men: 5, NonBinary: 1, GenderUnknown: 2, Length: prms.Some(prms.TrainingShortTerm), DeliveryMethod: prms.Some(prms.DeliveredOnline),
		ForOrganization: prms.Some(true), OrganizationIDs: []prms.ID{900},
	}))
	before := readTyped(r, r.CapacitySharing.Get)
	r.ok(r.CapacitySharing.Save(r.ctx, r.id, before.Edit()))
	r.same("section", readTyped(r, r.CapacitySharing.Get), before)
	r.same("complete", r.complete(prms.SectionCapacitySharing), true)

	r.ok(r.Results.ChangeType(r.ctx, r.id, prms.ChangeResultTypeRequest{Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Justification: "No trainees"}))
	r.same("id after the change", readTyped(r, r.CapacitySharing.Get).ID, prms.ID(0))
}

func TestAIReviewWritesATitleThatOtherRoutesSee(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationDevelopment)
	session := readTyped(r, r.AIReview.Open)
	proposals, err := r.AIReview.AddProposals(r.ctx, session.ID, []prms.AIProposalInput{{Field: prms.AIFieldTitle, Proposed: "A better title"}})
	r.ok(err)
	r.ok(r.AIReview.Save(r.ctx, session.ID, []prms.AIChangeInput{
		{Field: prms.AIFieldShortTitle, Text: "Better"},
		{Field: prms.AIFieldTitle, Text: proposals[0].Proposed, Suggested: true, ProposalID: proposals[0].ID},
	}))
	summary := readTyped(r, r.AIReview.ResultSummary)
	r.same("titles", []string{summary.Title, summary.ShortTitle}, []string{"A better title", "Better"})
	r.same("suggested fields", len(readTyped(r, r.AIReview.State).Fields), 1)
	r.same("saves", readTyped(r, r.AIReview.Stats).EventsByType[string(prms.AIEventSave)], 2)

	_, err = r.Results.Create(r.ctx, prms.CreateResultRequest{
		OwnerID: prmstest.ProgramSP01, Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: "A better title",
	})
	if err == nil {
		t.Error("a second result took the reviewed title")
	}
}
