package prms

import (
	"cmp"
	"context"
	"net/http"
	"slices"
)

// Places in the answer to a save of step 1.
const (
	consensusPart = 1
	workshopPart  = 6
)

// SaveAmbition saves step 1: where, for whom and with whom a package is to be scaled by 2030. It first reads the step,
// for the ids that PRMS needs and the workshop answers that it would clear.
//
// Places, outcomes, partners and experts that are left out are removed; to change only some, start from
// [Ambition.Edit]. Every save makes the package's title anew. A row of users that PRMS would skip in silence is
// ErrInvalid. PRMS saves the step part by part, so after an [*APIError] the other parts may be saved.
//
// Route: PATCH /api/ipsr/innovation-pathway/save/step-one/{resultId}
func (s *PathwayService) SaveAmbition(ctx context.Context, packageID ID, request SaveAmbitionRequest) error {
	if err := request.complete(ctx, s.client); err != nil {
		return err
	}
	saved, err := s.Ambition(ctx, packageID)
	if err != nil {
		return err
	}
	answers := &request.Answers
	request.Core.LinkID = orZero(saved.Core).LinkID
	answers.WorkshopHeld, answers.WorkshopScope = saved.Answers.workshopWith(answers.WorkshopHeld, answers.WorkshopScope)
	noWorkshop := answers.WorkshopHeld.Valid && !answers.WorkshopHeld.Value
	if !noWorkshop && !request.AttendanceURL.Valid {
		// PRMS saves the experts only after the list, whose link cannot be null.
		if request.AttendanceURL.Null {
			saved.AttendanceURL = ""
		}
		request.AttendanceURL = Some(saved.AttendanceURL)
	}

	parts, err := s.saveAmbition(ctx, packageID, request)
	if err != nil {
		return err
	}
	if len(parts) > workshopPart {
		if parts[consensusPart] == nil {
			parts[consensusPart] = &savedPart{
				Status: http.StatusInternalServerError, Message: "The answers on consensus and awareness were not saved; check their ids",
			}
		}
		if noWorkshop && saved.AttendanceURL == "" {
			parts[workshopPart] = nil // PRMS fails to remove a list that is not there
		}
	}
	return partsError(opPathwaySaveAmbition, packageID, parts...)
}

func (*SaveAmbitionRequest) packagePart() string { return "result_ip" }

// workshopWith returns the workshop answers to send, with the saved ones for those that were left out.
func (a *PathwayAnswers) workshopWith(held Optional[bool], scope WorkshopScope) (Optional[bool], WorkshopScope) {
	if !held.Valid && !held.Null && a.WorkshopHeld.Valid {
		held = a.WorkshopHeld
	}
	if held.Value {
		scope = cmp.Or(scope, a.WorkshopScope)
	}
	return held, scope
}

func (r *SaveAmbitionRequest) complete(ctx context.Context, c *Client) error {
	for i, expert := range r.Experts {
		if expert.FirstName == "" || expert.LastName == "" {
			return invalidf("Experts[%d] needs a FirstName and a LastName", i)
		}
	}
	if r.Users != nil {
		users := *r.Users
		if err := checkExpectedUsers(users); err != nil {
			return err
		}
		// Without the flag, an organization type that was once removed would stay removed.
		users.Organizations = slices.Clone(users.Organizations)
		for i := range users.Organizations {
			users.Organizations[i].Active = Some(users.Organizations[i].Active.Or(true))
		}
		r.Users = &users
	}
	return c.namePackagePlaces(ctx, r.GeoScope, &r.Regions, &r.Countries)
}

func checkExpectedUsers(users InnovationUsersInput) error {
	for i, actor := range users.Actors {
		if err := checkPackageActor(i, actor.Active, actor.Type, actor.TotalOnly, actor.Total); err != nil {
			return err
		}
	}
	for i, organization := range users.Organizations {
		if organization.Active.Or(true) && organization.TypeID == 0 {
			return invalidf("Users.Organizations[%d] needs a TypeID", i)
		}
	}
	for i, measure := range users.Measures {
		if measure.Active.Or(true) && (measure.Unit == "" || measure.ID == 0 && measure.Quantity.Value == 0) {
			return invalidf("Users.Measures[%d] needs a Unit and a Quantity", i)
		}
	}
	return nil
}

func checkPackageActor(i int, active Optional[bool], kind ActorType, totalOnly bool, total Optional[int]) error {
	switch {
	case active.Or(true) && kind == 0:
		return invalidf("Users.Actors[%d] needs a Type", i)
	case totalOnly && total.Value == 0:
		return invalidf("Users.Actors[%d] is TotalOnly, so it needs a Total", i)
	}
	return nil
}

// Edit returns a request that saves the step as it is, for changing some of it. It lists no users and no answers,
// since those that are left out stay.
func (a *Ambition) Edit() SaveAmbitionRequest {
	return SaveAmbitionRequest{
		GeoScope: a.GeoScope,
		Regions:  mapRows(a.Regions, func(r PackageRegion) PackageRegionInput { return PackageRegionInput{ID: r.ID, Name: r.Name} }),
		Countries: mapRows(a.Countries, func(c PackageCountry) PackageCountryInput {
			areas := mapRows(c.Areas, func(area SubnationalArea) string { return area.Code })
			return PackageCountryInput{ID: c.ID, Name: c.Name, AreaCodes: areas}
		}),
		OutcomeIDs: mapRows(a.Outcomes, func(o PackageOutcome) ID { return o.NodeID }),
		Partners: mapRows(a.Partners, func(p ScalingPartner) ScalingPartnerInput {
			return ScalingPartnerInput{InstitutionID: p.InstitutionID, Roles: slices.Clone(p.Roles)}
		}),
		Experts: mapRows(a.Experts, func(e WorkshopExpert) WorkshopExpertInput {
			return WorkshopExpertInput{FirstName: e.FirstName, LastName: e.LastName}
		}),
	}
}
