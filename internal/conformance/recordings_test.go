package conformance

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/prms-go/sdk/internal/routes"
)

// object is recorded JSON, whose shape is what these tests are about to check.
type object = map[string]any

type scenario struct {
	Name  string
	Steps []*step
}

type step struct {
	number int
	Given  string
	Data   json.RawMessage

	As      string
	Request struct {
		Method, Path  string
		Headers, Form map[string]string
		Body          json.RawMessage
		Raw           string
	}
	Response struct {
		Status  int
		Headers map[string]string
		Rotated bool
		Body    json.RawMessage
	}
}

var scenarios = sync.OnceValue(func() []*scenario {
	var all []*scenario
	for _, file := range must(filepath.Glob("testdata/*/*.json")) {
		s := decode[*scenario](must(os.ReadFile(file)))
		for i, step := range s.Steps {
			step.number = i + 1
		}
		all = append(all, s)
	}
	return all
})

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func decode[T any](data []byte) (value T) {
	if len(data) == 0 {
		return value
	}
	err := json.Unmarshal(data, &value)
	return must(value, err)
}

func (s *scenario) area() string { return filepath.Dir(s.Name) }

// day is when the scenario was recorded, by its first answer that says.
func (s *scenario) day() time.Time {
	for _, step := range s.Steps {
		if at := step.time(); !at.IsZero() {
			return at.Truncate(24 * time.Hour)
		}
	}
	return time.Time{}
}

// time is zero for an answer without the standard envelope.
func (s *step) time() time.Time {
	stamp, _ := s.envelope()["timestamp"].(string)
	at, _ := time.Parse(time.RFC3339, stamp)
	return at
}

// eachScenario runs test as area/name, and then afterArea, if it is not nil.
func eachScenario(t *testing.T, test func(*testing.T, *scenario), afterArea func(t *testing.T, area string)) {
	all := scenarios()
	for len(all) > 0 {
		area, n := all[0].area(), 0
		for n < len(all) && all[n].area() == area {
			n++
		}
		t.Run(area, func(t *testing.T) {
			for _, s := range all[:n] {
				t.Run(filepath.Base(s.Name), func(t *testing.T) { test(t, s) })
			}
			if afterArea != nil {
				afterArea(t, area)
			}
		})
		all = all[n:]
	}
}

func (s *step) String() string {
	return fmt.Sprintf("step %d, %s %s", s.number, s.Request.Method, s.Request.Path)
}

// route is nil for a given step, and for a path that is no route.
func (s *step) route() *routes.Route {
	path, _, _ := strings.Cut(s.Request.Path, "?")
	route, _ := routes.Match(s.Request.Method, path)
	return route
}

// sentJSON is the request's JSON, wherever it travelled.
func (s *step) sentJSON() json.RawMessage {
	if inForm, ok := s.Request.Form["jsonData"]; ok {
		return json.RawMessage(inForm)
	}
	return s.Request.Body
}

// envelope is the answer's top-level object, or nil.
func (s *step) envelope() object {
	top, _ := decode[any](s.Response.Body).(object)
	return top
}

// httpRequest rebuilds the request, with the ids that the mock made in place of the recorded ones.
func (s *step) httpRequest(rename *strings.Replacer) *http.Request {
	var body io.Reader
	var contentType string
	switch {
	case s.Request.Body != nil:
		body, contentType = strings.NewReader(rename.Replace(string(s.Request.Body))), "application/json"
	case s.Request.Raw != "":
		body = strings.NewReader(s.Request.Raw)
	case s.Request.Form != nil:
		var form bytes.Buffer
		writer := multipart.NewWriter(&form)
		for name, value := range s.Request.Form {
			must(0, writer.WriteField(name, rename.Replace(value)))
		}
		must(0, writer.Close())
		body, contentType = &form, writer.FormDataContentType()
	}
	r := httptest.NewRequest(s.Request.Method, rename.Replace(s.Request.Path), body)
	for name, value := range s.Request.Headers {
		r.Header.Set(name, value)
	}
	if contentType != "" {
		r.Header.Set("Content-Type", contentType)
	}
	return r
}
