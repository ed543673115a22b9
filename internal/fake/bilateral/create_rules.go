package bilateral

import (
	"github.com/prms-go/sdk/internal/fake/store"
	v "github.com/prms-go/sdk/internal/fake/validate"
)

// envelopeRules is everything PRMS checks before it stores the first result of a request.
var envelopeRules = v.Class{
	v.Child("result", entryRules).Optional(),
	v.Children("results", entryRules, v.HasElements).Optional(),
	optionalText("type"),
	v.Text("received_at", v.IsDateString).Optional(),
	optionalText("idempotencyKey"),
	optionalText("tenant"),
	optionalText("op"),
	v.Child("data", resultRules).Optional(),
}

var entryRules = v.Class{requiredText("type"), v.Child("data", resultRules, v.IsObject)}

var resultRules = v.Class{
	v.Whole("result_type_id", v.IsInt, v.NotEmpty),
	v.Whole("result_level_id", v.IsInt, v.NotEmpty),
	requiredText("created_date"),
	v.Child("submitted_by", v.Class{
		v.Text("email", v.IsEmail, v.NotEmpty),
		requiredText("name"),
		v.Text("submitted_date", v.IsDateString, v.NotEmpty),
		optionalText("comment"),
	}, v.IsObject),
	v.Child("created_by", v.Class{v.Text("email", v.IsEmail, v.NotEmpty), requiredText("name")}, v.IsObject),
	v.Child("lead_center", v.Class{
		text("name").Unless("acronym", "institution_id"),
		text("acronym").Unless("name", "institution_id"),
		whole("institution_id").Unless("name", "acronym"),
	}, v.IsObject),
	requiredText("title").If(notPublication),
	requiredText("description").If(notPublication),
	v.Child("toc_mapping", tocRules(), v.IsObject),
	v.Children("contributing_programs", withBudget(tocRules()...)).Optional(),
	v.Child("geo_focus", geographyRules, v.IsObject).If(notPublication),
	v.Children("contributing_center", institutionRules).Optional(),
	v.Children("contributing_partners", institutionRules).Optional(),
	v.Children("evidence", v.Class{v.Text("link", v.IsURL, v.NotEmpty), text("description")}).Optional(),
	v.Children("contributing_bilateral_projects", withBudget(requiredText("grant_title"), v.Flag("is_lead"))),
	v.Child("knowledge_product", publicationRules, v.IsObject).Defined().If(ofType(store.TypeKnowledgeProduct)),
	v.Child("capacity_sharing", trainingRules).Defined().If(ofType(store.TypeCapacitySharing)),
	v.Child("innovation_development", developmentRules).Defined().If(ofType(store.TypeInnovationDevelopment)),
	v.Child("innovation_use", useRules).Defined().If(ofType(store.TypeInnovationUse)),
	v.Child("policy_change", policyRules).Defined().If(ofType(store.TypePolicyChange)),
}

func tocRules() v.Class {
	return v.Class{
		requiredText("science_program_id"),
		optionalText("aow_compose_code"),
		optionalText("result_title"),
		optionalText("result_indicator_description"),
		optionalText("result_indicator_type_name"),
	}
}

var institutionRules = withBudget(
	whole("institution_id").Unless("acronym", "name"),
	text("acronym").Unless("institution_id", "name"),
	text("name").Unless("institution_id", "acronym"),
)

var geographyRules = v.Class{
	v.Whole("scope_code", v.IsNumber, v.OneOf[float64](1, 2, 4, 5, 50)).Unless("scope_label"),
	v.Text("scope_label", v.IsString,
		v.OneOf("Global", "Regional", "National", "Sub-national", "This is yet to be determined")).Unless("scope_code"),
	v.Children("regions", numberOrName("um49code"), v.HasElements).If(regional),
	v.Children("countries", v.Class{
		whole("id").Unless("name", "iso_alpha_3", "iso_alpha_2"),
		text("name").Unless("id", "iso_alpha_3", "iso_alpha_2"),
		text("iso_alpha_3").Unless("id", "name", "iso_alpha_2"),
		text("iso_alpha_2").Unless("id", "name", "iso_alpha_3"),
	}, v.HasElements.Saying("debe tener al menos un elemento cuando el alcance es National o Sub-national"),
	).If(func(o v.Object) bool { return national(o) || subnational(o) }),
	v.Children("subnational_areas", numberOrName("id"),
		v.HasElements.Saying("debe tener al menos un elemento cuando el alcance es Sub-national")).If(subnational),
}

var (
	regional    = inScope(store.GeoRegional, "Regional")
	national    = inScope(store.GeoNational, "National")
	subnational = inScope(store.GeoSubnational, "Sub-national")
)

