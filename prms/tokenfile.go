package prms

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

const (
	tokenFileVersion  = 1
	maxTokenFileBytes = 1 << 20
)

var errDamagedTokenFile = errors.New("is damaged, or is not a token file")

// NewFileTokenStore returns a [TokenStore] in a JSON file that holds one session for each base URL.
//
// The file has mode 0600, and its directory is made if needed. It is replaced atomically, and only when a session
// changes. A damaged file is an error from Load; the next Save moves it to path + ".damaged" and starts anew.
// A file of a later version is an error, and is left alone.
func NewFileTokenStore(path string) TokenStore { return &fileStore{path: path} }

type fileStore struct {
	path string
	mu   sync.Mutex // clients of different servers may share the store
}

type tokenFile struct {
	Version  int                      `json:"version"`
	Sessions map[string]storedSession `json:"sessions"` // by base URL
}

type storedSession struct {
	Token        string `json:"token"`
	RefreshToken string `json:"refresh_token,omitempty"`
}

func (s *fileStore) Load(_ context.Context, baseURL string) (Credentials, error) {
	sessions, err := s.read()
	session := sessions[baseURL]
	return Credentials{Token: Secret(session.Token), RefreshToken: Secret(session.RefreshToken)}, err
}

func (s *fileStore) Save(_ context.Context, baseURL string, credentials Credentials) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	path := s.path
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target // or the rename would replace the link
	}
	sessions, err := s.read()
	if errors.Is(err, errDamagedTokenFile) {
		err = os.Rename(path, path+".damaged") // it may be another file altogether, named by mistake
	}
	session := storedSession{Token: credentials.Token.Reveal(), RefreshToken: credentials.RefreshToken.Reveal()}
	if err != nil || sessions[baseURL] == session {
		return err
	}
	if sessions == nil {
		sessions = map[string]storedSession{}
	}
	sessions[baseURL] = session
	if session == (storedSession{}) {
		delete(sessions, baseURL)
	}
	data, err := json.MarshalIndent(tokenFile{Version: tokenFileVersion, Sessions: sessions}, "", "  ")
	if err == nil {
		err = replaceFile(path, append(data, '\n'))
	}
	if err != nil {
		return fmt.Errorf("writing %s: %w", s.path, err)
	}
	return nil
}

func (s *fileStore) read() (map[string]storedSession, error) {
	switch info, err := os.Stat(s.path); {
	case s.path == "":
		return nil, errors.New("the token file's path is empty")
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s is not a regular file", s.path)
	}
	file, err := os.Open(s.path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, maxTokenFileBytes))
	if err != nil {
		return nil, err
	}
	sessions, err := parseTokenFile(data)
	if err != nil {
		return nil, fmt.Errorf("%s %w", s.path, err)
	}
	return sessions, nil
}

// parseTokenFile's errors complete a sentence about the file, and quote nothing from it.
func parseTokenFile(data []byte) (map[string]storedSession, error) {
	if bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")) {
		return nil, fmt.Errorf("%w: it is UTF-16, not UTF-8", errDamagedTokenFile)
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, nil // as touch or mktemp leaves it
	}
	var file tokenFile
	var syntax *json.SyntaxError
	err := json.Unmarshal(data, &file)
	switch {
	case file.Version > tokenFileVersion:
		return nil, fmt.Errorf("has version %d, and this SDK reads version %d", file.Version, tokenFileVersion)
	case errors.As(err, &syntax):
		return nil, fmt.Errorf("%w: line %d is not JSON", errDamagedTokenFile, 1+bytes.Count(data[:syntax.Offset], []byte("\n")))
	case file.Version != tokenFileVersion:
		return nil, fmt.Errorf(`%w: it lacks "version": %d`, errDamagedTokenFile, tokenFileVersion)
	case err != nil || file.Sessions == nil:
		return nil, fmt.Errorf(`%w: its "sessions" cannot be read`, errDamagedTokenFile)
	}
	return file.Sessions, nil
}

// replaceFile makes the file hold data, or leaves it as it was.
func replaceFile(path string, data []byte) error {
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	temp, err := os.CreateTemp(dir, "."+filepath.Base(path)+".*") // mode 0600
	if err != nil {
		return err
	}
	_, err = temp.Write(data)
	if err = errors.Join(err, temp.Sync(), temp.Close()); err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name())
	}
	return err
}
