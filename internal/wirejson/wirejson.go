// Package wirejson reads and writes PRMS's JSON, in which one value has several spellings.
package wirejson

import "encoding/json"

// UnmarshalStrict reads data into the value that out points to.
func UnmarshalStrict(data []byte, out any) error { return json.Unmarshal(data, out) }
