// The part of Check this Excel that tries, on one scratch sheet, what a run does not need: all that other sheets of ours
// have, and what a user may add to one.
import { areaName, fromTo, throwIfAny, type Area } from "../common";
import { cellArea } from "../hosts/areas";
import type { Diagnostics } from "../hosts/host";
import { scratchSheetName, scratchTableName } from "../hosts/scratch-host";
import { findSheet, type Sheet } from "../spreadsheet/cells";
import type { SheetExtras } from "../spreadsheet/extras";
import { chartName, type WriteSheet } from "../spreadsheet/plan";
import { styled } from "../spreadsheet/sheet-builder";
import { SERIES_COLORS, STYLES, type StyleName } from "../spreadsheet/styles";
import type { WriteTask } from "./task";

const [NAME, TABLE] = ["Layout", "Figures"];
const SCRATCH_NAME = scratchSheetName(NAME);
const VALIDATED = cellArea(1, 1);
const HIDDEN_COLUMN = 2;
const HIGHLIGHT = { cell: cellArea(2, 1), color: "FFFF00" };
const MERGED = { top: 1, left: 3, bottom: 2, right: 4 };

/** A table of so many rows, and a cell in each of our styles beside it. */
function plainSheet(count: number): WriteSheet {
  const styles = Object.keys(STYLES) as StyleName[];
  const table = [["Hour", "Slots"], ...fromTo(1, count).map((number) => [number, 10 * number])];
  const rows = styles.map((style, row) => {
    const cells = (table[row] ?? []).map((value) => ({ value }));
    return Array.from({ length: 6 }, (_, column) => (column === 5 ? styled(style, style) : cells[column]));
  });
  const area = { top: 0, left: 0, bottom: count, right: 1 };
  return { kind: "writeSheet", name: NAME, marker: NAME, rows, widths: [8, 8, 8], table: { name: TABLE, area } };
}

/** Writes a sheet with a validation rule, a line chart, a hidden column and every part of a page's layout. */
export async function checkLayout(task: WriteTask): Promise<void> {
  const series = [{ column: 1, color: SERIES_COLORS[0] }];
  const titles = { title: "Slots", categoryTitle: "Hour", valueTitle: "Slots" };
  const chartArea = { top: 1, left: 7, bottom: 12, right: 12 };
  await write(task, {
    ...plainSheet(4),
    widths: [8, 8, 0],
    headerRow: 0,
    keyColumnsRepeat: 1,
    printArea: { top: 0, left: 0, bottom: 20, right: 5 },
    pageBreaks: [10],
    validation: { area: VALIDATED, formula: "=ISNUMBER(B2)", message: "Type a number." },
    charts: [{ ...titles, lines: true, headerRow: 0, lastRow: 4, categoryColumn: 0, series, area: chartArea }],
  });
  const { extras, hiddenColumns } = await inspect(task);
  expectAreas("the cells with a validation rule", extras.validations, [VALIDATED]);
  expectSame("the charts", extras.drawings, [chartName(0)]);
  expectSame("the hidden columns", hiddenColumns, [HIDDEN_COLUMN]);
}

/** Adds to that sheet as a user might, and writes it again with a table that grows and then shrinks. */
export async function checkRewrite(task: WriteTask, excel: Diagnostics): Promise<void> {
  const highlighted = ({ fills }: SheetExtras): Area[] =>
    fills.filter(({ color }) => color === HIGHLIGHT.color).map(({ area }) => area);
  await excel.highlight(SCRATCH_NAME, HIGHLIGHT.cell, HIGHLIGHT.color);
  await excel.filterTable(scratchTableName(TABLE), 0, "2");
  expectAreas("the highlighted cells", highlighted((await inspect(task)).extras), [HIGHLIGHT.cell]);

  await write(task, plainSheet(6));
  await write(task, plainSheet(3));
  const { extras, hiddenColumns, tables } = await inspect(task);
  expectAreas("the cells that kept their conditional format", extras.conditionalFormats, [HIGHLIGHT.cell]);
  expectAreas("the cells that kept their fill or validation", [...highlighted(extras), ...extras.validations], []);
  expectSame("the charts and hidden columns that were left", [...extras.drawings, ...hiddenColumns], []);
  expectAreas(
    "the table",
    tables.map(({ area }) => area),
    [plainSheet(3).table!.area],
  );
}

export async function checkMerge(task: WriteTask, merge: Required<Diagnostics>["merge"]): Promise<void> {
  await merge(SCRATCH_NAME, MERGED);
  expectAreas("the merged cells", (await inspect(task)).merges, [MERGED]);
}

/** Adds a comment or a note in this row, and looks for it. */
export async function checkNote(task: WriteTask, add: Required<Diagnostics>["addNote"], row: number): Promise<void> {
  await add(SCRATCH_NAME, cellArea(row, 0));
  const found = (await inspect(task)).extras.notes.filter(({ top }) => top === row);
  expectAreas("the cell with the note", found.slice(0, 1), [cellArea(row, 0)]);
}

async function write({ host, job }: WriteTask, step: WriteSheet): Promise<void> {
  throwIfAny(await host.apply({ steps: [step] }, job));
}

async function inspect({ host, job }: WriteTask): Promise<Sheet & { extras: SheetExtras }> {
  const workbook = await host.read(job, { inspected: [NAME] });
  throwIfAny(workbook.unseen ?? []);
  const sheet = findSheet(workbook, NAME)!;
  return { ...sheet, extras: sheet.extras! };
}

function expectAreas(what: string, found: Area[], wanted: Area[]): void {
  expectSame(what, found.map(areaName), wanted.map(areaName));
}

function expectSame(what: string, found: unknown[], wanted: unknown[]): void {
  const [given, right] = [found, wanted].map((items) => items.join(", ") || "none");
  if (given !== right) throw new Error(`For ${what}, Excel gave ${given} instead of ${right}.`);
}
