package store

// PackageData holds what innovation packages draw on.
type PackageData struct{}
