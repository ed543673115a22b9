package fake

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"testing/iotest"
)

// MemoryTransport calls a handler with no socket and no goroutine, so it works inside testing/synctest.
type MemoryTransport struct{ Handler http.Handler }

// RoundTrip turns an aborted handler into the errors of a dropped connection.
func (t MemoryTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	if r.Body != nil {
		defer r.Body.Close()
	}
	if err := r.Context().Err(); err != nil {
		return nil, err
	}
	arriving := *r
	arriving.RemoteAddr, arriving.RequestURI, arriving.Host = "127.0.0.1:0", r.URL.RequestURI(), r.URL.Host
	if arriving.Body == nil {
		arriving.Body = http.NoBody
	}
	recorder := httptest.NewRecorder()
	aborted := t.serve(recorder, &arriving)
	if err := r.Context().Err(); err != nil {
		return nil, err
	}
	if aborted && !recorder.Flushed {
		return nil, fmt.Errorf("prmstest: connection dropped: %w", io.EOF)
	}
	response := recorder.Result()
	response.Request = r
	if aborted {
		response.Body = io.NopCloser(io.MultiReader(response.Body, iotest.ErrReader(io.ErrUnexpectedEOF)))
	}
	return response, nil
}

func (t MemoryTransport) serve(w http.ResponseWriter, r *http.Request) (aborted bool) {
	defer func() {
		cause := recover()
		if aborted = cause == http.ErrAbortHandler; cause != nil && !aborted { //nolint:errorlint // net/http compares it so
			panic(cause)
		}
	}()
	t.Handler.ServeHTTP(w, r)
	return false
}
