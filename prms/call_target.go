package prms

import (
	"net/url"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/routes"
	"github.com/prms-go/sdk/internal/wirejson"
)

// target returns the call's escaped path and query.
func (c call) target() (string, error) {
	path, err := c.fillPath()
	if err != nil || c.query == nil && c.params == nil {
		return path, err
	}
	query := url.Values{}
	for _, a := range c.query {
		addToQuery(query, a.name, a.options, reflect.ValueOf(a.value))
	}
	if params := reflect.Indirect(reflect.ValueOf(c.params)); params.IsValid() {
		for i := range params.NumField() {
			if field := params.Field(i); !field.IsZero() {
				name, options, _ := strings.Cut(params.Type().Field(i).Tag.Get("query"), ",")
				addToQuery(query, name, options, field)
			}
		}
	}
	if len(query) == 0 {
		return path, nil
	}
	return path + "?" + strings.ReplaceAll(query.Encode(), "+", "%20"), nil
}

func (c call) fillPath() (string, error) {
	if len(c.path) == 0 {
		return c.op.path, nil
	}
	path, rest, hasText := make([]byte, 0, 128), c.op.path, false
	for _, a := range c.path {
		value := reflect.ValueOf(a.value)
		text := urlText(value, a.options)
		if text == "" || text == "." || text == ".." {
			return "", invalidf("%s: the path parameter %s cannot be %q", c.op.name, a.name, text)
		}
		hasText = hasText || value.Kind() == reflect.String
		before, after, _ := strings.Cut(rest, "{")
		_, rest, _ = strings.Cut(after, "}")
		path = append(append(path, before...), url.PathEscape(text)...)
	}
	filled := string(append(path, rest...))
	if hasText {
		// No escape keeps a text such as "entities" from reaching the route of that name.
		if route, ok := routes.Match(c.op.method, filled); ok && route.Path != c.op.path {
			return "", invalidf("%s: PRMS would take %s for another route, %s", c.op.name, filled, route.Path)
		}
	}
	return filled, nil
}

func addToQuery(query url.Values, name, options string, value reflect.Value) {
	if o, ok := value.Interface().(interface{ sent() (any, bool) }); ok {
		if inner, sent := o.sent(); sent {
			addToQuery(query, name, options, reflect.ValueOf(inner))
		}
		return
	}
	if value.Kind() != reflect.Slice {
		query.Add(name, urlText(value, options))
		return
	}
	for i := range value.Len() {
		query.Add(name, urlText(value.Index(i), options))
	}
	if len(query[name]) > 1 && !strings.Contains(options, "repeat") {
		query.Set(name, strings.Join(query[name], ","))
	}
}

// sent returns the value to put in a query, which has no null.
func (o Optional[T]) sent() (any, bool) {
	return o.Value, !o.Null && (o.Valid || !reflect.ValueOf(&o.Value).Elem().IsZero())
}

// urlText goes by kind, since a closed set's String is for people.
func urlText(value reflect.Value, options string) string {
	switch value.Kind() {
	case reflect.Bool:
		return strconv.FormatBool(value.Bool())
	case reflect.Int, reflect.Int64:
		return strconv.FormatInt(value.Int(), 10)
	case reflect.Float64:
		return strconv.FormatFloat(value.Float(), 'f', -1, 64)
	case reflect.Struct:
		t, _ := reflect.TypeAssert[time.Time](value)
		if strings.Contains(options, "date") {
			return t.Format(time.DateOnly)
		}
		return t.UTC().Format(wirejson.TimeLayout)
	}
	return value.String()
}
