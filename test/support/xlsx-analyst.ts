/** What an analyst adds to a sheet, as the parts and markup that `buildXlsx` needs. */

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DRAWING = `xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:c="${SCHEMAS}/drawingml/2006/chart" xmlns:r="${RELATIONS}"`;

export const ANALYST_CONTENT_TYPES = {
  "xl/drawings/drawing1.xml": "application/vnd.openxmlformats-officedocument.drawing+xml",
  "xl/drawings/vmlDrawing1.vml": "application/vnd.openxmlformats-officedocument.vmlDrawing",
  "xl/charts/chart1.xml": "application/vnd.openxmlformats-officedocument.drawingml.chart+xml",
  "xl/comments1.xml": "application/vnd.openxmlformats-officedocument.spreadsheetml.comments+xml",
};

export const analystSheetTail = `<conditionalFormatting sqref="B2:B50">
  <cfRule type="cellIs" dxfId="0" priority="1" operator="equal"><formula>"DL"</formula></cfRule>
</conditionalFormatting><drawing r:id="rId1"/><legacyDrawing r:id="rId2"/>`;

export function analystParts(sheet: string): Record<string, string> {
  const quoted = `'${sheet.replaceAll("'", "''").replaceAll("&", "&amp;").replaceAll("<", "&lt;")}'`;
  const corner = (column: number, row: number) =>
    `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff>`;
  return {
    "xl/drawings/drawing1.xml": `<xdr:wsDr xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" ${DRAWING}>
      <xdr:twoCellAnchor>
        <xdr:from>${corner(14, 1)}</xdr:from><xdr:to>${corner(20, 15)}</xdr:to>
        <xdr:graphicFrame macro="">
          <xdr:nvGraphicFramePr><xdr:cNvPr id="2" name="Analyst's chart"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
          <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
          <a:graphic><a:graphicData uri="${SCHEMAS}/drawingml/2006/chart"><c:chart r:id="rId1"/></a:graphicData></a:graphic>
        </xdr:graphicFrame>
        <xdr:clientData/>
      </xdr:twoCellAnchor>
    </xdr:wsDr>`,
    "xl/drawings/_rels/drawing1.xml.rels": `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">
      <Relationship Id="rId1" Type="${RELATIONS}/chart" Target="../charts/chart1.xml"/>
    </Relationships>`,
    "xl/charts/chart1.xml": `<c:chartSpace ${DRAWING}><c:chart><c:plotArea><c:pieChart><c:varyColors val="1"/>
      <c:ser><c:idx val="0"/><c:order val="0"/><c:val><c:numRef><c:f>${quoted}!$C$2:$C$5</c:f></c:numRef></c:val></c:ser>
    </c:pieChart></c:plotArea></c:chart></c:chartSpace>`,
    "xl/comments1.xml": `<comments xmlns="${SCHEMAS}/spreadsheetml/2006/main"><authors><author>Analyst</author></authors>
      <commentList><comment ref="A2" authorId="0"><text><t>Leased until March</t></text></comment></commentList>
    </comments>`,
    "xl/drawings/vmlDrawing1.vml": `<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:x="urn:schemas-microsoft-com:office:excel">
      <v:shape id="_x0000_s1025" type="#_x0000_t202" style="position:absolute;width:96pt;height:55pt;visibility:hidden">
        <x:ClientData ObjectType="Note"><x:Row>1</x:Row><x:Column>0</x:Column></x:ClientData>
      </v:shape>
    </xml>`,
  };
}
