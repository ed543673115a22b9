package packages

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func saveAmbition(c *api.Call, in wire.PathwaySaveAmbitionInput) ([]*wire.SavedPart, error) {
	r, req := c.ActiveResult(in.PackageID), in.Body
	if r == nil {
		return nil, api.Crash(notFound)
	}
	if err := phaseOpen(c.Store); err != nil {
		return nil, err
	}
	outcomes := partOf(saveOutcomes(r, req.OutcomeIDs), "The EOI Outcomes have been saved successfully")
	consensus := saveConsensus(c.Store, r, req.Answers)
	if err := saveScalingPartners(c, r, req.Partners); err != nil {
		return nil, err
	}
	saveExpectedUsers(c, r, store.OrZero(req.Users))
	place := partOf(savePlaces(c, r, req), "The Geo Scope was saved correctly")

	answers := req.Answers
	if answers == nil {
		return nil, api.ReadOfUndefined("result_innovation_package_id")
	}
	pathway, failure := saveWorkshopAnswers(c.Store, wire.WorkshopInput{
		PackageID: answers.PackageID, Held: answers.WorkshopHeld, Scope: answers.WorkshopScope, Readiness: answers.Readiness, Use: answers.Use,
	})
	if failure != nil {
		return nil, failure
	}
	pathway.ParticipantsConsent.Merge(answers.ParticipantsConsent)
	levels := failedPart(saveLevels(c.Store, req.Core, answers.WorkshopScope.Value))
	return []*wire.SavedPart{outcomes, consensus, nil, nil, place, levels, saveWorkshop(c, r, req)}, nil
}

func partOf(failure *api.Failure, success string) *wire.SavedPart {
	return cmp.Or(failedPart(failure), &wire.SavedPart{Status: http.StatusOK, Message: success})
}

func saveOutcomes(r *store.Result, outcomes []wire.PackageOutcomeInput) *api.Failure {
	link := r.Package.CoreLink()
	if link == nil {
		return api.ReadOfNull("result_by_innovation_package_id")
	}
	if outcomes == nil {
		return api.Crash("eoiOutcomes is not iterable")
	}
	var wanted []int64
	for _, outcome := range outcomes {
		if outcome.NodeID.Alt { // PRMS compares with the stored id, which is a string
			wanted = append(wanted, outcome.NodeID.Value)
		}
	}
	link.OutcomeIDs = replaced(link.OutcomeIDs, wanted)
	return nil
}

// replaced returns the wanted values in the order of their rows: those that were saved, then the new ones.
func replaced[T comparable](saved, wanted []T) []T {
	kept := store.Filter(saved, func(value T) bool { return slices.Contains(wanted, value) })
	for _, value := range wanted {
		if !slices.Contains(kept, value) {
			kept = append(kept, value)
		}
	}
	return kept
}

// saveConsensus returns nil if it fails, which is all that PRMS says of that.
func saveConsensus(s *store.Store, r *store.Result, answers *wire.PathwayAnswersInput) *wire.SavedPart {
	if answers == nil || !known(&s.ConsensusAnswers, answers.ConsensusID.Value) ||
		!known(&s.CountryConvenerAnswers, answers.CountryConvenerID.Value) ||
		!known(&s.RegionalLeadershipAnswers, answers.RegionalLeadershipID.Value) ||
		!known(&s.RegionalInitiativeAnswers, answers.RegionalInitiativeID.Value) ||
		!known(&s.BackstoppingAnswers, answers.BackstoppingID.Value) {
		return nil
	}
	pathway := store.OrZero(r.Package.Pathway)
	r.Package.Pathway = pathway
	answers.ConsensusID.MergeInto(&pathway.ConsensusID)
	answers.CountryConvenerID.MergeInto(&pathway.CountryConvenerID)
	answers.RegionalLeadershipID.MergeInto(&pathway.RegionalLeadershipID)
	answers.RegionalInitiativeID.MergeInto(&pathway.RegionalInitiativeID)
	answers.BackstoppingID.MergeInto(&pathway.BackstoppingID)
	return &wire.SavedPart{}
}

