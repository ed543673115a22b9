package store

// Catalogs holds the look-up lists.
type Catalogs struct{}
