package prmstest

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// The handles of the starting publications, which are invented.
const (
	HandleReport  = "10568/700001"
	HandleArticle = "10568/700002"
	HandleDataset = "10568/700003"
	// HandleOldBrief is from 2023, so PRMS refuses it in the open phase.
	HandleOldBrief = "10568/700004"
)

// PublicationSeed is an item of the publication repository. It replaces one with the same handle, which is how a test
// gives [prms.KnowledgeProductsService.Resync] something new to find.
type PublicationSeed struct {
	// Handle has two parts, such as "10568/123456".
	Handle      string `json:"handle"`
	Title       string `json:"title"`
	Description string `json:"description,omitzero"`
	// Type is "Report" by default. PRMS has extra rules for "Journal Article".
	Type string `json:"type,omitzero"`
	// Year is the year of issue, the open phase's by default. OnlineYear, if set, is the one that PRMS checks.
	Year         int      `json:"year,omitzero"`
	OnlineYear   int      `json:"online_year,omitzero"`
	DOI          string   `json:"doi,omitzero"`
	License      string   `json:"license,omitzero"`
	OpenAccess   bool     `json:"open_access,omitzero"`
	ISI          bool     `json:"isi,omitzero"`
	PeerReviewed bool     `json:"peer_reviewed,omitzero"`
	Authors      []string `json:"authors,omitzero"`
	// IndexYear is the year under which Web of Science lists the publication. Zero means that it does not.
	IndexYear       int               `json:"index_year,omitzero"`
	Affiliations    []AffiliationSeed `json:"affiliations,omitzero"`
	Keywords        []string          `json:"keywords,omitzero"`
	AgrovocKeywords []string          `json:"agrovoc_keywords,omitzero"`
	Commodities     []string          `json:"commodities,omitzero"`
	Sponsors        []string          `json:"sponsors,omitzero"`
	// Countries are ISO alpha-2 codes or names. They are free text, as in the repository, and are not checked.
	Countries []string  `json:"countries,omitzero"`
	RegionIDs []prms.ID `json:"region_ids,omitzero"`
	Global    bool      `json:"global,omitzero"`
	// FailedChecks names the FAIR checks that it fails, of F1, F2, F3, A1, I1, I2 and R1. Each score is the share
	// that passed, which stands in for the real service's formula.
	FailedChecks []string `json:"failed_checks,omitzero"`
	// Repeated gives several values to fields that should have one, so that PRMS refuses the publication. Its keys
	// are the repository's names, such as "Rights", "Title" and "DOI".
	Repeated map[string][]string `json:"repeated,omitzero"`
}

// AffiliationSeed is an author's organization, with the institution that the metadata service takes it for.
type AffiliationSeed struct {
	// Name is the institution's by default.
	Name          string  `json:"name,omitzero"`
	InstitutionID prms.ID `json:"institution_id"`
	// Confidence is a percentage, 100 by default. From 80, unless that setting was changed, the institution becomes a
	// partner. Above 97 a center becomes a contributing center.
	Confidence float64 `json:"confidence,omitzero"`
}

