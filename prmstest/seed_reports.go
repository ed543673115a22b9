package prmstest

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// ProposalSeed is what the proposal database knows of a 2022-2024 initiative, for Reports.FactSheet.
type ProposalSeed struct {
	// InitiativeID is the program whose code and names the proposal takes.
	InitiativeID prms.ID   `json:"initiative_id"`
	ActionArea   string    `json:"action_area,omitzero"`
	WebPage      string    `json:"web_page,omitzero"`
	Start        time.Time `json:"start,omitzero"`
	End          time.Time `json:"end,omitzero"`
	// Lead and Deputy read "First Last - email".
	Lead   string `json:"lead,omitzero"`
	Deputy string `json:"deputy,omitzero"`
	// Countries and Regions are names.
	Countries []string              `json:"countries,omitzero"`
	Regions   []string              `json:"regions,omitzero"`
	Outcomes  []ProposalOutcomeSeed `json:"outcomes,omitzero"`
	Budget    []ProposalBudgetSeed  `json:"budget,omitzero"`
	Scores    *ProposalScoresSeed   `json:"scores,omitzero"`
}

// ProposalOutcomeSeed is an outcome that an initiative means to reach by its end.
type ProposalOutcomeSeed struct {
	Title       string `json:"title"`
	Description string `json:"description,omitzero"`
	Global      bool   `json:"global,omitzero"`
}

// ProposalBudgetSeed is an initiative's budget for one year, as proposed and as later planned.
type ProposalBudgetSeed struct {
	Year     int     `json:"year"`
	Proposed float64 `json:"proposed,omitzero"`
	Planned  float64 `json:"planned,omitzero"`
}

// ProposalScoresSeed is an initiative's climate and gender markers, each with its meaning.
type ProposalScoresSeed struct {
	Adaptation     int    `json:"adaptation,omitzero"`
	AdaptationText string `json:"adaptation_text,omitzero"`
	Mitigation     int    `json:"mitigation,omitzero"`
	MitigationText string `json:"mitigation_text,omitzero"`
	Gender         string `json:"gender,omitzero"`
	GenderText     string `json:"gender_text,omitzero"`
}

// AddProposals adds initiatives to the proposal database, or replaces them. A new server has INIT-01 there.
func (s *Server) AddProposals(rows ...ProposalSeed) {
	s.tb.Helper()
	plantAll(s, rows)
}

func (p ProposalSeed) plant(s *store.Store) error {
	if err := firstError(needs("initiative_id", p.InitiativeID), refers("initiative_id", p.InitiativeID, &s.Programs)); err != nil {
		return err
	}
	program := s.Programs.Get(int64(p.InitiativeID))
	row := store.Proposal{
		ID: program.ID, StageID: program.ID, Code: program.Code, Name: program.Name, ShortName: program.ShortName,
		ActionArea: p.ActionArea, WebPage: p.WebPage, Start: p.Start, End: p.End, Lead: p.Lead, Deputy: p.Deputy,
		Countries: slices.Clone(p.Countries), Regions: slices.Clone(p.Regions),
		ProposedBudget: map[string]float64{}, PlannedBudget: map[string]float64{},
	}
	for i, o := range p.Outcomes {
		row.Outcomes = append(row.Outcomes, store.ProposalOutcome{ID: int64(i + 1), Title: o.Title, Description: o.Description, Global: o.Global})
	}
	for _, b := range p.Budget {
		row.ProposedBudget[strconv.Itoa(b.Year)] += b.Proposed
		row.PlannedBudget[strconv.Itoa(b.Year)] += b.Planned
	}
	if scores := p.Scores; scores != nil {
		row.Scores = &store.ProposalScores{
			Adaptation: opt.Some(scores.Adaptation), Mitigation: opt.Some(scores.Mitigation), Gender: scores.Gender,
			AdaptationText: scores.AdaptationText, MitigationText: scores.MitigationText, GenderText: scores.GenderText,
		}
	}
	s.Proposals.Add(row)
	return nil
}

// CGIARRegionSeed is one of the regions in which a fact sheet says that an initiative has reported results.
type CGIARRegionSeed struct {
	Name string `json:"name"`
	// RegionIDs are the UN regions that lie in it.
	RegionIDs []prms.ID `json:"region_ids"`
}

// AddCGIARRegions adds CGIAR regions. A new server has none.
func (s *Server) AddCGIARRegions(rows ...CGIARRegionSeed) {
	s.tb.Helper()
	plantAll(s, rows)
}

func (r CGIARRegionSeed) plant(s *store.Store) error {
	if s.CGIARRegions == nil {
		s.CGIARRegions = map[int64]string{}
	}
	for i, id := range r.RegionIDs {
		if err := firstError(needs("name", r.Name), refers(fmt.Sprintf("region_ids[%d]", i), id, &s.Regions)); err != nil {
			return err
		}
		s.CGIARRegions[int64(id)] = r.Name
	}
	return nil
}

// StorySeed makes a result a quality-assessed key result story, as Reports.KeyResultStories lists them.
type StorySeed struct {
	ResultID prms.ID `json:"result_id"`
	// NodeID is the ToC node to map the result to. The impact areas and global targets belong to it, so they need one,
	// and stories that share a node share them.
	NodeID        prms.ID   `json:"node_id,omitzero"`
	ImpactAreaIDs []prms.ID `json:"impact_area_ids,omitzero"`
	GlobalTargets []string  `json:"global_targets,omitzero"`
}

// AddStories makes results key result stories. A new server has none.
func (s *Server) AddStories(rows ...StorySeed) {
	s.tb.Helper()
	plantAll(s, rows)
}

func (story StorySeed) plant(s *store.Store) error {
	err := firstError(needs("result_id", story.ResultID), refers("result_id", story.ResultID, &s.Results), refers("node_id", story.NodeID, &s.ToCNodes))
	node := store.ProposalNode{ID: int64(story.NodeID), GlobalTargets: slices.Clone(story.GlobalTargets)}
	for i, id := range story.ImpactAreaIDs {
		err = firstError(err, refers(fmt.Sprintf("impact_area_ids[%d]", i), id, &s.ImpactAreas))
		node.ImpactAreaIDs = append(node.ImpactAreaIDs, int64(id))
	}
	hasImpacts := len(node.ImpactAreaIDs)+len(node.GlobalTargets) > 0
	if hasImpacts {
		err = firstError(err, needs("node_id", story.NodeID))
	}
	if err != nil {
		return err
	}
	r := s.Results.Get(int64(story.ResultID))
	r.KeyStory, r.Submitted, r.Status = opt.Some(true), true, store.StatusQualityAssessed
	if node.ID != 0 && !slices.ContainsFunc(r.Mappings, func(m *store.ToCMapping) bool { return m.NodeID == node.ID }) {
		s.AddMapping(r, store.ToCMapping{ProgramID: r.OwnerID(), NodeID: node.ID, Planned: opt.Some(true)}, r.CreatedBy)
	}
	if hasImpacts {
		s.ProposalNodes.Add(node)
	}
	return nil
}

// SetExportPolls leaves each later export job unfinished for its first n reads: queued, then processing. By default a
// job has ended by its first read.
func (s *Server) SetExportPolls(n int) {
	s.change(func(state *store.Store) error {
		state.ExportPolls = n
		return nil
	})
}

// SetExportStorage turns file storage on or off for later exports. With it, a completed job has a file name, and a URL
// on this server that serves a workbook of a few columns. It starts off, and then a job has neither.
func (s *Server) SetExportStorage(on bool) {
	s.change(func(state *store.Store) error {
		state.ExportsStored = on
		return nil
	})
}
