package prmstest

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// ResultSeed is a result in any status and phase, with empty sections. Every field has a default, and none of PRMS's
// rules is applied. Results get their ids in order, starting at 2 on a new server, so later rows of a [Seed] can refer
// to them.
type ResultSeed struct {
	// Code is the next one by default. Give an existing code to make that result's version in another phase.
	Code prms.ID `json:"code,omitzero"`
	// Title is like "Result 2" by default.
	Title       string `json:"title,omitzero"`
	Description string `json:"description,omitzero"`
	// Type is "other output" by default, and Level the one that suits the type.
	Type  prms.ResultType  `json:"type,omitzero"`
	Level prms.ResultLevel `json:"level,omitzero"`
	// Status is Editing by default.
	Status prms.ResultStatus `json:"status,omitzero"`
	// PhaseID is the open phase by default.
	PhaseID prms.ID `json:"phase_id,omitzero"`
	// ProgramID is the owner, [ProgramSP01] by default.
	ProgramID prms.ID `json:"program_id,omitzero"`
	// Bilateral marks a result as having come through the bilateral API. The review statuses imply it.
	Bilateral bool `json:"bilateral,omitzero"`
	// CreatedBy is [Lead] by default.
	CreatedBy User `json:"created_by,omitzero"`
	// CreatedAt is the server's time by default.
	CreatedAt time.Time `json:"created_at,omitzero"`
}

// AddResult adds a result, and returns its id.
func (s *Server) AddResult(result ResultSeed) (id prms.ID) {
	s.tb.Helper()
	s.change(func(state *store.Store) error {
		added, err := result.add(state)
		id = prms.ID(store.OrZero(added).ID)
		return err
	})
	return id
}

func (r ResultSeed) plant(s *store.Store) error {
	_, err := r.add(s)
	return err
}

func (r ResultSeed) add(s *store.Store) (*store.Result, error) {
	kind, module := int64(cmp.Or(r.Type, prms.TypeOtherOutput)), int64(store.ModuleReporting)
	if kind == store.TypeInnovationPackage || kind == store.TypeComplementaryInnovation {
		module = store.ModuleIPSR
	}
	phaseID := cmp.Or(r.PhaseID, prms.ID(store.OrZero(s.OpenPhase(module)).ID))
	err := firstError(
		refers("type", prms.ID(kind), &s.ResultTypes), refers("level", prms.ID(r.Level), &s.ResultLevels),
		refers("status", prms.ID(r.Status), &s.ResultStatuses), refers("program_id", r.ProgramID, &s.Programs),
		needs("phase_id", phaseID), refers("phase_id", phaseID, &s.Phases),
	)
	if err != nil {
		return nil, err
	}
	author, err := cmp.Or(r.CreatedBy, Lead).in(s)
	if err != nil {
		return nil, within("created_by", err)
	}
	row := store.Result{
		Code: int64(r.Code), RowMeta: s.NewMeta(author.ID), Description: opt.NonZero(r.Description),
		Title: cmp.Or(r.Title, fmt.Sprint("Result ", len(s.Results.All())+1)),
		Type:  kind, Level: cmp.Or(int64(r.Level), usualLevel(s, kind)), Status: int64(r.Status),
		Submitted: r.Status == prms.StatusSubmitted || r.Status == prms.StatusQualityAssessed,
		PhaseID:   int64(phaseID), Year: s.Phases.Get(int64(phaseID)).Year,
	}
	if r.Status == prms.StatusDiscontinued {
		row.Discontinued = opt.Some(true)
	}
	if r.Bilateral || r.Status >= prms.StatusPendingReview {
		row.Source = store.SourceAPI
	}
	if !r.CreatedAt.IsZero() {
		row.CreatedAt, row.UpdatedAt = r.CreatedAt.UTC(), r.CreatedAt.UTC()
	}
	return s.AddResult(row, int64(cmp.Or(r.ProgramID, ProgramSP01))), nil
}

// usualLevel is the level nearest to research that allows a type.
func usualLevel(s *store.Store, kind int64) int64 {
	for _, level := range slices.Backward(s.ResultLevels.All()) {
		if slices.Contains(level.Types, kind) {
			return level.ID
		}
	}
	return store.LevelOutcome
}
