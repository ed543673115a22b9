package packages

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func innovations(c *api.Call, in wire.PathwayComplementaryInnovationsInput) ([]wire.PackagedInnovation, error) {
	r := c.ActiveResult(in.PackageID)
	if r == nil {
		return nil, api.Crash(notFound)
	}
	views := store.Map(shownLinks(c.Store, r), func(link *store.PackageLink) wire.PackagedInnovation {
		innovation := c.Results.Get(link.ResultID)
		return wire.PackagedInnovation{
			LinkID: link.ID, ResultID: innovation.ID, ResultCode: innovation.Code, Title: innovation.Title,
			Description: innovation.Description, Type: innovation.Type, PhaseID: innovation.PhaseID,
			OwnerID: innovation.OwnerID(), OwnerCode: programCode(c.Store, innovation.OwnerID()), HasOwner: opt.NonZero(innovation.Owner() != nil),
		}
	})
	slices.SortStableFunc(views, func(a, b wire.PackagedInnovation) int { return cmp.Compare(a.ResultID, b.ResultID) })
	return views, nil
}

// shownLinks returns the links to complementary innovations that are not deleted.
func shownLinks(s *store.Store, r *store.Result) []*store.PackageLink {
	return store.Filter(r.Package.ComplementaryLinks(), func(link *store.PackageLink) bool { return s.ActiveResult(link.ResultID) != nil })
}

func setInnovations(c *api.Call, in wire.PathwaySetComplementaryInnovationsInput) (wire.Nothing, error) {
	r, sent := c.ActiveResult(in.PackageID), in.Body.Innovations
	if r == nil {
		return wire.Nothing{}, api.Flagged(http.StatusNotFound, notFound)
	}
	if err := phaseOpen(c.Store); err != nil {
		return wire.Nothing{}, err
	}
	if sent == nil {
		return wire.Nothing{}, api.ReadOfUndefined("filter")
	}
	// PRMS compares with the stored id, which is a string.
	names := func(row wire.PackagedInnovationInput, link *store.PackageLink) bool {
		return row.ResultID.Alt && row.ResultID.Value == link.ResultID
	}
	saved := store.Filter(r.Package.Links, func(link *store.PackageLink) bool { return !link.Core })
	for _, link := range saved {
		link.Active = slices.ContainsFunc(sent, func(row wire.PackagedInnovationInput) bool { return names(row, link) })
	}
	var err error
	for _, row := range sent {
		switch {
		case slices.ContainsFunc(saved, func(link *store.PackageLink) bool { return names(row, link) }):
		case c.Results.Get(row.ResultID.Value) == nil:
			c.PackageLinks.SkipID()
			err = api.BrokenReference("result_by_innovation_package", "result_id")
		default:
			c.AddPackageLink(&r.Package, r.ID, store.PackageLink{ResultID: row.ResultID.Value})
		}
	}
	return wire.Nothing{}, err
}

func enablers(c *api.Call, in wire.PathwayEnablersInput) (wire.EnablerRows, error) {
	links := shownLinks(c.Store, store.OrZero(c.Results.Get(in.PackageID)))
	return wire.EnablerRows{Rows: store.Map(links, func(link *store.PackageLink) wire.EnablerRow {
		innovation := c.Results.Get(link.ResultID)
		return wire.EnablerRow{
			LinkID: link.ID, ResultID: innovation.ID, ResultCode: innovation.Code, Title: innovation.Title, Description: innovation.Description,
			Types: joinedEnablers(c.Store, link, store.EnablerLevelType), Subtypes: joinedEnablers(c.Store, link, store.EnablerLevelSubtype),
		}
	})}, nil
}

// joinedEnablers lists a level's ids in the order of their text, as GROUP_CONCAT(DISTINCT) does.
func joinedEnablers(s *store.Store, link *store.PackageLink, level int) opt.Of[string] {
	var ids []string
	for _, id := range link.EnablerTypeIDs {
		if kind := s.EnablerTypes.Get(id); kind != nil && kind.Level == level {
			ids = append(ids, strconv.FormatInt(id, 10))
		}
	}
	slices.Sort(ids)
	return opt.NonZero(strings.Join(slices.Compact(ids), ";"))
}

func saveEnablers(c *api.Call, in wire.PathwaySaveEnablersInput) (wire.Nothing, error) {
	for _, sent := range in.Body {
		link := store.OrZero(c.PackageLinks.Get(sent.LinkID.Value))
		if sent.TypeIDs != nil {
			link.EnablerTypeIDs = nil
		}
		link.EnablerTypeIDs = slices.Concat(link.EnablerTypeIDs, sent.TypeIDs, sent.SubtypeIDs)
	}
	return wire.Nothing{}, nil
}
