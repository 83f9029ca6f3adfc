import { groupBy, listOf, plural, sortedUnique } from "../../../common";
import { carrierKeys, unusedKeys } from "../../../engine/carriers";
import { joinCarriers } from "../../../settings/groups";
import type { Settings } from "../../../settings/settings";
import { formatSettings } from "../../../settings/settings-text";
import { carrierOfFlight } from "../../cells/values";
import { rowRanges } from "../../extract/left-out";
import { timeColumns, type Reading } from "../../reading";
import type { Draft } from "../draft";
import { likelyAliases } from "./airlines";
import type { Doubt, Finding } from "./doubt";

/** What stands in a carrier column where nobody holds the slot, or nobody knows who does. */
export const PLACEHOLDER =
  /^([^\p{L}\p{N}]+|\(.*\)|n[/.]?a|t\.?b\.?[acd]|to be \w+|none|null|nil|nobody|no one|unk(nown)?|open|ditto|others?|various|misc\w*|0|x{3,})\.?( \d+| slots?)?$|\b(available|(not |un-?|non-?)(allocated|assigned|held|used|claimed)|returned|pool|reserved?|withdrawn|surrendered|revoked|retired|vacant|spare|free|empty|blank|pending|no (carrier|holder|owner))\b/iu;

/** Each name in the carrier column gets a base of its own, so a name that is no carrier changes every count. */
export function carrierDoubts(
  { layout, columns, answers }: Draft,
  { slots, totals }: Reading,
  settings: Settings,
): Doubt[] {
  const [carrierKey, unused] = [carrierKeys(settings.groups), unusedKeys(settings.unused)];
  const holders = groupBy([...slots.filter((it) => !it.unused), ...totals], ({ carrier }) => carrierKey(carrier));
  const keys = [...holders.keys()].filter((key) => !unused.has(key));
  const findingOf = (key: string): Finding => {
    const rows = sortedUnique(holders.get(key)?.map(({ row }) => row) ?? []);
    return {
      key,
      rows: [],
      shown: rows.length > 0 ? `"${key}" is in ${rows.length > 3 ? plural(rows.length, "row") : rowRanges(rows)}` : "",
    };
  };
  const text = formatSettings(settings);
  const column = columns.carrier ?? layout.left;

  const placeholders = keys.filter((key) => PLACEHOLDER.test(key) && !/\bair/i.test(key));
  // Names such as C1 and C22 are no flights, and flights share a few airline codes between them.
  const isOneOff = (key: string): boolean => slots.length > 0 && holders.get(key)!.length <= 2;
  const flights = keys.filter(
    (key) => /\d\d[A-Z]?$/.test(key) && (carrierOfFlight(key) ? key.length > 3 : /\d{3}/.test(key) && isOneOff(key)),
  );
  const areFlights = !answers.carrierFromFlight && flights.length > 1 && flights.length * 2 > keys.length;
  return [
    ...likelyAliases(keys).map((names): Doubt => ({
      code: "carrier-aliases",
      column,
      text: `${listOf(names)} seem to be one airline, ${holders.has(names[0]) ? "and each name would get its own base" : "but only AC gets the extra base"}.`,
      findings: names.map(findingOf),
      accept: "Keep them apart",
      others: [{ label: `Group ${listOf(names)}`, settings: { groups: joinCarriers(text.groups, names) } }],
    })),
    {
      code: "carrier-placeholder",
      column,
      text: "A name in the carrier column seems to stand for nobody, but would count as a carrier with a base of its own.",
      findings: placeholders.map(findingOf),
      accept: "Count it as a carrier",
      others: [
        { label: "Those slots are unused", settings: { unused: [...settings.unused, ...placeholders].join("\n") } },
      ],
    },
    {
      code: "flight-as-carrier",
      column,
      text: "The carriers look like flight numbers, so each flight would count as a carrier of its own.",
      findings: areFlights ? [{ key: "", rows: [], shown: `such as ${listOf(flights.slice(0, 3))}` }] : [],
      accept: "Each is a carrier",
      others:
        timeColumns(columns).length === 0 || !flights.some(carrierOfFlight)
          ? []
          : [{ label: "Take the airline code that each starts with", answers: { carrierFromFlight: true } }],
    },
  ];
}
