package prms_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// Rows of the mock's starting Theory of Change.
const (
	beanLinesNode, soilToolsNode prms.ID = 101, 201
	linesReleased                prms.ID = 1
)

func beanReport(title string, nodeID prms.ID, indicators ...prms.IndicatorReport) prms.ReportResultRequest {
	return prms.ReportResultRequest{
		Result: prms.CreateResultRequest{OwnerID: breedingProgram, Type: prms.TypeInnovationDevelopment, Level: prms.LevelOutput, Title: title},
		NodeID: nodeID, Indicators: indicators,
	}
}

func contribution(indicatorID prms.ID, year int, amount float64) prms.IndicatorReport {
	return prms.IndicatorReport{IndicatorID: indicatorID, TargetNumber: prms.Some(1), TargetYear: year, Contribution: prms.Some(amount)}
}

func reportBeans(t *testing.T, client *prms.Client, title string, nodeID prms.ID, indicators ...prms.IndicatorReport) prms.ID {
	t.Helper()
	reported, err := client.Framework.ReportResult(t.Context(), beanReport(title, nodeID, indicators...))
	expectOutcome(t, err, nil)
	return reported.Result.ID
}

func TestOnlyAssessedAmountsOfTheActiveYearCount(t *testing.T) {
	srv := prmstest.NewServer(t)
	client := srv.Client(prmstest.Lead)
	first := reportBeans(t, client, "First", beanLinesNode, contribution(linesReleased, 2025, 4.125))
	second := reportBeans(t, client, "Second", beanLinesNode, contribution(linesReleased, 2025, 2))
	nextYear := reportBeans(t, client, "Next year", beanLinesNode, contribution(linesReleased, 2026, 50))
	reportBeans(t, client, "Still editing", beanLinesNode, contribution(linesReleased, 2025, 70))
	srv.PassQualityAssessment(first, second, nextYear)

	area, err := client.Framework.AreaOfWork(t.Context(), "sp01", "aow01", nil)
	expectOutcome(t, err, nil)
	if got := area.Outputs[0].Indicators[0]; got.Achieved != 6.13 || got.Percent != 122.6 {
		t.Errorf("achieved %v, which is %v%%; want 6.13 and 122.6", got.Achieved, got.Percent)
	}
	progress, err := client.Framework.Progress(t.Context(), "SP01")
	expectOutcome(t, err, nil)
	if got := progress.Areas[0]; got.Percent != 40.9 || got.Results != (prms.AreaResultCounts{Editing: 1}) {
		t.Errorf("the area is at %v%% with %+v; want 40.9 and one result being edited", got.Percent, got.Results)
	}
}

func TestSeededNodeShowsInProgress(t *testing.T) {
	srv := prmstest.NewServer(t)
	client := srv.Client(prmstest.Lead)
	const nodeID = 600
	srv.Seed(prmstest.Seed{Nodes: []prmstest.NodeSeed{{ID: nodeID, ProgramID: climateProgram, Title: "Forecasts", AreaCode: "aow03", Indicators: []prmstest.IndicatorSeed{
		{Description: "Forecasts issued", Targets: []prmstest.TargetSeed{{Year: 2024, Value: 9}, {Value: 0}}},
	}}}})
	area, err := client.Framework.AreaOfWork(t.Context(), "SP06", "AOW03", nil)
	expectOutcome(t, err, nil)
	indicator := area.Outputs[0].Indicators[0]
	if diff := cmp.Diff(prms.IndicatorReport{IndicatorID: indicator.ID, TargetNumber: prms.Some(2), TargetYear: 2025, Contribution: prms.Some(3.0)}, indicator.Report(3)); diff != "" {
		t.Error(diff)
	}
	resultID := reportBeans(t, client, "Rain forecast", nodeID, indicator.Report(3))
	srv.PassQualityAssessment(resultID)

	progress, err := client.Framework.Progress(t.Context(), "SP06")
	expectOutcome(t, err, nil)
	if progress.Overall.Percent != 300 {
		t.Errorf("3 against a target of 0 is %v%%, want 300", progress.Overall.Percent)
	}
	results, err := client.Framework.ListIndicatorResults(t.Context(), nodeID, indicator.Key)
	expectOutcome(t, err, nil)
	if len(results) != 1 || results[0].ID != resultID || results[0].Contribution.Value != 3 {
		t.Errorf("got %+v, want the one result with 3", results)
	}
}

func TestReportResultRefusesWhatPRMSWouldLose(t *testing.T) {
	client := prmstest.NewServer(t).Client(prmstest.Lead)
	for cause, request := range map[string]prms.ReportResultRequest{
		"NodeID":       beanReport("Beans", 0, contribution(linesReleased, 2025, 1)),
		"IndicatorID":  beanReport("Beans", beanLinesNode, contribution(0, 2025, 1)),
		"negative":     beanReport("Beans", beanLinesNode, contribution(linesReleased, 2025, -1)),
		"TargetYear":   beanReport("Beans", beanLinesNode, contribution(linesReleased, 0, 1)),
		"TargetNumber": beanReport("Beans", beanLinesNode, prms.IndicatorReport{IndicatorID: linesReleased, TargetYear: 2025, Contribution: prms.Some(1.0)}),
	} {
		if _, err := client.Framework.ReportResult(t.Context(), request); !errors.Is(err, prms.ErrInvalid) || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want ErrInvalid naming %s", err, cause)
		}
	}
	// The title is still free, so none of those was sent. A link without an amount is fine.
	reportBeans(t, client, "Beans", beanLinesNode, prms.IndicatorReport{IndicatorID: linesReleased})
}

func TestReportResultCreatesAKnowledgeProduct(t *testing.T) {
	srv := prmstest.NewServer(t)
	client := srv.Client(prmstest.Lead)
	srv.Seed(prmstest.Seed{Publications: []prmstest.PublicationSeed{{Handle: "10568/777", Title: "Bean pests"}}})
	publication, err := client.KnowledgeProducts.Lookup(t.Context(), "10568/777")
	expectOutcome(t, err, nil)
	product := publication.CreateRequest(breedingProgram)
	request := beanReport("", beanLinesNode)

	request.KnowledgeProduct = &product
	_, err = client.Framework.ReportResult(t.Context(), request)
	expectOutcome(t, err, prms.ErrInvalid) // the header has another type
	request.Result.Type, request.KnowledgeProduct = prms.TypeKnowledgeProduct, &prms.CreateKnowledgeProductRequest{Handle: product.Handle}
	_, err = client.Framework.ReportResult(t.Context(), request)
	expectOutcome(t, err, prms.ErrInvalid) // no FAIR scores

	request.KnowledgeProduct = &product
	reported, err := client.Framework.ReportResult(t.Context(), request)
	expectOutcome(t, err, nil)
	if reported.Result.Title != "Bean pests" || reported.KnowledgeProduct.ResultID != reported.Result.ID || reported.MappingID == 0 {
		t.Errorf("got %+v, want a mapped result with the publication's title", reported)
	}
}

func TestFrameworkListsThatPRMSCallsNotFoundAreEmpty(t *testing.T) {
	client := prmstest.NewServer(t).Client(prmstest.Lead)
	if nodes, err := client.Framework.List2030Outcomes(t.Context(), "SP02"); err != nil || len(nodes) != 0 {
		t.Errorf("List2030Outcomes = %v, %v", nodes, err)
	}
	if results, err := client.Framework.ListIndicatorResults(t.Context(), beanLinesNode, "ind-1"); err != nil || len(results) != 0 {
		t.Errorf("ListIndicatorResults = %v, %v", results, err)
	}
}
