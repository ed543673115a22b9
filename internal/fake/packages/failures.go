package packages

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const notFound = "The result was not found"

var (
	// PRMS loses its own message when no IPSR phase is open.
	errNoPhase = api.Crash("INTERNAL_SERVER_ERROR")
	// errNoCriteria is how PRMS's database library refuses an update whose id was left out.
	errNoCriteria = api.Crash("Empty criteria(s) are not allowed for the update method.")
)

// invalid returns a failure whose response is {"valid": false}.
func invalid(status int, message string) *api.Failure {
	return api.Fail(status, message).With(struct {
		Valid bool `json:"valid"`
	}{})
}

// known reports whether each id is null or names a row.
func known[T any](table *store.Table[T], ids ...int64) bool {
	return !slices.ContainsFunc(ids, func(id int64) bool { return id != 0 && table.Get(id) == nil })
}

// failedPart is a failure as saves report it inside a 200.
func failedPart(failure *api.Failure) *wire.SavedPart {
	if failure == nil {
		return nil
	}
	return &wire.SavedPart{Status: failure.Status, Message: failure.Message}
}

// phaseOpen returns the failure of a write while no IPSR phase is open.
func phaseOpen(s *store.Store) error {
	if s.OpenPhase(store.ModuleIPSR) == nil {
		return errNoPhase
	}
	return nil
}
