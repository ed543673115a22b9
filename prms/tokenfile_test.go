package prms

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
)

const storedServer = "https://prms.test"

func saveToken(t *testing.T, store TokenStore, baseURL string, token Secret) {
	t.Helper()
	if err := store.Save(t.Context(), baseURL, Credentials{Token: token}); err != nil {
		t.Error(err)
	}
}

func wantStoredToken(t *testing.T, store TokenStore, baseURL string, want Secret) {
	t.Helper()
	if got, err := store.Load(t.Context(), baseURL); got.Token != want || err != nil {
		t.Errorf("%s has %q, %v; want %q", baseURL, got.Token.Reveal(), err, want.Reveal())
	}
}

func tokenFileHolding(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "token.json")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// Files that users have on disk must stay readable.
func TestTokenFileVersion1(t *testing.T) {
	const content = `{
  "version": 1,
  "sessions": {
    "https://prms.test": {
      "token": "a.b.c",
      "refresh_token": "r"
    }
  }
}
`
	want := Credentials{Token: "a.b.c", RefreshToken: "r"}
	for _, saved := range []string{content, "\ufeff" + strings.ReplaceAll(content, "\n", "\r\n")} {
		if got, err := NewFileTokenStore(tokenFileHolding(t, saved)).Load(t.Context(), storedServer); got != want || err != nil {
			t.Errorf("%q: %v", saved, err)
		}
	}
	path := filepath.Join(t.TempDir(), "new", "directory", "token.json")
	err := NewFileTokenStore(path).Save(t.Context(), storedServer, want)
	if got, _ := os.ReadFile(path); string(got) != content {
		t.Errorf("wrote %s, %v", got, err)
	}
}

func TestTokenFileKeepsServersApart(t *testing.T) {
	store := NewFileTokenStore(filepath.Join(t.TempDir(), "token.json"))
	wantStoredToken(t, store, storedServer, "")
	saveToken(t, store, storedServer, "one")
	wantStoredToken(t, store, storedServer+"/test", "")
	saveToken(t, store, storedServer+"/test", "two")
	wantStoredToken(t, store, storedServer, "one")
	saveToken(t, store, storedServer, "")
	wantStoredToken(t, store, storedServer, "")
	wantStoredToken(t, store, storedServer+"/test", "two")
}

func TestTokenFileIsPrivateAndReplacedOnlyOnChange(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs Unix modes and links")
	}
	path := tokenFileHolding(t, "")
	link := filepath.Join(t.TempDir(), "link")
	if os.Chmod(path, 0o644) != nil || os.Symlink(path, link) != nil { //nolint:gosec // The mode to be mended.
		t.Fatal("cannot prepare the file")
	}
	store := NewFileTokenStore(link)
	var files []os.FileInfo
	for _, token := range []Secret{"one", "one", "two"} {
		saveToken(t, store, storedServer, token)
		info, _ := os.Stat(path)
		files = append(files, info)
	}
	if files[0].Mode() != 0o600 || !os.SameFile(files[0], files[1]) || os.SameFile(files[1], files[2]) {
		t.Errorf("mode %v; same after no change: %t; after a change: %t", files[0].Mode(), os.SameFile(files[0], files[1]), os.SameFile(files[1], files[2]))
	}
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
		t.Errorf("the directory holds %v", entries)
	}
}

func TestTokenFileIsNeverSeenHalfWritten(t *testing.T) {
	path := filepath.Join(t.TempDir(), "token.json")
	saveToken(t, NewFileTokenStore(path), storedServer, "first")
	var group sync.WaitGroup
	for _, letter := range []string{"a", "b", "c"} {
		group.Go(func() {
			store := NewFileTokenStore(path) // as another process would have
			for i := range 10 {
				saveToken(t, store, storedServer, Secret(strings.Repeat(letter, 5000+i)))
				if got, err := store.Load(t.Context(), storedServer); err != nil || got.Token == "" {
					t.Errorf("read no token: %v", err)
				}
			}
		})
	}
	group.Wait()
}

func TestADamagedTokenFileIsReportedAndSetAside(t *testing.T) {
	for _, content := range []string{`{"version":1,"sessions":{"https://prms.test":{"token":"hunter2`, "hunter2", `{"name":"hunter2"}`, "\xff\xfe{\x00", "null"} {
		path := tokenFileHolding(t, content)
		store := NewFileTokenStore(path)
		if _, err := store.Load(t.Context(), storedServer); err == nil || !strings.Contains(err.Error(), path+" is damaged") || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%q: error = %v", content, err)
		}
		saveToken(t, store, storedServer, "new")
		wantStoredToken(t, store, storedServer, "new")
		if kept, _ := os.ReadFile(path + ".damaged"); string(kept) != content {
			t.Errorf("kept %q of %q", kept, content)
		}
	}
}

func TestWhatIsNotOursToReplaceIsLeftAlone(t *testing.T) {
	const later = `{"version":2,"sessions":[]}`
	path := tokenFileHolding(t, later)
	for path, want := range map[string]string{path: "version 2", t.TempDir(): "not a regular file", "": "path is empty", filepath.Join(path, "below"): path} {
		if err := NewFileTokenStore(path).Save(t.Context(), storedServer, Credentials{Token: "new"}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error = %v, want it to say %q", err, want)
		}
	}
	if got, _ := os.ReadFile(path); string(got) != later {
		t.Errorf("the file holds %s", got)
	}
}

func FuzzTokenFile(f *testing.F) {
	for _, seed := range []string{`{"version":1,"sessions":{"u":{"token":"t"}}}`, `{"version":1,"sessions":{"u":null}}`, `{"version":2}`, `{"version":"1"}`, "\ufeff", `[]`} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		sessions, err := parseTokenFile(data)
		if err != nil && (sessions != nil || len(err.Error()) > 100) {
			t.Errorf("%q gives %v and %v", data, sessions, err)
		}
		if len(sessions) > 0 && !strings.Contains(string(data), "1") {
			t.Errorf("%q has no version, and gives %v", data, sessions)
		}
	})
}
