/** Builds .xlsx files for tests, written the way Excel writes them. It shares no code with the product. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { ANALYST_CONTENT_TYPES, analystParts, analystSheetTail } from "./xlsx-analyst";

type Value = string | number | boolean;
/** A formula with a null value is saved without a result. A null value with a format is an empty, formatted cell. */
export type TestCell = null | Value | { value: Value | null; format?: string; formula?: string; struck?: boolean };

export interface TestSheet {
  name: string;
  rows: TestCell[][];
  /** Where `rows[0][0]` goes. A1 if absent. */
  origin?: string;
  /** `ref` includes the header row, and the totals row if there is one. */
  table?: { name: string; ref: string; totals?: boolean };
  /** A range, such as `A1:C9`. */
  autoFilter?: string;
  /** As Excel numbers them, from 1. */
  hiddenRows?: number[];
  merges?: string[];
  hidden?: boolean;
  protected?: boolean;
}

export interface TestWorkbook {
  sheets: TestSheet[];
  /** Such as `{ Cap: "Slots!$B$1" }`. */
  names?: Record<string, string>;
  date1904?: boolean;
  structureProtected?: boolean;
  /** Gives the first sheet a chart, a comment and a conditional format. */
  analyst?: boolean;
  /** Makes it an .xlsm, with a macro part. */
  macros?: boolean;
}

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
/** Stands among the number formats for the style whose font is struck through. */
const STRUCK = "struck";
const BUILT_IN_FORMATS = { "0": 1, "0.00": 2, "m/d/yyyy": 14, "h:mm": 20, "h:mm:ss": 21, "@": 49 };

export function buildXlsx(workbook: TestWorkbook): Uint8Array {
  const { sheets, analyst, macros } = workbook;
  const strings = new Map<string, number>();
  const formats = new Map([["General", 0]]);
  const files: Record<string, string> = {};
  const mainType = macros ? "application/vnd.ms-excel.sheet.macroEnabled.main+xml" : `${TYPE}.sheet.main+xml`;
  const types = { "xl/workbook.xml": mainType };
  const bookLinks = sheets.map((_, at) => [`${RELATIONS}/worksheet`, `worksheets/sheet${at + 1}.xml`]);
  const addToBook = (kind: string, xml: string) => {
    files[`xl/${kind}.xml`] = HEAD + xml;
    types[`xl/${kind}.xml`] = `${TYPE}.${kind}+xml`;
    bookLinks.push([`${RELATIONS}/${kind}`, `${kind}.xml`]);
  };

  const chain: string[] = [];
  sheets.forEach((sheet, at) => {
    const number = at + 1;
    const rich = Boolean(analyst) && at === 0;
    const links: string[][] = [];
    if (rich) {
      links.push([`${RELATIONS}/drawing`, "../drawings/drawing1.xml"]);
      links.push([`${RELATIONS}/vmlDrawing`, "../drawings/vmlDrawing1.vml"]);
      links.push([`${RELATIONS}/comments`, "../comments1.xml"]);
      Object.assign(files, analystParts(sheet.name));
      Object.assign(types, ANALYST_CONTENT_TYPES);
    }
    if (sheet.table) {
      links.push([`${RELATIONS}/table`, `../tables/table${number}.xml`]);
      files[`xl/tables/table${number}.xml`] = HEAD + tableXml(sheet, number);
      types[`xl/tables/table${number}.xml`] = `${TYPE}.table+xml`;
    }
    const tail =
      (rich
        ? analystSheetTail
        : '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>') +
      (sheet.table ? `<tableParts count="1"><tablePart r:id="rId${links.length}"/></tableParts>` : "");
    const xml = sheetXml(sheet, at === activeTab(workbook), tail, strings, formats);
    for (const [, cell] of xml.matchAll(/<c r="(\w+)"[^>]*><f>/g)) chain.push(`<c r="${cell}" i="${number}"/>`);
    files[`xl/worksheets/sheet${number}.xml`] = HEAD + xml;
    types[`xl/worksheets/sheet${number}.xml`] = `${TYPE}.worksheet+xml`;
    if (links.length > 0) files[`xl/worksheets/_rels/sheet${number}.xml.rels`] = linksXml(links);
  });

  const items = [...strings.keys()].map((text) => `<si><t xml:space="preserve">${escape(text)}</t></si>`);
  addToBook("styles", stylesXml([...formats.keys()]));
  addToBook("sharedStrings", `<sst xmlns="${MAIN}">${items.join("")}</sst>`);
  if (chain.length > 0) addToBook("calcChain", `<calcChain xmlns="${MAIN}">${chain.join("")}</calcChain>`);
  if (macros) {
    files["xl/vbaProject.bin"] = "Stands in for a macro project.\0\x01\x02";
    types["xl/vbaProject.bin"] = "application/vnd.ms-office.vbaProject";
    bookLinks.push(["http://schemas.microsoft.com/office/2006/relationships/vbaProject", "vbaProject.bin"]);
  }
  return pack({
    "[Content_Types].xml": typesXml(types),
    "_rels/.rels": linksXml([[`${RELATIONS}/officeDocument`, "xl/workbook.xml"]]),
    "xl/workbook.xml": HEAD + workbookXml(workbook),
    "xl/_rels/workbook.xml.rels": linksXml(bookLinks),
    ...files,
  });
}

