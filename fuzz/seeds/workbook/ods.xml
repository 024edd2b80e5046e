<style:style style:name="h"><style:table-properties table:display="false"/></style:style>
<table:table table:name="A" table:style-name="s"><table:table-row>
<c><text:p>student</text:p></c><c><text:p>1a</text:p></c><c><text:p>1b</text:p></c><c><text:p>1c</text:p></c><c><text:p>2</text:p></c>
</table:table-row><table:table-row table:number-rows-repeated="1">
<c office:value-type="float" office:value="1"><text:p>0001</text:p></c>
<c office:value-type="percentage" office:value="0.056" table:formula="of:=7/125" table:number-columns-repeated="2"/>
<c office:value-type="date" office:date-value="2026-03-20"><text:p>3/20</text:p></c>
<c office:value-type="string"><text:p>It<text:s text:c="2"/>hunts&#59; &amp;</text:p></c>
</table:table-row></table:table>
