package prmstest_test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

// rawAnswer is what the server said to a request made without the SDK.
type rawAnswer struct {
	status  int
	header  http.Header
	body    string
	message string
}

func send(t testing.TB, srv *prmstest.Server, method, path, body string, headers ...string) rawAnswer {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), method, srv.URL+path, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	request.Header.Set("Content-Type", "application/json")
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	response, err := srv.HTTPClient().Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	var envelope struct{ Message string }
	_ = json.Unmarshal(text, &envelope) // a bare answer has no message
	return rawAnswer{response.StatusCode, response.Header, string(text), envelope.Message}
}

func (a rawAnswer) want(t testing.TB, status int, part string) {
	t.Helper()
	if a.status != status || !strings.Contains(a.body, part) {
		t.Errorf("got %d %.300s, want %d with %q", a.status, a.body, status, part)
	}
}

func draft(title string) prms.CreateResultRequest {
	return prms.CreateResultRequest{OwnerID: prmstest.ProgramSP01, Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: title}
}

func isStored(t testing.TB, srv *prmstest.Server, title string) bool {
	t.Helper()
	answer := send(t, srv, "GET", "/api/results/check-title-uniqueness?title="+title, "", "auth", srv.Token(prmstest.Lead))
	return strings.Contains(answer.body, `"isUnique":false`)
}

// panicOf returns the message with which a server that has no test refuses a call.
func panicOf(call func()) (message string) {
	defer func() { message = fmt.Sprint(recover()) }()
	call()
	return ""
}

// overBoth runs a test over a socket and in memory.
func overBoth(t *testing.T, test func(*testing.T, *prmstest.Server)) {
	t.Run("socket", func(t *testing.T) { test(t, prmstest.NewServer(t)) })
	t.Run("memory", func(t *testing.T) { test(t, prmstest.New()) })
}
