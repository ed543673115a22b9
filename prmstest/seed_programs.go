package prmstest

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// PassQualityAssessment gives results the status Quality Assessed, which in PRMS happens outside the API. From then on
// they count towards their indicators.
func (s *Server) PassQualityAssessment(resultIDs ...prms.ID) {
	s.tb.Helper()
	s.change(func(state *store.Store) error {
		for _, id := range resultIDs {
			r := state.ActiveResult(int64(id))
			if r == nil {
				return fmt.Errorf("there is no result %d to assess", id)
			}
			r.Status = store.StatusQualityAssessed
		}
		return nil
	})
}

// NodeSeed is an output or outcome in a program's Theory of Change. Its key is "node-" and its id.
type NodeSeed struct {
	ID        prms.ID `json:"id,omitzero"`
	ProgramID prms.ID `json:"program_id"`
	// PhaseID is the phase whose Theory of Change gets the node, the open reporting phase by default.
	PhaseID prms.ID `json:"phase_id,omitzero"`
	// Level is ToCOutput by default. It may also be ToCOutcome or ToC2030Outcome.
	Level       prms.ToCLevel `json:"level,omitzero"`
	Title       string        `json:"title"`
	Description string        `json:"description,omitzero"`
	// AreaCode names the area of work, such as "AOW02", which is made if it is new. Empty is outside any area.
	AreaCode string `json:"area_code,omitzero"`
	// AreaName is the name of a new area, its code by default.
	AreaName string `json:"area_name,omitzero"`
	// Indicators replace those of a node with the same ID.
	Indicators []IndicatorSeed `json:"indicators,omitzero"`
}

// IndicatorSeed is a measure of a ToC node. Its key is "ind-" and its id.
type IndicatorSeed struct {
	ID          prms.ID `json:"id,omitzero"`
	Description string  `json:"description"`
	// ResultType is the type of result that it counts: policy change, innovation use, capacity sharing, knowledge
	// product or innovation development. Zero suits every type.
	ResultType prms.ResultType `json:"result_type,omitzero"`
	// Targets are numbered from 1. The indicator has no progress in a year without one.
	Targets []TargetSeed `json:"targets,omitzero"`
}

// TargetSeed is what an indicator should reach in one year.
type TargetSeed struct {
	// Year is that of the node's phase by default.
	Year  int     `json:"year,omitzero"`
	Value float64 `json:"value,omitzero"`
}

func (n NodeSeed) plant(s *store.Store) error {
	if err := firstError(
		needs("program_id", n.ProgramID), refers("program_id", n.ProgramID, &s.Programs),
		refers("phase_id", n.PhaseID, &s.Phases), needs("title", n.Title),
	); err != nil {
		return err
	}
	program, level := s.Programs.Get(int64(n.ProgramID)), int64(cmp.Or(n.Level, prms.ToCOutput))
	phase := store.OrZero(cmp.Or(s.Phases.Get(int64(n.PhaseID)), s.OpenPhase(store.ModuleReporting)))
	if phase.ToCPhaseID == "" {
		return badSeed("phase_id", "must name a phase that has a Theory of Change")
	}
	if store.ToCCategory(level) == "" {
		return badSeed("level", "must be 1, 2 or 3, not %d", level)
	}
	node := s.ToCNodes.Add(store.ToCNode{
		ID: int64(n.ID), Title: n.Title, Description: n.Description, Level: level, AreaKey: n.plantArea(s, program, phase.Year),
		ProgramCode: program.Code, ProgramToCID: program.ToCID, ToCPhaseID: phase.ToCPhaseID,
	})
	node.Key = fmt.Sprint("node-", node.ID)
	s.ToCIndicators.Remove(func(i *store.ToCIndicator) bool { return i.NodeID == node.ID })
	for i, indicator := range n.Indicators {
		if err := indicator.plantUnder(s, node, phase.Year); err != nil {
			return within(fmt.Sprintf("indicators[%d]", i), err)
		}
	}
	return nil
}

