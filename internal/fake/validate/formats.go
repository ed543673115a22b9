package validate

import (
	"net/netip"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

const wideLetters = `\x{AA}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFEF}\x{A1}-\x{A8}`

var (
	topLevelDomain = regexp.MustCompile(`(?i)^([a-z` + wideLetters + `]{2,}|xn[a-z0-9-]{2,})$`)
	domainLabel    = regexp.MustCompile(`(?i)^[a-z0-9\x{A1}-\x{FF00}\x{FF5F}-\x{10FFFF}-]{1,63}$`)
	mailboxWord    = regexp.MustCompile("(?i)^[a-z0-9!#$%&'*+/=?^_`{|}~©" + wideLetters + "-]+$")
	quotedMailbox  = regexp.MustCompile(`^"([^"\\\x00]|\\[^\n\x00])*"$`)
	urlScheme      = regexp.MustCompile(`(?i)^([a-z][a-z0-9+.-]*)://`)
	hostAndPort    = regexp.MustCompile(`^(?:\[([^\]]+)\]|([^:]*))(?::(\d*))?$`)
	iso8601        = regexp.MustCompile(iso8601Pattern())
	sixDigitDate   = regexp.MustCompile(`^[+-]?\d{6}\b`)
)

// iso8601Pattern spells out the basic and the extended form, since a date or a time may not mix the two.
func iso8601Pattern() string {
	const hour, sixty, fraction = `([01]\d|2[0-3])`, `[0-5]\d`, `([.,]\d+)?`
	date := func(dash string) string {
		return dash + `((0[1-9]|1[0-2])(` + dash + `(0[1-9]|[12]\d|3[01]))?|W([0-4]\d|5[0-3])(-?[1-7])?|` +
			`00[1-9]|0[1-9]\d|[12]\d\d|3([0-5]\d|6[1-6]))`
	}
	seconds := `(` + sixty + fraction + `)?`
	clock := `(` + hour + `:` + sixty + `(:` + sixty + `)?` + fraction +
		`|((` + hour + `(` + sixty + `)?|24:?00)` + fraction + `)?` + seconds + `)`
	zone := `([zZ]|[+-]` + hour + `:?(` + sixty + `)?)?`
	return `^[+-]?\d{4}((` + date("-") + `|` + date("") + `)([T\s]` + clock + zone + `)?)?$`
}

func isISO8601(text string) bool { return iso8601.MatchString(text) && !sixDigitDate.MatchString(text) }

func isDomain(host string) bool {
	labels := strings.Split(host, ".")
	if len(labels) < 2 || !topLevelDomain.MatchString(labels[len(labels)-1]) {
		return false
	}
	return !slices.ContainsFunc(labels, func(label string) bool {
		return !domainLabel.MatchString(label) || strings.Trim(label, "-") != label
	})
}

func isEmail(address string) bool {
	at := strings.LastIndexByte(address, '@')
	if at < 0 || at > 64 || len(address) > 254 || !isDomain(address[at+1:]) {
		return false
	}
	mailbox := address[:at]
	return quotedMailbox.MatchString(mailbox) ||
		!slices.ContainsFunc(strings.Split(mailbox, "."), func(word string) bool { return !mailboxWord.MatchString(word) })
}

// isURL accepts web and FTP addresses, with or without their scheme.
func isURL(link string) bool {
	if len(link) > 2084 || strings.HasPrefix(link, "mailto:") || strings.ContainsAny(link, "<>") ||
		strings.ContainsFunc(link, unicode.IsSpace) {
		return false
	}
	if scheme := urlScheme.FindStringSubmatch(link); scheme != nil {
		if !slices.Contains([]string{"http", "https", "ftp"}, strings.ToLower(scheme[1])) {
			return false
		}
		link = link[len(scheme[0]):]
	}
	if end := strings.IndexAny(link, "/?#"); end >= 0 {
		link = link[:end]
	}
	if user, host, found := strings.Cut(link, "@"); found {
		if user == "" || user == ":" || strings.Count(user, ":") > 1 {
			return false
		}
		link = host
	}
	parts := hostAndPort.FindStringSubmatch(link)
	if parts == nil {
		return false
	}
	if parts[3] != "" {
		if port, err := strconv.ParseUint(parts[3], 10, 16); err != nil || port == 0 {
			return false
		}
	}
	_, notAnAddress := netip.ParseAddr(parts[1] + parts[2])
	return notAnAddress == nil || isDomain(parts[2])
}
