package prmstest

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/prms"
)

// TermList names a catalog whose rows are only a name and a description.
type TermList string

// The lists that a [TermSeed] can extend.
const (
	ActionAreas               TermList = "action_areas"
	ActorTypes                TermList = "actor_types"
	EntityTypes               TermList = "entity_types"
	InnovationCharacteristics TermList = "innovation_characteristics"
	InnovationTypes           TermList = "innovation_types"
	InstitutionTypes          TermList = "institution_types"
	MELIAStudyTypes           TermList = "melia_study_types"
	PartnerRoles              TermList = "partner_roles"
	PolicyStages              TermList = "policy_stages"
	PolicyTypes               TermList = "policy_types"
	TrainingDeliveryMethods   TermList = "training_delivery_methods"
)

// TermSeed is a row of a simple catalog. [InstitutionTypes] have no description.
type TermSeed struct {
	List        TermList `json:"list"`
	ID          prms.ID  `json:"id,omitzero"`
	Name        string   `json:"name"`
	Description string   `json:"description,omitzero"`
}

func (t TermSeed) plant(s *store.Store) error {
	if err := needs("name", t.Name); err != nil {
		return err
	}
	if t.List == InstitutionTypes {
		s.InstitutionTypes.Add(store.InstitutionType{ID: int64(t.ID), Name: t.Name})
		return nil
	}
	table := map[TermList]*store.Table[store.Term]{
		ActionAreas: &s.ActionAreas, ActorTypes: &s.ActorTypes, EntityTypes: &s.EntityTypes,
		InnovationCharacteristics: &s.InnovationCharacteristics, InnovationTypes: &s.InnovationTypes,
		MELIAStudyTypes: &s.MELIAStudyTypes, PartnerRoles: &s.PartnerRoles, PolicyStages: &s.PolicyStages,
		PolicyTypes: &s.PolicyTypes, TrainingDeliveryMethods: &s.TrainingDeliveryMethods,
	}[t.List]
	if table == nil {
		return badSeed("list", "there is no list %q", t.List)
	}
	table.Add(store.Term{ID: int64(t.ID), Name: t.Name, Description: opt.Some(t.Description)})
	return nil
}

// RegionSeed is a UN region. PRMS lists only those that have a parent.
type RegionSeed struct {
	// ID is the M49 code.
	ID       prms.ID `json:"id,omitzero"`
	Name     string  `json:"name"`
	ParentID prms.ID `json:"parent_id,omitzero"`
}

func (r RegionSeed) plant(s *store.Store) error {
	if err := firstError(needs("name", r.Name), refers("parent_id", r.ParentID, &s.Regions)); err != nil {
		return err
	}
	s.Regions.Add(store.Region{ID: int64(r.ID), Name: r.Name, ParentID: int64(r.ParentID)})
	return nil
}

// CountrySeed is a country.
type CountrySeed struct {
	// ID is the M49 code.
	ID       prms.ID `json:"id,omitzero"`
	Name     string  `json:"name"`
	ISO2     string  `json:"iso2"`
	ISO3     string  `json:"iso3,omitzero"`
	RegionID prms.ID `json:"region_id,omitzero"`
}

func (c CountrySeed) plant(s *store.Store) error {
	if err := firstError(needs("name", c.Name), needs("iso2", c.ISO2), refers("region_id", c.RegionID, &s.Regions)); err != nil {
		return err
	}
	iso2 := strings.ToUpper(strings.TrimSpace(c.ISO2))
	if len(iso2) != 2 || strings.Trim(iso2, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
		return badSeed("iso2", "%q is not two letters, such as KE", c.ISO2)
	}
	country := s.Countries.Add(store.Country{ID: int64(c.ID), Name: c.Name, ISO2: iso2, ISO3: strings.ToUpper(strings.TrimSpace(c.ISO3))})
	if c.RegionID != 0 {
		country.RegionIDs = []int64{int64(c.RegionID)}
	}
	return nil
}

// SubnationalSeed is a part of a country.
type SubnationalSeed struct {
	ID prms.ID `json:"id,omitzero"`
	// Code is ISO 3166-2's, such as KE-30, and so names the country.
	Code string `json:"code"`
	Name string `json:"name"`
}

func (a SubnationalSeed) plant(s *store.Store) error {
	iso2, _, _ := strings.Cut(a.Code, "-")
	country := s.CountryByISO2(iso2)
	if country == nil {
		return badSeed("code", "%q does not start with the code of a known country", a.Code)
	}
	if err := needs("name", a.Name); err != nil {
		return err
	}
	s.SubnationalAreas.Add(store.SubnationalArea{
		ID: int64(a.ID), Code: a.Code, Name: a.Name, CountryID: country.ID, CountryISO2: country.ISO2, Active: true,
	})
	return nil
}

// InstitutionSeed is an organization that results can name as a partner.
type InstitutionSeed struct {
	ID      prms.ID `json:"id,omitzero"`
	Name    string  `json:"name"`
	Acronym string  `json:"acronym,omitzero"`
	Website string  `json:"website,omitzero"`
	// TypeID is that of "Other" by default.
	TypeID prms.ID `json:"type_id,omitzero"`
	// CountryISO2 is the country of its headquarters.
	CountryISO2 string `json:"country_iso2,omitzero"`
}

