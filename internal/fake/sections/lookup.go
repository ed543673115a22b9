package sections

import (
	"cmp"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const (
	articleOfOtherYear = "Only journal articles published in %d are eligible for this reporting cycle.<br>" + messageBreak +
		"Kindly review the rules provided at the beginning of the submission.<br><br>" + messageBreak +
		"If you believe this is an error, please contact your Center’s knowledge management team to review this information in CGSpace.<br><br>" + messageBreak +
		"<b>About this error:</b><br>" + messageBreak +
		"Please be aware that for journal articles, the reporting system automatically verifies the “Date Issued” field in CGSpace " +
		`when the "Date Online" is not present. For details on the rules applied with dates, refer to the knowledge product guidance document.`
	messageBreak       = "\n                "
	productOfOtherYear = "Reporting knowledge products from years outside the current reporting cycle (%d) is not possible. " +
		"Should you require assistance in modifying the publication year for this knowledge product, " +
		"please contact your Center’s knowledge management team to review this information in CGSpace."
)

func lookup(c *api.Call, in wire.KnowledgeProductsLookupInput) (wire.Publication, error) {
	return LookupPublication(c.Store, in.Handle.Text(), c.Caller.ID, 0, true)
}

// LookupPublication fetches a publication that the user may report for a year, or with 0 for the open phase's.
func LookupPublication(s *store.Store, handle string, userID int64, year int, refuseReported bool) (wire.Publication, error) {
	if handle == "" {
		return wire.Publication{}, api.Fail(http.StatusBadRequest, "Missing data: handle")
	}
	p := s.PublicationByHandle(handle)
	if p == nil {
		return wire.Publication{}, api.Fail(http.StatusBadRequest,
			fmt.Sprintf("Please add a valid handle (received: %s). Only handles from CGSpace can be reported.", handle))
	}
	var reported, ofOtherYear error
	if refuseReported {
		reported = RefuseReported(s, p.Handle)
	}
	if !s.IsAdmin(userID) {
		ofOtherYear = refuseOtherYear(p, cmp.Or(year, store.OrZero(s.OpenPhase(store.ModuleReporting)).Year))
	}
	if err := cmp.Or(reported, ofOtherYear, refuseRepeats(p)); err != nil {
		return wire.Publication{}, err
	}
	return publicationView(p), nil
}

// RefuseReported returns the 409 for a handle that an active result has, or nil.
func RefuseReported(s *store.Store, handle string) error {
	r := s.ResultWithHandle(handle)
	if r == nil {
		return nil
	}
	refusal := api.Fail(http.StatusConflict, "This knowledge product has already been reported in the PRMS Reporting Tool.")
	ownerRow := store.First(r.Programs, func(p *store.ResultProgram) bool { return p.Role == store.ProgramOwner })
	owner := s.Programs.Get(store.OrZero(ownerRow).ProgramID)
	if owner == nil {
		return refusal
	}
	return refusal.With(struct {
		Title     string `json:"result_title"`
		Type      string `json:"result_type"`
		ID        int64  `json:"result_id" wire:"string"`
		OwnerID   int64  `json:"result_primary_submitter_id"`
		OwnerCode string `json:"result_primary_submitter_official_code"`
	}{r.Title, s.TypeName(r), r.ID, owner.ID, owner.Code})
}

func refuseOtherYear(p *store.Publication, year int) error {
	message := productOfOtherYear
	if p.Type == store.JournalArticle {
		if p.PublishedOnline == "" && p.Issued == "" {
			return nil
		}
		message = articleOfOtherYear
	}
	if yearOf(cmp.Or(p.PublishedOnline, p.Issued, p.Published)).Value == year {
		return nil
	}
	return api.Fail(http.StatusUnprocessableEntity, fmt.Sprintf(message, year)).With(struct {
		Title string `json:"title"`
	}{p.Title})
}

func yearOf(date string) opt.Of[int] {
	text, _, _ := strings.Cut(date, "-")
	year, err := strconv.Atoi(text)
	return opt.Of[int]{Value: year, Valid: err == nil}
}

func refuseRepeats(p *store.Publication) error {
	fields := store.Filter(store.SingleValuedFields, func(field string) bool { return len(p.Repeated[field]) > 1 })
	if len(fields) == 0 {
		return nil
	}
	names := fields[len(fields)-1]
	if len(fields) > 1 {
		names = strings.Join(fields[:len(fields)-1], ", ") + ", and " + names
	}
	details := store.Map(fields, func(field string) string {
		return fmt.Sprintf("%s is not valid. values: [%s]", field, strings.Join(p.Repeated[field], ", "))
	})
	return api.Fail(http.StatusUnprocessableEntity, "The creation of the Knowledge Product failed due to duplicated fields: "+
		names+". Kindly reach out to the librarian to address this duplication issue.").With(details)
}
