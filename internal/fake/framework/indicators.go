package framework

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/toc"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func areaOfWork(c *api.Call, in wire.FrameworkAreaOfWorkInput) (wire.AreaOfWork, error) {
	program, err := programCode(in.ProgramCode)
	if err != nil {
		return wire.AreaOfWork{}, err
	}
	code := strings.ToUpper(strings.TrimSpace(in.AreaCode.Text()))
	if code == "" {
		return wire.AreaOfWork{}, api.Fail(400, "The area of work identifier is required in the query params.")
	}
	phase, err := askedPhase(c, in.Year)
	if err != nil {
		return wire.AreaOfWork{}, err
	}

	nodes := c.ToCNodesOf(program, phase.ToCPhaseID)
	inArea := store.Filter(nodes, func(n *store.ToCNode) bool {
		return isOutputOrOutcome(n) && strings.EqualFold(store.OrZero(ownArea(c, program, n, phase.Year)).Acronym, code)
	})
	listed := slices.Concat(inArea, store.Filter(nodes, isIntermediate))
	if len(listed) == 0 {
		return wire.AreaOfWork{}, api.Fail(404, "No work packages were found for the provided filters in the ToC catalogue.")
	}

	area := wire.AreaOfWork{FullCode: program + "-" + code, Year: phase.Year}
	for i, node := range nodeViews(c, program, listed, phase) {
		node.InArea = i < len(inArea)
		for j := range node.Indicators {
			node.Indicators[j].ByCenter = targetsByCenter(c, node.Indicators[j].ID, phase.Year)
		}
		if listed[i].Level == store.ToCLevelOutput {
			area.Outputs = append(area.Outputs, node)
		} else {
			area.Outcomes = append(area.Outcomes, node)
		}
	}
	area.Totals = wire.NodeTotals{
		Nodes: len(listed), Outputs: opt.Some(len(area.Outputs)), Outcomes: opt.Some(len(area.Outcomes)), ToCPhaseID: phase.ToCPhaseID,
	}
	return area, nil
}

func askedPhase(c *api.Call, yearParam wire.Param) (*store.Phase, error) {
	if strings.TrimSpace(yearParam.Text()) == "" {
		return activePhase(c)
	}
	year, ok := number(yearParam.Text())
	if !ok || year < 0 {
		return nil, api.Fail(400, "The year filter must be a valid positive integer when provided.")
	}
	return phaseOfYear(c, year)
}

func listIntermediateOutcomes(c *api.Call, in wire.FrameworkListIntermediateOutcomesInput) (wire.NodeProgressList, error) {
	return listNodes(c, in.ProgramCode, isIntermediate)
}

func list2030Outcomes(c *api.Call, in wire.FrameworkList2030OutcomesInput) (wire.NodeProgressList, error) {
	list, err := listNodes(c, in.ProgramCode, is2030Outcome)
	if err == nil && len(list.Nodes) == 0 {
		err = api.Fail(404, "No ToC 2030 outcomes were found for the provided program identifier.")
	}
	return list, err
}

func listNodes(c *api.Call, programParam wire.Param, match func(*store.ToCNode) bool) (wire.NodeProgressList, error) {
	program, err := programCode(programParam)
	if err != nil {
		return wire.NodeProgressList{}, err
	}
	phase, err := activePhase(c)
	if err != nil {
		return wire.NodeProgressList{}, err
	}
	nodes := store.Filter(c.ToCNodesOf(program, phase.ToCPhaseID), match)
	return wire.NodeProgressList{
		ProgramCode: program, Year: phase.Year, Nodes: nodeViews(c, program, nodes, phase),
		Totals: wire.NodeTotals{Nodes: len(nodes), ToCPhaseID: phase.ToCPhaseID},
	}, nil
}

