package wirejson

import (
	"bytes"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// scalar reads any spelling of a flag, a number, a text or a time.
func (d *decoder) scalar(want kind, v reflect.Value) error {
	start := d.pos
	var text []byte
	var err error
	switch d.peek() {
	case '{', '[':
		return d.mismatch(start, want)
	case '"':
		text, err = d.text()
	default:
		text, err = d.raw()
	}
	if err != nil {
		return err
	}
	if !setScalar(want, v, text) && (!d.strict || want != kindInt || !setByName(v, string(text))) {
		return d.mismatch(start, want)
	}
	return nil
}

func setScalar(want kind, v reflect.Value, text []byte) bool {
	switch want {
	case kindString:
		v.SetString(string(text))
	case kindBool:
		switch string(text) {
		case "true", "1":
			v.SetBool(true)
		case "false", "0":
			v.SetBool(false)
		default:
			return false
		}
	case kindInt:
		n, ok := parseInt(text)
		if !ok || v.OverflowInt(n) {
			return false
		}
		v.SetInt(n)
	case kindUint:
		n, err := strconv.ParseUint(string(wholePart(text)), 10, v.Type().Bits())
		if err != nil {
			return false
		}
		v.SetUint(n)
	case kindFloat:
		n, ok := parseFloat(bytes.TrimSuffix(text, []byte("%")))
		if !ok || v.OverflowFloat(n) {
			return false
		}
		v.SetFloat(n)
	case kindTime:
		t, ok := parseTime(text)
		if !ok {
			return false
		}
		*v.Addr().Interface().(*time.Time) = t
	}
	return true
}

// setByName lets a file that people type name a closed set's value as its String method does.
func setByName(v reflect.Value, name string) bool {
	const largestInAnySet = 100
	for n := int64(1); n <= largestInAnySet; n++ {
		v.SetInt(n)
		if named, ok := v.Interface().(fmt.Stringer); ok && strings.EqualFold(named.String(), strings.TrimSpace(name)) {
			return true
		}
	}
	return false
}

// wholePart drops the zero decimals with which a DECIMAL column writes a whole number.
func wholePart(text []byte) []byte {
	if whole, decimals, found := bytes.Cut(text, []byte(".")); found && len(bytes.TrimRight(decimals, "0")) == 0 {
		return whole
	}
	return text
}

func parseInt(text []byte) (int64, bool) {
	if n, err := strconv.ParseInt(string(wholePart(text)), 10, 64); err == nil {
		return n, true
	}
	// An exponent is trusted only while float64 is exact.
	f, ok := parseFloat(text)
	return int64(f), ok && bytes.ContainsAny(text, "eE") && f == math.Trunc(f) && math.Abs(f) < 1<<53
}

func parseFloat(text []byte) (float64, bool) {
	for _, c := range text {
		// ParseFloat would also take NaN, Inf and hexadecimal.
		if c-'0' > 9 && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E' {
			return 0, false
		}
	}
	f, err := strconv.ParseFloat(string(text), 64)
	return f, err == nil
}

func parseTime(text []byte) (t time.Time, ok bool) {
	if len(text) == 0 || t.UnmarshalText(text) == nil {
		return t, true
	}
	for _, layout := range []string{time.DateOnly, time.DateTime, "2006-01-02T15:04:05", "2006-01-02T15:04:05-0700", "2006-01-02 15:04:05Z07:00", "2006/01/02"} {
		if t, err := time.Parse(layout, string(text)); err == nil {
			return t, true
		}
	}
	return time.Time{}, false
}
