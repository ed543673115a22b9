package wirejson

import (
	"fmt"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"
)

// maxDepth is far beyond any PRMS answer, and small enough that a hostile one costs no stack.
const maxDepth = 200

// scanner walks JSON's grammar.
type scanner struct {
	data  []byte
	pos   int
	depth int
}

func (s *scanner) syntaxError(expected string) error {
	reason := fmt.Sprintf("invalid JSON at byte %d: expected %s", s.pos, expected)
	if s.pos >= len(s.data) {
		reason = "unexpected end of JSON input"
	}
	return &Error{Offset: s.pos, Syntax: true, Reason: reason}
}

// peek passes over white space and returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	for ; s.pos < len(s.data); s.pos++ {
		if c := s.data[s.pos]; c > ' ' || c != ' ' && c != '\n' && c != '\r' && c != '\t' {
			return c
		}
	}
	return 0
}

func (s *scanner) end() error {
	if s.peek(); s.pos < len(s.data) {
		return s.syntaxError("nothing after the value")
	}
	return nil
}

// open enters an object or a list, and reports whether it has a first member.
func (s *scanner) open(closer byte) (more bool, err error) {
	if s.depth++; s.depth > maxDepth {
		return false, &Error{Offset: s.pos, Syntax: true, Reason: fmt.Sprintf("JSON is nested more than %d deep", maxDepth)}
	}
	s.pos++
	if s.peek() != closer {
		return true, nil
	}
	return s.next(closer)
}

// next reports whether another member follows.
func (s *scanner) next(closer byte) (more bool, err error) {
	switch s.peek() {
	case ',':
		s.pos++
		return true, nil
	case closer:
		s.pos++
		s.depth--
		return false, nil
	}
	return false, s.syntaxError("',' or '" + string(closer) + "'")
}

func (s *scanner) key() ([]byte, error) {
	if s.peek() != '"' {
		return nil, s.syntaxError("a key in double quotes")
	}
	key, err := s.text()
	if err != nil {
		return nil, err
	}
	if s.peek() != ':' {
		return nil, s.syntaxError("':'")
	}
	s.pos++
	return key, nil
}

func (s *scanner) literal(word string) error {
	if len(s.data)-s.pos < len(word) || string(s.data[s.pos:s.pos+len(word)]) != word {
		return s.syntaxError("a value")
	}
	s.pos += len(word)
	return nil
}

func (s *scanner) accept(a, b byte) bool {
	if s.pos < len(s.data) && (s.data[s.pos] == a || s.data[s.pos] == b) {
		s.pos++
		return true
	}
	return false
}

func (s *scanner) digits() bool {
	start := s.pos
	for s.pos < len(s.data) && s.data[s.pos]-'0' <= 9 {
		s.pos++
	}
	return s.pos > start
}

func (s *scanner) number() ([]byte, error) {
	start := s.pos
	s.accept('-', '-')
	ok := s.accept('0', '0') || s.digits()
	if ok && s.accept('.', '.') {
		ok = s.digits()
	}
	if ok && s.accept('e', 'E') {
		s.accept('+', '-')
		ok = s.digits()
	}
	if !ok {
		return nil, s.syntaxError("a value")
	}
	return s.data[start:s.pos], nil
}

// ordinary marks the bytes that stand for themselves in a string.
var ordinary = func() (table [256]bool) {
	for c := ' '; c < utf8.RuneSelf; c++ {
		table[c] = c != '"' && c != '\\'
	}
	return table
}()

// quoted passes over a string and returns what stands between its quotes.
func (s *scanner) quoted() (inner []byte, escaped, wide bool, err error) {
	data, start := s.data, s.pos+1
	for i := start; i < len(data); i++ {
		c := data[i]
		if ordinary[c] {
			continue
		}
		switch {
		case c == '"':
			s.pos = i + 1
			return data[start:i], escaped, wide, nil
		case c >= utf8.RuneSelf:
			wide = true
		case c == '\\' && i+1 < len(data) && (unescaped[data[i+1]] != 0 || hexEscape(data[i:]) >= 0):
			escaped = true
			i++
		default:
			s.pos = i
			return nil, false, false, s.syntaxError("a closing quote or a valid escape")
		}
	}
	s.pos = len(data)
	return nil, false, false, s.syntaxError("a closing quote")
}

var unescaped = [256]byte{'"': '"', '\\': '\\', '/': '/', 'b': '\b', 'f': '\f', 'n': '\n', 'r': '\r', 't': '\t'}

// hexEscape reads a leading \uXXXX, or returns -1.
func hexEscape(b []byte) rune {
	if len(b) < 6 || b[0] != '\\' || b[1] != 'u' {
		return -1
	}
	r, err := strconv.ParseUint(string(b[2:6]), 16, 16)
	if err != nil {
		return -1
	}
	return rune(r)
}

// text reads a string. What it returns may point into the input.
func (s *scanner) text() ([]byte, error) {
	inner, escaped, wide, err := s.quoted()
	if !escaped && (!wide || utf8.Valid(inner)) {
		return inner, err
	}
	text := make([]byte, 0, len(inner))
	for len(inner) > 0 {
		r, size := utf8.DecodeRune(inner)
		if r == '\\' && inner[1] != 'u' {
			r, size = rune(unescaped[inner[1]]), 2
		} else if r == '\\' {
			r, size = hexEscape(inner), 6
			if pair := utf16.DecodeRune(r, hexEscape(inner[6:])); pair != utf8.RuneError {
				r, size = pair, 12
			}
		}
		text, inner = utf8.AppendRune(text, r), inner[size:]
	}
	return text, nil
}

func (s *scanner) skip() (err error) {
	switch c := s.peek(); c {
	case '"':
		_, _, _, err = s.quoted()
	case '{', '[':
		closer := c + 2 // in ASCII, for both kinds of bracket
		var more bool
		for more, err = s.open(closer); more; more, err = s.next(closer) {
			if c == '{' {
				if _, err := s.key(); err != nil {
					return err
				}
			}
			if err := s.skip(); err != nil {
				return err
			}
		}
	case 't':
		err = s.literal("true")
	case 'f':
		err = s.literal("false")
	case 'n':
		err = s.literal("null")
	default:
		_, err = s.number()
	}
	return err
}

// raw passes over a value and returns its bytes.
func (s *scanner) raw() ([]byte, error) {
	s.peek()
	start := s.pos
	err := s.skip()
	return s.data[start:s.pos:s.pos], err
}
