package store

import (
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
)

// JournalArticle is the publication type that has rules of its own.
const JournalArticle = "Journal Article"

// Publication is an item of the publication repository, as the metadata service describes it. Empty texts are absent.
type Publication struct {
	Handle                               string // such as 10568/700001
	Repository, Type, Title, Description string
	DOI, License                         string
	Issued, PublishedOnline, Published   string // a year, or a date that starts with one
	Access                               string // such as "Open Access"
	ISI, PeerReviewed                    bool
	Authors, Commodities, Funders        []string
	Keywords, AgrovocKeywords            []string
	Countries                            []string // ISO alpha-2 codes or names
	RegionIDs                            []int64
	Global                               bool
	Affiliations                         []PublicationAffiliation
	Index                                *PublicationIndex
	Altmetric                            *Altmetric
	FAIR                                 FAIR
	// Repeated holds the values of fields, by the repository's name, that should have one value and have several.
	Repeated map[string][]string
}

// PublicationAffiliation is an author's organization, with the institution it probably is.
type PublicationAffiliation struct {
	Name          string
	InstitutionID int64
	Confidence    opt.Of[float64]
}

// PublicationIndex is what a citation index knows of a publication.
type PublicationIndex struct {
	Source, DOI     string
	ISI, OpenAccess opt.Of[bool]
	Year            opt.Of[int]
}

// Altmetric is the attention that a publication has had.
type Altmetric struct {
	ID                                  int64
	Journal                             string
	Score                               opt.Of[float64]
	Mentions                            map[string]int // by PRMS's name for the count, such as cited_by_blogs
	SmallImage, MediumImage, LargeImage string
}

// FAIR scores how findable, accessible, interoperable and reusable a publication is.
type FAIR struct {
	Total      opt.Of[float64]
	F, A, I, R FAIRPrinciple
}

// FAIRPrinciple is the score of one principle.
type FAIRPrinciple struct {
	Score  opt.Of[float64]
	Checks []FAIRCheck
}

// FAIRCheck is one test of a principle; it scores 0 or 1.
type FAIRCheck struct {
	Name, Description string
	Score             float64
}

// HandleOf reduces a link to its last two path segments, which are the handle.
func HandleOf(link string) string {
	path, _, _ := strings.Cut(link, "?")
	segments := strings.Split(path, "/")
	return strings.Join(segments[max(0, len(segments)-2):], "/")
}

// PublicationByHandle returns the publication with that handle or link, or nil.
func (s *Store) PublicationByHandle(link string) *Publication {
	handle := HandleOf(link)
	return s.Publications.Find(func(p *Publication) bool { return p.Handle == handle })
}

// FAIRChecks names the checks that PRMS keeps, for each of the Principles.
var FAIRChecks = [4][]string{{"F1", "F2", "F3"}, {"A1"}, {"I1", "I2"}, {"R1"}}

// Principles returns the four principles in the acronym's order.
func (f *FAIR) Principles() [4]*FAIRPrinciple { return [4]*FAIRPrinciple{&f.F, &f.A, &f.I, &f.R} }

// SingleValuedFields lists the repository's fields that must not repeat, in the order that PRMS names them.
var SingleValuedFields = []string{"Citation", "DOI", "Description", "Issued date", "Online publication date", "Publication Date", "Rights", "Title", "Type"}
