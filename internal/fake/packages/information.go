package packages

import (
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/directory"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func generalInformation(c *api.Call, in wire.PackagesGeneralInformationInput) (wire.PackageInformation, error) {
	r := c.ActiveResult(in.PackageID)
	if r == nil || r.Owner() == nil {
		return wire.PackageInformation{}, errNoPackage
	}
	view := wire.PackageInformation{
		ResultID: r.ID, ResultCode: r.Code, Title: r.Title, Description: r.Description, Type: r.Type, TypeName: c.TypeName(r),
		OwnerID: r.OwnerID(), OwnerCode: programCode(c.Store, r.OwnerID()),
		Year: opt.NonZero(r.Year), CreatedAt: r.CreatedAt, Carried: r.Replicated,
		KeyStory: r.KeyStory.Value, KeyStoryURL: r.KeyStoryURL, ContactName: r.ContactName, ContactID: r.ContactID,
		GeoScope: r.GeoScope, GeoScopeName: opt.NonZero(store.OrZero(c.GeoScopes.Get(r.GeoScope)).Name),
		Regions: regionsView(c.Store, r), Countries: countriesView(c.Store, r, false),
		Discontinued: r.Discontinued, Discontinuations: results.DiscontinuationsView(r),
	}
	tag := func(area int) (int64, opt.Of[string], []int64) {
		return r.Tags[area], opt.NonZero(store.OrZero(c.TagLevels.Get(r.Tags[area])).Name), c.ComponentIDs(r, area)
	}
	view.GenderTag, view.GenderTagName, view.GenderComponentIDs = tag(store.AreaGender)
	view.ClimateTag, view.ClimateTagName, view.ClimateComponentIDs = tag(store.AreaClimate)
	view.NutritionTag, view.NutritionTagName, view.NutritionComponentIDs = tag(store.AreaNutrition)
	view.EnvironmentTag, view.EnvironmentTagName, view.EnvironmentComponentIDs = tag(store.AreaEnvironment)
	view.PovertyTag, view.PovertyTagName, view.PovertyComponentIDs = tag(store.AreaPoverty)
	if member := c.CachedStaff.Get(r.ContactID); member != nil {
		contact := directory.StaffMember(member)
		view.Contact = &contact
	}
	return view, nil
}

func saveGeneralInformation(c *api.Call, in wire.PackagesSaveGeneralInformationInput) (wire.Nothing, error) {
	r, req := c.Results.Get(in.PackageID), in.Body
	if err := phaseOpen(c.Store); err != nil {
		return wire.Nothing{}, err
	}
	// One other holder of the title is not enough to stop PRMS, and no number is if the package has the title already.
	if holders := resultsLike(c.Store, req.Title.Printed()); len(holders) > 1 && !slices.Contains(holders, r) {
		return wire.Nothing{}, titleTaken("The title already exists, in the following results: %s", holders)
	}
	if r == nil && req.Discontinued.Value {
		return wire.Nothing{}, api.ReadOfNull("geographic_scope_id")
	} else if r == nil {
		return wire.Nothing{}, api.ReadOfNull("status_id")
	}
	contactID := results.ContactID(c.Store, req.Contact)
	tags, componentIDs, err := results.ReadTags(c.Store, tagsOf(req))
	if err != nil {
		return wire.Nothing{}, err
	}
	if req.Title.Given() {
		c.Retitle(r, req.Title.Value)
	}
	r.Tags, r.TagComponent, r.ContactID = tags, [store.AreaCount]int64{}, contactID
	r.Description.Merge(req.Description)
	r.ContactName.Merge(req.ContactName)
	r.Discontinued.Merge(req.Discontinued)
	results.SetDiscontinuedStatus(r, req.Discontinued.Value)
	c.Stamp(&r.RowMeta, c.Caller.ID)
	c.SetComponents(r, componentIDs, c.Caller.ID)
	return wire.Nothing{}, saveDiscontinuations(c, r, req)
}

// tagsOf gives the tags in the form of other results, which unlike packages refuse a tag of 0.
func tagsOf(req wire.SavePackageInformationRequest) wire.SaveGeneralInformationRequest {
	return wire.SaveGeneralInformationRequest{
		GenderTag: opt.NonZero(req.GenderTag.Value), GenderComponentIDs: req.GenderComponentIDs,
		ClimateTag: opt.NonZero(req.ClimateTag.Value), ClimateComponentIDs: req.ClimateComponentIDs,
		NutritionTag: opt.NonZero(req.NutritionTag.Value), NutritionComponentIDs: req.NutritionComponentIDs,
		EnvironmentTag: opt.NonZero(req.EnvironmentTag.Value), EnvironmentComponentIDs: req.EnvironmentComponentIDs,
		PovertyTag: opt.NonZero(req.PovertyTag.Value), PovertyComponentIDs: req.PovertyComponentIDs,
	}
}

// saveDiscontinuations differs from that of other results in that a new reason is active only if it is sent so.
func saveDiscontinuations(c *api.Call, r *store.Result, req wire.SavePackageInformationRequest) error {
	var reasons []wire.DiscontinuationInput
	if req.Discontinuations != nil {
		reasons = store.Map(req.Discontinuations, func(sent wire.PackageDiscontinuationInput) wire.DiscontinuationInput {
			return wire.DiscontinuationInput(sent)
		})
	}
	saved := len(r.Discontinuations)
	err := results.SaveDiscontinuations(c.Store, r, req.Discontinued.Value, reasons, c.Caller.ID)
	for _, added := range r.Discontinuations[saved:] {
		added.Active = slices.ContainsFunc(reasons, func(sent wire.DiscontinuationInput) bool {
			return sent.ReasonID.Is(added.ReasonID) && sent.Active.Value
		})
	}
	return err
}

func contributors(c *api.Call, in wire.PackagesContributorsInput) (wire.Contributors, error) {
	return results.ServeContributors(c, wire.SectionsContributorsInput{ResultID: in.PackageID})
}

func saveContributors(c *api.Call, in wire.PackagesSaveContributorsInput) (wire.Nothing, error) {
	return results.ServeSaveContributors(c, wire.SectionsSaveContributorsInput{ResultID: in.PackageID, Body: in.Body})
}
