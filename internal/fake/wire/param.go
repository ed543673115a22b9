package wire

import (
	"strconv"
	"strings"
)

// Param is the values of one query parameter, as sent. Each route has its own idea of a usable one.
type Param []string

// Given reports whether the parameter was sent, even empty.
func (p Param) Given() bool { return len(p) > 0 }

// Text returns the value. Repeats are joined with commas, as JavaScript makes text of a list.
func (p Param) Text() string { return strings.Join(p, ",") }

// Int returns the value as an integer, or 0 if it is none.
func (p Param) Int() int64 {
	n, err := strconv.ParseInt(strings.TrimSpace(p.Text()), 10, 64)
	if err != nil {
		return 0
	}
	return n
}

// List returns the repeated or comma-separated values, trimmed, without the empty ones.
func (p Param) List() []string {
	var list []string
	for value := range strings.SplitSeq(p.Text(), ",") {
		if value = strings.TrimSpace(value); value != "" {
			list = append(list, value)
		}
	}
	return list
}

// IDs returns the values of List that are integers.
func (p Param) IDs() []int64 {
	var ids []int64
	for _, value := range p.List() {
		if id, err := strconv.ParseInt(value, 10, 64); err == nil {
			ids = append(ids, id)
		}
	}
	return ids
}

// LeadingInt reads text as MySQL does when it compares it with a number: up to the first non-digit.
func LeadingInt(text string) int64 {
	text = strings.TrimSpace(text)
	digits := strings.TrimLeft(strings.TrimPrefix(text, "-"), "0123456789")
	return Param{text[:len(text)-len(digits)]}.Int()
}
