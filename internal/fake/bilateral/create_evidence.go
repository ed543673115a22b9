package bilateral

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
)

const maxEvidence = 6

func (d draft) saveEvidence() error {
	if d.sent.Type == store.TypeKnowledgeProduct {
		return nil
	}
	seen := map[string]bool{}
	for _, sent := range d.sent.Evidence {
		if seen[sent.URL] {
			return api.Fail(http.StatusBadRequest, "Duplicate links found in the evidence")
		}
		seen[sent.URL] = true
	}
	for _, sent := range d.sent.Evidence[:min(len(d.sent.Evidence), maxEvidence)] {
		if failure := results.CheckHandleLink(d.Store, sent.URL); failure != nil {
			return failure.With(nil)
		}
		link := results.HandleLink(d.Store, sent.URL)
		d.AddEvidence(d.result, store.Evidence{
			Kind: store.EvidenceMain, Link: link, Description: opt.Some(sent.Description), Supplementary: opt.Some(false),
			KnowledgeProductID: store.OrZero(d.FirstResultWithHandle(store.HandleOf(link))).ID,
		}, d.userID)
	}
	return nil
}
