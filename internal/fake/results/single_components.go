package results

import (
	"encoding/json"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
)

// AcceptSingleComponents lets a save of general information name one component of an impact area without a list.
func AcceptSingleComponents(route api.Route) api.Route {
	serve := route.Serve
	route.Serve = func(c *api.Call) (any, error) {
		c.RawBody = withListedComponents(c.RawBody)
		return serve(c)
	}
	return route
}

func withListedComponents(body []byte) []byte {
	var fields map[string]json.RawMessage
	if json.Unmarshal(body, &fields) != nil {
		return body
	}
	for name, value := range fields {
		var id json.Number
		if strings.HasSuffix(name, "_impact_area_id") && json.Unmarshal(value, &id) == nil && id != "" {
			fields[name] = json.RawMessage("[" + id + "]")
		}
	}
	listed, err := json.Marshal(fields)
	if err != nil {
		return body
	}
	return listed
}
