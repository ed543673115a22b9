package results

import (
	"crypto/rand"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// The stand-in for the file store speaks the upload session protocol of Microsoft Graph, which PRMS's store is.
const (
	uploadPath   = "/_mock/files/upload/"
	documentPath = "/_mock/files/document/"
	// pieceUnit is what the size of every piece but the last must be a multiple of.
	pieceUnit = 320 << 10
)

// fileNameZone is the time zone of the stamp in an uploaded file's name.
var fileNameZone = time.FixedZone("", 2*60*60)

func startUpload(c *api.Call, in wire.EvidenceStartUploadInput) (string, error) {
	return StartUpload(c, in.Body)
}

// StartUpload opens an upload and returns its address. Like PRMS it does not check that the result exists.
func StartUpload(c *api.Call, req wire.StartUploadRequest) (string, error) {
	if !req.FileName.Valid {
		return "", api.ReadOfUndefined("split").Uncaught()
	}
	phase, code, stamp := "undefined", "undefined", "undefined"
	if r := c.ActiveResult(req.ResultID.Value); r != nil {
		phase, code = c.PhaseOf(r).Name, strconv.FormatInt(r.Code, 10)
		stamp = c.Now.In(fileNameZone).Format("200601021504")
	}
	extension := req.FileName.Value[strings.LastIndex(req.FileName.Value, ".")+1:]
	upload := c.Uploads.Add(store.Upload{
		Key:    rand.Text(),
		Name:   fmt.Sprintf("result-%s-Document-%s-%d.%s", code, stamp, int(c.RowIDs.EvidenceFile)+req.Number.Value, extension),
		Folder: "/" + phase + "/Result " + code,
	})
	return c.BaseURL + uploadPath + documentID(upload), nil
}

// documentID holds the upload's row id, for a quick look-up, and its key, which cannot be guessed.
func documentID(upload *store.Upload) string { return fmt.Sprintf("%d-%s", upload.ID, upload.Key) }

func findUpload(s *store.Store, document string) *store.Upload {
	number, _, _ := strings.Cut(document, "-")
	id, _ := strconv.ParseInt(number, 10, 64)
	if upload := s.Uploads.Get(id); upload != nil && documentID(upload) == document {
		return upload
	}
	return nil
}

// shareLink leads to the mock itself for a file that it holds, and to a reserved domain for any other.
func shareLink(c *api.Call, file *store.EvidenceFile) string {
	if findUpload(c.Store, file.DocumentID.Value) != nil {
		return c.BaseURL + documentPath + file.DocumentID.Value
	}
	audience := "organization"
	if file.Public {
		audience = "anonymous"
	}
	return "https://files.example/" + audience + "/" + url.PathEscape(file.DocumentID.Value)
}

type driveItem struct {
	ID     string `json:"id"`
	Name   string `json:"name"`
	Size   int64  `json:"size"`
	URL    string `json:"webUrl"`
	Parent struct {
		Path string `json:"path"`
	} `json:"parentReference"`
}

func receivePiece(c *api.Call, w http.ResponseWriter) {
	upload := findUpload(c.Store, strings.TrimPrefix(c.Request.URL.Path, uploadPath))
	if upload == nil || upload.Done {
		refusePiece(w, http.StatusNotFound, "itemNotFound", "The upload session was not found")
		return
	}
	var first, last, size int64
	_, err := fmt.Sscanf(c.Request.Header.Get("Content-Range"), "bytes %d-%d/%d", &first, &last, &size)
	length := int64(len(c.RawBody))
	switch {
	case err != nil || length == 0 || last-first+1 != length || last >= size || upload.Size != 0 && size != upload.Size:
		refusePiece(w, http.StatusBadRequest, "invalidRequest", "The Content-Range header is missing or does not fit the content")
		return
	case first != int64(len(upload.Content)):
		refusePiece(w, http.StatusRequestedRangeNotSatisfiable, "invalidRange", "The piece does not start where the last one ended")
		return
	case last+1 < size && length%pieceUnit != 0:
		refusePiece(w, http.StatusBadRequest, "invalidRequest", "The size of a piece must be a multiple of 320 KiB")
		return
	}
	upload.Size, upload.Content, upload.Done = size, append(upload.Content, c.RawBody...), last+1 == size
	if !upload.Done {
		writeJSON(w, http.StatusAccepted, map[string][]string{"nextExpectedRanges": {fmt.Sprintf("%d-", last+1)}})
		return
	}
	item := driveItem{ID: documentID(upload), Name: upload.Name, Size: size, URL: c.BaseURL + documentPath + documentID(upload)}
	item.Parent.Path = "/drive/root:" + upload.Folder
	writeJSON(w, http.StatusCreated, item)
}

func serveDocument(c *api.Call, w http.ResponseWriter) {
	upload := findUpload(c.Store, strings.TrimPrefix(c.Request.URL.Path, documentPath))
	if upload == nil || !upload.Done {
		refusePiece(w, http.StatusNotFound, "itemNotFound", "The file was not found")
		return
	}
	// A user's bytes must never be taken for one of the mock's own pages.
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	_, _ = w.Write(upload.Content)
}

func refusePiece(w http.ResponseWriter, status int, code, message string) {
	writeJSON(w, status, map[string]map[string]string{"error": {"code": code, "message": message}})
}

func writeJSON(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // only a broken connection fails
}
