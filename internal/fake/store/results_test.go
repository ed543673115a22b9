package store

import "testing"

func TestResultsContinueFromTheStartingRows(t *testing.T) {
	s := New()
	r := s.AddResult(Result{Title: "Bean lines", PhaseID: 3}, 50)
	if r.ID != 2 || r.Code != 5002 || r.Owner().ID != 2 {
		t.Errorf("id %d, code %d, owner row %d; want 2, 5002, 2", r.ID, r.Code, r.Owner().ID)
	}
}

func TestTitlesAreFoundAsTheDatabaseFindsThem(t *testing.T) {
	s := New()
	r := s.AddResult(Result{Title: "Bean lines", PhaseID: 3}, 50)
	s.Retitle(r, "Semences d'Éburnie")
	if s.ResultTitled("SEMENCES D'EBURNIE ", 3) != r {
		t.Error("case, accents or a trailing space hid the title")
	}
	if s.ResultTitled("Bean lines", 3) != nil || s.ResultTitled(r.Title, 1) != nil {
		t.Error("found by its old title, or in another phase")
	}
}

func TestACopyUsesUpACode(t *testing.T) {
	s := New()
	if copied := s.CopyResult(s.Results.Get(1), CopyPlan{PhaseID: 3, NewOwnerID: 50}); copied.Code != 5001 || copied.OwnerID() != 50 {
		t.Fatalf("the copy has code %d and owner %d", copied.Code, copied.OwnerID())
	}
	reported := s.MaxResultCode() + 1
	if r := s.AddResult(Result{}, 50); reported != 5002 || r.Code != 5003 {
		t.Errorf("reported %d and stored %d; want 5002 and 5003", reported, r.Code)
	}
}
