import { cellName, describeCell, holdsCell, refusal, type CellRef } from "../../../common";
import type { Scalar } from "../../../spreadsheet/cells";
import { formatShows, printsPercentSign } from "../../../spreadsheet/number-formats";
import { cellArea } from "../../areas";
import { isoDay, parseIso } from "../read/dates";
import { styleFormats } from "../read/formats";
import { columnNames, tablesOf } from "../read/tables";
import { ColumnCells } from "../write/column-cells";
import type { Draft } from "../write/draft";
import { findObstacles, writableTab } from "../write/obstacles";
import { retargetColumn } from "../write/references";
import { editRows } from "../write/row";
import { setTableColumn } from "../write/table-columns";
import { spellOutSharedFormulas } from "./shared-formulas";

/** Sets a cell to what a person has typed. It keeps its style, and a table's column follows its header. */
export async function typeInCell(draft: Draft, cell: CellRef, typed: string): Promise<void> {
  const { book } = draft;
  const { row, column } = cell;
  const refuse = (reason: string): never => {
    throw refusal("cannot-edit", `${describeCell(cell)} ${reason}`, cell);
  };
  if (typed.startsWith("="))
    refuse("cannot take a formula here, since nothing would calculate it. Type its value, or put ' before text.");
  const tab = writableTab(book, cell.sheet);
  for (const { kind, area } of findObstacles(book, tab, cellArea(row, column), undefined)) {
    if (kind === "merge" && (row > area.top || column > area.left))
      refuse(`is hidden under merged cells. Edit ${cellName(area.top, area.left)}.`);
    if (kind === "pivot" || kind === "array")
      refuse("is part of a PivotTable or an array formula. Change it in Excel.");
  }
  const table = tablesOf(book, tab).find(({ area }) => holdsCell(area, row, column));
  if (table?.hasTotals && row === table.area.bottom)
    refuse(`is in the totals of the table ${table.name}. Change it in Excel.`);
  const isHeader = table?.hasHeader && row === table.area.top;
  if (isHeader && typed.trim() === "") refuse(`is a header of the table ${table.name}, and cannot be empty.`);

  const sheet = book.pack.xml(tab.path);
  spellOutSharedFormulas(sheet, (first) => first.row === row && first.column === column);
  const cells = new ColumnCells(draft, tab, column, (other) => other === row);
  const styles = book.partPath("styles");
  const formats = styles ? styleFormats(book.pack.xml(styles)) : [];
  let header = "";
  await editRows(sheet, { top: row, bottom: row, activity: "Editing", job: draft.job }, (found) => {
    const style = cells.style(found);
    const { value, fitsFormat } = readTyped(typed, isHeader ? "@" : formats[style], book.date1904);
    cells.set(found, value, style, fitsFormat);
    header = `${value}`;
  });
  cells.finish();
  if (!isHeader) return;
  const oldHeader = columnNames(table)[column - table.area.left];
  setTableColumn(book, tab, table, column, header);
  retargetColumn(book, table.name, oldHeader, header);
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
