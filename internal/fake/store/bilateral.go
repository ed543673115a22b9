package store

import "github.com/prms-go/sdk/internal/fake/opt"

// BilateralData holds the state of the bilateral API, which keeps nothing outside its results.
type BilateralData struct{}

// BilateralSection is what only a bilateral result has: who handed it in at the center that sent it.
type BilateralSection struct {
	SubmitterID int64
	// SubmittedDate is the sender's own text. PRMS never parses it.
	SubmittedDate    opt.Of[string]
	SubmittedComment opt.Of[string]
}
