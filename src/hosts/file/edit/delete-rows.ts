import { parseArea, refusal, type InputError } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import { copied } from "../../../spreadsheet/formulas";
import { cellCount, height } from "../../areas";
import { areaOf, type Book, type Tab } from "../book";
import { SHEET_COLUMNS, SHEET_ROWS } from "../excel-limits";
import { relationships } from "../package/relationships";
import { rowPosition } from "../position";
import { tablesOf } from "../read/tables";
import { forgetFormulas } from "../write/calculation";
import { findObstacles, writableTab } from "../write/obstacles";
import { rewriteFormulas } from "../write/references";
import type { XmlElement } from "../xml/element";
import { decodeCodes } from "../xml/escape";
import { DeletedRows } from "./deleted-rows";
import { forEachCell, spellOutSharedFormulas } from "./shared-formulas";

/** Deletes whole rows as Excel does: what lies below moves up, and every reference to the sheet is mended. */
export function deleteRows(book: Book, sheet: string, rows: number[]): void {
  const tab = writableTab(book, sheet);
  const deleted = new DeletedRows(tab.name, rows);
  refuseWhatWouldBreak(book, tab, deleted);

  const homes = new Map<string, string>();
  for (const other of book.tabs().filter(({ isWorksheet }) => isWorksheet)) {
    const parts = [other.path, ...tablesOf(book, other).map(({ path }) => path)];
    for (const path of parts) homes.set(path.toLowerCase(), other.name);
    const root = book.pack.xml(other.path);
    spellOutSharedFormulas(root, ({ text }) => other.index === tab.index || text.includes("!"));
  }
  const root = book.pack.xml(tab.path);
  removeRows(root, deleted);
  for (const path of [tab.path, ...linkedParts(book, tab, RANGED_PARTS)]) moveRanges(book.pack.xml(path), deleted);
  movePivotSources(book, deleted);
  moveNotes(book, tab, deleted);
  forgetFormulas(book, tab);
  rewriteFormulas(book, (formula, path) => deleted.formula(formula, homes.get(path.toLowerCase())));
}

/** The kinds of part that belong to a sheet and name its cells in `ref` attributes. */
const RANGED_PARTS = ["table", "comments", "threadedComment", "pivotTable"];

function linkedParts(book: Book, tab: Tab, kinds: string[]): string[] {
  const links = relationships(book.pack, tab.path).filter(
    ({ kind, path }) => kinds.includes(kind) && book.pack.has(path),
  );
  return links.map(({ path }) => path);
}

function cannotDelete(what: string): InputError {
  return refusal("cannot-edit", `These rows hold ${what}, so they cannot be deleted here. Do it in Excel.`);
}

function refuseWhatWouldBreak(book: Book, tab: Tab, deleted: DeletedRows): void {
  const refuseIf = (touched: boolean, what: string): void => {
    if (touched) throw cannotDelete(what);
  };
  for (const { name, area, hasHeader, hasTotals } of tablesOf(book, tab)) {
    refuseIf(hasHeader && deleted.has(area.top), `the header of the table ${name}`);
    refuseIf(hasTotals && deleted.has(area.bottom), `the totals of the table ${name}`);
    const body = { ...area, top: area.top + Number(hasHeader), bottom: area.bottom - Number(hasTotals) };
    refuseIf(deleted.within(body) === height(body), `all of the table ${name}`);
  }
  const everything = { top: 0, left: 0, bottom: SHEET_ROWS - 1, right: SHEET_COLUMNS - 1 };
  for (const { kind, area } of findObstacles(book, tab, everything, undefined)) {
    const count = deleted.within(area);
    refuseIf(kind === "pivot" && count > 0, "part of a PivotTable");
    refuseIf(kind === "array" && count > 0 && count < height(area), "part of an array formula");
  }
  const notes = linkedParts(book, tab, ["comments"]).flatMap((path) =>
    book.pack.xml(path).all("commentList", "comment"),
  );
  refuseIf(
    notes.some((note) => deleted.has(areaOf(note)?.top ?? -1)),
    "a note or a comment",
  );
}

