package reports

import (
	"slices"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
)

// distinct sorts texts and drops repeats and empty ones, which stand for null.
func distinct(texts []string) []string {
	texts = store.Filter(texts, func(text string) bool { return text != "" })
	slices.SortStableFunc(texts, store.CompareText)
	return slices.CompactFunc(texts, func(a, b string) bool { return store.CompareText(a, b) == 0 })
}

// joined is GROUP_CONCAT(DISTINCT ...) over each row's text.
func joined[T any](rows []T, separator string, text func(T) string) opt.Of[string] {
	return opt.NonZero(strings.Join(distinct(store.Map(rows, text)), separator))
}

// yesNo spells a flag, or gives unset for a null one.
func yesNo(flag opt.Of[bool], unset string) string {
	switch {
	case !flag.Valid:
		return unset
	case flag.Value:
		return "Yes"
	}
	return "No"
}

var angleBrackets = strings.NewReplacer("<", "&lt;", ">", "&gt;")

func countryNames(s *store.Store, countries []*store.ResultCountry) opt.Of[string] {
	return joined(store.Live(countries), "; ", func(row *store.ResultCountry) string {
		return store.OrZero(s.Countries.Get(row.CountryID)).Name
	})
}
