package reports

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/store"
)

// filesPath is where the stand-in for PRMS's file storage lies.
const filesPath = "/_mock/reports/"

func storeFile(s *store.Store, name string, content []byte) {
	if s.ReportFiles == nil {
		s.ReportFiles = map[string][]byte{}
	}
	s.ReportFiles[name] = content
}

func fileURL(c *api.Call, name string) string { return c.BaseURL + filesPath + url.PathEscape(name) }

func download(c *api.Call, w http.ResponseWriter) {
	name := c.PathValues[0]
	content, found := c.ReportFiles[name]
	if !found {
		http.Error(w, "no such report", http.StatusNotFound)
		return
	}
	w.Header().Set("Content-Type", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
	if strings.HasSuffix(name, ".pdf") {
		w.Header().Set("Content-Type", "application/pdf")
	}
	_, _ = w.Write(content) // the caller has gone; there is no one to tell
}

// pdfDocument returns a one-page PDF that shows a line of text.
func pdfDocument(line string) []byte {
	latin1 := make([]byte, 0, len(line))
	for _, r := range line {
		if r > 0xff {
			r = '?'
		}
		latin1 = append(latin1, byte(r))
	}
	// In hexadecimal, no character needs escaping.
	page := fmt.Sprintf("BT /F1 12 Tf 56 780 Td <%x> Tj ET", latin1)
	objects := []string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Kids[3 0 R]/Count 1>>",
		"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F1 5 0 R>>>>>>",
		fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(page), page),
		"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
	}
	document := []byte("%PDF-1.4\n")
	index := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		index = fmt.Appendf(index, "%010d 00000 n \n", len(document))
		document = fmt.Appendf(document, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(document, "%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, len(document))
}

// workbook returns an .xlsx file with one sheet of text cells.
func workbook(rows [][]string) ([]byte, error) {
	const (
		schemas       = "http://schemas.openxmlformats.org/"
		spreadsheet   = "application/vnd.openxmlformats-officedocument.spreadsheetml."
		relationships = `<Relationships xmlns="` + schemas + `package/2006/relationships"><Relationship Id="r1" Type="` +
			schemas + `officeDocument/2006/relationships/%s" Target="%s"/></Relationships>`
	)
	var cells bytes.Buffer
	for _, row := range rows {
		cells.WriteString("<row>")
		for _, cell := range row {
			cells.WriteString(`<c t="inlineStr"><is><t>`)
			if err := xml.EscapeText(&cells, []byte(cell)); err != nil {
				return nil, err
			}
			cells.WriteString("</t></is></c>")
		}
		cells.WriteString("</row>")
	}
	parts := []struct{ name, content string }{
		{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + spreadsheet + `sheet.main+xml"/>` +
			`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + spreadsheet + `worksheet+xml"/></Types>`},
		{"_rels/.rels", fmt.Sprintf(relationships, "officeDocument", "xl/workbook.xml")},
		{"xl/_rels/workbook.xml.rels", fmt.Sprintf(relationships, "worksheet", "worksheets/sheet1.xml")},
		{"xl/workbook.xml", `<workbook xmlns="` + schemas + `spreadsheetml/2006/main" xmlns:r="` + schemas +
			`officeDocument/2006/relationships"><sheets><sheet name="Results" sheetId="1" r:id="r1"/></sheets></workbook>`},
		{"xl/worksheets/sheet1.xml", `<worksheet xmlns="` + schemas + `spreadsheetml/2006/main"><sheetData>` +
			cells.String() + `</sheetData></worksheet>`},
	}
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, part := range parts {
		w, err := archive.Create(part.name)
		if err == nil {
			_, err = w.Write([]byte(xml.Header + part.content))
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return file.Bytes(), err
}
