import { groupBy, keyOf } from "../../common";
import { isoDate, readDateText, weekdayOfDate } from "../cells/dates";
import { weekdayOf, WEEKDAYS } from "../cells/frequency";
import type { DateOrder } from "../mapping";
import type { Calendar, Calendars } from "./calendars";

/** A day that the user could choose. */
export interface Day {
  /** As the user sees it, and as `--day` takes it. */
  name: string;
  date?: number;
  weekday?: number;
  label?: string;
}

/** The day whose rows count, or else the days among which the user must choose. */
export type DayChoice = { day: Day } | { among: Day[]; isEmpty: boolean };

const WEEK = [1, 2, 3, 4, 5, 6, 7];

/** Whether a slot is used on a day: its period holds that date, and its days hold that weekday. */
export function runsOn(calendar: Calendar, day: Day, daysLater = calendar.daysLater): boolean {
  const { date, label, weekdays, first = -Infinity, last = Infinity } = calendar;
  if (label !== undefined && labelKey(label) !== labelKey(day.label ?? "")) return false;
  if (weekdays && day.weekday && !weekdays.includes(((day.weekday - daysLater + 13) % 7) + 1)) return false;
  if (day.date === undefined) return true;
  const ownDay = day.date - daysLater;
  return (date ?? ownDay) === ownDay && first <= ownDay && ownDay <= last;
}

/** `09/03` and `9/3` are one day. */
function labelKey(text: string): string {
  return keyOf(text).replace(/\b0+(?=\d)/g, "");
}

function dayOfDate(date: number): Day {
  return { name: isoDate(date), date, weekday: weekdayOfDate(date) };
}

/**
 * Finds the day that the user named. With none named, or only a weekday, it is a day that all the rows in question
 * share, since then the choice makes no difference.
 */
export function chooseDay(found: Calendars, chosen: string | undefined, chosenDate: number | undefined): DayChoice {
  const calendars = [...new Map(found.calendars.map((it) => [JSON.stringify(it), it])).values()];
  const days = daysOf(calendars);
  const named = chosen === undefined ? days : daysNamed(chosen, chosenDate, days, found);
  const wanted = chosen === undefined ? calendars : calendars.filter((it) => named.some((day) => runsOn(it, day)));
  const shared = (among: Day[], daysLater?: number): Day | undefined =>
    among.find((day) => wanted.every((calendar) => runsOn(calendar, day, daysLater)));
  if (wanted.length === 0) return { among: withOtherRows(days, calendars), isEmpty: true };
  const day = shared(named) ?? (chosen === undefined ? shared(days, 0) : undefined);
  return day ? { day } : { among: withOtherRows(named, calendars), isEmpty: false };
}

/** The days on which some row runs. Of a long period, a week from each date on which it changes stands for the rest. */
function daysOf(calendars: Calendar[]): Day[] {
  const distinct = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);
  const labels = new Map(
    calendars.flatMap(({ label }) => (label === undefined ? [] : [[labelKey(label), label] as const])),
  );
  if (labels.size > 0) {
    return [...labels.values()]
      .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
      .map((label) => ({ name: label, label }));
  }
  const dates = distinct(calendars.flatMap(({ date }) => date ?? []));
  if (dates.length > 0) return dates.map(dayOfDate);

  const changes = distinct(
    calendars.flatMap(({ first, last }) => [first ?? [], last === undefined ? [] : last + 1].flat()),
  );
  const starts = changes.length > 0 ? [changes[0] - 7, ...changes] : [];
  const days =
    starts.length > 0
      ? distinct(starts.flatMap((start) => WEEK.map((day) => start + day - 1))).map(dayOfDate)
      : WEEK.map((weekday) => ({ name: WEEKDAYS[weekday - 1], weekday }));
  return days.filter((day) => calendars.some((calendar) => runsOn(calendar, day, 0) || runsOn(calendar, day)));
}

/** The days that the user's words could mean. */
function daysNamed(chosen: string, date: number | undefined, days: Day[], { calendars, weekdays }: Calendars): Day[] {
  const isDated = days[0]?.date !== undefined;
  const weekday = /^[1-7]$/.test(chosen) ? Number(chosen) : weekdayOf(chosen);
  if (days[0]?.label !== undefined) {
    const isLabel = ({ label = "" }: Day): boolean => {
      if (date === undefined) return labelKey(label) === labelKey(chosen);
      const [year, , dayOfMonth] = isoDate(date).split("-");
      const orders: DateOrder[] = ["mdy", "dmy"];
      return (
        Number(label) === Number(dayOfMonth) || orders.some((order) => readDateText(`${label} ${year}`, order) === date)
      );
    };
    const onWeekday = new Set(calendars.flatMap(({ label }, at) => (weekdays?.[at]?.includes(weekday) ? label : [])));
    return days.some(isLabel) ? days.filter(isLabel) : days.filter(({ label }) => onWeekday.has(label));
  }
  if (date !== undefined)
    return [isDated ? dayOfDate(date) : { ...dayOfDate(date), name: WEEKDAYS[weekdayOfDate(date) - 1] }];
  const isDayOfMonth =
    /^\d\d?$/.test(chosen) && calendars.some((it) => it.date !== undefined) && !(weekday && weekdays);
  return days.filter((day) => (isDayOfMonth ? Number(day.name.slice(-2)) === Number(chosen) : day.weekday === weekday));
}

/** Of the dates in periods, only the first of those that have the very same rows. */
function withOtherRows(days: Day[], calendars: Calendar[]): Day[] {
  if (days[0]?.date === undefined || calendars.some(({ date }) => date !== undefined)) return days;
  const byRows = groupBy(days, (day) => calendars.map((calendar) => Number(runsOn(calendar, day))).join(""));
  return [...byRows.values()].map(([first]) => first);
}