// plantArea finds or makes the node's area of work, and returns its key.
func (n NodeSeed) plantArea(s *store.Store, program *store.Program, year int) string {
	if n.AreaCode == "" {
		return ""
	}
	code := strings.ToUpper(n.AreaCode)
	area := s.ToCAreas.Find(func(a *store.ToCArea) bool {
		return a.ProgramCode == program.Code && a.Acronym == code && a.Year == year
	})
	if area == nil {
		area = s.ToCAreas.Add(store.ToCArea{
			Acronym: code, Name: cmp.Or(n.AreaName, code), OfficialCode: program.Code + "-" + code, ProgramCode: program.Code, Year: year,
		})
		area.Key = fmt.Sprint("area-", area.ID)
	}
	return area.Key
}

var indicatorKinds = map[prms.ResultType]string{
	0:                              "custom",
	prms.TypePolicyChange:          "Number of Policy (Policy Change)",
	prms.TypeInnovationUse:         "Innovation Use",
	prms.TypeCapacitySharing:       "Number of people trained (capacity sharing for development)",
	prms.TypeKnowledgeProduct:      "Number of knowledge products",
	prms.TypeInnovationDevelopment: "Number of innovations (innovation development)",
}

func (i IndicatorSeed) plantUnder(s *store.Store, node *store.ToCNode, year int) error {
	kind, known := indicatorKinds[i.ResultType]
	if !known {
		return badSeed("result_type", "no indicator counts results of type %d", i.ResultType)
	}
	if err := needs("description", i.Description); err != nil {
		return err
	}
	indicator := s.ToCIndicators.Add(store.ToCIndicator{
		ID: int64(i.ID), NodeID: node.ID, Description: i.Description, TypeValue: kind, TypeName: kind, Unit: "Number", Location: "global",
	})
	indicator.Key = fmt.Sprint("ind-", indicator.ID)
	s.ToCTargets.Remove(func(t *store.ToCTarget) bool { return t.IndicatorID == indicator.ID })
	for n, target := range i.Targets {
		if math.IsNaN(target.Value) || math.IsInf(target.Value, 0) {
			return badSeed(fmt.Sprintf("targets[%d].value", n), "must be a finite number")
		}
		s.ToCTargets.Add(store.ToCTarget{
			IndicatorID: indicator.ID, Number: int64(n + 1),
			Date: strconv.Itoa(cmp.Or(target.Year, year)), Value: strconv.FormatFloat(target.Value, 'f', -1, 64),
		})
	}
	return nil
}

// NotificationSeed is unread news about a result. PRMS keeps and lists such news, but no route makes any.
type NotificationSeed struct {
	ID       prms.ID `json:"id,omitzero"`
	To       User    `json:"to"`
	From     User    `json:"from,omitzero"`
	ResultID prms.ID `json:"result_id"`
	// Kind is NotificationCreated by default. Post an announcement with Notifications.Announce instead.
	Kind prms.NotificationKind `json:"kind,omitzero"`
	// CreatedAt is the server's time by default.
	CreatedAt time.Time `json:"created_at,omitzero"`
}

func (n NotificationSeed) plant(s *store.Store) error {
	if err := firstError(needs("to", n.To), needs("result_id", n.ResultID), refers("result_id", n.ResultID, &s.Results)); err != nil {
		return err
	}
	to, from, kind := s.UserByEmail(string(n.To)), s.UserByEmail(string(n.From)), int64(cmp.Or(n.Kind, prms.NotificationCreated))
	switch {
	case to == nil:
		return badSeed("to", "there is no user %q", n.To)
	case from == nil && n.From != "":
		return badSeed("from", "there is no user %q", n.From)
	case kind < store.NotifySubmitted || kind > store.NotifyCreated || kind == store.NotifyAnnouncement:
		return badSeed("kind", "%d is no kind of news about a result", kind)
	}
	s.Notifications.Add(store.Notification{
		ID: int64(n.ID), Kind: kind, RecipientID: to.ID, SenderID: store.OrZero(from).ID, ResultID: int64(n.ResultID),
		CreatedAt: cmp.Or(n.CreatedAt, s.Now),
	})
	return nil
}
