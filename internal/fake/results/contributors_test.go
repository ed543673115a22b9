package results

import (
	"testing"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

func TestANullListStillRunsItsPartOfTheSave(t *testing.T) {
	s := store.New()
	r := s.Results.Get(1)
	partner := s.AddPartner(r, store.PartnerRolePartner, 900, 3)
	c := &api.Call{Store: s, RawBody: []byte(`{"institutions":null}`)}
	if err := saveContributors(c, r, wire.SaveContributorsRequest{}); err != nil || partner.Active {
		t.Errorf("error %v, partner active %t; want the partner removed", err, partner.Active)
	}
}
