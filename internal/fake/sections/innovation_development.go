package sections

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func getDevelopment(c *api.Call, in wire.InnovationDevelopmentGetInput) (wire.InnovationDevelopment, error) {
	r := store.OrZero(c.ActiveResult(in.ResultID))
	d := r.Sections.InnovationDevelopment
	if d == nil {
		return wire.InnovationDevelopment{}, api.ReadOfUndefined("innovation_readiness_level_id")
	}
	view := wire.InnovationDevelopment{
		ID: d.ID, ResultID: r.ID, ShortTitle: d.ShortTitle, Character: d.CharacterizationID, Nature: d.NatureID,
		NewVariety: d.NewVariety, Varieties: d.Varieties,
		Developers: d.Developers, Collaborators: d.Collaborators, Acknowledgement: d.Acknowledgement,
		Readiness: d.ReadinessID, PreviousReadiness: c.PreviousReadinessID(r),
		ReadinessText: d.ReadinessText, ReadinessJustification: d.ReadinessJustification,
		PublishProfile: d.PublishPDF, HasScalingStudies: d.HasScalingStudies,
		UsersUndecided: d.UsersUndecided, Users: UsersView(c.Store, r, r.Users()),
		ProgramBudgets: ProgramBudgets(c.Store, r), ProjectBudgets: ProjectBudgets(c.Store, r), PartnerBudgets: partnerBudgetsView(c.Store, r),
		ReferenceMaterials: MaterialsView(r, store.EvidenceMaterials), Pictures: MaterialsView(r, store.EvidencePictures),
		IPSupportCenter: opt.NonZero(d.IPSupportCenter),
		Active:          true, CreatedBy: d.CreatedBy, CreatedAt: d.CreatedAt, UpdatedBy: d.UpdatedBy, UpdatedAt: d.UpdatedAt,
	}
	if d.ReadinessID >= wire.Readiness6 {
		view.ScalingStudyURLs = d.ScalingStudyURLs
	}
	if lead := r.LeadCenter(); lead != nil {
		view.HasLeadCenter, view.IPSupportCenter = true, opt.Some(lead.Code)
	}
	if results.Readable(c.Store, r.ID) != nil {
		result := results.View(c.Store, r)
		view.Result = &result
	}
	return view, nil
}

// MaterialsView lists the active evidence of one kind as reference materials.
func MaterialsView(r *store.Result, kind int64) []wire.ReferenceMaterial {
	return store.Map(r.EvidenceOf(kind), func(e *store.Evidence) wire.ReferenceMaterial {
		return wire.ReferenceMaterial{ID: e.ID, ResultID: r.ID, URL: e.Link, Description: e.Description, KindID: kind, Uploaded: e.Uploaded, Active: true}
	})
}

func saveDevelopment(c *api.Call, in wire.InnovationDevelopmentSaveInput) (wire.Nothing, error) {
	r, err := resultToSave(c.Store, in.ResultID, "results_innovations_dev")
	if err != nil {
		return wire.Nothing{}, err
	}
	if !r.Active && r.Sections.InnovationDevelopment != nil {
		return wire.Nothing{}, secondSection(r, &c.InnovationDevelopmentIDs, innovationDevelopmentKey)
	}
	return wire.Nothing{}, saveDevelopmentOf(c.Store, r, in.Body, c.Caller.ID)
}

func saveDevelopmentOf(s *store.Store, r *store.Result, sent wire.SaveInnovationDevelopmentRequest, userID int64) error {
	if err := saveDevelopmentRow(s, r, sent, userID); err != nil {
		return err
	}
	if err := saveQuestionnaire(s, &r.Sections, sent); err != nil {
		return err
	}
	if err := saveMaterials(s, r, sent.MaterialURLs, userID); err != nil {
		return err
	}
	saveProgramBudgets(s, r, sent.ProgramBudgets, userID)
	openProjectBudgets(s, r, userID)
	saveProjectBudgets(s, r, sent.ProjectBudgets, userID)
	savePartnerBudgets(s, r, sent.PartnerBudgets, userID)
	if sent.Readiness.Value >= wire.Readiness6 && sent.HasScalingStudies.Value && len(sent.ScalingStudyURLs) > 0 {
		r.Sections.InnovationDevelopment.ScalingStudyURLs = sent.ScalingStudyURLs
	}
	if sent.Users == nil {
		return api.ReadOfUndefined("actors")
	}
	if err := saveGroup(s, r, *sent.Users, sent.UsersUndecided.Value, 0, userID); err != nil {
		return err
	}
	s.Stamp(&r.RowMeta, userID)
	return nil
}

func saveDevelopmentRow(s *store.Store, r *store.Result, sent wire.SaveInnovationDevelopmentRequest, userID int64) error {
	if err := cmp.Or(
		reference(&s.InnovationCharacteristics, sent.Character, "results_innovations_dev", "innovation_characterization_id"),
		reference(&s.InnovationTypes, sent.Nature, "results_innovations_dev", "innovation_nature_id"),
		reference(&s.ReadinessLevels, sent.Readiness, "results_innovations_dev", "innovation_readiness_level_id"),
	); err != nil {
		return err
	}
	center := s.CenterByCode(sent.IPSupportCenter.Value)
	if sent.IPSupportCenter.Valid && center == nil {
		return api.BrokenReference("results_innovations_dev", "ip_support_center_id")
	}
	d := s.EnsureInnovationDevelopment(r, userID)
	d.Touch(s.Now, userID)
	if sent.IPSupportCenter.Given() {
		d.IPSupportCenter = store.OrZero(center).Code
	}
	sent.Character.MergeInto(&d.CharacterizationID)
	sent.Nature.MergeInto(&d.NatureID)
	sent.Readiness.MergeInto(&d.ReadinessID)
	d.ShortTitle.Merge(sent.ShortTitle)
	d.NewVariety.Merge(sent.NewVariety)
	d.Varieties.Merge(sent.Varieties)
	d.Developers.Merge(sent.Developers)
	d.Collaborators.Merge(sent.Collaborators)
	d.Acknowledgement.Merge(sent.Acknowledgement)
	d.ReadinessText.Merge(sent.ReadinessText)
	d.ReadinessJustification.Merge(sent.ReadinessJustification)
	d.PublishPDF.Merge(sent.PublishProfile)
	d.UsersUndecided.Merge(sent.UsersUndecided)
	d.HasScalingStudies.Merge(sent.HasScalingStudies)
	return nil
}

func saveMaterials(s *store.Store, r *store.Result, sent []wire.ReferenceMaterialInput, userID int64) error {
	if sent == nil {
		if slices.ContainsFunc(r.Evidence, func(e *store.Evidence) bool { return e.Kind == store.EvidenceMaterials }) {
			return api.ReadOfUndefined("find")
		}
		return api.Crash("evidences is not iterable")
	}
	s.SetEvidenceLinks(r, store.EvidenceMaterials, store.Map(sent, func(m wire.ReferenceMaterialInput) string { return m.Link }), userID)
	return nil
}
