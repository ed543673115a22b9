package prms

import (
	"context"
	"strconv"
)

// CreateRequest returns the request that reports the publication as a new result of a program.
func (p *Publication) CreateRequest(ownerID ID) CreateKnowledgeProductRequest {
	request := p.request()
	request.Result = &CreateResultRequest{OwnerID: ownerID, Type: TypeKnowledgeProduct, Level: LevelOutput, Title: p.Title}
	return request
}

// ConvertRequest returns the request that turns a result of another type into a knowledge product. The result takes
// the publication's title, and loses its evidence, its geography, its centers and the section of its old type.
func (p *Publication) ConvertRequest(resultID ID, justification string) CreateKnowledgeProductRequest {
	request := p.request()
	request.ResultID, request.Justification = resultID, justification
	return request
}

func (p *Publication) request() CreateKnowledgeProductRequest {
	return CreateKnowledgeProductRequest{
		Handle: p.Handle, Title: p.Title, Description: p.Description, Type: p.Type, DOI: p.DOI, License: p.License,
		Commodities: p.Commodities, Sponsors: p.Sponsors, Authors: p.Authors, Keywords: p.Keywords, AgrovocKeywords: p.AgrovocKeywords,
		Affiliations: p.Affiliations, Countries: p.Countries, RegionIDs: p.RegionIDs, Global: p.Global,
		Metadata: p.Metadata, RepositoryMetadata: p.RepositoryMetadata, Altmetric: p.Altmetric, FAIR: p.FAIR,
	}
}

func (r *CreateKnowledgeProductRequest) prepare(context.Context, *Client) error {
	switch {
	case r.Handle == "":
		return invalidf("a knowledge product needs a Handle")
	case r.ResultID != 0 && r.Justification == "":
		return invalidf("converting result %d needs a Justification", r.ResultID)
	case !r.FAIR.whole():
		return invalidf("a knowledge product needs its FAIR scores, as Lookup gives them; without them PRMS fails and leaves half a product behind")
	}
	return nil
}

func (f *FAIRScores) whole() bool {
	if f == nil {
		return false
	}
	for _, principle := range []*FAIRPrinciple{f.Findable, f.Accessible, f.Interoperable, f.Reusable} {
		if principle == nil || !principle.Score.Valid || len(principle.Checks) == 0 {
			return false
		}
	}
	return f.Total.Valid
}

// PartnerID returns the id of the institution that the affiliation was matched to, or 0 if there is none.
func (m PartnerMatch) PartnerID() ID {
	id, _ := strconv.ParseInt(m.PartnerRef, 10, 64)
	return ID(id)
}
