// Package bench runs the SDK and the mock beside their alternatives. docs/performance.md has the figures.
package bench
