package store

// BilateralData holds the state of the bilateral API.
type BilateralData struct{}

// BilateralSection is what only a bilateral result has.
type BilateralSection struct{}
