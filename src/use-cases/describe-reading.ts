import { hasTimes, holdingsOf } from "../analysis/input";
import { hoursOverCap, UNUSED } from "../analysis/moves";
import { hourName, largestFirst, listOf, plural, sum } from "../common";
import type { Allocation } from "../engine/allocate";
import type { Holding } from "../engine/section1-counts";
import { describeReading, describeScope, firstRows, slotsPerHour } from "../slot-list/describe";
import type { Notice } from "../slot-list/questions";
import type { Reading } from "../slot-list/reading";
import type { Settings } from "../settings/settings";

/** What was read, in the figures and words that tell the user whether it was read rightly. */
export interface ReadingSummary {
  slots: number;
  /** Those of them that a carrier holds within the regulated hours. */
  held: number;
  /** Such as `738 slots, 12 carriers, at LGA, on 2008-04-17`. */
  line: string;
  /** How many slots each carrier holds, the largest first. */
  carriers: Holding[];
  sentences: string[];
}

export function summarizeReading(reading: Reading, settings: Settings): ReadingSummary {
  const all = holdingsOf(reading, settings);
  const holdings = all.filter(({ carrier }) => carrier !== UNUSED);
  const counted = sum(all.map((holding) => holding.held));
  const unused = counted - sum(holdings.map((holding) => holding.held));
  const slots = reading.slots.length || counted;
  const sentences = [
    `From ${describeWhere(reading)}.`,
    ...(unused > 0 ? [`${plural(unused, "slot is", "slots are")} unused.`] : []),
    hasTimes(reading)
      ? describeOverCap(hoursOverCap(reading.slots, settings), settings.cap)
      : "These are totals alone. They give each carrier's number of Limited slots; the rest needs times.",
    ...(reading.needsListSheet ? ["Write will put them into a new list sheet."] : []),
  ];
  // The answers to a question count the slots that are held, so that figure stands beside the whole.
  const held = counted - unused;
  const ofThem =
    held < slots ? ` (${held.toLocaleString("en-US")} held${counted < slots ? " in the regulated hours" : ""})` : "";
  const scope = describeScope(reading.source ?? reading);
  return {
    slots,
    held,
    line: [plural(slots, "slot") + ofThem, plural(holdings.length, "carrier"), scope].filter(Boolean).join(", "),
    carriers: largestFirst(holdings),
    sentences,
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