func (p PublicationSeed) plant(s *store.Store) error {
	if err := p.check(s); err != nil {
		return err
	}
	row := store.Publication{
		Handle: p.Handle, Repository: "CGSpace", Type: cmp.Or(p.Type, "Report"), Title: p.Title, Description: p.Description,
		DOI: p.DOI, License: p.License, ISI: p.ISI, PeerReviewed: p.PeerReviewed, Access: "Limited Access",
		Issued:  strconv.Itoa(cmp.Or(p.Year, store.OrZero(s.OpenPhase(store.ModuleReporting)).Year)),
		Authors: slices.Clone(p.Authors), Commodities: slices.Clone(p.Commodities), Funders: slices.Clone(p.Sponsors),
		Keywords: slices.Clone(p.Keywords), AgrovocKeywords: slices.Clone(p.AgrovocKeywords),
		Countries: slices.Clone(p.Countries), RegionIDs: storedIDs(p.RegionIDs), Global: p.Global,
		FAIR: fairFailing(p.FailedChecks), Repeated: maps.Clone(p.Repeated),
	}
	if p.OpenAccess {
		row.Access = "Open Access"
	}
	if p.OnlineYear != 0 {
		row.PublishedOnline = strconv.Itoa(p.OnlineYear)
	}
	if p.IndexYear != 0 {
		row.Index = &store.PublicationIndex{
			Source: "WOS", DOI: p.DOI, ISI: opt.Some(p.ISI), OpenAccess: opt.Some(p.OpenAccess), Year: opt.Some(p.IndexYear),
		}
	}
	for _, a := range p.Affiliations {
		institution := s.Institutions.Get(int64(a.InstitutionID))
		row.Affiliations = append(row.Affiliations, store.PublicationAffiliation{
			Name: cmp.Or(a.Name, institution.Name), InstitutionID: institution.ID, Confidence: opt.Some(cmp.Or(a.Confidence, 100)),
		})
	}
	if earlier := s.PublicationByHandle(p.Handle); earlier != nil {
		*earlier = row
	} else {
		s.Publications.Add(row)
	}
	return nil
}

func (p PublicationSeed) check(s *store.Store) error {
	if !strings.Contains(p.Handle, "/") || store.HandleOf(p.Handle) != p.Handle {
		return badSeed("handle", "must have two parts, such as 10568/123456, and is %q", p.Handle)
	}
	errs := []error{needs("title", p.Title), refersEach("region_ids", p.RegionIDs, &s.Regions)}
	for i, a := range p.Affiliations {
		field := fmt.Sprintf("affiliations[%d].institution_id", i)
		errs = append(errs, needs(field, a.InstitutionID), refers(field, a.InstitutionID, &s.Institutions))
	}
	for i, name := range p.FailedChecks {
		if !slices.Contains(slices.Concat(store.FAIRChecks[:]...), name) {
			errs = append(errs, badSeed(fmt.Sprintf("failed_checks[%d]", i), "there is no check %q", name))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(p.Repeated)) {
		if !slices.Contains(store.SingleValuedFields, name) {
			errs = append(errs, badSeed("repeated", "%q is not one of %q", name, store.SingleValuedFields))
		}
	}
	return firstError(errs...)
}

func fairFailing(failed []string) store.FAIR {
	fair := store.FAIR{Total: opt.Some(0.0)}
	for i, principle := range fair.Principles() {
		passed := 0.0
		for _, name := range store.FAIRChecks[i] {
			check := store.FAIRCheck{Name: name, Description: "Check " + name}
			if !slices.Contains(failed, name) {
				check.Score = 1
			}
			passed += check.Score
			principle.Checks = append(principle.Checks, check)
		}
		principle.Score = opt.Some(passed / float64(len(principle.Checks)))
		fair.Total.Value += principle.Score.Value / float64(len(store.FAIRChecks))
	}
	return fair
}

// MELIAStudySeed is a study that a program's Theory of Change plans.
type MELIAStudySeed struct {
	// ID is "melia-" and a number by default.
	ID    string `json:"id,omitzero"`
	Title string `json:"title"`
	// ProgramID is [ProgramSP01] by default. The program needs a node in its Theory of Change.
	ProgramID prms.ID `json:"program_id,omitzero"`
}

func (m MELIAStudySeed) plant(s *store.Store) error {
	if err := firstError(needs("title", m.Title), refers("program_id", m.ProgramID, &s.Programs)); err != nil {
		return err
	}
	code := store.OrZero(s.Programs.Get(int64(cmp.Or(m.ProgramID, ProgramSP01)))).Code
	node := s.ToCNodes.Find(func(n *store.ToCNode) bool { return n.ProgramCode == code })
	if node == nil {
		return badSeed("program_id", "%s has no node to plan a study under; add one first", code)
	}
	s.ToCStudies.Remove(func(study *store.ToCStudy) bool { return study.Key == m.ID })
	key := cmp.Or(m.ID, fmt.Sprint("melia-", len(s.ToCStudies.All())+1))
	s.ToCStudies.Add(store.ToCStudy{Key: key, NodeID: node.ID, Title: m.Title})
	return nil
}
