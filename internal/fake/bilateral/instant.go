package bilateral

import (
	"strings"
	"time"
)

// parseInstant reads a date, with or without a time and a zone. It returns the zero time for anything else.
func parseInstant(text string) time.Time {
	text = strings.NewReplacer(" ", "T", "/", "-").Replace(strings.ToUpper(text))
	for _, layout := range []string{"2006-1-2T15:04:05", "2006-1-2T15:04", "2006-1-2T15", "2006-1-2", "20060102T150405", "20060102"} {
		for _, zone := range []string{"Z07:00", "Z0700", "Z07", ""} {
			if t, err := time.Parse(layout+zone, text); err == nil {
				return t.UTC()
			}
		}
	}
	return time.Time{}
}
