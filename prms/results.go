package prms

import (
	"cmp"
	"context"
	"slices"
	"strings"
)

// Incomplete returns the sections that are not complete yet.
func (c *Checks) Incomplete() []Section {
	var sections []Section
	for _, check := range c.Sections {
		if !check.Complete {
			sections = append(sections, check.Section)
		}
	}
	return sections
}

// SaveGeneralInformation saves a result's title, description, impact area tags and contact person.
//
// Texts and flags that are left out stay as they are, but tags, components, Contact, KeyStoryURL and the lists are
// cleared, and a discontinued innovation returns to Editing. To change only some, start from
// [GeneralInformation.Edit]. A title that is taken is ErrConflict.
//
// Route: PATCH /v2/api/results/create/general-information
func (s *SectionsService) SaveGeneralInformation(ctx context.Context, resultID ID, request SaveGeneralInformationRequest) error {
	if request.Title != "" && strings.TrimSpace(request.Title) == "" {
		return invalidf("the title is only spaces: leave it empty to keep the saved one")
	}
	if request.Type == 0 || request.Level == 0 {
		result, err := s.client.Results.Get(ctx, resultID)
		if err != nil {
			return err
		}
		request.Type, request.Level = cmp.Or(request.Type, result.Type), cmp.Or(request.Level, result.Level)
	}
	if request.Discontinued.Value {
		// PRMS crashes without the list, and brings a removed reason back only if it is sent as active.
		request.Discontinuations = mapRows(request.Discontinuations, func(reason DiscontinuationInput) DiscontinuationInput {
			reason.Active = Some(reason.Active.Or(true))
			return reason
		})
	}
	return s.saveGeneralInformation(ctx, resultID, request)
}

// Edit returns a request that saves the section as it is, to be changed before it is sent.
func (g *GeneralInformation) Edit() SaveGeneralInformationRequest {
	return SaveGeneralInformationRequest{
		Title: g.Title, Description: g.Description, Type: g.Type, Level: g.Level,

		GenderTag: g.GenderTag, GenderComponentIDs: slices.Clone(g.GenderComponentIDs),
		ClimateTag: g.ClimateTag, ClimateComponentIDs: slices.Clone(g.ClimateComponentIDs),
		NutritionTag: g.NutritionTag, NutritionComponentIDs: slices.Clone(g.NutritionComponentIDs),
		EnvironmentTag: g.EnvironmentTag, EnvironmentComponentIDs: slices.Clone(g.EnvironmentComponentIDs),
		PovertyTag: g.PovertyTag, PovertyComponentIDs: slices.Clone(g.PovertyComponentIDs),

		KeyStory: Some(g.KeyStory), KeyStoryURL: g.KeyStoryURL, Discontinued: g.Discontinued,
		ActorIDs:     mapRows(g.Actors, func(a ActorInstitution) ID { return a.InstitutionID }),
		ActorTypeIDs: mapRows(g.ActorTypes, func(a ActorInstitutionType) ID { return a.TypeID }),
		Discontinuations: mapRows(g.Discontinuations, func(d Discontinuation) DiscontinuationInput {
			return DiscontinuationInput{ReasonID: d.ReasonID, Description: d.Description}
		}),
		Contact: g.Contact.input(),
	}
}

// input names a contact that PRMS already knows, or nobody for nil.
func (m *StaffMember) input() *ContactInput {
	if m == nil {
		return nil
	}
	return &ContactInput{Email: m.Email}
}

// SaveLinks replaces a result's links to other results and to reports from before PRMS.
//
// An unknown code is stored as a blank legacy link, and the old links to results stay; ahead of the known codes it
// gives status 500. They also stay if ResultCodes is empty and LegacyURLs is not: save both empty first to drop them.
//
// Route: POST /api/results/linked/create/{resultId}
func (s *SectionsService) SaveLinks(ctx context.Context, resultID ID, request SaveLinksRequest) error {
	if request.Innovations == nil {
		result, err := s.client.Results.Get(ctx, resultID)
		if err != nil {
			return err
		}
		if result.Type == TypePolicyChange { // PRMS crashes without the flags
			saved, err := s.Links(ctx, resultID)
			if err != nil {
				return err
			}
			request.Innovations = &saved.Innovations
		}
	}
	return s.saveLinks(ctx, resultID, request)
}
