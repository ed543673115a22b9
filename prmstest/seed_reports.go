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

// ProposalSeed is what the proposal database knows of a 2022-2024 initiative, for Reports.FactSheet. It replaces
// the initiative's earlier one. A new server has that of INIT-01.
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
		if err := needs(fmt.Sprintf("outcomes[%d].title", i), o.Title); err != nil {
			return err
		}
		row.Outcomes = append(row.Outcomes, store.ProposalOutcome{ID: int64(i + 1), Title: o.Title, Description: o.Description, Global: o.Global})
	}
	for i, b := range p.Budget {
		if err := needs(fmt.Sprintf("budget[%d].year", i), b.Year); err != nil {
			return err
		}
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
// A new server has none.
type CGIARRegionSeed struct {
	Name string `json:"name"`
	// RegionIDs are the UN regions that lie in it.
	RegionIDs []prms.ID `json:"region_ids"`
}

func (r CGIARRegionSeed) plant(s *store.Store) error {
	err := firstError(needs("name", r.Name), needs("region_ids", len(r.RegionIDs)), refersEach("region_ids", r.RegionIDs, &s.Regions))
	if err != nil {
		return err
	}
	if s.CGIARRegions == nil {
		s.CGIARRegions = map[int64]string{}
	}
	for _, id := range r.RegionIDs {
		s.CGIARRegions[int64(id)] = r.Name
	}
	return nil
}

// StorySeed makes a result a quality-assessed key result story, as Reports.ListKeyResultStories lists them.
// A new server has none.
type StorySeed struct {
	ResultID prms.ID `json:"result_id"`
	// NodeID is the ToC node to map the result to. The impact areas and global targets belong to it, so they need one,
	// and stories that share a node share them.
	NodeID        prms.ID   `json:"node_id,omitzero"`
	ImpactAreaIDs []prms.ID `json:"impact_area_ids,omitzero"`
	GlobalTargets []string  `json:"global_targets,omitzero"`
}

func (story StorySeed) plant(s *store.Store) error {
	err := firstError(
		needs("result_id", story.ResultID), refers("result_id", story.ResultID, &s.Results),
		refers("node_id", story.NodeID, &s.ToCNodes), refersEach("impact_area_ids", story.ImpactAreaIDs, &s.ImpactAreas),
	)
	node := store.ProposalNode{ID: int64(story.NodeID), ImpactAreaIDs: storedIDs(story.ImpactAreaIDs), GlobalTargets: slices.Clone(story.GlobalTargets)}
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
