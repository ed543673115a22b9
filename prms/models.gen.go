// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package prms

import (
	"encoding/json"
	"time"
)

// AIChangeInput is the chosen text of one field.
type AIChangeInput struct {
	Field AIField `json:"field_name"`
	Text  string  `json:"new_value"`
	// Only a suggested text shows in State.
	Suggested  bool   `json:"was_ai_suggested,omitzero"`
	ProposalID ID     `json:"proposal_id,omitzero" wire:"string"`
	Reason     string `json:"change_reason,omitzero"`
	// Unset keeps the earlier feedback.
	Feedback Optional[string] `json:"user_feedback,omitzero"`
}

// AIEvent is something that a user did during a review.
type AIEvent struct {
	ID        ID          `json:"id"`
	SessionID ID          `json:"session_id"`
	ResultID  ID          `json:"result_id"`
	UserID    ID          `json:"user_id"`
	Type      AIEventType `json:"event_type"`
	Field     AIField     `json:"field_name,omitzero"`
	CreatedAt time.Time   `json:"created_at"`
}

// AIFieldState is the last suggestion that was saved to a field.
type AIFieldState struct {
	Field AIField `json:"field_name"`
	// Always ACCEPTED.
	Status     string    `json:"status"`
	Suggestion string    `json:"ai_suggestion,omitzero"`
	Feedback   string    `json:"user_feedback,omitzero"`
	UpdatedBy  ID        `json:"last_updated_by"`
	UpdatedAt  time.Time `json:"updated_at"`
}

// AIFieldText is the current text of a field.
type AIFieldText struct {
	Field AIField `json:"field_name"`
	Text  string  `json:"original_text,omitzero"`
}

// AIProposal is a stored wording for a field.
type AIProposal struct {
	ID               ID             `json:"id"`
	SessionID        ID             `json:"session_id"`
	Field            AIField        `json:"field_name"`
	Original         string         `json:"original_text,omitzero"`
	Proposed         string         `json:"proposed_text,omitzero"`
	NeedsImprovement Optional[bool] `json:"needs_improvement,omitzero"`
	CreatedAt        time.Time      `json:"created_at"`
}

// AIProposalInput is a proposed wording for a field.
type AIProposalInput struct {
	Field            AIField          `json:"field_name"`
	Original         Optional[string] `json:"original_text,omitzero"`
	Proposed         string           `json:"proposed_text,omitzero"`
	NeedsImprovement Optional[bool]   `json:"needs_improvement,omitzero"`
}

// AIResultSummary is a result as a writing assistant reads it.
type AIResultSummary struct {
	ID                  ID          `json:"id"`
	Code                ID          `json:"result_code"`
	Title               string      `json:"result_name"`
	Description         string      `json:"result_description,omitzero"`
	ShortTitle          string      `json:"short_title,omitzero"`
	TypeName            string      `json:"result_type_name,omitzero"`
	Level               ResultLevel `json:"result_level_id"`
	LevelName           string      `json:"result_level_name,omitzero"`
	OwnerName           string      `json:"primary_submitter_initiative,omitzero"`
	OwnerCode           string      `json:"primary_submitter_initiative_official_code,omitzero"`
	GeoScopeName        string      `json:"geographic_scope_name,omitzero"`
	GeoScopeDescription string      `json:"geographic_scope_description,omitzero"`
	// Names, joined with ", ".
	Regions string `json:"regions,omitzero"`
	// Names, joined with ", ".
	Countries                 string `json:"countries,omitzero"`
	GenderTagDescription      string `json:"gender_tag_level_description,omitzero"`
	GenderArea                string `json:"gender_impact_area_impact_area,omitzero"`
	ClimateTagDescription     string `json:"climate_change_tag_level_description,omitzero"`
	ClimateArea               string `json:"climate_impact_area_impact_area,omitzero"`
	NutritionTagDescription   string `json:"nutrition_tag_level_description,omitzero"`
	NutritionArea             string `json:"nutrition_impact_area_impact_area,omitzero"`
	EnvironmentTagDescription string `json:"environmental_biodiversity_tag_level_description,omitzero"`
	EnvironmentArea           string `json:"environmental_biodiversity_impact_area_impact_area,omitzero"`
	PovertyTagDescription     string `json:"poverty_tag_level_description,omitzero"`
	PovertyArea               string `json:"poverty_impact_area_impact_area,omitzero"`
	// Of every kind, reference materials included.
	Evidence []AISummaryEvidence `json:"evidence"`
	Centers  []AISummaryCenter   `json:"centers"`
	Nodes    []AISummaryNode     `json:"toc_metadata"`
}

// AISession is one sitting with a writing assistant.
type AISession struct {
	ID       ID `json:"id"`
	ResultID ID `json:"result_id"`
	// The user who made this call, whoever opened the session.
	CallerID            ID        `json:"opened_by"`
	OpenedAt            time.Time `json:"opened_at"`
	ClosedAt            time.Time `json:"closed_at,omitzero"`
	AllSectionsComplete bool      `json:"all_sections_completed"`
	// Always COMPLETED.
	Status string `json:"status"`
}

// AIState lists the fields of a result that were saved from a suggestion.
type AIState struct {
	ResultID ID             `json:"result_id"`
	Fields   []AIFieldState `json:"fields"`
}

// AIStats counts a result's review sessions and events.
type AIStats struct {
	ResultID ID  `json:"result_id"`
	Sessions int `json:"total_sessions"`
	Events   int `json:"total_events"`
	// Keyed by AIEventType.
	EventsByType map[string]int `json:"events_by_type"`
	// Keyed by AIEventType, then by AIField.
	EventsByField map[string]map[string]int `json:"events_by_field"`
	LastSessionAt time.Time                 `json:"last_session_at,omitzero"`
}

// AISummaryCenter is a contributing center in a result's summary.
type AISummaryCenter struct {
	Code          string `json:"code"`
	FinancialCode string `json:"financial_code,omitzero"`
	Primary       bool   `json:"is_primary"`
	Name          string `json:"institution_name,omitzero"`
	Acronym       string `json:"institution_acronym,omitzero"`
	Website       string `json:"institution_website,omitzero"`
}

// AISummaryEvidence is a piece of evidence in a result's summary.
type AISummaryEvidence struct {
	URL         string         `json:"link"`
	Description string         `json:"description,omitzero"`
	Uploaded    bool           `json:"is_sharepoint"`
	Public      Optional[bool] `json:"is_public_file,omitzero"`
}

// AISummaryIndicator is an indicator that a result contributes to, with its target for the phase's year.
type AISummaryIndicator struct {
	Description  string  `json:"indicator_description,omitzero"`
	TypeName     string  `json:"type_name,omitzero"`
	Unit         string  `json:"unit_messurament,omitzero"`
	TargetDate   string  `json:"target_date,omitzero"`
	TargetValue  string  `json:"target_value,omitzero"`
	Contribution float64 `json:"contributing_indicator"`
}

// AISummaryNode is a Theory of Change node in a result's summary. Its ID is 0 while the result is not mapped.
type AISummaryNode struct {
	ID         ID                   `json:"toc_result_id,omitzero"`
	Title      string               `json:"result_title,omitzero"`
	Indicators []AISummaryIndicator `json:"indicators"`
}

// AccessPhase is the phase that reporting switches belong to.
type AccessPhase struct {
	ID        ID            `json:"id"`
	Name      string        `json:"phase_name"`
	Year      int           `json:"phase_year,omitzero"`
	Open      bool          `json:"status"`
	StartDate string        `json:"start_date,omitzero"`
	EndDate   string        `json:"end_date,omitzero"`
	Portfolio *PortfolioRef `json:"portfolio,omitzero"`
}

// ActionAreaOutcome is an outcome of an action area of 2022-2024.
type ActionAreaOutcome struct {
	ID           ID     `json:"action_area_outcome_id"`
	Code         string `json:"outcomeSMOcode"`
	Statement    string `json:"outcomeStatement"`
	ActionAreaID ID     `json:"actionAreaId"`
}

// ActionAreaOutcomes holds the outcomes of each action area.
type ActionAreaOutcomes struct {
	SystemsTransformation    []ActionAreaOutcome `json:"systemTrasnformation"`
	ResilientAgrifoodSystems []ActionAreaOutcome `json:"resilientAgrifoodSystems"`
	GeneticInnovation        []ActionAreaOutcome `json:"geneticInnovation"`
}

// Activity is an event on a result.
type Activity struct {
	NotificationID ID        `json:"id"`
	Event          string    `json:"eventType"`
	Message        string    `json:"message"`
	CreatedAt      time.Time `json:"createdAt"`
	ResultID       ID        `json:"resultId"`
	ResultCode     ID        `json:"resultCode"`
	Title          string    `json:"resultTitle"`
	PhaseID        ID        `json:"phase"`
	OwnerID        ID        `json:"initiativeId,omitzero"`
	OwnerCode      string    `json:"initiativeOfficialCode,omitzero"`
	OwnerName      string    `json:"initiativeName,omitzero"`
	SenderID       ID        `json:"emitterId,omitzero"`
	SenderName     string    `json:"emitterName,omitzero"`
}

// Actor counts the users of one kind.
type Actor struct {
	ID       ID `json:"result_actors_id"`
	ResultID ID `json:"result_id"`
	// 1 for users now and 2 for users by 2030, in an innovation use.
	GroupID   ID             `json:"section_id,omitzero"`
	Type      ActorType      `json:"actor_type_id,omitzero"`
	TypeInfo  *ActorTypeInfo `json:"obj_actor_type,omitzero"`
	OtherType string         `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly Optional[bool] `json:"sex_and_age_disaggregation,omitzero"`
	Total     Optional[int]  `json:"how_many,omitzero"`
	// Youth included.
	Women         Optional[int] `json:"women,omitzero"`
	WomenYouth    Optional[int] `json:"women_youth,omitzero"`
	WomenNonYouth Optional[int] `json:"women_non_youth,omitzero"`
	// Youth included.
	Men           Optional[int]  `json:"men,omitzero"`
	MenYouth      Optional[int]  `json:"men_youth,omitzero"`
	MenNonYouth   Optional[int]  `json:"men_non_youth,omitzero"`
	HasWomen      Optional[bool] `json:"has_women,omitzero"`
	HasWomenYouth Optional[bool] `json:"has_women_youth,omitzero"`
	HasMen        Optional[bool] `json:"has_men,omitzero"`
	HasMenYouth   Optional[bool] `json:"has_men_youth,omitzero"`
	// The needs that the innovation meets.
	Demands string `json:"addressing_demands,omitzero"`
	Active  bool   `json:"is_active"`
}

// ActorInput overwrites the actor with this ID, else the one of this type, or adds one. Fields left unset are
// cleared, except Total.
type ActorInput struct {
	ID ID `json:"result_actors_id,omitzero"`
	// False, with ID, removes the row.
	Active Optional[bool] `json:"is_active,omitzero"`
	// PRMS skips a row without one.
	Type ActorType `json:"actor_type_id,omitzero"`
	// For ActorOther.
	OtherType string `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly bool          `json:"sex_and_age_disaggregation,omitzero"`
	Total     Optional[int] `json:"how_many,omitzero"`
	// Youth included.
	Women      Optional[int] `json:"women,omitzero"`
	WomenYouth Optional[int] `json:"women_youth,omitzero"`
	// Youth included.
	Men           Optional[int]  `json:"men,omitzero"`
	MenYouth      Optional[int]  `json:"men_youth,omitzero"`
	HasWomen      Optional[bool] `json:"has_women,omitzero"`
	HasWomenYouth Optional[bool] `json:"has_women_youth,omitzero"`
	HasMen        Optional[bool] `json:"has_men,omitzero"`
	HasMenYouth   Optional[bool] `json:"has_men_youth,omitzero"`
	// The needs that the innovation meets.
	Demands string `json:"addressing_demands,omitzero"`
}

// ActorInstitution is an institution that is named as an actor of a result.
type ActorInstitution struct {
	LinkID        ID     `json:"id"`
	InstitutionID ID     `json:"institutions_id"`
	Name          string `json:"institutions_name"`
	Acronym       string `json:"institutions_acronym,omitzero"`
	RoleID        ID     `json:"institution_roles_id"`
	TypeID        ID     `json:"institutions_type_id"`
	TypeName      string `json:"institutions_type_name"`
}

// ActorInstitutionType is a type of institution that is named as an actor of a result.
type ActorInstitutionType struct {
	LinkID   ID     `json:"id"`
	TypeID   ID     `json:"institutions_type_id"`
	TypeName string `json:"institutions_type_name"`
	RoleID   ID     `json:"institutions_roles_id"`
}

// ActorTypeInfo describes a kind of people who use an innovation.
type ActorTypeInfo struct {
	ID   ActorType `json:"actor_type_id"`
	Name string    `json:"name"`
}

// AddInvestingPartnerRequest names an institution that is expected to invest in a package.
type AddInvestingPartnerRequest struct {
	InstitutionID ID            `json:"institutions_id"`
	Roles         []PartnerRole `json:"deliveries,omitzero"`
}

// addedProject is the row that ties a project to a package, or a sign that there is none.
type addedProject struct {
	LinkID ID   `json:"id,omitzero"`
	Failed bool `json:"error,omitzero"`
}

// AffiliationInput says which institution an author's affiliation is. Take it from [Contributors.Edit].
type AffiliationInput struct {
	LinkID        ID                  `json:"id" wire:"string"`
	InstitutionID ID                  `json:"institutions_id,omitzero"`
	Leading       bool                `json:"is_leading_result"`
	Active        Optional[bool]      `json:"is_active,omitzero"`
	Roles         []PartnerRole       `json:"delivery" wire:"in=partner_delivery_type_id"`
	Affiliation   *MatchedAffiliation `json:"result_kp_mqap_institution_object,omitzero"`
}

// Altmetric counts the attention that a publication has had.
type Altmetric struct {
	ID                 ID                `json:"altmetric_id,omitzero" wire:"string"`
	Journal            string            `json:"journal,omitzero"`
	Score              Optional[float64] `json:"score,omitzero"`
	Posts              Optional[int]     `json:"cited_by_posts,omitzero"`
	Blogs              Optional[int]     `json:"cited_by_blogs,omitzero"`
	Delicious          Optional[int]     `json:"cited_by_delicious,omitzero"`
	Facebook           Optional[int]     `json:"cited_by_facebook_pages,omitzero"`
	Forums             Optional[int]     `json:"cited_by_forum_users,omitzero"`
	GooglePlus         Optional[int]     `json:"cited_by_google_plus_users,omitzero"`
	LinkedIn           Optional[int]     `json:"cited_by_linkedin_users,omitzero"`
	News               Optional[int]     `json:"cited_by_news_outlets,omitzero"`
	PeerReviewSites    Optional[int]     `json:"cited_by_peer_review_sites,omitzero"`
	Pinterest          Optional[int]     `json:"cited_by_pinterest_users,omitzero"`
	Policies           Optional[int]     `json:"cited_by_policies,omitzero"`
	Reddit             Optional[int]     `json:"cited_by_reddit_users,omitzero"`
	ResearchHighlights Optional[int]     `json:"cited_by_research_highlight_platforms,omitzero"`
	StackExchange      Optional[int]     `json:"cited_by_stack_exchange_resources,omitzero"`
	Twitter            Optional[int]     `json:"cited_by_twitter_users,omitzero"`
	Weibo              Optional[int]     `json:"cited_by_weibo_users,omitzero"`
	Wikipedia          Optional[int]     `json:"cited_by_wikipedia_pages,omitzero"`
	YouTube            Optional[int]     `json:"cited_by_youtube_channels,omitzero"`
	SmallImageURL      string            `json:"image_small,omitzero"`
	MediumImageURL     string            `json:"image_medium,omitzero"`
	LargeImageURL      string            `json:"image_large,omitzero"`
}

// Ambition is step 1 of a package's pathway.
type Ambition struct {
	PackageID ID                `json:"result_id"`
	Package   ResultRecord      `json:"result"`
	Statement AmbitionStatement `json:"scalig_ambition"`
	GeoScope  GeoScope          `json:"geo_scope_id,omitzero"`
	Regions   []PackageRegion   `json:"regions"`
	Countries []PackageCountry  `json:"countries"`
	Outcomes  []PackageOutcome  `json:"eoiOutcomes"`
	// The users expected by 2030.
	Users    InnovationUsers  `json:"innovatonUse"`
	Partners []ScalingPartner `json:"institutions"`
	Answers  PathwayAnswers   `json:"result_ip"`
	// The list of the workshop's participants.
	AttendanceURL string           `json:"link_workshop_list,omitzero"`
	Experts       []WorkshopExpert `json:"result_ip_expert_workshop_organized"`
	// Nil if the core innovation was deleted.
	CoreInnovation *CoreInnovation       `json:"coreResult,omitzero"`
	Core           *InnovationAssessment `json:"result_ip_result_core,omitzero"`
}

// AmbitionStatement is the sentence that PRMS makes of step 1. What is missing appears in angle brackets.
type AmbitionStatement struct {
	Title string `json:"title"`
	Text  string `json:"body"`
}

// Announcement is a message to every user.
type Announcement struct {
	Text      string                `json:"text,omitzero"`
	CreatedAt time.Time             `json:"created_date"`
	KindInfo  NotificationKindInfo  `json:"obj_notification_type"`
	LevelInfo NotificationLevelInfo `json:"obj_notification_level"`
}

// AnswerInput answers one option of the innovation development questionnaire.
type AnswerInput struct {
	OptionID ID `json:"result_question_id" wire:"string"`
	// Ignored if SubOptions is not nil: ChoiceID then decides.
	Selected Optional[bool] `json:"answer_boolean,omitzero"`
	// Replaces the stored text; empty clears it.
	Text       string        `json:"answer_text,omitzero"`
	SubOptions []AnswerInput `json:"subOptions,omitzero"`
}

// AreaOfWork is the outputs and outcomes of one area of work.
type AreaOfWork struct {
	FullCode string         `json:"compositeCode"`
	Year     int            `json:"year"`
	Outputs  []NodeProgress `json:"tocResultsOutputs"`
	Outcomes []NodeProgress `json:"tocResultsOutcomes"`
	Totals   NodeTotals     `json:"metadata"`
}

// AreaProgress is the progress of one area of work.
type AreaProgress struct {
	ProgressUnit
	ProgramID ID `json:"parentId"`
	// The mean progress of the area's indicators, not Achieved over Target.
	Percent float64          `json:"progress"`
	Totals  ProgressTotals   `json:"progressDetails"`
	Results AreaResultCounts `json:"resultsCount"`
}

// AreaResultCounts is how many results report an amount in an area of work but do not count yet.
type AreaResultCounts struct {
	Editing   int `json:"editing"`
	Submitted int `json:"submitted"`
}

// AssessedCore names the core innovation of an assessment.
type AssessedCore struct {
	Code    ID     `json:"core_result_code"`
	Title   string `json:"core_title"`
	PhaseID ID     `json:"core_result_current_phase"`
}

// Assessment is step 3 of a package's pathway.
type Assessment struct {
	Core           InnovationAssessment   `json:"result_ip_result_core"`
	Complementary  []InnovationAssessment `json:"result_ip_result_complementary"`
	Users          CurrentUsers           `json:"innovatonUse"`
	Answers        PathwayAnswers         `json:"result_innovation_package"`
	Experts        []WorkshopExpert       `json:"result_ip_expert_workshop_organized"`
	CoreInnovation AssessedCore           `json:"result_core_innovation"`
}

// Author is an author of a publication.
type Author struct {
	Name  string `json:"name,omitzero"`
	ORCID string `json:"orcid,omitzero"`
}

// AuthorAffiliation is an author's organization, with the institution that it probably is.
type AuthorAffiliation struct {
	Name          string `json:"source_name,omitzero"`
	InstitutionID ID     `json:"possible_matched_institution_id,omitzero"`
	// From 0 to 100.
	Confidence Optional[float64] `json:"confidence_percentage,omitzero"`
}

// BackstoppingAnswer says whether a package needs active backstopping.
type BackstoppingAnswer struct {
	ID   ID     `json:"active_backstopping_id"`
	Name string `json:"name"`
}

// BilateralActor describes the people of one kind who use an innovation, or are expected to.
//
// An innovation development has the Has fields; other results have the counts.
type BilateralActor struct {
	TypeName  string `json:"actor_type_name,omitzero"`
	OtherType string `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly     bool           `json:"sex_and_age_disaggregation,omitzero"`
	Demands       string         `json:"addressing_demands,omitzero"`
	Total         Optional[int]  `json:"how_many,omitzero"`
	Women         Optional[int]  `json:"women,omitzero"`
	WomenYouth    Optional[int]  `json:"women_youth,omitzero"`
	Men           Optional[int]  `json:"men,omitzero"`
	MenYouth      Optional[int]  `json:"men_youth,omitzero"`
	HasWomen      Optional[bool] `json:"has_women,omitzero"`
	HasWomenYouth Optional[bool] `json:"has_women_youth,omitzero"`
	HasMen        Optional[bool] `json:"has_men,omitzero"`
	HasMenYouth   Optional[bool] `json:"has_men_youth,omitzero"`
}

// BilateralActorInput counts the people of one kind who use an innovation.
type BilateralActorInput struct {
	Type ActorType `json:"actor_type_id,omitzero"`
	// Needed for ActorOther.
	OtherType string `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly  bool          `json:"sex_and_age_disaggregation,omitzero"`
	Total      Optional[int] `json:"how_many,omitzero"`
	Women      Optional[int] `json:"women,omitzero"`
	WomenYouth Optional[int] `json:"women_youth,omitzero"`
	Men        Optional[int] `json:"men,omitzero"`
	MenYouth   Optional[int] `json:"men_youth,omitzero"`
}

// BilateralAnswer is the answer to a question.
type BilateralAnswer struct {
	// The chosen options joined by " | ", or what the reporter wrote.
	Text     string         `json:"text,omitzero"`
	Selected Optional[bool] `json:"boolean,omitzero"`
	// The chosen megatrends.
	Selections []string `json:"selections,omitzero"`
}

// BilateralAreaInput names a subnational area. One field is enough.
type BilateralAreaInput struct {
	ID   ID     `json:"id,omitzero"`
	Name string `json:"name,omitzero"`
}

// BilateralAreaLink ties a subnational area to a result's country.
type BilateralAreaLink struct {
	AreaCode    string          `json:"clarisa_subnational_scope_code"`
	ScopeRoleID ID              `json:"geo_scope_role_id,omitzero"`
	Area        SubnationalArea `json:"clarisa_subnational_scope_object"`
}

// BilateralCapacitySharing summarizes a training.
type BilateralCapacitySharing struct {
	Women           Optional[int]            `json:"female_using,omitzero"`
	Men             Optional[int]            `json:"male_using,omitzero"`
	NonBinary       Optional[int]            `json:"non_binary_using,omitzero"`
	GenderUnknown   Optional[int]            `json:"has_unkown_using,omitzero"`
	Length          *BilateralTrainingLength `json:"training_length,omitzero"`
	DeliveryMethod  *BilateralDeliveryMethod `json:"delivery_method,omitzero"`
	ForOrganization Optional[bool]           `json:"is_attending_for_organization,omitzero"`
	Organizations   []BilateralOrganization  `json:"on_behalf_organizations"`
}

// BilateralCenter is a CGIAR center.
type BilateralCenter struct {
	Code          string       `json:"code"`
	InstitutionID ID           `json:"institutionId"`
	FinancialCode string       `json:"financial_code"`
	Institution   Organization `json:"clarisa_institution"`
}

// BilateralCenterLink ties a CGIAR center to a result.
type BilateralCenterLink struct {
	ID             ID              `json:"id"`
	ResultID       ID              `json:"result_id"`
	CenterCode     string          `json:"center_id"`
	Primary        bool            `json:"is_primary,omitzero"`
	Leading        bool            `json:"is_leading_result,omitzero"`
	FromRepository bool            `json:"from_cgspace"`
	Active         bool            `json:"is_active"`
	Center         BilateralCenter `json:"clarisa_center_object"`
}

// BilateralComplementaryInnovation is an innovation that complements a package's core.
type BilateralComplementaryInnovation struct {
	ID          ID     `json:"result_id"`
	Code        ID     `json:"result_code"`
	Title       string `json:"title"`
	Description string `json:"description,omitzero"`
	TypeName    string `json:"result_type_name"`
	PhaseID     ID     `json:"version_id"`
	OwnerCode   string `json:"official_code,omitzero"`
}

// BilateralCoreInnovation is the innovation that a package is built around.
type BilateralCoreInnovation struct {
	CoreInnovation
	// The package's reporting year.
	Year int `json:"year"`
}

// BilateralCountryInput names a country. One field is enough.
type BilateralCountryInput struct {
	// The UN M49 code.
	ID   ID     `json:"id,omitzero"`
	Name string `json:"name,omitzero"`
	ISO2 string `json:"iso_alpha_2,omitzero"`
	ISO3 string `json:"iso_alpha_3,omitzero"`
}

// BilateralCountryLink ties a country to a result.
type BilateralCountryLink struct {
	CountryID ID `json:"country_id"`
	// 1 in the main scope and 2 in the extra one; zero if it came through Create.
	ScopeRoleID ID                  `json:"geo_scope_role_id,omitzero"`
	Country     Country             `json:"country_object"`
	Areas       []BilateralAreaLink `json:"result_countries_subnational_array"`
}

// BilateralDeliveryMethod describes how a training was given.
type BilateralDeliveryMethod struct {
	Name        string `json:"name"`
	Description string `json:"description,omitzero"`
}

// bilateralDevelopmentPayload holds the details of an innovation development.
type bilateralDevelopmentPayload struct {
	Typology   *bilateralTypologyPayload `json:"innovation_typology,omitzero"`
	Developers string                    `json:"innovation_developers"`
	Readiness  *bilateralLevelPayload    `json:"innovation_readiness_level,omitzero"`
}

// BilateralDocument is a link to a document.
type BilateralDocument struct {
	URL string `json:"link"`
}

// bilateralEntry is one result of a batch.
type bilateralEntry struct {
	// Required, but never interpreted.
	Type string            `json:"type"`
	Data *bilateralPayload `json:"data,omitzero"`
}

// bilateralEnvelope wraps what is to be created. PRMS takes results, else result, else data.
type bilateralEnvelope struct {
	Result *bilateralEntry `json:"result,omitzero"`
}

// BilateralEvidence is a link or an uploaded file that supports a result.
type BilateralEvidence struct {
	ID                  ID     `json:"id"`
	ResultID            ID     `json:"result_id"`
	URL                 string `json:"link"`
	Description         string `json:"description,omitzero"`
	KindID              ID     `json:"evidence_type_id"`
	Active              bool   `json:"is_active"`
	Supplementary       bool   `json:"is_supplementary,omitzero"`
	Uploaded            bool   `json:"is_sharepoint"`
	Gender              bool   `json:"gender_related,omitzero"`
	Climate             bool   `json:"youth_related,omitzero"`
	Nutrition           bool   `json:"nutrition_related,omitzero"`
	Environment         bool   `json:"environmental_biodiversity_related,omitzero"`
	Poverty             bool   `json:"poverty_related,omitzero"`
	InnovationReadiness bool   `json:"innovation_readiness_related,omitzero"`
	InnovationUse       bool   `json:"innovation_use_related,omitzero"`
	PolicyChange        bool   `json:"policy_change_related,omitzero"`
	CapacitySharing     bool   `json:"capacity_sharing_related,omitzero"`
	OtherOutput         bool   `json:"other_output_related,omitzero"`
	OtherOutcome        bool   `json:"other_outcome_related,omitzero"`
	ProductMetadata     bool   `json:"knowledge_product_metadata_related,omitzero"`
	// Of an upload, replaced ones included.
	Files []BilateralFile `json:"evidenceSharepointArray"`
}

// BilateralEvidenceInput is a link that supports a result.
type BilateralEvidenceInput struct {
	URL         string `json:"link"`
	Description string `json:"description"`
}

// BilateralEvidenceLevel is what evidence shows of one innovation.
type BilateralEvidenceLevel struct {
	Code             ID             `json:"result_code"`
	Title            string         `json:"result_title"`
	Readiness        *ReadinessInfo `json:"innovation_readiness_level_evidence_based,omitzero"`
	ReadinessURL     string         `json:"readinees_evidence_link,omitzero"`
	ReadinessDetails string         `json:"readiness_details_of_evidence,omitzero"`
	Use              *UseLevelInfo  `json:"innovation_use_level_evidence_based,omitzero"`
	UseURL           string         `json:"use_evidence_link,omitzero"`
	UseDetails       string         `json:"use_details_of_evidence,omitzero"`
}

// BilateralEvidenceLevels holds what evidence shows of each innovation.
type BilateralEvidenceLevels struct {
	Core          BilateralEvidenceLevel   `json:"core_innovation"`
	Complementary []BilateralEvidenceLevel `json:"complementary_innovations"`
}

// BilateralExpert took part in a package's workshop.
type BilateralExpert struct {
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
	Email     string `json:"email,omitzero"`
	Role      string `json:"workshop_role,omitzero"`
}

// BilateralFile is a file that was uploaded as evidence.
type BilateralFile struct {
	ID         ID     `json:"id"`
	EvidenceID ID     `json:"evidence_id"`
	DocumentID string `json:"document_id,omitzero"`
	Name       string `json:"file_name,omitzero"`
	Folder     string `json:"folder_path,omitzero"`
	Public     bool   `json:"is_public_file,omitzero"`
	Active     bool   `json:"is_active"`
}

// BilateralGeographyInput says where a result applies.
//
// PRMS drops the places that it does not know. If it knows none of a list, the create fails and leaves its result
// behind.
type BilateralGeographyInput struct {
	GeoScope GeoScope `json:"scope_code,omitzero"`
	// Needed for GeoRegional, and ignored for GeoNational.
	Regions []BilateralRegionInput `json:"regions,omitzero"`
	// Needed for GeoNational and GeoSubnational.
	Countries []BilateralCountryInput `json:"countries,omitzero"`
	// Only for GeoSubnational. PRMS files every area under every country.
	Areas []BilateralAreaInput `json:"subnational_areas,omitzero"`
}

// BilateralImpactScore is a result's score in one impact area.
type BilateralImpactScore struct {
	TagName string `json:"tag_title,omitzero"`
	// Only where the area is a principal objective.
	Components []string `json:"impact_area_names"`
}

// BilateralImpactScores says how far a result targets each impact area.
type BilateralImpactScores struct {
	Gender      BilateralImpactScore `json:"gender"`
	Climate     BilateralImpactScore `json:"climate_change"`
	Nutrition   BilateralImpactScore `json:"nutrition"`
	Environment BilateralImpactScore `json:"environmental_biodiversity"`
	Poverty     BilateralImpactScore `json:"poverty"`
}

// bilateralImplementerPayload names an organization that implements a policy.
type bilateralImplementerPayload struct {
	ID      ID     `json:"institutions_id,omitzero"`
	Acronym string `json:"institutions_acronym,omitzero"`
	Name    string `json:"institutions_name,omitzero"`
}

// BilateralInnovationDevelopment summarizes an innovation development. It holds only the questionnaire until the
// details are first saved.
type BilateralInnovationDevelopment struct {
	ShortTitle       string                   `json:"short_name,omitzero"`
	Characterization *InnovationCharacterInfo `json:"characterization,omitzero"`
	// Nil after Create, which does not store it.
	Nature *InnovationNatureInfo `json:"typology,omitzero"`
	// Nil after Create, which does not store it.
	Readiness              *ReadinessInfo               `json:"innovation_readiness_level,omitzero"`
	ReadinessJustification string                       `json:"evidences_justification,omitzero"`
	Developers             string                       `json:"innovation_developers,omitzero"`
	Collaborators          string                       `json:"innovation_collaborators,omitzero"`
	UsersUndecided         bool                         `json:"innovation_user_to_be_determined,omitzero"`
	UserDemand             *BilateralUserDemand         `json:"anticipated_user_demand,omitzero"`
	DemandEvidence         []BilateralDocument          `json:"evidence_of_user_need_user_demand,omitzero"`
	Materials              []BilateralDocument          `json:"reference_materials,omitzero"`
	HasScalingStudies      bool                         `json:"has_scaling_studies,omitzero"`
	ScalingStudyURLs       []string                     `json:"scaling_study_urls,omitzero"`
	ProgramInvestments     []BilateralProgramInvestment `json:"initiative_budget,omitzero"`
	ProjectInvestments     []BilateralProjectInvestment `json:"bilateral_project_budget,omitzero"`
	PartnerInvestments     []BilateralPartnerInvestment `json:"partner_budget,omitzero"`
	Questionnaire          BilateralQuestionnaire       `json:"innovation_development_questionnaire"`
}

// BilateralInnovationUse summarizes an innovation use.
type BilateralInnovationUse struct {
	BilateralInvestments
	Level            *UseLevelInfo `json:"innovation_use_level,omitzero"`
	LevelExplanation string        `json:"readiness_level_explanation,omitzero"`
	UsersUndecided   bool          `json:"innov_use_to_be_determined"`
	// Nil while undecided.
	Current *BilateralUsers `json:"current_section,omitzero"`
	// Only while undecided.
	CurrentTotals   *BilateralUserTotals `json:"current_core_innovation_use_supported_by_evidence,omitzero"`
	By2030Undecided bool                 `json:"innov_use_2030_to_be_determined"`
	// Nil while undecided.
	By2030            *BilateralUsers         `json:"innovation_use_2030_section,omitzero"`
	HasInnovationLink bool                    `json:"has_innovation_link"`
	LinkedResults     []BilateralLinkedResult `json:"linked_results"`
	HasScalingStudies bool                    `json:"has_scaling_studies"`
	ScalingStudyURLs  []string                `json:"scaling_study_urls"`
}

