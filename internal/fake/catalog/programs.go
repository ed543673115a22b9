package catalog

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// The entity types that count as programs and as initiatives, in the order that PRMS lists them.
var (
	programTypes    = []int64{22, 23, 24}
	initiativeTypes = []int64{6, 9, 10}
)

var portfolioIDs = map[string]int64{"p22": store.PortfolioP22, "p25": store.PortfolioP25}

func programRoutes() []api.Route {
	return []api.Route{
		api.Handle(wire.ProgramsList, listPrograms),
		api.Handle(wire.ProgramsListGrouped, listGrouped),
		api.Handle(wire.ProgramsListByPortfolio, listByPortfolio),
		api.Handle(wire.ProgramsListExceptOwner, listExceptOwner),
		api.Handle(wire.ProgramsListSuccessors, successors),
		api.Handle(wire.ProgramsSetSuccessors, setSuccessors).NeedsBody(api.ReadOfUndefined("initiativeId").Uncaught()),
		api.Handle(wire.ProgramsQAToken, qaToken),
	}
}

// Program shows a program as PRMS's entity does: with a boolean flag, and no action area or entity type.
func Program(p *store.Program) wire.Program {
	return wire.Program{
		ID: p.ID, Code: p.Code, Name: p.Name, ShortName: p.ShortName, Active: opt.Plain(opt.Some(p.Active)),
		PortfolioID: p.PortfolioID, ToCID: opt.NonZero(p.ToCID), EntityTypeID: p.EntityTypeID,
	}
}

func programsByID(c *api.Call, match func(*store.Program) bool) []*store.Program {
	programs := c.Programs.Where(match)
	slices.SortFunc(programs, func(a, b *store.Program) int { return cmp.Compare(a.ID, b.ID) })
	return programs
}

// inPortfolio leaves out the 2025-2030 entities that are not programs.
func inPortfolio(p *store.Program, portfolioID int64) bool {
	return p.PortfolioID == portfolioID && (portfolioID != store.PortfolioP25 || slices.Contains(programTypes, p.EntityTypeID))
}

func listPrograms(c *api.Call, _ wire.ProgramsListInput) ([]wire.Program, error) {
	order := slices.Concat(programTypes, initiativeTypes)
	programs := c.Programs.Where(func(p *store.Program) bool { return p.Active && slices.Contains(order, p.EntityTypeID) })
	slices.SortStableFunc(programs, func(a, b *store.Program) int {
		return cmp.Or(slices.Index(order, a.EntityTypeID)-slices.Index(order, b.EntityTypeID), store.CompareText(a.Code, b.Code))
	})
	return store.Map(programs, func(p *store.Program) wire.Program {
		view := Program(p)
		view.Active.Alt, view.ActionAreaID = true, p.ActionAreaID
		return view
	}), nil
}

func listGrouped(c *api.Call, _ wire.ProgramsListGroupedInput) ([]wire.ProgramGroup, error) {
	group := func(name string, portfolioID int64, types []int64) wire.ProgramGroup {
		return wire.ProgramGroup{PortfolioCode: name, Programs: store.Map(programsByID(c, func(p *store.Program) bool {
			return p.Active && p.PortfolioID == portfolioID && slices.Contains(types, p.EntityTypeID)
		}), Program)}
	}
	return []wire.ProgramGroup{group("P22", store.PortfolioP22, initiativeTypes), group("P25", store.PortfolioP25, programTypes)}, nil
}

func listByPortfolio(c *api.Call, in wire.ProgramsListByPortfolioInput) ([]wire.Program, error) {
	portfolioID := portfolioIDs[strings.ToLower(in.Portfolio)]
	if portfolioID == 0 {
		return nil, api.Exception(http.StatusBadRequest, fmt.Sprintf("Invalid portfolio parameter: %s. Use 'p22' or 'p25'.", in.Portfolio))
	}
	programs := programsByID(c, func(p *store.Program) bool { return inPortfolio(p, portfolioID) })
	return store.Map(programs, func(p *store.Program) wire.Program {
		view := Program(p)
		view.EntityType = EntityType(c.EntityTypes.Get(p.EntityTypeID))
		return view
	}), nil
}

