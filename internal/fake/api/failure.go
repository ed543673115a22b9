package api

import "net/http"

// Failure is an answer other than the operation's own. PRMS sends some with a 2xx status.
type Failure struct {
	Status  int
	Message string
	// Response is the envelope's response, of whichever type the route puts there.
	Response any
	// Thrown failures reach PRMS's exception filter, so they have the standard envelope on every route.
	Thrown bool
}

func (f *Failure) Error() string { return f.Message }

// Fail returns a failure whose response is {}.
func Fail(status int, message string) *Failure {
	return &Failure{Status: status, Message: message, Response: struct{}{}}
}

// With returns the failure with another response.
func (f *Failure) With(response any) *Failure {
	changed := *f
	changed.Response = response
	return &changed
}

// Uncaught returns the failure as it is when no service catches it: its envelope has no response.
func (f *Failure) Uncaught() *Failure {
	return &Failure{Status: f.Status, Message: f.Message, Response: NoResponse{}, Thrown: true}
}

// NoResponse leaves the response out of the envelope.
type NoResponse struct{}

// Flagged returns a failure whose response is {"error": true}, as PRMS fills in when its code gives none.
func Flagged(status int, message string) *Failure {
	return Fail(status, message).With(struct {
		Error bool `json:"error"`
	}{true})
}

// Crash returns the 500 of an error that a PRMS service caught.
func Crash(message string) *Failure { return Flagged(http.StatusInternalServerError, message) }

// Exception returns one of the framework's own HTTP exceptions.
func Exception(status int, message string) *Failure {
	return &Failure{Status: status, Message: message, Thrown: true, Response: struct {
		Message    string `json:"message"`
		Error      string `json:"error"`
		StatusCode int    `json:"statusCode"`
	}{message, http.StatusText(status), status}}
}

// Found is for the lists that PRMS turns into a 404 when they are empty.
func Found[View any](views []View, message string) ([]View, error) {
	if len(views) == 0 {
		return nil, Fail(http.StatusNotFound, message)
	}
	return views, nil
}
