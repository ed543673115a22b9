package results

import (
	"cmp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func links(c *api.Call, in wire.SectionsLinksInput) (wire.Links, error) {
	r := Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.Links{}, api.ReadOfUndefined("result_type_id")
	}
	var policy store.PolicyChange
	if r.Type == store.TypePolicyChange {
		policy = *store.OrZero(r.Sections.PolicyChange)
	}
	answer := wire.Links{Innovations: wire.InnovationLinks{Development: opt.Some(policy.LinkedDevelopment), Use: opt.Some(policy.LinkedUse)}}
	for _, link := range store.Live(r.Links) {
		if to := c.Results.Get(link.ResultID); to != nil {
			answer.Results = append(answer.Results, linkedView(c.Store, link.ID, r, to))
		} else {
			answer.Legacy = append(answer.Legacy, wire.LegacyLink{LinkID: link.ID, FromID: r.ID, URL: link.LegacyLink})
		}
	}
	return answer, nil
}

func linkedView(s *store.Store, linkID int64, from, to *store.Result) wire.LinkedResult {
	return wire.LinkedResult{
		LinkID: linkID, FromID: from.ID, ID: to.ID, Code: to.Code, Title: to.Title, Description: to.Description,
		Type: to.Type, TypeName: s.TypeName(to), Level: to.Level, LevelName: s.LevelName(to),
		Status: to.Status, StatusName: s.StatusName(to), Submitted: to.Submitted,
		PhaseID: to.PhaseID, PhaseName: store.OrZero(s.Phases.Get(to.PhaseID)).Name, Year: opt.NonZero(to.Year),
		GenderTag: to.Tags[store.AreaGender], GeoScope: to.GeoScope, HasRegions: to.HasRegions, HasCountries: to.HasCountries,
		NoPartners: to.NoPartners, Active: to.Active,
	}
}

func saveLinks(c *api.Call, in wire.SectionsSaveLinksInput) (string, error) {
	s, req, userID := c.Store, in.Body, c.Caller.ID
	r := Readable(s, in.ResultID)
	if r == nil {
		return "", notFound()
	}
	ids := store.Map(req.ResultCodes, func(link wire.ResultLinkInput) int64 { return bestVersion(s, link.Code.Value) })
	urls := store.Map(req.LegacyURLs, func(link wire.LegacyLinkInput) string { return link.URL.Value })
	urls = store.Filter(urls, func(link string) bool { return link != "" })
	if err := saveResultLinks(s, r, ids, userID); err != nil {
		return "", err
	}
	if len(ids) == 0 && len(urls) == 0 {
		store.Deactivate(s, r.Links, userID)
	}
	s.SetLegacyLinks(r, urls, userID)
	if r.Type == store.TypePolicyChange {
		if req.Innovations == nil {
			return "", api.ReadOfUndefined("linked_innovation_dev")
		}
		if policy := r.Sections.PolicyChange; policy != nil {
			policy.LinkedDevelopment, policy.LinkedUse = req.Innovations.Development.Value, req.Innovations.Use.Value
			policy.Touch(s.Now, userID)
		}
	}
	return "Yasta", nil
}

// saveResultLinks replaces the links to results; 0 stands for an unknown code. With no ids or an unknown one it only
// adds links, and it crashes if all the unknown ones come before the known.
func saveResultLinks(s *store.Store, r *store.Result, ids []int64, userID int64) error {
	if len(ids) > 0 && !slices.Contains(ids, 0) {
		s.SetLinkedResults(r, ids, userID)
		return nil
	}
	if known := slices.IndexFunc(ids, func(id int64) bool { return id != 0 }); known >= 0 && !slices.Contains(ids[known:], 0) {
		return api.QueryFailed("LinkedResultRepository", "updateLinks "+badSQL)
	}
	linked := map[int64]bool{}
	for _, link := range r.Links {
		linked[link.ResultID] = link.ResultID != 0
	}
	for _, id := range ids {
		if !linked[id] {
			linked[id] = true
			s.AddLink(r, store.ResultLink{ResultID: id}, userID)
		}
	}
	return nil
}

// bestVersion returns the id of a code's quality assessed version, else of its latest, or 0.
func bestVersion(s *store.Store, code int64) int64 {
	versions := store.Live(s.ResultsByCode(code))
	if len(versions) == 0 {
		return 0
	}
	latest := slices.MaxFunc(versions, func(a, b *store.Result) int { return cmp.Compare(a.PhaseID, b.PhaseID) }).PhaseID
	rank := func(r *store.Result) (points int) {
		if r.Status == store.StatusQualityAssessed {
			points += 2
		}
		if r.PhaseID == latest {
			points++
		}
		return points
	}
	return slices.MaxFunc(versions, func(a, b *store.Result) int { return rank(a) - rank(b) }).ID
}

// SaveInnovationLinks replaces the links of r to other results. With none, its legacy links go too; with an unknown
// one, nothing changes.
func SaveInnovationLinks(s *store.Store, r *store.Result, resultIDs []int64, userID int64) {
	if len(resultIDs) == 0 {
		store.Deactivate(s, r.Links, userID)
	} else if allKnown(&s.Results, resultIDs) {
		s.SetLinkedResults(r, resultIDs, userID)
	}
}

// activeLinkedIDs returns the results that r links to and that are not deleted.
func activeLinkedIDs(s *store.Store, r *store.Result) []int64 {
	return store.Filter(r.LinkedResultIDs(), func(id int64) bool { return s.ActiveResult(id) != nil })
}
