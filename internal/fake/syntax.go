package fake

import (
	"errors"
	"fmt"
	"strings"

	"github.com/prms-go/sdk/internal/wirejson"
)

// jsonFault says what is wrong with a JSON text in the words of Node 20, which PRMS passes on. It is empty for good JSON.
func jsonFault(data []byte) string {
	var fault *wirejson.Error
	if !errors.As(wirejson.Check(data), &fault) {
		return ""
	}
	before := []rune(string(data[:fault.Offset]))
	text, at := []rune(string(data)), len(before)
	positioned := func(problem string) string { return fmt.Sprintf("%s in JSON at position %d", problem, at) }
	switch container, last := syntaxBefore(before); {
	case last == inString && at == len(text):
		return positioned("Unterminated string")
	case last == inString && text[at] == '\\':
		at++
		return positioned("Bad escaped character")
	case last == inString:
		return positioned("Bad control character in string literal")
	case last == '{':
		return positioned("Expected property name or '}'")
	case last == ',' && container == '{':
		return positioned("Expected double-quoted property name")
	case last == afterKey:
		return positioned("Expected ':' after property name")
	case last != afterValue:
		return unexpectedToken(text, at+startOfLiteral(text[at:]))
	case container == '{':
		return positioned("Expected ',' or '}' after property value")
	case container == '[':
		return positioned("Expected ',' or ']' after array element")
	}
	return fmt.Sprintf("Unexpected non-whitespace character after JSON at position %d", at)
}

// What can precede a fault, besides punctuation.
const (
	inString = -1 - iota
	afterKey
	afterValue
)

// syntaxBefore returns the innermost open bracket of a well-formed start of a JSON text, and the last thing in it.
func syntaxBefore(text []rune) (container, last rune) {
	open := []rune{0}
	var stringIs rune
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case last == inString && c == '\\':
			i++
		case last == inString && c == '"':
			last = stringIs
		case last == inString, c <= ' ':
		case c == '"' && open[len(open)-1] == '{' && last != ':':
			last, stringIs = inString, afterKey
		case c == '"':
			last, stringIs = inString, afterValue
		case c == '{', c == '[':
			open, last = append(open, c), c
		case c == '}', c == ']':
			open, last = open[:max(len(open)-1, 1)], afterValue
		case c == ',', c == ':':
			last = c
		default:
			last = afterValue
		}
	}
	return open[len(open)-1], last
}

// startOfLiteral counts the characters with which text begins to spell true, false or null.
func startOfLiteral(text []rune) (n int) {
	for n < len(text) {
		start := string(text[:n+1])
		if !strings.HasPrefix("true", start) && !strings.HasPrefix("false", start) && !strings.HasPrefix("null", start) {
			break
		}
		n++
	}
	return n
}

// unexpectedToken quotes a short text whole, and of a longer one what lies around the fault.
func unexpectedToken(text []rune, at int) string {
	const context = 10
	if at >= len(text) {
		return "Unexpected end of JSON input"
	}
	from, to, lead, trail := 0, len(text), "", ""
	if len(text) > 2*context && at >= context {
		from, lead = at-context, "..."
	}
	if len(text) > 2*context && at < len(text)-context {
		to, trail = at+context, "..."
	}
	return fmt.Sprintf(`Unexpected token '%c', %s"%s"%s is not valid JSON`, text[at], lead, string(text[from:to]), trail)
}
