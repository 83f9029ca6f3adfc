import { groupBy } from "../../common";
import { isoDate, readDateText, weekdayOfDate } from "../cells/dates";
import { WEEK, weekdayOf, WEEKDAYS } from "../cells/frequency";
import type { Day } from "../reading";
import { labelKey, runsOn, type Calendar } from "./calendars";
import type { DateOrder } from "../roles";

/** The day whose rows count, or else the days among which the user must choose. */
export type DayChoice = { day: Day } | { among: Day[]; isEmpty: boolean };

/** When each row runs. `weekdays` is set where rows with dates also give their days, which ought to agree with those. */
export interface Calendars {
  calendars: Calendar[];
  weekdays?: (number[] | undefined)[];
}

export function dayOfDate(date: number): Day {
  return { name: isoDate(date), date, weekday: weekdayOfDate(date) };
}

/**
 * Finds the day that the user named. With none named, or only a weekday, it is a day that all the rows in question
 * share, since then the choice makes no difference.
 */
export function chooseDay(found: Calendars, chosen: string | undefined, chosenDate: number | undefined): DayChoice {
  const keyOfCalendar = ({ date, label, weekdays, first, last, daysLater }: Calendar): string =>
    `${date} ${weekdays} ${first} ${last} ${daysLater} ${label}`;
  const calendars = [...new Map(found.calendars.map((calendar) => [keyOfCalendar(calendar), calendar])).values()];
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
