// Package stock is the client that oapi-codegen makes of our spec with its own templates, for the benchmarks to
// run beside ours.
package stock

//go:generate go tool oapi-codegen -config config.yaml ../../../../openapi.yaml
