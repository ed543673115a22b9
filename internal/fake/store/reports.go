package store

// ReportData holds the state of reviews, reports and exports.
type ReportData struct{}
