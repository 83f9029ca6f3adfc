import { withoutUndefined } from "../common";
import { airportKey } from "../slot-list/cells/airports";
import { monthOf, readDateText } from "../slot-list/cells/dates";
import { WEEKDAYS } from "../slot-list/cells/frequency";
import type { Subject } from "../record/state";

const AIRPORT = /^(?:[A-Z]{3}|LA ?GUARDIA)$/;

/**
 * What the files that go to carriers say that they are about, under the title that is typed now. The day and the airport
 * come from the user's own columns, which may hold private labels such as "Merger plan". Only a real day and a real
 * airport's code are shared.
 */
export function sharedSubject(subject: Subject, title: string | undefined): Subject {
  const { airport, day, isSynthetic, isHypothetical, changes } = subject;
  return withoutUndefined({
    title,
    airport: AIRPORT.exec(airportKey(airport ?? ""))?.[0],
    day: day !== undefined && isDay(day) ? day : undefined,
    isSynthetic,
    isHypothetical,
    changes: changes && ["They are the organiser's own, and are left out of this copy."],
  });
}

/** A weekday, or a date with or without its year. A leap year stands in for a missing one. */
function isDay(text: string): boolean {
  if (WEEKDAYS.includes(text)) return true;
  const hasOtherWords = text.match(/\p{L}+/gu)?.some((word) => !monthOf(word));
  return !hasOtherWords && [text, `${text} 2008`].some((date) => readDateText(date, "mdy") !== undefined);
}