func saveScalingPartners(c *api.Call, r *store.Result, partners []wire.ScalingPartnerInput) error {
	for _, partner := range partners {
		if err := checkPartner(c.Store, partner.InstitutionID.Value, partner.Roles); err != nil {
			return err
		}
	}
	ids := store.Map(partners, func(p wire.ScalingPartnerInput) int64 { return p.InstitutionID.Value })
	for i, row := range c.SetPartners(r, store.PartnerRolePackage, ids, c.Caller.ID) {
		c.SetDeliveries(row, partners[i].Roles, c.Caller.ID)
	}
	return nil
}

func checkPartner(s *store.Store, institutionID int64, roles []int64) error {
	if s.Institutions.Get(institutionID) == nil {
		return api.BrokenReference("results_by_institution", "institutions_id")
	}
	if !known(&s.PartnerRoles, roles...) {
		return api.BrokenReference("result_by_institutions_by_deliveries_type", "partner_delivery_type_id")
	}
	return nil
}

// savePlaces replaces the places and words the title anew, a little otherwise than a create does.
func savePlaces(c *api.Call, r *store.Result, req wire.SaveAmbitionRequest) *api.Failure {
	link := r.Package.CoreLink()
	if link == nil {
		return api.ReadOfNull("result_id")
	}
	store.Deactivate(c.Store, r.Regions, 0)
	store.Deactivate(c.Store, r.Countries, 0)

	where, coreTitle := places{req.GeoScope.Value, req.Regions, req.Countries}, c.Results.Get(link.ResultID).Title
	var title string
	switch {
	case where.scope == store.GeoRegional && where.regions == nil:
		return api.ReadOfUndefined("map")
	case where.scope == store.GeoRegional:
		title = where.title(strings.TrimSuffix(coreTitle, "."))
	case !where.ofCountries():
		title = where.title(strings.TrimSpace(strings.TrimSuffix(coreTitle, ".")))
	case where.countries != nil:
		title = where.title(coreTitle)
	}
	if !known(&c.GeoScopes, where.scope) {
		return api.BrokenReference("result", "geographic_scope_id")
	}
	if failure := where.addTo(c, r); failure != nil {
		return failure
	}
	c.Retitle(r, title)
	req.GeoScope.MergeInto(&r.GeoScope)
	r.UpdatedAt = c.Now
	return nil
}

func saveWorkshop(c *api.Call, r *store.Result, req wire.SaveAmbitionRequest) *wire.SavedPart {
	list, pathway := attendanceList(r), store.OrZero(r.Package.Pathway)
	switch held := !req.Answers.WorkshopHeld.Is(false); {
	case !held && list == nil:
		return failedPart(errNoCriteria)
	case !held:
		c.SetActive(&list.RowMeta, false, c.Caller.ID)
		pathway.Experts = nil
		return &wire.SavedPart{Message: "The link workshop list have been inactive successfully"}
	case list != nil:
		req.AttendanceURL.MergeInto(&list.Link)
	default:
		c.AddEvidence(r, store.Evidence{Kind: store.EvidenceWorkshop, Link: req.AttendanceURL.Value}, c.Caller.ID)
	}
	return cmp.Or(failedPart(saveExperts(c.Store, pathway, req.Experts)), &wire.SavedPart{Valid: true})
}

func saveExperts(s *store.Store, pathway *store.Pathway, experts []wire.WorkshopExpertInput) *api.Failure {
	var kept []*store.WorkshopExpert
	for _, sent := range experts {
		first, last := sent.FirstName.Value, sent.LastName.Value
		if first == "" || last == "" {
			return api.Fail(http.StatusBadRequest, "The expert workshop organized is required")
		}
		expert := store.First(pathway.Experts, func(e *store.WorkshopExpert) bool {
			return store.SameText(e.FirstName, first) && store.SameText(e.LastName, last)
		})
		if expert == nil {
			expert = &store.WorkshopExpert{ID: s.PackageIDs.Expert.Next()}
			pathway.Experts = append(pathway.Experts, expert)
		}
		expert.FirstName, expert.LastName = first, last
		expert.Email.Merge(sent.Email)
		expert.Role.Merge(sent.Role)
		kept = append(kept, expert)
	}
	pathway.Experts = replaced(pathway.Experts, kept)
	return nil
}
