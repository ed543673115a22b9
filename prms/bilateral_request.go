package prms

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"
	"unicode"
)

// CreateBilateralRequest is a result of a bilateral project, as an outside system reports it.
//
// Set the details of its type, from PolicyChange to InnovationDevelopment. The two types that have none,
// [TypeOtherOutcome] and [TypeOtherOutput], are set in Type.
type CreateBilateralRequest struct {
	// Type is taken from the details if it is zero. The result's level follows from it.
	Type ResultType
	// Title must be unique in the open phase, whatever its case.
	Title       string
	Description string

	// CreatedBy becomes the result's author.
	CreatedBy BilateralPerson
	// CreatedAt is when the result was made in your system; now if zero.
	CreatedAt time.Time
	// SubmittedBy is who handed the result in; CreatedBy if zero.
	SubmittedBy BilateralPerson
	// SubmittedAt is now if zero.
	SubmittedAt time.Time
	// Comment is the submitter's note to the reviewers.
	Comment string

	// ToC names the program that will review and own the result.
	ToC BilateralToCInput
	// ContributingPrograms holds program codes. They are invited once the result is approved.
	ContributingPrograms []string
	LeadCenter           BilateralInstitutionInput
	// Centers are the other CGIAR centers that contributed.
	Centers   []BilateralInstitutionInput
	Partners  []BilateralInstitutionInput
	Projects  []BilateralProjectInput
	Geography BilateralGeographyInput
	// Evidence holds up to [MaxEvidence] different links.
	Evidence []BilateralEvidenceInput

	PolicyChange          *BilateralPolicyChangeInput
	InnovationUse         *BilateralInnovationUseInput
	CapacitySharing       *BilateralCapacitySharingInput
	KnowledgeProduct      *BilateralKnowledgeProductInput
	InnovationDevelopment *BilateralInnovationDevelopmentInput
}

// Validate returns [ErrInvalid], naming every fault, if PRMS would refuse the request or lose part of it. It does no
// I/O, so it cannot tell whether PRMS knows the codes, names and handle. [BilateralService.Create] calls it.
func (r CreateBilateralRequest) Validate() error {
	var f faults
	r.checkType(&f)
	if r.KnowledgeProduct == nil {
		f.needText("Title", r.Title)
		f.needText("Description", r.Description)
		r.Geography.check(&f)
		r.checkEvidence(&f)
	}
	r.CreatedBy.check(&f, "CreatedBy")
	if r.SubmittedBy != (BilateralPerson{}) {
		r.SubmittedBy.check(&f, "SubmittedBy")
	}
	f.needText("ToC.ProgramCode", r.ToC.ProgramCode)
	for i, code := range r.ContributingPrograms {
		f.needText(fmt.Sprintf("ContributingPrograms[%d]", i), code)
	}
	f.need(r.LeadCenter != BilateralInstitutionInput{}, "LeadCenter is empty")
	needFilled(&f, "Centers", r.Centers)
	needFilled(&f, "Partners", r.Partners)
	for i, project := range r.Projects {
		f.needText(fmt.Sprintf("Projects[%d].Name", i), project.Name)
	}
	if len(f) > 0 {
		return invalidf("Bilateral.Create: %s", strings.Join(f, "; "))
	}
	return nil
}

// bilateralDetails are those of one result type.
type bilateralDetails interface {
	resultType() ResultType
	check(*faults)
	addTo(*bilateralPayload)
}

func (r CreateBilateralRequest) details() []bilateralDetails {
	all := []bilateralDetails{r.PolicyChange, r.InnovationUse, r.CapacitySharing, r.KnowledgeProduct, r.InnovationDevelopment}
	return slices.DeleteFunc(all, func(d bilateralDetails) bool { return reflect.ValueOf(d).IsNil() })
}

func (r CreateBilateralRequest) checkType(f *faults) {
	switch details := r.details(); {
	case len(details) > 1:
		f.add("it has the details of both %q and %q", details[0].resultType(), details[1].resultType())
	case len(details) == 1:
		f.need(r.Type == 0 || r.Type == details[0].resultType(), "Type is %q, but the details are of %q", r.Type, details[0].resultType())
		details[0].check(f)
	case r.Type == 0:
		f.add("it has neither a Type nor details")
	case bilateralTypeKeys[r.Type] == "":
		f.add("a bilateral result cannot be of the type %q", r.Type)
	case r.Type != TypeOtherOutcome && r.Type != TypeOtherOutput:
		f.add("the details of the type %q are missing", r.Type)
	}
}

