package transport_test

import (
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prms-go/sdk/internal/fake"
	"github.com/prms-go/sdk/internal/fake/auth"
	"github.com/prms-go/sdk/internal/fake/store"
	mocktoken "github.com/prms-go/sdk/internal/fake/token"
	"github.com/prms-go/sdk/prms"
)

const (
	admin       = "admin@example.org"
	lead        = "lead@example.org"
	password    = store.DefaultPassword
	refreshPath = "/auth/refresh"
	listPath    = "/api/results/result-folders"
	createPath  = "/api/results/result-folders/type"
)

// world is the mock behind an in-memory network, on which a test can answer in its place.
type world struct {
	*fake.Server
	t          *testing.T
	documented bool

	mu       sync.Mutex
	standIns map[string]roundTripFunc
}

func newWorld(t *testing.T, config fake.Config) *world {
	config.TokenLifetime = time.Hour
	return &world{Server: fake.New(config), t: t, documented: config.Documented, standIns: map[string]roundTripFunc{}}
}

// inBothDialects runs a test in fake time against PRMS as it behaves, and as its documentation says.
func inBothDialects(t *testing.T, test func(*testing.T, *world)) {
	for name, documented := range map[string]bool{"observed": false, "documented": true} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) { test(t, newWorld(t, fake.Config{Documented: documented})) })
		})
	}
}

func (w *world) serve(req *http.Request) (*http.Response, error) {
	recorder := httptest.NewRecorder()
	w.ServeHTTP(recorder, req)
	return recorder.Result(), nil
}

func (w *world) network(req *http.Request) (*http.Response, error) {
	w.mu.Lock()
	standIn := w.standIns[req.URL.Path]
	w.mu.Unlock()
	if standIn != nil {
		return standIn(req)
	}
	return w.serve(req)
}

// answer has the steps answer a path in turn. The mock itself is the step w.serve.
func (w *world) answer(path string, steps ...roundTripFunc) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.standIns[path] = inTurn(steps...)
}

func (w *world) connect(options ...prms.Option) (*prms.Client, *wire) {
	return connect(w.t, w.network, options...)
}

// signedIn returns a client that has logged in with its password.
func (w *world) signedIn(email string, options ...prms.Option) (*prms.Client, *wire) {
	client, network := w.connect(append(options, prms.WithPassword(email, password))...)
	must(w.t, list(w.t, client))
	network.seen = nil
	return client, network
}

func (w *world) tokenOf(email string) (signed string) {
	w.WithTokens(func(s *store.Store, tokens *mocktoken.Issuer) {
		signed = tokens.Issue(auth.CallerOf(s.UserByEmail(email)), s.Now)
	})
	return signed
}

func (w *world) expire() {
	w.WithTokens(func(s *store.Store, tokens *mocktoken.Issuer) { tokens.ExpireAll(s.Now) })
}

func (w *world) revoke() {
	w.WithTokens(func(s *store.Store, tokens *mocktoken.Issuer) { tokens.RevokeAll(s.Now) })
}

// created counts the folder types by name.
func (w *world) created() map[string]int {
	counts := map[string]int{}
	w.Update(func(s *store.Store) {
		for _, folderType := range s.FolderTypes.All() {
			counts[folderType.Name]++
		}
	})
	return counts
}

// list is a read that needs a token.
func list(t *testing.T, client *prms.Client) error {
	_, err := client.Folders.List(t.Context(), nil)
	return err
}

// create is a write that needs an Admin.
func create(t *testing.T, client *prms.Client, name string) error {
	_, err := client.Folders.CreateType(t.Context(), prms.CreateFolderTypeRequest{Name: name})
	return err
}

func wantUser(t *testing.T, client *prms.Client, email string) {
	t.Helper()
	if me, err := client.Auth.Identity(t.Context()); err != nil || me.Email != email {
		t.Errorf("signed in as %+v, %v; want %s", me, err, email)
	}
}