func (i InstitutionSeed) plant(s *store.Store) error {
	const otherType = 78
	if err := firstError(needs("name", i.Name), refers("type_id", i.TypeID, &s.InstitutionTypes)); err != nil {
		return err
	}
	if i.CountryISO2 != "" && s.CountryByISO2(i.CountryISO2) == nil {
		return badSeed("country_iso2", "there is no country %q", i.CountryISO2)
	}
	s.Institutions.Add(store.Institution{
		ID: int64(i.ID), Name: i.Name, Acronym: opt.NonZero(i.Acronym), Website: opt.NonZero(i.Website),
		TypeID: int64(cmp.Or(i.TypeID, otherType)), CountryISO2: i.CountryISO2, Active: true, UpdatedAt: s.Now,
	})
	return nil
}

// CenterSeed makes an institution a CGIAR center. It replaces one with the same code.
type CenterSeed struct {
	// Code is like CENTER-03.
	Code          string  `json:"code"`
	InstitutionID prms.ID `json:"institution_id"`
}

func (c CenterSeed) plant(s *store.Store) error {
	err := firstError(needs("code", c.Code), needs("institution_id", c.InstitutionID), refers("institution_id", c.InstitutionID, &s.Institutions))
	if err != nil {
		return err
	}
	s.Centers.Remove(func(old *store.Center) bool { return old.Code == c.Code })
	institution := s.Institutions.Get(int64(c.InstitutionID))
	s.Centers.Add(store.Center{Code: c.Code, FinancialCode: institution.Acronym.Value, InstitutionID: institution.ID})
	return nil
}

// ProjectSeed is a bilateral project.
type ProjectSeed struct {
	ID        prms.ID `json:"id,omitzero"`
	ShortName string  `json:"short_name"`
	// FullName is ShortName by default.
	FullName string `json:"full_name,omitzero"`
	// OrganizationID is the institution that leads it.
	OrganizationID prms.ID `json:"organization_id,omitzero"`
}

func (p ProjectSeed) plant(s *store.Store) error {
	if err := firstError(needs("short_name", p.ShortName), refers("organization_id", p.OrganizationID, &s.Institutions)); err != nil {
		return err
	}
	s.Projects.Add(store.Project{
		ID: int64(p.ID), ShortName: p.ShortName, FullName: cmp.Or(p.FullName, p.ShortName), OrganizationID: int64(p.OrganizationID), Active: true,
	})
	return nil
}

// ProgramSeed is a science program of the 2025-2030 portfolio.
type ProgramSeed struct {
	ID prms.ID `json:"id,omitzero"`
	// Code is like SP01.
	Code string `json:"code"`
	Name string `json:"name"`
}

func (p ProgramSeed) plant(s *store.Store) error {
	const scienceProgram = 22
	if err := firstError(needs("code", p.Code), needs("name", p.Name)); err != nil {
		return err
	}
	if other := s.ProgramByCode(p.Code); other != nil && other.ID != int64(p.ID) {
		return badSeed("code", "program %d already has the code %s", other.ID, other.Code)
	}
	s.Programs.Add(store.Program{
		ID: int64(p.ID), Code: p.Code, Name: p.Name, ShortName: p.Name, Active: true,
		PortfolioID: store.PortfolioP25, ToCID: "toc-" + strings.ToLower(p.Code), EntityTypeID: scienceProgram,
	})
	return nil
}

// PhaseSeed is a phase. It follows the module's latest phase of an earlier year, and takes that one's Theory of Change.
type PhaseSeed struct {
	ID   prms.ID `json:"id,omitzero"`
	Year int     `json:"year"`
	// Name is like "Reporting 2026" by default.
	Name string `json:"name,omitzero"`
	// Packages makes it a phase of innovation packages, not of reporting.
	Packages bool `json:"packages,omitzero"`
	// Open closes the module's other phases. An open reporting phase also makes Year the active year.
	Open bool `json:"open,omitzero"`
}

func (p PhaseSeed) plant(s *store.Store) error {
	if err := needs("year", p.Year); err != nil {
		return err
	}
	phase := store.Phase{
		ID: int64(p.ID), Year: p.Year, CGSpaceYear: p.Year, Open: p.Open, Active: true, Module: store.ModuleReporting,
		Name: cmp.Or(p.Name, fmt.Sprint("Reporting ", p.Year)), PortfolioID: store.PortfolioP25, CreatedAt: s.Now, UpdatedAt: s.Now,
	}
	if p.Packages {
		phase.Module, phase.Name = store.ModuleIPSR, cmp.Or(p.Name, fmt.Sprint("IPSR ", p.Year))
	}
	if p.Year < s.Portfolios.Get(store.PortfolioP25).StartYear {
		phase.PortfolioID = store.PortfolioP22
	}
	previous := new(store.Phase)
	for _, other := range s.Phases.Where(func(other *store.Phase) bool { return other.Module == phase.Module }) {
		other.Open = other.Open && !p.Open
		if other.Year < p.Year && other.Year > previous.Year {
			previous = other
		}
	}
	phase.PreviousID, phase.ToCPhaseID = previous.ID, previous.ToCPhaseID
	s.Phases.Add(phase)
	p.plantYear(s)
	return nil
}

func (p PhaseSeed) plantYear(s *store.Store) {
	if s.Years.Find(func(y *store.Year) bool { return y.Year == p.Year }) == nil {
		s.Years.Add(store.Year{Year: p.Year})
	}
	if p.Open && !p.Packages {
		for _, year := range s.Years.All() {
			year.Active = year.Year == p.Year
		}
	}
}
