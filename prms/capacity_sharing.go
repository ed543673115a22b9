package prms

// Edit returns the request that saves the section as it is, to be changed before it is sent.
func (t *CapacitySharing) Edit() SaveCapacitySharingRequest {
	return SaveCapacitySharingRequest{
		Women: t.Women.Value, Men: t.Men.Value, NonBinary: t.NonBinary.Value, GenderUnknown: t.GenderUnknown.Value,
		OrganizationIDs: institutionIDs(t.Organizations),
	}
}
