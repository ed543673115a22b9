package reports

import (
	"math"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
)

// tocRow is a target of an indicator of a mapping. The last two are blank where there is none.
type tocRow struct {
	mapping   *store.ToCMapping
	indicator *store.MappedIndicator
	target    *store.MappedTarget
}

// tocText has a paragraph for each target of each indicator of each of the owner's mappings.
func tocText(s *store.Store, r *store.Result, hasAreas bool) string {
	var rows []tocRow
	for _, mapping := range s.MappingsByArea(r, r.OwnerID()) {
		for _, indicator := range store.OrBlank(mapping.ApplicableIndicators()) {
			for _, target := range store.OrBlank(store.Live(indicator.Targets)) {
				rows = append(rows, tocRow{mapping, indicator, target})
			}
		}
	}
	rows = store.ByJoinedID(rows, func(row tocRow) int64 { return row.indicator.ID })
	rows = store.ByJoinedID(rows, func(row tocRow) int64 { return row.target.ID })
	paragraphs := store.Map(rows, func(row tocRow) string { return row.paragraph(s, hasAreas) })
	return angleBrackets.Replace(strings.Join(paragraphs, "\n\n"))
}

func (row tocRow) paragraph(s *store.Store, hasAreas bool) string {
	mapping := row.mapping
	node := store.OrZero(s.ToCNodes.Get(mapping.NodeID))
	head := "Does this result align with the Program planned TOC indicators: " + yesNo(mapping.Planned, "") + "\n"
	if hasAreas {
		head += store.OrZero(s.ToCAreaOf(node)).Acronym + "\nToC result: " + node.Title + "\n"
	} else {
		head += "ToC result: " + node.Title + "\nAction areas: \n"
	}
	tail := mapping.Narrative.Value
	if mapping.Planned.Is(true) {
		tail = "Explanation of how the result aligns with/contributes to the Program TOC pathway: " + tail
	} else if mapping.Planned.Valid {
		tail = "Why is the result being reported: " + tail
	}
	description := notApplicable
	if indicator := s.IndicatorOfMapping(mapping, row.indicator); indicator != nil {
		description = indicator.Description
	}
	return head + "Indicator: " + description + "\nTarget contribution: " + rounded(row.target.Contribution) + "\n" + tail
}

func rounded(amount opt.Of[float64]) string {
	if !amount.Valid {
		return ""
	}
	return strconv.FormatInt(int64(math.Round(amount.Value)), 10)
}
