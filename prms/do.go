package prms

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/url"
	"reflect"
	"strings"
	"sync"

	"github.com/prms-go/sdk/internal/routes"
	"github.com/prms-go/sdk/internal/wirejson"
)

const jsonContentType = "application/json"

// Do calls any route, with the session, retries and errors of the typed methods.
//
// The path is below the base URL and may hold a query. Escape the values in it, with [url.PathEscape] and
// [url.Values]. The body is nil for none; a []byte, [json.RawMessage] or [io.Reader] that holds JSON; or a value
// to send as JSON.
//
// The answer is taken out of its envelope, if it has one, and read into out, which is a pointer or nil. A field
// of out reads every spelling that PRMS has for its type: an int reads 7 and "7", and a bool true and 1.
func (c *Client) Do(ctx context.Context, method, path string, body, out any) error {
	method = strings.ToUpper(method)
	if method == "" || strings.Trim(method, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
		return invalidf("%q is not an HTTP method", method)
	}
	target, err := escapeTarget(path)
	if err != nil {
		return err
	}
	if pointer := reflect.ValueOf(out); out != nil && (pointer.Kind() != reflect.Pointer || pointer.IsNil()) {
		return invalidf("out must be nil or point to a value, not be a %T", out)
	}
	data, err := encodeOwnBody(body)
	if err != nil {
		return invalidf("the body of %s cannot be sent: %w", method, err)
	}
	contentType := ""
	if len(data) > 0 {
		contentType = jsonContentType
	}
	return c.core.exchangeAs(ctx, reading{operation: operationAt(method, target), byUser: true}, target, contentType, data, out)
}

func encodeOwnBody(body any) ([]byte, error) {
	switch body := body.(type) {
	case []byte:
		return body, nil
	case json.RawMessage:
		return body, nil
	}
	if value := reflect.ValueOf(body); body == nil || value.Kind() == reflect.Pointer && value.IsNil() {
		return nil, nil
	}
	if reader, ok := body.(io.Reader); ok {
		return io.ReadAll(reader)
	}
	return wirejson.Marshal(body)
}

// escapeTarget checks a path and query that a user wrote, and escapes what may not stand in a request line.
func escapeTarget(target string) (string, error) {
	path, _, _ := strings.Cut(target, "?")
	if strings.Contains(path, "://") || strings.HasPrefix(path, "//") {
		return "", invalidf("the path must be below the base URL, such as /api/results/get/1, and not a whole URL")
	}
	if path != "/" {
		for segment := range strings.SplitSeq(strings.TrimSuffix(strings.TrimPrefix(path, "/"), "/"), "/") {
			switch text, err := url.PathUnescape(segment); {
			case err != nil:
				return "", invalidf("the path %q has a %% that starts no escape: use url.PathEscape", path)
			case text == "" || text == "." || text == "..":
				return "", invalidf("the path %q has a segment that is empty, . or ..", path)
			}
		}
	}
	if target[0] != '/' {
		target = "/" + target
	}
	unsafe := func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune("\"#<>\\^`{|}", r) }
	if !strings.ContainsFunc(target, unsafe) {
		return target, nil
	}
	var escaped []byte
	for _, b := range []byte(target) {
		if unsafe(rune(b)) {
			escaped = fmt.Appendf(escaped, "%%%02X", b)
		} else {
			escaped = append(escaped, b)
		}
	}
	return string(escaped), nil
}

// operationAt returns the operation that a request reaches, so that Do knows the oddities of its answers.
func operationAt(method, target string) *operation {
	path, _, _ := strings.Cut(target, "?")
	if route, ok := routes.Match(method, path); ok {
		if op := operationsByRoute()[route.Index]; op != nil {
			return op
		}
	}
	return &operation{method: method}
}

var operationsByRoute = sync.OnceValue(func() map[int]*operation {
	byRoute := make(map[int]*operation, len(operations))
	for _, op := range operations {
		if route, ok := routes.Match(op.method, op.path); ok {
			byRoute[route.Index] = op
		}
	}
	return byRoute
})
