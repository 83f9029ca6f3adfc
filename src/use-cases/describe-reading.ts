import { hasTimes } from "../analysis/input";
import { hoursOverCap, UNUSED } from "../analysis/moves";
import { hourName, listOf, plural, sum } from "../common";
import type { Settings } from "../settings/settings";
import { describeReading, describeScope, firstRows, noticesOf, slotsPerHour } from "../reading/describe";
import { carriersOf } from "../reading/read-slots";
import type { Notice, Reading } from "../reading/reading";
import { likelyAliases } from "../reading/warnings/airlines";
import { holdingsOf } from "./count-limited";

/** What was read, in the figures and words that tell the user whether it was read rightly. */
export interface ReadingSummary {
  slots: number;
  carriers: number;
  sentences: string[];
  notices: Notice[];
  /** Sets of carrier names that seem to be one airline. */
  aliases: string[][];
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
    notices: noticesOf(reading, settings.cap),
    aliases: likelyAliases(carriersOf(reading, settings.groups)),
  };
}

/** Which sheet and which of its rows were read, such as `the sheet Flights, on 2008-04-17`. */
export function describeWhere(reading: Reading): string {
  const { layout, source } = reading;
  const scope = describeScope(source ?? reading);
  return `the sheet ${layout.sheet.name}${source ? `, made from ${source.layout.sheet.name}` : ""}${scope && `, ${scope}`}`;
}

export function describeOverCap(hours: number[], cap: number): string {
  if (hours.length === 0) return `No hour is over the cap of ${cap}.`;
  const names = hours.map((hour) => hourName(hour));
  return `${plural(hours.length, "hour is", "hours are")} over the cap of ${cap}: ${listOf(names, 4)}.`;
}

/** What was read, in two or three lines, and all that was left out, decided or doubted on the way. */
export function reportReading(reading: Reading, { cap }: Settings): { lines: string[]; notices: Notice[] } {
  return { lines: describeReading(reading, cap), notices: noticesOf(reading, cap) };
}

/** The first rows as we understood them, and the slots in each hour. */
export function sampleOfReading(reading: Reading): {
  rows: ReturnType<typeof firstRows>;
  hours: ReturnType<typeof slotsPerHour>;
} {
  return { rows: firstRows(reading.source ?? reading, 5), hours: slotsPerHour(reading) };
}