function removeRows(sheet: XmlElement, deleted: DeletedRows): void {
  let row = -1;
  sheet.child("sheetData")?.remove((element) => {
    row = rowPosition(element.get("r"), row);
    const shift = deleted.above(row);
    if (deleted.has(row) || shift === 0) return deleted.has(row);
    element.set({ r: row - shift + 1 });
    for (const cell of element.all("c")) cell.set({ r: cell.get("r")?.replace(/\d+/, `${row - shift + 1}`) });
    element.collapse();
    return false;
  });
  // An array formula's range may reach past deleted rows, wherever its first cell is.
  if (!/\sref=/.test(String(sheet.child("sheetData")))) return;
  forEachCell(sheet, (cell) => {
    const formula = cell.child("f");
    const range = formula?.get("ref");
    if (!formula || !range) return;
    formula.set({ ref: deleted.cells(range) });
    moveInputCells(formula, deleted);
  });
}

/** A data table names its one or two input cells in attributes. */
function moveInputCells(formula: XmlElement, deleted: DeletedRows): void {
  for (const input of ["r1", "r2"].filter((name) => formula.get(name))) {
    const moved = deleted.cells(formula.get(input)!);
    if (!moved) throw cannotDelete("the input cell of a data table");
    formula.set({ [input]: moved });
  }
}

/** Lists that the schema does not allow to be empty. */
const NEVER_EMPTY =
  /^(mergeCells|dataValidations|conditionalFormattings|hyperlinks|ignoredErrors|protectedRanges|sparklines|sparklineGroups?|sortState|ext|extLst)$/;

/** Moves the cells that an element and all within it apply to, and tells whether the element has lost its purpose. */
function moveRanges(element: XmlElement, deleted: DeletedRows): boolean {
  if (["sheetData", "sheetViews"].includes(element.name)) return false;
  if (element.name === "brk" && element.get("max") === `${SHEET_COLUMNS - 1}`) {
    element.set({ id: Number(element.get("id")) - deleted.above(Number(element.get("id"))) });
  }
  const attribute = ["ref", "sqref"].find((name) => element.get(name) !== undefined);
  const before = attribute ? element.get(attribute) : element.child("sqref")?.text;
  if (before) {
    const after = deleted.list(before);
    if (after === "" || (element.name === "mergeCell" && cellCount(parseArea(after)!) === 1)) return true;
    rebaseRules(element, before, deleted);
    if (attribute) element.set({ [attribute]: after });
    else element.child("sqref")!.text = after;
  }
  if (!element.remove((child) => moveRanges(child, deleted))) return false;
  if (element.get("count") !== undefined) element.set({ count: element.children.length });
  const isEmpty = element.name === "sparklineGroup" ? !element.child("sparklines") : element.children.length === 0;
  return isEmpty && NEVER_EMPTY.test(element.name);
}

/** A rule of formatting or validation is written for its first cell. If that goes, it is rewritten for the next. */
function rebaseRules(element: XmlElement, cells: string, deleted: DeletedRows): void {
  const tops = cells.split(" ").map((area) => Number(/\d+/.exec(area)?.[0] ?? 1) - 1);
  const top = Math.min(...tops);
  const firstKept = cells.split(" ").flatMap((area, at) => {
    let row = tops[at];
    while (deleted.has(row)) row++;
    return deleted.cells(area) ? [row] : [];
  });
  const down = Math.min(...firstKept) - top;
  const rebase = (parent: XmlElement): void => {
    if (parent.children.length > 0) parent.children.forEach(rebase);
    else if (/^(f|formula[12]?)$/.test(parent.name)) parent.text = copied(parent.text, [top, 0], [top + down, 0]);
  };
  if (down > 0 && ["conditionalFormatting", "dataValidation"].includes(element.name)) rebase(element);
}

function movePivotSources(book: Book, deleted: DeletedRows): void {
  for (const { path } of relationships(book.pack, book.path, "pivotCacheDefinition")) {
    const [source] = book.pack.xml(path).all("cacheSource", "worksheetSource");
    const area = source?.get("*:id") ? undefined : areaOf(source);
    if (!area || !sameName(decodeCodes(source.get("sheet") ?? ""), deleted.sheet)) continue;
    if (deleted.has(area.top) || deleted.within(area) === height(area) - 1) {
      throw refusal("cannot-edit", "A PivotTable rests on these rows, so they cannot be deleted here. Do it in Excel.");
    }
    source.set({ ref: deleted.cells(source.get("ref")!) });
  }
}

/** The box of each note names its cell's row a second time, in a drawing of an older kind. */
function moveNotes(book: Book, tab: Tab, deleted: DeletedRows): void {
  for (const path of linkedParts(book, tab, ["vmlDrawing"])) {
    const before = book.pack.text(path);
    const after = before.replace(/(?<=<\w+:Row>)\d+/g, (row) => `${Number(row) - deleted.above(Number(row))}`);
    if (after !== before) book.pack.write(path, after);
  }
}
