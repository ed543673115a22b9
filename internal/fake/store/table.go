package store

import (
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/prms-go/sdk/internal/wirejson"
)

// Table holds rows in insertion order. If T has an int64 field named ID, that is its auto-increment key.
// Rows are changed in place through the pointers that a table returns; a row's ID must not change.
type Table[T any] struct {
	starting func() []T // shared by every store; nil once loaded
	rows     []*T
	byID     map[int64]*T
	lastID   int64
}

func (t *Table[T]) bind(data []byte) {
	t.starting = sync.OnceValue(func() (rows []T) {
		if err := wirejson.UnmarshalStrict(data, &rows); err != nil {
			panic(fmt.Sprintf("starting rows of %T: %v", rows, err))
		}
		return rows
	})
}

// load copies the starting rows whole, so that no two mocks share any part of one.
func (t *Table[T]) load() {
	if t.starting == nil {
		return
	}
	rows := t.starting()
	unshare(reflect.ValueOf(&rows).Elem())
	t.starting, t.rows = nil, make([]*T, 0, len(rows))
	for i := range rows {
		t.insert(&rows[i])
	}
}

func keyOf[T any](row *T) *int64 {
	if field := reflect.ValueOf(row).Elem().FieldByName("ID"); field.IsValid() {
		key, _ := field.Addr().Interface().(*int64)
		return key
	}
	return nil
}

func (t *Table[T]) insert(row *T) {
	if key := keyOf(row); key != nil {
		if *key == 0 {
			*key = t.lastID + 1
		}
		t.lastID = max(t.lastID, *key)
		if t.byID == nil {
			t.byID = make(map[int64]*T, cap(t.rows))
		}
		t.byID[*key] = row
	}
	t.rows = append(t.rows, row)
}

// All returns every row. The slice is the table's own: clone it before sorting.
func (t *Table[T]) All() []*T {
	t.load()
	return slices.Clip(t.rows)
}

// Get returns the row with that ID, or nil.
func (t *Table[T]) Get(id int64) *T {
	t.load()
	return t.byID[id]
}

// Find returns the first row that matches, or nil.
func (t *Table[T]) Find(match func(*T) bool) *T { return First(t.All(), match) }

// Where returns the rows that match, in a new slice.
func (t *Table[T]) Where(match func(*T) bool) []*T { return Filter(t.All(), match) }

// Add stores a row, giving it the next ID if it has none. A row that already has its ID is overwritten.
func (t *Table[T]) Add(row T) *T {
	t.load()
	if key := keyOf(&row); key != nil && t.byID[*key] != nil {
		*t.byID[*key] = row
		return t.byID[*key]
	}
	t.insert(&row)
	return &row
}

// SkipID uses up an id, as a rolled-back insert does.
func (t *Table[T]) SkipID() {
	t.load()
	t.lastID++
}

// Remove drops the rows that match. Their ids are not reused.
func (t *Table[T]) Remove(match func(*T) bool) {
	t.rows = Filter(t.All(), func(row *T) bool {
		if !match(row) {
			return true
		}
		if key := keyOf(row); key != nil {
			delete(t.byID, *key)
		}
		return false
	})
}

// Replace drops every row and stores these instead.
func (t *Table[T]) Replace(rows []T) {
	*t = Table[T]{}
	for _, row := range rows {
		t.Add(row)
	}
}
