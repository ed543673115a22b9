package collaboration

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const defaultActivityLimit = 10

var kindVerbs = map[int64]string{
	store.NotifySubmitted:       "submitted",
	store.NotifyUnsubmitted:     "unsubmitted",
	store.NotifyQualityAssessed: "quality assessed",
	store.NotifyCreated:         "created",
}

func listActivity(c *api.Call, in wire.NotificationsListActivityInput) ([]wire.Activity, error) {
	limit := int(in.Limit.Int())
	if limit <= 0 {
		limit = defaultActivityLimit
	}
	events := c.Notifications.Where(func(n *store.Notification) bool { return n.ResultID != 0 })
	inProgram := slices.ContainsFunc(c.RolesOf(c.Caller.ID), func(r *store.UserRole) bool {
		return store.OrZero(c.Programs.Get(r.ProgramID)).Active
	})
	if inProgram {
		events = store.Filter(events, func(n *store.Notification) bool { return n.RecipientID == c.Caller.ID })
	} else {
		events = newest(lastOfEachResult(events), limit) // so closed phases use up the limit too
	}
	events = store.Filter(events, func(n *store.Notification) bool {
		r := c.ActiveResult(n.ResultID)
		return r != nil && r.PhaseID == store.OrZero(c.OpenPhase(store.ModuleReporting)).ID
	})
	return store.Map(newest(events, limit), func(n *store.Notification) wire.Activity { return activityView(c, n) }), nil
}

func lastOfEachResult(events []*store.Notification) []*store.Notification {
	last := map[int64]int64{}
	for _, n := range events {
		last[n.ResultID] = max(last[n.ResultID], n.ID)
	}
	return store.Filter(events, func(n *store.Notification) bool { return last[n.ResultID] == n.ID })
}

func newest(events []*store.Notification, limit int) []*store.Notification {
	slices.SortFunc(events, func(a, b *store.Notification) int {
		return cmp.Or(b.CreatedAt.Compare(a.CreatedAt), cmp.Compare(b.ID, a.ID))
	})
	return events[:min(limit, len(events))]
}

func activityView(c *api.Call, n *store.Notification) wire.Activity {
	r := c.Results.Get(n.ResultID)
	owner := c.OwnerOf(r)
	view := wire.Activity{
		NotificationID: n.ID, Event: kindNames[n.Kind], CreatedAt: n.CreatedAt, SenderID: n.SenderID,
		ResultID: r.ID, ResultCode: r.Code, Title: r.Title, PhaseID: r.PhaseID,
		OwnerID: owner.ID, OwnerCode: opt.NonZero(owner.Code), OwnerName: opt.NonZero(owner.Name),
	}
	if sender := c.Users.Get(n.SenderID); sender != nil {
		view.SenderName = opt.Some(sender.FullName())
	}
	view.Message = fmt.Sprintf("The result %d has been %s by %s", r.Code, kindVerbs[n.Kind], view.SenderName.Or("a user"))
	return view
}
