package conformance

import (
	"context"
	"errors"
	"path"
	"strconv"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

func init() {
	type entry struct {
		Mail                                                                                       string
		CN, DisplayName, GivenName, SN, SAMAccountName, UserPrincipalName                          string
		Title, Department, Company, Manager, EmployeeID, EmployeeNumber, EmployeeType, Description string
	}
	givens["The CGIAR staff directory"] = inStore(func(s *store.Store, data struct{ Staff []entry }) {
		text := opt.NonZero[string]
		for _, e := range data.Staff {
			s.StaffDirectory.Add(store.StaffMember{
				Email: e.Mail, CommonName: text(e.CN), DisplayName: text(e.DisplayName), FirstName: text(e.GivenName),
				LastName: text(e.SN), AccountName: text(e.SAMAccountName), PrincipalName: text(e.UserPrincipalName),
				Title: text(e.Title), Department: text(e.Department), Company: text(e.Company), Manager: text(e.Manager),
				EmployeeID: text(e.EmployeeID), EmployeeNumber: text(e.EmployeeNumber), EmployeeType: text(e.EmployeeType),
				Description: text(e.Description),
			})
		}
	})
}

func init() {
	// The route answers with a list of one area or none, which the method turns into an area or ErrNotFound.
	adapters["Catalog.SubnationalArea"] = func(ctx context.Context, client *prms.Client, s *step) (any, error) {
		area, err := client.Catalog.SubnationalArea(ctx, prms.ID(must(strconv.Atoi(path.Base(s.Request.Path)))))
		if errors.Is(err, prms.ErrNotFound) {
			return []prms.SubnationalArea{}, nil
		} else if err != nil {
			return nil, err
		}
		return []prms.SubnationalArea{*area}, nil
	}
}
