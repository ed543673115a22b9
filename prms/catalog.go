package prms

import (
	"context"
	"fmt"
)

// SubnationalArea returns one sub-national area, or ErrNotFound.
//
// Route: GET /clarisa/subnational-scope/{id}
func (s *CatalogService) SubnationalArea(ctx context.Context, areaID ID) (*SubnationalArea, error) {
	areas, err := s.subnationalArea(ctx, areaID)
	if err != nil {
		return nil, err
	}
	if len(areas) == 0 {
		return nil, fmt.Errorf("%w: no sub-national area has the id %d", ErrNotFound, areaID)
	}
	return &areas[0], nil
}