// BilateralInstitutionInput names a center, partner or other organization. One field is enough.
//
// Prefer the ID: an acronym or name is searched for as part of any institution's acronym or name, and the first
// hit wins.
type BilateralInstitutionInput struct {
	// The institution's id in CLARISA, CGIAR's catalog.
	ID      ID     `json:"institution_id,omitzero"`
	Acronym string `json:"acronym,omitzero"`
	Name    string `json:"name,omitzero"`
}

// BilateralInvestingProject is a project that invests.
type BilateralInvestingProject struct {
	ID        ID     `json:"id"`
	ShortName string `json:"short_name"`
	FullName  string `json:"full_name"`
}

// BilateralInvestments lists what was invested in an innovation, in US dollars.
type BilateralInvestments struct {
	ProgramInvestments []BilateralProgramInvestment `json:"initiative_budget"`
	ProjectInvestments []BilateralProjectInvestment `json:"bilateral_project_budget"`
	PartnerInvestments []BilateralPartnerInvestment `json:"partner_budget"`
}

// BilateralKnowledgeProduct summarizes a knowledge product.
type BilateralKnowledgeProduct struct {
	// Such as 10568/12345.
	Handle string `json:"handle"`
}

// BilateralLead is the center or partner that leads a result.
type BilateralLead struct {
	// "center" or "partner".
	Kind          string `json:"lead_kind"`
	InstitutionID ID     `json:"id"`
	CenterCode    string `json:"code,omitzero"`
	Name          string `json:"name"`
	Acronym       string `json:"acronym"`
}

// bilateralLevelPayload names a step of the readiness scale or the use scale.
type bilateralLevelPayload struct {
	Level Optional[int] `json:"level,omitzero"`
	Name  string        `json:"name,omitzero"`
}

// BilateralLevels places an innovation on both scales.
type BilateralLevels struct {
	Readiness *ReadinessInfo `json:"innovation_readiness_level,omitzero"`
	Use       *UseLevelInfo  `json:"innovation_use_level,omitzero"`
}

// BilateralLinkedResult is a result that an innovation use links to. Only its ID is left once it is deleted.
type BilateralLinkedResult struct {
	ID       ID         `json:"result_id"`
	Title    string     `json:"title,omitzero"`
	Type     ResultType `json:"result_type_id,omitzero"`
	TypeName string     `json:"result_type_name,omitzero"`
}

// BilateralMeasure is any other quantity of an innovation's use.
type BilateralMeasure struct {
	Unit     string            `json:"unit_of_measure,omitzero"`
	Quantity Optional[float64] `json:"quantity,omitzero"`
	Demands  string            `json:"addressing_demands,omitzero"`
}

// BilateralMeasureInput is any other quantity of an innovation's use.
type BilateralMeasureInput struct {
	Unit     string            `json:"unit_of_measure"`
	Quantity Optional[float64] `json:"quantity,omitzero"`
}

// BilateralOrganization is an organization that a summary names.
type BilateralOrganization struct {
	ID       ID     `json:"id,omitzero"`
	Name     string `json:"name,omitzero"`
	Acronym  string `json:"acronym,omitzero"`
	TypeName string `json:"institution_type_name,omitzero"`
}

// BilateralOrganizationInput counts the organizations of one type that use an innovation.
type BilateralOrganizationInput struct {
	// The code of an institution type.
	TypeID ID `json:"institution_types_id,omitzero"`
	// Needed for type 78, "Other".
	OtherType string        `json:"other_institution,omitzero"`
	Total     Optional[int] `json:"how_many,omitzero"`
}

// BilateralPackage summarizes the four steps of an innovation package. A step that PRMS cannot read is nil.
type BilateralPackage struct {
	Ambition      *BilateralPackageAmbition          `json:"step_one,omitzero"`
	Complementary []BilateralComplementaryInnovation `json:"step_two,omitzero"`
	Assessment    *BilateralPackageAssessment        `json:"step_three,omitzero"`
	Investment    *BilateralPackageInvestment        `json:"step_four,omitzero"`
}

// BilateralPackageAmbition is what a package aims for.
type BilateralPackageAmbition struct {
	ResultID    ID                      `json:"result_id"`
	Core        BilateralCoreInnovation `json:"coreResult"`
	Outcomes    []PackageOutcome        `json:"specify_aspired_outcomes_impact"`
	TargetUsers BilateralUsers          `json:"target_innovation_use"`
	Statement   AmbitionStatement       `json:"scalig_ambition"`
	Experts     []BilateralExpert       `json:"result_ip_expert_workshop_organized"`
}

// BilateralPackageAssessment says how ready a package's innovations are, and how much they are used.
type BilateralPackageAssessment struct {
	Core          AssessedCore           `json:"result_core_innovation"`
	WorkshopState BilateralWorkshopState `json:"result_innovation_package"`
	// Nil unless one was held.
	Workshop     *BilateralWorkshop      `json:"expert_workshop,omitzero"`
	FromEvidence BilateralEvidenceLevels `json:"evidence_based_assessment"`
	CurrentUsers BilateralUsers          `json:"target_innovation_use"`
}

// BilateralPackageInvestment is what goes into scaling a package.
type BilateralPackageInvestment struct {
	BilateralInvestments
	Materials         []BilateralDocument `json:"ipsr_materials"`
	HasScalingStudies bool                `json:"has_scaling_studies"`
	ScalingStudyURLs  []string            `json:"scaling_studies_urls"`
}

// BilateralPage is one page of results.
type BilateralPage struct {
	Items []BilateralResult `json:"items"`
	Meta  PageMeta          `json:"meta"`
}

// BilateralPartner is an institution that contributed to a result.
type BilateralPartner struct {
	InstitutionID ID     `json:"institutions_id"`
	Name          string `json:"name"`
	Acronym       string `json:"acronym,omitzero"`
	TypeName      string `json:"institution_type_name,omitzero"`
	Leading       bool   `json:"is_leading_result"`
	// Whether it was matched from a publication's affiliations.
	Predicted bool `json:"is_predicted"`
}

// BilateralPartnerInvestment is a partner's investment.
type BilateralPartnerInvestment struct {
	InstitutionID ID                     `json:"institutions_id,omitzero"`
	Institution   *BilateralOrganization `json:"institution,omitzero"`
	Amount        Optional[float64]      `json:"kind_cash,omitzero"`
	Undecided     Optional[bool]         `json:"is_determined,omitzero"`
	InCash        Optional[float64]      `json:"in_cash,omitzero"`
	InKind        Optional[float64]      `json:"in_kind,omitzero"`
}

// bilateralPayload is a result as an outside system reports it.
type bilateralPayload struct {
	Type                  ResultType                   `json:"result_type_id"`
	Level                 ResultLevel                  `json:"result_level_id"`
	CreatedAt             string                       `json:"created_date"`
	CreatedBy             BilateralPerson              `json:"created_by"`
	SubmittedBy           bilateralSubmitterPayload    `json:"submitted_by"`
	LeadCenter            BilateralInstitutionInput    `json:"lead_center"`
	Title                 string                       `json:"title,omitzero"`
	Description           string                       `json:"description,omitzero"`
	ToC                   BilateralToCInput            `json:"toc_mapping"`
	Programs              []BilateralToCInput          `json:"contributing_programs,omitzero"`
	Geography             *BilateralGeographyInput     `json:"geo_focus,omitzero"`
	Centers               []BilateralInstitutionInput  `json:"contributing_center,omitzero"`
	Partners              []BilateralInstitutionInput  `json:"contributing_partners,omitzero"`
	Evidence              []BilateralEvidenceInput     `json:"evidence,omitzero"`
	Projects              []BilateralProjectInput      `json:"contributing_bilateral_projects"`
	KnowledgeProduct      *bilateralPublicationPayload `json:"knowledge_product,omitzero"`
	CapacitySharing       *bilateralTrainingPayload    `json:"capacity_sharing,omitzero"`
	InnovationDevelopment *bilateralDevelopmentPayload `json:"innovation_development,omitzero"`
	InnovationUse         *bilateralUsePayload         `json:"innovation_use,omitzero"`
	PolicyChange          *bilateralPolicyPayload      `json:"policy_change,omitzero"`
}

// BilateralPerson names someone at the reporting center. PRMS makes an account for an address that it does not
// know.
type BilateralPerson struct {
	Email string `json:"email"`
	Name  string `json:"name"`
}

// BilateralPhase is the reporting round that a result is in.
type BilateralPhase struct {
	ID   ID     `json:"id"`
	Year int    `json:"phase_year,omitzero"`
	Name string `json:"phase_name"`
}

// BilateralPolicyAnswer is an option that was chosen in the policy change questionnaire.
type BilateralPolicyAnswer struct {
	Question string `json:"parent_question"`
	Option   string `json:"option_text"`
}

// BilateralPolicyChange summarizes a policy change.
type BilateralPolicyChange struct {
	Type   *PolicyTypeInfo   `json:"policy_type,omitzero"`
	Stage  *PolicyStageInfo  `json:"policy_stage,omitzero"`
	Amount Optional[float64] `json:"amount,omitzero"`
	// Confirmed, Estimated or Unknown.
	AmountStatusName           string                  `json:"amount_status_label,omitzero"`
	LinksInnovationDevelopment bool                    `json:"linked_innovation_dev,omitzero"`
	LinksInnovationUse         bool                    `json:"linked_innovation_use,omitzero"`
	RelatedTo                  []BilateralPolicyAnswer `json:"result_related_to"`
	Organizations              []BilateralOrganization `json:"policy_implementing_organizations"`
}

// bilateralPolicyPayload holds the details of a policy change.
type bilateralPolicyPayload struct {
	Type *bilateralPolicyTypePayload `json:"policy_type,omitzero"`
	// Ids 1 to 3 stand for 6 to 8.
	Stage         *bilateralTermPayload         `json:"policy_stage,omitzero"`
	Organizations []bilateralImplementerPayload `json:"implementing_organization,omitzero"`
}

// bilateralPolicyTypePayload names a type of policy. Only type 1 keeps an amount.
type bilateralPolicyTypePayload struct {
	ID           ID                    `json:"id,omitzero"`
	Name         string                `json:"name,omitzero"`
	AmountStatus *bilateralTermPayload `json:"status_amount,omitzero"`
	Amount       Optional[float64]     `json:"amount,omitzero"`
}

// BilateralProgramInvestment is a program's investment.
type BilateralProgramInvestment struct {
	Program     *ProgramRef       `json:"initiative,omitzero"`
	Amount      Optional[float64] `json:"kind_cash,omitzero"`
	Undecided   Optional[bool]    `json:"is_determined,omitzero"`
	CurrentYear Optional[float64] `json:"current_year,omitzero"`
	NextYear    Optional[float64] `json:"next_year,omitzero"`
}

// BilateralProgramToC is a result's place in one program's Theory of Change.
type BilateralProgramToC struct {
	ProgramCode string                `json:"official_code"`
	ProgramName string                `json:"name"`
	PartName    string                `json:"initiative_role"`
	Mappings    []BilateralToCMapping `json:"toc_mappings"`
}

// BilateralProject is a project that funded a result.
type BilateralProject struct {
	ShortName           string `json:"short_name"`
	OrganizationAcronym string `json:"organization_code,omitzero"`
}

// BilateralProjectInput names a bilateral project that funded a result.
type BilateralProjectInput struct {
	// The project's whole short name or full name.
	Name string `json:"grant_title"`
	// A lone project always leads.
	Leading bool `json:"is_lead,omitzero"`
	// In US dollars. Kept only for innovation development and innovation use.
	Budget Optional[float64] `json:"usd_budget,omitzero"`
	// True discards Budget.
	BudgetUndecided Optional[bool] `json:"is_determined,omitzero"`
}

// BilateralProjectInvestment is a project's investment.
type BilateralProjectInvestment struct {
	Project   *BilateralInvestingProject `json:"project,omitzero"`
	Amount    Optional[float64]          `json:"kind_cash,omitzero"`
	Undecided Optional[bool]             `json:"is_determined,omitzero"`
	InCash    Optional[float64]          `json:"in_cash,omitzero"`
	InKind    Optional[float64]          `json:"in_kind,omitzero"`
}

// bilateralPublicationPayload names a publication in CGSpace.
type bilateralPublicationPayload struct {
	Handle string `json:"handle"`
}

// BilateralQuestion is a question and its answer.
type BilateralQuestion struct {
	ID     ID               `json:"question_id"`
	Text   string           `json:"question"`
	Answer *BilateralAnswer `json:"answer,omitzero"`
	// What was chosen under the answer.
	Options []BilateralQuestion `json:"selected_sub_options,omitzero"`
}

// BilateralQuestionnaire holds the answered questions of an innovation development.
type BilateralQuestionnaire struct {
	ResponsibleScaling   []BilateralQuestion `json:"responsible_innovation_and_scaling"`
	IntellectualProperty []BilateralQuestion `json:"intellectual_property_rights"`
	TeamDiversity        []BilateralQuestion `json:"innovation_team_diversity"`
	Megatrends           []BilateralQuestion `json:"megatrends"`
}

// BilateralRegion is a UN region.
type BilateralRegion struct {
	ID       ID     `json:"um49Code"`
	Name     string `json:"name"`
	ParentID ID     `json:"parent_regions_code,omitzero"`
}

// BilateralRegionInput names a region. One field is enough.
type BilateralRegionInput struct {
	// The UN M49 code.
	ID   ID     `json:"um49code,omitzero"`
	Name string `json:"name,omitzero"`
}

// BilateralRegionLink ties a region to a result.
type BilateralRegionLink struct {
	RegionID ID `json:"region_id"`
	// 1 in the main scope and 2 in the extra one; zero if it came through Create.
	ScopeRoleID ID              `json:"geo_scope_role_id,omitzero"`
	Region      BilateralRegion `json:"region_object"`
}

// BilateralResult is a result as outside systems see it, whether or not a bilateral project funded it.
//
// At most one of the summaries, from PolicyChange to Package, is set: the one for its Type.
type BilateralResult struct {
	ID ID `json:"id"`
	// The same in every phase.
	Code        ID              `json:"result_code"`
	Title       string          `json:"title"`
	Description string          `json:"description,omitzero"`
	Type        ResultType      `json:"result_type_id"`
	Level       ResultLevel     `json:"result_level_id"`
	Status      ResultStatus    `json:"status_id"`
	Source      BilateralSource `json:"source"`
	PhaseID     ID              `json:"version_id"`
	// Zero for a complementary innovation.
	Year int `json:"reported_year_id,omitzero"`
	// False once deleted.
	Active bool `json:"is_active"`
	// Whether it went through PRMS's own submission, which a bilateral result does not.
	Submitted bool `json:"status"`
	InQA      bool `json:"in_qa"`
	// Whether it was carried over from another phase.
	Carried          bool           `json:"is_replicated"`
	Discontinued     Optional[bool] `json:"is_discontinued,omitzero"`
	KeyStory         Optional[bool] `json:"is_krs,omitzero"`
	KeyStoryURL      string         `json:"krs_url,omitzero"`
	LegacyID         string         `json:"legacy_id,omitzero"`
	ContactName      string         `json:"lead_contact_person,omitzero"`
	ContactID        ID             `json:"lead_contact_person_id,omitzero"`
	LastAction       string         `json:"last_action_type,omitzero"`
	LastActionReason string         `json:"justification_action_type,omitzero"`
	CreatedAt        time.Time      `json:"created_date"`
	CreatedBy        ID             `json:"created_by"`
	UpdatedAt        time.Time      `json:"last_updated_date,omitzero"`
	UpdatedBy        ID             `json:"last_updated_by,omitzero"`
	SubmitterID      ID             `json:"external_submitter,omitzero"`
	// The sender's own text, in any form of ISO 8601.
	SubmittedDate    string    `json:"external_submitted_date,omitzero"`
	SubmittedComment string    `json:"external_submitted_comment,omitzero"`
	ReviewedBy       ID        `json:"reviewed_by,omitzero"`
	ReviewedAt       time.Time `json:"reviewed_at,omitzero"`
	Author           *User     `json:"obj_created,omitzero"`
	Submitter        *User     `json:"obj_external_submitter,omitzero"`
	// Only while the result is submitted or quality assessed.
	LastSubmission *BilateralSubmission `json:"last_submission,omitzero"`
	Phase          *BilateralPhase      `json:"obj_version,omitzero"`
	TypeInfo       *ResultTypeInfo      `json:"obj_result_type,omitzero"`
	LevelInfo      *ResultLevelInfo     `json:"obj_result_level,omitzero"`
	StatusInfo     *BilateralStatusInfo `json:"obj_status,omitzero"`
	// Includes programs that were removed.
	Programs []ProgramLink         `json:"obj_result_by_initiatives"`
	ToC      []BilateralProgramToC `json:"obj_results_toc_result"`
	// Nil if PRMS did not know the lead center.
	Lead              *BilateralLead         `json:"leading_result,omitzero"`
	LedByPartner      Optional[bool]         `json:"is_lead_by_partner,omitzero"`
	Centers           []BilateralCenterLink  `json:"result_center_array"`
	NoPartners        bool                   `json:"no_applicable_partner"`
	Partners          []BilateralPartner     `json:"result_by_institution_array"`
	Projects          []BilateralProject     `json:"bilateral_projects"`
	Evidence          []BilateralEvidence    `json:"evidence_array"`
	GeoScope          GeoScope               `json:"geographic_scope_id,omitzero"`
	GeoScopeInfo      *GeoScopeInfo          `json:"obj_geographic_scope,omitzero"`
	HasRegions        Optional[bool]         `json:"has_regions,omitzero"`
	HasCountries      Optional[bool]         `json:"has_countries,omitzero"`
	Regions           []BilateralRegionLink  `json:"result_region_array"`
	Countries         []BilateralCountryLink `json:"result_country_array"`
	HasExtraGeoScope  Optional[bool]         `json:"has_extra_geo_scope,omitzero"`
	ExtraGeoScope     GeoScope               `json:"extra_geo_scope_id,omitzero"`
	HasExtraRegions   Optional[bool]         `json:"has_extra_regions,omitzero"`
	HasExtraCountries Optional[bool]         `json:"has_extra_countries,omitzero"`
	GenderTag         TagLevel               `json:"gender_tag_level_id,omitzero"`
	ClimateTag        TagLevel               `json:"climate_change_tag_level_id,omitzero"`
	NutritionTag      TagLevel               `json:"nutrition_tag_level_id,omitzero"`
	EnvironmentTag    TagLevel               `json:"environmental_biodiversity_tag_level_id,omitzero"`
	PovertyTag        TagLevel               `json:"poverty_tag_level_id,omitzero"`
	ImpactScores      BilateralImpactScores  `json:"dac_scores"`
	PolicyChange      *BilateralPolicyChange `json:"policy_change_summary,omitzero"`
	// Nil if the details were never saved.
	InnovationUse         *BilateralInnovationUse         `json:"innovation_use_summary,omitzero"`
	CapacitySharing       *BilateralCapacitySharing       `json:"capacity_development_summary,omitzero"`
	KnowledgeProduct      *BilateralKnowledgeProduct      `json:"knowledge_product_summary,omitzero"`
	InnovationDevelopment *BilateralInnovationDevelopment `json:"innovation_development_summary,omitzero"`
	Package               *BilateralPackage               `json:"ipsr_pathway_summary,omitzero"`
}

// BilateralStatusInfo describes a result's status.
type BilateralStatusInfo struct {
	ID          ResultStatus `json:"result_status_id"`
	Name        string       `json:"status_name"`
	Description string       `json:"status_description,omitzero"`
}

// BilateralSubmission is the last time that a result was submitted or withdrawn in PRMS.
type BilateralSubmission struct {
	ID          ID                 `json:"id"`
	CreatedAt   time.Time          `json:"created_date"`
	Comment     string             `json:"comment,omitzero"`
	Submitted   bool               `json:"status"`
	Status      ResultStatus       `json:"status_id,omitzero"`
	SubmittedBy BilateralSubmitter `json:"submitted_by"`
}

// BilateralSubmitter is the user who submitted a result in PRMS.
type BilateralSubmitter struct {
	ID        ID     `json:"user_id"`
	FirstName string `json:"first_name,omitzero"`
	LastName  string `json:"last_name,omitzero"`
}

// bilateralSubmitterPayload says who handed a result in, and when.
type bilateralSubmitterPayload struct {
	Email       string `json:"email"`
	Name        string `json:"name"`
	SubmittedAt string `json:"submitted_date"`
	Comment     string `json:"comment,omitzero"`
}

// bilateralSyncEntry is a result, tagged with its type.
type bilateralSyncEntry struct {
	Type     string          `json:"type"`
	ResultID ID              `json:"result_id"`
	Data     BilateralResult `json:"data"`
}

// bilateralTermPayload names a row of a list.
type bilateralTermPayload struct {
	ID   ID     `json:"id,omitzero"`
	Name string `json:"name,omitzero"`
}

// BilateralToCInput names the program that owns a result, and the result's place in its Theory of Change.
type BilateralToCInput struct {
	// Such as SP01.
	ProgramCode string `json:"science_program_id"`
	// The area of work, such as SP01-AOW01.
	AreaCode string `json:"aow_compose_code,omitzero"`
	// Part of the title of an output or outcome.
	NodeTitle string `json:"result_title,omitzero"`
	// Part of an indicator's description.
	Indicator     string `json:"result_indicator_description,omitzero"`
	IndicatorType string `json:"result_indicator_type_name,omitzero"`
}

// BilateralToCMapping is an output or outcome that a result is mapped to. NodeID is zero if there is none.
type BilateralToCMapping struct {
	NodeID      ID     `json:"toc_result_id,omitzero"`
	NodeTitle   string `json:"title,omitzero"`
	LevelName   string `json:"level,omitzero"`
	ProgramCode string `json:"official_code,omitzero"`
	ProgramName string `json:"name"`
	AreaAcronym string `json:"aow,omitzero"`
	// "Yes" or "No".
	PlannedText string `json:"planned_result"`
}

// bilateralTraineesPayload counts the people trained.
type bilateralTraineesPayload struct {
	Women     int           `json:"women"`
	Men       int           `json:"men"`
	NonBinary Optional[int] `json:"non_binary,omitzero"`
	Unknown   Optional[int] `json:"unknown,omitzero"`
}

// BilateralTrainingLength describes how long a training lasted.
type BilateralTrainingLength struct {
	Name        string `json:"name"`
	Term        string `json:"term"`
	Description string `json:"description"`
}

// bilateralTrainingPayload holds the details of capacity sharing.
type bilateralTrainingPayload struct {
	Trainees *bilateralTraineesPayload `json:"number_people_trained,omitzero"`
	// PhD, Master, Short-term or Long-term.
	Length string `json:"length_training"`
	// "Virtual / Online", "In person" or "Blended (in-person and virtual)".
	Delivery string `json:"delivery_method"`
}

// bilateralTypologyPayload names the nature of an innovation.
type bilateralTypologyPayload struct {
	Code ID     `json:"code,omitzero"`
	Name string `json:"name,omitzero"`
}

// bilateralUsePayload holds the details of an innovation use.
type bilateralUsePayload struct {
	Users *bilateralUsersPayload `json:"current_innovation_use_numbers,omitzero"`
	// Stored one higher than it is sent. Level 9 loses all the details.
	Level *bilateralLevelPayload `json:"innovation_use_level,omitzero"`
}

// BilateralUserDemand describes who is expected to use an innovation.
type BilateralUserDemand struct {
	Actors        []BilateralActor            `json:"actors"`
	Organizations []BilateralUserOrganization `json:"organizations"`
	Measures      []BilateralMeasure          `json:"measures"`
}

// BilateralUserOrganization describes the organizations of one type that use an innovation, or are expected to.
type BilateralUserOrganization struct {
	TypeName         string        `json:"institution_type_name,omitzero"`
	OtherType        string        `json:"other_institution,omitzero"`
	Demands          string        `json:"addressing_demands,omitzero"`
	Total            Optional[int] `json:"how_many,omitzero"`
	GraduateStudents Optional[int] `json:"graduate_students,omitzero"`
}

// BilateralUserTotals holds the counts that older results have in place of actors.
type BilateralUserTotals struct {
	Women Optional[int] `json:"female_using,omitzero"`
	Men   Optional[int] `json:"male_using,omitzero"`
}

// BilateralUsers counts an innovation's users.
type BilateralUsers struct {
	Actors        []BilateralActor            `json:"actors"`
	Organizations []BilateralUserOrganization `json:"organizations"`
	Measures      []BilateralMeasure          `json:"other_quantitative"`
}

// bilateralUsersPayload counts an innovation's users.
type bilateralUsersPayload struct {
	Undecided     bool                         `json:"innov_use_to_be_determined"`
	Actors        []BilateralActorInput        `json:"actors,omitzero"`
	Organizations []BilateralOrganizationInput `json:"organization,omitzero"`
	Measures      []BilateralMeasureInput      `json:"measures,omitzero"`
}

// BilateralWorkshop is what a package's experts assessed.
type BilateralWorkshop struct {
	// current_only, current_and_potential or none_of_above.
	Mode     string                   `json:"assessment_mode,omitzero"`
	Assessed *Term                    `json:"what_was_assessed_during_expert_workshop,omitzero"`
	Levels   *BilateralWorkshopLevels `json:"workshop_level_assignments,omitzero"`
}

// BilateralWorkshopLevel is the experts' view of one innovation.
type BilateralWorkshopLevel struct {
	Code      ID               `json:"result_code"`
	Title     string           `json:"result_title"`
	Current   BilateralLevels  `json:"current"`
	Potential *BilateralLevels `json:"potential,omitzero"`
}

// BilateralWorkshopLevels holds the experts' view of each innovation.
type BilateralWorkshopLevels struct {
	Core          BilateralWorkshopLevel   `json:"core_innovation"`
	Complementary []BilateralWorkshopLevel `json:"complementary_innovations"`
}

// BilateralWorkshopState says whether a package had an expert workshop.
type BilateralWorkshopState struct {
	Held Optional[bool] `json:"is_expert_workshop_organized,omitzero"`
}

// BudgetAmount is what every budget has.
type BudgetAmount struct {
	// In US dollars, in cash and in kind.
	Amount Optional[float64] `json:"kind_cash,omitzero"`
	// The amount is yet to be determined.
	Undecided Optional[bool] `json:"is_determined,omitzero"`
	Active    bool           `json:"is_active"`
}

// BudgetInstitution is the institution behind a partner's budget.
type BudgetInstitution struct {
	Organization
	Type *InstitutionTypeChain `json:"obj_institution_type_code,omitzero"`
}

// BudgetPartnerLink ties a partner that has a budget to a result.
type BudgetPartnerLink struct {
	ID            ID                 `json:"id"`
	ResultID      ID                 `json:"result_id"`
	InstitutionID ID                 `json:"institutions_id,omitzero"`
	RoleID        ID                 `json:"institution_roles_id"`
	Predicted     bool               `json:"is_predicted"`
	Leading       Optional[bool]     `json:"is_leading_result,omitzero"`
	Active        bool               `json:"is_active"`
	Institution   *BudgetInstitution `json:"obj_institutions,omitzero"`
}

// CallerProgramRole is a role that the caller holds in a program.
type CallerProgramRole struct {
	ID        ID      `json:"id"`
	Role      Role    `json:"role"`
	UserID    ID      `json:"user"`
	ProgramID ID      `json:"initiative_id"`
	Active    bool    `json:"active"`
	Program   Program `json:"obj_initiative"`
}

// CandidateProgram is a program that could contribute to a result.
type CandidateProgram struct {
	ID                 ID     `json:"id"`
	Code               string `json:"official_code"`
	Name               string `json:"name"`
	ShortName          string `json:"short_name"`
	Active             bool   `json:"active"`
	ToCID              string `json:"toc_id,omitzero"`
	ActionAreaID       ID     `json:"action_area_id,omitzero"`
	PortfolioName      string `json:"portfolio_name,omitzero"`
	PortfolioStartYear int    `json:"portfolio_start_date,omitzero"`
	PortfolioEndYear   int    `json:"portfolio_end_date,omitzero"`
	PortfolioActive    bool   `json:"portfolio_is_active,omitzero"`
}

// CapacitySharing is the section of a training.
type CapacitySharing struct {
	ID            ID             `json:"result_capacity_development_id,omitzero"`
	ResultID      ID             `json:"result_id"`
	Women         Optional[int]  `json:"female_using,omitzero"`
	Men           Optional[int]  `json:"male_using,omitzero"`
	NonBinary     Optional[int]  `json:"non_binary_using,omitzero"`
	GenderUnknown Optional[int]  `json:"has_unkown_using,omitzero"`
	Length        TrainingLength `json:"capdev_term_id,omitzero"`
	LengthName    string         `json:"capdev_term_name,omitzero"`
	// Short-term or Long-term.
	LengthClass       string         `json:"capdev_term_term,omitzero"`
	LengthDescription string         `json:"capdev_term_description,omitzero"`
	DeliveryMethod    DeliveryMethod `json:"capdev_delivery_method_id,omitzero"`
	// Whether the trainees attended on behalf of an organization.
	ForOrganization Optional[bool]        `json:"is_attending_for_organization,omitzero"`
	Organizations   []SectionOrganization `json:"institutions"`
	Active          bool                  `json:"is_active,omitzero"`
	CreatedBy       ID                    `json:"created_by,omitzero"`
	CreatedAt       time.Time             `json:"created_date,omitzero"`
	UpdatedBy       ID                    `json:"last_updated_by,omitzero"`
	UpdatedAt       time.Time             `json:"last_updated_date,omitzero"`
}

// CarriedResult is a result's copy in the open phase.
type CarriedResult struct {
	ID ID `json:"id"`
	// The same as the original's.
	Code    ID           `json:"result_code"`
	Title   string       `json:"title,omitzero"`
	Type    ResultType   `json:"result_type_id"`
	Level   ResultLevel  `json:"result_level_id"`
	Status  ResultStatus `json:"status_id"`
	PhaseID ID           `json:"version_id"`
	Year    int          `json:"reported_year_id,omitzero"`
}

// CarryCount is the number of results that wait to be carried into the open phase.
type CarryCount struct {
	Count      int    `json:"count"`
	StatusName string `json:"status_name,omitzero"`
	TypeName   string `json:"result_type_name,omitzero"`
}

// CarryResultRequest says which program takes a result into the open phase.
type CarryResultRequest struct {
	// A 2025-2030 program: the result's owner or a successor of it. With zero the owner stays, and contributing
	// programs are not copied: those of a reporting result get a new request.
	ProgramID ID `json:"entityId,omitzero"`
}

// Center is a CGIAR center.
type Center struct {
	// Such as CENTER-12.
	Code          string `json:"code"`
	Name          string `json:"name"`
	Acronym       string `json:"acronym,omitzero"`
	FinancialCode string `json:"financial_code,omitzero"`
	InstitutionID ID     `json:"institutionId"`
}

// CenterInput names a contributing center.
type CenterInput struct {
	// Such as CENTER-03.
	Code    string `json:"code"`
	Leading bool   `json:"is_leading_result"`
}

// CenterPendingReviews counts the results of one lead center that await review.
type CenterPendingReviews struct {
	// Empty for the results that have no lead center.
	CenterCode string `json:"center_id,omitzero"`
	Count      int    `json:"pending_review"`
}

// CenterTarget is a center's target for one year.
type CenterTarget struct {
	ID     ID  `json:"toc_indicator_target_id"`
	Number int `json:"number_target"`
	// A year, or a full date.
	Date  string `json:"year"`
	Value string `json:"target_value"`
}

// CenterTargetList is an indicator's targets from this year on, by center.
type CenterTargetList struct {
	Centers []CenterTargets `json:"centers,omitzero"`
}

// CenterTargets is one center's targets for an indicator.
type CenterTargets struct {
	InstitutionID ID             `json:"center_id"`
	Acronym       string         `json:"center_acronym,omitzero"`
	Name          string         `json:"center_name,omitzero"`
	Targets       []CenterTarget `json:"targets"`
}

// challengeRequest is the answer to a first login's challenge.
type challengeRequest struct {
	// The e-mail address.
	Username    string `json:"username"`
	NewPassword Secret `json:"newPassword"`
	// From the challenge.
	Session Secret `json:"session"`
}

// challengedUser is the user who must set a password.
type challengedUser struct {
	ID        ID     `json:"id"`
	Email     string `json:"email"`
	FirstName string `json:"firstName"`
	LastName  string `json:"lastName"`
}

// ChangeResultTypeRequest is a result's new type and level.
type ChangeResultTypeRequest struct {
	Type  ResultType  `json:"result_type_id"`
	Level ResultLevel `json:"result_level_id"`
	// Why the type changes. It is required.
	Justification string `json:"justification,omitzero"`
	// Empty keeps the title.
	Title string `json:"new_name,omitzero"`
}

// Checks is the completeness of a result's sections, which PRMS shows as green checks.
type Checks struct {
	Sections []SectionCheck `json:"green_checks"`
	// Whether every section is complete.
	Complete bool `json:"submit"`
}

// codeRequest is the code from the identity provider's redirect.
type codeRequest struct {
	Code Secret `json:"code"`
}

