package fake

import (
	"errors"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
)

// reply is an answer ready to be sent.
type reply struct {
	status int
	body   *[]byte
	// foreign says that a plain handler wrote the body, and chose its type.
	foreign bool
}

var (
	jsonContentType = []string{"application/json; charset=utf-8"}
	buffers         = sync.Pool{New: func() any { return new([]byte) }}
)

// send writes the first n bytes of the answer, under headers that promise all of it.
func (r reply) send(w http.ResponseWriter, n int) {
	if !r.foreign {
		w.Header()["Content-Type"] = jsonContentType
		defer buffers.Put(r.body)
	}
	w.Header()["Content-Length"] = []string{strconv.Itoa(len(*r.body))}
	w.WriteHeader(r.status)
	_, _ = w.Write((*r.body)[:n]) // the caller has gone; there is no one to tell
}

// WriteEnvelope answers in PRMS's standard envelope, for a handler outside the mock.
func WriteEnvelope(w http.ResponseWriter, r *http.Request, now time.Time, status int, message string, response []byte) {
	answer := encode(status, &standardEnvelope{
		Response: response, StatusCode: status, Message: message, Timestamp: now, Path: r.URL.RequestURI(),
	})
	answer.send(w, len(*answer.body))
}

type standardEnvelope struct {
	Response   wirejson.Raw `json:"response,omitzero"`
	StatusCode int          `json:"statusCode"`
	Message    string       `json:"message"`
	Timestamp  time.Time    `json:"timestamp,omitzero"`
	Path       string       `json:"path,omitzero"`
}

type statusEnvelope struct {
	Response wirejson.Raw `json:"response"`
	Message  string       `json:"message"`
	Status   int          `json:"status"`
}

func (x *exchange) success(response any) reply {
	return x.wrap(x.route.Envelope, x.Status, x.Message, response, true)
}

// failure answers for a handler.
func (x *exchange) failure(err error) reply {
	f := asFailure(err)
	if f.Thrown || x.route.Envelope == wire.StandardEnvelope {
		status := f.Status
		if x.Documented && status == http.StatusUnauthorized && x.header["Auth"] != nil {
			status = http.StatusForbidden // the docs know only 403 for a wrong role
		}
		return x.wrap(wire.StandardEnvelope, status, f.Message, f.Response, false)
	}
	return x.wrap(wire.StatusEnvelope, f.Status, f.Message, f.Response, false)
}

// refusal answers for what stands before a handler.
func (x *exchange) refusal(err error) reply {
	var refused *tokenRefusal
	if !errors.As(err, &refused) {
		f := asFailure(err)
		return x.wrap(wire.StandardEnvelope, f.Status, f.Message, f.Response, false)
	}
	type flags struct {
		Valid    bool `json:"valid"`
		Refresh  bool `json:"shouldRefreshToken,omitzero"`
		Redirect bool `json:"shouldRedirectToLogin,omitzero"`
	}
	next := flags{Refresh: refused.expired, Redirect: !refused.expired}
	if x.Documented {
		response, _ := wirejson.Marshal(next) // three booleans cannot fail
		return encode(http.StatusUnauthorized, &standardEnvelope{Response: response, StatusCode: http.StatusUnauthorized, Message: refused.message})
	}
	return x.wrap(wire.StandardEnvelope, http.StatusUnauthorized, refused.message, struct {
		Message  string `json:"message"`
		Response flags  `json:"response"`
	}{refused.message, next}, false)
}

func asFailure(err error) *api.Failure {
	var f *api.Failure
	if errors.As(err, &f) {
		return f
	}
	return api.Crash(err.Error())
}

func (x *exchange) wrap(envelope wire.Envelope, status int, message string, response any, succeeded bool) reply {
	inner := encode(status, response)
	if envelope == wire.NoEnvelope || inner.status != status {
		return inner
	}
	defer buffers.Put(inner.body)
	raw := wirejson.Raw(*inner.body)
	if envelope == wire.StatusEnvelope {
		return encode(x.route.Status, &statusEnvelope{Response: raw, Message: message, Status: status})
	}
	if succeeded && isFalsy(raw) {
		raw = wirejson.Raw("{}")
	} else if _, none := response.(api.NoResponse); none {
		raw = nil
	}
	return encode(status, &standardEnvelope{
		Response: raw, StatusCode: status, Message: message, Timestamp: x.Now, Path: x.Request.URL.RequestURI(),
	})
}

func isFalsy(value []byte) bool {
	switch string(value) {
	case "null", "0", "false", `""`:
		return true
	}
	return false
}

func encode(status int, value any) reply {
	buffer := buffers.Get().(*[]byte)
	var err error
	if *buffer, err = wirejson.Append((*buffer)[:0], value); err != nil {
		const failed = http.StatusInternalServerError
		return encode(failed, &standardEnvelope{StatusCode: failed, Message: "prmstest cannot write its answer: " + err.Error()})
	}
	return reply{status: status, body: buffer}
}