func nodeViews(c *api.Call, programCode string, nodes []*store.ToCNode, phase *store.Phase) []wire.NodeProgress {
	byIndicator := map[int64]*store.IndicatorProgress{}
	for _, p := range c.ProgramProgress(programCode, phase) {
		byIndicator[p.Indicator.ID] = p
	}
	return store.Map(nodes, func(n *store.ToCNode) wire.NodeProgress {
		view := wire.NodeProgress{ID: n.ID, Key: n.Key, Title: n.Title, Category: n.Category(), ResultLevel: store.LevelOutcome}
		if n.Level == store.ToCLevelOutput {
			view.ResultLevel = store.LevelOutput
		}
		for _, indicator := range c.ToCIndicatorsOf(n.ID) {
			p := store.OrZero(byIndicator[indicator.ID])
			resultType := countedType(indicator)
			view.Indicators = append(view.Indicators, targetRows(c, phase.Year, wire.IndicatorProgress{
				Indicator: toc.IndicatorView(indicator), Achieved: p.Achieved, Percent: p.Percent(), ResultLevel: view.ResultLevel,
				ResultType: resultType, ResultTypeName: opt.NonZero(store.OrZero(c.ResultTypes.Get(resultType)).Name),
			})...)
		}
		return view
	})
}

// countedType returns the type of result that an indicator counts, or 0. The node list's filter uses looser patterns.
func countedType(indicator *store.ToCIndicator) int64 {
	for _, kind := range []struct {
		pattern    string
		resultType int64
	}{
		{"%Number of Policy%", store.TypePolicyChange},
		{"%Innovation Use%", store.TypeInnovationUse},
		{"%Number of people trained (capacity sharing for development)%", store.TypeCapacitySharing},
		{"%Number of knowledge products%", store.TypeKnowledgeProduct},
		{"%Number of innovations (innovation development)%", store.TypeInnovationDevelopment},
	} {
		if store.Like(indicator.TypeValue, kind.pattern) {
			return kind.resultType
		}
	}
	return 0
}

// targetRows repeats an indicator for each of the year's targets and each center that has it.
func targetRows(c *api.Call, year int, row wire.IndicatorProgress) []wire.IndicatorProgress {
	targets := c.ToCTargetsIn(row.ID, year)
	if len(targets) == 0 {
		return []wire.IndicatorProgress{row}
	}
	var rows []wire.IndicatorProgress
	for _, target := range targets {
		row.Target = math.Trunc(target.Amount())
		row.TargetNumber = opt.Plain(opt.Some(int(target.Number)))
		row.TargetDate, row.TargetText = opt.Plain(opt.Some(target.Date)), opt.Plain(opt.Some(target.Value))
		if len(target.CenterIDs) == 0 {
			rows = append(rows, row)
		}
		for _, id := range target.CenterIDs {
			centerRow := row
			centerRow.CenterInstitutionID, centerRow.CenterAcronym = id, store.OrZero(c.Institutions.Get(id)).Acronym
			rows = append(rows, centerRow)
		}
	}
	slices.SortStableFunc(rows, func(a, b wire.IndicatorProgress) int {
		return store.CompareText(a.CenterAcronym.Value, b.CenterAcronym.Value)
	})
	return rows
}

func targetsByCenter(c *api.Call, indicatorID int64, fromYear int) *wire.CenterTargetList {
	targets := store.Filter(c.ToCTargetsOf(indicatorID), func(t *store.ToCTarget) bool { return t.Year() >= fromYear })
	slices.SortStableFunc(targets, func(a, b *store.ToCTarget) int { return cmp.Compare(a.Date, b.Date) })
	list := new(wire.CenterTargetList)
	for _, target := range targets {
		for _, id := range target.CenterIDs {
			at := slices.IndexFunc(list.Centers, func(center wire.CenterTargets) bool { return center.InstitutionID == id })
			if at < 0 {
				institution := store.OrZero(c.Institutions.Get(id))
				at = len(list.Centers)
				list.Centers = append(list.Centers, wire.CenterTargets{InstitutionID: id, Acronym: institution.Acronym, Name: opt.NonZero(institution.Name)})
			}
			list.Centers[at].Targets = append(list.Centers[at].Targets, wire.CenterTarget{
				ID: target.ID, Number: opt.Plain(opt.Some(int(target.Number))),
				Date: opt.Plain(opt.Some(target.Date)), Value: opt.Plain(opt.Some(target.Value)),
			})
		}
	}
	return list
}
