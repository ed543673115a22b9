package directory

import (
	"net/http"
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

const (
	maxCachedMatches    = 100
	maxDirectoryMatches = 10
)

// StaffMember shows PRMS's copy of a directory entry.
func StaffMember(m *store.StaffMember) wire.StaffMember {
	return wire.StaffMember{
		ID: m.ID, Email: m.Email, CommonName: m.CommonName, DisplayName: m.DisplayName, FirstName: m.FirstName,
		LastName: m.LastName, AccountName: m.AccountName, PrincipalName: m.PrincipalName, Title: m.Title,
		Department: m.Department, Company: m.Company, Manager: m.Manager, EmployeeID: m.EmployeeID,
		EmployeeNumber: m.EmployeeNumber, EmployeeType: m.EmployeeType, Description: m.Description,
		Active: true, SyncedAt: m.SyncedAt,
	}
}

func searchStaff(c *api.Call, in wire.UsersSearchStaffInput) ([]wire.StaffMember, error) {
	query, nobody := strings.TrimSpace(in.Query.Text()), []wire.StaffMember{}
	if len([]rune(query)) < 2 {
		return nil, api.Fail(http.StatusBadRequest, "Query must be at least 2 characters long").With(nobody)
	}
	if cached := searchCache(c, query); len(cached) > 0 {
		return store.Map(cached, StaffMember), nil
	}
	entries := searchDirectory(c, query)
	if len(entries) == 0 {
		return nil, api.Fail(http.StatusNotFound, "No users found in Active Directory").With(nobody)
	}
	c.Say("Users found in Active Directory")
	entries = store.Filter(entries, func(m *store.StaffMember) bool { return m.Email != "" })
	return store.Map(entries, func(m *store.StaffMember) wire.StaffMember { return StaffMember(c.CacheStaff(*m)) }), nil
}

func staffNames(m *store.StaffMember) []string {
	return []string{m.DisplayName.Value, m.Email, m.AccountName.Value, m.FirstName.Value, m.LastName.Value}
}

// searchCache looks for the whole query in one field.
func searchCache(c *api.Call, query string) []*store.StaffMember {
	matches := c.CachedStaff.Where(func(m *store.StaffMember) bool {
		fields := append(staffNames(m), m.Title.Value, m.Department.Value, m.Company.Value)
		return slices.ContainsFunc(fields, func(field string) bool { return store.Like(field, "%"+query+"%") })
	})
	slices.SortStableFunc(matches, func(a, b *store.StaffMember) int { return store.CompareText(a.DisplayName.Value, b.DisplayName.Value) })
	return matches[:min(len(matches), maxCachedMatches)]
}

// searchDirectory looks for each word in any of the names.
func searchDirectory(c *api.Call, query string) []*store.StaffMember {
	words := strings.Fields(store.Fold(query))
	matches := c.StaffDirectory.Where(func(m *store.StaffMember) bool {
		names := store.Fold(strings.Join(staffNames(m), " "))
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(names, word) })
	})
	return matches[:min(len(matches), maxDirectoryMatches)]
}
