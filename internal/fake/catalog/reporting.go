package catalog

import (
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func reportingRoutes() []api.Route {
	return []api.Route{
		api.Handle(wire.CatalogResultLevels, resultLevels),
		api.Handle(wire.CatalogResultTypes, resultTypes),
		api.Handle(wire.CatalogResultType, resultType),
		api.Handle(wire.CatalogResultTypesByLevel, resultTypesByLevel),
		api.Handle(wire.CatalogResultStatuses, resultStatuses),
		api.Handle(wire.CatalogTagLevels, tagLevels),
		api.Handle(wire.CatalogPartnerRoles, partnerRoles),
		api.Handle(wire.CatalogDiscontinuationReasons, discontinuationReasons),
		api.Handle(wire.CatalogPolicyStages, policyStages),
		api.Handle(wire.CatalogPolicyTypes, policyTypes),
		api.Handle(wire.CatalogTrainingLengths, trainingLengths),
		api.Handle(wire.CatalogDeliveryMethods, deliveryMethods),
		api.Handle(wire.CatalogInnovationCharacters, innovationCharacters),
		api.Handle(wire.CatalogInnovationNatures, innovationNatures),
		api.Handle(wire.CatalogReadinessLevels, readinessLevels),
		api.Handle(wire.CatalogUseLevels, useLevels),
		api.Handle(wire.CatalogActorTypes, actorTypes),
		api.Handle(wire.CatalogMELIAStudyTypes, meliaStudyTypes),
	}
}

// lastUseLevelID ends the use levels that the 2025-2030 portfolio offers.
const lastUseLevelID = 10

// ReadinessLevel shows a readiness level: its id as a number and its level as a string.
func ReadinessLevel(l *store.InnovationLevel) wire.ReadinessInfo {
	return wire.ReadinessInfo{ID: opt.Plain(opt.Some(l.ID)), Level: opt.Alt(opt.Some(l.Level)), Name: l.Name, Definition: opt.Some(l.Definition)}
}

// UseLevel shows a use level: its id as a string and its level as a number.
func UseLevel(l *store.InnovationLevel) wire.UseLevelInfo {
	return wire.UseLevelInfo{ID: opt.Alt(opt.Some(l.ID)), Level: opt.Plain(opt.Some(l.Level)), Name: l.Name, Definition: opt.Some(l.Definition)}
}

// PolicyStage shows a stage of a policy change.
func PolicyStage(t *store.Term) wire.PolicyStageInfo {
	return wire.PolicyStageInfo{ID: t.ID, Name: t.Name, Definition: t.Description}
}

// PolicyType shows a type of policy.
func PolicyType(t *store.Term) wire.PolicyTypeInfo {
	return wire.PolicyTypeInfo{ID: t.ID, Name: t.Name, Definition: t.Description}
}

// InnovationCharacter shows a degree of novelty.
func InnovationCharacter(t *store.Term) wire.InnovationCharacterInfo {
	return wire.InnovationCharacterInfo{ID: t.ID, Name: t.Name, Definition: t.Description}
}

func resultLevel(l *store.ResultLevel) wire.ResultLevelInfo {
	return wire.ResultLevelInfo{ID: l.ID, Name: l.Name, Description: opt.Some(l.Description)}
}

func resultTypeInfo(t *store.ResultType) wire.ResultTypeInfo {
	return wire.ResultTypeInfo{ID: t.ID, Name: t.Name, Description: opt.Some(t.Description)}
}

func resultLevels(c *api.Call, _ wire.CatalogResultLevelsInput) ([]wire.ResultLevelInfo, error) {
	return api.Found(store.Map(c.ResultLevels.All(), resultLevel), "Results Levels Not Found ")
}

func resultTypes(c *api.Call, _ wire.CatalogResultTypesInput) ([]wire.ResultTypeInfo, error) {
	inUse := c.ResultTypes.Where(func(t *store.ResultType) bool { return t.Active })
	return api.Found(store.Map(inUse, resultTypeInfo), "Results Types Not Found ")
}

func resultType(c *api.Call, in wire.CatalogResultTypeInput) (wire.ResultTypeInfo, error) {
	if in.ResultType == 0 {
		return wire.ResultTypeInfo{}, api.Fail(http.StatusBadRequest, "Invalid Result Type Id")
	}
	row := c.ResultTypes.Get(in.ResultType)
	if row == nil {
		return wire.ResultTypeInfo{}, api.Fail(http.StatusNotFound, "Result Type not found")
	}
	view := resultTypeInfo(row)
	view.Active = opt.Some(row.Active)
	return view, nil
}

func resultTypesByLevel(c *api.Call, _ wire.CatalogResultTypesByLevelInput) ([]wire.LevelTypes, error) {
	return store.Map(c.ResultLevels.All(), func(level *store.ResultLevel) wire.LevelTypes {
		allowed := c.ResultTypes.Where(func(t *store.ResultType) bool { return t.Active && slices.Contains(level.Types, t.ID) })
		return wire.LevelTypes{ResultLevelInfo: resultLevel(level), Types: store.Map(allowed, resultTypeInfo)}
	}), nil
}

func resultStatuses(c *api.Call, _ wire.CatalogResultStatusesInput) ([]wire.ResultStatusInfo, error) {
	return store.Map(c.ResultStatuses.All(), func(row *store.Term) wire.ResultStatusInfo {
		return wire.ResultStatusInfo{ID: row.ID, Name: row.Name}
	}), nil
}

func tagLevels(c *api.Call, _ wire.CatalogTagLevelsInput) ([]wire.TagLevelInfo, error) {
	return api.Found(store.Map(c.TagLevels.All(), func(row *store.Term) wire.TagLevelInfo {
		return wire.TagLevelInfo{ID: row.ID, Name: row.Name, Description: row.Description}
	}), "Gender Tag not found")
}

func partnerRoles(c *api.Call, _ wire.CatalogPartnerRolesInput) ([]wire.PartnerRoleInfo, error) {
	return store.Map(c.PartnerRoles.All(), func(row *store.Term) wire.PartnerRoleInfo {
		return wire.PartnerRoleInfo{ID: row.ID, Name: row.Name, Description: row.Description, Active: true}
	}), nil
}

func discontinuationReasons(c *api.Call, in wire.CatalogDiscontinuationReasonsInput) ([]wire.DiscontinuationReason, error) {
	kind := in.ResultType
	if kind == store.TypeInnovationUse {
		kind = store.TypeInnovationDevelopment
	}
	reasons := c.DiscontinuationReasons.Where(func(r *store.DiscontinuationReason) bool { return r.Active && r.Type == kind })
	slices.SortStableFunc(reasons, func(a, b *store.DiscontinuationReason) int { return a.Order - b.Order })
	return store.Map(reasons, func(row *store.DiscontinuationReason) wire.DiscontinuationReason {
		return wire.DiscontinuationReason{ID: row.ID, Text: row.Text, Order: row.Order, Type: row.Type, Active: row.Active}
	}), nil
}

func policyStages(c *api.Call, _ wire.CatalogPolicyStagesInput) ([]wire.PolicyStageInfo, error) {
	return store.Map(c.PolicyStages.All(), PolicyStage), nil
}

func policyTypes(c *api.Call, _ wire.CatalogPolicyTypesInput) ([]wire.PolicyTypeInfo, error) {
	return store.Map(c.PolicyTypes.All(), PolicyType), nil
}

func trainingLengths(c *api.Call, _ wire.CatalogTrainingLengthsInput) ([]wire.TrainingLengthInfo, error) {
	return store.Map(c.TrainingTerms.All(), func(row *store.TrainingTerm) wire.TrainingLengthInfo {
		return wire.TrainingLengthInfo{ID: row.ID, Name: row.Name, Term: row.Term, Description: opt.Some(row.Description)}
	}), nil
}

func deliveryMethods(c *api.Call, _ wire.CatalogDeliveryMethodsInput) ([]wire.DeliveryMethodInfo, error) {
	return store.Map(c.TrainingDeliveryMethods.All(), func(row *store.Term) wire.DeliveryMethodInfo {
		return wire.DeliveryMethodInfo{ID: row.ID, Name: row.Name, Description: row.Description}
	}), nil
}

func innovationCharacters(c *api.Call, _ wire.CatalogInnovationCharactersInput) ([]wire.InnovationCharacterInfo, error) {
	return store.Map(c.InnovationCharacteristics.All(), InnovationCharacter), nil
}

func innovationNatures(c *api.Call, _ wire.CatalogInnovationNaturesInput) ([]wire.InnovationNatureInfo, error) {
	return store.Map(c.InnovationTypes.All(), func(row *store.Term) wire.InnovationNatureInfo {
		return wire.InnovationNatureInfo{ID: row.ID, Name: row.Name, Definition: row.Description}
	}), nil
}

func readinessLevels(c *api.Call, _ wire.CatalogReadinessLevelsInput) ([]wire.ReadinessInfo, error) {
	return store.Map(c.ReadinessLevels.All(), ReadinessLevel), nil
}

func useLevels(c *api.Call, _ wire.CatalogUseLevelsInput) ([]wire.UseLevelInfo, error) {
	levels := c.UseLevels.Where(func(l *store.InnovationLevel) bool { return l.ID <= lastUseLevelID })
	return api.Found(store.Map(levels, UseLevel), "No innovation use levels were found in findAllV2")
}

func actorTypes(c *api.Call, _ wire.CatalogActorTypesInput) ([]wire.ActorTypeInfo, error) {
	return store.Map(c.ActorTypes.All(), func(row *store.Term) wire.ActorTypeInfo {
		return wire.ActorTypeInfo{ID: row.ID, Name: row.Name}
	}), nil
}

func meliaStudyTypes(c *api.Call, _ wire.CatalogMELIAStudyTypesInput) ([]wire.Term, error) {
	return store.Map(c.MELIAStudyTypes.All(), term), nil
}
