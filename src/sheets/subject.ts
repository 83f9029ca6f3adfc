// What a page is about, in the words that head it.
import { capitalized, isIsoDate } from "../common";
import { airportKey } from "../reading/cells/airports";
import { dateOf, MONTHS, weekdayOfDate } from "../reading/cells/dates";
import { WEEKDAYS } from "../reading/cells/frequency";
import type { Subject } from "../record/state";

const AIRPORT_NAMES = new Map([["LGA", "LaGuardia"]]);

export const CAVEATS = {
  synthetic: "Synthetic sample: not real holdings",
  hypothetical: "Hypothetical list: not real holdings",
};

/** `Thursday 17 April 2008`. A weekday or a label stands as it is. */
export function dayInWords(day: string): string {
  if (!isIsoDate(day)) return day;
  const [year, month, date] = day.split("-").map(Number);
  return `${WEEKDAYS[weekdayOfDate(dateOf(year, month, date)!) - 1]} ${date} ${capitalized(MONTHS[month - 1])} ${year}`;
}

/** The title that the user typed, or else the airport, and then the day. It is never a file's or a sheet's name. */
export function titleOf({ title, airport, day }: Subject): string {
  const head = title ?? (airport ? `${AIRPORT_NAMES.get(airportKey(airport)) ?? airport} slots` : "Slot allocation");
  return day && !head.includes(dayInWords(day)) ? `${head}, ${dayInWords(day)}` : head;
}

/** The title, and why the slots are not real ones, if they are not. */
export function headingOf(subject: Subject): string {
  return subject.caveat ? `${titleOf(subject)}. ${CAVEATS[subject.caveat]}` : titleOf(subject);
}
