package directory

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func setting(p *store.Parameter) wire.Setting {
	return wire.Setting{Name: p.Name, Value: p.Value, Description: p.Description}
}

func listSettings(c *api.Call, _ wire.SettingsListInput) ([]wire.Setting, error) {
	return store.Map(c.Parameters.All(), setting), nil
}

func listSettingsByCategory(c *api.Call, in wire.SettingsListByCategoryInput) ([]wire.Setting, error) {
	return store.Map(c.Parameters.Where(func(p *store.Parameter) bool { return p.CategoryID == in.Category }), setting), nil
}

func platformSettings(c *api.Call, _ wire.SettingsPlatformInput) (wire.PlatformSettings, error) {
	return wire.PlatformSettings{
		InQA:            switchValue(c.ParameterByName("pgv_in_qa")),
		ReportingClosed: switchValue(c.ParameterByName("pgv_result_is_closed")),
		IPSRClosed:      switchValue(c.ParameterByName("pgv_ipsr_is_closed")),
		SGP02ToCPhaseID: switchValue(c.ParameterByName("sgp_02_toc_version")),
	}, nil
}

// switchValue turns "0" and "1" into booleans, and leaves any other value as text.
func switchValue(p *store.Parameter) json.RawMessage {
	switch {
	case p == nil:
		return nil
	case !p.Value.Valid:
		return json.RawMessage("null")
	case p.Value.Is("0"), p.Value.Is("1"):
		return strconv.AppendBool(nil, p.Value.Is("1"))
	}
	text, _ := json.Marshal(p.Value.Value) // a string always encodes
	return text
}

func getSetting(c *api.Call, in wire.SettingsGetInput) (wire.Setting, error) {
	parameter := c.ParameterByName(in.Name)
	if parameter == nil {
		return wire.Setting{}, api.Fail(http.StatusOK, "Global parameters found")
	}
	view := setting(parameter)
	view.Category = parameter.CategoryID
	view.CategoryName = opt.NonZero(store.OrZero(c.ParameterCategories.Get(parameter.CategoryID)).Name)
	return view, nil
}

func updateSetting(c *api.Call, in wire.SettingsUpdateInput) (wire.Nothing, error) {
	parameter := c.ParameterByName(in.Body.Name.Value)
	switch {
	case !c.IsAdmin(c.Caller.ID):
		return wire.Nothing{}, api.Fail(http.StatusForbidden, "You do not have permission to perform this action")
	case in.Body.Name.Value == "":
		return wire.Nothing{}, api.Fail(http.StatusBadRequest, "Invalid data")
	case parameter == nil:
		return wire.Nothing{}, api.Fail(http.StatusNotFound, "Global parameter not found")
	}
	parameter.Value.Merge(storedValue(in.Body.Value, c.RawBody))
	return wire.Nothing{}, nil
}

// storedValue gives a JSON boolean as the database stores it.
func storedValue(value opt.Of[string], body []byte) opt.Of[string] {
	var sent struct {
		Flag *bool `json:"value"`
	}
	switch {
	case json.Unmarshal(body, &sent) != nil || sent.Flag == nil:
		return value
	case *sent.Flag:
		return opt.Some("1")
	}
	return opt.Some("0")
}

func narrative(c *api.Call, in wire.SettingsNarrativeInput) (wire.Narrative, error) {
	return showNarrative(c, c.Narratives.Get(in.NarrativeID), "id", in.NarrativeID)
}

func narrativeByName(c *api.Call, in wire.SettingsNarrativeByNameInput) (wire.Narrative, error) {
	return showNarrative(c, c.Narratives.Find(func(n *store.Narrative) bool { return strings.EqualFold(n.Name, in.Name) }), "name", in.Name)
}

func showNarrative[Key any](c *api.Call, n *store.Narrative, column string, key Key) (wire.Narrative, error) {
	if n == nil {
		return wire.Narrative{}, api.Crash(noSuchRow("GlobalNarrative", column, key)).Uncaught()
	}
	c.Say(fmt.Sprintf("Parameter found with %s: %v", column, key))
	return wire.Narrative{ID: n.ID, Name: n.Name, Text: n.Value}, nil
}