var publicationRules = v.Class{
	requiredText("handle"),
	optionalText("knowledge_product_type"),
	v.Child("metadataCG", v.Class{
		requiredText("source"),
		flag("accessibility").Defined(),
		flag("is_isi").Defined(),
		flag("is_peer_reviewed").Defined(),
		whole("issue_year").Defined(),
	}, v.IsObject).Optional(),
	optionalText("licence"),
}

var trainingRules = v.Class{
	v.Child("number_people_trained", v.Class{
		headcount("women"), headcount("men"), headcount("non_binary").Optional(), headcount("unknown").Optional(),
	}).Defined(),
	text("length_training"),
	text("delivery_method"),
}

var developmentRules = v.Class{
	v.Child("innovation_typology", v.Class{
		v.Whole("code", v.IsNumber, v.OneOf[float64](12, 13, 14, 15)).Unless("name"),
		text("name").Unless("code"),
	}),
	requiredText("innovation_developers"),
	v.Child("innovation_readiness_level", v.Class{v.Whole("level", v.IsNumber, v.Min(0)).Optional(), optionalText("name")}),
}

var useRules = v.Class{
	v.Child("current_innovation_use_numbers", v.Class{
		flag("innov_use_to_be_determined").Defined(),
		v.Children("actors", actorRules).If(func(o v.Object) bool { return o["innov_use_to_be_determined"] == false }),
		v.Children("organization", organizationRules).Optional(),
		v.Children("measures", v.Class{requiredText("unit_of_measure"), v.Number("quantity")}).Optional(),
	}),
	v.Child("innovation_use_level", v.Class{
		v.Whole("level", v.IsNumber, v.Min(1)).Unless("name"),
		text("name").Unless("level"),
	}).Optional(),
}

var actorRules = v.Class{
	v.Whole("result_actors_id"),
	v.Whole("actor_type_id"),
	text("actor_type_name").Unless("actor_type_id"),
	text("other_actor_type").If(func(o v.Object) bool { return o["actor_type_id"] == 5.0 || o["actor_type_id"] == "5" }),
	flag("sex_and_age_disaggregation").Optional(),
	v.Whole("how_many"), v.Whole("women"), v.Whole("women_youth"), v.Whole("men"), v.Whole("men_youth"),
}

var organizationRules = v.Class{
	v.Whole("institution_types_id"),
	text("institution_types_name").Unless("institution_types_id"),
	optionalText("institution_sub_type_name"),
	text("other_institution").If(func(o v.Object) bool {
		return o["institution_types_id"] == 78.0 || o["institution_types_id"] == "78"
	}),
	v.Whole("how_many"),
	flag("hide").Optional(),
}

var policyRules = v.Class{
	v.Child("policy_type", append(numberOrName("id"),
		v.Child("status_amount", numberOrName("id")).If(investment),
		v.Number("amount", v.IsNumber).If(investment),
	)),
	v.Child("policy_stage", numberOrName("id")),
	v.Children("implementing_organization", v.Class{
		whole("institutions_id").Unless("institutions_acronym", "institutions_name"),
		text("institutions_acronym").Unless("institutions_id", "institutions_name"),
		text("institutions_name").Unless("institutions_id", "institutions_acronym"),
	}, v.HasElements),
}

func text(name string) v.Field         { return v.Text(name, v.IsString) }
func optionalText(name string) v.Field { return text(name).Optional() }
func requiredText(name string) v.Field { return v.Text(name, v.IsString, v.NotEmpty) }
func whole(name string) v.Field        { return v.Whole(name, v.IsNumber) }
func headcount(name string) v.Field    { return v.Whole(name, v.IsNumber, v.Min(0)) }
func flag(name string) v.Field         { return v.Flag(name, v.IsBoolean) }

func numberOrName(number string) v.Class {
	return v.Class{whole(number).Unless("name"), text("name").Unless(number)}
}

func withBudget(fields ...v.Field) v.Class {
	return append(fields, v.Number("usd_budget", v.IsNumber).Optional(), flag("is_determined").Optional())
}

func ofType(resultType float64) func(v.Object) bool {
	return func(o v.Object) bool { return o["result_type_id"] == resultType }
}

func inScope(code float64, label string) func(v.Object) bool {
	return func(o v.Object) bool { return o["scope_code"] == code || o["scope_label"] == label }
}

func notPublication(o v.Object) bool { return !ofType(store.TypeKnowledgeProduct)(o) }
func investment(o v.Object) bool     { return o["id"] == 1.0 }
