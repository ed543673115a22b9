package directory

import (
	"cmp"
	"encoding/json"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
	"github.com/prms-go/sdk/internal/wirejson"
)

const badInput = "Some fields contain errors or are incomplete. Please review your input."

var emailAddress = regexp.MustCompile(`^[^\s@"(),:;<>\[\]\\.]+(\.[^\s@"(),:;<>\[\]\\.]+)*@([\pL\d]([\pL\d-]*[\pL\d])?\.)+\pL{2,}$`)

// newUserFields gives the first characters with which each field's JSON may start.
var newUserFields = map[string]string{
	"email": `"`, "is_cgiar": "tf", "first_name": `"n`, "last_name": `"n`, "portfolio": `"n`, "role_assignments": "[n",
	"role_platform": numberOrNull, "created_by": numberOrNull, "last_updated_by": numberOrNull,
}

const numberOrNull = "-0123456789n"

// readNewUser is strict about field names and JSON types, as only this route is.
func readNewUser(body []byte) (request wire.CreateUserRequest, ok bool) {
	var fields map[string]json.RawMessage
	if json.Unmarshal(body, &fields) != nil || wirejson.Unmarshal(body, &request) != nil {
		return request, false
	}
	for name, value := range fields {
		if !strings.ContainsRune(newUserFields[name], rune(value[0])) {
			return request, false
		}
	}
	return request, request.CGIAR.Valid && emailAddress.MatchString(request.Email.Value)
}

type validationFailure struct {
	Response struct{} `json:"response"`
	Message  string   `json:"message"`
	Status   int      `json:"status"`
}

func createUser(c *api.Call, _ wire.UsersCreateInput) (wire.CreatedUser, error) {
	request, ok := readNewUser(c.RawBody)
	if !ok {
		return wire.CreatedUser{}, api.Fail(http.StatusBadRequest, badInput).With(validationFailure{Message: badInput, Status: http.StatusBadRequest})
	}
	account, platformRole, err := newAccount(c, request)
	if err == nil {
		err = refuseRepeats(request.Roles)
	}
	if err != nil {
		return wire.CreatedUser{}, err
	}
	var user *store.User
	err = inTransaction(c, func() error {
		user = c.AddUser(account, platformRole)
		if c.Roles.Get(platformRole) == nil {
			return brokenRole("role")
		}
		return assignRoles(c, user, request.Roles)
	})
	if err != nil {
		c.Users.Remove(func(u *store.User) bool { return u == user })
		return wire.CreatedUser{}, err
	}
	return wire.CreatedUser{ID: user.ID, FirstName: user.FirstName, LastName: user.LastName}, nil
}

// newAccount checks who a new user is, and works out their names and platform role.
func newAccount(c *api.Call, request wire.CreateUserRequest) (user store.User, platformRole int64, err error) {
	user = store.User{
		Email: request.Email.Value, CGIAR: request.CGIAR.Value, CreatedBy: c.Caller.ID,
		FirstName: request.FirstName.Value, LastName: request.LastName.Value,
	}
	cgiarAddress := strings.Contains(strings.ToLower(user.Email), "@cgiar.org")
	switch {
	case !user.CGIAR && cgiarAddress:
		return user, 0, api.Fail(http.StatusBadRequest, "Non-CGIAR user cannot have a CGIAR email address")
	case c.UserByEmail(user.Email) != nil:
		return user, 0, api.Fail(http.StatusBadRequest, "The user already exists in the system")
	case !user.CGIAR && (user.FirstName == "" || user.LastName == ""):
		return user, 0, api.Exception(http.StatusBadRequest, badInput)
	case !user.CGIAR:
		return user, store.RoleGuest, nil
	case !cgiarAddress:
		const message = "The user does not have a CGIAR email address."
		return user, 0, api.Fail(http.StatusBadRequest, message).With(message)
	}
	entry := c.DirectoryEntry(user.Email)
	if entry == nil {
		return user, 0, api.Exception(http.StatusNotFound, "No information was found for this CGIAR user.")
	}
	user.FirstName, user.LastName = cmp.Or(entry.FirstName.Value, "CGIAR"), cmp.Or(entry.LastName.Value, "User")
	return user, cmp.Or(request.PlatformRole.Value, store.RoleGuest), nil
}

// userAt finds the user with an address. With no address at all PRMS's query has no condition, and finds the first user.
func userAt(c *api.Call, email opt.Of[string]) *store.User {
	if !email.Valid {
		return c.Users.Find(func(*store.User) bool { return true })
	}
	return c.UserByEmail(strings.TrimSpace(email.Value))
}

func updateUser(c *api.Call, in wire.UsersUpdateInput) (wire.Nothing, error) {
	request := in.Body
	user := userAt(c, request.Email)
	if user == nil {
		address := strings.ToLower(strings.TrimSpace(request.Email.Value))
		return wire.Nothing{}, api.Exception(http.StatusInternalServerError,
			"An unexpected error occurred while updating user role: "+noSuchRow("User", "email", address))
	}
	// These changes come before the transaction, and so outlive a refusal.
	user.FirstName, user.LastName, user.UpdatedAt = request.FirstName.Or(user.FirstName), request.LastName.Or(user.LastName), c.Now
	for _, held := range c.RolesOf(user.ID) {
		held.Active = isPlatformRole(held) || slices.ContainsFunc(request.Roles, func(a wire.RoleAssignment) bool {
			return a.Role.Value == held.Role && a.ProgramID.Given() && a.ProgramID.Value == held.ProgramID
		})
	}
	if err := refuseRepeats(request.Roles); err != nil {
		return wire.Nothing{}, err
	}
	return wire.Nothing{}, inTransaction(c, func() error {
		if len(request.Roles) == 0 {
			dropRoles(c, user)
		}
		if err := setPlatformRole(c, user, request.PlatformRole.Value); err != nil {
			return err
		}
		return assignRoles(c, user, request.Roles)
	})
}

func setActive(c *api.Call, in wire.UsersSetActiveInput) (wire.Nothing, error) {
	request := in.Body
	if strings.TrimSpace(request.Email.Value) == "" {
		return wire.Nothing{}, api.Exception(http.StatusBadRequest, "Invalid or missing email")
	}
	switch user, activate := userAt(c, request.Email), request.Active.Value; {
	case user == nil:
		return wire.Nothing{}, api.Exception(http.StatusNotFound, "User not found")
	case activate && user.Active:
		c.Say("User is already active")
	case activate:
		user.Active, user.UpdatedAt = true, c.Now
		if role := request.PlatformRole.Value; role != 0 {
			if err := addRole(c, user.ID, role, 0, 0); err != nil {
				return wire.Nothing{}, err
			}
		}
		return wire.Nothing{}, assignRoles(c, user, request.Roles)
	case user.Active:
		user.Active, user.UpdatedAt = false, c.Now
		dropRoles(c, user)
		c.Say("User deactivated successfully")
	default:
		c.Say("User is already deactivated")
	}
	return wire.Nothing{}, nil
}
