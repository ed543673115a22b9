package store

// TypeData holds what the sections of each result type draw on.
type TypeData struct{}
