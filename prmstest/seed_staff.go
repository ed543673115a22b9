package prmstest

import (
	"cmp"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
)

// StaffSeed is a person in CGIAR's staff directory, which starts empty. Users.SearchStaff finds them there, and
// Users.Create needs them there to open a CGIAR account. It replaces one with the same address.
type StaffSeed struct {
	Email     string `json:"email"`
	FirstName string `json:"first_name,omitzero"`
	LastName  string `json:"last_name,omitzero"`
	// DisplayName is the first name and then the last by default.
	DisplayName string `json:"display_name,omitzero"`
	AccountName string `json:"account_name,omitzero"`
	Title       string `json:"title,omitzero"`
	Department  string `json:"department,omitzero"`
	Company     string `json:"company,omitzero"`
}

func (p StaffSeed) plant(s *store.Store) error {
	if err := needs("email", p.Email); err != nil {
		return err
	}
	s.StaffDirectory.Remove(func(old *store.StaffMember) bool { return strings.EqualFold(old.Email, p.Email) })
	text, name := opt.NonZero[string], strings.TrimSpace(p.FirstName+" "+p.LastName)
	s.StaffDirectory.Add(store.StaffMember{
		Email: p.Email, CommonName: text(name), DisplayName: text(cmp.Or(p.DisplayName, name)),
		FirstName: text(p.FirstName), LastName: text(p.LastName), AccountName: text(p.AccountName),
		Title: text(p.Title), Department: text(p.Department), Company: text(p.Company),
	})
	return nil
}
