package store

import "testing"

func TestLike(t *testing.T) {
	for _, test := range []struct {
		text, pattern string
		want          bool
	}{
		{"Côte d'Ivoire", "%cote%", true},
		{"Kenya", "k_nya", true},
		{"Kenya", "k_ya", false},
		{"aab", "%ab", true},
		{"ab", "%a", false},
		{"", "%%", true},
		{"", "_", false},
		{"50%", `50\%`, true},
		{"500", `50\%`, false},
		{`a\`, `a\`, true},
	} {
		if got := Like(test.text, test.pattern); got != test.want {
			t.Errorf("Like(%q, %q) = %v, want %v", test.text, test.pattern, got, test.want)
		}
	}
}

func TestCompareTextIgnoresCaseAndAccents(t *testing.T) {
	if CompareText("Éburnie", "eburnie") != 0 || CompareText("Côte", "Cuba") >= 0 {
		t.Error("accents or case changed the order")
	}
}