// listExceptOwner leaves out past owners too, since PRMS does not ask whether an owner's row is active.
func listExceptOwner(c *api.Call, in wire.ProgramsListExceptOwnerInput) ([]wire.CandidateProgram, error) {
	portfolioID := portfolioIDs[strings.ToLower(in.Portfolio)]
	rows := store.OrZero(c.Results.Get(in.ResultID)).Programs
	programs := programsByID(c, func(p *store.Program) bool {
		owns := slices.ContainsFunc(rows, func(r *store.ResultProgram) bool { return r.Role == store.ProgramOwner && r.ProgramID == p.ID })
		return p.Active && !owns && (portfolioID == 0 || inPortfolio(p, portfolioID))
	})
	return api.Found(store.Map(programs, func(p *store.Program) wire.CandidateProgram {
		portfolio := store.OrZero(Portfolio(c.Portfolios.Get(p.PortfolioID)))
		return wire.CandidateProgram{
			ID: p.ID, Code: p.Code, Name: p.Name, ShortName: p.ShortName, Active: p.Active, ToCID: opt.NonZero(p.ToCID),
			ActionAreaID: p.ActionAreaID, PortfolioName: opt.NonZero(portfolio.Name), PortfolioStartYear: portfolio.StartYear,
			PortfolioEndYear: portfolio.EndYear, PortfolioActive: portfolio.Active,
		}
	}), "Initiative Not Found")
}

func successors(c *api.Call, _ wire.ProgramsListSuccessorsInput) ([]wire.Succession, error) {
	programsOf := map[int64][]int64{}
	for _, link := range c.Successors.All() {
		programsOf[link.InitiativeID] = append(programsOf[link.InitiativeID], link.ProgramID)
	}
	return store.Map(slices.Sorted(maps.Keys(programsOf)), func(id int64) wire.Succession {
		return wire.Succession{InitiativeID: id, ProgramIDs: programsOf[id]}
	}), nil
}

func setSuccessors(c *api.Call, in wire.ProgramsSetSuccessorsInput) ([]wire.SuccessorLink, error) {
	initiativeID, programIDs := in.Body.InitiativeID.Value, in.Body.ProgramIDs
	if programIDs == nil {
		return nil, api.ReadOfUndefined("join").Uncaught()
	}
	c.Successors.Remove(func(link *store.Successor) bool { return link.InitiativeID == initiativeID })
	for _, programID := range programIDs {
		if c.Programs.Get(initiativeID) == nil {
			return nil, api.BrokenReference("initiative_entity_map", "initiative_id")
		}
		if c.Programs.Get(programID) == nil {
			return nil, api.BrokenReference("initiative_entity_map", "entity_id")
		}
	}
	return store.Map(programIDs, func(programID int64) wire.SuccessorLink {
		link := c.Successors.Add(store.Successor{InitiativeID: initiativeID, ProgramID: programID})
		return wire.SuccessorLink{ID: link.ID, InitiativeID: initiativeID, ProgramID: programID}
	}), nil
}

// qaToken plays CLARISA, which issues the token.
func qaToken(c *api.Call, in wire.ProgramsQATokenInput) (wire.QAToken, error) {
	username, _, _ := strings.Cut(c.Caller.Email, "@")
	return wire.QAToken{
		Token: fmt.Sprintf("qa-token-%d-%s", c.Caller.ID, in.ProgramCode), ProgramCode: in.ProgramCode, UserID: c.Caller.ID,
		Name: c.Caller.FirstName + " " + c.Caller.LastName, Username: username, Email: c.Caller.Email,
	}, nil
}
