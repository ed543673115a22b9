package prms

import (
	"context"
	"errors"
	"net/http"
	"slices"
)

// SaveInvestment saves step 4: who is expected to invest how much in a package, its materials and its scaling studies.
//
// Materials and studies that are left out are removed; to change only some, start from [PackageInvestment.Edit].
// Projects and partners must be on the package already. PRMS saves the step part by part, so after an [*APIError] the
// other parts may be saved. It gives no reason for a save that fails as a whole, as for an unknown package.
//
// Route: PATCH /v2/api/ipsr-framework/ipsr-pathway/save/step-four/{resultId}
func (s *PathwayService) SaveInvestment(ctx context.Context, packageID ID, request SaveInvestmentRequest) error {
	saved, err := s.saveInvestment(ctx, packageID, request)
	if failure := new(APIError); errors.As(err, &failure) && failure.StatusCode == http.StatusOK && failure.hint == "" {
		failure.hint = "check that the package exists, that an IPSR phase is open, and the Duration and TimeUnit"
	}
	if err != nil {
		return err
	}
	return partsError(opPathwaySaveInvestment, packageID, saved.Materials, saved.Programs, saved.Projects, saved.Partners)
}

func (r *SaveInvestmentRequest) prepare(context.Context, *Client) error {
	studied := len(r.ScalingStudyURLs) > 0
	if r.HasScalingStudies = Some(r.HasScalingStudies.Or(studied)); studied && !r.HasScalingStudies.Value {
		return invalidf("HasScalingStudies is false, so PRMS would drop the ScalingStudyURLs")
	}
	r.Programs, r.Projects, r.Partners = slices.Clone(r.Programs), slices.Clone(r.Projects), slices.Clone(r.Partners)
	// PRMS fails on an amount that is absent rather than null.
	var amounts []*Optional[float64]
	for i := range r.Programs {
		amounts = append(amounts, &r.Programs[i].Amount)
	}
	for i := range r.Projects {
		amounts = append(amounts, &r.Projects[i].Amount)
	}
	for i, row := range r.Partners {
		if row.InstitutionID == 0 && row.LinkID == 0 { // PRMS would take the first partner
			return invalidf("Partners[%d] names no partner", i)
		}
		amounts = append(amounts, &r.Partners[i].Amount)
	}
	for _, amount := range amounts {
		amount.Null = !amount.Valid
	}
	return nil
}

// Edit returns a request that saves the step as it is, for changing some of it. It lists no investors, since those
// that are left out stay.
func (i *PackageInvestment) Edit() SaveInvestmentRequest {
	return SaveInvestmentRequest{
		MaterialURLs:     materialURLs(i.Materials),
		ScalingStudyURLs: slices.Clone(i.ScalingStudyURLs),
	}
}

// AddInvestingProject adds a bilateral project that is expected to invest in a package; SaveInvestment sets how much.
// Adding one twice is no error, and projects from [PackagesService.SaveContributors] need no adding.
//
// Route: PATCH /v2/api/ipsr-framework/ipsr-pathway/save/step-four/bilaterals/{resultId}
func (s *PathwayService) AddInvestingProject(ctx context.Context, packageID, projectID ID) error {
	if projectID <= 0 {
		return invalidf("the project's id is %d", projectID)
	}
	added, err := s.addInvestingProject(ctx, packageID, projectID)
	if err == nil && added.Failed {
		return packageError(opPathwayAddInvestingProject, packageID, http.StatusOK, "The project was not added; check that it and the package exist")
	}
	return err
}
