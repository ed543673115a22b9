package validate

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// Rule is one of class-validator's constraints.
type Rule struct {
	holds   func(any) bool
	message string
}

// Saying replaces the text that follows the field's name.
func (r Rule) Saying(message string) Rule { return Rule{r.holds, message} }

// The rules that take no argument.
var (
	NotEmpty     = Rule{func(v any) bool { return v != nil && v != "" }, "should not be empty"}
	IsString     = of(always[string], "must be a string")
	IsBoolean    = of(always[bool], "must be a boolean value")
	IsObject     = of(always[Object], "must be an object")
	IsNumber     = of(always[float64], "must be a number conforming to the specified constraints")
	IsInt        = of(func(n float64) bool { return n == math.Trunc(n) && !math.IsInf(n, 0) }, "must be an integer number")
	IsEmail      = of(isEmail, "must be an email")
	IsURL        = of(isURL, "must be a URL address")
	IsDateString = of(isISO8601, "must be a valid ISO 8601 date string")
	HasElements  = of(func(list []any) bool { return len(list) > 0 }, "must contain at least 1 elements")

	isArray = of(always[[]any], "must be an array")
)

func always[T any](T) bool { return true }

// of makes a rule that a value of any other JSON type breaks.
func of[T any](holds func(T) bool, message string) Rule {
	return Rule{func(v any) bool {
		typed, ok := v.(T)
		return ok && holds(typed)
	}, message}
}

// Min refuses a lower number.
func Min(least float64) Rule {
	return of(func(n float64) bool { return n >= least }, fmt.Sprint("must not be less than ", least))
}

// Max refuses a higher number.
func Max(most float64) Rule {
	return of(func(n float64) bool { return n <= most }, fmt.Sprint("must not be greater than ", most))
}

// MaxLength refuses a longer string.
func MaxLength(most int) Rule {
	return of(func(s string) bool { return utf8.RuneCountInString(s) <= most },
		fmt.Sprintf("must be shorter than or equal to %d characters", most))
}

// OneOf refuses any other value.
func OneOf[T string | float64](values ...T) Rule {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = fmt.Sprint(value)
	}
	return of(func(v T) bool { return slices.Contains(values, v) },
		"must be one of the following values: "+strings.Join(texts, ", "))
}
