package store

import "github.com/prms-go/sdk/internal/fake/opt"

// Roles of an institution, or of a type of institution, on a result.
const (
	PartnerRoleActor = iota + 1
	PartnerRolePartner
	PartnerRoleTrainee
	PartnerRolePolicyOwner
	PartnerRolePackage
	PartnerRoleCorePackage
	PartnerRoleExpected
	PartnerRoleKnowledgeProduct
)

// ResultCenter ties a CGIAR center to a result.
type ResultCenter struct {
	ID int64
	RowMeta
	Code           string
	Primary        opt.Of[bool]
	Leading        opt.Of[bool]
	FromRepository bool // from_cgspace
}

// ResultPartner ties an institution to a result in one role.
type ResultPartner struct {
	ID int64
	RowMeta
	InstitutionID int64
	Role          int64
	Leading       opt.Of[bool]
	Predicted     bool
	AffiliationID int64 // the knowledge product's author affiliation that it was matched from
	Deliveries    []*PartnerDelivery
	Budgets       []*Budget
}

// PartnerDelivery is one thing that a partner delivers: scaling, demand, innovation or other.
type PartnerDelivery struct {
	ID int64
	RowMeta
	TypeID int64
}

// ResultPartnerType ties a type of institution to a result. Innovations keep their user organizations here.
type ResultPartnerType struct {
	ID int64
	RowMeta
	TypeID            int64
	Role              int64
	HowMany           opt.Of[int64]
	OtherInstitution  opt.Of[string]
	GraduateStudents  opt.Of[int64]
	AddressingDemands opt.Of[string]
	SectionID         int64
}

// ResultProject ties a bilateral project to a result.
type ResultProject struct {
	ID int64
	RowMeta
	ProjectID int64
	Lead      bool
	Budgets   []*Budget
}

// PartnersIn returns the active partners that have the role.
func (r *Result) PartnersIn(role int64) []*ResultPartner {
	return Filter(r.Partners, func(p *ResultPartner) bool { return p.Active && p.Role == role })
}

// PartnerTypesIn returns the active institution types that have the role.
func (r *Result) PartnerTypesIn(role int64) []*ResultPartnerType {
	return Filter(r.PartnerTypes, func(p *ResultPartnerType) bool { return p.Active && p.Role == role })
}

// LeadCenter returns the first active center that leads r, or nil.
func (r *Result) LeadCenter() *ResultCenter {
	return First(r.Centers, func(c *ResultCenter) bool { return c.Active && c.Leading.Value })
}

// AddResultCenter adds a center row, whether or not r has one for that center.
func (s *Store) AddResultCenter(r *Result, code string, userID int64) *ResultCenter {
	row := &ResultCenter{ID: s.RowIDs.Center.Next(), RowMeta: s.NewMeta(userID), Code: code}
	r.Centers = append(r.Centers, row)
	return row
}

// AddPartner adds a partner row, whether or not r has one for that institution.
func (s *Store) AddPartner(r *Result, role, institutionID, userID int64) *ResultPartner {
	row := s.newPartner(role, institutionID, userID)
	r.Partners = append(r.Partners, row)
	return row
}

func (s *Store) newPartner(role, institutionID, userID int64) *ResultPartner {
	return &ResultPartner{ID: s.RowIDs.Partner.Next(), RowMeta: s.NewMeta(userID), InstitutionID: institutionID, Role: role}
}

// SetPartners replaces the institutions that have the role, and returns their rows in the order given.
func (s *Store) SetPartners(r *Result, role int64, institutionIDs []int64, userID int64) []*ResultPartner {
	return replaceRows(s, &r.Partners, institutionIDs, userID,
		func(row *ResultPartner) (int64, bool) { return row.InstitutionID, row.Role == role },
		func(id int64) *ResultPartner { return s.newPartner(role, id, userID) })
}

// AddDelivery adds a delivery row, whether or not p has one of that type.
func (s *Store) AddDelivery(p *ResultPartner, typeID, userID int64) *PartnerDelivery {
	row := s.newDelivery(typeID, userID)
	p.Deliveries = append(p.Deliveries, row)
	return row
}

func (s *Store) newDelivery(typeID, userID int64) *PartnerDelivery {
	return &PartnerDelivery{ID: s.RowIDs.Delivery.Next(), RowMeta: s.NewMeta(userID), TypeID: typeID}
}

// SetDeliveries replaces what a partner delivers.
func (s *Store) SetDeliveries(p *ResultPartner, typeIDs []int64, userID int64) []*PartnerDelivery {
	return replaceRows(s, &p.Deliveries, typeIDs, userID,
		func(row *PartnerDelivery) (int64, bool) { return row.TypeID, true },
		func(id int64) *PartnerDelivery { return s.newDelivery(id, userID) })
}

// AddPartnerBudget adds an empty budget row.
func (s *Store) AddPartnerBudget(p *ResultPartner, userID int64) *Budget {
	return s.addBudget(&p.Budgets, &s.RowIDs.PartnerBudget, userID)
}

// AddPartnerType stores row on r as a new active institution type.
func (s *Store) AddPartnerType(r *Result, row ResultPartnerType, userID int64) *ResultPartnerType {
	row.ID, row.RowMeta = s.RowIDs.PartnerType.Next(), s.NewMeta(userID)
	r.PartnerTypes = append(r.PartnerTypes, &row)
	return &row
}

// SetPartnerTypes replaces the institution types that have the role.
func (s *Store) SetPartnerTypes(r *Result, role int64, typeIDs []int64, userID int64) []*ResultPartnerType {
	return replaceRows(s, &r.PartnerTypes, typeIDs, userID,
		func(row *ResultPartnerType) (int64, bool) { return row.TypeID, row.Role == role },
		func(id int64) *ResultPartnerType {
			return &ResultPartnerType{ID: s.RowIDs.PartnerType.Next(), RowMeta: s.NewMeta(userID), TypeID: id, Role: role}
		})
}

// AddResultProject adds a project row, whether or not r has one for that project.
func (s *Store) AddResultProject(r *Result, projectID, userID int64) *ResultProject {
	row := &ResultProject{ID: s.RowIDs.Project.Next(), RowMeta: s.NewMeta(userID), ProjectID: projectID}
	r.Projects = append(r.Projects, row)
	return row
}

// AddProjectBudget adds an empty budget row.
func (s *Store) AddProjectBudget(p *ResultProject, userID int64) *Budget {
	return s.addBudget(&p.Budgets, &s.RowIDs.ProjectBudget, userID)
}
