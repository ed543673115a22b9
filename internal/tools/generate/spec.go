package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/oapi-codegen/oapi-codegen/v2/pkg/codegen"
	"go.yaml.in/yaml/v3"
)

// contract is the loaded spec, and the mistakes found in it so far.
type contract struct {
	*openapi3.T
	// The loader keeps maps, but fields and methods read best in the order they were written.
	fieldOrder     map[string][]string
	operationOrder []string
	problems       []error
}

func loadSpec(file string) (*contract, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	document, err := openapi3.NewLoader().LoadFromData(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	var layout struct {
		Paths      yaml.Node
		Components struct {
			Schemas map[string]struct{ Properties yaml.Node }
		}
	}
	if err := yaml.Unmarshal(data, &layout); err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	spec := &contract{T: document, fieldOrder: map[string][]string{}, operationOrder: keys(layout.Paths)}
	for name, schema := range layout.Components.Schemas {
		spec.fieldOrder[name] = keys(schema.Properties)
	}
	return spec, nil
}

func keys(mapping yaml.Node) []string {
	var names []string
	for pair := range slices.Chunk(mapping.Content, 2) {
		names = append(names, pair[0].Value)
	}
	return names
}

func (c *contract) problemf(format string, args ...any) {
	c.problems = append(c.problems, fmt.Errorf("openapi.yaml: "+format, args...))
}

func (c *contract) err() error { return errors.Join(c.problems...) }

// configure puts one side's settings in force in oapi-codegen, and returns the operations as it sees them.
func (c *contract) configure(file string) ([]*operation, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	var settings codegen.Configuration
	if err := yaml.Unmarshal(data, &settings); err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	settings.Compatibility.PreserveOriginalOperationIdCasingInEmbeddedSpec = true
	// Generate is the only way to apply settings. With no output chosen it just checks the spec.
	if _, err := codegen.Generate(c.T, settings); err != nil {
		return nil, err
	}
	definitions, err := codegen.OperationDefinitions(c.T)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(definitions, func(a, b codegen.OperationDefinition) int {
		return slices.Index(c.operationOrder, a.Path) - slices.Index(c.operationOrder, b.Path)
	})
	var operations []*operation
	for _, definition := range definitions {
		operations = append(operations, c.operation(definition))
	}
	return operations, c.err()
}

func (c *contract) schema(name string) *openapi3.Schema { return c.Components.Schemas[name].Value }

// objects returns the names of the schemas that become structs.
func (c *contract) objects() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(c.Components.Schemas)), func(name string) bool {
		return len(c.schema(name).Enum) > 0 || extensions(c.schema(name).Extensions).flag("x-envelope")
	})
}

func refName(ref *openapi3.SchemaRef) string { return path.Base(ref.Ref) }

// reach adds to seen every object that a value of this shape can hold, passing over the fields that skip names.
func (c *contract) reach(s *shape, seen map[string]bool, skip func(property) bool) {
	for s != nil && s.elem != nil {
		s = s.elem
	}
	if s == nil || s.object == "" || seen[s.object] {
		return
	}
	seen[s.object] = true
	for _, embedded := range c.schema(s.object).AllOf {
		c.reach(c.shape(embedded), seen, skip)
	}
	for _, p := range c.properties(s.object) {
		if skip == nil || !skip(p) {
			c.reach(p.shape, seen, skip)
		}
	}
}

// requestObjects returns the objects that some request holds.
func (c *contract) requestObjects(operations []*operation) map[string]bool {
	seen := map[string]bool{}
	for _, op := range operations {
		c.reach(op.body, seen, nil)
	}
	return seen
}

// set is a closed set of values.
type set struct {
	Name, Doc string
	IsText    bool
	Values    []setValue
}

type setValue struct{ Name, Literal, Label string }

func (c *contract) sets() []set {
	var sets []set
	for _, name := range slices.Sorted(maps.Keys(c.Components.Schemas)) {
		schema := c.schema(name)
		if len(schema.Enum) == 0 {
			continue
		}
		x := extensions(schema.Extensions)
		names, labels := x.list("x-enum-varnames"), x.list("x-enum-labels")
		if len(names) != len(schema.Enum) || len(labels) != len(schema.Enum) {
			c.problemf("%s needs x-enum-varnames and x-enum-labels for each value", name)
			continue
		}
		s := set{Name: name, Doc: sentence(name, schema.Description), IsText: schema.Type.Is("string")}
		for i, value := range schema.Enum {
			s.Values = append(s.Values, setValue{names[i], fmt.Sprintf("%#v", value), labels[i]})
		}
		sets = append(sets, s)
	}
	return sets
}

// extensions are the x- keys of a schema, a parameter or an operation.
type extensions map[string]any

func (x extensions) flag(key string) bool { return x[key] == true }

func (x extensions) text(key string) string {
	if x[key] == nil {
		return ""
	}
	return strings.TrimSpace(fmt.Sprint(x[key]))
}

func (x extensions) list(key string) []string {
	values, _ := x[key].([]any)
	var texts []string
	for _, value := range values {
		texts = append(texts, fmt.Sprint(value))
	}
	return texts
}
