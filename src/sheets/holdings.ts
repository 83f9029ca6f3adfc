// Who holds what on a date that the reader types. Three tables stand side by side: the carriers, the recorded changes,
// and the steps that the formulas add up. A step's date is a number such as 20090301, which suits either date system.
import type { SlotChange, Standing } from "../analysis/changes";
import { END_OF_TIME, replay, totalsOfSteps } from "../analysis/holdings";
import { areaName, cellName, fromTo, groupBy, isIsoDate, sortedUnique, sum } from "../common";
import { TABLE_NAMES } from "../markers/our-sheets";
import { isoDate, readDate, readDateText, SERIAL_OF_1970 } from "../slot-list/cells/dates";
import { textOf } from "../slot-list/cells/values";
import { keptDrawOf, type DrawnSlots } from "../record/drawn";
import { type Cell, type Scalar, type Sheet } from "../spreadsheet/cells";
import {
  fact,
  repeated,
  SheetBuilder,
  styled,
  widthFor,
  type BuiltCell,
  type BuiltSheet,
} from "../spreadsheet/sheet-builder";
import type { LiveCell } from "./what-if/formulas";

const [DATE_ROW, NEXT_ROW, HEADER_ROW] = [2, 3, 6];
const DATE_COLUMN = 1;
const [CHANGES, STEPS] = [6, 13];
const STEP_HEADERS = ["From", "Carrier no.", "Held", "Limited", "Reverted"];
const [FROM, CARRIER, HELD, LIMITED, REVERTED] = STEP_HEADERS.map((_, at) => STEPS + at);
const DATE_FORMAT = "yyyy-mm-dd";
const NO_DATE = "type a date";

/** A smaller number in the date's cell is a year or a slip, though a spreadsheet would show it as a day before 1928. */
const FIRST_SERIAL = 10_000;
/** The serial number of 31 December 9999, which is a spreadsheet's last day. */
const LAST_SERIAL = 2_958_465;

const numberOfDate = (date: string): number => Number(date.replaceAll("-", ""));
const dateOfNumber = (number: number): string => `${number}`.replace(/(\d\d)(\d\d)$/, "-$1-$2");

/** `existing` is the sheet as it stands, whose date is kept if the user has typed one. */
export function holdingsSheet(drawn: DrawnSlots, existing: Sheet | undefined): BuiltSheet {
  const { recordings } = drawn.record;
  const { effectiveDate } = drawn.settings;
  const { steps } = replay(keptDrawOf(drawn), END_OF_TIME, effectiveDate);
  const carriers = totalsOfSteps(steps).map(({ carrier }) => carrier);
  const changes = recordings.flatMap(({ on, changes }) =>
    changes.length > 0 ? changes.map((it) => changeCells(on, it)) : [[fact(on), fact("No change")]],
  );
  const [names, ids] = [
    widthFor(carriers, 9),
    widthFor(
      changes.map(([, id]) => `${id.value}`),
      12,
    ),
  ];
  const sheet = new SheetBuilder(
    [Math.max(15, names), 12, 9, 10, 12, 2, 12, ids, names, names, 11, 11, 2, ...repeated(5, 10)],
    110,
  );

  sheet.title("Who holds what, and when");
  sheet.row([styled("On this date", "strong"), dateCell(existing, recordings.at(-1)!.on)]);
  sheet.row(["Next reversion"]);
  sheet.skipTo(HEADER_ROW - 1);
  sheet.row([styled("Slots on that date", "heading")]);
  sheet.header(["Carrier", "Held", "Still Limited", "Reverted", "Gives up at the next"]);
  for (const carrier of carriers) sheet.row([fact(carrier)]);
  sheet.row([styled("Total", "total")]);

  sheet.beside(HEADER_ROW - 1, CHANGES, [styled("Recorded changes", "heading")]);
  const header = CHANGE_HEADERS.map((label) => styled(label, "header"));
  [header, ...changes].forEach((cells, at) => sheet.beside(HEADER_ROW + at, CHANGES, cells));
  const area = {
    top: HEADER_ROW,
    left: CHANGES,
    bottom: HEADER_ROW + changes.length,
    right: CHANGES + header.length - 1,
  };
  sheet.row([]);
  sheet.note(
    effectiveDate
      ? "Type any date in the shaded cell. A slot that is still Limited has yet to revert. A reversion is charged to whoever holds the slot on that day."
      : "This draw has no effective date, so no slot is shown to revert. Give that date in the pane, under Who holds what.",
  );
  const printArea = sheet.upTo(area.right);

  const numbers = new Map(carriers.map((carrier, at) => [carrier, at + 1]));
  const stepRows = [...groupBy(steps, ({ on }) => on)]
    .flatMap(([on, own]) =>
      totalsOfSteps(own).map((it) => [numberOfDate(on), numbers.get(it.carrier)!, it.held, it.limited, it.reverted]),
    )
    .filter((row) => row.slice(2).some(Boolean));
  sheet.beside(HEADER_ROW - 1, STEPS, [styled("What the formulas add up", "note")]);
  [STEP_HEADERS, ...stepRows].forEach((row, at) =>
    sheet.beside(
      HEADER_ROW + at,
      STEPS,
      row.map((value) => styled(value, "working")),
    ),
  );

  for (const { row, column, formula, value } of holdingsFormulas(sheet)) {
    const isTotal = row === HEADER_ROW + carriers.length + 1;
    sheet.beside(row, column, [
      { formula, value, style: column >= STEPS ? "working" : isTotal ? "totalFigure" : "figure" },
    ]);
  }
  return sheet.finish({
    printArea,
    headerRow: HEADER_ROW,
    landscape: true,
    sideTables: [CHANGES, STEPS],
    table: { name: TABLE_NAMES.holdings, area },
  });
}

