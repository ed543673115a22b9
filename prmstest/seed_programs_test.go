package prmstest_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestProgramSeedsNameWhatIsWrong(t *testing.T) {
	node := func(n prmstest.NodeSeed) func(*prmstest.Server) {
		return func(s *prmstest.Server) { s.Seed(prmstest.Seed{Nodes: []prmstest.NodeSeed{n}}) }
	}
	news := func(n prmstest.NotificationSeed) func(*prmstest.Server) {
		return func(s *prmstest.Server) { s.Seed(prmstest.Seed{Notifications: []prmstest.NotificationSeed{n}}) }
	}
	for cause, seed := range map[string]func(*prmstest.Server){
		"program_id": node(prmstest.NodeSeed{ProgramID: 99, Title: "Maps"}),
		"phase_id":   node(prmstest.NodeSeed{ProgramID: 50, Title: "Maps", PhaseID: 99}),
		"level":      node(prmstest.NodeSeed{ProgramID: 50, Title: "Maps", Level: prms.ToCActionAreaOutcome}),
		"indicators[0].result_type": node(prmstest.NodeSeed{
			ProgramID: 50, Title: "Maps", Indicators: []prmstest.IndicatorSeed{{ResultType: prms.TypeOtherOutput}},
		}),
		`no user "nobody"`: news(prmstest.NotificationSeed{To: "nobody", ResultID: 1}),
		"result_id":        news(prmstest.NotificationSeed{To: prmstest.Lead, ResultID: 99}),
		"kind":             news(prmstest.NotificationSeed{To: prmstest.Lead, ResultID: 1, Kind: prms.NotificationAnnouncement}),
		"no result 99":     func(s *prmstest.Server) { s.PassQualityAssessment(99) },
	} {
		t.Run(cause, func(t *testing.T) {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, cause) {
					t.Errorf("got %s, want a failure that names %s", got, cause)
				}
			}()
			seed(prmstest.New())
		})
	}
}

func TestANodeWithAKnownIDReplacesItsIndicators(t *testing.T) {
	srv := prmstest.NewServer(t)
	srv.Seed(prmstest.Seed{Nodes: []prmstest.NodeSeed{{ID: 101, ProgramID: 50, Title: "Maps", AreaCode: "AOW01", Indicators: []prmstest.IndicatorSeed{
		{ID: 1, Description: "Maps drawn", Targets: []prmstest.TargetSeed{{Value: 8}}},
	}}}})
	area, err := srv.Client(prmstest.Lead).Framework.AreaOfWork(t.Context(), "SP01", "AOW01", nil)
	if err != nil {
		t.Fatal(err)
	}
	if got := area.Outputs; len(got) != 1 || len(got[0].Indicators) != 1 || got[0].Indicators[0].Target != 8 {
		t.Errorf("got %+v, want one node with one indicator, whose target is 8", got)
	}
}
