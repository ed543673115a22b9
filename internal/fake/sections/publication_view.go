package sections

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// worldRegion is the M49 code of the world, which is above every region of the catalog.
const worldRegion = 1

func publicationView(p *store.Publication) wire.Publication {
	view := wire.Publication{
		Handle: p.Handle, Repository: p.Repository, Title: p.Title, Description: p.Description, Type: p.Type, DOI: p.DOI, License: p.License,
		Commodities: strings.Join(p.Commodities, "; "), Sponsors: strings.Join(p.Funders, "; "),
		Authors:  store.Map(p.Authors, func(name string) wire.Author { return wire.Author{Name: opt.Some(name), ORCID: opt.Null[string]()} }),
		Keywords: p.Keywords, AgrovocKeywords: p.AgrovocKeywords, Affiliations: store.Map(p.Affiliations, affiliationView),
		Countries: p.Countries, RegionIDs: p.RegionIDs, Global: p.Global,
		Metadata: []wire.PublicationMetadata{repositoryMetadata(p)}, FAIR: fairView(&p.FAIR),
	}
	if p.Global {
		view.RegionIDs = store.Filter(p.RegionIDs, func(id int64) bool { return id == worldRegion })
	}
	if index := p.Index; index != nil {
		view.Metadata = append(view.Metadata, wire.PublicationMetadata{
			Source: ifAny(index.Source), DOI: ifAny(index.DOI), IssueYear: opt.Plain(index.Year),
			OpenAccess: index.OpenAccess, ISI: index.ISI, PeerReviewed: index.ISI,
		})
		view.IndexMetadata = &view.Metadata[1]
	}
	view.RepositoryMetadata = &view.Metadata[0]
	if p.Altmetric != nil {
		view.Altmetric = altmetricView(p.Altmetric)
		view.AltmetricURL, view.AltmetricImageURL = altmetricLinks(p.Altmetric)
	}
	return view
}

// ifAny leaves a zero value absent.
func ifAny[T comparable](value T) opt.Of[T] {
	var zero T
	return opt.Of[T]{Value: value, Valid: value != zero}
}

func repositoryMetadata(p *store.Publication) wire.PublicationMetadata {
	metadata := wire.PublicationMetadata{
		Source: ifAny(p.Repository), DOI: ifAny(p.DOI), ISI: opt.Some(p.ISI), PeerReviewed: opt.Some(p.PeerReviewed),
		IssueYear: opt.Plain(yearOf(p.Issued)), OnlineYear: opt.Plain(opt.NonZero(yearOf(p.PublishedOnline).Value)),
	}
	if p.Access != "" {
		metadata.OpenAccess, metadata.AccessText = opt.Some(strings.EqualFold(p.Access, "Open Access")), opt.Some(p.Access)
	}
	return metadata
}

func affiliationView(a store.PublicationAffiliation) wire.AuthorAffiliation {
	return wire.AuthorAffiliation{Name: opt.Some(a.Name), InstitutionID: ifAny(a.InstitutionID), Confidence: a.Confidence}
}

func fairView(fair *store.FAIR) *wire.FAIRScores {
	principle := func(p store.FAIRPrinciple) *wire.FAIRPrinciple {
		return &wire.FAIRPrinciple{Score: p.Score, Checks: store.Map(p.Checks, func(check store.FAIRCheck) wire.FAIRCheck {
			return wire.FAIRCheck{Name: opt.Some(check.Name), Description: opt.Some(check.Description), Score: opt.Some(check.Score)}
		})}
	}
	return &wire.FAIRScores{
		Total: fair.Total, Findable: principle(fair.F), Accessible: principle(fair.A), Interoperable: principle(fair.I), Reusable: principle(fair.R),
	}
}

func altmetricView(a *store.Altmetric) *wire.Altmetric {
	view := &wire.Altmetric{
		ID: opt.Alt(ifAny(a.ID)), Journal: ifAny(a.Journal), Score: a.Score,
		SmallImageURL: ifAny(a.SmallImage), MediumImageURL: ifAny(a.MediumImage), LargeImageURL: ifAny(a.LargeImage),
	}
	for name, field := range mentionFields(view) {
		if count, counted := a.Mentions[name]; counted {
			*field = opt.Some(count)
		}
	}
	return view
}

func altmetricLinks(a *store.Altmetric) (details, image string) {
	if a.ID != 0 {
		details = "https://www.altmetric.com/details/" + strconv.FormatInt(a.ID, 10)
	}
	return details, cmp.Or(a.LargeImage, a.MediumImage, a.SmallImage)
}

func mentionFields(a *wire.Altmetric) map[string]*opt.Of[int] {
	return map[string]*opt.Of[int]{
		"cited_by_posts": &a.Posts, "cited_by_blogs": &a.Blogs, "cited_by_delicious": &a.Delicious,
		"cited_by_facebook_pages": &a.Facebook, "cited_by_forum_users": &a.Forums, "cited_by_google_plus_users": &a.GooglePlus,
		"cited_by_linkedin_users": &a.LinkedIn, "cited_by_news_outlets": &a.News, "cited_by_peer_review_sites": &a.PeerReviewSites,
		"cited_by_pinterest_users": &a.Pinterest, "cited_by_policies": &a.Policies, "cited_by_reddit_users": &a.Reddit,
		"cited_by_research_highlight_platforms": &a.ResearchHighlights, "cited_by_stack_exchange_resources": &a.StackExchange,
		"cited_by_twitter_users": &a.Twitter, "cited_by_weibo_users": &a.Weibo, "cited_by_wikipedia_pages": &a.Wikipedia,
		"cited_by_youtube_channels": &a.YouTube,
	}
}
