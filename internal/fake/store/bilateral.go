package store

// BilateralData holds the state of the bilateral API.
type BilateralData struct{}
