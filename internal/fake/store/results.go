package store

// ResultData holds the results.
type ResultData struct{}
