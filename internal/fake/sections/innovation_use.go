package sections

import (
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/results"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// firstUseLevelIDWithStudies is level 5: PRMS means level 6, but compares it with the catalog's id.
const firstUseLevelIDWithStudies = 6

func getInnovationUse(c *api.Call, in wire.InnovationUseGetInput) (wire.InnovationUse, error) {
	r := store.OrZero(c.ActiveResult(in.ResultID))
	use := store.OrZero(r.Sections.InnovationUse)
	level := c.UseLevels.Get(use.LevelID)
	if level == nil {
		return wire.InnovationUse{}, api.Fail(http.StatusNotFound, "Innovation Use not found for result "+c.PathValues[0])
	}
	return wire.InnovationUse{
		ID: use.ID, ResultID: r.ID, Level: level.Level, CatalogID: level.ID, LevelExplanation: use.LevelExplanation,
		HasInnovationLink: use.HasInnovationLink, LinkedResultIDs: linkTargets(r),
		HasScalingStudies: opt.Either[bool]{Of: opt.Some(use.HasScalingStudies.Value), Alt: use.HasScalingStudies.Valid},
		ScalingStudyURLs:  use.ScalingStudyURLs,
		InnovationUsers:   CountedUsersView(c.Store, r, store.UsersNow), UsersUndecided: use.CurrentUndecided,
		By2030: CountedUsersView(c.Store, r, store.UsersBy2030), By2030Undecided: use.FutureUndecided,
		ProgramInvestments: programInvestments(c.Store, r),
		ProjectInvestments: projectInvestments(c.Store, r),
		PartnerInvestments: PartnerInvestmentsView(c.Store, r),
		Discontinued:       r.Discontinued,
		Discontinuations:   results.DiscontinuationsView(r),
	}, nil
}

// linkTargets lists the results that r links to, with a null for each link to an older report.
func linkTargets(r *store.Result) []opt.Of[int64] {
	return store.Map(store.Live(r.Links), func(link *store.ResultLink) opt.Of[int64] { return opt.NonZero(link.ResultID) })
}

func saveInnovationUse(c *api.Call, in wire.InnovationUseSaveInput) (wire.Nothing, error) {
	r, err := resultToSave(c.Store, in.ResultID, "results_innovations_use")
	if err != nil {
		return wire.Nothing{}, err
	}
	return wire.Nothing{}, SaveInnovationUse(c.Store, r, in.Body, c.Caller.ID)
}

// SaveInnovationUse saves the section of an innovation in use.
func SaveInnovationUse(s *store.Store, r *store.Result, sent wire.SaveInnovationUseRequest, userID int64) error {
	level := s.UseLevels.Find(func(l *store.InnovationLevel) bool { return !sent.Level.Valid || l.Level == sent.Level.Value })
	if level == nil {
		return api.ReadOfNull("id")
	}
	if sent.Discontinued.Given() {
		r.Discontinued = sent.Discontinued
		reasons := append([]wire.DiscontinuationInput{}, sent.Discontinuations...) // here a missing list is an empty one
		if err := results.SaveDiscontinuations(s, r, sent.Discontinued.Value, reasons, userID); err != nil {
			return err
		}
	}
	if r.Sections.Dropped && r.Sections.InnovationUse != nil {
		return secondSection(r, &s.InnovationUseIDs, innovationUseKey)
	}
	saveUseRow(s, r, sent, level.ID, userID)

	now := wire.InnovationUsersInput{Actors: sent.Actors, Organizations: sent.Organizations, Measures: sent.Measures}
	if err := saveGroup(s, r, now, sent.UsersUndecided.Value, store.UsersNow, userID); err != nil {
		return err
	}
	if err := saveGroup(s, r, *store.OrZero(sent.By2030), sent.By2030Undecided.Value, store.UsersBy2030, userID); err != nil {
		return err
	}
	saveProgramInvestments(s, r, sent.ProgramInvestments, userID)
	openProjectBudgets(s, r, userID)
	saveProjectInvestments(s, r, sent.ProjectInvestments, userID)
	savePartnerInvestments(s, r, sent.PartnerInvestments, userID)

	if !sent.HasInnovationLink.Value {
		sent.LinkedResultIDs = nil
	}
	results.SaveInnovationLinks(s, r, sent.LinkedResultIDs, userID)
	s.Stamp(&r.RowMeta, userID)
	return nil
}

func saveUseRow(s *store.Store, r *store.Result, sent wire.SaveInnovationUseRequest, levelID, userID int64) {
	use := r.Sections.InnovationUse
	if use == nil {
		use = &store.InnovationUse{SectionRow: s.NewSectionRow(&s.InnovationUseIDs, userID)}
		r.Sections.InnovationUse = use
	} else {
		use.LevelExplanation, use.HasScalingStudies = opt.Null[string](), opt.Some(false)
	}
	use.Touch(s.Now, userID)
	use.LevelID = levelID
	use.HasInnovationLink.Merge(sent.HasInnovationLink)
	use.CurrentUndecided.Merge(sent.UsersUndecided)
	use.FutureUndecided.Merge(sent.By2030Undecided)
	if levelID >= firstUseLevelIDWithStudies {
		use.LevelExplanation, use.HasScalingStudies = sent.LevelExplanation, opt.Some(sent.HasScalingStudies.Value)
	}
	var urls []string
	if use.HasScalingStudies.Value {
		urls = store.Map(store.Filter(sent.ScalingStudyURLs, func(url string) bool { return url != "" }), strings.TrimSpace)
	}
	use.ScalingStudyURLs = replaceKeepingOrder(use.ScalingStudyURLs, urls, func(url string) string { return url })
}

// replaceKeepingOrder returns the sent items in the order of PRMS's rows: those that were stored already, then the new.
func replaceKeepingOrder[T any, K comparable](stored, sent []T, key func(T) K) []T {
	indexIn := func(items []T, item T) int {
		return slices.IndexFunc(items, func(other T) bool { return key(other) == key(item) })
	}
	var items []T
	for _, item := range stored {
		if i := indexIn(sent, item); i >= 0 {
			items = append(items, sent[i])
		}
	}
	return append(items, store.Filter(sent, func(item T) bool { return indexIn(stored, item) < 0 })...)
}
