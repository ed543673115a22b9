package conformance

import (
	"context"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

func init() {
	type enablerType struct {
		ID       int64  `json:"complementary_innovation_enabler_types_id"`
		ParentID int64  `json:"type"`
		Name     string `json:"group"`
		Level    int    `json:"level"`
	}
	givens["The catalog of enabler types holds"] = inStore(func(s *store.Store, rows []enablerType) {
		for _, row := range rows {
			s.EnablerTypes.Add(store.EnablerType(row))
		}
	})

	failsInside["Pathway.SaveInvestment"] = func(response any) bool {
		parts, _ := response.(object)
		return slices.ContainsFunc([]string{"materials", "initiativeInvestment", "billateralInvestment", "partnerInvestment"}, func(name string) bool {
			part, _ := parts[name].(object)
			status, _ := part["status"].(float64)
			return status >= 400
		})
	}

	adapters["Pathway.SetComplementaryInnovations"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		sent := decode[struct {
			Rows []struct {
				ID json.Number `json:"result_id"`
			} `json:"complementaryInovatins"`
		}](s.sentJSON())
		var ids []prms.ID
		for _, row := range sent.Rows {
			ids = append(ids, prms.ID(must(row.ID.Int64())))
		}
		id := must(strconv.ParseInt(s.Request.Path[strings.LastIndex(s.Request.Path, "/")+1:], 10, 64))
		return nil, client.Pathway.SetComplementaryInnovations(ctx, prms.ID(id), ids)
	}
	adjusted["Pathway.Enablers"] = []string{"complementary_enablers_one", "complementary_enablers_two"}
}
