package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/prms-go/sdk/prmstest"
)

var readyUsers = []struct {
	user prmstest.User
	role string
}{
	{prmstest.Lead, "Lead of SP01"},
	{prmstest.CoLead, "Co-Lead of SP01"},
	{prmstest.Coordinator, "Coordinator of SP01"},
	{prmstest.Member, "Member of SP01"},
	{prmstest.OtherLead, "Lead of SP02"},
	{prmstest.ActionAreaDirector, "Action Area Global Director"},
	{prmstest.ActionAreaCoordinator, "Action Area Coordinator"},
	{prmstest.Guest, "Guest"},
	{prmstest.Admin, "Admin"},
}

// greet prints only the mock's built-in, public credentials, and never a seed file's.
func greet(w io.Writer, url string, seed prmstest.Seed) {
	var users strings.Builder
	example := prmstest.Lead
	for _, ready := range slices.Backward(readyUsers) {
		changed := slices.ContainsFunc(seed.Users, func(u prmstest.UserSeed) bool { return strings.EqualFold(u.Email, string(ready.user)) })
		if changed {
			ready.role = "as the seed file says"
		} else {
			example = ready.user
		}
		fmt.Fprintf(&users, "  %-30s%s\n", ready.user, ready.role)
	}
	_, _ = fmt.Fprintf(w, `%[1]s

Swagger UI: %[1]s/api    Spec: %[1]s/api-json

Ready users, each with the password %[2]s:
%[3]s
Sign in, then send response.token in a header named "auth", with no Bearer prefix:
  curl -s %[1]s/auth/login/custom -H 'Content-Type: application/json' -d '{"email":"%[4]s","password":"%[2]s"}'

The bilateral routes take an API key instead:
  curl -s %[1]s/api/bilateral/list -H 'X-API-Key: %[5]s'

Between tests, POST to /_mock/reset, /_mock/expire-tokens or /_mock/revoke-sessions.
`, url, prmstest.Password, users.String(), example, prmstest.APIKey)
}
