// Indicator reports a result against one of a program's indicators, and prints the program's progress before and
// after. It runs on the embedded mock.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

const programCode = "SP01"

func main() {
	if err := run(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context) error {
	server := prmstest.Start()
	defer server.Close()
	client := server.Client(prmstest.Lead)

	before, err := client.Framework.Progress(ctx, programCode)
	if err != nil {
		return err
	}
	printProgress(before)

	area, err := client.Framework.AreaOfWork(ctx, programCode, before.Areas[0].Code, nil)
	if err != nil {
		return err
	}
	node := area.Outputs[0]
	indicator := node.Indicators[0]
	reported, err := client.Framework.ReportResult(ctx, prms.ReportResultRequest{
		Result: prms.CreateResultRequest{
			OwnerID: before.Program.ID,
			Type:    indicator.ResultType,
			Level:   indicator.ResultLevel,
			Title:   "Two bean lines for dry seasons",
		},
		NodeID:     node.ID,
		Indicators: []prms.IndicatorReport{indicator.Report(2)},
	})
	if err != nil {
		return err
	}
	fmt.Printf("Result %d adds 2 to %q, whose target is %v\n", reported.Result.Code, indicator.Description, indicator.Target)

	// A result counts only once it is quality assessed. In PRMS people do that, outside the API.
	server.PassQualityAssessment(reported.Result.ID)
	after, err := client.Framework.Progress(ctx, programCode)
	if err != nil {
		return err
	}
	printProgress(after)
	return nil
}

func printProgress(progress *prms.ProgramProgress) {
	fmt.Printf("%s %s: %v%%\n", progress.Program.Code, progress.Program.Name, progress.Overall.Percent)
	for _, area := range progress.Areas {
		fmt.Printf("  %s %s: %v%%\n", area.Code, area.Name, area.Percent)
	}
}
