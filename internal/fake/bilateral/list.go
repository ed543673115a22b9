package bilateral

import (
	"cmp"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func list(c *api.Call, _ wire.BilateralListInput) (wire.BilateralPage, error) {
	query, err := readListQuery(c.Request.URL.Query())
	if err != nil {
		return wire.BilateralPage{}, err
	}
	filters := query.filters(c.Store)
	page, limit := cmp.Or(query.Page, 1), cmp.Or(query.Limit, defaultLimit)
	var items []wire.BilateralResult
	total := 0
	for _, r := range slices.Backward(c.ResultsInCodeOrder()) {
		if !r.Active || slices.ContainsFunc(filters, func(keeps filter) bool { return !keeps(r) }) {
			continue
		}
		if total/limit == page-1 {
			items = append(items, resultView(c.Store, r))
		}
		total++
	}
	return wire.BilateralPage{Items: items, Meta: wire.PageMeta{
		Total: opt.Plain(opt.Some(total)), Page: page, Limit: limit, TotalPages: max(1, (total+limit-1)/limit),
	}}, nil
}

type filter func(*store.Result) bool

func (q listQuery) filters(s *store.Store) []filter {
	var filters []filter
	add := func(given bool, keeps filter) {
		if given {
			filters = append(filters, keeps)
		}
	}
	add(q.Source != "", func(r *store.Result) bool { return r.Source == q.Source })
	add(q.Portfolio != "", func(r *store.Result) bool { return store.SameText(s.PortfolioOfPhase(r.PhaseID).Acronym, q.Portfolio) })
	add(q.PhaseYear != 0, func(r *store.Result) bool { return s.PhaseOf(r).Year == q.PhaseYear })
	add(q.Type != 0, func(r *store.Result) bool { return r.Type == q.Type })
	add(q.Status != 0, func(r *store.Result) bool { return r.Status == q.Status })
	add(q.NamedStatus != 0, func(r *store.Result) bool { return r.Status == q.NamedStatus })
	add(q.UpdatedFrom.Valid, func(r *store.Result) bool { return !r.UpdatedAt.Before(q.UpdatedFrom.Value) })
	add(q.UpdatedTo.Valid, func(r *store.Result) bool { return !r.UpdatedAt.After(q.UpdatedTo.Value) })
	add(q.CreatedFrom.Valid, func(r *store.Result) bool { return !r.CreatedAt.Before(q.CreatedFrom.Value) })
	add(q.CreatedTo.Valid, func(r *store.Result) bool { return !r.CreatedAt.After(q.CreatedTo.Value) })
	add(q.Center != "", ledBy(s, q.Center))
	owner := store.OrZero(s.ProgramByCode(q.OwnerCode))
	add(q.OwnerCode != "", func(r *store.Result) bool { return owner.Active && r.OwnerID() == owner.ID })
	search := store.Fold(q.Search)
	add(search != "", func(r *store.Result) bool { return strings.Contains(store.Fold(r.Title), search) })
	return filters
}

func ledBy(s *store.Store, codeOrAcronym string) filter {
	codes := map[string]bool{}
	for _, center := range s.Centers.All() {
		acronym := store.OrZero(s.Institutions.Get(center.InstitutionID)).Acronym.Value
		codes[center.Code] = store.SameText(center.Code, codeOrAcronym) || store.SameText(acronym, codeOrAcronym)
	}
	return func(r *store.Result) bool {
		return slices.ContainsFunc(r.Centers, func(c *store.ResultCenter) bool { return c.Active && c.Leading.Value && codes[c.Code] })
	}
}
