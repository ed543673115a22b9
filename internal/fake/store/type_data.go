package store

// TypeData holds what the sections of each result type draw on.
type TypeData struct{}

// TypeSections is the section that a result has by its type.
type TypeSections struct{}
