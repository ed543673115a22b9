package bilateral

import (
	"cmp"
	"encoding/json"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/sections"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/validate"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
)

func create(c *api.Call, _ wire.BilateralCreateInput) (wire.BilateralResult, error) {
	envelope, err := readEnvelope(c.RawBody)
	if err != nil {
		return wire.BilateralResult{}, err
	}
	var last *store.Result
	for _, entry := range entriesOf(envelope) {
		if entry.Data == nil {
			return wire.BilateralResult{}, badRequest(`Each result entry must include a "data" object with the bilateral payload.`)
		}
		if last, err = createOne(c.Store, entry.Data); err != nil {
			return wire.BilateralResult{}, err
		}
	}
	if last == nil {
		return wire.BilateralResult{}, badRequest(`At least one result payload is required in either "results" or "result".`)
	}
	return resultView(c.Store, last), nil
}

func readEnvelope(body []byte) (wire.BilateralEnvelope, error) {
	var object validate.Object
	_ = json.Unmarshal(body, &object) // the server refused malformed JSON; a list or no body holds no results
	var envelope wire.BilateralEnvelope
	if faults := envelopeRules.Check(object); len(faults) > 0 {
		return envelope, invalid(faults)
	}
	cleaned, err := json.Marshal(envelopeRules.Clean(object))
	if err != nil {
		return envelope, err
	}
	return envelope, wirejson.Unmarshal(cleaned, &envelope)
}

func entriesOf(envelope wire.BilateralEnvelope) []wire.BilateralEntry {
	switch {
	case len(envelope.Results) > 0:
		return envelope.Results
	case envelope.Result != nil:
		return []wire.BilateralEntry{*envelope.Result}
	case envelope.Data != nil:
		return []wire.BilateralEntry{{Data: envelope.Data}}
	}
	return nil
}

// draft is a result that is stored, and is being filled in from what was sent.
type draft struct {
	*store.Store
	result *store.Result
	sent   *wire.BilateralPayload
	userID int64
}

// createOne rolls nothing back, because PRMS writes outside the transaction that it opens.
func createOne(s *store.Store, sent *wire.BilateralPayload) (*store.Result, error) {
	if err := checkPrograms(s, sent); err != nil {
		return nil, err
	}
	r, err := storeHeader(s, sent)
	if err != nil {
		return nil, err
	}
	d := draft{s, r, sent, r.CreatedBy}
	d.saveLeadCenter()
	if err := d.saveGeography(); err != nil {
		return nil, err
	}
	d.savePrograms()
	d.savePartners()
	if err := d.saveEvidence(); err != nil {
		return nil, err
	}
	d.saveProjects()
	if err := d.saveDetails(); err != nil {
		return nil, err
	}
	d.saveContributingCenters()
	r.UpdatedAt = s.Now.Truncate(time.Second)
	return r, nil
}

func checkPrograms(s *store.Store, sent *wire.BilateralPayload) error {
	var unknown []string
	for _, program := range append([]wire.BilateralToCInput{*store.OrZero(sent.ToC)}, sent.Programs...) {
		if code := strings.TrimSpace(program.ProgramCode); code != "" && s.ProgramByCode(code) == nil {
			unknown = append(unknown, code)
		}
	}
	if len(unknown) > 0 {
		return badRequest("The following science_program_id(s) do not exist in CLARISA: %s. Please provide valid initiative codes.",
			strings.Join(unknown, ", "))
	}
	return nil
}

