package prms

import (
	"context"
	"fmt"
	"iter"
	"strings"
	"time"
)

// ListBilateralParams filters [BilateralService.List] and [BilateralService.All]. A result must pass every filter
// that is set.
type ListBilateralParams struct {
	// Page counts from 1.
	Page int
	// Limit is the size of a page, up to 500. If it is zero, List gets 10 results and All gets 100 at a time.
	Limit int

	Source BilateralSource
	Type   ResultType
	Status ResultStatus
	// PortfolioCode is P22 or P25.
	PortfolioCode string
	PhaseYear     int
	// Center is the lead center's code or acronym.
	Center string
	// OwnerCode is the owning program's code, such as SP01.
	OwnerCode string
	// Search is part of the title, of up to 200 characters.
	Search string
	// The bounds are inclusive. PRMS records most updates to the second.
	CreatedFrom, CreatedTo time.Time
	UpdatedFrom, UpdatedTo time.Time
}

// List returns one page of the active results of every funding source, highest result code first. params may be nil.
//
// Route: GET /api/bilateral/list
func (s *BilateralService) List(ctx context.Context, params *ListBilateralParams) (*BilateralPage, error) {
	p := orZero(params)
	query := &bilateralListQuery{
		Page: p.Page, Limit: p.Limit, Source: p.Source, Status: p.Status, Portfolio: p.PortfolioCode, PhaseYear: p.PhaseYear,
		Center: p.Center, OwnerCode: p.OwnerCode, Search: p.Search,
		CreatedFrom: p.CreatedFrom, CreatedTo: p.CreatedTo, UpdatedFrom: p.UpdatedFrom, UpdatedTo: p.UpdatedTo,
	}
	if p.Type != 0 {
		query.TypeName = p.Type.String()
	}
	return s.list(ctx, query)
}

// All iterates over every page of [BilateralService.List], from params.Page on. It holds one page at a time, and
// fetches no more once the loop stops. It ends after yielding an error, as it does if a page makes no progress.
//
// PRMS pages by offset: a result that is created meanwhile repeats another, and one that is deleted hides another.
func (s *BilateralService) All(ctx context.Context, params *ListBilateralParams) iter.Seq2[BilateralResult, error] {
	filter := orZero(params)
	return paginate(filter.Page, filter.Limit, func(page, limit int) ([]BilateralResult, PageMeta, error) {
		params := filter
		params.Page, params.Limit = page, limit
		answer, err := s.List(ctx, &params)
		return orZero(answer).Items, orZero(answer).Meta, err
	})
}

// SyncBilateralParams filters [BilateralService.Sync].
type SyncBilateralParams struct {
	Type ResultType
	// WithProject keeps the results that are, or once were, linked to a project.
	WithProject bool
}

// Sync returns every active bilateral result in one answer, newest first. params may be nil. For many results, or for
// only those that changed, use [BilateralService.All].
//
// Route: GET /api/bilateral/results
func (s *BilateralService) Sync(ctx context.Context, params *SyncBilateralParams) ([]BilateralResult, error) {
	p := orZero(params)
	entries, err := s.sync(ctx, &bilateralSyncQuery{WithProject: p.WithProject, TypeKey: bilateralTypeKeys[p.Type]})
	if err != nil {
		return nil, err
	}
	results := make([]BilateralResult, 0, len(entries))
	for i := range entries {
		if p.Type == 0 || entries[i].Data.Type == p.Type { // PRMS cannot filter for every type
			results = append(results, entries[i].Data)
		}
	}
	return results, nil
}

// FindByTitle returns the active result that has the title, whatever its case, or [ErrNotFound]. If several phases
// have one, it returns the newest. It may have been made in PRMS itself.
func (s *BilateralService) FindByTitle(ctx context.Context, title string) (*BilateralResult, error) {
	const longestSearch = 200
	title = strings.TrimSpace(title)
	if title == "" {
		return nil, invalidf("Bilateral.FindByTitle: the title is empty")
	}
	letters := []rune(title)
	var newest *BilateralResult
	for result, err := range s.All(ctx, &ListBilateralParams{Search: string(letters[:min(len(letters), longestSearch)])}) {
		if err != nil {
			return nil, err
		}
		if strings.EqualFold(strings.TrimSpace(result.Title), title) && (newest == nil || result.ID > newest.ID) {
			newest = &result
		}
	}
	if newest == nil {
		return nil, fmt.Errorf("prms: no result has the title %q: %w", title, ErrNotFound)
	}
	return newest, nil
}

// Owner returns the program that owns the result, or nil: a leftover may have none.
func (r *BilateralResult) Owner() *Program {
	for i, link := range r.Programs {
		if link.Active && link.Part == ProgramOwner {
			return &r.Programs[i].Program
		}
	}
	return nil
}
