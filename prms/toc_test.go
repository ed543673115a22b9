package prms_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestSaveMappingKeepsTheOwner(t *testing.T) {
	client := prmstest.NewServer(t).Client(prmstest.Lead)
	resultID := reportBeans(t, client, "Beans", 0)
	request := prms.SaveMappingRequest{ToC: &prms.ProgramMappingInput{Planned: true, Nodes: []prms.NodeMappingInput{{NodeID: beanLinesNode}}}}
	expectOutcome(t, client.ToC.SaveMapping(t.Context(), resultID, request), nil)

	request.OwnerID = farmingProgram
	if err := client.ToC.SaveMapping(t.Context(), resultID, request); !errors.Is(err, prms.ErrInvalid) {
		t.Errorf("handing the result to a program that does not contribute: got %v, want ErrInvalid", err)
	}
	saved, err := client.ToC.Mapping(t.Context(), resultID)
	expectOutcome(t, err, nil)
	if saved.ToC.ProgramID != breedingProgram || len(saved.ToC.Rows) != 1 || saved.ToC.Rows[0].NodeID != beanLinesNode {
		t.Errorf("got %+v, want the owner mapped to one node", saved.ToC)
	}
}

func TestSaveMappingSendsTheListsThatEachLevelNeeds(t *testing.T) {
	client := prmstest.NewServer(t).Client(prmstest.Lead)
	targets := []prms.ID{2}
	for _, test := range []struct {
		header  prms.CreateResultRequest
		request prms.SaveMappingRequest
		targets int
	}{
		{prms.CreateResultRequest{Type: prms.TypeImpactContribution, Level: prms.LevelImpact, Title: "Impact"}, prms.SaveMappingRequest{GlobalTargetIDs: targets}, 1},
		{prms.CreateResultRequest{Type: prms.TypeOtherOutcome, Level: prms.LevelActionAreaOutcome, Title: "Bare"}, prms.SaveMappingRequest{}, 0},
		{
			prms.CreateResultRequest{Type: prms.TypeOtherOutcome, Level: prms.LevelActionAreaOutcome, Title: "Linked"},
			prms.SaveMappingRequest{ActionAreaLinks: []prms.ImpactLinksInput{{ProgramID: breedingProgram, GlobalTargetIDs: targets}}}, 1,
		},
		{prms.CreateResultRequest{Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: "Output"}, prms.SaveMappingRequest{ToC: &prms.ProgramMappingInput{}}, 0},
	} {
		test.header.OwnerID = breedingProgram
		created, err := client.Results.Create(t.Context(), test.header)
		expectOutcome(t, err, nil)
		expectOutcome(t, client.ToC.SaveMapping(t.Context(), created.ID, test.request), nil)
		links, err := client.ToC.ImpactLinks(t.Context(), created.ID, breedingProgram)
		expectOutcome(t, err, nil)
		if len(links.GlobalTargets) != test.targets {
			t.Errorf("%s has the global targets %+v, want %d", test.header.Title, links.GlobalTargets, test.targets)
		}
	}
}

func TestSaveMappingKeepsOnlyTheContributorMappingsThatItIsSent(t *testing.T) {
	srv := prmstest.NewServer(t)
	lead, other := srv.Client(prmstest.Lead), srv.Client(prmstest.OtherLead)
	resultID := reportBeans(t, lead, "Beans", beanLinesNode)
	theirs := prms.ProgramMappingInput{ProgramID: farmingProgram, Planned: true, Nodes: []prms.NodeMappingInput{{NodeID: soilToolsNode}}}
	made, err := other.ContributionRequests.Create(t.Context(), resultID,
		prms.CreateContributionRequest{ProgramIDs: []prms.ID{farmingProgram}, Joining: true, ToCs: []prms.ProgramMappingInput{theirs}})
	expectOutcome(t, err, nil)
	expectOutcome(t, lead.ContributionRequests.Respond(t.Context(), resultID, made[0].ID, prms.RespondRequest{Status: prms.RequestAccepted}), nil)
	theirRows := func() []prms.MappingRow {
		saved, err := lead.ToC.Mapping(t.Context(), resultID)
		expectOutcome(t, err, nil)
		return saved.ContributorToCs[0].Rows
	}

	theirs.Nodes[0].ID = theirRows()[0].ID
	request := prms.SaveMappingRequest{
		Programs:        &prms.ContributingProgramsInput{AcceptedIDs: []prms.ID{farmingProgram}},
		ToC:             &prms.ProgramMappingInput{},
		ContributorToCs: []prms.ProgramMappingInput{theirs},
	}
	expectOutcome(t, lead.ToC.SaveMapping(t.Context(), resultID, request), nil)
	if rows := theirRows(); len(rows) != 1 || rows[0].ID != theirs.Nodes[0].ID {
		t.Errorf("got %+v, want the same mapping", rows)
	}
	request.ContributorToCs = nil
	expectOutcome(t, lead.ToC.SaveMapping(t.Context(), resultID, request), nil)
	if rows := theirRows(); len(rows) != 0 {
		t.Errorf("got %+v, want none", rows)
	}
}

func TestListNodesOfAnUnplannedResultShowsOnlyItsLinkedIndicators(t *testing.T) {
	client := prmstest.NewServer(t).Client(prmstest.Lead)
	resultID := reportBeans(t, client, "Beans", 0)
	expectOutcome(t, client.ToC.SaveMapping(t.Context(), resultID, prms.SaveMappingRequest{ToC: &prms.ProgramMappingInput{
		Nodes: []prms.NodeMappingInput{{NodeID: beanLinesNode, Indicators: []prms.MappedIndicatorInput{{Key: "ind-2"}}}},
	}}), nil)
	nodes, err := client.ToC.ListNodes(t.Context(), resultID, breedingProgram, prms.ToCOutput, nil)
	expectOutcome(t, err, nil)
	if got := nodes[0].Indicators; len(got) != 1 || got[0].Key != "ind-2" || got[0].LinkID == 0 {
		t.Errorf("got %+v, want only the linked ind-2", got)
	}
}

func TestNodeDetailListsTheResultsMappedToANode(t *testing.T) {
	client := prmstest.NewServer(t).Client(prmstest.Lead)
	reportBeans(t, client, "Mapped", beanLinesNode, contribution(linesReleased, 2025, 1))
	detail, err := client.ToC.NodeDetail(t.Context(), beanLinesNode, reportBeans(t, client, "Unmapped", 0), breedingProgram)
	expectOutcome(t, err, nil)
	if use := detail.Use; use.Place != nil || len(use.Results) != 1 || use.Results[0].Title != "Mapped" {
		t.Errorf("got %+v, want no place and only the mapped result", use)
	}
}

func TestToCIDs(t *testing.T) {
	client := prmstest.NewServer(t).Client(prmstest.Lead)
	ofResult, err := client.ToC.IDForResult(t.Context(), reportBeans(t, client, "Beans", 0))
	expectOutcome(t, err, nil)
	ofProgram, err := client.ToC.IDForProgram(t.Context(), farmingProgram)
	expectOutcome(t, err, nil)
	if got, want := []string{ofResult, ofProgram}, []string{"toc-sp01", "toc-sp02"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if _, err := client.ToC.IDForProgram(t.Context(), 99); !errors.Is(err, prms.ErrNotFound) {
		t.Errorf("got %v, want ErrNotFound", err)
	}
}
