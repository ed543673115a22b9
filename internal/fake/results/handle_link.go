package results

import (
	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
)

// CheckHandleLink fails, as PRMS does, for a link into the publication repository that names no publication.
func CheckHandleLink(s *store.Store, link string) *api.Failure {
	if repositoryLink.MatchString(link) && s.PublicationByHandle(link) == nil {
		return api.Crash("Cannot read properties of null (reading 'Handle')")
	}
	return nil
}
