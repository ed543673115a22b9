package results

import (
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/directory"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func generalInformation(c *api.Call, in wire.SectionsGeneralInformationInput) (wire.GeneralInformation, error) {
	r := c.ActiveResult(in.ResultID)
	if r == nil || len(store.Live(r.Programs)) == 0 {
		return wire.GeneralInformation{}, notFound()
	}
	if r.Owner() == nil {
		return wire.GeneralInformation{}, api.ReadOfUndefined("id")
	}
	phase := c.PhaseOf(r)
	answer := wire.GeneralInformation{
		ResultID: r.ID, Title: r.Title, Description: r.Description,
		Type: r.Type, TypeName: c.TypeName(r), Level: r.Level, LevelName: c.LevelName(r),
		OwnerLinkID: r.Owner().ID, PhaseName: phase.Name, PhaseYear: opt.NonZero(phase.Year), Carried: opt.Some(r.Replicated),

		GenderTag: r.Tags[store.AreaGender], GenderComponentIDs: c.ComponentIDs(r, store.AreaGender),
		ClimateTag: r.Tags[store.AreaClimate], ClimateComponentIDs: c.ComponentIDs(r, store.AreaClimate),
		NutritionTag: r.Tags[store.AreaNutrition], NutritionComponentIDs: c.ComponentIDs(r, store.AreaNutrition),
		EnvironmentTag: r.Tags[store.AreaEnvironment], EnvironmentComponentIDs: c.ComponentIDs(r, store.AreaEnvironment),
		PovertyTag: r.Tags[store.AreaPoverty], PovertyComponentIDs: c.ComponentIDs(r, store.AreaPoverty),

		KeyStory: r.KeyStory.Value, KeyStoryURL: r.KeyStoryURL, ContactName: r.ContactName,
		Actors: actorsView(c.Store, r), ActorTypes: actorTypesView(c.Store, r),
		Discontinued: r.Discontinued, Discontinuations: DiscontinuationsView(r),
	}
	if contact := c.CachedStaff.Get(r.ContactID); contact != nil {
		view := directory.StaffMember(contact)
		answer.Contact = &view
	}
	return answer, nil
}

func actorsView(s *store.Store, r *store.Result) []wire.ActorInstitution {
	var views []wire.ActorInstitution
	for _, actor := range r.PartnersIn(store.PartnerRoleActor) {
		if institution := s.Institutions.Get(actor.InstitutionID); institution != nil && institution.Active {
			views = append(views, wire.ActorInstitution{
				LinkID: actor.ID, InstitutionID: institution.ID, Name: institution.Name, Acronym: institution.Acronym, RoleID: actor.Role,
				TypeID: institution.TypeID, TypeName: store.OrZero(s.InstitutionTypes.Get(institution.TypeID)).Name,
			})
		}
	}
	return views
}

func actorTypesView(s *store.Store, r *store.Result) []wire.ActorInstitutionType {
	return store.Map(r.PartnerTypesIn(store.PartnerRoleActor), func(t *store.ResultPartnerType) wire.ActorInstitutionType {
		return wire.ActorInstitutionType{
			LinkID: t.ID, TypeID: t.TypeID, TypeName: store.OrZero(s.InstitutionTypes.Get(t.TypeID)).Name, RoleID: t.Role,
		}
	})
}

// DiscontinuationsView lists why investment in r stopped.
func DiscontinuationsView(r *store.Result) []wire.Discontinuation {
	return store.Map(store.Live(r.Discontinuations), func(d *store.ResultDiscontinuation) wire.Discontinuation {
		return wire.Discontinuation{ID: d.ID, ResultID: r.ID, ReasonID: d.ReasonID, Description: d.Description, Active: true}
	})
}

