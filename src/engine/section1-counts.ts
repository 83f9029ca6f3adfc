import { compareText, keyOf, listOf, plural, throwIfAny, type Problem } from "../common";
import { basisPoints } from "../settings/option";
import { checkSettings, type Settings } from "../settings/settings";
import { AIR_CANADA, AIR_CANADA_EXTRA_BASE, carrierKeys, unusedKeys } from "./carriers";

export interface Holding {
  carrier: string;
  held: number;
}

export interface CarrierCount extends Holding {
  base: number;
  extraBase: number;
  /** The report's remaining slots: those held beyond the base and the extra base. */
  rest: number;
  /** How many of the carrier's slots become Limited. The report calls this N. */
  limited: number;
  /** Whether that number comes from the `limited` setting, not from the percent. */
  overridden: boolean;
  /** How many of the Limited slots the FAA designates, in Steps 1 and 3. The report's FL(C) starts at this. */
  faaShare: number;
  /** How many of the Limited slots the carrier designates itself, in Step 2. */
  carrierShare: number;
}

/** Section 1 of the report: how many Limited slots each carrier gets. Lists, in key order, those that hold a slot. */
export function countLimited(holdings: readonly Holding[], given: Partial<Settings> = {}): CarrierCount[] {
  const settings = checkSettings(given);
  return countsByKey(heldByKey(holdings, settings), settings);
}

/** Section 1's counts, given checked settings and how many slots are held under each carrier key. */
export function countsByKey(held: Map<string, number>, settings: Settings): CarrierCount[] {
  const extraBases = byKey(settings.extraBase);
  const overrides = byKey(settings.limited);
  throwIfAny(problemsOf(held, extraBases, overrides));

  const { base } = settings;
  const share = basisPoints(settings);
  return [...held]
    .sort(([a], [b]) => compareText(a, b))
    .map(([carrier, held]) => {
      // Each carrier keeps its base as Common slots, and Air Canada some more.
      const extraBase = extraBases.get(carrier) ?? (AIR_CANADA.includes(carrier) ? AIR_CANADA_EXTRA_BASE : 0);
      const rest = Math.max(0, held - base - extraBase);
      // A percentage of the remaining slots is Limited. If their number is odd, the FAA designates the larger half.
      const limited = overrides.get(carrier) ?? roundedShare(rest, share);
      const faaShare = Math.ceil(limited / 2);
      const overridden = overrides.has(carrier);
      return { carrier, held, base, extraBase, rest, limited, overridden, faaShare, carrierShare: limited - faaShare };
    });
}

/** A share of a count, to the nearest whole number with .5 rounded up. The share is in hundredths of a percent. */
export function roundedShare(count: number, hundredthsOfPercent: number): number {
  return Math.floor((count * hundredthsOfPercent + 5000) / 10000);
}

/** The slots held under each carrier key, with groups joined and unused slots left out. */
export function heldByKey(holdings: readonly Holding[], settings: Settings): Map<string, number> {
  const carrierKey = carrierKeys(settings.groups);
  const unused = unusedKeys(settings.unused);
  const totals = new Map<string, number>();
  const problems: Problem[] = [];
  for (const { carrier, held } of holdings) {
    const key = carrierKey(carrier);
    if (!key || !Number.isSafeInteger(held) || held < 0) {
      problems.push({ code: "holding", message: `"${carrier}" needs a name and a whole number of slots.` });
    } else if (held > 0 && !unused.has(key)) totals.set(key, (totals.get(key) ?? 0) + held);
  }
  throwIfAny(problems);
  return totals;
}

function byKey(values: Record<string, number>): Map<string, number> {
  return new Map(Object.entries(values).map(([name, value]) => [keyOf(name), value]));
}

function problemsOf(
  held: Map<string, number>,
  extraBases: Map<string, number>,
  overrides: Map<string, number>,
): Problem[] {
  const problems: Problem[] = [];
  const airCanadas = AIR_CANADA.filter((key) => held.has(key));
  if (airCanadas.length > 1) {
    const group = `${airCanadas[0]}=${airCanadas.slice(1).join(",")}`;
    const message = `${listOf(airCanadas)} are all Air Canada, and each would get its extra base. Group them: ${group}.`;
    problems.push({ code: "two-air-canadas", message });
  }
  for (const [what, values] of [["An extra base", extraBases] as const, ["A Limited count", overrides] as const]) {
    for (const key of [...values.keys()].filter((key) => !held.has(key))) {
      const message = `${what} is set for ${key}, which holds no slot. Remove it, or use one of ${listOf([...held.keys()].sort())}.`;
      problems.push({ code: "unknown-carrier", message });
    }
  }
  for (const [key, limited] of overrides) {
    const most = held.get(key) ?? Infinity;
    if (limited > most) {
      const message = `${key} cannot have ${plural(limited, "Limited slot")}: it holds ${most}. Lower its Limited count.`;
      problems.push({ code: "limited-over-held", message });
    }
  }
  return problems;
}
