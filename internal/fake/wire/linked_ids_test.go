package wire

import (
	"slices"
	"testing"

	"github.com/prms-go/sdk/internal/wirejson"
)

func TestLinkedResultsAreIDsOrObjects(t *testing.T) {
	for sent, want := range map[string][]int64{
		`[3,"4"]`:    {3, 4},
		`3`:          {3},
		`{"id":"1"}`: {1},
		`null`:       {},
		`[{"id":3},{"result_id":"4"},{"id":1,"selected":false}]`: {3, 4},
		`[{"id":3,"is_active":false},4]`:                         {4},
	} {
		var req SaveContributorsRequest
		err := wirejson.Unmarshal([]byte(`{"linked_results":`+sent+`}`), &req)
		if err != nil || !slices.Equal(req.LinkedResultIDs, want) {
			t.Errorf("%s: got %v, %v; want %v", sent, req.LinkedResultIDs, err, want)
		}
	}
}
