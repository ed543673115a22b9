package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const smallSpec = `openapi: 3.0.3
info: {title: Test, version: "1"}
tags: [{name: Things, description: Keeps things.}]
paths:
  /things/{id}:
    patch:
      operationId: Things.Save
      tags: [Things]
      summary: Saves a thing
      security: []
      x-least-role: none
      x-envelope: none
      parameters: [{name: id, in: path, required: true, schema: {type: integer, format: id}}]
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Change"}}}}
      responses:
        "200": {description: Success., content: {application/json: {schema: {$ref: "#/components/schemas/Thing"}}}}
components:
  schemas:
    Change:
      description: A change.
      type: object
      properties:
        toc_ids: {type: array, items: {type: string, format: id}}
        count: {type: integer}
        tags: {type: array, items: {$ref: "#/components/schemas/Tag"}, x-go-inline: true}
        thing_id: {type: integer, format: id, x-go-from: id}
    Tag:
      type: object
      properties:
        tag_id: {type: string, format: id}
    Thing:
      description: Holds a flag.
      type: object
      properties:
        is_on: {type: integer, format: flag, nullable: true, x-go-name: "On"}
`

func project(t *testing.T, spec string) (root string) {
	t.Helper()
	root = t.TempDir()
	if err := os.CopyFS(filepath.Join(root, "internal/codegen"), os.DirFS("../../codegen")); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(root, "openapi.yaml"), []byte(spec), 0o600); err != nil {
		t.Fatal(err)
	}
	return root
}

func TestOneSpecGivesTwoSetsOfTypes(t *testing.T) {
	root := project(t, smallSpec)
	if err := generate(root); err != nil {
		t.Fatal(err)
	}
	for file, wanted := range map[string][]string{
		"prms/models.gen.go": {
			"// Change is a change.", "// Thing holds a flag.", "On Optional[bool] `json:\"is_on,omitzero\"`",
			"{ ToCIDs []ID `json:\"toc_ids,omitzero\" wire:\"string\"` Count Optional[int] `json:\"count,omitzero\"` ",
			"Tags []ID `json:\"tags,omitzero\" wire:\"string,in=tag_id\"` }",
		},
		"prms/things_service.gen.go":       {"Save(ctx context.Context, id ID, request Change) (*Thing, error)", `{name: "thing_id", value: id}`},
		"internal/fake/wire/models.gen.go": {"On opt.Of[bool] `json:\"is_on\" wire:\"bit\"`", "ToCIDs []opt.Either[int64]"},
	} {
		code, err := os.ReadFile(filepath.Join(root, file))
		for _, want := range wanted {
			if !strings.Contains(strings.Join(strings.Fields(string(code)), " "), want) {
				t.Errorf("%s lacks %s (%v):\n%s", file, want, err, code)
			}
		}
	}
}

func TestAMistakeInTheSpecIsNamedAndWritesNothing(t *testing.T) {
	for want, edit := range map[string][2]string{
		"needs an operationId such as":               {"Things.Save", "saveThing"},
		"needs a summary, security and x-least-role": {"x-least-role: none", ""},
		"needs a response property":                  {"x-envelope: none", ""},
		"Thing needs a description":                  {"description: Holds a flag.", ""},
		"needs a name under components.schemas":      {"{type: integer}", "{type: object, properties: {a: {type: string}}}"},
		"x-go-from names code":                       {"x-go-from: id", "x-go-from: code"},
		"x-set names Colour":                         {"{type: integer}", "{type: integer, x-set: Colour}"},
	} {
		root := project(t, strings.Replace(smallSpec, edit[0], edit[1], 1))
		if err := generate(root); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
		if _, err := os.Stat(filepath.Join(root, "prms")); err == nil {
			t.Errorf("%s: files were written", want)
		}
	}
}
