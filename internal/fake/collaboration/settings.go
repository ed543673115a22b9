package collaboration

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
)

func callerIsActive(c *api.Call) bool { return store.OrZero(c.Users.Get(c.Caller.ID)).Active }

func callerSetting(c *api.Call, programID int64) *store.NotificationSetting {
	return c.NotificationSettings.Find(func(s *store.NotificationSetting) bool { return s.UserID == c.Caller.ID && s.ProgramID == programID })
}

func settingView(s *store.NotificationSetting) wire.NotificationSettings {
	return wire.NotificationSettings{
		ID: s.ID, UserID: s.UserID, ProgramID: s.ProgramID, EmailRequests: s.EmailRequests, EmailUpdates: s.EmailUpdates, Active: true,
	}
}

func listSettings(c *api.Call, _ wire.NotificationsListSettingsInput) ([]wire.NotificationSettings, error) {
	if !callerIsActive(c) {
		return nil, api.Fail(404, "User not found").With(nil)
	}
	own := c.NotificationSettings.Where(func(s *store.NotificationSetting) bool { return s.UserID == c.Caller.ID })
	return store.Map(own, settingView), nil
}

func settings(c *api.Call, in wire.NotificationsSettingsInput) (wire.NotificationSettings, error) {
	if !callerIsActive(c) || !store.OrZero(c.Programs.Get(in.ProgramID)).Active {
		return wire.NotificationSettings{}, api.Fail(404, "User or Initiative not found").With(nil)
	}
	if c.RoleIn(c.Caller.ID, in.ProgramID) == 0 {
		return wire.NotificationSettings{}, api.Fail(404, "User is not part of the Initiative").With(nil)
	}
	saved := callerSetting(c, in.ProgramID)
	if saved == nil {
		return wire.NotificationSettings{}, api.Fail(200, c.Message).With(nil) // a success whose response is null
	}
	return settingView(saved), nil
}

func saveSettings(c *api.Call, in wire.NotificationsSaveSettingsInput) (string, error) {
	if !callerIsActive(c) {
		return "", api.Fail(404, "User not found").With(nil)
	}
	if err := wirejson.Unmarshal(c.RawBody, &in.Body); err != nil {
		return "", api.Fail(500, "Internal server error").With(nil)
	}
	for _, change := range in.Body {
		programID := change.ProgramID.Value
		if !store.OrZero(c.Programs.Get(programID)).Active || c.RoleIn(c.Caller.ID, programID) == 0 {
			continue
		}
		saved := callerSetting(c, programID)
		if saved == nil {
			saved = c.NotificationSettings.Add(store.NotificationSetting{UserID: c.Caller.ID, ProgramID: programID})
		}
		change.EmailRequests.MergeInto(&saved.EmailRequests)
		change.EmailUpdates.MergeInto(&saved.EmailUpdates)
	}
	c.SetStatus(201)
	return "User notification settings updated successfully", nil
}
