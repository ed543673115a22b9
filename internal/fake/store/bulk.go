package store

import "math/bits"

// InBulk runs a copy that PRMS makes with one INSERT ... SELECT for each table. Not knowing how many rows will come,
// the database takes ids in batches of 1, 2, 4 and so on, and the rest of the last batch is lost.
func (s *Store) InBulk(insert func()) {
	rows, packages := &s.RowIDs, &s.PackageIDs
	counters := []*Sequence{
		&rows.Program, &rows.Center, &rows.Partner, &rows.Delivery, &rows.PartnerType, &rows.ProgramBudget, &rows.PartnerBudget,
		&rows.Region, &rows.Country, &rows.Subnational, &rows.Evidence, &rows.EvidenceFile, &rows.Link,
		&s.ActorIDs, &s.MeasureIDs, &packages.Expert, &packages.Actor, &packages.Organization, &packages.Measure,
		s.PackageLinks.counter(), s.ContributionRequests.counter(),
	}
	before := Map(counters, func(counter *Sequence) Sequence { return *counter })
	insert()
	for i, counter := range counters {
		*counter = before[i] + 1<<bits.Len64(uint64(*counter-before[i])) - 1
	}
}

func (t *Table[T]) counter() *Sequence {
	t.load()
	return (*Sequence)(&t.lastID)
}
