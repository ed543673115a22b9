package prms_test

import (
	"slices"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestASubmissionRepeatsForAContributorInWhichItsAuthorHasNoRole(t *testing.T) {
	client := prmstest.NewServer(t).Client(prmstest.Lead)
	resultID := reportBeans(t, client, "Beans", 0)
	made, err := client.ContributionRequests.Create(t.Context(), resultID, prms.CreateContributionRequest{ProgramIDs: []prms.ID{farmingProgram}})
	expectOutcome(t, err, nil)
	accept := prms.RespondRequest{Status: prms.RequestAccepted}
	expectOutcome(t, client.ContributionRequests.Respond(t.Context(), resultID, made[0].ID, accept), nil)
	expectOutcome(t, client.Results.Submit(t.Context(), resultID, "Ready"), nil)

	history, err := client.Results.ListSubmissions(t.Context(), resultID)
	expectOutcome(t, err, nil)
	var roles []string
	for _, entry := range history {
		roles = append(roles, entry.ProgramRoleName)
	}
	if want := []string{"Lead", ""}; !slices.Equal(roles, want) {
		t.Errorf("got the roles %q, want %q", roles, want)
	}
}
