package prmstest

import (
	"cmp"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
)

// StaffSeed is a person in CGIAR's staff directory. Only Email is needed.
type StaffSeed struct {
	Email     string `json:"email"`
	FirstName string `json:"first_name,omitempty"`
	LastName  string `json:"last_name,omitempty"`
	// The default is the first name and then the last.
	DisplayName string `json:"display_name,omitempty"`
	AccountName string `json:"account_name,omitempty"`
	Title       string `json:"title,omitempty"`
	Department  string `json:"department,omitempty"`
	Company     string `json:"company,omitempty"`
}

// AddStaff adds people to the staff directory, which starts empty. Users.SearchStaff finds them there, and
// Users.Create needs them there to open a CGIAR account.
func (s *Server) AddStaff(people ...StaffSeed) {
	s.tb.Helper()
	plantAll(s, people)
}

func (p StaffSeed) plant(s *store.Store) error {
	switch {
	case p.Email == "":
		return badSeed("email", "a staff member needs an address")
	case s.DirectoryEntry(p.Email) != nil:
		return badSeed("email", "%s is already in the staff directory", p.Email)
	}
	text, name := opt.NonZero[string], strings.TrimSpace(p.FirstName+" "+p.LastName)
	s.StaffDirectory.Add(store.StaffMember{
		Email: p.Email, CommonName: text(name), DisplayName: text(cmp.Or(p.DisplayName, name)),
		FirstName: text(p.FirstName), LastName: text(p.LastName), AccountName: text(p.AccountName),
		Title: text(p.Title), Department: text(p.Department), Company: text(p.Company),
	})
	return nil
}
