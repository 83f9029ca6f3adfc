import { shownAs } from "../../../spreadsheet/number-formats";

const DAY_MS = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** How much smaller the serial number of a day is in the 1904 date system. */
export const DAYS_TO_1904 = (EPOCH_1904 - EPOCH_1900) / DAY_MS;
/** The 1900 system counts a 29 February 1900 that never was, so the days before it are one off. */
const FALSE_LEAP_DAY = 60;

/** The day of a serial number, such as `2013-09-13`. Undefined past the last day that Excel knows. */
export function isoDay(serial: number, date1904: boolean): string | undefined {
  const day = shownAs("yyyy-mm-dd", serial + (date1904 ? DAYS_TO_1904 : 0));
  return /^\d{4}-/.test(day) ? day : undefined;
}

/** Reads an ISO 8601 day, time, or both, as a serial number and a format that shows it. Excel has no time zones. */
export function parseIso(text: string, date1904: boolean): { serial: number; format: string } | undefined {
  const match = /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[+-]\d\d:?\d\d)?$/.exec(text);
  if (!match) return undefined;
  const [, day, hours, minutes, seconds] = match;
  let days = day ? (Date.parse(day) - (date1904 ? EPOCH_1904 : EPOCH_1900)) / DAY_MS : 0;
  if (!date1904 && days > 0 && days <= FALSE_LEAP_DAY) days--;
  const time = hours ? (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds ?? 0)) / 86_400 : 0;
  const format = [day && "yyyy-mm-dd", hours && "h:mm:ss"].filter(Boolean).join(" ");
  return format && !Number.isNaN(days) ? { serial: days + time, format } : undefined;
}
