package bilateral

import (
	"cmp"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const defaultLimit = 10

func get(c *api.Call, in wire.BilateralGetInput) (wire.BilateralResult, error) {
	if in.ResultID == 0 {
		return wire.BilateralResult{}, badRequest("Result id is required.")
	}
	r := c.Results.Get(in.ResultID)
	if r == nil || r.Source != store.SourceAPI {
		return wire.BilateralResult{}, notFound("Bilateral result not found.")
	}
	return resultView(c.Store, r), nil
}

var wholeNumber = regexp.MustCompile(`^-?\d+$`)

func latest(c *api.Call, in wire.BilateralLatestInput) ([]wire.BilateralResult, error) {
	if in.Limit.Given() && !wholeNumber.MatchString(in.Limit.Text()) {
		return nil, badRequest("Validation failed (numeric string is expected)")
	}
	limit, _ := strconv.Atoi(in.Limit.Text()) // a number out of range is the nearest one in it
	if limit <= 0 {
		limit = defaultLimit
	}
	var views []wire.BilateralResult
	for r := range newestFirst(c.Store) {
		if views = append(views, resultView(c.Store, r)); len(views) == limit {
			break
		}
	}
	return views, nil
}

var typeKeys = map[int64]string{
	store.TypePolicyChange: "policy_change", store.TypeInnovationUse: "innovation_use", store.TypeOtherOutcome: "other_outcome",
	store.TypeCapacitySharing: "capacity_sharing", store.TypeKnowledgeProduct: "knowledge_product",
	store.TypeInnovationDevelopment: "innovation_development", store.TypeOtherOutput: "other_output",
	store.TypeInnovationPackage: "innovation_package",
}

func syncFeed(c *api.Call, in wire.BilateralSyncInput) ([]wire.BilateralSyncEntry, error) {
	var only int64
	for resultType, key := range typeKeys {
		// PRMS tags packages, but cannot filter for them.
		if strings.EqualFold(key, in.TypeKey.Text()) && resultType != store.TypeInnovationPackage {
			only = resultType
		}
	}
	needsProject := in.WithProject.Text() == "true"
	var entries []wire.BilateralSyncEntry
	for r := range newestFirst(c.Store) {
		if (only == 0 || r.Type == only) && (!needsProject || len(r.Projects) > 0) {
			entries = append(entries, wire.BilateralSyncEntry{
				Type: cmp.Or(typeKeys[r.Type], "unknown"), ResultID: r.ID, Data: resultView(c.Store, r),
			})
		}
	}
	return entries, nil
}

// newestFirst yields the active bilateral results.
func newestFirst(s *store.Store) iter.Seq[*store.Result] {
	return func(yield func(*store.Result) bool) {
		for _, r := range slices.Backward(s.Results.All()) {
			if r.Active && r.Source == store.SourceAPI && !yield(r) {
				return
			}
		}
	}
}
