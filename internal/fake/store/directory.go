package store

// Directory holds users, roles, programs, phases and settings.
type Directory struct{}
