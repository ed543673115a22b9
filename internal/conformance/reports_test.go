package conformance

import (
	"context"
	"fmt"
	"path"
	"strconv"
	"time"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/wirejson"
	"github.com/prms-go/sdk/prms"
)

func init() {
	// The mock's PDF service needs no setting up.
	givens["Both PDF reports are set up"] = func(*player, []byte) {}
	givens["The proposal database (OST) holds these rows about"] = inStore(func(s *store.Store, data struct{ OST proposalTables }) {
		s.Proposals.Replace(store.Map(data.OST["initiatives"], data.OST.proposal))
		data.OST.addNodes(s)
	})
	givens["In the closed 2024 phase, result 1 is a key result story"] = inStore(func(s *store.Store, data struct {
		KeyResultStory  givenStory
		SubmittedResult givenSubmission
	}) {
		data.KeyResultStory.add(s)
		data.SubmittedResult.add(s)
	})

	adapters["Reports.ListResults"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		filter, _, err := reportFilter(s)
		if err != nil {
			return nil, err
		}
		return client.Reports.ListResults(ctx, filter)
	}
	adapters["Reports.StartExport"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		filter, columns, err := reportFilter(s)
		if err != nil {
			return nil, err
		}
		jobID, err := client.Reports.StartExport(ctx, filter, columns...)
		return map[string]string{"jobId": jobID}, err
	}
	adapters["Reviews.Update"] = updateReview
}

// proposalTables are the proposal database's tables, by name.
type proposalTables map[string][]proposalRow

type proposalRow map[string]any

func (r proposalRow) text(column string) string {
	if n, isNumber := r[column].(float64); isNumber {
		return strconv.FormatFloat(n, 'f', -1, 64)
	}
	return fmt.Sprint(r[column])
}

func (r proposalRow) number(column string) float64 {
	return must(strconv.ParseFloat(r.text(column), 64))
}
func (r proposalRow) id(column string) int64 { return int64(r.number(column)) }

// where returns the rows that have the value and are not deactivated.
func (t proposalTables) where(table, column, value string) []proposalRow {
	return store.Filter(t[table], func(r proposalRow) bool { return r.text(column) == value && r.text("active") != "0" })
}

func (t proposalTables) lookUp(table, key, value, column string) string {
	return t.where(table, key, value)[0].text(column)
}

func (t proposalTables) proposal(initiative proposalRow) store.Proposal {
	id := initiative.text("id")
	stage := t.where("initiatives_by_stages", "initiativeId", id)[0]
	ofStage := func(table string) []proposalRow { return t.where(table, "initvStgId", stage.text("id")) }
	scores := t.where("aecd", "ID", initiative.text("official_code"))[0]
	climate := func(column string) (opt.Of[int], string) {
		return opt.Some(int(scores.id(column))), t.lookUp("climate_score_cl", "id_climate_score_cl", scores.text(column), "climate_score_def")
	}
	p := store.Proposal{
		ID: initiative.id("id"), StageID: stage.id("id"), Code: initiative.text("official_code"),
		Name: initiative.text("name"), ShortName: initiative.text("acronym"), WebPage: initiative.text("web_page"),
		Start: must(time.Parse(time.DateOnly, initiative.text("start_date"))), End: must(time.Parse(time.DateOnly, initiative.text("end_date"))),
		ActionArea: t.lookUp("clarisa_action_areas", "id", ofStage("general_information")[0].text("action_area_id"), "name"),
		Lead:       t.holder(id, "2"), Deputy: t.holder(id, "3"),
		ProposedBudget: t.budget(id, "3"), PlannedBudget: t.budget(id, "4"),
		Countries: store.Map(ofStage("countries_by_initiative_by_stage"), func(r proposalRow) string {
			return t.lookUp("clarisa_countries", "code", r.text("country_id"), "name")
		}),
		Regions: store.Map(ofStage("regions_by_initiative_by_stage"), func(r proposalRow) string {
			return t.lookUp("clarisa_regions_cgiar", "id", r.text("region_id"), "name")
		}),
		Outcomes: store.Map(ofStage("results"), func(r proposalRow) store.ProposalOutcome {
			return store.ProposalOutcome{ID: r.id("id"), Title: r.text("result_title"), Description: r.text("result_description"), Global: r.id("is_global") == 1}
		}),
		Scores: &store.ProposalScores{
			Gender:     scores.text("Gender_Score"),
			GenderText: t.lookUp("gender_score_cl", "id_gender_score_cl", scores.text("Gender_Score"), "gender_score_def"),
		},
	}
	p.Scores.Adaptation, p.Scores.AdaptationText = climate("Adaptation_Score")
	p.Scores.Mitigation, p.Scores.MitigationText = climate("Mitigation_Score")
	return p
}

