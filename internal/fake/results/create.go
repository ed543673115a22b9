package results

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// bilateralProgramCode is the program whose results count as bilateral however they are reported.
const bilateralProgramCode = "SGP-02"

func create(c *api.Call, in wire.ResultsCreateInput) (wire.CreatedResult, error) {
	code := c.MaxResultCode() + 1
	r, err := Create(c.Store, in.Body, c.Caller.ID)
	if err != nil {
		return wire.CreatedResult{}, err
	}
	return CreatedView(r, code), nil
}

// Create adds a result to the open phase, with a blank unplanned mapping.
func Create(s *store.Store, req wire.CreateResultRequest, userID int64) (*store.Result, error) {
	r, err := CreateHeader(s, req, 0, userID)
	if err != nil {
		return nil, err
	}
	if s.Programs.Get(r.OwnerID()).Code == bilateralProgramCode {
		r.Source = store.SourceAPI
	}
	s.AddMapping(r, store.ToCMapping{ProgramID: r.OwnerID(), Planned: opt.Some(false)}, userID)
	return r, nil
}

// CreateHeader adds a result with no mapping. A phaseID of 0 means the open phase.
func CreateHeader(s *store.Store, req wire.CreateResultRequest, phaseID, userID int64) (*store.Result, error) {
	ownerID, resultType, level := req.OwnerID.Value, req.Type.Value, req.Level.Value
	switch {
	case req.Title.Value == "" || ownerID == 0 || resultType == 0 || level == 0:
		return nil, api.Crash("Missing data: Result name, Initiative or Result type")
	case resultType == store.TypeCapacityChange:
		return nil, api.Fail(http.StatusBadRequest, "Result type not allowed").With(resultType)
	case s.Programs.Get(ownerID) == nil:
		return nil, api.Fail(http.StatusNotFound, "Initiative Not Found")
	case s.ResultLevels.Get(level) == nil:
		return nil, api.Fail(http.StatusNotFound, "Result Level not found")
	}
	if err := checkTypeAndLevel(s, resultType, level); err != nil {
		return nil, err
	}
	open, err := openPhase(s)
	if err != nil {
		return nil, err
	}
	if s.ActiveYear() == 0 {
		return nil, api.Fail(http.StatusNotFound, "Active year Not Found")
	}
	phaseID = cmp.Or(phaseID, open.ID)
	title, err := freeTitle(s, req.Title.Value, phaseID, 0)
	if err != nil {
		return nil, err
	}
	r := s.AddResult(store.Result{
		RowMeta: s.NewMeta(userID), Title: title, Type: resultType, Level: level, PhaseID: phaseID, Year: s.ActiveYear(),
	}, ownerID)
	s.AddProgramBudget(r.Owner(), userID)
	return r, nil
}

func checkTypeAndLevel(s *store.Store, resultType, level int64) error {
	if resultType == 0 {
		return api.Fail(http.StatusBadRequest, "Invalid Result Type Id")
	}
	if s.ResultTypes.Get(resultType) == nil {
		return api.Fail(http.StatusNotFound, "Result Type not found")
	}
	if !slices.Contains(store.OrZero(s.ResultLevels.Get(level)).Types, resultType) {
		return api.Fail(http.StatusBadRequest, "The type or level is not compatible")
	}
	return nil
}

func openPhase(s *store.Store) (*store.Phase, error) {
	if phase := s.OpenPhase(store.ModuleReporting); phase != nil {
		return phase, nil
	}
	return nil, api.Crash("INTERNAL_SERVER_ERROR")
}

const titleTaken = "A result with this title already exists."

// freeTitle returns a title as it is stored, or a conflict if a result of the phase other than ownID has it.
// A title of spaces alone is stored untrimmed.
func freeTitle(s *store.Store, title string, phaseID, ownID int64) (string, error) {
	trimmed := strings.TrimSpace(title)
	if trimmed == "" {
		return title, nil
	}
	if holder := s.ResultTitled(trimmed, phaseID); holder != nil && holder.ID != ownID {
		return "", api.Fail(http.StatusConflict, titleTaken)
	}
	return trimmed, nil
}

// checkTitle ignores excludeResultId: PRMS compares that number with an id that is a string.
func checkTitle(c *api.Call, in wire.ResultsCheckTitleInput) (wire.TitleCheck, error) {
	phase, err := openPhase(c.Store)
	if err != nil {
		return wire.TitleCheck{}, err
	}
	title := strings.TrimSpace(in.Title.Text())
	if title == "" {
		c.Say("Empty title is treated as unique")
		return wire.TitleCheck{Free: true}, nil
	}
	r := c.ResultTitled(title, phase.ID)
	if r == nil {
		return wire.TitleCheck{Free: true}, nil
	}
	c.Say(titleTaken)
	return wire.TitleCheck{Holder: &wire.TitleHolder{ID: r.ID, Code: r.Code, Title: r.Title, PhaseID: r.PhaseID}}, nil
}

// CreatedView describes a new result under the code that PRMS expected it to get.
func CreatedView(r *store.Result, code int64) wire.CreatedResult {
	return wire.CreatedResult{
		ID: r.ID, Code: code, Title: r.Title, Type: r.Type, Level: r.Level, Status: r.Status,
		PhaseID: r.PhaseID, Year: opt.NonZero(r.Year), CreatedAt: r.CreatedAt,
	}
}
