package prms

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"time"
)

// ErrLeftover means that [BilateralService.Create] failed after PRMS had stored the result. The incomplete result
// stays, and its title blocks a retry until a signed-in user deletes it.
var ErrLeftover = errors.New("an incomplete result was left behind")

// Create reports one bilateral result, which then awaits review by its program.
//
// It first calls [CreateBilateralRequest.Validate], which catches nearly all that would make PRMS fail half-way. What
// remains, such as a country that PRMS does not know, is [ErrLeftover]. A title or handle that was already reported is
// [ErrConflict], so after a timeout it is safe to send the request again. [BilateralService.FindByTitle] finds the
// result that is in the way.
//
// PRMS drops the centers, partners, projects and places that it does not know, and still succeeds: see
// [CreateBilateralRequest.Dropped].
//
// Route: POST /api/bilateral/create
func (s *BilateralService) Create(ctx context.Context, request CreateBilateralRequest) (*BilateralResult, error) {
	if err := request.Validate(); err != nil {
		return nil, err
	}
	result, err := s.create(ctx, request.envelope(time.Now()))
	var failure *APIError
	if errors.As(err, &failure) && (failure.StatusCode == http.StatusBadRequest || failure.StatusCode == http.StatusNotFound) {
		switch {
		case alreadyReported.MatchString(failure.Message):
			failure.kind = ErrConflict
		case failedAfterStoring.MatchString(failure.Message):
			failure.kind, failure.hint = ErrLeftover, ErrLeftover.Error()
		}
	}
	return result, err
}

// Only its message tells how far a create came.
var (
	alreadyReported    = regexp.MustCompile(`^(A result with the title |This knowledge product has already been reported)`)
	failedAfterStoring = regexp.MustCompile(`^(No (geographic scope|regions|countries|subnational areas) found |` +
		`Invalid (innovation |policy_)|Capdev |Failed to fetch and populate Knowledge Product )`)
)

// BilateralOutcome is what became of one request of [BilateralService.CreateMany].
type BilateralOutcome struct {
	// Index is the request's position.
	Index int
	// Created is the new result, or nil if Err is not.
	Created *BilateralResult
	// Dropped is what [CreateBilateralRequest.Dropped] says of Created.
	Dropped []string
	// Err is what [BilateralService.Create] returned, or why the request was not sent.
	Err error
	// Existing is the result that holds the request's title, if it could be found. After [ErrLeftover] it is this
	// request's leftover. After [ErrConflict] it is older, and may be somebody else's.
	Existing *BilateralResult
}

// CreateMany creates each result in turn, and returns an outcome for every request, in order. Unless progress is nil
// it is called with each outcome as soon as that is known.
//
// It makes one call for each result, because PRMS's own batch answers only for its last item and does not say which
// one failed. A failure does not stop the rest, unless ctx has ended or the API key is refused; the remaining requests
// then fail unsent. The error is nil only if every result was created, and otherwise wraps the first failure.
func (s *BilateralService) CreateMany(ctx context.Context, requests []CreateBilateralRequest, progress func(BilateralOutcome)) ([]BilateralOutcome, error) {
	outcomes := make([]BilateralOutcome, len(requests))
	var failed []int
	var stop error
	for i, request := range requests {
		if stop = cmp.Or(stop, ctx.Err()); stop != nil {
			outcomes[i].Err = prefixed(fmt.Errorf("not sent: %w", stop))
		} else {
			outcomes[i] = s.outcomeOf(ctx, request)
		}
		outcomes[i].Index = i
		if outcomes[i].Err != nil {
			failed = append(failed, i)
		}
		if errors.Is(outcomes[i].Err, ErrAPIKeyRefused) {
			stop = ErrAPIKeyRefused
		}
		if progress != nil {
			progress(outcomes[i])
		}
	}
	if len(failed) == 0 {
		return outcomes, nil
	}
	return outcomes, prefixed(fmt.Errorf("%d of %d results failed, first at index %d: %w",
		len(failed), len(requests), failed[0], outcomes[failed[0]].Err))
}

func (s *BilateralService) outcomeOf(ctx context.Context, request CreateBilateralRequest) BilateralOutcome {
	created, err := s.Create(ctx, request)
	if err == nil {
		return BilateralOutcome{Created: created, Dropped: request.Dropped(created)}
	}
	outcome := BilateralOutcome{Err: err}
	var title string
	switch {
	case errors.Is(err, ErrLeftover) && request.KnowledgeProduct != nil:
		title = cmp.Or(strings.TrimSpace(request.Title), "Loading from CGSpace: "+strings.TrimSpace(request.KnowledgeProduct.Handle))
	case errors.Is(err, ErrLeftover), errors.Is(err, ErrConflict) && request.KnowledgeProduct == nil:
		title = request.Title
	default:
		return outcome
	}
	outcome.Existing, _ = s.FindByTitle(ctx, title) // the create's failure is the one to report
	return outcome
}
