package sections

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func getDemandEvidence(c *api.Call, in wire.InnovationDevelopmentDemandEvidenceInput) (wire.EvidenceList, error) {
	r := results.Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.EvidenceList{}, api.Fail(http.StatusNotFound, "Results Not Found")
	}
	return results.EvidenceView(c.Store, r, store.EvidenceUserDemand), nil
}

func saveDemandEvidence(c *api.Call, in wire.InnovationDevelopmentSaveDemandEvidenceInput) (wire.Nothing, error) {
	return wire.Nothing{}, results.SaveEvidence(c, in.ResultID, store.EvidenceUserDemand, in.Body.Items)
}

func startUpload(c *api.Call, in wire.InnovationDevelopmentStartUploadInput) (string, error) {
	return results.StartUpload(c, in.Body)
}
