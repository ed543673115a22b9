package api

import "github.com/prms-go/sdk/internal/fake/store"

// ReadOfUndefined is JavaScript's error for reading from a part of the request that was left out.
func ReadOfUndefined(property string) *Failure {
	return Crash("Cannot read properties of undefined (reading '" + property + "')")
}

// ReadOfNull is JavaScript's error for reading from a row that was not found.
func ReadOfNull(property string) *Failure {
	return Crash("Cannot read properties of null (reading '" + property + "')")
}

// BrokenReference is the database's error for an id that names no row.
func BrokenReference(table, column string) *Failure {
	return Crash(store.BrokenReference(table, column))
}

// QueryFailed is the error of a query that one of PRMS's repositories made.
func QueryFailed(repository, reason string) *Failure {
	return Crash("[" + repository + "] => error: " + reason)
}
