package collaboration

import (
	"encoding/json"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
)

const announcementDays = 7

var kindNames = map[int64]string{
	store.NotifySubmitted:       "Result Submitted",
	store.NotifyUnsubmitted:     "Result Unsubmitted",
	store.NotifyQualityAssessed: "Result QAed",
	store.NotifyAnnouncement:    "Announcement",
	store.NotifyCreated:         "Result Created",
}

func announce(c *api.Call, in wire.NotificationsAnnounceInput) (wire.NotificationState, error) {
	return stateView(c.Notifications.Add(store.Notification{
		Kind: store.NotifyAnnouncement, SenderID: c.Caller.ID, Text: in.Body.Text, CreatedAt: c.Now,
	})), nil
}

func toggleRead(c *api.Call, in wire.NotificationsToggleReadInput) (wire.NotificationState, error) {
	n := c.Notifications.Get(in.NotificationID)
	if n == nil || n.RecipientID != c.Caller.ID {
		return wire.NotificationState{}, api.Fail(404, "Notification not found").With(nil)
	}
	n.Read, n.ReadAt = !n.Read, time.Time{}
	if n.Read {
		n.ReadAt = c.Now
	}
	return stateView(n), nil
}

func markAllRead(c *api.Call, _ wire.NotificationsMarkAllReadInput) ([]wire.NotificationState, error) {
	unread := c.Notifications.Where(func(n *store.Notification) bool { return n.RecipientID == c.Caller.ID && !n.Read })
	for _, n := range unread {
		n.Read, n.ReadAt = true, c.Now
	}
	return store.Map(unread, stateView), nil
}

// callerNotifications leaves out those whose result is deleted or has no owner.
func callerNotifications(c *api.Call) []*store.Notification {
	return c.Notifications.Where(func(n *store.Notification) bool {
		r := c.ActiveResult(n.ResultID)
		return n.RecipientID == c.Caller.ID && r != nil && r.Owner() != nil
	})
}

func listNotifications(c *api.Call, _ wire.NotificationsListInput) (wire.Inbox, error) {
	var inbox wire.Inbox
	for _, n := range callerNotifications(c) {
		if n.Read {
			inbox.Read = append(inbox.Read, notificationView(c, n))
		} else {
			inbox.Unread = append(inbox.Unread, notificationView(c, n))
		}
	}
	since := c.Now.AddDate(0, 0, -announcementDays)
	for _, n := range c.Notifications.All() {
		if n.Kind == store.NotifyAnnouncement && n.CreatedAt.After(since) {
			inbox.Announcements = append(inbox.Announcements, wire.Announcement{
				Text: n.Text, CreatedAt: n.CreatedAt, KindInfo: kindView(n), LevelInfo: levelView(n),
			})
		}
	}
	return inbox, nil
}

// listNew compares with when the caller's row last changed, and verifying their token has just changed it.
func listNew(c *api.Call, _ wire.NotificationsListNewInput) ([]json.RawMessage, error) {
	since := store.OrZero(c.Users.Get(c.Caller.ID)).UpdatedAt
	phaseID := store.OrZero(c.OpenPhase(store.ModuleReporting)).ID
	notifications := store.Filter(callerNotifications(c), func(n *store.Notification) bool { return !n.Read && n.CreatedAt.After(since) })
	requests := store.Filter(byFirstCenter(c), func(q *request) bool {
		return q.RequestedAt.After(since) && c.Results.Get(q.ResultID).PhaseID == phaseID
	})
	items, err := appendEncoded(nil, store.Map(notifications, func(n *store.Notification) wire.Notification { return notificationView(c, n) }))
	if err != nil {
		return nil, err
	}
	return appendEncoded(items, requestViews(c, pendingFor(c, requests, answeringProgram)))
}

func appendEncoded[T any](items []json.RawMessage, views []T) ([]json.RawMessage, error) {
	for _, view := range views {
		item, err := wirejson.Marshal(view)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, nil
}

func kindView(n *store.Notification) wire.NotificationKindInfo {
	return wire.NotificationKindInfo{ID: n.Kind, Name: kindNames[n.Kind]}
}

func levelView(n *store.Notification) wire.NotificationLevelInfo {
	if n.Kind == store.NotifyAnnouncement {
		return wire.NotificationLevelInfo{ID: 1, Name: "Application"}
	}
	return wire.NotificationLevelInfo{ID: 2, Name: "Result"}
}

func stateView(n *store.Notification) wire.NotificationState {
	return wire.NotificationState{
		ID: n.ID, Kind: n.Kind, Level: levelView(n).ID, RecipientID: n.RecipientID, SenderID: n.SenderID,
		ResultID: n.ResultID, Text: n.Text, Read: n.Read, CreatedAt: n.CreatedAt, ReadAt: n.ReadAt,
	}
}

func notificationView(c *api.Call, n *store.Notification) wire.Notification {
	r := c.Results.Get(n.ResultID)
	owner := wire.ProgramRef{ID: r.OwnerID(), Code: c.OwnerOf(r).Code}
	return wire.Notification{
		NotificationState: stateView(n), KindInfo: kindView(n), LevelInfo: levelView(n),
		Sender: userWithEmail(c, n.SenderID), Recipient: userWithEmail(c, n.RecipientID),
		Result: wire.NotificationResult{
			Code: r.Code, Title: r.Title, Status: r.Status, Source: r.Source,
			Owners: []wire.NotificationOwner{{ProgramID: owner.ID, Program: owner}},
			Phase:  wire.NotificationPhase{ID: r.PhaseID, Name: c.PhaseOf(r).Name},
		},
	}
}

func userWithEmail(c *api.Call, id int64) *wire.UserRef {
	user := userRef(c, id)
	if user != nil {
		user.Email = c.Users.Get(id).Email
	}
	return user
}
