package prms

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"strings"
	"time"
)

// PRMS's file store is SharePoint, which takes a file in pieces through a Microsoft Graph upload session.
const (
	// pieceSize must be a multiple of 320 KiB.
	pieceSize = 10 * 320 << 10
	// pieceTimeout keeps a stalled store from holding an upload for ever, however large the file.
	pieceTimeout   = 10 * time.Minute
	maxStoreAnswer = 1 << 20
)

// storeAnswer is what the file store says to a piece. After the last, it describes the file.
type storeAnswer struct {
	ID     string `json:"id"`
	Name   string `json:"name"`
	URL    string `json:"webUrl"`
	Parent struct {
		Path string `json:"path"`
	} `json:"parentReference"`
	Error struct {
		Code string `json:"code"`
	} `json:"error"`
}

func (a *storeAnswer) folder() string {
	_, folder, _ := strings.Cut(a.Parent.Path, "root:")
	return folder
}

// measure finds the size of content, which the store has to be told first. The caller reads from the reader that it
// returns, and then calls release.
func measure(content io.Reader, size int64) (_ io.Reader, _ int64, release func(), err error) {
	release = func() {}
	if size == 0 {
		if size, err = sizeBySeeking(content); err != nil {
			content, size, release, err = spool(content)
		}
	}
	if err != nil {
		return nil, 0, nil, fmt.Errorf("prms: reading the file to upload: %w", err)
	}
	if size <= 0 {
		release()
		return nil, 0, nil, invalidf("the file to upload has a size of %d bytes", size)
	}
	return content, size, release, nil
}

func sizeBySeeking(content io.Reader) (int64, error) {
	seeker, ok := content.(io.Seeker)
	if !ok {
		return 0, errors.ErrUnsupported
	}
	start, err := seeker.Seek(0, io.SeekCurrent)
	if err != nil {
		return 0, err
	}
	end, err := seeker.Seek(0, io.SeekEnd)
	if err != nil {
		return 0, err
	}
	_, err = seeker.Seek(start, io.SeekStart)
	return end - start, err
}

func spool(content io.Reader) (_ io.Reader, size int64, release func(), err error) {
	file, err := os.CreateTemp("", "prms-upload-")
	if err != nil {
		return nil, 0, nil, err
	}
	release = func() {
		_ = file.Close()
		_ = os.Remove(file.Name())
	}
	if size, err = io.Copy(file, content); err != nil {
		release()
		return nil, 0, nil, err
	}
	return io.NewSectionReader(file, 0, size), size, release, nil
}

// putFile sends size bytes to an upload address. The address is a credential, so no error quotes it.
func (c *core) putFile(ctx context.Context, address string, content io.Reader, size int64, progress func(sent, total int64)) (*storeAnswer, error) {
	if target, err := url.Parse(address); err != nil || !c.mayUploadTo(target) {
		return nil, errors.New("prms: PRMS gave an upload address that is not https, so the file was not sent")
	}
	if progress == nil {
		progress = func(int64, int64) {}
	}
	progress(0, size)
	var answer *storeAnswer
	for sent := int64(0); sent < size; {
		piece, err := readPiece(content, sent, size)
		if err != nil {
			return nil, err
		}
		if answer, err = c.putPiece(ctx, address, piece, sent, size); err != nil {
			return nil, fmt.Errorf("prms: the upload stopped after %d of %d bytes: %w", sent, size, err)
		}
		sent += int64(len(piece))
		progress(sent, size)
	}
	if answer.ID == "" {
		return nil, errors.New("prms: the file store took the whole file, but gave it no id")
	}
	return answer, nil
}

// mayUploadTo allows plain http only to a PRMS that is itself reached that way, such as the mock.
func (c *core) mayUploadTo(target *url.URL) bool {
	return target.Scheme == "https" && target.Host != "" || target.Scheme == "http" && !c.stack.Encrypted()
}

// readPiece reads the piece that follows sent bytes. It holds the last back if content goes on, so that the store never
// gets a file that is cut short.
func readPiece(content io.Reader, sent, size int64) ([]byte, error) {
	piece := make([]byte, min(pieceSize, size-sent))
	n, err := io.ReadFull(content, piece)
	switch {
	case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
		return nil, invalidf("the file to upload ended after %d of %d bytes", sent+int64(n), size)
	case err != nil:
		return nil, fmt.Errorf("prms: reading the file to upload: %w", err)
	case sent+int64(n) == size:
		if more, _ := io.ReadFull(content, make([]byte, 1)); more > 0 {
			return nil, invalidf("the file to upload is longer than its Size of %d bytes", size)
		}
	}
	return piece, nil
}

func (c *core) putPiece(ctx context.Context, address string, piece []byte, first, size int64) (*storeAnswer, error) {
	ctx, cancel := context.WithTimeout(ctx, pieceTimeout)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodPut, address, bytes.NewReader(piece))
	if err != nil {
		return nil, withoutAddress(err)
	}
	request.Header.Set("Content-Type", "application/octet-stream")
	request.Header.Set("Content-Range", fmt.Sprintf("bytes %d-%d/%d", first, first+int64(len(piece))-1, size))
	client := *c.plain
	client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	response, err := client.Do(request)
	if err != nil {
		return nil, withoutAddress(err)
	}
	defer response.Body.Close()
	var answer storeAnswer
	err = json.NewDecoder(io.LimitReader(response.Body, maxStoreAnswer)).Decode(&answer)
	switch {
	case response.StatusCode >= http.StatusMultipleChoices:
		return nil, fmt.Errorf("the file store answered %d %s", response.StatusCode,
			cmp.Or(oneLine(answer.Error.Code, maxPageSummary), http.StatusText(response.StatusCode)))
	case err != nil && response.StatusCode != http.StatusAccepted:
		return nil, fmt.Errorf("reading the file store's answer: %w", err)
	}
	return &answer, nil
}

func withoutAddress(err error) error {
	if addressed := new(url.Error); errors.As(err, &addressed) {
		return addressed.Err
	}
	return err
}
