import { hasTimes } from "../../analysis/input";
import { keyOf, listOf, plural, problemAt, type ProblemCode } from "../../common";
import { AIR_CANADA, AIR_CANADA_EXTRA_BASE } from "../../engine/carriers";
import type { Settings } from "../../settings/settings";
import type { Cell, Workbook } from "../../spreadsheet/cells";
import { isFilled, quoted, readCurrency, readValue, textOf } from "../cells/values";
import type { Notice } from "../questions";
import { cellOf, headerAt, headerProblem, rowsOf, type BodyRow, type Reading } from "../reading";
import { NO_COLUMN, type Role } from "../roles";
import { roleOf } from "../header-meanings";
import type { OpenTable } from "./table";

const MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

/** What Excel saves to CSV once it has turned an id into a number or a date. */
const CONVERTED = new RegExp(
  String.raw`^(\d\.\d+E[+-]\d+|\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d|\d\d?-${MONTH}|${MONTH}-\d\d)$`,
);

/** What the user should know of a reading, though it needs no answer. */
export function noticesOn(workbook: Workbook, open: OpenTable, reading: Reading): Notice[] {
  const { layout, columns } = open;
  const { sheet, headerRow, right, table } = layout;
  const rows = rowsOf(layout, reading);
  const notices = [...cellNotices(open, rows), ...unusedTimes(open), ...encodingNotices(workbook, reading)];
  const note = (column: number, code: ProblemCode, text: string, isRoutine?: true): void =>
    void notices.push({ ...headerProblem(layout, column, code, text), isRoutine });

  if (reading.madeIds) {
    const text = `The table has no slot ids, so each is made from its carrier and a number, such as ${reading.slots[0].id}.`;
    note(layout.left, "ids-made", text, true);
  }
  if (hasTimes(reading) && columns.count !== undefined) {
    note(
      columns.count,
      "rows-counted",
      "Each row counts as this many slots. If this column means something else, say that it is not used.",
    );
  }
  if (table && roleOf(sheet.rows[headerRow][right + 1])) {
    note(
      right + 1,
      "column-outside",
      `This column is outside the table ${table.name}, so it is not read. Resize the table to take it in.`,
    );
  }
  const hiddenRows = new Set(sheet.hiddenRows);
  const hidden = rows.filter(({ row }) => hiddenRows.has(row)).length;
  if (hidden > 0) {
    const message = `${sheet.name} has ${plural(hidden, "hidden or filtered row")}. ${hidden > 1 ? "They count" : "It counts"} like the others.`;
    notices.push({ code: "hidden-rows", message });
  }
  return notices;
}

/** A formula with no result has only itself to show. */
const asTyped = (cell: Cell): Cell => (cell.uncalculated ? { value: cell.formula! } : cell);

/** Ids and values that were read, but perhaps not as they were meant. */
function cellNotices({ layout, columns }: OpenTable, rows: BodyRow[]): Notice[] {
  const notice = (
    column: number | undefined,
    fits: (cell: Cell) => boolean,
    code: ProblemCode,
    text: string,
  ): Notice[] => {
    const found = rows.filter(({ at }) => isFilled(at(column)) && fits(at(column)!));
    if (found.length === 0) return [];
    const cells = found.map(({ at }) => at(column)!).filter(({ uncalculated }) => !uncalculated);
    const examples =
      cells.length > 0 ? `, with ${listOf([...new Set(cells.map((cell) => quoted(asTyped(cell))))], 4)}` : "";
    return [
      problemAt(
        cellOf(layout, found[0].row, column!),
        code,
        `${plural(found.length, "cell")} in this column${examples}: ${text}`,
      ),
    ];
  };
  const currency = rows.map(({ at }) => readCurrency(at(columns.value))).find(Boolean);
  return [
    ...notice(
      columns.id,
      (cell) => CONVERTED.test(textOf(cell)),
      "id-converted",
      "Excel may have turned an id into a date or a number. Check against the source.",
    ),
    ...notice(
      columns.value,
      (cell) => !!cell.uncalculated,
      "value-uncalculated",
      "a formula has no result, so its slot's value is not known. No draw depends on it. For sums of money, open the file in Excel and save it, or type the value.",
    ),
    ...notice(
      columns.value,
      (cell) => !cell.uncalculated && readValue(cell) === undefined,
      "value-unread",
      "this is not a number, so the slot has no value. No draw depends on it.",
    ),
    ...notice(
      columns.value,
      (cell) => (readCurrency(cell) ?? currency) !== currency,
      "value-currency",
      `this is not in ${currency} like the first value, but is counted as if it were. Use one currency.`,
    ),
  ];
}

/** The user has taken one end's times for all rows, though the table has the other end's too. */
function unusedTimes({ layout, columns, userColumns }: OpenTable): Notice[] {
  const endOf = (column: number | undefined): Role | undefined => {
    const role = roleOf(layout.sheet.rows[layout.headerRow][column ?? -1])?.role;
    return role === "departureTime" || role === "arrivalTime" ? role : undefined;
  };
  const taken = endOf(columns.time);
  const other = taken && userColumns.find((column) => (endOf(column) ?? taken) !== taken);
  if (other === undefined) return [];
  const text = `"${headerAt(layout, other)}" is not used: each row is one slot, at its "${headerAt(layout, columns.time!)}".`;
  const choices = [{ label: "Read both times", answers: { columns: { time: NO_COLUMN } } }];
  return [
    {
      ...headerProblem(layout, other, "column-unused", text),
      choices,
      flag: `--time-column ${NO_COLUMN} to read both times`,
    },
  ];
}

/** A letter that was decoded wrongly can make two carriers of one, so the names that could have one are shown. */
function encodingNotices({ guessedEncoding }: Workbook, { slots, totals }: Reading): Notice[] {
  if (!guessedEncoding) return [];
  const names = [...[...slots, ...totals].map(({ carrier }) => carrier), ...slots.map(({ id }) => id)];
  const accented = [...new Set(names.filter((name) => /[^ -~]/.test(name)))].map((name) => `"${name}"`);
  const message = `The file is not sound Unicode, and was read as ${guessedEncoding}. Check these names: ${listOf(accented)}. If one is garbled, mend it and save the file as CSV UTF-8.`;
  return accented.length > 0 ? [{ code: "encoding", message }] : [];
}

/** Air Canada's extra base goes with its name, so a group under another name has none unless it is given one. */
export function lostExtraBase({ slots, totals }: Reading, { groups }: Settings): Notice[] {
  const [carrier, members] =
    Object.entries(groups).find(([, names]) => names.some((it) => AIR_CANADA.includes(it))) ?? [];
  const holds = [...slots, ...totals].some(
    (it) => AIR_CANADA.includes(keyOf(it.carrier)) && members?.includes(keyOf(it.carrier)),
  );
  if (!holds || AIR_CANADA.includes(carrier!)) return [];
  const message = `Air Canada counts as part of ${carrier}, so its extra base of ${AIR_CANADA_EXTRA_BASE} is lost, unless one is set for ${carrier}.`;
  return [{ code: "extra-base-lost", message }];
}
