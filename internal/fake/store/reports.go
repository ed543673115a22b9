package store

// ReportData holds the state of reviews, reports and exports.
type ReportData struct{}

// ReportSection is a result's review history and report data.
type ReportSection struct{}
