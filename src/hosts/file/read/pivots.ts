import { absoluteArea, parseArea, quoteSheet } from "../../../common";
import { tableColumnRef, type PivotOrSlicer } from "../../../spreadsheet/cells";
import type { Book, Tab } from "../book";
import { relationships } from "../package/relationships";
import { decodeCodes } from "../xml/escape";
import { tablesOf } from "./tables";

/** The pivot tables and slicers of a workbook, each with the cells of this workbook that it rests on. */
export function pivotsAndSlicers(book: Book): PivotOrSlicer[] {
  const { pack } = book;
  const linked = (tab: Tab, kind: string): string[] =>
    tab.isWorksheet ? relationships(pack, tab.path, kind).flatMap(({ path }) => (pack.has(path) ? [path] : [])) : [];
  const pivots = book.tabs().flatMap((tab) =>
    linked(tab, "pivotTable").map((path): PivotOrSlicer => {
      const name = decodeCodes(pack.xml(path).get("name") ?? "");
      return { kind: "pivot table", name, sheet: tab.name, source: pivotSource(book, path) };
    }),
  );
  const slicers = book.tabs().flatMap((tab) =>
    linked(tab, "slicer")
      .flatMap((path) => pack.xml(path).all("slicer"))
      .map((slicer): PivotOrSlicer => {
        const source = slicerSource(book, slicer.get("cache"), pivots);
        return { kind: "slicer", name: decodeCodes(slicer.get("name") ?? ""), sheet: tab.name, source };
      }),
  );
  return [...pivots, ...slicers].filter(({ source }) => source !== "");
}

/** Gives the empty text for a pivot table whose data come from another file, a database or the data model. */
function pivotSource({ pack }: Book, pivotPath: string): string {
  const cache = relationships(pack, pivotPath, "pivotCacheDefinition").find(({ path }) => pack.has(path));
  const [source] = cache ? pack.xml(cache.path).all("cacheSource", "worksheetSource") : [];
  if (!source || source.get("*:id")) return "";
  const [sheet, ref] = [decodeCodes(source.get("sheet") ?? ""), source.get("ref")];
  if (!ref) return decodeCodes(source.get("name") ?? "");
  const area = parseArea(ref);
  return area ? absoluteArea(sheet, area) : `${quoteSheet(sheet)}!${ref}`;
}

/** A slicer's cache names a table and its column by their ids, or else the pivot tables that it filters. */
function slicerSource(book: Book, cacheName: string | undefined, pivots: PivotOrSlicer[]): string {
  const cache = relationships(book.pack, book.path, "slicerCache")
    .flatMap(({ path }) => (book.pack.has(path) ? [book.pack.xml(path)] : []))
    .find((root) => root.get("name") === cacheName);
  const [onTable] = cache?.all("extLst", "ext", "tableSlicerCache") ?? [];
  if (!onTable) {
    const [link] = cache?.all("pivotTables", "pivotTable") ?? [];
    const tab = book.tabs().find(({ element }) => element.get("sheetId") === link?.get("tabId"));
    return pivots.find(({ name, sheet }) => name === link?.get("name") && sheet === tab?.name)?.source ?? "";
  }
  const table = book
    .tabs()
    .flatMap((tab) => tablesOf(book, tab))
    .find(({ root }) => root.get("id") === onTable.get("tableId"));
  const column = table?.root.all("tableColumns", "tableColumn").find((it) => it.get("id") === onTable.get("column"));
  return table && column ? tableColumnRef(table.name, decodeCodes(column.get("name") ?? "")) : "";
}
