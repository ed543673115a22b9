package catalog

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// hiddenInstitution is CIAT, which PRMS keeps out of its lists of partners and centers.
const hiddenInstitution = 46

// ticketBase is where the ids of the CLARISA stand-in's requests start.
const ticketBase = 7000

func institutionRoutes() []api.Route {
	return []api.Route{
		api.Handle(wire.CatalogInstitutions, institutions),
		api.Handle(wire.CatalogInstitutionTypes, allInstitutionTypes),
		api.Handle(wire.CatalogCurrentInstitutionTypes, currentInstitutionTypes),
		api.Handle(wire.CatalogLegacyInstitutionTypes, legacyInstitutionTypes),
		api.Handle(wire.CatalogLeafInstitutionTypes, leafInstitutionTypes),
		api.Handle(wire.CatalogInstitutionTypeTree, institutionTypeTree),
		api.Handle(wire.CatalogCenters, centers),
		api.Handle(wire.CatalogProjects, projects),
		api.Handle(wire.CatalogRequestInstitution, requestInstitution).
			NeedsBody(api.Crash("Cannot set properties of undefined (setting 'externalUserName')").Uncaught()),
	}
}

// Organization shows an institution's own row, or nil for none.
func Organization(i *store.Institution) *wire.Organization {
	if i == nil {
		return nil
	}
	return &wire.Organization{
		ID: i.ID, Name: i.Name, Acronym: i.Acronym, Website: i.Website, TypeID: i.TypeID,
		CountryISO2: opt.NonZero(i.CountryISO2), Active: i.Active,
	}
}

// centerView shows a center under its institution's name.
func centerView(s *store.Store, center *store.Center) wire.Center {
	institution := store.OrZero(s.Institutions.Get(center.InstitutionID))
	return wire.Center{
		Code: center.Code, Name: institution.Name, Acronym: institution.Acronym,
		FinancialCode: opt.NonZero(center.FinancialCode), InstitutionID: center.InstitutionID,
	}
}

// Project shows a project without its organization.
func Project(p *store.Project) wire.Project {
	return wire.Project{
		ID: p.ID, ShortName: p.ShortName, FullName: p.FullName, Summary: p.Summary, Description: p.Description,
		StartDate: p.StartDate, EndDate: p.EndDate, TotalBudget: p.TotalBudget, RemainingBudget: p.Remaining,
		AnnualBudget: p.AnnualBudget, FundingSource: p.FundingSource, OrganizationID: p.OrganizationID,
		FunderID: p.FunderID, Active: opt.Some(p.Active),
	}
}

func listed(i *store.Institution) bool { return i != nil && i.Active && i.ID != hiddenInstitution }

func institutions(c *api.Call, _ wire.CatalogInstitutionsInput) ([]wire.Institution, error) {
	var views []wire.Institution
	for _, i := range c.Institutions.Where(listed) {
		if kind := c.InstitutionTypes.Get(i.TypeID); kind != nil {
			views = append(views, wire.Institution{
				ID: i.ID, Name: i.Name, Acronym: i.Acronym, Website: i.Website, TypeID: kind.ID, TypeName: kind.Name,
				Headquarters: opt.NonZero(store.OrZero(c.CountryByISO2(i.CountryISO2)).Name),
				Center:       c.CenterOfInstitution(i.ID) != nil,
			})
		}
	}
	return api.Found(views, "Institutions Not Found")
}

func institutionTypes(c *api.Call, match func(*store.InstitutionType) bool) ([]wire.InstitutionType, error) {
	return api.Found(store.Map(c.InstitutionTypes.Where(match), func(t *store.InstitutionType) wire.InstitutionType {
		return wire.InstitutionType{ID: t.ID, Name: t.Name, Legacy: opt.Alt(opt.Some(t.Legacy))}
	}), "Institutions Type Not Found")
}

func allInstitutionTypes(c *api.Call, _ wire.CatalogInstitutionTypesInput) ([]wire.InstitutionType, error) {
	return institutionTypes(c, func(*store.InstitutionType) bool { return true })
}

