package store

// ProgramData holds the Theory of Change, contribution requests and notifications.
type ProgramData struct{}

// ProgramSection is what program reporting keeps about a result.
type ProgramSection struct{}
