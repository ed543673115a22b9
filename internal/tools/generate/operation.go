package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/oapi-codegen/oapi-codegen/v2/pkg/codegen"
)

// operation is what both sides need to know of a route.
type operation struct {
	ID, Ident, Service, ExportedName string // Results.Get, ResultsGet, Results, Get
	Method, Path, Summary            string
	Security, Envelope, Status       string
	LeastRole                        leastRole
	Multipart                        bool

	description  string
	path, query  []property
	repeated     map[string]bool // query lists that are not comma-joined
	body, answer *shape
	x            extensions
}

type leastRole struct{ Role, Scope, CheckedBy string }

func (c *contract) operation(definition codegen.OperationDefinition) *operation {
	spec := definition.Spec
	op := &operation{
		ID: definition.SpecOperationId, Method: definition.Method, Path: definition.Path, Summary: spec.Summary,
		description: spec.Description, x: spec.Extensions, repeated: map[string]bool{},
	}
	op.Service, op.ExportedName, _ = strings.Cut(op.ID, ".")
	op.Ident, op.Envelope = op.Service+op.ExportedName, op.x.text("x-envelope")
	if op.ExportedName == "" || !slices.Equal(spec.Tags, []string{op.Service}) || c.Tags.Get(op.Service) == nil {
		c.problemf("%s %s needs an operationId such as Results.Get, and its service as its one, declared tag", op.Method, op.Path)
	}
	if spec.Security == nil || op.x["x-least-role"] == nil || op.Summary == "" {
		c.problemf("%s needs a summary, security and x-least-role", op.ID)
	}
	if op.description == "" {
		op.description = op.Summary + "."
	}
	for _, scheme := range definition.SecurityDefinitions {
		op.Security = scheme.ProviderName
	}
	if role, ok := op.x["x-least-role"].(map[string]any); ok {
		x := extensions(role)
		op.LeastRole = leastRole{x.text("role"), x.text("scope"), x.text("checked-by")}
	}
	for _, parameter := range definition.PathParams {
		op.path = append(op.path, c.parameter(parameter.Spec))
	}
	for _, parameter := range definition.QueryParams {
		op.query = append(op.query, c.parameter(parameter.Spec))
		op.repeated[parameter.ParamName] = parameter.Explode()
	}
	c.readBody(op, spec.RequestBody)
	c.readAnswer(op, spec.Responses.Map())
	return op
}

func (c *contract) parameter(p *openapi3.Parameter) property {
	return property{wire: p.Name, doc: p.Description, required: p.Required, shape: c.shape(p.Schema), x: p.Extensions}
}

func (c *contract) readBody(op *operation, body *openapi3.RequestBodyRef) {
	if body == nil {
		return
	}
	if form := body.Value.Content["multipart/form-data"]; form != nil {
		op.body, op.Multipart = c.shape(form.Schema.Value.Properties["jsonData"]), true
		return
	}
	op.body = c.shape(body.Value.Content["application/json"].Schema)
}

// readAnswer takes the lowest status as the usual one.
func (c *contract) readAnswer(op *operation, responses map[string]*openapi3.ResponseRef) {
	statuses := slices.Sorted(maps.Keys(responses))
	if len(statuses) == 0 || !strings.HasPrefix(statuses[0], "2") {
		c.problemf("%s needs a 2xx response", op.ID)
		return
	}
	op.Status = statuses[0]
	response := responses[op.Status]
	if response.Ref != "" {
		return // one of the shared answers that hold nothing
	}
	schema := response.Value.Content["application/json"].Schema
	if op.Envelope != "none" {
		schema = schema.Value.Properties["response"]
	}
	if schema == nil {
		c.problemf("%s needs a response property beside its envelope, or x-envelope: none", op.ID)
	} else if !schema.Value.IsEmpty() || schema.Ref != "" {
		op.answer = c.shape(schema)
	}
}

// Access says who may call the operation.
func (op *operation) Access() string {
	switch {
	case op.LeastRole.Scope == "Initiative":
		return op.LeastRole.Role + " of the program"
	case op.LeastRole.Role != "":
		return op.LeastRole.Role
	case op.Security == "apiKey":
		return "API key"
	case op.Security == "":
		return "Anyone"
	}
	return "Any signed-in user"
}
