package sections

import (
	"fmt"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
)

// brokenReference is the database's refusal of an id that its table lacks.
func brokenReference(table, column string) error {
	return api.Crash(store.BrokenReference(table, column))
}

// readOfUndefined is the failure of PRMS's code when a part of the request that it takes for granted is missing.
func readOfUndefined(property string) error {
	return api.Crash(fmt.Sprintf("Cannot read properties of undefined (reading '%s')", property))
}

func readOfNull(property string) error {
	return api.Crash(fmt.Sprintf("Cannot read properties of null (reading '%s')", property))
}

// reference checks an id that a request may leave out or clear.
func reference[T any](rows *store.Table[T], id opt.Of[int64], table, column string) error {
	if id.Valid && rows.Get(id.Value) == nil {
		return brokenReference(table, column)
	}
	return nil
}

// resultToSave returns the result that a section is saved on. PRMS checks nothing about it, so only its database objects.
func resultToSave(s *store.Store, id int64, table string) (*store.Result, error) {
	if r := s.Results.Get(id); r != nil {
		return r, nil
	}
	return nil, brokenReference(table, "result_id")
}
