// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.

package wire

import (
	"encoding/json"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// AIChangeInput is the chosen text of one field.
type AIChangeInput struct {
	Field opt.Of[string] `json:"field_name,omitzero"`
	Text  opt.Of[string] `json:"new_value,omitzero"`
	// Only a suggested text shows in State.
	Suggested  opt.Of[bool]      `json:"was_ai_suggested,omitzero"`
	ProposalID opt.Either[int64] `json:"proposal_id,omitzero"`
	Reason     opt.Of[string]    `json:"change_reason,omitzero"`
	// Unset keeps the earlier feedback.
	Feedback opt.Of[string] `json:"user_feedback"`
}

// AIEvent is something that a user did during a review.
type AIEvent struct {
	ID        int64             `json:"id" wire:"string"`
	SessionID opt.Either[int64] `json:"session_id"`
	ResultID  opt.Either[int64] `json:"result_id"`
	UserID    int64             `json:"user_id"`
	Type      string            `json:"event_type"`
	Field     string            `json:"field_name" wire:"null"`
	CreatedAt time.Time         `json:"created_at"`
}

// AIFieldState is the last suggestion that was saved to a field.
type AIFieldState struct {
	Field string `json:"field_name"`
	// Always ACCEPTED.
	Status     string         `json:"status"`
	Suggestion opt.Of[string] `json:"ai_suggestion"`
	Feedback   opt.Of[string] `json:"user_feedback"`
	UpdatedBy  int64          `json:"last_updated_by"`
	UpdatedAt  time.Time      `json:"updated_at"`
}

// AIFieldText is the current text of a field.
type AIFieldText struct {
	Field string         `json:"field_name"`
	Text  opt.Of[string] `json:"original_text"`
}

// AIProposal is a stored wording for a field.
type AIProposal struct {
	ID               int64             `json:"id" wire:"string"`
	SessionID        opt.Either[int64] `json:"session_id"`
	Field            string            `json:"field_name"`
	Original         opt.Of[string]    `json:"original_text"`
	Proposed         opt.Of[string]    `json:"proposed_text"`
	NeedsImprovement opt.Either[bool]  `json:"needs_improvement"`
	CreatedAt        time.Time         `json:"created_at"`
}

// AIProposalInput is a proposed wording for a field.
type AIProposalInput struct {
	Field            opt.Of[string] `json:"field_name,omitzero"`
	Original         opt.Of[string] `json:"original_text"`
	Proposed         opt.Of[string] `json:"proposed_text,omitzero"`
	NeedsImprovement opt.Of[bool]   `json:"needs_improvement"`
}

// AIResultSummary is a result as a writing assistant reads it.
type AIResultSummary struct {
	ID                  int64          `json:"id" wire:"string"`
	Code                int64          `json:"result_code" wire:"string"`
	Title               string         `json:"result_name"`
	Description         opt.Of[string] `json:"result_description"`
	ShortTitle          opt.Of[string] `json:"short_title"`
	TypeName            opt.Of[string] `json:"result_type_name"`
	Level               int64          `json:"result_level_id"`
	LevelName           opt.Of[string] `json:"result_level_name"`
	OwnerName           opt.Of[string] `json:"primary_submitter_initiative"`
	OwnerCode           opt.Of[string] `json:"primary_submitter_initiative_official_code"`
	GeoScopeName        opt.Of[string] `json:"geographic_scope_name"`
	GeoScopeDescription opt.Of[string] `json:"geographic_scope_description"`
	// Names, joined with ", ".
	Regions opt.Of[string] `json:"regions"`
	// Names, joined with ", ".
	Countries                 opt.Of[string] `json:"countries"`
	GenderTagDescription      opt.Of[string] `json:"gender_tag_level_description"`
	GenderArea                opt.Of[string] `json:"gender_impact_area_impact_area"`
	ClimateTagDescription     opt.Of[string] `json:"climate_change_tag_level_description"`
	ClimateArea               opt.Of[string] `json:"climate_impact_area_impact_area"`
	NutritionTagDescription   opt.Of[string] `json:"nutrition_tag_level_description"`
	NutritionArea             opt.Of[string] `json:"nutrition_impact_area_impact_area"`
	EnvironmentTagDescription opt.Of[string] `json:"environmental_biodiversity_tag_level_description"`
	EnvironmentArea           opt.Of[string] `json:"environmental_biodiversity_impact_area_impact_area"`
	PovertyTagDescription     opt.Of[string] `json:"poverty_tag_level_description"`
	PovertyArea               opt.Of[string] `json:"poverty_impact_area_impact_area"`
	// Of every kind, reference materials included.
	Evidence []AISummaryEvidence `json:"evidence"`
	Centers  []AISummaryCenter   `json:"centers"`
	Nodes    []AISummaryNode     `json:"toc_metadata"`
}

// AISession is one sitting with a writing assistant.
type AISession struct {
	ID       int64             `json:"id" wire:"string"`
	ResultID opt.Either[int64] `json:"result_id"`
	// The user who made this call, whoever opened the session.
	CallerID            int64     `json:"opened_by"`
	OpenedAt            time.Time `json:"opened_at"`
	ClosedAt            time.Time `json:"closed_at" wire:"null"`
	AllSectionsComplete bool      `json:"all_sections_completed" wire:"bit"`
	// Always COMPLETED.
	Status string `json:"status"`
}

// AIState lists the fields of a result that were saved from a suggestion.
type AIState struct {
	ResultID int64          `json:"result_id"`
	Fields   []AIFieldState `json:"fields"`
}

// AIStats counts a result's review sessions and events.
type AIStats struct {
	ResultID int64 `json:"result_id"`
	Sessions int   `json:"total_sessions"`
	Events   int   `json:"total_events"`
	// Keyed by AIEventType.
	EventsByType map[string]int `json:"events_by_type"`
	// Keyed by AIEventType, then by AIField.
	EventsByField map[string]map[string]int `json:"events_by_field"`
	LastSessionAt time.Time                 `json:"last_session_at,omitzero"`
}

// AISummaryCenter is a contributing center in a result's summary.
type AISummaryCenter struct {
	Code          string         `json:"code"`
	FinancialCode opt.Of[string] `json:"financial_code"`
	Primary       bool           `json:"is_primary"`
	Name          opt.Of[string] `json:"institution_name"`
	Acronym       opt.Of[string] `json:"institution_acronym"`
	Website       opt.Of[string] `json:"institution_website"`
}

// AISummaryEvidence is a piece of evidence in a result's summary.
type AISummaryEvidence struct {
	URL         string         `json:"link"`
	Description opt.Of[string] `json:"description"`
	Uploaded    bool           `json:"is_sharepoint" wire:"bit"`
	Public      opt.Of[bool]   `json:"is_public_file"`
}

// AISummaryIndicator is an indicator that a result contributes to, with its target for the phase's year.
type AISummaryIndicator struct {
	Description  opt.Of[string] `json:"indicator_description"`
	TypeName     opt.Of[string] `json:"type_name"`
	Unit         opt.Of[string] `json:"unit_messurament"`
	TargetDate   opt.Of[string] `json:"target_date"`
	TargetValue  opt.Of[string] `json:"target_value"`
	Contribution float64        `json:"contributing_indicator"`
}

// AISummaryNode is a Theory of Change node in a result's summary. Its ID is 0 while the result is not mapped.
type AISummaryNode struct {
	ID         int64                `json:"toc_result_id" wire:"null"`
	Title      opt.Of[string]       `json:"result_title"`
	Indicators []AISummaryIndicator `json:"indicators"`
}

// AcceptedProgramInput names a contributing program.
type AcceptedProgramInput struct {
	ID opt.Of[int64] `json:"id,omitzero"`
}

// AccessPhase is the phase that reporting switches belong to.
type AccessPhase struct {
	ID        int64          `json:"id" wire:"string"`
	Name      string         `json:"phase_name"`
	Year      opt.Of[int]    `json:"phase_year"`
	Open      bool           `json:"status"`
	StartDate opt.Of[string] `json:"start_date"`
	EndDate   opt.Of[string] `json:"end_date"`
	Portfolio *PortfolioRef  `json:"portfolio"`
}

// ActionAreaOutcome is an outcome of an action area of 2022-2024.
type ActionAreaOutcome struct {
	ID           int64  `json:"action_area_outcome_id"`
	Code         string `json:"outcomeSMOcode"`
	Statement    string `json:"outcomeStatement"`
	ActionAreaID int64  `json:"actionAreaId"`
}

// ActionAreaOutcomeInput names an action area outcome.
type ActionAreaOutcomeInput struct {
	ID opt.Of[int64] `json:"action_area_outcome_id,omitzero"`
}

// ActionAreaOutcomes holds the outcomes of each action area.
type ActionAreaOutcomes struct {
	SystemsTransformation    []ActionAreaOutcome `json:"systemTrasnformation"`
	ResilientAgrifoodSystems []ActionAreaOutcome `json:"resilientAgrifoodSystems"`
	GeneticInnovation        []ActionAreaOutcome `json:"geneticInnovation"`
}

// Activity is an event on a result.
type Activity struct {
	NotificationID int64          `json:"id"`
	Event          string         `json:"eventType"`
	Message        string         `json:"message"`
	CreatedAt      time.Time      `json:"createdAt"`
	ResultID       int64          `json:"resultId"`
	ResultCode     int64          `json:"resultCode" wire:"string"`
	Title          string         `json:"resultTitle"`
	PhaseID        int64          `json:"phase" wire:"string"`
	OwnerID        int64          `json:"initiativeId" wire:"null"`
	OwnerCode      opt.Of[string] `json:"initiativeOfficialCode"`
	OwnerName      opt.Of[string] `json:"initiativeName"`
	SenderID       int64          `json:"emitterId" wire:"null"`
	SenderName     opt.Of[string] `json:"emitterName"`
}

// Actor counts the users of one kind.
type Actor struct {
	ID       int64 `json:"result_actors_id" wire:"string"`
	ResultID int64 `json:"result_id" wire:"string"`
	// 1 for users now and 2 for users by 2030, in an innovation use.
	GroupID   int64          `json:"section_id" wire:"string,null"`
	Type      int64          `json:"actor_type_id" wire:"string,null"`
	TypeInfo  *ActorTypeInfo `json:"obj_actor_type"`
	OtherType opt.Of[string] `json:"other_actor_type"`
	// The users are not split by sex and age.
	TotalOnly opt.Of[bool]    `json:"sex_and_age_disaggregation"`
	Total     opt.Either[int] `json:"how_many"`
	// Youth included.
	Women         opt.Either[int] `json:"women"`
	WomenYouth    opt.Of[int]     `json:"women_youth" wire:"string"`
	WomenNonYouth opt.Of[int]     `json:"women_non_youth,omitzero"`
	// Youth included.
	Men           opt.Either[int] `json:"men"`
	MenYouth      opt.Of[int]     `json:"men_youth" wire:"string"`
	MenNonYouth   opt.Of[int]     `json:"men_non_youth,omitzero"`
	HasWomen      opt.Of[bool]    `json:"has_women"`
	HasWomenYouth opt.Of[bool]    `json:"has_women_youth"`
	HasMen        opt.Of[bool]    `json:"has_men"`
	HasMenYouth   opt.Of[bool]    `json:"has_men_youth"`
	// The needs that the innovation meets.
	Demands opt.Of[string] `json:"addressing_demands"`
	Active  bool           `json:"is_active"`
}

// ActorInput overwrites the actor with this ID, else the one of this type, or adds one. Fields left unset are
// cleared, except Total.
type ActorInput struct {
	ID opt.Of[int64] `json:"result_actors_id,omitzero"`
	// False, with ID, removes the row.
	Active opt.Of[bool] `json:"is_active,omitzero"`
	// PRMS skips a row without one.
	Type opt.Of[int64] `json:"actor_type_id,omitzero"`
	// For ActorOther.
	OtherType opt.Of[string] `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly opt.Of[bool] `json:"sex_and_age_disaggregation,omitzero"`
	Total     opt.Of[int]  `json:"how_many"`
	// Youth included.
	Women      opt.Of[int] `json:"women,omitzero"`
	WomenYouth opt.Of[int] `json:"women_youth,omitzero"`
	// Youth included.
	Men           opt.Of[int]  `json:"men,omitzero"`
	MenYouth      opt.Of[int]  `json:"men_youth,omitzero"`
	HasWomen      opt.Of[bool] `json:"has_women,omitzero"`
	HasWomenYouth opt.Of[bool] `json:"has_women_youth,omitzero"`
	HasMen        opt.Of[bool] `json:"has_men,omitzero"`
	HasMenYouth   opt.Of[bool] `json:"has_men_youth,omitzero"`
	// The needs that the innovation meets.
	Demands opt.Of[string] `json:"addressing_demands,omitzero"`
}

// ActorInstitution is an institution that is named as an actor of a result.
type ActorInstitution struct {
	LinkID        int64          `json:"id" wire:"string"`
	InstitutionID int64          `json:"institutions_id"`
	Name          string         `json:"institutions_name"`
	Acronym       opt.Of[string] `json:"institutions_acronym"`
	RoleID        int64          `json:"institution_roles_id" wire:"string"`
	TypeID        int64          `json:"institutions_type_id"`
	TypeName      string         `json:"institutions_type_name"`
}

// ActorInstitutionInput names an institution as an actor.
type ActorInstitutionInput struct {
	InstitutionID opt.Of[int64] `json:"institutions_id,omitzero"`
}

// ActorInstitutionType is a type of institution that is named as an actor of a result.
type ActorInstitutionType struct {
	LinkID   int64  `json:"id" wire:"string"`
	TypeID   int64  `json:"institutions_type_id"`
	TypeName string `json:"institutions_type_name"`
	RoleID   int64  `json:"institutions_roles_id" wire:"string"`
}

// ActorInstitutionTypeInput names a type of institution as an actor.
type ActorInstitutionTypeInput struct {
	TypeID opt.Of[int64] `json:"institutions_type_id,omitzero"`
}

// ActorTypeInfo describes a kind of people who use an innovation.
type ActorTypeInfo struct {
	ID   int64  `json:"actor_type_id" wire:"string"`
	Name string `json:"name"`
}

// AddAIProposalsRequest holds the proposals to add.
type AddAIProposalsRequest struct {
	Proposals []AIProposalInput `json:"proposals"`
}

// AddInvestingPartnerRequest names an institution that is expected to invest in a package.
type AddInvestingPartnerRequest struct {
	InstitutionID opt.Of[int64] `json:"institutions_id,omitzero"`
	Roles         []int64       `json:"deliveries"`
}

// AddInvestingProjectRequest names a bilateral project.
type AddInvestingProjectRequest struct {
	ProjectID opt.Of[int64] `json:"id,omitzero"`
}

// AddedPartner is the empty budget of a partner that was just added.
type AddedPartner struct {
	ID            int64 `json:"result_institutions_budget_id" wire:"string"`
	PartnerLinkID int64 `json:"result_institution_id" wire:"string"`
}

// AddedProject is the row that ties a project to a package, or a sign that there is none.
type AddedProject struct {
	LinkID int64 `json:"id,omitzero"`
	Failed bool  `json:"error,omitzero"`
}

// AffiliationInput says which institution an author's affiliation is. Take it from [Contributors.Edit].
type AffiliationInput struct {
	LinkID        opt.Either[int64]   `json:"id,omitzero" wire:"string"`
	InstitutionID opt.Of[int64]       `json:"institutions_id,omitzero"`
	Leading       opt.Of[bool]        `json:"is_leading_result,omitzero"`
	Active        opt.Of[bool]        `json:"is_active,omitzero"`
	Roles         []PartnerRoleInput  `json:"delivery"`
	Affiliation   *MatchedAffiliation `json:"result_kp_mqap_institution_object,omitzero"`
}

// Altmetric counts the attention that a publication has had.
type Altmetric struct {
	ID                 opt.Either[int64] `json:"altmetric_id,omitzero" wire:"string"`
	Journal            opt.Of[string]    `json:"journal,omitzero"`
	Score              opt.Of[float64]   `json:"score,omitzero"`
	Posts              opt.Of[int]       `json:"cited_by_posts,omitzero"`
	Blogs              opt.Of[int]       `json:"cited_by_blogs,omitzero"`
	Delicious          opt.Of[int]       `json:"cited_by_delicious,omitzero"`
	Facebook           opt.Of[int]       `json:"cited_by_facebook_pages,omitzero"`
	Forums             opt.Of[int]       `json:"cited_by_forum_users,omitzero"`
	GooglePlus         opt.Of[int]       `json:"cited_by_google_plus_users,omitzero"`
	LinkedIn           opt.Of[int]       `json:"cited_by_linkedin_users,omitzero"`
	News               opt.Of[int]       `json:"cited_by_news_outlets,omitzero"`
	PeerReviewSites    opt.Of[int]       `json:"cited_by_peer_review_sites,omitzero"`
	Pinterest          opt.Of[int]       `json:"cited_by_pinterest_users,omitzero"`
	Policies           opt.Of[int]       `json:"cited_by_policies,omitzero"`
	Reddit             opt.Of[int]       `json:"cited_by_reddit_users,omitzero"`
	ResearchHighlights opt.Of[int]       `json:"cited_by_research_highlight_platforms,omitzero"`
	StackExchange      opt.Of[int]       `json:"cited_by_stack_exchange_resources,omitzero"`
	Twitter            opt.Of[int]       `json:"cited_by_twitter_users,omitzero"`
	Weibo              opt.Of[int]       `json:"cited_by_weibo_users,omitzero"`
	Wikipedia          opt.Of[int]       `json:"cited_by_wikipedia_pages,omitzero"`
	YouTube            opt.Of[int]       `json:"cited_by_youtube_channels,omitzero"`
	SmallImageURL      opt.Of[string]    `json:"image_small,omitzero"`
	MediumImageURL     opt.Of[string]    `json:"image_medium,omitzero"`
	LargeImageURL      opt.Of[string]    `json:"image_large,omitzero"`
}

// Ambition is step 1 of a package's pathway.
type Ambition struct {
	PackageID int64             `json:"result_id" wire:"string"`
	Package   ResultRecord      `json:"result"`
	Statement AmbitionStatement `json:"scalig_ambition"`
	GeoScope  int64             `json:"geo_scope_id" wire:"null"`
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
	Core           *InnovationAssessment `json:"result_ip_result_core"`
}

// AmbitionStatement is the sentence that PRMS makes of step 1. What is missing appears in angle brackets.
type AmbitionStatement struct {
	Title string `json:"title"`
	Text  string `json:"body"`
}

// AnnounceRequest is the text of an announcement.
type AnnounceRequest struct {
	Text opt.Of[string] `json:"text,omitzero"`
}

// Announcement is a message to every user.
type Announcement struct {
	Text      opt.Of[string]        `json:"text"`
	CreatedAt time.Time             `json:"created_date"`
	KindInfo  NotificationKindInfo  `json:"obj_notification_type"`
	LevelInfo NotificationLevelInfo `json:"obj_notification_level"`
}

// AnswerInput answers one option of the innovation development questionnaire.
type AnswerInput struct {
	OptionID opt.Either[int64] `json:"result_question_id"`
	// Ignored if SubOptions is not nil: ChoiceID then decides.
	Selected opt.Of[bool] `json:"answer_boolean"`
	// Replaces the stored text; empty clears it.
	Text       opt.Of[string] `json:"answer_text,omitzero"`
	SubOptions []AnswerInput  `json:"subOptions"`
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
	ProgramID int64 `json:"parentId"`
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
	Code    int64  `json:"core_result_code" wire:"string"`
	Title   string `json:"core_title"`
	PhaseID int64  `json:"core_result_current_phase" wire:"string"`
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
	Name  opt.Of[string] `json:"name,omitzero"`
	ORCID opt.Of[string] `json:"orcid"`
}

// AuthorAffiliation is an author's organization, with the institution that it probably is.
type AuthorAffiliation struct {
	Name          opt.Of[string] `json:"source_name,omitzero"`
	InstitutionID opt.Of[int64]  `json:"possible_matched_institution_id,omitzero"`
	// From 0 to 100.
	Confidence opt.Of[float64] `json:"confidence_percentage,omitzero"`
}

// BackstoppingAnswer says whether a package needs active backstopping.
type BackstoppingAnswer struct {
	ID   int64  `json:"active_backstopping_id" wire:"string"`
	Name string `json:"name"`
}

// BilateralActor describes the people of one kind who use an innovation, or are expected to.
//
// An innovation development has the Has fields; other results have the counts.
type BilateralActor struct {
	TypeName  opt.Of[string] `json:"actor_type_name"`
	OtherType opt.Of[string] `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly     opt.Of[bool]   `json:"sex_and_age_disaggregation"`
	Demands       opt.Of[string] `json:"addressing_demands"`
	Total         opt.Of[int]    `json:"how_many,omitzero"`
	Women         opt.Of[int]    `json:"women,omitzero"`
	WomenYouth    opt.Of[int]    `json:"women_youth,omitzero"`
	Men           opt.Of[int]    `json:"men,omitzero"`
	MenYouth      opt.Of[int]    `json:"men_youth,omitzero"`
	HasWomen      opt.Of[bool]   `json:"has_women,omitzero"`
	HasWomenYouth opt.Of[bool]   `json:"has_women_youth,omitzero"`
	HasMen        opt.Of[bool]   `json:"has_men,omitzero"`
	HasMenYouth   opt.Of[bool]   `json:"has_men_youth,omitzero"`
}

// BilateralActorInput counts the people of one kind who use an innovation.
type BilateralActorInput struct {
	ID   opt.Of[int64] `json:"result_actors_id,omitzero"`
	Type opt.Of[int64] `json:"actor_type_id,omitzero"`
	// An actor with only a name is dropped.
	TypeName opt.Of[string] `json:"actor_type_name,omitzero"`
	// Needed for ActorOther.
	OtherType opt.Of[string] `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly  opt.Of[bool] `json:"sex_and_age_disaggregation,omitzero"`
	Total      opt.Of[int]  `json:"how_many,omitzero"`
	Women      opt.Of[int]  `json:"women,omitzero"`
	WomenYouth opt.Of[int]  `json:"women_youth,omitzero"`
	Men        opt.Of[int]  `json:"men,omitzero"`
	MenYouth   opt.Of[int]  `json:"men_youth,omitzero"`
}

// BilateralAnswer is the answer to a question.
type BilateralAnswer struct {
	// The chosen options joined by " | ", or what the reporter wrote.
	Text     string       `json:"text,omitzero"`
	Selected opt.Of[bool] `json:"boolean,omitzero"`
	// The chosen megatrends.
	Selections []string `json:"selections,omitzero"`
}

// BilateralAreaInput names a subnational area. One field is enough.
type BilateralAreaInput struct {
	ID   opt.Of[int64]  `json:"id,omitzero"`
	Name opt.Of[string] `json:"name,omitzero"`
}

// BilateralAreaLink ties a subnational area to a result's country.
type BilateralAreaLink struct {
	AreaCode    string          `json:"clarisa_subnational_scope_code"`
	ScopeRoleID int64           `json:"geo_scope_role_id" wire:"null"`
	Area        SubnationalArea `json:"clarisa_subnational_scope_object"`
}

// BilateralCapacitySharing summarizes a training.
type BilateralCapacitySharing struct {
	Women           opt.Of[int]              `json:"female_using"`
	Men             opt.Of[int]              `json:"male_using"`
	NonBinary       opt.Of[int]              `json:"non_binary_using"`
	GenderUnknown   opt.Of[int]              `json:"has_unkown_using"`
	Length          *BilateralTrainingLength `json:"training_length"`
	DeliveryMethod  *BilateralDeliveryMethod `json:"delivery_method"`
	ForOrganization opt.Of[bool]             `json:"is_attending_for_organization"`
	Organizations   []BilateralOrganization  `json:"on_behalf_organizations"`
}

// BilateralCenter is a CGIAR center.
type BilateralCenter struct {
	Code          string       `json:"code"`
	InstitutionID int64        `json:"institutionId"`
	FinancialCode string       `json:"financial_code"`
	Institution   Organization `json:"clarisa_institution"`
}

// BilateralCenterLink ties a CGIAR center to a result.
type BilateralCenterLink struct {
	ID             int64           `json:"id"`
	ResultID       int64           `json:"result_id" wire:"string"`
	CenterCode     string          `json:"center_id"`
	Primary        opt.Of[bool]    `json:"is_primary"`
	Leading        opt.Of[bool]    `json:"is_leading_result"`
	FromRepository bool            `json:"from_cgspace"`
	Active         bool            `json:"is_active"`
	Center         BilateralCenter `json:"clarisa_center_object"`
}

// BilateralComplementaryInnovation is an innovation that complements a package's core.
type BilateralComplementaryInnovation struct {
	ID          int64          `json:"result_id" wire:"string"`
	Code        int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Description opt.Of[string] `json:"description"`
	TypeName    string         `json:"result_type_name"`
	PhaseID     int64          `json:"version_id" wire:"string"`
	OwnerCode   opt.Of[string] `json:"official_code"`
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
	ID   opt.Of[int64]  `json:"id,omitzero"`
	Name opt.Of[string] `json:"name,omitzero"`
	ISO2 opt.Of[string] `json:"iso_alpha_2,omitzero"`
	ISO3 opt.Of[string] `json:"iso_alpha_3,omitzero"`
}

// BilateralCountryLink ties a country to a result.
type BilateralCountryLink struct {
	CountryID int64 `json:"country_id"`
	// 1 in the main scope and 2 in the extra one; zero if it came through Create.
	ScopeRoleID int64               `json:"geo_scope_role_id" wire:"null"`
	Country     Country             `json:"country_object"`
	Areas       []BilateralAreaLink `json:"result_countries_subnational_array"`
}

// BilateralDeliveryMethod describes how a training was given.
type BilateralDeliveryMethod struct {
	Name        string         `json:"name"`
	Description opt.Of[string] `json:"description"`
}

// BilateralDevelopmentPayload holds the details of an innovation development.
type BilateralDevelopmentPayload struct {
	Typology   *BilateralTypologyPayload `json:"innovation_typology,omitzero"`
	Developers opt.Of[string]            `json:"innovation_developers,omitzero"`
	Readiness  *BilateralLevelPayload    `json:"innovation_readiness_level,omitzero"`
}

// BilateralDocument is a link to a document.
type BilateralDocument struct {
	URL string `json:"link"`
}

// BilateralEntry is one result of a batch.
type BilateralEntry struct {
	// Required, but never interpreted.
	Type opt.Of[string]    `json:"type,omitzero"`
	Data *BilateralPayload `json:"data,omitzero"`
}

// BilateralEnvelope wraps what is to be created. PRMS takes results, else result, else data.
type BilateralEnvelope struct {
	Results []BilateralEntry `json:"results"`
	Result  *BilateralEntry  `json:"result,omitzero"`
	// Never interpreted.
	Type opt.Of[string]    `json:"type,omitzero"`
	Data *BilateralPayload `json:"data,omitzero"`
	// Has no effect.
	IdempotencyKey opt.Of[string] `json:"idempotencyKey,omitzero"`
	Tenant         opt.Of[string] `json:"tenant,omitzero"`
	Op             opt.Of[string] `json:"op,omitzero"`
	ReceivedAt     opt.Of[string] `json:"received_at,omitzero"`
}

// BilateralEvidence is a link or an uploaded file that supports a result.
type BilateralEvidence struct {
	ID                  int64          `json:"id" wire:"string"`
	ResultID            int64          `json:"result_id" wire:"string"`
	URL                 string         `json:"link"`
	Description         opt.Of[string] `json:"description"`
	KindID              int64          `json:"evidence_type_id" wire:"string"`
	Active              bool           `json:"is_active" wire:"bit"`
	Supplementary       opt.Of[bool]   `json:"is_supplementary"`
	Uploaded            bool           `json:"is_sharepoint" wire:"bit"`
	Gender              opt.Of[bool]   `json:"gender_related"`
	Climate             opt.Of[bool]   `json:"youth_related"`
	Nutrition           opt.Of[bool]   `json:"nutrition_related"`
	Environment         opt.Of[bool]   `json:"environmental_biodiversity_related"`
	Poverty             opt.Of[bool]   `json:"poverty_related"`
	InnovationReadiness opt.Of[bool]   `json:"innovation_readiness_related"`
	InnovationUse       opt.Of[bool]   `json:"innovation_use_related"`
	PolicyChange        opt.Of[bool]   `json:"policy_change_related"`
	CapacitySharing     opt.Of[bool]   `json:"capacity_sharing_related"`
	OtherOutput         opt.Of[bool]   `json:"other_output_related"`
	OtherOutcome        opt.Of[bool]   `json:"other_outcome_related"`
	ProductMetadata     opt.Of[bool]   `json:"knowledge_product_metadata_related"`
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
	Code             int64          `json:"result_code"`
	Title            string         `json:"result_title"`
	Readiness        *ReadinessInfo `json:"innovation_readiness_level_evidence_based"`
	ReadinessURL     opt.Of[string] `json:"readinees_evidence_link"`
	ReadinessDetails opt.Of[string] `json:"readiness_details_of_evidence"`
	Use              *UseLevelInfo  `json:"innovation_use_level_evidence_based"`
	UseURL           opt.Of[string] `json:"use_evidence_link"`
	UseDetails       opt.Of[string] `json:"use_details_of_evidence"`
}

// BilateralEvidenceLevels holds what evidence shows of each innovation.
type BilateralEvidenceLevels struct {
	Core          BilateralEvidenceLevel   `json:"core_innovation"`
	Complementary []BilateralEvidenceLevel `json:"complementary_innovations"`
}

// BilateralExpert took part in a package's workshop.
type BilateralExpert struct {
	FirstName string         `json:"first_name"`
	LastName  string         `json:"last_name"`
	Email     opt.Of[string] `json:"email"`
	Role      opt.Of[string] `json:"workshop_role"`
}

// BilateralFile is a file that was uploaded as evidence.
type BilateralFile struct {
	ID         int64          `json:"id" wire:"string"`
	EvidenceID int64          `json:"evidence_id" wire:"string"`
	DocumentID opt.Of[string] `json:"document_id"`
	Name       opt.Of[string] `json:"file_name"`
	Folder     opt.Of[string] `json:"folder_path"`
	Public     opt.Of[bool]   `json:"is_public_file" wire:"bit"`
	Active     bool           `json:"is_active"`
}

// BilateralGeographyInput says where a result applies.
//
// PRMS drops the places that it does not know. If it knows none of a list, the create fails and leaves its result
// behind.
type BilateralGeographyInput struct {
	GeoScope   opt.Of[int64]  `json:"scope_code,omitzero"`
	ScopeLabel opt.Of[string] `json:"scope_label,omitzero"`
	// Needed for GeoRegional, and ignored for GeoNational.
	Regions []BilateralRegionInput `json:"regions"`
	// Needed for GeoNational and GeoSubnational.
	Countries []BilateralCountryInput `json:"countries"`
	// Only for GeoSubnational. PRMS files every area under every country.
	Areas []BilateralAreaInput `json:"subnational_areas"`
}

// BilateralImpactScore is a result's score in one impact area.
type BilateralImpactScore struct {
	TagName opt.Of[string] `json:"tag_title"`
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

// BilateralImplementerPayload names an organization that implements a policy.
type BilateralImplementerPayload struct {
	ID      opt.Of[int64]  `json:"institutions_id,omitzero"`
	Acronym opt.Of[string] `json:"institutions_acronym,omitzero"`
	Name    opt.Of[string] `json:"institutions_name,omitzero"`
}

// BilateralInnovationDevelopment summarizes an innovation development. It holds only the questionnaire until the
// details are first saved.
type BilateralInnovationDevelopment struct {
	ShortTitle       opt.Of[string]           `json:"short_name,omitzero"`
	Characterization *InnovationCharacterInfo `json:"characterization,omitzero"`
	// Nil after Create, which does not store it.
	Nature *InnovationNatureInfo `json:"typology,omitzero"`
	// Nil after Create, which does not store it.
	Readiness              *ReadinessInfo               `json:"innovation_readiness_level,omitzero"`
	ReadinessJustification opt.Of[string]               `json:"evidences_justification,omitzero"`
	Developers             opt.Of[string]               `json:"innovation_developers,omitzero"`
	Collaborators          opt.Of[string]               `json:"innovation_collaborators,omitzero"`
	UsersUndecided         opt.Of[bool]                 `json:"innovation_user_to_be_determined,omitzero"`
	UserDemand             *BilateralUserDemand         `json:"anticipated_user_demand,omitzero"`
	DemandEvidence         []BilateralDocument          `json:"evidence_of_user_need_user_demand,omitzero"`
	Materials              []BilateralDocument          `json:"reference_materials,omitzero"`
	HasScalingStudies      opt.Of[bool]                 `json:"has_scaling_studies,omitzero"`
	ScalingStudyURLs       []string                     `json:"scaling_study_urls,omitzero"`
	ProgramInvestments     []BilateralProgramInvestment `json:"initiative_budget,omitzero"`
	ProjectInvestments     []BilateralProjectInvestment `json:"bilateral_project_budget,omitzero"`
	PartnerInvestments     []BilateralPartnerInvestment `json:"partner_budget,omitzero"`
	Questionnaire          BilateralQuestionnaire       `json:"innovation_development_questionnaire"`
}

// BilateralInnovationUse summarizes an innovation use.
type BilateralInnovationUse struct {
	BilateralInvestments
	Level            *UseLevelInfo  `json:"innovation_use_level"`
	LevelExplanation opt.Of[string] `json:"readiness_level_explanation"`
	UsersUndecided   bool           `json:"innov_use_to_be_determined"`
	// Nil while undecided.
	Current *BilateralUsers `json:"current_section"`
	// Only while undecided.
	CurrentTotals   *BilateralUserTotals `json:"current_core_innovation_use_supported_by_evidence"`
	By2030Undecided bool                 `json:"innov_use_2030_to_be_determined"`
	// Nil while undecided.
	By2030            *BilateralUsers         `json:"innovation_use_2030_section"`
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
	ID      opt.Of[int64]  `json:"institution_id,omitzero"`
	Acronym opt.Of[string] `json:"acronym,omitzero"`
	Name    opt.Of[string] `json:"name,omitzero"`
	// Has no effect.
	USDBudget opt.Of[float64] `json:"usd_budget,omitzero"`
	// Has no effect.
	IsDetermined opt.Of[bool] `json:"is_determined,omitzero"`
}

// BilateralInvestingProject is a project that invests.
type BilateralInvestingProject struct {
	ID        int64  `json:"id"`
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
	Kind          string         `json:"lead_kind"`
	InstitutionID int64          `json:"id"`
	CenterCode    opt.Of[string] `json:"code"`
	Name          string         `json:"name"`
	Acronym       string         `json:"acronym"`
}

// BilateralLevelPayload names a step of the readiness scale or the use scale.
type BilateralLevelPayload struct {
	Level opt.Of[int]    `json:"level,omitzero"`
	Name  opt.Of[string] `json:"name,omitzero"`
}

// BilateralLevels places an innovation on both scales.
type BilateralLevels struct {
	Readiness *ReadinessInfo `json:"innovation_readiness_level"`
	Use       *UseLevelInfo  `json:"innovation_use_level"`
}

// BilateralLinkedResult is a result that an innovation use links to. Only its ID is left once it is deleted.
type BilateralLinkedResult struct {
	ID       int64          `json:"result_id" wire:"string"`
	Title    opt.Of[string] `json:"title"`
	Type     int64          `json:"result_type_id" wire:"null"`
	TypeName opt.Of[string] `json:"result_type_name"`
}

// BilateralMeasure is any other quantity of an innovation's use.
type BilateralMeasure struct {
	Unit     opt.Of[string]  `json:"unit_of_measure"`
	Quantity opt.Of[float64] `json:"quantity"`
	Demands  opt.Of[string]  `json:"addressing_demands"`
}

// BilateralMeasureInput is any other quantity of an innovation's use.
type BilateralMeasureInput struct {
	Unit     opt.Of[string]  `json:"unit_of_measure,omitzero"`
	Quantity opt.Of[float64] `json:"quantity,omitzero"`
}

// BilateralMetadataPayload is the sender's metadata of a publication. PRMS checks it, and keeps none of it.
type BilateralMetadataPayload struct {
	Source        string `json:"source"`
	Accessibility bool   `json:"accessibility"`
	ISI           bool   `json:"is_isi"`
	PeerReviewed  bool   `json:"is_peer_reviewed"`
	IssueYear     int    `json:"issue_year"`
}

// BilateralOrganization is an organization that a summary names.
type BilateralOrganization struct {
	ID       int64          `json:"id" wire:"null"`
	Name     opt.Of[string] `json:"name"`
	Acronym  opt.Of[string] `json:"acronym"`
	TypeName opt.Of[string] `json:"institution_type_name"`
}

// BilateralOrganizationInput counts the organizations of one type that use an innovation.
type BilateralOrganizationInput struct {
	// The code of an institution type.
	TypeID opt.Of[int64] `json:"institution_types_id,omitzero"`
	// An organization with only a name is dropped.
	TypeName opt.Of[string] `json:"institution_types_name,omitzero"`
	// Needed for type 78, "Other".
	OtherType opt.Of[string] `json:"other_institution,omitzero"`
	Total     opt.Of[int]    `json:"how_many,omitzero"`
}

// BilateralPackage summarizes the four steps of an innovation package. A step that PRMS cannot read is nil.
type BilateralPackage struct {
	Ambition      *BilateralPackageAmbition          `json:"step_one"`
	Complementary []BilateralComplementaryInnovation `json:"step_two" wire:"null"`
	Assessment    *BilateralPackageAssessment        `json:"step_three"`
	Investment    *BilateralPackageInvestment        `json:"step_four"`
}

// BilateralPackageAmbition is what a package aims for.
type BilateralPackageAmbition struct {
	ResultID    int64                   `json:"result_id"`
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
	Workshop     *BilateralWorkshop      `json:"expert_workshop"`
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
	InstitutionID int64          `json:"institutions_id"`
	Name          string         `json:"name"`
	Acronym       opt.Of[string] `json:"acronym"`
	TypeName      opt.Of[string] `json:"institution_type_name"`
	Leading       bool           `json:"is_leading_result"`
	// Whether it was matched from a publication's affiliations.
	Predicted bool `json:"is_predicted"`
}

// BilateralPartnerInvestment is a partner's investment.
type BilateralPartnerInvestment struct {
	InstitutionID int64                  `json:"institutions_id" wire:"null"`
	Institution   *BilateralOrganization `json:"institution"`
	Amount        opt.Of[float64]        `json:"kind_cash"`
	Undecided     opt.Of[bool]           `json:"is_determined"`
	InCash        opt.Of[float64]        `json:"in_cash"`
	InKind        opt.Of[float64]        `json:"in_kind"`
}

// BilateralPayload is a result as an outside system reports it.
type BilateralPayload struct {
	Type                  int64                        `json:"result_type_id"`
	Level                 int64                        `json:"result_level_id"`
	CreatedAt             string                       `json:"created_date"`
	CreatedBy             *BilateralPerson             `json:"created_by"`
	SubmittedBy           *BilateralSubmitterPayload   `json:"submitted_by"`
	LeadCenter            *BilateralInstitutionInput   `json:"lead_center"`
	Title                 opt.Of[string]               `json:"title,omitzero"`
	Description           opt.Of[string]               `json:"description,omitzero"`
	ToC                   *BilateralToCInput           `json:"toc_mapping"`
	Programs              []BilateralToCInput          `json:"contributing_programs"`
	Geography             *BilateralGeographyInput     `json:"geo_focus,omitzero"`
	Centers               []BilateralInstitutionInput  `json:"contributing_center"`
	Partners              []BilateralInstitutionInput  `json:"contributing_partners"`
	Evidence              []BilateralEvidenceInput     `json:"evidence"`
	Projects              []BilateralProjectInput      `json:"contributing_bilateral_projects"`
	KnowledgeProduct      *BilateralPublicationPayload `json:"knowledge_product,omitzero"`
	CapacitySharing       *BilateralTrainingPayload    `json:"capacity_sharing,omitzero"`
	InnovationDevelopment *BilateralDevelopmentPayload `json:"innovation_development,omitzero"`
	InnovationUse         *BilateralUsePayload         `json:"innovation_use,omitzero"`
	PolicyChange          *BilateralPolicyPayload      `json:"policy_change,omitzero"`
}

// BilateralPerson names someone at the reporting center. PRMS makes an account for an address that it does not
// know.
type BilateralPerson struct {
	Email string `json:"email"`
	Name  string `json:"name"`
}

// BilateralPhase is the reporting round that a result is in.
type BilateralPhase struct {
	ID   int64       `json:"id" wire:"string"`
	Year opt.Of[int] `json:"phase_year"`
	Name string      `json:"phase_name"`
}

// BilateralPolicyAnswer is an option that was chosen in the policy change questionnaire.
type BilateralPolicyAnswer struct {
	Question string `json:"parent_question"`
	Option   string `json:"option_text"`
}

// BilateralPolicyChange summarizes a policy change.
type BilateralPolicyChange struct {
	Type   *PolicyTypeInfo  `json:"policy_type"`
	Stage  *PolicyStageInfo `json:"policy_stage"`
	Amount opt.Of[float64]  `json:"amount"`
	// Confirmed, Estimated or Unknown.
	AmountStatusName           opt.Of[string]          `json:"amount_status_label"`
	LinksInnovationDevelopment opt.Of[bool]            `json:"linked_innovation_dev"`
	LinksInnovationUse         opt.Of[bool]            `json:"linked_innovation_use"`
	RelatedTo                  []BilateralPolicyAnswer `json:"result_related_to"`
	Organizations              []BilateralOrganization `json:"policy_implementing_organizations"`
}

// BilateralPolicyPayload holds the details of a policy change.
type BilateralPolicyPayload struct {
	Type *BilateralPolicyTypePayload `json:"policy_type,omitzero"`
	// Ids 1 to 3 stand for 6 to 8.
	Stage         *BilateralTermPayload         `json:"policy_stage,omitzero"`
	Organizations []BilateralImplementerPayload `json:"implementing_organization"`
}

// BilateralPolicyTypePayload names a type of policy. Only type 1 keeps an amount.
type BilateralPolicyTypePayload struct {
	ID           opt.Of[int64]         `json:"id,omitzero"`
	Name         opt.Of[string]        `json:"name,omitzero"`
	AmountStatus *BilateralTermPayload `json:"status_amount,omitzero"`
	Amount       opt.Of[float64]       `json:"amount,omitzero"`
}

// BilateralProgramInvestment is a program's investment.
type BilateralProgramInvestment struct {
	Program     *ProgramRef     `json:"initiative"`
	Amount      opt.Of[float64] `json:"kind_cash"`
	Undecided   opt.Of[bool]    `json:"is_determined"`
	CurrentYear opt.Of[float64] `json:"current_year"`
	NextYear    opt.Of[float64] `json:"next_year"`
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
	ShortName           string         `json:"short_name"`
	OrganizationAcronym opt.Of[string] `json:"organization_code"`
}

// BilateralProjectInput names a bilateral project that funded a result.
type BilateralProjectInput struct {
	// The project's whole short name or full name.
	Name string `json:"grant_title"`
	// A lone project always leads.
	Leading opt.Of[bool] `json:"is_lead,omitzero"`
	// In US dollars. Kept only for innovation development and innovation use.
	Budget opt.Of[float64] `json:"usd_budget,omitzero"`
	// True discards Budget.
	BudgetUndecided opt.Of[bool] `json:"is_determined,omitzero"`
}

// BilateralProjectInvestment is a project's investment.
type BilateralProjectInvestment struct {
	Project   *BilateralInvestingProject `json:"project"`
	Amount    opt.Of[float64]            `json:"kind_cash"`
	Undecided opt.Of[bool]               `json:"is_determined"`
	InCash    opt.Of[float64]            `json:"in_cash"`
	InKind    opt.Of[float64]            `json:"in_kind"`
}

// BilateralPublicationPayload names a publication in CGSpace.
type BilateralPublicationPayload struct {
	Handle               string                    `json:"handle"`
	KnowledgeProductType opt.Of[string]            `json:"knowledge_product_type,omitzero"`
	Metadata             *BilateralMetadataPayload `json:"metadataCG,omitzero"`
	License              opt.Of[string]            `json:"licence,omitzero"`
}

// BilateralQuestion is a question and its answer.
type BilateralQuestion struct {
	ID     int64            `json:"question_id"`
	Text   string           `json:"question"`
	Answer *BilateralAnswer `json:"answer"`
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
	ID       int64  `json:"um49Code"`
	Name     string `json:"name"`
	ParentID int64  `json:"parent_regions_code" wire:"null"`
}

// BilateralRegionInput names a region. One field is enough.
type BilateralRegionInput struct {
	// The UN M49 code.
	ID   opt.Of[int64]  `json:"um49code,omitzero"`
	Name opt.Of[string] `json:"name,omitzero"`
}

// BilateralRegionLink ties a region to a result.
type BilateralRegionLink struct {
	RegionID int64 `json:"region_id"`
	// 1 in the main scope and 2 in the extra one; zero if it came through Create.
	ScopeRoleID int64           `json:"geo_scope_role_id" wire:"null"`
	Region      BilateralRegion `json:"region_object"`
}

// BilateralResult is a result as outside systems see it, whether or not a bilateral project funded it.
//
// At most one of the summaries, from PolicyChange to Package, is set: the one for its Type.
type BilateralResult struct {
	ID int64 `json:"id" wire:"string"`
	// The same in every phase.
	Code        int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Description opt.Of[string] `json:"description"`
	Type        int64          `json:"result_type_id"`
	Level       int64          `json:"result_level_id"`
	Status      int64          `json:"status_id" wire:"string"`
	Source      string         `json:"source"`
	PhaseID     int64          `json:"version_id" wire:"string"`
	// Zero for a complementary innovation.
	Year opt.Of[int] `json:"reported_year_id"`
	// False once deleted.
	Active bool `json:"is_active"`
	// Whether it went through PRMS's own submission, which a bilateral result does not.
	Submitted bool `json:"status" wire:"bit"`
	InQA      bool `json:"in_qa" wire:"bit"`
	// Whether it was carried over from another phase.
	Carried          bool           `json:"is_replicated"`
	Discontinued     opt.Of[bool]   `json:"is_discontinued"`
	KeyStory         opt.Of[bool]   `json:"is_krs"`
	KeyStoryURL      opt.Of[string] `json:"krs_url"`
	LegacyID         opt.Of[string] `json:"legacy_id"`
	ContactName      opt.Of[string] `json:"lead_contact_person"`
	ContactID        int64          `json:"lead_contact_person_id" wire:"null"`
	LastAction       opt.Of[string] `json:"last_action_type"`
	LastActionReason opt.Of[string] `json:"justification_action_type"`
	CreatedAt        time.Time      `json:"created_date"`
	CreatedBy        int64          `json:"created_by"`
	UpdatedAt        time.Time      `json:"last_updated_date" wire:"null"`
	UpdatedBy        int64          `json:"last_updated_by,omitzero" wire:"null"`
	SubmitterID      int64          `json:"external_submitter" wire:"null"`
	// The sender's own text, in any form of ISO 8601.
	SubmittedDate    opt.Of[string] `json:"external_submitted_date"`
	SubmittedComment opt.Of[string] `json:"external_submitted_comment"`
	ReviewedBy       int64          `json:"reviewed_by" wire:"null"`
	ReviewedAt       time.Time      `json:"reviewed_at" wire:"null"`
	Author           *User          `json:"obj_created"`
	Submitter        *User          `json:"obj_external_submitter"`
	// Only while the result is submitted or quality assessed.
	LastSubmission *BilateralSubmission `json:"last_submission,omitzero"`
	Phase          *BilateralPhase      `json:"obj_version"`
	TypeInfo       *ResultTypeInfo      `json:"obj_result_type"`
	LevelInfo      *ResultLevelInfo     `json:"obj_result_level"`
	StatusInfo     *BilateralStatusInfo `json:"obj_status"`
	// Includes programs that were removed.
	Programs []ProgramLink         `json:"obj_result_by_initiatives"`
	ToC      []BilateralProgramToC `json:"obj_results_toc_result"`
	// Nil if PRMS did not know the lead center.
	Lead              *BilateralLead         `json:"leading_result"`
	LedByPartner      opt.Of[bool]           `json:"is_lead_by_partner"`
	Centers           []BilateralCenterLink  `json:"result_center_array"`
	NoPartners        bool                   `json:"no_applicable_partner"`
	Partners          []BilateralPartner     `json:"result_by_institution_array"`
	Projects          []BilateralProject     `json:"bilateral_projects"`
	Evidence          []BilateralEvidence    `json:"evidence_array"`
	GeoScope          int64                  `json:"geographic_scope_id" wire:"null"`
	GeoScopeInfo      *GeoScopeInfo          `json:"obj_geographic_scope"`
	HasRegions        opt.Of[bool]           `json:"has_regions"`
	HasCountries      opt.Of[bool]           `json:"has_countries"`
	Regions           []BilateralRegionLink  `json:"result_region_array"`
	Countries         []BilateralCountryLink `json:"result_country_array"`
	HasExtraGeoScope  opt.Of[bool]           `json:"has_extra_geo_scope"`
	ExtraGeoScope     int64                  `json:"extra_geo_scope_id" wire:"null"`
	HasExtraRegions   opt.Of[bool]           `json:"has_extra_regions"`
	HasExtraCountries opt.Of[bool]           `json:"has_extra_countries"`
	GenderTag         int64                  `json:"gender_tag_level_id" wire:"string,null"`
	ClimateTag        int64                  `json:"climate_change_tag_level_id" wire:"string,null"`
	NutritionTag      int64                  `json:"nutrition_tag_level_id" wire:"string,null"`
	EnvironmentTag    int64                  `json:"environmental_biodiversity_tag_level_id" wire:"string,null"`
	PovertyTag        int64                  `json:"poverty_tag_level_id" wire:"string,null"`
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
	ID          int64          `json:"result_status_id" wire:"string"`
	Name        string         `json:"status_name"`
	Description opt.Of[string] `json:"status_description"`
}

// BilateralSubmission is the last time that a result was submitted or withdrawn in PRMS.
type BilateralSubmission struct {
	ID          int64              `json:"id"`
	CreatedAt   time.Time          `json:"created_date"`
	Comment     opt.Of[string]     `json:"comment"`
	Submitted   bool               `json:"status"`
	Status      int64              `json:"status_id" wire:"null"`
	SubmittedBy BilateralSubmitter `json:"submitted_by"`
}

// BilateralSubmitter is the user who submitted a result in PRMS.
type BilateralSubmitter struct {
	ID        int64          `json:"user_id"`
	FirstName opt.Of[string] `json:"first_name"`
	LastName  opt.Of[string] `json:"last_name"`
}

// BilateralSubmitterPayload says who handed a result in, and when.
type BilateralSubmitterPayload struct {
	Email       string         `json:"email"`
	Name        string         `json:"name"`
	SubmittedAt string         `json:"submitted_date"`
	Comment     opt.Of[string] `json:"comment,omitzero"`
}

// BilateralSyncEntry is a result, tagged with its type.
type BilateralSyncEntry struct {
	Type     string          `json:"type"`
	ResultID int64           `json:"result_id" wire:"string"`
	Data     BilateralResult `json:"data"`
}

// BilateralTermPayload names a row of a list.
type BilateralTermPayload struct {
	ID   opt.Of[int64]  `json:"id,omitzero"`
	Name opt.Of[string] `json:"name,omitzero"`
}

// BilateralToCInput names the program that owns a result, and the result's place in its Theory of Change.
type BilateralToCInput struct {
	// Such as SP01.
	ProgramCode string `json:"science_program_id"`
	// The area of work, such as SP01-AOW01.
	AreaCode opt.Of[string] `json:"aow_compose_code,omitzero"`
	// Part of the title of an output or outcome.
	NodeTitle opt.Of[string] `json:"result_title,omitzero"`
	// Part of an indicator's description.
	Indicator     opt.Of[string] `json:"result_indicator_description,omitzero"`
	IndicatorType opt.Of[string] `json:"result_indicator_type_name,omitzero"`
}

// BilateralToCMapping is an output or outcome that a result is mapped to. NodeID is zero if there is none.
type BilateralToCMapping struct {
	NodeID      int64          `json:"toc_result_id" wire:"null"`
	NodeTitle   opt.Of[string] `json:"title"`
	LevelName   opt.Of[string] `json:"level"`
	ProgramCode opt.Of[string] `json:"official_code"`
	ProgramName string         `json:"name"`
	AreaAcronym opt.Of[string] `json:"aow"`
	// "Yes" or "No".
	PlannedText string `json:"planned_result"`
}

// BilateralTraineesPayload counts the people trained.
type BilateralTraineesPayload struct {
	Women     opt.Of[int] `json:"women,omitzero"`
	Men       opt.Of[int] `json:"men,omitzero"`
	NonBinary opt.Of[int] `json:"non_binary,omitzero"`
	Unknown   opt.Of[int] `json:"unknown,omitzero"`
}

// BilateralTrainingLength describes how long a training lasted.
type BilateralTrainingLength struct {
	Name        string `json:"name"`
	Term        string `json:"term"`
	Description string `json:"description"`
}

// BilateralTrainingPayload holds the details of capacity sharing.
type BilateralTrainingPayload struct {
	Trainees *BilateralTraineesPayload `json:"number_people_trained,omitzero"`
	// PhD, Master, Short-term or Long-term.
	Length opt.Of[string] `json:"length_training,omitzero"`
	// "Virtual / Online", "In person" or "Blended (in-person and virtual)".
	Delivery opt.Of[string] `json:"delivery_method,omitzero"`
}

// BilateralTypologyPayload names the nature of an innovation.
type BilateralTypologyPayload struct {
	Code opt.Of[int64]  `json:"code,omitzero"`
	Name opt.Of[string] `json:"name,omitzero"`
}

// BilateralUsePayload holds the details of an innovation use.
type BilateralUsePayload struct {
	Users *BilateralUsersPayload `json:"current_innovation_use_numbers,omitzero"`
	// Stored one higher than it is sent. Level 9 loses all the details.
	Level *BilateralLevelPayload `json:"innovation_use_level,omitzero"`
}

// BilateralUserDemand describes who is expected to use an innovation.
type BilateralUserDemand struct {
	Actors        []BilateralActor            `json:"actors"`
	Organizations []BilateralUserOrganization `json:"organizations"`
	Measures      []BilateralMeasure          `json:"measures"`
}

// BilateralUserOrganization describes the organizations of one type that use an innovation, or are expected to.
type BilateralUserOrganization struct {
	TypeName         opt.Of[string] `json:"institution_type_name"`
	OtherType        opt.Of[string] `json:"other_institution,omitzero"`
	Demands          opt.Of[string] `json:"addressing_demands"`
	Total            opt.Of[int]    `json:"how_many,omitzero"`
	GraduateStudents opt.Of[int]    `json:"graduate_students,omitzero"`
}

// BilateralUserTotals holds the counts that older results have in place of actors.
type BilateralUserTotals struct {
	Women opt.Of[int] `json:"female_using"`
	Men   opt.Of[int] `json:"male_using"`
}

// BilateralUsers counts an innovation's users.
type BilateralUsers struct {
	Actors        []BilateralActor            `json:"actors"`
	Organizations []BilateralUserOrganization `json:"organizations"`
	Measures      []BilateralMeasure          `json:"other_quantitative"`
}

// BilateralUsersPayload counts an innovation's users.
type BilateralUsersPayload struct {
	Undecided     opt.Of[bool]                 `json:"innov_use_to_be_determined,omitzero"`
	Actors        []BilateralActorInput        `json:"actors"`
	Organizations []BilateralOrganizationInput `json:"organization"`
	Measures      []BilateralMeasureInput      `json:"measures"`
}

// BilateralWorkshop is what a package's experts assessed.
type BilateralWorkshop struct {
	// current_only, current_and_potential or none_of_above.
	Mode     opt.Of[string]           `json:"assessment_mode"`
	Assessed *Term                    `json:"what_was_assessed_during_expert_workshop"`
	Levels   *BilateralWorkshopLevels `json:"workshop_level_assignments"`
}

// BilateralWorkshopLevel is the experts' view of one innovation.
type BilateralWorkshopLevel struct {
	Code      int64            `json:"result_code"`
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
	Held opt.Of[bool] `json:"is_expert_workshop_organized"`
}

// BudgetAmount is what every budget has.
type BudgetAmount struct {
	// In US dollars, in cash and in kind.
	Amount opt.Of[float64] `json:"kind_cash" wire:"string,scale=2"`
	// The amount is yet to be determined.
	Undecided opt.Of[bool] `json:"is_determined"`
	Active    bool         `json:"is_active"`
}

// BudgetInstitution is the institution behind a partner's budget.
type BudgetInstitution struct {
	Organization
	Type *InstitutionTypeChain `json:"obj_institution_type_code"`
}

// BudgetPartnerLink ties a partner that has a budget to a result.
type BudgetPartnerLink struct {
	ID            int64              `json:"id" wire:"string"`
	ResultID      int64              `json:"result_id" wire:"string"`
	InstitutionID int64              `json:"institutions_id" wire:"null"`
	RoleID        int64              `json:"institution_roles_id" wire:"string"`
	Predicted     bool               `json:"is_predicted"`
	Leading       opt.Of[bool]       `json:"is_leading_result"`
	Active        bool               `json:"is_active"`
	Institution   *BudgetInstitution `json:"obj_institutions"`
}

// CallerProgramRole is a role that the caller holds in a program.
type CallerProgramRole struct {
	ID        int64   `json:"id"`
	Role      int64   `json:"role"`
	UserID    int64   `json:"user"`
	ProgramID int64   `json:"initiative_id"`
	Active    bool    `json:"active"`
	Program   Program `json:"obj_initiative"`
}

// CandidateProgram is a program that could contribute to a result.
type CandidateProgram struct {
	ID                 int64          `json:"id"`
	Code               string         `json:"official_code"`
	Name               string         `json:"name"`
	ShortName          string         `json:"short_name"`
	Active             bool           `json:"active" wire:"bit"`
	ToCID              opt.Of[string] `json:"toc_id"`
	ActionAreaID       int64          `json:"action_area_id" wire:"null"`
	PortfolioName      opt.Of[string] `json:"portfolio_name"`
	PortfolioStartYear opt.Of[int]    `json:"portfolio_start_date"`
	PortfolioEndYear   opt.Of[int]    `json:"portfolio_end_date"`
	PortfolioActive    opt.Of[bool]   `json:"portfolio_is_active" wire:"bit"`
}

// CapacitySharing is the section of a training.
type CapacitySharing struct {
	ID            int64          `json:"result_capacity_development_id" wire:"null"`
	ResultID      int64          `json:"result_id" wire:"string"`
	Women         opt.Of[int]    `json:"female_using" wire:"string"`
	Men           opt.Of[int]    `json:"male_using" wire:"string"`
	NonBinary     opt.Of[int]    `json:"non_binary_using" wire:"string"`
	GenderUnknown opt.Of[int]    `json:"has_unkown_using" wire:"string"`
	Length        int64          `json:"capdev_term_id" wire:"null"`
	LengthName    opt.Of[string] `json:"capdev_term_name,omitzero"`
	// Short-term or Long-term.
	LengthClass       opt.Of[string] `json:"capdev_term_term,omitzero"`
	LengthDescription opt.Of[string] `json:"capdev_term_description,omitzero"`
	DeliveryMethod    int64          `json:"capdev_delivery_method_id" wire:"null"`
	// Whether the trainees attended on behalf of an organization.
	ForOrganization opt.Of[bool]          `json:"is_attending_for_organization" wire:"bit"`
	Organizations   []SectionOrganization `json:"institutions"`
	Active          bool                  `json:"is_active,omitzero" wire:"bit"`
	CreatedBy       int64                 `json:"created_by,omitzero"`
	CreatedAt       time.Time             `json:"created_date,omitzero"`
	UpdatedBy       int64                 `json:"last_updated_by,omitzero" wire:"null"`
	UpdatedAt       time.Time             `json:"last_updated_date,omitzero" wire:"null"`
}

// CarriedResult is a result's copy in the open phase.
type CarriedResult struct {
	ID int64 `json:"id" wire:"string"`
	// The same as the original's.
	Code    int64          `json:"result_code" wire:"string"`
	Title   opt.Of[string] `json:"title"`
	Type    int64          `json:"result_type_id"`
	Level   int64          `json:"result_level_id"`
	Status  int64          `json:"status_id" wire:"string"`
	PhaseID int64          `json:"version_id" wire:"string"`
	Year    opt.Of[int]    `json:"reported_year_id"`
}

// CarryCount is the number of results that wait to be carried into the open phase.
type CarryCount struct {
	Count      int            `json:"count"`
	StatusName opt.Of[string] `json:"status_name"`
	TypeName   opt.Of[string] `json:"result_type_name"`
}

// CarryResultRequest says which program takes a result into the open phase.
type CarryResultRequest struct {
	// A 2025-2030 program: the result's owner or a successor of it. With zero the owner stays, and contributing
	// programs are not copied: those of a reporting result get a new request.
	ProgramID opt.Of[int64] `json:"entityId,omitzero"`
}

// Center is a CGIAR center.
type Center struct {
	// Such as CENTER-12.
	Code          string         `json:"code"`
	Name          string         `json:"name"`
	Acronym       opt.Of[string] `json:"acronym"`
	FinancialCode opt.Of[string] `json:"financial_code"`
	InstitutionID int64          `json:"institutionId"`
}

// CenterInput names a contributing center.
type CenterInput struct {
	// Such as CENTER-03.
	Code    opt.Of[string] `json:"code,omitzero"`
	Leading opt.Of[bool]   `json:"is_leading_result,omitzero"`
}

// CenterPendingReviews counts the results of one lead center that await review.
type CenterPendingReviews struct {
	// Empty for the results that have no lead center.
	CenterCode opt.Of[string] `json:"center_id"`
	Count      int            `json:"pending_review"`
}

// CenterTarget is a center's target for one year.
type CenterTarget struct {
	ID     int64           `json:"toc_indicator_target_id"`
	Number opt.Either[int] `json:"number_target"`
	// A year, or a full date.
	Date  opt.Either[string] `json:"year"`
	Value opt.Either[string] `json:"target_value"`
}

// CenterTargetList is an indicator's targets from this year on, by center.
type CenterTargetList struct {
	Centers []CenterTargets `json:"centers,omitzero"`
}

// CenterTargets is one center's targets for an indicator.
type CenterTargets struct {
	InstitutionID int64          `json:"center_id"`
	Acronym       opt.Of[string] `json:"center_acronym"`
	Name          opt.Of[string] `json:"center_name"`
	Targets       []CenterTarget `json:"targets"`
}

// ChallengeRequest is the answer to a first login's challenge.
type ChallengeRequest struct {
	// The e-mail address.
	Username    string `json:"username"`
	NewPassword string `json:"newPassword"`
	// From the challenge.
	Session string `json:"session"`
}

// ChallengedUser is the user who must set a password.
type ChallengedUser struct {
	ID        int64  `json:"id"`
	Email     string `json:"email"`
	FirstName string `json:"firstName"`
	LastName  string `json:"lastName"`
}

// ChangeResultTypeRequest is a result's new type and level.
type ChangeResultTypeRequest struct {
	Type  opt.Of[int64] `json:"result_type_id,omitzero"`
	Level opt.Of[int64] `json:"result_level_id,omitzero"`
	// Why the type changes. It is required.
	Justification opt.Of[string] `json:"justification,omitzero"`
	// Empty keeps the title.
	Title opt.Of[string] `json:"new_name,omitzero"`
}

// Checks is the completeness of a result's sections, which PRMS shows as green checks.
type Checks struct {
	Sections []SectionCheck `json:"green_checks"`
	// Whether every section is complete.
	Complete bool `json:"submit"`
}

// CodeRequest is the code from the identity provider's redirect.
type CodeRequest struct {
	Code string `json:"code"`
}

// ComplementaryCandidate is a result that can be put in a package as a complementary innovation.
type ComplementaryCandidate struct {
	ID             int64          `json:"result_id" wire:"string"`
	Code           int64          `json:"result_code" wire:"string"`
	Title          string         `json:"title"`
	Description    opt.Of[string] `json:"description"`
	Type           int64          `json:"result_type_id"`
	TypeName       string         `json:"result_type_name"`
	Level          int64          `json:"result_level_id"`
	LevelName      string         `json:"result_level_name"`
	Status         int64          `json:"status_id" wire:"string"`
	StatusName     string         `json:"status_name"`
	Submitted      bool           `json:"status" wire:"bit"`
	PhaseID        int64          `json:"version_id" wire:"string"`
	Year           opt.Of[int]    `json:"reported_year_id"`
	OwnerID        int64          `json:"initiative_id"`
	OwnerCode      string         `json:"initiative_official_code"`
	OwnerName      string         `json:"initiative_name"`
	OwnerShortName string         `json:"initiative_short_name"`
	GenderTag      int64          `json:"gender_tag_level_id" wire:"string,null"`
	ClimateTag     int64          `json:"climate_change_tag_level_id" wire:"string,null"`
	GeoScope       int64          `json:"geographic_scope_id" wire:"null"`
	HasRegions     opt.Of[bool]   `json:"has_regions" wire:"bit"`
	HasCountries   opt.Of[bool]   `json:"has_countries" wire:"bit"`
	ContactName    opt.Of[string] `json:"lead_contact_person"`
	NoPartners     bool           `json:"no_applicable_partner" wire:"bit"`
	Active         bool           `json:"is_active" wire:"bit"`
	CreatedAt      time.Time      `json:"created_date"`
}

// ComplementaryDetails is what a complementary innovation has beyond a title and a description.
type ComplementaryDetails struct {
	ID             int64          `json:"result_complementary_innovation_id" wire:"string"`
	ResultID       int64          `json:"result_id" wire:"string"`
	ShortTitle     opt.Of[string] `json:"short_title"`
	OtherFunctions opt.Of[string] `json:"other_funcions"`
	// Whether projects or organizations already work on it.
	OthersInvolved bool `json:"projects_organizations_working_on_innovation"`
	// Who they are.
	Others opt.Of[string] `json:"specify_projects_organizations"`
	Active bool           `json:"is_active"`
}

// ComplementaryFunction is a function that a complementary innovation can serve.
type ComplementaryFunction struct {
	ID   int64  `json:"complementary_innovation_functions_id" wire:"string"`
	Name string `json:"name"`
}

// ComplementaryFunctionInput names a function from Catalog.ComplementaryFunctions.
type ComplementaryFunctionInput struct {
	ID opt.Either[int64] `json:"complementary_innovation_functions_id,omitzero"`
}

// ComplementaryInnovation is an innovation that was reported only to complement the core of a package.
type ComplementaryInnovation struct {
	Result ResultRecord `json:"findResult"`
	// Nil for a result of another type.
	Details   *ComplementaryDetails `json:"findResultComplementaryInnovation"`
	Functions []ServedFunction      `json:"findComplementaryInnovationFuctions"`
}

// CompletenessReportRequest is the filter of the completeness report. An empty list leaves nothing out.
type CompletenessReportRequest struct {
	ProgramIDs []int64 `json:"initiatives"`
	PhaseIDs   []int64 `json:"phases"`
}

// CompletenessRow is the stored section checks of one result.
type CompletenessRow struct {
	CheckID            int64       `json:"id" wire:"null"`
	ResultID           int64       `json:"results_id" wire:"string"`
	ResultCode         int64       `json:"result_code" wire:"string"`
	Title              string      `json:"result_title"`
	TypeName           string      `json:"result_type_name"`
	Status             int64       `json:"status_id" wire:"string"`
	OwnerCode          string      `json:"official_code"`
	PhaseName          string      `json:"phase_name"`
	Year               opt.Of[int] `json:"year"`
	GeneralInformation StoredCheck `json:"general_information"`
	ToC                StoredCheck `json:"theory_of_change"`
	Geography          StoredCheck `json:"geographic_location"`
	Partners           StoredCheck `json:"partners"`
	Evidence           StoredCheck `json:"evidence"`
	Links              StoredCheck `json:"links_to_results"`
	TypeSection        StoredCheck `json:"section_seven"`
	Complete           opt.Of[int] `json:"validation" wire:"string"`
	// TypeSection counts as done whenever it has a value.
	Percent opt.Of[int] `json:"completeness" wire:"string"`
	// Also when it is quality assessed.
	Submitted      bool `json:"is_submitted" wire:"bit"`
	HasSubmissions bool `json:"have_a_history" wire:"bit"`
	Active         bool `json:"is_active" wire:"bit"`
	// PRMS always links to phase 1.
	PDFURL string `json:"pdf_link"`
}

// ConsensusAnswer says whether a program agrees on a package.
type ConsensusAnswer struct {
	ID   int64  `json:"consensus_initiative_work_package_id" wire:"string"`
	Name string `json:"name"`
}

// ContactInput is a contact person from CGIAR's staff directory. If PRMS knows the address, it ignores the rest.
type ContactInput struct {
	Email          opt.Of[string] `json:"mail,omitzero"`
	DisplayName    opt.Of[string] `json:"displayName,omitzero"`
	CommonName     opt.Of[string] `json:"cn,omitzero"`
	FirstName      opt.Of[string] `json:"givenName,omitzero"`
	LastName       opt.Of[string] `json:"sn,omitzero"`
	AccountName    opt.Of[string] `json:"sAMAccountName,omitzero"`
	PrincipalName  opt.Of[string] `json:"userPrincipalName,omitzero"`
	Title          opt.Of[string] `json:"title,omitzero"`
	Department     opt.Of[string] `json:"department,omitzero"`
	Company        opt.Of[string] `json:"company,omitzero"`
	Manager        opt.Of[string] `json:"manager,omitzero"`
	EmployeeID     opt.Of[string] `json:"employeeID,omitzero"`
	EmployeeNumber opt.Of[string] `json:"employeeNumber,omitzero"`
	EmployeeType   opt.Of[string] `json:"employeeType,omitzero"`
	Description    opt.Of[string] `json:"description,omitzero"`
}

// ContributingPrograms is the programs that contribute to a result, or were asked to.
type ContributingPrograms struct {
	Accepted []ResultProgram  `json:"accepted_contributing_initiatives"`
	Pending  []InvitedProgram `json:"pending_contributing_initiatives"`
}

// ContributingProgramsInput is the programs that contribute to a result, or are asked to.
type ContributingProgramsInput struct {
	// The programs to keep. The others are removed.
	AcceptedIDs []AcceptedProgramInput `json:"accepted_contributing_initiatives"`
	Pending     []InvitedProgramInput  `json:"pending_contributing_initiatives"`
}

// ContributionRequest is an invitation to contribute to a result, or a program's request to join one.
type ContributionRequest struct {
	ID         int64             `json:"share_result_request_id"`
	ResultID   int64             `json:"result_id" wire:"string"`
	Status     int64             `json:"request_status_id"`
	StatusInfo RequestStatusInfo `json:"obj_request_status"`
	// The contributor asked, and the owner answers. Otherwise the owner invited.
	Joining     bool          `json:"is_map_to_toc"`
	SentAt      time.Time     `json:"requested_date"`
	AnsweredAt  time.Time     `json:"aprovaed_date" wire:"null"`
	Result      RequestResult `json:"obj_result"`
	SentBy      UserRef       `json:"obj_requested_by"`
	AnsweredBy  *UserRef      `json:"obj_approved_by"`
	Owner       *ProgramRef   `json:"obj_owner_initiative"`
	Contributor *ProgramRef   `json:"obj_shared_inititiative"`
}

// ContributionRequestLists is the requests of the caller's programs, whatever their status.
type ContributionRequestLists struct {
	Sent     []ContributionRequestRow `json:"requestData"`
	Received []ContributionRequestRow `json:"requestPendingData"`
}

// ContributionRequestRow is a contribution request and its result in one flat row. The fields marked "Sent only"
// are zero in the list of received requests.
type ContributionRequestRow struct {
	ID            int64     `json:"share_result_request_id"`
	Status        int64     `json:"request_status_id"`
	Active        bool      `json:"is_active" wire:"bit"`
	Received      bool      `json:"is_requester" wire:"bit"`
	SentAt        time.Time `json:"requested_date"`
	AnsweredAt    time.Time `json:"aprovaed_date" wire:"null"`
	OwnerID       int64     `json:"owner_initiative_id"`
	ContributorID int64     `json:"shared_inititiative_id"`
	// The program that sent it; PRMS stores the two sides reversed.
	SenderID   int64          `json:"approving_inititiative_id"`
	SenderCode opt.Of[string] `json:"approving_official_code"`
	// Sent only.
	SenderName string `json:"approving_short_name,omitzero"`
	// The program that answers it.
	RecipientID   int64          `json:"requester_initiative_id" wire:"null"`
	RecipientCode opt.Of[string] `json:"requester_official_code"`
	// Sent only.
	RecipientName       string         `json:"requester_short_name,omitzero"`
	SentBy              int64          `json:"requested_by"`
	SentByFirstName     opt.Of[string] `json:"requested_first_name"`
	SentByLastName      opt.Of[string] `json:"requested_last_name"`
	AnsweredBy          int64          `json:"approved_by" wire:"null"`
	AnsweredByFirstName opt.Of[string] `json:"approved_first_name"`
	AnsweredByLastName  opt.Of[string] `json:"approved_last_name"`
	ResultID            int64          `json:"result_id" wire:"string"`
	ResultCode          int64          `json:"result_code" wire:"string"`
	Title               string         `json:"title"`
	Description         opt.Of[string] `json:"description"`
	// Sent only.
	ResultStatus int64 `json:"status_id,omitzero" wire:"string"`
	// Sent only.
	ResultStatusName string `json:"status_name,omitzero"`
	Type             int64  `json:"result_type_id"`
	TypeName         string `json:"result_type_name"`
	Level            int64  `json:"result_level_id"`
	LevelName        string `json:"result_level_name"`
	PhaseID          int64  `json:"version_id" wire:"string"`
	PhaseOpen        bool   `json:"version_status" wire:"bit"`
	// Sent only.
	PhaseYear int `json:"phase_year,omitzero"`
}

// Contributors is who contributes to a result, and where it lies in their Theories of Change.
type Contributors struct {
	ResultMappings
	ResultPartners
	ResultID   int64         `json:"result_id" wire:"string"`
	ResultCode int64         `json:"result_code" wire:"string"`
	Title      string        `json:"title"`
	Level      int64         `json:"level_id"`
	Owner      ResultProgram `json:"owner_initiative"`
	// For innovations only.
	HasInnovationLink opt.Of[bool] `json:"has_innovation_link"`
	LinkedResultIDs   []int64      `json:"linked_results" wire:"null"`
}

// CoreCandidate is an innovation that a package can be built around.
type CoreCandidate struct {
	ID          int64          `json:"result_id" wire:"string"`
	Code        int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Description opt.Of[string] `json:"description"`
	Type        int64          `json:"result_type_id"`
	TypeName    string         `json:"innovation_type"`
	Level       int64          `json:"result_level_id"`
	PhaseID     int64          `json:"version_id" wire:"string"`
	OwnerCode   opt.Of[string] `json:"official_code"`
	// The program that it was found through.
	ProgramID int64 `json:"initiative_id"`
	// That program's part in it.
	Part      int64     `json:"initiative_role_id" wire:"string"`
	CreatedAt time.Time `json:"creation_date"`
}

// CoreCandidatesRequest names the programs whose innovations are wanted.
type CoreCandidatesRequest struct {
	ProgramIDs []int64 `json:"initiativeId"`
}

// CoreInnovation names the innovation that a package is built around.
type CoreInnovation struct {
	Code      int64          `json:"result_code" wire:"string"`
	Title     string         `json:"title"`
	OwnerCode opt.Of[string] `json:"official_code"`
	PhaseID   int64          `json:"version_id" wire:"string"`
}

// Country is a country.
type Country struct {
	// The M49 code.
	ID   int64  `json:"id"`
	Name string `json:"name"`
	ISO2 string `json:"iso_alpha_2"`
	ISO3 string `json:"iso_alpha_3"`
}

// CountryConvenerAnswer says whether the country convener knows of a package.
type CountryConvenerAnswer struct {
	ID   int64  `json:"relevant_country_id" wire:"string"`
	Name string `json:"name"`
}

// CountryInput names a country.
type CountryInput struct {
	// The country's UN M49 code.
	ID opt.Of[int64] `json:"id,omitzero"`
	// ISO 3166-2 codes, such as KE-30. For the scope GeoSubnational only.
	AreaCodes []SubnationalAreaInput `json:"sub_national"`
}

// CreateComplementaryInnovationRequest is a new complementary innovation.
type CreateComplementaryInnovationRequest struct {
	// The program that owns it.
	OwnerID opt.Of[int64]  `json:"initiative_id,omitzero"`
	Title   opt.Of[string] `json:"title,omitzero"`
	// It is required.
	ShortTitle  opt.Of[string] `json:"short_title,omitzero"`
	Description opt.Of[string] `json:"description,omitzero"`
	// From Catalog.ComplementaryFunctions.
	FunctionIDs    []ComplementaryFunctionInput `json:"complementaryFunctions"`
	OtherFunctions opt.Of[string]               `json:"other_funcions,omitzero"`
	// Whether projects or organizations already work on it.
	OthersInvolved opt.Of[bool] `json:"projects_organizations_working_on_innovation,omitzero"`
	// Who they are. Kept only if OthersInvolved is true.
	Others opt.Of[string] `json:"specify_projects_organizations,omitzero"`
}

// CreateContributionRequest is the programs that are to contribute to a result.
type CreateContributionRequest struct {
	ProgramIDs []int64 `json:"initiativeShareId"`
	// The programs ask to join, and the owner answers. Otherwise the owner invites them.
	Joining opt.Of[bool] `json:"isToc,omitzero"`
	// With Joining, these mappings are saved at once, once for each request.
	ToCs          []ProgramMappingInput `json:"contributors_result_toc_result"`
	EmailTemplate opt.Of[string]        `json:"email_template,omitzero"`
}

// CreateFolderRequest is a new folder link.
type CreateFolderRequest struct {
	URL           string         `json:"folder_path"`
	TypeID        int64          `json:"folder_type_id"`
	PhaseID       int64          `json:"phase_id"`
	Justification opt.Of[string] `json:"justification,omitzero"`
}

// CreateFolderTypeRequest is a new type of folder.
type CreateFolderTypeRequest struct {
	Name          string         `json:"name"`
	Justification opt.Of[string] `json:"justification,omitzero"`
}

// CreateKnowledgeProductRequest is a publication, with the result to create or to convert.
type CreateKnowledgeProductRequest struct {
	// The result to create.
	Result *CreateResultRequest `json:"result_data,omitzero"`
	// The result to convert, in place of Result. It loses its evidence, geography and centers.
	ResultID opt.Of[int64] `json:"id,omitzero"`
	// Needed with ResultID.
	Justification   opt.Of[string]        `json:"modification_justification,omitzero"`
	Handle          opt.Of[string]        `json:"handle,omitzero"`
	Title           opt.Of[string]        `json:"title,omitzero"`
	Description     opt.Of[string]        `json:"description,omitzero"`
	Type            opt.Of[string]        `json:"type,omitzero"`
	DOI             opt.Of[string]        `json:"doi,omitzero"`
	License         opt.Of[string]        `json:"licence,omitzero"`
	Commodities     opt.Of[string]        `json:"commodity,omitzero"`
	Sponsors        opt.Of[string]        `json:"sponsor,omitzero"`
	Authors         []Author              `json:"authors"`
	Keywords        []string              `json:"keywords"`
	AgrovocKeywords []string              `json:"agrovoc_keywords"`
	Affiliations    []AuthorAffiliation   `json:"institutions"`
	Countries       []string              `json:"cgspace_countries"`
	RegionIDs       []int64               `json:"clarisa_regions"`
	Global          opt.Of[bool]          `json:"is_global_geoscope,omitzero"`
	Metadata        []PublicationMetadata `json:"metadata"`
	// Needed from an admin.
	RepositoryMetadata *PublicationMetadata `json:"metadataCG,omitzero"`
	Altmetric          *Altmetric           `json:"altmetric_full_data,omitzero"`
	// Needed.
	FAIR *FAIRScores `json:"fair_data,omitzero"`
}

// CreatePackageRequest is the core innovation of a new package, and where it is to be scaled.
type CreatePackageRequest struct {
	// A result of TypeInnovationDevelopment.
	CoreID opt.Either[int64] `json:"result_id,omitzero"`
	// A program that owns the core or contributes to it, or that succeeds one that does.
	OwnerID opt.Of[int64] `json:"initiative_id,omitzero"`
	// Between GeoNational and GeoMultiNational, the number of countries decides.
	GeoScope opt.Of[int64] `json:"geo_scope_id,omitzero"`
	// For GeoRegional.
	Regions []PackageRegionInput `json:"regions"`
	// For GeoNational, GeoMultiNational and GeoSubnational.
	Countries []PackageCountryInput `json:"countries"`
}

// CreatePhaseRequest describes a new phase.
type CreatePhaseRequest struct {
	Name   opt.Of[string]    `json:"phase_name,omitzero"`
	Year   opt.Of[int]       `json:"phase_year,omitzero"`
	Module opt.Either[int64] `json:"app_module_id,omitzero"`
	// As YYYY-MM-DD. It cannot be changed later.
	StartDate opt.Of[string] `json:"start_date,omitzero"`
	EndDate   opt.Of[string] `json:"end_date,omitzero"`
	// From Catalog.ToCPhases.
	ToCPhaseID opt.Of[string] `json:"toc_pahse_id,omitzero"`
	// The phase from which the annual copies take results.
	PreviousID opt.Either[int64] `json:"previous_phase,omitzero"`
	// The reporting phase that an IPSR phase goes with.
	ReportingPhaseID opt.Either[int64] `json:"reporting_phase,omitzero"`
	PortfolioID      opt.Of[int64]     `json:"portfolio_id,omitzero"`
}

// CreateResultRequest is the header of a new result.
type CreateResultRequest struct {
	// The program that owns the result.
	OwnerID opt.Of[int64]  `json:"initiative_id,omitzero"`
	Type    opt.Of[int64]  `json:"result_type_id,omitzero"`
	Level   opt.Of[int64]  `json:"result_level_id,omitzero"`
	Title   opt.Of[string] `json:"result_name,omitzero"`
}

// CreateUserRequest describes a new account.
type CreateUserRequest struct {
	Email opt.Of[string] `json:"email,omitzero"`
	// CGIAR staff need an @cgiar.org address that is in the staff directory; others must not have one.
	CGIAR opt.Of[bool] `json:"is_cgiar,omitzero"`
	// Needed for an outside user. Staff get their names from the directory.
	FirstName opt.Of[string] `json:"first_name,omitzero"`
	LastName  opt.Of[string] `json:"last_name,omitzero"`
	// RoleAdmin or RoleGuest, the default. An outside user is always a Guest.
	PlatformRole opt.Of[int64] `json:"role_platform,omitzero"`
	// At most one for each program.
	Roles         []RoleAssignment `json:"role_assignments"`
	Portfolio     opt.Of[string]   `json:"portfolio,omitzero"`
	CreatedBy     opt.Of[int64]    `json:"created_by,omitzero"`
	LastUpdatedBy opt.Of[int64]    `json:"last_updated_by,omitzero"`
}

// CreatedComplement is a new complementary innovation and its link to the package.
type CreatedComplement struct {
	Innovation CreatedResult      `json:"createResult"`
	Link       CreatedPackageLink `json:"newResultIpResults"`
}

// CreatedContributionRequest is a contribution request as it was just made.
type CreatedContributionRequest struct {
	ID            int64 `json:"share_result_request_id"`
	ResultID      int64 `json:"result_id" wire:"string"`
	Status        int64 `json:"request_status_id"`
	OwnerID       int64 `json:"owner_initiative_id"`
	ContributorID int64 `json:"shared_inititiative_id"`
	Joining       bool  `json:"is_map_to_toc"`
}

// CreatedKnowledgeProduct identifies the result that a publication became.
type CreatedKnowledgeProduct struct {
	ResultID   int64             `json:"id" wire:"string"`
	ResultCode opt.Either[int64] `json:"result_code"`
	PhaseID    int64             `json:"version_id" wire:"string"`
	Handle     string            `json:"handle,omitzero"`
	Title      string            `json:"title,omitzero"`
}

// CreatedPackage is a new package and the link to its core innovation.
type CreatedPackage struct {
	Package CreatedResult      `json:"newInnovationHeader"`
	Link    CreatedPackageLink `json:"newInnovationByResult"`
}

// CreatedPackageLink is the row that puts an innovation in a package.
type CreatedPackageLink struct {
	ID        int64 `json:"result_by_innovation_package_id" wire:"string"`
	PackageID int64 `json:"result_innovation_package_id" wire:"string"`
	ResultID  int64 `json:"result_id" wire:"string"`
}

// CreatedResult is a result as it was just created.
type CreatedResult struct {
	ID int64 `json:"id" wire:"string"`
	// Can be too low just after a result was carried to a new phase. Results.Get gives the stored code.
	Code      int64       `json:"result_code"`
	Title     string      `json:"title"`
	Type      int64       `json:"result_type_id"`
	Level     int64       `json:"result_level_id"`
	Status    int64       `json:"status_id" wire:"string"`
	PhaseID   int64       `json:"version_id" wire:"string"`
	Year      opt.Of[int] `json:"reported_year_id"`
	CreatedAt time.Time   `json:"created_date"`
}

// CreatedUser is a new account.
type CreatedUser struct {
	ID        int64  `json:"id"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
}

// CurrentActor counts today's users of one kind.
type CurrentActor struct {
	ID        int64          `json:"result_ip_actors_id" wire:"string"`
	LinkID    int64          `json:"result_ip_result_id" wire:"string"`
	Type      int64          `json:"actor_type_id" wire:"string,null"`
	OtherType opt.Of[string] `json:"other_actor_type"`
	// The users are not split by sex and age.
	TotalOnly opt.Of[bool] `json:"sex_and_age_disaggregation"`
	Total     opt.Of[int]  `json:"how_many" wire:"string"`
	// Youth included.
	Women         opt.Of[int] `json:"women" wire:"string"`
	WomenYouth    opt.Of[int] `json:"women_youth" wire:"string"`
	WomenNonYouth int         `json:"women_non_youth"`
	// Youth included.
	Men         opt.Of[int]    `json:"men" wire:"string"`
	MenYouth    opt.Of[int]    `json:"men_youth" wire:"string"`
	MenNonYouth int            `json:"men_non_youth"`
	EvidenceURL opt.Of[string] `json:"evidence_link"`
	Active      bool           `json:"is_active"`
}

// CurrentActorInput overwrites the actor with this ID, else the one of this type, or adds one. Fields left unset
// are cleared, except Total.
type CurrentActorInput struct {
	ID opt.Of[int64] `json:"result_ip_actors_id,omitzero"`
	// False removes the row.
	Active opt.Of[bool]  `json:"is_active,omitzero"`
	Type   opt.Of[int64] `json:"actor_type_id,omitzero"`
	// For ActorOther.
	OtherType opt.Of[string] `json:"other_actor_type,omitzero"`
	// The users are not split by sex and age.
	TotalOnly opt.Of[bool] `json:"sex_and_age_disaggregation,omitzero"`
	Total     opt.Of[int]  `json:"how_many"`
	// Youth included.
	Women      opt.Of[int] `json:"women,omitzero"`
	WomenYouth opt.Of[int] `json:"women_youth,omitzero"`
	// Youth included.
	Men      opt.Of[int] `json:"men,omitzero"`
	MenYouth opt.Of[int] `json:"men_youth,omitzero"`
	// The step is incomplete without it.
	EvidenceURL opt.Of[string] `json:"evidence_link,omitzero"`
}

// CurrentMeasure is a quantity of today's use other than a head count, such as hectares.
type CurrentMeasure struct {
	ID          int64          `json:"result_ip_result_measures_id" wire:"string"`
	LinkID      int64          `json:"result_ip_result_id" wire:"string"`
	Unit        opt.Of[string] `json:"unit_of_measure"`
	Quantity    opt.Of[int]    `json:"quantity" wire:"string"`
	EvidenceURL opt.Of[string] `json:"evidence_link"`
	Active      bool           `json:"is_active"`
}

// CurrentMeasureInput changes the measure of this unit, else the one with this ID, or adds one.
type CurrentMeasureInput struct {
	ID opt.Of[int64] `json:"result_ip_result_measures_id,omitzero"`
	// False removes the row.
	Active opt.Of[bool]   `json:"is_active,omitzero"`
	Unit   opt.Of[string] `json:"unit_of_measure,omitzero"`
	// PRMS rounds it to a whole number.
	Quantity    opt.Of[float64] `json:"quantity"`
	EvidenceURL opt.Of[string]  `json:"evidence_link,omitzero"`
}

// CurrentOrganization counts today's using organizations of one institution type.
type CurrentOrganization struct {
	ID     int64 `json:"id" wire:"string"`
	LinkID int64 `json:"result_ip_results_id" wire:"string"`
	TypeID int64 `json:"institution_types_id" wire:"null"`
	// The type's grandparent, else its parent.
	TopTypeID        int64                 `json:"parent_institution_type_id" wire:"null"`
	Type             *InstitutionTypeChain `json:"obj_institution_types"`
	OtherType        opt.Of[string]        `json:"other_institution"`
	Total            opt.Of[int]           `json:"how_many" wire:"string"`
	GraduateStudents opt.Of[int]           `json:"graduate_students" wire:"string"`
	EvidenceURL      opt.Of[string]        `json:"evidence_link"`
	RoleID           int64                 `json:"institution_roles_id" wire:"string"`
	Active           bool                  `json:"is_active"`
}

// CurrentOrganizationInput overwrites the row of this type, else the one with this ID, or adds one. Total and
// EvidenceURL are cleared if left unset.
type CurrentOrganizationInput struct {
	ID opt.Of[int64] `json:"id,omitzero"`
	// False removes the row.
	Active opt.Of[bool]  `json:"is_active,omitzero"`
	TypeID opt.Of[int64] `json:"institution_types_id,omitzero"`
	// For the institution type Other.
	OtherType        opt.Of[string] `json:"other_institution,omitzero"`
	Total            opt.Of[int]    `json:"how_many,omitzero"`
	GraduateStudents opt.Of[int]    `json:"graduate_students"`
	// The step is incomplete without it.
	EvidenceURL opt.Of[string] `json:"evidence_link,omitzero"`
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
	Actors        []CurrentActorInput        `json:"actors"`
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
	Decision opt.Of[string] `json:"decision,omitzero"`
	// Needed for a rejection.
	Justification opt.Of[string] `json:"justification,omitzero"`
}

// DeliveryMethodInfo describes a way to deliver training.
type DeliveryMethodInfo struct {
	ID          int64          `json:"capdev_delivery_method_id"`
	Name        string         `json:"name"`
	Description opt.Of[string] `json:"description"`
}

// Discontinuation is a reason why investment in an innovation stopped.
type Discontinuation struct {
	ID          int64          `json:"results_investment_discontinued_option_id" wire:"string"`
	ResultID    int64          `json:"result_id" wire:"string"`
	ReasonID    int64          `json:"investment_discontinued_option_id" wire:"string"`
	Description opt.Of[string] `json:"description"`
	Active      bool           `json:"is_active"`
}

// DiscontinuationInput is a reason why investment in an innovation stopped.
type DiscontinuationInput struct {
	ReasonID    opt.Of[int64]  `json:"investment_discontinued_option_id,omitzero"`
	Description opt.Of[string] `json:"description,omitzero"`
	// Left out, it is true.
	Active opt.Of[bool] `json:"is_active,omitzero"`
}

// DiscontinuationReason is a reason to stop investing in a result.
type DiscontinuationReason struct {
	ID     int64  `json:"investment_discontinued_option_id" wire:"string"`
	Text   string `json:"option"`
	Order  int    `json:"order"`
	Type   int64  `json:"result_type_id"`
	Active bool   `json:"is_active"`
}

// EnablerRow is the enabler types of one complementary innovation.
type EnablerRow struct {
	LinkID      int64          `json:"result_by_innovation_package_id" wire:"string"`
	ResultID    int64          `json:"result_id" wire:"string"`
	ResultCode  int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Description opt.Of[string] `json:"description"`
	// Ids, joined with semicolons.
	Types opt.Of[string] `json:"complementary_enablers_one"`
	// Ids, joined with semicolons.
	Subtypes opt.Of[string] `json:"complementary_enablers_two"`
}

// EnablerRows lists the enabler types of a package's complementary innovations.
type EnablerRows struct {
	Rows []EnablerRow `json:"results"`
}

// EnablerType is a group, type or subtype by which complementary innovations are classified.
type EnablerType struct {
	ID       int64         `json:"complementary_innovation_enabler_types_id" wire:"string"`
	Name     string        `json:"group"`
	ParentID int64         `json:"type" wire:"string,null"`
	Children []EnablerType `json:"subCategories,omitzero"`
}

// EnablerTypeTree is the catalog of enabler types.
type EnablerTypeTree struct {
	Groups []EnablerType `json:"comentaryPrincipals"`
}

// EnablersInput is all the enabler types of one complementary innovation in one package.
type EnablersInput struct {
	// From Pathway.Enablers or Pathway.ComplementaryInnovations.
	LinkID opt.Of[int64] `json:"result_by_innovation_package_id,omitzero"`
	// From the second level of Catalog.EnablerTypes.
	TypeIDs []int64 `json:"complementary_innovation_enabler_types_one"`
	// From its third level.
	SubtypeIDs []int64 `json:"complementary_innovation_enabler_types_two"`
}

// EntityType is a kind of CGIAR entity, such as a science program or an accelerator.
type EntityType struct {
	ID   opt.Either[int64] `json:"code"`
	Name string            `json:"name"`
}

// Evidence is a link or an uploaded file that supports a result. Its flags say what it is evidence of.
type Evidence struct {
	ID          int64          `json:"id" wire:"string"`
	ResultID    int64          `json:"result_id" wire:"string"`
	URL         string         `json:"link"`
	Description opt.Of[string] `json:"description"`
	Gender      bool           `json:"gender_related"`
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
	KnowledgeProductID int64          `json:"knowledge_product_related" wire:"string,null"`
	Uploaded           bool           `json:"is_sharepoint" wire:"bit"`
	Public             bool           `json:"is_public_file"`
	FileID             int64          `json:"sp_evidence_id" wire:"string,null"`
	DocumentID         opt.Of[string] `json:"sp_document_id"`
	FileName           opt.Of[string] `json:"sp_file_name"`
	Folder             opt.Of[string] `json:"sp_folder_path"`
	Supplementary      bool           `json:"is_supplementary" wire:"bit"`
	Active             bool           `json:"is_active" wire:"bit"`
	CreatedAt          time.Time      `json:"creation_date"`
	UpdatedAt          time.Time      `json:"last_updated_date" wire:"null"`
}

// EvidenceInput is a link or an uploaded file that supports a result. On an update, flags that are left out stay.
type EvidenceInput struct {
	// Set to update a saved item.
	ID  opt.Either[int64] `json:"id,omitzero"`
	URL opt.Of[string]    `json:"link,omitzero"`
	// Left out, it is cleared.
	Description opt.Of[string] `json:"description,omitzero"`
	// An area whose tag is TagPrincipal needs an item with its flag.
	Gender      opt.Of[bool] `json:"gender_related,omitzero"`
	Climate     opt.Of[bool] `json:"youth_related,omitzero"`
	Nutrition   opt.Of[bool] `json:"nutrition_related,omitzero"`
	Environment opt.Of[bool] `json:"environmental_biodiversity_related,omitzero"`
	Poverty     opt.Of[bool] `json:"poverty_related,omitzero"`
	// An innovation above readiness level 0 needs one such item.
	InnovationReadiness opt.Of[bool] `json:"innovation_readiness_related,omitzero"`
	InnovationUse       opt.Of[bool] `json:"innovation_use_related,omitzero"`
	PolicyChange        opt.Of[bool] `json:"policy_change_related,omitzero"`
	CapacitySharing     opt.Of[bool] `json:"capacity_sharing_related,omitzero"`
	OtherOutput         opt.Of[bool] `json:"other_output_related,omitzero"`
	OtherOutcome        opt.Of[bool] `json:"other_outcome_related,omitzero"`
	ProductMetadata     opt.Of[bool] `json:"knowledge_product_metadata_related,omitzero"`
	// This and the rest describe a file. Evidence.Upload and EvidenceList.Inputs fill them in.
	Uploaded   opt.Either[bool]  `json:"is_sharepoint,omitzero"`
	Public     opt.Either[bool]  `json:"is_public_file,omitzero"`
	FileID     opt.Either[int64] `json:"sp_evidence_id,omitzero"`
	DocumentID opt.Of[string]    `json:"sp_document_id,omitzero"`
	FileName   opt.Of[string]    `json:"sp_file_name,omitzero"`
	Folder     opt.Of[string]    `json:"sp_folder_path,omitzero"`
}

// EvidenceList is a result's evidence.
type EvidenceList struct {
	ResultID int64      `json:"result_id" wire:"string"`
	Items    []Evidence `json:"evidences"`
	// Older links, which can no longer be added.
	Supplementary  []Evidence `json:"supplementary,omitzero" wire:"null"`
	GenderTag      int64      `json:"gender_tag_level" wire:"string,null"`
	ClimateTag     int64      `json:"climate_change_tag_level" wire:"string,null"`
	NutritionTag   int64      `json:"nutrition_tag_level" wire:"string,null"`
	EnvironmentTag int64      `json:"environmental_biodiversity_tag_level" wire:"string,null"`
	PovertyTag     int64      `json:"poverty_tag_level" wire:"string,null"`
	// For an innovation in development.
	Readiness int64 `json:"innovation_readiness_level_id" wire:"null"`
}

// Expertise is a kind of expertise that a packaging expert can have.
type Expertise struct {
	ID          int64  `json:"expertises_id" wire:"string"`
	Name        string `json:"name"`
	Description string `json:"description"`
	Order       int    `json:"order"`
}

// Export is a job that writes results to a spreadsheet.
type Export struct {
	Status    string    `json:"status"`
	UserID    int64     `json:"userId"`
	CreatedAt time.Time `json:"createdAt"`
	RowCount  int       `json:"rowCount,omitzero"`
	FileName  string    `json:"fileName,omitzero"`
	// Valid for seven days. Empty even when the job completed, if PRMS could not store the file.
	URL string `json:"downloadUrl,omitzero"`
	// Why the job failed.
	Failure string `json:"errorMessage,omitzero"`
}

// ExportTicket names a new export job.
type ExportTicket struct {
	JobID string `json:"jobId"`
}

// FAIRCheck is one test of a FAIR principle.
type FAIRCheck struct {
	Name        opt.Of[string] `json:"name,omitzero"`
	Description opt.Of[string] `json:"description,omitzero"`
	// 1 if it passed, else 0.
	Score opt.Of[float64] `json:"score,omitzero"`
}

// FAIRPrinciple is the score of one FAIR principle.
type FAIRPrinciple struct {
	Score  opt.Of[float64] `json:"score,omitzero"`
	Checks []FAIRCheck     `json:"indicators"`
}

// FAIRScores says how findable, accessible, interoperable and reusable a publication is, each from 0 to 1.
type FAIRScores struct {
	Total         opt.Of[float64] `json:"total_score,omitzero"`
	Findable      *FAIRPrinciple  `json:"F,omitzero"`
	Accessible    *FAIRPrinciple  `json:"A,omitzero"`
	Interoperable *FAIRPrinciple  `json:"I,omitzero"`
	Reusable      *FAIRPrinciple  `json:"R,omitzero"`
}

// FactSheet is what an initiative proposed, beside where it has reported results.
type FactSheet struct {
	InitiativeID int64          `json:"initiative_id"`
	StageID      int64          `json:"initiative_stage_id"`
	Code         string         `json:"official_code"`
	Name         string         `json:"initiative_name"`
	ShortName    opt.Of[string] `json:"short_name"`
	ActionArea   opt.Of[string] `json:"action_area"`
	// As dd/mm/yyyy; see Period.
	StartDate string `json:"start_date"`
	// As dd/mm/yyyy; see Period.
	EndDate string         `json:"end_date"`
	WebPage opt.Of[string] `json:"web_page"`
	// As "First Last - email".
	Lead              opt.Of[string]  `json:"iniative_lead"`
	Deputy            opt.Of[string]  `json:"initiative_deputy"`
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
	ImpactAreas   []MappedImpactArea   `json:"impacts" wire:"null"`
	GlobalTargets []LinkedGlobalTarget `json:"impactsTarge" wire:"null"`
	SDGTargets    []LinkedSDGTarget    `json:"sdgTargets" wire:"null"`
}

// FlatProgramMapping is one program's mappings of a result. An accepted contributor without any has no id or
// name.
type FlatProgramMapping struct {
	ProgramID        int64        `json:"initiative_id,omitzero"`
	ProgramCode      string       `json:"official_code,omitzero"`
	ProgramShortName string       `json:"short_name,omitzero"`
	Rows             []MappingRow `json:"result_toc_results"`
}

// Folder is a link to the folder that holds one type of report for a phase.
type Folder struct {
	ID            int64             `json:"result_folders_id" wire:"string"`
	URL           string            `json:"folder_path"`
	TypeID        opt.Either[int64] `json:"folder_type_id"`
	PhaseID       opt.Either[int64] `json:"phase_id"`
	Justification opt.Of[string]    `json:"justification"`
	Active        bool              `json:"is_active"`
	CreatedAt     time.Time         `json:"created_date"`
}

// FolderType is a type of report folder.
type FolderType struct {
	ID            int64          `json:"result_folders_type_id" wire:"string"`
	Name          string         `json:"name"`
	Justification opt.Of[string] `json:"justification"`
	Active        bool           `json:"is_active"`
	CreatedAt     time.Time      `json:"created_date"`
}

// GeneralInformation is the first section of a result.
type GeneralInformation struct {
	ResultID    int64          `json:"result_id" wire:"string"`
	Title       string         `json:"result_name"`
	Description opt.Of[string] `json:"result_description"`
	Type        int64          `json:"result_type_id"`
	TypeName    string         `json:"result_type_name"`
	Level       int64          `json:"result_level_id"`
	LevelName   string         `json:"result_level_name"`
	// The row that ties the result to its owner. It is not the program's id.
	OwnerLinkID             int64        `json:"initiative_id"`
	PhaseName               string       `json:"phase_name"`
	PhaseYear               opt.Of[int]  `json:"phase_year"`
	Carried                 opt.Of[bool] `json:"is_replicated" wire:"bit"`
	GenderTag               int64        `json:"gender_tag_id" wire:"string,null"`
	GenderComponentIDs      []int64      `json:"gender_impact_area_id" wire:"string"`
	ClimateTag              int64        `json:"climate_change_tag_id" wire:"string,null"`
	ClimateComponentIDs     []int64      `json:"climate_impact_area_id" wire:"string"`
	NutritionTag            int64        `json:"nutrition_tag_level_id" wire:"string,null"`
	NutritionComponentIDs   []int64      `json:"nutrition_impact_area_id" wire:"string"`
	EnvironmentTag          int64        `json:"environmental_biodiversity_tag_level_id" wire:"string,null"`
	EnvironmentComponentIDs []int64      `json:"environmental_biodiversity_impact_area_id" wire:"string"`
	PovertyTag              int64        `json:"poverty_tag_level_id" wire:"string,null"`
	PovertyComponentIDs     []int64      `json:"poverty_impact_area_id" wire:"string"`
	// Whether it is a key result story.
	KeyStory         bool                   `json:"is_krs"`
	KeyStoryURL      opt.Of[string]         `json:"krs_url"`
	ContactName      opt.Of[string]         `json:"lead_contact_person"`
	Contact          *StaffMember           `json:"lead_contact_person_data"`
	Actors           []ActorInstitution     `json:"institutions"`
	ActorTypes       []ActorInstitutionType `json:"institutions_type"`
	Discontinued     opt.Of[bool]           `json:"is_discontinued" wire:"bit"`
	Discontinuations []Discontinuation      `json:"discontinued_options"`
}

// GeoScopeInfo describes a geographic scope.
type GeoScopeInfo struct {
	ID          int64          `json:"id"`
	Name        string         `json:"name"`
	Description opt.Of[string] `json:"description"`
}

// Geography is where a result applies. The extra scope is where an innovation could apply besides.
type Geography struct {
	// 0 until saved. One country reads as GeoMultiNational, like several.
	GeoScope          int64           `json:"geo_scope_id"`
	HasRegions        opt.Of[bool]    `json:"has_regions"`
	Regions           []ResultRegion  `json:"regions"`
	HasCountries      opt.Of[bool]    `json:"has_countries"`
	Countries         []ResultCountry `json:"countries"`
	HasExtraGeoScope  opt.Of[bool]    `json:"has_extra_geo_scope"`
	ExtraGeoScope     int64           `json:"extra_geo_scope_id" wire:"null"`
	HasExtraRegions   opt.Of[bool]    `json:"has_extra_regions"`
	ExtraRegions      []ResultRegion  `json:"extra_regions"`
	HasExtraCountries opt.Of[bool]    `json:"has_extra_countries"`
	ExtraCountries    []ResultCountry `json:"extra_countries"`
}

// GlobalTarget is a 2030 target of an impact area.
type GlobalTarget struct {
	ID             int64  `json:"targetId"`
	Statement      string `json:"target"`
	ImpactAreaID   int64  `json:"impactAreaId"`
	ImpactAreaName string `json:"name"`
}

// GlobalTargetInput names an impact area's global target.
type GlobalTargetInput struct {
	ID opt.Of[int64] `json:"targetId,omitzero"`
}

// GrantRoleRequest names a role and where it is held.
type GrantRoleRequest struct {
	UserID opt.Of[int64] `json:"user,omitzero"`
	Role   opt.Of[int64] `json:"role,omitzero"`
	Target *RoleTarget   `json:"target,omitzero"`
}

// HeldRole is a role that a user holds, and where.
type HeldRole struct {
	Role         int64  `json:"role_id"`
	RoleName     string `json:"description"`
	Scope        int64  `json:"role_level_id"`
	ScopeName    string `json:"role_level_name"`
	ProgramID    int64  `json:"initiative_id,omitzero" wire:"null"`
	ActionAreaID int64  `json:"action_area_id,omitzero" wire:"null"`
}

// Identity is the user that a token names.
type Identity struct {
	ID        int64  `json:"id"`
	Email     string `json:"email"`
	FirstName string `json:"first_name,omitzero"`
	LastName  string `json:"last_name,omitzero"`
}

// ImpactAreaComponent is a part of an impact area that a Principal tag can name.
type ImpactAreaComponent struct {
	ID   int64  `json:"id" wire:"string"`
	Name string `json:"name"`
	// Gender, Climate, Nutrition, Environmental or Poverty.
	ImpactArea string `json:"impact_area"`
	Active     bool   `json:"is_active"`
}

// ImpactAreaIndicator measures progress in an impact area.
type ImpactAreaIndicator struct {
	ID           int64           `json:"id"`
	Name         string          `json:"name"`
	Statement    string          `json:"indicator_statement"`
	ImpactAreaID int64           `json:"impact_area_id"`
	TargetYear   int             `json:"target_year"`
	TargetUnit   string          `json:"target_unit"`
	TargetValue  opt.Of[float64] `json:"value"`
	// Whether projected benefits use it.
	ProjectedBenefits bool `json:"is_aplicable_projected_benefits" wire:"bit"`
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
	ProgramID opt.Of[int64] `json:"init,omitzero"`
	// Action area outcomes.
	OutcomeIDs      []ActionAreaOutcomeInput `json:"action"`
	GlobalTargetIDs []GlobalTargetInput      `json:"consImpactTarget"`
	SDGTargets      []SDGTargetInput         `json:"consSdgTargets"`
}

// Inbox is a user's notifications and the recent announcements.
type Inbox struct {
	Unread        []Notification `json:"notificationsPending"`
	Read          []Notification `json:"notificationsViewed"`
	Announcements []Announcement `json:"notificationAnnouncement"`
}

// Indicator is a measure of a ToC node.
type Indicator struct {
	ID int64 `json:"indicator_id"`
	// The text id by which a result's mapping names the indicator.
	Key string `json:"related_node_id"`
	// Its id in the ToC tool.
	SourceKey   string         `json:"toc_result_indicator_id"`
	Description string         `json:"indicator_description"`
	Unit        string         `json:"unit_messurament"`
	Kind        string         `json:"type_value"`
	KindName    opt.Of[string] `json:"type_name"`
	Location    string         `json:"location"`
}

// IndicatorDetail is an indicator with the results that report against its targets.
type IndicatorDetail struct {
	Key         string         `json:"toc_results_indicator_id"`
	Description string         `json:"indicator_description"`
	Unit        string         `json:"unit_messurament"`
	Location    string         `json:"location"`
	Places      opt.Of[string] `json:"full_geo"`
	ToCPhaseID  string         `json:"phase"`
	Kind        string         `json:"type_value"`
	KindName    string         `json:"statement"`
	// The type of result that it counted in 2022-2024, or zero.
	ResultType     int64  `json:"number_result_type"`
	ResultTypeName string `json:"type"`
	// The result that was asked about.
	Result *IndicatorSubject `json:"result,omitzero"`
	// Only those dated by a full date in the result's year.
	Targets []TargetDetail `json:"targets"`
	// Whether the target is a number.
	Calculable opt.Of[bool]    `json:"is_calculable"`
	Total      opt.Of[float64] `json:"total"`
}

// IndicatorProgress is an indicator with this year's target and what has been achieved.
type IndicatorProgress struct {
	Indicator
	// In whole numbers.
	Target float64 `json:"target_value_sum" wire:"string"`
	// The sum over quality assessed and approved results.
	Achieved float64 `json:"actual_achieved_value_sum"`
	// Achieved over the target, to one decimal. It may pass 100.
	Percent      float64         `json:"progress_percentage" wire:"percent"`
	TargetNumber opt.Either[int] `json:"number_target"`
	// A year, or a full date.
	TargetDate opt.Either[string] `json:"target_date"`
	// The target as the program wrote it.
	TargetText  opt.Either[string] `json:"target_value"`
	ResultLevel int64              `json:"result_level_id"`
	// The type of result that it counts, if there is one.
	ResultType          int64          `json:"result_type_id" wire:"null"`
	ResultTypeName      opt.Of[string] `json:"result_type_name"`
	CenterInstitutionID int64          `json:"center_id" wire:"null"`
	CenterAcronym       opt.Of[string] `json:"center_acronym"`
	// Only in an area of work.
	ByCenter *CenterTargetList `json:"targets_by_center,omitzero"`
}

// IndicatorReport is what a result adds to an indicator.
type IndicatorReport struct {
	IndicatorID opt.Either[string] `json:"indicator_id,omitzero"`
	// Needs TargetNumber and TargetYear. PRMS keeps two decimals.
	Contribution opt.Of[float64]    `json:"contributing_indicator,omitzero"`
	TargetNumber opt.Either[string] `json:"number_target,omitzero"`
	// Only amounts of the active year count.
	TargetYear opt.Either[string] `json:"target_date,omitzero" wire:"string"`
	ID         opt.Either[string] `json:"id,omitzero"`
}

// IndicatorResult is a result that counts towards an indicator.
type IndicatorResult struct {
	ID         int64  `json:"result_id"`
	Code       int64  `json:"result_code" wire:"string"`
	Title      string `json:"title"`
	Status     int64  `json:"status_id"`
	StatusName string `json:"status_name"`
	PhaseID    int64  `json:"version_id" wire:"string"`
	// The caller's role in the owning program, or else in the application.
	Role         int64           `json:"role_id" wire:"null"`
	Contribution opt.Of[float64] `json:"contributing_indicator"`
}

// IndicatorResultList is the results that count towards an indicator.
type IndicatorResultList struct {
	Results      []IndicatorResult `json:"contributors"`
	NodeID       int64             `json:"resultTocResultId"`
	IndicatorKey string            `json:"tocResultIndicatorId"`
}

// IndicatorSubject is a result with its type and phase.
type IndicatorSubject struct {
	Code        int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Type        int64          `json:"result_type_id"`
	TypeName    string         `json:"name"`
	Level       int64          `json:"result_level_id"`
	Status      int64          `json:"status_id" wire:"string"`
	Source      string         `json:"source"`
	Year        int            `json:"reported_year_id"`
	Active      bool           `json:"is_active" wire:"bit"`
	InQA        bool           `json:"in_qa" wire:"bit"`
	Carried     bool           `json:"is_replicated" wire:"bit"`
	NoPartners  bool           `json:"no_applicable_partner" wire:"bit"`
	PhaseID     int64          `json:"version_id" wire:"string"`
	PhaseName   string         `json:"phase_name"`
	PhaseYear   int            `json:"phase_year"`
	PhaseOpen   bool           `json:"status" wire:"bit"`
	ToCPhaseID  opt.Of[string] `json:"toc_pahse_id"`
	PortfolioID int64          `json:"portfolio_id" wire:"null"`
}

// InitiativeOutcome is an outcome that an initiative means to reach by its end.
type InitiativeOutcome struct {
	ID       int64  `json:"id"`
	StageID  int64  `json:"initvStgId"`
	TypeName string `json:"type_name"`
	// In the proposal database's numbering, not a ResultType.
	TypeID      int64  `json:"result_type"`
	Title       string `json:"result_title"`
	Description string `json:"result_description"`
	Global      bool   `json:"is_global" wire:"bit"`
	Active      bool   `json:"active" wire:"bit"`
}

// InitiativeScores are an initiative's climate and gender markers.
type InitiativeScores struct {
	InitiativeCode string `json:"ID"`
	InitiativeID   int64  `json:"initiative_id"`
	// Such as "Score 2".
	Adaptation     opt.Of[string] `json:"adaptation_score"`
	AdaptationText opt.Of[string] `json:"adaptation_desc"`
	Mitigation     opt.Of[string] `json:"mitigation_score"`
	MitigationText opt.Of[string] `json:"mitigation_desc"`
	Gender         opt.Of[string] `json:"gender_score"`
	GenderText     opt.Of[string] `json:"gender_desc"`
}

// InnovationAssessment is the levels of one innovation in one package.
type InnovationAssessment struct {
	// The row that puts it in this package.
	LinkID    int64        `json:"result_by_innovation_package_id" wire:"string"`
	PackageID int64        `json:"result_innovation_package_id" wire:"string"`
	ResultID  int64        `json:"result_id" wire:"string"`
	Result    ResultRecord `json:"obj_result"`
	// 1 for the core innovation, 2 for a complementary one.
	RoleID int64 `json:"ipsr_role_id" wire:"string"`
	// The level that the evidence supports.
	Readiness        int64          `json:"readiness_level_evidence_based" wire:"null"`
	ReadinessInfo    *ReadinessInfo `json:"obj_readiness_level_evidence_based"`
	ReadinessURL     opt.Of[string] `json:"readinees_evidence_link"`
	ReadinessDetails opt.Of[string] `json:"readiness_details_of_evidence"`
	// The level that the evidence supports.
	Use        int64          `json:"use_level_evidence_based" wire:"string,null"`
	UseInfo    *UseLevelInfo  `json:"obj_use_level_evidence_based"`
	UseURL     opt.Of[string] `json:"use_evidence_link"`
	UseDetails opt.Of[string] `json:"use_details_of_evidence"`
	// This and the next three are what the expert workshop found.
	CurrentReadiness   int64 `json:"current_innovation_readiness_level" wire:"null"`
	CurrentUse         int64 `json:"current_innovation_use_level" wire:"string,null"`
	PotentialReadiness int64 `json:"potential_innovation_readiness_level" wire:"null"`
	PotentialUse       int64 `json:"potential_innovation_use_level" wire:"string,null"`
	Active             bool  `json:"is_active"`
}

// InnovationAssessmentInput sets the levels of one innovation in a package. Fields that are left out stay as they
// are.
type InnovationAssessmentInput struct {
	// Names a complementary innovation. The core needs no id.
	ResultID opt.Of[int64] `json:"result_id,omitzero"`
	// Names it by its row in the package instead.
	LinkID opt.Of[int64] `json:"result_by_innovation_package_id,omitzero"`
	// Above Readiness0 it needs a ReadinessURL.
	Readiness        opt.Of[int64]  `json:"readiness_level_evidence_based,omitzero"`
	ReadinessURL     opt.Of[string] `json:"readinees_evidence_link"`
	ReadinessDetails opt.Of[string] `json:"readiness_details_of_evidence"`
	// Above Use0 it needs a UseURL.
	Use        opt.Of[int64]  `json:"use_level_evidence_based,omitzero"`
	UseURL     opt.Of[string] `json:"use_evidence_link"`
	UseDetails opt.Of[string] `json:"use_details_of_evidence"`
	// This and the next three are what the expert workshop found.
	CurrentReadiness   opt.Of[int64] `json:"current_innovation_readiness_level,omitzero"`
	CurrentUse         opt.Of[int64] `json:"current_innovation_use_level,omitzero"`
	PotentialReadiness opt.Of[int64] `json:"potential_innovation_readiness_level,omitzero"`
	PotentialUse       opt.Of[int64] `json:"potential_innovation_use_level,omitzero"`
}

// InnovationCharacterInfo describes how far an innovation departs from what came before.
type InnovationCharacterInfo struct {
	ID         int64          `json:"id"`
	Name       string         `json:"name"`
	Definition opt.Of[string] `json:"definition"`
}

// InnovationDevelopment is the section of an innovation being developed.
type InnovationDevelopment struct {
	ID              int64          `json:"result_innovation_dev_id"`
	ResultID        int64          `json:"results_id" wire:"string"`
	Result          *Result        `json:"result,omitzero"`
	ShortTitle      opt.Of[string] `json:"short_title"`
	Character       int64          `json:"innovation_characterization_id" wire:"null"`
	Nature          int64          `json:"innovation_nature_id" wire:"null"`
	NewVariety      opt.Of[bool]   `json:"is_new_variety"`
	Varieties       opt.Of[int]    `json:"number_of_varieties" wire:"string"`
	Developers      opt.Of[string] `json:"innovation_developers"`
	Collaborators   opt.Of[string] `json:"innovation_collaborators"`
	Acknowledgement opt.Of[string] `json:"innovation_acknowledgement"`
	Readiness       int64          `json:"innovation_readiness_level_id" wire:"null"`
	// In the phase before.
	PreviousReadiness      int64          `json:"previous_irl" wire:"null"`
	ReadinessText          opt.Of[string] `json:"readiness_level"`
	ReadinessJustification opt.Of[string] `json:"evidences_justification"`
	// Whether the innovation's profile is to be published as a PDF.
	PublishProfile    opt.Of[bool] `json:"innovation_pdf" wire:"bit"`
	HasScalingStudies opt.Of[bool] `json:"has_scaling_studies" wire:"bit"`
	// Empty below Readiness6.
	ScalingStudyURLs []string     `json:"scaling_studies_urls"`
	UsersUndecided   opt.Of[bool] `json:"innovation_user_to_be_determined" wire:"bit"`
	// The expected users.
	Users              InnovationUsers     `json:"innovatonUse"`
	ProgramBudgets     []ProgramBudget     `json:"initiative_expected_investment"`
	ProjectBudgets     []ProjectBudget     `json:"bilateral_expected_investment"`
	PartnerBudgets     []PartnerBudget     `json:"institutions_expected_investment"`
	ReferenceMaterials []ReferenceMaterial `json:"reference_materials"`
	Pictures           []ReferenceMaterial `json:"pictures"`
	HasLeadCenter      bool                `json:"has_lead_center"`
	// A center's code: the lead center's, if there is one.
	IPSupportCenter opt.Of[string] `json:"ip_support_center_id"`
	Active          bool           `json:"is_active" wire:"bit"`
	CreatedBy       int64          `json:"created_by"`
	CreatedAt       time.Time      `json:"created_date"`
	UpdatedBy       int64          `json:"last_updated_by" wire:"null"`
	UpdatedAt       time.Time      `json:"last_updated_date" wire:"null"`
}

// InnovationLinks says whether a policy change is linked to innovations.
type InnovationLinks struct {
	Development opt.Of[bool] `json:"linked_innovation_dev,omitzero"`
	Use         opt.Of[bool] `json:"linked_innovation_use,omitzero"`
}

// InnovationNatureInfo describes a kind of innovation, such as technological.
type InnovationNatureInfo struct {
	ID         int64          `json:"code"`
	Name       string         `json:"name"`
	Definition opt.Of[string] `json:"definition"`
}

// InnovationUse is the section of an innovation in use. The embedded users are those of today.
type InnovationUse struct {
	InnovationUsers
	ID       int64 `json:"result_innovation_use_id"`
	ResultID int64 `json:"results_id" wire:"string"`
	// From 0 to 9, as it was saved.
	Level int `json:"level"`
	// The level's row in the catalog. It is not the level, and Save does not take it.
	CatalogID          int64             `json:"innovation_use_level_id" wire:"string"`
	LevelExplanation   opt.Of[string]    `json:"readiness_level_explanation"`
	HasInnovationLink  opt.Of[bool]      `json:"has_innovation_link" wire:"bit"`
	LinkedResultIDs    []opt.Of[int64]   `json:"linked_results" wire:"string"`
	HasScalingStudies  opt.Either[bool]  `json:"has_scaling_studies"`
	ScalingStudyURLs   []string          `json:"scaling_studies_urls"`
	UsersUndecided     opt.Of[bool]      `json:"innov_use_to_be_determined" wire:"bit"`
	By2030             InnovationUsers   `json:"innovation_use_2030"`
	By2030Undecided    opt.Of[bool]      `json:"innov_use_2030_to_be_determined" wire:"bit"`
	ProgramInvestments []Investment      `json:"investment_programs"`
	ProjectInvestments []Investment      `json:"investment_bilateral"`
	PartnerInvestments []Investment      `json:"investment_partners"`
	Discontinued       opt.Of[bool]      `json:"is_discontinued" wire:"bit"`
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
	Actors        []ActorInput            `json:"actors"`
	Organizations []UserOrganizationInput `json:"organization"`
	Measures      []MeasureInput          `json:"measures"`
}

// Institution is an organization that can be a partner.
type Institution struct {
	ID       int64          `json:"institutions_id"`
	Name     string         `json:"institutions_name"`
	Acronym  opt.Of[string] `json:"institutions_acronym"`
	Website  opt.Of[string] `json:"website_link"`
	TypeID   int64          `json:"institutions_type_id"`
	TypeName string         `json:"institutions_type_name"`
	// The country's name.
	Headquarters opt.Of[string] `json:"headquarter_name"`
	Center       bool           `json:"is_center" wire:"bit"`
}

// InstitutionRef is an institution's id and names.
type InstitutionRef struct {
	ID      int64          `json:"id"`
	Name    string         `json:"name"`
	Acronym opt.Of[string] `json:"acronym"`
}

// InstitutionTicket is CLARISA's record of a request for a new institution.
type InstitutionTicket struct {
	ID             int64  `json:"id"`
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
	ID   int64  `json:"institutions_type_id"`
	Name string `json:"institutions_type_name"`
	// Retired, and kept for old results.
	Legacy opt.Either[bool] `json:"is_legacy"`
}

// InstitutionTypeChain is an institution type with the broader types above it.
type InstitutionTypeChain struct {
	ID       int64                 `json:"code"`
	Name     string                `json:"name"`
	ParentID int64                 `json:"id_parent" wire:"null"`
	Legacy   bool                  `json:"is_legacy"`
	Parent   *InstitutionTypeChain `json:"obj_parent,omitzero"`
}

// InstitutionTypeNode is a kind of institution in the tree of kinds.
type InstitutionTypeNode struct {
	ID     int64  `json:"code"`
	Name   string `json:"name"`
	Legacy bool   `json:"is_legacy"`
	// Only the second level has it.
	ParentID int64 `json:"id_parent,omitzero" wire:"null"`
	// A top kind's most specific subtypes.
	Subtypes []InstitutionTypeNode `json:"childrens,omitzero"`
}

// InvestingPartnerInput sets what a partner of a package expects to invest in it.
type InvestingPartnerInput struct {
	InstitutionID *PartnerKey `json:"obj_result_institution,omitzero"`
	// Names the partner by a PartnerBudget's PartnerLinkID instead.
	LinkID opt.Of[int64] `json:"result_institution_id,omitzero"`
	// In US dollars; left out, it is cleared.
	Amount    opt.Of[float64] `json:"kind_cash"`
	Undecided opt.Of[bool]    `json:"is_determined"`
	// False removes the row.
	Active opt.Of[bool] `json:"is_active,omitzero"`
}

// InvestingProgramInput sets what the owner or a contributing program expects to invest in a package.
type InvestingProgramInput struct {
	ProgramID *ProgramKey `json:"obj_result_initiative,omitzero"`
	// In US dollars; left out, it is cleared. The step is incomplete while an investor has neither it nor Undecided.
	Amount opt.Of[float64] `json:"kind_cash"`
	// True clears the amount.
	Undecided opt.Of[bool] `json:"is_determined"`
	// False removes the row for good.
	Active opt.Of[bool]  `json:"is_active,omitzero"`
	LinkID opt.Of[int64] `json:"result_initiative_id,omitzero"`
}

// InvestingProjectInput sets what a bilateral project of a package expects to invest in it.
type InvestingProjectInput struct {
	ProjectID *ProjectKey `json:"obj_result_project,omitzero"`
	// In US dollars; left out, it is cleared.
	Amount opt.Of[float64] `json:"kind_cash"`
	// True clears the amount.
	Undecided opt.Of[bool] `json:"is_determined"`
	// False removes the row.
	Active opt.Of[bool]  `json:"is_active,omitzero"`
	LinkID opt.Of[int64] `json:"result_project_id,omitzero"`
}

// Investment is what a program, project or partner puts into the use of an innovation.
type Investment struct {
	// Of the program, project or institution.
	InvestorID opt.Either[int64] `json:"id"`
	// A program's code or a partner's acronym.
	Code opt.Of[string] `json:"official_code"`
	Name opt.Of[string] `json:"name"`
	// In US dollars, in cash and in kind.
	Amount opt.Of[float64] `json:"kind_cash"`
	// The amount is yet to be determined.
	Undecided opt.Of[bool] `json:"is_determined"`
}

// InvestmentInput sets what a program, project or partner of the result puts into the use of an innovation.
type InvestmentInput struct {
	// Of the program, project or institution.
	InvestorID opt.Of[int64] `json:"id,omitzero"`
	ProjectID  opt.Of[int64] `json:"project_id,omitzero"`
	// In US dollars. Unset clears it.
	Amount opt.Of[float64] `json:"kind_cash"`
	// True clears the amount, except a partner's.
	Undecided opt.Of[bool] `json:"is_determined"`
}

// InvitationInput names a program to invite as a contributor.
type InvitationInput struct {
	ProgramID opt.Of[int64] `json:"initiative_id,omitzero"`
}

// InvitedProgram is a program whose contribution to a result awaits an answer.
type InvitedProgram struct {
	ID        int64  `json:"id"`
	Code      string `json:"official_code"`
	Name      string `json:"initiative_name"`
	ShortName string `json:"short_name"`
	RequestID int64  `json:"share_result_request_id"`
	Status    int64  `json:"request_status_id"`
	Active    bool   `json:"is_active" wire:"bit"`
}

// InvitedProgramInput invites a program, or withdraws an invitation.
type InvitedProgramInput struct {
	ID opt.Of[int64] `json:"id,omitzero"`
	// False withdraws the request that RequestID names.
	Active    opt.Either[bool] `json:"is_active,omitzero"`
	RequestID opt.Of[int64]    `json:"share_result_request_id,omitzero"`
}

// KeyResultStory is a result that an initiative highlights. Its lists are texts, joined with "; " or "<br>".
type KeyResultStory struct {
	ResultCode int64 `json:"result_code" wire:"string"`
	// The title after "Result Code: 5001-".
	Heading opt.Of[string] `json:"result_title"`
	// Whether the result is an impact contribution.
	Impact                  bool           `json:"is_impact" wire:"bit"`
	Owner                   string         `json:"primary_submitter"`
	ContributingInitiatives opt.Of[string] `json:"contributing_initiative"`
	Centers                 opt.Of[string] `json:"contributing_center"`
	Partners                opt.Of[string] `json:"contribution_external_partner"`
	Countries               opt.Of[string] `json:"countries"`
	LegacyURL               opt.Of[string] `json:"web_legacy"`
	ImpactAreas             opt.Of[string] `json:"impact_areas" wire:"null"`
	GlobalTargets           opt.Of[string] `json:"global_targets"`
	PrimaryImpactAreaID     int64          `json:"impact_area_id" wire:"null"`
	OtherImpactAreas        opt.Of[string] `json:"other_impact_areas"`
}

// KnowledgeProduct is PRMS's copy of a publication's metadata. Its places are in the result's geography.
type KnowledgeProduct struct {
	// Of the knowledge product, not of the result.
	ID     int64          `json:"id" wire:"string"`
	Handle opt.Of[string] `json:"handle"`
	// As first reported.
	Title       opt.Of[string] `json:"title"`
	Description opt.Of[string] `json:"description"`
	Type        opt.Of[string] `json:"type"`
	License     opt.Of[string] `json:"licence"`
	// Joined with "; ".
	Commodities opt.Of[string] `json:"commodity"`
	// Joined with "; ".
	Sponsors        opt.Of[string]      `json:"sponsor"`
	Authors         []Author            `json:"authors"`
	Keywords        []string            `json:"keywords"`
	AgrovocKeywords []string            `json:"agrovoc_keywords"`
	Affiliations    []AuthorAffiliation `json:"institutions"`
	Global          bool                `json:"is_global_geoscope"`
	// The repository's, then a citation index's.
	Metadata           []PublicationMetadata `json:"metadata"`
	RepositoryMetadata *PublicationMetadata  `json:"metadataCG"`
	// Empty if no index lists the publication.
	IndexMetadata     *PublicationMetadata `json:"metadataWOS"`
	AltmetricURL      string               `json:"altmetric_detail_url,omitzero"`
	AltmetricImageURL opt.Of[string]       `json:"altmetric_image_url"`
	FAIR              FAIRScores           `json:"fair_data"`
	// The year of publication that the result's phase accepts.
	PhaseYear       opt.Of[int]    `json:"cgspace_phase_year"`
	MELIA           bool           `json:"is_melia"`
	MELIAPlanned    opt.Of[bool]   `json:"melia_previous_submitted"`
	MELIATypeID     int64          `json:"melia_type_id" wire:"null"`
	ProposalStudyID int64          `json:"ost_melia_study_id" wire:"string,null"`
	ToCStudyID      opt.Of[string] `json:"toc_melia_study_id"`
	Warnings        []string       `json:"warnings"`
}

// LegacyLink is a link to a report from before PRMS.
type LegacyLink struct {
	LinkID int64          `json:"link_result_id" wire:"string"`
	FromID int64          `json:"origin_result_id" wire:"string"`
	URL    opt.Of[string] `json:"legacy_link"`
}

// LegacyLinkInput is a link to a report from before PRMS.
type LegacyLinkInput struct {
	URL opt.Of[string] `json:"legacy_link,omitzero"`
}

// LevelTypes is a result level with the types that it allows.
type LevelTypes struct {
	ResultLevelInfo
	Types []ResultTypeInfo `json:"result_type"`
}

// LinkableResult is a result that an innovation may be linked to.
type LinkableResult struct {
	ID            int64       `json:"id" wire:"string"`
	Code          int64       `json:"result_code" wire:"string"`
	Title         string      `json:"title"`
	TypeName      string      `json:"name"`
	PhaseYear     opt.Of[int] `json:"phase_year"`
	PortfolioCode string      `json:"acronym"`
}

// LinkedGlobalTarget is an impact area's global target that a result or mapping is linked to.
type LinkedGlobalTarget struct {
	GlobalTarget
	LinkID   int64 `json:"result_impact_area_target_id,omitzero"`
	ResultID int64 `json:"result_id,omitzero" wire:"string"`
}

// LinkedPhase is a phase with the phases and the portfolio that it refers to.
type LinkedPhase struct {
	Phase
	Previous       *Phase     `json:"obj_previous_phase"`
	ReportingPhase *Phase     `json:"obj_reporting_phase"`
	Portfolio      *Portfolio `json:"obj_portfolio"`
	// No result is in the phase, and no other phase follows it.
	Deletable bool `json:"can_be_deleted"`
}

// LinkedResult is a result that another links to.
type LinkedResult struct {
	LinkID       int64          `json:"link_result_id" wire:"string"`
	FromID       int64          `json:"origin_result_id" wire:"string"`
	ID           int64          `json:"id" wire:"string"`
	Code         int64          `json:"result_code" wire:"string"`
	Title        string         `json:"title"`
	Description  opt.Of[string] `json:"description"`
	Type         int64          `json:"result_type_id"`
	TypeName     string         `json:"result_type"`
	Level        int64          `json:"result_level_id"`
	LevelName    string         `json:"result_level"`
	Status       int64          `json:"status_id" wire:"string"`
	StatusName   string         `json:"status_name"`
	Submitted    bool           `json:"status" wire:"bit"`
	PhaseID      int64          `json:"version_id" wire:"string"`
	PhaseName    string         `json:"phase_name"`
	Year         opt.Of[int]    `json:"reported_year_id"`
	GenderTag    int64          `json:"gender_tag_level_id" wire:"string,null"`
	GeoScope     int64          `json:"geographic_scope_id" wire:"null"`
	HasRegions   opt.Of[bool]   `json:"has_regions" wire:"bit"`
	HasCountries opt.Of[bool]   `json:"has_countries" wire:"bit"`
	NoPartners   bool           `json:"no_applicable_partner" wire:"bit"`
	// False once the linked result is deleted.
	Active bool `json:"is_active" wire:"bit"`
}

// LinkedSDGTarget is an SDG target that a result or mapping is linked to.
type LinkedSDGTarget struct {
	SDGTarget
	GoalCode      string `json:"financial_code"`
	GoalName      string `json:"full_name"`
	GoalShortName string `json:"short_name"`
	LinkID        int64  `json:"result_sdg_target_id,omitzero"`
	ResultID      int64  `json:"result_id,omitzero" wire:"string"`
}

// Links is what a result links to. Links go one way.
type Links struct {
	Results     []LinkedResult  `json:"links"`
	Legacy      []LegacyLink    `json:"legacy_link"`
	Innovations InnovationLinks `json:"linkedInnovation"`
}

// ListPartnerMatchesRequest selects the phase whose matches to list.
type ListPartnerMatchesRequest struct {
	PhaseID opt.Of[int64] `json:"phase_id,omitzero"`
}

// ListedPackage is a package as lists show it.
type ListedPackage struct {
	ID         int64  `json:"id" wire:"string"`
	Code       int64  `json:"result_code" wire:"string"`
	Title      string `json:"title"`
	Type       int64  `json:"result_type_id"`
	TypeName   string `json:"result_type"`
	Level      int64  `json:"result_level_id"`
	LevelName  string `json:"result_level_name"`
	StatusName string `json:"status"`
	OwnerID    int64  `json:"initiative_id"`
	// The same as OwnerID.
	SubmitterID int64  `json:"submitter_id"`
	OwnerCode   string `json:"official_code"`
	// The caller's role in the owning program, or 0. Only ListUnpaged gives it.
	Role    int64 `json:"role_id,omitzero" wire:"null"`
	PhaseID int64 `json:"version_id" wire:"string"`
	// The phase's name and its portfolio's code, as in "IPSR 2025 - P25".
	PhaseName opt.Of[string] `json:"phase_name"`
	PhaseYear opt.Of[int]    `json:"phase_year"`
	PhaseOpen bool           `json:"phase_status" wire:"bit"`
	Year      opt.Of[int]    `json:"reported_year_id"`
	// The same as Year.
	ReportedYear opt.Of[int] `json:"reported_year"`
	// "New" for a package of the active year.
	Badge string `json:"is_new"`
	// The owner's portfolio.
	PortfolioID   int64          `json:"portfolio_id" wire:"null"`
	PortfolioName opt.Of[string] `json:"portfolio_name"`
	PortfolioCode opt.Of[string] `json:"acronym"`
	// One country reads as GeoMultiNational, like several.
	GeoScope         int64          `json:"geographic_scope_id" wire:"null"`
	NoPartners       bool           `json:"no_applicable_partner" wire:"bit"`
	InQA             bool           `json:"inQA" wire:"bit"`
	CreatorFirstName opt.Of[string] `json:"create_first_name"`
	CreatorLastName  opt.Of[string] `json:"create_last_name"`
	CreatedAt        time.Time      `json:"created_date"`
	// The programs that the package may be carried to.
	Successors []OwnerSuccessor `json:"initiative_entity_map"`
	// The caller's roles in the 2025-2030 portfolio; the same on every package.
	CallerRoles []CallerProgramRole `json:"initiative_entity_user"`
}

// ListedResult is a result as lists show it.
type ListedResult struct {
	ID             int64  `json:"id" wire:"string"`
	Code           int64  `json:"result_code" wire:"string"`
	Title          string `json:"title"`
	Type           int64  `json:"result_type_id"`
	TypeName       string `json:"result_type"`
	Level          int64  `json:"result_level_id"`
	LevelName      string `json:"result_level_name"`
	Status         int64  `json:"status_id" wire:"string"`
	StatusName     string `json:"status_name"`
	Submitted      bool   `json:"status" wire:"bit"`
	OwnerID        int64  `json:"submitter_id"`
	OwnerCode      string `json:"submitter"`
	OwnerName      string `json:"submitter_name"`
	OwnerShortName string `json:"submitter_short_name"`
	// The caller's role in the owning program, or 0.
	Role     int64          `json:"role_id" wire:"null"`
	RoleName opt.Of[string] `json:"role_name"`
	PhaseID  int64          `json:"version_id" wire:"string"`
	// The phase's name and its portfolio's code, as in "Reporting 2025 - P25".
	PhaseName opt.Of[string] `json:"phase_name"`
	PhaseYear opt.Of[int]    `json:"phase_year"`
	PhaseOpen bool           `json:"phase_status" wire:"bit"`
	Year      opt.Of[int]    `json:"reported_year"`
	// "New" for a result of the active year.
	Badge string `json:"is_new"`
	// The owner's portfolio.
	PortfolioID      int64          `json:"portfolio_id" wire:"null"`
	PortfolioName    opt.Of[string] `json:"portfolio_name"`
	PortfolioCode    opt.Of[string] `json:"acronym"`
	GeoScope         int64          `json:"geographic_scope_id" wire:"null"`
	NoPartners       bool           `json:"no_applicable_partner" wire:"bit"`
	InQA             bool           `json:"inQA" wire:"bit"`
	LegacyID         opt.Of[string] `json:"legacy_id"`
	CreatedBy        int64          `json:"created_by"`
	CreatorFirstName opt.Of[string] `json:"create_first_name"`
	CreatorLastName  opt.Of[string] `json:"create_last_name"`
	CreatedAt        time.Time      `json:"created_date"`
	// This and the next two are not given by ListUnpaged.
	Funding                   string       `json:"source_name,omitzero"`
	HasDiscontinuationReasons opt.Of[bool] `json:"has_discontinued_options,omitzero" wire:"bit"`
	// The acronym of the leading center.
	LeadCenter opt.Of[string] `json:"lead_center,omitzero"`
	// The programs that the result may be carried to.
	Successors []OwnerSuccessor `json:"initiative_entity_map"`
	// The caller's roles in the 2025-2030 portfolio; the same on every result.
	CallerRoles []CallerProgramRole `json:"initiative_entity_user"`
}

// ListedReview is a bilateral result in a program's review list.
type ListedReview struct {
	ResultID    int64          `json:"id" wire:"string"`
	ResultCode  int64          `json:"result_code" wire:"string"`
	Title       string         `json:"result_title"`
	TypeName    string         `json:"indicator_category"`
	Status      int64          `json:"status_id" wire:"string"`
	StatusName  string         `json:"status_name"`
	ProjectID   int64          `json:"project_id" wire:"string,null"`
	ProjectName opt.Of[string] `json:"project_name"`
	// Of the area of work.
	AreaAcronym opt.Of[string] `json:"acronym"`
	NodeTitle   opt.Of[string] `json:"toc_title"`
	// "Not Applicable" if there is none.
	Indicator string `json:"indicator"`
	// As the reporter wrote it.
	SubmittedDate opt.Of[string] `json:"submission_date"`
	// An acronym, or "Not specified".
	LeadCenter string `json:"lead_center"`
	Part       int64  `json:"initiative_role_id" wire:"string"`
	PartName   string `json:"initiative_role_name"`
}

// LogAIEventRequest describes something that the user did.
type LogAIEventRequest struct {
	SessionID opt.Either[int64] `json:"session_id,omitzero"`
	ResultID  opt.Either[int64] `json:"result_id,omitzero"`
	Type      opt.Of[string]    `json:"event_type,omitzero"`
	Field     opt.Of[string]    `json:"field_name,omitzero"`
}

// LoginAnswer is a new session, or the challenge that stands before one.
type LoginAnswer struct {
	Valid             bool              `json:"valid"`
	Token             string            `json:"token,omitzero"`
	User              *LoginUser        `json:"user,omitzero"`
	AuthTokens        *ProviderTokens   `json:"auth_tokens,omitzero"`
	ChallengeRequired bool              `json:"challengeRequired,omitzero"`
	ChallengeName     string            `json:"challengeName,omitzero"`
	Session           string            `json:"session,omitzero"`
	Username          string            `json:"userId,omitzero"`
	UserAttributes    map[string]string `json:"userAttributes,omitzero"`
	LocalUser         *ChallengedUser   `json:"localUser,omitzero"`
}

// LoginRequest is an e-mail address and its password.
type LoginRequest struct {
	Email    string `json:"email"`
	Password string `json:"password"`
}

// LoginUser is the user who signed in.
type LoginUser struct {
	ID       int64  `json:"id"`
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
	ID           int64  `json:"targetId"`
	Statement    string `json:"target"`
	ImpactAreaID int64  `json:"impact_area_id"`
	LinkID       int64  `json:"result_impact_area_target_id"`
	ResultID     int64  `json:"result_id" wire:"string"`
}

// MappedImpactArea is an impact area with those of its global targets that a result is linked to.
type MappedImpactArea struct {
	ID          int64                `json:"id"`
	Name        string               `json:"name"`
	Description opt.Of[string]       `json:"description"`
	Targets     []MappedGlobalTarget `json:"target"`
}

// MappedIndicator is an indicator that a result contributes to.
type MappedIndicator struct {
	ID int64 `json:"result_toc_result_indicator_id"`
	// The indicator's text id in the Theory of Change.
	Key      opt.Of[string] `json:"toc_results_indicator_id"`
	Note     opt.Of[string] `json:"indicator_contributing"`
	StatusID int64          `json:"status_id" wire:"null"`
	// The saved contributions, then the year's targets that have none.
	Targets []MappedTarget `json:"targets"`
}

// MappedIndicatorInput is an indicator that a result contributes to.
type MappedIndicatorInput struct {
	// The indicator's text id in the Theory of Change.
	Key     opt.Of[string]      `json:"toc_results_indicator_id,omitzero"`
	Targets []MappedTargetInput `json:"targets"`
	NodeKey opt.Of[string]      `json:"related_node_id,omitzero"`
}

// MappedResult is a result that is mapped to a node, or reports against one of its targets.
type MappedResult struct {
	Code        int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Description opt.Of[string] `json:"description"`
	PhaseID     int64          `json:"version_id" wire:"string"`
	PhaseName   string         `json:"phase_name"`
	TypeName    string         `json:"result_type_name"`
	// Under a node.
	Narrative opt.Of[string] `json:"toc_progressive_narrative"`
	// Under a target.
	Contribution opt.Of[float64] `json:"contributing_indicator" wire:"string,scale=2"`
	// Under a target.
	TargetNarrative opt.Of[string] `json:"target_progress_narrative"`
}

// MappedTarget is a result's contribution to one target of an indicator.
type MappedTarget struct {
	ID     int64       `json:"indicators_targets" wire:"null"`
	Number opt.Of[int] `json:"number_target"`
	Year   opt.Of[int] `json:"target_date"`
	// What the program aims for.
	Target opt.Of[float64] `json:"target_value"`
	// What this result adds.
	Contribution opt.Of[float64] `json:"contributing_indicator"`
	Narrative    opt.Of[string]  `json:"target_progress_narrative"`
	Contributes  opt.Of[bool]    `json:"indicator_question"`
}

// MappedTargetInput is a result's contribution to a target. PRMS takes the target's year from the result's phase.
type MappedTargetInput struct {
	Contribution opt.Of[float64] `json:"contributing_indicator,omitzero"`
	Narrative    opt.Of[string]  `json:"target_progress_narrative,omitzero"`
	Contributes  opt.Of[bool]    `json:"indicator_question,omitzero"`
	// Picks a saved contribution to update. PRMS stores the Theory of Change's own number.
	Number            opt.Of[int]     `json:"number_target,omitzero"`
	ID                opt.Of[int64]   `json:"indicators_targets,omitzero"`
	Year              opt.Of[int]     `json:"target_date,omitzero"`
	OlderContribution opt.Of[float64] `json:"contributing,omitzero"`
}

// MappingRow is one mapping with one of its indicators and one of that indicator's targets. Indicators and
// targets that were removed are listed too. An owner without a mapping has one row, whose ID is 0.
type MappingRow struct {
	ID               int64        `json:"result_toc_result_id,omitzero" wire:"string"`
	ResultID         int64        `json:"results_id" wire:"string"`
	ProgramID        int64        `json:"initiative_id"`
	ProgramCode      string       `json:"official_code"`
	ProgramName      string       `json:"name,omitzero"`
	ProgramShortName string       `json:"short_name"`
	Active           bool         `json:"is_active,omitzero" wire:"bit"`
	Planned          opt.Of[bool] `json:"planned_result" wire:"bit"`
	NodeID           int64        `json:"toc_result_id" wire:"null"`
	// The owner's first row says ToC2030Outcome whenever it is unplanned.
	Level               int64           `json:"toc_level_id" wire:"null"`
	ActionAreaOutcomeID int64           `json:"action_area_outcome_id" wire:"null"`
	Narrative           opt.Of[string]  `json:"toc_progressive_narrative"`
	IndicatorKey        opt.Of[string]  `json:"toc_results_indicator_id"`
	TargetID            int64           `json:"indicators_targets" wire:"null"`
	Contribution        opt.Of[float64] `json:"contributing_indicator" wire:"string,scale=2"`
	TargetYear          opt.Of[int]     `json:"target_date"`
}

// MatchedAffiliation is an author's affiliation, and the institution that it seems to be.
type MatchedAffiliation struct {
	Name          opt.Of[string] `json:"intitution_name"`
	InstitutionID opt.Of[int64]  `json:"predicted_institution_id"`
	// In percent.
	Confidence opt.Of[float64] `json:"confidant"`
}

// Measure is a quantity of use other than a head count, such as hectares.
type Measure struct {
	ID       int64 `json:"result_ip_measure_id" wire:"string"`
	ResultID int64 `json:"result_id" wire:"string,null"`
	// 1 for users now and 2 for users by 2030, in an innovation use.
	GroupID  int64           `json:"section_id" wire:"string,null"`
	Unit     opt.Of[string]  `json:"unit_of_measure"`
	Quantity opt.Of[float64] `json:"quantity"`
	// The needs that the innovation meets.
	Demands opt.Of[string] `json:"addressing_demands"`
	Active  bool           `json:"is_active"`
}

// MeasureInput overwrites the measure with this ID, else the one of this unit, or adds one. Fields left unset are
// cleared.
type MeasureInput struct {
	ID opt.Of[int64] `json:"result_ip_measure_id,omitzero"`
	// False, with ID, removes the row.
	Active   opt.Of[bool]    `json:"is_active,omitzero"`
	Unit     opt.Of[string]  `json:"unit_of_measure,omitzero"`
	Quantity opt.Of[float64] `json:"quantity,omitzero"`
	// The needs that the innovation meets.
	Demands opt.Of[string] `json:"addressing_demands,omitzero"`
}

// ModuleInfo describes a module.
type ModuleInfo struct {
	ID     int64  `json:"app_module_id" wire:"string"`
	Name   string `json:"name"`
	Active bool   `json:"is_active"`
}

// ModulePhase is a phase with its module and portfolio.
type ModulePhase struct {
	Phase
	ModuleInfo *ModuleInfo `json:"obj_app_module"`
	Portfolio  *Portfolio  `json:"obj_portfolio"`
}

// NamedResultLevel is a result level with its name.
type NamedResultLevel struct {
	ID   int64  `json:"id"`
	Name string `json:"name"`
}

// NamedResultType is a result type with its name.
type NamedResultType struct {
	ID   int64  `json:"id"`
	Name string `json:"name"`
}

// Narrative is a text that PRMS's web client shows.
type Narrative struct {
	ID   int64  `json:"id" wire:"string"`
	Name string `json:"name"`
	Text string `json:"value"`
}

// Node is a ToC node with its indicators, and a result's mapping to it if there is one.
type Node struct {
	NodeSummary
	MappingID  int64           `json:"result_toc_result_id" wire:"null"`
	Planned    opt.Of[bool]    `json:"planned_result"`
	Narrative  opt.Of[string]  `json:"toc_progressive_narrative"`
	Indicators []NodeIndicator `json:"indicators"`
}

// NodeCount is how many ToC nodes of one kind a program has.
type NodeCount struct {
	Count int  `json:"count"`
	Any   bool `json:"hasData"`
}

// NodeDetail is a node as one result and program see it.
type NodeDetail struct {
	ResultID           int64                `json:"resultId" wire:"string"`
	ProgramID          int64                `json:"initiative" wire:"string"`
	Indicators         []IndicatorDetail    `json:"informationIndicator"`
	GlobalTargets      []LinkedGlobalTarget `json:"impactAreas"`
	SDGTargets         []LinkedSDGTarget    `json:"sdgTargets"`
	ActionAreaOutcomes []ActionAreaOutcome  `json:"actionAreaOutcome"`
	HasImpactLinks     opt.Either[bool]     `json:"is_sdg_action_impact"`
	Use                NodeUse              `json:"wpinformation"`
}

// NodeIndicator is an indicator with its targets for the result's year.
type NodeIndicator struct {
	Indicator
	// Set when the result reports against it.
	LinkID int64 `json:"result_toc_result_indicator_id" wire:"null"`
	// The first of Targets.
	Target  opt.Either[string] `json:"target_value"`
	Targets []TargetValue      `json:"targets"`
}

// NodeMapping ties a result to one node of a Theory of Change. An unplanned result has one with no node.
type NodeMapping struct {
	ID        int64          `json:"result_toc_result_id"`
	NodeID    int64          `json:"toc_result_id" wire:"null"`
	Level     int64          `json:"toc_level_id" wire:"null"`
	ProgramID int64          `json:"initiative_id" wire:"null"`
	Planned   opt.Of[bool]   `json:"planned_result"`
	Narrative opt.Of[string] `json:"toc_progressive_narrative"`
	// With none, PRMS lists one whose ID is 0.
	Indicators []MappedIndicator `json:"indicators"`
}

// NodeMappingInput ties a result to one node of a Theory of Change.
type NodeMappingInput struct {
	// Set to keep a saved mapping. Without it, a new one takes its place.
	ID     opt.Either[int64] `json:"result_toc_result_id,omitzero"`
	NodeID opt.Of[int64]     `json:"toc_result_id,omitzero"`
	Level  opt.Of[int64]     `json:"toc_level_id,omitzero"`
	// How the result contributes.
	Narrative  opt.Of[string]         `json:"toc_progressive_narrative,omitzero"`
	Indicators []MappedIndicatorInput `json:"indicators"`
	// Left out, it is that of the program's mapping.
	ProgramID opt.Of[int64] `json:"initiative_id,omitzero"`
	// This and the three lists serve the 2022-2024 portfolio.
	LinksImpacts    opt.Of[bool]        `json:"is_sdg_action_impact,omitzero"`
	GlobalTargetIDs []GlobalTargetInput `json:"impactAreasTargets"`
	SDGTargets      []SDGTargetInput    `json:"sdgTargest"`
	// Action area outcomes.
	OutcomeIDs []ActionAreaOutcomeInput `json:"actionAreaOutcome"`
	OutcomeID  opt.Of[int64]            `json:"action_area_outcome_id,omitzero"`
}

// NodePlace is a node's title and area of work.
type NodePlace struct {
	Title    opt.Of[string] `json:"result_title"`
	AreaCode opt.Of[string] `json:"wp_acronym"`
}

// NodeProgress is a ToC node with the progress of its indicators.
type NodeProgress struct {
	ID       int64  `json:"toc_result_id"`
	Key      string `json:"related_node_id"`
	Title    string `json:"result_title"`
	Category string `json:"category"`
	// The level of the results that belong under it.
	ResultLevel int64 `json:"result_level_id"`
	InArea      bool  `json:"is_aow"`
	// An indicator repeats for each target and each center that has it.
	Indicators []IndicatorProgress `json:"indicators"`
}

// NodeProgressList is some of a program's nodes.
type NodeProgressList struct {
	ProgramCode string         `json:"program"`
	Year        int            `json:"year"`
	Nodes       []NodeProgress `json:"tocResults"`
	Totals      NodeTotals     `json:"metadata"`
}

// NodeProject is a bilateral project planned under a ToC node.
type NodeProject struct {
	ID          opt.Either[int64] `json:"project_id"`
	Name        string            `json:"project_name"`
	Summary     opt.Of[string]    `json:"project_summary"`
	NodeID      int64             `json:"toc_result_id"`
	ProgramCode string            `json:"official_code"`
	// The leading institution's id, as the project states it.
	OrganizationCode int64 `json:"organization_code" wire:"null"`
	// The same, if the catalog has that institution.
	InstitutionID      int64          `json:"organization_id" wire:"null"`
	InstitutionName    opt.Of[string] `json:"organization_name"`
	InstitutionAcronym opt.Of[string] `json:"organization_acronym"`
	InstitutionURL     opt.Of[string] `json:"organization_website_link"`
}

// NodeSummary is an output or outcome in a Theory of Change. At level ToCActionAreaOutcome it has no ID, and
// Title is the outcome's code.
type NodeSummary struct {
	ID          int64  `json:"toc_result_id" wire:"null"`
	Key         string `json:"toc_internal_id,omitzero"`
	Title       string `json:"title"`
	Description string `json:"description"`
	Level       int64  `json:"toc_level_id"`
	TypeID      int64  `json:"toc_type_id" wire:"null"`
	ProgramID   int64  `json:"inititiative_id"`
	// The id of its area of work or work package.
	AreaKey             opt.Either[string] `json:"work_package_id"`
	AreaCode            opt.Of[string]     `json:"wp_short_name"`
	ActionAreaOutcomeID int64              `json:"action_area_outcome_id" wire:"null"`
	// The same as ActionAreaOutcomeID.
	OutcomeID      int64  `json:"id,omitzero"`
	ActionAreaID   int64  `json:"action_area_id,omitzero"`
	ActionAreaName string `json:"action_area_name,omitzero"`
}

// NodeTotals is how many nodes an answer holds, and the ToC phase they come from.
type NodeTotals struct {
	Nodes      int         `json:"total"`
	Outputs    opt.Of[int] `json:"outputs,omitzero"`
	Outcomes   opt.Of[int] `json:"outcomes,omitzero"`
	ToCPhaseID string      `json:"phaseUuid"`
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
	Sender    *UserRef              `json:"obj_emitter_user"`
	Recipient *UserRef              `json:"obj_target_user"`
	Result    NotificationResult    `json:"obj_result"`
}

// NotificationKindInfo is a notification's kind with its name.
type NotificationKindInfo struct {
	ID   int64  `json:"notifications_type_id"`
	Name string `json:"type"`
}

// NotificationLevelInfo is a notification's level with its name.
type NotificationLevelInfo struct {
	ID   int    `json:"notifications_level_id"`
	Name string `json:"type"`
}

// NotificationOwner is the program that owns a notification's result.
type NotificationOwner struct {
	ProgramID int64      `json:"initiative_id"`
	Program   ProgramRef `json:"obj_initiative"`
}

// NotificationPhase is the phase of a notification's result.
type NotificationPhase struct {
	ID   int64  `json:"id" wire:"string"`
	Name string `json:"phase_name"`
}

// NotificationResult is the result that a notification is about.
type NotificationResult struct {
	Code   int64  `json:"result_code" wire:"string"`
	Title  string `json:"title"`
	Status int64  `json:"status_id" wire:"string"`
	Source string `json:"source"`
	// A result has one.
	Owners []NotificationOwner `json:"obj_result_by_initiatives"`
	Phase  NotificationPhase   `json:"obj_version"`
}

// NotificationSettings is a user's e-mail choices for one program.
type NotificationSettings struct {
	ID        int64 `json:"id" wire:"string"`
	UserID    int64 `json:"user_id"`
	ProgramID int64 `json:"initiative_id"`
	// E-mail about contribution requests.
	EmailRequests bool `json:"email_notifications_contributing_request_enabled"`
	// E-mail about changes to results.
	EmailUpdates bool `json:"email_notifications_updates_enabled"`
	Active       bool `json:"is_active"`
}

// NotificationSettingsInput is a change to the e-mail choices for one program. An unset choice keeps its value,
// at first false.
type NotificationSettingsInput struct {
	ProgramID     opt.Of[int64] `json:"initiative_id,omitzero"`
	EmailRequests opt.Of[bool]  `json:"email_notifications_contributing_request_enabled,omitzero"`
	EmailUpdates  opt.Of[bool]  `json:"email_notifications_updates_enabled,omitzero"`
}

// NotificationState is a notification and whether it has been read.
type NotificationState struct {
	ID   int64 `json:"notification_id" wire:"string"`
	Kind int64 `json:"notification_type"`
	// 1 for the application, 2 for a result.
	Level       int            `json:"notification_level"`
	RecipientID int64          `json:"target_user" wire:"null"`
	SenderID    int64          `json:"emitter_user" wire:"null"`
	ResultID    int64          `json:"result_id" wire:"string,null"`
	Text        opt.Of[string] `json:"text"`
	Read        bool           `json:"read"`
	CreatedAt   time.Time      `json:"created_date"`
	ReadAt      time.Time      `json:"read_date" wire:"null"`
}

// OpenAISessionRequest names the result to review.
type OpenAISessionRequest struct {
	ResultID opt.Either[int64] `json:"result_id,omitzero"`
}

// Organization is an institution as CLARISA records it.
type Organization struct {
	ID          int64          `json:"id"`
	Name        string         `json:"name"`
	Acronym     opt.Of[string] `json:"acronym"`
	Website     opt.Of[string] `json:"website_link"`
	TypeID      int64          `json:"institution_type_code" wire:"null"`
	CountryISO2 opt.Of[string] `json:"headquarter_country_iso2"`
	Active      bool           `json:"is_active"`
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
	LinkID      int64          `json:"id" wire:"null"`
	OwnerID     int64          `json:"initiativeId"`
	ProgramID   int64          `json:"entityId"`
	ProgramName opt.Of[string] `json:"entityName"`
}

// PDF is a generated report.
type PDF struct {
	URL      string `json:"pdf"`
	FileName string `json:"fileName"`
}

// PDFFailure is the body of a report that failed, which PRMS sends with HTTP status 200.
type PDFFailure struct {
	Response PDFFailureFlag `json:"response"`
	Message  string         `json:"message"`
	Status   int            `json:"status"`
}

// PDFFailureFlag marks a failed report.
type PDFFailureFlag struct {
	Error bool `json:"error"`
}

// Package is one innovation package in one phase.
type Package struct {
	ID int64 `json:"result_id" wire:"string"`
	// Stays the same in every phase, unlike ID.
	Code       int64  `json:"result_code" wire:"string"`
	Title      string `json:"title"`
	TypeName   string `json:"result_type"`
	LevelName  string `json:"result_level"`
	Status     int64  `json:"status_id" wire:"string"`
	StatusName string `json:"status_name"`
	// Whether it was ever submitted and not taken back. Status says more.
	Submitted      bool           `json:"status" wire:"bit"`
	OwnerID        int64          `json:"inititiative_id" wire:"null"`
	OwnerCode      opt.Of[string] `json:"initiative_official_code"`
	OwnerName      opt.Of[string] `json:"initiative_name"`
	OwnerShortName opt.Of[string] `json:"initiative_short_name"`
	PhaseID        int64          `json:"version_id" wire:"string"`
	PhaseName      string         `json:"phase_name"`
	PhaseYear      opt.Of[int]    `json:"phase_year"`
	PhaseOpen      bool           `json:"is_phase_open" wire:"bit"`
	PortfolioCode  opt.Of[string] `json:"portfolio"`
	Discontinued   opt.Of[bool]   `json:"is_discontinued" wire:"bit"`
	// Whether it was carried from an earlier phase.
	Carried bool `json:"is_replicated" wire:"bit"`
	InQA    bool `json:"inQA" wire:"bit"`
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
	ID   int64  `json:"id"`
	Name string `json:"name"`
	ISO2 string `json:"iso_alpha_2"`
	// Only Pathway.Ambition gives them.
	Areas    []SubnationalArea `json:"sub_national,omitzero"`
	LinkID   int64             `json:"result_country_id" wire:"string"`
	ResultID int64             `json:"result_id" wire:"string"`
}

// PackageCountryInput names a country where a package is to be scaled.
type PackageCountryInput struct {
	// The country's UN M49 code.
	ID opt.Of[int64] `json:"id,omitzero"`
	// Goes into the package's title. Left out, it is looked up.
	Name opt.Of[string] `json:"name,omitzero"`
	// ISO 3166-2 codes, such as KE-30. For the scope GeoSubnational only.
	AreaCodes []SubnationalAreaInput `json:"sub_national"`
}

// PackageDiscontinuationInput is a reason why investment in a package stopped.
type PackageDiscontinuationInput struct {
	ReasonID    opt.Of[int64]  `json:"investment_discontinued_option_id,omitzero"`
	Description opt.Of[string] `json:"description,omitzero"`
	// Left out, it is true.
	Active opt.Of[bool] `json:"value,omitzero"`
}

// PackageInformation is the first section of a package.
type PackageInformation struct {
	ResultID                int64          `json:"result_id" wire:"string"`
	ResultCode              int64          `json:"result_code" wire:"string"`
	Title                   string         `json:"title"`
	Description             opt.Of[string] `json:"description"`
	Type                    int64          `json:"result_type_id"`
	TypeName                string         `json:"innovation_type"`
	OwnerID                 int64          `json:"initiative_id"`
	OwnerCode               opt.Of[string] `json:"official_code"`
	Year                    opt.Of[int]    `json:"reported_year_id"`
	CreatedAt               time.Time      `json:"creation_date"`
	Carried                 bool           `json:"is_replicated" wire:"bit"`
	GenderTag               int64          `json:"gender_tag_level_id" wire:"string,null"`
	GenderTagName           opt.Of[string] `json:"gender_tag_level"`
	GenderComponentIDs      []int64        `json:"gender_impact_area_id" wire:"string"`
	ClimateTag              int64          `json:"climate_change_tag_level_id" wire:"string,null"`
	ClimateTagName          opt.Of[string] `json:"climate_tag_level"`
	ClimateComponentIDs     []int64        `json:"climate_impact_area_id" wire:"string"`
	NutritionTag            int64          `json:"nutrition_tag_level_id" wire:"string,null"`
	NutritionTagName        opt.Of[string] `json:"nutrition_tag_level"`
	NutritionComponentIDs   []int64        `json:"nutrition_impact_area_id" wire:"string"`
	EnvironmentTag          int64          `json:"environmental_biodiversity_tag_level_id" wire:"string,null"`
	EnvironmentTagName      opt.Of[string] `json:"environmental_biodiversity_tag_level"`
	EnvironmentComponentIDs []int64        `json:"environmental_biodiversity_impact_area_id" wire:"string"`
	PovertyTag              int64          `json:"poverty_tag_level_id" wire:"string,null"`
	PovertyTagName          opt.Of[string] `json:"poverty_tag_level"`
	PovertyComponentIDs     []int64        `json:"poverty_impact_area_id" wire:"string"`
	// Whether it is a key result story.
	KeyStory         bool              `json:"is_krs" wire:"bit"`
	KeyStoryURL      opt.Of[string]    `json:"krs_url"`
	ContactName      opt.Of[string]    `json:"lead_contact_person"`
	ContactID        int64             `json:"lead_contact_person_id" wire:"null"`
	Contact          *StaffMember      `json:"lead_contact_person_data"`
	GeoScope         int64             `json:"geographic_scope_id" wire:"null"`
	GeoScopeName     opt.Of[string]    `json:"geoscope"`
	Regions          []PackageRegion   `json:"hasRegions"`
	Countries        []PackageCountry  `json:"hasCountries"`
	Discontinued     opt.Of[bool]      `json:"is_discontinued" wire:"bit"`
	Discontinuations []Discontinuation `json:"discontinued_options"`
}

// PackageInvestment is step 4 of a package's pathway.
type PackageInvestment struct {
	Programs []ProgramBudget `json:"initiative_expected_investment"`
	Projects []ProjectBudget `json:"bilateral_expected_investment"`
	Partners []PartnerBudget `json:"institutions_expected_investment"`
	// A number of TimeUnit.
	Duration opt.Of[string] `json:"initiative_expected_time"`
	TimeUnit int64          `json:"initiative_unit_time_id" wire:"string,null"`
	// This and the next three are copies that every save makes.
	ProjectDuration opt.Of[string]      `json:"bilateral_expected_time"`
	ProjectTimeUnit int64               `json:"bilateral_unit_time_id" wire:"string,null"`
	PartnerDuration opt.Of[string]      `json:"partner_expected_time"`
	PartnerTimeUnit int64               `json:"partner_unit_time_id" wire:"string,null"`
	Materials       []ReferenceMaterial `json:"ipsr_materials"`
	// Only packages of the 2022-2024 portfolio have them.
	Pictures []ReferenceMaterial `json:"ipsr_pictures"`
	// False until it is saved, too.
	HasScalingStudies bool     `json:"has_scaling_studies"`
	ScalingStudyURLs  []string `json:"scaling_studies_urls"`
}

// PackageMaterialInput is a link to more about a package.
type PackageMaterialInput struct {
	Link opt.Of[string] `json:"link,omitzero"`
}

// PackageOutcome is an outcome of the Theory of Change that a package aims at.
type PackageOutcome struct {
	NodeID int64          `json:"toc_result_id" wire:"string"`
	Title  opt.Of[string] `json:"title"`
}

// PackageOutcomeInput names an outcome of the Theory of Change that a package aims at.
type PackageOutcomeInput struct {
	NodeID opt.Either[int64] `json:"toc_result_id,omitzero"`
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
	ID       int64  `json:"id"`
	Name     string `json:"name"`
	LinkID   int64  `json:"result_region_id" wire:"string"`
	ResultID int64  `json:"result_id" wire:"string"`
}

// PackageRegionInput names a region where a package is to be scaled.
type PackageRegionInput struct {
	// The region's UN M49 code.
	ID opt.Of[int64] `json:"id,omitzero"`
	// Goes into the package's title. Left out, it is looked up.
	Name opt.Of[string] `json:"name,omitzero"`
}

// PackagedInnovation is a complementary innovation in a package.
type PackagedInnovation struct {
	// The row that puts it in this package.
	LinkID      int64          `json:"result_by_innovation_package_id" wire:"string"`
	ResultID    int64          `json:"result_id" wire:"string"`
	ResultCode  int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Description opt.Of[string] `json:"description"`
	Type        int64          `json:"result_type_id"`
	PhaseID     int64          `json:"version_id" wire:"string"`
	OwnerID     int64          `json:"initiative_id" wire:"null"`
	OwnerCode   opt.Of[string] `json:"initiative_official_code"`
	HasOwner    opt.Of[bool]   `json:"is_active" wire:"bit"`
}

// PackagedInnovationInput names a complementary innovation.
type PackagedInnovationInput struct {
	ResultID opt.Either[int64] `json:"result_id,omitzero"`
}

// PageMeta says where a page stands in its list.
type PageMeta struct {
	// Rows on all pages.
	Total opt.Either[int] `json:"total"`
	// From 1.
	Page int `json:"page"`
	// Rows a page.
	Limit      int `json:"limit"`
	TotalPages int `json:"totalPages"`
}

// Partner is an institution that contributes to a result.
type Partner struct {
	LinkID        int64               `json:"id" wire:"string"`
	ResultID      int64               `json:"result_id" wire:"string"`
	InstitutionID int64               `json:"institutions_id" wire:"null"`
	Institution   *PartnerInstitution `json:"obj_institutions"`
	Leading       opt.Of[bool]        `json:"is_leading_result"`
	Roles         []PartnerDelivery   `json:"delivery"`
	RoleID        int64               `json:"institution_roles_id" wire:"string"`
	// Whether it was matched from an affiliation with confidence.
	Predicted     bool                `json:"is_predicted"`
	AffiliationID int64               `json:"result_kp_mqap_institution_id" wire:"string,null"`
	Affiliation   *MatchedAffiliation `json:"result_kp_mqap_institution_object,omitzero"`
	Active        bool                `json:"is_active"`
}

// PartnerBudget is what a partner expects to invest in an innovation.
type PartnerBudget struct {
	BudgetAmount
	ID            int64             `json:"result_institutions_budget_id" wire:"string"`
	PartnerLinkID int64             `json:"result_institution_id" wire:"string"`
	InKind        opt.Of[float64]   `json:"in_kind,omitzero" wire:"string,scale=2"`
	InCash        opt.Of[float64]   `json:"in_cash,omitzero" wire:"string,scale=2"`
	Link          BudgetPartnerLink `json:"obj_result_institution"`
}

// PartnerBudgetInput sets what a partner expects to invest in an innovation.
type PartnerBudgetInput struct {
	// The ID of a PartnerBudget.
	BudgetID opt.Of[int64] `json:"result_institutions_budget_id,omitzero"`
	// In US dollars.
	Amount    opt.Of[float64] `json:"kind_cash"`
	Undecided opt.Of[bool]    `json:"is_determined"`
}

// PartnerDelivery is one role that a partner plays.
type PartnerDelivery struct {
	Role          int64 `json:"partner_delivery_type_id"`
	LinkID        int64 `json:"id"`
	PartnerLinkID int64 `json:"result_by_institution_id" wire:"string"`
	Active        bool  `json:"is_active"`
}

// PartnerInput names a partner.
type PartnerInput struct {
	InstitutionID opt.Of[int64] `json:"institutions_id,omitzero"`
	Leading       opt.Of[bool]  `json:"is_leading_result,omitzero"`
	// The section is incomplete until every partner has one.
	Roles []PartnerRoleInput `json:"delivery"`
	// Set to keep a saved partner's roles when Roles is nil.
	LinkID opt.Either[int64] `json:"id,omitzero" wire:"string"`
}

// PartnerInstitution describes a partner.
type PartnerInstitution struct {
	Name    string                 `json:"name"`
	Website opt.Of[string]         `json:"website_link"`
	Type    PartnerInstitutionType `json:"obj_institution_type_code"`
}

// PartnerInstitutionType is the type of a partner.
type PartnerInstitutionType struct {
	ID   int64  `json:"id,omitzero"`
	Name string `json:"name"`
}

// PartnerKey names a partner.
type PartnerKey struct {
	InstitutionID opt.Of[int64] `json:"institutions_id,omitzero"`
	LinkID        opt.Of[int64] `json:"id,omitzero"`
}

// PartnerMatch is a row of the report on affiliations. Where a value is missing, PRMS writes a note such as "<Not
// reviewed>".
type PartnerMatch struct {
	ResultCode  int64          `json:"result_code" wire:"string"`
	HandleURL   opt.Of[string] `json:"kp_handle"`
	Affiliation opt.Of[string] `json:"author_affiliation"`
	// An institution's id, or a note.
	PartnerRef  string `json:"partner_id"`
	PartnerName string `json:"partner_name"`
	// Prediction or Manual matching.
	Method string `json:"matching_type"`
	// A percentage, or a note.
	Confidence opt.Of[string] `json:"confidence_level"`
	// Yes if a person overruled the prediction, No, or a note.
	Corrected string `json:"is_correction"`
}

// PartnerRoleInfo describes a part that a partner can play in a result.
type PartnerRoleInfo struct {
	ID          int64          `json:"id"`
	Name        string         `json:"name"`
	Description opt.Of[string] `json:"description"`
	Active      bool           `json:"is_active"`
}

// PartnerRoleInput is one role that a partner plays.
type PartnerRoleInput struct {
	Role opt.Of[int64] `json:"partner_delivery_type_id,omitzero"`
}

// PathwayAnswers holds the answers that concern a package as a whole.
type PathwayAnswers struct {
	PackageID            int64        `json:"result_innovation_package_id" wire:"string"`
	WorkshopHeld         opt.Of[bool] `json:"is_expert_workshop_organized"`
	WorkshopScope        int64        `json:"assessed_during_expert_workshop_id" wire:"string,null"`
	ParticipantsConsent  opt.Of[bool] `json:"participants_consent"`
	ConsensusID          int64        `json:"consensus_initiative_work_package_id" wire:"string,null"`
	CountryConvenerID    int64        `json:"relevant_country_id" wire:"string,null"`
	RegionalLeadershipID int64        `json:"regional_leadership_id" wire:"string,null"`
	RegionalInitiativeID int64        `json:"regional_integrated_id" wire:"string,null"`
	BackstoppingID       int64        `json:"active_backstopping_id" wire:"string,null"`
	Readiness            int64        `json:"readiness_level_evidence_based" wire:"null"`
	Use                  int64        `json:"use_level_evidence_based" wire:"null"`
	// The statement as an earlier Pathway.Ambition worded it.
	StoredStatement   opt.Of[string] `json:"scaling_ambition_blurb"`
	Duration          opt.Of[string] `json:"initiative_expected_time"`
	TimeUnit          int64          `json:"initiative_unit_time_id" wire:"string,null"`
	HasScalingStudies opt.Of[bool]   `json:"has_scaling_studies"`
	Active            bool           `json:"is_active"`
	// Only Pathway.Assessment gives it.
	Package *ResultRecord `json:"obj_result_innovation_package,omitzero"`
}

// PathwayAnswersInput holds the answers that concern a package as a whole. Those left out stay as they are.
type PathwayAnswersInput struct {
	// The step is incomplete until it is set. False removes the workshop's list and experts.
	WorkshopHeld opt.Of[bool] `json:"is_expert_workshop_organized"`
	// Needed if a workshop was held. The workshop's levels outside it are cleared.
	WorkshopScope       opt.Of[int64] `json:"assessed_during_expert_workshop_id,omitzero"`
	ParticipantsConsent opt.Of[bool]  `json:"participants_consent"`
	// From Catalog.ConsensusAnswers.
	ConsensusID opt.Of[int64] `json:"consensus_initiative_work_package_id,omitzero"`
	// From Catalog.CountryConvenerAnswers.
	CountryConvenerID opt.Of[int64] `json:"relevant_country_id,omitzero"`
	// From Catalog.RegionalLeadershipAnswers.
	RegionalLeadershipID opt.Of[int64] `json:"regional_leadership_id,omitzero"`
	// From Catalog.RegionalInitiativeAnswers.
	RegionalInitiativeID opt.Of[int64] `json:"regional_integrated_id,omitzero"`
	// From Catalog.BackstoppingAnswers.
	BackstoppingID opt.Of[int64] `json:"active_backstopping_id,omitzero"`
	Readiness      opt.Of[int64] `json:"readiness_level_evidence_based,omitzero"`
	Use            opt.Of[int64] `json:"use_level_evidence_based,omitzero"`
	PackageID      opt.Of[int64] `json:"result_innovation_package_id,omitzero"`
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
	ID     int64             `json:"id" wire:"string"`
	Name   string            `json:"phase_name"`
	Year   opt.Of[int]       `json:"phase_year"`
	Module opt.Either[int64] `json:"app_module_id"`
	Open   bool              `json:"status"`
	// False once the phase is deleted.
	Active bool `json:"is_active"`
	// Free text in PRMS, usually YYYY-MM-DD.
	StartDate  opt.Of[string] `json:"start_date"`
	EndDate    opt.Of[string] `json:"end_date"`
	ToCPhaseID opt.Of[string] `json:"toc_pahse_id"`
	// The year in which its knowledge products must have been published.
	CGSpaceYear opt.Of[int]       `json:"cgspace_year"`
	PreviousID  opt.Either[int64] `json:"previous_phase"`
	// The reporting phase that an IPSR phase goes with.
	ReportingPhaseID opt.Either[int64] `json:"reporting_phase"`
	PortfolioID      int64             `json:"portfolio_id" wire:"null"`
}

// PhaseAccess is a phase with the reporting switch of each of its programs.
type PhaseAccess struct {
	Phase    AccessPhase     `json:"phase"`
	Programs []ProgramAccess `json:"science_programs"`
}

// PhaseCount is how many results a program has in a phase.
type PhaseCount struct {
	PhaseID   int64         `json:"versionId"`
	PhaseName string        `json:"phaseName"`
	Year      opt.Of[int]   `json:"phaseYear"`
	Results   int           `json:"totalResults"`
	Statuses  []StatusCount `json:"statuses"`
}

// PlatformSettings holds the switches that PRMS's web client obeys.
type PlatformSettings struct {
	// Quality assessment is under way.
	InQA            json.RawMessage `json:"in_qa,omitzero"`
	ReportingClosed json.RawMessage `json:"result_is_closed,omitzero"`
	IPSRClosed      json.RawMessage `json:"ipsr_is_closed,omitzero"`
	// The Theory of Change phase that the project SGP-02 reports against.
	SGP02ToCPhaseID json.RawMessage `json:"sgp_02_toc_version,omitzero"`
}

// PolicyAnswerInput answers one option of the policy question.
type PolicyAnswerInput struct {
	OptionID opt.Either[int64] `json:"result_question_id"`
	Selected opt.Of[bool]      `json:"answer_boolean,omitzero"`
	// Unset keeps the stored text.
	Text opt.Of[string] `json:"answer_text"`
}

// PolicyChange is the section of a policy change.
type PolicyChange struct {
	ID       int64 `json:"result_policy_change_id"`
	ResultID int64 `json:"result_id" wire:"string"`
	Type     int64 `json:"policy_type_id" wire:"null"`
	Stage    int64 `json:"policy_stage_id" wire:"null"`
	// In US dollars, to six significant digits.
	Amount              opt.Of[float64] `json:"amount"`
	AmountStatus        int64           `json:"status_amount" wire:"string,null"`
	RelatedToEngagement opt.Of[bool]    `json:"result_related_engagement" wire:"bit"`
	LinkedToDevelopment bool            `json:"linked_innovation_dev" wire:"bit"`
	LinkedToUse         bool            `json:"linked_innovation_use" wire:"bit"`
	// Those that implement the policy.
	Organizations []SectionOrganization `json:"institutions"`
	Active        bool                  `json:"is_active" wire:"bit"`
	CreatedBy     int64                 `json:"created_by"`
	CreatedAt     time.Time             `json:"created_date"`
	UpdatedBy     int64                 `json:"last_updated_by" wire:"null"`
	UpdatedAt     time.Time             `json:"last_updated_date" wire:"null"`
}

// PolicyQuestion is the question that a policy change answers.
type PolicyQuestion struct {
	QuestionInfo
	Options []QuestionOption `json:"optionsWithAnswers"`
}

// PolicyStageInfo describes how far a policy has come.
type PolicyStageInfo struct {
	ID         int64          `json:"id"`
	Name       string         `json:"name"`
	Definition opt.Of[string] `json:"definition"`
}

// PolicyTypeInfo describes a type of policy.
type PolicyTypeInfo struct {
	ID         int64          `json:"id"`
	Name       string         `json:"name"`
	Definition opt.Of[string] `json:"definition"`
}

// Portfolio is a funding period with its own set of programs.
type Portfolio struct {
	ID   int64  `json:"id"`
	Name string `json:"name"`
	// P22 or P25.
	Code      opt.Of[string] `json:"acronym"`
	StartYear opt.Of[int]    `json:"startDate"`
	EndYear   opt.Of[int]    `json:"endDate"`
	Active    opt.Of[bool]   `json:"isActive" wire:"bit"`
}

// PortfolioRef is a portfolio's id and names.
type PortfolioRef struct {
	ID   int64  `json:"id"`
	Name string `json:"name"`
	Code string `json:"acronym"`
}

// PrimaryImpactArea is a story's first choice of primary impact area.
type PrimaryImpactArea struct {
	ResultCode   int64 `json:"result_code" wire:"string"`
	ImpactAreaID int64 `json:"impact_area_id"`
}

// PrimaryImpactAreaInput chooses one story's primary impact area.
type PrimaryImpactAreaInput struct {
	ResultCode   opt.Either[int64] `json:"result_code,omitzero"`
	ImpactAreaID opt.Either[int64] `json:"impact_area_id,omitzero"`
}

// Program is a program of the 2025-2030 portfolio, or an initiative of the one before.
type Program struct {
	ID int64 `json:"id"`
	// Such as SP01 or INIT-11.
	Code         string           `json:"official_code"`
	Name         string           `json:"name"`
	ShortName    string           `json:"short_name"`
	Active       opt.Either[bool] `json:"active"`
	PortfolioID  int64            `json:"portfolio_id,omitzero" wire:"null"`
	ToCID        opt.Of[string]   `json:"toc_id"`
	EntityTypeID int64            `json:"cgiar_entity_type_id,omitzero" wire:"string,null"`
	// Only initiatives have one, and only some routes give it.
	ActionAreaID int64 `json:"action_area_id,omitzero" wire:"null"`
	// Only some routes give it.
	EntityType *EntityType `json:"obj_cgiar_entity_type,omitzero"`
}

// ProgramAccess is a program with its reporting switch.
type ProgramAccess struct {
	ID       int64  `json:"id"`
	Code     string `json:"official_code"`
	Name     string `json:"name"`
	Category string `json:"category"`
	// As the admin panel shows it, such as "#f59e0b".
	Color   string       `json:"color"`
	Enabled opt.Of[bool] `json:"reporting_enabled"`
}

// ProgramBudget is what a program expects to invest in an innovation.
type ProgramBudget struct {
	BudgetAmount
	ID            int64           `json:"result_initiative_budget_id" wire:"string"`
	ProgramLinkID int64           `json:"result_initiative_id"`
	CurrentYear   opt.Of[float64] `json:"current_year" wire:"string,scale=2"`
	NextYear      opt.Of[float64] `json:"next_year" wire:"string,scale=2"`
	Link          ProgramLink     `json:"obj_result_initiative"`
}

// ProgramBudgetInput sets what a program expects to invest in an innovation.
type ProgramBudgetInput struct {
	// From ProgramBudget; it is not the program's id. Zero means the result's first program.
	ProgramLinkID opt.Of[int64] `json:"result_initiative_id,omitzero"`
	// In US dollars.
	Amount    opt.Of[float64] `json:"kind_cash"`
	Undecided opt.Of[bool]    `json:"is_determined"`
}

// ProgramGroup holds one portfolio's programs.
type ProgramGroup struct {
	// P22 or P25.
	PortfolioCode string    `json:"name"`
	Programs      []Program `json:"entities"`
}

// ProgramKey names a program.
type ProgramKey struct {
	ID opt.Of[int64] `json:"initiative_id,omitzero"`
}

// ProgramLink ties a program to a result.
type ProgramLink struct {
	ID        int64   `json:"id"`
	ResultID  int64   `json:"result_id" wire:"string"`
	ProgramID int64   `json:"initiative_id"`
	Part      int64   `json:"initiative_role_id" wire:"string"`
	Active    bool    `json:"is_active"`
	Program   Program `json:"obj_initiative"`
}

// ProgramMapping is a result's place in one program's Theory of Change.
type ProgramMapping struct {
	ProgramID        int64          `json:"initiative_id"`
	ProgramCode      opt.Of[string] `json:"official_code"`
	ProgramShortName opt.Of[string] `json:"short_name"`
	// Unset if the program has no mapping.
	Planned opt.Of[bool] `json:"planned_result"`
	// Why the result was not planned.
	Narrative opt.Of[string] `json:"toc_progressive_narrative,omitzero"`
	Level     int64          `json:"toc_level_id,omitzero" wire:"null"`
	Nodes     []NodeMapping  `json:"result_toc_results" wire:"null"`
}

// ProgramMappingInput is a result's place in one program's Theory of Change.
type ProgramMappingInput struct {
	// For the owner's mapping it may be left out.
	ProgramID opt.Of[int64] `json:"initiative_id,omitzero"`
	Planned   opt.Of[bool]  `json:"planned_result,omitzero"`
	// Why the result was not planned.
	Narrative opt.Of[string]     `json:"toc_progressive_narrative,omitzero"`
	Nodes     []NodeMappingInput `json:"result_toc_results"`
}

// ProgramOverview is a program with its progress and the results it owns.
type ProgramOverview struct {
	ID            int64       `json:"initiativeId"`
	Code          string      `json:"initiativeCode"`
	Name          string      `json:"initiativeName"`
	ShortName     string      `json:"initiativeShortName"`
	PortfolioID   int64       `json:"portfolioId"`
	PortfolioName string      `json:"portfolioName"`
	PortfolioCode string      `json:"portfolioAcronym"`
	TypeID        int64       `json:"entityTypeCode" wire:"string"`
	TypeName      string      `json:"entityTypeName"`
	Results       opt.Of[int] `json:"totalResults"`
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
	ID   int64  `json:"id"`
	Code string `json:"official_code"`
	Name string `json:"name,omitzero"`
}

// ProgramRoleInfo describes a role that is held in a program.
type ProgramRoleInfo struct {
	ID   int64  `json:"role_id"`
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
	PortfolioID int64  `json:"portfolio" wire:"null"`
}

// ProgressProgram is the program that figures are about.
type ProgressProgram struct {
	ID        int64  `json:"id"`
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
	ID   int64  `json:"id" wire:"null"`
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
	ID              int64           `json:"id" wire:"string"`
	ShortName       string          `json:"shortName"`
	FullName        string          `json:"fullName"`
	Summary         opt.Of[string]  `json:"summary"`
	Description     opt.Of[string]  `json:"description"`
	StartDate       time.Time       `json:"startDate" wire:"date,null"`
	EndDate         time.Time       `json:"endDate" wire:"date,null"`
	TotalBudget     opt.Of[float64] `json:"totalBudget" wire:"string,scale=2"`
	RemainingBudget opt.Of[float64] `json:"remaining" wire:"string,scale=2"`
	AnnualBudget    opt.Of[float64] `json:"annual" wire:"string,scale=2"`
	FundingSource   opt.Of[string]  `json:"sourceOfFunding"`
	// The institution that leads it.
	OrganizationID int64         `json:"organizationCode" wire:"null"`
	FunderID       int64         `json:"funderCode" wire:"string,null"`
	Active         opt.Of[bool]  `json:"isActive" wire:"bit"`
	Organization   *Organization `json:"obj_organization,omitzero"`
}

// ProjectBudget is what a bilateral project expects to invest in an innovation.
type ProjectBudget struct {
	BudgetAmount
	ID            int64           `json:"non_pooled_projetct_budget_id" wire:"string"`
	ProjectLinkID int64           `json:"result_project_id"`
	InKind        opt.Of[float64] `json:"in_kind" wire:"string,scale=2"`
	InCash        opt.Of[float64] `json:"in_cash" wire:"string,scale=2"`
	Link          ResultProject   `json:"obj_result_project"`
}

// ProjectBudgetInput sets what a bilateral project of the result expects to invest in an innovation.
type ProjectBudgetInput struct {
	ProjectID  opt.Of[int64]           `json:"project_id,omitzero"`
	FallbackID opt.Of[int64]           `json:"id,omitzero"`
	Link       *ProjectBudgetLinkInput `json:"obj_result_project,omitzero"`
	// In US dollars. Needed unless Undecided is true.
	Amount opt.Of[float64] `json:"kind_cash"`
	// True clears the amount.
	Undecided opt.Of[bool] `json:"is_determined"`
}

// ProjectBudgetLinkInput names a project in a budget that is sent back as it was read.
type ProjectBudgetLinkInput struct {
	ProjectID opt.Of[int64] `json:"project_id,omitzero"`
}

// ProjectInput names a bilateral project.
type ProjectInput struct {
	ProjectID opt.Of[int64] `json:"project_id,omitzero"`
}

// ProjectKey names a bilateral project.
type ProjectKey struct {
	ID opt.Of[int64] `json:"project_id,omitzero"`
}

// ProposedPlace is a country or region where an initiative proposed to work.
type ProposedPlace struct {
	Name    string `json:"name"`
	StageID int64  `json:"initvStgId"`
}

// ProviderAnswer is where to send a person to sign in.
type ProviderAnswer struct {
	AuthURL string `json:"authUrl"`
}

// ProviderTokens holds the identity provider's own tokens, which PRMS passes on.
type ProviderTokens struct {
	AccessToken  string `json:"accessToken"`
	IDToken      string `json:"idToken"`
	RefreshToken string `json:"refreshToken"`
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
	RegionIDs []int64  `json:"clarisa_regions"`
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
	Source       opt.Of[string]  `json:"source,omitzero"`
	DOI          opt.Of[string]  `json:"doi,omitzero"`
	IssueYear    opt.Either[int] `json:"issue_year,omitzero"`
	OnlineYear   opt.Either[int] `json:"online_year,omitzero"`
	OpenAccess   opt.Of[bool]    `json:"accessibility,omitzero"`
	AccessText   opt.Of[string]  `json:"open_access,omitzero"`
	ISI          opt.Of[bool]    `json:"is_isi,omitzero"`
	PeerReviewed opt.Of[bool]    `json:"is_peer_reviewed,omitzero"`
}

// QAToken opens a program's pages on the quality assessment platform.
type QAToken struct {
	Token       string `json:"token"`
	ProgramCode string `json:"crp_id"`
	UserID      int64  `json:"appUser"`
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
	ID   int64  `json:"result_question_id" wire:"string"`
	Text string `json:"question_text"`
	// May hold HTML.
	Description opt.Of[string] `json:"question_description"`
	ResultType  int64          `json:"result_type_id"`
	ParentID    int64          `json:"parent_question_id" wire:"string,null"`
	KindID      int64          `json:"question_type_id" wire:"string"`
	// 1 at the top.
	Depth int `json:"question_level" wire:"string"`
	// P22 or P25.
	PortfolioCode opt.Of[string] `json:"version"`
	// The same question in the portfolio before.
	PreviousID int64 `json:"previous_question_id" wire:"string,null"`
}

// QuestionInput answers one question. Question.Choose builds it.
type QuestionInput struct {
	// For a single choice: selects this one of Options and deselects the others.
	ChoiceID opt.Either[int64] `json:"radioButtonValue,omitzero"`
	// Options that are not listed keep their answers.
	Options []AnswerInput `json:"options"`
}

// QuestionOption is an option of a question, with one result's answer.
type QuestionOption struct {
	QuestionInfo
	Selected   opt.Of[bool]     `json:"answer_boolean"`
	AnswerText opt.Of[string]   `json:"answer_text"`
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
	ID opt.Either[int64] `json:"id"`
	// From 0 to 9.
	Level      opt.Either[int] `json:"level"`
	Name       string          `json:"name"`
	Definition opt.Of[string]  `json:"definition"`
}

// ReceivedRequests is the contribution requests addressed to the caller's programs.
type ReceivedRequests struct {
	Pending  []ContributionRequest `json:"receivedContributionsPending"`
	Answered []ContributionRequest `json:"receivedContributionsDone"`
}

// ReferenceMaterial is a link to more about an innovation.
type ReferenceMaterial struct {
	ID          int64          `json:"id" wire:"string"`
	ResultID    int64          `json:"result_id" wire:"string"`
	URL         string         `json:"link"`
	Description opt.Of[string] `json:"description"`
	KindID      int64          `json:"evidence_type_id" wire:"string"`
	Uploaded    bool           `json:"is_sharepoint" wire:"bit"`
	Active      bool           `json:"is_active" wire:"bit"`
}

// ReferenceMaterialInput is a link to more about an innovation.
type ReferenceMaterialInput struct {
	Link string `json:"link"`
}

// Region is a UN region.
type Region struct {
	// The M49 code.
	ID       int64  `json:"id"`
	Name     string `json:"name"`
	ParentID int64  `json:"parent_regions_code" wire:"null"`
}

// RegionInput names a region.
type RegionInput struct {
	// The region's UN M49 code.
	ID opt.Of[int64] `json:"id,omitzero"`
}

// RegionalInitiativeAnswer says whether the regional initiative knows of a package.
type RegionalInitiativeAnswer struct {
	ID   int64  `json:"regional_integrated_id" wire:"string"`
	Name string `json:"name"`
}

// RegionalLeadershipAnswer says whether the regional leaders know of a package.
type RegionalLeadershipAnswer struct {
	ID   int64  `json:"regional_leadership_id" wire:"string"`
	Name string `json:"name"`
}

// ReportQuery chooses results. Filters combine with AND, and the values of one filter with OR.
type ReportQuery struct {
	// First day of creation, YYYY-MM-DD. Applies only together with endDate.
	From opt.Of[string] `json:"initDate,omitzero"`
	To   opt.Of[string] `json:"endDate,omitzero"`
	// Part of the title or of the result code.
	Search        opt.Of[string]       `json:"searchText,omitzero"`
	Phases        []ReportQueryID      `json:"phases"`
	Programs      []ReportQueryProgram `json:"inits"`
	Types         []ReportQueryID      `json:"indicatorCategories"`
	Statuses      []ReportQueryStatus  `json:"status"`
	Portfolios    []ReportQueryID      `json:"clarisaPortfolios"`
	Funding       []ReportQueryFunding `json:"fundingSource"`
	LeadCenters   []ReportQueryCenter  `json:"leadCenters"`
	CreatedByMe   opt.Of[bool]         `json:"filterCreatedByMe,omitzero"`
	SubmittedByMe opt.Of[bool]         `json:"filterSubmittedByMe,omitzero"`
	// Further columns of an export.
	Columns []string `json:"selectedColumns"`
}

// ReportQueryCenter names a lead center.
type ReportQueryCenter struct {
	Code opt.Of[string] `json:"code,omitzero"`
}

// ReportQueryFunding names a funding source: W1/W2 or W3/Bilateral.
type ReportQueryFunding struct {
	Name opt.Of[string] `json:"name,omitzero"`
}

// ReportQueryID names a phase, result type or portfolio.
type ReportQueryID struct {
	ID opt.Either[int64] `json:"id,omitzero"`
}

// ReportQueryProgram names an owning program by id or by code.
type ReportQueryProgram struct {
	ID   opt.Either[int64] `json:"id,omitzero"`
	Code opt.Of[string]    `json:"official_code,omitzero"`
}

// ReportQueryStatus names a result status.
type ReportQueryStatus struct {
	ID opt.Either[int64] `json:"status_id,omitzero"`
}

// ReportResultRequest is a new result and what it is linked to.
type ReportResultRequest struct {
	Result *CreateResultRequest `json:"result,omitzero"`
	// Needed for a knowledge product. Publication.CreateRequest builds it; Result overrides its header.
	KnowledgeProduct *CreateKnowledgeProductRequest `json:"knowledge_product,omitzero"`
	// PRMS does not check that the node is the owner's.
	NodeID opt.Of[int64] `json:"toc_result_id,omitzero"`
	// How the result contributes to the node.
	Narrative opt.Of[string] `json:"toc_progressive_narrative,omitzero"`
	// Indicators of the node. IndicatorProgress.Report builds one.
	Indicators []IndicatorReport `json:"indicators"`
	Centers    []CenterInput     `json:"contributing_center"`
	ProjectIDs []ProjectInput    `json:"bilateral_project"`
	// The programs to invite as contributors. PRMS does not report an invitation that fails.
	InviteProgramIDs []InvitationInput  `json:"contributors_result_toc_result"`
	TargetNumber     opt.Either[string] `json:"number_target,omitzero"`
	TargetYear       opt.Either[string] `json:"target_date,omitzero" wire:"string"`
	Contribution     opt.Of[float64]    `json:"contributing_indicator,omitzero"`
}

// ReportRow is one result as a spreadsheet row. Its texts are written for people, and some have < and > as HTML
// entities.
type ReportRow struct {
	ResultID    int64          `json:"results_id" wire:"string"`
	PhaseID     int64          `json:"version_id" wire:"string"`
	ResultCode  int64          `json:"result_code" wire:"string"`
	PhaseYear   opt.Of[int]    `json:"phase_year"`
	PhaseName   string         `json:"phase_name"`
	Year        opt.Of[int]    `json:"reported_year_id"`
	Title       opt.Of[string] `json:"title"`
	Description opt.Of[string] `json:"description"`
	// Such as "Output - Other output".
	LevelAndType string `json:"result_type"`
	// "Yes", "No" or "Not provided".
	KeyResultStory         string         `json:"is_key_result"`
	GenderTagName          string         `json:"gender_tag_level"`
	GenderImpactAreas      opt.Of[string] `json:"gender_impact_areas"`
	ClimateTagName         string         `json:"climate_tag_level"`
	ClimateImpactAreas     opt.Of[string] `json:"climate_impact_areas"`
	NutritionTagName       string         `json:"nutrition_tag_level"`
	NutritionImpactAreas   opt.Of[string] `json:"nutrition_impact_areas"`
	EnvironmentTagName     string         `json:"environment_tag_level"`
	EnvironmentImpactAreas opt.Of[string] `json:"environment_impact_areas"`
	PovertyTagName         string         `json:"poverty_tag_level"`
	PovertyImpactAreas     opt.Of[string] `json:"poverty_impact_areas"`
	OwnerCode              string         `json:"official_code"`
	StatusName             string         `json:"status_name"`
	// "W1/W2" or "W3/Bilateral".
	FundingSource string    `json:"funding_source"`
	CreatedOn     time.Time `json:"creation_date" wire:"date"`
	// "Yes", "No" or empty.
	Planned              string         `json:"planned_result"`
	ToC                  string         `json:"toc"`
	Centers              opt.Of[string] `json:"centers"`
	ContributingPrograms opt.Of[string] `json:"contributing_initiative"`
	// Only partners that have a delivery type.
	Partners                 opt.Of[string] `json:"partners_with_delivery_type_for_non_kp_results"`
	KnowledgeProductPartners opt.Of[string] `json:"partners_with_delivery_type_for_kp_results"`
	Projects                 string         `json:"bilateral_projects"`
	PDFURL                   string         `json:"pdf_link"`
}

// ReportedCountries lists the countries of an initiative's submitted results.
type ReportedCountries struct {
	// Joined with "; ".
	Names        string `json:"countries"`
	InitiativeID int64  `json:"initiative_id"`
}

// ReportedRegions lists the CGIAR regions of an initiative's submitted results.
type ReportedRegions struct {
	// Joined with "; ".
	Names        opt.Of[string] `json:"regions"`
	InitiativeID int64          `json:"initiative_id"`
}

// ReportedResult is a result as it was just reported.
type ReportedResult struct {
	Result Result `json:"result"`
	// Zero without a node.
	MappingID        int64                    `json:"tocResultLinkId" wire:"string,null"`
	KnowledgeProduct *CreatedKnowledgeProduct `json:"knowledgeProduct"`
}

// ReportingAccess is whether a program may report in a phase.
type ReportingAccess struct {
	PhaseID   int64 `json:"phase_id"`
	ProgramID int64 `json:"initiative_id"`
	Enabled   bool  `json:"reporting_enabled"`
	PhaseOpen bool  `json:"phase_open"`
}

// ReportingYear is a year for which results are reported.
type ReportingYear struct {
	Year int `json:"year"`
	// New results are reported for the active year.
	Active    bool      `json:"active"`
	StartDate time.Time `json:"start_date" wire:"null"`
	EndDate   time.Time `json:"end_date" wire:"null"`
}

// RequestCenter is a center of a requested result.
type RequestCenter struct {
	Code    string       `json:"center_id"`
	Primary opt.Of[bool] `json:"is_primary"`
	Leading opt.Of[bool] `json:"is_leading_result"`
	// Removed centers are listed too.
	Active bool               `json:"is_active"`
	Center *RequestCenterInfo `json:"clarisa_center_object"`
}

// RequestCenterInfo is a center with its institution.
type RequestCenterInfo struct {
	Code          string         `json:"code"`
	InstitutionID int64          `json:"institutionId"`
	FinancialCode string         `json:"financial_code"`
	Institution   InstitutionRef `json:"clarisa_institution"`
}

// RequestInstitutionRequest describes an institution that CLARISA lacks.
type RequestInstitutionRequest struct {
	Name    opt.Of[string] `json:"name,omitzero"`
	Acronym opt.Of[string] `json:"acronym,omitzero"`
	// From Catalog.LeafInstitutionTypes.
	TypeID opt.Of[int64] `json:"institutionTypeCode,omitzero"`
	// Where its headquarters are.
	CountryISO2 opt.Of[string] `json:"hqCountryIso,omitzero"`
	Website     opt.Of[string] `json:"websiteLink,omitzero"`
	Comments    opt.Of[string] `json:"externalUserComments,omitzero"`
	// The page of the result that needs it.
	ResultURL opt.Of[string] `json:"platformUrl,omitzero"`
}

// RequestKey names a contribution request.
type RequestKey struct {
	ID       opt.Of[int64] `json:"share_result_request_id,omitzero"`
	ResultID opt.Of[int64] `json:"result_id,omitzero"`
}

// RequestPhase is the phase of a requested result.
type RequestPhase struct {
	ID        int64      `json:"id" wire:"string"`
	Name      string     `json:"phase_name"`
	Open      bool       `json:"status"`
	Portfolio *Portfolio `json:"obj_portfolio"`
}

// RequestResult is the result that a contribution request is about.
type RequestResult struct {
	ID      int64            `json:"id" wire:"string"`
	Code    int64            `json:"result_code" wire:"string"`
	Title   string           `json:"title"`
	Status  int64            `json:"status_id" wire:"string"`
	Source  string           `json:"source"`
	Funding string           `json:"source_name"`
	Phase   RequestPhase     `json:"obj_version"`
	Type    NamedResultType  `json:"obj_result_type"`
	Level   NamedResultLevel `json:"obj_result_level"`
	Centers []RequestCenter  `json:"result_center_array"`
}

// RequestStatusInfo is a request's status with its name.
type RequestStatusInfo struct {
	ID   int64  `json:"request_status_id"`
	Name string `json:"name"`
}

// RespondRequest is the answer to a contribution request.
type RespondRequest struct {
	Request *RequestKey `json:"result_request,omitzero"`
	// RequestAccepted or RequestRejected.
	Status opt.Of[int64]        `json:"request_status_id,omitzero"`
	ToC    *ProgramMappingInput `json:"result_toc_result,omitzero"`
}

// Result is one result in one phase.
type Result struct {
	ResultHeader
	Funding           string         `json:"source_name"`
	ClimateTag        int64          `json:"climate_change_tag_level_id" wire:"string,null"`
	NutritionTag      int64          `json:"nutrition_tag_level_id" wire:"string,null"`
	EnvironmentTag    int64          `json:"environmental_biodiversity_tag_level_id" wire:"string,null"`
	PovertyTag        int64          `json:"poverty_tag_level_id" wire:"string,null"`
	HasExtraGeoScope  opt.Of[bool]   `json:"has_extra_geo_scope" wire:"bit"`
	ExtraGeoScope     int64          `json:"extra_geo_scope_id" wire:"null"`
	HasExtraRegions   opt.Of[bool]   `json:"has_extra_regions" wire:"bit"`
	HasExtraCountries opt.Of[bool]   `json:"has_extra_countries" wire:"bit"`
	ContactName       opt.Of[string] `json:"lead_contact_person"`
	LedByPartner      opt.Of[bool]   `json:"is_lead_by_partner" wire:"bit"`
	Discontinued      opt.Of[bool]   `json:"is_discontinued" wire:"bit"`
	// Whether it was carried from an earlier phase.
	Carried       opt.Of[bool]   `json:"is_replicated" wire:"bit"`
	InQA          bool           `json:"inQA" wire:"bit"`
	PhaseName     string         `json:"phase_name"`
	PhaseYear     opt.Of[int]    `json:"phase_year"`
	PhaseOpen     bool           `json:"is_phase_open" wire:"bit"`
	PortfolioID   int64          `json:"portfolio_id" wire:"null"`
	PortfolioCode opt.Of[string] `json:"portfolio"`
	OwnerTypeID   int64          `json:"cgiar_entity_type_id" wire:"string"`
	OwnerType     EntityType     `json:"obj_cgiar_entity_type"`
}

// ResultCenter is a CGIAR center that contributes to a result.
type ResultCenter struct {
	Code           string         `json:"code"`
	Name           opt.Of[string] `json:"name"`
	Acronym        opt.Of[string] `json:"acronym"`
	Leading        opt.Of[bool]   `json:"is_leading_result" wire:"bit"`
	Primary        opt.Of[bool]   `json:"primary" wire:"bit"`
	FromRepository bool           `json:"from_cgspace" wire:"bit"`
	LinkID         int64          `json:"id"`
	ResultID       int64          `json:"result_id" wire:"string"`
	Active         bool           `json:"is_active" wire:"bit"`
}

// ResultCountry is a country where a result applies.
type ResultCountry struct {
	// The country's UN M49 code.
	ID       int64                   `json:"id"`
	Name     string                  `json:"name"`
	ISO2     string                  `json:"iso_alpha_2"`
	Areas    []ResultSubnationalArea `json:"sub_national"`
	LinkID   int64                   `json:"result_country_id" wire:"string"`
	ResultID int64                   `json:"result_id" wire:"string"`
	// 1 in the main scope, 2 in the extra one.
	ScopeRoleID int64 `json:"geo_scope_role_id"`
	Active      bool  `json:"is_active" wire:"bit"`
}

// ResultHeader is what names a result: its title, type, status and owner.
type ResultHeader struct {
	ID int64 `json:"id" wire:"string"`
	// Stays the same in every phase, unlike ID.
	Code        int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Description opt.Of[string] `json:"description"`
	Type        int64          `json:"result_type_id"`
	TypeName    string         `json:"result_type_name"`
	Level       int64          `json:"result_level_id"`
	LevelName   string         `json:"result_level_name"`
	Status      int64          `json:"status_id" wire:"string"`
	StatusName  string         `json:"status_name"`
	// Whether it was ever submitted and not taken back. Status says more.
	Submitted      bool         `json:"status" wire:"bit"`
	PhaseID        int64        `json:"version_id" wire:"string"`
	Year           opt.Of[int]  `json:"reported_year_id"`
	OwnerID        int64        `json:"initiative_id"`
	OwnerCode      string       `json:"initiative_official_code"`
	OwnerName      string       `json:"initiative_name"`
	OwnerShortName string       `json:"initiative_short_name"`
	GenderTag      int64        `json:"gender_tag_level_id" wire:"string,null"`
	GeoScope       int64        `json:"geographic_scope_id" wire:"null"`
	HasRegions     opt.Of[bool] `json:"has_regions" wire:"bit"`
	HasCountries   opt.Of[bool] `json:"has_countries" wire:"bit"`
	NoPartners     bool         `json:"no_applicable_partner" wire:"bit"`
	// The result's id before PRMS, if it had one.
	LegacyID  opt.Of[string] `json:"legacy_id"`
	Active    bool           `json:"is_active" wire:"bit"`
	CreatedBy int64          `json:"created_by"`
	UpdatedBy int64          `json:"last_updated_by" wire:"null"`
	CreatedAt time.Time      `json:"created_date"`
	UpdatedAt time.Time      `json:"last_updated_date" wire:"null"`
}

// ResultLevelInfo describes a result level.
type ResultLevelInfo struct {
	ID          int64          `json:"id"`
	Name        string         `json:"name"`
	Description opt.Of[string] `json:"description"`
}

// ResultLinkInput names a result to link to.
type ResultLinkInput struct {
	// The link goes to its quality assessed version, or else its latest.
	Code opt.Of[int64] `json:"result_code,omitzero"`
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
	ID          string         `json:"id"`
	Code        string         `json:"result_code"`
	Title       opt.Of[string] `json:"title"`
	Description opt.Of[string] `json:"description"`
	OwnerCode   opt.Of[string] `json:"crp"`
	Year        opt.Of[int]    `json:"year" wire:"string"`
	Level       int64          `json:"result_level_id" wire:"null"`
	TypeName    opt.Of[string] `json:"result_type_name"`
	// Whether it is from before PRMS.
	Legacy bool `json:"legacy" wire:"bit"`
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
	ID        int64  `json:"id"`
	Code      string `json:"official_code"`
	Name      string `json:"initiative_name"`
	ShortName string `json:"short_name"`
	Part      int64  `json:"initiative_role_id" wire:"string"`
	Active    bool   `json:"is_active" wire:"bit"`
}

// ResultProject is a bilateral project that contributes to a result.
type ResultProject struct {
	ProjectID int64        `json:"project_id" wire:"string"`
	Project   *Project     `json:"obj_clarisa_project"`
	Leading   opt.Of[bool] `json:"is_lead"`
	LinkID    int64        `json:"id"`
	ResultID  int64        `json:"result_id" wire:"string"`
	Active    bool         `json:"is_active"`
}

// ResultRecord is a result's own columns, as the routes of packages nest them.
type ResultRecord struct {
	ID          int64          `json:"id" wire:"string"`
	Code        int64          `json:"result_code" wire:"string"`
	Title       string         `json:"title"`
	Description opt.Of[string] `json:"description"`
	Type        int64          `json:"result_type_id"`
	Level       int64          `json:"result_level_id"`
	Status      int64          `json:"status_id" wire:"string"`
	Submitted   bool           `json:"status" wire:"bit"`
	PhaseID     int64          `json:"version_id" wire:"string"`
	Year        opt.Of[int]    `json:"reported_year_id"`
	// "Result", or "API" for a bilateral result.
	Source         opt.Of[string] `json:"source"`
	GenderTag      int64          `json:"gender_tag_level_id" wire:"string,null"`
	ClimateTag     int64          `json:"climate_change_tag_level_id" wire:"string,null"`
	NutritionTag   int64          `json:"nutrition_tag_level_id" wire:"string,null"`
	EnvironmentTag int64          `json:"environmental_biodiversity_tag_level_id" wire:"string,null"`
	PovertyTag     int64          `json:"poverty_tag_level_id" wire:"string,null"`
	GeoScope       int64          `json:"geographic_scope_id" wire:"null"`
	HasRegions     opt.Of[bool]   `json:"has_regions"`
	HasCountries   opt.Of[bool]   `json:"has_countries"`
	ContactName    opt.Of[string] `json:"lead_contact_person"`
	NoPartners     bool           `json:"no_applicable_partner"`
	LedByPartner   opt.Of[bool]   `json:"is_lead_by_partner"`
	Discontinued   opt.Of[bool]   `json:"is_discontinued"`
	Carried        bool           `json:"is_replicated"`
	InQA           bool           `json:"in_qa" wire:"bit"`
	Active         bool           `json:"is_active"`
}

// ResultRegion is a region where a result applies.
type ResultRegion struct {
	// The region's UN M49 code.
	ID       int64  `json:"id"`
	Name     string `json:"name"`
	LinkID   int64  `json:"result_region_id" wire:"string"`
	ResultID int64  `json:"result_id" wire:"string"`
	// 1 in the main scope, 2 in the extra one.
	ScopeRoleID int64 `json:"geo_scope_role_id"`
	Active      bool  `json:"is_active" wire:"bit"`
}

// ResultStatusInfo describes a result status.
type ResultStatusInfo struct {
	ID   int64  `json:"status_id" wire:"string"`
	Name string `json:"name"`
}

// ResultSubnationalArea is a part of a country where a result applies.
type ResultSubnationalArea struct {
	SubnationalArea
	LinkID        int64 `json:"result_country_subnational_id" wire:"string"`
	CountryLinkID int64 `json:"result_country_id" wire:"string"`
	ScopeRoleID   int64 `json:"geo_scope_role_id"`
}

// ResultSummary is a result in a few words, with the names of its places.
type ResultSummary struct {
	// A number for a result of PRMS, but text for one from before it.
	ID          string         `json:"id"`
	Code        string         `json:"result_code"`
	PhaseID     int64          `json:"version_id" wire:"string,null"`
	Title       opt.Of[string] `json:"title"`
	Description opt.Of[string] `json:"description"`
	// The owner's code and short name, as in "SP01-Breeding for Tomorrow".
	Owner    opt.Of[string] `json:"crp"`
	TypeName opt.Of[string] `json:"type"`
	Year     opt.Of[int]    `json:"year" wire:"string"`
	// Names, joined with semicolons.
	Countries opt.Of[string] `json:"countries"`
	// Names, joined with semicolons.
	Regions opt.Of[string] `json:"regions"`
	// Whether it is from before PRMS.
	Legacy bool `json:"is_legacy" wire:"string"`
}

// ResultTypeInfo describes a result type.
type ResultTypeInfo struct {
	ID          int64          `json:"id"`
	Name        string         `json:"name"`
	Description opt.Of[string] `json:"description"`
	// Only Catalog.ResultType fills it.
	Active opt.Of[bool] `json:"isActive,omitzero"`
}

// RetitleRequest is a result's new title.
type RetitleRequest struct {
	Title opt.Of[string] `json:"title,omitzero"`
}

// RetitledResult is a result with its new title.
type RetitledResult struct {
	ID    int64  `json:"id"`
	Title string `json:"title"`
}

// Review is a bilateral result as its reviewer sees it.
type Review struct {
	// Nil if the result was deleted.
	Result *ReviewedResult `json:"commonFields"`
	// The owner's mapping.
	ToC             *ProgramMapping    `json:"tocMetadata"`
	ContributorToCs []ProgramMapping   `json:"contributors_result_toc_result"`
	Geography       *Geography         `json:"geographicScope"`
	Centers         []ResultCenter     `json:"contributingCenters"`
	Partners        []Partner          `json:"contributingInstitutions"`
	Projects        []ResultProject    `json:"contributingProjects"`
	Programs        ReviewedPrograms   `json:"contributingInitiatives"`
	Evidence        []ReviewedEvidence `json:"evidence"`
	// The section of the result's type. Review has a method for each type.
	Details json.RawMessage `json:"resultTypeResponse"`
}

// ReviewCapacitySharingInput corrects a training. A count that is left out becomes 0, and PRMS forgets the
// organizations that sent trainees.
type ReviewCapacitySharingInput struct {
	Women          opt.Of[int]   `json:"female_using,omitzero"`
	Men            opt.Of[int]   `json:"male_using,omitzero"`
	NonBinary      opt.Of[int]   `json:"non_binary_using,omitzero"`
	GenderUnknown  opt.Of[int]   `json:"has_unkown_using,omitzero"`
	Length         opt.Of[int64] `json:"capdev_term_id,omitzero"`
	DeliveryMethod opt.Of[int64] `json:"capdev_delivery_method_id,omitzero"`
}

// ReviewChanges says which kinds of field were sent.
type ReviewChanges struct {
	Description string `json:"min_data_standard,omitzero"`
	Others      string `json:"other_fields,omitzero"`
}

// ReviewEdit is a reviewer's corrections.
type ReviewEdit struct {
	// Needed for any change.
	Explanation opt.Of[string]        `json:"updateExplanation,omitzero"`
	Common      *ReviewEditCommon     `json:"commonFields,omitzero"`
	Geography   *SaveGeographyRequest `json:"geographicScope,omitzero"`
	Centers     []CenterInput         `json:"contributingCenters"`
	Projects    []ProjectInput        `json:"contributingProjects"`
	Partners    []PartnerInput        `json:"contributingInstitutions"`
	Programs    *ReviewEditPrograms   `json:"contributingInitiatives,omitzero"`
	Evidence    []ReviewEvidenceInput `json:"evidence"`
	// Read as the type that commonFields names.
	Details json.RawMessage `json:"resultTypeResponse,omitzero"`
}

// ReviewEditCommon is the corrections that apply to every type.
type ReviewEditCommon struct {
	// If sent, the path's id, as a number.
	ID          opt.Either[int64] `json:"id,omitzero"`
	Type        opt.Of[int64]     `json:"result_type_id,omitzero"`
	Description opt.Of[string]    `json:"result_description"`
}

// ReviewEditDetails is the corrections to a type's section.
type ReviewEditDetails struct {
	ReviewPolicyChangeInput
	ReviewInnovationUseInput
	ReviewCapacitySharingInput
	ReviewInnovationDevelopmentInput
}

// ReviewEditProgram names a program.
type ReviewEditProgram struct {
	ID opt.Of[int64] `json:"id,omitzero"`
}

// ReviewEditPrograms replaces the programs that will be invited to contribute.
type ReviewEditPrograms struct {
	Pending []ReviewEditProgram `json:"pending_contributing_initiatives"`
}

// ReviewEvidenceInput keeps a piece of evidence, or adds a link.
type ReviewEvidenceInput struct {
	// Set to keep saved evidence as it is. Its URL cannot be changed.
	ID       opt.Either[int64] `json:"id,omitzero"`
	URL      opt.Of[string]    `json:"link,omitzero"`
	Uploaded opt.Either[bool]  `json:"is_sharepoint,omitzero"`
}

// ReviewGroup is a project's share of a program's bilateral results.
type ReviewGroup struct {
	// Zero for the results that have no project.
	ProjectID   int64          `json:"project_id" wire:"string,null"`
	ProjectName string         `json:"project_name"`
	Results     []ListedReview `json:"results"`
}

// ReviewImplementerInput names an institution that implements a policy.
type ReviewImplementerInput struct {
	InstitutionID opt.Of[int64] `json:"institution_id,omitzero"`
}

// ReviewInnovationDevelopmentInput corrects an innovation development. Fields that are left out stay.
type ReviewInnovationDevelopmentInput struct {
	Nature        opt.Of[int64]      `json:"innovation_nature_id,omitzero"`
	Developers    opt.Of[string]     `json:"innovation_developers"`
	Readiness     opt.Of[int64]      `json:"innovation_readiness_level_id,omitzero"`
	ReadinessText opt.Either[string] `json:"level,omitzero"`
	// The project whose budget to set. Null deletes every project's budget.
	ProjectID opt.Of[int64] `json:"project_id"`
	// In US dollars. Needed with ProjectID, unless Undecided.
	Amount    opt.Of[float64] `json:"kind_cash"`
	Undecided opt.Of[bool]    `json:"is_determined"`
}

// ReviewInnovationUseInput corrects an innovation use. Actors, organizations and measures are merged with the
// saved ones.
type ReviewInnovationUseInput struct {
	Actors        []ActorInput            `json:"actors"`
	Organizations []UserOrganizationInput `json:"organizations"`
	Measures      []MeasureInput          `json:"measures"`
	// True removes the present users.
	UsersUndecided     opt.Of[bool]      `json:"innov_use_to_be_determined,omitzero"`
	PartnerInvestments []InvestmentInput `json:"investment_partners"`
	// With none, PRMS deletes every project's budget.
	ProjectInvestments []InvestmentInput `json:"investment_projects"`
}

// ReviewPolicyChangeInput corrects a policy change. Fields that are left out stay.
type ReviewPolicyChangeInput struct {
	PolicyType opt.Of[int64] `json:"policy_type_id,omitzero"`
	Stage      opt.Of[int64] `json:"policy_stage_id,omitzero"`
	// The institutions that implement the policy. Replaces the list.
	OrganizationIDs []ReviewImplementerInput `json:"implementing_organization"`
}

// ReviewReceipt says which result was reviewed.
type ReviewReceipt struct {
	ResultID int64             `json:"resultId"`
	Changed  *ReviewChanges    `json:"changedFields,omitzero"`
	ToC      *ReviewToCReceipt `json:"tocMetadata,omitzero"`
}

// ReviewToCReceipt says whose mapping was replaced.
type ReviewToCReceipt struct {
	ResultID int64 `json:"result_id"`
}

// ReviewedCapacitySharing is the section of a training under review.
type ReviewedCapacitySharing struct {
	CapacitySharingID  int64       `json:"result_capacity_development_id"`
	Women              opt.Of[int] `json:"female_using" wire:"string"`
	Men                opt.Of[int] `json:"male_using" wire:"string"`
	NonBinary          opt.Of[int] `json:"non_binary_using" wire:"string"`
	GenderUnknown      opt.Of[int] `json:"has_unkown_using" wire:"string"`
	Length             int64       `json:"capdev_term_id"`
	LengthName         string      `json:"term_name"`
	LengthTerm         string      `json:"term_term"`
	DeliveryMethod     int64       `json:"capdev_delivery_method_id"`
	DeliveryMethodName string      `json:"delivery_method_name"`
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
	ID       int64  `json:"id" wire:"string"`
	URL      string `json:"link"`
	Uploaded bool   `json:"is_sharepoint" wire:"bit"`
}

// ReviewedImplementer is an institution that implements a policy.
type ReviewedImplementer struct {
	InstitutionID int64  `json:"institution_id"`
	Acronym       string `json:"acronym"`
	Name          string `json:"institution_name"`
}

// ReviewedInnovationDevelopment is the section of an innovation development under review, beside the budget of
// one of its projects.
type ReviewedInnovationDevelopment struct {
	InnovationDevelopmentID int64          `json:"result_innovation_dev_id"`
	Nature                  int64          `json:"innovation_nature_id" wire:"null"`
	NatureID                int64          `json:"innovation_type_id" wire:"null"`
	NatureName              opt.Of[string] `json:"innovation_type_name"`
	Developers              opt.Of[string] `json:"innovation_developers"`
	Readiness               int64          `json:"innovation_readiness_level_id" wire:"null"`
	ReadinessID             int64          `json:"readinness_level_id" wire:"null"`
	// 0 to 9.
	ReadinessLevel opt.Of[int]    `json:"level" wire:"string"`
	ReadinessName  opt.Of[string] `json:"name"`
	ProjectID      int64          `json:"project_id" wire:"string,null"`
	ProjectName    opt.Of[string] `json:"project_name"`
	BudgetID       int64          `json:"non_pooled_projetct_budget_id" wire:"string,null"`
	// In US dollars.
	Amount    opt.Of[float64] `json:"kind_cash" wire:"string,scale=2"`
	Undecided opt.Of[bool]    `json:"is_determined" wire:"bit"`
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
	BudgetID    int64          `json:"non_pooled_projetct_budget_id" wire:"string"`
	ProjectID   int64          `json:"project_id" wire:"string,null"`
	ProjectName opt.Of[string] `json:"name"`
	// In US dollars.
	Amount    opt.Of[float64] `json:"kind_cash"`
	Undecided opt.Of[bool]    `json:"is_determined"`
}

// ReviewedKeyword is a keyword of a knowledge product.
type ReviewedKeyword struct {
	Text    string `json:"keyword"`
	Agrovoc bool   `json:"is_agrovoc" wire:"bit"`
}

// ReviewedKnowledgeProduct is the section of a knowledge product under review.
type ReviewedKnowledgeProduct struct {
	KnowledgeProductID int64              `json:"result_knowledge_product_id" wire:"string"`
	ProductType        opt.Of[string]     `json:"knowledge_product_type"`
	License            opt.Of[string]     `json:"licence"`
	Metadata           []ReviewedMetadata `json:"metadata"`
	Keywords           []ReviewedKeyword  `json:"keywords"`
}

// ReviewedMetadata is what one source says of a knowledge product.
type ReviewedMetadata struct {
	Source       opt.Of[string] `json:"source"`
	Year         opt.Of[int]    `json:"year" wire:"string"`
	PeerReviewed opt.Of[bool]   `json:"is_peer_reviewed" wire:"bit"`
	ISI          opt.Of[bool]   `json:"is_isi" wire:"bit"`
	// "yes" or "no".
	Accessible opt.Of[string] `json:"accesibility"`
}

// ReviewedPolicyChange is the section of a policy change under review.
type ReviewedPolicyChange struct {
	PolicyChangeID int64  `json:"result_policy_change_id"`
	PolicyType     int64  `json:"policy_type_id"`
	PolicyTypeName string `json:"policy_type_name"`
	Stage          int64  `json:"policy_stage_id"`
	StageName      string `json:"policy_stage_name"`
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
	ID            int64          `json:"id" wire:"string"`
	Code          int64          `json:"result_code" wire:"string"`
	Title         string         `json:"result_title"`
	Description   opt.Of[string] `json:"result_description"`
	Level         int64          `json:"result_level_id"`
	Type          int64          `json:"result_type_id"`
	TypeName      string         `json:"result_category"`
	Status        int64          `json:"status_id" wire:"string"`
	SubmitterID   int64          `json:"external_submitter" wire:"null"`
	SubmitterName opt.Of[string] `json:"submitter_name"`
	// Of the first project.
	ProjectID   int64          `json:"project_id" wire:"string,null"`
	ProjectName opt.Of[string] `json:"project_name"`
	// Of the first center, which need not be the lead.
	CenterInstitutionID int64          `json:"center_id" wire:"null"`
	CenterAcronym       opt.Of[string] `json:"center_name"`
}

// RoleAssignment is one of a user's roles, as Users.ListRoleAssignments reads it and Users.Update takes it back.
type RoleAssignment struct {
	// Zero for a new role. PRMS refuses a Member role that is kept without its ID. Never give Users.Update the ID of
	// another user's role: PRMS takes the role from them.
	ID   opt.Of[int64] `json:"rbu_id,omitzero"`
	Role opt.Of[int64] `json:"role_id,omitzero"`
	// Zero for a platform or action area role.
	ProgramID opt.Of[int64] `json:"entity_id"`
	// Makes the program's present Lead or Co-Lead a Coordinator, where PRMS would answer ErrConflict.
	Displace opt.Of[bool] `json:"force_swap,omitzero"`
}

// RoleInfo describes a role.
type RoleInfo struct {
	ID     int64  `json:"id"`
	Name   string `json:"description"`
	Scope  int64  `json:"role_level_id"`
	Active bool   `json:"active" wire:"bit"`
}

// RoleTarget is where a role is held: one program, one action area, or neither for the platform.
type RoleTarget struct {
	ProgramID    opt.Of[int64] `json:"initiative_id,omitzero"`
	ActionAreaID opt.Of[int64] `json:"action_area_id,omitzero"`
}

// SDG is a Sustainable Development Goal.
type SDG struct {
	Number    int64  `json:"usnd_code" wire:"string"`
	ShortName string `json:"short_name"`
}

// SDGTarget is a target of a Sustainable Development Goal.
type SDGTarget struct {
	ID         int64  `json:"id" wire:"string"`
	Code       string `json:"sdg_target_code"`
	Statement  string `json:"sdg_target"`
	GoalNumber int64  `json:"usnd_code" wire:"string"`
}

// SDGTargetGroup holds one goal's targets.
type SDGTargetGroup struct {
	// Nil if PRMS lacks the goal.
	Goal    *SDG        `json:"sdg,omitzero"`
	Targets []SDGTarget `json:"sdgList"`
}

// SDGTargetInput names a target of a Sustainable Development Goal.
type SDGTargetInput struct {
	ID     opt.Of[int64] `json:"id,omitzero"`
	GoalID opt.Of[int64] `json:"usnd_code,omitzero"`
}

// SaveAIChangesRequest holds the texts to write.
type SaveAIChangesRequest struct {
	Changes []AIChangeInput `json:"fields"`
}

// SaveAmbitionRequest is step 1 of a package's pathway. Its places, outcomes, partners and experts replace the
// saved ones.
type SaveAmbitionRequest struct {
	GeoScope opt.Of[int64] `json:"geo_scope_id,omitzero"`
	// For GeoRegional.
	Regions []PackageRegionInput `json:"regions"`
	// For GeoNational, GeoMultiNational and GeoSubnational.
	Countries []PackageCountryInput `json:"countries"`
	// The Theory of Change nodes that the package aims at. The step is incomplete without one.
	OutcomeIDs []PackageOutcomeInput `json:"eoiOutcomes"`
	// The step is incomplete without a row. Here an actor without an ID is always added.
	Users    *InnovationUsersInput `json:"innovatonUse,omitzero"`
	Partners []ScalingPartnerInput `json:"institutions"`
	Answers  *PathwayAnswersInput  `json:"result_ip,omitzero"`
	// The list of the workshop's participants. Left out, it stays.
	AttendanceURL opt.Of[string]        `json:"link_workshop_list"`
	Experts       []WorkshopExpertInput `json:"result_ip_expert_workshop_organized"`
	// For the levels that the workshop found.
	Core *InnovationAssessmentInput `json:"result_ip_result_core,omitzero"`
}

// SaveAssessmentRequest is step 3 of a package's pathway. Innovations and users that are not listed stay as they
// are.
type SaveAssessmentRequest struct {
	Core          *InnovationAssessmentInput  `json:"result_ip_result_core,omitzero"`
	Complementary []InnovationAssessmentInput `json:"result_ip_result_complementary"`
	// The step is incomplete without a row, unless the core's use level is Use0.
	Users    *CurrentUsersInput `json:"innovatonUse,omitzero"`
	Workshop *WorkshopInput     `json:"result_innovation_package,omitzero"`
}

// SaveCapacitySharingRequest is the content of a capacity sharing section.
type SaveCapacitySharingRequest struct {
	Women          opt.Of[int]   `json:"female_using,omitzero"`
	Men            opt.Of[int]   `json:"male_using,omitzero"`
	NonBinary      opt.Of[int]   `json:"non_binary_using,omitzero"`
	GenderUnknown  opt.Of[int]   `json:"has_unkown_using,omitzero"`
	Length         opt.Of[int64] `json:"capdev_term_id"`
	DeliveryMethod opt.Of[int64] `json:"capdev_delivery_method_id"`
	// Whether the trainees attended on behalf of an organization.
	ForOrganization opt.Of[bool] `json:"is_attending_for_organization"`
	// The institutions that sent trainees. Replaces the list; nil empties it.
	OrganizationIDs []SectionOrganizationInput `json:"institutions"`
}

// SaveContributorsRequest has three parts. Each is saved only if one of its fields is set, and then replaces what
// was there.
//
// The ToC part runs from OwnerID to EmailTemplate, the partner part from Centers to LedByPartner, and the rest is
// an innovation's links.
type SaveContributorsRequest struct {
	// Left out, the owner stays. The id of an accepted contributor hands the result to it.
	OwnerID opt.Of[int64] `json:"changePrimaryInit,omitzero"`
	// The owner's mapping.
	ToC *ProgramMappingInput `json:"result_toc_result,omitzero"`
	// Contributors' mappings that are left out are removed.
	ContributorToCs []ProgramMappingInput `json:"contributors_result_toc_result"`
	// The accepted programs to keep. The others are removed.
	ContributorIDs []int64 `json:"accepted_contributing_initiatives"`
	// Earlier invitations stay until they are cancelled.
	InviteProgramIDs []int64 `json:"pending_contributing_initiatives"`
	CancelRequestIDs []int64 `json:"cancel_pending_requests"`
	// Left out, the invited programs get the usual invitation.
	EmailTemplate opt.Of[string]             `json:"email_template,omitzero"`
	Programs      *ContributingProgramsInput `json:"contributing_initiatives,omitzero"`
	Centers       []CenterInput              `json:"contributing_center"`
	Partners      []PartnerInput             `json:"institutions"`
	// Those left out stay as they are.
	Affiliations []AffiliationInput `json:"mqap_institutions"`
	// Nil keeps the saved ones.
	ProjectIDs []ProjectInput `json:"bilateral_projects"`
	Project    []ProjectInput `json:"bilateral_project"`
	// True removes every partner. Left out, it stays.
	NoPartners opt.Of[bool] `json:"no_applicable_partner,omitzero"`
	// Whether a partner leads rather than a center. The section is incomplete until it is set.
	LedByPartner      opt.Of[bool] `json:"is_lead_by_partner,omitzero"`
	HasInnovationLink opt.Of[bool] `json:"has_innovation_link,omitzero"`
	// Unknown ids are dropped.
	LinkedResultIDs LinkedIDs `json:"linked_results"`
}

// SaveEvidenceRequest is the whole of a result's evidence.
type SaveEvidenceRequest struct {
	Items         []EvidenceInput `json:"evidences"`
	Supplementary []EvidenceInput `json:"supplementary"`
}

// SaveGeneralInformationRequest is the first section of a result.
type SaveGeneralInformationRequest struct {
	ResultID    opt.Of[int64]  `json:"result_id,omitzero"`
	Title       opt.Of[string] `json:"result_name,omitzero"`
	Description opt.Of[string] `json:"result_description,omitzero"`
	// Left out, it and Level are looked up. Use Results.ChangeType to change them.
	Type      opt.Of[int64] `json:"result_type_id,omitzero"`
	Level     opt.Of[int64] `json:"result_level_id,omitzero"`
	GenderTag opt.Of[int64] `json:"gender_tag_id,omitzero"`
	// Components count only for an area whose tag is TagPrincipal, which needs one.
	GenderComponentIDs      []int64       `json:"gender_impact_area_id"`
	ClimateTag              opt.Of[int64] `json:"climate_change_tag_id,omitzero"`
	ClimateComponentIDs     []int64       `json:"climate_impact_area_id"`
	NutritionTag            opt.Of[int64] `json:"nutrition_tag_level_id,omitzero"`
	NutritionComponentIDs   []int64       `json:"nutrition_impact_area_id"`
	EnvironmentTag          opt.Of[int64] `json:"environmental_biodiversity_tag_level_id,omitzero"`
	EnvironmentComponentIDs []int64       `json:"environmental_biodiversity_impact_area_id"`
	PovertyTag              opt.Of[int64] `json:"poverty_tag_level_id,omitzero"`
	PovertyComponentIDs     []int64       `json:"poverty_impact_area_id"`
	KeyStory                opt.Of[bool]  `json:"is_krs,omitzero"`
	// Kept only when KeyStory is sent as true.
	KeyStoryURL opt.Of[string] `json:"krs_url,omitzero"`
	ContactName opt.Of[string] `json:"lead_contact_person"`
	Contact     *ContactInput  `json:"lead_contact_person_data,omitzero"`
	// The institutions that are actors of the result.
	ActorIDs []ActorInstitutionInput `json:"institutions"`
	// The types of institution that are its actors.
	ActorTypeIDs []ActorInstitutionTypeInput `json:"institutions_type"`
	// For innovations only.
	Discontinued     opt.Of[bool]           `json:"is_discontinued,omitzero"`
	Discontinuations []DiscontinuationInput `json:"discontinued_options"`
	OwnerID          opt.Of[int64]          `json:"initiative_id,omitzero"`
}

// SaveGeographyRequest is where a result applies.
type SaveGeographyRequest struct {
	GeoScope opt.Of[int64] `json:"geo_scope_id,omitzero"`
	// Left out, it is true if there are RegionIDs.
	HasRegions opt.Of[bool] `json:"has_regions,omitzero"`
	// UN M49 codes. Not for a scope of countries. Nil keeps the saved ones where they still apply.
	RegionIDs []RegionInput `json:"regions"`
	// Left out, it is true if there are Countries.
	HasCountries opt.Of[bool]   `json:"has_countries,omitzero"`
	Countries    []CountryInput `json:"countries"`
	// An innovation is incomplete without it, unless its scope is global or undetermined.
	HasExtraGeoScope  opt.Of[bool]   `json:"has_extra_geo_scope,omitzero"`
	ExtraGeoScope     opt.Of[int64]  `json:"extra_geo_scope_id,omitzero"`
	HasExtraRegions   opt.Of[bool]   `json:"has_extra_regions,omitzero"`
	ExtraRegionIDs    []RegionInput  `json:"extra_regions"`
	HasExtraCountries opt.Of[bool]   `json:"has_extra_countries,omitzero"`
	ExtraCountries    []CountryInput `json:"extra_countries"`
}

// SaveInnovationDevelopmentRequest is the content of an innovation development section.
type SaveInnovationDevelopmentRequest struct {
	ShortTitle             opt.Of[string] `json:"short_title"`
	Character              opt.Of[int64]  `json:"innovation_characterization_id"`
	Nature                 opt.Of[int64]  `json:"innovation_nature_id"`
	NewVariety             opt.Of[bool]   `json:"is_new_variety"`
	Varieties              opt.Of[int]    `json:"number_of_varieties"`
	Developers             opt.Of[string] `json:"innovation_developers"`
	Collaborators          opt.Of[string] `json:"innovation_collaborators"`
	Acknowledgement        opt.Of[string] `json:"innovation_acknowledgement"`
	Readiness              opt.Of[int64]  `json:"innovation_readiness_level_id"`
	ReadinessText          opt.Of[string] `json:"readiness_level"`
	ReadinessJustification opt.Of[string] `json:"evidences_justification"`
	// Whether the innovation's profile is to be published as a PDF.
	PublishProfile    opt.Of[bool] `json:"innovation_pdf"`
	HasScalingStudies opt.Of[bool] `json:"has_scaling_studies"`
	// Replaces the list if it is not empty and this request sets HasScalingStudies and Readiness6 or more.
	ScalingStudyURLs []string `json:"scaling_studies_urls"`
	// A center's code.
	IPSupportCenter      opt.Of[string]      `json:"ip_support_center_id"`
	ResponsibleScaling   *QuestionGroupInput `json:"responsible_innovation_and_scaling,omitzero"`
	IntellectualProperty *QuestionGroupInput `json:"intellectual_property_rights,omitzero"`
	TeamDiversity        *QuestionInput      `json:"innovation_team_diversity,omitzero"`
	Megatrends           *QuestionInput      `json:"megatrends,omitzero"`
	// True removes all users.
	UsersUndecided opt.Of[bool] `json:"innovation_user_to_be_determined"`
	// The expected users.
	Users          *InnovationUsersInput `json:"innovatonUse,omitzero"`
	ProgramBudgets []ProgramBudgetInput  `json:"initiative_expected_investment"`
	ProjectBudgets []ProjectBudgetInput  `json:"bilateral_expected_investment"`
	PartnerBudgets []PartnerBudgetInput  `json:"institutions_expected_investment"`
	// Replaces the list; nil empties it.
	MaterialURLs []ReferenceMaterialInput `json:"reference_materials"`
}

// SaveInnovationUseRequest is the content of an innovation use section.
type SaveInnovationUseRequest struct {
	// From 0 to 9.
	Level opt.Of[int] `json:"innovation_use_level_id,omitzero"`
	// Kept from level 5.
	LevelExplanation  opt.Of[string] `json:"readiness_level_explanation,omitzero"`
	HasInnovationLink opt.Of[bool]   `json:"has_innovation_link"`
	// Replaces the list. PRMS empties it unless this request sets HasInnovationLink.
	LinkedResultIDs []int64 `json:"linked_results"`
	// Kept from level 5.
	HasScalingStudies opt.Of[bool] `json:"has_scaling_studies,omitzero"`
	// Replaces the list. Needs HasScalingStudies.
	ScalingStudyURLs []string `json:"scaling_studies_urls"`
	// True removes all of today's users.
	UsersUndecided opt.Of[bool]            `json:"innov_use_to_be_determined"`
	Actors         []ActorInput            `json:"actors"`
	Organizations  []UserOrganizationInput `json:"organization"`
	Measures       []MeasureInput          `json:"measures"`
	// True removes all the users expected by 2030.
	By2030Undecided    opt.Of[bool]          `json:"innov_use_2030_to_be_determined"`
	By2030             *InnovationUsersInput `json:"innovation_use_2030,omitzero"`
	ProgramInvestments []InvestmentInput     `json:"investment_programs"`
	ProjectInvestments []InvestmentInput     `json:"investment_bilateral"`
	PartnerInvestments []InvestmentInput     `json:"investment_partners"`
	// True replaces the reasons, false removes them.
	Discontinued     opt.Of[bool]           `json:"is_discontinued"`
	Discontinuations []DiscontinuationInput `json:"discontinued_options"`
}

// SaveInvestmentRequest is step 4 of a package's pathway. Investors that are not listed stay as they are.
type SaveInvestmentRequest struct {
	Programs []InvestingProgramInput `json:"initiative_expected_investment"`
	Projects []InvestingProjectInput `json:"bilateral_expected_investment"`
	Partners []InvestingPartnerInput `json:"institutions_expected_investment"`
	// A number of TimeUnit, such as "3".
	Duration opt.Of[string] `json:"initiative_expected_time,omitzero"`
	TimeUnit opt.Of[int64]  `json:"initiative_unit_time_id,omitzero"`
	// Replaces the saved ones.
	MaterialURLs []PackageMaterialInput `json:"ipsr_materials"`
	// Left out, it is whether there are ScalingStudyURLs.
	HasScalingStudies opt.Of[bool] `json:"has_scaling_studies,omitzero"`
	// Replaces the saved ones.
	ScalingStudyURLs []string `json:"scaling_studies_urls"`
}

// SaveLinksRequest is everything that a result links to.
type SaveLinksRequest struct {
	// Each link goes to the result's quality assessed version, or else its latest.
	ResultCodes []ResultLinkInput `json:"links"`
	// Reports from before PRMS.
	LegacyURLs []LegacyLinkInput `json:"legacy_link"`
	// For a policy change only. Nil keeps the saved flags.
	Innovations *InnovationLinks `json:"linkedInnovation,omitzero"`
}

// SaveMELIARequest says whether a knowledge product is a MELIA study, and which.
type SaveMELIARequest struct {
	// False clears the other answers, except ToCStudyID.
	MELIA opt.Of[bool] `json:"isMeliaProduct,omitzero"`
	// Whether the study was planned. True clears TypeID; anything else clears ProposalStudyID.
	Planned opt.Of[bool] `json:"ostSubmitted"`
	// A study of a 2022-2024 initiative's proposal.
	ProposalStudyID opt.Of[int64] `json:"ostMeliaId"`
	// From ListMELIAStudies. It can be changed but never cleared.
	ToCStudyID opt.Of[string] `json:"tocMeliaStudyId,omitzero"`
	TypeID     opt.Of[int64]  `json:"clarisaMeliaTypeId"`
}

// SaveMappingRequest is the whole of a result's place in the Theories of Change. What it leaves out is removed.
type SaveMappingRequest struct {
	// Left out, the owner stays. The id of an accepted contributor hands the result to it, and nothing else is saved.
	OwnerID opt.Of[int64] `json:"changePrimaryInit,omitzero"`
	// Nil removes every accepted contributor.
	Programs *ContributingProgramsInput `json:"contributing_initiatives,omitzero"`
	// Left out, the invited programs get the usual invitation.
	EmailTemplate opt.Of[string] `json:"email_template,omitzero"`
	// The owner's mapping. Nil keeps the saved ones.
	ToC             *ProgramMappingInput  `json:"result_toc_result,omitzero"`
	ContributorToCs []ProgramMappingInput `json:"contributors_result_toc_result"`
	// For a result of LevelImpact, which has no nodes.
	GlobalTargetIDs []GlobalTargetInput `json:"impactsTarge"`
	// Likewise.
	SDGTargets []SDGTargetInput `json:"sdgTargets"`
	// For a result of LevelActionAreaOutcome.
	ActionAreaLinks []ImpactLinksInput `json:"bodyActionArea"`
}

// SavePackageInformationRequest is the first section of a package.
type SavePackageInformationRequest struct {
	// Every Pathway.SaveAmbition overwrites it, so save a title of your own afterwards.
	Title       opt.Of[string] `json:"title,omitzero"`
	Description opt.Of[string] `json:"description"`
	GenderTag   opt.Of[int64]  `json:"gender_tag_level_id,omitzero"`
	// Components count only for an area whose tag is TagPrincipal, which needs one.
	GenderComponentIDs      []int64        `json:"gender_impact_area_id"`
	ClimateTag              opt.Of[int64]  `json:"climate_change_tag_level_id,omitzero"`
	ClimateComponentIDs     []int64        `json:"climate_impact_area_id"`
	NutritionTag            opt.Of[int64]  `json:"nutrition_tag_level_id,omitzero"`
	NutritionComponentIDs   []int64        `json:"nutrition_impact_area_id"`
	EnvironmentTag          opt.Of[int64]  `json:"environmental_biodiversity_tag_level_id,omitzero"`
	EnvironmentComponentIDs []int64        `json:"environmental_biodiversity_impact_area_id"`
	PovertyTag              opt.Of[int64]  `json:"poverty_tag_level_id,omitzero"`
	PovertyComponentIDs     []int64        `json:"poverty_impact_area_id"`
	ContactName             opt.Of[string] `json:"lead_contact_person"`
	Contact                 *ContactInput  `json:"lead_contact_person_data,omitzero"`
	Discontinued            opt.Of[bool]   `json:"is_discontinued,omitzero"`
	// Replaces the reasons, if Discontinued is true.
	Discontinuations []PackageDiscontinuationInput `json:"discontinued_options"`
}

// SavePolicyChangeRequest is the content of a policy change section.
type SavePolicyChangeRequest struct {
	Type  opt.Of[int64] `json:"policy_type_id"`
	Stage opt.Of[int64] `json:"policy_stage_id"`
	// In US dollars. Zero clears it. PRMS keeps six significant digits.
	Amount              opt.Of[float64]   `json:"amount,omitzero"`
	AmountStatus        opt.Either[int64] `json:"status_amount" wire:"string"`
	RelatedToEngagement opt.Of[bool]      `json:"result_related_engagement"`
	// The institutions that implement the policy. Replaces the list; nil empties it.
	OrganizationIDs []SectionOrganizationInput `json:"institutions"`
	// Options that are not listed keep their answers.
	Answers []PolicyAnswerInput `json:"optionsWithAnswers"`
}

// SavedInvestment says how each part of step 4 fared.
type SavedInvestment struct {
	Materials *SavedPart `json:"materials,omitzero"`
	Programs  *SavedPart `json:"initiativeInvestment,omitzero"`
	Projects  *SavedPart `json:"billateralInvestment,omitzero"`
	Partners  *SavedPart `json:"partnerInvestment,omitzero"`
}

// SavedPart says how one part of a save fared. A status of 400 or more is a failure.
type SavedPart struct {
	Status  int    `json:"status,omitzero"`
	Message string `json:"message,omitzero"`
	Valid   bool   `json:"valid,omitzero"`
}

// ScalingPartner is an institution that is expected to help scale a package.
type ScalingPartner struct {
	InstitutionID int64          `json:"institutions_id"`
	Name          string         `json:"institutions_name"`
	Acronym       opt.Of[string] `json:"institutions_acronym"`
	TypeName      string         `json:"institutions_type_name"`
	Roles         []int64        `json:"deliveries"`
	LinkID        int64          `json:"id" wire:"string"`
	ResultID      int64          `json:"result_id" wire:"string"`
	RoleID        int64          `json:"institution_roles_id" wire:"string"`
	Active        bool           `json:"is_active" wire:"bit"`
}

// ScalingPartnerInput names an institution that is expected to help scale a package.
type ScalingPartnerInput struct {
	InstitutionID opt.Of[int64] `json:"institutions_id,omitzero"`
	// The step is incomplete until every partner has one.
	Roles []int64 `json:"deliveries"`
}

// ScopeRoles is a scope with the roles that are held in it.
type ScopeRoles struct {
	ID    int64      `json:"id"`
	Name  string     `json:"name"`
	Roles []RoleInfo `json:"roles"`
}

// SectionCheck is the completeness of one section.
type SectionCheck struct {
	Section  string `json:"section_name"`
	Complete bool   `json:"validation"`
}

// SectionOrganization is an institution that implements a policy or sent trainees.
type SectionOrganization struct {
	// Of this row, not of the institution.
	ID            int64          `json:"id" wire:"string"`
	ResultID      int64          `json:"result_id" wire:"string"`
	InstitutionID int64          `json:"institutions_id"`
	Name          string         `json:"institutions_name"`
	Acronym       opt.Of[string] `json:"institutions_acronym"`
	TypeName      string         `json:"institutions_type_name"`
	RoleID        int64          `json:"institution_roles_id" wire:"string"`
	Active        bool           `json:"is_active" wire:"bit"`
}

// SectionOrganizationInput names an institution that implements a policy or sent trainees.
type SectionOrganizationInput struct {
	InstitutionID int64 `json:"institutions_id"`
}

// SentRequests is the contribution requests that the caller sent.
type SentRequests struct {
	Pending  []ContributionRequest `json:"sentContributionsPending"`
	Answered []ContributionRequest `json:"sentContributionsDone"`
}

// ServedFunction is a function that a complementary innovation serves.
type ServedFunction struct {
	FunctionID int64 `json:"complementary_innovation_function_id" wire:"string"`
	LinkID     int64 `json:"results_complementary_innovations_function_id" wire:"string"`
	DetailsID  int64 `json:"result_complementary_innovation_id" wire:"string"`
	Active     bool  `json:"is_active"`
}

// SetComplementaryInnovationsRequest is all the complementary innovations in a package.
type SetComplementaryInnovationsRequest struct {
	Innovations []PackagedInnovationInput `json:"complementaryInovatins"`
}

// SetPlannedRequest says whether a result was planned.
type SetPlannedRequest struct {
	Planned opt.Of[bool] `json:"planned_result,omitzero"`
}

// SetReportingAccessRequest is the new position of a reporting switch.
type SetReportingAccessRequest struct {
	Enabled opt.Of[bool] `json:"reporting_enabled,omitzero"`
}

// SetSuccessorsRequest names an initiative's successors.
type SetSuccessorsRequest struct {
	InitiativeID opt.Of[int64] `json:"initiativeId,omitzero"`
	ProgramIDs   []int64       `json:"entityIds"`
}

// SetUserActiveRequest holds the roles that an account gets when it is opened again.
type SetUserActiveRequest struct {
	Email        opt.Of[string]   `json:"email,omitzero"`
	Active       opt.Of[bool]     `json:"activate,omitzero"`
	PlatformRole opt.Of[int64]    `json:"role_platform,omitzero"`
	Roles        []RoleAssignment `json:"role_assignments"`
}

// Setting is one of the platform's settings. Every value is text; switches are "0" or "1".
type Setting struct {
	Name        string         `json:"name"`
	Value       opt.Of[string] `json:"value"`
	Description opt.Of[string] `json:"description"`
	// Only Settings.Get fills it.
	Category     int64          `json:"categoryId,omitzero" wire:"string,null"`
	CategoryName opt.Of[string] `json:"categoryName,omitzero"`
}

// StaffMember is a person in CGIAR's staff directory.
type StaffMember struct {
	ID            int64          `json:"id"`
	Email         string         `json:"mail"`
	CommonName    opt.Of[string] `json:"cn"`
	DisplayName   opt.Of[string] `json:"display_name"`
	FirstName     opt.Of[string] `json:"given_name"`
	LastName      opt.Of[string] `json:"sn"`
	AccountName   opt.Of[string] `json:"sam_account_name"`
	PrincipalName opt.Of[string] `json:"user_principal_name"`
	Title         opt.Of[string] `json:"title"`
	Department    opt.Of[string] `json:"department"`
	Company       opt.Of[string] `json:"company"`
	// The manager's distinguished name.
	Manager        opt.Of[string] `json:"manager"`
	EmployeeID     opt.Of[string] `json:"employee_id"`
	EmployeeNumber opt.Of[string] `json:"employee_number"`
	EmployeeType   opt.Of[string] `json:"employee_type"`
	Description    opt.Of[string] `json:"description"`
	Active         bool           `json:"is_active"`
	// When PRMS last copied the entry from the directory.
	SyncedAt time.Time `json:"last_synced_at" wire:"null"`
}

// StartUploadRequest asks for an address to upload a file to.
type StartUploadRequest struct {
	ResultID opt.Of[int64] `json:"resultId,omitzero"`
	// PRMS keeps only its extension.
	FileName opt.Of[string] `json:"fileName,omitzero"`
	// Tells apart files that are uploaded before the next save: 1 for the first.
	Number opt.Of[int] `json:"count,omitzero"`
}

// StatusCount is how many results have one status.
type StatusCount struct {
	Status     int64  `json:"statusId"`
	StatusName string `json:"statusName"`
	Count      int    `json:"count"`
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
	Name     opt.Of[string] `json:"name"`
	Complete opt.Of[bool]   `json:"value" wire:"bit"`
}

// StoryImpactArea is an impact area that a story's ToC node leads to.
type StoryImpactArea struct {
	ID   int64  `json:"id_impactArea"`
	Name string `json:"nameImpact"`
}

// Submission is one time that a result was submitted or taken back.
type Submission struct {
	ID int64 `json:"id"`
	// False when it was taken back.
	Submitted           bool           `json:"is_submit" wire:"bit"`
	Comment             opt.Of[string] `json:"comment"`
	CreatedAt           time.Time      `json:"created_date"`
	ResultID            int64          `json:"results_id" wire:"string"`
	ResultCode          int64          `json:"result_code" wire:"string"`
	Title               string         `json:"title"`
	UserID              int64          `json:"user_id"`
	FirstName           string         `json:"user_first_name"`
	LastName            string         `json:"user_last_name"`
	Email               string         `json:"email"`
	ProgramRoleName     opt.Of[string] `json:"initiative_role"`
	ApplicationRoleName string         `json:"app_role"`
}

// SubmitResultRequest is the note that goes with submitting a result or taking it back.
type SubmitResultRequest struct {
	Comment opt.Of[string] `json:"comment,omitzero"`
}

// SubnationalArea is a division of a country.
type SubnationalArea struct {
	ID int64 `json:"id" wire:"string"`
	// The ISO 3166-2 code, such as KE-30.
	Code        string         `json:"code"`
	Name        string         `json:"name"`
	CountryID   int64          `json:"country_id" wire:"string,null"`
	CountryISO2 opt.Of[string] `json:"country_iso_alpha_2"`
	// Such as county or department.
	Category  opt.Of[string] `json:"subnational_category_name"`
	LocalName opt.Of[string] `json:"local_name"`
	// As CLARISA gives them.
	OtherNames         json.RawMessage `json:"other_names" wire:"null"`
	Language           opt.Of[string]  `json:"language_iso_2"`
	RomanizationSystem opt.Of[string]  `json:"romanization_system_name"`
	Active             bool            `json:"is_active" wire:"bit"`
}

// SubnationalAreaInput names a part of a country.
type SubnationalAreaInput struct {
	// Its ISO 3166-2 code, such as KE-30.
	Code opt.Of[string] `json:"code,omitzero"`
}

// Succession names the programs that carry on an initiative's work.
type Succession struct {
	InitiativeID int64   `json:"initiativeId"`
	ProgramIDs   []int64 `json:"entityIds"`
}

// SuccessorLink ties an initiative to one of its successors.
type SuccessorLink struct {
	ID           int64 `json:"id"`
	InitiativeID int64 `json:"initiativeId"`
	ProgramID    int64 `json:"entityId"`
}

// SummaryTotals is the number of results of all types.
type SummaryTotals struct {
	StatusCounts
	Total int `json:"total"`
}

// TagLevelInfo describes a score of an impact area tag.
type TagLevelInfo struct {
	ID          int64          `json:"id" wire:"string"`
	Name        string         `json:"title"`
	Description opt.Of[string] `json:"description"`
}

// TargetDetail is a target with the results that report against it.
type TargetDetail struct {
	Number opt.Either[int]    `json:"number_target"`
	Value  opt.Either[string] `json:"target_value"`
	Date   opt.Either[string] `json:"target_date"`
	// What the result that was asked about reports.
	Contribution opt.Of[string] `json:"contributing,omitzero" wire:"string,scale=2"`
	Narrative    opt.Of[string] `json:"target_progress_narrative,omitzero"`
	Contributes  opt.Of[bool]   `json:"indicator_question" wire:"bit"`
	Results      []MappedResult `json:"results_contributing"`
}

// TargetValue is a target as the program wrote it.
type TargetValue struct {
	Value opt.Either[string] `json:"target_value"`
}

// Term is an entry of a look-up list.
type Term struct {
	ID          int64          `json:"id"`
	Name        string         `json:"name"`
	Description opt.Of[string] `json:"description,omitzero"`
}

// TimeUnitInfo describes a unit of an investment's duration.
type TimeUnitInfo struct {
	ID   int64  `json:"unit_time_id" wire:"string"`
	Name string `json:"name"`
}

// TitleCheck is whether a title is free.
type TitleCheck struct {
	Free bool `json:"isUnique"`
	// The result that has the title.
	Holder *TitleHolder `json:"existing"`
}

// TitleHolder is the result that has a title.
type TitleHolder struct {
	ID      int64  `json:"id" wire:"string"`
	Code    int64  `json:"result_code" wire:"string"`
	Title   string `json:"title"`
	PhaseID int64  `json:"version_id" wire:"string"`
}

// ToCLevelInfo is a ToC level with the name it has in one portfolio.
type ToCLevelInfo struct {
	ID          int64  `json:"toc_level_id"`
	Name        string `json:"name"`
	Description string `json:"description"`
}

// ToCPhase is an edition of the Theory of Change.
type ToCPhase struct {
	ID     string      `json:"phase_id"`
	Name   string      `json:"name"`
	Year   opt.Of[int] `json:"year"`
	Status string      `json:"status"`
	Active bool        `json:"active"`
}

// ToCPhaseReference is the id of a ToC phase.
type ToCPhaseReference struct {
	ID opt.Of[string] `json:"version_id"`
}

// ToCReference is the id of a program's Theory of Change.
type ToCReference struct {
	ResultID  int64          `json:"result_id,omitzero" wire:"string"`
	ProgramID int64          `json:"inititiative_id,omitzero"`
	ToCID     opt.Of[string] `json:"toc_id"`
}

// TrainingLengthInfo describes a length of training, or a degree.
type TrainingLengthInfo struct {
	ID   int64  `json:"capdev_term_id"`
	Name string `json:"name"`
	// Short-term or Long-term.
	Term        string         `json:"term"`
	Description opt.Of[string] `json:"description"`
}

// TypeCounts is the number of results of one type.
type TypeCounts struct {
	StatusCounts
	Type     int64  `json:"resultTypeId"`
	TypeName string `json:"resultTypeName"`
	Total    int    `json:"totalResults"`
}

// UpdateComplementaryInnovationRequest is the changes to a complementary innovation.
type UpdateComplementaryInnovationRequest struct {
	Title       opt.Of[string] `json:"title,omitzero"`
	ShortTitle  opt.Of[string] `json:"short_title,omitzero"`
	Description opt.Of[string] `json:"description"`
	// Replaces the saved ones, unless it is nil.
	FunctionIDs    []ComplementaryFunctionInput `json:"complementaryFunctions"`
	OtherFunctions opt.Of[string]               `json:"other_funcions"`
	OthersInvolved opt.Of[bool]                 `json:"projects_organizations_working_on_innovation,omitzero"`
	Others         opt.Of[string]               `json:"specify_projects_organizations"`
}

// UpdatePhaseRequest holds the changes to a phase. Fields left unset stay as they are.
type UpdatePhaseRequest struct {
	Name opt.Of[string] `json:"phase_name,omitzero"`
	// Opening a phase closes the module's other phases.
	Open        opt.Of[bool]   `json:"status,omitzero"`
	PreviousID  opt.Of[int64]  `json:"previous_phase"`
	PortfolioID opt.Of[int64]  `json:"portfolio_id"`
	EndDate     opt.Of[string] `json:"end_date,omitzero"`
}

// UpdateReviewToCRequest is a reviewer's new mapping of a result.
type UpdateReviewToCRequest struct {
	ToC *ProgramMappingInput `json:"tocMetadata,omitzero"`
	// Why it changes. PRMS insists on one.
	Explanation opt.Of[string] `json:"updateExplanation,omitzero"`
}

// UpdateSettingRequest is a setting's new value.
type UpdateSettingRequest struct {
	Name  opt.Of[string] `json:"name,omitzero"`
	Value opt.Of[string] `json:"value"`
}

// UpdateUserRequest changes an account's names and replaces its roles.
type UpdateUserRequest struct {
	Email        opt.Of[string]   `json:"email,omitzero"`
	FirstName    opt.Of[string]   `json:"first_name,omitzero"`
	LastName     opt.Of[string]   `json:"last_name,omitzero"`
	PlatformRole opt.Of[int64]    `json:"role_platform,omitzero"`
	Roles        []RoleAssignment `json:"role_assignments"`
}

// UseLevelInfo describes a step on the scale of an innovation's use.
type UseLevelInfo struct {
	// What a package's pathway takes; it is not the level.
	ID opt.Either[int64] `json:"id"`
	// From 0 to 9. It is what the section of an innovation use takes.
	Level      opt.Either[int] `json:"level"`
	Name       string          `json:"name"`
	Definition opt.Of[string]  `json:"definition"`
}

// User is an account.
type User struct {
	ID        int64  `json:"id"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
	Email     string `json:"email"`
	// Whether the user is CGIAR staff.
	CGIAR bool `json:"is_cgiar"`
	// When PRMS last verified one of the user's tokens.
	LastLogin time.Time `json:"last_login" wire:"null"`
	Active    bool      `json:"active"`
	CreatedAt time.Time `json:"created_date"`
	UpdatedAt time.Time `json:"last_updated_date" wire:"null"`
}

// UserMatch is an account that a search found, with its roles as text.
type UserMatch struct {
	UserSummary
	PlatformRoleName opt.Of[string] `json:"appRole"`
	// Such as "SP01 - Lead", in order of program code.
	ProgramRoles       []string       `json:"entities"`
	CreatedByFirstName opt.Of[string] `json:"createdByFirstName"`
	CreatedByLastName  opt.Of[string] `json:"createdByLastName"`
	CreatedByEmail     opt.Of[string] `json:"createdByEmail"`
}

// UserOrganization counts the using organizations of one institution type.
type UserOrganization struct {
	ID       int64 `json:"id" wire:"string"`
	ResultID int64 `json:"results_id" wire:"string"`
	// 1 for users now and 2 for users by 2030, in an innovation use.
	GroupID int64 `json:"section_id" wire:"string,null"`
	TypeID  int64 `json:"institution_types_id" wire:"null"`
	// The type's grandparent, else its parent.
	TopTypeID        int64                 `json:"parent_institution_type_id" wire:"null"`
	Type             *InstitutionTypeChain `json:"obj_institution_types"`
	OtherType        opt.Of[string]        `json:"other_institution"`
	Total            opt.Of[int]           `json:"how_many" wire:"string"`
	GraduateStudents opt.Of[int]           `json:"graduate_students" wire:"string"`
	// The needs that the innovation meets.
	Demands opt.Of[string] `json:"addressing_demands"`
	RoleID  int64          `json:"institution_roles_id" wire:"string"`
	Active  bool           `json:"is_active"`
}

// UserOrganizationInput overwrites the row with this ID, else the one of this type, or adds one. Fields left
// unset are cleared, except Total.
type UserOrganizationInput struct {
	ID opt.Of[int64] `json:"id,omitzero"`
	// False, with ID, removes the row.
	Active opt.Of[bool]  `json:"is_active,omitzero"`
	TypeID opt.Of[int64] `json:"institution_types_id,omitzero"`
	// For the institution type Other.
	OtherType        opt.Of[string] `json:"other_institution,omitzero"`
	Total            opt.Of[int]    `json:"how_many"`
	GraduateStudents opt.Of[int]    `json:"graduate_students,omitzero"`
	// The needs that the innovation meets.
	Demands opt.Of[string] `json:"addressing_demands,omitzero"`
}

// UserProgram is a program in which a user holds a role.
type UserProgram struct {
	ID           int64       `json:"initiative_id"`
	Code         string      `json:"official_code"`
	Name         string      `json:"initiative_name"`
	ShortName    string      `json:"short_name"`
	EntityTypeID int64       `json:"cgiar_entity_type_id" wire:"string,null"`
	PortfolioID  int64       `json:"portfolio_id" wire:"null"`
	EntityType   *EntityType `json:"obj_cgiar_entity_type"`
}

// UserRef is a user, as a request or notification names one.
type UserRef struct {
	ID        int64  `json:"id"`
	FirstName string `json:"first_name"`
	LastName  string `json:"last_name"`
	Email     string `json:"email,omitzero"`
}

// UserReportRow is a user's role in one program, or a user without any.
type UserReportRow struct {
	UserID              int64          `json:"user_id"`
	FirstName           string         `json:"user_first_name"`
	LastName            string         `json:"user_last_name"`
	Email               string         `json:"user_email"`
	ApplicationRoleName opt.Of[string] `json:"app_role_name"`
	ProgramID           int64          `json:"initiative_id" wire:"null"`
	ProgramCode         opt.Of[string] `json:"official_code"`
	ProgramName         opt.Of[string] `json:"initiative_name"`
	ProgramRoleName     opt.Of[string] `json:"initiative_role_name"`
}

// UserRoles holds a user's roles, by scope.
type UserRoles struct {
	UserID      int64      `json:"user_id" wire:"string"`
	Platform    HeldRole   `json:"application"`
	Programs    []HeldRole `json:"initiative"`
	ActionAreas []HeldRole `json:"action_area"`
}

// UserSummary is an account as PRMS's user table shows it. It has no id: use Users.GetByEmail for that.
type UserSummary struct {
	FirstName   string    `json:"firstName"`
	LastName    string    `json:"lastName"`
	Email       string    `json:"emailAddress"`
	Affiliation string    `json:"cgIAR"`
	Status      string    `json:"userStatus"`
	CreatedAt   time.Time `json:"userCreationDate"`
}

// WorkshopExpert took part in a package's expert workshop.
type WorkshopExpert struct {
	ID        int64          `json:"result_ip_expert_workshop_organized_id" wire:"string"`
	ResultID  int64          `json:"result_id" wire:"string"`
	FirstName string         `json:"first_name"`
	LastName  string         `json:"last_name"`
	Email     opt.Of[string] `json:"email"`
	Role      opt.Of[string] `json:"workshop_role"`
	Active    bool           `json:"is_active"`
}

// WorkshopExpertInput is a participant of the expert workshop. PRMS tells them apart by name.
type WorkshopExpertInput struct {
	FirstName opt.Of[string] `json:"first_name,omitzero"`
	LastName  opt.Of[string] `json:"last_name,omitzero"`
	Email     opt.Of[string] `json:"email"`
	Role      opt.Of[string] `json:"workshop_role"`
}

// WorkshopInput says whether an expert workshop was held, and what it assessed. Answers that are left out stay as
// they are.
type WorkshopInput struct {
	Held opt.Of[bool] `json:"is_expert_workshop_organized"`
	// The workshop's levels outside it are cleared.
	Scope     opt.Of[int64] `json:"assessed_during_expert_workshop_id,omitzero"`
	PackageID opt.Of[int64] `json:"result_innovation_package_id,omitzero"`
	Readiness opt.Of[int64] `json:"readiness_level_evidence_based,omitzero"`
	Use       opt.Of[int64] `json:"use_level_evidence_based,omitzero"`
}

// WorkshopScopeInfo describes what an expert workshop assessed.
type WorkshopScopeInfo struct {
	ID   int64  `json:"id" wire:"string"`
	Name string `json:"name"`
}

// YearBudget is an initiative's budget for one year.
type YearBudget struct {
	Year         int     `json:"year" wire:"string"`
	Total        float64 `json:"total" wire:"string,scale=2"`
	InitiativeID int64   `json:"initiative_id,omitzero"`
}
