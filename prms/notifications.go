package prms

import (
	"context"
	"fmt"

	"github.com/prms-go/sdk/internal/wirejson"
)

// News is what has arrived for a user since their latest call.
type News struct {
	// Notifications are unread.
	Notifications []Notification
	// Requests are pending, and about results of the open phase.
	Requests []ContributionRequest
}

// ListNew returns the unread notifications and pending requests that are newer than the caller's latest call.
// This call counts too, so the answer is nearly always empty: use [NotificationsService.List] and
// [ContributionRequestsService.ListReceived] to miss nothing.
//
// Route: GET /api/notification/updates-pop-up
func (s *NotificationsService) ListNew(ctx context.Context) (*News, error) {
	items, err := s.listNew(ctx)
	if err != nil {
		return nil, err
	}
	news := &News{Notifications: []Notification{}, Requests: []ContributionRequest{}}
	for i, item := range items {
		if err := news.add(item); err != nil {
			return nil, fmt.Errorf("prms: Notifications.ListNew: item %d: %w", i, err)
		}
	}
	return news, nil
}

// add reads one item of a list that PRMS fills with both kinds.
func (n *News) add(item []byte) error {
	var request ContributionRequest
	if err := wirejson.Unmarshal(item, &request); err != nil {
		return err
	}
	if request.ID != 0 {
		n.Requests = append(n.Requests, request)
		return nil
	}
	n.Notifications = append(n.Notifications, Notification{})
	return wirejson.Unmarshal(item, &n.Notifications[len(n.Notifications)-1])
}

// Settings returns the caller's e-mail choices for a program. Until some are saved, both are false and ID is 0.
// A program in which the caller has no role is [ErrNotFound].
//
// Route: GET /api/user-notification-settings/{initiativeId}
func (s *NotificationsService) Settings(ctx context.Context, programID ID) (*NotificationSettings, error) {
	saved, err := s.settings(ctx, programID)
	if err != nil {
		return nil, err
	}
	settings := orZero(saved)
	settings.ProgramID = programID
	return &settings, nil
}

// SaveSettings merges the caller's e-mail choices for some programs into those saved.
//
// PRMS skips, without an error, a program in which the caller has no role.
//
// Route: PATCH /api/user-notification-settings/update
func (s *NotificationsService) SaveSettings(ctx context.Context, settings []NotificationSettingsInput) error {
	return s.saveSettings(ctx, settings)
}
