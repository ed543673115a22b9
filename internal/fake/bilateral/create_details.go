package bilateral

import (
	"regexp"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/sections"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func (d draft) saveDetails() error {
	switch d.sent.Type {
	case store.TypePolicyChange:
		return d.savePolicyChange(store.OrZero(d.sent.PolicyChange))
	case store.TypeInnovationUse:
		return d.saveInnovationUse(store.OrZero(d.sent.InnovationUse))
	case store.TypeCapacitySharing:
		return d.saveTraining(store.OrZero(d.sent.CapacitySharing))
	case store.TypeInnovationDevelopment:
		return d.saveDevelopment(store.OrZero(d.sent.InnovationDevelopment))
	case store.TypeKnowledgeProduct:
		handle := store.HandleOf(strings.TrimSpace(d.sent.KnowledgeProduct.Handle))
		if err := sections.AttachPublication(d.Store, d.result, handle, d.userID); err != nil {
			return badRequest("Failed to fetch and populate Knowledge Product metadata from DSpace: %s", err)
		}
	}
	return nil
}

var (
	trainingLengths = map[string]int64{
		"phd": wire.TrainingPhD, "ph.d.": wire.TrainingPhD, "doctorate": wire.TrainingPhD,
		"master": wire.TrainingMaster, "masters": wire.TrainingMaster,
		"short-term": wire.TrainingShortTerm, "short term": wire.TrainingShortTerm, "short": wire.TrainingShortTerm,
		"long-term": wire.TrainingLongTerm, "long term": wire.TrainingLongTerm, "long": wire.TrainingLongTerm,
	}
	deliveryMethods = map[string]int64{
		"virtual/online": wire.DeliveredOnline, "online": wire.DeliveredOnline, "virtual": wire.DeliveredOnline,
		"in person": wire.DeliveredInPerson, "in-person": wire.DeliveredInPerson,
		"blended (in-person and virtual)": wire.DeliveredBlended, "blended": wire.DeliveredBlended,
	}
	typologyNames = []string{
		"technological innovation", "capacity development innovation", "policy, organizational or institutional innovation",
		"other/i’m not sure/this typology does not work for my innovation",
		"other/im not sure/this typology does not work for my innovation",
	}
	spaceRuns = regexp.MustCompile(` +`)
)

func (d draft) saveTraining(sent *wire.BilateralTrainingPayload) error {
	length, err := trainingLabel("length_training", sent.Length.Value, trainingLengths)
	if err != nil {
		return err
	}
	delivery, err := trainingLabel("delivery_method", sent.Delivery.Value, deliveryMethods)
	if err != nil {
		return err
	}
	trainees := store.OrZero(sent.Trainees)
	d.result.Sections.CapacitySharing = &store.CapacitySharing{
		SectionRow: d.NewSectionRow(&d.CapacitySharingIDs, d.userID),
		Women:      trainees.Women, Men: trainees.Men, NonBinary: trainees.NonBinary, Unknown: trainees.Unknown,
		TermID: length, DeliveryMethodID: delivery,
	}
	d.result.Sections.CapacitySharing.UpdatedBy = 0
	return nil
}

func trainingLabel(field, label string, ids map[string]int64) (int64, error) {
	if label == "" {
		return 0, badRequest("%s is required inside capacity_sharing.", field)
	}
	key := strings.ReplaceAll(strings.ReplaceAll(normalized(label), " /", "/"), "/ ", "/")
	if id, known := ids[spaceRuns.ReplaceAllString(key, " ")]; known {
		return id, nil
	}
	return 0, badRequest(`Unsupported %s value "%s".`, field, label)
}