// ComplementaryCandidate is a result that can be put in a package as a complementary innovation.
type ComplementaryCandidate struct {
	ID             ID             `json:"result_id"`
	Code           ID             `json:"result_code"`
	Title          string         `json:"title"`
	Description    string         `json:"description,omitzero"`
	Type           ResultType     `json:"result_type_id"`
	TypeName       string         `json:"result_type_name"`
	Level          ResultLevel    `json:"result_level_id"`
	LevelName      string         `json:"result_level_name"`
	Status         ResultStatus   `json:"status_id"`
	StatusName     string         `json:"status_name"`
	Submitted      bool           `json:"status"`
	PhaseID        ID             `json:"version_id"`
	Year           int            `json:"reported_year_id,omitzero"`
	OwnerID        ID             `json:"initiative_id"`
	OwnerCode      string         `json:"initiative_official_code"`
	OwnerName      string         `json:"initiative_name"`
	OwnerShortName string         `json:"initiative_short_name"`
	GenderTag      TagLevel       `json:"gender_tag_level_id,omitzero"`
	ClimateTag     TagLevel       `json:"climate_change_tag_level_id,omitzero"`
	GeoScope       GeoScope       `json:"geographic_scope_id,omitzero"`
	HasRegions     Optional[bool] `json:"has_regions,omitzero"`
	HasCountries   Optional[bool] `json:"has_countries,omitzero"`
	ContactName    string         `json:"lead_contact_person,omitzero"`
	NoPartners     bool           `json:"no_applicable_partner"`
	Active         bool           `json:"is_active"`
	CreatedAt      time.Time      `json:"created_date"`
}

// ComplementaryDetails is what a complementary innovation has beyond a title and a description.
type ComplementaryDetails struct {
	ID             ID     `json:"result_complementary_innovation_id"`
	ResultID       ID     `json:"result_id"`
	ShortTitle     string `json:"short_title,omitzero"`
	OtherFunctions string `json:"other_funcions,omitzero"`
	// Whether projects or organizations already work on it.
	OthersInvolved bool `json:"projects_organizations_working_on_innovation"`
	// Who they are.
	Others string `json:"specify_projects_organizations,omitzero"`
	Active bool   `json:"is_active"`
}

// ComplementaryFunction is a function that a complementary innovation can serve.
type ComplementaryFunction struct {
	ID   ID     `json:"complementary_innovation_functions_id"`
	Name string `json:"name"`
}

// ComplementaryInnovation is an innovation that was reported only to complement the core of a package.
type ComplementaryInnovation struct {
	Result ResultRecord `json:"findResult"`
	// Nil for a result of another type.
	Details   *ComplementaryDetails `json:"findResultComplementaryInnovation,omitzero"`
	Functions []ServedFunction      `json:"findComplementaryInnovationFuctions"`
}

// CompletenessReportRequest is the filter of the completeness report. An empty list leaves nothing out.
type CompletenessReportRequest struct {
	ProgramIDs []ID `json:"initiatives,omitzero"`
	PhaseIDs   []ID `json:"phases,omitzero"`
}

// CompletenessRow is the stored section checks of one result.
type CompletenessRow struct {
	CheckID            ID             `json:"id,omitzero"`
	ResultID           ID             `json:"results_id"`
	ResultCode         ID             `json:"result_code"`
	Title              string         `json:"result_title"`
	TypeName           string         `json:"result_type_name"`
	Status             ResultStatus   `json:"status_id"`
	OwnerCode          string         `json:"official_code"`
	PhaseName          string         `json:"phase_name"`
	Year               int            `json:"year,omitzero"`
	GeneralInformation StoredCheck    `json:"general_information"`
	ToC                StoredCheck    `json:"theory_of_change"`
	Geography          StoredCheck    `json:"geographic_location"`
	Partners           StoredCheck    `json:"partners"`
	Evidence           StoredCheck    `json:"evidence"`
	Links              StoredCheck    `json:"links_to_results"`
	TypeSection        StoredCheck    `json:"section_seven"`
	Complete           Optional[bool] `json:"validation,omitzero"`
	// TypeSection counts as done whenever it has a value.
	Percent Optional[int] `json:"completeness,omitzero"`
	// Also when it is quality assessed.
	Submitted      bool `json:"is_submitted"`
	HasSubmissions bool `json:"have_a_history"`
	Active         bool `json:"is_active"`
	// PRMS always links to phase 1.
	PDFURL string `json:"pdf_link"`
}

// ConsensusAnswer says whether a program agrees on a package.
type ConsensusAnswer struct {
	ID   ID     `json:"consensus_initiative_work_package_id"`
	Name string `json:"name"`
}

// ContactInput is a contact person from CGIAR's staff directory. If PRMS knows the address, it ignores the rest.
type ContactInput struct {
	Email          string `json:"mail,omitzero"`
	DisplayName    string `json:"displayName,omitzero"`
	CommonName     string `json:"cn,omitzero"`
	FirstName      string `json:"givenName,omitzero"`
	LastName       string `json:"sn,omitzero"`
	AccountName    string `json:"sAMAccountName,omitzero"`
	PrincipalName  string `json:"userPrincipalName,omitzero"`
	Title          string `json:"title,omitzero"`
	Department     string `json:"department,omitzero"`
	Company        string `json:"company,omitzero"`
	Manager        string `json:"manager,omitzero"`
	EmployeeID     string `json:"employeeID,omitzero"`
	EmployeeNumber string `json:"employeeNumber,omitzero"`
	EmployeeType   string `json:"employeeType,omitzero"`
	Description    string `json:"description,omitzero"`
}

// ContributingPrograms is the programs that contribute to a result, or were asked to.
type ContributingPrograms struct {
	Accepted []ResultProgram  `json:"accepted_contributing_initiatives"`
	Pending  []InvitedProgram `json:"pending_contributing_initiatives"`
}

// ContributingProgramsInput is the programs that contribute to a result, or are asked to.
type ContributingProgramsInput struct {
	// The programs to keep. The others are removed.
	AcceptedIDs []ID                  `json:"accepted_contributing_initiatives" wire:"in=id"`
	Pending     []InvitedProgramInput `json:"pending_contributing_initiatives"`
}

// ContributionRequest is an invitation to contribute to a result, or a program's request to join one.
type ContributionRequest struct {
	ID         ID                `json:"share_result_request_id"`
	ResultID   ID                `json:"result_id"`
	Status     RequestStatus     `json:"request_status_id"`
	StatusInfo RequestStatusInfo `json:"obj_request_status"`
	// The contributor asked, and the owner answers. Otherwise the owner invited.
	Joining     bool          `json:"is_map_to_toc"`
	SentAt      time.Time     `json:"requested_date"`
	AnsweredAt  time.Time     `json:"aprovaed_date,omitzero"`
	Result      RequestResult `json:"obj_result"`
	SentBy      UserRef       `json:"obj_requested_by"`
	AnsweredBy  *UserRef      `json:"obj_approved_by,omitzero"`
	Owner       *ProgramRef   `json:"obj_owner_initiative,omitzero"`
	Contributor *ProgramRef   `json:"obj_shared_inititiative,omitzero"`
}

// ContributionRequestLists is the requests of the caller's programs, whatever their status.
type ContributionRequestLists struct {
	Sent     []ContributionRequestRow `json:"requestData"`
	Received []ContributionRequestRow `json:"requestPendingData"`
}

// ContributionRequestRow is a contribution request and its result in one flat row. The fields marked "Sent only"
// are zero in the list of received requests.
type ContributionRequestRow struct {
	ID            ID            `json:"share_result_request_id"`
	Status        RequestStatus `json:"request_status_id"`
	Active        bool          `json:"is_active"`
	Received      bool          `json:"is_requester"`
	SentAt        time.Time     `json:"requested_date"`
	AnsweredAt    time.Time     `json:"aprovaed_date,omitzero"`
	OwnerID       ID            `json:"owner_initiative_id"`
	ContributorID ID            `json:"shared_inititiative_id"`
	// The program that sent it; PRMS stores the two sides reversed.
	SenderID   ID     `json:"approving_inititiative_id"`
	SenderCode string `json:"approving_official_code,omitzero"`
	// Sent only.
	SenderName string `json:"approving_short_name,omitzero"`
	// The program that answers it.
	RecipientID   ID     `json:"requester_initiative_id,omitzero"`
	RecipientCode string `json:"requester_official_code,omitzero"`
	// Sent only.
	RecipientName       string `json:"requester_short_name,omitzero"`
	SentBy              ID     `json:"requested_by"`
	SentByFirstName     string `json:"requested_first_name,omitzero"`
	SentByLastName      string `json:"requested_last_name,omitzero"`
	AnsweredBy          ID     `json:"approved_by,omitzero"`
	AnsweredByFirstName string `json:"approved_first_name,omitzero"`
	AnsweredByLastName  string `json:"approved_last_name,omitzero"`
	ResultID            ID     `json:"result_id"`
	ResultCode          ID     `json:"result_code"`
	Title               string `json:"title"`
	Description         string `json:"description,omitzero"`
	// Sent only.
	ResultStatus ResultStatus `json:"status_id,omitzero"`
	// Sent only.
	ResultStatusName string      `json:"status_name,omitzero"`
	Type             ResultType  `json:"result_type_id"`
	TypeName         string      `json:"result_type_name"`
	Level            ResultLevel `json:"result_level_id"`
	LevelName        string      `json:"result_level_name"`
	PhaseID          ID          `json:"version_id"`
	PhaseOpen        bool        `json:"version_status"`
	// Sent only.
	PhaseYear int `json:"phase_year,omitzero"`
}

// Contributors is who contributes to a result, and where it lies in their Theories of Change.
type Contributors struct {
	ResultMappings
	ResultPartners
	ResultID   ID            `json:"result_id"`
	ResultCode ID            `json:"result_code"`
	Title      string        `json:"title"`
	Level      ResultLevel   `json:"level_id"`
	Owner      ResultProgram `json:"owner_initiative"`
	// For innovations only.
	HasInnovationLink Optional[bool] `json:"has_innovation_link,omitzero"`
	LinkedResultIDs   []ID           `json:"linked_results,omitzero"`
}

// CoreCandidate is an innovation that a package can be built around.
type CoreCandidate struct {
	ID          ID          `json:"result_id"`
	Code        ID          `json:"result_code"`
	Title       string      `json:"title"`
	Description string      `json:"description,omitzero"`
	Type        ResultType  `json:"result_type_id"`
	TypeName    string      `json:"innovation_type"`
	Level       ResultLevel `json:"result_level_id"`
	PhaseID     ID          `json:"version_id"`
	OwnerCode   string      `json:"official_code,omitzero"`
	// The program that it was found through.
	ProgramID ID `json:"initiative_id"`
	// That program's part in it.
	Part      ProgramPart `json:"initiative_role_id"`
	CreatedAt time.Time   `json:"creation_date"`
}

// CoreInnovation names the innovation that a package is built around.
type CoreInnovation struct {
	Code      ID     `json:"result_code"`
	Title     string `json:"title"`
	OwnerCode string `json:"official_code,omitzero"`
	PhaseID   ID     `json:"version_id"`
}

// Country is a country.
type Country struct {
	// The M49 code.
	ID   ID     `json:"id"`
	Name string `json:"name"`
	ISO2 string `json:"iso_alpha_2"`
	ISO3 string `json:"iso_alpha_3"`
}

// CountryConvenerAnswer says whether the country convener knows of a package.
type CountryConvenerAnswer struct {
	ID   ID     `json:"relevant_country_id"`
	Name string `json:"name"`
}

// CountryInput names a country.
type CountryInput struct {
	// The country's UN M49 code.
	ID ID `json:"id"`
	// ISO 3166-2 codes, such as KE-30. For the scope GeoSubnational only.
	AreaCodes []string `json:"sub_national,omitzero" wire:"in=code"`
}

// CreateComplementaryInnovationRequest is a new complementary innovation.
type CreateComplementaryInnovationRequest struct {
	// The program that owns it.
	OwnerID ID     `json:"initiative_id"`
	Title   string `json:"title"`
	// It is required.
	ShortTitle  string `json:"short_title,omitzero"`
	Description string `json:"description,omitzero"`
	// From Catalog.ComplementaryFunctions.
	FunctionIDs    []ID   `json:"complementaryFunctions" wire:"string,in=complementary_innovation_functions_id"`
	OtherFunctions string `json:"other_funcions,omitzero"`
	// Whether projects or organizations already work on it.
	OthersInvolved bool `json:"projects_organizations_working_on_innovation"`
	// Who they are. Kept only if OthersInvolved is true.
	Others string `json:"specify_projects_organizations,omitzero"`
}

// CreateContributionRequest is the programs that are to contribute to a result.
type CreateContributionRequest struct {
	ProgramIDs []ID `json:"initiativeShareId"`
	// The programs ask to join, and the owner answers. Otherwise the owner invites them.
	Joining bool `json:"isToc"`
	// With Joining, these mappings are saved at once, once for each request.
	ToCs          []ProgramMappingInput `json:"contributors_result_toc_result,omitzero"`
	EmailTemplate string                `json:"email_template,omitzero"`
}

// CreateFolderRequest is a new folder link.
type CreateFolderRequest struct {
	URL           string `json:"folder_path"`
	TypeID        ID     `json:"folder_type_id"`
	PhaseID       ID     `json:"phase_id"`
	Justification string `json:"justification,omitzero"`
}

// CreateFolderTypeRequest is a new type of folder.
type CreateFolderTypeRequest struct {
	Name          string `json:"name"`
	Justification string `json:"justification,omitzero"`
}

// CreateKnowledgeProductRequest is a publication, with the result to create or to convert.
type CreateKnowledgeProductRequest struct {
	// The result to create.
	Result *CreateResultRequest `json:"result_data,omitzero"`
	// The result to convert, in place of Result. It loses its evidence, geography and centers.
	ResultID ID `json:"id,omitzero"`
	// Needed with ResultID.
	Justification   string                `json:"modification_justification,omitzero"`
	Handle          string                `json:"handle,omitzero"`
	Title           string                `json:"title,omitzero"`
	Description     string                `json:"description,omitzero"`
	Type            string                `json:"type,omitzero"`
	DOI             string                `json:"doi,omitzero"`
	License         string                `json:"licence,omitzero"`
	Commodities     string                `json:"commodity,omitzero"`
	Sponsors        string                `json:"sponsor,omitzero"`
	Authors         []Author              `json:"authors,omitzero"`
	Keywords        []string              `json:"keywords,omitzero"`
	AgrovocKeywords []string              `json:"agrovoc_keywords,omitzero"`
	Affiliations    []AuthorAffiliation   `json:"institutions,omitzero"`
	Countries       []string              `json:"cgspace_countries,omitzero"`
	RegionIDs       []ID                  `json:"clarisa_regions,omitzero"`
	Global          bool                  `json:"is_global_geoscope,omitzero"`
	Metadata        []PublicationMetadata `json:"metadata,omitzero"`
	// Needed from an admin.
	RepositoryMetadata *PublicationMetadata `json:"metadataCG,omitzero"`
	Altmetric          *Altmetric           `json:"altmetric_full_data,omitzero"`
	// Needed.
	FAIR *FAIRScores `json:"fair_data,omitzero"`
}

// CreatePackageRequest is the core innovation of a new package, and where it is to be scaled.
type CreatePackageRequest struct {
	// A result of TypeInnovationDevelopment.
	CoreID ID `json:"result_id"`
	// A program that owns the core or contributes to it, or that succeeds one that does.
	OwnerID ID `json:"initiative_id"`
	// Between GeoNational and GeoMultiNational, the number of countries decides.
	GeoScope GeoScope `json:"geo_scope_id,omitzero"`
	// For GeoRegional.
	Regions []PackageRegionInput `json:"regions,omitzero"`
	// For GeoNational, GeoMultiNational and GeoSubnational.
	Countries []PackageCountryInput `json:"countries,omitzero"`
}

// CreatePhaseRequest describes a new phase.
type CreatePhaseRequest struct {
	Name   string `json:"phase_name"`
	Year   int    `json:"phase_year"`
	Module Module `json:"app_module_id"`
	// As YYYY-MM-DD. It cannot be changed later.
	StartDate string `json:"start_date,omitzero"`
	EndDate   string `json:"end_date,omitzero"`
	// From Catalog.ToCPhases.
	ToCPhaseID string `json:"toc_pahse_id,omitzero"`
	// The phase from which the annual copies take results.
	PreviousID ID `json:"previous_phase,omitzero"`
	// The reporting phase that an IPSR phase goes with.
	ReportingPhaseID ID `json:"reporting_phase,omitzero"`
	PortfolioID      ID `json:"portfolio_id,omitzero"`
}

// CreateResultRequest is the header of a new result.
type CreateResultRequest struct {
	// The program that owns the result.
	OwnerID ID          `json:"initiative_id"`
	Type    ResultType  `json:"result_type_id"`
	Level   ResultLevel `json:"result_level_id"`
	Title   string      `json:"result_name"`
}

// CreateUserRequest describes a new account.
type CreateUserRequest struct {
	Email string `json:"email"`
	// CGIAR staff need an @cgiar.org address that is in the staff directory; others must not have one.
	CGIAR bool `json:"is_cgiar"`
	// Needed for an outside user. Staff get their names from the directory.
	FirstName string `json:"first_name,omitzero"`
	LastName  string `json:"last_name,omitzero"`
	// RoleAdmin or RoleGuest, the default. An outside user is always a Guest.
	PlatformRole Role `json:"role_platform,omitzero"`
	// At most one for each program.
	Roles []RoleAssignment `json:"role_assignments,omitzero"`
}

// CreatedContributionRequest is a contribution request as it was just made.
type CreatedContributionRequest struct {
	ID            ID            `json:"share_result_request_id"`
	ResultID      ID            `json:"result_id"`
	Status        RequestStatus `json:"request_status_id"`
	OwnerID       ID            `json:"owner_initiative_id"`
	ContributorID ID            `json:"shared_inititiative_id"`
	Joining       bool          `json:"is_map_to_toc"`
}

// CreatedKnowledgeProduct identifies the result that a publication became.
type CreatedKnowledgeProduct struct {
	ResultID   ID     `json:"id"`
	ResultCode ID     `json:"result_code"`
	PhaseID    ID     `json:"version_id"`
	Handle     string `json:"handle,omitzero"`
	Title      string `json:"title,omitzero"`
}

// CreatedResult is a result as it was just created.
type CreatedResult struct {
	ID ID `json:"id"`
	// Can be too low just after a result was carried to a new phase. Results.Get gives the stored code.
	Code      ID           `json:"result_code"`
	Title     string       `json:"title"`
	Type      ResultType   `json:"result_type_id"`
	Level     ResultLevel  `json:"result_level_id"`
	Status    ResultStatus `json:"status_id"`
	PhaseID   ID           `json:"version_id"`
	Year      int          `json:"reported_year_id,omitzero"`
	CreatedAt time.Time    `json:"created_date"`
}

// CreatedUser is a new account.
type CreatedUser struct {
	ID        ID     `json:"id"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
}

// CurrentActor counts today's users of one kind.
type CurrentActor struct {
	ID        ID        `json:"result_ip_actors_id"`
	LinkID    ID        `json:"result_ip_result_id"`
	Type      ActorType `json:"actor_type_id,omitzero"`
	OtherType string    `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly Optional[bool] `json:"sex_and_age_disaggregation,omitzero"`
	Total     Optional[int]  `json:"how_many,omitzero"`
	// Youth included.
	Women         Optional[int] `json:"women,omitzero"`
	WomenYouth    Optional[int] `json:"women_youth,omitzero"`
	WomenNonYouth int           `json:"women_non_youth"`
	// Youth included.
	Men         Optional[int] `json:"men,omitzero"`
	MenYouth    Optional[int] `json:"men_youth,omitzero"`
	MenNonYouth int           `json:"men_non_youth"`
	EvidenceURL string        `json:"evidence_link,omitzero"`
	Active      bool          `json:"is_active"`
}

