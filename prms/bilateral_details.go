package prms

import (
	"fmt"
	"strings"
)

// BilateralPolicyChangeInput holds the details of a policy change.
type BilateralPolicyChangeInput struct {
	Type  PolicyType
	Stage PolicyStage
	// Amount, in US dollars, and AmountStatus are only for [PolicyInvestment]. PRMS keeps six significant digits.
	Amount       Optional[float64]
	AmountStatus AmountStatus
	// Organizations implement the policy. There must be at least one.
	Organizations []BilateralInstitutionInput
}

func (*BilateralPolicyChangeInput) resultType() ResultType { return TypePolicyChange }

func (p *BilateralPolicyChangeInput) check(f *faults) {
	f.need(p.Type >= PolicyInvestment && p.Type <= PolicyStrategy, "PolicyChange.Type is not a policy type")
	f.need(p.Stage >= PolicyStageTakenUp && p.Stage <= PolicyStageImpact, "PolicyChange.Stage is not a policy stage")
	f.need(p.AmountStatus >= 0 && p.AmountStatus <= AmountUnknown, "PolicyChange.AmountStatus is not an amount status")
	f.need(p.Type == PolicyInvestment || !p.Amount.Valid && p.AmountStatus == 0, "PolicyChange has an amount, which only PolicyInvestment keeps")
	f.need(len(p.Organizations) > 0, "PolicyChange.Organizations is empty")
	needFilled(f, "PolicyChange.Organizations", p.Organizations)
}

func (p *BilateralPolicyChangeInput) addTo(payload *bilateralPayload) {
	policyType := &bilateralPolicyTypePayload{ID: ID(p.Type), Amount: p.Amount}
	if p.Type == PolicyInvestment && !p.Amount.Valid { // by id, PRMS insists on an amount
		policyType = &bilateralPolicyTypePayload{Name: "Program, budget or investment"}
	}
	if p.AmountStatus != 0 {
		policyType.AmountStatus = &bilateralTermPayload{ID: ID(p.AmountStatus)}
	}
	payload.PolicyChange = &bilateralPolicyPayload{Type: policyType, Stage: &bilateralTermPayload{ID: ID(p.Stage)}}
	for _, o := range p.Organizations {
		payload.PolicyChange.Organizations = append(payload.PolicyChange.Organizations, bilateralImplementerPayload(o))
	}
}

// BilateralInnovationUseInput holds the details of an innovation use.
type BilateralInnovationUseInput struct {
	// Level is the use level, from 0 to 9, that reads will show. PRMS stores one more than it is sent, so the client
	// sends one less.
	Level int
	// UsersUndecided says that the users are still to be determined. Otherwise there must be at least one actor.
	UsersUndecided bool
	// Actors, Organizations and Measures each hold one row of a type or unit.
	Actors        []BilateralActorInput
	Organizations []BilateralOrganizationInput
	Measures      []BilateralMeasureInput
}

const otherBilateralOrganization = 78

func (*BilateralInnovationUseInput) resultType() ResultType { return TypeInnovationUse }

func (u *BilateralInnovationUseInput) check(f *faults) {
	f.need(u.Level >= 0 && u.Level <= maxUseLevel, "InnovationUse.Level is not from 0 to %d", maxUseLevel)
	if u.UsersUndecided {
		f.need(len(u.Actors)+len(u.Organizations)+len(u.Measures) == 0, "InnovationUse has users, which UsersUndecided discards")
		return
	}
	f.need(len(u.Actors) > 0, "InnovationUse has neither Actors nor UsersUndecided")
	seen := map[string]bool{}
	// PRMS overwrites the earlier of two rows of one kind.
	needDistinct := func(list string, i int, kind any, other string) {
		key := fmt.Sprint(list, "/", kind, "/", strings.ToLower(other))
		f.need(!seen[key], "InnovationUse.%s[%d] would overwrite an earlier row of its kind", list, i)
		seen[key] = true
	}
	for i, actor := range u.Actors {
		f.need(actor.Type >= ActorFarmers && actor.Type <= ActorOther, "InnovationUse.Actors[%d].Type is not an actor type", i)
		f.need((actor.Type == ActorOther) == (actor.OtherType != ""), "InnovationUse.Actors[%d] needs both ActorOther and OtherType, or neither", i)
		needDistinct("Actors", i, actor.Type, actor.OtherType)
	}
	for i, o := range u.Organizations {
		f.need(o.TypeID != 0, "InnovationUse.Organizations[%d].TypeID is zero", i)
		f.need((o.TypeID == otherBilateralOrganization) == (o.OtherType != ""),
			"InnovationUse.Organizations[%d] needs both type %d and OtherType, or neither", i, otherBilateralOrganization)
		needDistinct("Organizations", i, o.TypeID, o.OtherType)
	}
	for i, measure := range u.Measures {
		f.needText(fmt.Sprintf("InnovationUse.Measures[%d].Unit", i), measure.Unit)
		needDistinct("Measures", i, nil, measure.Unit)
	}
}

