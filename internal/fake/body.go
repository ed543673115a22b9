package fake

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/wirejson"
)

const maxBody = 50 << 20

// readBody takes the body in, and refuses bad JSON before any token is looked at, as PRMS does.
func (x *exchange) readBody() error {
	r := x.Request
	if r.Body == nil || r.Body == http.NoBody {
		return nil
	}
	var err error
	if r.ContentLength <= maxBody {
		body := bytes.NewBuffer(make([]byte, 0, max(r.ContentLength, 0)+bytes.MinRead))
		_, err = body.ReadFrom(io.LimitReader(r.Body, maxBody+1))
		x.body = body.Bytes()
	}
	switch {
	case r.ContentLength > maxBody || len(x.body) > maxBody:
		return api.Fail(http.StatusRequestEntityTooLarge, "request entity too large")
	case err != nil:
		return api.Fail(http.StatusBadRequest, "request aborted")
	case len(x.body) == 0 || x.route != nil && x.route.ServeRaw != nil:
		return nil
	case strings.HasPrefix(strings.ToLower(r.Header.Get("Content-Type")), "application/json"):
		return x.takeJSON(bytes.TrimPrefix(x.body, []byte("\ufeff")))
	}
	return nil
}

func (x *exchange) takeJSON(body []byte) error {
	if err := wirejson.Check(body); err != nil {
		reason := err.Error()
		return api.Exception(http.StatusBadRequest, strings.ToUpper(reason[:1])+reason[1:])
	}
	if first := bytes.TrimSpace(body)[0]; first != '{' && first != '[' {
		return api.Exception(http.StatusBadRequest, "The JSON body must be an object or a list")
	}
	x.RawBody = body
	return nil
}

// readForm finds the JSON inside a multipart body.
func (x *exchange) readForm() error {
	if !x.route.Multipart {
		return nil
	}
	x.RawBody = nil
	kind, parameters, _ := mime.ParseMediaType(x.Request.Header.Get("Content-Type"))
	if kind == "multipart/form-data" {
		form := multipart.NewReader(bytes.NewReader(x.body), parameters["boundary"])
		for {
			part, err := form.NextPart()
			if err == io.EOF { //nolint:errorlint // a form that is cut short wraps io.EOF
				break
			}
			if err == nil {
				err = x.takePart(part)
			}
			if failure := new(api.Failure); errors.As(err, &failure) {
				return failure
			} else if err != nil {
				return api.Exception(http.StatusBadRequest, "Multipart: Unexpected end of form")
			}
		}
	}
	if x.RawBody == nil {
		return api.Fail(http.StatusInternalServerError, `"undefined" is not valid JSON`)
	}
	return nil
}

func (x *exchange) takePart(part *multipart.Part) error {
	content, err := io.ReadAll(part)
	if err != nil || part.FormName() != "jsonData" {
		return err
	}
	return x.takeJSON(content)
}
