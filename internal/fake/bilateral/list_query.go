package bilateral

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	v "github.com/prms-go/sdk/internal/fake/validate"
)

// listQuery is a checked query. A zero field filters nothing.
type listQuery struct {
	Page, Limit, PhaseYear                         int
	Type, Status, NamedStatus                      int64
	Source, Portfolio, Center, OwnerCode, Search   string
	UpdatedFrom, UpdatedTo, CreatedFrom, CreatedTo opt.Of[time.Time]
}

var (
	listedTypes = []int64{
		store.TypePolicyChange, store.TypeInnovationUse, store.TypeOtherOutcome, store.TypeCapacitySharing, store.TypeKnowledgeProduct,
		store.TypeInnovationDevelopment, store.TypeOtherOutput, store.TypeImpactContribution, store.TypeInnovationPackage,
	}
	listedTypeNames = []string{
		"Policy change", "Innovation use", "Other outcome", "Capacity sharing for development", "Knowledge product",
		"Innovation development", "Other output", "Impact contribution", "Innovation Package",
	}
	statusNames = []string{"Editing", "Quality Assessed", "Submitted", "Discontinued", "Pending Review", "Approved", "Rejected"}
)

var listRules = v.Class{
	v.Whole("page", v.IsInt, v.Min(1)).Optional(),
	v.Whole("limit", v.IsInt, v.Min(1), v.Max(500)).Optional(),
	v.Text("source", v.OneOf(store.SourceResult, store.SourceAPI)).Optional(),
	v.Text("portfolio", v.MaxLength(20)).Optional(),
	v.Whole("phase_year", v.IsInt, v.Min(1900), v.Max(2100)).Optional(),
	v.Text("result_type", v.OneOf(listedTypeNames...)).Optional(),
	v.Whole("status_id", v.IsInt, v.Min(1), v.Max(7)).Optional(),
	v.Text("status", v.OneOf(statusNames...)).Optional(),
	v.Text("last_updated_from", v.IsDateString).Optional(),
	v.Text("last_updated_to", v.IsDateString).Optional(),
	v.Text("created_from", v.IsDateString).Optional(),
	v.Text("created_to", v.IsDateString).Optional(),
	v.Text("center", v.MaxLength(50)).Optional(),
	v.Text("initiative_lead_code", v.MaxLength(50)).Optional(),
	v.Text("search", v.MaxLength(200)).Optional(),
}

func readListQuery(values url.Values) (listQuery, error) {
	sent := v.Object{}
	for name, texts := range values {
		sent[name] = transformParameter(name, texts)
	}
	if faults := listRules.Check(sent); len(faults) > 0 {
		return listQuery{}, invalid(faults)
	}
	sent = listRules.Clean(sent)
	text := func(name string) string { s, _ := sent[name].(string); return s }
	number := func(name string) int64 { n, _ := sent[name].(int64); return n }
	instant := func(name string) opt.Of[time.Time] {
		return opt.Of[time.Time]{Value: parseInstant(text(name)), Valid: text(name) != ""}
	}
	query := listQuery{
		Page: int(number("page")), Limit: int(number("limit")), PhaseYear: int(number("phase_year")),
		Status: number("status_id"), NamedStatus: int64(slices.Index(statusNames, text("status")) + 1),
		Source: text("source"), Portfolio: text("portfolio"), Center: text("center"),
		OwnerCode: text("initiative_lead_code"), Search: text("search"),
		UpdatedFrom: instant("last_updated_from"), UpdatedTo: instant("last_updated_to"),
		CreatedFrom: instant("created_from"), CreatedTo: instant("created_to"),
	}
	if i := slices.Index(listedTypeNames, text("result_type")); i >= 0 {
		query.Type = listedTypes[i]
	}
	return query, nil
}

// transformParameter returns what the rules see of a parameter; nil is as if it were not sent.
func transformParameter(name string, texts []string) any {
	text := strings.Join(texts, ",")
	trimmed := strings.TrimSpace(text)
	switch name {
	case "page", "limit", "phase_year", "status_id":
		if n, err := strconv.ParseFloat(cmp.Or(trimmed, "0"), 64); err == nil {
			return n
		}
	case "portfolio", "center", "initiative_lead_code", "search":
		if len(texts) > 1 {
			return nil
		}
		return trimmed
	case "source", "result_type", "status":
		if text == "" {
			return nil
		}
	}
	if name == "source" {
		switch strings.ToLower(trimmed) {
		case "w1/w2", "result":
			return store.SourceResult
		case "w3/bilateral", "api":
			return store.SourceAPI
		}
	}
	return text
}
