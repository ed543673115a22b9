package prms_test

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/prms-go/sdk/prms"
)

func evidenceLinks(n int) []prms.EvidenceInput {
	items := make([]prms.EvidenceInput, n)
	for i := range items {
		items[i].URL = fmt.Sprint("https://example.org/", i)
	}
	return items
}

// storeProxy passes requests on, but gives those for the file store to intercept first. A nil answer lets one through.
type storeProxy func(*http.Request) (*http.Response, error)

func (intercept storeProxy) RoundTrip(r *http.Request) (*http.Response, error) {
	if r.Method == http.MethodPut {
		if response, err := intercept(r); response != nil || err != nil {
			return response, err
		}
	}
	return http.DefaultTransport.RoundTrip(r)
}

func (intercept storeProxy) option() prms.Option {
	return prms.WithHTTPClient(&http.Client{Transport: intercept})
}

func (d *draft) download(link string) []byte {
	d.t.Helper()
	request, err := http.NewRequestWithContext(d.ctx, http.MethodGet, link, nil)
	d.ok(err)
	response, err := http.DefaultClient.Do(request)
	d.ok(err)
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	d.ok(err)
	return content
}

func TestEvidenceThatPRMSWouldDropIsAnError(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	d.ok(d.Evidence.Save(d.ctx, d.id, evidenceLinks(prms.MaxEvidence)))
	d.refused(d.Evidence.Save(d.ctx, d.id, evidenceLinks(prms.MaxEvidence+1)), prms.ErrInvalid, "keeps only 6")
	d.refused(d.Evidence.Save(d.ctx, d.id, []prms.EvidenceInput{{Description: "No link"}}), prms.ErrInvalid, "neither a URL")
	_, err := d.Evidence.Upload(d.ctx, d.id, prms.UploadEvidenceRequest{Name: "a.pdf", Content: iotest.ErrReader(io.ErrNoProgress)})
	d.refused(err, prms.ErrInvalid, "keeps only 6")
	d.equal(len(readDraft(d, d.Evidence.Get).Items), prms.MaxEvidence)
	d.ok(d.Evidence.Save(d.ctx, d.id, nil))
	d.equal(len(readDraft(d, d.Evidence.Get).Items), 0)
}

func TestUploadSendsPiecesWithoutSecrets(t *testing.T) {
	content := bytes.Repeat([]byte("0123456789"), 700_000)
	for name, reader := range map[string]io.Reader{"seekable": bytes.NewReader(content), "stream": io.MultiReader(bytes.NewReader(content))} {
		t.Run(name, func(t *testing.T) {
			spoolDir := t.TempDir()
			t.Setenv("TMPDIR", spoolDir)
			d := newDraft(t, prms.TypeOtherOutput, storeProxy(func(r *http.Request) (*http.Response, error) {
				if r.Header.Get("auth")+r.Header.Get("Authorization")+r.Header.Get("X-API-Key") != "" {
					t.Error("the file store got a secret")
				}
				return nil, nil
			}).option())
			var progress []int64
			item, err := d.Evidence.Upload(d.ctx, d.id, prms.UploadEvidenceRequest{
				Name: "trial.data.csv", Content: reader, Details: prms.EvidenceInput{Description: "Plots", Gender: prms.Some(true)},
				Progress: func(sent, total int64) { progress = append(progress, total-sent) },
			})
			d.ok(err)
			d.equal(progress, []int64{7_000_000, 3_723_200, 446_400, 0})
			d.equal([]any{item.Description, item.Gender, item.Uploaded, item.Public, item.Folder, strings.HasSuffix(item.FileName, "-1.csv")},
				[]any{"Plots", true, true, false, "/Reporting 2025/Result 5002", true})
			d.equal(bytes.Equal(d.download(item.URL), content), true)
			left, err := os.ReadDir(spoolDir)
			d.ok(err)
			d.equal(len(left), 0)
		})
	}
}

