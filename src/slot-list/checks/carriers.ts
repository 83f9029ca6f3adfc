// Each name in the carrier column gets a base of its own, so a name that is no carrier changes every count.
import { groupBy, listOf, plural, sortedUnique } from "../../common";
import { carrierKeys, unusedKeys } from "../../engine/carriers";
import { joinCarriers } from "../../settings/groups";
import { formatSettings } from "../../settings/settings-text";
import { carrierOfFlight } from "../cells/values";
import { rowRanges } from "../read/left-out";
import { timeColumns } from "../reading";
import { CELL_WORDS } from "../vocabulary/words";
import { likelyAliases } from "./aliases";
import type { Check, CheckContext } from "./context";
import type { Finding } from "./doubt";

/** The rows of each carrier key that holds a slot. */
function rowsByCarrier({ list, settings }: CheckContext): Map<string, number[]> {
  const [carrierKey, unused] = [carrierKeys(settings.groups), unusedKeys(settings.unused)];
  const holdings = [...list.slots.filter((slot) => !slot.unused), ...list.totals];
  const byCarrier = [...groupBy(holdings, ({ carrier }) => carrierKey(carrier))].filter(([key]) => !unused.has(key));
  return new Map(byCarrier.map(([key, own]) => [key, own.map(({ row }) => row)]));
}

function nameFinding(key: string, rowsOfName: number[] = []): Finding {
  const rows = sortedUnique(rowsOfName);
  const where = rows.length > 3 ? plural(rows.length, "row") : rowRanges(rows);
  return { key, rows: [], shown: rows.length > 0 ? `"${key}" is in ${where}` : "" };
}

export const carrierAliases: Check = (context) => {
  const rows = rowsByCarrier(context);
  const { groups } = formatSettings(context.settings);
  return likelyAliases(rows.keys()).map((names) => ({
    code: "carrier-aliases",
    column: context.table.columns.carrier,
    text: `${listOf(names)} seem to be one airline, ${rows.has(names[0]) ? "and each name would get its own base" : "but only AC gets the extra base"}.`,
    findings: names.map((name) => nameFinding(name, rows.get(name))),
    accept: "Keep them apart",
    others: [{ label: `Group ${listOf(names)}`, settings: { groups: joinCarriers(groups, names) } }],
  }));
};

export const placeholderCarriers: Check = (context) => {
  const rows = rowsByCarrier(context);
  const names = [...rows.keys()].filter((key) => CELL_WORDS.placeholder.test(key) && !/\bair/i.test(key));
  return {
    code: "carrier-placeholder",
    column: context.table.columns.carrier,
    text: "A name in the carrier column seems to stand for nobody, but would count as a carrier with a base of its own.",
    findings: names.map((name) => nameFinding(name, rows.get(name))),
    accept: "Count it as a carrier",
    others: [
      { label: "Those slots are unused", settings: { unused: [...context.settings.unused, ...names].join("\n") } },
    ],
  };
};

/** Names such as C1 and C22 are no flights, and flights share a few airline codes between them. */
export const flightsAsCarriers: Check = (context) => {
  const { columns, answers } = context.table;
  const rows = rowsByCarrier(context);
  const isOneOff = (key: string): boolean => context.list.slots.length > 0 && rows.get(key)!.length <= 2;
  const flights = [...rows.keys()].filter(
    (key) => /\d\d[A-Z]?$/.test(key) && (carrierOfFlight(key) ? key.length > 3 : /\d{3}/.test(key) && isOneOff(key)),
  );
  if (answers.carrierFromFlight || flights.length < 2 || flights.length * 2 <= rows.size) return [];
  const hasCodes = timeColumns(columns).length > 0 && flights.some(carrierOfFlight);
  return {
    code: "flight-as-carrier",
    column: columns.carrier,
    text: "The carriers look like flight numbers, so each flight would count as a carrier of its own.",
    findings: [{ key: "", rows: [], shown: `such as ${listOf(flights.slice(0, 3))}` }],
    accept: "Each is a carrier",
    others: hasCodes
      ? [{ label: "Take the airline code that each starts with", answers: { carrierFromFlight: true } }]
      : [],
  };
};
