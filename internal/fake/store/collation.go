package store

import (
	"strings"
	"unicode"
)

var unaccented = func() map[rune]rune {
	plain := map[rune]rune{}
	for _, letters := range []string{"aàáâãäåāăą", "cçćč", "dď", "eèéêëēėęě", "gğ", "iìíîïīį", "nñńň", "oòóôõöōő", "rř", "sśşš", "tţť", "uùúûüūůű", "yýÿ", "zźżž"} {
		for _, letter := range letters[1:] {
			plain[letter] = rune(letters[0])
		}
	}
	return plain
}()

// Fold returns text as MySQL compares it: without case or Latin accents.
func Fold(text string) string {
	return strings.Map(func(r rune) rune {
		r = unicode.ToUpper(r)
		if r > unicode.MaxASCII {
			if plain, ok := unaccented[unicode.ToLower(r)]; ok {
				return unicode.ToUpper(plain)
			}
		}
		return r
	}, text)
}

// CompareText orders two texts as ORDER BY does.
func CompareText(a, b string) int { return strings.Compare(Fold(a), Fold(b)) }

// SameText is SQL's equality, which ignores case, accents and trailing spaces.
func SameText(a, b string) bool {
	return CompareText(strings.TrimRight(a, " "), strings.TrimRight(b, " ")) == 0
}

// Like reports whether text matches an SQL pattern, in which % is any run of characters and _ is any one.
func Like(text, pattern string) bool {
	t, p := []rune(Fold(text)), []rune(Fold(pattern))
	at, next := 0, 0
	retryAt, retryNext := 0, -1
	for at < len(t) {
		escaped := next+1 < len(p) && p[next] == '\\'
		switch {
		case escaped && p[next+1] == t[at]:
			at, next = at+1, next+2
		case next < len(p) && p[next] == '%':
			next++
			retryAt, retryNext = at, next
		case !escaped && next < len(p) && (p[next] == '_' || p[next] == t[at]):
			at, next = at+1, next+1
		case retryNext >= 0:
			retryAt++
			at, next = retryAt, retryNext
		default:
			return false
		}
	}
	return strings.Trim(string(p[next:]), "%") == ""
}
