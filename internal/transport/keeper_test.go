package transport_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prms-go/sdk/prms"
)

// memoryStore has no lock: the race detector holds the client to its promise of one call at a time.
type memoryStore struct {
	held         prms.Credentials
	loads, saves int
	failure      error
	delay        time.Duration
}

func (m *memoryStore) Load(context.Context, string) (prms.Credentials, error) {
	m.loads++
	time.Sleep(m.delay)
	return m.held, m.failure
}

func (m *memoryStore) Save(_ context.Context, _ string, credentials prms.Credentials) error {
	m.saves++
	time.Sleep(m.delay)
	m.held = credentials
	return m.failure
}

func TestASessionOutlivesItsProgram(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		file := prms.WithTokenStore(prms.NewFileTokenStore(filepath.Join(t.TempDir(), "token.json")))
		w.signedIn(lead, file)

		client, network := w.connect(file)
		must(t, list(t, client))
		network.wantPaths(t, listPath)

		w.expire()
		client, _ = w.connect(file)
		wantError(t, list(t, client), map[bool]error{true: nil, false: prms.ErrLoginRequired}[w.documented]) // by the stored refresh token

		elsewhere, err := prms.NewClient("https://other.test", file, network.option())
		must(t, err)
		wantToken(t, elsewhere, "")

		must(t, client.Auth.SignOut(t.Context()))
		client, _ = w.connect(file)
		wantToken(t, client, "")
	})
}

func TestTheStoreIsWrittenOnlyOnChange(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		memory := &memoryStore{delay: time.Millisecond}
		client, _ := w.connect(prms.WithPassword(lead, password), prms.WithTokenStore(memory))
		for second := 1; second <= 3; second++ {
			together(20, func(int) { wantError(t, list(t, client), nil) })
			if memory.loads != 1 || memory.saves != second || memory.held.Token.Reveal() != w.tokenOf(lead) || memory.held.RefreshToken == "" {
				t.Fatalf("in second %d: %+v", second, memory)
			}
			time.Sleep(time.Second)
		}
	})
}

func TestWhichStoredSessionIsResumed(t *testing.T) {
	older, stored, newer := token(3, 1, "a"), token(3, 2, "b"), token(3, 3, "c")
	for name, test := range map[string]struct {
		option prms.Option
		want   string
	}{
		"the password's user":     {prms.WithPassword("USER3@example.org", "secret"), stored},
		"another password's user": {prms.WithPassword("user4@example.org", "secret"), token(4, 9, "login")},
		"beside an older token":   {prms.WithToken(older), stored},
		"beside a newer token":    {prms.WithToken(newer), newer},
		"beside another's token":  {prms.WithToken(token(4, 1, "d")), token(4, 1, "d")},
	} {
		t.Run(name, func(t *testing.T) {
			client, _ := connect(t, signsIn(token(4, 9, "login")), test.option, prms.WithTokenStore(&memoryStore{held: prms.Credentials{Token: prms.Secret(stored)}}))
			wantToken(t, client, test.want)
		})
	}
}

func TestAFailingStoreIsReportedAndLosesNoAnswer(t *testing.T) {
	errDisk := errors.New("disk full")
	inBothDialects(t, func(t *testing.T, w *world) {
		var client *prms.Client
		reports := 0
		client, _ = w.connect(prms.WithPassword(admin, password), prms.WithTokenStore(&memoryStore{failure: errDisk}),
			prms.WithTokenStoreErrorHandler(func(err error) {
				wantError(t, err, errDisk)
				if reports++; reports == 2 {
					wantUser(t, client, admin) // a handler may use the client
				}
			}))
		folderType, err := client.Folders.CreateType(t.Context(), prms.CreateFolderTypeRequest{Name: "Photos"})
		if err != nil || folderType.Name != "Photos" || reports != 2 {
			t.Errorf("created %+v, %v, with %d reports; want one of the load and one of the save", folderType, err, reports)
		}
		wantError(t, client.Auth.SignOut(t.Context()), errDisk)
		wantToken(t, client, "")
	})
}

func TestADamagedFileIsNamedWhenItWasTheOnlyWayIn(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		path := filepath.Join(t.TempDir(), "token.json")
		must(t, os.WriteFile(path, []byte(`{"version":1,"sess`), 0o600))
		client, _ := w.connect(prms.WithTokenStore(prms.NewFileTokenStore(path)))
		err := list(t, client)
		wantError(t, err, prms.ErrLoginRequired)
		wantText(t, err, path+" is damaged")
	})
}

func TestASlowStoreHoldsNoCallPastItsDeadline(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		rotated := token(3, 2, "b")
		slow := &memoryStore{delay: 10 * time.Second}
		client, _ := connect(t, answers(200, "auth", rotated), prms.WithToken(token(3, 1, "a")), prms.WithTokenStore(slow))
		wantToken(t, client, token(3, 1, "a")) // so that only the save is left
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		start := time.Now()
		must(t, client.Do(ctx, "GET", readPath, nil, nil))
		if took := time.Since(start); took != time.Second {
			t.Errorf("the call took %v", took)
		}
		time.Sleep(slow.delay)
		synctest.Wait()
		if slow.held.Token.Reveal() != rotated {
			t.Error("the token was not saved all the same")
		}
	})
}
