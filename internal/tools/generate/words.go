package main

import (
	"go/token"
	"regexp"
	"strings"
	"unicode"

	"github.com/oapi-codegen/oapi-codegen/v2/pkg/codegen"
)

var pluralIDs = regexp.MustCompile(`(Id|Url)s\b|(Id|Url)s([A-Z])`)

// exportedName is the Go name of a field or parameter: x-go-name, or else the wire name in Go's style.
func exportedName(wire string, x extensions) string {
	if name := x.text("x-go-name"); name != "" {
		return codegen.UppercaseFirstCharacter(name)
	}
	name := pluralIDs.ReplaceAllStringFunc(codegen.SchemaNameToTypeName(wire), strings.NewReplacer("Ids", "IDs", "Urls", "URLs").Replace)
	return strings.ReplaceAll(name, "Toc", "ToC")
}

// unexported lowers a name's first word, be it ID, IDs, ToC or Result.
func unexported(name string) string {
	end := strings.IndexFunc(name, unicode.IsLower)
	switch {
	case end < 0 || name[end:] == "s":
		end = len(name)
	case strings.HasPrefix(name, "ToC"):
		end = 3
	case end > 1:
		end--
	}
	name = strings.ToLower(name[:end]) + name[end:]
	if token.IsKeyword(name) {
		return name + "_"
	}
	return name
}

var nounPhrase = regexp.MustCompile(`^(A|An|The|One|What|How|Who|Whether|Where)\b`)

// sentence makes a doc comment of a description that starts with a verb ("Holds ...") or an article.
func sentence(subject, description string) string {
	if nounPhrase.MatchString(description) {
		subject += " is"
	}
	return subject + " " + codegen.LowercaseFirstCharacter(description)
}

// comment wraps each paragraph of text as a Go comment. Indented lines and list items are kept as they are.
func comment(text string) string {
	const width = 114
	var lines []string
	continues := false
	for line := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
		if line == "" || unicode.IsSpace(rune(line[0])) || strings.HasPrefix(line, "- ") {
			if strings.HasPrefix(line, "- ") {
				line = "  " + line
			}
			lines, continues = append(lines, strings.TrimRight("// "+line, " ")), false
			continue
		}
		for word := range strings.FieldsSeq(line) {
			if last := len(lines) - 1; continues && len(lines[last])+len(word) < width {
				lines[last] += " " + word
			} else {
				lines, continues = append(lines, "// "+word), true
			}
		}
	}
	return strings.Join(lines, "\n")
}
