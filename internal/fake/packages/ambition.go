package packages

import (
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/sections"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func ambition(c *api.Call, in wire.PathwayAmbitionInput) (wire.Ambition, error) {
	r := c.ActiveResult(in.PackageID)
	if r == nil {
		return wire.Ambition{}, api.Fail(http.StatusNotFound, notFound)
	}
	return AmbitionView(c.Store, r)
}

// AmbitionView shows step 1 of a package. As in PRMS, it also stores the statement that it words.
func AmbitionView(s *store.Store, r *store.Result) (wire.Ambition, error) {
	link := r.Package.CoreLink()
	if link == nil || r.Package.Pathway == nil {
		return wire.Ambition{}, api.ReadOfNull("result_by_innovation_package_id")
	}
	core := linkView(s, link)
	view := wire.Ambition{
		PackageID: r.ID, Package: recordView(r), Answers: answersView(r), Experts: expertsView(r), Core: &core,
		GeoScope: r.GeoScope, Regions: regionsView(s, r), Countries: countriesView(s, r, true),
		Users: expectedUsers(s, r), Partners: scalingPartners(s, r),
		Outcomes: store.Map(link.OutcomeIDs, func(id int64) wire.PackageOutcome {
			return wire.PackageOutcome{NodeID: id, Title: opt.NonZero(store.OrZero(s.ToCNodes.Get(id)).Title)}
		}),
		AttendanceURL: store.OrZero(attendanceList(r)).Link,
	}
	if innovation := s.ActiveResult(link.ResultID); innovation != nil {
		view.CoreInnovation = &wire.CoreInnovation{
			Code: innovation.Code, Title: innovation.Title, OwnerCode: programCode(s, innovation.OwnerID()), PhaseID: innovation.PhaseID,
		}
	}
	view.Statement = wire.AmbitionStatement{Title: "2030 Scaling Ambition Statement", Text: statement(s, r, &view)}
	r.Package.Pathway.Statement = opt.Some(view.Statement.Text)
	return view, nil
}

func expectedUsers(s *store.Store, r *store.Result) wire.InnovationUsers {
	users := sections.UsersView(s, r, r.Users())
	for i := range users.Actors {
		actor := &users.Actors[i]
		actor.WomenNonYouth, actor.MenNonYouth = opt.Some(actor.Women.Value-actor.WomenYouth.Value), opt.Some(actor.Men.Value-actor.MenYouth.Value)
	}
	return users
}

func attendanceList(r *store.Result) *store.Evidence {
	return store.First(r.Evidence, func(e *store.Evidence) bool { return e.Active && e.Kind == store.EvidenceWorkshop })
}

func scalingPartners(s *store.Store, r *store.Result) []wire.ScalingPartner {
	var views []wire.ScalingPartner
	for _, p := range r.PartnersIn(store.PartnerRolePackage) {
		institution := store.OrZero(s.Institutions.Get(p.InstitutionID))
		kind := s.InstitutionTypes.Get(institution.TypeID)
		if !institution.Active || kind == nil {
			continue
		}
		views = append(views, wire.ScalingPartner{
			InstitutionID: institution.ID, Name: institution.Name, Acronym: institution.Acronym, TypeName: kind.Name,
			Roles:  store.Map(store.Live(p.Deliveries), func(d *store.PartnerDelivery) int64 { return d.TypeID }),
			LinkID: p.ID, ResultID: r.ID, RoleID: p.Role, Active: true,
		})
	}
	return views
}
