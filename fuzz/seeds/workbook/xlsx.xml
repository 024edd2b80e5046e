<worksheet><dimension ref="A1:E2"/><sheetData>
<row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="str"><v>1b</v></c><c t="inlineStr"><is><t>1c</t></is></c><c><v>2</v></c></row>
<row r="2"><c r="A2" s="1"><v>1</v></c><c r="B2" s="2"><v>46101</v></c><c r="C2" s="3"><f t="shared" si="0" ref="C2:D2">A1/20</f><v>0.15</v></c>
<c r="D2" t="e"><f t="shared" si="0"/><v>#NAME?</v></c><c r="E2" t="b"><v>1</v></c></row>
</sheetData></worksheet>
|<sst uniqueCount="2"><si><t>student</t></si><si><r><t>1a</t></r></si></sst>
|<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/><numFmt numFmtId="165" formatCode="m/d"/></numFmts>
<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="9"/></cellXfs></styleSheet>
|<workbook><workbookPr date1904="0"/><sheets><sheet name="A" state="visible" r:id="a"/></sheets></workbook>
|<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/></Relationships>
|<Relationships><Relationship Id="b" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>
|<Types/>
