// Package manual checks the README and the pages in docs.
package manual

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	_ "go.opentelemetry.io/contrib/instrumentation/net/http/otelhttp" // so that go mod tidy keeps it for the manual
	"golang.org/x/tools/go/packages"
)

const root = "../../.."

var importable = strings.Fields(`context errors fmt io log log/slog net/http os path/filepath strings testing
	testing/synctest time encoding/json github.com/google/go-cmp/cmp
	go.opentelemetry.io/contrib/instrumentation/net/http/otelhttp
	github.com/prms-go/sdk/prms github.com/prms-go/sdk/prmstest github.com/prms-go/sdk/internal/fake/api
	github.com/prms-go/sdk/internal/fake/store github.com/prms-go/sdk/internal/fake/wire`)

// context is what a fragment may use without declaring it.
const context = `
var (
	ctx context.Context
	t *testing.T
	client *prms.Client
	srv *prmstest.Server
	id prms.ID
	baseURL, email, password string
	err error
)
`

var (
	goBlock      = regexp.MustCompile("(?ms)^```go\n(.*?)^```")
	declarations = regexp.MustCompile(`^(//.*\n)*(func|type) `)
	link         = regexp.MustCompile(`\]\(([^)#:]+)(#[^)]*)?\)`)
)

func pages(t *testing.T) map[string]string {
	t.Helper()
	files, err := filepath.Glob(root + "/docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	texts := map[string]string{}
	for _, file := range append(files, root+"/README.md") {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		texts[file] = string(text)
	}
	return texts
}

// program makes a file of a block, which is one already, or declarations, or statements.
func program(block, position string) string {
	if strings.HasPrefix(block, "package ") {
		return position + block
	}
	body := "func _() error {\n" + position + block + "return nil\n}\n"
	if declarations.MatchString(block) {
		body = position + block
	}
	var imports string
	for _, pkg := range importable {
		if regexp.MustCompile(`[^\w./"-]` + path.Base(pkg) + `\.[A-Z]`).MatchString(context + body) {
			imports += fmt.Sprintf("import %q\n", pkg)
		}
	}
	return "package fragment\n" + imports + context + body
}

func TestCodeCompiles(t *testing.T) {
	here, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	overlay := map[string][]byte{}
	var patterns []string
	for file, text := range pages(t) {
		for _, at := range goBlock.FindAllStringSubmatchIndex(text, -1) {
			position := fmt.Sprintf("//line %s:%d\n", filepath.Base(file), 1+strings.Count(text[:at[2]], "\n"))
			dir := fmt.Sprint("block", len(overlay))
			overlay[filepath.Join(here, dir, "block.go")] = []byte(program(text[at[2]:at[3]], position))
			patterns = append(patterns, "./"+dir)
		}
	}
	loaded, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax, Overlay: overlay}, patterns...)
	if err != nil || len(loaded) != len(overlay) || len(loaded) == 0 {
		t.Fatalf("loaded %d of %d blocks: %v", len(loaded), len(overlay), err)
	}
	for _, pkg := range loaded {
		for _, problem := range pkg.Errors {
			// A fragment may stop once it has made its value, and may name a package only in a comment.
			if !strings.Contains(problem.Msg, " and not used") {
				t.Error(problem)
			}
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for file, text := range pages(t) {
		for _, match := range link.FindAllStringSubmatch(goBlock.ReplaceAllString(text, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(file), match[1])); err != nil {
				t.Errorf("%s: %v", filepath.Base(file), err)
			}
		}
	}
}