// storeHeader makes the last checks whose failure leaves no result behind, and stores the result.
func storeHeader(s *store.Store, sent *wire.BilateralPayload) (*store.Result, error) {
	if sent.CreatedBy == nil || sent.SubmittedBy == nil {
		return nil, badRequest("User email is required.")
	}
	author := userFor(s, sent.CreatedBy.Email, sent.CreatedBy.Name, store.OrZero(s.UserByEmail(systemAccount)).ID)
	submitter := userFor(s, sent.SubmittedBy.Email, sent.SubmittedBy.Name, author.ID)
	phase := s.OpenPhase(store.ModuleReporting)
	if phase == nil {
		return nil, api.Crash("INTERNAL_SERVER_ERROR")
	}
	if s.ActiveYear() == 0 {
		return nil, notFound("Active year not found")
	}
	title, description := sent.Title.Value, sent.Description.Value
	if sent.Type == store.TypeKnowledgeProduct {
		product := store.OrZero(sent.KnowledgeProduct)
		if err := checkPublication(s, product, author.ID, phase); err != nil {
			return nil, err
		}
		title = cmp.Or(title, "Loading from CGSpace: "+product.Handle)
		description = cmp.Or(description, "Metadata will be loaded from CGSpace")
	} else if err := checkTitle(s, strings.TrimSpace(title), phase); err != nil {
		return nil, err
	}
	createdAt := parseInstant(sent.CreatedAt)
	if createdAt.IsZero() {
		return nil, api.Crash("Column 'created_date' cannot be null").With(nil)
	}
	if s.ResultTypes.Get(sent.Type) == nil {
		return nil, refusedInsert(s, "result_type_id")
	}
	if s.ResultLevels.Get(sent.Level) == nil {
		return nil, refusedInsert(s, "result_level_id")
	}
	return s.AddResult(store.Result{
		RowMeta: store.RowMeta{CreatedBy: author.ID, CreatedAt: createdAt, UpdatedAt: s.Now},
		Title:   title, Description: opt.Some(description), Type: sent.Type, Level: sent.Level,
		PhaseID: phase.ID, Year: s.ActiveYear(), Source: store.SourceAPI, Status: store.StatusPendingReview,
		Bilateral: store.BilateralSection{
			SubmitterID:   submitter.ID,
			SubmittedDate: opt.Some(sent.SubmittedBy.SubmittedAt), SubmittedComment: sent.SubmittedBy.Comment,
		},
	}, 0), nil
}

// refusedInsert is the failure for a column that names nothing. It still uses up a result id.
func refusedInsert(s *store.Store, column string) error {
	s.SkipResult()
	return api.BrokenReference("result", column).With(nil)
}

// systemAccount is who makes the account of an author that PRMS does not know.
const systemAccount = "admin@prms.pr"

func userFor(s *store.Store, email, name string, creatorID int64) *store.User {
	if user := s.UserByEmail(email); user != nil {
		return user
	}
	_, domain, _ := strings.Cut(strings.ToLower(email), "@")
	return s.AddUser(store.User{
		Email: email, FirstName: name, LastName: "(external)", CGIAR: strings.Contains(domain, "cgiar"), CreatedBy: creatorID,
	}, store.RoleGuest)
}

func checkTitle(s *store.Store, title string, phase *store.Phase) error {
	if title == "" {
		return badRequest("Result title is required.")
	}
	if s.ResultTitled(title, phase.ID) != nil {
		return badRequest(`A result with the title "%s" already exists.`, title)
	}
	return nil
}

func checkPublication(s *store.Store, product *wire.BilateralPublicationPayload, userID int64, phase *store.Phase) error {
	if metadata := product.Metadata; metadata != nil &&
		s.Years.Find(func(y *store.Year) bool { return y.Year == metadata.IssueYear }) == nil {
		return badRequest("issue_year (%d) is not a valid year in the system. Please use a year that exists in the system.",
			metadata.IssueYear)
	}
	link := strings.TrimSpace(product.Handle)
	if link == "" {
		return badRequest("knowledge_product.handle is required for KNOWLEDGE_PRODUCT results.")
	}
	handle := store.HandleOf(link)
	err := sections.RefuseReported(s, handle)
	if err == nil {
		_, err = sections.LookupPublication(s, handle, userID, cmp.Or(phase.Year, phase.CGSpaceYear), false)
	}
	if err != nil {
		return badRequest("%s", err)
	}
	return nil
}
