package prms_test

import (
	"errors"
	"testing"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func TestNotificationFailuresInsideA200AreErrors(t *testing.T) {
	srv := prmstest.NewServer(t)
	lead := srv.Client(prmstest.Lead)
	const id = 7
	srv.Seed(prmstest.Seed{Notifications: []prmstest.NotificationSeed{{ID: id, To: prmstest.Member, ResultID: reportBeans(t, lead, "Beans", 0)}}})
	if _, err := lead.Notifications.ToggleRead(t.Context(), id); !errors.Is(err, prms.ErrNotFound) {
		t.Errorf("another user's notification: got %v, want ErrNotFound", err)
	}
	if _, err := lead.Notifications.Settings(t.Context(), farmingProgram); !errors.Is(err, prms.ErrNotFound) {
		t.Errorf("another program's settings: got %v, want ErrNotFound", err)
	}
	if state, err := srv.Client(prmstest.Member).Notifications.ToggleRead(t.Context(), id); err != nil || !state.Read {
		t.Errorf("one's own notification: got %+v, %v", state, err)
	}
}

func TestNotificationSettingsStartOffAndMerge(t *testing.T) {
	notifications := prmstest.NewServer(t).Client(prmstest.Lead).Notifications
	settings, err := notifications.Settings(t.Context(), breedingProgram)
	expectOutcome(t, err, nil)
	if *settings != (prms.NotificationSettings{ProgramID: breedingProgram}) {
		t.Errorf("before any save: got %+v", settings)
	}
	expectOutcome(t, notifications.SaveSettings(t.Context(), []prms.NotificationSettingsInput{
		{ProgramID: breedingProgram, EmailRequests: prms.Some(true), EmailUpdates: prms.Some(true)},
		{ProgramID: breedingProgram, EmailUpdates: prms.Some(false)},
	}), nil)
	settings, err = notifications.Settings(t.Context(), breedingProgram)
	expectOutcome(t, err, nil)
	if !settings.EmailRequests || settings.EmailUpdates {
		t.Errorf("got %+v, want only EmailRequests", settings)
	}
}

func TestListNewHoldsOnlyWhatIsNewerThanTheCall(t *testing.T) {
	srv := prmstest.NewServer(t)
	client := srv.Client(prmstest.Lead)
	const later = 7
	resultID := reportBeans(t, client, "Beans", 0)
	srv.Seed(prmstest.Seed{Notifications: []prmstest.NotificationSeed{
		{To: prmstest.Lead, ResultID: resultID},
		{ID: later, To: prmstest.Lead, ResultID: resultID, Kind: prms.NotificationSubmitted, CreatedAt: time.Date(2099, 1, 1, 0, 0, 0, 0, time.UTC)},
	}})

	news, err := client.Notifications.ListNew(t.Context())
	expectOutcome(t, err, nil)
	if len(news.Notifications) != 1 || news.Notifications[0].ID != later || len(news.Requests) != 0 {
		t.Errorf("got %+v, want only the later notification", news)
	}
	activity, err := client.Notifications.ListActivity(t.Context(), nil)
	expectOutcome(t, err, nil)
	if len(activity) != 2 || activity[0].Message != "The result 5002 has been submitted by a user" {
		t.Errorf("got %+v, want both, the later one first", activity)
	}
}

func TestAnAnnouncementLastsSevenDays(t *testing.T) {
	srv := prmstest.NewServer(t)
	expectOutcome(t, srv.Client(prmstest.Guest).Notifications.Announce(t.Context(), "Closing soon"), nil)
	for _, want := range []int{1, 0} {
		srv.Advance(4 * 24 * time.Hour)
		inbox, err := srv.Client(prmstest.Lead).Notifications.List(t.Context())
		expectOutcome(t, err, nil)
		if len(inbox.Announcements) != want {
			t.Errorf("got %+v, want %d", inbox.Announcements, want)
		}
	}
}
