package bilateral

import (
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func (d draft) savePolicyChange(sent *wire.BilateralPolicyPayload) error {
	if sent.Type == nil {
		return badRequest("policy_type is required for POLICY_CHANGE results.")
	}
	if sent.Stage == nil {
		return badRequest("policy_stage is required for POLICY_CHANGE results.")
	}
	var section store.PolicyChange
	var err error
	if section.TypeID, err = d.policyTypeID(sent.Type); err != nil {
		return err
	}
	if section.StageID, err = d.policyStageID(sent.Stage); err != nil {
		return err
	}
	if section.TypeID == wire.PolicyInvestment {
		if section.AmountStatus, err = amountStatus(sent.Type.AmountStatus); err != nil {
			return err
		}
		section.Amount = store.FloatColumn(sent.Type.Amount)
	}
	section.SectionRow = d.NewSectionRow(&d.PolicyChangeIDs, d.userID)
	section.UpdatedBy = 0
	d.result.Sections.PolicyChange = &section
	for _, organization := range sent.Organizations {
		d.addFirstPartner(store.PartnerRolePolicyOwner, d.implementers(organization))
	}
	return nil
}

func (d draft) policyTypeID(sent *wire.BilateralPolicyTypePayload) (int64, error) {
	switch {
	case sent.ID.Valid:
		if d.PolicyTypes.Get(sent.ID.Value) != nil {
			return sent.ID.Value, nil
		}
		return 0, badRequest("Invalid policy_type id: %d. Please provide a valid policy type ID.", sent.ID.Value)
	case sent.Name.Value != "":
		words := func(name string) string { return strings.Join(strings.Fields(strings.ReplaceAll(name, ",", " ")), " ") }
		if found := d.PolicyTypes.Find(func(t *store.Term) bool { return store.SameText(words(t.Name), words(sent.Name.Value)) }); found != nil {
			return found.ID, nil
		}
		return 0, badRequest(`Invalid policy_type name: "%s". Please provide a valid policy type name.`, sent.Name.Value)
	}
	return 0, badRequest("policy_type must provide either id (number) or name (string).")
}

func (d draft) policyStageID(sent *wire.BilateralTermPayload) (int64, error) {
	switch {
	case sent.ID.Valid:
		id := sent.ID.Value
		if id >= 1 && id <= 3 { // the stage's number
			id += wire.PolicyStageTakenUp - 1
		}
		if d.PolicyStages.Get(id) != nil {
			return id, nil
		}
		return 0, badRequest("Invalid policy_stage id: %d. Please provide a valid policy stage ID.", sent.ID.Value)
	case sent.Name.Value != "":
		if found := termNamed(&d.PolicyStages, normalized(sent.Name.Value)); found != nil {
			return found.ID, nil
		}
		return 0, badRequest(`Invalid policy_stage name: "%s". Please provide a valid policy stage name.`, sent.Name.Value)
	}
	return 0, badRequest("policy_stage must provide either id (number) or name (string).")
}

// amountStatus keeps a name as it was sent, although reads understand only an id.
func amountStatus(sent *wire.BilateralTermPayload) (opt.Of[string], error) {
	switch {
	case sent == nil:
		return opt.Null[string](), nil
	case sent.ID.Valid:
		return opt.Some(strconv.FormatInt(sent.ID.Value, 10)), nil
	case sent.Name.Value != "":
		return sent.Name, nil
	}
	return opt.Null[string](), badRequest("status_amount must provide either id (number) or name (string).")
}

// implementers returns the institutions that an organization may be, best first. Its name's last word is a last resort.
func (d draft) implementers(sent wire.BilateralImplementerPayload) []*store.Institution {
	candidates := append(d.withID(sent.ID.Value), d.named(strings.TrimSpace(sent.Name.Value), strings.TrimSpace(sent.Acronym.Value))...)
	if words := strings.Fields(sent.Name.Value); len(candidates) == 0 && len(words) > 0 {
		return d.named(words[len(words)-1])
	}
	return candidates
}
