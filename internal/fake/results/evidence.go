package results

import (
	"cmp"
	"net/http"
	"regexp"
	"slices"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// maxEvidence is how many items of one save PRMS looks at.
const maxEvidence = 6

var repositoryLink = regexp.MustCompile(`https://(cgspace\.cgiar\.org/(items/[a-f0-9-]+|handle/\d+)|hdl\.handle\.net/\d+)`)

func evidence(c *api.Call, in wire.EvidenceGetInput) (wire.EvidenceList, error) {
	r := Readable(c.Store, in.ResultID)
	if r == nil {
		return wire.EvidenceList{}, notFound()
	}
	list := EvidenceView(c.Store, r, store.EvidenceMain)
	list.Supplementary = evidenceItems(r, store.EvidenceMain, true)
	return list, nil
}

// EvidenceView lists the evidence of one kind, with the tags of r.
func EvidenceView(_ *store.Store, r *store.Result, kind int64) wire.EvidenceList {
	return wire.EvidenceList{
		ResultID: r.ID, Items: evidenceItems(r, kind, false),
		GenderTag: r.Tags[store.AreaGender], ClimateTag: r.Tags[store.AreaClimate], NutritionTag: r.Tags[store.AreaNutrition],
		EnvironmentTag: r.Tags[store.AreaEnvironment], PovertyTag: r.Tags[store.AreaPoverty],
		Readiness: store.OrZero(r.Sections.InnovationDevelopment).ReadinessID,
	}
}

func evidenceItems(r *store.Result, kind int64, supplementary bool) []wire.Evidence {
	rows := store.Filter(r.EvidenceOf(kind), func(e *store.Evidence) bool { return e.Supplementary.Is(supplementary) })
	return store.Map(rows, func(e *store.Evidence) wire.Evidence {
		file := store.OrZero(e.File())
		return wire.Evidence{
			ID: e.ID, ResultID: r.ID, URL: e.Link, Description: e.Description,
			Gender: e.Gender.Value, Climate: e.Youth.Value, Nutrition: e.Nutrition.Value,
			Environment: e.Environment.Value, Poverty: e.Poverty.Value,
			InnovationReadiness: e.InnovationReadiness.Value, InnovationUse: e.InnovationUse.Value,
			PolicyChange: e.PolicyChange.Value, CapacitySharing: e.CapacitySharing.Value,
			OtherOutput: e.OtherOutput.Value, OtherOutcome: e.OtherOutcome.Value, ProductMetadata: e.ProductMetadata.Value,
			KnowledgeProductID: e.KnowledgeProductID,
			Uploaded:           e.Uploaded, Public: file.Public, FileID: file.ID, DocumentID: file.DocumentID, FileName: file.Name, Folder: file.Folder,
			Supplementary: supplementary, Active: true, CreatedAt: e.CreatedAt, UpdatedAt: e.UpdatedAt,
		}
	})
}

func saveEvidence(c *api.Call, in wire.EvidenceSaveInput) (wire.Nothing, error) {
	if err := SaveEvidence(c, in.ResultID, store.EvidenceMain, in.Body.Items); err != nil {
		return wire.Nothing{}, err
	}
	r := store.OrZero(c.Results.Get(in.ResultID))
	if extra := in.Body.Supplementary; extra != nil {
		extra = store.Filter(extra, func(item wire.EvidenceInput) bool { return item.URL.Value != "" })
		if repeatsLink(extra) {
			return wire.Nothing{}, api.Fail(http.StatusBadRequest, "Duplicate links found in supplementary information")
		}
		store.Deactivate(c.Store, store.Filter(r.Evidence, func(e *store.Evidence) bool {
			return e.Kind == store.EvidenceMain && e.Supplementary.Value
		}), c.Caller.ID)
		if len(extra) > 0 { // PRMS puts the links where its query wants ids
			return wire.Nothing{}, api.QueryFailed("EvidencesRepository", badSQL)
		}
	}
	c.Stamp(&r.RowMeta, c.Caller.ID)
	return wire.Nothing{}, nil
}

// SaveEvidence replaces a result's evidence of one kind. Past the sixth item, a saved one stays as it is and a new one is lost.
func SaveEvidence(c *api.Call, resultID, kind int64, items []wire.EvidenceInput) error {
	items = store.Filter(items, func(item wire.EvidenceInput) bool { return item.URL.Value != "" || item.Uploaded.Value })
	if repeatsLink(items) {
		return api.Fail(http.StatusBadRequest, "Duplicate links found in the evidence")
	}
	kept := map[int64]bool{}
	for _, item := range items {
		kept[item.ID.Value] = true
	}
	saved := map[int64]*store.Evidence{}
	for _, e := range store.OrZero(c.Results.Get(resultID)).Evidence {
		if e.Kind == kind && e.Supplementary.Is(false) {
			c.SetActive(&e.RowMeta, kept[e.ID], c.Caller.ID)
			saved[e.ID] = e
		}
	}
	r := Readable(c.Store, resultID)
	if r == nil && len(items) > 0 {
		return api.ReadOfUndefined("id")
	}
	for _, item := range items[:min(len(items), maxEvidence)] {
		if err := CheckHandleLink(c.Store, item.URL.Value); err != nil {
			return err
		}
		SaveEvidenceItem(c, r, saved[item.ID.Value], kind, item)
	}
	return nil
}

// repeatsLink also counts two files that have no link yet as the same.
func repeatsLink(items []wire.EvidenceInput) bool {
	seen := map[opt.Of[string]]bool{}
	for _, item := range items {
		seen[item.URL] = true
	}
	return len(seen) < len(items)
}

// SaveEvidenceItem updates e, or adds evidence to r if e is nil.
func SaveEvidenceItem(c *api.Call, r *store.Result, e *store.Evidence, kind int64, item wire.EvidenceInput) *store.Evidence {
	if item.URL.Valid {
		item.URL.Value = HandleLink(c.Store, item.URL.Value)
	}
	handle := item.URL.Value
	if e == nil {
		e = c.AddEvidence(r, store.Evidence{Kind: kind, Supplementary: opt.Some(false)}, c.Caller.ID)
		handle = store.HandleOf(handle)
	}
	if product := c.FirstResultWithHandle(handle); product != nil {
		e.KnowledgeProductID = product.ID
	}
	c.Stamp(&e.RowMeta, c.Caller.ID)
	item.URL.MergeInto(&e.Link)
	item.Uploaded.MergeInto(&e.Uploaded)
	e.Description = item.Description.OrNull()
	e.Gender.Merge(item.Gender)
	e.Youth.Merge(item.Climate)
	e.Nutrition.Merge(item.Nutrition)
	e.Environment.Merge(item.Environment)
	e.Poverty.Merge(item.Poverty)
	e.InnovationReadiness.Merge(item.InnovationReadiness)
	e.InnovationUse.Merge(item.InnovationUse)
	e.PolicyChange.Merge(item.PolicyChange)
	e.CapacitySharing.Merge(item.CapacitySharing)
	e.OtherOutput.Merge(item.OtherOutput)
	e.OtherOutcome.Merge(item.OtherOutcome)
	e.ProductMetadata.Merge(item.ProductMetadata)
	saveFile(c, r, e, item)
	return e
}

// HandleLink turns a link into the publication repository into the publication's handle.
func HandleLink(s *store.Store, link string) string {
	if repositoryLink.MatchString(link) {
		if publication := s.PublicationByHandle(link); publication != nil {
			return "https://hdl.handle.net/" + publication.Handle
		}
	}
	return link
}

// saveFile records an item's file. The file store makes a new link when the file or its audience changes.
func saveFile(c *api.Call, r *store.Result, e *store.Evidence, item wire.EvidenceInput) {
	holder, old := findFile(r, item.FileID.Value)
	replaced := old != nil && item.FileName.Valid && old.Name != item.FileName
	if old != nil && (replaced || !item.Uploaded.Value) {
		c.SetActive(&old.RowMeta, false, c.Caller.ID)
	}
	if !item.Uploaded.Value {
		return
	}
	file := old
	switch {
	case old == nil || replaced:
		file = c.AddEvidenceFile(e, *store.OrZero(old), c.Caller.ID)
	case holder != e:
		holder.Files = slices.DeleteFunc(holder.Files, func(f *store.EvidenceFile) bool { return f == old })
		e.Files = append(e.Files, old)
	}
	reshare := replaced || old == nil && item.Public.Valid || old != nil && !item.Public.Is(old.Public)
	file.Public = item.Public.Or(file.Public)
	file.DocumentID = cmp.Or(onlyValid(item.DocumentID), file.DocumentID)
	file.Name = cmp.Or(onlyValid(item.FileName), file.Name)
	file.Folder = cmp.Or(onlyValid(item.Folder), file.Folder)
	if reshare {
		e.Link = shareLink(c, file)
	}
}

func onlyValid(text opt.Of[string]) opt.Of[string] {
	text.Null = false
	return text
}

func findFile(r *store.Result, id int64) (*store.Evidence, *store.EvidenceFile) {
	for _, e := range r.Evidence {
		if file := store.First(e.Files, func(f *store.EvidenceFile) bool { return f.ID == id }); file != nil {
			return e, file
		}
	}
	return nil, nil
}