// saveDevelopment checks the typology and the readiness level, and then loses them, as PRMS does.
func (d draft) saveDevelopment(sent *wire.BilateralDevelopmentPayload) error {
	if err := checkTypology(store.OrZero(sent.Typology)); err != nil {
		return err
	}
	if sent.Readiness == nil {
		return badRequest("innovation_readiness_level is required for INNOVATION_DEVELOPMENT results.")
	}
	if _, err := findLevel(&d.ReadinessLevels, "readiness", sent.Readiness); err != nil {
		return err
	}
	if strings.TrimSpace(sent.Developers.Value) == "" {
		return badRequest("innovation_developers is required for INNOVATION_DEVELOPMENT results.")
	}
	section := d.EnsureInnovationDevelopment(d.result, d.userID)
	section.ShortTitle, section.Developers, section.UpdatedBy = d.sent.Title, sent.Developers, 0
	return nil
}

func checkTypology(sent *wire.BilateralTypologyPayload) error {
	switch code, name := sent.Code.Value, sent.Name.Value; {
	case code == 0 && name == "":
		return badRequest("innovation_typology code or name must be provided.")
	case code == 0 && !slices.Contains(typologyNames, normalized(name)):
		return badRequest(`Unsupported innovation typology name "%s".`, name)
	case code != 0 && (code < wire.NatureTechnological || code > wire.NatureOther):
		return badRequest(`Unsupported innovation typology code "%d".`, code)
	}
	return nil
}

func findLevel(levels *store.Table[store.InnovationLevel], scale string, sent *wire.BilateralLevelPayload) (*store.InnovationLevel, error) {
	switch {
	case sent.Level.Valid:
		if found := levels.Find(func(l *store.InnovationLevel) bool { return l.Level == sent.Level.Value }); found != nil {
			return found, nil
		}
		return nil, badRequest("Invalid innovation %[1]s level: %[2]d. Please provide a valid %[1]s level.", scale, sent.Level.Value)
	case sent.Name.Value != "":
		if found := levels.Find(func(l *store.InnovationLevel) bool { return store.SameText(l.Name, normalized(sent.Name.Value)) }); found != nil {
			return found, nil
		}
		return nil, badRequest(`Invalid innovation %[1]s level name: "%[2]s". Please provide a valid %[1]s level name.`, scale, sent.Name.Value)
	}
	return nil, badRequest("innovation_%s_level must provide either level (number) or name (string).", scale)
}

func (d draft) saveInnovationUse(sent *wire.BilateralUsePayload) error {
	users := sent.Users
	if users == nil {
		return badRequest("current_innovation_use_numbers is required for INNOVATION_USE results.")
	}
	if users.Undecided.Is(false) && len(users.Actors) == 0 {
		return badRequest("actors array is required when innov_use_to_be_determined is false.")
	}
	var levelID int64
	if sent.Level != nil {
		level, err := findLevel(&d.UseLevels, "use", sent.Level)
		if err != nil {
			return err
		}
		levelID = level.ID
	}
	// PRMS passes the level's id where the level belongs, and ignores the failure that the top level then causes.
	_ = sections.SaveInnovationUse(d.Store, d.result, wire.SaveInnovationUseRequest{
		Level: opt.Some(int(levelID)), HasInnovationLink: opt.Some(false), HasScalingStudies: opt.Some(false),
		UsersUndecided: users.Undecided, By2030Undecided: opt.Some(true),
		Actors: store.Map(users.Actors, func(a wire.BilateralActorInput) wire.ActorInput {
			return wire.ActorInput{
				ID: a.ID, Type: a.Type, OtherType: a.OtherType, TotalOnly: a.TotalOnly, Total: a.Total,
				Women: a.Women, WomenYouth: a.WomenYouth, Men: a.Men, MenYouth: a.MenYouth,
			}
		}),
		Organizations: store.Map(users.Organizations, func(o wire.BilateralOrganizationInput) wire.UserOrganizationInput {
			return wire.UserOrganizationInput{TypeID: o.TypeID, OtherType: o.OtherType, Total: o.Total}
		}),
		Measures: store.Map(users.Measures, func(m wire.BilateralMeasureInput) wire.MeasureInput {
			return wire.MeasureInput{Unit: m.Unit, Quantity: m.Quantity}
		}),
	}, d.userID)
	return nil
}

func normalized(label string) string { return strings.ToLower(strings.TrimSpace(label)) }
