package bilateral

import (
	"fmt"
	"net/http"

	"github.com/prms-go/sdk/internal/fake/api"
)

func badRequest(format string, values ...any) error {
	return api.Exception(http.StatusBadRequest, fmt.Sprintf(format, values...))
}

func notFound(format string, values ...any) error {
	return api.Exception(http.StatusNotFound, fmt.Sprintf(format, values...))
}

// invalid is the validation pipe's refusal, which lists every fault.
func invalid(faults []string) error {
	return api.Fail(http.StatusBadRequest, "Bad Request Exception").With(struct {
		Message    []string `json:"message"`
		Error      string   `json:"error"`
		StatusCode int      `json:"statusCode"`
	}{faults, "Bad Request", http.StatusBadRequest})
}
