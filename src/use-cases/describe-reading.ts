import { hasTimes, holdingsOf } from "../analysis/input";
import { hoursOverCap, UNUSED } from "../analysis/moves";
import { hourName, listOf, plural, sum } from "../common";
import type { Allocation } from "../engine/allocate";
import { describeReading, describeScope, firstRows, slotsPerHour } from "../reading/describe";
import type { Notice } from "../reading/questions";
import type { Reading } from "../reading/reading";
import type { Settings } from "../settings/settings";

/** What was read, in the figures and words that tell the user whether it was read rightly. */
export interface ReadingSummary {
  slots: number;
  carriers: number;
  sentences: string[];
  notices: Notice[];
}

export function summarizeReading(reading: Reading, settings: Settings): ReadingSummary {
  const holdings = holdingsOf(reading, settings).filter(({ carrier }) => carrier !== UNUSED);
  const sentences = [
    `From ${describeWhere(reading)}.`,
    hasTimes(reading)
      ? describeOverCap(hoursOverCap(reading.slots, settings), settings.cap)
      : "These are totals alone. They give each carrier's number of Limited slots; the rest needs times.",
    ...(reading.needsListSheet ? ["Write will put them into a new list sheet."] : []),
  ];
  return {
    slots: reading.slots.length || sum(holdings.map(({ held }) => held)),
    carriers: holdings.length,
    sentences,
    notices: reading.notices,
  };
}

/** Which sheet and which of its rows were read, such as `the sheet Flights, on 2008-04-17`. */
export function describeWhere(reading: Reading): string {
  const { layout, source } = reading;
  const scope = describeScope(source ?? reading);
  return `the sheet ${layout.sheet.name}${source && !reading.needsListSheet ? `, made from ${source.layout.sheet.name}` : ""}${scope && `, ${scope}`}`;
}

function describeOverCap(hours: number[], cap: number): string {
  if (hours.length === 0) return `No hour is over the cap of ${cap}.`;
  const names = hours.map((hour) => hourName(hour));
  return `${plural(hours.length, "hour is", "hours are")} over the cap of ${cap}: ${listOf(names, 4)}.`;
}

export { describeReading, firstRows, slotsPerHour };

/** The notices of a reading, less any that the procedure's own warnings repeat. */
export function withoutWarned(notices: Notice[], allocation: Allocation | undefined): Notice[] {
  return notices.filter(({ code }) => !allocation?.warnings.some((it) => it.code === code));
}
