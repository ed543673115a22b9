package store

import "reflect"

// unshare replaces every list, map and pointer inside v with a copy. It passes over unexported fields, which JSON
// cannot have filled in.
func unshare(v reflect.Value) {
	switch kind := v.Kind(); {
	case kind == reflect.Struct:
		for i := range v.NumField() {
			unshare(v.Field(i))
		}
	case kind == reflect.Array:
		for i := range v.Len() {
			unshare(v.Index(i))
		}
	case kind != reflect.Slice && kind != reflect.Map && kind != reflect.Pointer, v.IsNil(), !v.CanSet():
	case kind == reflect.Slice:
		v.Set(reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v))
		for i := range v.Len() {
			unshare(v.Index(i))
		}
	case kind == reflect.Map:
		copied := reflect.MakeMapWithSize(v.Type(), v.Len())
		for key, value := range v.Seq2() {
			copied.SetMapIndex(key, unshared(value))
		}
		v.Set(copied)
	default:
		v.Set(unshared(v.Elem()).Addr())
	}
}

func unshared(v reflect.Value) reflect.Value {
	copied := reflect.New(v.Type()).Elem()
	copied.Set(v)
	unshare(copied)
	return copied
}