/** The parts of a file by path, as UTF-8 text. */
export function parts(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
}

/** The parts are stored as they are, which is quickest. What the product saves is compressed, so both are read. */
export function pack(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries(files).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]);
  return zipSync(Object.fromEntries(entries), { level: 0, mtime: new Date(2020, 0, 1) });
}

/** Replaces text in one part. It fails if the text is not there, so that a test cannot miss its mark. */
export function patch(bytes: Uint8Array, path: string, old: string | RegExp, replacement: string): Uint8Array {
  const files = unzipSync(bytes);
  const before = strFromU8(files[path]);
  const after = before.replace(old, () => replacement);
  if (after === before) throw new Error(`${path} does not hold ${old}`);
  return pack({ ...files, [path]: after });
}

/** The paths of the parts that were added, removed or changed in any byte. */
export function changedParts(before: Uint8Array, after: Uint8Array): string[] {
  const [one, other] = [unzipSync(before), unzipSync(after)];
  return Object.keys({ ...one, ...other })
    .filter((path) => !one[path] || !other[path] || Buffer.compare(one[path], other[path]) !== 0)
    .sort();
}

/** `B3` is row 2, column 1. */
export function position(cell: string) {
  const [, letters, digits] = /^([A-Z]+)(\d+)/.exec(cell)!;
  return { row: Number(digits) - 1, column: [...letters].reduce((sum, l) => sum * 26 + parseInt(l, 36) - 9, 0) - 1 };
}

export function address(row: number, column: number): string {
  let letters = "";
  for (let n = column + 1; n > 0; n = Math.floor((n - 1) / 26)) letters = (((n - 1) % 26) + 10).toString(36) + letters;
  return letters.toUpperCase() + (row + 1);
}

function activeTab({ sheets }: TestWorkbook) {
  return sheets.findIndex((sheet) => !sheet.hidden);
}

function workbookXml(workbook: TestWorkbook) {
  const { sheets, names = {}, date1904, structureProtected } = workbook;
  const tabs = sheets.map(
    ({ name, hidden }, at) =>
      `<sheet name="${escape(name)}" sheetId="${at + 1}"${hidden ? ' state="hidden"' : ""} r:id="rId${at + 1}"/>`,
  );
  const filters = sheets.map(({ name, autoFilter }, at) => {
    if (!autoFilter) return "";
    const range = `'${name.replaceAll("'", "''")}'!${autoFilter.replace(/[A-Z]+|\d+/g, "$$$&")}`;
    return `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">${escape(range)}</definedName>`;
  });
  const own = Object.entries(names).map(
    ([name, formula]) => `<definedName name="${name}">${escape(formula.replace(/^=/, ""))}</definedName>`,
  );
  const defined = [...filters, ...own].join("");
  const active = activeTab(workbook) > 0 ? ` activeTab="${activeTab(workbook)}"` : "";
  return [
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">`,
    `<workbookPr${date1904 ? ' date1904="1"' : ""}/>`,
    structureProtected ? '<workbookProtection lockStructure="1"/>' : "",
    `<bookViews><workbookView${active}/></bookViews><sheets>${tabs.join("")}</sheets>`,
    defined && `<definedNames>${defined}</definedNames>`,
    '<calcPr calcId="191029"/></workbook>',
  ].join("");
}

function sheetXml(
  sheet: TestSheet,
  selected: boolean,
  tail: string,
  strings: Map<string, number>,
  formats: Map<string, number>,
) {
  const origin = position(sheet.origin ?? "A1");
  const width = sheet.rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const hidden = new Set(sheet.hiddenRows);
  const rows = sheet.rows.map((cells, at) => {
    const row = origin.row + at;
    const xml = cells.map((cell, n) => cellXml(cell, address(row, origin.column + n), strings, formats)).join("");
    if (xml === "" && !hidden.has(row + 1)) return "";
    const spans = `${origin.column + 1}:${origin.column + width}`;
    const start = `<row r="${row + 1}" spans="${spans}"${hidden.has(row + 1) ? ' hidden="1"' : ""}`;
    return xml ? `${start}>${xml}</row>` : `${start}/>`;
  });
  const last = address(origin.row + Math.max(sheet.rows.length, 1) - 1, origin.column + width - 1);
  const merges = sheet.merges?.map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  return [
    `<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONS}"><dimension ref="${sheet.origin ?? "A1"}:${last}"/>`,
    `<sheetViews><sheetView${selected ? ' tabSelected="1"' : ""} workbookViewId="0"/></sheetViews>`,
    `<sheetFormatPr defaultRowHeight="15"/><sheetData>${rows.join("")}</sheetData>`,
    sheet.protected ? '<sheetProtection sheet="1" objects="1" scenarios="1"/>' : "",
    sheet.autoFilter ? `<autoFilter ref="${sheet.autoFilter}"/>` : "",
    merges ? `<mergeCells>${merges}</mergeCells>` : "",
    `${tail}</worksheet>`,
  ].join("");
}

