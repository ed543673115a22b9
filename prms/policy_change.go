package prms

// Edit returns the request that saves the section as it is, to be changed before it is sent.
func (p *PolicyChange) Edit() SavePolicyChangeRequest {
	return SavePolicyChangeRequest{Amount: p.Amount.Value, OrganizationIDs: institutionIDs(p.Organizations)}
}

// Choose returns the answers that select one option and deselect the others.
func (q *PolicyQuestion) Choose(optionID ID) []PolicyAnswerInput {
	answers := []PolicyAnswerInput{{OptionID: optionID, Selected: true}}
	for _, option := range q.Options {
		if option.ID != optionID {
			answers = append(answers, PolicyAnswerInput{OptionID: option.ID})
		}
	}
	return answers
}

func institutionIDs(organizations []SectionOrganization) []ID {
	return mapRows(organizations, func(o SectionOrganization) ID { return o.InstitutionID })
}