export const CHANGE_HEADERS = ["Date", "Slot ID", "From", "To", "Old window", "New window"];

export function changeCells(on: string, { id, before, after }: SlotChange): BuiltCell[] {
  const holder = (it: Standing | null, none: string): string => (it ? (it.carrier ?? "Unused") : none);
  return [on, id, holder(before, "(added)"), holder(after, "(removed)"), before?.window ?? "", after?.window ?? ""].map(
    (it) => fact(it),
  );
}

/** Until the user types a date, it is that of the last recording. As a formula, it is the same day in either date system. */
function dateCell(existing: Sheet | undefined, lastRecorded: string): BuiltCell {
  const typed = existing?.rows[DATE_ROW]?.[DATE_COLUMN];
  const look = { style: "input", format: DATE_FORMAT, unchecked: true } as const;
  if (typed && !/^=DATE\([\d,]+\)$/i.test(typed.formula ?? "")) return { ...typed, ...look, kept: true };
  const value = readDateText(lastRecorded, "mdy")! + SERIAL_OF_1970;
  return { ...look, formula: `=DATE(${lastRecorded.split("-").map(Number)})`, value };
}

/** The day that the sheet's formulas make of the typed cell. Of text, only the form 2011-03-01 is a date in every locale. */
function dayTyped(cell: Cell | undefined): number | undefined {
  const text = textOf(cell);
  if (isIsoDate(text)) return readDateText(text, "mdy");
  const serial = Number(text);
  const isSerial = serial >= FIRST_SERIAL && serial < LAST_SERIAL + 1;
  return isSerial ? readDate({ ...cell, value: serial, format: DATE_FORMAT }, "mdy") : undefined;
}

/** Every formula of ours on the sheet, with the result that it gives for the date and the steps that stand there. */
export function holdingsFormulas({ rows }: Pick<Sheet, "rows">): LiveCell[] {
  const below = fromTo(HEADER_ROW + 1, rows.length - 1);
  const totalRow = below.findLast((row) => rows[row]?.[0]?.value === "Total");
  const steps = below.filter((row) => typeof rows[row]?.[FROM]?.value === "number");
  if (totalRow === undefined || rows[HEADER_ROW]?.[FROM]?.value !== STEP_HEADERS[0]) return [];
  const at = (row: number, column: number): number => Number(rows[row][column]?.value);
  const all = (column: number): string =>
    areaName({ top: HEADER_ROW + 1, bottom: steps.at(-1) ?? HEADER_ROW + 1, left: column, right: column });

  const day = dayTyped(rows[DATE_ROW]?.[DATE_COLUMN]);
  const on = day === undefined ? NaN : numberOfDate(isoDate(day));
  const reversions = sortedUnique(steps.filter((row) => at(row, REVERTED) > 0).map((row) => at(row, FROM)));
  const next = reversions.find((date) => date > on) ?? 0;
  const [typed, onCell, nextCell] = [
    cellName(DATE_ROW, DATE_COLUMN),
    cellName(DATE_ROW, FROM),
    cellName(NEXT_ROW, FROM),
  ];
  const live = (row: number, column: number, formula: string, value: Scalar): LiveCell => ({
    row,
    column,
    formula: `=IF(ISNUMBER(${onCell}),${formula},"")`,
    value: Number.isNaN(on) ? "" : value,
  });
  const firstAfter = (text: (date: number) => string, otherwise: string): string =>
    reversions.reduceRight((later, date) => `IF(${onCell}<${date},${text(date)},${later})`, otherwise);

  const figures = [HELD, LIMITED, REVERTED, REVERTED].flatMap((figure, place) => {
    const [column, isOfNext] = [place + 1, place === 3];
    const when = isOfNext ? `${all(FROM)}=${nextCell}` : `${all(FROM)}<=${onCell}`;
    const counted = groupBy(
      steps.filter((row) => (isOfNext ? at(row, FROM) === next : at(row, FROM) <= on)),
      (row) => at(row, CARRIER),
    );
    const cells = fromTo(1, totalRow - HEADER_ROW - 1).map((number) => {
      const value = sum((counted.get(number) ?? []).map((row) => at(row, figure)));
      return live(
        HEADER_ROW + number,
        column,
        `SUMPRODUCT((${all(CARRIER)}=${number})*(${when})*${all(figure)})`,
        value,
      );
    });
    const above = areaName({ top: HEADER_ROW + 1, bottom: totalRow - 1, left: column, right: column });
    return [...cells, live(totalRow, column, `SUM(${above})`, sum(cells.map(({ value }) => Number(value))))];
  });
  const asNumber = `IF(${typed}+0<${FIRST_SERIAL},NA(),YEAR(${typed})*10000+MONTH(${typed})*100+DAY(${typed}))`;
  const nextDate = firstAfter((date) => `"${dateOfNumber(date)}"`, '"none"');
  return [
    { row: DATE_ROW, column: FROM, formula: `=IFERROR(${asNumber},"${NO_DATE}")`, value: on || NO_DATE },
    live(NEXT_ROW, FROM, firstAfter(String, "0"), next),
    {
      row: NEXT_ROW,
      column: DATE_COLUMN,
      formula: `=IF(ISNUMBER(${onCell}),${nextDate},"${NO_DATE}")`,
      value: on ? (next ? dateOfNumber(next) : "none") : NO_DATE,
    },
    ...figures,
  ];
}
