package results

import (
	"net/http"
	"regexp"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
)

var (
	decimal    = regexp.MustCompile(`^-?\d+(\.\d*)?$`)
	columnName = regexp.MustCompile(`^[\pL\d_]+$`)
)

// idInQuery is for a route that writes the result id of its path into the text of a query, where a word names a column.
func idInQuery(route api.Route) api.Route {
	return checkingID(route, func(text string) error {
		switch {
		case strings.EqualFold(text, "null"):
			return nil
		case columnName.MatchString(text):
			return noSuchColumn(text)
		}
		return api.QueryFailed("ResultRepository", badSQL)
	})
}

// idAsNumber is for a route that makes a number of the id first, so that any other text reaches the database as NaN.
func idAsNumber(route api.Route, response func(status int, message string) *api.Failure) api.Route {
	return checkingID(route, func(string) error { return response(http.StatusInternalServerError, unknownColumn("NaN")) })
}

// checkingID asks refuse about an id that is no number. One with a fraction names no result.
func checkingID(route api.Route, refuse func(text string) error) api.Route {
	serve := route.Serve
	route.Serve = func(c *api.Call) (any, error) {
		text := strings.TrimSpace(c.PathValues[0])
		if parts := decimal.FindStringSubmatch(text); parts == nil {
			if err := refuse(text); err != nil {
				return nil, err
			}
		} else if strings.Trim(parts[1], ".0") != "" {
			c.PathValues[0] = "0"
		}
		return serve(c)
	}
	return route
}

func noSuchColumn(name string) error {
	return api.QueryFailed("ResultRepository", "QueryFailedError: "+unknownColumn(name))
}

func unknownColumn(name string) string { return "Unknown column '" + name + "' in 'WHERE'" }
