package store

// ProgramData holds the Theory of Change, contribution requests and notifications.
type ProgramData struct{}
