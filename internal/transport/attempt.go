package transport

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"math"
	"net"
	"net/http"
	"sync"
	"time"
)

const (
	maxErrorBytes = 1 << 20
	// maxTrustedLength is how much is allocated on the word of a Content-Length alone.
	maxTrustedLength = 16 << 20
)

// sharedPool serves every client that brings no HTTP client, so that a client needs no closing.
var sharedPool = sync.OnceValue(func() *http.Transport {
	return &http.Transport{
		Proxy:               http.ProxyFromEnvironment,
		DialContext:         (&net.Dialer{Timeout: 30 * time.Second}).DialContext,
		ForceAttemptHTTP2:   true,
		TLSHandshakeTimeout: 10 * time.Second,
		MaxIdleConns:        512,
		MaxIdleConnsPerHost: 128,
		// Node closes a connection that has been idle for 5 s. A write that met that close could not be repeated.
		IdleConnTimeout: 4 * time.Second,
	}
})

// attempter makes single exchanges on the network.
type attempter struct {
	network  http.RoundTripper
	timeout  time.Duration
	maxBytes int64
	logger   *slog.Logger
}

// send sends a copy of req with the given header, and reads the whole answer: that frees the connection, and
// lets the layers above look at a 401's flags and see a body that broke off.
func (a *attempter) send(req *http.Request, header http.Header, body io.ReadCloser) (*http.Response, error) {
	started := time.Now()
	ctx, cancel := context.WithDeadline(req.Context(), started.Add(a.timeout))
	defer cancel()
	out := req.WithContext(ctx)
	out.Header, out.Body = header, body

	resp, err := a.network.RoundTrip(out)
	if err != nil {
		err = a.nameTimeout(ctx, req, err)
		a.log(req, started, slog.Any("error", err))
		return nil, err
	}
	read := a.read(req, resp)
	if read.err != nil {
		read.err = a.nameTimeout(ctx, req, read.err)
	}
	resp.Body, resp.Request = read, req
	if resp.Header == nil {
		resp.Header = http.Header{}
	}
	a.log(req, started, slog.Int("status", resp.StatusCode))
	return resp, nil
}

// log leaves out the query, which holds what users typed.
func (a *attempter) log(req *http.Request, started time.Time, outcome slog.Attr) {
	if ctx := req.Context(); a.logger.Enabled(ctx, slog.LevelDebug) {
		a.logger.LogAttrs(ctx, slog.LevelDebug, "prms: request",
			slog.String("method", req.Method), slog.String("path", req.URL.EscapedPath()), outcome, slog.Duration("took", time.Since(started)))
	}
}

// nameTimeout tells the attempt's own timeout from the caller's deadline.
func (a *attempter) nameTimeout(attempt context.Context, req *http.Request, err error) error {
	if attempt.Err() != nil && req.Context().Err() == nil {
		return timeoutError(a.timeout)
	}
	return err
}

type timeoutError time.Duration

func (e timeoutError) Error() string { return "no answer within " + time.Duration(e).String() }
func (timeoutError) Timeout() bool   { return true }
func (timeoutError) Unwrap() error   { return context.DeadlineExceeded }

// read takes an answer's body into memory, up to the limit, and closes it.
func (a *attempter) read(req *http.Request, resp *http.Response) *readBody {
	body := new(readBody)
	if resp.Body == nil {
		return body
	}
	defer resp.Body.Close()

	limit, failed := min(a.maxBytes, math.MaxInt64-1), resp.StatusCode >= http.StatusMultipleChoices
	if failed {
		limit = maxErrorBytes
	}
	length := resp.ContentLength
	switch {
	case req.Method == http.MethodHead:
	case length > limit && !failed:
		body.err = tooLarge(limit)
	case length > 0 && length <= min(limit, maxTrustedLength):
		body.data, body.err = readAnnounced(resp.Body, length, limit)
	default:
		body.data, body.err = io.ReadAll(io.LimitReader(resp.Body, limit+1))
	}
	if int64(len(body.data)) > limit {
		body.data, body.err = bytes.Clone(body.data[:min(limit, maxErrorBytes)]), tooLarge(limit)
	}
	return body
}

// readAnnounced reads a body of known length with one allocation. It asks for a byte more, because finding the
// end is what frees the connection, and because another RoundTripper's length may be wrong.
func readAnnounced(body io.Reader, length, limit int64) ([]byte, error) {
	data := make([]byte, 0, length+1)
	for len(data) < cap(data) {
		n, err := body.Read(data[len(data):cap(data)])
		data = data[:len(data)+n]
		if errors.Is(err, io.EOF) {
			return data, nil
		} else if err != nil {
			return data, err
		}
	}
	rest, err := io.ReadAll(io.LimitReader(body, limit-length))
	return append(data, rest...), err
}

func tooLarge(limit int64) error {
	return fmt.Errorf("%w: over %d bytes", ErrResponseTooLarge, limit)
}

// readBody is an answer's body in memory, and the error that cut it short, if one did.
type readBody struct {
	data   []byte
	err    error
	offset int
}

func (b *readBody) Read(p []byte) (int, error) {
	if b.offset < len(b.data) {
		n := copy(p, b.data[b.offset:])
		b.offset += n
		return n, nil
	}
	if b.err != nil {
		return 0, b.err
	}
	return 0, io.EOF
}

func (*readBody) Close() error { return nil }

// bodyOf returns the body of an answer that came through an attempter.
func bodyOf(resp *http.Response) *readBody {
	if body, ok := resp.Body.(*readBody); ok {
		return body
	}
	return new(readBody)
}
