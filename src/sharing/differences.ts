import type { CellRef, Problem } from "../engine/problem";
import { clean, keyOf } from "../engine/text";
import { valueAt, type Scalar, type Sheet, type Workbook } from "../workbook/cells";
import { COLUMN_TITLES, columnMarker, markedCell, markedSheet, RESULT_COLUMNS, SHEET_TITLES } from "../workbook/ours";
import { cellOf, problemAt, type Reading, type SlotList } from "../workbook/read/reading";
import { textOf } from "../workbook/read/values";
import type { Input } from "../workbook/result";
import { formatSettings, parseSettings, SETTING_FIELDS, type SettingsText } from "../workbook/settings-text";
import { inputRows } from "../workbook/sheets/input";
import type { Report } from "../workbook/sheets/report";
import type { StoredRun } from "../workbook/sheets/run";
import { resultColumns } from "../workbook/write/results";
import type { SlotResult } from "../engine/allocate";

export const INPUT_CHANGED = "input-changed";
const RESULT_CHANGED = "result-changed";

const shown = (value: Scalar): string => (value === "" ? "empty" : `"${`${value}`.replaceAll("\n", "; ")}"`);

export function settingDifferences(stored: StoredRun, ran: SettingsText): Problem[] {
  const now = formatSettings(parseSettings(stored.settings, stored.cells), clean(stored.settings.seed ?? ""));
  return SETTING_FIELDS.filter(({ name }) => now[name] !== (ran[name] ?? "")).map(({ name, label }) =>
    problemAt(
      stored.cells[name] ?? stored.status,
      INPUT_CHANGED,
      `${label} is ${shown(now[name]!)}, but the run used ${shown(ran[name] ?? "")}.`,
    ),
  );
}

/** How the user's table differs from the input of the run. A change of pick counts only where `pickMatters`. */
export function inputDifferences(reading: Reading, ran: Input, pickMatters: (id: string) => boolean): Problem[] {
  const { layout, columns } = reading;
  const isList = reading.kind === "list";
  const rowOf = new Map(
    isList
      ? reading.slots.map((it) => [keyOf(it.id), it.row])
      : reading.holdings.map((it) => [keyOf(it.carrier), it.row]),
  );
  const before = new Map(inputRows(ran).map((row) => [keyOf(row[0]), row]));

  const problems = inputRows(reading).flatMap((now) => {
    const [name] = now;
    const row = rowOf.get(keyOf(name))!;
    const old = before.get(keyOf(name));
    before.delete(keyOf(name));
    const recorded = columns.recordedPick !== undefined && valueAt(layout.sheet, row, columns.recordedPick) !== "";
    const fields = isList
      ? {
          id: columns.id,
          carrier: columns.carrier,
          window: columns.time,
          pick: recorded ? columns.recordedPick : (columns.pick ?? columns.recordedPick),
          "unused flag": columns.unused ?? columns.status,
        }
      : { carrier: columns.carrier, count: columns.count };
    const cell = (column: number | undefined): CellRef => cellOf(layout, row, column ?? layout.left);
    if (!old) return [problemAt(cell(columns.id), INPUT_CHANGED, `${name} was not in the run.`)];
    return Object.entries(fields).flatMap(([noun, column], at) => {
      const same = noun === "carrier" ? keyOf(now[at]) === keyOf(old[at] ?? "") : now[at] === old[at];
      if (same || (noun === "pick" && !pickMatters(name))) return [];
      return problemAt(
        cell(column),
        INPUT_CHANGED,
        `The ${noun} of ${name} is ${shown(now[at])}, but the run used ${shown(old[at] ?? "")}.`,
      );
    });
  });
  const header = cellOf(layout, layout.headerRow, columns.id ?? layout.left);
  return [
    ...problems,
    ...[...before.values()].map(([name]) => problemAt(header, INPUT_CHANGED, `${name} was in the run, and is gone.`)),
  ];
}

function isSame(actual: Scalar, expected: Scalar): boolean {
  if (typeof expected === "number")
    return actual !== "" && typeof actual !== "boolean" && Math.abs(Number(actual) - expected) < 1e-9;
  return clean(`${actual}`) === expected;
}