// CurrentActorInput overwrites the actor with this ID, else the one of this type, or adds one. Fields left unset
// are cleared, except Total.
type CurrentActorInput struct {
	ID ID `json:"result_ip_actors_id,omitzero"`
	// False removes the row.
	Active Optional[bool] `json:"is_active,omitzero"`
	Type   ActorType      `json:"actor_type_id,omitzero"`
	// For ActorOther.
	OtherType string `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly bool          `json:"sex_and_age_disaggregation,omitzero"`
	Total     Optional[int] `json:"how_many,omitzero"`
	// Youth included.
	Women      Optional[int] `json:"women,omitzero"`
	WomenYouth Optional[int] `json:"women_youth,omitzero"`
	// Youth included.
	Men      Optional[int] `json:"men,omitzero"`
	MenYouth Optional[int] `json:"men_youth,omitzero"`
	// The step is incomplete without it.
	EvidenceURL string `json:"evidence_link,omitzero"`
}

// CurrentMeasure is a quantity of today's use other than a head count, such as hectares.
type CurrentMeasure struct {
	ID          ID            `json:"result_ip_result_measures_id"`
	LinkID      ID            `json:"result_ip_result_id"`
	Unit        string        `json:"unit_of_measure,omitzero"`
	Quantity    Optional[int] `json:"quantity,omitzero"`
	EvidenceURL string        `json:"evidence_link,omitzero"`
	Active      bool          `json:"is_active"`
}

// CurrentMeasureInput changes the measure of this unit, else the one with this ID, or adds one.
type CurrentMeasureInput struct {
	ID ID `json:"result_ip_result_measures_id,omitzero"`
	// False removes the row.
	Active Optional[bool] `json:"is_active,omitzero"`
	Unit   string         `json:"unit_of_measure,omitzero"`
	// PRMS rounds it to a whole number.
	Quantity    Optional[float64] `json:"quantity,omitzero"`
	EvidenceURL string            `json:"evidence_link,omitzero"`
}

// CurrentOrganization counts today's using organizations of one institution type.
type CurrentOrganization struct {
	ID     ID `json:"id"`
	LinkID ID `json:"result_ip_results_id"`
	TypeID ID `json:"institution_types_id,omitzero"`
	// The type's grandparent, else its parent.
	TopTypeID        ID                    `json:"parent_institution_type_id,omitzero"`
	Type             *InstitutionTypeChain `json:"obj_institution_types,omitzero"`
	OtherType        string                `json:"other_institution,omitzero"`
	Total            Optional[int]         `json:"how_many,omitzero"`
	GraduateStudents Optional[int]         `json:"graduate_students,omitzero"`
	EvidenceURL      string                `json:"evidence_link,omitzero"`
	RoleID           ID                    `json:"institution_roles_id"`
	Active           bool                  `json:"is_active"`
}

// CurrentOrganizationInput overwrites the row of this type, else the one with this ID, or adds one. Total and
// EvidenceURL are cleared if left unset.
type CurrentOrganizationInput struct {
	ID ID `json:"id,omitzero"`
	// False removes the row.
	Active Optional[bool] `json:"is_active,omitzero"`
	TypeID ID             `json:"institution_types_id,omitzero"`
	// For the institution type Other.
	OtherType        string        `json:"other_institution,omitzero"`
	Total            Optional[int] `json:"how_many,omitzero"`
	GraduateStudents Optional[int] `json:"graduate_students,omitzero"`
	// The step is incomplete without it.
	EvidenceURL string `json:"evidence_link,omitzero"`
}

// CurrentPrograms holds a user's programs in the portfolio of each module's open phase.
type CurrentPrograms struct {
	// Nil if no reporting phase is open.
	Reporting []UserProgram `json:"reporting,omitzero"`
	// Nil if no IPSR phase is open.
	IPSR []UserProgram `json:"ipsr,omitzero"`
}

// CurrentUsers lists who uses a package's core innovation today.
type CurrentUsers struct {
	Actors        []CurrentActor        `json:"actors"`
	Organizations []CurrentOrganization `json:"organization"`
	Measures      []CurrentMeasure      `json:"measures"`
}

// CurrentUsersInput adds, changes and removes today's users. While the core's use level is Use0, a saved row that
// is sent again is removed.
type CurrentUsersInput struct {
	Actors        []CurrentActorInput        `json:"actors,omitzero"`
	Organizations []CurrentOrganizationInput `json:"organization"`
	Measures      []CurrentMeasureInput      `json:"measures"`
}

// Dashboard is a program's results of this year, counted by status.
type Dashboard struct {
	Editing         DashboardGroup `json:"editing"`
	Submitted       DashboardGroup `json:"submitted"`
	QualityAssessed DashboardGroup `json:"qualityAssessed"`
}

// DashboardGroup is the results that have one status.
type DashboardGroup struct {
	Total  int             `json:"total"`
	Label  string          `json:"label"`
	Levels DashboardLevels `json:"data"`
}

// DashboardLevels is a dashboard's counts by level.
type DashboardLevels struct {
	Outputs  OutputCounts  `json:"outputs"`
	Outcomes OutcomeCounts `json:"outcomes"`
}

// DecideReviewRequest is a reviewer's verdict on a result.
type DecideReviewRequest struct {
	Decision Decision `json:"decision"`
	// Needed for a rejection.
	Justification string `json:"justification,omitzero"`
}

// DeliveryMethodInfo describes a way to deliver training.
type DeliveryMethodInfo struct {
	ID          DeliveryMethod `json:"capdev_delivery_method_id"`
	Name        string         `json:"name"`
	Description string         `json:"description,omitzero"`
}

// Discontinuation is a reason why investment in an innovation stopped.
type Discontinuation struct {
	ID          ID     `json:"results_investment_discontinued_option_id"`
	ResultID    ID     `json:"result_id"`
	ReasonID    ID     `json:"investment_discontinued_option_id"`
	Description string `json:"description,omitzero"`
	Active      bool   `json:"is_active"`
}

// DiscontinuationInput is a reason why investment in an innovation stopped.
type DiscontinuationInput struct {
	ReasonID    ID     `json:"investment_discontinued_option_id"`
	Description string `json:"description,omitzero"`
	// Left out, it is true.
	Active Optional[bool] `json:"is_active,omitzero"`
}

// DiscontinuationReason is a reason to stop investing in a result.
type DiscontinuationReason struct {
	ID     ID         `json:"investment_discontinued_option_id"`
	Text   string     `json:"option"`
	Order  int        `json:"order"`
	Type   ResultType `json:"result_type_id"`
	Active bool       `json:"is_active"`
}

// enablerRow is the enabler types of one complementary innovation.
type enablerRow struct {
	LinkID      ID     `json:"result_by_innovation_package_id"`
	ResultID    ID     `json:"result_id"`
	ResultCode  ID     `json:"result_code"`
	Title       string `json:"title"`
	Description string `json:"description,omitzero"`
	// Ids, joined with semicolons.
	Types string `json:"complementary_enablers_one,omitzero"`
	// Ids, joined with semicolons.
	Subtypes string `json:"complementary_enablers_two,omitzero"`
}

// EnablerType is a group, type or subtype by which complementary innovations are classified.
type EnablerType struct {
	ID       ID            `json:"complementary_innovation_enabler_types_id"`
	Name     string        `json:"group"`
	ParentID ID            `json:"type,omitzero"`
	Children []EnablerType `json:"subCategories,omitzero"`
}

// EnablersInput is all the enabler types of one complementary innovation in one package.
type EnablersInput struct {
	// From Pathway.Enablers or Pathway.ComplementaryInnovations.
	LinkID ID `json:"result_by_innovation_package_id"`
	// From the second level of Catalog.EnablerTypes.
	TypeIDs []ID `json:"complementary_innovation_enabler_types_one"`
	// From its third level.
	SubtypeIDs []ID `json:"complementary_innovation_enabler_types_two"`
}

// EntityType is a kind of CGIAR entity, such as a science program or an accelerator.
type EntityType struct {
	ID   ID     `json:"code"`
	Name string `json:"name"`
}

// Evidence is a link or an uploaded file that supports a result. Its flags say what it is evidence of.
type Evidence struct {
	ID          ID     `json:"id"`
	ResultID    ID     `json:"result_id"`
	URL         string `json:"link"`
	Description string `json:"description,omitzero"`
	Gender      bool   `json:"gender_related"`
	// PRMS's name for this flag is youth, but it checks it against the climate tag.
	Climate             bool `json:"youth_related"`
	Nutrition           bool `json:"nutrition_related"`
	Environment         bool `json:"environmental_biodiversity_related"`
	Poverty             bool `json:"poverty_related"`
	InnovationReadiness bool `json:"innovation_readiness_related"`
	InnovationUse       bool `json:"innovation_use_related"`
	PolicyChange        bool `json:"policy_change_related"`
	CapacitySharing     bool `json:"capacity_sharing_related"`
	OtherOutput         bool `json:"other_output_related"`
	OtherOutcome        bool `json:"other_outcome_related"`
	ProductMetadata     bool `json:"knowledge_product_metadata_related"`
	// The result whose handle the link is.
	KnowledgeProductID ID        `json:"knowledge_product_related,omitzero"`
	Uploaded           bool      `json:"is_sharepoint"`
	Public             bool      `json:"is_public_file"`
	FileID             ID        `json:"sp_evidence_id,omitzero"`
	DocumentID         string    `json:"sp_document_id,omitzero"`
	FileName           string    `json:"sp_file_name,omitzero"`
	Folder             string    `json:"sp_folder_path,omitzero"`
	Supplementary      bool      `json:"is_supplementary"`
	Active             bool      `json:"is_active"`
	CreatedAt          time.Time `json:"creation_date"`
	UpdatedAt          time.Time `json:"last_updated_date,omitzero"`
}

// EvidenceInput is a link or an uploaded file that supports a result. On an update, flags that are left out stay.
type EvidenceInput struct {
	// Set to update a saved item.
	ID  ID     `json:"id,omitzero" wire:"string"`
	URL string `json:"link,omitzero"`
	// Left out, it is cleared.
	Description string `json:"description,omitzero"`
	// An area whose tag is TagPrincipal needs an item with its flag.
	Gender      Optional[bool] `json:"gender_related,omitzero"`
	Climate     Optional[bool] `json:"youth_related,omitzero"`
	Nutrition   Optional[bool] `json:"nutrition_related,omitzero"`
	Environment Optional[bool] `json:"environmental_biodiversity_related,omitzero"`
	Poverty     Optional[bool] `json:"poverty_related,omitzero"`
	// An innovation above readiness level 0 needs one such item.
	InnovationReadiness Optional[bool] `json:"innovation_readiness_related,omitzero"`
	InnovationUse       Optional[bool] `json:"innovation_use_related,omitzero"`
	PolicyChange        Optional[bool] `json:"policy_change_related,omitzero"`
	CapacitySharing     Optional[bool] `json:"capacity_sharing_related,omitzero"`
	OtherOutput         Optional[bool] `json:"other_output_related,omitzero"`
	OtherOutcome        Optional[bool] `json:"other_outcome_related,omitzero"`
	ProductMetadata     Optional[bool] `json:"knowledge_product_metadata_related,omitzero"`
	// This and the rest describe a file. Evidence.Upload and EvidenceList.Inputs fill them in.
	Uploaded   Optional[bool] `json:"is_sharepoint,omitzero"`
	Public     Optional[bool] `json:"is_public_file,omitzero"`
	FileID     ID             `json:"sp_evidence_id,omitzero" wire:"string"`
	DocumentID string         `json:"sp_document_id,omitzero"`
	FileName   string         `json:"sp_file_name,omitzero"`
	Folder     string         `json:"sp_folder_path,omitzero"`
}

// EvidenceList is a result's evidence.
type EvidenceList struct {
	ResultID ID         `json:"result_id"`
	Items    []Evidence `json:"evidences"`
	// Older links, which can no longer be added.
	Supplementary  []Evidence `json:"supplementary,omitzero"`
	GenderTag      TagLevel   `json:"gender_tag_level,omitzero"`
	ClimateTag     TagLevel   `json:"climate_change_tag_level,omitzero"`
	NutritionTag   TagLevel   `json:"nutrition_tag_level,omitzero"`
	EnvironmentTag TagLevel   `json:"environmental_biodiversity_tag_level,omitzero"`
	PovertyTag     TagLevel   `json:"poverty_tag_level,omitzero"`
	// For an innovation in development.
	Readiness Readiness `json:"innovation_readiness_level_id,omitzero"`
}

// Expertise is a kind of expertise that a packaging expert can have.
type Expertise struct {
	ID          ID     `json:"expertises_id"`
	Name        string `json:"name"`
	Description string `json:"description"`
	Order       int    `json:"order"`
}

// Export is a job that writes results to a spreadsheet.
type Export struct {
	Status    ExportStatus `json:"status"`
	UserID    ID           `json:"userId"`
	CreatedAt time.Time    `json:"createdAt"`
	RowCount  int          `json:"rowCount,omitzero"`
	FileName  string       `json:"fileName,omitzero"`
	// Valid for seven days. Empty even when the job completed, if PRMS could not store the file.
	URL string `json:"downloadUrl,omitzero"`
	// Why the job failed.
	Failure string `json:"errorMessage,omitzero"`
}

// exportTicket names a new export job.
type exportTicket struct {
	JobID string `json:"jobId"`
}

// FAIRCheck is one test of a FAIR principle.
type FAIRCheck struct {
	Name        string `json:"name"`
	Description string `json:"description"`
	// 1 if it passed, else 0.
	Score float64 `json:"score"`
}

// FAIRPrinciple is the score of one FAIR principle.
type FAIRPrinciple struct {
	Score  Optional[float64] `json:"score,omitzero"`
	Checks []FAIRCheck       `json:"indicators,omitzero"`
}

// FAIRScores says how findable, accessible, interoperable and reusable a publication is, each from 0 to 1.
type FAIRScores struct {
	Total         Optional[float64] `json:"total_score,omitzero"`
	Findable      *FAIRPrinciple    `json:"F,omitzero"`
	Accessible    *FAIRPrinciple    `json:"A,omitzero"`
	Interoperable *FAIRPrinciple    `json:"I,omitzero"`
	Reusable      *FAIRPrinciple    `json:"R,omitzero"`
}

// FactSheet is what an initiative proposed, beside where it has reported results.
type FactSheet struct {
	InitiativeID ID     `json:"initiative_id"`
	StageID      ID     `json:"initiative_stage_id"`
	Code         string `json:"official_code"`
	Name         string `json:"initiative_name"`
	ShortName    string `json:"short_name,omitzero"`
	ActionArea   string `json:"action_area,omitzero"`
	// As dd/mm/yyyy; see Period.
	StartDate string `json:"start_date"`
	// As dd/mm/yyyy; see Period.
	EndDate string `json:"end_date"`
	WebPage string `json:"web_page,omitzero"`
	// As "First Last - email".
	Lead              string          `json:"iniative_lead,omitzero"`
	Deputy            string          `json:"initiative_deputy,omitzero"`
	ProposedCountries []ProposedPlace `json:"countriesProposal"`
	ProposedRegions   []ProposedPlace `json:"regionsProposal"`
	// One entry at most.
	ReportedCountries []ReportedCountries `json:"countrieReported"`
	// One entry at most.
	ReportedRegions []ReportedRegions   `json:"regionsReported"`
	Outcomes        []InitiativeOutcome `json:"eoiOutcome"`
	ProposedBudget  []YearBudget        `json:"budgetProposal"`
	PlannedBudget   []YearBudget        `json:"budgetAnaPlan"`
	Scores          []InitiativeScores  `json:"climateGenderScore"`
}

// FlatMappings is the programs of a result, and its mappings as flat rows.
type FlatMappings struct {
	Programs ContributingPrograms `json:"contributing_initiatives"`
	// The owner and the accepted contributors.
	AllPrograms []ResultProgram `json:"contributing_and_primary_initiative"`
	// The owner's mapping.
	ToC FlatProgramMapping `json:"result_toc_result"`
	// One for each accepted, then each invited program.
	ContributorToCs []FlatProgramMapping `json:"contributors_result_toc_result"`
	// This and the targets are set only for a result of LevelImpact.
	ImpactAreas   []MappedImpactArea   `json:"impacts,omitzero"`
	GlobalTargets []LinkedGlobalTarget `json:"impactsTarge,omitzero"`
	SDGTargets    []LinkedSDGTarget    `json:"sdgTargets,omitzero"`
}

// FlatProgramMapping is one program's mappings of a result. An accepted contributor without any has no id or
// name.
type FlatProgramMapping struct {
	ProgramID        ID           `json:"initiative_id,omitzero"`
	ProgramCode      string       `json:"official_code,omitzero"`
	ProgramShortName string       `json:"short_name,omitzero"`
	Rows             []MappingRow `json:"result_toc_results"`
}

// Folder is a link to the folder that holds one type of report for a phase.
type Folder struct {
	ID            ID        `json:"result_folders_id"`
	URL           string    `json:"folder_path"`
	TypeID        ID        `json:"folder_type_id"`
	PhaseID       ID        `json:"phase_id"`
	Justification string    `json:"justification,omitzero"`
	Active        bool      `json:"is_active"`
	CreatedAt     time.Time `json:"created_date"`
}

// FolderType is a type of report folder.
type FolderType struct {
	ID            ID        `json:"result_folders_type_id"`
	Name          string    `json:"name"`
	Justification string    `json:"justification,omitzero"`
	Active        bool      `json:"is_active"`
	CreatedAt     time.Time `json:"created_date"`
}

// GeneralInformation is the first section of a result.
type GeneralInformation struct {
	ResultID    ID          `json:"result_id"`
	Title       string      `json:"result_name"`
	Description string      `json:"result_description,omitzero"`
	Type        ResultType  `json:"result_type_id"`
	TypeName    string      `json:"result_type_name"`
	Level       ResultLevel `json:"result_level_id"`
	LevelName   string      `json:"result_level_name"`
	// The row that ties the result to its owner. It is not the program's id.
	OwnerLinkID             ID       `json:"initiative_id"`
	PhaseName               string   `json:"phase_name"`
	PhaseYear               int      `json:"phase_year,omitzero"`
	Carried                 bool     `json:"is_replicated,omitzero"`
	GenderTag               TagLevel `json:"gender_tag_id,omitzero"`
	GenderComponentIDs      []ID     `json:"gender_impact_area_id"`
	ClimateTag              TagLevel `json:"climate_change_tag_id,omitzero"`
	ClimateComponentIDs     []ID     `json:"climate_impact_area_id"`
	NutritionTag            TagLevel `json:"nutrition_tag_level_id,omitzero"`
	NutritionComponentIDs   []ID     `json:"nutrition_impact_area_id"`
	EnvironmentTag          TagLevel `json:"environmental_biodiversity_tag_level_id,omitzero"`
	EnvironmentComponentIDs []ID     `json:"environmental_biodiversity_impact_area_id"`
	PovertyTag              TagLevel `json:"poverty_tag_level_id,omitzero"`
	PovertyComponentIDs     []ID     `json:"poverty_impact_area_id"`
	// Whether it is a key result story.
	KeyStory         bool                   `json:"is_krs"`
	KeyStoryURL      string                 `json:"krs_url,omitzero"`
	ContactName      string                 `json:"lead_contact_person,omitzero"`
	Contact          *StaffMember           `json:"lead_contact_person_data,omitzero"`
	Actors           []ActorInstitution     `json:"institutions"`
	ActorTypes       []ActorInstitutionType `json:"institutions_type"`
	Discontinued     Optional[bool]         `json:"is_discontinued,omitzero"`
	Discontinuations []Discontinuation      `json:"discontinued_options"`
}

// GeoScopeInfo describes a geographic scope.
type GeoScopeInfo struct {
	ID          GeoScope `json:"id"`
	Name        string   `json:"name"`
	Description string   `json:"description,omitzero"`
}

// Geography is where a result applies. The extra scope is where an innovation could apply besides.
type Geography struct {
	// 0 until saved. One country reads as GeoMultiNational, like several.
	GeoScope          GeoScope        `json:"geo_scope_id"`
	HasRegions        Optional[bool]  `json:"has_regions,omitzero"`
	Regions           []ResultRegion  `json:"regions"`
	HasCountries      Optional[bool]  `json:"has_countries,omitzero"`
	Countries         []ResultCountry `json:"countries"`
	HasExtraGeoScope  Optional[bool]  `json:"has_extra_geo_scope,omitzero"`
	ExtraGeoScope     GeoScope        `json:"extra_geo_scope_id,omitzero"`
	HasExtraRegions   Optional[bool]  `json:"has_extra_regions,omitzero"`
	ExtraRegions      []ResultRegion  `json:"extra_regions"`
	HasExtraCountries Optional[bool]  `json:"has_extra_countries,omitzero"`
	ExtraCountries    []ResultCountry `json:"extra_countries"`
}

// GlobalTarget is a 2030 target of an impact area.
type GlobalTarget struct {
	ID             ID     `json:"targetId"`
	Statement      string `json:"target"`
	ImpactAreaID   ID     `json:"impactAreaId"`
	ImpactAreaName string `json:"name"`
}

// GrantRoleRequest names a role and where it is held.
type GrantRoleRequest struct {
	Role   Role       `json:"role"`
	Target RoleTarget `json:"target"`
}

// HeldRole is a role that a user holds, and where.
type HeldRole struct {
	Role         Role   `json:"role_id"`
	RoleName     string `json:"description"`
	Scope        Scope  `json:"role_level_id"`
	ScopeName    string `json:"role_level_name"`
	ProgramID    ID     `json:"initiative_id,omitzero"`
	ActionAreaID ID     `json:"action_area_id,omitzero"`
}

// ImpactAreaComponent is a part of an impact area that a Principal tag can name.
type ImpactAreaComponent struct {
	ID   ID     `json:"id"`
	Name string `json:"name"`
	// Gender, Climate, Nutrition, Environmental or Poverty.
	ImpactArea string `json:"impact_area"`
	Active     bool   `json:"is_active"`
}

// ImpactAreaIndicator measures progress in an impact area.
type ImpactAreaIndicator struct {
	ID           ID                `json:"id"`
	Name         string            `json:"name"`
	Statement    string            `json:"indicator_statement"`
	ImpactAreaID ID                `json:"impact_area_id"`
	TargetYear   int               `json:"target_year"`
	TargetUnit   string            `json:"target_unit"`
	TargetValue  Optional[float64] `json:"value,omitzero"`
	// Whether projected benefits use it.
	ProjectedBenefits bool `json:"is_aplicable_projected_benefits"`
}

// ImpactLinks is what a result is linked to beyond ToC nodes.
type ImpactLinks struct {
	ActionAreaOutcomes []ActionAreaOutcome  `json:"action"`
	GlobalTargets      []LinkedGlobalTarget `json:"consImpactTarget"`
	SDGTargets         []LinkedSDGTarget    `json:"consSdgTargets"`
}

// ImpactLinksInput is what one program links an action area outcome to. The targets are the result's, so the last
// entry's stay.
type ImpactLinksInput struct {
	ProgramID ID `json:"init"`
	// Action area outcomes.
	OutcomeIDs      []ID             `json:"action" wire:"in=action_area_outcome_id"`
	GlobalTargetIDs []ID             `json:"consImpactTarget" wire:"in=targetId"`
	SDGTargets      []SDGTargetInput `json:"consSdgTargets"`
}

// Inbox is a user's notifications and the recent announcements.
type Inbox struct {
	Unread        []Notification `json:"notificationsPending"`
	Read          []Notification `json:"notificationsViewed"`
	Announcements []Announcement `json:"notificationAnnouncement"`
}

// Indicator is a measure of a ToC node.
type Indicator struct {
	ID ID `json:"indicator_id"`
	// The text id by which a result's mapping names the indicator.
	Key string `json:"related_node_id"`
	// Its id in the ToC tool.
	SourceKey   string `json:"toc_result_indicator_id"`
	Description string `json:"indicator_description"`
	Unit        string `json:"unit_messurament"`
	Kind        string `json:"type_value"`
	KindName    string `json:"type_name,omitzero"`
	Location    string `json:"location"`
}

// IndicatorDetail is an indicator with the results that report against its targets.
type IndicatorDetail struct {
	Key         string `json:"toc_results_indicator_id"`
	Description string `json:"indicator_description"`
	Unit        string `json:"unit_messurament"`
	Location    string `json:"location"`
	Places      string `json:"full_geo,omitzero"`
	ToCPhaseID  string `json:"phase"`
	Kind        string `json:"type_value"`
	KindName    string `json:"statement"`
	// The type of result that it counted in 2022-2024, or zero.
	ResultType     ResultType `json:"number_result_type"`
	ResultTypeName string     `json:"type"`
	// The result that was asked about.
	Result *IndicatorSubject `json:"result,omitzero"`
	// Only those dated by a full date in the result's year.
	Targets []TargetDetail `json:"targets"`
	// Whether the target is a number.
	Calculable bool              `json:"is_calculable,omitzero"`
	Total      Optional[float64] `json:"total,omitzero"`
}

// IndicatorProgress is an indicator with this year's target and what has been achieved.
type IndicatorProgress struct {
	Indicator
	// In whole numbers.
	Target float64 `json:"target_value_sum"`
	// The sum over quality assessed and approved results.
	Achieved float64 `json:"actual_achieved_value_sum"`
	// Achieved over the target, to one decimal. It may pass 100.
	Percent      float64 `json:"progress_percentage"`
	TargetNumber int     `json:"number_target,omitzero"`
	// A year, or a full date.
	TargetDate string `json:"target_date,omitzero"`
	// The target as the program wrote it.
	TargetText  string      `json:"target_value,omitzero"`
	ResultLevel ResultLevel `json:"result_level_id"`
	// The type of result that it counts, if there is one.
	ResultType          ResultType `json:"result_type_id,omitzero"`
	ResultTypeName      string     `json:"result_type_name,omitzero"`
	CenterInstitutionID ID         `json:"center_id,omitzero"`
	CenterAcronym       string     `json:"center_acronym,omitzero"`
	// Only in an area of work.
	ByCenter *CenterTargetList `json:"targets_by_center,omitzero"`
}

// IndicatorReport is what a result adds to an indicator.
type IndicatorReport struct {
	IndicatorID ID `json:"indicator_id"`
	// Needs TargetNumber and TargetYear. PRMS keeps two decimals.
	Contribution Optional[float64] `json:"contributing_indicator,omitzero"`
	TargetNumber Optional[int]     `json:"number_target,omitzero"`
	// Only amounts of the active year count.
	TargetYear int `json:"target_date,omitzero" wire:"string"`
}

// IndicatorResult is a result that counts towards an indicator.
type IndicatorResult struct {
	ID         ID           `json:"result_id"`
	Code       ID           `json:"result_code"`
	Title      string       `json:"title"`
	Status     ResultStatus `json:"status_id"`
	StatusName string       `json:"status_name"`
	PhaseID    ID           `json:"version_id"`
	// The caller's role in the owning program, or else in the application.
	Role         Role              `json:"role_id,omitzero"`
	Contribution Optional[float64] `json:"contributing_indicator,omitzero"`
}

// IndicatorSubject is a result with its type and phase.
type IndicatorSubject struct {
	Code        ID           `json:"result_code"`
	Title       string       `json:"title"`
	Type        ResultType   `json:"result_type_id"`
	TypeName    string       `json:"name"`
	Level       ResultLevel  `json:"result_level_id"`
	Status      ResultStatus `json:"status_id"`
	Source      string       `json:"source"`
	Year        int          `json:"reported_year_id"`
	Active      bool         `json:"is_active"`
	InQA        bool         `json:"in_qa"`
	Carried     bool         `json:"is_replicated"`
	NoPartners  bool         `json:"no_applicable_partner"`
	PhaseID     ID           `json:"version_id"`
	PhaseName   string       `json:"phase_name"`
	PhaseYear   int          `json:"phase_year"`
	PhaseOpen   bool         `json:"status"`
	ToCPhaseID  string       `json:"toc_pahse_id,omitzero"`
	PortfolioID ID           `json:"portfolio_id,omitzero"`
}

// InitiativeOutcome is an outcome that an initiative means to reach by its end.
type InitiativeOutcome struct {
	ID       ID     `json:"id"`
	StageID  ID     `json:"initvStgId"`
	TypeName string `json:"type_name"`
	// In the proposal database's numbering, not a ResultType.
	TypeID      ID     `json:"result_type"`
	Title       string `json:"result_title"`
	Description string `json:"result_description"`
	Global      bool   `json:"is_global"`
	Active      bool   `json:"active"`
}

// InitiativeScores are an initiative's climate and gender markers.
type InitiativeScores struct {
	InitiativeCode string `json:"ID"`
	InitiativeID   ID     `json:"initiative_id"`
	// Such as "Score 2".
	Adaptation     string `json:"adaptation_score,omitzero"`
	AdaptationText string `json:"adaptation_desc,omitzero"`
	Mitigation     string `json:"mitigation_score,omitzero"`
	MitigationText string `json:"mitigation_desc,omitzero"`
	Gender         string `json:"gender_score,omitzero"`
	GenderText     string `json:"gender_desc,omitzero"`
}

// InnovationAssessment is the levels of one innovation in one package.
type InnovationAssessment struct {
	// The row that puts it in this package.
	LinkID    ID           `json:"result_by_innovation_package_id"`
	PackageID ID           `json:"result_innovation_package_id"`
	ResultID  ID           `json:"result_id"`
	Result    ResultRecord `json:"obj_result"`
	// 1 for the core innovation, 2 for a complementary one.
	RoleID ID `json:"ipsr_role_id"`
	// The level that the evidence supports.
	Readiness        Readiness      `json:"readiness_level_evidence_based,omitzero"`
	ReadinessInfo    *ReadinessInfo `json:"obj_readiness_level_evidence_based,omitzero"`
	ReadinessURL     string         `json:"readinees_evidence_link,omitzero"`
	ReadinessDetails string         `json:"readiness_details_of_evidence,omitzero"`
	// The level that the evidence supports.
	Use        UseLevel      `json:"use_level_evidence_based,omitzero"`
	UseInfo    *UseLevelInfo `json:"obj_use_level_evidence_based,omitzero"`
	UseURL     string        `json:"use_evidence_link,omitzero"`
	UseDetails string        `json:"use_details_of_evidence,omitzero"`
	// This and the next three are what the expert workshop found.
	CurrentReadiness   Readiness `json:"current_innovation_readiness_level,omitzero"`
	CurrentUse         UseLevel  `json:"current_innovation_use_level,omitzero"`
	PotentialReadiness Readiness `json:"potential_innovation_readiness_level,omitzero"`
	PotentialUse       UseLevel  `json:"potential_innovation_use_level,omitzero"`
	Active             bool      `json:"is_active"`
}

// InnovationAssessmentInput sets the levels of one innovation in a package. Fields that are left out stay as they
// are.
type InnovationAssessmentInput struct {
	// Names a complementary innovation. The core needs no id.
	ResultID ID `json:"result_id,omitzero"`
	// Names it by its row in the package instead.
	LinkID ID `json:"result_by_innovation_package_id,omitzero"`
	// Above Readiness0 it needs a ReadinessURL.
	Readiness        Readiness        `json:"readiness_level_evidence_based,omitzero"`
	ReadinessURL     Optional[string] `json:"readinees_evidence_link,omitzero"`
	ReadinessDetails Optional[string] `json:"readiness_details_of_evidence,omitzero"`
	// Above Use0 it needs a UseURL.
	Use        UseLevel         `json:"use_level_evidence_based,omitzero"`
	UseURL     Optional[string] `json:"use_evidence_link,omitzero"`
	UseDetails Optional[string] `json:"use_details_of_evidence,omitzero"`
	// This and the next three are what the expert workshop found.
	CurrentReadiness   Readiness `json:"current_innovation_readiness_level,omitzero"`
	CurrentUse         UseLevel  `json:"current_innovation_use_level,omitzero"`
	PotentialReadiness Readiness `json:"potential_innovation_readiness_level,omitzero"`
	PotentialUse       UseLevel  `json:"potential_innovation_use_level,omitzero"`
}

// InnovationCharacterInfo describes how far an innovation departs from what came before.
type InnovationCharacterInfo struct {
	ID         InnovationCharacter `json:"id"`
	Name       string              `json:"name"`
	Definition string              `json:"definition,omitzero"`
}

// InnovationDevelopment is the section of an innovation being developed.
type InnovationDevelopment struct {
	ID              ID                  `json:"result_innovation_dev_id"`
	ResultID        ID                  `json:"results_id"`
	Result          *Result             `json:"result,omitzero"`
	ShortTitle      string              `json:"short_title,omitzero"`
	Character       InnovationCharacter `json:"innovation_characterization_id,omitzero"`
	Nature          InnovationNature    `json:"innovation_nature_id,omitzero"`
	NewVariety      Optional[bool]      `json:"is_new_variety,omitzero"`
	Varieties       Optional[int]       `json:"number_of_varieties,omitzero"`
	Developers      string              `json:"innovation_developers,omitzero"`
	Collaborators   string              `json:"innovation_collaborators,omitzero"`
	Acknowledgement string              `json:"innovation_acknowledgement,omitzero"`
	Readiness       Readiness           `json:"innovation_readiness_level_id,omitzero"`
	// In the phase before.
	PreviousReadiness      Readiness `json:"previous_irl,omitzero"`
	ReadinessText          string    `json:"readiness_level,omitzero"`
	ReadinessJustification string    `json:"evidences_justification,omitzero"`
	// Whether the innovation's profile is to be published as a PDF.
	PublishProfile    Optional[bool] `json:"innovation_pdf,omitzero"`
	HasScalingStudies Optional[bool] `json:"has_scaling_studies,omitzero"`
	// Empty below Readiness6.
	ScalingStudyURLs []string       `json:"scaling_studies_urls"`
	UsersUndecided   Optional[bool] `json:"innovation_user_to_be_determined,omitzero"`
	// The expected users.
	Users              InnovationUsers     `json:"innovatonUse"`
	ProgramBudgets     []ProgramBudget     `json:"initiative_expected_investment"`
	ProjectBudgets     []ProjectBudget     `json:"bilateral_expected_investment"`
	PartnerBudgets     []PartnerBudget     `json:"institutions_expected_investment"`
	ReferenceMaterials []ReferenceMaterial `json:"reference_materials"`
	Pictures           []ReferenceMaterial `json:"pictures"`
	HasLeadCenter      bool                `json:"has_lead_center"`
	// A center's code: the lead center's, if there is one.
	IPSupportCenter string    `json:"ip_support_center_id,omitzero"`
	Active          bool      `json:"is_active"`
	CreatedBy       ID        `json:"created_by"`
	CreatedAt       time.Time `json:"created_date"`
	UpdatedBy       ID        `json:"last_updated_by,omitzero"`
	UpdatedAt       time.Time `json:"last_updated_date,omitzero"`
}

// InnovationLinks says whether a policy change is linked to innovations.
type InnovationLinks struct {
	Development bool `json:"linked_innovation_dev"`
	Use         bool `json:"linked_innovation_use"`
}

// InnovationNatureInfo describes a kind of innovation, such as technological.
type InnovationNatureInfo struct {
	ID         InnovationNature `json:"code"`
	Name       string           `json:"name"`
	Definition string           `json:"definition,omitzero"`
}

// InnovationUse is the section of an innovation in use. The embedded users are those of today.
type InnovationUse struct {
	InnovationUsers
	ID       ID `json:"result_innovation_use_id"`
	ResultID ID `json:"results_id"`
	// From 0 to 9, as it was saved.
	Level int `json:"level"`
	// The level's row in the catalog. It is not the level, and Save does not take it.
	CatalogID          UseLevel          `json:"innovation_use_level_id"`
	LevelExplanation   string            `json:"readiness_level_explanation,omitzero"`
	HasInnovationLink  Optional[bool]    `json:"has_innovation_link,omitzero"`
	LinkedResultIDs    []ID              `json:"linked_results"`
	HasScalingStudies  bool              `json:"has_scaling_studies"`
	ScalingStudyURLs   []string          `json:"scaling_studies_urls"`
	UsersUndecided     Optional[bool]    `json:"innov_use_to_be_determined,omitzero"`
	By2030             InnovationUsers   `json:"innovation_use_2030"`
	By2030Undecided    Optional[bool]    `json:"innov_use_2030_to_be_determined,omitzero"`
	ProgramInvestments []Investment      `json:"investment_programs"`
	ProjectInvestments []Investment      `json:"investment_bilateral"`
	PartnerInvestments []Investment      `json:"investment_partners"`
	Discontinued       Optional[bool]    `json:"is_discontinued,omitzero"`
	Discontinuations   []Discontinuation `json:"discontinued_options"`
}

// InnovationUsers lists who uses an innovation, or is expected to.
type InnovationUsers struct {
	Actors        []Actor            `json:"actors"`
	Organizations []UserOrganization `json:"organization"`
	Measures      []Measure          `json:"measures"`
}

// InnovationUsersInput adds, changes and removes users of an innovation. Rows that are not listed stay.
type InnovationUsersInput struct {
	Actors        []ActorInput            `json:"actors,omitzero"`
	Organizations []UserOrganizationInput `json:"organization,omitzero"`
	Measures      []MeasureInput          `json:"measures,omitzero"`
}

// Institution is an organization that can be a partner.
type Institution struct {
	ID       ID     `json:"institutions_id"`
	Name     string `json:"institutions_name"`
	Acronym  string `json:"institutions_acronym,omitzero"`
	Website  string `json:"website_link,omitzero"`
	TypeID   ID     `json:"institutions_type_id"`
	TypeName string `json:"institutions_type_name"`
	// The country's name.
	Headquarters string `json:"headquarter_name,omitzero"`
	Center       bool   `json:"is_center"`
}

// InstitutionRef is an institution's id and names.
type InstitutionRef struct {
	ID      ID     `json:"id"`
	Name    string `json:"name"`
	Acronym string `json:"acronym,omitzero"`
}

// InstitutionTicket is CLARISA's record of a request for a new institution.
type InstitutionTicket struct {
	ID             ID     `json:"id"`
	Status         string `json:"requestStatus"`
	Name           string `json:"partnerName,omitzero"`
	Acronym        string `json:"acronym,omitzero"`
	Website        string `json:"webPage,omitzero"`
	ProgramCode    string `json:"requestSource"`
	RequesterEmail string `json:"externalUserMail"`
	RequesterName  string `json:"externalUserName"`
	Comments       string `json:"externalUserComments,omitzero"`
}

// InstitutionType is a kind of institution.
type InstitutionType struct {
	ID   ID     `json:"institutions_type_id"`
	Name string `json:"institutions_type_name"`
	// Retired, and kept for old results.
	Legacy bool `json:"is_legacy"`
}

// InstitutionTypeChain is an institution type with the broader types above it.
type InstitutionTypeChain struct {
	ID       ID                    `json:"code"`
	Name     string                `json:"name"`
	ParentID ID                    `json:"id_parent,omitzero"`
	Legacy   bool                  `json:"is_legacy"`
	Parent   *InstitutionTypeChain `json:"obj_parent,omitzero"`
}

// InstitutionTypeNode is a kind of institution in the tree of kinds.
type InstitutionTypeNode struct {
	ID     ID     `json:"code"`
	Name   string `json:"name"`
	Legacy bool   `json:"is_legacy"`
	// Only the second level has it.
	ParentID ID `json:"id_parent,omitzero"`
	// A top kind's most specific subtypes.
	Subtypes []InstitutionTypeNode `json:"childrens,omitzero"`
}

// InvestingPartnerInput sets what a partner of a package expects to invest in it.
type InvestingPartnerInput struct {
	InstitutionID ID `json:"obj_result_institution" wire:"in=institutions_id"`
	// Names the partner by a PartnerBudget's PartnerLinkID instead.
	LinkID ID `json:"result_institution_id,omitzero"`
	// In US dollars; left out, it is cleared.
	Amount    Optional[float64] `json:"kind_cash,omitzero"`
	Undecided Optional[bool]    `json:"is_determined,omitzero"`
	// False removes the row.
	Active Optional[bool] `json:"is_active,omitzero"`
}

// InvestingProgramInput sets what the owner or a contributing program expects to invest in a package.
type InvestingProgramInput struct {
	ProgramID ID `json:"obj_result_initiative" wire:"in=initiative_id"`
	// In US dollars; left out, it is cleared. The step is incomplete while an investor has neither it nor Undecided.
	Amount Optional[float64] `json:"kind_cash,omitzero"`
	// True clears the amount.
	Undecided Optional[bool] `json:"is_determined,omitzero"`
	// False removes the row for good.
	Active Optional[bool] `json:"is_active,omitzero"`
}

// InvestingProjectInput sets what a bilateral project of a package expects to invest in it.
type InvestingProjectInput struct {
	ProjectID ID `json:"obj_result_project" wire:"in=project_id"`
	// In US dollars; left out, it is cleared.
	Amount Optional[float64] `json:"kind_cash,omitzero"`
	// True clears the amount.
	Undecided Optional[bool] `json:"is_determined,omitzero"`
	// False removes the row.
	Active Optional[bool] `json:"is_active,omitzero"`
}

// Investment is what a program, project or partner puts into the use of an innovation.
type Investment struct {
	// Of the program, project or institution.
	InvestorID ID `json:"id,omitzero"`
	// A program's code or a partner's acronym.
	Code string `json:"official_code,omitzero"`
	Name string `json:"name,omitzero"`
	// In US dollars, in cash and in kind.
	Amount Optional[float64] `json:"kind_cash,omitzero"`
	// The amount is yet to be determined.
	Undecided Optional[bool] `json:"is_determined,omitzero"`
}

// InvestmentInput sets what a program, project or partner of the result puts into the use of an innovation.
type InvestmentInput struct {
	// Of the program, project or institution.
	InvestorID ID `json:"id"`
	// In US dollars. Unset clears it.
	Amount Optional[float64] `json:"kind_cash,omitzero"`
	// True clears the amount, except a partner's.
	Undecided Optional[bool] `json:"is_determined,omitzero"`
}

// InvitedProgram is a program whose contribution to a result awaits an answer.
type InvitedProgram struct {
	ID        ID            `json:"id"`
	Code      string        `json:"official_code"`
	Name      string        `json:"initiative_name"`
	ShortName string        `json:"short_name"`
	RequestID ID            `json:"share_result_request_id"`
	Status    RequestStatus `json:"request_status_id"`
	Active    bool          `json:"is_active"`
}

// InvitedProgramInput invites a program, or withdraws an invitation.
type InvitedProgramInput struct {
	ID ID `json:"id"`
	// False withdraws the request that RequestID names.
	Active    bool `json:"is_active"`
	RequestID ID   `json:"share_result_request_id,omitzero"`
}

// KeyResultStory is a result that an initiative highlights. Its lists are texts, joined with "; " or "<br>".
type KeyResultStory struct {
	ResultCode ID `json:"result_code"`
	// The title after "Result Code: 5001-".
	Heading string `json:"result_title,omitzero"`
	// Whether the result is an impact contribution.
	Impact                  bool              `json:"is_impact"`
	Owner                   string            `json:"primary_submitter"`
	ContributingInitiatives string            `json:"contributing_initiative,omitzero"`
	Centers                 string            `json:"contributing_center,omitzero"`
	Partners                string            `json:"contribution_external_partner,omitzero"`
	Countries               string            `json:"countries,omitzero"`
	LegacyURL               string            `json:"web_legacy,omitzero"`
	ImpactAreas             []StoryImpactArea `json:"impact_areas,omitzero"`
	GlobalTargets           string            `json:"global_targets,omitzero"`
	PrimaryImpactAreaID     ID                `json:"impact_area_id,omitzero"`
	OtherImpactAreas        string            `json:"other_impact_areas,omitzero"`
}

// KnowledgeProduct is PRMS's copy of a publication's metadata. Its places are in the result's geography.
type KnowledgeProduct struct {
	// Of the knowledge product, not of the result.
	ID     ID     `json:"id"`
	Handle string `json:"handle,omitzero"`
	// As first reported.
	Title       string `json:"title,omitzero"`
	Description string `json:"description,omitzero"`
	Type        string `json:"type,omitzero"`
	License     string `json:"licence,omitzero"`
	// Joined with "; ".
	Commodities string `json:"commodity,omitzero"`
	// Joined with "; ".
	Sponsors        string              `json:"sponsor,omitzero"`
	Authors         []Author            `json:"authors"`
	Keywords        []string            `json:"keywords"`
	AgrovocKeywords []string            `json:"agrovoc_keywords"`
	Affiliations    []AuthorAffiliation `json:"institutions"`
	Global          bool                `json:"is_global_geoscope"`
	// The repository's, then a citation index's.
	Metadata           []PublicationMetadata `json:"metadata"`
	RepositoryMetadata *PublicationMetadata  `json:"metadataCG,omitzero"`
	// Empty if no index lists the publication.
	IndexMetadata     *PublicationMetadata `json:"metadataWOS,omitzero"`
	AltmetricURL      string               `json:"altmetric_detail_url,omitzero"`
	AltmetricImageURL string               `json:"altmetric_image_url,omitzero"`
	FAIR              FAIRScores           `json:"fair_data"`
	// The year of publication that the result's phase accepts.
	PhaseYear       Optional[int]  `json:"cgspace_phase_year,omitzero"`
	MELIA           bool           `json:"is_melia"`
	MELIAPlanned    Optional[bool] `json:"melia_previous_submitted,omitzero"`
	MELIATypeID     ID             `json:"melia_type_id,omitzero"`
	ProposalStudyID ID             `json:"ost_melia_study_id,omitzero"`
	ToCStudyID      string         `json:"toc_melia_study_id,omitzero"`
	Warnings        []string       `json:"warnings"`
}

// LegacyLink is a link to a report from before PRMS.
type LegacyLink struct {
	LinkID ID     `json:"link_result_id"`
	FromID ID     `json:"origin_result_id"`
	URL    string `json:"legacy_link,omitzero"`
}

// LevelTypes is a result level with the types that it allows.
type LevelTypes struct {
	ResultLevelInfo
	Types []ResultTypeInfo `json:"result_type"`
}

// LinkableResult is a result that an innovation may be linked to.
type LinkableResult struct {
	ID            ID     `json:"id"`
	Code          ID     `json:"result_code"`
	Title         string `json:"title"`
	TypeName      string `json:"name"`
	PhaseYear     int    `json:"phase_year,omitzero"`
	PortfolioCode string `json:"acronym"`
}

// LinkedGlobalTarget is an impact area's global target that a result or mapping is linked to.
type LinkedGlobalTarget struct {
	GlobalTarget
	LinkID   ID `json:"result_impact_area_target_id,omitzero"`
	ResultID ID `json:"result_id,omitzero"`
}

// LinkedPhase is a phase with the phases and the portfolio that it refers to.
type LinkedPhase struct {
	Phase
	Previous       *Phase     `json:"obj_previous_phase,omitzero"`
	ReportingPhase *Phase     `json:"obj_reporting_phase,omitzero"`
	Portfolio      *Portfolio `json:"obj_portfolio,omitzero"`
	// No result is in the phase, and no other phase follows it.
	Deletable bool `json:"can_be_deleted"`
}

// LinkedResult is a result that another links to.
type LinkedResult struct {
	LinkID       ID             `json:"link_result_id"`
	FromID       ID             `json:"origin_result_id"`
	ID           ID             `json:"id"`
	Code         ID             `json:"result_code"`
	Title        string         `json:"title"`
	Description  string         `json:"description,omitzero"`
	Type         ResultType     `json:"result_type_id"`
	TypeName     string         `json:"result_type"`
	Level        ResultLevel    `json:"result_level_id"`
	LevelName    string         `json:"result_level"`
	Status       ResultStatus   `json:"status_id"`
	StatusName   string         `json:"status_name"`
	Submitted    bool           `json:"status"`
	PhaseID      ID             `json:"version_id"`
	PhaseName    string         `json:"phase_name"`
	Year         int            `json:"reported_year_id,omitzero"`
	GenderTag    TagLevel       `json:"gender_tag_level_id,omitzero"`
	GeoScope     GeoScope       `json:"geographic_scope_id,omitzero"`
	HasRegions   Optional[bool] `json:"has_regions,omitzero"`
	HasCountries Optional[bool] `json:"has_countries,omitzero"`
	NoPartners   bool           `json:"no_applicable_partner"`
	// False once the linked result is deleted.
	Active bool `json:"is_active"`
}

// LinkedSDGTarget is an SDG target that a result or mapping is linked to.
type LinkedSDGTarget struct {
	SDGTarget
	GoalCode      string `json:"financial_code"`
	GoalName      string `json:"full_name"`
	GoalShortName string `json:"short_name"`
	LinkID        ID     `json:"result_sdg_target_id,omitzero"`
	ResultID      ID     `json:"result_id,omitzero"`
}

// Links is what a result links to. Links go one way.
type Links struct {
	Results     []LinkedResult  `json:"links"`
	Legacy      []LegacyLink    `json:"legacy_link"`
	Innovations InnovationLinks `json:"linkedInnovation"`
}

// ListedPackage is a package as lists show it.
type ListedPackage struct {
	ID         ID          `json:"id"`
	Code       ID          `json:"result_code"`
	Title      string      `json:"title"`
	Type       ResultType  `json:"result_type_id"`
	TypeName   string      `json:"result_type"`
	Level      ResultLevel `json:"result_level_id"`
	LevelName  string      `json:"result_level_name"`
	StatusName string      `json:"status"`
	OwnerID    ID          `json:"initiative_id"`
	// The same as OwnerID.
	SubmitterID ID     `json:"submitter_id"`
	OwnerCode   string `json:"official_code"`
	// The caller's role in the owning program, or 0. Only ListUnpaged gives it.
	Role    Role `json:"role_id,omitzero"`
	PhaseID ID   `json:"version_id"`
	// The phase's name and its portfolio's code, as in "IPSR 2025 - P25".
	PhaseName string `json:"phase_name,omitzero"`
	PhaseYear int    `json:"phase_year,omitzero"`
	PhaseOpen bool   `json:"phase_status"`
	Year      int    `json:"reported_year_id,omitzero"`
	// The same as Year.
	ReportedYear int `json:"reported_year,omitzero"`
	// "New" for a package of the active year.
	Badge string `json:"is_new"`
	// The owner's portfolio.
	PortfolioID   ID     `json:"portfolio_id,omitzero"`
	PortfolioName string `json:"portfolio_name,omitzero"`
	PortfolioCode string `json:"acronym,omitzero"`
	// One country reads as GeoMultiNational, like several.
	GeoScope         GeoScope  `json:"geographic_scope_id,omitzero"`
	NoPartners       bool      `json:"no_applicable_partner"`
	InQA             bool      `json:"inQA"`
	CreatorFirstName string    `json:"create_first_name,omitzero"`
	CreatorLastName  string    `json:"create_last_name,omitzero"`
	CreatedAt        time.Time `json:"created_date"`
	// The programs that the package may be carried to.
	Successors []OwnerSuccessor `json:"initiative_entity_map"`
	// The caller's roles in the 2025-2030 portfolio; the same on every package.
	CallerRoles []CallerProgramRole `json:"initiative_entity_user"`
}

// ListedResult is a result as lists show it.
type ListedResult struct {
	ID             ID           `json:"id"`
	Code           ID           `json:"result_code"`
	Title          string       `json:"title"`
	Type           ResultType   `json:"result_type_id"`
	TypeName       string       `json:"result_type"`
	Level          ResultLevel  `json:"result_level_id"`
	LevelName      string       `json:"result_level_name"`
	Status         ResultStatus `json:"status_id"`
	StatusName     string       `json:"status_name"`
	Submitted      bool         `json:"status"`
	OwnerID        ID           `json:"submitter_id"`
	OwnerCode      string       `json:"submitter"`
	OwnerName      string       `json:"submitter_name"`
	OwnerShortName string       `json:"submitter_short_name"`
	// The caller's role in the owning program, or 0.
	Role     Role   `json:"role_id,omitzero"`
	RoleName string `json:"role_name,omitzero"`
	PhaseID  ID     `json:"version_id"`
	// The phase's name and its portfolio's code, as in "Reporting 2025 - P25".
	PhaseName string `json:"phase_name,omitzero"`
	PhaseYear int    `json:"phase_year,omitzero"`
	PhaseOpen bool   `json:"phase_status"`
	Year      int    `json:"reported_year,omitzero"`
	// "New" for a result of the active year.
	Badge string `json:"is_new"`
	// The owner's portfolio.
	PortfolioID      ID        `json:"portfolio_id,omitzero"`
	PortfolioName    string    `json:"portfolio_name,omitzero"`
	PortfolioCode    string    `json:"acronym,omitzero"`
	GeoScope         GeoScope  `json:"geographic_scope_id,omitzero"`
	NoPartners       bool      `json:"no_applicable_partner"`
	InQA             bool      `json:"inQA"`
	LegacyID         string    `json:"legacy_id,omitzero"`
	CreatedBy        ID        `json:"created_by"`
	CreatorFirstName string    `json:"create_first_name,omitzero"`
	CreatorLastName  string    `json:"create_last_name,omitzero"`
	CreatedAt        time.Time `json:"created_date"`
	// This and the next two are not given by ListUnpaged.
	Funding                   FundingSource `json:"source_name,omitzero"`
	HasDiscontinuationReasons bool          `json:"has_discontinued_options,omitzero"`
	// The acronym of the leading center.
	LeadCenter string `json:"lead_center,omitzero"`
	// The programs that the result may be carried to.
	Successors []OwnerSuccessor `json:"initiative_entity_map"`
	// The caller's roles in the 2025-2030 portfolio; the same on every result.
	CallerRoles []CallerProgramRole `json:"initiative_entity_user"`
}

// ListedReview is a bilateral result in a program's review list.
type ListedReview struct {
	ResultID    ID           `json:"id"`
	ResultCode  ID           `json:"result_code"`
	Title       string       `json:"result_title"`
	TypeName    string       `json:"indicator_category"`
	Status      ResultStatus `json:"status_id"`
	StatusName  string       `json:"status_name"`
	ProjectID   ID           `json:"project_id,omitzero"`
	ProjectName string       `json:"project_name,omitzero"`
	// Of the area of work.
	AreaAcronym string `json:"acronym,omitzero"`
	NodeTitle   string `json:"toc_title,omitzero"`
	// "Not Applicable" if there is none.
	Indicator string `json:"indicator"`
	// As the reporter wrote it.
	SubmittedDate string `json:"submission_date,omitzero"`
	// An acronym, or "Not specified".
	LeadCenter string      `json:"lead_center"`
	Part       ProgramPart `json:"initiative_role_id"`
	PartName   string      `json:"initiative_role_name"`
}

// LogAIEventRequest describes something that the user did.
type LogAIEventRequest struct {
	SessionID ID          `json:"session_id" wire:"string"`
	ResultID  ID          `json:"result_id"`
	Type      AIEventType `json:"event_type"`
	Field     AIField     `json:"field_name,omitzero"`
}

// loginAnswer is a new session, or the challenge that stands before one.
type loginAnswer struct {
	Valid             bool              `json:"valid"`
	Token             Secret            `json:"token,omitzero"`
	User              *loginUser        `json:"user,omitzero"`
	AuthTokens        *providerTokens   `json:"auth_tokens,omitzero"`
	ChallengeRequired bool              `json:"challengeRequired,omitzero"`
	ChallengeName     string            `json:"challengeName,omitzero"`
	Session           Secret            `json:"session,omitzero"`
	Username          string            `json:"userId,omitzero"`
	UserAttributes    map[string]string `json:"userAttributes,omitzero"`
	LocalUser         *challengedUser   `json:"localUser,omitzero"`
}

// loginRequest is an e-mail address and its password.
type loginRequest struct {
	Email    string `json:"email"`
	Password Secret `json:"password"`
}

// loginUser is the user who signed in.
type loginUser struct {
	ID       ID     `json:"id"`
	Name     string `json:"user_name"`
	Initials string `json:"user_acronym"`
	Email    string `json:"email"`
}

// MELIAStudy is a study that a program's Theory of Change plans.
type MELIAStudy struct {
	ID          string `json:"melia_id"`
	Title       string `json:"title"`
	ProgramCode string `json:"official_code"`
}

// MappedGlobalTarget is a global target that a result is linked to.
type MappedGlobalTarget struct {
	ID           ID     `json:"targetId"`
	Statement    string `json:"target"`
	ImpactAreaID ID     `json:"impact_area_id"`
	LinkID       ID     `json:"result_impact_area_target_id"`
	ResultID     ID     `json:"result_id"`
}

// MappedImpactArea is an impact area with those of its global targets that a result is linked to.
type MappedImpactArea struct {
	ID          ID                   `json:"id"`
	Name        string               `json:"name"`
	Description string               `json:"description,omitzero"`
	Targets     []MappedGlobalTarget `json:"target"`
}

// MappedIndicator is an indicator that a result contributes to.
type MappedIndicator struct {
	ID ID `json:"result_toc_result_indicator_id"`
	// The indicator's text id in the Theory of Change.
	Key      string `json:"toc_results_indicator_id,omitzero"`
	Note     string `json:"indicator_contributing,omitzero"`
	StatusID ID     `json:"status_id,omitzero"`
	// The saved contributions, then the year's targets that have none.
	Targets []MappedTarget `json:"targets"`
}

// MappedIndicatorInput is an indicator that a result contributes to.
type MappedIndicatorInput struct {
	// The indicator's text id in the Theory of Change.
	Key     string              `json:"toc_results_indicator_id,omitzero"`
	Targets []MappedTargetInput `json:"targets,omitzero"`
}

// MappedResult is a result that is mapped to a node, or reports against one of its targets.
type MappedResult struct {
	Code        ID     `json:"result_code"`
	Title       string `json:"title"`
	Description string `json:"description,omitzero"`
	PhaseID     ID     `json:"version_id"`
	PhaseName   string `json:"phase_name"`
	TypeName    string `json:"result_type_name"`
	// Under a node.
	Narrative string `json:"toc_progressive_narrative,omitzero"`
	// Under a target.
	Contribution Optional[float64] `json:"contributing_indicator,omitzero"`
	// Under a target.
	TargetNarrative string `json:"target_progress_narrative,omitzero"`
}

// MappedTarget is a result's contribution to one target of an indicator.
type MappedTarget struct {
	ID     ID            `json:"indicators_targets,omitzero"`
	Number Optional[int] `json:"number_target,omitzero"`
	Year   int           `json:"target_date,omitzero"`
	// What the program aims for.
	Target Optional[float64] `json:"target_value,omitzero"`
	// What this result adds.
	Contribution Optional[float64] `json:"contributing_indicator,omitzero"`
	Narrative    string            `json:"target_progress_narrative,omitzero"`
	Contributes  Optional[bool]    `json:"indicator_question,omitzero"`
}

// MappedTargetInput is a result's contribution to a target. PRMS takes the target's year from the result's phase.
type MappedTargetInput struct {
	Contribution Optional[float64] `json:"contributing_indicator,omitzero"`
	Narrative    string            `json:"target_progress_narrative,omitzero"`
	Contributes  Optional[bool]    `json:"indicator_question,omitzero"`
	// Picks a saved contribution to update. PRMS stores the Theory of Change's own number.
	Number Optional[int] `json:"number_target,omitzero"`
}

// MappingRow is one mapping with one of its indicators and one of that indicator's targets. Indicators and
// targets that were removed are listed too. An owner without a mapping has one row, whose ID is 0.
type MappingRow struct {
	ID               ID             `json:"result_toc_result_id,omitzero"`
	ResultID         ID             `json:"results_id"`
	ProgramID        ID             `json:"initiative_id"`
	ProgramCode      string         `json:"official_code"`
	ProgramName      string         `json:"name,omitzero"`
	ProgramShortName string         `json:"short_name"`
	Active           bool           `json:"is_active,omitzero"`
	Planned          Optional[bool] `json:"planned_result,omitzero"`
	NodeID           ID             `json:"toc_result_id,omitzero"`
	// The owner's first row says ToC2030Outcome whenever it is unplanned.
	Level               ToCLevel          `json:"toc_level_id,omitzero"`
	ActionAreaOutcomeID ID                `json:"action_area_outcome_id,omitzero"`
	Narrative           string            `json:"toc_progressive_narrative,omitzero"`
	IndicatorKey        string            `json:"toc_results_indicator_id,omitzero"`
	TargetID            ID                `json:"indicators_targets,omitzero"`
	Contribution        Optional[float64] `json:"contributing_indicator,omitzero"`
	TargetYear          int               `json:"target_date,omitzero"`
}

// MatchedAffiliation is an author's affiliation, and the institution that it seems to be.
type MatchedAffiliation struct {
	Name          string `json:"intitution_name,omitzero"`
	InstitutionID ID     `json:"predicted_institution_id,omitzero"`
	// In percent.
	Confidence Optional[float64] `json:"confidant,omitzero"`
}

// Measure is a quantity of use other than a head count, such as hectares.
type Measure struct {
	ID       ID `json:"result_ip_measure_id"`
	ResultID ID `json:"result_id,omitzero"`
	// 1 for users now and 2 for users by 2030, in an innovation use.
	GroupID  ID                `json:"section_id,omitzero"`
	Unit     string            `json:"unit_of_measure,omitzero"`
	Quantity Optional[float64] `json:"quantity,omitzero"`
	// The needs that the innovation meets.
	Demands string `json:"addressing_demands,omitzero"`
	Active  bool   `json:"is_active"`
}

// MeasureInput overwrites the measure with this ID, else the one of this unit, or adds one. Fields left unset are
// cleared.
type MeasureInput struct {
	ID ID `json:"result_ip_measure_id,omitzero"`
	// False, with ID, removes the row.
	Active   Optional[bool]    `json:"is_active,omitzero"`
	Unit     string            `json:"unit_of_measure,omitzero"`
	Quantity Optional[float64] `json:"quantity,omitzero"`
	// The needs that the innovation meets.
	Demands string `json:"addressing_demands,omitzero"`
}

// ModuleInfo describes a module.
type ModuleInfo struct {
	ID     Module `json:"app_module_id"`
	Name   string `json:"name"`
	Active bool   `json:"is_active"`
}

// ModulePhase is a phase with its module and portfolio.
type ModulePhase struct {
	Phase
	ModuleInfo *ModuleInfo `json:"obj_app_module,omitzero"`
	Portfolio  *Portfolio  `json:"obj_portfolio,omitzero"`
}

// NamedResultLevel is a result level with its name.
type NamedResultLevel struct {
	ID   ResultLevel `json:"id"`
	Name string      `json:"name"`
}

// NamedResultType is a result type with its name.
type NamedResultType struct {
	ID   ResultType `json:"id"`
	Name string     `json:"name"`
}

// Narrative is a text that PRMS's web client shows.
type Narrative struct {
	ID   ID     `json:"id"`
	Name string `json:"name"`
	Text string `json:"value"`
}

// Node is a ToC node with its indicators, and a result's mapping to it if there is one.
type Node struct {
	NodeSummary
	MappingID  ID              `json:"result_toc_result_id,omitzero"`
	Planned    Optional[bool]  `json:"planned_result,omitzero"`
	Narrative  string          `json:"toc_progressive_narrative,omitzero"`
	Indicators []NodeIndicator `json:"indicators"`
}

// NodeCount is how many ToC nodes of one kind a program has.
type NodeCount struct {
	Count int  `json:"count"`
	Any   bool `json:"hasData"`
}

// NodeDetail is a node as one result and program see it.
type NodeDetail struct {
	ResultID           ID                   `json:"resultId"`
	ProgramID          ID                   `json:"initiative"`
	Indicators         []IndicatorDetail    `json:"informationIndicator"`
	GlobalTargets      []LinkedGlobalTarget `json:"impactAreas"`
	SDGTargets         []LinkedSDGTarget    `json:"sdgTargets"`
	ActionAreaOutcomes []ActionAreaOutcome  `json:"actionAreaOutcome"`
	HasImpactLinks     bool                 `json:"is_sdg_action_impact"`
	Use                NodeUse              `json:"wpinformation"`
}

// NodeIndicator is an indicator with its targets for the result's year.
type NodeIndicator struct {
	Indicator
	// Set when the result reports against it.
	LinkID ID `json:"result_toc_result_indicator_id,omitzero"`
	// The first of Targets.
	Target  string        `json:"target_value,omitzero"`
	Targets []TargetValue `json:"targets"`
}

// NodeMapping ties a result to one node of a Theory of Change. An unplanned result has one with no node.
type NodeMapping struct {
	ID        ID             `json:"result_toc_result_id"`
	NodeID    ID             `json:"toc_result_id,omitzero"`
	Level     ToCLevel       `json:"toc_level_id,omitzero"`
	ProgramID ID             `json:"initiative_id,omitzero"`
	Planned   Optional[bool] `json:"planned_result,omitzero"`
	Narrative string         `json:"toc_progressive_narrative,omitzero"`
	// With none, PRMS lists one whose ID is 0.
	Indicators []MappedIndicator `json:"indicators"`
}

// NodeMappingInput ties a result to one node of a Theory of Change.
type NodeMappingInput struct {
	// Set to keep a saved mapping. Without it, a new one takes its place.
	ID     ID       `json:"result_toc_result_id,omitzero" wire:"string"`
	NodeID ID       `json:"toc_result_id,omitzero"`
	Level  ToCLevel `json:"toc_level_id,omitzero"`
	// How the result contributes.
	Narrative  string                 `json:"toc_progressive_narrative,omitzero"`
	Indicators []MappedIndicatorInput `json:"indicators,omitzero"`
	// Left out, it is that of the program's mapping.
	ProgramID ID `json:"initiative_id,omitzero"`
	// This and the three lists serve the 2022-2024 portfolio.
	LinksImpacts    Optional[bool]   `json:"is_sdg_action_impact,omitzero"`
	GlobalTargetIDs []ID             `json:"impactAreasTargets,omitzero" wire:"in=targetId"`
	SDGTargets      []SDGTargetInput `json:"sdgTargest,omitzero"`
	// Action area outcomes.
	OutcomeIDs []ID `json:"actionAreaOutcome,omitzero" wire:"in=action_area_outcome_id"`
}

// NodePlace is a node's title and area of work.
type NodePlace struct {
	Title    string `json:"result_title,omitzero"`
	AreaCode string `json:"wp_acronym,omitzero"`
}

// NodeProgress is a ToC node with the progress of its indicators.
type NodeProgress struct {
	ID       ID           `json:"toc_result_id"`
	Key      string       `json:"related_node_id"`
	Title    string       `json:"result_title"`
	Category NodeCategory `json:"category"`
	// The level of the results that belong under it.
	ResultLevel ResultLevel `json:"result_level_id"`
	InArea      bool        `json:"is_aow"`
	// An indicator repeats for each target and each center that has it.
	Indicators []IndicatorProgress `json:"indicators"`
}

// NodeProject is a bilateral project planned under a ToC node.
type NodeProject struct {
	ID          ID     `json:"project_id"`
	Name        string `json:"project_name"`
	Summary     string `json:"project_summary,omitzero"`
	NodeID      ID     `json:"toc_result_id"`
	ProgramCode string `json:"official_code"`
	// The leading institution's id, as the project states it.
	OrganizationCode ID `json:"organization_code,omitzero"`
	// The same, if the catalog has that institution.
	InstitutionID      ID     `json:"organization_id,omitzero"`
	InstitutionName    string `json:"organization_name,omitzero"`
	InstitutionAcronym string `json:"organization_acronym,omitzero"`
	InstitutionURL     string `json:"organization_website_link,omitzero"`
}

// NodeSummary is an output or outcome in a Theory of Change. At level ToCActionAreaOutcome it has no ID, and
// Title is the outcome's code.
type NodeSummary struct {
	ID          ID       `json:"toc_result_id,omitzero"`
	Key         string   `json:"toc_internal_id,omitzero"`
	Title       string   `json:"title"`
	Description string   `json:"description"`
	Level       ToCLevel `json:"toc_level_id"`
	TypeID      ID       `json:"toc_type_id,omitzero"`
	ProgramID   ID       `json:"inititiative_id"`
	// The id of its area of work or work package.
	AreaKey             string `json:"work_package_id,omitzero"`
	AreaCode            string `json:"wp_short_name,omitzero"`
	ActionAreaOutcomeID ID     `json:"action_area_outcome_id,omitzero"`
	// The same as ActionAreaOutcomeID.
	OutcomeID      ID     `json:"id,omitzero"`
	ActionAreaID   ID     `json:"action_area_id,omitzero"`
	ActionAreaName string `json:"action_area_name,omitzero"`
}

// NodeTotals is how many nodes an answer holds, and the ToC phase they come from.
type NodeTotals struct {
	Nodes      int    `json:"total"`
	Outputs    int    `json:"outputs,omitzero"`
	Outcomes   int    `json:"outcomes,omitzero"`
	ToCPhaseID string `json:"phaseUuid"`
}

// NodeUse is where a node sits, and which results are mapped to it.
type NodeUse struct {
	// Nil unless the result is mapped to the node.
	Place   *NodePlace     `json:"extraInformation,omitzero"`
	Results []MappedResult `json:"wp_info"`
}

// Notification is news about a result for one user.
type Notification struct {
	NotificationState
	KindInfo  NotificationKindInfo  `json:"obj_notification_type"`
	LevelInfo NotificationLevelInfo `json:"obj_notification_level"`
	Sender    *UserRef              `json:"obj_emitter_user,omitzero"`
	Recipient *UserRef              `json:"obj_target_user,omitzero"`
	Result    NotificationResult    `json:"obj_result"`
}

// NotificationKindInfo is a notification's kind with its name.
type NotificationKindInfo struct {
	ID   NotificationKind `json:"notifications_type_id"`
	Name string           `json:"type"`
}

// NotificationLevelInfo is a notification's level with its name.
type NotificationLevelInfo struct {
	ID   int    `json:"notifications_level_id"`
	Name string `json:"type"`
}

// NotificationOwner is the program that owns a notification's result.
type NotificationOwner struct {
	ProgramID ID         `json:"initiative_id"`
	Program   ProgramRef `json:"obj_initiative"`
}

// NotificationPhase is the phase of a notification's result.
type NotificationPhase struct {
	ID   ID     `json:"id"`
	Name string `json:"phase_name"`
}

// NotificationResult is the result that a notification is about.
type NotificationResult struct {
	Code   ID           `json:"result_code"`
	Title  string       `json:"title"`
	Status ResultStatus `json:"status_id"`
	Source string       `json:"source"`
	// A result has one.
	Owners []NotificationOwner `json:"obj_result_by_initiatives"`
	Phase  NotificationPhase   `json:"obj_version"`
}

// NotificationSettings is a user's e-mail choices for one program.
type NotificationSettings struct {
	ID        ID `json:"id"`
	UserID    ID `json:"user_id"`
	ProgramID ID `json:"initiative_id"`
	// E-mail about contribution requests.
	EmailRequests bool `json:"email_notifications_contributing_request_enabled"`
	// E-mail about changes to results.
	EmailUpdates bool `json:"email_notifications_updates_enabled"`
	Active       bool `json:"is_active"`
}

// NotificationSettingsInput is a change to the e-mail choices for one program. An unset choice keeps its value,
// at first false.
type NotificationSettingsInput struct {
	ProgramID     ID             `json:"initiative_id"`
	EmailRequests Optional[bool] `json:"email_notifications_contributing_request_enabled,omitzero"`
	EmailUpdates  Optional[bool] `json:"email_notifications_updates_enabled,omitzero"`
}

// NotificationState is a notification and whether it has been read.
type NotificationState struct {
	ID   ID               `json:"notification_id"`
	Kind NotificationKind `json:"notification_type"`
	// 1 for the application, 2 for a result.
	Level       int       `json:"notification_level"`
	RecipientID ID        `json:"target_user,omitzero"`
	SenderID    ID        `json:"emitter_user,omitzero"`
	ResultID    ID        `json:"result_id,omitzero"`
	Text        string    `json:"text,omitzero"`
	Read        bool      `json:"read"`
	CreatedAt   time.Time `json:"created_date"`
	ReadAt      time.Time `json:"read_date,omitzero"`
}

// Organization is an institution as CLARISA records it.
type Organization struct {
	ID          ID     `json:"id"`
	Name        string `json:"name"`
	Acronym     string `json:"acronym,omitzero"`
	Website     string `json:"website_link,omitzero"`
	TypeID      ID     `json:"institution_type_code,omitzero"`
	CountryISO2 string `json:"headquarter_country_iso2,omitzero"`
	Active      bool   `json:"is_active"`
}

// OutcomeCounts is a number of outcomes for each type.
type OutcomeCounts struct {
	PolicyChanges int `json:"policyChange"`
	InnovationUse int `json:"innovationUse"`
	Packages      int `json:"innovationUseIpsr"`
	Other         int `json:"otherOutcome"`
}

// OutputCounts is a number of outputs for each type.
type OutputCounts struct {
	KnowledgeProducts     int `json:"knowledgeProduct"`
	InnovationDevelopment int `json:"innovationDevelopment"`
	CapacitySharing       int `json:"capacitySharingForDevelopment"`
	Other                 int `json:"otherOutput"`
}

// OverallProgress is the progress over all of a program's indicators, those of 2030 outcomes included.
type OverallProgress struct {
	ProgressTotals
	// The mean progress of the indicators, not Achieved over Target.
	Percent float64 `json:"progressPercentage"`
}

// OwnerSuccessor is a program that carries on the work of a result's owner. A current program is its own
// successor.
type OwnerSuccessor struct {
	LinkID      ID     `json:"id,omitzero"`
	OwnerID     ID     `json:"initiativeId"`
	ProgramID   ID     `json:"entityId"`
	ProgramName string `json:"entityName,omitzero"`
}

// PDF is a generated report.
type PDF struct {
	URL      string `json:"pdf"`
	FileName string `json:"fileName"`
}

// Package is one innovation package in one phase.
type Package struct {
	ID ID `json:"result_id"`
	// Stays the same in every phase, unlike ID.
	Code       ID           `json:"result_code"`
	Title      string       `json:"title"`
	TypeName   string       `json:"result_type"`
	LevelName  string       `json:"result_level"`
	Status     ResultStatus `json:"status_id"`
	StatusName string       `json:"status_name"`
	// Whether it was ever submitted and not taken back. Status says more.
	Submitted      bool           `json:"status"`
	OwnerID        ID             `json:"inititiative_id,omitzero"`
	OwnerCode      string         `json:"initiative_official_code,omitzero"`
	OwnerName      string         `json:"initiative_name,omitzero"`
	OwnerShortName string         `json:"initiative_short_name,omitzero"`
	PhaseID        ID             `json:"version_id"`
	PhaseName      string         `json:"phase_name"`
	PhaseYear      int            `json:"phase_year,omitzero"`
	PhaseOpen      bool           `json:"is_phase_open"`
	PortfolioCode  string         `json:"portfolio,omitzero"`
	Discontinued   Optional[bool] `json:"is_discontinued,omitzero"`
	// Whether it was carried from an earlier phase.
	Carried bool `json:"is_replicated"`
	InQA    bool `json:"inQA"`
}

// PackageCheck is the completeness of one section or step.
type PackageCheck struct {
	// Such as "Contributors" or "Step 2.1".
	Name     string `json:"sectionName"`
	Complete bool   `json:"validation"`
	// From 1 to 4, for a step.
	Step int `json:"step,omitzero"`
	// Such as "2.1", for a part of a step.
	Part string `json:"subSection,omitzero"`
	// Only step 2 has parts.
	Parts []PackageCheck `json:"stepSubSections,omitzero"`
}

// PackageChecks is the completeness of a package, which PRMS shows as green checks.
type PackageChecks struct {
	// Whether the package can be submitted.
	Complete bool `json:"validResult"`
	// General information, contributors, and the pathway as a whole.
	Sections []PackageCheck `json:"mainSection"`
	// The four steps of the pathway.
	Steps []PackageCheck `json:"stepSections"`
}

// PackageCountry is a country where a package is to be scaled.
type PackageCountry struct {
	// The country's UN M49 code.
	ID   ID     `json:"id"`
	Name string `json:"name"`
	ISO2 string `json:"iso_alpha_2"`
	// Only Pathway.Ambition gives them.
	Areas    []SubnationalArea `json:"sub_national,omitzero"`
	LinkID   ID                `json:"result_country_id"`
	ResultID ID                `json:"result_id"`
}

// PackageCountryInput names a country where a package is to be scaled.
type PackageCountryInput struct {
	// The country's UN M49 code.
	ID ID `json:"id"`
	// Goes into the package's title. Left out, it is looked up.
	Name string `json:"name,omitzero"`
	// ISO 3166-2 codes, such as KE-30. For the scope GeoSubnational only.
	AreaCodes []string `json:"sub_national,omitzero" wire:"in=code"`
}

// PackageDiscontinuationInput is a reason why investment in a package stopped.
type PackageDiscontinuationInput struct {
	ReasonID    ID     `json:"investment_discontinued_option_id"`
	Description string `json:"description,omitzero"`
	// Left out, it is true.
	Active Optional[bool] `json:"value,omitzero"`
}

// PackageInformation is the first section of a package.
type PackageInformation struct {
	ResultID                ID         `json:"result_id"`
	ResultCode              ID         `json:"result_code"`
	Title                   string     `json:"title"`
	Description             string     `json:"description,omitzero"`
	Type                    ResultType `json:"result_type_id"`
	TypeName                string     `json:"innovation_type"`
	OwnerID                 ID         `json:"initiative_id"`
	OwnerCode               string     `json:"official_code,omitzero"`
	Year                    int        `json:"reported_year_id,omitzero"`
	CreatedAt               time.Time  `json:"creation_date"`
	Carried                 bool       `json:"is_replicated"`
	GenderTag               TagLevel   `json:"gender_tag_level_id,omitzero"`
	GenderTagName           string     `json:"gender_tag_level,omitzero"`
	GenderComponentIDs      []ID       `json:"gender_impact_area_id"`
	ClimateTag              TagLevel   `json:"climate_change_tag_level_id,omitzero"`
	ClimateTagName          string     `json:"climate_tag_level,omitzero"`
	ClimateComponentIDs     []ID       `json:"climate_impact_area_id"`
	NutritionTag            TagLevel   `json:"nutrition_tag_level_id,omitzero"`
	NutritionTagName        string     `json:"nutrition_tag_level,omitzero"`
	NutritionComponentIDs   []ID       `json:"nutrition_impact_area_id"`
	EnvironmentTag          TagLevel   `json:"environmental_biodiversity_tag_level_id,omitzero"`
	EnvironmentTagName      string     `json:"environmental_biodiversity_tag_level,omitzero"`
	EnvironmentComponentIDs []ID       `json:"environmental_biodiversity_impact_area_id"`
	PovertyTag              TagLevel   `json:"poverty_tag_level_id,omitzero"`
	PovertyTagName          string     `json:"poverty_tag_level,omitzero"`
	PovertyComponentIDs     []ID       `json:"poverty_impact_area_id"`
	// Whether it is a key result story.
	KeyStory         bool              `json:"is_krs"`
	KeyStoryURL      string            `json:"krs_url,omitzero"`
	ContactName      string            `json:"lead_contact_person,omitzero"`
	ContactID        ID                `json:"lead_contact_person_id,omitzero"`
	Contact          *StaffMember      `json:"lead_contact_person_data,omitzero"`
	GeoScope         GeoScope          `json:"geographic_scope_id,omitzero"`
	GeoScopeName     string            `json:"geoscope,omitzero"`
	Regions          []PackageRegion   `json:"hasRegions"`
	Countries        []PackageCountry  `json:"hasCountries"`
	Discontinued     Optional[bool]    `json:"is_discontinued,omitzero"`
	Discontinuations []Discontinuation `json:"discontinued_options"`
}

// PackageInvestment is step 4 of a package's pathway.
type PackageInvestment struct {
	Programs []ProgramBudget `json:"initiative_expected_investment"`
	Projects []ProjectBudget `json:"bilateral_expected_investment"`
	Partners []PartnerBudget `json:"institutions_expected_investment"`
	// A number of TimeUnit.
	Duration string   `json:"initiative_expected_time,omitzero"`
	TimeUnit TimeUnit `json:"initiative_unit_time_id,omitzero"`
	// This and the next three are copies that every save makes.
	ProjectDuration string              `json:"bilateral_expected_time,omitzero"`
	ProjectTimeUnit TimeUnit            `json:"bilateral_unit_time_id,omitzero"`
	PartnerDuration string              `json:"partner_expected_time,omitzero"`
	PartnerTimeUnit TimeUnit            `json:"partner_unit_time_id,omitzero"`
	Materials       []ReferenceMaterial `json:"ipsr_materials"`
	// Only packages of the 2022-2024 portfolio have them.
	Pictures []ReferenceMaterial `json:"ipsr_pictures"`
	// False until it is saved, too.
	HasScalingStudies bool     `json:"has_scaling_studies"`
	ScalingStudyURLs  []string `json:"scaling_studies_urls"`
}

// PackageOutcome is an outcome of the Theory of Change that a package aims at.
type PackageOutcome struct {
	NodeID ID     `json:"toc_result_id"`
	Title  string `json:"title,omitzero"`
}

// PackagePage is one page of packages.
type PackagePage struct {
	Items []ListedPackage `json:"items"`
	// Nil if there was no Limit, or nothing matched.
	Meta *PageMeta `json:"meta,omitzero"`
}

// PackageRegion is a region where a package is to be scaled.
type PackageRegion struct {
	// The region's UN M49 code.
	ID       ID     `json:"id"`
	Name     string `json:"name"`
	LinkID   ID     `json:"result_region_id"`
	ResultID ID     `json:"result_id"`
}

// PackageRegionInput names a region where a package is to be scaled.
type PackageRegionInput struct {
	// The region's UN M49 code.
	ID ID `json:"id"`
	// Goes into the package's title. Left out, it is looked up.
	Name string `json:"name,omitzero"`
}

// PackagedInnovation is a complementary innovation in a package.
type PackagedInnovation struct {
	// The row that puts it in this package.
	LinkID      ID         `json:"result_by_innovation_package_id"`
	ResultID    ID         `json:"result_id"`
	ResultCode  ID         `json:"result_code"`
	Title       string     `json:"title"`
	Description string     `json:"description,omitzero"`
	Type        ResultType `json:"result_type_id"`
	PhaseID     ID         `json:"version_id"`
	OwnerID     ID         `json:"initiative_id,omitzero"`
	OwnerCode   string     `json:"initiative_official_code,omitzero"`
	HasOwner    bool       `json:"is_active,omitzero"`
}

// PageMeta says where a page stands in its list.
type PageMeta struct {
	// Rows on all pages.
	Total int `json:"total"`
	// From 1.
	Page int `json:"page"`
	// Rows a page.
	Limit      int `json:"limit"`
	TotalPages int `json:"totalPages"`
}

// Partner is an institution that contributes to a result.
type Partner struct {
	LinkID        ID                  `json:"id"`
	ResultID      ID                  `json:"result_id"`
	InstitutionID ID                  `json:"institutions_id,omitzero"`
	Institution   *PartnerInstitution `json:"obj_institutions,omitzero"`
	Leading       bool                `json:"is_leading_result,omitzero"`
	Roles         []PartnerDelivery   `json:"delivery"`
	RoleID        ID                  `json:"institution_roles_id"`
	// Whether it was matched from an affiliation with confidence.
	Predicted     bool                `json:"is_predicted"`
	AffiliationID ID                  `json:"result_kp_mqap_institution_id,omitzero"`
	Affiliation   *MatchedAffiliation `json:"result_kp_mqap_institution_object,omitzero"`
	Active        bool                `json:"is_active"`
}

// PartnerBudget is what a partner expects to invest in an innovation.
type PartnerBudget struct {
	BudgetAmount
	ID            ID                `json:"result_institutions_budget_id"`
	PartnerLinkID ID                `json:"result_institution_id"`
	InKind        Optional[float64] `json:"in_kind,omitzero"`
	InCash        Optional[float64] `json:"in_cash,omitzero"`
	Link          BudgetPartnerLink `json:"obj_result_institution"`
}

// PartnerBudgetInput sets what a partner expects to invest in an innovation.
type PartnerBudgetInput struct {
	// The ID of a PartnerBudget.
	BudgetID ID `json:"result_institutions_budget_id"`
	// In US dollars.
	Amount    Optional[float64] `json:"kind_cash,omitzero"`
	Undecided Optional[bool]    `json:"is_determined,omitzero"`
}

// PartnerDelivery is one role that a partner plays.
type PartnerDelivery struct {
	Role          PartnerRole `json:"partner_delivery_type_id"`
	LinkID        ID          `json:"id"`
	PartnerLinkID ID          `json:"result_by_institution_id"`
	Active        bool        `json:"is_active"`
}

// PartnerInput names a partner.
type PartnerInput struct {
	InstitutionID ID   `json:"institutions_id"`
	Leading       bool `json:"is_leading_result"`
	// The section is incomplete until every partner has one.
	Roles []PartnerRole `json:"delivery,omitzero" wire:"in=partner_delivery_type_id"`
	// Set to keep a saved partner's roles when Roles is nil.
	LinkID ID `json:"id,omitzero" wire:"string"`
}

// PartnerInstitution describes a partner.
type PartnerInstitution struct {
	Name    string                 `json:"name"`
	Website string                 `json:"website_link,omitzero"`
	Type    PartnerInstitutionType `json:"obj_institution_type_code"`
}

// PartnerInstitutionType is the type of a partner.
type PartnerInstitutionType struct {
	ID   ID     `json:"id,omitzero"`
	Name string `json:"name"`
}

// PartnerMatch is a row of the report on affiliations. Where a value is missing, PRMS writes a note such as "<Not
// reviewed>".
type PartnerMatch struct {
	ResultCode  ID     `json:"result_code"`
	HandleURL   string `json:"kp_handle,omitzero"`
	Affiliation string `json:"author_affiliation,omitzero"`
	// An institution's id, or a note.
	PartnerRef  string `json:"partner_id"`
	PartnerName string `json:"partner_name"`
	// Prediction or Manual matching.
	Method string `json:"matching_type"`
	// A percentage, or a note.
	Confidence string `json:"confidence_level,omitzero"`
	// Yes if a person overruled the prediction, No, or a note.
	Corrected string `json:"is_correction"`
}

// PartnerRoleInfo describes a part that a partner can play in a result.
type PartnerRoleInfo struct {
	ID          PartnerRole `json:"id"`
	Name        string      `json:"name"`
	Description string      `json:"description,omitzero"`
	Active      bool        `json:"is_active"`
}

// PathwayAnswers holds the answers that concern a package as a whole.
type PathwayAnswers struct {
	PackageID            ID             `json:"result_innovation_package_id"`
	WorkshopHeld         Optional[bool] `json:"is_expert_workshop_organized,omitzero"`
	WorkshopScope        WorkshopScope  `json:"assessed_during_expert_workshop_id,omitzero"`
	ParticipantsConsent  Optional[bool] `json:"participants_consent,omitzero"`
	ConsensusID          ID             `json:"consensus_initiative_work_package_id,omitzero"`
	CountryConvenerID    ID             `json:"relevant_country_id,omitzero"`
	RegionalLeadershipID ID             `json:"regional_leadership_id,omitzero"`
	RegionalInitiativeID ID             `json:"regional_integrated_id,omitzero"`
	BackstoppingID       ID             `json:"active_backstopping_id,omitzero"`
	Readiness            Readiness      `json:"readiness_level_evidence_based,omitzero"`
	Use                  UseLevel       `json:"use_level_evidence_based,omitzero"`
	// The statement as an earlier Pathway.Ambition worded it.
	StoredStatement   string         `json:"scaling_ambition_blurb,omitzero"`
	Duration          string         `json:"initiative_expected_time,omitzero"`
	TimeUnit          TimeUnit       `json:"initiative_unit_time_id,omitzero"`
	HasScalingStudies Optional[bool] `json:"has_scaling_studies,omitzero"`
	Active            bool           `json:"is_active"`
	// Only Pathway.Assessment gives it.
	Package *ResultRecord `json:"obj_result_innovation_package,omitzero"`
}

// PathwayAnswersInput holds the answers that concern a package as a whole. Those left out stay as they are.
type PathwayAnswersInput struct {
	// The step is incomplete until it is set. False removes the workshop's list and experts.
	WorkshopHeld Optional[bool] `json:"is_expert_workshop_organized,omitzero"`
	// Needed if a workshop was held. The workshop's levels outside it are cleared.
	WorkshopScope       WorkshopScope  `json:"assessed_during_expert_workshop_id,omitzero"`
	ParticipantsConsent Optional[bool] `json:"participants_consent,omitzero"`
	// From Catalog.ConsensusAnswers.
	ConsensusID ID `json:"consensus_initiative_work_package_id,omitzero"`
	// From Catalog.CountryConvenerAnswers.
	CountryConvenerID ID `json:"relevant_country_id,omitzero"`
	// From Catalog.RegionalLeadershipAnswers.
	RegionalLeadershipID ID `json:"regional_leadership_id,omitzero"`
	// From Catalog.RegionalInitiativeAnswers.
	RegionalInitiativeID ID `json:"regional_integrated_id,omitzero"`
	// From Catalog.BackstoppingAnswers.
	BackstoppingID ID        `json:"active_backstopping_id,omitzero"`
	Readiness      Readiness `json:"readiness_level_evidence_based,omitzero"`
	Use            UseLevel  `json:"use_level_evidence_based,omitzero"`
}

// PendingReviews counts the results that await a program's review.
type PendingReviews struct {
	ProgramCode string `json:"programId"`
	Total       int    `json:"total_pending_review"`
	// A result with several lead centers counts under each.
	ByCenter []CenterPendingReviews `json:"by_center"`
}

// Phase is one reporting round of a module. Each module has at most one open phase.
type Phase struct {
	ID     ID     `json:"id"`
	Name   string `json:"phase_name"`
	Year   int    `json:"phase_year,omitzero"`
	Module Module `json:"app_module_id,omitzero"`
	Open   bool   `json:"status"`
	// False once the phase is deleted.
	Active bool `json:"is_active"`
	// Free text in PRMS, usually YYYY-MM-DD.
	StartDate  string `json:"start_date,omitzero"`
	EndDate    string `json:"end_date,omitzero"`
	ToCPhaseID string `json:"toc_pahse_id,omitzero"`
	// The year in which its knowledge products must have been published.
	CGSpaceYear int `json:"cgspace_year,omitzero"`
	PreviousID  ID  `json:"previous_phase,omitzero"`
	// The reporting phase that an IPSR phase goes with.
	ReportingPhaseID ID `json:"reporting_phase,omitzero"`
	PortfolioID      ID `json:"portfolio_id,omitzero"`
}

// PhaseAccess is a phase with the reporting switch of each of its programs.
type PhaseAccess struct {
	Phase    AccessPhase     `json:"phase"`
	Programs []ProgramAccess `json:"science_programs"`
}

// PhaseCount is how many results a program has in a phase.
type PhaseCount struct {
	PhaseID   ID            `json:"versionId"`
	PhaseName string        `json:"phaseName"`
	Year      int           `json:"phaseYear,omitzero"`
	Results   int           `json:"totalResults"`
	Statuses  []StatusCount `json:"statuses"`
}

// PlatformSettings holds the switches that PRMS's web client obeys.
type PlatformSettings struct {
	// Quality assessment is under way.
	InQA            bool `json:"in_qa,omitzero"`
	ReportingClosed bool `json:"result_is_closed,omitzero"`
	IPSRClosed      bool `json:"ipsr_is_closed,omitzero"`
	// The Theory of Change phase that the project SGP-02 reports against.
	SGP02ToCPhaseID string `json:"sgp_02_toc_version,omitzero"`
}

// PolicyAnswerInput answers one option of the policy question.
type PolicyAnswerInput struct {
	OptionID ID   `json:"result_question_id" wire:"string"`
	Selected bool `json:"answer_boolean"`
	// Unset keeps the stored text.
	Text Optional[string] `json:"answer_text,omitzero"`
}

// PolicyChange is the section of a policy change.
type PolicyChange struct {
	ID       ID          `json:"result_policy_change_id"`
	ResultID ID          `json:"result_id"`
	Type     PolicyType  `json:"policy_type_id,omitzero"`
	Stage    PolicyStage `json:"policy_stage_id,omitzero"`
	// In US dollars, to six significant digits.
	Amount              Optional[float64] `json:"amount,omitzero"`
	AmountStatus        AmountStatus      `json:"status_amount,omitzero"`
	RelatedToEngagement Optional[bool]    `json:"result_related_engagement,omitzero"`
	LinkedToDevelopment bool              `json:"linked_innovation_dev"`
	LinkedToUse         bool              `json:"linked_innovation_use"`
	// Those that implement the policy.
	Organizations []SectionOrganization `json:"institutions"`
	Active        bool                  `json:"is_active"`
	CreatedBy     ID                    `json:"created_by"`
	CreatedAt     time.Time             `json:"created_date"`
	UpdatedBy     ID                    `json:"last_updated_by,omitzero"`
	UpdatedAt     time.Time             `json:"last_updated_date,omitzero"`
}

// PolicyQuestion is the question that a policy change answers.
type PolicyQuestion struct {
	QuestionInfo
	Options []QuestionOption `json:"optionsWithAnswers"`
}

// PolicyStageInfo describes how far a policy has come.
type PolicyStageInfo struct {
	ID         PolicyStage `json:"id"`
	Name       string      `json:"name"`
	Definition string      `json:"definition,omitzero"`
}

// PolicyTypeInfo describes a type of policy.
type PolicyTypeInfo struct {
	ID         PolicyType `json:"id"`
	Name       string     `json:"name"`
	Definition string     `json:"definition,omitzero"`
}

// Portfolio is a funding period with its own set of programs.
type Portfolio struct {
	ID   ID     `json:"id"`
	Name string `json:"name"`
	// P22 or P25.
	Code      string `json:"acronym,omitzero"`
	StartYear int    `json:"startDate,omitzero"`
	EndYear   int    `json:"endDate,omitzero"`
	Active    bool   `json:"isActive,omitzero"`
}

// PortfolioRef is a portfolio's id and names.
type PortfolioRef struct {
	ID   ID     `json:"id"`
	Name string `json:"name"`
	Code string `json:"acronym"`
}

// PrimaryImpactAreaInput chooses one story's primary impact area.
type PrimaryImpactAreaInput struct {
	ResultCode   ID `json:"result_code"`
	ImpactAreaID ID `json:"impact_area_id"`
}

// Program is a program of the 2025-2030 portfolio, or an initiative of the one before.
type Program struct {
	ID ID `json:"id"`
	// Such as SP01 or INIT-11.
	Code         string `json:"official_code"`
	Name         string `json:"name"`
	ShortName    string `json:"short_name"`
	Active       bool   `json:"active"`
	PortfolioID  ID     `json:"portfolio_id,omitzero"`
	ToCID        string `json:"toc_id,omitzero"`
	EntityTypeID ID     `json:"cgiar_entity_type_id,omitzero"`
	// Only initiatives have one, and only some routes give it.
	ActionAreaID ID `json:"action_area_id,omitzero"`
	// Only some routes give it.
	EntityType *EntityType `json:"obj_cgiar_entity_type,omitzero"`
}

// ProgramAccess is a program with its reporting switch.
type ProgramAccess struct {
	ID       ID     `json:"id"`
	Code     string `json:"official_code"`
	Name     string `json:"name"`
	Category string `json:"category"`
	// As the admin panel shows it, such as "#f59e0b".
	Color   string `json:"color"`
	Enabled bool   `json:"reporting_enabled,omitzero"`
}

// ProgramBudget is what a program expects to invest in an innovation.
type ProgramBudget struct {
	BudgetAmount
	ID            ID                `json:"result_initiative_budget_id"`
	ProgramLinkID ID                `json:"result_initiative_id"`
	CurrentYear   Optional[float64] `json:"current_year,omitzero"`
	NextYear      Optional[float64] `json:"next_year,omitzero"`
	Link          ProgramLink       `json:"obj_result_initiative"`
}

// ProgramBudgetInput sets what a program expects to invest in an innovation.
type ProgramBudgetInput struct {
	// From ProgramBudget; it is not the program's id. Zero means the result's first program.
	ProgramLinkID ID `json:"result_initiative_id,omitzero"`
	// In US dollars.
	Amount    Optional[float64] `json:"kind_cash,omitzero"`
	Undecided Optional[bool]    `json:"is_determined,omitzero"`
}

// ProgramGroup holds one portfolio's programs.
type ProgramGroup struct {
	// P22 or P25.
	PortfolioCode string    `json:"name"`
	Programs      []Program `json:"entities"`
}

// ProgramLink ties a program to a result.
type ProgramLink struct {
	ID        ID          `json:"id"`
	ResultID  ID          `json:"result_id"`
	ProgramID ID          `json:"initiative_id"`
	Part      ProgramPart `json:"initiative_role_id"`
	Active    bool        `json:"is_active"`
	Program   Program     `json:"obj_initiative"`
}

// ProgramMapping is a result's place in one program's Theory of Change.
type ProgramMapping struct {
	ProgramID        ID     `json:"initiative_id"`
	ProgramCode      string `json:"official_code,omitzero"`
	ProgramShortName string `json:"short_name,omitzero"`
	// Unset if the program has no mapping.
	Planned Optional[bool] `json:"planned_result,omitzero"`
	// Why the result was not planned.
	Narrative string        `json:"toc_progressive_narrative,omitzero"`
	Level     ToCLevel      `json:"toc_level_id,omitzero"`
	Nodes     []NodeMapping `json:"result_toc_results,omitzero"`
}

// ProgramMappingInput is a result's place in one program's Theory of Change.
type ProgramMappingInput struct {
	// For the owner's mapping it may be left out.
	ProgramID ID   `json:"initiative_id,omitzero"`
	Planned   bool `json:"planned_result"`
	// Why the result was not planned.
	Narrative string             `json:"toc_progressive_narrative,omitzero"`
	Nodes     []NodeMappingInput `json:"result_toc_results,omitzero"`
}

// ProgramOverview is a program with its progress and the results it owns.
type ProgramOverview struct {
	ID            ID     `json:"initiativeId"`
	Code          string `json:"initiativeCode"`
	Name          string `json:"initiativeName"`
	ShortName     string `json:"initiativeShortName"`
	PortfolioID   ID     `json:"portfolioId"`
	PortfolioName string `json:"portfolioName"`
	PortfolioCode string `json:"portfolioAcronym"`
	TypeID        ID     `json:"entityTypeCode"`
	TypeName      string `json:"entityTypeName"`
	Results       int    `json:"totalResults,omitzero"`
	// The mean progress of the program's indicators.
	Percent float64      `json:"progress"`
	Phases  []PhaseCount `json:"versions"`
}

// ProgramProgress is a program's progress towards this year's targets.
type ProgramProgress struct {
	Program ProgressProgram `json:"initiative"`
	// The program as the parent of its areas of work.
	Unit                 ProgressUnit    `json:"parentUnit"`
	Areas                []AreaProgress  `json:"units"`
	IntermediateOutcomes NodeCount       `json:"intermediateOutcomes"`
	Outcomes2030         NodeCount       `json:"outcomes2030"`
	Period               ProgressPeriod  `json:"metadata"`
	Overall              OverallProgress `json:"globalProgress"`
}

// ProgramProgressList is the science programs, split by whether the caller has a role in them.
type ProgramProgressList struct {
	Mine   []ProgramOverview `json:"mySciencePrograms"`
	Others []ProgramOverview `json:"otherSciencePrograms"`
}

// ProgramRef is a program, as a request, notification or investment names one.
type ProgramRef struct {
	ID   ID     `json:"id"`
	Code string `json:"official_code"`
	Name string `json:"name,omitzero"`
}

// ProgramRoleInfo describes a role that is held in a program.
type ProgramRoleInfo struct {
	ID   Role   `json:"role_id"`
	Name string `json:"role_description"`
}

// ProgramSummary is a program's results of this year, counted by type and status.
type ProgramSummary struct {
	Program ProgressProgram `json:"program"`
	Types   []TypeCounts    `json:"totalsByType"`
	Totals  SummaryTotals   `json:"statusTotals"`
}

// ProgressPeriod is the time that a program's progress covers.
type ProgressPeriod struct {
	Year        int    `json:"activeYear"`
	ToCPhaseID  string `json:"phaseUuid"`
	PortfolioID ID     `json:"portfolio,omitzero"`
}

// ProgressProgram is the program that figures are about.
type ProgressProgram struct {
	ID        ID     `json:"id"`
	Code      string `json:"officialCode"`
	Name      string `json:"name"`
	ShortName string `json:"shortName,omitzero"`
}

// ProgressTotals is the sum of some indicators' targets and achieved values.
type ProgressTotals struct {
	Target   float64 `json:"targetValueSum"`
	Achieved float64 `json:"actualAchievedValueSum"`
}

// ProgressUnit is a program or one of its areas of work.
type ProgressUnit struct {
	// Zero for an area whose id in the ToC is not a number.
	ID   ID     `json:"id,omitzero"`
	Code string `json:"code"`
	Name string `json:"name"`
	// An area's code with its program's, such as "SP01-AOW01".
	FullCode string `json:"composeCode"`
	// 1 for a program, 2 for an area of work.
	Level int `json:"level"`
	Year  int `json:"year"`
}

// Project is a bilateral project.
type Project struct {
	ID              ID                `json:"id"`
	ShortName       string            `json:"shortName"`
	FullName        string            `json:"fullName"`
	Summary         string            `json:"summary,omitzero"`
	Description     string            `json:"description,omitzero"`
	StartDate       time.Time         `json:"startDate,omitzero"`
	EndDate         time.Time         `json:"endDate,omitzero"`
	TotalBudget     Optional[float64] `json:"totalBudget,omitzero"`
	RemainingBudget Optional[float64] `json:"remaining,omitzero"`
	AnnualBudget    Optional[float64] `json:"annual,omitzero"`
	FundingSource   string            `json:"sourceOfFunding,omitzero"`
	// The institution that leads it.
	OrganizationID ID            `json:"organizationCode,omitzero"`
	FunderID       ID            `json:"funderCode,omitzero"`
	Active         bool          `json:"isActive,omitzero"`
	Organization   *Organization `json:"obj_organization,omitzero"`
}

// ProjectBudget is what a bilateral project expects to invest in an innovation.
type ProjectBudget struct {
	BudgetAmount
	ID            ID                `json:"non_pooled_projetct_budget_id"`
	ProjectLinkID ID                `json:"result_project_id"`
	InKind        Optional[float64] `json:"in_kind,omitzero"`
	InCash        Optional[float64] `json:"in_cash,omitzero"`
	Link          ResultProject     `json:"obj_result_project"`
}

// ProjectBudgetInput sets what a bilateral project of the result expects to invest in an innovation.
type ProjectBudgetInput struct {
	ProjectID ID `json:"project_id"`
	// In US dollars. Needed unless Undecided is true.
	Amount Optional[float64] `json:"kind_cash,omitzero"`
	// True clears the amount.
	Undecided Optional[bool] `json:"is_determined,omitzero"`
}

// ProposedPlace is a country or region where an initiative proposed to work.
type ProposedPlace struct {
	Name    string `json:"name"`
	StageID ID     `json:"initvStgId"`
}

// providerTokens holds the identity provider's own tokens, which PRMS passes on.
type providerTokens struct {
	AccessToken  Secret `json:"accessToken"`
	IDToken      Secret `json:"idToken"`
	RefreshToken Secret `json:"refreshToken"`
	ExpiresIn    int    `json:"expiresIn"`
	TokenType    string `json:"tokenType,omitzero"`
}

// Publication is an item of the publication repository.
type Publication struct {
	Handle      string `json:"handle"`
	Repository  string `json:"repo,omitzero"`
	Title       string `json:"title,omitzero"`
	Description string `json:"description,omitzero"`
	// Such as Journal Article or Report.
	Type    string `json:"type,omitzero"`
	DOI     string `json:"doi,omitzero"`
	License string `json:"licence,omitzero"`
	// Joined with "; ".
	Commodities string `json:"commodity"`
	// Joined with "; ".
	Sponsors        string              `json:"sponsor"`
	Authors         []Author            `json:"authors"`
	Keywords        []string            `json:"keywords"`
	AgrovocKeywords []string            `json:"agrovoc_keywords"`
	Affiliations    []AuthorAffiliation `json:"institutions"`
	// ISO alpha-2 codes, or names.
	Countries []string `json:"cgspace_countries"`
	RegionIDs []ID     `json:"clarisa_regions"`
	Global    bool     `json:"is_global_geoscope,omitzero"`
	// The repository's, then a citation index's.
	Metadata           []PublicationMetadata `json:"metadata"`
	RepositoryMetadata *PublicationMetadata  `json:"metadataCG,omitzero"`
	IndexMetadata      *PublicationMetadata  `json:"metadataWOS,omitzero"`
	Altmetric          *Altmetric            `json:"altmetric_full_data,omitzero"`
	AltmetricURL       string                `json:"altmetric_detail_url,omitzero"`
	AltmetricImageURL  string                `json:"altmetric_image_url,omitzero"`
	FAIR               *FAIRScores           `json:"fair_data,omitzero"`
}

// PublicationMetadata is what one source says of a publication.
type PublicationMetadata struct {
	Source       string         `json:"source,omitzero"`
	DOI          string         `json:"doi,omitzero"`
	IssueYear    Optional[int]  `json:"issue_year,omitzero"`
	OnlineYear   Optional[int]  `json:"online_year,omitzero"`
	OpenAccess   Optional[bool] `json:"accessibility,omitzero"`
	AccessText   string         `json:"open_access,omitzero"`
	ISI          Optional[bool] `json:"is_isi,omitzero"`
	PeerReviewed Optional[bool] `json:"is_peer_reviewed,omitzero"`
}

// QAToken opens a program's pages on the quality assessment platform.
type QAToken struct {
	Token       Secret `json:"token"`
	ProgramCode string `json:"crp_id"`
	UserID      ID     `json:"appUser"`
	Name        string `json:"name"`
	Username    string `json:"username"`
	Email       string `json:"email"`
}

// Question is a question of the innovation development questionnaire.
type Question struct {
	QuestionInfo
	Options []QuestionOption `json:"options"`
}

// QuestionGroup is four questions under one heading.
type QuestionGroup struct {
	QuestionInfo
	Q1 *Question `json:"q1,omitzero"`
	Q2 *Question `json:"q2,omitzero"`
	Q3 *Question `json:"q3,omitzero"`
	Q4 *Question `json:"q4,omitzero"`
}

// QuestionGroupInput answers the questions under one heading. Those left nil keep their answers.
type QuestionGroupInput struct {
	Q1 *QuestionInput `json:"q1,omitzero"`
	Q2 *QuestionInput `json:"q2,omitzero"`
	Q3 *QuestionInput `json:"q3,omitzero"`
	Q4 *QuestionInput `json:"q4,omitzero"`
}

// QuestionInfo is what every heading, question and option of a questionnaire has.
type QuestionInfo struct {
	ID   ID     `json:"result_question_id"`
	Text string `json:"question_text"`
	// May hold HTML.
	Description string     `json:"question_description,omitzero"`
	ResultType  ResultType `json:"result_type_id"`
	ParentID    ID         `json:"parent_question_id,omitzero"`
	KindID      ID         `json:"question_type_id"`
	// 1 at the top.
	Depth int `json:"question_level"`
	// P22 or P25.
	PortfolioCode string `json:"version,omitzero"`
	// The same question in the portfolio before.
	PreviousID ID `json:"previous_question_id,omitzero"`
}

// QuestionInput answers one question. Question.Choose builds it.
type QuestionInput struct {
	// For a single choice: selects this one of Options and deselects the others.
	ChoiceID ID `json:"radioButtonValue,omitzero" wire:"string"`
	// Options that are not listed keep their answers.
	Options []AnswerInput `json:"options"`
}

// QuestionOption is an option of a question, with one result's answer.
type QuestionOption struct {
	QuestionInfo
	Selected   Optional[bool]   `json:"answer_boolean,omitzero"`
	AnswerText string           `json:"answer_text,omitzero"`
	SubOptions []QuestionOption `json:"subOptions,omitzero"`
}

// Questionnaire is the 2025-2030 innovation development questionnaire, with one result's answers.
type Questionnaire struct {
	ResponsibleScaling   *QuestionGroup `json:"responsible_innovation_and_scaling,omitzero"`
	IntellectualProperty *QuestionGroup `json:"intellectual_property_rights,omitzero"`
	TeamDiversity        *Question      `json:"innovation_team_diversity,omitzero"`
	Megatrends           *Question      `json:"megatrends,omitzero"`
}

// ReadinessInfo describes a step on the scale of an innovation's readiness.
type ReadinessInfo struct {
	// What requests take; it is not the level.
	ID Readiness `json:"id"`
	// From 0 to 9.
	Level      int    `json:"level"`
	Name       string `json:"name"`
	Definition string `json:"definition,omitzero"`
}

// ReceivedRequests is the contribution requests addressed to the caller's programs.
type ReceivedRequests struct {
	Pending  []ContributionRequest `json:"receivedContributionsPending"`
	Answered []ContributionRequest `json:"receivedContributionsDone"`
}

// ReferenceMaterial is a link to more about an innovation.
type ReferenceMaterial struct {
	ID          ID     `json:"id"`
	ResultID    ID     `json:"result_id"`
	URL         string `json:"link"`
	Description string `json:"description,omitzero"`
	KindID      ID     `json:"evidence_type_id"`
	Uploaded    bool   `json:"is_sharepoint"`
	Active      bool   `json:"is_active"`
}

// Region is a UN region.
type Region struct {
	// The M49 code.
	ID       ID     `json:"id"`
	Name     string `json:"name"`
	ParentID ID     `json:"parent_regions_code,omitzero"`
}

// RegionalInitiativeAnswer says whether the regional initiative knows of a package.
type RegionalInitiativeAnswer struct {
	ID   ID     `json:"regional_integrated_id"`
	Name string `json:"name"`
}

// RegionalLeadershipAnswer says whether the regional leaders know of a package.
type RegionalLeadershipAnswer struct {
	ID   ID     `json:"regional_leadership_id"`
	Name string `json:"name"`
}

// reportQuery chooses results. Filters combine with AND, and the values of one filter with OR.
type reportQuery struct {
	// First day of creation, YYYY-MM-DD. Applies only together with endDate.
	From string `json:"initDate,omitzero"`
	To   string `json:"endDate,omitzero"`
	// Part of the title or of the result code.
	Search        string               `json:"searchText,omitzero"`
	Phases        []ID                 `json:"phases,omitzero" wire:"in=id"`
	Programs      []reportQueryProgram `json:"inits,omitzero"`
	Types         []ResultType         `json:"indicatorCategories,omitzero" wire:"in=id"`
	Statuses      []ResultStatus       `json:"status,omitzero" wire:"in=status_id"`
	Portfolios    []ID                 `json:"clarisaPortfolios,omitzero" wire:"in=id"`
	Funding       []FundingSource      `json:"fundingSource,omitzero" wire:"in=name"`
	LeadCenters   []string             `json:"leadCenters,omitzero" wire:"in=code"`
	CreatedByMe   bool                 `json:"filterCreatedByMe,omitzero"`
	SubmittedByMe bool                 `json:"filterSubmittedByMe,omitzero"`
	// Further columns of an export.
	Columns []string `json:"selectedColumns,omitzero"`
}

// reportQueryProgram names an owning program by id or by code.
type reportQueryProgram struct {
	ID   ID     `json:"id,omitzero"`
	Code string `json:"official_code,omitzero"`
}

// ReportResultRequest is a new result and what it is linked to.
type ReportResultRequest struct {
	Result CreateResultRequest `json:"result"`
	// Needed for a knowledge product. Publication.CreateRequest builds it; Result overrides its header.
	KnowledgeProduct *CreateKnowledgeProductRequest `json:"knowledge_product,omitzero"`
	// PRMS does not check that the node is the owner's.
	NodeID ID `json:"toc_result_id,omitzero"`
	// How the result contributes to the node.
	Narrative string `json:"toc_progressive_narrative,omitzero"`
	// Indicators of the node. IndicatorProgress.Report builds one.
	Indicators []IndicatorReport `json:"indicators,omitzero"`
	Centers    []CenterInput     `json:"contributing_center,omitzero"`
	ProjectIDs []ID              `json:"bilateral_project,omitzero" wire:"in=project_id"`
	// The programs to invite as contributors. PRMS does not report an invitation that fails.
	InviteProgramIDs []ID `json:"contributors_result_toc_result,omitzero" wire:"in=initiative_id"`
}

// ReportRow is one result as a spreadsheet row. Its texts are written for people, and some have < and > as HTML
// entities.
type ReportRow struct {
	ResultID    ID     `json:"results_id"`
	PhaseID     ID     `json:"version_id"`
	ResultCode  ID     `json:"result_code"`
	PhaseYear   int    `json:"phase_year,omitzero"`
	PhaseName   string `json:"phase_name"`
	Year        int    `json:"reported_year_id,omitzero"`
	Title       string `json:"title,omitzero"`
	Description string `json:"description,omitzero"`
	// Such as "Output - Other output".
	LevelAndType string `json:"result_type"`
	// "Yes", "No" or "Not provided".
	KeyResultStory         string `json:"is_key_result"`
	GenderTagName          string `json:"gender_tag_level"`
	GenderImpactAreas      string `json:"gender_impact_areas,omitzero"`
	ClimateTagName         string `json:"climate_tag_level"`
	ClimateImpactAreas     string `json:"climate_impact_areas,omitzero"`
	NutritionTagName       string `json:"nutrition_tag_level"`
	NutritionImpactAreas   string `json:"nutrition_impact_areas,omitzero"`
	EnvironmentTagName     string `json:"environment_tag_level"`
	EnvironmentImpactAreas string `json:"environment_impact_areas,omitzero"`
	PovertyTagName         string `json:"poverty_tag_level"`
	PovertyImpactAreas     string `json:"poverty_impact_areas,omitzero"`
	OwnerCode              string `json:"official_code"`
	StatusName             string `json:"status_name"`
	// "W1/W2" or "W3/Bilateral".
	FundingSource string    `json:"funding_source"`
	CreatedOn     time.Time `json:"creation_date"`
	// "Yes", "No" or empty.
	Planned              string `json:"planned_result"`
	ToC                  string `json:"toc"`
	Centers              string `json:"centers,omitzero"`
	ContributingPrograms string `json:"contributing_initiative,omitzero"`
	// Only partners that have a delivery type.
	Partners                 string `json:"partners_with_delivery_type_for_non_kp_results,omitzero"`
	KnowledgeProductPartners string `json:"partners_with_delivery_type_for_kp_results,omitzero"`
	Projects                 string `json:"bilateral_projects"`
	PDFURL                   string `json:"pdf_link"`
}

// ReportedCountries lists the countries of an initiative's submitted results.
type ReportedCountries struct {
	// Joined with "; ".
	Names        string `json:"countries"`
	InitiativeID ID     `json:"initiative_id"`
}

// ReportedRegions lists the CGIAR regions of an initiative's submitted results.
type ReportedRegions struct {
	// Joined with "; ".
	Names        string `json:"regions,omitzero"`
	InitiativeID ID     `json:"initiative_id"`
}

// ReportedResult is a result as it was just reported.
type ReportedResult struct {
	Result Result `json:"result"`
	// Zero without a node.
	MappingID        ID                       `json:"tocResultLinkId,omitzero"`
	KnowledgeProduct *CreatedKnowledgeProduct `json:"knowledgeProduct,omitzero"`
}

// ReportingAccess is whether a program may report in a phase.
type ReportingAccess struct {
	PhaseID   ID   `json:"phase_id"`
	ProgramID ID   `json:"initiative_id"`
	Enabled   bool `json:"reporting_enabled"`
	PhaseOpen bool `json:"phase_open"`
}

// ReportingYear is a year for which results are reported.
type ReportingYear struct {
	Year int `json:"year"`
	// New results are reported for the active year.
	Active    bool      `json:"active"`
	StartDate time.Time `json:"start_date,omitzero"`
	EndDate   time.Time `json:"end_date,omitzero"`
}

// RequestCenter is a center of a requested result.
type RequestCenter struct {
	Code    string         `json:"center_id"`
	Primary Optional[bool] `json:"is_primary,omitzero"`
	Leading Optional[bool] `json:"is_leading_result,omitzero"`
	// Removed centers are listed too.
	Active bool               `json:"is_active"`
	Center *RequestCenterInfo `json:"clarisa_center_object,omitzero"`
}

// RequestCenterInfo is a center with its institution.
type RequestCenterInfo struct {
	Code          string         `json:"code"`
	InstitutionID ID             `json:"institutionId"`
	FinancialCode string         `json:"financial_code"`
	Institution   InstitutionRef `json:"clarisa_institution"`
}

// RequestInstitutionRequest describes an institution that CLARISA lacks.
type RequestInstitutionRequest struct {
	Name    string `json:"name"`
	Acronym string `json:"acronym,omitzero"`
	// From Catalog.LeafInstitutionTypes.
	TypeID ID `json:"institutionTypeCode"`
	// Where its headquarters are.
	CountryISO2 string `json:"hqCountryIso"`
	Website     string `json:"websiteLink,omitzero"`
	Comments    string `json:"externalUserComments,omitzero"`
	// The page of the result that needs it.
	ResultURL string `json:"platformUrl,omitzero"`
}

// requestKey names a contribution request.
type requestKey struct {
	ID       ID `json:"share_result_request_id,omitzero"`
	ResultID ID `json:"result_id"`
}

// RequestPhase is the phase of a requested result.
type RequestPhase struct {
	ID        ID         `json:"id"`
	Name      string     `json:"phase_name"`
	Open      bool       `json:"status"`
	Portfolio *Portfolio `json:"obj_portfolio,omitzero"`
}

// RequestResult is the result that a contribution request is about.
type RequestResult struct {
	ID      ID               `json:"id"`
	Code    ID               `json:"result_code"`
	Title   string           `json:"title"`
	Status  ResultStatus     `json:"status_id"`
	Source  string           `json:"source"`
	Funding FundingSource    `json:"source_name"`
	Phase   RequestPhase     `json:"obj_version"`
	Type    NamedResultType  `json:"obj_result_type"`
	Level   NamedResultLevel `json:"obj_result_level"`
	Centers []RequestCenter  `json:"result_center_array"`
}

// RequestStatusInfo is a request's status with its name.
type RequestStatusInfo struct {
	ID   RequestStatus `json:"request_status_id"`
	Name string        `json:"name"`
}

// respondRequest is the answer to a contribution request.
type respondRequest struct {
	Request requestKey `json:"result_request"`
	// RequestAccepted or RequestRejected.
	Status RequestStatus        `json:"request_status_id"`
	ToC    *ProgramMappingInput `json:"result_toc_result,omitzero"`
}

// Result is one result in one phase.
type Result struct {
	ResultHeader
	Funding           FundingSource  `json:"source_name"`
	ClimateTag        TagLevel       `json:"climate_change_tag_level_id,omitzero"`
	NutritionTag      TagLevel       `json:"nutrition_tag_level_id,omitzero"`
	EnvironmentTag    TagLevel       `json:"environmental_biodiversity_tag_level_id,omitzero"`
	PovertyTag        TagLevel       `json:"poverty_tag_level_id,omitzero"`
	HasExtraGeoScope  Optional[bool] `json:"has_extra_geo_scope,omitzero"`
	ExtraGeoScope     GeoScope       `json:"extra_geo_scope_id,omitzero"`
	HasExtraRegions   Optional[bool] `json:"has_extra_regions,omitzero"`
	HasExtraCountries Optional[bool] `json:"has_extra_countries,omitzero"`
	ContactName       string         `json:"lead_contact_person,omitzero"`
	LedByPartner      Optional[bool] `json:"is_lead_by_partner,omitzero"`
	Discontinued      Optional[bool] `json:"is_discontinued,omitzero"`
	// Whether it was carried from an earlier phase.
	Carried       bool       `json:"is_replicated,omitzero"`
	InQA          bool       `json:"inQA"`
	PhaseName     string     `json:"phase_name"`
	PhaseYear     int        `json:"phase_year,omitzero"`
	PhaseOpen     bool       `json:"is_phase_open"`
	PortfolioID   ID         `json:"portfolio_id,omitzero"`
	PortfolioCode string     `json:"portfolio,omitzero"`
	OwnerTypeID   ID         `json:"cgiar_entity_type_id"`
	OwnerType     EntityType `json:"obj_cgiar_entity_type"`
}

// ResultCenter is a CGIAR center that contributes to a result.
type ResultCenter struct {
	Code           string `json:"code"`
	Name           string `json:"name,omitzero"`
	Acronym        string `json:"acronym,omitzero"`
	Leading        bool   `json:"is_leading_result,omitzero"`
	Primary        bool   `json:"primary,omitzero"`
	FromRepository bool   `json:"from_cgspace"`
	LinkID         ID     `json:"id"`
	ResultID       ID     `json:"result_id"`
	Active         bool   `json:"is_active"`
}

// ResultCountry is a country where a result applies.
type ResultCountry struct {
	// The country's UN M49 code.
	ID       ID                      `json:"id"`
	Name     string                  `json:"name"`
	ISO2     string                  `json:"iso_alpha_2"`
	Areas    []ResultSubnationalArea `json:"sub_national"`
	LinkID   ID                      `json:"result_country_id"`
	ResultID ID                      `json:"result_id"`
	// 1 in the main scope, 2 in the extra one.
	ScopeRoleID ID   `json:"geo_scope_role_id"`
	Active      bool `json:"is_active"`
}

// ResultHeader is what names a result: its title, type, status and owner.
type ResultHeader struct {
	ID ID `json:"id"`
	// Stays the same in every phase, unlike ID.
	Code        ID           `json:"result_code"`
	Title       string       `json:"title"`
	Description string       `json:"description,omitzero"`
	Type        ResultType   `json:"result_type_id"`
	TypeName    string       `json:"result_type_name"`
	Level       ResultLevel  `json:"result_level_id"`
	LevelName   string       `json:"result_level_name"`
	Status      ResultStatus `json:"status_id"`
	StatusName  string       `json:"status_name"`
	// Whether it was ever submitted and not taken back. Status says more.
	Submitted      bool           `json:"status"`
	PhaseID        ID             `json:"version_id"`
	Year           int            `json:"reported_year_id,omitzero"`
	OwnerID        ID             `json:"initiative_id"`
	OwnerCode      string         `json:"initiative_official_code"`
	OwnerName      string         `json:"initiative_name"`
	OwnerShortName string         `json:"initiative_short_name"`
	GenderTag      TagLevel       `json:"gender_tag_level_id,omitzero"`
	GeoScope       GeoScope       `json:"geographic_scope_id,omitzero"`
	HasRegions     Optional[bool] `json:"has_regions,omitzero"`
	HasCountries   Optional[bool] `json:"has_countries,omitzero"`
	NoPartners     bool           `json:"no_applicable_partner"`
	// The result's id before PRMS, if it had one.
	LegacyID  string    `json:"legacy_id,omitzero"`
	Active    bool      `json:"is_active"`
	CreatedBy ID        `json:"created_by"`
	UpdatedBy ID        `json:"last_updated_by,omitzero"`
	CreatedAt time.Time `json:"created_date"`
	UpdatedAt time.Time `json:"last_updated_date,omitzero"`
}

// ResultLevelInfo describes a result level.
type ResultLevelInfo struct {
	ID          ResultLevel `json:"id"`
	Name        string      `json:"name"`
	Description string      `json:"description,omitzero"`
}

// ResultMappings is the programs of a result, and its place in the Theory of Change of each.
type ResultMappings struct {
	Programs ContributingPrograms `json:"contributing_initiatives"`
	// The owner and the accepted contributors.
	AllPrograms []ResultProgram `json:"contributing_and_primary_initiative"`
	// The owner's mapping.
	ToC ProgramMapping `json:"result_toc_result"`
	// One for each accepted or invited program.
	ContributorToCs []ProgramMapping `json:"contributors_result_toc_result"`
}

// ResultMatch is a result that a search found.
type ResultMatch struct {
	// A number for a result of PRMS, but text for one from before it.
	ID          string      `json:"id"`
	Code        string      `json:"result_code"`
	Title       string      `json:"title,omitzero"`
	Description string      `json:"description,omitzero"`
	OwnerCode   string      `json:"crp,omitzero"`
	Year        int         `json:"year,omitzero"`
	Level       ResultLevel `json:"result_level_id,omitzero"`
	TypeName    string      `json:"result_type_name,omitzero"`
	// Whether it is from before PRMS.
	Legacy bool `json:"legacy"`
}

// ResultPage is one page of results.
type ResultPage struct {
	Items []ListedResult `json:"items"`
	// Nil if there was no Limit, or nothing matched.
	Meta *PageMeta `json:"meta,omitzero"`
}

// ResultPartners is the centers, partners and projects of a result.
type ResultPartners struct {
	Centers  []ResultCenter `json:"contributing_center"`
	Partners []Partner      `json:"institutions"`
	// A knowledge product's partners that were matched from its authors' affiliations.
	Affiliations []Partner       `json:"mqap_institutions"`
	Projects     []ResultProject `json:"bilateral_projects"`
	NoPartners   bool            `json:"no_applicable_partner"`
	LedByPartner bool            `json:"is_lead_by_partner"`
}

// ResultProgram is a program that owns a result or contributes to it.
type ResultProgram struct {
	ID        ID          `json:"id"`
	Code      string      `json:"official_code"`
	Name      string      `json:"initiative_name"`
	ShortName string      `json:"short_name"`
	Part      ProgramPart `json:"initiative_role_id"`
	Active    bool        `json:"is_active"`
}

// ResultProject is a bilateral project that contributes to a result.
type ResultProject struct {
	ProjectID ID       `json:"project_id"`
	Project   *Project `json:"obj_clarisa_project,omitzero"`
	Leading   bool     `json:"is_lead,omitzero"`
	LinkID    ID       `json:"id"`
	ResultID  ID       `json:"result_id"`
	Active    bool     `json:"is_active"`
}

// ResultRecord is a result's own columns, as the routes of packages nest them.
type ResultRecord struct {
	ID          ID           `json:"id"`
	Code        ID           `json:"result_code"`
	Title       string       `json:"title"`
	Description string       `json:"description,omitzero"`
	Type        ResultType   `json:"result_type_id"`
	Level       ResultLevel  `json:"result_level_id"`
	Status      ResultStatus `json:"status_id"`
	Submitted   bool         `json:"status"`
	PhaseID     ID           `json:"version_id"`
	Year        int          `json:"reported_year_id,omitzero"`
	// "Result", or "API" for a bilateral result.
	Source         string         `json:"source,omitzero"`
	GenderTag      TagLevel       `json:"gender_tag_level_id,omitzero"`
	ClimateTag     TagLevel       `json:"climate_change_tag_level_id,omitzero"`
	NutritionTag   TagLevel       `json:"nutrition_tag_level_id,omitzero"`
	EnvironmentTag TagLevel       `json:"environmental_biodiversity_tag_level_id,omitzero"`
	PovertyTag     TagLevel       `json:"poverty_tag_level_id,omitzero"`
	GeoScope       GeoScope       `json:"geographic_scope_id,omitzero"`
	HasRegions     Optional[bool] `json:"has_regions,omitzero"`
	HasCountries   Optional[bool] `json:"has_countries,omitzero"`
	ContactName    string         `json:"lead_contact_person,omitzero"`
	NoPartners     bool           `json:"no_applicable_partner"`
	LedByPartner   Optional[bool] `json:"is_lead_by_partner,omitzero"`
	Discontinued   Optional[bool] `json:"is_discontinued,omitzero"`
	Carried        bool           `json:"is_replicated"`
	InQA           bool           `json:"in_qa"`
	Active         bool           `json:"is_active"`
}

// ResultRegion is a region where a result applies.
type ResultRegion struct {
	// The region's UN M49 code.
	ID       ID     `json:"id"`
	Name     string `json:"name"`
	LinkID   ID     `json:"result_region_id"`
	ResultID ID     `json:"result_id"`
	// 1 in the main scope, 2 in the extra one.
	ScopeRoleID ID   `json:"geo_scope_role_id"`
	Active      bool `json:"is_active"`
}

// ResultStatusInfo describes a result status.
type ResultStatusInfo struct {
	ID   ResultStatus `json:"status_id"`
	Name string       `json:"name"`
}

// ResultSubnationalArea is a part of a country where a result applies.
type ResultSubnationalArea struct {
	SubnationalArea
	LinkID        ID `json:"result_country_subnational_id"`
	CountryLinkID ID `json:"result_country_id"`
	ScopeRoleID   ID `json:"geo_scope_role_id"`
}

// ResultSummary is a result in a few words, with the names of its places.
type ResultSummary struct {
	// A number for a result of PRMS, but text for one from before it.
	ID          string `json:"id"`
	Code        string `json:"result_code"`
	PhaseID     ID     `json:"version_id,omitzero"`
	Title       string `json:"title,omitzero"`
	Description string `json:"description,omitzero"`
	// The owner's code and short name, as in "SP01-Breeding for Tomorrow".
	Owner    string `json:"crp,omitzero"`
	TypeName string `json:"type,omitzero"`
	Year     int    `json:"year,omitzero"`
	// Names, joined with semicolons.
	Countries string `json:"countries,omitzero"`
	// Names, joined with semicolons.
	Regions string `json:"regions,omitzero"`
	// Whether it is from before PRMS.
	Legacy bool `json:"is_legacy"`
}

// ResultTypeInfo describes a result type.
type ResultTypeInfo struct {
	ID          ResultType `json:"id"`
	Name        string     `json:"name"`
	Description string     `json:"description,omitzero"`
	// Only Catalog.ResultType fills it.
	Active Optional[bool] `json:"isActive,omitzero"`
}

// Review is a bilateral result as its reviewer sees it.
type Review struct {
	// Nil if the result was deleted.
	Result *ReviewedResult `json:"commonFields,omitzero"`
	// The owner's mapping.
	ToC             *ProgramMapping    `json:"tocMetadata,omitzero"`
	ContributorToCs []ProgramMapping   `json:"contributors_result_toc_result"`
	Geography       *Geography         `json:"geographicScope,omitzero"`
	Centers         []ResultCenter     `json:"contributingCenters"`
	Partners        []Partner          `json:"contributingInstitutions"`
	Projects        []ResultProject    `json:"contributingProjects"`
	Programs        ReviewedPrograms   `json:"contributingInitiatives"`
	Evidence        []ReviewedEvidence `json:"evidence"`
	// The section of the result's type. Review has a method for each type.
	Details []ReviewedDetails `json:"resultTypeResponse"`
}

// ReviewCapacitySharingInput corrects a training. A count that is left out becomes 0, and PRMS forgets the
// organizations that sent trainees.
type ReviewCapacitySharingInput struct {
	Women          int            `json:"female_using,omitzero"`
	Men            int            `json:"male_using,omitzero"`
	NonBinary      int            `json:"non_binary_using,omitzero"`
	GenderUnknown  int            `json:"has_unkown_using,omitzero"`
	Length         TrainingLength `json:"capdev_term_id,omitzero"`
	DeliveryMethod DeliveryMethod `json:"capdev_delivery_method_id,omitzero"`
}

// reviewEdit is a reviewer's corrections.
type reviewEdit struct {
	// Needed for any change.
	Explanation string                `json:"updateExplanation,omitzero"`
	Common      *reviewEditCommon     `json:"commonFields,omitzero"`
	Geography   *SaveGeographyRequest `json:"geographicScope,omitzero"`
	Centers     []CenterInput         `json:"contributingCenters,omitzero"`
	Projects    []ID                  `json:"contributingProjects,omitzero" wire:"in=project_id"`
	Partners    []PartnerInput        `json:"contributingInstitutions,omitzero"`
	Programs    *reviewEditPrograms   `json:"contributingInitiatives,omitzero"`
	Evidence    []ReviewEvidenceInput `json:"evidence,omitzero"`
	// Read as the type that commonFields names.
	Details *reviewEditDetails `json:"resultTypeResponse,omitzero"`
}

// reviewEditCommon is the corrections that apply to every type.
type reviewEditCommon struct {
	// If sent, the path's id, as a number.
	ID          ID               `json:"id,omitzero"`
	Type        ResultType       `json:"result_type_id,omitzero"`
	Description Optional[string] `json:"result_description,omitzero"`
}

// reviewEditDetails is the corrections to a type's section.
type reviewEditDetails struct {
	ReviewPolicyChangeInput
	ReviewInnovationUseInput
	ReviewCapacitySharingInput
	ReviewInnovationDevelopmentInput
}

// reviewEditPrograms replaces the programs that will be invited to contribute.
type reviewEditPrograms struct {
	Pending []ID `json:"pending_contributing_initiatives" wire:"in=id"`
}

// ReviewEvidenceInput keeps a piece of evidence, or adds a link.
type ReviewEvidenceInput struct {
	// Set to keep saved evidence as it is. Its URL cannot be changed.
	ID  ID     `json:"id,omitzero" wire:"string"`
	URL string `json:"link,omitzero"`
}

// ReviewGroup is a project's share of a program's bilateral results.
type ReviewGroup struct {
	// Zero for the results that have no project.
	ProjectID   ID             `json:"project_id,omitzero"`
	ProjectName string         `json:"project_name"`
	Results     []ListedReview `json:"results"`
}

// ReviewInnovationDevelopmentInput corrects an innovation development. Fields that are left out stay.
type ReviewInnovationDevelopmentInput struct {
	Nature     InnovationNature `json:"innovation_nature_id,omitzero"`
	Developers Optional[string] `json:"innovation_developers,omitzero"`
	Readiness  Readiness        `json:"innovation_readiness_level_id,omitzero"`
	// The project whose budget to set. Null deletes every project's budget.
	ProjectID Optional[ID] `json:"project_id,omitzero"`
	// In US dollars. Needed with ProjectID, unless Undecided.
	Amount    Optional[float64] `json:"kind_cash,omitzero"`
	Undecided Optional[bool]    `json:"is_determined,omitzero"`
}

// ReviewInnovationUseInput corrects an innovation use. Actors, organizations and measures are merged with the
// saved ones.
type ReviewInnovationUseInput struct {
	Actors        []ActorInput            `json:"actors,omitzero"`
	Organizations []UserOrganizationInput `json:"organizations,omitzero"`
	Measures      []MeasureInput          `json:"measures,omitzero"`
	// True removes the present users.
	UsersUndecided     Optional[bool]    `json:"innov_use_to_be_determined,omitzero"`
	PartnerInvestments []InvestmentInput `json:"investment_partners,omitzero"`
	// With none, PRMS deletes every project's budget.
	ProjectInvestments []InvestmentInput `json:"investment_projects,omitzero"`
}

// ReviewPolicyChangeInput corrects a policy change. Fields that are left out stay.
type ReviewPolicyChangeInput struct {
	PolicyType PolicyType  `json:"policy_type_id,omitzero"`
	Stage      PolicyStage `json:"policy_stage_id,omitzero"`
	// The institutions that implement the policy. Replaces the list.
	OrganizationIDs []ID `json:"implementing_organization,omitzero" wire:"in=institution_id"`
}

// ReviewedCapacitySharing is the section of a training under review.
type ReviewedCapacitySharing struct {
	CapacitySharingID  ID             `json:"result_capacity_development_id"`
	Women              Optional[int]  `json:"female_using,omitzero"`
	Men                Optional[int]  `json:"male_using,omitzero"`
	NonBinary          Optional[int]  `json:"non_binary_using,omitzero"`
	GenderUnknown      Optional[int]  `json:"has_unkown_using,omitzero"`
	Length             TrainingLength `json:"capdev_term_id"`
	LengthName         string         `json:"term_name"`
	LengthTerm         string         `json:"term_term"`
	DeliveryMethod     DeliveryMethod `json:"capdev_delivery_method_id"`
	DeliveryMethodName string         `json:"delivery_method_name"`
}

// ReviewedDetails is a row of a type's section. Only the part for the result's type is filled.
type ReviewedDetails struct {
	ReviewedPolicyChange
	ReviewedInnovationUse
	ReviewedCapacitySharing
	ReviewedKnowledgeProduct
	ReviewedInnovationDevelopment
}

// ReviewedEvidence is a piece of evidence of a result under review.
type ReviewedEvidence struct {
	ID       ID     `json:"id"`
	URL      string `json:"link"`
	Uploaded bool   `json:"is_sharepoint"`
}

// ReviewedImplementer is an institution that implements a policy.
type ReviewedImplementer struct {
	InstitutionID ID     `json:"institution_id"`
	Acronym       string `json:"acronym"`
	Name          string `json:"institution_name"`
}

// ReviewedInnovationDevelopment is the section of an innovation development under review, beside the budget of
// one of its projects.
type ReviewedInnovationDevelopment struct {
	InnovationDevelopmentID ID               `json:"result_innovation_dev_id"`
	Nature                  InnovationNature `json:"innovation_nature_id,omitzero"`
	NatureID                ID               `json:"innovation_type_id,omitzero"`
	NatureName              string           `json:"innovation_type_name,omitzero"`
	Developers              string           `json:"innovation_developers,omitzero"`
	Readiness               Readiness        `json:"innovation_readiness_level_id,omitzero"`
	ReadinessID             ID               `json:"readinness_level_id,omitzero"`
	// 0 to 9.
	ReadinessLevel Optional[int] `json:"level,omitzero"`
	ReadinessName  string        `json:"name,omitzero"`
	ProjectID      ID            `json:"project_id,omitzero"`
	ProjectName    string        `json:"project_name,omitzero"`
	BudgetID       ID            `json:"non_pooled_projetct_budget_id,omitzero"`
	// In US dollars.
	Amount    Optional[float64] `json:"kind_cash,omitzero"`
	Undecided Optional[bool]    `json:"is_determined,omitzero"`
}

// ReviewedInnovationUse is the section of an innovation use under review, with its present users only.
type ReviewedInnovationUse struct {
	Actors             []Actor              `json:"actors"`
	Organizations      []UserOrganization   `json:"organizations"`
	Measures           []Measure            `json:"measures"`
	PartnerInvestments []Investment         `json:"investment_partners"`
	ProjectInvestments []ReviewedInvestment `json:"investment_projects"`
}

// ReviewedInvestment is what a project puts into the use of an innovation.
type ReviewedInvestment struct {
	BudgetID    ID     `json:"non_pooled_projetct_budget_id"`
	ProjectID   ID     `json:"project_id,omitzero"`
	ProjectName string `json:"name,omitzero"`
	// In US dollars.
	Amount    Optional[float64] `json:"kind_cash,omitzero"`
	Undecided Optional[bool]    `json:"is_determined,omitzero"`
}

// ReviewedKeyword is a keyword of a knowledge product.
type ReviewedKeyword struct {
	Text    string `json:"keyword"`
	Agrovoc bool   `json:"is_agrovoc"`
}

// ReviewedKnowledgeProduct is the section of a knowledge product under review.
type ReviewedKnowledgeProduct struct {
	KnowledgeProductID ID                 `json:"result_knowledge_product_id"`
	ProductType        string             `json:"knowledge_product_type,omitzero"`
	License            string             `json:"licence,omitzero"`
	Metadata           []ReviewedMetadata `json:"metadata"`
	Keywords           []ReviewedKeyword  `json:"keywords"`
}

// ReviewedMetadata is what one source says of a knowledge product.
type ReviewedMetadata struct {
	Source       string         `json:"source,omitzero"`
	Year         int            `json:"year,omitzero"`
	PeerReviewed Optional[bool] `json:"is_peer_reviewed,omitzero"`
	ISI          Optional[bool] `json:"is_isi,omitzero"`
	// "yes" or "no".
	Accessible string `json:"accesibility,omitzero"`
}

// ReviewedPolicyChange is the section of a policy change under review.
type ReviewedPolicyChange struct {
	PolicyChangeID ID          `json:"result_policy_change_id"`
	PolicyType     PolicyType  `json:"policy_type_id"`
	PolicyTypeName string      `json:"policy_type_name"`
	Stage          PolicyStage `json:"policy_stage_id"`
	StageName      string      `json:"policy_stage_name"`
	// PRMS leaves out those that have no acronym.
	Organizations []ReviewedImplementer `json:"implementing_organization"`
}

// ReviewedPrograms is the programs of a result under review.
type ReviewedPrograms struct {
	// The owner and the accepted contributors.
	All      []ResultProgram `json:"contributing_and_primary_initiative"`
	Accepted []ResultProgram `json:"accepted_contributing_initiatives"`
	// Drafts until the result is approved, then open requests.
	Pending []InvitedProgram `json:"pending_contributing_initiatives"`
}

// ReviewedResult is what every bilateral result under review has.
type ReviewedResult struct {
	ID            ID           `json:"id"`
	Code          ID           `json:"result_code"`
	Title         string       `json:"result_title"`
	Description   string       `json:"result_description,omitzero"`
	Level         ResultLevel  `json:"result_level_id"`
	Type          ResultType   `json:"result_type_id"`
	TypeName      string       `json:"result_category"`
	Status        ResultStatus `json:"status_id"`
	SubmitterID   ID           `json:"external_submitter,omitzero"`
	SubmitterName string       `json:"submitter_name,omitzero"`
	// Of the first project.
	ProjectID   ID     `json:"project_id,omitzero"`
	ProjectName string `json:"project_name,omitzero"`
	// Of the first center, which need not be the lead.
	CenterInstitutionID ID     `json:"center_id,omitzero"`
	CenterAcronym       string `json:"center_name,omitzero"`
}

// RoleAssignment is one of a user's roles, as Users.ListRoleAssignments reads it and Users.Update takes it back.
type RoleAssignment struct {
	// Zero for a new role. PRMS refuses a Member role that is kept without its ID. Never give Users.Update the ID of
	// another user's role: PRMS takes the role from them.
	ID   ID   `json:"rbu_id,omitzero"`
	Role Role `json:"role_id,omitzero"`
	// Zero for a platform or action area role.
	ProgramID ID `json:"entity_id,omitzero"`
	// Makes the program's present Lead or Co-Lead a Coordinator, where PRMS would answer ErrConflict.
	Displace bool `json:"force_swap,omitzero"`
}

// RoleInfo describes a role.
type RoleInfo struct {
	ID     Role   `json:"id"`
	Name   string `json:"description"`
	Scope  Scope  `json:"role_level_id"`
	Active bool   `json:"active"`
}

// RoleTarget is where a role is held: one program, one action area, or neither for the platform.
type RoleTarget struct {
	ProgramID    ID `json:"initiative_id,omitzero"`
	ActionAreaID ID `json:"action_area_id,omitzero"`
}

// SDG is a Sustainable Development Goal.
type SDG struct {
	Number    ID     `json:"usnd_code"`
	ShortName string `json:"short_name"`
}

// SDGTarget is a target of a Sustainable Development Goal.
type SDGTarget struct {
	ID         ID     `json:"id"`
	Code       string `json:"sdg_target_code"`
	Statement  string `json:"sdg_target"`
	GoalNumber ID     `json:"usnd_code"`
}

// SDGTargetGroup holds one goal's targets.
type SDGTargetGroup struct {
	// Nil if PRMS lacks the goal.
	Goal    *SDG        `json:"sdg,omitzero"`
	Targets []SDGTarget `json:"sdgList"`
}

// SDGTargetInput names a target of a Sustainable Development Goal.
type SDGTargetInput struct {
	ID     ID `json:"id"`
	GoalID ID `json:"usnd_code"`
}

// SaveAmbitionRequest is step 1 of a package's pathway. Its places, outcomes, partners and experts replace the
// saved ones.
type SaveAmbitionRequest struct {
	GeoScope GeoScope `json:"geo_scope_id,omitzero"`
	// For GeoRegional.
	Regions []PackageRegionInput `json:"regions,omitzero"`
	// For GeoNational, GeoMultiNational and GeoSubnational.
	Countries []PackageCountryInput `json:"countries,omitzero"`
	// The Theory of Change nodes that the package aims at. The step is incomplete without one.
	OutcomeIDs []ID `json:"eoiOutcomes" wire:"string,in=toc_result_id"`
	// The step is incomplete without a row. Here an actor without an ID is always added.
	Users    *InnovationUsersInput `json:"innovatonUse,omitzero"`
	Partners []ScalingPartnerInput `json:"institutions,omitzero"`
	Answers  PathwayAnswersInput   `json:"result_ip"`
	// The list of the workshop's participants. Left out, it stays.
	AttendanceURL Optional[string]      `json:"link_workshop_list,omitzero"`
	Experts       []WorkshopExpertInput `json:"result_ip_expert_workshop_organized,omitzero"`
	// For the levels that the workshop found.
	Core InnovationAssessmentInput `json:"result_ip_result_core"`
}

// SaveAssessmentRequest is step 3 of a package's pathway. Innovations and users that are not listed stay as they
// are.
type SaveAssessmentRequest struct {
	Core          InnovationAssessmentInput   `json:"result_ip_result_core"`
	Complementary []InnovationAssessmentInput `json:"result_ip_result_complementary,omitzero"`
	// The step is incomplete without a row, unless the core's use level is Use0.
	Users    *CurrentUsersInput `json:"innovatonUse,omitzero"`
	Workshop WorkshopInput      `json:"result_innovation_package"`
}

// SaveCapacitySharingRequest is the content of a capacity sharing section.
type SaveCapacitySharingRequest struct {
	Women          int                      `json:"female_using,omitzero"`
	Men            int                      `json:"male_using,omitzero"`
	NonBinary      int                      `json:"non_binary_using,omitzero"`
	GenderUnknown  int                      `json:"has_unkown_using,omitzero"`
	Length         Optional[TrainingLength] `json:"capdev_term_id,omitzero"`
	DeliveryMethod Optional[DeliveryMethod] `json:"capdev_delivery_method_id,omitzero"`
	// Whether the trainees attended on behalf of an organization.
	ForOrganization Optional[bool] `json:"is_attending_for_organization,omitzero"`
	// The institutions that sent trainees. Replaces the list; nil empties it.
	OrganizationIDs []ID `json:"institutions,omitzero" wire:"in=institutions_id"`
}

// SaveContributorsRequest has three parts. Each is saved only if one of its fields is set, and then replaces what
// was there.
//
// The ToC part runs from OwnerID to EmailTemplate, the partner part from Centers to LedByPartner, and the rest is
// an innovation's links.
type SaveContributorsRequest struct {
	// Left out, the owner stays. The id of an accepted contributor hands the result to it.
	OwnerID ID `json:"changePrimaryInit,omitzero"`
	// The owner's mapping.
	ToC *ProgramMappingInput `json:"result_toc_result,omitzero"`
	// Contributors' mappings that are left out are removed.
	ContributorToCs []ProgramMappingInput `json:"contributors_result_toc_result,omitzero"`
	// The accepted programs to keep. The others are removed.
	ContributorIDs []ID `json:"accepted_contributing_initiatives,omitzero"`
	// Earlier invitations stay until they are cancelled.
	InviteProgramIDs []ID `json:"pending_contributing_initiatives,omitzero"`
	CancelRequestIDs []ID `json:"cancel_pending_requests,omitzero"`
	// Left out, the invited programs get the usual invitation.
	EmailTemplate string         `json:"email_template,omitzero"`
	Centers       []CenterInput  `json:"contributing_center,omitzero"`
	Partners      []PartnerInput `json:"institutions,omitzero"`
	// Those left out stay as they are.
	Affiliations []AffiliationInput `json:"mqap_institutions,omitzero"`
	// Nil keeps the saved ones.
	ProjectIDs []ID `json:"bilateral_projects,omitzero" wire:"in=project_id"`
	// True removes every partner. Left out, it stays.
	NoPartners Optional[bool] `json:"no_applicable_partner,omitzero"`
	// Whether a partner leads rather than a center. The section is incomplete until it is set.
	LedByPartner      Optional[bool] `json:"is_lead_by_partner,omitzero"`
	HasInnovationLink Optional[bool] `json:"has_innovation_link,omitzero"`
	// Unknown ids are dropped.
	LinkedResultIDs []ID `json:"linked_results,omitzero"`
}

// SaveGeneralInformationRequest is the first section of a result.
type SaveGeneralInformationRequest struct {
	Title       string `json:"result_name,omitzero"`
	Description string `json:"result_description,omitzero"`
	// Left out, it and Level are looked up. Use Results.ChangeType to change them.
	Type      ResultType  `json:"result_type_id,omitzero"`
	Level     ResultLevel `json:"result_level_id,omitzero"`
	GenderTag TagLevel    `json:"gender_tag_id,omitzero"`
	// Components count only for an area whose tag is TagPrincipal, which needs one.
	GenderComponentIDs      []ID           `json:"gender_impact_area_id,omitzero"`
	ClimateTag              TagLevel       `json:"climate_change_tag_id,omitzero"`
	ClimateComponentIDs     []ID           `json:"climate_impact_area_id,omitzero"`
	NutritionTag            TagLevel       `json:"nutrition_tag_level_id,omitzero"`
	NutritionComponentIDs   []ID           `json:"nutrition_impact_area_id,omitzero"`
	EnvironmentTag          TagLevel       `json:"environmental_biodiversity_tag_level_id,omitzero"`
	EnvironmentComponentIDs []ID           `json:"environmental_biodiversity_impact_area_id,omitzero"`
	PovertyTag              TagLevel       `json:"poverty_tag_level_id,omitzero"`
	PovertyComponentIDs     []ID           `json:"poverty_impact_area_id,omitzero"`
	KeyStory                Optional[bool] `json:"is_krs,omitzero"`
	// Kept only when KeyStory is sent as true.
	KeyStoryURL string           `json:"krs_url,omitzero"`
	ContactName Optional[string] `json:"lead_contact_person,omitzero"`
	Contact     *ContactInput    `json:"lead_contact_person_data,omitzero"`
	// The institutions that are actors of the result.
	ActorIDs []ID `json:"institutions" wire:"in=institutions_id"`
	// The types of institution that are its actors.
	ActorTypeIDs []ID `json:"institutions_type" wire:"in=institutions_type_id"`
	// For innovations only.
	Discontinued     Optional[bool]         `json:"is_discontinued,omitzero"`
	Discontinuations []DiscontinuationInput `json:"discontinued_options,omitzero"`
}

// SaveGeographyRequest is where a result applies.
type SaveGeographyRequest struct {
	GeoScope GeoScope `json:"geo_scope_id,omitzero"`
	// Left out, it is true if there are RegionIDs.
	HasRegions Optional[bool] `json:"has_regions,omitzero"`
	// UN M49 codes. Not for a scope of countries. Nil keeps the saved ones where they still apply.
	RegionIDs []ID `json:"regions,omitzero" wire:"in=id"`
	// Left out, it is true if there are Countries.
	HasCountries Optional[bool] `json:"has_countries,omitzero"`
	Countries    []CountryInput `json:"countries,omitzero"`
	// An innovation is incomplete without it, unless its scope is global or undetermined.
	HasExtraGeoScope  Optional[bool] `json:"has_extra_geo_scope,omitzero"`
	ExtraGeoScope     GeoScope       `json:"extra_geo_scope_id,omitzero"`
	HasExtraRegions   Optional[bool] `json:"has_extra_regions,omitzero"`
	ExtraRegionIDs    []ID           `json:"extra_regions,omitzero" wire:"in=id"`
	HasExtraCountries Optional[bool] `json:"has_extra_countries,omitzero"`
	ExtraCountries    []CountryInput `json:"extra_countries,omitzero"`
}

// SaveInnovationDevelopmentRequest is the content of an innovation development section.
type SaveInnovationDevelopmentRequest struct {
	ShortTitle             Optional[string]              `json:"short_title,omitzero"`
	Character              Optional[InnovationCharacter] `json:"innovation_characterization_id,omitzero"`
	Nature                 Optional[InnovationNature]    `json:"innovation_nature_id,omitzero"`
	NewVariety             Optional[bool]                `json:"is_new_variety,omitzero"`
	Varieties              Optional[int]                 `json:"number_of_varieties,omitzero"`
	Developers             Optional[string]              `json:"innovation_developers,omitzero"`
	Collaborators          Optional[string]              `json:"innovation_collaborators,omitzero"`
	Acknowledgement        Optional[string]              `json:"innovation_acknowledgement,omitzero"`
	Readiness              Optional[Readiness]           `json:"innovation_readiness_level_id,omitzero"`
	ReadinessText          Optional[string]              `json:"readiness_level,omitzero"`
	ReadinessJustification Optional[string]              `json:"evidences_justification,omitzero"`
	// Whether the innovation's profile is to be published as a PDF.
	PublishProfile    Optional[bool] `json:"innovation_pdf,omitzero"`
	HasScalingStudies Optional[bool] `json:"has_scaling_studies,omitzero"`
	// Replaces the list if it is not empty and this request sets HasScalingStudies and Readiness6 or more.
	ScalingStudyURLs []string `json:"scaling_studies_urls,omitzero"`
	// A center's code.
	IPSupportCenter      Optional[string]    `json:"ip_support_center_id,omitzero"`
	ResponsibleScaling   *QuestionGroupInput `json:"responsible_innovation_and_scaling,omitzero"`
	IntellectualProperty *QuestionGroupInput `json:"intellectual_property_rights,omitzero"`
	TeamDiversity        *QuestionInput      `json:"innovation_team_diversity,omitzero"`
	Megatrends           *QuestionInput      `json:"megatrends,omitzero"`
	// True removes all users.
	UsersUndecided Optional[bool] `json:"innovation_user_to_be_determined,omitzero"`
	// The expected users.
	Users          *InnovationUsersInput `json:"innovatonUse,omitzero"`
	ProgramBudgets []ProgramBudgetInput  `json:"initiative_expected_investment,omitzero"`
	ProjectBudgets []ProjectBudgetInput  `json:"bilateral_expected_investment,omitzero"`
	PartnerBudgets []PartnerBudgetInput  `json:"institutions_expected_investment,omitzero"`
	// Replaces the list; nil empties it.
	MaterialURLs []string `json:"reference_materials" wire:"in=link"`
}

// SaveInnovationUseRequest is the content of an innovation use section.
type SaveInnovationUseRequest struct {
	// From 0 to 9.
	Level int `json:"innovation_use_level_id"`
	// Kept from level 5.
	LevelExplanation  string         `json:"readiness_level_explanation,omitzero"`
	HasInnovationLink Optional[bool] `json:"has_innovation_link,omitzero"`
	// Replaces the list. PRMS empties it unless this request sets HasInnovationLink.
	LinkedResultIDs []ID `json:"linked_results,omitzero"`
	// Kept from level 5.
	HasScalingStudies Optional[bool] `json:"has_scaling_studies,omitzero"`
	// Replaces the list. Needs HasScalingStudies.
	ScalingStudyURLs []string `json:"scaling_studies_urls,omitzero"`
	// True removes all of today's users.
	UsersUndecided Optional[bool]          `json:"innov_use_to_be_determined,omitzero"`
	Actors         []ActorInput            `json:"actors,omitzero"`
	Organizations  []UserOrganizationInput `json:"organization,omitzero"`
	Measures       []MeasureInput          `json:"measures,omitzero"`
	// True removes all the users expected by 2030.
	By2030Undecided    Optional[bool]        `json:"innov_use_2030_to_be_determined,omitzero"`
	By2030             *InnovationUsersInput `json:"innovation_use_2030,omitzero"`
	ProgramInvestments []InvestmentInput     `json:"investment_programs,omitzero"`
	ProjectInvestments []InvestmentInput     `json:"investment_bilateral,omitzero"`
	PartnerInvestments []InvestmentInput     `json:"investment_partners,omitzero"`
	// True replaces the reasons, false removes them.
	Discontinued     Optional[bool]         `json:"is_discontinued,omitzero"`
	Discontinuations []DiscontinuationInput `json:"discontinued_options,omitzero"`
}

// SaveInvestmentRequest is step 4 of a package's pathway. Investors that are not listed stay as they are.
type SaveInvestmentRequest struct {
	Programs []InvestingProgramInput `json:"initiative_expected_investment,omitzero"`
	Projects []InvestingProjectInput `json:"bilateral_expected_investment,omitzero"`
	Partners []InvestingPartnerInput `json:"institutions_expected_investment,omitzero"`
	// A number of TimeUnit, such as "3".
	Duration string   `json:"initiative_expected_time,omitzero"`
	TimeUnit TimeUnit `json:"initiative_unit_time_id,omitzero"`
	// Replaces the saved ones.
	MaterialURLs []string `json:"ipsr_materials" wire:"in=link"`
	// Left out, it is whether there are ScalingStudyURLs.
	HasScalingStudies Optional[bool] `json:"has_scaling_studies,omitzero"`
	// Replaces the saved ones.
	ScalingStudyURLs []string `json:"scaling_studies_urls"`
}

// SaveLinksRequest is everything that a result links to.
type SaveLinksRequest struct {
	// Each link goes to the result's quality assessed version, or else its latest.
	ResultCodes []ID `json:"links" wire:"in=result_code"`
	// Reports from before PRMS.
	LegacyURLs []string `json:"legacy_link" wire:"in=legacy_link"`
	// For a policy change only. Nil keeps the saved flags.
	Innovations *InnovationLinks `json:"linkedInnovation,omitzero"`
}

// SaveMELIARequest says whether a knowledge product is a MELIA study, and which.
type SaveMELIARequest struct {
	// False clears the other answers, except ToCStudyID.
	MELIA bool `json:"isMeliaProduct"`
	// Whether the study was planned. True clears TypeID; anything else clears ProposalStudyID.
	Planned Optional[bool] `json:"ostSubmitted,omitzero"`
	// A study of a 2022-2024 initiative's proposal.
	ProposalStudyID Optional[ID] `json:"ostMeliaId,omitzero"`
	// From ListMELIAStudies. It can be changed but never cleared.
	ToCStudyID string       `json:"tocMeliaStudyId,omitzero"`
	TypeID     Optional[ID] `json:"clarisaMeliaTypeId,omitzero"`
}

// SaveMappingRequest is the whole of a result's place in the Theories of Change. What it leaves out is removed.
type SaveMappingRequest struct {
	// Left out, the owner stays. The id of an accepted contributor hands the result to it, and nothing else is saved.
	OwnerID ID `json:"changePrimaryInit,omitzero"`
	// Nil removes every accepted contributor.
	Programs *ContributingProgramsInput `json:"contributing_initiatives,omitzero"`
	// Left out, the invited programs get the usual invitation.
	EmailTemplate string `json:"email_template,omitzero"`
	// The owner's mapping. Nil keeps the saved ones.
	ToC             *ProgramMappingInput  `json:"result_toc_result,omitzero"`
	ContributorToCs []ProgramMappingInput `json:"contributors_result_toc_result,omitzero"`
	// For a result of LevelImpact, which has no nodes.
	GlobalTargetIDs []ID `json:"impactsTarge,omitzero" wire:"in=targetId"`
	// Likewise.
	SDGTargets []SDGTargetInput `json:"sdgTargets,omitzero"`
	// For a result of LevelActionAreaOutcome.
	ActionAreaLinks []ImpactLinksInput `json:"bodyActionArea,omitzero"`
}

// SavePackageInformationRequest is the first section of a package.
type SavePackageInformationRequest struct {
	// Every Pathway.SaveAmbition overwrites it, so save a title of your own afterwards.
	Title       string           `json:"title,omitzero"`
	Description Optional[string] `json:"description,omitzero"`
	GenderTag   TagLevel         `json:"gender_tag_level_id,omitzero"`
	// Components count only for an area whose tag is TagPrincipal, which needs one.
	GenderComponentIDs      []ID             `json:"gender_impact_area_id,omitzero"`
	ClimateTag              TagLevel         `json:"climate_change_tag_level_id,omitzero"`
	ClimateComponentIDs     []ID             `json:"climate_impact_area_id,omitzero"`
	NutritionTag            TagLevel         `json:"nutrition_tag_level_id,omitzero"`
	NutritionComponentIDs   []ID             `json:"nutrition_impact_area_id,omitzero"`
	EnvironmentTag          TagLevel         `json:"environmental_biodiversity_tag_level_id,omitzero"`
	EnvironmentComponentIDs []ID             `json:"environmental_biodiversity_impact_area_id,omitzero"`
	PovertyTag              TagLevel         `json:"poverty_tag_level_id,omitzero"`
	PovertyComponentIDs     []ID             `json:"poverty_impact_area_id,omitzero"`
	ContactName             Optional[string] `json:"lead_contact_person,omitzero"`
	Contact                 *ContactInput    `json:"lead_contact_person_data,omitzero"`
	Discontinued            Optional[bool]   `json:"is_discontinued,omitzero"`
	// Replaces the reasons, if Discontinued is true.
	Discontinuations []PackageDiscontinuationInput `json:"discontinued_options,omitzero"`
}

// SavePolicyChangeRequest is the content of a policy change section.
type SavePolicyChangeRequest struct {
	Type  Optional[PolicyType]  `json:"policy_type_id,omitzero"`
	Stage Optional[PolicyStage] `json:"policy_stage_id,omitzero"`
	// In US dollars. Zero clears it. PRMS keeps six significant digits.
	Amount              float64                `json:"amount,omitzero"`
	AmountStatus        Optional[AmountStatus] `json:"status_amount,omitzero" wire:"string"`
	RelatedToEngagement Optional[bool]         `json:"result_related_engagement,omitzero"`
	// The institutions that implement the policy. Replaces the list; nil empties it.
	OrganizationIDs []ID `json:"institutions,omitzero" wire:"in=institutions_id"`
	// Options that are not listed keep their answers.
	Answers []PolicyAnswerInput `json:"optionsWithAnswers"`
}

// savedInvestment says how each part of step 4 fared.
type savedInvestment struct {
	Materials *savedPart `json:"materials,omitzero"`
	Programs  *savedPart `json:"initiativeInvestment,omitzero"`
	Projects  *savedPart `json:"billateralInvestment,omitzero"`
	Partners  *savedPart `json:"partnerInvestment,omitzero"`
}

// savedPart says how one part of a save fared. A status of 400 or more is a failure.
type savedPart struct {
	Status  int    `json:"status,omitzero"`
	Message string `json:"message,omitzero"`
	Valid   bool   `json:"valid,omitzero"`
}

// ScalingPartner is an institution that is expected to help scale a package.
type ScalingPartner struct {
	InstitutionID ID            `json:"institutions_id"`
	Name          string        `json:"institutions_name"`
	Acronym       string        `json:"institutions_acronym,omitzero"`
	TypeName      string        `json:"institutions_type_name"`
	Roles         []PartnerRole `json:"deliveries"`
	LinkID        ID            `json:"id"`
	ResultID      ID            `json:"result_id"`
	RoleID        ID            `json:"institution_roles_id"`
	Active        bool          `json:"is_active"`
}

// ScalingPartnerInput names an institution that is expected to help scale a package.
type ScalingPartnerInput struct {
	InstitutionID ID `json:"institutions_id"`
	// The step is incomplete until every partner has one.
	Roles []PartnerRole `json:"deliveries,omitzero"`
}

// ScopeRoles is a scope with the roles that are held in it.
type ScopeRoles struct {
	ID    Scope      `json:"id"`
	Name  string     `json:"name"`
	Roles []RoleInfo `json:"roles"`
}

// SectionCheck is the completeness of one section.
type SectionCheck struct {
	Section  Section `json:"section_name"`
	Complete bool    `json:"validation"`
}

// SectionOrganization is an institution that implements a policy or sent trainees.
type SectionOrganization struct {
	// Of this row, not of the institution.
	ID            ID     `json:"id"`
	ResultID      ID     `json:"result_id"`
	InstitutionID ID     `json:"institutions_id"`
	Name          string `json:"institutions_name"`
	Acronym       string `json:"institutions_acronym,omitzero"`
	TypeName      string `json:"institutions_type_name"`
	RoleID        ID     `json:"institution_roles_id"`
	Active        bool   `json:"is_active"`
}

// SentRequests is the contribution requests that the caller sent.
type SentRequests struct {
	Pending  []ContributionRequest `json:"sentContributionsPending"`
	Answered []ContributionRequest `json:"sentContributionsDone"`
}

// ServedFunction is a function that a complementary innovation serves.
type ServedFunction struct {
	FunctionID ID   `json:"complementary_innovation_function_id"`
	LinkID     ID   `json:"results_complementary_innovations_function_id"`
	DetailsID  ID   `json:"result_complementary_innovation_id"`
	Active     bool `json:"is_active"`
}

// setComplementaryInnovationsRequest is all the complementary innovations in a package.
type setComplementaryInnovationsRequest struct {
	Innovations []ID `json:"complementaryInovatins" wire:"string,in=result_id"`
}

// SetUserActiveRequest holds the roles that an account gets when it is opened again.
type SetUserActiveRequest struct {
	PlatformRole Role             `json:"role_platform,omitzero"`
	Roles        []RoleAssignment `json:"role_assignments,omitzero"`
}

// Setting is one of the platform's settings. Every value is text; switches are "0" or "1".
type Setting struct {
	Name        string `json:"name"`
	Value       string `json:"value,omitzero"`
	Description string `json:"description,omitzero"`
	// Only Settings.Get fills it.
	Category     SettingCategory `json:"categoryId,omitzero"`
	CategoryName string          `json:"categoryName,omitzero"`
}

// StaffMember is a person in CGIAR's staff directory.
type StaffMember struct {
	ID            ID     `json:"id"`
	Email         string `json:"mail"`
	CommonName    string `json:"cn,omitzero"`
	DisplayName   string `json:"display_name,omitzero"`
	FirstName     string `json:"given_name,omitzero"`
	LastName      string `json:"sn,omitzero"`
	AccountName   string `json:"sam_account_name,omitzero"`
	PrincipalName string `json:"user_principal_name,omitzero"`
	Title         string `json:"title,omitzero"`
	Department    string `json:"department,omitzero"`
	Company       string `json:"company,omitzero"`
	// The manager's distinguished name.
	Manager        string `json:"manager,omitzero"`
	EmployeeID     string `json:"employee_id,omitzero"`
	EmployeeNumber string `json:"employee_number,omitzero"`
	EmployeeType   string `json:"employee_type,omitzero"`
	Description    string `json:"description,omitzero"`
	Active         bool   `json:"is_active"`
	// When PRMS last copied the entry from the directory.
	SyncedAt time.Time `json:"last_synced_at,omitzero"`
}

// StartUploadRequest asks for an address to upload a file to.
type StartUploadRequest struct {
	// PRMS keeps only its extension.
	FileName string `json:"fileName"`
	// Tells apart files that are uploaded before the next save: 1 for the first.
	Number int `json:"count"`
}

// StatusCount is how many results have one status.
type StatusCount struct {
	Status     ResultStatus `json:"statusId"`
	StatusName string       `json:"statusName"`
	Count      int          `json:"count"`
}

// StatusCounts is a number of results for each status.
type StatusCounts struct {
	Editing         int `json:"editing"`
	Submitted       int `json:"submitted"`
	QualityAssessed int `json:"qualityAssessed"`
	// Always 0: PRMS leaves other statuses out.
	Others int `json:"others"`
}

// StoredCheck is whether a section was complete when last checked.
type StoredCheck struct {
	Name     string         `json:"name,omitzero"`
	Complete Optional[bool] `json:"value,omitzero"`
}

// StoryImpactArea is an impact area that a story's ToC node leads to.
type StoryImpactArea struct {
	ID   ID     `json:"id_impactArea"`
	Name string `json:"nameImpact"`
}

// Submission is one time that a result was submitted or taken back.
type Submission struct {
	ID ID `json:"id"`
	// False when it was taken back.
	Submitted           bool      `json:"is_submit"`
	Comment             string    `json:"comment,omitzero"`
	CreatedAt           time.Time `json:"created_date"`
	ResultID            ID        `json:"results_id"`
	ResultCode          ID        `json:"result_code"`
	Title               string    `json:"title"`
	UserID              ID        `json:"user_id"`
	FirstName           string    `json:"user_first_name"`
	LastName            string    `json:"user_last_name"`
	Email               string    `json:"email"`
	ProgramRoleName     string    `json:"initiative_role,omitzero"`
	ApplicationRoleName string    `json:"app_role"`
}

// SubnationalArea is a division of a country.
type SubnationalArea struct {
	ID ID `json:"id"`
	// The ISO 3166-2 code, such as KE-30.
	Code        string `json:"code"`
	Name        string `json:"name"`
	CountryID   ID     `json:"country_id,omitzero"`
	CountryISO2 string `json:"country_iso_alpha_2,omitzero"`
	// Such as county or department.
	Category  string `json:"subnational_category_name,omitzero"`
	LocalName string `json:"local_name,omitzero"`
	// As CLARISA gives them.
	OtherNames         json.RawMessage `json:"other_names,omitzero"`
	Language           string          `json:"language_iso_2,omitzero"`
	RomanizationSystem string          `json:"romanization_system_name,omitzero"`
	Active             bool            `json:"is_active"`
}

// Succession names the programs that carry on an initiative's work.
type Succession struct {
	InitiativeID ID   `json:"initiativeId"`
	ProgramIDs   []ID `json:"entityIds"`
}

// SummaryTotals is the number of results of all types.
type SummaryTotals struct {
	StatusCounts
	Total int `json:"total"`
}

// TagLevelInfo describes a score of an impact area tag.
type TagLevelInfo struct {
	ID          TagLevel `json:"id"`
	Name        string   `json:"title"`
	Description string   `json:"description,omitzero"`
}

// TargetDetail is a target with the results that report against it.
type TargetDetail struct {
	Number int    `json:"number_target"`
	Value  string `json:"target_value"`
	Date   string `json:"target_date"`
	// What the result that was asked about reports.
	Contribution Optional[float64] `json:"contributing,omitzero"`
	Narrative    string            `json:"target_progress_narrative,omitzero"`
	Contributes  Optional[bool]    `json:"indicator_question,omitzero"`
	Results      []MappedResult    `json:"results_contributing"`
}

// TargetValue is a target as the program wrote it.
type TargetValue struct {
	Value string `json:"target_value,omitzero"`
}

// Term is an entry of a look-up list.
type Term struct {
	ID          ID     `json:"id"`
	Name        string `json:"name"`
	Description string `json:"description,omitzero"`
}

// TimeUnitInfo describes a unit of an investment's duration.
type TimeUnitInfo struct {
	ID   TimeUnit `json:"unit_time_id"`
	Name string   `json:"name"`
}

// TitleCheck is whether a title is free.
type TitleCheck struct {
	Free bool `json:"isUnique"`
	// The result that has the title.
	Holder *TitleHolder `json:"existing,omitzero"`
}

// TitleHolder is the result that has a title.
type TitleHolder struct {
	ID      ID     `json:"id"`
	Code    ID     `json:"result_code"`
	Title   string `json:"title"`
	PhaseID ID     `json:"version_id"`
}

// ToCLevelInfo is a ToC level with the name it has in one portfolio.
type ToCLevelInfo struct {
	ID          ToCLevel `json:"toc_level_id"`
	Name        string   `json:"name"`
	Description string   `json:"description"`
}

// ToCPhase is an edition of the Theory of Change.
type ToCPhase struct {
	ID     string `json:"phase_id"`
	Name   string `json:"name"`
	Year   int    `json:"year,omitzero"`
	Status string `json:"status"`
	Active bool   `json:"active"`
}

// tocReference is the id of a program's Theory of Change.
type tocReference struct {
	ResultID  ID     `json:"result_id,omitzero"`
	ProgramID ID     `json:"inititiative_id,omitzero"`
	ToCID     string `json:"toc_id,omitzero"`
}

// TrainingLengthInfo describes a length of training, or a degree.
type TrainingLengthInfo struct {
	ID   TrainingLength `json:"capdev_term_id"`
	Name string         `json:"name"`
	// Short-term or Long-term.
	Term        string `json:"term"`
	Description string `json:"description,omitzero"`
}

// TypeCounts is the number of results of one type.
type TypeCounts struct {
	StatusCounts
	Type     ResultType `json:"resultTypeId"`
	TypeName string     `json:"resultTypeName"`
	Total    int        `json:"totalResults"`
}

// UpdateComplementaryInnovationRequest is the changes to a complementary innovation.
type UpdateComplementaryInnovationRequest struct {
	Title       string           `json:"title,omitzero"`
	ShortTitle  string           `json:"short_title,omitzero"`
	Description Optional[string] `json:"description,omitzero"`
	// Replaces the saved ones, unless it is nil.
	FunctionIDs    []ID             `json:"complementaryFunctions,omitzero" wire:"string,in=complementary_innovation_functions_id"`
	OtherFunctions Optional[string] `json:"other_funcions,omitzero"`
	OthersInvolved Optional[bool]   `json:"projects_organizations_working_on_innovation,omitzero"`
	Others         Optional[string] `json:"specify_projects_organizations,omitzero"`
}

// UpdatePhaseRequest holds the changes to a phase. Fields left unset stay as they are.
type UpdatePhaseRequest struct {
	Name string `json:"phase_name,omitzero"`
	// Opening a phase closes the module's other phases.
	Open        Optional[bool] `json:"status,omitzero"`
	PreviousID  Optional[ID]   `json:"previous_phase,omitzero"`
	PortfolioID Optional[ID]   `json:"portfolio_id,omitzero"`
}

// UpdateReviewToCRequest is a reviewer's new mapping of a result.
type UpdateReviewToCRequest struct {
	ToC ProgramMappingInput `json:"tocMetadata"`
	// Why it changes. PRMS insists on one.
	Explanation string `json:"updateExplanation"`
}

// UseLevelInfo describes a step on the scale of an innovation's use.
type UseLevelInfo struct {
	// What a package's pathway takes; it is not the level.
	ID UseLevel `json:"id"`
	// From 0 to 9. It is what the section of an innovation use takes.
	Level      int    `json:"level"`
	Name       string `json:"name"`
	Definition string `json:"definition,omitzero"`
}

// User is an account.
type User struct {
	ID        ID     `json:"id"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
	Email     string `json:"email"`
	// Whether the user is CGIAR staff.
	CGIAR bool `json:"is_cgiar"`
	// When PRMS last verified one of the user's tokens.
	LastLogin time.Time `json:"last_login,omitzero"`
	Active    bool      `json:"active"`
	CreatedAt time.Time `json:"created_date"`
	UpdatedAt time.Time `json:"last_updated_date,omitzero"`
}

