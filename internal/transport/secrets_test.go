package transport_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// echoes is a gateway that shows the request in its error page.
func echoes(status int) roundTripFunc {
	return func(req *http.Request) (*http.Response, error) {
		var body []byte
		if req.Body != nil {
			body, _ = io.ReadAll(req.Body)
		}
		text := fmt.Sprint(string(body), " ", req.Header)
		if status == http.StatusBadRequest {
			quoted, _ := json.Marshal(text)
			text = fmt.Sprintf(`{"statusCode":400,"message":%s,"response":{"message":["saw it", %[1]s]}}`, quoted)
		}
		return says(status, text)(req)
	}
}

func TestNoSecretIsEverShown(t *testing.T) {
	inBothDialects(t, func(t *testing.T, w *world) {
		var shown bytes.Buffer
		logger := slog.New(slog.NewJSONHandler(&shown, &slog.HandlerOptions{Level: slog.LevelDebug}))
		show := func(values ...any) {
			for _, value := range values {
				for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%q"} {
					fmt.Fprintf(&shown, verb+"\n", value)
				}
				logger.Info("shown", "value", value)
				var failure *prms.APIError
				if err, ok := value.(error); ok && errors.As(err, &failure) {
					fmt.Fprintf(&shown, "%s\n%+v\n", failure.Body, *failure)
				}
			}
		}

		const first, chosen = "MARKED-first", `MARKED "chosen" <&>`
		w.Update(func(s *store.Store) {
			*s.CredentialOf(lead) = store.Credential{Email: lead, Password: first, ChallengeSession: "MARKED-session"}
		})
		memory := &memoryStore{failure: errors.New("disk full")}
		options := []prms.Option{
			prms.WithLogger(logger), prms.WithPassword(lead, first), prms.WithToken("MARKED-token"), prms.WithAPIKey("MARKED-key"), prms.WithTokenStore(memory),
		}
		client, network := w.connect(options...)
		transport, err := prms.NewTransport(baseURL, options...)
		must(t, err)
		ctx := t.Context()

		var challenge *prms.ChallengeError
		if err := list(t, client); !errors.As(err, &challenge) {
			t.Fatal(err)
		}
		show(challenge, *challenge)
		show(client.Auth.CompleteChallenge(ctx, challenge, chosen))
		for _, spoil := range []func(){w.expire, w.revoke} {
			spoil()
			must(t, list(t, client))
		}
		show(client.Auth.Token(ctx))
		show(client, *client, client.Auth, *client.Auth, transport, options, memory.held, create(t, client, "refused"))

		for _, gateway := range []roundTripFunc{echoes(200), echoes(400), echoes(401), echoes(502), fails(errReset)} {
			for _, path := range []string{loginPath, refreshPath, createPath, "/auth/validate/code", "/auth/complete-password-challenge", "/api/bilateral/list"} {
				w.answer(path, gateway)
			}
			show(client.Auth.Login(ctx, lead, chosen))
			show(client.Auth.CompleteChallenge(ctx, challenge, chosen))
			show(client.Auth.ExchangeCode(ctx, "MARKED-code"))
			show(create(t, client, "echoed"), client.Do(ctx, "GET", "/api/bilateral/list", nil, nil))
			w.expire()
			show(list(t, client))
			time.Sleep(2 * time.Hour)
		}

		if len(network.to(refreshPath)) == 0 || !strings.Contains(shown.String(), "prms: retrying") || !strings.Contains(shown.String(), "[redacted]") {
			t.Error("the test missed what it is about")
		}
		for line := range strings.Lines(shown.String()) {
			for _, mark := range []string{"MARKED", "eyJhbGci", "idp-"} { // ours, any token, and the identity provider's
				if strings.Contains(line, mark) {
					t.Errorf("shown: %.400s", line)
				}
			}
		}
	})
}
