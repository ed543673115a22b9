package prms

import (
	"context"
	"fmt"
)

// Current returns a module's open phase, or ErrNotFound if none is open.
//
// Route: GET /api/versioning
func (s *PhasesService) Current(ctx context.Context, module Module) (*LinkedPhase, error) {
	open, err := s.List(ctx, nil)
	if err != nil {
		return nil, err
	}
	for i := range open {
		if open[i].Module == module {
			return &open[i], nil
		}
	}
	return nil, fmt.Errorf("%w: the %v module has no open phase", ErrNotFound, module)
}
