package prms_test

import (
	"fmt"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestUseLevelReadsBackAsItWasSavedHoweverOftenItIsEdited(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationUse)
	for level := range 10 {
		r.ok(r.InnovationUse.Save(r.ctx, r.id, prms.SaveInnovationUseRequest{
			Level: level, LevelExplanation: "Seen in surveys", HasInnovationLink: prms.Some(true), LinkedResultIDs: []prms.ID{1},
			HasScalingStudies: prms.Some(true), ScalingStudyURLs: []string{"https://example.org/study"},
			Actors: []prms.ActorInput{{Type: prms.ActorFarmers, Women: prms.Some(3)}},
		}))
		before := readTyped(r, r.InnovationUse.Get)
		r.same("level", before.Level, level)
		r.same(fmt.Sprint("studies are kept at level ", level), len(before.ScalingStudyURLs) == 1, level >= 5)
		r.ok(r.InnovationUse.Save(r.ctx, r.id, before.Edit()))
		r.same("section", readTyped(r, r.InnovationUse.Get), before)
	}
}

func TestInnovationUseRefusesWhatPRMSWouldSkipOrCrashOn(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationUse)
	for cause, request := range map[string]prms.SaveInnovationUseRequest{
		"level is 10":                   {Level: 10},
		"level is -1":                   {Level: -1},
		"that PRMS can store":           {ProjectInvestments: []prms.InvestmentInput{{InvestorID: 1, Amount: prms.Some(1e8)}}},
		"actor 1 needs a Type":          {Actors: []prms.ActorInput{{Women: prms.Some(3)}}},
		"actor 1 needs an ID":           {Actors: []prms.ActorInput{{Type: prms.ActorFarmers, Active: prms.Some(false)}}},
		"organization 1 needs a TypeID": {By2030: &prms.InnovationUsersInput{Organizations: []prms.UserOrganizationInput{{}}}},
		"measure 2 needs a Unit":        {Measures: []prms.MeasureInput{{Unit: "Hectares"}, {}}},
	} {
		r.refused(r.InnovationUse.Save(r.ctx, r.id, request), cause)
	}
}

func TestInvestmentWithoutAnAmountDoesNotEndItsList(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationUse)
	r.invest()
	amounts := func() (amounts []float64) {
		for _, investment := range readTyped(r, r.InnovationUse.Get).PartnerInvestments {
			amounts = append(amounts, investment.Amount.Value)
		}
		return amounts
	}
	investments := []prms.InvestmentInput{{InvestorID: 900, Undecided: prms.Some(true)}, {InvestorID: 901, Amount: prms.Some(12.345)}}
	for _, list := range [][]prms.InvestmentInput{investments, {{InvestorID: 900, Amount: prms.Some(1e8)}, investments[1]}} {
		r.ok(r.Do(r.ctx, "PATCH", fmt.Sprint("/v2/api/innovation-use/create/result/", r.id), map[string]any{"investment_partners": list}, nil))
		r.same("amounts sent as they are", amounts(), []float64{0, 0})
	}

	r.ok(r.InnovationUse.Save(r.ctx, r.id, prms.SaveInnovationUseRequest{PartnerInvestments: investments}))
	r.same("amounts sent by the SDK", amounts(), []float64{0, 12.35})
	r.same("the caller's row", investments[0].Amount, prms.Optional[float64]{})
}

func TestInnovationUseIsCompleteWithWholeGroupsAndNoNegativeAmount(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationUse)
	for i, step := range []struct {
		change   prms.SaveInnovationUseRequest
		complete bool
	}{
		{prms.SaveInnovationUseRequest{Actors: []prms.ActorInput{{Type: prms.ActorFarmers, TotalOnly: true, Total: prms.Some(40)}}}, false},
		{prms.SaveInnovationUseRequest{Organizations: []prms.UserOrganizationInput{{TypeID: 68}}}, false},
		{prms.SaveInnovationUseRequest{Measures: []prms.MeasureInput{{Unit: "Hectares"}}}, false},
		{prms.SaveInnovationUseRequest{Measures: []prms.MeasureInput{{Unit: "hectares", Quantity: prms.Some(5.0)}}}, true},
		{prms.SaveInnovationUseRequest{Level: 6, HasScalingStudies: prms.Some(true)}, false},
		{prms.SaveInnovationUseRequest{Level: 5, HasScalingStudies: prms.Some(true)}, true},
		{prms.SaveInnovationUseRequest{ProgramInvestments: []prms.InvestmentInput{{InvestorID: prmstest.ProgramSP01, Amount: prms.Some(-1.0)}}}, false},
		{prms.SaveInnovationUseRequest{ProgramInvestments: []prms.InvestmentInput{{InvestorID: prmstest.ProgramSP01, Undecided: prms.Some(true)}}}, true},
		{prms.SaveInnovationUseRequest{Actors: []prms.ActorInput{{Type: prms.ActorOther, Women: prms.Some(1)}}}, false},
	} {
		step.change.HasInnovationLink, step.change.By2030Undecided = prms.Some(false), prms.Some(true)
		r.ok(r.InnovationUse.Save(r.ctx, r.id, step.change))
		r.same(fmt.Sprint("complete after step ", i+1), r.complete(prms.SectionInnovationUse), step.complete)
	}
}

func TestActorIDOfAnotherResultTakesThatRowOver(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationUse)
	r.ok(r.InnovationUse.Save(r.ctx, r.id, prms.SaveInnovationUseRequest{Actors: []prms.ActorInput{{Type: prms.ActorFarmers}}}))
	actorID := readTyped(r, r.InnovationUse.Get).Actors[0].ID
	otherID := r.srv.AddResult(prmstest.ResultSeed{Type: prms.TypeInnovationUse})
	r.ok(r.InnovationUse.Save(r.ctx, otherID, prms.SaveInnovationUseRequest{Actors: []prms.ActorInput{{ID: actorID, Type: prms.ActorResearchers}}}))
	r.same("actors left", len(readTyped(r, r.InnovationUse.Get).Actors), 0)
	r.id = otherID
	r.same("actor taken", readTyped(r, r.InnovationUse.Get).Actors[0].ID, actorID)
}

func TestInnovationUseListsNoResultForALinkToAnOlderReport(t *testing.T) {
	r := newTyped(t, prms.TypeInnovationUse)
	r.ok(r.InnovationUse.Save(r.ctx, r.id, prms.SaveInnovationUseRequest{Level: 3}))
	r.ok(r.Sections.SaveLinks(r.ctx, r.id, prms.SaveLinksRequest{ResultCodes: []prms.ID{5001}, LegacyURLs: []string{"https://example.org/2019"}}))
	r.same("linked results", readTyped(r, r.InnovationUse.Get).LinkedResultIDs, []prms.ID{1})
}
