package main

import "slices"

// endpoint is an operation as the mock's handler sees it.
type endpoint struct {
	*operation
	Message, BodyType, AnswerType string
	PathFields, QueryFields       []structField
	NumericPath                   []int
}

func mockEndpoints(spec *contract, operations []*operation) []endpoint {
	var endpoints []endpoint
	for _, op := range operations {
		e := endpoint{operation: op, Message: op.x.text("x-message"), AnswerType: "Nothing"}
		if message, ok := op.x["x-message"].(string); ok {
			e.Message = message // some end in a space
		}
		for i, p := range op.path {
			if !p.shape.isScalar() {
				spec.problemf("%s: the path parameter %s must be a scalar", op.ID, p.wire)
			}
			e.PathFields = append(e.PathFields, structField{Name: p.name(), Type: p.shape.scalar})
			if p.x.flag("x-numeric") {
				e.NumericPath = append(e.NumericPath, i)
			}
		}
		for _, p := range op.query {
			e.QueryFields = append(e.QueryFields, structField{Name: p.name(), Tag: p.wire})
		}
		if op.body != nil {
			e.BodyType = mockType(op.body, true)
		}
		if op.answer != nil {
			e.AnswerType = mockAnswerType(op.answer)
		}
		endpoints = append(endpoints, e)
	}
	return endpoints
}

// mockAnswerType carries a bare scalar's spelling, which has no field to be tagged on.
func mockAnswerType(s *shape) string {
	if slices.Contains(s.spelling, "string") && s.format == "id" {
		return "QuotedID"
	}
	return mockType(s, false)
}

// mockType leaves the choice of spelling to the handler where the wire varies, and tells it the one that was sent
// where PRMS insists on a string.
func mockType(s *shape, inRequest bool) string {
	return s.goType(func(leaf *shape) string {
		if showsSpelling(leaf, inRequest) {
			return "opt.Either[" + leaf.scalar + "]"
		}
		if leaf != s && leaf.nullable && leaf.isScalar() {
			return "opt.Of[" + leaf.scalar + "]"
		}
		return leaf.object + leaf.scalar
	})
}

func showsSpelling(s *shape, inRequest bool) bool {
	return s.either || inRequest && slices.Contains(s.spelling, "string")
}

func mockModels(spec *contract, operations []*operation) []structType {
	inRequest := spec.requestObjects(operations)
	var models []structType
	for _, name := range spec.objects() {
		schema := spec.schema(name)
		model := structType{Name: name, Doc: sentence(name, schema.Description)}
		for _, embedded := range schema.AllOf {
			model.Embeds = append(model.Embeds, refName(embedded))
		}
		for _, p := range spec.properties(name) {
			field := mockField(p, inRequest[name])
			if chosen := p.x.text("x-go-mock-type"); chosen != "" {
				field.Type = chosen
			}
			model.Fields = append(model.Fields, field)
		}
		models = append(models, model)
	}
	return models
}

func mockField(p property, inRequest bool) structField {
	s, goType := p.shape, mockType(p.shape, inRequest)
	absent := p.x.flag("x-absent")
	zeroIsNull := s.format == "id" || s.set != "" || s.scalar == "time.Time"
	spelling := slices.Clone(s.leaf().spelling)
	switch {
	case s.object != "" && (s.nullable || absent || inRequest):
		goType = "*" + goType
	case showsSpelling(s, inRequest):
	case s.isScalar() && inRequest && !p.required,
		s.isScalar() && !inRequest && (s.nullable && !zeroIsNull || p.x.flag("x-go-optional")):
		goType = "opt.Of[" + goType + "]"
	case s.nullable:
		spelling = append(spelling, "null")
	}
	return jsonField(p, goType, absent || inRequest && !p.required && !s.nullable && s.elem == nil, spelling)
}
