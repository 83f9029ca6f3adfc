import { areaName, cellName, refusal, shareColumns, type Area, type InputError } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import { areaOf, type Book, type Tab } from "../book";
import { relationships } from "../package/relationships";
import { tablesOf } from "../read/tables";
import { isTrue, XmlElement } from "../xml";

/** Something of the user's that our cells must not be written over. */
export interface Obstacle {
  kind: "cell" | "merge" | "table" | "array" | "pivot";
  /** Its name, as the start of a sentence: "The table Holdings". */
  what: string;
  area: Area;
  remedy: string;
}

const FORMULA_WITH_RANGE = /<(?:\w+:)?f\s[^<>]*\bref\s*=[^<>]*?(?=\/?>)/g;

export function inTheWay(tab: Tab, { kind, what, area, remedy }: Obstacle): InputError {
  const { top: row, left: column } = area;
  const place = area.bottom === row && area.right === column ? cellName(row, column) : areaName(area);
  const message = `${what} at ${place} on ${tab.name} is in the way of the results. ${remedy}, and try again.`;
  return refusal(`${kind}-in-the-way`, message, { sheet: tab.name, row, column });
}

/** All that lies across `area`, but for the table that the cells belong to. */
export function findObstacles(book: Book, tab: Tab, area: Area, ownTable: string | undefined): Obstacle[] {
  const sheet = book.pack.xml(tab.path);
  const tables = tablesOf(book, tab)
    .filter(({ name }) => !sameName(name, ownTable))
    .map(({ name, area }): Obstacle => ({ kind: "table", what: `The table ${name}`, area, remedy: "Move it" }));
  const merges = sheet
    .all("mergeCells", "mergeCell")
    .flatMap((merge) => located(merge, { kind: "merge", what: "The merged range", remedy: "Unmerge it" }));
  const arrays = sheet.all("sheetData").flatMap(arraysOf);
  return [...tables, ...pivotsOf(book, tab), ...merges, ...arrays].filter((obstacle) => overlap(obstacle.area, area));
}

export function pivotsOf(book: Book, tab: Tab): Obstacle[] {
  return relationships(book.pack, tab.path, "pivotTable").flatMap(({ path }) => {
    const pivot = book.pack.xml(path);
    const what = `The PivotTable ${pivot.get("name")}`;
    return located(pivot.child("location"), { kind: "pivot", what, remedy: "Move it to another sheet" });
  });
}

/** Finding array formulas means searching all of a sheet's cells. No step writes over one, so once is enough. */
const knownArrays = new WeakMap<XmlElement, Obstacle[]>();

function arraysOf(cells: XmlElement): Obstacle[] {
  const arrays =
    knownArrays.get(cells) ??
    (cells.toString().match(FORMULA_WITH_RANGE) ?? [])
      .map((startTag) => XmlElement.parse(`${startTag}/>`).root)
      .filter((formula) => formula.get("t") !== "shared")
      .flatMap((formula) => located(formula, { kind: "array", what: "The array formula", remedy: "Move it" }));
  knownArrays.set(cells, arrays);
  return arrays;
}

function located(element: XmlElement | undefined, obstacle: Omit<Obstacle, "area">): Obstacle[] {
  const area = areaOf(element);
  return area ? [{ ...obstacle, area }] : [];
}

function overlap(one: Area, other: Area): boolean {
  return one.top <= other.bottom && other.top <= one.bottom && shareColumns(one, other);
}

/** The worksheet of this name, if it may be written to. */
export function writableTab(book: Book, name: string): Tab {
  const tab = book.tab(name);
  if (!tab) throw refusal("sheet-missing", `The workbook has no sheet named ${name}. Read it again and retry.`);
  if (!tab.isWorksheet) {
    throw refusal("sheet-in-the-way", `${tab.name} is a chart or macro sheet, and cannot hold results. Rename it.`);
  }
  if (isTrue(book.pack.xml(tab.path).child("sheetProtection")?.get("sheet"))) {
    const message = `The sheet ${tab.name} is protected. In Excel, choose Review > Unprotect Sheet, save, and try again.`;
    throw refusal("sheet-protected", message, { sheet: tab.name, row: 0, column: 0 });
  }
  return tab;
}

export function checkStructure(book: Book, sheet: string, change: "added" | "deleted"): void {
  if (!book.structureProtected) return;
  throw refusal(
    "structure-protected",
    `The workbook's structure is protected, so the sheet ${sheet} cannot be ${change}. In Excel, turn off ` +
      "Review > Protect Workbook, save, and try again.",
  );
}
