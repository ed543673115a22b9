package collaboration

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/catalog"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

var requestStatusNames = map[int64]string{
	store.RequestPending: "Pending", store.RequestAccepted: "Accepted", store.RequestRejected: "Rejected",
}

func requestViews(c *api.Call, requests []*request) []wire.ContributionRequest {
	return store.Map(requests, func(q *request) wire.ContributionRequest {
		return wire.ContributionRequest{
			ID: q.ID, ResultID: q.ResultID, Joining: q.MapsToToC, SentAt: q.RequestedAt, AnsweredAt: q.AnsweredAt,
			Status: q.Status, StatusInfo: wire.RequestStatusInfo{ID: q.Status, Name: requestStatusNames[q.Status]},
			Result: requestResult(c, c.Results.Get(q.ResultID)),
			SentBy: *store.OrZero(userRef(c, q.RequestedBy)), AnsweredBy: userRef(c, q.AnsweredBy),
			Owner: programRef(c, q.OwnerID), Contributor: programRef(c, q.SharedID),
		}
	})
}

func userRef(c *api.Call, id int64) *wire.UserRef {
	user := c.Users.Get(id)
	if user == nil {
		return nil
	}
	return &wire.UserRef{ID: id, FirstName: user.FirstName, LastName: user.LastName}
}

func programRef(c *api.Call, id int64) *wire.ProgramRef {
	program := c.Programs.Get(id)
	if program == nil {
		return nil
	}
	return &wire.ProgramRef{ID: id, Code: program.Code, Name: program.Name}
}

func requestResult(c *api.Call, r *store.Result) wire.RequestResult {
	phase := c.PhaseOf(r)
	view := wire.RequestResult{
		ID: r.ID, Code: r.Code, Title: r.Title, Status: r.Status, Source: r.Source, Funding: results.Funding(r),
		Phase:   wire.RequestPhase{ID: phase.ID, Name: phase.Name, Open: phase.Open},
		Type:    wire.NamedResultType{ID: r.Type, Name: c.TypeName(r)},
		Level:   wire.NamedResultLevel{ID: r.Level, Name: c.LevelName(r)},
		Centers: store.Map(r.Centers, func(row *store.ResultCenter) wire.RequestCenter { return requestCenter(c, row) }),
	}
	if portfolio := c.Portfolios.Get(phase.PortfolioID); portfolio != nil {
		view.Phase.Portfolio = catalog.Portfolio(portfolio)
	}
	return view
}

func requestCenter(c *api.Call, row *store.ResultCenter) wire.RequestCenter {
	view := wire.RequestCenter{Code: row.Code, Primary: row.Primary, Leading: row.Leading, Active: row.Active}
	if center := c.CenterByCode(row.Code); center != nil {
		institution := store.OrZero(c.Institutions.Get(center.InstitutionID))
		view.Center = &wire.RequestCenterInfo{
			Code: center.Code, InstitutionID: center.InstitutionID, FinancialCode: center.FinancialCode,
			Institution: wire.InstitutionRef{ID: institution.ID, Name: institution.Name, Acronym: institution.Acronym},
		}
	}
	return view
}
