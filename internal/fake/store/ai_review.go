package store

import (
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// AIReview is the record of a result's assisted reviews.
type AIReview struct {
	Sessions []*AISession
	Events   []AIEvent
	Accepted []*AISuggestion
}

// AISession is one sitting with the writing assistant.
type AISession struct {
	ID, ResultID       int64
	OpenedAt, ClosedAt time.Time
	Proposals          []AIProposal
}

// AIProposal is a wording that the assistant offered.
type AIProposal struct {
	ID                 int64
	Field              string
	Original, Proposed opt.Of[string]
	NeedsImprovement   opt.Of[bool]
	CreatedAt          time.Time
}

// AIEvent is something the user did in a session.
type AIEvent struct {
	ID          int64
	Type, Field string
}

// AISuggestion is the last suggestion saved to a field.
type AISuggestion struct {
	Field          string
	Text, Feedback opt.Of[string]
	UpdatedBy      int64
	UpdatedAt      time.Time
}
