import {
  cellName,
  describeCell,
  fromTo,
  holdsCell,
  refusal,
  throwIfAny,
  type Area,
  type CellRef,
  type Problem,
} from "../../../common";
import type { Scalar } from "../../../spreadsheet/cells";
import { formatShows, printsPercentSign } from "../../../spreadsheet/number-formats";
import { cellCount } from "../../areas";
import { isoDay, parseIso } from "../read/dates";
import { styleFormats } from "../read/formats";
import { columnNames, tablesOf, type TablePart } from "../read/tables";
import { ColumnCells } from "../write/column-cells";
import type { Draft } from "../write/draft";
import { findObstacles, writableTab, type Obstacle } from "../write/obstacles";
import { retargetColumn } from "../write/references";
import { editRows } from "../write/row";
import { setTableColumn } from "../write/table-columns";
import { spellOutSharedFormulas } from "./shared-formulas";

const MOST_PASTED_CELLS = 100_000;

/**
 * Sets cells to what a person has typed or pasted. `texts` holds them row by row, from `corner` down and to the right.
 * Each cell keeps its style, and a table's column follows its header.
 */
export async function typeInCells(draft: Draft, corner: CellRef, texts: string[][]): Promise<void> {
  const { book } = draft;
  const area = areaFilledBy(texts, corner);
  const tab = writableTab(book, corner.sheet);
  const tables = tablesOf(book, tab);
  const obstacles = findObstacles(book, tab, area, undefined);
  const problems = texts.flatMap((line, down) =>
    line.flatMap((text, across): Problem[] => {
      const cell = { sheet: corner.sheet, row: area.top + down, column: area.left + across };
      const reason = whyRefused(cell, text, tables, obstacles);
      return reason ? [{ code: "cannot-edit", message: `${describeCell(cell)} ${reason}`, cell }] : [];
    }),
  );
  throwIfAny(problems);

  const sheet = book.pack.xml(tab.path);
  spellOutSharedFormulas(sheet, (first) => holdsCell(area, first.row, first.column));
  const columns = fromTo(area.left, area.right).map(
    (column) => new ColumnCells(draft, tab, column, (row) => holdsCell(area, row, column)),
  );
  const styles = book.partPath("styles");
  const formats = styles ? styleFormats(book.pack.xml(styles)) : [];
  const headers: { table: TablePart; column: number; header: string }[] = [];
  await editRows(sheet, { ...area, activity: "Editing", job: draft.job }, (row) => {
    for (const [across, text] of texts[row.index - area.top].entries()) {
      const column = area.left + across;
      const table = tableHeadedAt(tables, row.index, column);
      const style = columns[across].style(row);
      const { value, fitsFormat } = readTyped(text, table ? "@" : formats[style], book.date1904);
      columns[across].set(row, value, style, fitsFormat);
      if (table) headers.push({ table, column, header: `${value}` });
    }
  });
  for (const cells of columns) cells.finish();
  for (const { table, column, header } of headers) {
    const oldHeader = columnNames(table)[column - table.area.left];
    setTableColumn(book, tab, table, column, header);
    retargetColumn(book, table.name, oldHeader, header);
  }
}

function areaFilledBy(texts: string[][], { row, column }: CellRef): Area {
  const width = texts.reduce((most, line) => Math.max(most, line.length), 0);
  const area = { top: row, left: column, bottom: row + texts.length - 1, right: column + width - 1 };
  if (cellCount(area) <= MOST_PASTED_CELLS) return area;
  const most = MOST_PASTED_CELLS.toLocaleString("en-US");
  throw refusal("cannot-edit", `At most ${most} cells can be pasted at once. Paste fewer, or open them as a file.`);
}

function tableHeadedAt(tables: TablePart[], row: number, column: number): TablePart | undefined {
  return tables.find(({ area, hasHeader }) => hasHeader && row === area.top && holdsCell(area, row, column));
}

/** Why a cell cannot take this text, if it cannot. The reason follows the cell's name in a sentence. */
function whyRefused(
  { row, column }: CellRef,
  text: string,
  tables: TablePart[],
  obstacles: Obstacle[],
): string | undefined {
  if (text.startsWith("="))
    return "cannot take a formula here, since nothing would calculate it. Type its value, or put ' before text.";
  for (const { kind, area } of obstacles.filter(({ area }) => holdsCell(area, row, column))) {
    if (kind === "merge" && (row > area.top || column > area.left))
      return `is hidden under merged cells. Edit ${cellName(area.top, area.left)}.`;
    if (kind === "pivot" || kind === "array") return "is part of a PivotTable or an array formula. Change it in Excel.";
  }
  const table = tables.find(({ area }) => holdsCell(area, row, column));
  if (table?.hasTotals && row === table.area.bottom)
    return `is in the totals of the table ${table.name}. Change it in Excel.`;
  if (table?.hasHeader && row === table.area.top && /^'?\s*$/.test(text))
    return `is a header of the table ${table.name}, and cannot be empty.`;
  return undefined;
}

/**
 * What typed text means in a cell of this number format. Unlike Excel, this keeps `0730`, `9E1` and `1-2` as text.
 * A day or a time becomes a serial number only in a cell that shows one, and then `fitsFormat` is true.
 */
function readTyped(
  typed: string,
  format: string | undefined,
  date1904: boolean,
): { value: Scalar; fitsFormat?: boolean } {
  if (typed.startsWith("'")) return { value: typed.slice(1) };
  if (format === "@") return { value: typed };
  const text = typed.trim();
  const shows = formatShows(format);
  const moment = parseIso(text.replace(/(?<=^| )\d:/, "0$&"), date1904);
  const isTime = /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/.test(text);
  const isDay = moment && isoDay(moment.serial, date1904) === text.slice(0, 10);
  if (moment && (isTime ? shows.time && !shows.date : shows.date && isDay))
    return { value: moment.serial, fitsFormat: true };
  const [, digits, percent] = /^(-?(?:\d{1,15}(?:\.\d+)?|\.\d+)) ?(%?)$/.exec(text) ?? [];
  if (digits === undefined) return { value: typed };
  if (shows.percent) return { value: Number(`${digits}e-2`) };
  if (printsPercentSign(format)) return { value: Number(digits) };
  const keepsZeros = /^0\d/.test(digits) && !format?.startsWith("00");
  return { value: percent || keepsZeros ? typed : Number(digits) };
}
