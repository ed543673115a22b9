package store

// PackageData holds what innovation packages draw on.
type PackageData struct{}

// PackageSection is what only an innovation package or complementary innovation has.
type PackageSection struct{}
