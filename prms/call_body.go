package prms

import (
	"bytes"
	"errors"
	"mime/multipart"
	"reflect"
	"strconv"

	"github.com/prms-go/sdk/internal/wirejson"
)

func (c call) encodeBody() (contentType string, body []byte, err error) {
	if c.body == nil {
		return "", nil, nil
	}
	if body, err = c.encodeJSON(); err != nil {
		return "", nil, invalidf("%s: %v", c.op.name, err)
	}
	if !c.multipart {
		return "application/json", body, nil
	}
	var form bytes.Buffer
	writer := multipart.NewWriter(&form)
	err = errors.Join(writer.WriteField("jsonData", string(body)), writer.Close())
	return writer.FormDataContentType(), form.Bytes(), err
}

// encodeJSON writes the request's struct, then adds the fields that came as arguments.
func (c call) encodeJSON() ([]byte, error) {
	body, err := wirejson.Append(make([]byte, 0, 256), c.body)
	if err != nil {
		return nil, err
	}
	for _, field := range c.fields {
		if body = body[:len(body)-1]; len(body) > 1 {
			body = append(body, ',')
		}
		value := field.value
		if field.quoted {
			value = quoted(reflect.ValueOf(value))
		}
		if body, err = wirejson.Append(append(strconv.AppendQuote(body, field.name), ':'), value); err != nil {
			return nil, err
		}
		body = append(body, '}')
	}
	return body, nil
}

func quoted(value reflect.Value) any {
	if value.Kind() != reflect.Slice {
		return urlText(value, "")
	}
	texts := make([]string, value.Len())
	for i := range texts {
		texts[i] = urlText(value.Index(i), "")
	}
	return texts
}
