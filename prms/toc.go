package prms

import (
	"context"
)

// SaveMapping replaces a result's ToC mappings and contributing programs, as the 2022-2024 form does.
// For the 2025-2030 portfolio use [SectionsService.SaveContributors].
//
// PRMS leaves a result without an owner unless the request names one, so SaveMapping first reads the result and names
// its owner. An OwnerID that is neither the owner nor an accepted contributor is [ErrInvalid].
//
// Route: POST /api/results/toc/create/toc/result/{resultId}
func (s *ToCService) SaveMapping(ctx context.Context, resultID ID, request SaveMappingRequest) error {
	section, err := s.client.Sections.Contributors(ctx, resultID)
	if err != nil {
		return err
	}
	if request.OwnerID, err = section.checkedOwner(request.OwnerID); err != nil {
		return err
	}
	if request.OwnerID == section.Owner.ID {
		request.addNeededLists(section.Level)
	}
	return s.saveMapping(ctx, resultID, request)
}

// addNeededLists sends as empty the lists without which PRMS fails halfway through the save.
func (r *SaveMappingRequest) addNeededLists(level ResultLevel) {
	switch level {
	case LevelImpact:
		r.GlobalTargetIDs, r.SDGTargets = orEmpty(r.GlobalTargetIDs), orEmpty(r.SDGTargets)
	case LevelActionAreaOutcome:
		r.ActionAreaLinks = orEmpty(r.ActionAreaLinks)
	}
	if r.ToC != nil {
		toc := *r.ToC
		toc.Nodes = orEmpty(toc.Nodes)
		r.ToC = &toc
	}
}

// IDForResult returns the id of the Theory of Change of the program that owns a result, or "" if it has none.
//
// Route: GET /toc/result/get/full-initiative-toc/result/{resultId}
func (s *ToCService) IDForResult(ctx context.Context, resultID ID) (string, error) {
	return firstToCID(s.idForResult(ctx, resultID))
}

// IDForProgram returns the id of a program's Theory of Change, or "" if it has none.
//
// Route: GET /toc/result/get/full-initiative-toc/initiative/{initiativeId}
func (s *ToCService) IDForProgram(ctx context.Context, programID ID) (string, error) {
	return firstToCID(s.idForProgram(ctx, programID))
}

func firstToCID(references []tocReference, err error) (string, error) {
	if len(references) == 0 {
		return "", err
	}
	return references[0].ToCID, err
}
