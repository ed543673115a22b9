package sections

import (
	"math"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// productWrite copies a publication's metadata to a result's knowledge product, for the first time or again.
type productWrite struct {
	s      *store.Store
	r      *store.Result
	sent   wire.CreateKnowledgeProductRequest
	userID int64
	resync bool
}

// apply writes the parts in PRMS's order, so a failure leaves the earlier ones behind.
func (w productWrite) apply() error {
	p, sent := w.r.Sections.KnowledgeProduct, w.sent
	p.Description.Merge(sent.Description)
	p.Type.Merge(sent.Type)
	p.DOI.Merge(sent.DOI)
	p.License.Merge(sent.License)
	p.Commodities.Merge(sent.Commodities)
	p.Sponsors.Merge(sent.Sponsors)
	mergeAltmetric(p, store.OrZero(sent.Altmetric))
	authors := store.Map(sent.Authors, func(a wire.Author) store.ProductAuthor { return store.ProductAuthor(a) })
	p.Authors = replaceKeepingOrder(p.Authors, authors, func(a store.ProductAuthor) string { return a.Name.Value })
	if err := w.saveAffiliations(p); err != nil {
		return err
	}
	w.promoteCenters(p)
	keywords := slices.Concat(keywordsOf(sent.AgrovocKeywords, true), keywordsOf(sent.Keywords, false))
	p.Keywords = replaceKeepingOrder(p.Keywords, keywords, func(k store.ProductKeyword) string { return k.Text })
	saveMetadata(p, sent.Metadata)
	if err := w.savePlaces(); err != nil {
		return err
	}
	return saveFAIR(p, sent.FAIR)
}

func keywordsOf(texts []string, agrovoc bool) []store.ProductKeyword {
	return store.Map(texts, func(text string) store.ProductKeyword { return store.ProductKeyword{Text: text, Agrovoc: agrovoc} })
}

func mergeAltmetric(p *store.KnowledgeProduct, sent *wire.Altmetric) {
	if p.Altmetric == nil {
		p.Altmetric = &store.Altmetric{Mentions: map[string]int{}}
	}
	a := p.Altmetric
	sent.ID.MergeInto(&a.ID)
	sent.Journal.MergeInto(&a.Journal)
	a.Score.Merge(opt.Convert(sent.Score, math.Round))
	sent.SmallImageURL.MergeInto(&a.SmallImage)
	sent.MediumImageURL.MergeInto(&a.MediumImage)
	sent.LargeImageURL.MergeInto(&a.LargeImage)
	for name, count := range mentionFields(sent) {
		if count.Valid {
			a.Mentions[name] = count.Value
		}
	}
}

// saveMetadata matches rows by source. One that was dropped stays dropped, even if its source comes back.
func saveMetadata(p *store.KnowledgeProduct, sent []wire.PublicationMetadata) {
	earlier := slices.Clone(p.Metadata)
	for _, row := range earlier {
		row.Active = row.Active && slices.ContainsFunc(sent, func(m wire.PublicationMetadata) bool { return m.Source.Value == row.Source.Value })
	}
	for _, m := range sent {
		row := store.First(earlier, func(row *store.ProductMetadata) bool { return row.Source.Value == m.Source.Value })
		if row == nil {
			row = &store.ProductMetadata{Active: true, Source: m.Source}
			p.Metadata = append(p.Metadata, row)
		}
		row.Accessible = m.OpenAccess.Value
		row.DOI.Merge(m.DOI)
		row.Access.Merge(m.AccessText)
		row.ISI.Merge(m.ISI)
		row.PeerReviewed.Merge(m.PeerReviewed)
		row.Year.Merge(m.IssueYear.Of)
		row.OnlineYear.Merge(m.OnlineYear.Of)
	}
}

// saveFAIR keeps a score for each principle and for each check that PRMS knows. One that was never given is a failure.
func saveFAIR(p *store.KnowledgeProduct, sent *wire.FAIRScores) error {
	if sent == nil {
		return api.ReadOfUndefined("F")
	}
	fair := *store.OrZero(p.FAIR)
	fair.Total.Merge(store.FloatColumn(sent.Total))
	whole := fair.Total.Valid
	for i, given := range []*wire.FAIRPrinciple{sent.Findable, sent.Accessible, sent.Interoperable, sent.Reusable} {
		if given == nil {
			return api.ReadOfUndefined("indicators")
		}
		if given.Checks == nil {
			return api.ReadOfUndefined("find")
		}
		whole = mergePrinciple(fair.Principles()[i], given, store.FAIRChecks[i]) && whole
	}
	if !whole {
		return api.Crash("Field 'fair_value' doesn't have a default value")
	}
	p.FAIR = &fair
	return nil
}

func mergePrinciple(p *store.FAIRPrinciple, sent *wire.FAIRPrinciple, names []string) (whole bool) {
	p.Score.Merge(store.FloatColumn(sent.Score))
	whole = p.Score.Valid
	checks := make([]store.FAIRCheck, len(names))
	for i, name := range names {
		var score opt.Of[float64]
		if i < len(p.Checks) {
			score = opt.Some(p.Checks[i].Score)
		}
		if at := slices.IndexFunc(sent.Checks, func(check wire.FAIRCheck) bool { return check.Name.Value == name }); at >= 0 {
			score.Merge(sent.Checks[at].Score)
		}
		checks[i], whole = store.FAIRCheck{Name: name, Score: score.Value}, whole && score.Valid
	}
	p.Checks = checks
	return whole
}
