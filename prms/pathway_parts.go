package prms

import (
	"net/http"
	"strconv"
	"strings"
)

// partsError returns the failures that a save of a package reported inside a 200, or nil. The first is the error's
// status and message, and the others are its details.
func partsError(op *operation, packageID ID, parts ...*savedPart) error {
	var failure *APIError
	for _, part := range parts {
		switch {
		case part == nil || part.Status < http.StatusBadRequest:
		case failure == nil:
			failure = packageError(op, packageID, part.Status, part.Message)
			failure.hint = "the parts of the step that are not named here were saved"
		default:
			failure.Details = append(failure.Details, part.Message)
		}
	}
	if failure == nil {
		return nil
	}
	return failure
}

func packageError(op *operation, packageID ID, status int, message string) *APIError {
	path := strings.Replace(op.path, "{resultId}", strconv.FormatInt(int64(packageID), 10), 1)
	return &APIError{StatusCode: status, Message: message, Method: op.method, Path: path}
}
