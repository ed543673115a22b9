package main

import (
	"fmt"
	"slices"
	"strings"
)

type service struct {
	Name, Description string
	Operations        []*method
}

// method is an operation as the SDK offers it.
type method struct {
	*operation
	Name, Doc, Returns, Unwrap          string
	PathValues, QueryValues, BodyValues []string
	BodyValue, ParamsType               string
	Params                              *structType // nil if there is none, or another method declares it

	EmptyMessages, SuccessMessages []string
	EmptyIsNotFound                bool

	Iterator, ItemType string
	MetaIsPointer      bool

	arguments []argument
}

type argument struct{ name, goType string }

func (g *sdk) services(operations []*operation) []service {
	g.inRequest = g.requestObjects(operations)
	declared := map[string]*structType{}
	var services []service
	for _, tag := range g.Tags {
		s := service{Name: tag.Name, Description: tag.Description}
		for _, op := range operations {
			if op.Service != tag.Name {
				continue
			}
			m := g.method(op)
			if first := declared[m.ParamsType]; first != nil {
				first.Doc = strings.Replace(first.Doc, "]. ", fmt.Sprintf("] and [%sService.%s]. ", m.Service, m.ExportedName), 1)
				m.Params = nil
			} else {
				declared[m.ParamsType] = m.Params
			}
			s.Operations = append(s.Operations, m)
		}
		services = append(services, s)
	}
	return services
}

func (g *sdk) method(op *operation) *method {
	m := &method{
		operation: op, Name: op.ExportedName, Iterator: op.x.text("x-paged"), Unwrap: op.x.text("x-go-unwrap"),
		EmptyMessages: op.x.list("x-empty-404"), SuccessMessages: op.x.list("x-success-messages"),
		EmptyIsNotFound: op.x.flag("x-empty-is-not-found"), arguments: []argument{{"ctx", "context.Context"}},
	}
	if op.x.flag("x-go-wrapped") {
		m.Name = unexported(m.Name)
	}
	m.Doc = sentence(m.Name, op.description) + "\n\nRoute: " + op.Method + " " + op.Path
	if op.LeastRole.Role != "" {
		m.Doc += ". Least role: " + op.Access() + "; others get [ErrForbidden]."
	}
	for _, p := range op.path {
		m.PathValues = append(m.PathValues, g.pass(m, p))
	}
	for _, p := range op.query {
		if (p.required || p.x.text("x-go-from") != "") && !p.x.flag("x-go-hidden") {
			m.QueryValues = append(m.QueryValues, g.pass(m, p))
		}
	}
	g.addBody(m)
	g.addParams(m)
	g.addAnswer(m)
	return m
}

// pass returns the argument literal that carries p, adding a parameter to the method if p needs one.
func (g *sdk) pass(m *method, p property) string {
	value := unexported(p.name())
	switch from := p.x.text("x-go-from"); from {
	case "session":
		value = "sessionUser{}"
	case "", "argument":
		goType := g.goType(p.shape)
		if chosen := p.x.text("x-go-sdk-type"); chosen != "" {
			goType = chosen
		}
		g.use(p.shape)
		m.arguments = append(m.arguments, argument{value, goType})
	default:
		i := slices.IndexFunc(m.path, func(source property) bool { return source.wire == from })
		if i < 0 {
			g.problemf("%s: x-go-from names %s, which is not in the path", m.ID, from)
			break
		}
		value = unexported(m.path[i].name())
	}
	literal := fmt.Sprintf("name: %q, value: %s", p.wire, value)
	if slices.Contains(sdkSpelling(p), "string") {
		literal += ", quoted: true"
	}
	if options := m.queryOptions(p); options != "" {
		literal += fmt.Sprintf(", options: %q", options[1:])
	}
	return "{" + literal + "}"
}

