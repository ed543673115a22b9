package prms

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// SetComplementaryInnovations saves step 2: it replaces the complementary innovations in a package with these
// results. One that comes back keeps its earlier assessment and enabler types.
//
// Route: PATCH /api/ipsr/innovation-pathway/save/step-two/{resultId}
func (s *PathwayService) SetComplementaryInnovations(ctx context.Context, packageID ID, resultIDs []ID) error {
	var request setComplementaryInnovationsRequest
	listed := map[ID]bool{}
	for _, id := range resultIDs {
		if !listed[id] { // PRMS would put it in twice
			listed[id] = true
			request.Innovations = append(request.Innovations, id)
		}
	}
	return s.setComplementaryInnovations(ctx, packageID, request)
}

// Enablers is the enabler types of one complementary innovation in a package.
type Enablers struct {
	// LinkID is the row that puts the innovation in this package.
	LinkID      ID     `json:"result_by_innovation_package_id"`
	ResultID    ID     `json:"result_id"`
	ResultCode  ID     `json:"result_code"`
	Title       string `json:"title"`
	Description string `json:"description"`
	// TypeIDs and SubtypeIDs are from the second and third levels of [CatalogService.EnablerTypes].
	TypeIDs    []ID `json:"complementary_innovation_enabler_types_one"`
	SubtypeIDs []ID `json:"complementary_innovation_enabler_types_two"`
}

// Enablers returns the enabler types of each complementary innovation in a package. An unknown package has none.
//
// Route: GET /api/ipsr/results-innovation-packages-enabler-type/{id}
func (s *PathwayService) Enablers(ctx context.Context, packageID ID) ([]Enablers, error) {
	rows, err := s.enablers(ctx, packageID)
	if err != nil {
		return nil, err
	}
	list := make([]Enablers, len(rows))
	for i, row := range rows {
		types, typesErr := splitEnablerIDs(row.Types)
		subtypes, subtypesErr := splitEnablerIDs(row.Subtypes)
		if err := errors.Join(typesErr, subtypesErr); err != nil {
			return nil, fmt.Errorf("prms: reading the enabler types of result %d: %w", row.ResultID, err)
		}
		list[i] = Enablers{
			LinkID: row.LinkID, ResultID: row.ResultID, ResultCode: row.ResultCode, Title: row.Title, Description: row.Description,
			TypeIDs: types, SubtypeIDs: subtypes,
		}
	}
	return list, nil
}

// SaveEnablers replaces the enabler types of the listed complementary innovations.
//
// PRMS answers before it has written them, so an immediate read can miss them and a wrong id brings no error.
//
// Route: POST /api/ipsr/results-innovation-packages-enabler-type/createInnovationEnablers
func (s *PathwayService) SaveEnablers(ctx context.Context, enablers []EnablersInput) error {
	return s.saveEnablers(ctx, enablers)
}

func splitEnablerIDs(joined string) ([]ID, error) {
	ids := []ID{}
	for text := range strings.FieldsFuncSeq(joined, func(r rune) bool { return r == ';' }) {
		id, err := strconv.ParseInt(text, 10, 64)
		if err != nil {
			return nil, err
		}
		ids = append(ids, ID(id))
	}
	return ids, nil
}

// PRMS stores the result before it looks at the owner, and answers 404 for a missing title.
func (r *CreateComplementaryInnovationRequest) prepare(context.Context, *Client) error {
	if r.OwnerID == 0 || r.Title == "" || r.ShortTitle == "" {
		return invalidf("a complementary innovation needs an OwnerID, a Title and a ShortTitle")
	}
	return nil
}

// Update changes a complementary innovation. Fields that are left out stay as they are; PRMS needs the functions, so
// if FunctionIDs is nil it first reads them.
//
// Route: PATCH /api/ipsr/innovation-pathway/updated/complementary-innovation/{complementaryInnovationId}
func (s *ComplementaryInnovationsService) Update(ctx context.Context, resultID ID, request UpdateComplementaryInnovationRequest) error {
	if request.FunctionIDs == nil {
		saved, err := s.Get(ctx, resultID)
		if err != nil {
			return err
		}
		request.FunctionIDs = mapRows(saved.Functions, func(f ServedFunction) ID { return f.FunctionID })
	}
	return s.update(ctx, resultID, request)
}

// Delete deletes a complementary innovation, and takes it out of every package. It first reads the result, and one of
// another type is ErrInvalid: PRMS would delete that too.
//
// Route: DELETE /api/ipsr/innovation-pathway/delete/complementary-innovation/{complementaryInnovationId}
func (s *ComplementaryInnovationsService) Delete(ctx context.Context, resultID ID) error {
	var failure *APIError
	switch saved, err := s.Get(ctx, resultID); {
	case errors.Is(err, ErrNotFound) && errors.As(err, &failure) && !failure.noSuchRoute():
		// PRMS itself knows no such result, and the delete says so too, under its own route.
	case err != nil:
		return err
	case saved.Result.Type != TypeComplementaryInnovation:
		return invalidf("result %d is not a complementary innovation; Pathway.SetComplementaryInnovations takes it out of a package", resultID)
	}
	return s.delete(ctx, resultID)
}

// For a result of another type, PRMS lists the functions of every complementary innovation.
func (c *ComplementaryInnovation) finish() error {
	if c.Details == nil {
		c.Functions = []ServedFunction{}
	}
	return nil
}
