import { formatShows, type Cell } from "../../spreadsheet/cells";
import { Fault, formulaFault, isNo, isNothing, oncePerCell, quoted, textOf } from "./values";

export const MINUTES_PER_DAY = 1440;
const SECONDS_PER_DAY = 86_400;
/** The end of the year 9999, where Excel's dates stop. */
const LAST_SERIAL = 2_958_466;

export interface Time {
  /** After midnight. */
  minutes: number;
  /** If the cell holds a date too. */
  date?: Cell;
  /** In a schedule: the days after the row's own date, as `0605+1` and `2400` have it. */
  daysLater?: number;
}

const CLOCK = String.raw`(\d{1,2}[:h]\d\d(?::[0-5]\d(?:\.\d+)?)?|\d{3,4}|\d{1,2}(?= ?[ap]))(?: ?([ap])\.?(?:m\.?)?)?`;
const SINGLE = new RegExp(`^${CLOCK}$`, "i");
const WINDOW = new RegExp(`^${CLOCK} ?(?:[-‐‑‒–—−]|to) ?${CLOCK}$`, "i");
const DATED = /^(\d{1,4}[-/.](?:\d{1,2}|[a-z]{3})[-/.]\d{1,4}|\d\d? ?[a-z]{3} ?\d{2,4}),?[ T](.+)$/i;

const OFFSET = /(?<=[T ]\d\d:[\d:.]{2,})(?<=\d{4}.*) ?[+-]\d\d:?\d\d$/;
const UTC_MARK = /(?<=\d) ?(Z|UTC|GMT)$|(?<=\d{4}.*\d\d:[\d:.]{2,}) ?\+00:?00$/i;

/** Whether a time says of itself that it is in UTC, as `11:00Z` does. */
export function isUtcTime(cell: Cell | undefined): boolean {
  return UTC_MARK.test(textOf(cell));
}

/** Whether a cell is written like a time or a window, be it a valid one or not. */
export const looksLikeTime = oncePerCell((cell): boolean => {
  if (!cell || (typeof cell.value === "string" && /^[A-Za-z]/.test(cell.value))) return false;
  const text = textOf(cell).replace(UTC_MARK, "");
  return SINGLE.test(text) || WINDOW.test(text) || (typeof cell.value === "number" && formatShows(cell.format).time);
});

/** `clockNumbers`: the column writes times as numbers such as 715, so 15 means 00:15 and not 15:00. */
export function readTime(cell: Cell | undefined, clockNumbers = false): Time | Fault {
  const text = textOf(cell);
  const fault = formulaFault(cell);
  if (fault) return fault;
  if (!cell || !text) return new Fault("The time is blank. Fill it in.");
  if (typeof cell.value === "number") return fromNumber(cell, cell.value, clockNumbers);
  if (/^(\d{1,2}|0?\.\d{3,}|\d{5}\.\d+)$/.test(text)) return fromNumber(cell, Number(text), clockNumbers);
  if (/^(0|\d{5}),\d{3,}$/.test(text)) return fromNumber(cell, Number(text.replace(",", ".")), clockNumbers);

  // A time with an offset, as in ISO 8601, is taken as it stands: it is the local time, or else `isUtcTime` tells.
  const bare = text.replace(UTC_MARK, "").replace(OFFSET, "");
  const [, date, clock = bare] = DATED.exec(bare) ?? [];
  const minutes = fromText(cell, clock);
  return minutes instanceof Fault ? minutes : { minutes, date: date ? { value: date } : undefined };
}

/** A time whose AM or PM stands in a cell of its own. */
export function inHalfOfDay(time: Time | Fault, half: string): Time | Fault {
  if (time instanceof Fault || !/^[AP]\.?M\.?$/i.test(half)) return time;
  const isPm = /P/i.test(half);
  if (time.minutes >= 13 * 60 && !isPm)
    return new Fault("This time is after noon, but is marked AM. Mend one of the two.");
  return { ...time, minutes: (time.minutes % 720) + (isPm ? 720 : 0) };
}

/** A time less the `+1` that a schedule puts after an arrival on the next day. */
export function splitDayMark(cell: Cell | undefined): { clock: Cell | undefined; daysLater: number } {
  const [, value, days] =
    (typeof cell?.value === "string" && /^(.*[\dm]) ?\(?(\+ ?[1-3]|-1)\)?$/i.exec(textOf(cell))) || [];
  return value ? { clock: { value }, daysLater: Number(days.replace(" ", "")) } : { clock: cell, daysLater: 0 };
}

