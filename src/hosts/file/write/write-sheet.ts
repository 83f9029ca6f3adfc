import { absoluteRef, areaName, cellName } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import { formatShows } from "../../../spreadsheet/number-formats";
import type { PlannedCell, Validation, WriteSheet } from "../../../spreadsheet/plan";
import { STYLES } from "../../../spreadsheet/styles";
import type { Book, Tab } from "../book";
import { DAYS_TO_1904 } from "../read/dates";
import { columnNames, tablesOf } from "../read/tables";
import { encodeCodes, tag, type XmlElement } from "../xml";
import { addSheet } from "./add-sheet";
import { forgetFormulas } from "./calculation";
import { textMarkup } from "./cell-markup";
import type { Draft } from "./draft";
import { fillSheet } from "./fill-sheet";
import { writeLinks } from "./hyperlinks";
import { setAsideKeptCells } from "./kept-cells";
import { setName } from "./names";
import { inTheWay, pivotsOf, writableTab } from "./obstacles";
import { setPrinting } from "./printing";
import { WORKSHEET_ORDER } from "./schema";

const MAX_MESSAGE_CHARACTERS = 225;

/** Adds or rewrites a sheet. The user's charts, pictures, comments and conditional formats on it are kept. */
export async function writeSheet({ book, styles, job }: Draft, step: WriteSheet): Promise<void> {
  const tab = book.tab(step.name) ? writableTab(book, step.name) : addSheet(book, step.name, step.before);
  const sheet = book.pack.xml(tab.path);
  clear(book, tab, step);
  const putBackKeptCells = setAsideKeptCells(sheet, step);
  await fillSheet(sheet, book.date1904 ? withDatesFrom1904(step) : step, styles, `Writing ${tab.name}`, job);
  putBackKeptCells();
  setView(sheet, step.headerRow);
  setPrinting(book, tab, step);
  if (step.validation) sheet.put(validationMarkup(step.validation), WORKSHEET_ORDER);
  writeLinks(book, tab, step);
  if (step.charts || sheet.child("drawing")) (await import("./drawing")).writeCharts(book, tab, step);
  if (!book.structureProtected && tab.hidden !== Boolean(step.hidden)) {
    tab.element.set({ state: step.hidden ? "hidden" : undefined });
  }
  if (step.marker) setName(book, step.marker, absoluteRef({ sheet: tab.name, row: 0, column: 0 }));
  if (step.table) (await import("./sheet-table")).writeTable(book, tab, step.table, step.rows);
}

/** A plan gives the dates that its formulas yield in the 1900 system. */
function withDatesFrom1904(step: WriteSheet): WriteSheet {
  const shifted = (cell: PlannedCell | undefined): PlannedCell | undefined => {
    if (!cell?.formula || cell.kept || typeof cell.value !== "number") return cell;
    const isDate = formatShows(cell.format ?? STYLES[cell.style ?? "plain"].format).date;
    return isDate ? { ...cell, value: cell.value - DAYS_TO_1904 } : cell;
  };
  return { ...step, rows: step.rows.map((cells) => cells?.map(shifted)) };
}

/** Takes away what describes the old cells. A table of the user's may stay only while its headers do. */
function clear(book: Book, tab: Tab, { rows, table: ours }: WriteSheet): void {
  const [pivot] = pivotsOf(book, tab);
  if (pivot) throw inTheWay(tab, pivot);
  const tables = tablesOf(book, tab);
  for (const table of tables) {
    const { name, area, hasHeader, hasTotals } = table;
    const fits = columnNames(table).every((column, at) => rows[area.top]?.[area.left + at]?.value === column);
    if (sameName(name, ours?.name) || (hasHeader && fits && !hasTotals)) continue;
    const remedy = "Move it to a sheet of your own, or choose Table Design > Convert to Range";
    throw inTheWay(tab, { kind: "table", what: `The table ${name}`, area, remedy });
  }

  const sheet = book.pack.xml(tab.path);
  for (const name of ["mergeCells", "dataValidations", "sortState"]) sheet.remove(name);
  for (const owner of [sheet, ...tables.map(({ root }) => root)]) owner.child("autoFilter")?.remove("filterColumn");
  sheet.child("sheetPr")?.set({ filterMode: undefined });
  forgetFormulas(book, tab);
}

function setView(sheet: XmlElement, headerRow: number | undefined): void {
  const views = sheet.ensure("sheetViews", WORKSHEET_ORDER);
  const view = views.child("sheetView") ?? views.append('<sheetView workbookViewId="0"/>');
  view.set({ showGridLines: 0, topLeftCell: undefined });
  view.children = [];
  if (headerRow === undefined) return;
  const topLeftCell = cellName(headerRow + 1, 0);
  view.append(tag("pane", { ySplit: headerRow + 1, topLeftCell, activePane: "bottomLeft", state: "frozen" }));
  view.append(tag("selection", { pane: "bottomLeft" }));
}

function validationMarkup({ area, formula, message }: Validation): string {
  const error = encodeCodes(message.slice(0, MAX_MESSAGE_CHARACTERS));
  const attributes = { type: "custom", allowBlank: 1, showErrorMessage: 1, error, sqref: areaName(area) };
  const rule = tag("dataValidation", attributes, tag("formula1", {}, textMarkup(formula.replace(/^=/, ""))));
  return tag("dataValidations", { count: 1 }, rule);
}
