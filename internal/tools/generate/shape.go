package main

import (
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/oapi-codegen/oapi-codegen/v2/pkg/codegen"
)

// shape is what a schema means in Go. Exactly one of scalar, object and elem is set.
type shape struct {
	scalar   string // the Go type that oapi-codegen's type mapping gives
	object   string // a schema's name
	elem     *shape // of a list or a map
	isMap    bool
	nullable bool

	set      string   // the closed set that a scalar belongs to
	format   string   // without "either-"
	either   bool     // two spellings on one route
	spelling []string // wirejson's tag options
}

const rawJSON = "json.RawMessage"

func (c *contract) shape(ref *openapi3.SchemaRef) *shape {
	if ref.Ref != "" && len(ref.Value.Enum) > 0 {
		s := c.scalarShape(&openapi3.Schema{Type: ref.Value.Type, Format: "id"})
		if s.set = refName(ref); ref.Value.Type.Is("string") {
			s.scalar, s.format, s.spelling = "string", "", nil
		}
		return s
	}
	if ref.Ref != "" {
		return &shape{object: refName(ref)}
	}
	var s *shape
	switch schema := ref.Value; {
	case len(schema.AllOf) == 1: // OpenAPI's way to put keys beside a $ref
		s = c.shape(schema.AllOf[0])
	case len(schema.AnyOf) > 0: // the first is the usual shape
		s = c.shape(schema.AnyOf[0])
	case schema.Format == "json-column":
		s = c.shape(schema.OneOf[0])
	case schema.Format == "json":
		s = &shape{scalar: rawJSON}
	case schema.Items != nil:
		s = &shape{elem: c.shape(schema.Items)}
	case schema.AdditionalProperties.Schema != nil:
		s = &shape{elem: c.shape(schema.AdditionalProperties.Schema), isMap: true}
	case len(schema.Properties) > 0:
		c.problemf("the object with the fields %v needs a name under components.schemas", codegen.SortedSchemaKeys(schema.Properties))
		s = &shape{scalar: rawJSON}
	default:
		s = c.scalarShape(schema)
	}
	s.nullable = s.nullable || ref.Value.Nullable
	return s
}

func (c *contract) scalarShape(schema *openapi3.Schema) *shape {
	x := extensions(schema.Extensions)
	s := &shape{set: x.text("x-set")}
	if s.set != "" && c.Components.Schemas[s.set] == nil {
		c.problemf("x-set names %s, which is no schema", s.set)
	}
	leaf := &openapi3.Schema{Type: schema.Type}
	if s.format, s.either = strings.CutPrefix(schema.Format, "either-"); s.either {
		leaf.Type = &openapi3.Types{"string"}
	}
	leaf.Format = s.format
	mapped, err := codegen.GenerateGoSchema(leaf.NewRef(), nil)
	if err != nil {
		c.problemf("type %v, format %q: %v", schema.Type, schema.Format, err)
	}
	s.scalar = mapped.GoType
	switch {
	case s.either:
	case s.format == "percent", s.format == "date":
		s.spelling = []string{s.format}
	case s.format == "flag" && schema.Type.Is("integer"):
		s.spelling = []string{"bit"}
	case schema.Type.Is("string") && slices.Contains([]string{"id", "count", "amount", "flag"}, s.format):
		s.spelling = []string{"string"}
	}
	if scale := x.text("x-scale"); scale != "" {
		s.spelling = append(s.spelling, "scale="+scale)
	}
	return s
}

// leaf is the shape inside any lists and maps.
func (s *shape) leaf() *shape {
	if s.elem != nil {
		return s.elem.leaf()
	}
	return s
}

func (s *shape) isScalar() bool { return s.scalar != "" && s.scalar != rawJSON }

// zeroIsAValue reports whether 0 or false says something, as it does not for an id, a set or a time.
func (s *shape) zeroIsAValue() bool {
	return s.set == "" && (s.scalar == "bool" || s.scalar == "int" || s.scalar == "float64")
}

// goType spells a shape, leaving the types inside its lists and maps to leaf.
func (s *shape) goType(leaf func(*shape) string) string {
	switch {
	case s.isMap:
		return "map[string]" + s.elem.goType(leaf)
	case s.elem != nil && s.elem.object != "" && s.elem.nullable:
		return "[]*" + s.elem.goType(leaf)
	case s.elem != nil:
		return "[]" + s.elem.goType(leaf)
	}
	return leaf(s)
}

// property is a field of an object, or a parameter.
type property struct {
	wire, doc string
	required  bool
	shape     *shape
	x         extensions
}

func (p property) name() string { return exportedName(p.wire, p.x) }

func (c *contract) properties(object string) []property {
	schema := c.schema(object)
	var properties []property
	for _, name := range c.fieldOrder[object] {
		ref := schema.Properties[name]
		p := property{wire: name, required: slices.Contains(schema.Required, name), shape: c.shape(ref)}
		if ref.Ref == "" {
			p.doc, p.x = ref.Value.Description, ref.Value.Extensions
		}
		properties = append(properties, p)
	}
	return properties
}

// structType and structField are what the templates lay out.
type structType struct {
	Name, Doc string
	Embeds    []string
	Fields    []structField
}

type structField struct{ Name, Type, Tag, Doc string }

func jsonField(p property, goType string, omitZero bool, spelling []string) structField {
	tag := `json:"` + p.wire
	if omitZero {
		tag += ",omitzero"
	}
	tag += `"`
	if len(spelling) > 0 {
		tag += ` wire:"` + strings.Join(spelling, ",") + `"`
	}
	return structField{Name: p.name(), Type: goType, Tag: tag, Doc: p.doc}
}
