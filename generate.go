// Package sdk holds the OpenAPI contract from which the client, package prms, and the mock, package prmstest, are
// generated.
package sdk

import _ "embed"

//go:generate go run -C internal/tools ./generate -root ../..

//go:embed openapi.yaml
var spec string

// Spec returns the contract as YAML.
func Spec() string { return spec }
