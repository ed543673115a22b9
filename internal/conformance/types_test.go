package conformance

import (
	"encoding/json"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/wirejson"
)

func init() {
	givens["result_questions"] = inStore(func(s *store.Store, rows []catalogQuestion) {
		s.Questions.Replace(store.Map(rows, func(q catalogQuestion) store.Question {
			return store.Question{
				ID: q.ID, ParentID: q.ParentID, PreviousID: q.PreviousID, ResultType: q.ResultType, KindID: q.KindID, Level: q.Level,
				Text: q.Text, Description: opt.Of[string]{Value: *store.OrZero(q.Description), Valid: q.Description != nil}, Portfolio: q.Portfolio,
			}
		}))
	})
	givens["mqap_publications"] = inStore(replacePublications)
	givens["The publication metadata service"] = inStore(func(s *store.Store, data struct{ MQAP map[string]repositoryItem }) {
		replacePublications(s, data.MQAP)
	})
	// The mock has a file store of its own, whose addresses need not match.
	givens["file_storage"] = func(*player, []byte) {}
	adjusted["InnovationUse.Get"] = []string{"linked_results"}
}

type catalogQuestion struct {
	ID          int64   `json:"result_question_id"`
	ParentID    int64   `json:"parent_question_id"`
	PreviousID  int64   `json:"previous_question_id"`
	ResultType  int64   `json:"result_type_id"`
	KindID      int64   `json:"question_type_id"`
	Level       int     `json:"question_level"`
	Text        string  `json:"question_text"`
	Description *string `json:"question_description"`
	Portfolio   string  `json:"version"`
}

// repositoryItem is a publication in the metadata service's own format, in which a list of one may be a bare value.
type repositoryItem map[string]json.RawMessage

func replacePublications(s *store.Store, items map[string]repositoryItem) {
	s.Publications.Replace(nil)
	for handle, item := range items {
		s.Publications.Add(item.publication(handle))
	}
}

func listOf[T any](item repositoryItem, field string) (list []T) {
	data := item[field]
	if len(data) == 0 {
		return nil
	}
	if data[0] != '[' {
		data = []byte("[" + string(data) + "]")
	}
	if err := wirejson.UnmarshalLoose(data, &list); err != nil {
		panic(err)
	}
	return list
}

func (item repositoryItem) publication(handle string) store.Publication {
	repeated := map[string][]string{}
	text := func(field string) string {
		repeated[field] = listOf[string](item, field)
		return strings.Join(repeated[field], ",")
	}
	p := store.Publication{
		Handle: handle, Repository: text("repo"), Type: text("Type"), Title: text("Title"), Description: text("Description"),
		DOI: text("DOI"), License: text("Rights"), Access: text("Open Access"),
		Issued: text("Issued date"), PublishedOnline: text("Online publication date"), Published: text("Publication Date"),
		ISI: text("ISI") == "ISI Journal", PeerReviewed: text("Peer-reviewed") == "Peer Review",
		Authors: listOf[string](item, "Authors"), Commodities: listOf[string](item, "Commodities"),
		Countries: listOf[string](item, "Country ISO code"), Repeated: repeated, FAIR: item.fair(),
	}
	for _, funder := range listOf[struct{ Name string }](item, "Funding source") {
		p.Funders = append(p.Funders, funder.Name)
	}
	type place struct {
		ID int64 `json:"clarisa_id"`
	}
	p.RegionIDs = store.Map(listOf[place](item, "Region of the research"), func(region place) int64 { return region.ID })
	for _, location := range listOf[place](item, "Geographic location") {
		p.Global = p.Global || location.ID == 1
	}
	for _, a := range listOf[repositoryAffiliation](item, "Affiliation") {
		p.Affiliations = append(p.Affiliations,
			store.PublicationAffiliation{Name: a.Name, InstitutionID: a.Prediction.Value.Code, Confidence: a.Prediction.Confidant})
	}
	for _, keywords := range listOf[struct{ Results []repositoryKeyword }](item, "agrovoc_keywords") {
		for _, k := range keywords.Results {
			if k.Agrovoc {
				p.AgrovocKeywords = append(p.AgrovocKeywords, k.Keyword)
			} else {
				p.Keywords = append(p.Keywords, k.Keyword)
			}
		}
	}
	for _, index := range listOf[repositoryItem](item, "DOI_Info") {
		p.Index = &store.PublicationIndex{
			Source: one[string](index, "source"), DOI: one[string](index, "doi"), Year: one[opt.Of[int]](index, "publication_year"),
			ISI: index.yes("is_isi"), OpenAccess: index.yes("is_oa"),
		}
		if altmetric := one[repositoryItem](index, "altmetric"); altmetric != nil {
			p.Altmetric = altmetric.altmetric()
		}
	}
	return p
}

func (item repositoryItem) yes(field string) opt.Of[bool] {
	text := one[string](item, field)
	return opt.Of[bool]{Value: strings.Contains(strings.ToLower(text), "yes"), Valid: text != ""}
}

func one[T any](item repositoryItem, field string) T {
	return append(listOf[T](item, field), *new(T))[0]
}

type repositoryAffiliation struct {
	Name       string
	Prediction struct {
		Value     struct{ Code int64 }
		Confidant opt.Of[float64]
	}
}

type repositoryKeyword struct {
	Keyword string
	Agrovoc bool `json:"is_agrovoc"`
}

func (item repositoryItem) fair() store.FAIR {
	given := one[repositoryItem](item, "FAIR")
	scores := one[map[string]opt.Of[float64]](given, "score")
	fair := store.FAIR{Total: scores["total"]}
	for i, principle := range fair.Principles() {
		letter := "FAIR"[i : i+1]
		principle.Score = scores[letter]
		for _, check := range listOf[repositoryItem](given, letter) {
			row := store.FAIRCheck{Name: one[string](check, "name"), Description: one[string](check, "description")}
			if one[bool](check, "valid") {
				row.Score = 1
			}
			principle.Checks = append(principle.Checks, row)
		}
	}
	return fair
}

func (item repositoryItem) altmetric() *store.Altmetric {
	images := one[map[string]string](item, "images")
	a := &store.Altmetric{
		ID: one[int64](item, "altmetric_id"), Journal: one[string](item, "journal"), Score: one[opt.Of[float64]](item, "score"),
		SmallImage: images["small"], MediumImage: images["medium"], LargeImage: images["large"], Mentions: map[string]int{},
	}
	for theirs, ours := range map[string]string{
		"posts": "posts", "delicious": "delicious", "fbwalls": "facebook_pages", "feeds": "blogs", "forum": "forum_users",
		"gplus": "google_plus_users", "linkedin": "linkedin_users", "msm": "news_outlets", "peer_review_sites": "peer_review_sites",
		"pinners": "pinterest_users", "policies": "policies", "qs": "stack_exchange_resources", "rdts": "reddit_users",
		"rh": "research_highlight_platforms", "tweeters": "twitter_users", "videos": "youtube_channels", "weibo": "weibo_users",
		"wikipedia": "wikipedia_pages",
	} {
		for _, count := range listOf[int](item, "cited_by_"+theirs+"_count") {
			a.Mentions["cited_by_"+ours] = count
		}
	}
	return a
}
