package conformance

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// TestMock replays every scenario against the mock, by the rule in testdata/README.md.
func TestMock(t *testing.T) {
	var recorded, leftOut int
	eachScenario(t, func(t *testing.T, s *scenario) {
		p, volatile := newPlayer(t, s), volatileOn(s.day())
		for _, step := range s.Steps {
			answer := p.play(step)
			if answer == nil {
				continue
			}
			m := matcher{player: p, volatile: volatile}
			got := outcome{answer.Code, answer.Header().Get("auth") != "", unwrap(decode[any](answer.Body.Bytes()))}
			want := outcome{step.Response.Status, step.Response.Rotated, m.expect(decode[any](step.Response.Body), got.Body, "")}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("%v (-PRMS +mock):\n%s", step, diff)
			}
			if step.Request.Method == "GET" && step.Response.Status == 200 {
				body := decode[any](step.Response.Body)
				if response, ok := step.envelope()["response"]; ok {
					body = response
				}
				recorded, leftOut = recorded+facts(body), leftOut+m.leftOut
				if m.leftOut > 0 && testing.Verbose() {
					t.Logf("%v leaves out %s", step, slices.Compact(slices.Sorted(slices.Values(m.missing))))
				}
			}
		}
	}, func(t *testing.T, _ string) {
		t.Logf("reads give %d of %d recorded values", recorded-leftOut, recorded)
		if leftOut*10 > recorded {
			t.Error("that is less than 90%")
		}
		recorded, leftOut = 0, 0
	})
}

type outcome struct {
	Status  int
	Rotated bool
	Body    any
}

var (
	uuid           = regexp.MustCompile(`[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}`)
	envelopeFields = []string{"statusCode", "status", "message", "path", "response"}
	auditColumns   = strings.Fields(`created_by last_updated_by updated_by created_date last_updated_date created_at
		updated_at password last_login last_pop_up_viewed iat`)
)

// volatileOn matches the texts that need only be strings, in a scenario recorded on that day.
func volatileOn(day time.Time) *regexp.Regexp {
	return regexp.MustCompile(day.Format("2006-?01-?02|02/01/2006") + `|^eyJ[\w-]+\.|^https://files\.example/(upload|shared)/|` + uuid.String())
}

type matcher struct {
	player   *player
	volatile *regexp.Regexp
	leftOut  int
	missing  []string
}

// expect returns what the mock should have said, given which fields it chose to give.
func (m *matcher) expect(recorded, got any, at string) any {
	switch recorded := unwrap(recorded).(type) {
	case object:
		if got, ok := got.(object); ok {
			return m.expectObject(recorded, got, at)
		}
	case []any:
		if got, ok := got.([]any); ok {
			want := slices.Clone(recorded)
			for i := range min(len(want), len(got)) {
				got[i] = unwrap(got[i])
				want[i] = m.expect(want[i], got[i], at+"[]")
			}
			return want
		}
	case string:
		if got, ok := got.(string); ok && m.volatile.MatchString(recorded) {
			if uuid.FindString(recorded) == recorded {
				m.player.renames = append(m.player.renames, recorded, got)
			}
			return got
		}
	}
	return unwrap(recorded)
}

func (m *matcher) expectObject(recorded, got object, at string) object {
	want := object{}
	for name, value := range got {
		got[name] = unwrap(value)
		if _, known := recorded[name]; known {
			want[name] = m.expect(recorded[name], got[name], at+"."+name)
		} else if value == nil {
			want[name] = nil // a null is no value
		}
	}
	for name, value := range recorded {
		_, given := got[name]
		switch {
		case given:
		case at == "" && slices.Contains(envelopeFields, name):
			want[name] = value
		case !slices.Contains(auditColumns, name) && facts(value) > 0:
			m.leftOut += facts(value)
			m.missing = append(m.missing, at+"."+name)
		}
	}
	return want
}

// unwrap parses a JSON column that MariaDB gave as text.
func unwrap(value any) any {
	var parsed any
	if text, ok := value.(string); ok && text != "" && strings.Contains("{[", text[:1]) && json.Unmarshal([]byte(text), &parsed) == nil {
		return parsed
	}
	return value
}

// facts counts the non-null values, audit columns aside.
func facts(value any) (n int) {
	switch value := unwrap(value).(type) {
	case nil:
	case object:
		for name, field := range value {
			if !slices.Contains(auditColumns, name) {
				n += facts(field)
			}
		}
	case []any:
		for _, row := range value {
			n += facts(row)
		}
	default:
		n = 1
	}
	return n
}
