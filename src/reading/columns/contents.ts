import type { Cell, Sheet } from "../../spreadsheet/cells";
import { readRoute } from "../cells/airports";
import { endsOfPeriod, looksLikeDate, monthOf } from "../cells/dates";
import { looksLikeTime, readFlightTime, splitDayMark } from "../cells/time";
import { Fault, isFilled, isNothing, readDirection, textOf } from "../cells/values";
import type { Role } from "../mapping";
import { meaningsOf, type Meaning } from "./headers";

// What a column holds, for where its header leaves a doubt: `From` heads airports or dates, `Arr` times or counts.

export type CellTest = (cell: Cell) => boolean;

/** Written like a time, perhaps with a date before it or a `+1` after it. A date at midnight is only a date. */
export function isTime(cell: Cell): boolean {
  const time = readFlightTime(cell, true);
  const isDated = !(time instanceof Fault) && time.date !== undefined;
  return isDated ? time.minutes > 0 : looksLikeTime(splitDayMark(cell).clock);
}

/** A plain number under 500 is more likely a count than a time before dawn. */
const isDaytime: CellTest = (cell) =>
  isTime(cell) && !(typeof cell.value === "number" && cell.value >= 1 && !cell.format && cell.value < 500);
const isPlace: CellTest = (cell) => /^\D{3,}$/.test(textOf(cell));
const isCount: CellTest = (cell) => /^\d{1,3}$/.test(textOf(cell));

const HOLDS: Partial<Record<Role, CellTest>> = {
  carrier: (cell) => /\p{L}/u.test(textOf(cell)),
  time: isDaytime,
  departureTime: isDaytime,
  arrivalTime: isDaytime,
  origin: isPlace,
  destination: isPlace,
  route: (cell) => readRoute(cell).length > 0,
  firstDate: (cell) => looksLikeDate(endsOfPeriod(cell)[0]) && !isTime(cell),
  lastDate: (cell) => looksLikeDate(cell) && !isTime(cell),
  month: (cell) => monthOf(textOf(cell)) > 1,
  direction: (cell) => readDirection(cell) !== undefined,
  arrivalCount: isCount,
  departureCount: isCount,
};

const ROWS_SEARCHED = 5000;
const PROSE = /(\S+ ){4}|:$/;

/** The first cells under a header that hold something, other than notes. */
export function cellsUnder(sheet: Sheet, headerRow: number, column: number, most = ROWS_SEARCHED): Cell[] {
  const cells: Cell[] = [];
  const end = Math.min(sheet.rows.length, headerRow + ROWS_SEARCHED);
  for (let row = headerRow + 1; row < end && cells.length < most; row++) {
    const cell = sheet.rows[row]?.[column];
    if (isFilled(cell) && !isNothing(cell) && !PROSE.test(textOf(cell))) cells.push(cell!);
  }
  return cells;
}

export function mostAre(cells: Cell[], test: CellTest): boolean {
  return cells.length > 0 && cells.filter(test).length * 2 >= cells.length;
}

/** The likeliest meaning of a column's header that its cells do not belie. */
export function meaningOfColumn(sheet: Sheet, headerRow: number, column: number): Meaning | undefined {
  let cells: Cell[] | undefined;
  return meaningsOf(sheet.rows[headerRow]?.[column]).find(
    ({ role, isVague }) => !isVague || mostAre((cells ??= cellsUnder(sheet, headerRow, column, 20)), HOLDS[role]!),
  );
}

/** Headers of what describes a flight or a deal, and neither identifies a slot nor says which rows count. */
export const DESCRIPTIVE =
  /\b(aircraft|acft|equip\w*|eqp|fleet|tail\w*|reg|registration|terminal|term|gate|stand|flight|flt|fl|notes?|comments?|remarks?|description|name|seats?|pax|passengers|distance|miles|km|delay|taxi|elapsed|block|duration|stops|class|cabin|meal|wi ?fi|etops|widebody|international|intl|domestic|peak|leased?|bought|sold|acquired|purchased?|traded?|created|updated|modified|changed|checked|entered|loaded|printed|price|cost|amount|phone|city|country|other|via)\b/;
