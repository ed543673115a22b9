package conformance

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/prms-go/sdk/internal/wirejson"
	"github.com/prms-go/sdk/prms"
)

func init() {
	adapters["Bilateral.Create"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		requests, err := bilateralRequests(s)
		if err != nil || len(requests) == 0 {
			return nil, errors.Join(errors.New("the request has no typed form"), err)
		}
		return client.Bilateral.Create(ctx, requests[len(requests)-1])
	}
	adapters["Bilateral.List"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		query := must(url.ParseRequestURI(s.Request.Path)).Query()
		number := func(name string) int { n, _ := strconv.Atoi(query.Get(name)); return n }
		return client.Bilateral.List(ctx, &prms.ListBilateralParams{
			Page: number("page"), Limit: number("limit"), PhaseYear: number("phase_year"), Status: prms.ResultStatus(number("status_id")),
			Source: prms.BilateralSource(query.Get("source")), PortfolioCode: query.Get("portfolio"), Center: query.Get("center"),
			OwnerCode: query.Get("initiative_lead_code"), Search: query.Get("search"),
			Type: named[prms.ResultType](query.Get("result_type")),
		})
	}
	adapters["Bilateral.Sync"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		results, err := client.Bilateral.Sync(ctx, &prms.SyncBilateralParams{WithProject: strings.Contains(s.Request.Path, "bilateral=true")})
		if err != nil {
			return nil, err
		}
		// The SDK leaves out the tags, which repeat each result's type and id.
		entries := decode[[]object](s.Response.Body)
		for i := range entries {
			entries[i]["data"] = results[i]
		}
		return entries, nil
	}
}

// named returns the member of a closed set whose name is in text, or zero.
func named[T interface {
	~int
	String() string
}](text string) T {
	for value := T(1); value < 20; value++ {
		if strings.Contains(strings.ToLower(text), strings.ToLower(value.String())) {
			return value
		}
	}
	return 0
}

// bilateralRequests returns the typed form of each result in a recorded create, whatever its wrapper.
func bilateralRequests(s *step) ([]prms.CreateBilateralRequest, error) {
	type entry struct {
		Data *recordedBilateral `json:"data"`
	}
	var body struct {
		Results []entry            `json:"results"`
		Result  entry              `json:"result"`
		Data    *recordedBilateral `json:"data"`
	}
	if err := wirejson.Unmarshal(s.sentJSON(), &body); err != nil {
		return nil, err
	}
	var requests []prms.CreateBilateralRequest
	for _, e := range append(body.Results, body.Result, entry{body.Data}) {
		if e.Data != nil {
			requests = append(requests, *e.Data.typed())
		}
	}
	return requests, nil
}

type recordedTerm struct {
	ID    int    `json:"id"`
	Code  int    `json:"code"`
	Level int    `json:"level"`
	Name  string `json:"name"`
}

type recordedBilateral struct {
	Type        prms.ResultType      `json:"result_type_id"`
	Title       string               `json:"title"`
	Description string               `json:"description"`
	CreatedAt   time.Time            `json:"created_date"`
	CreatedBy   prms.BilateralPerson `json:"created_by"`
	SubmittedBy struct {
		prms.BilateralPerson
		At      time.Time `json:"submitted_date"`
		Comment string    `json:"comment"`
	} `json:"submitted_by"`
	ToC        prms.BilateralToCInput           `json:"toc_mapping"`
	Programs   []prms.BilateralToCInput         `json:"contributing_programs"`
	LeadCenter prms.BilateralInstitutionInput   `json:"lead_center"`
	Centers    []prms.BilateralInstitutionInput `json:"contributing_center"`
	Partners   []prms.BilateralInstitutionInput `json:"contributing_partners"`
	Projects   []prms.BilateralProjectInput     `json:"contributing_bilateral_projects"`
	Evidence   []prms.BilateralEvidenceInput    `json:"evidence"`
	Geography  struct {
		prms.BilateralGeographyInput
		Label string `json:"scope_label"`
	} `json:"geo_focus"`
	Product *struct {
		Handle string `json:"handle"`
	} `json:"knowledge_product"`
	Training *struct {
		Trainees struct {
			Women     int                `json:"women"`
			Men       int                `json:"men"`
			NonBinary prms.Optional[int] `json:"non_binary"`
			Unknown   prms.Optional[int] `json:"unknown"`
		} `json:"number_people_trained"`
		Length   string `json:"length_training"`
		Delivery string `json:"delivery_method"`
	} `json:"capacity_sharing"`
	Development *struct {
		Typology   recordedTerm `json:"innovation_typology"`
		Readiness  recordedTerm `json:"innovation_readiness_level"`
		Developers string       `json:"innovation_developers"`
	} `json:"innovation_development"`
	Use *struct {
		Level *recordedTerm `json:"innovation_use_level"`
		Users struct {
			Undecided     bool                              `json:"innov_use_to_be_determined"`
			Actors        []prms.BilateralActorInput        `json:"actors"`
			Organizations []prms.BilateralOrganizationInput `json:"organization"`
			Measures      []prms.BilateralMeasureInput      `json:"measures"`
		} `json:"current_innovation_use_numbers"`
	} `json:"innovation_use"`
	Policy *struct {
		Type struct {
			recordedTerm
			Status recordedTerm           `json:"status_amount"`
			Amount prms.Optional[float64] `json:"amount"`
		} `json:"policy_type"`
		Stage         recordedTerm `json:"policy_stage"`
		Organizations []struct {
			ID      prms.ID `json:"institutions_id"`
			Acronym string  `json:"institutions_acronym"`
			Name    string  `json:"institutions_name"`
		} `json:"implementing_organization"`
	} `json:"policy_change"`
}

