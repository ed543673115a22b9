package prms

import (
	"bytes"
	"encoding/json"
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

// packageStep is a request in one of whose objects PRMS needs the package's id again, beside the one in the path.
type packageStep interface{ packagePart() string }

// encodeJSON writes the request's struct, then adds the fields that came as arguments.
func (c call) encodeJSON() ([]byte, error) {
	body, err := wirejson.Append(make([]byte, 0, 256), c.body)
	if err != nil {
		return nil, err
	}
	for _, field := range c.fields {
		if body, err = addField(body, field); err != nil {
			return nil, err
		}
	}
	if step, ok := c.body.(packageStep); ok {
		return addFieldWithin(body, step.packagePart(), argument{name: "result_innovation_package_id", value: c.path[0].value})
	}
	return body, nil
}

// addField puts a field at the end of a JSON object.
func addField(object []byte, field argument) ([]byte, error) {
	if object = object[:len(object)-1]; len(object) > 1 {
		object = append(object, ',')
	}
	value := field.value
	if field.quoted {
		value = quoted(reflect.ValueOf(value))
	}
	object, err := wirejson.Append(append(strconv.AppendQuote(object, field.name), ':'), value)
	return append(object, '}'), err
}

// addFieldWithin puts a field in the object that the body always has under a key.
func addFieldWithin(body []byte, key string, field argument) (_ []byte, err error) {
	var parts map[string]json.RawMessage
	if err := json.Unmarshal(body, &parts); err != nil {
		return nil, err
	}
	if parts[key], err = addField(parts[key], field); err != nil {
		return nil, err
	}
	return wirejson.Marshal(parts)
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
