package api

import (
	"net/http"
	"net/url"

	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
)

// Route joins a handler to an operation.
type Route struct {
	*wire.Operation
	// Serve returns the envelope's response. A stand-in has ServeRaw instead.
	Serve    func(*Call) (any, error)
	ServeRaw func(*Call, http.ResponseWriter)
}

// Handle returns the route of a handler. A body that does not fit its type is a 400 before the handler runs.
func Handle[In, Out any](endpoint wire.Endpoint[In, Out], handler func(*Call, In) (Out, error)) Route {
	return handle(endpoint, handler, true)
}

// HandleRaw is Handle for a handler that reads Call.RawBody itself.
func HandleRaw[In, Out any](endpoint wire.Endpoint[In, Out], handler func(*Call, In) (Out, error)) Route {
	return handle(endpoint, handler, false)
}

func handle[In, Out any](endpoint wire.Endpoint[In, Out], handler func(*Call, In) (Out, error), decode bool) Route {
	return Route{Operation: &endpoint.Operation, Serve: func(c *Call) (any, error) {
		var in In
		if endpoint.Bind != nil {
			if body := endpoint.Bind(&in, c.PathValues, c.query()); decode {
				if err := c.decodeBody(body); err != nil {
					return nil, err
				}
			}
		}
		out, err := handler(c, in)
		return &out, err
	}}
}

// NeedsBody returns the route failing so when no body was sent, or none of a type that PRMS parses.
func (r Route) NeedsBody(failure *Failure) Route {
	serve := r.Serve
	r.Serve = func(c *Call) (any, error) {
		if c.RawBody == nil {
			return nil, failure
		}
		return serve(c)
	}
	return r
}

func (c *Call) query() url.Values {
	if c.Request.URL.RawQuery == "" {
		return nil
	}
	return c.Request.URL.Query()
}

func (c *Call) decodeBody(body any) error {
	if body == nil || c.RawBody == nil {
		return nil
	}
	if err := wirejson.Unmarshal(c.RawBody, body); err != nil {
		return Exception(http.StatusBadRequest, "Invalid body: "+err.Error())
	}
	return nil
}

// Raw returns the route of a stand-in for a service outside PRMS. Its path lies under /_mock/ and may have
// {parameters}; Call.RawBody is the body, whatever its type.
func Raw(method, path string, handler func(*Call, http.ResponseWriter)) Route {
	return Route{Operation: &wire.Operation{Method: method, Path: path}, ServeRaw: handler}
}
