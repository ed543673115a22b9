package transport_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/prms"
)

var (
	soakCalls = flag.Int("soak.calls", 2000, "calls that TestSoak makes in each dialect; a full run is 20000")
	soakSeed  = flag.Uint64("soak.seed", 1, "seed of TestSoak's calls and faults")
)

const soakWorkers = 64

// TestSoak runs net/http's real client and server over in-memory connections, in fake time. Leaked goroutines fail
// it through synctest. The seed fixes each worker's calls and the sequence of faults, but not which meets which.
func TestSoak(t *testing.T) {
	for name, documented := range map[string]bool{"observed": false, "documented": true} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) { soak(t, newWorld(t, fake.Config{Documented: documented, RateLimit: true})) })
		})
	}
}

func soak(t *testing.T, w *world) {
	faults := &storm{world: w, random: rand.New(rand.NewPCG(*soakSeed, 0))}
	pipes := &pipes{accepted: make(chan net.Conn), closed: make(chan struct{}), refuse: func() bool { return faults.roll(100) < 5 }}
	server := &http.Server{Handler: faults} //nolint:gosec // It listens in memory.
	go func() { _ = server.Serve(pipes) }()
	defer func() {
		if err := server.Close(); err != nil {
			t.Error(err)
		}
	}()
	pool := &http.Transport{DialContext: pipes.dial, MaxIdleConnsPerHost: soakWorkers}
	client, err := prms.NewClient("http://127.0.0.1", prms.WithHTTPClient(&http.Client{Transport: pool}),
		prms.WithPassword(admin, password), prms.WithTokenStore(new(memoryStore)))
	must(t, err)

	var mu sync.Mutex
	var acknowledged []string
	outcomes := map[string]int{}
	var made atomic.Int64
	together(soakWorkers, func(worker int) {
		random := rand.New(rand.NewPCG(*soakSeed, uint64(worker)+1)) //nolint:gosec // Small and positive.
		for n := made.Add(1); n <= int64(*soakCalls); n = made.Add(1) {
			written, err := soakCall(t, client, random, n)
			mu.Lock()
			outcomes[outcomeOf(t, err)]++
			if written != "" && err == nil {
				acknowledged = append(acknowledged, written)
			}
			mu.Unlock()
		}
	})

	created := w.created()
	for name, times := range created {
		if times > 1 {
			t.Errorf("%q was written %d times", name, times)
		}
	}
	for _, name := range acknowledged {
		if created[name] == 0 {
			t.Errorf("%q was acknowledged, and is not in the store", name)
		}
	}
	t.Logf("%d writes acknowledged of %d stored; outcomes %v; %d connections", len(acknowledged), len(created), outcomes, pipes.dialed.Load())
	if outcomes["value"] < *soakCalls*3/4 || len(outcomes) < 4 {
		t.Error("want mostly values, and several kinds of failure")
	}

	time.Sleep(time.Hour) // for the handlers that hang
	pool.CloseIdleConnections()
	synctest.Wait()
	if open := pipes.open.Load(); open != 0 {
		t.Errorf("%d connections leaked", open)
	}
}

// soakCall makes one call of a random kind, and returns the name that it wrote, if it is a write.
func soakCall(t *testing.T, client *prms.Client, random *rand.Rand, n int64) (written string, err error) {
	patience := time.Hour
	if random.IntN(20) == 0 {
		patience = time.Duration(random.IntN(3000)) * time.Millisecond
	}
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	switch kind := random.IntN(10); {
	case kind < 4:
		written = fmt.Sprint("write ", n)
		folderType, err := client.Folders.CreateType(ctx, prms.CreateFolderTypeRequest{Name: written})
		if err == nil && folderType.Name != written {
			t.Errorf("wrote %q, and was answered %+v", written, folderType)
		}
		return written, err
	case kind < 7:
		folderTypes, err := client.Folders.ListTypes(ctx, &prms.ListFolderTypesParams{ID: 1})
		if err == nil && (len(folderTypes) != 1 || folderTypes[0].ID != 1) {
			t.Errorf("asked for type 1, and was answered %+v", folderTypes)
		}
		return "", err
	case kind < 9:
		return "", client.Do(ctx, "GET", listPath, nil, new([]prms.Folder))
	}
	_, err = client.Auth.Identity(ctx)
	return "", err
}

func outcomeOf(t *testing.T, err error) string {
	for _, kind := range []error{prms.ErrLoginRequired, prms.ErrRateLimited, context.DeadlineExceeded} {
		if errors.Is(err, kind) {
			return kind.Error()
		}
	}
	var failure *prms.APIError
	switch {
	case err == nil:
		return "value"
	case errors.As(err, &failure) && (failure.StatusCode >= 500 || errors.Is(err, io.ErrUnexpectedEOF)):
		return fmt.Sprint(failure.StatusCode)
	case !errors.As(err, new(*url.Error)):
		t.Errorf("an error of no expected type: %v", err)
	}
	return "connection"
}

// storm is the mock behind a gateway that fails in every way, before the mock has acted and after.
type storm struct {
	world  *world
	mu     sync.Mutex
	random *rand.Rand
}

func (s *storm) roll(sides int) int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.random.IntN(sides)
}

func (s *storm) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	time.Sleep(time.Duration(s.roll(200)) * time.Millisecond)
	fault := s.roll(1000)
	switch {
	case fault < 2:
		s.world.expire()
	case fault < 3:
		s.world.revoke()
	case fault < 25:
		w.Header().Set("Retry-After", fmt.Sprint(s.roll(61)))
		w.WriteHeader(http.StatusTooManyRequests)
		return
	case fault < 45:
		http.Error(w, "<title>Unavailable</title>", http.StatusServiceUnavailable)
		return
	case fault < 60:
		panic(http.ErrAbortHandler)
	}

	answer := httptest.NewRecorder()
	s.world.ServeHTTP(answer, r)
	time.Sleep(time.Duration(s.roll(200)) * time.Millisecond)
	body := answer.Body.Bytes()
	switch {
	case fault >= 980:
		w.WriteHeader([]int{500, 502, 504}[fault%3])
		return
	case fault >= 965:
		panic(http.ErrAbortHandler)
	case fault >= 950:
		body = body[:len(body)/2] // short of its Content-Length
	case fault >= 948:
		time.Sleep(2 * time.Minute)
	}
	maps.Copy(w.Header(), answer.Header())
	w.WriteHeader(answer.Code)
	_, _ = w.Write(body)
}

// pipes is a listener and its dialer, which counts the connections that the client has not closed.
type pipes struct {
	accepted     chan net.Conn
	closed       chan struct{}
	refuse       func() bool
	dialed, open atomic.Int64
}

func (p *pipes) dial(context.Context, string, string) (net.Conn, error) {
	if p.refuse() {
		return nil, errRefused
	}
	client, server := net.Pipe()
	p.accepted <- server
	p.dialed.Add(1)
	p.open.Add(1)
	return countedConn{client, sync.OnceFunc(func() { p.open.Add(-1) })}, nil
}

func (p *pipes) Accept() (net.Conn, error) {
	select {
	case conn := <-p.accepted:
		return conn, nil
	case <-p.closed:
		return nil, net.ErrClosed
	}
}

func (p *pipes) Close() error { close(p.closed); return nil }
func (*pipes) Addr() net.Addr { return &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)} }

type countedConn struct {
	net.Conn
	closed func()
}

func (c countedConn) Close() error { c.closed(); return c.Conn.Close() }
