package sections

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
)

// reference checks an id that a request may leave out or clear.
func reference[T any](rows *store.Table[T], id opt.Of[int64], table, column string) error {
	if unknownIn(rows, id) {
		return api.BrokenReference(table, column)
	}
	return nil
}

// resultToSave returns the result that a section is saved on. PRMS checks nothing about it, so only its database objects.
func resultToSave(s *store.Store, id int64, table string) (*store.Result, error) {
	if r := s.Results.Get(id); r != nil {
		return r, nil
	}
	return nil, api.BrokenReference(table, "result_id")
}

func unknownIn[T any](table *store.Table[T], id opt.Of[int64]) bool {
	return id.Valid && table.Get(id.Value) == nil
}
