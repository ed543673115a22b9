package sections

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const (
	yearWarning = "The year of publication is automatically retrieved from an external service (Web of Science or Scopus). "
	yearsDiffer = yearWarning + "In case of inconsistencies, the CGIAR Quality Assurance team will manually validate the record. " +
		"We remind you that only knowledge products published in %d can be reported."
	yearNotIndexed = yearWarning + "If the year does not show, it might be due to a delay in the indexing. " +
		"The CGIAR Quality Assurance team will validate this information at the end of the reporting cycle."
)

// resultWithProduct returns the result, deleted or not, that the path names.
func resultWithProduct(c *api.Call, id int64) (*store.Result, error) {
	text := c.PathValues[0]
	r := c.Results.Get(id)
	switch {
	case id < 0 || text == "0":
		return nil, api.Fail(http.StatusBadRequest, "missing data: id")
	case r == nil:
		return nil, api.Fail(http.StatusNotFound, "There is not a Result with the id "+text)
	case r.Sections.KnowledgeProduct == nil:
		return nil, api.Fail(http.StatusNotFound, fmt.Sprintf("The Result with id %s does not have a linked Knowledge Product Details", text))
	}
	return r, nil
}

func getProduct(c *api.Call, in wire.KnowledgeProductsGetInput) (wire.KnowledgeProduct, error) {
	r, err := resultWithProduct(c, in.ResultID)
	if err != nil {
		return wire.KnowledgeProduct{}, err
	}
	return productView(c.Store, r), nil
}

// productView shows the knowledge product that r has.
func productView(s *store.Store, r *store.Result) wire.KnowledgeProduct {
	p := *r.Sections.KnowledgeProduct
	if !r.Active { // deleting the result deleted these rows
		p.Authors, p.Keywords, p.Metadata, p.Affiliations, p.Altmetric, p.FAIR = nil, nil, nil, nil, nil, nil
	}
	year := s.PhaseOf(r).CGSpaceYear
	view := wire.KnowledgeProduct{
		ID: p.ID, Handle: opt.NonZero(p.Handle), Title: p.Title, Description: p.Description, Type: p.Type, License: p.License,
		Commodities: p.Commodities, Sponsors: p.Sponsors,
		Authors: store.Map(p.Authors, func(a store.ProductAuthor) wire.Author {
			return wire.Author{Name: a.Name.OrNull(), ORCID: a.ORCID.OrNull()}
		}),
		Keywords: p.KeywordTexts(false), AgrovocKeywords: p.KeywordTexts(true), Global: r.GeoScope == store.GeoGlobal,
		Metadata: store.Map(p.CurrentMetadata(), metadataView), FAIR: *fairView(store.OrZero(p.FAIR)), PhaseYear: opt.NonZero(year),
		MELIA: p.MELIA, MELIAPlanned: p.MELIAPlanned, MELIATypeID: p.MELIATypeID, ProposalStudyID: p.MELIAStudyID, ToCStudyID: p.MELIAToCStudyID,
	}
	details, image := altmetricLinks(store.OrZero(p.Altmetric))
	view.AltmetricURL, view.AltmetricImageURL = details, opt.NonZero(image)
	for _, affiliation := range p.Affiliations {
		if affiliation.Active {
			view.Affiliations = append(view.Affiliations, affiliationView(affiliation.PublicationAffiliation))
		}
	}
	if len(view.Metadata) > 0 {
		sources := append(slices.Clone(view.Metadata), wire.PublicationMetadata{})
		view.RepositoryMetadata, view.IndexMetadata = &sources[0], &sources[1]
	}
	if p.Type.Is(store.JournalArticle) {
		view.Warnings = yearWarnings(view.Metadata, year)
	}
	return view
}

func metadataView(m *store.ProductMetadata) wire.PublicationMetadata {
	return wire.PublicationMetadata{
		Source: m.Source.OrNull(), DOI: m.DOI.OrNull(), OpenAccess: opt.Some(m.Accessible), AccessText: m.Access.OrNull(),
		IssueYear: opt.Alt(opt.NonZero(cmp.Or(m.Year.Value, m.OnlineYear.Value))), OnlineYear: opt.Alt(m.OnlineYear.OrNull()),
		ISI: m.ISI.OrNull(), PeerReviewed: m.PeerReviewed.OrNull(),
	}
}

func yearWarnings(metadata []wire.PublicationMetadata, phaseYear int) []string {
	issueYear := func(ofRepository bool) int {
		for _, m := range metadata {
			if m.Source.Is("CGSpace") == ofRepository {
				return m.IssueYear.Value
			}
		}
		return 0
	}
	var warnings []string
	if issueYear(true) != issueYear(false) {
		warnings = append(warnings, fmt.Sprintf(yearsDiffer, phaseYear))
	}
	if issueYear(false) < 1 {
		warnings = append(warnings, yearNotIndexed)
	}
	return warnings
}

func saveMELIA(c *api.Call, in wire.KnowledgeProductsSaveMELIAInput) (wire.Nothing, error) {
	r, err := resultWithProduct(c, in.ResultID)
	if err != nil {
		return wire.Nothing{}, err
	}
	sent, none := in.Body, opt.Null[int64]()
	if sent.MELIA.Null {
		return wire.Nothing{}, api.Crash("Column 'is_melia' cannot be null")
	}
	if !sent.MELIA.Value {
		sent = wire.SaveMELIARequest{MELIA: sent.MELIA, Planned: opt.Null[bool](), TypeID: none}
	}
	if sent.Planned.Value {
		sent.TypeID = none
	} else {
		sent.ProposalStudyID = none
	}
	if err := reference(&c.MELIAStudyTypes, sent.TypeID, "results_knowledge_product", "melia_type_id"); err != nil {
		return wire.Nothing{}, err
	}
	p := r.Sections.KnowledgeProduct
	p.Touch(c.Now, c.Caller.ID)
	sent.MELIA.MergeInto(&p.MELIA)
	p.MELIAPlanned.Merge(sent.Planned)
	sent.TypeID.MergeInto(&p.MELIATypeID)
	sent.ProposalStudyID.MergeInto(&p.MELIAStudyID)
	if sent.ToCStudyID.Valid {
		p.MELIAToCStudyID = sent.ToCStudyID
	}
	return wire.Nothing{}, nil
}

func listMELIAStudies(c *api.Call, in wire.KnowledgeProductsListMELIAStudiesInput) ([]wire.MELIAStudy, error) {
	program := c.Programs.Get(in.ProgramID)
	if program == nil {
		return nil, api.Exception(http.StatusNotFound, "Initiative not found")
	}
	var studies []wire.MELIAStudy
	for _, study := range c.ToCStudies.All() {
		view := wire.MELIAStudy{ID: study.Key, Title: study.Title, ProgramCode: store.OrZero(c.ToCNodes.Get(study.NodeID)).ProgramCode}
		if view.ProgramCode == program.Code && !slices.Contains(studies, view) {
			studies = append(studies, view)
		}
	}
	if len(studies) == 0 {
		return nil, api.Exception(http.StatusNotFound, "Melia Studies Not Found")
	}
	return studies, nil
}