function cellXml(cell: TestCell, at: string, strings: Map<string, number>, formats: Map<string, number>) {
  if (cell === null || cell === undefined || cell === "") return "";
  const {
    value,
    formula,
    struck,
    format = struck && STRUCK,
  }: Exclude<TestCell, Value> = typeof cell === "object" ? cell : { value: cell };
  const start = `<c r="${at}"${format ? ` s="${intern(formats, format)}"` : ""}`;
  const f = formula ? `<f>${escape(formula.replace(/^=/, ""))}</f>` : "";
  if (value === null) return f ? `${start}>${f}</c>` : `${start}/>`;
  if (typeof value === "number") return `${start}>${f}<v>${value}</v></c>`;
  if (typeof value === "boolean") return `${start} t="b">${f}<v>${Number(value)}</v></c>`;
  if (/^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!)$/.test(value)) return `${start} t="e">${f}<v>${value}</v></c>`;
  return f ? `${start} t="str">${f}<v>${escape(value)}</v></c>` : `${start} t="s"><v>${intern(strings, value)}</v></c>`;
}

function tableXml({ table, rows, origin = "A1" }: TestSheet, id: number) {
  const { name, ref, totals } = table!;
  const [first, last] = ref.split(":").map(position);
  const start = position(origin);
  const headers = rows[first.row - start.row].slice(first.column - start.column, last.column - start.column + 1);
  const columns = headers.map((cell, at) => {
    const header = escape(String(typeof cell === "object" ? cell?.value : cell)).replaceAll("\n", "_x000a_");
    return `<tableColumn id="${at + 1}" name="${header}"/>`;
  });
  const filtered = `${address(first.row, first.column)}:${address(last.row - (totals ? 1 : 0), last.column)}`;
  return [
    `<table xmlns="${MAIN}" id="${id}" name="${name}" displayName="${name}" ref="${ref}"`,
    totals ? ' totalsRowCount="1">' : ' totalsRowShown="0">',
    `<autoFilter ref="${filtered}"/><tableColumns count="${columns.length}">${columns.join("")}</tableColumns>`,
    '<tableStyleInfo name="TableStyleMedium2" showRowStripes="1"/></table>',
  ].join("");
}

function stylesXml(formats: string[]) {
  const ids = formats.map((format, at) => (at === 0 || format === STRUCK ? 0 : (BUILT_IN_FORMATS[format] ?? 163 + at)));
  const custom = formats.flatMap((format, at) =>
    ids[at] > 163 ? `<numFmt numFmtId="${ids[at]}" formatCode="${escape(format)}"/>` : [],
  );
  const styles = ids.map(
    (id, at) => `<xf numFmtId="${id}" fontId="${formats[at] === STRUCK ? 1 : 0}" fillId="0" borderId="0" xfId="0"/>`,
  );
  return [
    `<styleSheet xmlns="${MAIN}">`,
    custom.length > 0 ? `<numFmts count="${custom.length}">${custom.join("")}</numFmts>` : "",
    '<fonts count="2"><font><sz val="11"/><name val="Arial"/><family val="2"/></font>',
    '<font><strike/><sz val="11"/><name val="Arial"/><family val="2"/></font></fonts>',
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${styles.length}">${styles.join("")}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    '<dxfs count="1"><dxf><font><b/></font></dxf></dxfs></styleSheet>',
  ].join("");
}

function typesXml(types: Record<string, string>) {
  return [
    `${HEAD}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...Object.entries(types).map(([path, type]) => `<Override PartName="/${path}" ContentType="${type}"/>`),
    "</Types>",
  ].join("");
}

/** A relationships part, from pairs of type and target. */
export function linksXml(links: string[][]) {
  const list = links.map(([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${type}" Target="${target}"/>`);
  const namespace = "http://schemas.openxmlformats.org/package/2006/relationships";
  return `${HEAD}<Relationships xmlns="${namespace}">${list.join("")}</Relationships>`;
}

function intern(known: Map<string, number>, text: string) {
  if (!known.has(text)) known.set(text, known.size);
  return known.get(text);
}

function escape(text: string) {
  return text
    .replace(/_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu, (c) => `_x${c.charCodeAt(0).toString(16).padStart(4, "0")}_`)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