function compare(sheet: Sheet, row: number, column: number, expected: Scalar): Problem[] {
  const actual = valueAt(sheet, row, column);
  if (isSame(actual, expected)) return [];
  const text = `This cell is ${shown(actual)}, but the procedure gives ${shown(expected)}.`;
  return [problemAt({ sheet: sheet.name, row, column }, RESULT_CHANGED, text)];
}

/** The result columns, slot by slot. Slots that the run did not have are a matter for `inputDifferences`. */
export function columnDifferences(workbook: Workbook, { layout, slots }: SlotList, results: SlotResult[]): Problem[] {
  const expected = resultColumns(results);
  const known = slots.filter(({ id }) => expected.category(id) !== "");
  return RESULT_COLUMNS.flatMap((role) => {
    const header = markedCell(workbook, columnMarker(role));
    if (header?.sheet !== layout.sheet.name) {
      return [
        { code: RESULT_CHANGED, message: `The column ${COLUMN_TITLES[role]} is missing from ${layout.sheet.name}.` },
      ];
    }
    return known.flatMap(({ id, row }) => compare(layout.sheet, row, header.column, expected[role](id)));
  });
}

/**
 * A result sheet's facts. A row is found by its first cell, or its first two where those repeat, so it may be sorted.
 * Rows that are not found so are paired by their facts, so labels may be reworded; what remains is paired in order.
 */
export function sheetDifferences(workbook: Workbook, report: Report): Problem[] {
  const sheet = markedSheet(workbook, report.role);
  if (!sheet) return [{ code: RESULT_CHANGED, message: `The sheet ${SHEET_TITLES[report.role]} is missing.` }];
  const keyWidth = report.role === "rounds" ? 2 : 1;
  const keyOfRow = (cells: ({ value: Scalar } | undefined)[]): string =>
    JSON.stringify(Array.from({ length: keyWidth }, (_, at) => textOf(cells[at])));

  const unclaimed = new Map<string, number[]>();
  sheet.rows.forEach(
    (cells, row) => cells && unclaimed.set(keyOfRow(cells), [...(unclaimed.get(keyOfRow(cells)) ?? []), row]),
  );
  const differences = (cells: Report["rows"][number], row: number): Problem[] =>
    cells.flatMap((cell, column) => (cell?.fact ? compare(sheet, row, column, cell.value) : []));

  const problems: Problem[] = [];
  const lost: Report["rows"] = [];
  const [withFacts, wording] = [true, false].map((has) =>
    report.rows.filter((cells) => cells.some((it) => it?.fact) === has),
  );
  const claim = (cells: Report["rows"][number], fits: (row: number) => boolean): number | undefined => {
    const rows = unclaimed.get(keyOfRow(cells)) ?? [];
    return take(rows, rows.findIndex(fits));
  };
  const changed = withFacts.filter(
    (cells) => claim(cells, (row) => differences(cells, row).length === 0) === undefined,
  );
  for (const cells of changed) {
    const row = claim(cells, () => true);
    if (row === undefined) lost.push(cells);
    else problems.push(...differences(cells, row));
  }
  for (const cells of wording) unclaimed.get(keyOfRow(cells))?.shift();

  const width =
    withFacts.reduce((most, cells) => Math.max(most, cells.findLastIndex((it) => it?.fact) + 1), 0) ||
    report.widths.length;
  const spare = [...unclaimed.values()].flat().sort((a, b) => a - b);
  const hasFigure = (row: number): boolean =>
    sheet.rows[row].slice(0, width).some((cell) => typeof cell?.value === "number");
  const unpaired = lost.filter(
    (cells) =>
      cells[0]?.fact ||
      take(
        spare,
        spare.findIndex((row) => differences(cells, row).length === 0),
      ) === undefined,
  );
  for (const cells of unpaired) {
    const row = take(spare, spare.findIndex(hasFigure));
    if (row !== undefined) problems.push(...differences(cells, row));
    else problems.push({ code: RESULT_CHANGED, message: `${sheet.name} has lost its row for ${textOf(cells[0])}.` });
  }
  // The Run sheet's other figures are settings and versions.
  const extra = report.role === "run" ? [] : spare.filter(hasFigure);
  const added = (row: number): Problem =>
    problemAt({ sheet: sheet.name, row, column: 0 }, RESULT_CHANGED, "The procedure gives no such row.");
  return [...problems, ...extra.map(added)];
}

function take(rows: number[], index: number): number | undefined {
  return index < 0 ? undefined : rows.splice(index, 1)[0];
}
