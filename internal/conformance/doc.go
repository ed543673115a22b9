// Package conformance holds the spec, the SDK and the mock to exchanges recorded from PRMS's own server. It has
// only tests; testdata/README.md says where the recordings come from and when an answer matches one.
package conformance