func saveGeneralInformation(c *api.Call, in wire.SectionsSaveGeneralInformationInput) (wire.Nothing, error) {
	s, req, userID := c.Store, in.Body, c.Caller.ID
	if !req.ResultID.Given() {
		return wire.Nothing{}, noSuchColumn("undefined")
	}
	r := Readable(s, req.ResultID.Value)
	if r == nil {
		return wire.Nothing{}, api.Fail(http.StatusNotFound, "The result does not exist")
	}
	if err := checkTypeAndLevel(s, req.Type.Value, req.Level.Value); err != nil {
		return wire.Nothing{}, err
	}
	tags, componentIDs, err := ReadTags(s, req)
	if err != nil {
		return wire.Nothing{}, err
	}
	actorIDs, actorTypeIDs, err := readActors(s, req)
	if err != nil {
		return wire.Nothing{}, err
	}
	if _, err := openPhase(s); err != nil {
		return wire.Nothing{}, err
	}
	// PRMS stores the reasons and the contact before it looks at the title.
	if r.IsInnovation() {
		if err := SaveDiscontinuations(s, r, req.Discontinued.Value, req.Discontinuations, userID); err != nil {
			return wire.Nothing{}, err
		}
	}
	contactID := ContactID(s, req.Contact)
	title, err := freeTitle(s, req.Title.Or(""), r.PhaseID, r.ID)
	if err != nil {
		return wire.Nothing{}, err
	}
	if req.Title.Valid {
		s.Retitle(r, title)
	}
	if r.IsInnovation() {
		SetDiscontinuedStatus(r, req.Discontinued.Value)
	}
	r.Type, r.Level, r.ContactID = req.Type.Value, req.Level.Value, contactID
	r.Tags, r.TagComponent = tags, [store.AreaCount]int64{}
	r.Description.Merge(req.Description)
	r.Discontinued.Merge(req.Discontinued)
	r.ContactName.Merge(req.ContactName)
	r.KeyStory.Merge(req.KeyStory)
	r.KeyStoryURL.Merge(req.KeyStoryURL)
	if !req.KeyStory.Value {
		r.KeyStoryURL = opt.Null[string]()
	}
	s.Stamp(&r.RowMeta, userID)
	s.SetComponents(r, componentIDs, userID)
	s.SetPartners(r, store.PartnerRoleActor, actorIDs, userID)
	s.SetPartnerTypes(r, store.PartnerRoleActor, actorTypeIDs, userID)
	c.Say(fmt.Sprintf("Updated the general information of result %d", r.ID))
	return wire.Nothing{}, nil
}

// ReadTags checks the five tags, and the components of those that are principal.
func ReadTags(s *store.Store, req wire.SaveGeneralInformationRequest) (tags [store.AreaCount]int64, componentIDs []int64, err error) {
	for area, sent := range [store.AreaCount]struct {
		name       string
		tag        opt.Of[int64]
		components []int64
	}{
		{"Gender", req.GenderTag, req.GenderComponentIDs},
		{"Climate change", req.ClimateTag, req.ClimateComponentIDs},
		{"Nutrition", req.NutritionTag, req.NutritionComponentIDs},
		{"Environmental or/and biodiversity", req.EnvironmentTag, req.EnvironmentComponentIDs},
		{"Poverty", req.PovertyTag, req.PovertyComponentIDs},
	} {
		if sent.tag.Valid && s.TagLevels.Get(sent.tag.Value) == nil {
			return tags, nil, api.Fail(http.StatusNotFound, "The "+sent.name+" tag does not exist")
		}
		tags[area] = sent.tag.Value
		if sent.tag.Is(store.TagPrincipal) {
			valid, err := validComponents(s, sent.components)
			if err != nil {
				return tags, nil, err
			}
			componentIDs = append(componentIDs, valid...)
		}
	}
	return tags, componentIDs, nil
}

// validComponents returns impact area components in the order that PRMS stores them, or a 404 for unknown ones.
func validComponents(s *store.Store, ids []int64) ([]int64, error) {
	unknown := store.Filter(ids, func(id int64) bool { return s.ImpactAreaComponents.Get(id) == nil })
	if len(unknown) > 0 {
		names := store.Map(unknown, func(id int64) string { return strconv.FormatInt(id, 10) })
		return nil, api.Fail(http.StatusNotFound, "The impact area scores "+strings.Join(names, ", ")+" do not exist")
	}
	return slices.Sorted(slices.Values(ids)), nil
}