func (r *recordedBilateral) typed() *prms.CreateBilateralRequest {
	request := &prms.CreateBilateralRequest{
		Type: r.Type, Title: r.Title, Description: r.Description, CreatedAt: r.CreatedAt, CreatedBy: r.CreatedBy,
		SubmittedBy: r.SubmittedBy.BilateralPerson, SubmittedAt: r.SubmittedBy.At, Comment: r.SubmittedBy.Comment,
		ToC: r.ToC, LeadCenter: r.LeadCenter, Centers: r.Centers, Partners: r.Partners, Projects: r.Projects,
		Evidence: r.Evidence, Geography: r.Geography.BilateralGeographyInput,
	}
	request.Geography.GeoScope = cmp.Or(request.Geography.GeoScope, named[prms.GeoScope](r.Geography.Label))
	for _, program := range r.Programs {
		request.ContributingPrograms = append(request.ContributingPrograms, program.ProgramCode)
	}
	r.addDetails(request)
	return request
}

func (r *recordedBilateral) addDetails(request *prms.CreateBilateralRequest) {
	if p := r.Product; p != nil {
		request.KnowledgeProduct = &prms.BilateralKnowledgeProductInput{Handle: p.Handle}
	}
	if t := r.Training; t != nil {
		request.CapacitySharing = &prms.BilateralCapacitySharingInput{
			Women: t.Trainees.Women, Men: t.Trainees.Men, NonBinary: t.Trainees.NonBinary, GenderUnknown: t.Trainees.Unknown,
			Length: named[prms.TrainingLength](t.Length), DeliveryMethod: named[prms.DeliveryMethod](t.Delivery),
		}
	}
	if d := r.Development; d != nil {
		request.InnovationDevelopment = &prms.BilateralInnovationDevelopmentInput{
			Nature: prms.InnovationNature(d.Typology.Code), Readiness: prms.Readiness0 + prms.Readiness(d.Readiness.Level), Developers: d.Developers,
		}
	}
	if u := r.Use; u != nil {
		request.InnovationUse = &prms.BilateralInnovationUseInput{
			UsersUndecided: u.Users.Undecided, Actors: u.Users.Actors, Organizations: u.Users.Organizations, Measures: u.Users.Measures,
		}
		if u.Level != nil {
			request.InnovationUse.Level = u.Level.Level + 1
		}
	}
	if p := r.Policy; p != nil {
		stages := map[string]prms.PolicyStage{"Stage 1": prms.PolicyStageTakenUp, "Stage 2": prms.PolicyStageEnacted, "Stage 3": prms.PolicyStageImpact}
		request.PolicyChange = &prms.BilateralPolicyChangeInput{
			Type:  cmp.Or(prms.PolicyType(p.Type.ID), named[prms.PolicyType](p.Type.Name)),
			Stage: cmp.Or(prms.PolicyStage(p.Stage.ID), stages[p.Stage.Name]), Amount: p.Type.Amount, AmountStatus: prms.AmountStatus(p.Type.Status.ID),
		}
		for _, o := range p.Organizations {
			request.PolicyChange.Organizations = append(request.PolicyChange.Organizations, prms.BilateralInstitutionInput(o))
		}
	}
}

// TestSDKCreatesWhatOtherClientsCreate sends the typed form of each recorded create, those of CGIAR's ingest service
// included, and expects the result that the recorded request made.
func TestSDKCreatesWhatOtherClientsCreate(t *testing.T) {
	for _, s := range scenarios() {
		if !slices.Contains([]string{"ingest-client", "create-outputs", "create-outcomes"}, path.Base(s.Name)) {
			continue
		}
		t.Run(s.Name, func(t *testing.T) {
			p := newPlayer(t, s)
			client := must(prms.NewClient("https://prms.example", prms.WithAPIKey("test-api-key"), prms.WithHTTPClient(&http.Client{
				Transport: roundTripper(func(r *http.Request) (*http.Response, error) {
					answer := httptest.NewRecorder()
					p.server.ServeHTTP(answer, r)
					return answer.Result(), nil
				}),
			})))
			for _, step := range s.Steps {
				if op := step.operation(); op == nil || op.OperationID != "Bilateral.Create" || !step.succeeded() {
					p.play(step)
					continue
				}
				requests := must(bilateralRequests(step))
				if use := requests[0].InnovationUse; use != nil && use.Level > 9 { // what loses all its details has no typed form
					p.play(step)
					continue
				}
				outcomes, err := client.Bilateral.CreateMany(t.Context(), requests, nil)
				if err != nil {
					t.Fatalf("%v: %v", step, err)
				}
				schema, recorded := step.returned(decode[any](step.Response.Body))
				created := decode[any](must(wirejson.Marshal(outcomes[len(outcomes)-1].Created)))
				if err := lost(schema, recorded, created, "result", []string{"created_date", "last_updated_date", "last_login"}); err != nil {
					t.Errorf("%v: %v", step, err)
				}
			}
		})
	}
}

// TestBilateralListShowsWhatOtherRoutesSaved reaches the parts of the summaries that no bilateral recording fills.
func TestBilateralListShowsWhatOtherRoutesSaved(t *testing.T) {
	schema := spec().Components.Schemas["BilateralPage"].Value
	for _, s := range scenarios() {
		p := newPlayer(t, s)
		for _, step := range s.Steps {
			p.play(step)
		}
		request, answer := httptest.NewRequest(http.MethodGet, "/api/bilateral/list?limit=500", nil), httptest.NewRecorder()
		request.Header.Set("X-API-Key", "test-api-key")
		p.server.ServeHTTP(answer, request)
		if err := schema.VisitJSON(decode[object](answer.Body.Bytes())["response"]); answer.Code != http.StatusOK || err != nil {
			t.Errorf("after %s: %d, %.300v", s.Name, answer.Code, err)
		}
	}
}
