// Package store is the mock's domain model: what PRMS keeps in its databases and in the services around it.
// It is not safe for concurrent use; the server runs one handler at a time.
package store

import (
	"embed"
	"reflect"
	"sync"
	"time"
)

// Store is the whole state of one mock.
type Store struct {
	// Now is the time of the request being served.
	Now time.Time

	Identity
	Directory
	Catalogs
	FolderData
	ResultData
	TypeData
	BilateralData
	ReportData
	ProgramData
	PackageData
}

//go:embed data
var startingRows embed.FS

// New returns a store that holds the starting rows. Tables load on first use, so this is only a copy.
func New() *Store {
	s := *blank()
	return &s
}

var blank = sync.OnceValue(func() *Store {
	s := new(Store)
	bindTables(reflect.ValueOf(s).Elem())
	return s
})

// bindTables gives each table tagged `rows:"name"` the contents of data/name.json.
func bindTables(group reflect.Value) {
	for i := range group.NumField() {
		field := group.Type().Field(i)
		if field.Anonymous {
			bindTables(group.Field(i))
		}
		name := field.Tag.Get("rows")
		if name == "" {
			continue
		}
		rows, err := startingRows.ReadFile("data/" + name + ".json")
		if err != nil {
			panic(err)
		}
		group.Field(i).Addr().Interface().(interface{ bind([]byte) }).bind(rows)
	}
}

// Sequence is an auto-increment counter for rows that live inside another row.
type Sequence int64

// Next uses up an id.
func (s *Sequence) Next() int64 {
	*s++
	return int64(*s)
}
