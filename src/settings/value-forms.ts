import { hourName, HOURS_PER_DAY, wholeNumber, type HourRange } from "../common";
import type { Declaration } from "./declaration";

/** How one kind of value is read, written and checked. Settings of the same kind share it. */
export type ValueForm<T> = Pick<Declaration<T>, "parse" | "format" | "check" | "choices" | "repeatable">;

export function isWhole(value: number, least = 0): boolean {
  return Number.isSafeInteger(value) && value >= least;
}

function isHour(hour: number): boolean {
  return isWhole(hour) && hour < HOURS_PER_DAY;
}

export function wholeNumberFrom(least: number, noun: string): ValueForm<number> {
  const message = `${noun} must be a whole number from ${least}.`;
  return { parse: wholeNumber, format: String, check: (value) => isWhole(value, least) || message };
}

/** One of a few words or numbers, in any case. */
export function oneOf<T extends string | number>(values: readonly T[], noun: string): ValueForm<T> {
  const choices = values.map(String);
  const message = `${noun} must be ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}.`;
  return {
    choices,
    parse: (text) => values.find((it) => it === text.toLowerCase() || it === wholeNumber(text)) ?? (text as T),
    format: String,
    check: (value) => values.includes(value) || message,
  };
}

/** Hours of the day, written `6,20,21`. */
export function hourList(noun: string, example: string): ValueForm<number[]> {
  return {
    parse: (text) => text.split(",").map(wholeNumber),
    format: (hours) => hours.join(","),
    check: (hours) => hours.every(isHour) || `${noun} are numbers from 0 to 23, such as ${example}.`,
  };
}

/** Whole hours of one day, written `0600-2159`. */
export const HOUR_RANGE: ValueForm<HourRange> = {
  parse: (text) => {
    const [, first, last] = /^(\d?\d):?00 ?[-–] ?(\d?\d):?59$/.exec(text) ?? [];
    return { first: Number(first), last: Number(last) };
  },
  format: ({ first, last }) => hourName(first, last),
  check: ({ first, last }) =>
    (isHour(first) && isHour(last) && first <= last) ||
    "The hours must be whole and within one day, such as 0600-2159.",
};
