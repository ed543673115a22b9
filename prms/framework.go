package prms

import (
	"context"
	"strconv"
	"strings"
)

// Report returns the report that adds amount to this target of the indicator, for [ReportResultRequest].
func (i IndicatorProgress) Report(amount float64) IndicatorReport {
	yearText, _, _ := strings.Cut(i.TargetDate, "-")
	year, _ := strconv.Atoi(yearText) // an indicator without a target has no year, which ReportResult refuses
	return IndicatorReport{IndicatorID: i.ID, Contribution: Some(amount), TargetNumber: Some(i.TargetNumber), TargetYear: year}
}

// prepare refuses what PRMS would accept and then lose, or refuse only after it has saved the result.
func (r *ReportResultRequest) prepare(ctx context.Context, c *Client) error {
	if r.KnowledgeProduct != nil {
		if r.Result.Type != TypeKnowledgeProduct {
			return invalidf("a KnowledgeProduct needs a Result of TypeKnowledgeProduct: PRMS would drop it")
		}
		if err := r.KnowledgeProduct.prepare(ctx, c); err != nil {
			return err
		}
	}
	if r.NodeID == 0 && (len(r.Indicators) > 0 || r.Narrative != "") {
		return invalidf("Indicators and Narrative need a NodeID: PRMS would drop them")
	}
	if r.NodeID < 0 {
		return invalidf("NodeID %d is not an id", r.NodeID)
	}
	for i, report := range r.Indicators {
		switch {
		case report.IndicatorID <= 0:
			return invalidf("Indicators[%d] needs an IndicatorID", i)
		case !report.Contribution.Valid:
		case report.Contribution.Value < 0:
			return invalidf("Indicators[%d] has a negative Contribution: PRMS would drop it", i)
		case !report.TargetNumber.Valid:
			return invalidf("Indicators[%d] needs a TargetNumber: PRMS would drop its Contribution", i)
		case report.TargetYear == 0:
			return invalidf("Indicators[%d] needs a TargetYear: PRMS would never count its Contribution", i)
		}
	}
	return nil
}
