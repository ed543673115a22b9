package results

import (
	"fmt"
	"net/http"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const alreadyAssessed = "Is already Quality Assessed"

func deleteResult(c *api.Call, in wire.ResultsDeleteInput) (wire.Nothing, error) {
	r := c.Results.Get(in.ResultID)
	if r == nil {
		missing := api.Fail(http.StatusNotFound, "Result not found")
		if in.ResultID != 0 {
			missing = missing.With(in.ResultID)
		}
		return wire.Nothing{}, missing
	}
	if err := MaySubmit(c.Store, c.Caller.ID, r.ID); err != nil {
		return wire.Nothing{}, err
	}
	if r.Status == store.StatusQualityAssessed {
		return wire.Nothing{}, api.Fail(http.StatusBadRequest, alreadyAssessed)
	}
	if phase := c.PhaseOf(r); !phase.Active || !phase.Open {
		return wire.Nothing{}, api.Fail(http.StatusConflict, "The result belongs to an inactive or closed phase").
			With(strconv.FormatInt(r.PhaseID, 10))
	}
	removeResult(c.Store, r, c.Caller.ID)
	c.Say(fmt.Sprintf("The result with code %d has been deleted", r.Code))
	return wire.Nothing{}, nil
}

// removeResult deactivates a result and its rows. Its projects stay active, as they do in PRMS.
func removeResult(s *store.Store, r *store.Result, userID int64) {
	removeHeader(s, r, userID)
	for _, program := range r.Programs {
		store.Deactivate(s, program.Budgets, userID)
	}
	for _, partner := range r.Partners {
		removePartner(s, partner, userID)
	}
	for _, mapping := range r.Mappings {
		for _, indicator := range mapping.Indicators {
			store.Deactivate(s, indicator.Targets, userID)
		}
		store.Deactivate(s, mapping.Indicators, userID)
	}
	for _, item := range r.Evidence {
		store.Deactivate(s, item.Files, userID)
	}
	for _, request := range r.Requests {
		request.Active = false
	}
	store.Deactivate(s, r.Mappings, userID)
	store.Deactivate(s, r.Centers, userID)
	store.Deactivate(s, r.Regions, userID)
	store.Deactivate(s, r.Countries, userID)
	store.Deactivate(s, r.Links, userID)
	store.Deactivate(s, r.Discontinuations, userID)
	r.Sections.Drop()
	r.Package.Drop()
}

func removeHeader(s *store.Store, r *store.Result, userID int64) {
	r.Active, r.UpdatedAt, r.StoredChecks = false, s.Now, nil
	store.Deactivate(s, r.Programs, userID)
	store.Deactivate(s, r.Partners, userID)
	store.Deactivate(s, r.PartnerTypes, userID)
	store.Deactivate(s, r.Evidence, userID)
}

func deactivate(c *api.Call, in wire.ResultsDeactivateInput) (wire.Nothing, error) {
	r := c.Results.Get(in.ResultID)
	if r == nil {
		return wire.Nothing{}, api.Fail(http.StatusNotFound, "The result does not exist")
	}
	if r.Status == store.StatusQualityAssessed {
		return wire.Nothing{}, api.Fail(http.StatusInternalServerError, alreadyAssessed)
	}
	removeHeader(c.Store, r, c.Caller.ID)
	if legacy := c.LegacyResults.Find(func(l *store.LegacyResult) bool { return l.LegacyID == r.LegacyID }); legacy != nil {
		legacy.Migrated = opt.Some(false)
	}
	if r.Type == store.TypeKnowledgeProduct && r.Sections.KnowledgeProduct == nil {
		return wire.Nothing{}, api.Crash("Cannot destructure property 'result_knowledge_product_id' of '(intermediate value)' as it is null.")
	}
	return wire.Nothing{}, nil
}
