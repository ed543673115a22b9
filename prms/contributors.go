package prms

import (
	"cmp"
	"context"
	"fmt"
	"slices"
)

// invitationTemplate sends the mail to the invited program. With any other, or none, it goes to the owner.
const invitationTemplate = "email_template_contribution"

// SaveContributors saves a result's ToC mappings and programs, its centers, partners and projects, and an innovation's
// links. Each of these three parts is saved only if the request sets one of its fields, and then replaces what was
// there: mappings, accepted programs, centers and partners that it leaves out are removed. To change only some, start
// from [Contributors.Edit].
//
// PRMS leaves a result without an owner if a ToC part does not name one of the result's programs as the owner. So
// SaveContributors looks the owner up first, and an OwnerID that is neither it nor an accepted contributor is
// ErrInvalid. If one part fails, PRMS keeps the others.
//
// The section is complete when the result is unplanned with a narrative, or each node has a narrative and an indicator
// and there is a target; and it has a center, partners with roles (or NoPartners), and a leader that fits LedByPartner.
//
// Route: PATCH /v2/api/contributors-partners/{resultId}
func (s *SectionsService) SaveContributors(ctx context.Context, resultID ID, request SaveContributorsRequest) error {
	if err := request.fillToCPart(ctx, s.client, resultID); err != nil {
		return err
	}
	return s.saveContributors(ctx, resultID, request)
}

// fillToCPart adds what PRMS needs in a ToC part, if r has one. It changes nothing that r points to.
func (r *SaveContributorsRequest) fillToCPart(ctx context.Context, c *Client, resultID ID) (err error) {
	if r.OwnerID == 0 && r.ToC == nil && r.ContributorToCs == nil && r.ContributorIDs == nil &&
		r.InviteProgramIDs == nil && r.CancelRequestIDs == nil && r.EmailTemplate == "" {
		return nil
	}
	if slices.ContainsFunc(r.ContributorToCs, func(toc ProgramMappingInput) bool { return toc.ProgramID == 0 }) {
		return invalidf("each of ContributorToCs needs a ProgramID")
	}
	if r.OwnerID, err = c.checkedOwner(ctx, resultID, r.OwnerID); err != nil {
		return err
	}
	if r.ToC != nil {
		toc := *r.ToC
		toc.ProgramID = cmp.Or(toc.ProgramID, r.OwnerID) // without it, an unplanned result's narrative is dropped
		r.ToC = &toc
	}
	if len(r.InviteProgramIDs) > 0 {
		r.EmailTemplate = cmp.Or(r.EmailTemplate, invitationTemplate)
	}
	return nil
}

// checkedOwner returns the changePrimaryInit of a ToC part: wanted if that program can own the result, or for 0 the
// present owner. Every request with a ToC part goes through it, since any other value leaves the result ownerless.
func (c *Client) checkedOwner(ctx context.Context, resultID, wanted ID) (ID, error) {
	section, err := c.Sections.Contributors(ctx, resultID)
	if err != nil {
		return 0, err
	}
	return section.checkedOwner(wanted)
}

func (c *Contributors) checkedOwner(wanted ID) (ID, error) {
	if c.Owner.ID == 0 {
		return 0, fmt.Errorf("prms: PRMS named no owner for result %d, so nothing was saved", c.ResultID)
	}
	if wanted == 0 || wanted == c.Owner.ID {
		return c.Owner.ID, nil
	}
	if !slices.ContainsFunc(c.Programs.Accepted, func(p ResultProgram) bool { return p.ID == wanted }) {
		return 0, invalidf("program %d cannot own result %d: it is neither the owner, %s, nor an accepted contributor",
			wanted, c.ResultID, oneLine(c.Owner.Code, maxPageSummary))
	}
	return wanted, nil
}

// Edit returns a request that saves the section as it is, to be changed before it is sent.
func (c *Contributors) Edit() SaveContributorsRequest {
	request := SaveContributorsRequest{
		ContributorIDs: mapRows(c.Programs.Accepted, func(p ResultProgram) ID { return p.ID }),
		Centers:        mapRows(c.Centers, func(c ResultCenter) CenterInput { return CenterInput{Code: c.Code, Leading: c.Leading} }),
		ProjectIDs:     mapRows(c.Projects, func(p ResultProject) ID { return p.ProjectID }),
		Partners: mapRows(c.Partners, func(p Partner) PartnerInput {
			return PartnerInput{LinkID: p.LinkID, InstitutionID: p.InstitutionID, Leading: p.Leading, Roles: p.roles()}
		}),
		Affiliations: mapRows(c.Affiliations, func(p Partner) AffiliationInput {
			affiliation := orZero(p.Affiliation)
			return AffiliationInput{
				LinkID: p.LinkID, InstitutionID: p.InstitutionID, Leading: p.Leading, Roles: p.roles(), Affiliation: &affiliation,
			}
		}),
		NoPartners:   Some(c.NoPartners),
		LedByPartner: Some(c.LedByPartner),
	}
	if c.ToC.Planned.Valid {
		toc := c.ToC.input()
		request.ToC = &toc
	}
	for _, toc := range c.ContributorToCs {
		if toc.Planned.Valid {
			request.ContributorToCs = append(request.ContributorToCs, toc.input())
		}
	}
	if len(c.LinkedResultIDs) > 0 { // an empty list would remove the legacy links too
		request.LinkedResultIDs = slices.Clone(c.LinkedResultIDs)
	}
	return request
}

func (p Partner) roles() []PartnerRole {
	return mapRows(p.Roles, func(d PartnerDelivery) PartnerRole { return d.Role })
}

func (m ProgramMapping) input() ProgramMappingInput {
	return ProgramMappingInput{
		ProgramID: m.ProgramID, Planned: m.Planned.Value, Narrative: m.Narrative,
		Nodes: mapRows(m.Nodes, func(node NodeMapping) NodeMappingInput {
			input := NodeMappingInput{ID: node.ID, NodeID: node.NodeID, Level: node.Level, Narrative: node.Narrative}
			for _, indicator := range node.Indicators {
				if indicator.ID != 0 {
					input.Indicators = append(input.Indicators, indicator.input())
				}
			}
			return input
		}),
	}
}

// input leaves out the targets that PRMS lists though nothing was saved for them. They follow the saved ones, or a blank.
func (i MappedIndicator) input() MappedIndicatorInput {
	input := MappedIndicatorInput{Key: i.Key}
	for n, t := range i.Targets {
		if n == 0 && t.ID != 0 || t.Contribution.Valid || t.Contributes.Valid || t.Narrative != "" {
			input.Targets = append(input.Targets,
				MappedTargetInput{Number: t.Number, Contribution: t.Contribution, Narrative: t.Narrative, Contributes: t.Contributes})
		}
	}
	return input
}
