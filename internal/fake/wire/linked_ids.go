package wire

import (
	"bytes"
	"encoding/json"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/wirejson"
)

// LinkedIDs is the results that an innovation links to. PRMS takes one or a list, each as an id or as an object.
type LinkedIDs []int64

// UnmarshalJSON leaves out objects that are not selected.
func (ids *LinkedIDs) UnmarshalJSON(data []byte) error {
	var items []json.RawMessage
	if json.Unmarshal(data, &items) != nil {
		items = []json.RawMessage{data}
	}
	*ids = LinkedIDs{}
	for _, item := range items {
		var link struct {
			ID       opt.Of[int64] `json:"id"`
			ResultID opt.Of[int64] `json:"result_id"`
			Selected opt.Of[bool]  `json:"selected"`
			Active   opt.Of[bool]  `json:"is_active"`
		}
		var err error
		if bytes.HasPrefix(bytes.TrimSpace(item), []byte("{")) {
			err = wirejson.Unmarshal(item, &link)
		} else {
			err = wirejson.Unmarshal(item, &link.ID)
		}
		if err != nil {
			return err
		}
		dropped := link.Selected.Is(false) || !link.Selected.Given() && link.Active.Is(false)
		if id := link.ID.Or(link.ResultID.Value); id > 0 && !dropped {
			*ids = append(*ids, id)
		}
	}
	return nil
}