func (r CreateBilateralRequest) checkEvidence(f *faults) {
	f.need(len(r.Evidence) <= MaxEvidence, "Evidence has %d links, and PRMS keeps %d", len(r.Evidence), MaxEvidence)
	seen := map[string]bool{}
	for i, evidence := range r.Evidence {
		f.need(strings.ContainsAny(evidence.URL, ".[") && !strings.ContainsFunc(evidence.URL, unicode.IsSpace),
			"Evidence[%d].URL is not a web address", i)
		f.need(!seen[evidence.URL], "Evidence[%d].URL repeats an earlier link", i)
		seen[evidence.URL] = true
	}
}

func (p BilateralPerson) check(f *faults, field string) {
	at := strings.LastIndexByte(p.Email, '@')
	f.need(at > 0 && strings.Contains(p.Email[at:], "."), "%s.Email is not an email address", field)
	f.needText(field+".Name", p.Name)
}

func (g BilateralGeographyInput) check(f *faults) {
	switch g.GeoScope {
	case GeoGlobal, GeoToBeDetermined:
	case GeoRegional:
		f.need(len(g.Regions) > 0, "Geography.Regions is empty")
	case GeoNational, GeoMultiNational, GeoSubnational:
		f.need(len(g.Countries) > 0, "Geography.Countries is empty")
		f.need(g.GeoScope != GeoSubnational || len(g.Areas) > 0, "Geography.Areas is empty")
	default:
		f.add("Geography.GeoScope is not a geographic scope")
	}
	needFilled(f, "Geography.Regions", g.Regions)
	needFilled(f, "Geography.Countries", g.Countries)
	needFilled(f, "Geography.Areas", g.Areas)
}

// bilateralTypeKeys holds the seven types, as the bilateral routes name them.
var bilateralTypeKeys = map[ResultType]string{
	TypePolicyChange: "policy_change", TypeInnovationUse: "innovation_use", TypeOtherOutcome: "other_outcome",
	TypeCapacitySharing: "capacity_sharing", TypeKnowledgeProduct: "knowledge_product",
	TypeInnovationDevelopment: "innovation_development", TypeOtherOutput: "other_output",
}

// envelope puts a valid request in PRMS's shape.
func (r CreateBilateralRequest) envelope(now time.Time) bilateralEnvelope {
	instant := func(t time.Time) string {
		if t.IsZero() {
			t = now
		}
		return t.UTC().Format("2006-01-02T15:04:05.999Z")
	}
	submitter := cmp.Or(r.SubmittedBy, r.CreatedBy)
	payload := &bilateralPayload{
		Type: r.Type, Level: LevelOutput, Title: strings.TrimSpace(r.Title), Description: r.Description,
		CreatedBy: r.CreatedBy, CreatedAt: instant(r.CreatedAt),
		SubmittedBy: bilateralSubmitterPayload{
			Email: submitter.Email, Name: submitter.Name, SubmittedAt: instant(r.SubmittedAt), Comment: r.Comment,
		},
		ToC: r.ToC, LeadCenter: r.LeadCenter, Centers: r.Centers, Partners: r.Partners, Projects: r.Projects,
	}
	for _, code := range r.ContributingPrograms {
		payload.Programs = append(payload.Programs, BilateralToCInput{ProgramCode: code})
	}
	if r.KnowledgeProduct == nil {
		geography := r.Geography
		if geography.GeoScope == GeoMultiNational { // PRMS refuses it, and takes several countries as national
			geography.GeoScope = GeoNational
		}
		payload.Geography, payload.Evidence = &geography, r.Evidence
	}
	for _, details := range r.details() {
		payload.Type = details.resultType()
		details.addTo(payload)
	}
	if payload.Type == TypePolicyChange || payload.Type == TypeInnovationUse || payload.Type == TypeOtherOutcome {
		payload.Level = LevelOutcome
	}
	return bilateralEnvelope{Result: &bilateralEntry{Type: bilateralTypeKeys[payload.Type], Data: payload}}
}

// faults gathers what is wrong with a request, so that one error can name it all.
type faults []string

func (f *faults) add(format string, args ...any) { *f = append(*f, fmt.Sprintf(format, args...)) }

func (f *faults) need(holds bool, format string, args ...any) {
	if !holds {
		f.add(format, args...)
	}
}

func (f *faults) needText(field, text string) {
	f.need(strings.TrimSpace(text) != "", "%s is empty", field)
}

func needFilled[T comparable](f *faults, field string, rows []T) {
	var empty T
	for i, row := range rows {
		f.need(row != empty, "%s[%d] is empty", field, i)
	}
}
