package prmstest

import (
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// AddEnablerTypes adds groups to the catalog of enabler types, which starts empty, with their types and subtypes as
// Children. A zero ID gets the next free one, and ParentID is ignored.
func (s *Server) AddEnablerTypes(groups ...prms.EnablerType) {
	s.fake.Update(func(state *store.Store) { addEnablerTypes(state, groups, 0, 0) })
}

func addEnablerTypes(state *store.Store, types []prms.EnablerType, parentID int64, level int) {
	for _, t := range types {
		added := state.EnablerTypes.Add(store.EnablerType{ID: int64(t.ID), ParentID: parentID, Name: t.Name, Level: level})
		addEnablerTypes(state, t.Children, added.ID, level+1)
	}
}
