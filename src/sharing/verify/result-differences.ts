import { clean, groupBy, problemAt, type Problem } from "../../common";
import type { SlotResult } from "../../engine/allocate";
import { valueAt, type Scalar, type Sheet, type Workbook } from "../../workbook/cells";
import { columnMarker, isTitle, markedCell, markedSheet } from "../../workbook/marks";
import { COLUMN_TITLES, ownColumns, RESULT_COLUMNS } from "../../workbook/our-columns";
import { resultColumns } from "../../workbook/plans/results";
import { OUR_SHEETS, type SheetRole } from "../../workbook/sheets/registry";
import type { BuiltSheet } from "../../workbook/sheets/sheet-builder";
import type { Reading } from "../../workbook/slot-table/reading";
import { textOf } from "../../workbook/slot-table/cells/values";
import { shown } from "./input-differences";

const RESULT_CHANGED = "result-changed";

type Line = BuiltSheet["rows"][number];

const changeAt = ({ name }: Sheet, row: number, column: number, text: string): Problem =>
  problemAt({ sheet: name, row, column }, RESULT_CHANGED, text);

function isSame(actual: Scalar, expected: Scalar): boolean {
  if (typeof expected !== "number") return clean(`${actual}`) === expected;
  return actual !== "" && typeof actual !== "boolean" && Math.abs(Number(actual) - expected) < 1e-9;
}

function compare(sheet: Sheet, row: number, column: number, expected: Scalar): Problem[] {
  const actual = valueAt(sheet, row, column);
  if (isSame(actual, expected)) return [];
  return [changeAt(sheet, row, column, `This cell is ${shown(actual)}, but the procedure gives ${shown(expected)}.`)];
}

/** The result columns, slot by slot. Slots that the run did not have are a matter for `inputDifferences`. */
export function columnDifferences(
  workbook: Workbook,
  { layout: { sheet }, slots }: Reading,
  results: SlotResult[],
): Problem[] {
  const expected = resultColumns(results);
  const known = slots.filter(({ id }) => expected.category(id) !== "");
  const slotRows = new Set(slots.map(({ row }) => row));
  const own = ownColumns(workbook);
  return RESULT_COLUMNS.flatMap((role) => {
    const title = COLUMN_TITLES[role];
    const header = markedCell(workbook, columnMarker(role));
    if (header?.sheet !== sheet.name)
      return { code: RESULT_CHANGED, message: `The column ${title} is missing from ${sheet.name}.` };
    const { row, column } = header;
    const isSwapped = RESULT_COLUMNS.some(
      (it) => it !== role && isTitle(`${valueAt(sheet, row, column)}`, COLUMN_TITLES[it]),
    );
    const strays = own.find((it) => it.role === role)?.rows.filter((it) => !slotRows.has(it)) ?? [];
    return [
      ...(isSwapped ? compare(sheet, row, column, title) : []),
      ...known.flatMap(({ id, row }) => compare(sheet, row, column, expected[role](id))),
      ...strays.flatMap((row) => compare(sheet, row, column, "")),
    ];
  });
}

/**
 * A result sheet's facts. A row is found by its first cell, or its first two where those repeat, so it may be sorted.
 * Rows that are not found so are paired by their facts, so labels may be reworded; what remains is paired in order.
 */
export function sheetDifferences(workbook: Workbook, role: SheetRole, report: BuiltSheet): Problem[] {
  const sheet = markedSheet(workbook, role);
  if (!sheet) return [{ code: RESULT_CHANGED, message: `The sheet ${OUR_SHEETS[role].title} is missing.` }];
  const keyOf = (cells: ({ value: Scalar } | undefined)[]): string =>
    Array.from({ length: report.keyColumns ?? 1 }, (_, column) => textOf(cells[column])).join("\n");
  const unclaimed = groupBy(
    [...sheet.rows.keys()].filter((row) => sheet.rows[row]),
    (row) => keyOf(sheet.rows[row]),
  );
  const claim = (line: Line, fits?: (row: number) => boolean): number | undefined =>
    take(unclaimed.get(keyOf(line)) ?? [], fits);
  const differences = (line: Line, row: number): Problem[] =>
    line.flatMap((cell, column) => (cell?.fact ? compare(sheet, row, column, cell.value) : []));
  const matches = (line: Line) => (row: number) => differences(line, row).length === 0;

  const hasFacts = groupBy(report.rows, (line) => line.some((cell) => cell?.fact));
  const facts = hasFacts.get(true) ?? [];
  const changed = facts
    .filter((line) => claim(line, matches(line)) === undefined)
    .map((line) => ({ line, row: claim(line) }));
  const swaps = (hasFacts.get(false) ?? []).flatMap((line) => swappedHeadings(sheet, claim(line), line));

  const width = facts.reduce((most, line) => Math.max(most, line.findLastIndex((it) => it?.fact) + 1), 0);
  const spare = [...unclaimed.values()].flat().sort((a, b) => a - b);
  const hasFigure = (row: number): boolean =>
    sheet.rows[row].slice(0, width || undefined).some((cell) => /^-?[\d.]+$/.test(textOf(cell)));
  const problems = changed
    .filter(({ line, row }) => row !== undefined || line[0]?.fact || take(spare, matches(line)) === undefined)
    .flatMap(({ line, row = take(spare, hasFigure) }) =>
      row === undefined
        ? { code: RESULT_CHANGED, message: `${sheet.name} has lost its row for ${textOf(line[0])}.` }
        : differences(line, row),
    );
  // The Run sheet's other figures are settings and versions.
  const extra = role === "run" ? [] : spare.filter(hasFigure);
  return [...swaps, ...problems, ...extra.map((row) => changeAt(sheet, row, 0, "The procedure gives no such row."))];
}

/** A heading may be reworded, but not with the words of another. */
function swappedHeadings(sheet: Sheet, row: number | undefined, line: Line): Problem[] {
  const headings = line.map((cell) => (cell?.style?.startsWith("header") ? cell.value : undefined));
  return headings.flatMap((heading, column) =>
    row !== undefined && heading && headings.includes(valueAt(sheet, row, column)) && valueAt(sheet, row, column) !== ""
      ? compare(sheet, row, column, heading)
      : [],
  );
}

/** Takes out the first of these rows that fits. */
function take(rows: number[], fits: (row: number) => boolean = () => true): number | undefined {
  const index = rows.findIndex(fits);
  return index < 0 ? undefined : rows.splice(index, 1)[0];
}
