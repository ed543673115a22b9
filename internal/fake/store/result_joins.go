package store

// OwnerOf returns the program that owns r, or an empty one.
func (s *Store) OwnerOf(r *Result) *Program { return OrZero(s.Programs.Get(r.OwnerID())) }

// PhaseOf returns the phase of r, or an empty one. r may be nil.
func (s *Store) PhaseOf(r *Result) *Phase {
	if r == nil {
		return new(Phase)
	}
	return OrZero(s.Phases.Get(r.PhaseID))
}

// TypeName returns the name of r's type.
func (s *Store) TypeName(r *Result) string { return OrZero(s.ResultTypes.Get(r.Type)).Name }

// LevelName returns the name of r's level.
func (s *Store) LevelName(r *Result) string { return OrZero(s.ResultLevels.Get(r.Level)).Name }

// StatusName returns the name of r's status.
func (s *Store) StatusName(r *Result) string { return OrZero(s.ResultStatuses.Get(r.Status)).Name }
