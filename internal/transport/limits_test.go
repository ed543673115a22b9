package transport_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"runtime"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
)

// endless is a body that never ends, and counts what is read of it.
type endless struct{ read int }

func (e *endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = '['
	}
	e.read += len(p)
	return len(p), nil
}

func TestAnEndlessAnswerIsCutOff(t *testing.T) {
	for name, test := range map[string]struct {
		status  int
		length  int64
		options []prms.Option
		limit   int
	}{
		"a success":              {200, -1, []prms.Option{prms.WithMaxResponseBytes(5000)}, 5000},
		"longer than it says":    {200, 10, []prms.Option{prms.WithMaxResponseBytes(5000)}, 5000},
		"announced past 256 MiB": {200, 256<<20 + 1, nil, 0},
		"a failure":              {500, -1, nil, 1 << 20},
		"an announced failure":   {500, 1 << 40, nil, 1 << 20},
	} {
		t.Run(name, func(t *testing.T) {
			body := new(endless)
			client, network := connect(t, func(*http.Request) (*http.Response, error) {
				return &http.Response{StatusCode: test.status, ContentLength: test.length, Body: io.NopCloser(body)}, nil
			}, test.options...)
			err := read(t, client)
			wantError(t, err, prms.ErrResponseTooLarge)
			network.wantCount(t, "", 1)
			if body.read > test.limit+1 {
				t.Errorf("read %d bytes, want at most %d", body.read, test.limit+1)
			}
			if test.status != 200 && (len(failureWith(t, err, test.status).Body) != 1<<20 || len(err.Error()) > 500) {
				t.Errorf("the error has %d characters, or not 1 MiB of the body", len(err.Error()))
			}
		})
	}
}

func TestAnAnswerAtTheLimitIsRead(t *testing.T) {
	client, _ := connect(t, says(200, "[1,2]"), prms.WithMaxResponseBytes(5))
	var got []int
	if must(t, client.Do(t.Context(), "GET", "/api/x", nil, &got)); len(got) != 2 {
		t.Errorf("got %v", got)
	}
}

func allocatedBy(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestTheLimitCountsInflatedBytes(t *testing.T) {
	var member bytes.Buffer
	packer := gzip.NewWriter(&member)
	_, _ = packer.Write(bytes.Repeat([]byte{' '}, 1<<20))
	must(t, packer.Close())
	gibibyte := bytes.Repeat(member.Bytes(), 1024)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		_, _ = w.Write(gibibyte)
	}))
	defer server.Close()
	client, err := prms.NewClient(server.URL, prms.WithMaxResponseBytes(2<<20))
	must(t, err)
	if allocated := allocatedBy(func() { wantError(t, read(t, client), prms.ErrResponseTooLarge) }); allocated > 32<<20 {
		t.Errorf("allocated %d bytes", allocated)
	}
}

func TestADeepAnswerIsRefused(t *testing.T) {
	type tree struct{ Response *tree }
	const depth = 500_000
	lists := strings.Repeat("[", depth) + strings.Repeat("]", depth)
	objects := `{"statusCode":200,"response":` + strings.Repeat(`{"response":`, depth/8) + "{}" + strings.Repeat("}", depth/8+1)
	for _, status := range []int{200, 401, 500} {
		for _, body := range []string{lists, objects} {
			for _, out := range []any{new(any), new(tree), new([]tree), nil} {
				client, _ := connect(t, says(status, body))
				var err error
				if allocated := allocatedBy(func() { err = client.Do(t.Context(), "GET", "/api/x", nil, out) }); allocated > 32<<20 {
					t.Errorf("allocated %d bytes", allocated)
				}
				if err == nil || len(err.Error()) > 2000 {
					t.Errorf("%d %.20s into %T: error = %.300v", status, body, out, err)
				}
			}
		}
	}
}

func TestAWritesBodyIsNotCopied(t *testing.T) {
	client, err := prms.NewClient(baseURL, prms.WithToken(token(3, 1, "a")), prms.WithHTTPClient(&http.Client{Transport: answers(201)}))
	must(t, err)
	body := make([]byte, 8<<20)
	if allocated := allocatedBy(func() { must(t, client.Do(t.Context(), "POST", writePath, body, nil)) }); allocated > 1<<20 {
		t.Errorf("sending %d bytes allocated %d", len(body), allocated)
	}
}
