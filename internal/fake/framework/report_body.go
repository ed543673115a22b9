package framework

import (
	"bytes"
	"encoding/json"

	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
)

// decodeReport reads a body as loosely as PRMS does: indicators may be one object, projects that are not a list are
// ignored, and text where a number belongs is refused or dropped only when it is used.
func decodeReport(body []byte) (req wire.ReportResultRequest, err error) {
	if len(body) == 0 {
		return req, nil
	}
	var fields map[string]any
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.UseNumber()
	if decoder.Decode(&fields) == nil {
		loosen(fields)
		if body, err = json.Marshal(fields); err != nil {
			return req, err
		}
	}
	err = wirejson.Unmarshal(body, &req)
	return req, err
}

func loosen(fields map[string]any) {
	if one, ok := fields["indicators"].(map[string]any); ok {
		fields["indicators"] = []any{one}
	}
	if _, ok := fields["bilateral_project"].([]any); !ok {
		delete(fields, "bilateral_project")
	}
	readNumber(fields, "toc_result_id")
	readNumber(fields["result"], "initiative_id")
	readNumber(fields, "contributing_indicator")
	indicators, _ := fields["indicators"].([]any)
	for _, indicator := range indicators {
		readNumber(indicator, "contributing_indicator")
	}
}

// readNumber replaces an object's text field with its number. Text that is none becomes -1, which PRMS treats alike.
func readNumber(object any, key string) {
	fields, _ := object.(map[string]any)
	if text, ok := fields[key].(string); ok {
		n, ok := number(text)
		if !ok {
			n = -1
		}
		fields[key] = n
	}
}