// UserMatch is an account that a search found, with its roles as text.
type UserMatch struct {
	UserSummary
	PlatformRoleName string `json:"appRole,omitzero"`
	// Such as "SP01 - Lead", in order of program code.
	ProgramRoles       []string `json:"entities"`
	CreatedByFirstName string   `json:"createdByFirstName,omitzero"`
	CreatedByLastName  string   `json:"createdByLastName,omitzero"`
	CreatedByEmail     string   `json:"createdByEmail,omitzero"`
}

// UserOrganization counts the using organizations of one institution type.
type UserOrganization struct {
	ID       ID `json:"id"`
	ResultID ID `json:"results_id"`
	// 1 for users now and 2 for users by 2030, in an innovation use.
	GroupID ID `json:"section_id,omitzero"`
	TypeID  ID `json:"institution_types_id,omitzero"`
	// The type's grandparent, else its parent.
	TopTypeID        ID                    `json:"parent_institution_type_id,omitzero"`
	Type             *InstitutionTypeChain `json:"obj_institution_types,omitzero"`
	OtherType        string                `json:"other_institution,omitzero"`
	Total            Optional[int]         `json:"how_many,omitzero"`
	GraduateStudents Optional[int]         `json:"graduate_students,omitzero"`
	// The needs that the innovation meets.
	Demands string `json:"addressing_demands,omitzero"`
	RoleID  ID     `json:"institution_roles_id"`
	Active  bool   `json:"is_active"`
}