func readActors(s *store.Store, req wire.SaveGeneralInformationRequest) (institutionIDs, typeIDs []int64, err error) {
	if req.ActorIDs == nil {
		return nil, nil, api.ReadOfUndefined("length")
	}
	institutionIDs = store.Map(req.ActorIDs, func(a wire.ActorInstitutionInput) int64 { return a.InstitutionID.Value })
	if err := refuseUnknown(&s.Institutions, institutionIDs, "Institutions do not exist that are intended to assign"); err != nil {
		return nil, nil, err
	}
	if req.ActorTypeIDs == nil {
		return nil, nil, api.ReadOfUndefined("length")
	}
	typeIDs = store.Map(req.ActorTypeIDs, func(a wire.ActorInstitutionTypeInput) int64 { return a.TypeID.Value })
	return institutionIDs, typeIDs, refuseUnknown(&s.InstitutionTypes, typeIDs, "Institutions type do not exist that are intended to assign")
}

func refuseUnknown[T any](table *store.Table[T], ids []int64, message string) error {
	type verdict struct {
		ID    string `json:"institution_id"`
		Valid string `json:"valid"`
	}
	unknown := store.Filter(ids, func(id int64) bool { return table.Get(id) == nil })
	if len(unknown) == 0 {
		return nil
	}
	return api.Fail(http.StatusBadRequest, message).
		With(store.Map(unknown, func(id int64) verdict { return verdict{strconv.FormatInt(id, 10), "0"} }))
}

// SetDiscontinuedStatus moves a result to Discontinued, or from there back to Editing.
func SetDiscontinuedStatus(r *store.Result, discontinued bool) {
	if discontinued {
		r.Status = store.StatusDiscontinued
	} else if r.Status == store.StatusDiscontinued {
		r.Status = store.StatusEditing
	}
}

// SaveDiscontinuations replaces the reasons of a discontinued result, and removes those of any other.
// A new reason is always active; a removed one comes back only if it is sent as active.
func SaveDiscontinuations(s *store.Store, r *store.Result, discontinued bool, reasons []wire.DiscontinuationInput, userID int64) error {
	if !discontinued {
		store.Deactivate(s, r.Discontinuations, userID)
		return nil
	}
	if reasons == nil {
		return api.ReadOfUndefined("map")
	}
	for _, row := range r.Discontinuations {
		if !slices.ContainsFunc(reasons, func(sent wire.DiscontinuationInput) bool { return sent.ReasonID.Is(row.ReasonID) }) {
			s.SetActive(&row.RowMeta, false, userID)
		}
	}
	for _, sent := range reasons {
		row := store.First(r.Discontinuations, func(d *store.ResultDiscontinuation) bool { return sent.ReasonID.Is(d.ReasonID) })
		switch {
		case row != nil:
			sent.Active.MergeInto(&row.Active)
			s.Stamp(&row.RowMeta, userID)
		case s.DiscontinuationReasons.Get(sent.ReasonID.Value) == nil:
			return api.BrokenReference("results_investment_discontinued_options", "investment_discontinued_option_id")
		default:
			row = &store.ResultDiscontinuation{ID: s.RowIDs.Discontinuation.Next(), RowMeta: s.NewMeta(userID), ReasonID: sent.ReasonID.Value}
			r.Discontinuations = append(r.Discontinuations, row)
		}
		row.Description.Merge(sent.Description)
	}
	return nil
}

// ContactID returns the staff record of a contact, made from the request if the directory lacks it, or 0 for none.
func ContactID(s *store.Store, contact *wire.ContactInput) int64 {
	if contact == nil || contact.Email.Value == "" {
		return 0
	}
	if known := s.StaffByIdentifier(contact.Email.Value); known != nil {
		return known.ID
	}
	return s.CacheStaff(store.StaffMember{
		Email: contact.Email.Value, CommonName: contact.CommonName, DisplayName: contact.DisplayName,
		FirstName: contact.FirstName, LastName: contact.LastName,
		AccountName: contact.AccountName, PrincipalName: contact.PrincipalName,
		Title: contact.Title, Department: contact.Department, Company: contact.Company, Manager: contact.Manager,
		EmployeeID: contact.EmployeeID, EmployeeNumber: contact.EmployeeNumber, EmployeeType: contact.EmployeeType,
		Description: contact.Description,
	}).ID
}
