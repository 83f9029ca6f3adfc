import { formatShows, type Cell } from "../../spreadsheet/cells";
import type { DateOrder } from "../roles";
import { textOf } from "./values";

// A date is a whole number here: the days since 1 January 1970.

const DAY_MS = 86_400_000;
/** Excel's serial number of 1 January 1970, in its 1900 and its 1904 date system. */
export const SERIAL_OF_1970 = 25_569;
const SERIAL_OF_1970_FROM_1904 = 24_107;
export const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

/** `2008-04-17`. */
export function isoDate(date: number): string {
  return new Date(date * DAY_MS).toISOString().slice(0, 10);
}

/** 1 for Monday. */
export function weekdayOfDate(date: number): number {
  return new Date(date * DAY_MS).getUTCDay() || 7;
}

/** Undefined if the calendar has no such day. A year of two digits is from 1970 to 2069. */
export function dateOf(year: number, month: number, day: number): number | undefined {
  const century = year < 70 ? 2000 : 1900;
  const time = new Date(Date.UTC(year < 100 ? century + year : year, month - 1, day));
  return time.getUTCMonth() === month - 1 && time.getUTCDate() === day ? time.getTime() / DAY_MS : undefined;
}

/** 1 for January, from a number or at least three letters. 0 if it is no month. */
export function monthOf(text: string): number {
  if (/^\d\d?$/.test(text)) return Number(text) <= 12 ? Number(text) : 0;
  return text.length < 3 ? 0 : MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1;
}

/** A date's text with no time of day after it. */
export function withoutClock(text: string): string {
  return text.replace(/,?( |(?<=\d)T)\d\d?:\d\d.*$/, "");
}

/** The three parts of a written date, less the name of its weekday. */
function partsOf(text: string): string[] {
  const bare = withoutClock(text)
    .replace(/\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*/i, "")
    .replace(/(?<=\d)(st|nd|rd|th)\b/i, "");
  const parts = /^[a-z\d ,./()-]+$/i.test(bare) ? (bare.match(/\d+|[a-z]+/gi) ?? []) : [];
  return parts.length === 3 ? parts : [];
}

/** A date in any usual spelling: `2008-04-17`, `17APR08`, `April 17, 2008`, `4/17/2008` or `17.04.08`. */
export function readDateText(text: string, order: DateOrder): number | undefined {
  const parts = partsOf(text);
  if (parts.length === 0) return undefined;
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return dateOf(Number(first), monthOf(second), Number(third));
  if (!/^(\d\d|\d{4})$/.test(third)) return undefined;
  const dayFirst = dateOf(Number(third), monthOf(second), Number(first));
  const monthFirst = dateOf(Number(third), monthOf(first), Number(second));
  return order === "dmy" ? (dayFirst ?? monthFirst) : (monthFirst ?? dayFirst);
}

/** Whether a date such as `04/10/2008` is another day when read the other way round. */
export function isEitherWay(text: string): boolean {
  return readDateText(text, "dmy") !== readDateText(text, "mdy");
}

/** The order of day and month that these dates bear out, as `4/17/2008` does, if they agree on one. */
export function orderShownBy(texts: Iterable<string>): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const text of texts) {
    const [first, second] = partsOf(text).map(Number);
    if (first > 12 && first <= 31 && second <= 12) orders.add("dmy");
    if (second > 12 && second <= 31 && first <= 12) orders.add("mdy");
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** Whether a cell is a date whatever its header: one of Excel's, or text that is written like one. */
export function looksLikeDate(cell: Cell | undefined): boolean {
  if (typeof cell?.value === "number") return cell.value >= 1 && formatShows(cell.format).date;
  return readDateText(textOf(cell), "mdy") !== undefined;
}

/** The two dates of a period such as `30MAR08-25OCT08`. Any other cell stands alone. */
export function endsOfPeriod(cell: Cell | undefined): (Cell | undefined)[] {
  const text = textOf(cell);
  for (const { index, 0: dash } of text.length > 12
    ? text.matchAll(/ ?([-–—/~]|\.\.+) ?| (to|until|through|thru) /gi)
    : []) {
    const ends = [{ value: text.slice(0, index) }, { value: text.slice(index + dash.length) }];
    if (ends.every(looksLikeDate)) return ends;
  }
  return [cell];
}

/** The date in a cell that is meant to hold one, where `20080417` and a bare serial number are dates too. */
export function readDate(cell: Cell | undefined, order: DateOrder): number | undefined {
  const text = textOf(cell);
  const [, year, month, day] = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text) ?? [];
  if (year) return dateOf(Number(year), Number(month), Number(day));
  const isSerial = /^[2-6]\d{4}(\.\d+)?$/.test(text) || (typeof cell?.value === "number" && looksLikeDate(cell));
  return isSerial ? dateOfSerial(Math.floor(Number(text) + 1e-6), cell!.text) : readDateText(text, order);
}

/** Excel does not tell an add-in which date system a workbook has, but the text that it shows gives that away. */
function dateOfSerial(serial: number, shown = ""): number | undefined {
  if (serial > 3_000_000) return undefined;
  const numbers = (withoutClock(shown).match(/\d+/g) ?? []).map((digits) => Number(digits) % 100);
  const likeness = (date: number): number => {
    const time = new Date(date * DAY_MS);
    return [time.getUTCFullYear() % 100, time.getUTCDate()].filter((part) => numbers.includes(part)).length;
  };
  const [usual, from1904] = [serial - SERIAL_OF_1970, serial - SERIAL_OF_1970_FROM_1904];
  return likeness(from1904) > likeness(usual) ? from1904 : usual;
}
