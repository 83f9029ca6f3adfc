import { formatShows, type Cell } from "../../spreadsheet/cells";
import { endsOfPeriod, looksLikeDate, readDate } from "../../slot-list/cells/dates";
import { readFrequency } from "../../slot-list/cells/frequency";
import { textOf } from "../../slot-list/cells/values";
import { headerAt } from "../../slot-list/reading";
import { NO_COLUMN, type Role } from "../../slot-list/roles";
import type { Claim } from "../find/candidate";
import type { Claims } from "./claims";
import { mostAre } from "../../slot-list/column-kinds";
import { isUtc } from "../../slot-list/header-meanings";

/** Small numbers under `Frequency`, such as 5, 7 and 14, are flights a week. */
function isFlightsAWeek(cells: Cell[], header: string): boolean {
  const texts = cells.map(textOf);
  if (!/freq/i.test(header) || !texts.every((text) => /^\d\d?$/.test(text))) return false;
  return texts.every((text) => Number(text) <= 7 || Number(text) % 7 === 0) || !texts.every(readFrequency);
}

/** `12345..`, `1234567`, `MTWTF..`, `Daily` or `Mon-Fri`, which can hardly be anything but days of the week. */
const PLAINLY_DAYS =
  /^(?=.*[._ -])[1._ -][2._ -][3._ -][4._ -][5._ -][6._ -][7._-]$|^12345(6|67|00)?$|^MTWTF|^daily$|^(mon|tue|wed|thu|fri)/i;

/** A row has a date in one column or in three, days of the week, or a period. */
export function settleDays(claims: Claims): void {
  const { roles, layout, answers } = claims;
  if (!roles.arrivalTime) {
    const dates = (roles.arrivalDay ?? []).filter(({ column }) => /date/i.test(headerAt(layout, column)));
    if (!claims.isAnswered("date")) claims.set("date", [...(roles.date ?? []), ...dates]);
    claims.drop("arrivalDay");
  }
  if (claims.isAnswered("day")) claims.dropUnanswered("date", "year", "month", "dayOfMonth");
  if (answers.columns?.day === NO_COLUMN) return claims.dropUnanswered("firstDate", "lastDate", "arrivalDay");

  claims.keep("day", (cells, header) => cells.length > 0 && !isFlightsAWeek(cells, header));
  for (const role of ["firstDate", "lastDate"] as const) {
    claims.keep(role, (cells) => mostAre(cells, (cell) => readDate(endsOfPeriod(cell)[0], "mdy") !== undefined));
  }
  if (roles.date && !isUtc(claims.header("date"))) claims.keep("day", (_, header) => !isUtc(header));
  const plainDay = roles.day?.find(({ column }) => /^day$/i.test(headerAt(layout, column)));
  if (
    roles.month &&
    !roles.dayOfMonth &&
    plainDay &&
    mostAre(claims.cells(plainDay), (it) => /^\d\d?$/.test(textOf(it)))
  ) {
    claims.set("dayOfMonth", [plainDay]);
    claims.set(
      "day",
      roles.day!.filter((claim) => claim !== plainDay),
    );
  }
  if (claims.isAnswered("dayOfMonth") && roles.dayOfMonth) claims.dropUnanswered("date");
  if (roles.date || !roles.dayOfMonth) claims.drop("year", "month", "dayOfMonth");
  claimByContents(claims);

  // Of several columns, one that is the same in every row is a stamp, and says less than one that differs.
  for (const role of ["date", "day"] as const) {
    const isStamp = (claim: Claim): boolean => new Set(claims.cells(claim).map(textOf)).size < 2;
    const demerit = (claim: Claim): number =>
      2 * Number(isUtc(headerAt(layout, claim.column))) + Number(isStamp(claim));
    const ranked = (roles[role] ?? []).map((claim) => ({ claim, demerit: demerit(claim) }));
    claims.set(
      role,
      ranked.sort((a, b) => a.demerit - b.demerit).map(({ claim }) => claim),
    );
  }
}

/** Days of the week under any header, and in a flight schedule also its date or its period. */
function claimByContents(claims: Claims): void {
  const { roles } = claims;
  if (claims.isAnswered("day")) return;
  const unclaimed = claims.unclaimed();
  const isDays = (cells: Cell[]): boolean =>
    cells.some((cell) => PLAINLY_DAYS.test(textOf(cell))) && cells.every((cell) => readFrequency(textOf(cell)));
  if (!roles.day) claims.set("day", unclaimed.filter(({ cells }) => isDays(cells)).slice(0, 1));

  const dating: Role[] = ["date", "dayOfMonth", "firstDate", "lastDate"];
  if (roles.time || dating.some((role) => roles[role] || claims.isAnswered(role))) return;
  const isDate = (cell: Cell): boolean =>
    looksLikeDate(cell) && !formatShows(cell.format).time && !/:/.test(textOf(cell));
  const dates = unclaimed.filter(({ cells }) => mostAre(cells, isDate));
  if (dates.length === 1 && !roles.id) claims.set("date", dates);
  if (dates.length === 2 && roles.day) {
    claims.set("firstDate", [dates[0]]);
    claims.set("lastDate", [dates[1]]);
  }
}
