package wire

import (
	"bytes"

	"github.com/prms-go/sdk/internal/wirejson"
)

// UnmarshalJSON also reads a bare id, which PRMS accepts in place of the object.
func (p *ProjectInput) UnmarshalJSON(data []byte) error {
	if !bytes.HasPrefix(bytes.TrimSpace(data), []byte("{")) {
		return wirejson.Unmarshal(data, &p.ProjectID)
	}
	type fields ProjectInput
	return wirejson.Unmarshal(data, (*fields)(p))
}
