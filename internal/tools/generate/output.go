package main

import (
	"bytes"
	"errors"
	"fmt"
	"go/format"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"text/template"
)

// output collects the generated files, so that a faulty spec changes none.
type output struct {
	root      string
	templates *template.Template
	files     map[string][]byte
	problems  []error
}

func newOutput(root string) (*output, error) {
	functions := template.FuncMap{"comment": comment, "sentence": sentence, "join": strings.Join, "hasPrefix": strings.HasPrefix}
	templates, err := template.New("").Funcs(functions).ParseGlob(filepath.Join(root, "internal/codegen/*.tmpl"))
	return &output{root: root, templates: templates, files: map[string][]byte{}}, err
}

func (o *output) render(name string, data any) []byte {
	var text bytes.Buffer
	o.problems = append(o.problems, o.templates.ExecuteTemplate(&text, name, data))
	return text.Bytes()
}

func (o *output) textFile(file, template string, data any) {
	o.files[filepath.Join(o.root, file)] = o.render(template, data)
}

var (
	importable = []string{"context", "encoding/json", "iter", "net/url", "strconv", "time", "github.com/prms-go/sdk/internal/fake/opt"}
	comments   = regexp.MustCompile(`//.*`)
)

func (o *output) goFile(dir, name, template string, data any) {
	body := o.render(template, data)
	var source bytes.Buffer
	fmt.Fprintf(&source, "// Code generated from openapi.yaml with oapi-codegen. DO NOT EDIT.\n\npackage %s\n", path.Base(dir))
	code := comments.ReplaceAll(body, nil)
	var imports string
	for _, pkg := range importable {
		if regexp.MustCompile(path.Base(pkg) + `\.[A-Z]`).Match(code) {
			if strings.Contains(pkg, ".") {
				imports += "\n"
			}
			imports += fmt.Sprintf("%q\n", pkg)
		}
	}
	if imports != "" {
		fmt.Fprintf(&source, "import (\n%s)\n", imports)
	}
	source.Write(body)
	file := filepath.Join(o.root, dir, name+".gen.go")
	formatted, err := format.Source(source.Bytes())
	if err != nil {
		o.problems = append(o.problems, fmt.Errorf("%s would not compile: %w", file, err))
	}
	o.files[file] = formatted
}

// save writes what changed, and removes the generated files of ownDirs that the spec no longer gives.
func (o *output) save(ownDirs ...string) error {
	if err := errors.Join(o.problems...); err != nil {
		return err
	}
	for file, content := range o.files {
		if old, err := os.ReadFile(file); err == nil && bytes.Equal(old, content) {
			continue
		}
		if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o755), os.WriteFile(file, content, 0o644)); err != nil {
			return err
		}
	}
	for _, dir := range ownDirs {
		existing, err := filepath.Glob(filepath.Join(o.root, dir, "*.gen.go"))
		if err != nil {
			return err
		}
		for _, file := range existing {
			if o.files[file] == nil {
				o.problems = append(o.problems, os.Remove(file))
			}
		}
	}
	return errors.Join(o.problems...)
}
