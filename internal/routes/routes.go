// Package routes lists every route of PRMS, and finds the one that a request reaches.
package routes

import (
	_ "embed"
	"strings"
	"sync"
)

// Route is one of PRMS's routes.
type Route struct {
	Index  int // position in All
	Method string
	Path   string // with {parameters}
	State  string // Live, or why the spec leaves it out
}

// Live is the state of the routes that the spec holds.
const Live = "live"

// The order of the lines is the order in which PRMS tries them.
//
//go:embed routes.tsv
var table string

// All returns the routes in the order that PRMS matches them. Callers must not change them.
var All = sync.OnceValue(func() []Route {
	var all []Route
	for line := range strings.Lines(table) {
		columns := strings.Fields(line)
		all = append(all, Route{Index: len(all), Method: columns[0], Path: columns[1], State: columns[2]})
	}
	return all
})

// Match returns the route that PRMS would run for an escaped path: the first that fits, in any case, with or
// without a trailing slash.
func Match(method, escapedPath string) (route *Route, ok bool) {
	if root := trees()[method]; root != nil && strings.HasPrefix(escapedPath, "/") {
		route = root.match(strings.TrimSuffix(escapedPath, "/"))
	}
	return route, route != nil
}

// node is a tree of path segments.
type node struct {
	literals  map[string]*node
	parameter *node
	route     *Route
}

var trees = sync.OnceValue(func() map[string]*node {
	roots := map[string]*node{}
	for i, route := range All() {
		if roots[route.Method] == nil {
			roots[route.Method] = new(node)
		}
		at := roots[route.Method]
		for _, segment := range strings.Split(strings.TrimSuffix(route.Path, "/"), "/")[1:] {
			at = at.grow(segment)
		}
		if at.route == nil {
			at.route = &All()[i]
		}
	}
	return roots
})

func (n *node) grow(segment string) *node {
	if IsParameter(segment) {
		if n.parameter == nil {
			n.parameter = new(node)
		}
		return n.parameter
	}
	if n.literals == nil {
		n.literals = map[string]*node{}
	}
	segment = strings.ToLower(segment)
	if n.literals[segment] == nil {
		n.literals[segment] = new(node)
	}
	return n.literals[segment]
}

// match takes the rest of a path: empty, or starting with a slash.
func (n *node) match(path string) *Route {
	if n == nil {
		return nil
	}
	if path == "" {
		return n.route
	}
	segment, rest := path[1:], ""
	if i := strings.IndexByte(segment, '/'); i >= 0 {
		segment, rest = segment[:i], segment[i:]
	}
	if segment == "" {
		return nil
	}
	first := n.literals[strings.ToLower(segment)].match(rest)
	if other := n.parameter.match(rest); other != nil && (first == nil || other.Index < first.Index) {
		return other
	}
	return first
}

// IsParameter reports whether a segment of a route's path is a {parameter}.
func IsParameter(segment string) bool { return strings.HasPrefix(segment, "{") }