func (m *method) queryOptions(p property) string {
	var options string
	if p.shape.elem != nil && m.repeated[p.wire] {
		options += ",repeat"
	}
	if p.shape.leaf().format == "date" {
		options += ",date"
	}
	return options
}

func (g *sdk) addBody(m *method) {
	if m.body == nil {
		return
	}
	hasFields := true
	if object := m.body.object; object != "" {
		hasFields = len(g.schema(object).AllOf) > 0
		for _, p := range g.properties(object) {
			if p.x.text("x-go-from") != "" {
				m.BodyValues = append(m.BodyValues, g.pass(m, p))
			}
			hasFields = hasFields || !leftToSDK(p)
		}
	}
	m.BodyValue = "struct{}{}"
	if hasFields {
		g.use(m.body)
		m.BodyValue = "&request"
		m.arguments = append(m.arguments, argument{"request", g.goType(m.body)})
	}
}

func (g *sdk) addParams(m *method) {
	params := structType{Name: m.x.text("x-go-params")}
	for _, p := range m.query {
		if p.required || leftToSDK(p) {
			continue
		}
		goType := optional(p, g.goType(p.shape), p.shape.scalar == "bool")
		if chosen := p.x.text("x-go-sdk-type"); chosen != "" {
			goType = chosen
		}
		tag := `query:"` + p.wire + m.queryOptions(p) + `"`
		params.Fields = append(params.Fields, structField{Name: p.name(), Type: goType, Tag: tag, Doc: p.doc})
	}
	if len(params.Fields) == 0 {
		return
	}
	if params.Name == "" {
		g.problemf("%s has optional query parameters, so it needs x-go-params to name their struct", m.ID)
	}
	params.Doc = fmt.Sprintf("%s holds the options of [%sService.%s]. Zero fields are not sent, and nil sends none.",
		params.Name, m.Service, m.ExportedName)
	m.Params, m.ParamsType = &params, params.Name
	m.arguments = append(m.arguments, argument{"params", "*" + params.Name})
}

func (g *sdk) addAnswer(m *method) {
	answer := m.answer
	if answer == nil || m.x.flag("x-go-discard") {
		return
	}
	if m.Iterator != "" {
		m.ItemType = g.goType(g.field(m, "items").shape.leaf())
		meta := g.field(m, "meta")
		m.MetaIsPointer = strings.HasPrefix(g.answerField(meta).Type, "*")
	}
	if m.Unwrap != "" {
		answer = g.field(m, m.Unwrap).shape
	}
	g.use(answer)
	if m.Returns = g.goType(answer); answer.object != "" {
		m.Returns = "*" + m.Returns
	}
}

func (g *sdk) field(m *method, name string) property {
	if m.answer.object != "" {
		for _, p := range g.properties(m.answer.object) {
			if p.wire == name {
				return p
			}
		}
	}
	g.problemf("the answer of %s has no field %s", m.ID, name)
	return property{wire: name, shape: &shape{scalar: rawJSON}}
}

// Signature is the method's parameter list.
func (m *method) Signature() string {
	var list []string
	for i, a := range m.arguments {
		if i+1 < len(m.arguments) && m.arguments[i+1].goType == a.goType {
			list = append(list, a.name)
		} else {
			list = append(list, a.name+" "+a.goType)
		}
	}
	return strings.Join(list, ", ")
}

// PageArguments is what the iterator passes to the method.
func (m *method) PageArguments() string {
	var list []string
	for _, a := range m.arguments {
		list = append(list, a.name)
	}
	return strings.Replace(strings.Join(list, ", "), "params", "&params", 1)
}

// IteratorDoc is the iterator's doc comment.
func (m *method) IteratorDoc() string {
	return fmt.Sprintf("%s iterates over the rows of [%sService.%s], from params.Page to the end. It holds one page "+
		"of params.Limit rows (100 by default) at a time, fetches the next only when needed, and stops after "+
		"yielding an error.", m.Iterator, m.Service, m.ExportedName)
}
