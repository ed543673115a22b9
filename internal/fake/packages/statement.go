package packages

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// statement words a package's scaling ambition. The uneven spaces are PRMS's.
func statement(s *store.Store, r *store.Result, step *wire.Ambition) string {
	partners := store.Map(step.Partners, func(p wire.ScalingPartner) string { return p.Name })
	outcomes := store.Map(step.Outcomes, func(o wire.PackageOutcome) string { return o.Title.Value })
	if last := len(outcomes) - 1; last >= 0 {
		outcomes[last] = step.Outcomes[last].Title.Printed()
	}
	return fmt.Sprintf("By 2030, the %s will work together with%s to accomplish the use of %s by%s, %s to contribute achieving %s.",
		cmp.Or(s.OwnerOf(r).ShortName, "<Initiative short name not provided>"),
		cmp.Or(nameList(partners), " <Institutions not provided>"),
		cmp.Or(step.Core.Result.Title, "<Core result title not provided>"),
		cmp.Or(usersClause(s, r.Users()), " <Innovation use not provided>"),
		placeClause(step),
		cmp.Or(nameList(outcomes), "<EOI outcomes not provided>"))
}

func placeClause(step *wire.Ambition) string {
	switch step.GeoScope {
	case 0, store.GeoGlobal:
		return ""
	case store.GeoRegional:
		names := store.Map(step.Regions, func(r wire.PackageRegion) string { return r.Name })
		return "in " + cmp.Or(nameList(names), "<Regions not provided>")
	case store.GeoMultiNational, store.GeoNational:
		names := store.Map(step.Countries, func(c wire.PackageCountry) string { return c.Name })
		return "in " + cmp.Or(nameList(names), "<Countries not provided>")
	case store.GeoSubnational:
		return "in  <Data not provided>"
	}
	return "in "
}

func usersClause(s *store.Store, users store.InnovationUsers) string {
	var actors, organizations, measures []string
	for _, a := range users.Actors {
		if phrase := actorPhrase(s, a); phrase != "" {
			actors = append(actors, phrase)
		}
	}
	for _, o := range users.Organizations {
		if kind := s.InstitutionTypes.Get(o.TypeID); kind != nil && o.HowMany.Valid {
			organizations = append(organizations, o.HowMany.Printed()+" "+kind.Name)
		}
	}
	for _, m := range users.Measures {
		if m.Unit.Value != "" && m.Quantity.Value != 0 {
			measures = append(measures, strconv.FormatFloat(m.Quantity.Value, 'f', -1, 64)+" "+m.Unit.Value)
		}
	}

	var clause strings.Builder
	var previous []string
	for _, phrases := range [][]string{actors, organizations, measures} {
		if len(phrases) > 0 {
			if len(previous) > 0 {
				clause.WriteString(",")
			}
			clause.WriteString(" " + phraseList(phrases))
		}
		previous = phrases
	}
	return clause.String()
}

// actorPhrase returns "" for an actor that is too incomplete to mention.
func actorPhrase(s *store.Store, a *store.Actor) string {
	name := store.OrZero(s.ActorTypes.Get(a.TypeID)).Name
	mentioned := a.Men.Valid && a.Women.Valid
	switch {
	case a.TypeID == store.OtherActorType:
		name, mentioned = a.OtherType.Value, a.OtherType.Value != ""
	case name != "" && a.NotDisaggregated.Value:
		mentioned = a.HowMany.Valid
	}
	if !mentioned {
		return ""
	}
	count := strconv.Itoa(a.HowMany.Value)
	if !a.NotDisaggregated.Value {
		count = headCount(a.Women, a.WomenYouth, "women") + " & " + headCount(a.Men, a.MenYouth, "men")
	}
	return count + " " + cmp.Or(name, "<Actor type not provided>")
}

func headCount(all, youth opt.Of[int], sex string) string {
	all.Null, youth.Null = !all.Valid, !youth.Valid
	return fmt.Sprintf("%s %s (%s youth / %d non-youth)", all.Printed(), sex, youth.Printed(), all.Value-youth.Value)
}

func nameList(names []string) string {
	if len(names) == 0 {
		return ""
	}
	last := len(names) - 1
	list := " " + strings.ReplaceAll(strings.Join(names[:last], ","), ",", ", ")
	if last > 0 {
		list += " and"
	}
	return list + " " + names[last]
}

func phraseList(phrases []string) string {
	switch last := len(phrases) - 1; last {
	case 0:
		return " " + phrases[0]
	case 1:
		return phrases[0] + "  and " + phrases[1]
	default:
		return strings.Join(phrases[:last], ", ") + " and " + phrases[last]
	}
}
