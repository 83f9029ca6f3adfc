// What a page is about, in the words that head it.
import type { Input } from "../analysis/input";
import { capitalized, isIsoDate, listOf, today } from "../common";
import { slotsFingerprint } from "../engine/fingerprint";
import { prepare } from "../engine/prepare";
import { reversionDate } from "../engine/reversion-date";
import { YEARS } from "../engine/section3-years";
import { airportKey } from "../slot-list/cells/airports";
import { dateOf, MONTHS, weekdayOfDate } from "../slot-list/cells/dates";
import { WEEKDAYS } from "../slot-list/cells/frequency";
import { isKept, type Drawn } from "../record/drawn";
import type { Subject } from "../record/state";
import type { Settings } from "../settings/settings";
import type { WriteSheet } from "../spreadsheet/plan";

const AIRPORT_NAMES = new Map([["LGA", "LaGuardia"]]);

/** `Thursday 17 April 2008`. A weekday or a label stands as it is. */
function dayInWords(day: string): string {
  if (!isIsoDate(day)) return day;
  const [year, month, date] = day.split("-").map(Number);
  return `${WEEKDAYS[weekdayOfDate(dateOf(year, month, date)!) - 1]} ${date} ${capitalized(MONTHS[month - 1])} ${year}`;
}

/** The title that the user typed, or else the airport, and then the day. It is never a file's or a sheet's name. */
export function titleOf({ title, airport, day }: Subject): string {
  const head = title ?? (airport ? `${AIRPORT_NAMES.get(airportKey(airport)) ?? airport} slots` : "Slot allocation");
  return day && !head.includes(dayInWords(day)) ? `${head}, ${dayInWords(day)}` : head;
}

/** Why the slots are not real ones, if they are not. */
export function caveatOf({ isSynthetic, isHypothetical }: Subject): string | undefined {
  if (isHypothetical) return `Hypothetical: a what-if${isSynthetic ? " on a synthetic sample" : ", not the real list"}`;
  return isSynthetic ? "Synthetic sample: not real holdings" : undefined;
}

export function headingOf(subject: Subject): string {
  return [titleOf(subject), caveatOf(subject)].filter(Boolean).join(". ");
}

/** A list is the user's, and its pages are set up only once. So they name no title, day or draw, which could all change. */
export function headingOfList(subject: Subject): string {
  return headingOf({ ...subject, title: undefined, day: undefined });
}

/** What stands at the top and the foot of every printed page of a sheet. */
export type PageLabel = Pick<WriteSheet, "pageHeader" | "pageFooter">;

/** A header is cut where it is too long, so the caveat comes before the title. */
function labelOf(subject: Subject, facts: string[], fingerprint?: string): PageLabel {
  return {
    pageHeader: [caveatOf(subject), titleOf(subject)].filter(Boolean).join(". "),
    pageFooter: [...facts, ...(fingerprint ? [`Fingerprint ${fingerprint.slice(0, 8)}`] : [])].join(". "),
  };
}

export function labelOfDraw({ record, settings, allocation }: Drawn): PageLabel {
  const when = `${allocation ? "Drawn" : "Counted"} on ${record.writtenOn ?? "an unknown date"}`;
  return labelOf(record.subject, [`Option ${settings.option}`, when], allocation?.fingerprints.slots);
}

/** The label of a page about a draw that is still to come, under these options. */
export function labelBeforeDraw(
  subject: Subject,
  { slots }: Input,
  settings: Settings,
  options: number[] = [settings.option],
  stage = "Not yet drawn",
): PageLabel {
  const named = new Set(options).size > 1 ? "Options 1 and 2" : `Option ${options[0]}`;
  const fingerprint = slots.length > 0 ? slotsFingerprint(prepare(slots, settings)) : undefined;
  return labelOf(subject, [named, `${stage}, ${today()}`], fingerprint);
}

export const STILL_TO_COME = "This is about a draw still to come, on the list as it is now.";

/** Says which draw a sheet shows, in a line. The page's header has the title. */
export function aboutDraw({ record, settings, allocation }: Drawn): string {
  const asDrawn = isKept(record) ? ", as it was drawn. Holdings has the changes since" : "";
  return `The ${allocation ? "draw" : "counts"}${record.writtenOn ? ` of ${record.writtenOn}` : ""} under Option ${settings.option}${asDrawn}.`;
}

/** `Year 1`, with its date where that is known. */
export function yearName(year: number, { effectiveDate }: Settings): string {
  return `Year ${year}${effectiveDate ? ` (${reversionDate(effectiveDate, year)})` : ""}`;
}

/** The date of each year, for a table that has no room for them. */
export function yearDates({ effectiveDate }: Settings): string | undefined {
  return effectiveDate && `Years 0 to 4 are ${listOf(YEARS.map((year) => reversionDate(effectiveDate, year)))}.`;
}
