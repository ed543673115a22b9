package prms

import (
	"bytes"
	"net/http"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/transport"
	"github.com/prms-go/sdk/internal/wirejson"
)

// envelope is the top level of an answer: {response, statusCode, message}, {response, message, status}, or
// whatever of those a bare answer happens to have. The fields are raw because their types vary.
type envelope struct {
	envelopeFields
	malformed error
	list      bool
}

type envelopeFields struct {
	Response   wirejson.Raw `json:"response"`
	StatusCode wirejson.Raw `json:"statusCode"`
	Status     wirejson.Raw `json:"status"`
	Message    wirejson.Raw `json:"message"`
	Errors     wirejson.Raw `json:"errors"`
}

// readEnvelope leaves a list unread, and so unchecked: it is the answer itself.
func readEnvelope(body []byte) envelope {
	var env envelope
	switch firstByte(body) {
	case '{':
		env.malformed = wirejson.Unmarshal(body, &env.envelopeFields)
	case '[':
		env.list = true
	default:
		env.malformed = wirejson.Check(body)
	}
	return env
}

func firstByte(data []byte) byte {
	if data = bytes.TrimLeft(data, " \t\r\n"); len(data) > 0 {
		return data[0]
	}
	return 0
}

// status returns the HTTP status that the body claims, or zero.
func (e *envelope) status() int {
	for _, raw := range [...]wirejson.Raw{e.StatusCode, e.Status} {
		if raw = bytes.Trim(raw, `"`); len(raw) == 3 {
			if status, err := strconv.Atoi(string(raw)); err == nil && status >= 100 && status < 600 {
				return status
			}
		}
	}
	return 0
}

func (e *envelope) message() string { return strings.Join(texts(e.Message), "; ") }

// details returns the causes that a failure lists under its message.
func (e *envelope) details() []string {
	var details []string
	switch firstByte(e.Response) {
	case '{':
		inner := readEnvelope(e.Response)
		details = append(texts(inner.Message), texts(inner.Errors)...)
	case '[':
		// A list may also be of ids, which explain nothing.
		details = slices.DeleteFunc(texts(e.Response), func(text string) bool { return !strings.Contains(text, " ") })
	}
	message := e.message()
	details = slices.DeleteFunc(append(details, texts(e.Errors)...), func(text string) bool { return strings.Contains(message, text) })
	if len(details) == 0 {
		return nil
	}
	return details
}

// texts reads a string, or the strings in a list.
func texts(raw wirejson.Raw) []string {
	items := []wirejson.Raw{raw}
	if firstByte(raw) == '[' && wirejson.Unmarshal(raw, &items) != nil {
		return nil
	}
	var all []string
	for _, item := range items {
		var text string
		if firstByte(item) == '"' && wirejson.Unmarshal(item, &text) == nil && text != "" {
			all = append(all, text)
		}
	}
	return all
}

// reading is how one call's answer is to be understood.
type reading struct {
	*operation
	// byUser is set for Client.Do, whose answer may or may not have an envelope, and goes into the user's type.
	byUser bool
	// decoded is set if the caller wants the answer, so that decoding will find out whether it is JSON.
	decoded bool
}

// unwrap returns what an answer holds for the caller, which is nil for nothing, or the failure that it reports.
func (c *core) unwrap(how reading, answer transport.Answer) ([]byte, error) {
	env := readEnvelope(answer.Body)
	status := answer.Status
	if claimed := env.status(); status/100 == 2 && claimed >= http.StatusBadRequest && (env.Message != nil || env.Response != nil) {
		status = claimed
	}
	if env.list && !how.decoded {
		env.malformed = wirejson.Check(answer.Body)
	}
	switch {
	case status == http.StatusNotFound && answer.Cut == nil && slices.Contains(how.emptyMessages, env.message()):
		return nil, nil
	case status/100 != 2:
		return nil, c.failure(answer, env)
	case firstByte(answer.Body) == 0 && (how.byUser || status == http.StatusNoContent):
		return nil, nil
	case env.malformed != nil:
		return nil, c.unexpected(answer, env, "the answer is not JSON that can be read: "+env.malformed.Error())
	}

	payload := answer.Body
	switch enveloped := env.status() != 0 && (env.Response != nil || !how.byUser); {
	case how.bare || env.list:
	case enveloped:
		payload = env.Response
	case !how.byUser:
		return nil, c.unexpected(answer, env, "the answer is not in PRMS's envelope")
	}
	if len(how.successMessages) > 0 && !slices.Contains(how.successMessages, env.message()) {
		return nil, c.unexpected(answer, env, "a failure, despite the status")
	}
	if how.emptyIsNotFound && isNothing(payload) {
		e := c.unexpected(answer, env, "not found: the answer is empty")
		e.kind = ErrNotFound
		return nil, e
	}
	return payload, nil
}

// unexpected is the error for a 2xx that is no success.
func (c *core) unexpected(answer transport.Answer, env envelope, why string) *APIError {
	e := c.failure(answer, env)
	e.hint = why
	return e
}

// isNothing reports whether a payload is absent, null or {}.
func isNothing(payload []byte) bool {
	switch firstByte(payload) {
	case 0, 'n':
		return true
	case '{':
		return firstByte(bytes.TrimSpace(payload)[1:]) == '}'
	}
	return false
}

// decode reads a payload into out.
func (how reading) decode(payload []byte, out any) error {
	if isNothing(payload) {
		// PRMS's envelope turns null, 0, false and "" into {}.
		switch target := reflect.ValueOf(out).Elem(); {
		case target.Kind() == reflect.Slice && target.Type().Elem().Kind() != reflect.Uint8:
			target.Set(reflect.MakeSlice(target.Type(), 0, 0))
			return nil
		case payload == nil:
			return nil
		case isScalar(target.Type()):
			target.SetZero()
			return nil
		}
	}
	if how.byUser {
		return wirejson.UnmarshalLoose(payload, out)
	}
	if how.paged && firstByte(payload) == '[' {
		payload = slices.Concat([]byte(`{"items":`), payload, []byte(`}`))
	}
	return wirejson.Unmarshal(payload, out)
}

func isScalar(t reflect.Type) bool {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return !slices.Contains([]reflect.Kind{reflect.Struct, reflect.Map, reflect.Interface, reflect.Slice}, t.Kind())
}
