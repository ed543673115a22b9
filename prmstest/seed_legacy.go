package prmstest

import (
	"cmp"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
)

// LegacyResultSeed is a result that was reported before PRMS existed. Results.Search and Results.ListSummaries show it.
type LegacyResultSeed struct {
	// ID is its id in the older system.
	ID          string `json:"id"`
	Title       string `json:"title,omitzero"`
	Description string `json:"description,omitzero"`
	// Type is "Innovation" by default. Results.ListSummaries leaves out the type "MELIA".
	Type string `json:"type,omitzero"`
	// Program is the research program that reported it.
	Program string `json:"program,omitzero"`
	Year    int    `json:"year,omitzero"`
	// Migrated says that it has become a result of PRMS, so Results.Search leaves it out.
	Migrated bool `json:"migrated,omitzero"`
}

func (l LegacyResultSeed) plant(s *store.Store) error {
	if err := needs("id", l.ID); err != nil {
		return err
	}
	s.LegacyResults.Remove(func(row *store.LegacyResult) bool { return row.LegacyID == l.ID })
	s.LegacyResults.Add(store.LegacyResult{
		LegacyID: l.ID, Title: opt.NonZero(l.Title), Description: opt.NonZero(l.Description),
		IndicatorType: opt.Some(cmp.Or(l.Type, "Innovation")), Program: opt.NonZero(l.Program),
		Year: opt.NonZero(l.Year), Migrated: opt.Some(l.Migrated),
	})
	return nil
}
