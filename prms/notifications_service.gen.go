// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"context"
	"encoding/json"
)

// NotificationsService reads notifications and announcements, and keeps the caller's e-mail choices.
type NotificationsService service

// Announce posts an announcement that every user sees for seven days. PRMS lets any user do so.
//
// Route: POST /api/notification/new-anouncement
func (s *NotificationsService) Announce(ctx context.Context, text string) error {
	return s.client.invoke(ctx, call{op: opNotificationsAnnounce, body: struct{}{}, fields: []argument{{name: "text", value: text}}}, nil)
}

// ToggleRead flips one of the caller's notifications between read and unread. Another user's, or an announcement,
// is ErrNotFound.
//
// Route: PATCH /api/notification/read/{notificationId}
func (s *NotificationsService) ToggleRead(ctx context.Context, notificationID ID) (*NotificationState, error) {
	return fetch[NotificationState](ctx, s.client, call{op: opNotificationsToggleRead, path: []argument{{name: "notificationId", value: notificationID}}})
}

// MarkAllRead marks all of the caller's notifications read, and returns those that were not.
//
// Route: PATCH /api/notification/read-all
func (s *NotificationsService) MarkAllRead(ctx context.Context) ([]NotificationState, error) {
	return fetchValue[[]NotificationState](ctx, s.client, call{op: opNotificationsMarkAllRead})
}

// List returns the caller's notifications, and the announcements of the last seven days.
//
// Route: GET /api/notification/updates
func (s *NotificationsService) List(ctx context.Context) (*Inbox, error) {
	return fetch[Inbox](ctx, s.client, call{op: opNotificationsList})
}

// listNew returns the unread notifications and pending requests that are newer than the caller's latest call.
//
// Route: GET /api/notification/updates-pop-up
func (s *NotificationsService) listNew(ctx context.Context) ([]json.RawMessage, error) {
	return fetchValue[[]json.RawMessage](ctx, s.client, call{op: opNotificationsListNew})
}

// ListActivityParams holds the options of [NotificationsService.ListActivity]. Zero fields are not sent, and nil
// sends none.
type ListActivityParams struct {
	// 10 by default.
	Limit int `query:"limit"`
}

// ListActivity returns the latest events on results of the open phase, newest first.
//
// A caller with a role in a program gets their own notifications; anyone else the latest of each result.
//
// Route: GET /api/notification/recent-activity
func (s *NotificationsService) ListActivity(ctx context.Context, params *ListActivityParams) ([]Activity, error) {
	return fetchValue[[]Activity](ctx, s.client, call{op: opNotificationsListActivity, params: params})
}

// saveSettings merges the caller's e-mail choices for some programs into those saved.
//
// PRMS skips, without an error, a program in which the caller has no role.
//
// Route: PATCH /api/user-notification-settings/update
func (s *NotificationsService) saveSettings(ctx context.Context, request []NotificationSettingsInput) error {
	return s.client.invoke(ctx, call{op: opNotificationsSaveSettings, body: &request}, nil)
}

// ListSettings returns the caller's saved e-mail choices for every program.
//
// Route: GET /api/user-notification-settings/all
func (s *NotificationsService) ListSettings(ctx context.Context) ([]NotificationSettings, error) {
	return fetchValue[[]NotificationSettings](ctx, s.client, call{op: opNotificationsListSettings})
}

// settings returns the caller's e-mail choices for a program.
//
// Route: GET /api/user-notification-settings/{initiativeId}
func (s *NotificationsService) settings(ctx context.Context, programID ID) (*NotificationSettings, error) {
	return fetch[NotificationSettings](ctx, s.client, call{op: opNotificationsSettings, path: []argument{{name: "initiativeId", value: programID}}})
}

var (
	opNotificationsAnnounce     = &operation{name: "Notifications.Announce", method: "POST", path: "/api/notification/new-anouncement"}
	opNotificationsToggleRead   = &operation{name: "Notifications.ToggleRead", method: "PATCH", path: "/api/notification/read/{notificationId}"}
	opNotificationsMarkAllRead  = &operation{name: "Notifications.MarkAllRead", method: "PATCH", path: "/api/notification/read-all"}
	opNotificationsList         = &operation{name: "Notifications.List", method: "GET", path: "/api/notification/updates"}
	opNotificationsListNew      = &operation{name: "Notifications.ListNew", method: "GET", path: "/api/notification/updates-pop-up"}
	opNotificationsListActivity = &operation{name: "Notifications.ListActivity", method: "GET", path: "/api/notification/recent-activity"}
	opNotificationsSaveSettings = &operation{name: "Notifications.SaveSettings", method: "PATCH", path: "/api/user-notification-settings/update"}
	opNotificationsListSettings = &operation{name: "Notifications.ListSettings", method: "GET", path: "/api/user-notification-settings/all"}
	opNotificationsSettings     = &operation{name: "Notifications.Settings", method: "GET", path: "/api/user-notification-settings/{initiativeId}"}
)
