package fake

import (
	"bytes"
	"encoding/json"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
)

const maxBody = 50 << 20

// readBody takes the body in, and refuses bad JSON before any token is looked at, as PRMS does.
func (x *exchange) readBody() error {
	r := x.Request
	if r.Body == nil || r.Body == http.NoBody {
		return x.parseBody()
	}
	var err error
	if r.ContentLength <= maxBody {
		body := bytes.NewBuffer(make([]byte, 0, max(r.ContentLength, 0)+bytes.MinRead))
		_, err = body.ReadFrom(io.LimitReader(r.Body, maxBody+1))
		x.body = body.Bytes()
	}
	switch {
	case r.ContentLength > maxBody || len(x.body) > maxBody:
		return api.Fail(http.StatusRequestEntityTooLarge, "request entity too large").Uncaught()
	case err != nil:
		return api.Fail(http.StatusBadRequest, "request aborted")
	case x.route != nil && x.route.ServeRaw != nil:
		return nil
	}
	return x.parseBody()
}

// parseBody leaves RawBody nil for a type that PRMS does not parse.
func (x *exchange) parseBody() error {
	kind, _, _ := strings.Cut(x.Request.Header.Get("Content-Type"), ";")
	switch strings.ToLower(strings.TrimSpace(kind)) {
	case "application/json":
		return x.takeJSON(bytes.TrimPrefix(x.body, []byte("\ufeff")))
	case "application/x-www-form-urlencoded":
		x.RawBody = fieldsAsJSON(string(x.body))
	}
	return nil
}

// takeJSON accepts only an object or a list, and reads nothing as an empty object.
func (x *exchange) takeJSON(body []byte) error {
	if len(body) == 0 {
		body = []byte("{}")
	}
	if value := bytes.TrimLeft(body, " \t\r\n"); len(value) > 0 && value[0] != '{' && value[0] != '[' {
		return api.Exception(http.StatusBadRequest, unexpectedToken([]rune(string(body)), len(body)-len(value)))
	}
	if fault := jsonFault(body); fault != "" {
		return api.Exception(http.StatusBadRequest, fault)
	}
	x.RawBody = body
	return nil
}

// fieldsAsJSON turns a URL-encoded form into an object of texts. A name that repeats, or ends in [], gives a list.
func fieldsAsJSON(form string) []byte {
	fields, _ := url.ParseQuery(form) // PRMS refuses no form
	object := map[string]json.RawMessage{}
	for name, values := range fields {
		if name, isList := strings.CutSuffix(name, "[]"); isList || len(values) > 1 {
			object[name], _ = json.Marshal(values) // texts always encode
		} else {
			object[name], _ = json.Marshal(values[0])
		}
	}
	encoded, _ := json.Marshal(object)
	return encoded
}

// readForm finds the JSON in the field jsonData.
func (x *exchange) readForm() error {
	if !x.route.Multipart {
		return nil
	}
	data, err := x.jsonData()
	if err != nil {
		return err
	}
	if data == nil {
		return api.Crash(`"undefined" is not valid JSON`).Uncaught()
	}
	if fault := jsonFault(data); fault != "" {
		return api.Exception(http.StatusBadRequest, fault) // PRMS crashes; the mock refuses all malformed JSON alike
	}
	x.RawBody = data
	return nil
}

func (x *exchange) jsonData() (data []byte, err error) {
	kind, parameters, _ := mime.ParseMediaType(x.Request.Header.Get("Content-Type"))
	switch {
	case kind == "multipart/form-data":
		return formField(multipart.NewReader(bytes.NewReader(x.body), parameters["boundary"]), "jsonData")
	case x.RawBody == nil:
		return nil, api.ReadOfUndefined("jsonData").Uncaught()
	}
	var fields struct {
		Data *string `json:"jsonData"`
	}
	if json.Unmarshal(x.RawBody, &fields) == nil && fields.Data != nil {
		data = []byte(*fields.Data)
	}
	return data, nil
}

func formField(form *multipart.Reader, name string) (value []byte, err error) {
	for {
		part, err := form.NextPart()
		if err == io.EOF { //nolint:errorlint // a form that is cut short wraps io.EOF
			return value, nil
		}
		if err == nil && part.FormName() == name {
			value, err = io.ReadAll(part)
		}
		if err != nil {
			return nil, api.Exception(http.StatusBadRequest, "Multipart: Unexpected end of form")
		}
	}
}
