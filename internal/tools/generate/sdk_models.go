package main

import (
	"regexp"
	"slices"
)

// sdk builds the client's side. It declares only the objects that a method takes or returns.
type sdk struct {
	*contract
	used      map[string]bool
	inRequest map[string]bool
}

func newSDK(spec *contract) *sdk { return &sdk{contract: spec, used: map[string]bool{}} }

// leftToSDK reports whether a request's field is no part of its struct: the SDK fills it in, or never sends it.
func leftToSDK(p property) bool { return p.x.flag("x-go-hidden") || p.x.text("x-go-from") != "" }

func (g *sdk) use(s *shape) {
	g.reach(s, g.used, func(p property) bool { return leftToSDK(p) || p.x.flag("x-go-inline") })
}

// inlined gives a request's field the type of the one scalar that its objects hold, so that users write
// []ID{1, 2} where PRMS wants [{"id": 1}, {"id": 2}].
func (g *sdk) inlined(p property) property {
	if !p.x.flag("x-go-inline") {
		return p
	}
	var fields []property
	if object := p.shape.leaf().object; object != "" {
		fields = slices.DeleteFunc(g.properties(object), leftToSDK)
	}
	if len(fields) != 1 || !fields[0].shape.isScalar() {
		g.problemf("%s has x-go-inline, so it must hold objects of which the SDK sends one scalar", p.wire)
		return p
	}
	scalar := *fields[0].shape
	scalar.nullable, scalar.spelling = false, append(sdkSpelling(fields[0]), "in="+fields[0].wire)
	if p.shape.elem != nil {
		p.shape = &shape{elem: &scalar}
	} else {
		p.shape = &scalar
	}
	return p
}

func (g *sdk) objectName(name string) string {
	if extensions(g.schema(name).Extensions).flag("x-go-private") {
		return unexported(name)
	}
	return name
}

func (g *sdk) goType(s *shape) string {
	return s.goType(func(leaf *shape) string {
		switch {
		case leaf.object != "":
			return g.objectName(leaf.object)
		case leaf.set != "":
			return leaf.set
		}
		return leaf.scalar
	})
}

var identifier = regexp.MustCompile(`\w+`)

func (g *sdk) models() []structType {
	// A hand-picked type may name an object that nothing else does.
	for _, name := range g.objects() {
		for _, p := range g.properties(name) {
			for _, word := range identifier.FindAllString(p.x.text("x-go-sdk-type"), -1) {
				if g.used[name] && slices.Contains(g.objects(), word) {
					g.use(&shape{object: word})
				}
			}
		}
	}
	var models []structType
	for _, name := range g.objects() {
		schema := g.schema(name)
		if !g.used[name] || extensions(schema.Extensions).flag("x-go-manual") {
			continue
		}
		model := structType{Name: g.objectName(name), Doc: sentence(g.objectName(name), schema.Description)}
		if schema.Description == "" {
			g.problemf("%s needs a description", name)
		}
		for _, embedded := range schema.AllOf {
			model.Embeds = append(model.Embeds, g.objectName(refName(embedded)))
		}
		for _, p := range slices.DeleteFunc(g.properties(name), leftToSDK) {
			field := g.answerField(p)
			if g.inRequest[name] {
				field = g.requestField(g.inlined(p))
			}
			if chosen := p.x.text("x-go-sdk-type"); chosen != "" {
				field.Type = chosen
			}
			model.Fields = append(model.Fields, field)
		}
		models = append(models, model)
	}
	return models
}

// optional wraps a field's type where the usual rule, or else x-go-optional, says so.
func optional(p property, goType string, usually bool) string {
	if forced, given := p.x["x-go-optional"].(bool); forced || usually && !given {
		return "Optional[" + goType + "]"
	}
	return goType
}

func (g *sdk) answerField(p property) structField {
	s, goType := p.shape, g.goType(p.shape)
	mayLack := s.nullable || p.x.flag("x-absent")
	if s.object != "" && mayLack {
		return jsonField(p, "*"+goType, true, nil)
	}
	return jsonField(p, optional(p, goType, s.zeroIsAValue() && s.nullable), mayLack, nil)
}

func (g *sdk) requestField(p property) structField {
	s, goType := p.shape, g.goType(p.shape)
	always := p.required || p.x.flag("x-go-always")
	spelling := sdkSpelling(p)
	if s.object != "" && (s.nullable || !always) && p.x["x-go-optional"] == nil {
		goType = "*" + goType
	} else {
		goType = optional(p, goType, s.isScalar() && s.nullable || s.zeroIsAValue() && !always)
	}
	if always && s.nullable && s.isScalar() && !s.zeroIsAValue() {
		spelling = append(spelling, "null")
	}
	return jsonField(p, goType, !always, spelling)
}

func sdkSpelling(p property) []string {
	spelling := slices.Clone(p.shape.leaf().spelling)
	if p.x.flag("x-go-quoted") {
		spelling = append(spelling, "string")
	}
	return spelling
}
