package netfile

import (
	"fmt"
	"html"
	"strings"
	"testing"

	"github.com/cascadelab/cascadelab/internal/files/netfile/value"
)

// workbook takes the names of sheets and their rows in turn. Rows are CSV, or else the sheet's own XML.
func workbook(sheets ...string) string { return workbookWith("", sheets...) }

func workbookWith(properties string, sheets ...string) string {
	var list, relations string
	var parts []string
	for i := 0; i < len(sheets); i += 2 {
		list += fmt.Sprintf(`<sheet name=%q r:id="r%d"/>`, sheets[i], i)
		relations += fmt.Sprintf(`<Relationship Id="r%d" Type="x/worksheet" Target="worksheets/%[1]d.xml"/>`, i)
		parts = append(parts, fmt.Sprintf("xl/worksheets/%d.xml", i),
			"<worksheet><sheetData>"+sheetXML(sheets[i+1])+"</sheetData></worksheet>")
	}
	return zipped(append(parts,
		"xl/workbook.xml", "<workbook>"+properties+"<sheets>"+list+"</sheets></workbook>",
		"xl/_rels/workbook.xml.rels", "<Relationships>"+relations+"</Relationships>",
		"xl/sharedStrings.xml", `<sst count="99999999999"><si><t>from</t></si><si><t>to</t></si><si><t>date</t></si>
			<si><r><t>山</t></r><r><t>田</t></r><rPh><t>ヤマダ</t></rPh></si></sst>`,
		"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\.mm\.yyyy"/>
			<numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
			<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="22"/><xf numFmtId="165"/></cellXfs></styleSheet>`)...)
}

func sheetXML(rows string) string {
	if strings.HasPrefix(rows, "<") {
		return rows
	}
	var out strings.Builder
	for line := range strings.Lines(rows) {
		out.WriteString("<row>")
		for cell := range strings.SplitSeq(strings.TrimSpace(line), ",") {
			if value.IsNumber(cell) {
				fmt.Fprintf(&out, "<c><v>%s</v></c>", cell)
			} else {
				fmt.Fprintf(&out, `<c t="inlineStr"><is><t>%s</t></is></c>`, html.EscapeString(cell))
			}
		}
		out.WriteString("</row>")
	}
	return out.String()
}

const datedSheet = `<row r="3"><c r="B3" t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="E3" t="s"><v>2</v></c></row>
	<row r="4"><c r="B4" t="s"><v>3</v></c><c r="C4" s="3"><f>1+6</f><v>7</v></c><c r="E4" s="1"><v>45322</v></c></row>
	<row r="6"><c r="B6"><v>7</v></c><c r="C6" t="str"><v>x_x000D_</v></c><c r="E6" s="2"><v>45324.49999999</v></c></row>`

func TestWorkbooks(t *testing.T) {
	const ties = "from,to\na,b\n"
	checkReadings(t, []reading{
		{why: "texts, formulas and dates", text: workbook("S", datedSheet), opt: options{Window: "1d"},
			want: "7>x@2 山田>7@0"},
		{why: "after notes", text: workbook("About", "Our calls\nby,Jo\n", "Empty", "", "Data", ties), want: "a>b"},
		{why: "two that could be", text: workbook("2023", ties, "2024", "from,to\nc,d\n"), want: "a>b", warning: "--sheet"},
		{why: "as asked", text: workbook("2023", ties, "2024", "from,to\nc,d\n"), opt: options{Sheet: "2024"}, want: "c>d"},
		{why: "no such sheet", text: workbook("2023", ties), opt: options{Sheet: "x"}, want: `error: no sheet "x"`},
		{why: "a matrix", text: workbook("S", ",a,b,c\na,,1\nb,,,1\nc\n"), want: "a>b=1 b>c=1"},
		{why: "zipped again", text: zipped("calls.xlsx", workbook("S", ties)), want: "a>b"},
		{why: "no rows", text: workbook("S", ""), want: "error: no sheet with any rows"},
		{why: "cut short", text: workbook("S", "<row><c><v>1"), want: `error: sheet "S": the workbook is damaged`},
		{why: "a text that is missing", text: workbook("S", `<row><c t="s"><v>9</v></c></row>`),
			want: "error: line 1: the workbook is damaged"},
		{why: "too wide", text: workbook("S", `<row><c r="XFD1"><v>9</v></c></row>`), want: "error: 10,000 columns"},
		{why: "too deep", text: workbook("S", strings.Repeat("<a>", 200)), want: "error: 100 levels"},
	})
	if _, report := mustRead(t, workbook("S", datedSheet), options{}); report.Time.To != "2024-02-02 12:00:00" {
		t.Errorf("the last time is %s", report.Time.To)
	}
}

func TestAWorkbookMayCountDaysFrom1904(t *testing.T) {
	for properties, want := range map[string]string{
		`<workbookPr date1904="1"/>`:                "2028-02-03 12:00:00", // 1,462 days later
		`<workbookPr date1904="true"/>`:             "2028-02-03 12:00:00",
		`<workbookPr date1904="1"/><x:workbookPr/>`: "2028-02-03 12:00:00", // as Excel's extensions repeat it
		`<workbookPr date1904="0"/>`:                "2024-02-02 12:00:00",
	} {
		if _, report := mustRead(t, workbookWith(properties, "S", datedSheet), options{}); report.Time.To != want {
			t.Errorf("with %s, the last time is %s", properties, report.Time.To)
		}
	}
}
