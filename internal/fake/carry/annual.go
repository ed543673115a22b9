package carry

import (
	"fmt"
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const (
	noOpenPhase     = "There is no active phase"
	noPreviousPhase = "Cannot read properties of null (reading 'id')"
)

// waiting returns the previous phase's results of a type that have no copy of that type in phase.
func waiting(c *api.Call, phase *store.Phase, resultType int64) []*store.Result {
	return c.Results.Where(func(r *store.Result) bool {
		return r.Active && r.Type == resultType && r.PhaseID == phase.PreviousID &&
			store.OrZero(c.ResultByCode(r.Code, phase.ID)).Type != resultType
	})
}

func countToCarry(c *api.Call, in wire.PhasesCountToCarryInput) (wire.CarryCount, error) {
	phase := c.OpenPhase(moduleOf(in.ResultType))
	if phase == nil || phase.PreviousID == 0 {
		return wire.CarryCount{}, api.Crash(noPreviousPhase).Uncaught()
	}
	count := len(waiting(c, phase, in.ResultType))
	c.Say(fmt.Sprintf("The number of results replicated is %d", count))
	return wire.CarryCount{
		Count:      count,
		StatusName: opt.NonZero(store.OrZero(c.ResultStatuses.Get(in.Status)).Name),
		TypeName:   opt.NonZero(store.OrZero(c.ResultTypes.Get(in.ResultType)).Name),
	}, nil
}

func carryInnovations(c *api.Call, _ wire.PhasesCarryInnovationsInput) (int, error) {
	phase := c.OpenPhase(store.ModuleReporting)
	switch {
	case phase == nil:
		return 0, api.Fail(http.StatusNotFound, noOpenPhase).With(null)
	case phase.PreviousID == 0:
		return 0, api.Crash(noPreviousPhase).Uncaught()
	}
	return carryAll(c, phase, store.TypeInnovationDevelopment)
}

// carryPackages reports its crashes with a 200, as PRMS does.
func carryPackages(c *api.Call, _ wire.PhasesCarryPackagesInput) (int, error) {
	phase := c.OpenPhase(store.ModuleIPSR)
	switch {
	case phase == nil:
		return 0, api.Fail(http.StatusNotFound, noOpenPhase)
	case phase.PreviousID == 0:
		return 0, api.Fail(http.StatusOK, noPreviousPhase)
	}
	return carryAll(c, phase, store.TypeInnovationPackage)
}

func carryAll(c *api.Call, phase *store.Phase, resultType int64) (int, error) {
	results := waiting(c, phase, resultType)
	for _, old := range results {
		if c.ResultByCode(old.Code, phase.ID) != nil {
			continue // its copy has changed type; PRMS still counts it
		}
		if lacksCore(old) {
			c.SkipResult()
			return 0, api.Fail(http.StatusOK, noCore)
		}
		copyInto(c, phase, old, keepOwner(old))
	}
	return len(results), nil
}
