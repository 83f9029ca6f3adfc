import type { Settings } from "../settings/settings";
import { keyOf } from "../common";

const NO_HOLDER = ["UNUSED", "UNALLOCATED", "VACANT", "FAA"];

export const AIR_CANADA = ["AC", "ACA", "AIR CANADA"];
export const AIR_CANADA_EXTRA_BASE = 22;

/** Makes the function that gives a name's carrier key: the cleaned name in upper case, or its group's. */
export function carrierKeys(groups: Settings["groups"]): (name: string) => string {
  const groupOf = new Map(
    Object.entries(groups).flatMap(([carrier, members]) => members.map((name) => [keyOf(name), keyOf(carrier)])),
  );
  const keys = new Map<string, string>();
  return (name) => {
    if (!keys.has(name)) keys.set(name, groupOf.get(keyOf(name)) ?? keyOf(name));
    return keys.get(name)!;
  };
}

/** The carrier keys that mean "no holder". */
export function unusedKeys(unused: Settings["unused"]): Set<string> {
  return new Set([...NO_HOLDER, ...unused.map(keyOf)]);
}
