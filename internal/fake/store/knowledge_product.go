package store

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// KnowledgeProduct is PRMS's copy of a publication's metadata, and the reporter's MELIA answers.
type KnowledgeProduct struct {
	SectionRow
	Handle                    string
	Title, Description, Type  opt.Of[string]
	DOI, License              opt.Of[string]
	Commodities, Sponsors     opt.Of[string] // joined with "; "
	Authors                   []ProductAuthor
	Keywords                  []ProductKeyword
	Metadata                  []*ProductMetadata // the repository's first, then a citation index's
	Affiliations              []*Affiliation
	Altmetric                 *Altmetric
	FAIR                      *FAIR // nil if the product is half made
	MELIA                     bool
	MELIAPlanned              opt.Of[bool] // melia_previous_submitted
	MELIATypeID, MELIAStudyID int64
	MELIAToCStudyID           opt.Of[string]
}

// ProductAuthor is an author of a knowledge product.
type ProductAuthor struct {
	Name, ORCID opt.Of[string]
}

// ProductKeyword is a keyword of a knowledge product.
type ProductKeyword struct {
	Text    string
	Agrovoc bool
}

// ProductMetadata is what one source says of a knowledge product.
type ProductMetadata struct {
	Active              bool
	Source, DOI, Access opt.Of[string]
	Accessible          bool // the column holds "yes" or "no"
	ISI, PeerReviewed   opt.Of[bool]
	Year, OnlineYear    opt.Of[int]
}

// Affiliation is an author's organization. A partner row of the result points at it.
type Affiliation struct {
	ID     int64
	Active bool
	PublicationAffiliation
}

// CurrentMetadata returns the sources that the last synchronization listed.
func (p *KnowledgeProduct) CurrentMetadata() []*ProductMetadata {
	return Filter(p.Metadata, func(m *ProductMetadata) bool { return m.Active })
}

// KeywordTexts returns the keywords that are, or are not, from AGROVOC.
func (p *KnowledgeProduct) KeywordTexts(agrovoc bool) []string {
	keywords := Filter(p.Keywords, func(k ProductKeyword) bool { return k.Agrovoc == agrovoc })
	return Map(keywords, func(k ProductKeyword) string { return k.Text })
}

// Affiliation returns the affiliation with that id, or nil. The product may be nil.
func (p *KnowledgeProduct) Affiliation(id int64) *Affiliation {
	return First(OrZero(p).Affiliations, func(a *Affiliation) bool { return a.ID == id })
}

// AddKnowledgeProduct gives r a product with this handle and nothing else.
func (s *Store) AddKnowledgeProduct(r *Result, handle string, userID int64) *KnowledgeProduct {
	if s.productsByHandle == nil {
		s.productsByHandle = map[string][]*Result{}
	}
	s.productsByHandle[Fold(handle)] = append(s.productsByHandle[Fold(handle)], r)
	r.Sections.KnowledgeProduct = &KnowledgeProduct{SectionRow: s.NewSectionRow(&s.KnowledgeProductIDs, userID), Handle: handle}
	return r.Sections.KnowledgeProduct
}

// FirstResultWithHandle returns the first result, deleted or not, whose product has the handle, or nil.
func (s *Store) FirstResultWithHandle(handle string) *Result {
	return First(s.resultsWithHandle(handle), func(*Result) bool { return true })
}

// ResultWithHandle returns the active result whose product has the handle, or nil.
func (s *Store) ResultWithHandle(handle string) *Result {
	return First(s.resultsWithHandle(handle), func(r *Result) bool { return r.Active })
}

// resultsWithHandle reads the handle as a pattern, as PRMS does.
func (s *Store) resultsWithHandle(pattern string) []*Result {
	if len(s.productsByHandle) == 0 {
		return nil
	}
	candidates := s.productsByHandle[Fold(pattern)]
	if strings.ContainsAny(pattern, "%_") {
		candidates = slices.Concat(slices.Collect(maps.Values(s.productsByHandle))...)
		slices.SortFunc(candidates, func(a, b *Result) int { return cmp.Compare(a.ID, b.ID) })
	}
	return Filter(candidates, func(r *Result) bool {
		product := r.Sections.KnowledgeProduct
		return product != nil && product.Handle != "" && Like(product.Handle, pattern)
	})
}
