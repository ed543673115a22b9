package reports

import (
	"cmp"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// fileNameZone is the fixed offset that PRMS stamps file names in.
var fileNameZone = time.FixedZone("UTC+2", 2*60*60)

func resultPDF(c *api.Call, in wire.ReportsResultPDFInput) (wire.PDF, error) {
	code, phaseID, err := findVersion(c, in.PhaseID)
	if err != nil {
		return wire.PDF{}, err
	}
	// PRMS looks for exactly one, so a package that is in two phases gets through.
	if len(store.Filter(c.ResultsByCode(code), (*store.Result).InPackageModule)) == 1 {
		return wire.PDF{}, noReport("The result with code %d has a type not supported by this report", code)
	}
	return generatePDF(c, code, phaseID)
}

func packagePDF(c *api.Call, in wire.ReportsPackagePDFInput) (wire.PDF, error) {
	code, phaseID, err := findVersion(c, in.PhaseID)
	if err != nil {
		return wire.PDF{}, err
	}
	return generatePDF(c, code, phaseID)
}

func noReport(format string, args ...any) error {
	return api.Flagged(http.StatusNotFound, fmt.Sprintf(format, args...))
}

// findVersion reads the result's code and phase. The phase need not be one that the result is in.
func findVersion(c *api.Call, phase wire.Param) (code, phaseID int64, err error) {
	codeText, phaseText := strings.TrimSpace(c.PathValues[0]), strings.TrimSpace(phase.Text())
	if code, err = strconv.ParseInt(codeText, 10, 64); err != nil {
		return 0, 0, noReport(`The provided result code "%s" is not valid`, codeText)
	}
	versions := store.Live(c.ResultsByCode(code))
	if phaseText == "" {
		for _, version := range versions {
			phaseID = max(phaseID, version.PhaseID)
		}
	} else if phaseID, err = strconv.ParseInt(phaseText, 10, 64); err != nil {
		return 0, 0, noReport(`The provided phase code "%s" is not valid`, phaseText)
	}
	if len(versions) == 0 {
		return 0, 0, noReport("The result with code %d does not exist", code)
	}
	return code, phaseID, nil
}

func generatePDF(c *api.Call, code, phaseID int64) (wire.PDF, error) {
	r, portfolio := c.ResultByCode(code, phaseID), c.PortfolioOfPhase(phaseID).Acronym
	if r == nil {
		if strings.EqualFold(portfolio, "P25") {
			return wire.PDF{}, api.ReadOfNull("source")
		}
		// Before 2025 PRMS goes on, and makes a report of nothing.
		r, portfolio = new(store.Result), ""
	}
	name := fmt.Sprintf("PRMS-Result-%d_%s_%s.pdf", code, cmp.Or(portfolio, "undefined"), c.Now.In(fileNameZone).Format("20060102_1504"))
	storeFile(c.Store, name, pdfDocument(fmt.Sprintf("Result %d: %s", code, r.Title)))
	return wire.PDF{URL: fileURL(c, name), FileName: name}, nil
}
