import type { Cell, Sheet } from "../../../spreadsheet/cells";
import { readRoute } from "../../cells/airports";
import { endsOfPeriod, looksLikeDate, monthOf } from "../../cells/dates";
import { looksLikeTime, readFlightTime, splitDayMark } from "../../cells/time";
import { Fault, isNothing, readDirection, textOf } from "../../cells/values";
import { TIME_ROLES, type Role } from "../../roles";
import { isScheduled, meaningsOf, type Meaning } from "./headers";

// What a column holds, for where its header leaves a doubt: `From` heads airports or dates, `Arr` times or counts.

export type CellTest = (cell: Cell) => boolean;

/** Written like a time, perhaps with a date before it or a `+1` after it. A date at midnight is only a date. */
export function isTime(cell: Cell): boolean {
  const time = readFlightTime(cell, true);
  const isDated = !(time instanceof Fault) && time.date !== undefined;
  return isDated ? time.minutes > 0 : looksLikeTime(splitDayMark(cell).clock);
}

/** A plain number under 500 is a count as likely as a time before dawn, so it takes some later times to tell. */
function holdsTimes(cells: Cell[], header: string): boolean {
  const isSmall = ({ value, format }: Cell): boolean =>
    typeof value === "number" && value >= 1 && value < 500 && !format;
  const daytime = cells.filter((cell) => isTime(cell) && !isSmall(cell)).length;
  const share = isScheduled(header) ? 1 / 10 : 1 / 3;
  return mostAre(cells, (cell) => isTime(cell) || isSmall(cell)) && daytime >= share * cells.length;
}

const isPlace: CellTest = (cell) => /^\D{3,}$/.test(textOf(cell));
const isCount: CellTest = (cell) => /^\d{1,3}$/.test(textOf(cell));

const HOLDS: Partial<Record<Role, CellTest>> = {
  carrier: (cell) => /\p{L}/u.test(textOf(cell)),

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

const PROSE = /(\S+ ){4}|:$/;

/** Cells from all over a column that hold something, other than notes. A sorted column's first cells are not typical. */
export function cellsUnder(sheet: Sheet, headerRow: number, column: number, most = 5000): Cell[] {
  const rows = sheet.rows.length - headerRow - 1;
  const looks = Math.min(rows, most);
  const cells: Cell[] = [];
  for (let look = 0; look < looks; look++) {
    const cell = sheet.rows[headerRow + 1 + Math.floor((look * rows) / looks)]?.[column];
    if (cell && !isNothing(cell) && !PROSE.test(textOf(cell))) cells.push(cell);
  }
  return cells;
}

export function mostAre(cells: Cell[], test: CellTest): boolean {
  return cells.length > 0 && cells.filter(test).length * 2 >= cells.length;
}

/** The likeliest meaning of a column's header that its cells do not belie. */
export function meaningOfColumn(sheet: Sheet, headerRow: number, column: number): Meaning | undefined {
  const header = sheet.rows[headerRow]?.[column];
  let cells: Cell[] | undefined;
  return meaningsOf(header).find(({ role, isVague }) => {
    if (!isVague) return true;
    cells ??= cellsUnder(sheet, headerRow, column, 500);
    return TIME_ROLES.includes(role) ? holdsTimes(cells, textOf(header)) : mostAre(cells, HOLDS[role]!);
  });
}

/** Headers of what describes a flight or a deal, and neither identifies a slot nor says which rows count. */
export const DESCRIPTIVE =
  /\b(aircraft|acft|equip\w*|eqp|fleet|tail\w*|reg|registration|terminal|term|concourse|pier|belt|gate|stand|flight|flt|fl|notes?|comments?|remarks?|memo|description|name|seats?|pax|passengers|distance|miles|km|delay|taxi|elapsed|block|duration|stops|class|cabin|meal|wi ?fi|etops|(wide)?body|engines?|international|intl|domestic|peak|leased?|bought|sold|acquired|purchased?|traded?|created|updated|modified|changed|checked|entered|loaded|printed|price|cost|amount|contact|handler|alliance|phone|region|city|country|other|via)\b/;
