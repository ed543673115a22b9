package store

import "github.com/prms-go/sdk/internal/fake/opt"

// CopyTypeSections gives r, a new version of old, the section of its type. Columns that are left out here are those
// that PRMS forgets. It never carries a knowledge product.
func (s *Store) CopyTypeSections(old, r *Result, userID int64) {
	from, to := &old.Sections, &r.Sections
	copied := func(ids *Sequence) SectionRow { return SectionRow{ID: ids.Next(), CreatedAt: s.Now, CreatedBy: userID} }
	switch old.Type {
	case TypePolicyChange:
		if p := from.PolicyChange; p != nil {
			to.PolicyChange = &PolicyChange{
				SectionRow: copied(&s.PolicyChangeIDs), TypeID: p.TypeID, StageID: p.StageID, Amount: p.Amount, AmountStatus: p.AmountStatus,
			}
		}
	case TypeInnovationUse:
		if from.InnovationUse != nil {
			to.InnovationUse = &InnovationUse{SectionRow: copied(&s.InnovationUseIDs)}
		}
	case TypeCapacitySharing:
		if t := from.CapacitySharing; t != nil {
			to.CapacitySharing = &CapacitySharing{
				SectionRow: copied(&s.CapacitySharingIDs), Women: t.Women, Men: t.Men, TermID: t.TermID, DeliveryMethodID: t.DeliveryMethodID,
			}
		}
	case TypeInnovationDevelopment:
		if from.InnovationDevelopment != nil {
			d := *from.InnovationDevelopment
			d.SectionRow = copied(&s.InnovationDevelopmentIDs)
			d.HasScalingStudies, d.ScalingStudyURLs, d.IPSupportCenter = opt.Of[bool]{}, nil, ""
			to.InnovationDevelopment = &d
		}
		for _, answer := range from.Answers {
			if kept := *answer; kept.Active {
				to.Answers = append(to.Answers, &kept)
			}
		}
		s.copyUsers(old, to)
	case TypeInnovationPackage, TypeComplementaryInnovation:
		s.copyUsers(old, to)
	}
}

func (s *Store) copyUsers(old *Result, to *TypeSections) {
	users := old.Users()
	for _, actor := range users.Actors {
		kept := *actor
		kept.Group, kept.Demands = 0, opt.Of[string]{}
		s.AddActor(to, kept)
	}
	for _, measure := range users.Measures {
		s.AddMeasure(to, Measure{Unit: measure.Unit, Quantity: measure.Quantity})
	}
}

// DropFor deletes what a result loses when it changes to another type. Measures always stay.
func (t *TypeSections) DropFor(newType int64) {
	if newType != TypePolicyChange {
		t.PolicyChange = nil
	}
	if newType != TypeInnovationUse {
		t.InnovationUse, t.Actors = nil, nil
	}
	if newType != TypeCapacitySharing {
		t.CapacitySharing = nil
	}
	if newType != TypeKnowledgeProduct {
		t.KnowledgeProduct = nil
	}
	if newType != TypeInnovationDevelopment {
		t.InnovationDevelopment, t.Answers = nil, nil
	}
}
