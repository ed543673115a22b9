package transport_test

import (
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"testing/iotest"
	"time"

	"github.com/prms-go/sdk/prms"
)

const (
	baseURL   = "https://prms.test"
	readPath  = "/api/results/get/1"
	writePath = "/api/results/create/header"
	loginPath = "/auth/login/custom"
)

var (
	errRefused = &net.OpError{Op: "dial", Net: "tcp", Err: syscall.ECONNREFUSED}
	errReset   = &net.OpError{Op: "read", Net: "tcp", Err: syscall.ECONNRESET}
)

type roundTripFunc func(*http.Request) (*http.Response, error)

func (f roundTripFunc) RoundTrip(req *http.Request) (*http.Response, error) { return f(req) }

// sighting is a request as the network saw it.
type sighting struct {
	at           time.Time
	method, host string
	path, body   string
	header       http.Header
}

// wire stands where the network does, and notes every request before next answers it.
type wire struct {
	next roundTripFunc
	mu   sync.Mutex
	seen []sighting
}

func (w *wire) RoundTrip(req *http.Request) (*http.Response, error) {
	var body []byte
	if req.Body != nil {
		body, _ = io.ReadAll(req.Body)
		_ = req.Body.Close()
		req = req.Clone(req.Context())
		req.Body = io.NopCloser(strings.NewReader(string(body)))
	}
	w.mu.Lock()
	w.seen = append(w.seen, sighting{time.Now(), req.Method, req.URL.Host, req.URL.EscapedPath(), string(body), req.Header.Clone()})
	w.mu.Unlock()
	return w.next(req)
}

// to returns the requests to a path, or all of them for "".
func (w *wire) to(path string) []sighting {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(w.seen), func(s sighting) bool { return path != "" && s.path != path })
}

func (w *wire) wantCount(t *testing.T, path string, want int) {
	t.Helper()
	if got := len(w.to(path)); got != want {
		t.Errorf("%d requests to %q, want %d", got, path, want)
	}
}

func (w *wire) option() prms.Option { return prms.WithHTTPClient(&http.Client{Transport: w}) }

// connect returns a client whose network is next.
func connect(t *testing.T, next roundTripFunc, options ...prms.Option) (*prms.Client, *wire) {
	t.Helper()
	w := &wire{next: next}
	client, err := prms.NewClient(baseURL, append(options, w.option())...)
	if err != nil {
		t.Fatal(err)
	}
	return client, w
}

// inTurn answers with each step once, and with the last for ever.
func inTurn(steps ...roundTripFunc) roundTripFunc {
	var mu sync.Mutex
	return func(req *http.Request) (*http.Response, error) {
		mu.Lock()
		step := steps[0]
		if len(steps) > 1 {
			steps = steps[1:]
		}
		mu.Unlock()
		return step(req)
	}
}

// says answers with a body, and with headers given as name, value, name, value.
func says(status int, body string, headers ...string) roundTripFunc {
	return func(*http.Request) (*http.Response, error) {
		resp := &http.Response{StatusCode: status, Header: http.Header{}, ContentLength: int64(len(body)), Body: io.NopCloser(strings.NewReader(body))}
		for pair := range slices.Chunk(headers, 2) {
			resp.Header.Set(pair[0], pair[1])
		}
		return resp, nil
	}
}

// answers is says with PRMS's envelope.
func answers(status int, headers ...string) roundTripFunc {
	return says(status, fmt.Sprintf(`{"response":{},"statusCode":%d,"message":"PRMS says %[1]d"}`, status), headers...)
}

func fails(err error) roundTripFunc {
	return func(*http.Request) (*http.Response, error) { return nil, err }
}

func hangs(req *http.Request) (*http.Response, error) {
	<-req.Context().Done()
	return nil, req.Context().Err()
}

func breaksOff(*http.Request) (*http.Response, error) {
	body := io.MultiReader(strings.NewReader(`{"response":{"id":`), iotest.ErrReader(io.ErrUnexpectedEOF))
	return &http.Response{StatusCode: 200, ContentLength: 100, Body: io.NopCloser(body)}, nil
}

func after(delay time.Duration, next roundTripFunc) roundTripFunc {
	return func(req *http.Request) (*http.Response, error) {
		time.Sleep(delay)
		return next(req)
	}
}

// token makes an unsigned token for a scripted server.
func token(user, issuedAt int, mark string) string {
	claims := fmt.Sprintf(`{"id":%d,"email":"user%[1]d@example.org","iat":%d}`, user, issuedAt)
	return "eyJhbGciOiJIUzI1NiJ9." + base64.RawURLEncoding.EncodeToString([]byte(claims)) + "." + mark
}

func signsIn(token string) roundTripFunc {
	return says(200, `{"response":{"valid":true,"token":"`+token+`"},"statusCode":200,"message":"Successful login"}`)
}

var expired = says(401, `{"response":{"response":{"valid":false,"shouldRefreshToken":true}},"statusCode":401,"message":"Token has expired"}`)

// byPath routes by path; the key "" takes the rest.
func byPath(routes map[string]roundTripFunc) roundTripFunc {
	return func(req *http.Request) (*http.Response, error) {
		if next := routes[req.URL.Path]; next != nil {
			return next(req)
		}
		return routes[""](req)
	}
}

func read(t *testing.T, client *prms.Client) error {
	return client.Do(t.Context(), http.MethodGet, readPath, nil, nil)
}

func wantError(t *testing.T, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Errorf("error = %v, want %v", err, want)
	}
}

func wantStatus(t *testing.T, err error, want int) {
	t.Helper()
	_ = failureWith(t, err, want)
}

func failureWith(t *testing.T, err error, want int) *prms.APIError {
	t.Helper()
	var failure *prms.APIError
	if !errors.As(err, &failure) || failure.StatusCode != want {
		t.Fatalf("error = %v, want an APIError with status %d", err, want)
	}
	return failure
}

func wantText(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("error = %v, want it to say %q", err, want)
	}
}

func wantToken(t *testing.T, client *prms.Client, want string) {
	t.Helper()
	if got, err := client.Auth.Token(t.Context()); got.Reveal() != want {
		t.Errorf("token = %q, %v; want %q", got.Reveal(), err, want)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// together runs n calls at once.
func together(n int, call func(i int)) {
	var group sync.WaitGroup
	for i := range n {
		group.Go(func() { call(i) })
	}
	group.Wait()
}