func currentInstitutionTypes(c *api.Call, _ wire.CatalogCurrentInstitutionTypesInput) ([]wire.InstitutionType, error) {
	return institutionTypes(c, func(t *store.InstitutionType) bool { return !t.Legacy })
}

func legacyInstitutionTypes(c *api.Call, _ wire.CatalogLegacyInstitutionTypesInput) ([]wire.InstitutionType, error) {
	return institutionTypes(c, func(t *store.InstitutionType) bool { return t.Legacy })
}

func subtypes(c *api.Call, parentID int64) []*store.InstitutionType {
	return c.InstitutionTypes.Where(func(t *store.InstitutionType) bool { return t.ParentID == parentID })
}

func leafInstitutionTypes(c *api.Call, _ wire.CatalogLeafInstitutionTypesInput) ([]wire.InstitutionType, error) {
	leaves := c.InstitutionTypes.Where(func(t *store.InstitutionType) bool { return !t.Legacy && len(subtypes(c, t.ID)) == 0 })
	return store.Map(leaves, func(t *store.InstitutionType) wire.InstitutionType {
		return wire.InstitutionType{ID: t.ID, Name: t.Name, Legacy: opt.Plain(opt.Some(t.Legacy))}
	}), nil
}

// institutionTypeTree puts a third level in the place of its parent.
func institutionTypeTree(c *api.Call, _ wire.CatalogInstitutionTypeTreeInput) ([]wire.InstitutionTypeNode, error) {
	node := func(t *store.InstitutionType) wire.InstitutionTypeNode {
		return wire.InstitutionTypeNode{ID: t.ID, Name: t.Name, Legacy: t.Legacy}
	}
	tops := store.Filter(subtypes(c, 0), func(t *store.InstitutionType) bool { return !t.Legacy })
	return store.Map(tops, func(top *store.InstitutionType) wire.InstitutionTypeNode {
		view := node(top)
		view.Subtypes = []wire.InstitutionTypeNode{}
		for _, second := range subtypes(c, top.ID) {
			leaves := store.Map(subtypes(c, second.ID), node)
			if len(leaves) == 0 {
				leaves = append(leaves, node(second))
				leaves[0].ParentID = top.ID
			}
			view.Subtypes = append(view.Subtypes, leaves...)
		}
		return view
	}), nil
}

func centers(c *api.Call, _ wire.CatalogCentersInput) ([]wire.Center, error) {
	shown := c.Centers.Where(func(center *store.Center) bool { return listed(c.Institutions.Get(center.InstitutionID)) })
	return api.Found(store.Map(shown, func(center *store.Center) wire.Center { return centerView(c.Store, center) }), "Centers Not Found")
}

func projects(c *api.Call, _ wire.CatalogProjectsInput) ([]wire.Project, error) {
	return store.Map(c.Projects.All(), func(p *store.Project) wire.Project {
		view := Project(p)
		view.Organization = Organization(c.Institutions.Get(p.OrganizationID))
		return view
	}), nil
}

// requestInstitution plays CLARISA, which leaves every request pending.
func requestInstitution(c *api.Call, in wire.CatalogRequestInstitutionInput) (wire.InstitutionTicket, error) {
	owner := c.Programs.Get(store.OrZero(c.Results.Get(in.ResultID)).OwnerID())
	if owner == nil {
		return wire.InstitutionTicket{}, api.Fail(http.StatusNotFound, "Result Level not found")
	}
	return wire.InstitutionTicket{
		ID: ticketBase + c.InstitutionRequests.Next(), Status: "Pending", Name: in.Body.Name.Value,
		Acronym: in.Body.Acronym.Value, Website: in.Body.Website.Value, Comments: in.Body.Comments.Value,
		ProgramCode: owner.Code, RequesterEmail: c.Caller.Email, RequesterName: c.Caller.FirstName + " " + c.Caller.LastName,
	}, nil
}