/** A flight's time at one of its ends. In a schedule, 2400 is the midnight that ends the day. */
export function readFlightTime(cell: Cell | undefined, clockNumbers: boolean): Time | Fault {
  const { clock, daysLater } = splitDayMark(cell);
  if (/^24:?00(:00)?$/.test(textOf(clock))) return { minutes: 0, daysLater: daysLater + 1 };
  const time = readTime(clock, clockNumbers);
  return time instanceof Fault || daysLater === 0 ? time : { ...time, daysLater };
}

/** How many days after its departure a flight arrives, from a column that says so. OAG writes P for the day before. */
export function readDayMark(cell: Cell | undefined): number | Fault {
  const text = textOf(cell);
  if (/^[+-]? ?[0-3]$/.test(text)) return Number(text.replace(" ", ""));
  if (/^(y|yes|true|x|\*|next( day)?)$/i.test(text)) return 1;
  if (/^p$/i.test(text)) return -1;
  if (isNo(cell) || isNothing(cell) || /^same( day)?$/i.test(text)) return 0;
  return (
    formulaFault(cell) ?? new Fault(`${quoted(cell)} does not say on which day the flight arrives. Use 0, 1 or -1.`)
  );
}

function fromNumber(cell: Cell, value: number, clockNumbers: boolean): Time | Fault {
  const shows = formatShows(cell.format);
  if (!(value >= 0 && value <= LAST_SERIAL)) return notATime(cell);
  if (Number.isInteger(value) && !shows.time) {
    if (shows.date) return new Fault(`${quoted(cell)} is a date with no time. Give the slot's time, such as 07:30.`);
    if (value >= 1 && value <= 24 && !clockNumbers && !/00.*00/.test(cell.format ?? "")) {
      return new Fault(`${value} could be an hour or minutes after midnight. Write it in full, such as 07:00.`);
    }
    const minutes = fromText(cell, String(value).padStart(4, "0"));
    return minutes instanceof Fault ? minutes : { minutes };
  }

  // A whole number of seconds is exact, and belongs to the minute that holds it. Anything else is a rounded fraction.
  const seconds = value * SECONDS_PER_DAY;
  const isExact = Math.abs(seconds - Math.round(seconds)) < 0.005;
  const total = isExact ? Math.floor(Math.round(seconds) / 60) : Math.round(seconds / 60);
  const [serial, minutes] = [Math.floor(total / MINUTES_PER_DAY), total % MINUTES_PER_DAY];
  if (serial === 0) return { minutes };
  if (shows.date || serial > 10_000) return { minutes, date: { ...cell, value: serial } };
  return shows.time ? pastMidnight("This time") : notATime(cell);
}

function fromText(cell: Cell, text: string): number | Fault {
  const single = SINGLE.exec(text);
  if (single) {
    const minutes = minutesOf(single[1], single[2]);
    if (Number.isNaN(minutes)) return notATime(cell);
    return minutes < MINUTES_PER_DAY ? minutes : pastMidnight(quoted(cell));
  }
  const window = WINDOW.exec(text);
  if (!window) return notATime(cell);
  const [, from, fromHalf, to, toHalf] = window;
  // In 11:30-12:00 PM, the start is in the other half of the day.
  const crossesNoon = !fromHalf && toHalf && /^11/.test(from) && /^12/.test(to);
  const start = minutesOf(from, crossesNoon ? (/p/i.test(toHalf) ? "a" : "p") : (fromHalf ?? toHalf));
  const length = (minutesOf(to, toHalf ?? fromHalf) - start + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  if (start >= MINUTES_PER_DAY) return pastMidnight(quoted(cell));
  if (start % 30 === 0 && (length === 29 || length === 30)) return start;
  return new Fault(`${quoted(cell)} is not one half hour. Use a window such as 0700-0729 or 0730-0759.`);
}

/** NaN if the clock has no such time. Hours from 24 to 29 are let through, to be refused by name. */
function minutesOf(clock: string, half: string | undefined): number {
  const parts = /^\d{3,4}$/.test(clock) ? [clock.slice(0, -2), clock.slice(-2)] : clock.split(/[:h]/i);
  const [hour, minute = 0] = parts.map(Number);
  if (minute > 59 || hour > 29 || (half && (hour < 1 || hour > 12))) return NaN;
  return (half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour) * 60 + minute;
}

function notATime(cell: Cell): Fault {
  return new Fault(`${quoted(cell)} is not a time. Use a form such as 07:30, 0730 or 0730-0759.`);
}

function pastMidnight(subject: string): Fault {
  return new Fault(`${subject} is past the end of the day. Use 0000 to 2359.`);
}
