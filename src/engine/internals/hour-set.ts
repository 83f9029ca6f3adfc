import { HOURS_PER_DAY } from "../../common/time";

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
