package conformance

import (
	"context"
	"strings"

	"github.com/prms-go/sdk/internal/wirejson"
	"github.com/prms-go/sdk/prms"
)

func init() {
	// The recorded answer stands in for the save, so the read that checks it finds the places missing.
	adapters["Sections.SaveGeography"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		_, err := invokeBySpec(ctx, client, s)
		if err != nil && strings.Contains(err.Error(), "PRMS did not save") {
			return nil, nil
		}
		return nil, err
	}
	adapters["ContributionRequests.Respond"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		var sent struct {
			prms.RespondRequest
			Request struct {
				ID       prms.ID `json:"share_result_request_id"`
				ResultID prms.ID `json:"result_id"`
			} `json:"result_request"`
		}
		if err := wirejson.Unmarshal(s.sentJSON(), &sent); err != nil {
			return nil, err
		}
		return nil, client.ContributionRequests.Respond(ctx, sent.Request.ResultID, sent.Request.ID, sent.RespondRequest)
	}
}
