export const HOURS_PER_DAY = 24;

/** Whole hours of one day, both ends included: 0600-2159 is `{ first: 6, last: 21 }`. */
export interface HourRange {
  first: number;
  last: number;
}

export const LAGUARDIA_HOURS: HourRange = { first: 6, last: 21 };

/** A set of hours as bits: hour h is `1 << h`. */
export type HourSet = number;

export const ALL_HOURS: HourSet = 2 ** HOURS_PER_DAY - 1;

/** The earliest hour of a set that is not empty. */
export function firstHour(set: HourSet): number {
  return 31 - Math.clz32(set & -set);
}

export function hoursIn(set: HourSet): number[] {
  const hours = [];
  for (let rest = set; rest; rest &= rest - 1) hours.push(firstHour(rest));
  return hours;
}

/** Times are minutes after midnight. */
export function hourOf(time: number): number {
  return Math.floor(time / 60);
}

/** The start of the half hour that holds a time. */
export function windowOf(time: number): number {
  return time - (time % 30);
}

export function isWithin({ first, last }: HourRange, time: number): boolean {
  return hourOf(time) >= first && hourOf(time) <= last;
}

/** `0730`. */
export function timeName(time: number): string {
  return String(hourOf(time) * 100 + (time % 60)).padStart(4, "0");
}

/** The time that `timeName` gave this name. */
export function timeNamed(name: string): number {
  return Number(name.slice(0, 2)) * 60 + Number(name.slice(2));
}

/** `0700-0759`, or `0600-2159` for several hours. */
export function hourName(first: number, last = first): string {
  return `${timeName(first * 60)}-${timeName(last * 60 + 59)}`;
}
