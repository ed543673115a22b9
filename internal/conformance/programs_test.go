package conformance

import (
	"context"
	"strconv"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

func init() {
	for _, start := range []string{"SP02 has an outcome outside", "Node 11 has an indicator", "The ToC store knows action area outcome"} {
		givens[start] = inStore(addToCRows)
	}
	givens["INIT-01 has an output, an end-of-initiative outcome"] = inStore(addPlanRows)
	givens["Lead has two stored notifications"] = inStore(addNotifications)
	givens["Lead has a notification dated"] = inStore(addNotifications)
	givens["Contribution request 1 carries"] = inStore(func(s *store.Store, data struct {
		ID   int64  `json:"share_result_request_id"`
		Date string `json:"requested_date"`
	}) {
		store.OrZero(s.ContributionRequests.Get(data.ID)).RequestedAt = must(time.Parse(time.DateTime, data.Date))
	})
	givens["Section checks have been stored"] = inStore(addStoredChecks)

	adapters["ToC.IDForResult"] = withoutValue
	adapters["ToC.IDForProgram"] = withoutValue
	adapters["Notifications.Settings"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		if s.envelope()["response"] == nil { // the SDK gives the defaults instead
			return withoutValue(ctx, client, s)
		}
		return invokeBySpec(ctx, client, s)
	}
	adapters["Notifications.ListNew"] = func(ctx context.Context, client *prms.Client, _ *step) (any, error) {
		news, err := client.Notifications.ListNew(ctx)
		if err != nil {
			return nil, err
		}
		return append(store.Map(news.Notifications, asAny), store.Map(news.Requests, asAny)...), nil
	}
}

func asAny[T any](value T) any { return value }

// withoutValue calls a method that returns something other than the answer's shape.
func withoutValue(ctx context.Context, client *prms.Client, s *step) (any, error) {
	_, err := invokeBySpec(ctx, client, s)
	return nil, err
}

func addToCRows(s *store.Store, data struct {
	Nodes []struct {
		ID           int64
		Key          string `json:"related_node_id"`
		Title        string `json:"result_title"`
		Description  string `json:"result_description"`
		Level        int64  `json:"result_type"`
		ProgramCode  string `json:"official_code"`
		ProgramToCID string `json:"id_toc_initiative"`
		ToCPhaseID   string `json:"phase"`
		Version      string `json:"version_id"`
		AreaKey      string `json:"wp_id"`

		WorkPackageID int64 `json:"work_packages_id"`
	} `json:"toc_results"`
	Indicators []struct {
		ID          int64
		NodeID      int64  `json:"toc_results_id"`
		Key         string `json:"related_node_id"`
		Description string `json:"indicator_description"`
		Unit        string `json:"unit_messurament"`
		TypeValue   string `json:"type_value"`
		TypeName    string `json:"type_name"`
		Location    string
	} `json:"toc_results_indicators"`
	Targets []struct {
		ID          int64  `json:"toc_indicator_target_id"`
		IndicatorID int64  `json:"id_indicator"`
		Number      int64  `json:"number_target"`
		Value       string `json:"target_value"`
		Date        string `json:"target_date"`
		CenterIDs   []int64
	} `json:"toc_result_indicator_target"`
	Outcomes []struct {
		ID           int64
		ActionAreaID int64  `json:"action_area_id"`
		Code         string `json:"outcome_smo_code"`
		Statement    string `json:"outcome_statement"`
	} `json:"clarisa_action_areas_outcomes_indicators"`
}) {
	for _, row := range data.Nodes {
		s.ToCNodes.Add(store.ToCNode(row))
	}
	for _, row := range data.Indicators {
		s.ToCIndicators.Add(store.ToCIndicator(row))
	}
	for _, row := range data.Targets {
		s.ToCTargets.Add(store.ToCTarget(row))
	}
	for _, row := range data.Outcomes {
		s.ToCOutcomes.Add(store.ToCOutcome(row))
	}
}

func addPlanRows(s *store.Store, data struct {
	Nodes []struct {
		ID              int64  `json:"toc_result_id"`
		Key             string `json:"toc_internal_id"`
		Title           string
		Description     string
		Level           int64  `json:"toc_level_id"`
		ProgramID       int64  `json:"inititiative_id"`
		WorkPackageCode string `json:"work_package_id"`
	} `json:"toc_result"`
	WorkPackages []struct {
		ID, InitvStgID int64
		Acronym, Name  string
		Code           int `json:"wp_official_code"`
	} `json:"planning_work_packages"`
	Stages   []struct{ ID, InitiativeID, StageID int64 } `json:"planning_initiatives_by_stages"`
	Outcomes []struct {
		InitvStgID int64
		OutcomeID  int64 `json:"outcome_id"`
	} `json:"planning_init_action_areas_out_indicators"`
	General []struct {
		InitvStgID     int64
		ActionAreaID   int64  `json:"action_area_id"`
		ActionAreaName string `json:"action_area_description"`
	} `json:"planning_general_information"`
}) {
	const lastStage = 4
	for _, row := range data.Nodes {
		s.PlanNodes.Add(store.PlanNode(row))
	}
	for _, stage := range data.Stages {
		for _, row := range data.WorkPackages {
			if row.InitvStgID == stage.ID {
				s.PlanWorkPackages.Add(store.PlanWorkPackage{
					ID: row.ID, Code: strconv.Itoa(row.Code), Acronym: row.Acronym, Name: row.Name, Approved: stage.StageID == lastStage,
				})
			}
		}
		for _, outcome := range data.Outcomes {
			for _, general := range data.General {
				if outcome.InitvStgID == stage.ID && general.InitvStgID == stage.ID {
					s.PlanOutcomes.Add(store.PlanOutcome{
						ProgramID: stage.InitiativeID, OutcomeID: outcome.OutcomeID, ActionAreaID: general.ActionAreaID, ActionAreaName: general.ActionAreaName,
					})
				}
			}
		}
	}
}

func addNotifications(s *store.Store, data struct {
	Notifications []struct {
		ID          int64  `json:"notification_id"`
		Kind        int64  `json:"notification_type"`
		RecipientID int64  `json:"target_user"`
		SenderID    int64  `json:"emitter_user"`
		ResultID    int64  `json:"result_id"`
		Date        string `json:"created_date"`
	}
}) {
	for _, row := range data.Notifications {
		s.Notifications.Add(store.Notification{
			ID: row.ID, Kind: row.Kind, RecipientID: row.RecipientID, SenderID: row.SenderID, ResultID: row.ResultID,
			CreatedAt: must(time.Parse(time.DateTime, row.Date)),
		})
	}
}

func addStoredChecks(s *store.Store, data struct{ Validation []map[string]int64 }) {
	for _, row := range data.Validation {
		done := func(column string) opt.Of[bool] { return opt.Some(row[column] == 1) }
		store.OrZero(s.Results.Get(row["results_id"])).StoredChecks = &store.StoredChecks{
			ID: row["id"], GeneralInformation: done("general_information"), TheoryOfChange: done("theory_of_change"), Partners: done("partners"),
			Geography: done("geographic_location"), Links: done("links_to_results"), Evidence: done("evidence"), TypeSection: done("section_seven"),
		}
	}
}
