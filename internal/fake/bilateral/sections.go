package bilateral

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// sections answers 501 until the mock has the knowledge product and innovation use sections.
var sections unserved

type unserved struct{}

var errUnserved = api.Fail(501, "The mock does not serve this result type yet.")

func (unserved) RefuseReported(*store.Store, string) error { return errUnserved }
func (unserved) LookupPublication(*store.Store, string, int64, int, bool) (wire.Publication, error) {
	return wire.Publication{}, errUnserved
}
func (unserved) AttachPublication(*store.Store, *store.Result, string, int64) error {
	return errUnserved
}
func (unserved) SaveInnovationUse(*store.Store, *store.Result, wire.SaveInnovationUseRequest, int64) error {
	return errUnserved
}
