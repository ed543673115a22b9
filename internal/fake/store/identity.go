package store

// Identity is the identity provider and key service that PRMS asks.
type Identity struct{}
