package prms_test

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
)

// bringIn makes a program an accepted contributor, mapped to a node of SP02.
func (d *draft) bringIn(programID prms.ID) {
	d.t.Helper()
	edit := readDraft(d, d.Sections.Contributors).Edit()
	edit.InviteProgramIDs = []prms.ID{programID}
	d.ok(d.Sections.SaveContributors(d.ctx, d.id, edit))
	requestID := readDraft(d, d.Sections.Contributors).Programs.Pending[0].RequestID
	d.ok(d.ContributionRequests.Respond(d.ctx, d.id, requestID, prms.RespondRequest{
		Status: prms.RequestAccepted,
		ToC:    &prms.ProgramMappingInput{Planned: true, Nodes: []prms.NodeMappingInput{{NodeID: 201, Level: prms.ToCOutput, Narrative: "Soil"}}},
	}))
}

func plannedOn(targets ...prms.MappedTargetInput) *prms.ProgramMappingInput {
	return &prms.ProgramMappingInput{Planned: true, Nodes: []prms.NodeMappingInput{{
		NodeID: 101, Level: prms.ToCOutput, Narrative: "Screens lines",
		Indicators: []prms.MappedIndicatorInput{{Key: "ind-1", Targets: targets}},
	}}}
}

func TestNoToCPartLeavesAResultOwnerless(t *testing.T) {
	for name, request := range map[string]prms.SaveContributorsRequest{
		"mapping":      {ToC: plannedOn()},
		"contributors": {ContributorIDs: []prms.ID{}},
		"their ToCs":   {ContributorToCs: []prms.ProgramMappingInput{}},
		"invitation":   {InviteProgramIDs: []prms.ID{farmingProgram}},
		"cancellation": {CancelRequestIDs: []prms.ID{7}},
		"template":     {EmailTemplate: "email_template_contribution"},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDraft(t, prms.TypeOtherOutput)
			d.ok(d.Sections.SaveContributors(d.ctx, d.id, request))
			d.equal(readDraft(d, d.Results.Get).OwnerID, breedingProgram)
		})
	}
}

func TestTheMockLosesTheOwnerAsPRMSDoes(t *testing.T) {
	for _, body := range []map[string]any{{"pending_contributing_initiatives": []int{}}, {"changePrimaryInit": climateProgram}} {
		d := newDraft(t, prms.TypeOtherOutput)
		err := d.Do(d.ctx, http.MethodPatch, fmt.Sprint("/v2/api/contributors-partners/", d.id), body, nil)
		if failure := new(prms.APIError); !errors.As(err, &failure) || failure.StatusCode != http.StatusInternalServerError {
			t.Errorf("%v: got %v, want a 500", body, err)
		}
		_, err = d.Results.Get(d.ctx, d.id)
		d.refused(err, prms.ErrNotFound, "Results Not Found")
	}
}

func TestOnlyAContributorCanTakeAResultOver(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	handOver := prms.SaveContributorsRequest{OwnerID: farmingProgram}
	d.refused(d.Sections.SaveContributors(d.ctx, d.id, handOver), prms.ErrInvalid, "program 51 cannot own")
	d.equal(readDraft(d, d.Results.Get).OwnerID, breedingProgram)
	d.bringIn(farmingProgram)
	d.ok(d.Sections.SaveContributors(d.ctx, d.id, handOver))
	d.equal(readDraft(d, d.Results.Get).OwnerID, farmingProgram)
}

func TestAnUnplannedResultKeepsItsNarrative(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	toc := &prms.ProgramMappingInput{Narrative: "Asked for by the ministry"}
	d.ok(d.Sections.SaveContributors(d.ctx, d.id, prms.SaveContributorsRequest{ToC: toc}))
	d.equal(readDraft(d, d.Sections.Contributors).ToC.Narrative, toc.Narrative)
	d.equal(toc.ProgramID, prms.ID(0))
}

func TestEditingContributorsKeepsTheRest(t *testing.T) {
	for name, toc := range map[string]*prms.ProgramMappingInput{
		"planned":   plannedOn(prms.MappedTargetInput{Contribution: prms.Some(2.5), Narrative: "Two lines"}),
		"no target": plannedOn(),
		"unplanned": {Narrative: "Asked for"},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDraft(t, prms.TypeInnovationDevelopment)
			d.ok(d.Sections.SaveContributors(d.ctx, d.id, prms.SaveContributorsRequest{
				ToC:             toc,
				Centers:         []prms.CenterInput{{Code: "CENTER-03", Leading: true}},
				Partners:        []prms.PartnerInput{{InstitutionID: draftPartner, Roles: []prms.PartnerRole{prms.PartnerDemand}}},
				ProjectIDs:      []prms.ID{1},
				LinkedResultIDs: []prms.ID{d.create(prms.TypeOtherOutput, "Bean atlas").ID},
			}))
			d.bringIn(farmingProgram)
			want := readDraft(d, d.Sections.Contributors)
			d.equal([]int{len(want.Partners), len(want.ContributorToCs[0].Nodes), len(want.LinkedResultIDs)}, []int{1, 1, 1})
			d.ok(d.Sections.SaveContributors(d.ctx, d.id, want.Edit()))
			d.equal(readDraft(d, d.Sections.Contributors), want)
		})
	}
}

func TestAMappingNeedsATargetToBeComplete(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	request := prms.SaveContributorsRequest{
		ToC: plannedOn(), Centers: []prms.CenterInput{{Code: "CENTER-03", Leading: true}},
		NoPartners: prms.Some(true), LedByPartner: prms.Some(false),
	}
	d.ok(d.Sections.SaveContributors(d.ctx, d.id, request))
	d.equal(d.complete(prms.SectionContributors), false)
	request.ToC = plannedOn(prms.MappedTargetInput{})
	d.ok(d.Sections.SaveContributors(d.ctx, d.id, request))
	d.equal(d.complete(prms.SectionContributors), true)
}

func TestAFailedPartKeepsTheOthers(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	err := d.Sections.SaveContributors(d.ctx, d.id, prms.SaveContributorsRequest{ToC: plannedOn(), Centers: []prms.CenterInput{{Code: "NOWHERE"}}})
	if err == nil || !strings.Contains(err.Error(), "500 ToC mapping (P25) created/updated successfully | Cannot add") {
		t.Errorf("got %v, want a 500 with both parts' messages", err)
	}
	d.equal(readDraft(d, d.Sections.Contributors).ToC.Nodes[0].NodeID, prms.ID(101))
}