func TestUploadKeepsOtherEvidenceAndCanReplaceAFile(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	upload := func(text string, replaces prms.ID) *prms.Evidence {
		item, err := d.Evidence.Upload(d.ctx, d.id, prms.UploadEvidenceRequest{
			Name: "notes.txt", Content: strings.NewReader(text), Public: true, Details: prms.EvidenceInput{ID: replaces},
		})
		d.ok(err)
		return item
	}
	d.ok(d.Evidence.Save(d.ctx, d.id, []prms.EvidenceInput{{URL: "https://example.org/a", Description: "A link"}}))
	first, second := upload("first", 0), upload("second", 0)
	d.equal(upload("third", first.ID).ID, first.ID)
	items := readDraft(d, d.Evidence.Get).Items
	d.equal([]any{len(items), items[0].Description, string(d.download(items[1].URL)), items[2].FileID, items[2].URL, items[2].Public},
		[]any{3, "A link", "third", second.FileID, second.URL, true})
}

func TestABadUploadSavesNothing(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	for cause, request := range map[string]prms.UploadEvidenceRequest{
		"needs a Name":            {Content: strings.NewReader("x")},
		"size of 0 bytes":         {Name: "a.pdf", Content: strings.NewReader("")},
		"ended after 3 of 9":      {Name: "a.pdf", Content: strings.NewReader("abc"), Size: 9},
		"longer than its Size":    {Name: "a.pdf", Content: strings.NewReader("abc"), Size: 2},
		"no evidence with the ID": {Name: "a.pdf", Content: strings.NewReader("abc"), Details: prms.EvidenceInput{ID: 77}},
	} {
		_, err := d.Evidence.Upload(d.ctx, d.id, request)
		d.refused(err, prms.ErrInvalid, cause)
	}
	d.equal(len(readDraft(d, d.Evidence.Get).Items), 0)
}

func TestAFailedUploadDoesNotQuoteItsAddress(t *testing.T) {
	for cause, failure := range map[string]storeProxy{
		"unexpected EOF": func(*http.Request) (*http.Response, error) { return nil, io.ErrUnexpectedEOF },
		"507 quotaLimitReached": func(*http.Request) (*http.Response, error) {
			body := io.NopCloser(strings.NewReader(`{"error":{"code":"quotaLimitReached"}}`))
			return &http.Response{StatusCode: http.StatusInsufficientStorage, Body: body}, nil
		},
	} {
		d := newDraft(t, prms.TypeOtherOutput, failure.option())
		_, err := d.Evidence.Upload(d.ctx, d.id, prms.UploadEvidenceRequest{Name: "a.pdf", Content: strings.NewReader("abc")})
		if err == nil || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "/upload/") {
			t.Errorf("got %v, want %q and no address", err, cause)
		}
		d.equal(len(readDraft(d, d.Evidence.Get).Items), 0)
	}
}

func TestTheMockFileStoreRefusesPiecesThatDoNotFit(t *testing.T) {
	d := newDraft(t, prms.TypeOtherOutput)
	address, err := d.Evidence.StartUpload(d.ctx, d.id, prms.StartUploadRequest{FileName: "a.pdf", Number: 1})
	d.ok(err)
	for _, piece := range []struct {
		contentRange string
		want         int
	}{
		{"", http.StatusBadRequest},
		{"bytes 0-2/9", http.StatusBadRequest},
		{"bytes 3-5/6", http.StatusRequestedRangeNotSatisfiable},
		{"bytes 0-2/3", http.StatusCreated},
		{"bytes 0-2/3", http.StatusNotFound},
	} {
		request, err := http.NewRequestWithContext(d.ctx, http.MethodPut, address.Reveal(), strings.NewReader("abc"))
		d.ok(err)
		request.Header.Set("Content-Range", piece.contentRange)
		response, err := http.DefaultClient.Do(request)
		d.ok(err)
		d.ok(response.Body.Close())
		d.equal(response.StatusCode, piece.want)
	}
}
