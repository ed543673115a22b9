package sections

import (
	"fmt"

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

// The unique indexes that allow a result one section of each type.
const (
	capacitySharingKey       = "REL_bdc6b6d045732d2aaad277965a"
	innovationUseKey         = "REL_600e71f264a8c0a91819901c48"
	innovationDevelopmentKey = "REL_fa16ac80ee7602638c4ecee938"
)

// secondSection is the failure of a save that overlooks the section of a deleted result, and tries to add another.
func secondSection(r *store.Result, ids *store.Sequence, key string) error {
	ids.Next()
	return api.Crash(fmt.Sprintf("Duplicate entry '%d' for key '%s'", r.ID, key))
}

func unknownIn[T any](table *store.Table[T], id opt.Of[int64]) bool {
	return id.Valid && table.Get(id.Value) == nil
}
