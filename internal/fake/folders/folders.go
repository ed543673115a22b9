// Package folders serves the links to report folders.
package folders

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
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

// inState lets everything through for a word that it does not know.
func inState(filter wire.Param, inactive bool) bool {
	if inactive {
		return filter.Text() != wire.FolderActive
	}
	return filter.Text() != wire.FolderInactive
}

func list(c *api.Call, in wire.FoldersListInput) ([]wire.Folder, error) {
	rows := c.Folders.Where(func(f *store.Folder) bool {
		return passes(in.ID, f.ID) && passes(in.PhaseID, f.PhaseID) && inState(in.State, f.Inactive) &&
			(in.Kind.Text() != wire.FolderTypeOneReport || f.TypeID == typeOneReport)
	})
	return store.Map(rows, view), nil
}

// sentColumns is what PRMS stores and echoes of a request beyond the spec's fields: a flag, and the ids' spelling.
type sentColumns struct {
	TypeID  opt.Either[int64] `json:"folder_type_id"`
	PhaseID opt.Either[int64] `json:"phase_id"`
	Active  opt.Of[bool]      `json:"is_active"`
}

func readColumns(c *api.Call) (sent sentColumns) {
	_ = wirejson.Unmarshal(c.RawBody, &sent) // a flag that cannot be read counts as left out
	return sent
}

func create(c *api.Call, in wire.FoldersCreateInput) (wire.Folder, error) {
	body, sent := in.Body, readColumns(c)
	if body.URL == "" || c.FolderTypes.Get(body.TypeID) == nil || c.Phases.Get(body.PhaseID) == nil {
		// PRMS leaves this to its database, whose message differs by version.
		return wire.Folder{}, api.Fail(http.StatusInternalServerError, "A folder needs a folder_path, a known folder_type_id and a known phase_id")
	}
	added := c.Folders.Add(store.Folder{
		TypeID: body.TypeID, PhaseID: body.PhaseID, URL: body.URL, Justification: body.Justification,
		Inactive: sent.Active.Is(false), CreatedAt: c.Now,
	})
	echo := view(added)
	echo.TypeID.Alt, echo.PhaseID.Alt = sent.TypeID.Alt, sent.PhaseID.Alt
	return echo, nil
}

func view(f *store.Folder) wire.Folder {
	return wire.Folder{
		ID: f.ID, URL: f.URL, TypeID: opt.Alt(opt.Some(f.TypeID)), PhaseID: opt.Alt(opt.Some(f.PhaseID)),
		Justification: f.Justification, Active: !f.Inactive, CreatedAt: f.CreatedAt,
	}
}

func listTypes(c *api.Call, in wire.FoldersListTypesInput) ([]wire.FolderType, error) {
	rows := c.FolderTypes.Where(func(t *store.FolderType) bool {
		return passes(in.ID, t.ID) && inState(in.State, t.Inactive)
	})
	return store.Map(rows, typeView), nil
}

func createType(c *api.Call, in wire.FoldersCreateTypeInput) (wire.FolderType, error) {
	return typeView(c.FolderTypes.Add(store.FolderType{
		Name: in.Body.Name, Justification: in.Body.Justification, Inactive: readColumns(c).Active.Is(false), CreatedAt: c.Now,
	})), nil
}

func typeView(t *store.FolderType) wire.FolderType {
	return wire.FolderType{ID: t.ID, Name: t.Name, Justification: t.Justification, Active: !t.Inactive, CreatedAt: t.CreatedAt}
}
