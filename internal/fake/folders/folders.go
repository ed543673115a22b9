// Package folders serves the links to report folders.
package folders

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the folder routes.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.FoldersList, list),
		api.Handle(wire.FoldersCreate, create),
		api.Handle(wire.FoldersListTypes, listTypes),
		api.Handle(wire.FoldersCreateType, createType),
	}
}

const typeOneReport = 1

func passes(filter wire.Param, id int64) bool { return filter.Int() == 0 || filter.Int() == id }

func list(c *api.Call, in wire.FoldersListInput) ([]wire.Folder, error) {
	rows := c.Folders.Where(func(f *store.Folder) bool {
		return passes(in.ID, f.ID) && passes(in.PhaseID, f.PhaseID) && in.State.Text() != wire.FolderInactive &&
			(in.Kind.Text() != wire.FolderTypeOneReport || f.TypeID == typeOneReport)
	})
	return store.Map(rows, func(f *store.Folder) wire.Folder { return view(f, opt.Alt) }), nil
}

func create(c *api.Call, in wire.FoldersCreateInput) (wire.Folder, error) {
	body := in.Body
	if body.URL == "" || c.FolderTypes.Get(body.TypeID) == nil || c.Phases.Get(body.PhaseID) == nil {
		// PRMS leaves this to its database, whose message differs by version.
		return wire.Folder{}, api.Fail(http.StatusInternalServerError, "A folder needs a folder_path, a known folder_type_id and a known phase_id")
	}
	added := c.Folders.Add(store.Folder{
		TypeID: body.TypeID, PhaseID: body.PhaseID, URL: body.URL, Justification: body.Justification, CreatedAt: c.Now,
	})
	return view(added, opt.Plain), nil
}

// view takes the spelling of the ids: strings in a read, and numbers where a write echoes its request.
func view(f *store.Folder, spell func(opt.Of[int64]) opt.Either[int64]) wire.Folder {
	return wire.Folder{
		ID: f.ID, URL: f.URL, TypeID: spell(opt.Some(f.TypeID)), PhaseID: spell(opt.Some(f.PhaseID)),
		Justification: f.Justification, Active: true, CreatedAt: f.CreatedAt,
	}
}

func listTypes(c *api.Call, in wire.FoldersListTypesInput) ([]wire.FolderType, error) {
	rows := c.FolderTypes.Where(func(t *store.FolderType) bool {
		return passes(in.ID, t.ID) && in.State.Text() != wire.FolderInactive
	})
	return store.Map(rows, typeView), nil
}

func createType(c *api.Call, in wire.FoldersCreateTypeInput) (wire.FolderType, error) {
	return typeView(c.FolderTypes.Add(store.FolderType{Name: in.Body.Name, Justification: in.Body.Justification, CreatedAt: c.Now})), nil
}

func typeView(t *store.FolderType) wire.FolderType {
	return wire.FolderType{ID: t.ID, Name: t.Name, Justification: t.Justification, Active: true, CreatedAt: t.CreatedAt}
}