func (t proposalTables) holder(initiativeID, roleID string) string {
	for _, role := range t.where("initiatives_by_users", "initiativeId", initiativeID) {
		if user := t.where("users", "id", role.text("userId"))[0]; role.text("roleId") == roleID {
			return user.text("first_name") + " " + user.text("last_name") + " - " + user.text("email")
		}
	}
	return ""
}

// budget reads one kind of stage, whether or not it is the current one.
func (t proposalTables) budget(initiativeID, stageID string) map[string]float64 {
	totals := map[string]float64{}
	for _, stage := range t["initiatives_by_stages"] {
		if stage.text("initiativeId") != initiativeID || stage.text("stageId") != stageID {
			continue
		}
		for _, resource := range t.where("financial_resources", "initvStgId", stage.text("id")) {
			for _, year := range t.where("financial_resources_years", "financialResourcesId", resource.text("id")) {
				totals[year.text("year")] += year.number("value")
			}
		}
	}
	return totals
}

func (t proposalTables) addNodes(s *store.Store) {
	for _, node := range s.ToCNodes.All() {
		row := store.ProposalNode{ID: node.ID}
		for _, link := range t.where("toc_results_impact_area_results", "toc_result_id", node.Key) {
			impact := link.text("impact_area_toc_result_id")
			row.ImpactAreaIDs = append(row.ImpactAreaIDs, t.where("toc_impact_area_results", "toc_result_id", impact)[0].id("impact_area_id"))
			for _, target := range t.where("toc_impact_area_results_global_targets", "impact_area_toc_result_id", impact) {
				row.GlobalTargets = append(row.GlobalTargets, t.lookUp("clarisa_global_targets", "id", target.text("global_target_id"), "target"))
			}
		}
		s.ProposalNodes.Add(row)
	}
}

type givenStory struct {
	ResultID       int64   `json:"result_id"`
	ContributorIDs []int64 `json:"contributing_initiative_ids"`
	PrimaryCenter  string  `json:"primary_center"`
	PartnerIDs     []int64 `json:"partner_ids"`
	CountryIDs     []int64 `json:"country_ids"`
	Node           string  `json:"toc_node"`
	LegacyLink     string  `json:"legacy_link"`
}

func (g givenStory) add(s *store.Store) {
	r := s.Results.Get(g.ResultID)
	r.KeyStory, r.LegacyID = opt.Some(true), "legacy"
	s.LegacyResults.Add(store.LegacyResult{LegacyID: r.LegacyID, DetailLink: opt.Some(g.LegacyLink)})
	for _, id := range g.ContributorIDs {
		s.AddResultProgram(r, id, store.ProgramContributor, r.CreatedBy)
	}
	s.AddResultCenter(r, g.PrimaryCenter, r.CreatedBy).Primary = opt.Some(true)
	s.SetPartners(r, store.PartnerRolePartner, g.PartnerIDs, r.CreatedBy)
	s.SetCountries(r, store.PlaceMain, g.CountryIDs)
	s.AddMapping(r, store.ToCMapping{ProgramID: r.OwnerID(), NodeID: s.ToCNodeByKey(g.Node).ID}, r.CreatedBy)
}

type givenSubmission struct {
	Code        int64 `json:"result_code"`
	Title       string
	Type        int64   `json:"result_type_id"`
	Level       int64   `json:"result_level_id"`
	PhaseID     int64   `json:"version_id"`
	Status      int64   `json:"status_id"`
	OwnerID     int64   `json:"initiative_id"`
	CountryIDs  []int64 `json:"country_ids"`
	RegionIDs   []int64 `json:"region_ids"`
	CGIARRegion string  `json:"cgiar_region_name"`
}

func (g givenSubmission) add(s *store.Store) {
	r := s.AddResult(store.Result{Code: g.Code, Title: g.Title, Type: g.Type, Level: g.Level, PhaseID: g.PhaseID, Status: g.Status}, g.OwnerID)
	s.SetCountries(r, store.PlaceMain, g.CountryIDs)
	s.CGIARRegions = map[int64]string{}
	for _, region := range s.SetRegions(r, store.PlaceMain, g.RegionIDs) {
		s.CGIARRegions[region.RegionID] = g.CGIARRegion
	}
}

