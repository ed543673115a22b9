package store

import "fmt"

// BrokenReference is the database's refusal of a row whose column names something unknown, less the constraint's name.
func BrokenReference(table, column string) string {
	return fmt.Sprintf("Cannot add or update a child row: a foreign key constraint fails (`%s`, FOREIGN KEY (`%s`))", table, column)
}
