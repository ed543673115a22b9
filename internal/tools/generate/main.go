// Command generate writes the SDK's services and models, the mock's types and the index of operations from
// openapi.yaml. oapi-codegen reads the spec and maps its names and formats; the templates in internal/codegen
// lay out the code.
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const (
	sdkDir  = "prms"
	wireDir = "internal/fake/wire"
)

func main() {
	root := flag.String("root", ".", "the folder that holds openapi.yaml")
	flag.Parse()
	if err := generate(*root); err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

func generate(root string) error {
	spec, err := loadSpec(filepath.Join(root, "openapi.yaml"))
	if err != nil {
		return err
	}
	out, err := newOutput(root)
	if err != nil {
		return err
	}
	// oapi-codegen keeps its settings in a global, so one side is finished before the other starts.
	for _, side := range []func(*contract, *output) error{generateSDK, generateMock} {
		if err := side(spec, out); err != nil {
			return err
		}
	}
	return out.save(sdkDir, wireDir)
}

func generateSDK(spec *contract, out *output) error {
	operations, err := spec.configure(filepath.Join(out.root, "internal/codegen/sdk.yaml"))
	if err != nil {
		return err
	}
	sdk := newSDK(spec)
	services := sdk.services(operations)
	for _, service := range services {
		out.goFile(sdkDir, strings.ToLower(service.Name)+"_service", "service", service)
	}
	out.goFile(sdkDir, "client", "client", services)
	out.goFile(sdkDir, "models", "models", sdk.models())
	out.goFile(sdkDir, "sets", "sets", spec.sets())
	out.textFile("docs/operations.md", "index", services)
	return spec.err()
}

func generateMock(spec *contract, out *output) error {
	operations, err := spec.configure(filepath.Join(out.root, "internal/codegen/mock.yaml"))
	if err != nil {
		return err
	}
	endpoints := mockEndpoints(spec, operations)
	out.goFile(wireDir, "endpoints", "endpoints", endpoints)
	out.goFile(wireDir, "models", "models", mockModels(spec, operations))
	out.goFile(wireDir, "sets", "constants", spec.sets())
	out.goFile("prmstest", "operations", "names", endpoints)
	return spec.err()
}