// pick returns one field of each entry that has it.
func pick[T comparable](entries []map[string]wirejson.Raw, field string) (values []T) {
	for _, entry := range entries {
		var value T
		if wirejson.Unmarshal(entry[field], &value) == nil {
			values = append(values, value)
		}
	}
	return values
}

func reportFilter(s *step) (filter prms.ReportFilter, columns []string, err error) {
	var sent struct {
		InitDate, EndDate, SearchText          string
		FilterCreatedByMe, FilterSubmittedByMe bool
		SelectedColumns                        []string

		Phases, Inits, IndicatorCategories, Status, ClarisaPortfolios, FundingSource, LeadCenters []map[string]wirejson.Raw
	}
	if err := wirejson.UnmarshalLoose(s.sentJSON(), &sent); err != nil {
		return filter, nil, err
	}
	filter = prms.ReportFilter{
		PhaseIDs: pick[prms.ID](sent.Phases, "id"), PortfolioIDs: pick[prms.ID](sent.ClarisaPortfolios, "id"),
		OwnerIDs: pick[prms.ID](sent.Inits, "id"), OwnerCodes: pick[string](sent.Inits, "official_code"),
		Types: pick[prms.ResultType](sent.IndicatorCategories, "id"), Statuses: pick[prms.ResultStatus](sent.Status, "status_id"),
		Funding: pick[prms.FundingSource](sent.FundingSource, "name"), LeadCenterCodes: pick[string](sent.LeadCenters, "code"),
		Search: sent.SearchText, CreatedByMe: sent.FilterCreatedByMe, SubmittedByMe: sent.FilterSubmittedByMe,
	}
	if sent.InitDate != "" {
		filter.CreatedFrom, err = time.Parse(time.DateOnly, sent.InitDate)
	}
	if sent.EndDate != "" && err == nil {
		filter.CreatedTo, err = time.Parse(time.DateOnly, sent.EndDate)
	}
	return filter, sent.SelectedColumns, err
}

func updateReview(ctx context.Context, client *prms.Client, s *step) (any, error) {
	var sent struct {
		UpdateExplanation string
		CommonFields      struct {
			Type        prms.ResultType       `json:"result_type_id"`
			Description prms.Optional[string] `json:"result_description"`
		}
		GeographicScope          *prms.SaveGeographyRequest
		ContributingCenters      []prms.CenterInput
		ContributingProjects     []prms.ID `wire:"in=project_id"`
		ContributingInstitutions []prms.PartnerInput
		ContributingInitiatives  map[string][]map[string]wirejson.Raw
		Evidence                 []prms.ReviewEvidenceInput
		ResultTypeResponse       wirejson.Raw
	}
	if err := wirejson.UnmarshalLoose(s.sentJSON(), &sent); err != nil {
		return nil, err
	}
	request := prms.UpdateReviewRequest{
		Explanation: sent.UpdateExplanation, Description: sent.CommonFields.Description,
		Geography: sent.GeographicScope, Evidence: sent.Evidence,
		InviteProgramIDs: pick[prms.ID](sent.ContributingInitiatives["pending_contributing_initiatives"], "id"),
	}
	if len(sent.ContributingCenters)+len(sent.ContributingProjects)+len(sent.ContributingInstitutions) > 0 {
		request.Contributors = &prms.ReviewContributorsInput{
			Centers: sent.ContributingCenters, Partners: sent.ContributingInstitutions, ProjectIDs: sent.ContributingProjects,
		}
	}
	details := map[prms.ResultType]any{
		prms.TypePolicyChange: &request.PolicyChange, prms.TypeInnovationUse: &request.InnovationUse,
		prms.TypeCapacitySharing: &request.CapacitySharing, prms.TypeInnovationDevelopment: &request.InnovationDevelopment,
	}
	if sent.ResultTypeResponse != nil {
		if err := wirejson.Unmarshal(sent.ResultTypeResponse, details[sent.CommonFields.Type]); err != nil {
			return nil, err
		}
	}
	resultID := must(strconv.ParseInt(path.Base(s.Request.Path), 10, 64))
	return nil, client.Reviews.Update(ctx, prms.ID(resultID), request)
}