func (u *BilateralInnovationUseInput) addTo(payload *bilateralPayload) {
	payload.InnovationUse = &bilateralUsePayload{Users: &bilateralUsersPayload{
		Undecided: u.UsersUndecided, Actors: u.Actors, Organizations: u.Organizations, Measures: u.Measures,
	}}
	switch {
	case u.Level == 1: // PRMS refuses a level of 0 unless a name comes with it, which it then ignores
		payload.InnovationUse.Level = &bilateralLevelPayload{Level: Some(0), Name: "0"}
	case u.Level > 1:
		payload.InnovationUse.Level = &bilateralLevelPayload{Level: Some(u.Level - 1)}
	}
}

// BilateralCapacitySharingInput holds the details of a training.
type BilateralCapacitySharingInput struct {
	// Women, Men, NonBinary and GenderUnknown count the people trained.
	Women, Men               int
	NonBinary, GenderUnknown Optional[int]
	Length                   TrainingLength
	DeliveryMethod           DeliveryMethod
}

var (
	trainingLengthLabels = map[TrainingLength]string{
		TrainingPhD: "PhD", TrainingMaster: "Master", TrainingShortTerm: "Short-term", TrainingLongTerm: "Long-term",
	}
	deliveryMethodLabels = map[DeliveryMethod]string{
		DeliveredOnline: "Virtual / Online", DeliveredInPerson: "In person", DeliveredBlended: "Blended (in-person and virtual)",
	}
)

func (*BilateralCapacitySharingInput) resultType() ResultType { return TypeCapacitySharing }

func (c *BilateralCapacitySharingInput) check(f *faults) {
	f.need(min(c.Women, c.Men, c.NonBinary.Value, c.GenderUnknown.Value) >= 0, "CapacitySharing has a negative count")
	f.need(trainingLengthLabels[c.Length] != "", "CapacitySharing.Length is not a training length")
	f.need(deliveryMethodLabels[c.DeliveryMethod] != "", "CapacitySharing.DeliveryMethod is not a delivery method")
}

func (c *BilateralCapacitySharingInput) addTo(payload *bilateralPayload) {
	payload.CapacitySharing = &bilateralTrainingPayload{
		Trainees: &bilateralTraineesPayload{Women: c.Women, Men: c.Men, NonBinary: c.NonBinary, Unknown: c.GenderUnknown},
		Length:   trainingLengthLabels[c.Length], Delivery: deliveryMethodLabels[c.DeliveryMethod],
	}
}

// BilateralKnowledgeProductInput names a publication. The result's title, description, geography and evidence come
// from the repository, whatever the request holds.
type BilateralKnowledgeProductInput struct {
	// Handle is the publication's handle in CGSpace, such as 10568/12345, or a link that ends in it. It must not have
	// been reported before, and must be of the open phase's year unless CreatedBy is an administrator.
	Handle string
}

func (*BilateralKnowledgeProductInput) resultType() ResultType { return TypeKnowledgeProduct }

func (k *BilateralKnowledgeProductInput) check(f *faults) {
	f.needText("KnowledgeProduct.Handle", k.Handle)
}

func (k *BilateralKnowledgeProductInput) addTo(payload *bilateralPayload) {
	payload.KnowledgeProduct = &bilateralPublicationPayload{Handle: strings.TrimSpace(k.Handle)}
}

// BilateralInnovationDevelopmentInput holds the details of an innovation development.
//
// PRMS requires Nature and Readiness, and then does not store them. A reviewer has to enter them again.
type BilateralInnovationDevelopmentInput struct {
	Nature    InnovationNature
	Readiness Readiness
	// Developers names the people or teams behind the innovation.
	Developers string
}

func (*BilateralInnovationDevelopmentInput) resultType() ResultType { return TypeInnovationDevelopment }

func (d *BilateralInnovationDevelopmentInput) check(f *faults) {
	f.need(d.Nature >= NatureTechnological && d.Nature <= NatureOther, "InnovationDevelopment.Nature is not a nature of innovation")
	f.need(d.Readiness >= Readiness0 && d.Readiness <= Readiness9, "InnovationDevelopment.Readiness is not one of Readiness0 to Readiness9")
	f.needText("InnovationDevelopment.Developers", d.Developers)
}

func (d *BilateralInnovationDevelopmentInput) addTo(payload *bilateralPayload) {
	payload.InnovationDevelopment = &bilateralDevelopmentPayload{
		Typology:   &bilateralTypologyPayload{Code: ID(d.Nature)},
		Readiness:  &bilateralLevelPayload{Level: Some(int(d.Readiness - Readiness0))},
		Developers: d.Developers,
	}
}
