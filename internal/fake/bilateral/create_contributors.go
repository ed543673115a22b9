package bilateral

import (
	"cmp"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// savePrograms links the owner, and drafts a request to each other program. Approval sends the drafts.
func (d draft) savePrograms() {
	toc := store.OrZero(d.sent.ToC)
	owner := d.ProgramByCode(strings.TrimSpace(toc.ProgramCode))
	if owner == nil {
		return
	}
	d.AddResultProgram(d.result, owner.ID, store.ProgramOwner, d.userID).UpdatedBy = d.userID
	mapping := store.ToCMapping{ProgramID: owner.ID, Planned: opt.Some(true)}
	if node := d.findNode(toc); node != nil {
		mapping.NodeID, mapping.LevelID = node.ID, node.Level
	}
	d.AddMapping(d.result, mapping, d.userID)

	drafted := map[int64]bool{}
	for _, sent := range d.sent.Programs {
		program := d.ProgramByCode(strings.TrimSpace(sent.ProgramCode))
		if program == nil || drafted[program.ID] {
			continue
		}
		drafted[program.ID] = true
		d.AddContributionRequest(d.result, store.ContributionRequest{
			OwnerID: owner.ID, SharedID: program.ID, ApproverID: program.ID, Status: store.RequestDraft, RequestedBy: d.userID,
		})
	}
}

// findNode goes by title alone. PRMS first looks for an indicator, but with the program's id where its code belongs.
func (d draft) findNode(toc *wire.BilateralToCInput) *store.ToCNode {
	title := strings.TrimSpace(toc.NodeTitle.Value)
	if title == "" {
		return nil
	}
	return d.ToCNodes.Find(func(n *store.ToCNode) bool {
		return store.SameText(n.ProgramCode, toc.ProgramCode) && store.Like(n.Title, "%"+title+"%")
	})
}

func (d draft) saveLeadCenter() {
	sent := store.OrZero(d.sent.LeadCenter)
	if center := d.firstCenter(append(d.withID(sent.ID.Value), d.named(namesOf(sent)...)...)); center != nil {
		d.addCenter(center, true)
	}
}

func (d draft) saveContributingCenters() {
	for _, sent := range d.sent.Centers {
		if sameAsSent(&sent, store.OrZero(d.sent.LeadCenter)) {
			continue
		}
		candidates := d.withID(sent.ID.Value)
		if sent.ID.Value == 0 {
			candidates = d.named(namesOf(&sent)...)
		}
		center := d.firstCenter(candidates)
		if center != nil && !slices.ContainsFunc(store.Live(d.result.Centers), func(c *store.ResultCenter) bool { return c.Code == center.Code }) {
			d.addCenter(center, false)
		}
	}
}

func (d draft) addCenter(center *store.Center, leads bool) {
	row := d.AddResultCenter(d.result, center.Code, d.userID)
	row.Primary, row.Leading, row.UpdatedBy = opt.Some(leads), opt.Some(leads), 0
}

func (d draft) firstCenter(candidates []*store.Institution) *store.Center {
	for _, institution := range candidates {
		if center := d.CenterOfInstitution(institution.ID); center != nil {
			return center
		}
	}
	return nil
}

func (d draft) savePartners() {
	for _, sent := range d.sent.Partners {
		partner := d.addFirstPartner(store.PartnerRolePartner, append(d.withID(sent.ID.Value), d.named(namesOf(&sent)...)...))
		if partner != nil && d.keepsBudgets() {
			d.AddPartnerBudget(partner, d.userID)
		}
	}
}

// addFirstPartner returns nil if there is no candidate, or the first one already has the role.
func (d draft) addFirstPartner(role int64, candidates []*store.Institution) *store.ResultPartner {
	if len(candidates) == 0 || slices.ContainsFunc(d.result.PartnersIn(role), func(p *store.ResultPartner) bool {
		return p.InstitutionID == candidates[0].ID
	}) {
		return nil
	}
	return d.AddPartner(d.result, role, candidates[0].ID, d.userID)
}

func (d draft) saveProjects() {
	for _, sent := range d.sent.Projects {
		project := d.Projects.Find(func(p *store.Project) bool {
			return store.SameText(p.ShortName, sent.Name) || store.SameText(p.FullName, sent.Name)
		})
		if project == nil {
			continue
		}
		row := d.AddResultProject(d.result, project.ID, d.userID)
		row.Lead, row.UpdatedBy = len(d.sent.Projects) == 1 || sent.Leading.Value, 0
		if d.keepsBudgets() {
			budget := d.AddProjectBudget(row, d.userID)
			budget.Undecided = sent.BudgetUndecided
			if sent.Budget.Valid && !sent.BudgetUndecided.Value {
				budget.Amount = opt.Some(store.RoundCents(sent.Budget.Value))
			}
		}
	}
}

func (d draft) keepsBudgets() bool {
	t := d.sent.Type
	return t == store.TypeInnovationDevelopment || t == store.TypeInnovationUse || t == store.TypeInnovationPackage
}

func (d draft) withID(id int64) []*store.Institution {
	if institution := d.Institutions.Get(id); institution != nil {
		return []*store.Institution{institution}
	}
	return nil
}

// named returns, by id, the institutions whose name or acronym holds one of the texts.
func (d draft) named(texts ...string) []*store.Institution {
	found := d.Institutions.Where(func(i *store.Institution) bool {
		return slices.ContainsFunc(texts, func(text string) bool {
			return text != "" && (store.Like(i.Name, "%"+text+"%") || store.Like(i.Acronym.Value, "%"+text+"%"))
		})
	})
	slices.SortFunc(found, func(a, b *store.Institution) int { return cmp.Compare(a.ID, b.ID) })
	return found
}

// namesOf returns the name and the acronym to search for. One center goes by several.
func namesOf(sent *wire.BilateralInstitutionInput) []string {
	return store.Map([]string{sent.Name.Value, sent.Acronym.Value}, func(text string) string {
		switch strings.ToUpper(strings.TrimSpace(text)) {
		case "ABC", "CIAT-BIOVERSITY", "CIAT (ALLIANCE)", "BIOVERSITY (ALLIANCE)":
			return "Alliance of Bioversity and CIAT - Headquarter (Bioversity International)"
		}
		return text
	})
}

// sameAsSent reports whether two institutions were sent with the same id, name or acronym.
func sameAsSent(a, b *wire.BilateralInstitutionInput) bool {
	others := namesOf(b)
	for i, name := range namesOf(a) {
		if name != "" && strings.EqualFold(name, others[i]) {
			return true
		}
	}
	return a.ID.Value != 0 && a.ID.Value == b.ID.Value
}
