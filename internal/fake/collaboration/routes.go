// Package collaboration serves contribution requests, notifications and the admin panel.
package collaboration

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// Routes returns the package's handlers.
func Routes() []api.Route {
	return []api.Route{
		api.Handle(wire.ContributionRequestsCreate, createRequests),
		api.Handle(wire.ContributionRequestsListReceived, listReceived),
		api.Handle(wire.ContributionRequestsListSent, listSent),
		api.Handle(wire.ContributionRequestsList, listRequests),

		api.Handle(wire.NotificationsAnnounce, announce),
		api.Handle(wire.NotificationsToggleRead, toggleRead),
		api.Handle(wire.NotificationsMarkAllRead, markAllRead),
		api.Handle(wire.NotificationsList, listNotifications),
		api.Handle(wire.NotificationsListNew, listNew),
		api.Handle(wire.NotificationsListActivity, listActivity),
		api.HandleRaw(wire.NotificationsSaveSettings, saveSettings),
		api.Handle(wire.NotificationsListSettings, listSettings),
		api.Handle(wire.NotificationsSettings, settings),

		api.Handle(wire.AdminCompletenessReport, completenessReport),
		api.Handle(wire.AdminUserReport, userReport),
		api.Handle(wire.ResultsListSubmissions, listSubmissions),

		api.Handle(wire.ReportingAccessList, listReportingAccess),
		api.Handle(wire.ReportingAccessGet, reportingAccess),
		api.Handle(wire.ReportingAccessSet, setReportingAccess),
		api.Handle(wire.ReportingAccessSetAll, setAllReportingAccess),
	}
}
