import { slotBook, TABLE } from "../../support/file-host";
import { linksXml, pack, parts } from "../../support/xlsx";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const SLICER_LINKS = "http://schemas.microsoft.com/office/2007/relationships";

interface Extras {
  /** The attributes of the pivot cache's `worksheetSource`. */
  pivotSource?: string;
  /** The id of the table's column that a slicer filters, or "pivot" for a slicer on the pivot table. */
  slicerOn?: number | "pivot";
}

/** The table of slots, and a second sheet, "Summary", for a pivot table and a slicer. */
export const summaryBook = () => slotBook({ table: TABLE }, { sheets: [{ name: "Summary", rows: [["By hour"]] }] });

/** Puts a pivot table or a slicer on the second sheet. Their parts are cut down to what links them. */
export function withPivotOrSlicer(bytes: Uint8Array, { pivotSource, slicerOn }: Extras) {
  const files = parts(bytes);
  const links: [string, string][] = [];
  if (pivotSource) {
    links.push([`${RELATIONS}/pivotTable`, "../pivot.xml"]);
    files["xl/pivot.xml"] = '<pivotTableDefinition name="ByHour"><location ref="D3:F9"/></pivotTableDefinition>';
    files["xl/_rels/pivot.xml.rels"] = linksXml([[`${RELATIONS}/pivotCacheDefinition`, "cache.xml"]]);
    files["xl/cache.xml"] =
      `<pivotCacheDefinition><cacheSource type="worksheet"><worksheetSource ${pivotSource}/></cacheSource></pivotCacheDefinition>`;
  }
  if (slicerOn) {
    links.push([`${SLICER_LINKS}/slicer`, "../slicer.xml"]);
    files["xl/slicer.xml"] = '<slicers><slicer name="Choose" cache="Slicer_Choose"/></slicers>';
    const source =
      slicerOn === "pivot"
        ? '<pivotTables><pivotTable tabId="2" name="ByHour"/></pivotTables>'
        : `<extLst><x:ext><x15:tableSlicerCache tableId="1" column="${slicerOn}"/></x:ext></extLst>`;
    files["xl/slicerCache.xml"] = `<slicerCacheDefinition name="Slicer_Choose">${source}</slicerCacheDefinition>`;
    const link = `<Relationship Id="rId99" Type="${SLICER_LINKS}/slicerCache" Target="slicerCache.xml"/>`;
    files["xl/_rels/workbook.xml.rels"] = files["xl/_rels/workbook.xml.rels"].replace("</Rel", `${link}</Rel`);
  }
  return pack({ ...files, "xl/worksheets/_rels/sheet2.xml.rels": linksXml(links) });
}
