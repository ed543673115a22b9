package conformance

import (
	"encoding/json"
	"flag"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
)

var rounds = flag.Int("rounds", 3, "how many spoilt replays of each scenario TestMockSurvivesSpoiltScenarios makes")

// TestMockSurvivesSpoiltScenarios replays each scenario with steps spoilt, dropped, repeated and borrowed from the
// others, so that odd input meets real state and real input meets odd state.
func TestMockSurvivesSpoiltScenarios(t *testing.T) {
	eachScenario(t, func(t *testing.T, s *scenario) {
		for round := range *rounds {
			random := rand.New(rand.NewPCG(uint64(round), uint64(len(s.Name)+len(s.Steps)<<8)))
			p := newPlayer(t, s)
			for _, step := range s.Steps {
				if step.Given != "" {
					p.play(step)
					continue
				}
				if random.IntN(20) > 0 {
					p.survive(step)
				}
				p.survive(spoil(step, random))
				if other := anyOf(random, anyOf(random, scenarios()).Steps); other.Given == "" && random.IntN(2) == 0 {
					p.survive(other)
				}
			}
		}
	}, nil)
}

func (p *player) survive(s *step) {
	defer func() {
		if cause := recover(); cause != nil {
			p.t.Fatalf("%v with %s: %v\n%s", s, s.sentJSON(), cause, debug.Stack())
		}
	}()
	checkAnswer(p.t, p.play(s))
}

func checkAnswer(t *testing.T, answer *httptest.ResponseRecorder) {
	t.Helper()
	isJSON := strings.HasPrefix(answer.Header().Get("Content-Type"), "application/json")
	if isJSON && !json.Valid(answer.Body.Bytes()) || strings.Contains(answer.Body.String(), "prmstest cannot write") {
		t.Errorf("the mock answered %d %.300s", answer.Code, answer.Body)
	}
}

func anyOf[T any](random *rand.Rand, from []T) T { return from[random.IntN(len(from))] }

var (
	oddValues = []string{`null`, `0`, `-1`, `1`, `2`, `3`, `50`, `999`, `9223372036854775807`, `1e308`, `""`, `" "`, `"é"`, `"2"`, `true`, `false`, `[]`, `[null]`, `[{}]`, `{}`}
	oddTexts  = []string{"0", "-1", "1", "2", "3", "4", "50", "999", "9223372036854775807", "x", "%20", "%C3%A9"}
	inPath    = regexp.MustCompile(`=[^&]*|/\d+\b`)
)

func spoil(s *step, random *rand.Rand) *step {
	spoilt := *s
	spoilt.Request.Path = inPath.ReplaceAllStringFunc(s.Request.Path, func(part string) string {
		if random.IntN(3) > 0 {
			return part
		}
		return part[:1] + anyOf(random, oddTexts)
	})
	if s.sentJSON() == nil || !json.Valid(s.sentJSON()) {
		return &spoilt
	}
	body := must(json.Marshal(spoilValue(decode[any](s.sentJSON()), random)))
	if s.Request.Form != nil {
		spoilt.Request.Form = map[string]string{"jsonData": string(body)}
	} else {
		spoilt.Request.Body = body
	}
	return &spoilt
}

// spoilValue changes or drops one value, since a body with many faults stops at its first.
func spoilValue(value any, random *rand.Rand) any {
	switch value := value.(type) {
	case object:
		if len(value) > 0 && random.IntN(8) > 0 {
			name := anyOf(random, slices.Sorted(maps.Keys(value)))
			if value[name] = spoilValue(value[name], random); random.IntN(4) == 0 {
				delete(value, name)
			}
			return value
		}
	case []any:
		if len(value) > 0 && random.IntN(4) > 0 {
			i := random.IntN(len(value))
			value[i] = spoilValue(value[i], random)
			return value
		}
	}
	return json.RawMessage(anyOf(random, oddValues))
}

// FuzzMock sends any request to a mock that has played the start of a scenario.
func FuzzMock(f *testing.F) {
	for i, s := range scenarios() {
		last := s.Steps[len(s.Steps)-1]
		f.Add(uint8(i), uint8(len(s.Steps)-1), last.Request.Method, last.Request.Path, "application/json", []byte(last.Request.Body))
	}
	f.Add(uint8(0), uint8(0), "POST", "/api/results/evidences/create/1", "multipart/form-data; boundary=b",
		[]byte("--b\r\nContent-Disposition: form-data; name=\"jsonData\"\r\n\r\n{}\r\n--b--\r\n"))
	f.Fuzz(func(t *testing.T, scenario, steps uint8, method, path, contentType string, body []byte) {
		target, err := url.ParseRequestURI(path)
		if err != nil {
			return // net/http would have refused it
		}
		s := scenarios()[int(scenario)%len(scenarios())]
		p := newPlayer(t, s)
		for _, step := range s.Steps[:int(steps)%len(s.Steps)] {
			p.play(step)
		}
		request := httptest.NewRequest(http.MethodPost, "/", strings.NewReader(string(body)))
		request.Method, request.URL = method, target
		request.Header = http.Header{"Content-Type": {contentType}, "Auth": {p.token("admin")}, "X-Api-Key": {"test-api-key"}}
		answer := httptest.NewRecorder()
		p.server.ServeHTTP(answer, request)
		checkAnswer(t, answer)
	})
}
