package sections

import (
	"cmp"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func getCapacitySharing(c *api.Call, in wire.CapacitySharingGetInput) (wire.CapacitySharing, error) {
	r := store.OrZero(c.Results.Get(in.ResultID))
	organizations := organizationsView(c.Store, r, store.PartnerRoleTrainee)
	t := r.Sections.CapacitySharing
	if t == nil || r.Sections.Dropped {
		c.Say("No capacity development data found for this result")
		return wire.CapacitySharing{ResultID: in.ResultID, Organizations: organizations}, nil
	}
	view := wire.CapacitySharing{
		ID: t.ID, ResultID: r.ID, Women: t.Women, Men: t.Men, NonBinary: t.NonBinary, GenderUnknown: t.Unknown,
		Length: t.TermID, DeliveryMethod: t.DeliveryMethodID, ForOrganization: t.ForOrganization, Organizations: organizations,
		Active: true, CreatedBy: t.CreatedBy, CreatedAt: t.CreatedAt, UpdatedBy: t.UpdatedBy, UpdatedAt: t.UpdatedAt,
	}
	if term := c.TrainingTerms.Get(t.TermID); term != nil {
		view.LengthName, view.LengthClass, view.LengthDescription = opt.Some(term.Name), opt.Some(term.Term), opt.Some(term.Description)
	}
	return view, nil
}

func saveCapacitySharing(c *api.Call, in wire.CapacitySharingSaveInput) (wire.Nothing, error) {
	r, err := resultToSave(c.Store, in.ResultID, "results_capacity_developments")
	if err != nil {
		return wire.Nothing{}, err
	}
	if r.Sections.Dropped && r.Sections.CapacitySharing != nil {
		return wire.Nothing{}, secondSection(r, &c.CapacitySharingIDs, capacitySharingKey)
	}
	return wire.Nothing{}, saveTraining(c.Store, r, in.Body, c.Caller.ID)
}

// saveTraining saves the section of a training.
func saveTraining(s *store.Store, r *store.Result, sent wire.SaveCapacitySharingRequest, userID int64) error {
	if err := cmp.Or(
		reference(&s.TrainingTerms, sent.Length, "results_capacity_developments", "capdev_term_id"),
		reference(&s.TrainingDeliveryMethods, sent.DeliveryMethod, "results_capacity_developments", "capdev_delivery_method_id"),
	); err != nil {
		return err
	}
	if r.Sections.CapacitySharing == nil {
		r.Sections.CapacitySharing = &store.CapacitySharing{SectionRow: s.NewSectionRow(&s.CapacitySharingIDs, userID)}
	}
	t := r.Sections.CapacitySharing
	t.Touch(s.Now, userID)
	t.Women, t.Men = opt.Some(sent.Women.Value), opt.Some(sent.Men.Value)
	t.NonBinary, t.Unknown = opt.Some(sent.NonBinary.Value), opt.Some(sent.GenderUnknown.Value)
	sent.Length.MergeInto(&t.TermID)
	sent.DeliveryMethod.MergeInto(&t.DeliveryMethodID)
	t.ForOrganization.Merge(sent.ForOrganization)
	if err := saveOrganizations(s, r, store.PartnerRoleTrainee, sent.OrganizationIDs, userID); err != nil {
		return err
	}
	s.Stamp(&r.RowMeta, userID)
	return nil
}
