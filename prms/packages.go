package prms

import (
	"context"
	"fmt"
	"slices"
)

func (r *CreatePackageRequest) prepare(ctx context.Context, c *Client) error {
	return c.namePackagePlaces(ctx, r.GeoScope, &r.Regions, &r.Countries)
}

// namePackagePlaces checks that a scope has its places, and gives each the name that PRMS puts in the package's title.
// It replaces the lists rather than change the caller's.
func (c *Client) namePackagePlaces(ctx context.Context, scope GeoScope, regions *[]PackageRegionInput, countries *[]PackageCountryInput) (err error) {
	switch scope {
	case 0:
		return invalidf("a package needs a GeoScope")
	case GeoRegional:
		*regions, err = namePlaces(ctx, "region", *regions, c.Catalog.Regions,
			func(r *PackageRegionInput) (ID, *string) { return r.ID, &r.Name },
			func(r Region) (ID, string) { return r.ID, r.Name })
	case GeoNational, GeoMultiNational, GeoSubnational:
		*countries, err = namePlaces(ctx, "country", *countries, c.Catalog.Countries,
			func(c *PackageCountryInput) (ID, *string) { return c.ID, &c.Name },
			func(c Country) (ID, string) { return c.ID, c.Name })
	default:
	}
	return err
}

func namePlaces[Place, Entry any](
	ctx context.Context, kind string, places []Place, list func(context.Context) ([]Entry, error),
	place func(*Place) (ID, *string), entry func(Entry) (ID, string),
) ([]Place, error) {
	if len(places) == 0 {
		return nil, invalidf("a package of this GeoScope needs a %s", kind)
	}
	places = slices.Clone(places)
	var names map[ID]string
	for i := range places {
		id, name := place(&places[i])
		if *name != "" {
			continue
		}
		if names == nil {
			entries, err := list(ctx)
			if err != nil {
				return nil, prefixed(fmt.Errorf("looking up the name of %s %d: %w", kind, id, err))
			}
			names = make(map[ID]string, len(entries))
			for _, e := range entries {
				known, knownName := entry(e)
				names[known] = knownName
			}
		}
		if *name = names[id]; *name == "" {
			return nil, invalidf("PRMS lists no %s %d; check the id, or give its Name", kind, id)
		}
	}
	return places, nil
}

// Incomplete names the sections and pathway steps that are not complete.
func (c *PackageChecks) Incomplete() []string {
	var names []string
	for _, check := range slices.Concat(c.Sections, c.Steps) {
		// The steps say more than the section that sums them up.
		if !check.Complete && check.Name != "IPSR Innovation use pathway" {
			names = append(names, check.Name)
		}
	}
	return names
}

func (r *SavePackageInformationRequest) prepare(context.Context, *Client) error {
	if !r.Discontinued.Value {
		return nil
	}
	// PRMS needs the list, and takes a reason without a flag for one that does not apply.
	r.Discontinuations = mapRows(r.Discontinuations, func(reason PackageDiscontinuationInput) PackageDiscontinuationInput {
		reason.Active = Some(reason.Active.Or(true))
		return reason
	})
	return nil
}

// Edit returns a request that saves the section as it is, for changing some of it.
func (g *PackageInformation) Edit() SavePackageInformationRequest {
	return SavePackageInformationRequest{
		GenderTag: g.GenderTag, GenderComponentIDs: slices.Clone(g.GenderComponentIDs),
		ClimateTag: g.ClimateTag, ClimateComponentIDs: slices.Clone(g.ClimateComponentIDs),
		NutritionTag: g.NutritionTag, NutritionComponentIDs: slices.Clone(g.NutritionComponentIDs),
		EnvironmentTag: g.EnvironmentTag, EnvironmentComponentIDs: slices.Clone(g.EnvironmentComponentIDs),
		PovertyTag: g.PovertyTag, PovertyComponentIDs: slices.Clone(g.PovertyComponentIDs),
		Discontinued: g.Discontinued,
		Discontinuations: mapRows(g.Discontinuations, func(d Discontinuation) PackageDiscontinuationInput {
			return PackageDiscontinuationInput{ReasonID: d.ReasonID, Description: d.Description}
		}),
		Contact: g.Contact.input(),
	}
}

// SaveContributors saves a package's ToC mappings and programs, and its centers, partners and projects, as
// [SectionsService.SaveContributors] does for other results. With a ToC part it first reads the package's owner,
// because PRMS leaves a package without one unless that part names it.
//
// Route: PATCH /v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}
func (s *PackagesService) SaveContributors(ctx context.Context, packageID ID, request SaveContributorsRequest) error {
	if err := request.fillToCPart(ctx, s.client, packageID); err != nil {
		return err
	}
	return s.saveContributors(ctx, packageID, request)
}