// UserOrganizationInput overwrites the row with this ID, else the one of this type, or adds one. Fields left
// unset are cleared, except Total.
type UserOrganizationInput struct {
	ID ID `json:"id,omitzero"`
	// False, with ID, removes the row.
	Active Optional[bool] `json:"is_active,omitzero"`
	TypeID ID             `json:"institution_types_id,omitzero"`
	// For the institution type Other.
	OtherType        string        `json:"other_institution,omitzero"`
	Total            Optional[int] `json:"how_many,omitzero"`
	GraduateStudents Optional[int] `json:"graduate_students,omitzero"`
	// The needs that the innovation meets.
	Demands string `json:"addressing_demands,omitzero"`
}

// UserProgram is a program in which a user holds a role.
type UserProgram struct {
	ID           ID          `json:"initiative_id"`
	Code         string      `json:"official_code"`
	Name         string      `json:"initiative_name"`
	ShortName    string      `json:"short_name"`
	EntityTypeID ID          `json:"cgiar_entity_type_id,omitzero"`
	PortfolioID  ID          `json:"portfolio_id,omitzero"`
	EntityType   *EntityType `json:"obj_cgiar_entity_type,omitzero"`
}

// UserRef is a user, as a request or notification names one.
type UserRef struct {
	ID        ID     `json:"id"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
	Email     string `json:"email,omitzero"`
}

// UserReportRow is a user's role in one program, or a user without any.
type UserReportRow struct {
	UserID              ID     `json:"user_id"`
	FirstName           string `json:"user_first_name"`
	LastName            string `json:"user_last_name"`
	Email               string `json:"user_email"`
	ApplicationRoleName string `json:"app_role_name,omitzero"`
	ProgramID           ID     `json:"initiative_id,omitzero"`
	ProgramCode         string `json:"official_code,omitzero"`
	ProgramName         string `json:"initiative_name,omitzero"`
	ProgramRoleName     string `json:"initiative_role_name,omitzero"`
}

// UserRoles holds a user's roles, by scope.
type UserRoles struct {
	UserID      ID         `json:"user_id"`
	Platform    HeldRole   `json:"application"`
	Programs    []HeldRole `json:"initiative"`
	ActionAreas []HeldRole `json:"action_area"`
}

// UserSummary is an account as PRMS's user table shows it. It has no id: use Users.GetByEmail for that.
type UserSummary struct {
	FirstName   string      `json:"firstName"`
	LastName    string      `json:"lastName"`
	Email       string      `json:"emailAddress"`
	Affiliation Affiliation `json:"cgIAR"`
	Status      UserStatus  `json:"userStatus"`
	CreatedAt   time.Time   `json:"userCreationDate"`
}

// WorkshopExpert took part in a package's expert workshop.
type WorkshopExpert struct {
	ID        ID     `json:"result_ip_expert_workshop_organized_id"`
	ResultID  ID     `json:"result_id"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
	Email     string `json:"email,omitzero"`
	Role      string `json:"workshop_role,omitzero"`
	Active    bool   `json:"is_active"`
}

// WorkshopExpertInput is a participant of the expert workshop. PRMS tells them apart by name.
type WorkshopExpertInput struct {
	FirstName string           `json:"first_name"`
	LastName  string           `json:"last_name"`
	Email     Optional[string] `json:"email,omitzero"`
	Role      Optional[string] `json:"workshop_role,omitzero"`
}

// WorkshopInput says whether an expert workshop was held, and what it assessed. Answers that are left out stay as
// they are.
type WorkshopInput struct {
	Held Optional[bool] `json:"is_expert_workshop_organized,omitzero"`
	// The workshop's levels outside it are cleared.
	Scope WorkshopScope `json:"assessed_during_expert_workshop_id,omitzero"`
}

// WorkshopScopeInfo describes what an expert workshop assessed.
type WorkshopScopeInfo struct {
	ID   WorkshopScope `json:"id"`
	Name string        `json:"name"`
}

// YearBudget is an initiative's budget for one year.
type YearBudget struct {
	Year         int     `json:"year"`
	Total        float64 `json:"total"`
	InitiativeID ID      `json:"initiative_id,omitzero"`
}
