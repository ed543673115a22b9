// Package directory serves users and their roles, phases, reporting years and settings.
package directory

import (
	"encoding/json"
	"fmt"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the routes of the directory.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.UsersList, listUsers),
		api.Handle(wire.UsersListSummaries, listSummaries),
		api.Handle(wire.UsersSearch, searchUsers),
		api.Handle(wire.UsersGet, getUser),
		api.Handle(wire.UsersGetByEmail, getUserByEmail),
		api.Handle(wire.UsersMe, me),
		api.Handle(wire.UsersListPrograms, userPrograms),
		api.Handle(wire.UsersListCurrentPrograms, currentPrograms),
		api.Handle(wire.UsersRoles, userRoles),
		api.Handle(wire.UsersListRoleAssignments, roleAssignments),
		api.HandleRaw(wire.UsersCreate, createUser),
		api.Handle(wire.UsersUpdate, updateUser).NeedsBody(api.ReadOfUndefined("email").Uncaught()),
		api.Handle(wire.UsersSetActive, setActive).NeedsBody(api.ReadOfUndefined("email").Uncaught()),
		api.Handle(wire.UsersGrantRole, grantRole).NeedsBody(api.ReadOfUndefined("target")),
		api.Handle(wire.UsersSearchStaff, searchStaff),

		api.Handle(wire.PhasesList, listPhases),
		api.Handle(wire.PhasesListAll, listAllPhases),
		api.Handle(wire.PhasesListByResult, phasesOfResult),
		api.Handle(wire.PhasesCreate, createPhase).NeedsBody(api.ReadOfUndefined("app_module_id").Uncaught()),
		api.Handle(wire.PhasesUpdate, updatePhase).NeedsBody(api.ReadOfUndefined("status").Uncaught()),
		api.Handle(wire.PhasesDelete, deletePhase),
		api.Handle(wire.PhasesListYears, years),
		api.Handle(wire.PhasesActivateYear, activateYear),

		api.Handle(wire.SettingsList, listSettings),
		api.Handle(wire.SettingsListByCategory, listSettingsByCategory),
		api.Handle(wire.SettingsPlatform, platformSettings),
		api.Handle(wire.SettingsGet, getSetting),
		api.Handle(wire.SettingsUpdate, updateSetting),
		api.Handle(wire.SettingsNarrative, narrative),
		api.Handle(wire.SettingsNarrativeByName, narrativeByName),
	}
}

// noSuchRow is the ORM's message for a row that had to exist.
func noSuchRow[T any](entity, column string, value T) string {
	criteria, _ := json.MarshalIndent(map[string]T{column: value}, "", "    ") // ids and texts always encode
	return fmt.Sprintf("Could not find any entity of type %q matching: %s", entity, criteria)
}
