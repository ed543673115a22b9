package prms

import (
	"context"
	"slices"
)

// SaveAssessment saves step 3: the readiness and use levels of a package's innovations, and who uses the core today.
// It first reads the step, for the ids that PRMS needs and the workshop answers that it would clear.
//
// An innovation that is not in the package is ErrInvalid, and so is a row of users that PRMS would skip in silence.
// PRMS answers before it has written the users, so an immediate read can miss them.
//
// Route: PATCH /api/ipsr/innovation-pathway/save/step-three/{resultId}
func (s *PathwayService) SaveAssessment(ctx context.Context, packageID ID, request SaveAssessmentRequest) error {
	users := orZero(request.Users)
	if err := users.check(); err != nil {
		return err
	}
	saved, err := s.Assessment(ctx, packageID)
	if err != nil {
		return err
	}
	if len(users.Actors)+len(users.Measures) > 0 && request.Core.Use == 0 && saved.Core.Use == 0 {
		// PRMS throws outside the request when it updates such a row without the level.
		return invalidf("actors and measures need the core's Use level")
	}
	workshop := &request.Workshop
	request.Core.LinkID = saved.Core.LinkID
	workshop.Held, workshop.Scope = saved.Answers.workshopWith(workshop.Held, workshop.Scope)

	// PRMS would change any package's link, given its id.
	request.Complementary = slices.Clone(request.Complementary)
	for i, sent := range request.Complementary {
		at := slices.IndexFunc(saved.Complementary, func(a InnovationAssessment) bool {
			return a.LinkID == sent.LinkID || sent.LinkID == 0 && a.ResultID == sent.ResultID
		})
		if at < 0 {
			return invalidf("Complementary[%d] names no complementary innovation of package %d", i, packageID)
		}
		request.Complementary[i].LinkID = saved.Complementary[at].LinkID
	}
	return s.saveAssessment(ctx, packageID, request)
}

func (*SaveAssessmentRequest) packagePart() string { return "result_innovation_package" }

func (u *CurrentUsersInput) check() error {
	for i, actor := range u.Actors {
		if err := checkPackageActor(i, actor.Active, actor.Type, actor.TotalOnly, actor.Total); err != nil {
			return err
		}
	}
	for i, organization := range u.Organizations {
		if organization.Active.Or(true) && organization.TypeID == 0 {
			return invalidf("Users.Organizations[%d] needs a TypeID", i)
		}
	}
	for i, measure := range u.Measures {
		if measure.Unit == "" && measure.ID == 0 {
			return invalidf("Users.Measures[%d] needs a Unit or an ID", i)
		}
	}
	return nil
}
