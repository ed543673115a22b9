package prms

// mapRows converts each row. The answer is never nil, so it is sent as a list.
func mapRows[T, U any](rows []T, convert func(T) U) []U {
	converted := make([]U, len(rows))
	for i, row := range rows {
		converted[i] = convert(row)
	}
	return converted
}

func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

func orZero[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}

// copyOf returns a shallow copy, or the zero value for nil.
func copyOf[T any](original *T) *T {
	copied := orZero(original)
	return &copied
}
