package prmstest

import (
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// EnablerTypeSeed is a row of the catalog that classifies complementary innovations, which starts empty. A row without
// a parent is a group, a group's children are types, and theirs are subtypes. List parents first.
type EnablerTypeSeed struct {
	ID       prms.ID `json:"id,omitzero"`
	Name     string  `json:"name"`
	ParentID prms.ID `json:"parent_id,omitzero"`
}

func (e EnablerTypeSeed) plant(s *store.Store) error {
	if err := firstError(needs("name", e.Name), refers("parent_id", e.ParentID, &s.EnablerTypes)); err != nil {
		return err
	}
	row := store.EnablerType{ID: int64(e.ID), ParentID: int64(e.ParentID), Name: e.Name}
	if parent := s.EnablerTypes.Get(row.ParentID); parent != nil {
		row.Level = parent.Level + 1
	}
	if row.Level > store.EnablerLevelSubtype {
		return badSeed("parent_id", "%d is a subtype, which can have no children", e.ParentID)
	}
	s.EnablerTypes.Add(row)
	return nil
}
