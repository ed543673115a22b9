package prmstest

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// Seed is data to add to a server, with [Server.Seed] or [WithSeed]. It is also the form of a seed file: see
// [ReadSeed].
//
// Its lists are added in this order, so a row may refer to one above it. A row that has the id of an existing one
// replaces it; one without an id gets the next. A field whose tag says omitzero may be left out. A mistake, such as
// an id that names nothing, is reported with its path: users[0].roles[1].program_id.
type Seed struct {
	Terms        []TermSeed        `json:"terms,omitzero"`
	Regions      []RegionSeed      `json:"regions,omitzero"`
	Countries    []CountrySeed     `json:"countries,omitzero"`
	Subnationals []SubnationalSeed `json:"subnational_areas,omitzero"`
	Institutions []InstitutionSeed `json:"institutions,omitzero"`
	Centers      []CenterSeed      `json:"centers,omitzero"`
	Projects     []ProjectSeed     `json:"projects,omitzero"`
	Programs     []ProgramSeed     `json:"programs,omitzero"`
	Phases       []PhaseSeed       `json:"phases,omitzero"`

	Users         []UserSeed         `json:"users,omitzero"`
	ProviderCodes []ProviderCodeSeed `json:"provider_codes,omitzero"`
	// APIKeys are accepted beside [APIKey].
	APIKeys []prms.Secret `json:"api_keys,omitzero"`
	Staff   []StaffSeed   `json:"staff,omitzero"`

	Nodes        []NodeSeed        `json:"toc_nodes,omitzero"`
	MELIAStudies []MELIAStudySeed  `json:"melia_studies,omitzero"`
	Publications []PublicationSeed `json:"publications,omitzero"`
	Questions    []QuestionSeed    `json:"questions,omitzero"`
	EnablerTypes []EnablerTypeSeed `json:"enabler_types,omitzero"`
	CGIARRegions []CGIARRegionSeed `json:"cgiar_regions,omitzero"`
	Proposals    []ProposalSeed    `json:"proposals,omitzero"`

	Results       []ResultSeed       `json:"results,omitzero"`
	LegacyResults []LegacyResultSeed `json:"legacy_results,omitzero"`
	Stories       []StorySeed        `json:"stories,omitzero"`
	Notifications []NotificationSeed `json:"notifications,omitzero"`

	// InnovationDevelopmentComplete, if true, does what [Server.SetInnovationDevelopmentComplete] does for all results.
	InnovationDevelopmentComplete bool `json:"innovation_development_complete,omitzero"`
}

// Seed adds data to the server until the next [Server.Reset]. For data that outlasts a reset, use [WithSeed].
func (s *Server) Seed(seed Seed) {
	s.tb.Helper()
	s.change(seed.plant)
}

func (s *Server) plantSeeds(state *store.Store) error {
	for _, plant := range s.seeds {
		if err := plant(state); err != nil {
			return err
		}
	}
	return nil
}

// plant goes through the fields by reflection, so that a list added to Seed cannot be forgotten here.
func (seed Seed) plant(state *store.Store) error {
	for i, key := range seed.APIKeys {
		if err := needs(fmt.Sprintf("api_keys[%d]", i), key); err != nil {
			return err
		}
		state.APIKeys = append(state.APIKeys, key.Reveal())
	}
	if seed.InnovationDevelopmentComplete {
		state.DevelopmentsComplete = true
	}
	lists := reflect.ValueOf(seed)
	for f := range lists.NumField() {
		if lists.Field(f).Kind() != reflect.Slice {
			continue
		}
		for i := range lists.Field(f).Len() {
			if row, ok := lists.Field(f).Index(i).Interface().(planter); ok {
				if err := row.plant(state); err != nil {
					name, _, _ := strings.Cut(lists.Type().Field(f).Tag.Get("json"), ",")
					return within(fmt.Sprintf("%s[%d]", name, i), err)
				}
			}
		}
	}
	return nil
}

type planter interface{ plant(*store.Store) error }

// seedError is a mistake in a seed, at a path such as users[0].roles[1].program_id.
type seedError struct{ path, reason string }

func (e *seedError) Error() string { return e.path + ": " + e.reason }

func badSeed(field, format string, args ...any) error {
	return &seedError{path: field, reason: fmt.Sprintf(format, args...)}
}

func within(path string, err error) error {
	if inner := new(seedError); errors.As(err, &inner) {
		return &seedError{path: path + "." + inner.path, reason: inner.reason}
	}
	return &seedError{path: path, reason: err.Error()}
}

// needs is the error of a field that was left empty, or nil.
func needs[T comparable](field string, value T) error {
	var zero T
	if value == zero {
		return badSeed(field, "is needed")
	}
	return nil
}

// refers is the error of an id that names no row, or nil. Zero refers to nothing, and passes.
func refers[T any](field string, id prms.ID, table *store.Table[T]) error {
	if id != 0 && table.Get(int64(id)) == nil {
		return badSeed(field, "nothing has the id %d", id)
	}
	return nil
}

// refersEach is the error of the first id in a list that names no row, or nil.
func refersEach[T any](field string, ids []prms.ID, table *store.Table[T]) error {
	for i, id := range ids {
		if table.Get(int64(id)) == nil {
			return badSeed(fmt.Sprintf("%s[%d]", field, i), "nothing has the id %d", id)
		}
	}
	return nil
}

func storedIDs(ids []prms.ID) []int64 {
	return store.Map(ids, func(id prms.ID) int64 { return int64(id) })
}

func firstError(errs ...error) error { return cmp.Or(errs...) }
