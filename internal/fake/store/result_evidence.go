package store

import "github.com/prms-go/sdk/internal/fake/opt"

// Kinds of evidence.
const (
	EvidenceMain = iota + 1
	EvidenceSupplementary
	EvidencePictures
	EvidenceMaterials
	EvidenceWorkshop
	EvidenceUserDemand
)

// Evidence is a link or an uploaded file that supports a result.
type Evidence struct {
	ID int64
	RowMeta
	Kind          int64 // 0 where PRMS stores none
	Link          string
	Description   opt.Of[string]
	Supplementary opt.Of[bool]
	Uploaded      bool // is_sharepoint
	// KnowledgeProductID is the result whose handle the link is.
	KnowledgeProductID int64

	Gender      opt.Of[bool]
	Youth       opt.Of[bool] // also stands for climate
	Nutrition   opt.Of[bool]
	Environment opt.Of[bool]
	Poverty     opt.Of[bool]

	InnovationReadiness opt.Of[bool]
	InnovationUse       opt.Of[bool]
	PolicyChange        opt.Of[bool]
	CapacitySharing     opt.Of[bool]
	OtherOutput         opt.Of[bool]
	OtherOutcome        opt.Of[bool]
	ProductMetadata     opt.Of[bool]

	Files []*EvidenceFile
}

// EvidenceFile is where an uploaded piece of evidence lies in the file store.
type EvidenceFile struct {
	ID int64
	RowMeta
	DocumentID opt.Of[string]
	Name       opt.Of[string]
	Folder     opt.Of[string]
	Public     bool
}

// Upload is a file that the stand-in file store expects or holds.
type Upload struct {
	ID      int64
	Key     string // the secret part of its upload address
	Size    int64  // as its first piece declared it
	Name    string
	Folder  string
	Content []byte
	Done    bool
}

// ResultLink points from a result to another, or to a report from before PRMS.
type ResultLink struct {
	ID int64
	RowMeta
	ResultID   int64
	LegacyLink opt.Of[string]
}

// EvidenceOf returns the active evidence of one kind.
func (r *Result) EvidenceOf(kind int64) []*Evidence {
	return Filter(r.Evidence, func(e *Evidence) bool { return e.Active && e.Kind == kind })
}

// File returns the newest active file of e, or nil.
func (e *Evidence) File() *EvidenceFile {
	if files := Live(e.Files); len(files) > 0 {
		return files[len(files)-1]
	}
	return nil
}

// AddEvidence stores row on r as new active evidence.
func (s *Store) AddEvidence(r *Result, row Evidence, userID int64) *Evidence {
	row.ID, row.RowMeta = s.RowIDs.Evidence.Next(), s.NewMeta(userID)
	r.Evidence = append(r.Evidence, &row)
	return &row
}

// AddEvidenceFile stores row on e as a new active file.
func (s *Store) AddEvidenceFile(e *Evidence, row EvidenceFile, userID int64) *EvidenceFile {
	row.ID, row.RowMeta = s.RowIDs.EvidenceFile.Next(), s.NewMeta(userID)
	e.Files = append(e.Files, &row)
	return &row
}

// SetEvidenceLinks replaces the evidence of one kind, matching rows by link, and returns them in the order given.
func (s *Store) SetEvidenceLinks(r *Result, kind int64, links []string, userID int64) []*Evidence {
	return replaceRows(s, &r.Evidence, links, userID,
		func(row *Evidence) (string, bool) { return row.Link, row.Kind == kind },
		func(link string) *Evidence {
			return &Evidence{ID: s.RowIDs.Evidence.Next(), RowMeta: s.NewMeta(userID), Kind: kind, Link: link}
		})
}

// AddLink stores row on r as a new active link.
func (s *Store) AddLink(r *Result, row ResultLink, userID int64) *ResultLink {
	row.ID, row.RowMeta = s.RowIDs.Link.Next(), s.NewMeta(userID)
	r.Links = append(r.Links, &row)
	return &row
}

// LinkedResultIDs returns the ids of the results that r links to.
func (r *Result) LinkedResultIDs() []int64 {
	links := Filter(r.Links, func(l *ResultLink) bool { return l.Active && l.ResultID != 0 })
	return Map(links, func(l *ResultLink) int64 { return l.ResultID })
}

// SetLinkedResults replaces the links of r to other results. Links to older reports stay.
func (s *Store) SetLinkedResults(r *Result, resultIDs []int64, userID int64) []*ResultLink {
	return replaceRows(s, &r.Links, resultIDs, userID,
		func(row *ResultLink) (int64, bool) { return row.ResultID, row.ResultID != 0 },
		func(id int64) *ResultLink {
			return &ResultLink{ID: s.RowIDs.Link.Next(), RowMeta: s.NewMeta(userID), ResultID: id}
		})
}

// SetLegacyLinks replaces the links of r to reports from before PRMS.
func (s *Store) SetLegacyLinks(r *Result, urls []string, userID int64) []*ResultLink {
	return replaceRows(s, &r.Links, urls, userID,
		func(row *ResultLink) (string, bool) { return row.LegacyLink.Value, row.LegacyLink.Valid },
		func(url string) *ResultLink {
			return &ResultLink{ID: s.RowIDs.Link.Next(), RowMeta: s.NewMeta(userID), LegacyLink: opt.Some(url)}
		})
}
